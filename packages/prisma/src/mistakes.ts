import type { Schema, TypeName } from 'jsonapi-kit'
import type { PartOf, TypeMistakes } from 'jsonapi-kit/internal/sql'
import type { PrismaMapping } from './mapping.js'
import type { PrismaModel } from './model.js'

/** What the store can make of each of Prisma's types. */
export interface Scalars {
  String: string
  Enum: string
  Boolean: boolean
  Int: number
  Float: number
  BigInt: bigint | number | string
  Decimal: string | number
  DateTime: Date | string
  Bytes: Uint8Array | string
}

export type Readings<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { readonly list: true }
    ? unknown
    : PartOf<Scalars, PartOf<Fields[Name], 'type'> & string>
}

export type ToOnes<Relations> = {
  [Name in keyof Relations]: Relations[Name] extends { readonly fields: unknown } ? Name : never
}[keyof Relations]

/** The names that a mapping gives and its model does not have. */
export type Unknowns<Where extends string, Given, Known> = {
  [Name in keyof Given & string]: Given[Name] extends string
    ? Given[Name] extends Known
      ? never
      : string extends Given[Name]
        ? never
        : `${Where}.${Name}: its model has no field ${Given[Name]}.`
    : never
}[keyof Given & string]

export type ModelMistakes<S extends Schema, T extends string, Given, Model> = Model extends PrismaModel
  ?
      | TypeMistakes<S, T, Given, Readings<Model['fields']>, ToOnes<Model['relations']>>
      | Unknowns<T, PartOf<Given, 'attributes'>, keyof Model['fields']>
      | Unknowns<T, PartOf<Given, 'relationships'>, keyof Model['fields'] | keyof Model['relations']>
  : never

export type Mistakes<S extends Schema, M> = {
  [T in TypeName<S> & keyof M]: M[T] extends PrismaModel
    ? ModelMistakes<S, T, unknown, M[T]>
    : ModelMistakes<S, T, M[T], PartOf<M[T], 'model'>>
}[TypeName<S> & keyof M]

/**
 * The mapping itself, or else its mistakes, as sentences for the compiler to print. While the compiler types the parameters
 * of a mapping's functions, it takes `M` for any mapping, which must pass.
 */
export type Checked<S extends Schema, M> =
  PrismaMapping<S> extends M ? M : [Mistakes<S, M>] extends [never] ? M : Mistakes<S, M>
