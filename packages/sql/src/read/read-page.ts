import type { AnyRecord, Id, ListQuery, Page, PageOf } from 'jsonapi-kit'
import type { Session } from '../connection/session.js'
import type { Draft } from '../connection/setup.js'
import { HEAVY, type RawRow, whereAll } from '../contract/statement.js'
import type { Table } from '../mapping/tables.js'
import { narrowed } from './filter.js'
import { followsAnIndex } from './hop-plan.js'
import { allOf, type Source } from './joins.js'
import { among } from './keys.js'
import { orderBy, positionAt, rangesAfter, selectPlace, sortKeys, type Term, type Terms, termsOf } from './order.js'
import { type Scale, sizeOf } from './scale.js'
import { SelectList } from './select-list.js'
import { select } from './selection.js'

export function list(session: Session, table: Table, query: ListQuery = {}, scale?: Scale): Promise<PageOf<AnyRecord>> {
  const statement = session.draft()
  // The best plan for a filter depends on its values, and each offset is another text.
  statement.steady = !query.filter && !query.page?.offset
  return readPage(session, statement, narrowed(statement, allOf(statement, table), query.filter), query, scale)
}

/** From this offset on, a page is no longer an early one. */
const FAR = 1000

/** Reads one page of a source. `leading` orders it before the sort does, and rules out a cursor. */
export async function readPage(
  session: Session,
  statement: Draft,
  { rows, from, conditions }: Source,
  { sort = [], page, fields }: ListQuery,
  scale: Scale | undefined,
  leading: readonly Term[] = [],
): Promise<PageOf<AnyRecord>> {
  const columns = new SelectList()
  const share = scale?.per(page ? page.size + 1 : Infinity)
  const toRecord = select(statement, rows, columns.add, fields, false, share)
  const { keys, joins } = sortKeys(statement, rows, sort)
  const body = `from ${from}${joins}${whereAll(conditions)} order by ${orderBy(statement, [...leading, ...termsOf(keys)])}`
  // The price of reading every row is what sets off PostgreSQL's compiler. That of an early page along an index is a small part of it.
  const stopsEarly =
    page && !page.total && page.offset < FAR && !statement.joinsASet && followsAnIndex(rows.table, sort)
  if (statement.overpriced && !stopsEarly) statement.weight += HEAVY
  if (!page) {
    const records = (await session.query(statement, `select ${columns.sql} ${body}`)).map(toRecord)
    return { records, total: records.length, more: false }
  }

  // As a part of the page's statement, the count saves a round trip and sees the same rows.
  const count = `select count(*) as total from ${from}${whereAll(conditions)}`
  const counted = page.total ? `, (${count}) as total` : ''
  const most = `${wholeNumber(page.size + 1)}`
  // For a few rows, a planner would search the whole set for each, and go on doing so if the first thousands are not in it.
  const limit = `limit ${(statement.joinsASet && statement.setup.dialect.hiddenCount?.(most)) || most}`
  const terms = page.style === 'cursor' ? termsOf(keys) : []
  const isFar = share && hasLongPlace(statement, terms, share)
  const places = terms.map((term) =>
    columns.add(isFar ? `case when ${isFar} then null else ${selectPlace(term)} end` : selectPlace(term)),
  )
  const unplaced = isFar && columns.add(`case when ${isFar} then 1 else 0 end`)
  const text =
    page.style === 'cursor'
      ? keyset(statement, { columns, counted, from: from + joins, conditions, limit }, keys, page)
      : `select ${columns.sql}${counted} ${body} ${limit}${page.offset ? ` offset ${wholeNumber(page.offset)}` : ''}`
  const found = await session.query(statement, text)

  const pastTheEnd = !found.length && (page.style === 'cursor' ? page.after || page.before : page.offset > 0)
  const [first] = page.total && pastTheEnd ? await session.query(statement, count) : found
  const total = page.total ? Number(first?.total ?? 0) : undefined
  const more = found.length > page.size
  if (more) found.pop()
  if (page.style !== 'cursor') return { records: found.map(toRecord), total, more }

  if (page.before) found.reverse()
  const records = found.map(toRecord)
  const isUnplaced = (row: RawRow | undefined) => !!unplaced && !!Number(row?.[unplaced])
  // The links of a page need the places of its two ends only.
  for (const index of [0, found.length - 1]) {
    if (!isUnplaced(found[index])) continue
    const itself = among(statement, rows.alias, rows.key, [records[index]?.id as Id])
    const own = new Map(terms.map((term, i) => [places[i], `${selectPlace(term)} as ${places[i]}`]))
    const [row] = await session.query(
      statement,
      `select ${[...own.values()].join(', ')} from ${from}${joins}${whereAll([itself, ...conditions])}`,
    )
    if (!row) return readPage(session, statement, { rows, from, conditions }, { sort, page, fields }, undefined)
    found[index] = row
  }
  const positionOf = (record: AnyRecord) => {
    const row = found[records.findIndex(({ id }) => id === record.id)] as RawRow
    if (isUnplaced(row)) throw new Error('This page is sorted by long values, so only its two ends have a position.')
    return positionAt(
      keys,
      places.map((name) => row[name]),
    )
  }
  return { records, total, more, positionOf }
}

/** Tests whether a row is sorted by a value that is over its share. Its place would bring that value along. */
function hasLongPlace(statement: Draft, terms: readonly Term[], share: Scale): string {
  const sizes = terms.flatMap(({ column, stored }) => sizeOf(statement, column, stored) ?? [])
  return sizes.map((size) => `${size} > ${share.longest(sizes.length)}`).join(' or ')
}

/** A count as a literal, which every driver passes on alike, and which a planner can see. */
export function wholeNumber(count: number): string {
  if (!Number.isSafeInteger(count) || count < 0)
    throw new TypeError(`A size or an offset must be a whole number. It is: ${count}.`)
  return `${count}`
}

interface Parts {
  readonly columns: SelectList
  readonly counted: string
  readonly from: string
  readonly conditions: readonly string[]
  readonly limit: string
}

/** Takes a page from each range that lies past the cursor, and then the first page of those. */
function keyset(statement: Draft, parts: Parts, sorted: readonly Terms[], page: Page & { style: 'cursor' }): string {
  const { columns, counted, from, conditions, limit } = parts
  const turned = (term: Term) => ({ ...term, descending: !term.descending })
  const keys = page.before ? sorted.map((key) => ({ ...key, terms: key.terms.map(turned) })) : sorted
  const terms = termsOf(keys)
  const position = page.before ?? page.after
  const ranges = position ? rangesAfter(statement, keys, position, page.before ? 'page[before]' : 'page[after]') : []
  if (ranges.length < 2)
    return `select ${columns.sql}${counted} from ${from}${whereAll([...ranges, ...conditions])} order by ${orderBy(statement, terms)} ${limit}`

  // Within one of several ranges, the first term is null in every row or in none.
  const order = orderBy(
    statement,
    terms.map((term, index) => (index ? term : { ...term, nullable: false })),
  )
  const list = `${columns.sql}${terms.map(({ sql, column }, index) => `, ${column.codec.carried?.(sql) ?? sql} as k${index}`).join('')}`
  const branches = ranges.map(
    (range) =>
      `select * from (select ${list} from ${from}${whereAll([range, ...conditions])} order by ${order} ${limit}) as part`,
  )
  const outer = orderBy(
    statement,
    terms.map((term, index) => ({ ...term, sql: `page.k${index}` })),
  )
  return `select ${columns.names.join(', ')}${counted} from (${branches.join(' union all ')}) as page order by ${outer} ${limit}`
}
