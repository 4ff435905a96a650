import { type AnyRecord, partial } from 'jsonapi-kit'
import type { Draft } from '../connection/setup.js'
import type { RawRow } from '../contract/statement.js'
import type { End, Link, Table } from '../mapping/tables.js'
import type { Rows } from './joins.js'
import { type Add, selectEnd, selectKey } from './keys.js'
import type { Scale } from './scale.js'

/** Makes a record of a row. */
export type ToRecord = (row: RawRow) => AnyRecord

interface Slot {
  readonly name: string
  readonly key: string
  readonly read: (raw: unknown) => unknown
  readonly omitsNull: boolean
}

/** The stored fields behind those that are asked for, or `undefined` for all. */
function needed({ type }: Table, fields: readonly string[] | undefined): ReadonlySet<string> | undefined {
  if (!fields) return undefined
  const names = new Set(fields)
  for (const { name, compute, reads } of type.attributes) {
    if (!compute || !names.has(name)) continue
    // In a partial record, an optional attribute that is empty would look as if it were not loaded.
    if (type.attributes.some((one) => one.optional && reads.includes(one.name))) return undefined
    for (const read of reads) names.add(read)
  }
  return names
}

/** Selects a to-one that the row holds: an id, or an identifier if it is polymorphic. */
function selectToOne(statement: Draft, alias: string, { far }: Link, add: Add): (row: RawRow) => unknown {
  const { tag } = far[0] as End
  if (!tag) return selectEnd(statement, alias, far[0] as End, add)
  const { codec } = tag.column
  const key = add(codec.select(statement.refer(alias, tag.column)))
  const ends = new Map(
    far.map((end) => [end.tag?.value as unknown, { type: end.type.name, read: selectEnd(statement, alias, end, add) }]),
  )
  return (row) => {
    const end = row[key] === null ? undefined : ends.get(codec.read(row[key]))
    const id = end?.read(row) ?? null
    return id === null ? null : { type: end?.type, id }
  }
}

/** Selects the id, and then `fields`. With `typed`, records carry their type, as polymorphic members do. A `scale` holds back long values. */
export function select(
  statement: Draft,
  { table, alias, key }: Rows,
  add: Add,
  fields: readonly string[] | undefined,
  typed = false,
  scale?: Scale,
): ToRecord {
  const names = needed(table, fields)
  const readId = selectKey(statement, alias, key, add)
  const wanted = table.readable.filter(({ attribute: { name, writeOnly } }) =>
    writeOnly ? fields?.includes(name) : !names || names.has(name),
  )
  const whole =
    fields?.length !== 0 &&
    (!names || table.readable.every(({ attribute }) => attribute.writeOnly || names.has(attribute.name)))
  const weighed = scale?.select(
    statement,
    table,
    alias,
    wanted.map(({ attribute }) => attribute.name),
    add,
  )
  const slots = wanted.map(({ attribute: { name }, column, omitsNull }): Slot => {
    const { select, read } = column.codec
    return { name, key: add(weighed?.values.get(name) ?? select(statement.refer(alias, column))), read, omitsNull }
  })
  const toOnes: { name: string; read: (row: RawRow) => unknown }[] = []
  for (const relationship of table.type.relationships) {
    const link = statement.setup.tables.links.get(relationship)
    if (link?.holder === 'parent' && (!names || names.has(relationship.name)))
      toOnes.push({ name: relationship.name, read: selectToOne(statement, alias, link, add) })
  }

  return (row) => {
    const record: Record<string, unknown> = { id: readId(row) }
    if (typed) record.type = table.type.name
    for (const { name, key, read, omitsNull } of slots) {
      const raw = row[key]
      if (raw !== null) record[name] = read(raw)
      else if (!omitsNull) record[name] = null
    }
    for (const { name, read } of toOnes) record[name] = read(row)
    weighed?.note(row, record)
    return whole ? record : partial(record)
  }
}
