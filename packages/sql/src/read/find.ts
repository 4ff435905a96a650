import type { AnyRecord, Filter, FindQuery, Id } from 'jsonapi-kit'
import { faultBehind } from '../connection/errors.js'
import type { Session } from '../connection/session.js'
import type { Draft } from '../connection/setup.js'
import type { Lock } from '../contract/dialect.js'
import { type RawRow, whereAll } from '../contract/statement.js'
import type { Home, Table } from '../mapping/tables.js'
import { narrowed } from './filter.js'
import { FEW, isLookup } from './hop-plan.js'
import { type Rows, rowsOf } from './joins.js'
import { type Add, among, inBatches } from './keys.js'
import type { Scale } from './scale.js'
import { SelectList } from './select-list.js'
import { select } from './selection.js'

/** Whether rows can be locked here. The catalog does not say that of a view, so it is tried once. */
export async function canLock(session: Session, home: Home): Promise<boolean> {
  if (home.lockable !== undefined) return home.lockable
  const text = `select 1 from ${home.sql} limit 0${session.setup.dialect.locks.change}`
  try {
    await session.transaction((inner) => inner.query(inner.draft(), text))
    home.lockable = true
  } catch (error) {
    const kind = faultBehind(session.setup, error)?.kind
    if (kind === 'busy' || kind === 'down') throw error
    home.lockable = false
  }
  return home.lockable
}

/** Adds what is wanted of each row to a select list, and gives the function that reads it. */
export type Selector<Result> = (statement: Draft, rows: Rows, add: Add) => (row: RawRow) => Result

/** Reads the rows that have these ids and meet the filter, and locks just those. */
export async function readByIds<Result>(
  session: Session,
  table: Table,
  ids: readonly Id[],
  selector: Selector<Result>,
  { filter, lock }: { readonly filter?: Filter | undefined; readonly lock?: Lock | undefined } = {},
): Promise<Result[]> {
  const locks = !!lock && (await canLock(session, table.home))
  let results: Result[] = []
  for (const batch of inBatches(table.key, table.key.length > 1 ? [...new Set(ids)] : ids)) {
    const statement = session.draft()
    statement.steady = !lock && (!filter || batch.length <= FEW) && isLookup(table.home, table.key, batch)
    const all = rowsOf(statement, table)
    const source = { ...all, rows: { ...all.rows, few: batch.length <= FEW } }
    const { rows, from, conditions } = narrowed(statement, source, filter)
    const list = new SelectList()
    const read = selector(statement, rows, list.add)
    const text = `select ${list.sql} from ${from}${whereAll([among(statement, rows.alias, rows.key, batch), ...conditions])}`
    // Writers that lock in the same order cannot deadlock.
    const locking =
      locks &&
      ` order by ${rows.key.map((column) => statement.refer(rows.alias, column))}${session.setup.dialect.locks[lock]}`
    let found = await session.query(statement, locking ? text + locking : text)
    // Under row security, a lock passes over the rows that may be read but not updated.
    if (locks && table.home.info.intercepted && found.length < batch.length)
      found = await session.query(statement, text)
    results = results.length ? results.concat(found.map(read)) : found.map(read)
  }
  return results
}

export function find(
  session: Session,
  table: Table,
  ids: readonly Id[],
  { filter, fields, lock, lockLinks }: FindQuery = {},
  typed = false,
  scale?: Scale,
): Promise<AnyRecord[]> {
  const selector: Selector<AnyRecord> = (statement, rows, add) =>
    select(statement, rows, add, fields, typed, scale?.per(ids.length))
  return readByIds(session, table, ids, selector, { filter, lock: lock ? (lockLinks ? 'links' : 'change') : undefined })
}
