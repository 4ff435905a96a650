import type { AnyRecord, FindQuery, Id, ListQuery, Page, PageOf, Value } from 'jsonapi-kit'
import type { RawRow } from './dialect.js'
import { narrowed } from './filter.js'
import { allOf, among, type Source } from './joins.js'
import { type Key, orderBy, rangesAfter, sortKeys } from './order.js'
import { select } from './selection.js'
import type { Session } from './session.js'
import { Statement, whereAll } from './statement.js'
import type { Table } from './tables.js'

export async function find(
  session: Session,
  table: Table,
  ids: readonly Id[],
  { filter, fields, lock, lockLinks }: FindQuery = {},
  typed = false,
): Promise<AnyRecord[]> {
  if (!ids.length) return []
  const statement = new Statement(session.setup)
  const { rows, from, conditions } = narrowed(statement, allOf(statement, table), filter)
  const { sql, record } = select(statement, rows, fields, typed)
  const where = whereAll([among(statement, rows.alias, rows.id, ids), ...conditions])
  // Writers that lock in the same order cannot deadlock.
  const clause = session.setup.dialect.locks[lockLinks ? 'links' : 'change']
  const locking = lock ? ` order by ${statement.refer(rows.alias, rows.id)}${clause}` : ''
  return (await session.query(statement, `select ${sql} from ${from}${where}${locking}`)).map(record)
}

export function list(session: Session, table: Table, query: ListQuery = {}): Promise<PageOf<AnyRecord>> {
  const statement = new Statement(session.setup)
  return readPage(session, statement, narrowed(statement, allOf(statement, table), query.filter), query)
}

/** Reads one page of a source. `leading` orders it before the sort does, and rules out a cursor. */
export async function readPage(
  session: Session,
  statement: Statement,
  { rows, from, conditions }: Source,
  { sort = [], page, fields }: ListQuery,
  leading: readonly Key[] = [],
): Promise<PageOf<AnyRecord>> {
  const selection = select(statement, rows, fields)
  const { keys, joins } = sortKeys(statement, rows, sort)
  const body = `from ${from}${joins}${whereAll(conditions)} order by ${orderBy([...leading, ...keys])}`
  if (!page) {
    const records = (await session.query(statement, `select ${selection.sql} ${body}`)).map(selection.record)
    return { records, total: records.length, more: false }
  }

  // As a part of the page's statement, the count saves a round trip and sees the same rows.
  const count = `select count(*) as total from ${from}${whereAll(conditions)}`
  const counted = page.total ? `, (${count}) as total` : ''
  const limit = `limit ${statement.bind(page.size + 1)}`
  const text =
    page.style === 'cursor'
      ? keyset(statement, { columns: selection.sql, counted, from: from + joins, conditions, limit }, keys, page)
      : `select ${selection.sql}${counted} ${body} ${limit}${page.offset ? ` offset ${statement.bind(page.offset)}` : ''}`
  const found = await session.query(statement, text)

  const pastTheEnd = !found.length && (page.style === 'cursor' ? page.after || page.before : page.offset > 0)
  const [first] = page.total && pastTheEnd ? await session.query(statement, count) : found
  const total = page.total ? Number(first?.total ?? 0) : undefined
  const more = found.length > page.size
  if (more) found.pop()
  if (page.style !== 'cursor') return { records: found.map(selection.record), total, more }

  if (page.before) found.reverse()
  const records = found.map(selection.record)
  const positionOf = (record: AnyRecord) => {
    const row = found[records.findIndex(({ id }) => id === record.id)] as RawRow
    return { values: keys.map((key, index) => positionValue(key, row[`p${index}`])) }
  }
  return { records, total, more, positionOf }
}

const positionValue = ({ codec }: Key, raw: unknown) => (raw === null || codec.exact ? raw : codec.read(raw)) as Value

interface Parts {
  readonly columns: string
  readonly counted: string
  readonly from: string
  readonly conditions: readonly string[]
  readonly limit: string
}

/** Takes a page from each range that lies past the cursor, and then the first page of those. */
function keyset(statement: Statement, parts: Parts, sorted: readonly Key[], page: Page & { style: 'cursor' }): string {
  const { columns, counted, from, conditions, limit } = parts
  const keys = page.before ? sorted.map((key) => ({ ...key, descending: !key.descending })) : sorted
  const position = page.before ?? page.after
  const ranges = position ? rangesAfter(statement, keys, position, page.before ? 'page[before]' : 'page[after]') : []
  // Within one of several ranges, the first key is null in every row or in none.
  const order = orderBy(
    ranges.length > 1 ? keys.map((key, index) => (index ? key : { ...key, nullable: false })) : keys,
  )
  const list = `${columns}${keys.map(({ sql }, index) => `, ${sql} as k${index}`).join('')}`
  const branches = (position ? ranges : ['true']).map((range) => {
    const rows = `select ${list} from ${from}${whereAll([range, ...conditions])} order by ${order} ${limit}`
    return `select * from (${rows}) as part`
  })
  const outer = keys.map((key, index) => ({ ...key, sql: `page.k${index}` }))
  const positions = outer.map(({ sql, codec }, index) => `, ${(codec.exact ?? codec.select)(sql)} as p${index}`)
  const union = `(${branches.join(' union all ')}) as page`
  return `select page.*${positions.join('')}${counted} from ${union} order by ${orderBy(outer)} ${limit}`
}
