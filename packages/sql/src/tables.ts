import type { Attribute, Field, Kind, Relationship, ResourceType } from 'jsonapi-kit'
import type { Expression } from 'kysely'
import type { Codec } from './codecs.js'
import type { AnyTypeMapping, ColumnOf, DateFormat } from './mapping.js'
import type { TableName } from './names.js'

/** A column or an expression, as it is used for one field. */
export interface Column {
  /** The type and field, for messages. */
  readonly where: string
  readonly table: TableName
  readonly name: string
  /** The name, quoted. */
  readonly sql: string
  readonly expression?: ((column: ColumnOf) => Expression<unknown>) | undefined
  readonly kind: Kind
  readonly format?: DateFormat | undefined
  /** What a constraint's error on this column is about. */
  readonly subject: { readonly type: ResourceType; readonly field: Field | 'id' }
  // The rest comes from the database's catalog, before the first statement.
  codec: Codec
  nullable: boolean
  hasDefault: boolean
}

/** Where a resource type is. */
export interface Table {
  readonly type: ResourceType
  readonly name: TableName
  readonly id: Column
  readonly columns: ReadonlyMap<string, Column>
  /** The attributes that a read can give. A whole record has all but the write-only ones. */
  readonly readable: readonly Readable[]
  readonly filters: NonNullable<AnyTypeMapping['filters']>
}

export interface Readable {
  readonly attribute: Attribute
  readonly column: Column
  /** Its validator admits a missing value but not `null`, so that is what an empty column means. */
  readonly omitsNull: boolean
}

/** One end of a link, for one type. */
export interface End {
  readonly type: ResourceType
  readonly id: Column
  /** In a polymorphic link, what tells the rows of this type. */
  readonly tag?: { readonly column: Column; readonly value: string } | undefined
}

/** A relationship, as rows that each pair a parent (`near`) with a member (`far`). An inverse swaps the ends. */
export interface Link {
  readonly relationship: Relationship
  /** Whose rows these are: the parent's own, the members' own, or those of a join table. */
  readonly holder: 'parent' | 'member' | 'join'
  readonly table: TableName
  readonly near: End
  /** One for each target. */
  readonly far: readonly End[]
  /** Orders the members of the side that owns the link. */
  readonly position?: Column | undefined
}

/** A mapping with every default filled in. */
export class Tables {
  readonly byType = new Map<string, Table>()
  readonly links = new Map<Relationship, Link>()
  readonly columns: Column[] = []

  table(type: string): Table {
    return this.byType.get(type) ?? notStored(type)
  }

  link({ type }: Table, name: string): Link {
    return this.links.get(type.fields.get(name) as Relationship) ?? notStored(`${type.name}.${name}`)
  }
}

export function farEnd({ relationship, far }: Link, type: unknown): End {
  const end = far.find((one) => one.type.name === type)
  if (end) return end
  const targets = far.map((one) => one.type.name).join(', ')
  throw new TypeError(`${relationship.parent.name}.${relationship.name} points to ${targets}, not to ${type}.`)
}

function notStored(name: string): never {
  throw new TypeError(`The store does not hold ${name}. It is not in the schema, or the mapping leaves it out.`)
}
