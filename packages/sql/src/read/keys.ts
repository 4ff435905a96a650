import type { Id, Value } from 'jsonapi-kit'
import type { Draft } from '../connection/setup.js'
import { joined, type RawRow } from '../contract/statement.js'
import { type Column, type End, idFrom, type Key, partsOf, type Table, tableAt } from '../mapping/tables.js'

/** Tests a key for any of some ids. One that it cannot hold matches nothing. */
export function among(statement: Draft, alias: string, key: Key, ids: readonly Value[]): string {
  const last = key.at(-1) as Column
  const test = (column: Column, values: readonly Value[]) =>
    column.codec.among(statement, statement.refer(alias, column), values)
  if (key.length === 1) return test(last, ids)
  // Ids that differ only in their last part share one range of the key's index.
  const groups = new Map<string, { first: readonly Value[]; lasts: Value[] }>()
  for (const id of ids) {
    const parts = partsOf(key, id)
    if (!parts) continue
    const first = parts.slice(0, -1)
    const name = JSON.stringify(first)
    const group = groups.get(name) ?? { first, lasts: [] }
    group.lasts.push(parts.at(-1) as Value)
    groups.set(name, group)
  }
  statement.weight += groups.size / 8
  const each = [...groups.values()].map(({ first, lasts }) =>
    joined([...first.map((value, index) => test(key[index] as Column, [value])), test(last, lasts)], 'and'),
  )
  return joined(each, 'or')
}

const COMPOSITE_IDS = 500

/** Splits ids into as many as one statement takes. A key of one column takes any number, as one list. */
export function inBatches<One>(key: Key, ids: readonly One[]): (readonly One[])[] {
  if (key.length === 1) return ids.length ? [ids] : []
  return Array.from({ length: Math.ceil(ids.length / COMPOSITE_IDS) }, (_, index) =>
    ids.slice(index * COMPOSITE_IDS, (index + 1) * COMPOSITE_IDS),
  )
}

/** A row whose key is empty has no id, so it cannot be served. */
export function withAnId(alias: string, { key }: Pick<Table, 'key'>): string[] {
  return key.flatMap(({ sql, nullable, codec, use }) => {
    const column = `${alias}.${sql}`
    if (key.length === 1 && codec.filled) return codec.filled(column)
    if (key.length === 1 && codec.type === 'text' && use.kind === 'text') return `${column} <> ''`
    return nullable ? `${column} is not null` : []
  })
}

/** The condition that picks one type's rows of a polymorphic link, if it is one. */
export const tagged = (statement: Draft, alias: string, { tag }: End): string[] =>
  tag ? [tag.column.codec.among(statement, statement.refer(alias, tag.column), [tag.value])] : []

/**
 * Pairs the link's rows called `links` with the records called `records`, by the rules of the columns that are pointed to.
 * Where their types differ, the known side is converted, which keeps the index on the `wanted` one in use.
 */
export function paired(
  statement: Draft,
  links: string,
  end: End,
  records: string,
  wanted: 'links' | 'records',
): string[] {
  const tags = tagged(statement, links, end)
  const pairs = end.columns.map((column, index) => {
    const target = end.references[index] as Column
    const [own, theirs] = [statement.refer(links, column), statement.refer(records, target)]
    if (column.codec.type === target.codec.type) return `${theirs} = ${own}`
    if (wanted === 'links' && target.codec.strict && column.codec.strict)
      return `${own} = ${column.codec.adopt(theirs)}`
    // A polymorphic key may be a text that holds integers only in some rows, and converting the others would fail.
    const converted = target.codec.adopt(own)
    return `${theirs} = ${tags.length ? `case when ${tags.join(' and ')} then ${converted} end` : converted}`
  })
  return [...pairs, ...tags]
}

/** Whether a column compares by the rules of a codec as it is. */
const isAlike = ({ strict, collated, type }: Column['codec'], { codec }: Column): boolean =>
  (strict || !!collated) && type === codec.type

/** The rows of a link that have one of these records at an end. */
export function at(statement: Draft, alias: string, end: End, ids: readonly Value[]): string[] {
  const alike =
    end.byId &&
    end.references.some(({ codec }) => codec.collated) &&
    end.references.every(({ codec }, index) => isAlike(codec, end.columns[index] as Column))
  if (end.direct || alike) return [among(statement, alias, end.columns, ids), ...tagged(statement, alias, end)]
  const [{ home, key }, records] = [tableAt(end), statement.alias()]
  const columns = referenced(statement, records, end)
  const rows = `from ${home.sql} as ${records} where ${among(statement, records, key, ids)}`
  const subquery = statement.setup.dialect.apart?.(columns, rows) ?? `select ${columns} ${rows}`
  return [`(${comparable(statement, alias, end).join(', ')}) in (${subquery})`, ...tagged(statement, alias, end)]
}

/** The columns of an end, made to compare as those that they point to do. */
export function comparable(statement: Draft, links: string, end: End): string[] {
  const tags = tagged(statement, links, end)
  return end.columns.map((column, index) => {
    const { codec } = end.references[index] ?? column
    const sql = statement.refer(links, column)
    if (end.references === end.columns || isAlike(codec, column)) return sql
    return tags.length ? `case when ${tags.join(' and ')} then ${codec.adopt(sql)} end` : codec.adopt(sql)
  })
}

/** The columns that an end points to, in the records called `alias`. */
export const referenced = (statement: Draft, alias: string, { references }: End): string =>
  references.map((column) => statement.refer(alias, column)).join(', ')

/** Reads an id from a row, or `null` if it has none. */
export type IdReader = (row: RawRow) => Id | null

/** Adds an expression to a select list, and gives its name in the rows. */
export type Add = (sql: string) => string

export function selectKey(statement: Draft, alias: string, key: Key, add: Add): IdReader {
  return readerOf(
    key,
    key.map((column) => add(column.codec.select(statement.refer(alias, column)))),
  )
}

export function readerOf(key: Key, names: readonly string[]): IdReader {
  if (key.length > 1) {
    return (row) => {
      if (names.some((name) => row[name] === null)) return null
      return idFrom(key.map(({ codec }, index) => codec.read(row[names[index] as string])))
    }
  }
  const [{ read }, name] = [(key[0] as Column).codec, names[0] as string]
  return (row) => {
    const raw = row[name]
    const id = raw === null || raw === '' ? null : (read(raw) as Id)
    return id === '' || Number.isNaN(id) ? null : id
  }
}

/** Selects the id of the record at an end of the link's rows called `alias`, as that record itself spells it. */
export function selectEnd(statement: Draft, alias: string, end: End, add: Add): IdReader {
  if (end.direct) return selectKey(statement, alias, end.columns, add)
  const [{ home, key }, records] = [tableAt(end), statement.alias()]
  const from = `from ${home.sql} as ${records} where ${paired(statement, alias, end, records, 'records').join(' and ')} limit 1`
  const found = selectKey(statement, records, key, (sql) => add(`(select ${sql} ${from})`))
  if (!end.byId) return found
  // A link whose record is gone, or hidden by the database, still has the id.
  const held = selectKey(statement, alias, end.columns, add)
  return (row) => found(row) ?? held(row)
}
