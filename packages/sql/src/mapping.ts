import type { AttributeName, RelationshipName, RelationshipsOf, Schema, TargetOf, TypeName, Value } from 'jsonapi-kit'
import type { Expression, RawBuilder, SqlBool } from 'kysely'

/** Refers to a column of the row at hand, whatever alias its table has in the statement. */
export type ColumnOf = (name: string) => RawBuilder<unknown>

/**
 * How a column that has no date type holds a date, always in UTC: `2024-01-31T12:00:00.000Z` (the default),
 * `2024-01-31 12:00:00` as SQLite's own functions write it, or a number since 1970.
 */
export type DateFormat = 'iso' | 'datetime' | 'seconds' | 'milliseconds'

/** Where an attribute is: a column, or an expression if it is read-only. `false` keeps it out of the database. */
export type AttributeMapping =
  | string
  | false
  | { readonly column?: string; readonly format?: DateFormat }
  | { readonly sql: (column: ColumnOf) => Expression<unknown>; readonly format?: DateFormat }

/** The columns of a to-one, in the table of the type that owns it. */
export interface ToOneMapping<Target extends string = string> {
  /** The target's id. The default is `<name>_id`. */
  readonly column?: string
  /** The target's type, if it is polymorphic. The default is `<name>_type`. */
  readonly typeColumn?: string
  /** What `typeColumn` holds for each target. The default is the type's name. */
  readonly types?: { readonly [T in Target]?: string }
}

/** The join table of a to-many. The defaults are given for `articles.tags`. */
export interface ToManyMapping<Target extends string = string> {
  /** The default is `article_tags`. */
  readonly table?: string
  /** The parent's id. The default is `article_id`. */
  readonly parentColumn?: string
  /** The member's id. The default is `tag_id`. */
  readonly column?: string
  /** The member's type, if it is polymorphic. The default is `tag_type`. */
  readonly typeColumn?: string
  /** What `typeColumn` holds for each target. The default is the type's name. */
  readonly types?: { readonly [T in Target]?: string }
  /** An integer, if it is `ordered`. The default is `position`. */
  readonly positionColumn?: string
}

/** Where one type is. A name that is left out is the schema's name in snake case. */
export interface TypeMapping<S extends Schema = Schema, T = string> {
  /** A table or a view, with its schema if need be: `blog.articles`. */
  readonly table?: string
  /** The key's column. The default is `id`. */
  readonly id?: string
  readonly attributes?: [AttributeName<S, T>] extends [never]
    ? never
    : { readonly [Name in AttributeName<S, T>]?: AttributeMapping }
  /** Only the side that owns a link is mapped. `false` keeps both sides out of the database. */
  readonly relationships?: [RelationshipName<S, T>] extends [never]
    ? never
    : {
        readonly [Name in RelationshipName<S, T>]?:
          | false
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
export type Mapping<S extends Schema> = { readonly [T in TypeName<S>]?: TypeMapping<S, T> | false }

/**
 * The SQL of a custom operator. `operand` is the attribute, or for a to-many a subquery of its members' ids, in a
 * column called `id`. `args` come from the client: interpolate them as values, never with `sql.raw`.
 */
export type OperatorSql = (operand: RawBuilder<unknown>, args: readonly Value[]) => Expression<SqlBool>

/** A {@link TypeMapping} without the schema's types. */
export interface AnyTypeMapping extends Pick<TypeMapping, 'table' | 'id' | 'filters'> {
  readonly attributes?: { readonly [name: string]: AttributeMapping | undefined }
  readonly relationships?: { readonly [name: string]: string | false | ToManyMapping | undefined }
}

export type AnyMapping = { readonly [type: string]: AnyTypeMapping | false | undefined }
