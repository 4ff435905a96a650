import type { Id } from 'jsonapi-kit'
import type { Session } from '../connection/session.js'
import type { Draft } from '../connection/setup.js'
import type { Lock } from '../contract/dialect.js'
import { whereAll } from '../contract/statement.js'
import type { End, Home, Link } from '../mapping/tables.js'
import { canLock } from '../read/find.js'
import { at, inBatches, selectEnd } from '../read/keys.js'
import { SelectList } from '../read/select-list.js'
import type { Assignment } from './assignments.js'
import { settings } from './fills.js'
import { writeTo } from './statements.js'

/** Starts an `update` or a `delete`. Its table goes by its own name, since SQLite loses a view's alias and MariaDB takes none. */
export function draftOn(session: Session, { info }: Home): Draft {
  const statement = session.draft()
  statement.row = session.setup.dialect.quote(info.name)
  return statement
}

/** Makes the conditions of a statement on its `row`. */
export type Conditions = (statement: Draft) => readonly string[]

/** The rows that have one of these records at an end, in as many statements as that takes. */
export const havingAt = (end: End, ids: readonly Id[], also: Conditions = () => []): Conditions[] =>
  inBatches(end.table?.key ?? end.columns, ids).map((batch) => (statement) => [
    ...at(statement, statement.row, end, batch),
    ...also(statement),
  ])

export interface ReadOptions {
  readonly limit?: number
  readonly lock?: Lock
}

/** Reads the ids at some ends of the link's rows that meet any of the conditions. */
export async function readEnds(
  session: Session,
  { home }: Link,
  ends: readonly End[],
  batches: readonly Conditions[],
  { limit, lock }: ReadOptions = {},
): Promise<(Id | null)[][]> {
  const locks = !!lock && batches.length > 0 && (await canLock(session, home))
  let found: (Id | null)[][] = []
  for (const conditions of batches) {
    const statement = session.draft()
    const list = new SelectList()
    const readers = ends.map((end) => selectEnd(statement, statement.row, end, list.add))
    const text = `select ${list.sql} from ${home.sql} as ${statement.row}${whereAll(conditions(statement))}`
    const limited = limit === undefined ? text : `${text} limit ${limit}`
    // Writers that lock in the same order cannot deadlock.
    const locking =
      locks &&
      `${text} order by ${ends[0]?.columns.map((column) => statement.refer(statement.row, column))}${session.setup.dialect.locks[lock]}`
    let rows = await session.query(statement, locking || limited)
    // Under row security, a lock passes over the rows that may be read but not updated.
    if (locking && home.info.intercepted) rows = await session.query(statement, limited)
    found = found.concat(rows.map((row) => readers.map((read) => read(row))))
  }
  return found
}

/** The same for one end. */
export const readEnd = async (
  session: Session,
  link: Link,
  end: End,
  batches: readonly Conditions[],
  options?: ReadOptions,
): Promise<Id[]> => (await readEnds(session, link, [end], batches, options)).flatMap(([id]) => id ?? [])

/** Sets columns in the rows that meet any of the conditions, and says how many they were. */
export async function setColumns(
  session: Session,
  home: Home,
  values: readonly Assignment[],
  batches: readonly Conditions[],
): Promise<number> {
  let count = 0
  for (const conditions of batches) {
    const statement = draftOn(session, home)
    const list = settings(statement, home, values).join(', ')
    const head = session.setup.dialect.update(home.info, home.sql)
    count += await writeTo(session, home, statement, `${head} set ${list}${whereAll(conditions(statement))}`)
  }
  return count
}

/** Deletes the rows that meet any of the conditions, and says how many they were. */
export async function deleteRows(session: Session, home: Home, batches: readonly Conditions[]): Promise<number> {
  let count = 0
  for (const conditions of batches) {
    const statement = draftOn(session, home)
    count += await session.execute(statement, `delete from ${home.sql}${whereAll(conditions(statement))}`)
  }
  return count
}

/** What empties the foreign key of a link. */
export const emptied = ({ clearable, relationship }: Link): Assignment[] =>
  clearable.map((column) => ({ column, value: null, field: relationship }))
