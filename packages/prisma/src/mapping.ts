import type { AttributeName, RelationshipName, RelationshipsOf, Schema, TargetOf, TypeName } from 'jsonapi-kit'
import type { DateFormat } from 'jsonapi-kit/internal/sql'
import type { PrismaModel } from './model.js'

/** What `Prisma.sql` gives. */
export interface PrismaSql {
  readonly strings: readonly string[]
  readonly values: readonly unknown[]
}

/** Refers to a field of the row at hand, whatever alias its table has in the statement. */
export type FieldOf = (name: string) => PrismaSql

/** The name of a field, or of several if a key has several. */
export type Fields = string | readonly string[]

/** Where an attribute is: a field, or an expression if it is read-only. `false` keeps it out of the database. */
export type PrismaAttributeMapping =
  | string
  | false
  | { readonly field: string; readonly format?: DateFormat }
  | { readonly sql: (field: FieldOf) => PrismaSql; readonly format?: DateFormat }

/** The fields of a to-one, in the model of the type that owns it. */
export interface PrismaToOneMapping<Target extends string = string> {
  /** A relation, or the scalar fields of a foreign key. The default is the relation of the same name, or `<name>Id`. */
  readonly field?: Fields
  /** The target's type, if it is polymorphic. The default is `<name>Type`. */
  readonly typeField?: string
  /** What `typeField` holds for each target. The default is the type's name. */
  readonly types?: { readonly [T in Target]?: string }
}

/** The model of an explicit many-to-many. A field that is left out is found by its name, or by the model that it leads to. */
export interface PrismaToManyMapping<Target extends string = string> extends PrismaToOneMapping<Target> {
  readonly model: PrismaModel
  /** The relation or the foreign key to the parent. `field` is the one to the member. */
  readonly parentField?: Fields
  /** An integer, if it is `ordered`. The default is `position`. */
  readonly positionField?: string
}

/** A type's model, and where the type departs from it. */
export interface PrismaTypeMapping<S extends Schema = Schema, T = string> {
  readonly model: PrismaModel
  /** The default is the model's `@id` or `@@id`, or else its first unique key. */
  readonly id?: Fields
  /** By default an attribute is the field of the same name. */
  readonly attributes?: { readonly [Name in AttributeName<S, T>]?: PrismaAttributeMapping }
  /**
   * Only the side that owns a link is mapped, by default to the relation of the same name. `false` keeps both sides out
   * of the database.
   */
  readonly relationships?: {
    readonly [Name in RelationshipName<S, T>]?:
      | false
      | string
      | (RelationshipsOf<S, T>[Name] extends { readonly many: true }
          ? PrismaModel | PrismaToManyMapping<TargetOf<RelationshipsOf<S, T>[Name]>>
          : PrismaToOneMapping<TargetOf<RelationshipsOf<S, T>[Name]>>)
  }
  /** The conditions of the type's named filters. */
  readonly filters?: { readonly [name: string]: (field: FieldOf, value: string) => PrismaSql }
}

/**
 * The model of each type, or `false` for one that is not in the database.
 *
 * @example
 * ```ts
 * prismaStore(schema, prisma, { people: models.User, articles: { model: models.Post, attributes: { title: 'headline' } } })
 * ```
 */
export type PrismaMapping<S extends Schema> = {
  readonly [T in TypeName<S>]: PrismaModel | PrismaTypeMapping<S, T> | false
}
