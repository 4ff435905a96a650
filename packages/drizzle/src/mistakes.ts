import type { Column, Table, View } from 'drizzle-orm'
import type { RelationshipsOf, Schema, TypeName } from 'jsonapi-kit'
import type { AttributesOf, OutputOf } from 'jsonapi-kit/internal'

// What the compiler can see is wrong with a mapping, as sentences for it to print.

export type FieldsIn<Source> = Source extends Table
  ? Source['_']['columns']
  : Source extends View
    ? Source['_']['selectedFields']
    : never

export type PartOf<Given, Name extends string> = Given extends Table | View
  ? unknown
  : Given extends { readonly [Key in Name]: infer Part }
    ? Part
    : unknown

/** A validator may be narrower than its column, as an enum is, or wider. */
export type Overlaps<A, B> = [Extract<A, B> | Extract<B, A>] extends [never] ? false : true

/** What the store can make of a column besides the type that Drizzle gives it. */
export type Readings<Field> = Field extends Column
  ? Field['_']['columnType'] extends `${string}${'Numeric' | 'Decimal' | 'BigInt' | 'BigSerial'}${string}`
    ? Field['_']['data'] | string | number | bigint
    : Field['_']['columnType'] extends `${string}${'Date' | 'Timestamp'}${string}`
      ? string | Date
      : Field['_']['dataType'] extends 'json' | 'array'
        ? unknown
        : Field['_']['data'] extends Uint8Array
          ? Uint8Array | string
          : Field['_']['data']
  : unknown

export type AttributeMistakes<Where extends string, A, Fields, Given> = {
  [Name in keyof A & string]: Name extends keyof Given
    ? never
    : A[Name] extends { readonly options: { readonly reads: unknown } }
      ? never
      : Name extends keyof Fields
        ? Overlaps<OutputOf<A[Name]>, Readings<Fields[Name]>> extends true
          ? never
          : `${Where}.${Name}: its validator does not fit the type of its column. To convert, name the column under attributes.`
        : `${Where}.${Name}: its table has no column with this key. Name one under attributes.`
}[keyof A & string]

export type ToOneMistakes<Where extends string, R, Fields, Given> = {
  [Name in keyof R & string]: Name extends keyof Given
    ? never
    : R[Name] extends { readonly many: true } | { readonly options: { readonly inverse: string } }
      ? never
      : [Extract<keyof Fields, `${Name}Id` | `${Name}_id`>] extends [never]
        ? `${Where}.${Name}: its table has no column ${Name}Id. Name one under relationships.`
        : never
}[keyof R & string]

export type Strangers<
  Where extends string,
  Given,
  Known,
> = `${Where}.${Exclude<keyof Given, keyof Known> & string} is not in the schema.`

export type TypeMistakes<S extends Schema, T extends string, Given, Fields> =
  | AttributeMistakes<T, AttributesOf<S, T>, Fields, PartOf<Given, 'attributes'>>
  | ToOneMistakes<T, RelationshipsOf<S, T>, Fields, PartOf<Given, 'relationships'>>
  | Strangers<T, PartOf<Given, 'attributes'>, AttributesOf<S, T>>
  | Strangers<T, PartOf<Given, 'relationships'>, RelationshipsOf<S, T>>

export type Mistakes<S extends Schema, M> = {
  [T in TypeName<S> & keyof M]: M[T] extends false
    ? never
    : TypeMistakes<S, T, M[T], FieldsIn<M[T] extends Table | View ? M[T] : PartOf<M[T], 'table'>>>
}[TypeName<S> & keyof M]

/** The mapping itself, or else its mistakes. */
export type Checked<S extends Schema, M> = [Mistakes<S, M>] extends [never] ? M : Mistakes<S, M>
