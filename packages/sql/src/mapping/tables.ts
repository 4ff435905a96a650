import type { Attribute, Field, Id, OnDelete, Relationship, ResourceType, Value } from 'jsonapi-kit'
import type { ColumnInfo, ForeignKeyInfo, TableInfo } from '../contract/catalog.js'
import type { Codec, Use } from '../contract/codec.js'
import type { DeclaredColumn } from '../contract/declared.js'
import type { Dialect } from '../contract/dialect.js'
import { joinId, splitId } from './composite-id.js'
import type { PlannedAttribute, PlannedTable } from './plan.js'

/** A table or a view that the mapping uses, for a type, for a link, or for both. */
export interface Home {
  /** Its name, quoted. */
  readonly sql: string
  readonly info: TableInfo
  /** What an ORM says of its columns, by their names in the catalog. */
  readonly declared: ReadonlyMap<string, DeclaredColumn>
  /** Whether its rows can be locked. For a view it is not known until that has been tried. */
  lockable: boolean | undefined
}

/** A column or an expression, as it is used for one field. */
export interface Column {
  /** The type and field, for messages. */
  readonly where: string
  readonly home: Home
  /** As the catalog spells it. */
  readonly name: string
  /** The name, quoted. */
  readonly sql: string
  /** An expression has none. */
  readonly info: ColumnInfo | undefined
  readonly expression?: PlannedAttribute['expression']
  readonly use: Use
  readonly codec: Codec
  readonly nullable: boolean
  /** What a constraint's error on this column is about. */
  readonly subject: { readonly type: ResourceType; readonly field: Field | 'id' }
}

export function codecOf(
  dialect: Dialect,
  table: TableInfo,
  use: Use,
  info: ColumnInfo | undefined,
  declared: DeclaredColumn | undefined,
): Codec | undefined {
  const plain = (wanted: Use) => dialect.codec(wanted, info, table)
  return declared?.codec ? declared.codec(use, plain) : plain(use)
}

/** The columns that hold an id. */
export type Key = readonly Column[]

/** The value of each column of a key, or `undefined` if no row can have this id. */
export const partsOf = (key: Key, id: Value): readonly Value[] | undefined =>
  key.length === 1 ? [id] : splitId(`${id}`, key.length)

export const idFrom = (parts: readonly unknown[]): Id =>
  parts.length === 1 ? (parts[0] as Id) : joinId(parts as string[])

const SOME_UUID = 'f81d4fae-7dec-41d0-a765-00a0c91e6bf6'

/** How a key holds a UUID that the store makes. It needs one column, no default, and room for it. */
export function uuidSpelling([column, ...more]: Key): 'hyphens' | 'digits' | undefined {
  if (!column || more.length || column.use.kind !== 'text' || column.info?.hasDefault) return undefined
  if (!column.codec.refusal(SOME_UUID)) return 'hyphens'
  return column.codec.refusal(SOME_UUID.replaceAll('-', '')) ? undefined : 'digits'
}

/** Where a resource type is. */
export interface Table {
  readonly type: ResourceType
  readonly home: Home
  readonly key: Key
  readonly columns: ReadonlyMap<string, Column>
  /** The attributes that a read can give. A whole record has all but the write-only ones. */
  readonly readable: readonly Readable[]
  readonly filters: PlannedTable['filters']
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
  /** The table of that type, if the store holds it. */
  readonly table: Table | undefined
  /** The columns of the link's rows that say which record is at this end. */
  readonly columns: readonly Column[]
  /** The columns of that record's table that they point to. */
  readonly references: readonly Column[]
  /** `references` are the key, so `columns` hold an id. */
  readonly byId: boolean
  /** They also spell it as the record itself does, so its table need not be read. */
  readonly direct: boolean
  /** In a polymorphic link, what tells the rows of this type. */
  readonly tag?: { readonly column: Column; readonly value: string } | undefined
  /** The database's own constraint on `columns`. */
  readonly foreignKey?: ForeignKeyInfo | undefined
  /** What the store does to the link's rows when the record at this end is deleted. With none, the database acts. */
  readonly onDelete?: OnDelete | undefined
}

/** A relationship, as rows that each pair a parent (`near`) with a member (`far`). An inverse swaps the ends. */
export interface Link {
  readonly relationship: Relationship
  /** Whose rows these are: the parent's own, the members' own, or those of a join table. */
  readonly holder: 'parent' | 'member' | 'join'
  readonly home: Home
  readonly near: End
  /** One for each target. */
  readonly far: readonly End[]
  /** Orders the members of the side that owns the link. */
  readonly position?: Column | undefined
  /** Nothing keeps its join table from holding a pair twice. */
  readonly repeats: boolean
  /** The columns that emptying its foreign key sets to `null`. Those that another field needs are not among them. */
  readonly clearable: readonly Column[]
}

/** A mapping that has been matched with the database's catalog. */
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

  /** The links as the sides that own them see them. */
  get owners(): Link[] {
    return [...this.links.values()].filter(({ relationship }) => !relationship.owner)
  }
}

export function farEnd({ relationship, far }: Link, type: unknown): End {
  const end = far.find((one) => one.type.name === type)
  if (end) return end
  const targets = far.map((one) => one.type.name).join(', ')
  throw new TypeError(`${relationship.parent.name}.${relationship.name} points to ${targets}, not to ${type}.`)
}

export const tableAt = ({ type, table }: End): Table => table ?? notStored(type.name)

/** The ends at which the rows of a link point to other rows. */
export const pointingEnds = ({ holder, near, far }: Link): readonly End[] => (holder === 'join' ? [near, ...far] : far)

/** The columns of an end, with its tag. */
export const columnsAt = ({ columns, tag }: End): readonly Column[] => (tag ? [...columns, tag.column] : columns)

export const namesOf = (columns: readonly Column[]): string[] => columns.map(({ name }) => name)

function notStored(name: string): never {
  throw new TypeError(`The store does not hold ${name}. It is not in the schema, or the mapping leaves it out.`)
}
