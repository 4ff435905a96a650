import type { AttributeName, RelationshipName, RelationshipsOf, Schema, TargetOf, TypeName, Value } from 'jsonapi-kit'
import type { Expression, RawBuilder, SqlBool } from 'kysely'
import type { DateFormat, ToManyMapping, ToOneMapping } from './mapping.js'

/** Refers to a column of the row at hand, whatever alias its table has in the statement. */
export type ColumnOf = (name: string) => RawBuilder<unknown>

/** Where an attribute is: a column, or an expression if it is read-only. `false` keeps it out of the database. */
export type AttributeMapping =
  | string
  | false
  | { readonly column?: string; readonly format?: DateFormat }
  | { readonly sql: (column: ColumnOf) => Expression<unknown>; readonly format?: DateFormat }

/** To the compiler every object has a `constructor` and a `toString`, also one that does not map a field of that name. */
type Inherited<Name> = Name extends keyof typeof Object.prototype ? (typeof Object.prototype)[Name] : never

/** Where one type is. A name that is left out is the schema's name in snake case. */
export interface TypeMapping<S extends Schema = Schema, T = string> {
  /** A table or a view, with its schema if need be: `blog.articles`. A name that has a dot in it goes in double quotes. */
  readonly table?: string
  /** The key's column, or its columns if it has several. The default is `id`. */
  readonly id?: string | readonly string[]
  readonly attributes?: [AttributeName<S, T>] extends [never]
    ? never
    : { readonly [Name in AttributeName<S, T>]?: AttributeMapping | Inherited<Name> }
  /** Only the side that owns a link is mapped. `false` keeps both sides out of the database. */
  readonly relationships?: [RelationshipName<S, T>] extends [never]
    ? never
    : {
        readonly [Name in RelationshipName<S, T>]?:
          | false
          | Inherited<Name>
          | (RelationshipsOf<S, T>[Name] extends { readonly many: true }
              ? ToManyMapping<TargetOf<RelationshipsOf<S, T>[Name]>>
              : string | ToOneMapping<TargetOf<RelationshipsOf<S, T>[Name]>>)
      }
  /** The SQL of the type's named filters. */
  readonly filters?: { readonly [name: string]: (column: ColumnOf, value: string) => Expression<SqlBool> }
}

/**
 * Where a schema departs from the conventions. `false` marks a type that is not in the database.
 *
 * @example
 * ```ts
 * const mapping: Mapping<typeof schema> = {
 *   articles: { table: 'posts', attributes: { title: 'headline' }, relationships: { author: 'user_id' } },
 * }
 * ```
 */
export type Mapping<S extends Schema> = { readonly [T in TypeName<S>]?: TypeMapping<S, T> | false | Inherited<T> }

/**
 * The SQL of a custom operator. `operand` is the attribute, or for a to-many a subquery of its members' ids, in a
 * column called `id`. `args` come from the client: interpolate them as values, never with `sql.raw`.
 */
export type OperatorSql = (operand: RawBuilder<unknown>, args: readonly Value[]) => Expression<SqlBool>
