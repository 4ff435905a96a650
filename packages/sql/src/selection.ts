import { type AnyRecord, partial } from 'jsonapi-kit'
import { asText } from './codecs.js'
import type { RawRow } from './dialect.js'
import type { Rows } from './joins.js'
import type { Statement } from './statement.js'
import type { Link, Table } from './tables.js'

/** A select list, and the way from its rows to records. */
export interface Selection {
  readonly sql: string
  /** The name in a row of each of the `extras`. */
  readonly extras: readonly string[]
  readonly record: (row: RawRow) => AnyRecord
}

interface Slot {
  readonly name: string
  readonly key: string
  readonly read: (raw: unknown, row: RawRow) => unknown
  readonly omitsNull: boolean
}

const KEYS: string[] = []

/** The name of a row's nth column. A string that is made anew would have to be hashed anew for each statement. */
function keyAt(index: number): string {
  KEYS[index] ??= `c${index}`
  return KEYS[index]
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

const identifierIn =
  ({ far }: Link, tagKey: string): Slot['read'] =>
  (raw, row) => {
    const end = far.find(({ tag }) => tag?.value === row[tagKey])
    return end ? { type: end.type.name, id: end.id.codec.read(raw) } : null
  }

/** Selects the id and `fields`. With `typed`, records carry their type, as polymorphic members do. */
export function select(
  statement: Statement,
  { table, alias, id }: Rows,
  fields: readonly string[] | undefined,
  typed = false,
  extras: readonly string[] = [],
): Selection {
  const names = needed(table, fields)
  const slots: Slot[] = []
  const list = [id.codec.select(statement.refer(alias, id))]
  // Each column of each row costs the driver time, so none is selected twice.
  const add = (sql: string) => keyAt(list.includes(sql) ? list.indexOf(sql) : list.push(sql) - 1)

  let whole = fields?.length !== 0
  for (const { attribute, column, omitsNull } of table.readable) {
    if (attribute.writeOnly) {
      if (!fields?.includes(attribute.name)) continue
    } else if (names && !names.has(attribute.name)) {
      whole = false
      continue
    }
    const { select, read } = column.codec
    slots.push({ name: attribute.name, key: add(select(statement.refer(alias, column))), read, omitsNull })
  }
  for (const relationship of table.type.relationships) {
    const link = statement.setup.tables.links.get(relationship)
    const end = link?.holder === 'parent' && link.far[0]
    if (!end || (names && !names.has(relationship.name))) continue
    const sql = statement.refer(alias, end.id)
    const key = add(end.tag ? asText(sql) : end.id.codec.select(sql))
    const read = end.tag ? identifierIn(link, add(asText(`${alias}.${end.tag.column.sql}`))) : end.id.codec.read
    slots.push({ name: relationship.name, key, read, omitsNull: false })
  }

  const readId = id.codec.read
  return {
    extras: extras.map(add),
    sql: list.map((sql, index) => `${sql} as ${keyAt(index)}`).join(', '),
    record(row) {
      const record: Record<string, unknown> = { id: readId(row.c0) }
      if (typed) record.type = table.type.name
      for (const { name, key, read, omitsNull } of slots) {
        const raw = row[key]
        if (raw !== null) record[name] = read(raw, row)
        else if (!omitsNull) record[name] = null
      }
      return whole ? record : partial(record)
    },
  }
}
