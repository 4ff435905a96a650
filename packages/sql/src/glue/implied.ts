import type { AnyIdentifier, AnyRecord, Id, Value } from 'jsonapi-kit'
import { fieldOf } from 'jsonapi-kit/internal'
import {
  type Column,
  columnsAt,
  type End,
  idFrom,
  type Link,
  partsOf,
  type Table,
  type Tables,
} from '../mapping/tables.js'
import { isAsRead, isLinkedTo } from '../write/update.js'

/** What a column would hold, as the field that gives it has it. A value that only the database knows is `undefined`. */
interface Cell {
  readonly column: Column
  readonly value: Value | null | undefined
}

/** A field of a row's own, with the ways between its value and its columns. */
interface Mapped {
  readonly name: string
  readonly columns: readonly Column[]
  cells(value: unknown): Cell[]
  value(read: (column: Column) => Cell['value']): unknown
  isAsStored(value: unknown, stored: AnyRecord): boolean
}

const cellsOf = (columns: readonly Column[], id: Id | undefined): Cell[] =>
  columns.map((column, index) => ({ column, value: id === undefined ? undefined : partsOf(columns, id)?.[index] }))

function idIn(columns: readonly Column[], read: (column: Column) => Cell['value']): Id | null | undefined {
  const parts = columns.map(read)
  return parts.includes(null) ? null : parts.includes(undefined) ? undefined : idFrom(parts)
}

function toOne(link: Link): Mapped {
  const { relationship, far, clearable } = link
  const first = far[0] as End
  const identifier = (value: unknown) =>
    (typeof value === 'object' ? (value ?? undefined) : { type: first.type.name, id: value }) as
      | AnyIdentifier
      | undefined
  return {
    name: relationship.name,
    columns: columnsAt(first),
    cells(value) {
      const member = identifier(value)
      if (!member) return clearable.map((column) => ({ column, value: null }))
      const end = far.find(({ type }) => type.name === member.type) ?? first
      return [...cellsOf(end.columns, end.byId ? member.id : undefined), ...(end.tag ? [end.tag] : [])]
    },
    value(read) {
      const tag = first.tag ? read(first.tag.column) : ''
      const end = first.tag ? far.find((one) => one.tag?.value === tag) : first
      if (!end) return tag === undefined ? undefined : null
      const id = idIn(end.columns, read)
      return id === null ? null : id === undefined || !end.byId ? undefined : { type: end.type.name, id }
    },
    isAsStored: (value, stored) =>
      fieldOf(stored, relationship.name) !== undefined && isLinkedTo(link, stored, identifier(value)),
  }
}

function fieldsOf({ links }: Tables, { type, key, columns }: Table): Mapped[] {
  const id: Mapped = {
    name: 'id',
    columns: key,
    cells: (value) => cellsOf(key, value as Id),
    value: (read) => idIn(key, read) ?? undefined,
    isAsStored: () => true,
  }
  const attributes = type.attributes.flatMap((attribute): Mapped[] => {
    const { name, writeOnly } = attribute
    const column = columns.get(name)
    if (!column || column.expression) return []
    const cells = (value: unknown) => [{ column, value: value as Value | null }]
    const isAsStored = (value: unknown, stored: AnyRecord) =>
      !writeOnly && isAsRead(attribute, value, fieldOf(stored, name))
    return [{ name, columns: [column], cells, value: (read) => read(column), isAsStored }]
  })
  const held = type.relationships.flatMap((one) => links.get(one) ?? []).filter(({ holder }) => holder === 'parent')
  return [id, ...attributes, ...held.map(toOne)]
}

const kindOf = ({ use: { kind, format, dateFormat } }: Column) =>
  `${kind === 'enum' ? 'text' : kind}${format ?? dateFormat ?? ''}`

/** A value as another field on its column would read it. Only an integer is sure to pass between kinds unchanged. */
function converted({ column, value }: Cell, to: Column): Cell['value'] {
  if (value === null || value === undefined || kindOf(column) === kindOf(to)) return value
  if (!/^(0|-?[1-9]\d*)$/.test(`${value}`)) return undefined
  const kind = kindOf(to)
  if (kind === 'number') return Number.isSafeInteger(Number(value)) ? Number(value) : undefined
  return kind === 'bigint' ? BigInt(`${value}`) : kind === 'text' ? `${value}` : undefined
}

/** What a write would make of the fields that share a column with one that it gives. */
export function implied(tables: Tables, table: Table, changes: AnyRecord, stored: AnyRecord | undefined): AnyRecord {
  const fields = fieldsOf(tables, table)
  const given = fields.filter(({ name }) => fieldOf(changes, name) !== undefined)
  const cells = new Map<string, Cell>()
  for (const field of stored ? fields : []) {
    const value = stored && fieldOf(stored, field.name)
    // An empty to-one of several columns does not say which of them is null.
    if (value === undefined || (value === null && field.columns.length > 1)) continue
    for (const cell of field.cells(value)) if (cell.value !== undefined) cells.set(cell.column.name, cell)
  }
  // As in the write itself, an update leaves out what is unchanged, and in a create a null yields to a value.
  for (const field of given) {
    if (stored && field.isAsStored(changes[field.name], stored)) continue
    for (const cell of field.cells(changes[field.name]))
      if (stored || cell.value !== null || !cells.has(cell.column.name)) cells.set(cell.column.name, cell)
  }
  const read = (column: Column) => {
    const cell = cells.get(column.name)
    const isEmpty = !stored && !column.info?.hasDefault && !table.key.some(({ name }) => name === column.name)
    return cell ? converted(cell, column) : isEmpty ? null : undefined
  }
  const overlap = (a: Mapped, b: Mapped) =>
    a !== b && a.columns.some(({ name }) => b.columns.some((one) => one.name === name))
  return Object.fromEntries(
    fields.filter((field) => given.some((one) => overlap(field, one))).map((field) => [field.name, field.value(read)]),
  )
}
