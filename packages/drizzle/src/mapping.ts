import type { Column, SQL, SQLWrapper, Table, View } from 'drizzle-orm'
import type { AttributeName, RelationshipName, RelationshipsOf, Schema, TargetOf, TypeName } from 'jsonapi-kit'
import type { DateFormat } from 'jsonapi-kit/internal/sql'

export type Source = Table | View

/** A column of a table, or a field of a view. */
export type AnyField = Column | SQL.Aliased

/** The column of a key, or its columns if it has several. */
export type Fields = AnyField | readonly AnyField[]

/** Where an attribute is: a column, or an expression if it is read-only. `false` keeps it out of the database. */
export type DrizzleAttributeMapping =
  | false
  | SQLWrapper
  | { readonly column: AnyField; readonly format?: DateFormat }
  | { readonly sql: SQLWrapper; readonly format?: DateFormat }

/** The columns of a to-one, in the table of the type that owns it. */
export interface DrizzleToOneMapping<Target extends string = string> {
  /** The foreign key. The default is the column whose key is `<name>Id` or `<name>_id`. */
  readonly column?: Fields
  /** The target's columns that it points to. By default the foreign key says, or else they are the id. */
  readonly references?: Fields
  /** The target's type, if it is polymorphic. The default is `<name>Type` or `<name>_type`. */
  readonly typeColumn?: AnyField
  /** What `typeColumn` holds for each target. The default is the type's name. */
  readonly types?: { readonly [T in Target]?: string }
}

/** The join table of a to-many. A column that is left out is found by its key, as in `tagId`, or by its foreign key. */
export interface DrizzleToManyMapping<Target extends string = string> extends DrizzleToOneMapping<Target> {
  readonly table: Source
  /** The foreign key to the parent. */
  readonly parentColumn?: Fields
  /** The parent's columns that it points to. */
  readonly parentReferences?: Fields
  /** An integer, if it is `ordered`. The default is the column whose key is `position`. */
  readonly positionColumn?: AnyField
}

/** A type's table, and where the type departs from it. */
export interface DrizzleTypeMapping<S extends Schema = Schema, T = string> {
  readonly table: Source
  /** The default is the primary key, or else the column whose key is `id`. */
  readonly id?: Fields
  /** By default an attribute is the column whose key is its name. */
  readonly attributes?: { readonly [Name in AttributeName<S, T>]?: DrizzleAttributeMapping }
  /** Only the side that owns a link is mapped. `false` keeps both sides out of the database. */
  readonly relationships?: {
    readonly [Name in RelationshipName<S, T>]?:
      | false
      | (RelationshipsOf<S, T>[Name] extends { readonly many: true }
          ? Source | DrizzleToManyMapping<TargetOf<RelationshipsOf<S, T>[Name]>>
          : AnyField | DrizzleToOneMapping<TargetOf<RelationshipsOf<S, T>[Name]>>)
  }
  /** The conditions of the type's named filters. */
  readonly filters?: { readonly [name: string]: (value: string) => SQLWrapper | undefined }
}

/**
 * The table of each type, or `false` for one that is not in the database. It may have more members, so a whole module of
 * tables fits. Join tables are looked for among them.
 *
 * @example
 * ```ts
 * drizzleStore(schema, db, { ...tables, articles: { table: posts, attributes: { title: posts.headline } } })
 * ```
 */
export type DrizzleMapping<S extends Schema> = {
  readonly [T in TypeName<S>]: Source | DrizzleTypeMapping<S, T> | false
}
