import type { Column, Table, View } from 'drizzle-orm'
import type { Schema, TypeName } from 'jsonapi-kit'
import type { PartOf, TypeMistakes } from 'jsonapi-kit/internal/sql'
import type { DrizzleMapping } from './mapping.js'

export type FieldsIn<Source> = Source extends Table
  ? Source['_']['columns']
  : Source extends View
    ? Source['_']['selectedFields']
    : never

/** What the store can make of a column: the type that Drizzle gives it, or another spelling of the same values. */
export type Reading<Field> = Field extends Column
  ? Field['_']['columnType'] extends `${string}${'Numeric' | 'Decimal' | 'BigInt' | 'BigSerial'}${string}`
    ? string | number | bigint
    : Field['_']['columnType'] extends `${string}${'Date' | 'Timestamp'}${string}`
      ? string | Date
      : Field['_']['dataType'] extends 'json' | 'array'
        ? unknown
        : Field['_']['data'] extends Uint8Array
          ? Uint8Array | string
          : Field['_']['data']
  : unknown

export type Readings<Fields> = { [Key in keyof Fields]: Reading<Fields[Key]> }

export type Mistakes<S extends Schema, M> = {
  [T in TypeName<S> & keyof M]: M[T] extends false
    ? never
    : M[T] extends Table | View
      ? TypeMistakes<S, T, unknown, Readings<FieldsIn<M[T]>>>
      : TypeMistakes<S, T, M[T], Readings<FieldsIn<PartOf<M[T], 'table'>>>>
}[TypeName<S> & keyof M]

/**
 * The mapping itself, or else its mistakes, as sentences for the compiler to print. While the compiler types the parameters
 * of a mapping's functions, it takes `M` for any mapping, which must pass.
 */
export type Checked<S extends Schema, M> =
  DrizzleMapping<S> extends M ? M : [Mistakes<S, M>] extends [never] ? M : Mistakes<S, M>
