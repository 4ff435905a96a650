import { type AnyRecord, type Id, JsonApiError, storeErrors, type Value } from 'jsonapi-kit'
import { faultBehind, missingId } from '../connection/errors.js'
import type { Session } from '../connection/session.js'
import type { Draft } from '../connection/setup.js'
import { type Column, type Home, idFrom, type Table } from '../mapping/tables.js'
import { find } from '../read/find.js'
import { readerOf } from '../read/keys.js'
import { SelectList } from '../read/select-list.js'
import { type Assignment, checked, merged, sqlOf } from './assignments.js'
import { returningOf } from './direct.js'
import { createdRecord, DirectCreate } from './direct-create.js'
import { cellsOf, type Fills, filledKey, fillsFor } from './fills.js'
import { foreignKeyValues, linksIn } from './input.js'
import { completed, mayMeetTakenId, ownValues, withoutYielding } from './new-row.js'
import { notReadable, notWritten } from './refusals.js'
import { writeTo } from './statements.js'
import { throughView } from './views.js'
import { changeLink } from './write-links.js'

/** How many of the database's numbers a create passes over because clients have taken them. */
const TAKEN_NUMBERS = 1000

const isTakenId = (error: unknown) => {
  const { code, source } = (error instanceof JsonApiError && error.errors[0]) || {}
  return code === 'not_unique' && source?.pointer === '/data/id'
}

/** Adds a record, all or nothing. */
export async function create(session: Session, table: Table, input: AnyRecord): Promise<AnyRecord> {
  const direct = DirectCreate.of(session, table, input)
  const write = async (inner: Session) => (await direct?.within(inner)) ?? insertRecord(inner, table, input)
  // An id that a client has taken must not fail the next create.
  const retries = mayMeetTakenId(table, input)
  for (let left = retries ? TAKEN_NUMBERS : 0; ; left--) {
    try {
      return (await direct?.alone(session)) ?? (await session.write(write, retries))
    } catch (error) {
      if (!left || !isTakenId(error)) throw error
    }
  }
}

async function insertRecord(session: Session, table: Table, input: AnyRecord): Promise<AnyRecord> {
  const { type, home, key } = table
  const given = ownValues(table, input)
  const links = linksIn(session, table, input)
  for (const [link, [member]] of links) {
    if (link.holder === 'parent') given.push(...(await foreignKeyValues(session, link, undefined, member)))
  }
  const all = completed(session.setup.tables, table, await merged(session, withoutYielding(given)))
  const others = links.filter(([{ holder }, members]) => holder !== 'parent' && members.length)
  const returning = !others.length && returningOf(session, table)
  if (returning) {
    const [statement, fills] = [session.draft(), fillsFor(home, 'onCreate', all)]
    const text = insertOf(statement, home, [...all, ...filledKey(key, fills)], fills)
    const [row] = await session.query(statement, text + returning.sql)
    if (!row) throw notWritten()
    return createdRecord(table, returning, row)
  }

  const id = await throughView(session, home, insertRow(session, table, all))
  for (const [link, members] of others) await changeLink(session, link, id, 'replace', members)
  // Read anew, for what defaults, triggers and expressions make of the row.
  const [record, twin] = await find(session, table, [id])
  if (twin) throw storeErrors.notUnique(type, 'id')
  if (!record) throw home.info.intercepted ? notWritten() : notReadable(type)
  return record
}

function insertOf(statement: Draft, home: Home, values: readonly Assignment[], fills: Fills): string {
  const cells = cellsOf(statement, home, values, fills)
  const columns = cells.map(([column]) => column)
  return statement.setup.dialect.insert(home.info, home.sql, columns, [cells.map(([, sql]) => sql)])
}

/** The defaults of a key's open columns. Where an insert gives no row back, they must be worked out before it. */
async function defaultedKey(
  session: Session,
  { home, key }: Table,
  given: readonly Assignment[],
  fills: Fills,
): Promise<Assignment[]> {
  const isOpen = ({ name }: Column) => !fills.has(name) && !given.some(({ column }) => column.name === name)
  const open = key.filter((column) => column.info?.default !== undefined && !column.info.counter && isOpen(column))
  if (home.info.returning || !open.length) return []
  const statement = session.draft()
  const list = open.map(({ codec, info }, index) => `${codec.select(`(${info?.default})`)} as c${index}`)
  // A default may refer to the row's other columns.
  const others = given.map((one) => `${sqlOf(statement, one)} as ${one.column.sql}`)
  const [row = {}] = await session.query(statement, `select ${list} from (select ${others.join() || 1}) as given`)
  return open.flatMap((column, index) => {
    const raw = row[`c${index}`]
    return raw === null ? [] : checked({ column, value: column.codec.read(raw) as Value, field: 'id' })
  })
}

/** Inserts a row, and gives its id. */
async function insertRow(session: Session, table: Table, given: readonly Assignment[]): Promise<Id> {
  const { type, home, key } = table
  const fills = fillsFor(home, 'onCreate', given)
  const values = [...given, ...filledKey(key, fills), ...(await defaultedKey(session, table, given, fills))]
  const parts = key.map(({ name }) => values.find(({ column }) => column.name === name)?.value ?? undefined)
  const known = parts.every((part) => part !== undefined && typeof part !== 'object')
    ? idFrom(key.length > 1 ? parts.map(String) : parts)
    : undefined
  // A trigger may drop the insert, and the row that was there would then pass for the new one.
  if (known !== undefined && home.info.intercepted && (await find(session, table, [known], { fields: [] })).length)
    throw storeErrors.notUnique(type, values.find(({ column }) => column.name === key[0]?.name)?.field)

  const givenParts = values.filter(
    ({ column }) => parts[key.findIndex(({ name }) => name === column.name)] !== undefined,
  )
  const lastId = known === undefined ? lastIdOf(session, table, givenParts) : undefined
  // A rule may drop the insert before it draws a number, and an earlier row would then pass for the new one.
  const earlier = home.info.diverted ? await lastId?.() : undefined

  const statement = session.draft()
  const text = insertOf(statement, home, values, fills)
  const list = new SelectList()
  if (home.info.returning) {
    const read = readerOf(
      key,
      key.map(({ codec, sql }) => list.add(codec.select(sql))),
    )
    const [row] = await session.query(statement, `${text} returning ${list.sql}`)
    const id = row && read(row)
    if (id === null) throw missingId(type)
    if (id !== undefined) return id
  } else await writeTo(session, home, statement, text)

  // No row came back, but a trigger or a rule may have put it in another table, where it can be found.
  if (known !== undefined) return known
  if (!lastId) throw home.info.returning ? notWritten() : missingId(type)
  const id = await lastId()
  if (id === undefined || id === earlier) throw notWritten()
  return id
}

/**
 * Makes a function that gives the id from the given parts of a key, and from the numbers that this connection drew last
 * for the others. There is none if a part has no such number.
 */
function lastIdOf(session: Session, { home, key }: Table, given: readonly Assignment[]) {
  const asking = session.draft()
  const each = key.map((column) => {
    const part = given.find((one) => one.column.name === column.name)
    return part ? sqlOf(asking, part) : column.info && session.setup.dialect.lastNumber(asking, column.info)
  })
  if (each.includes(undefined)) return undefined
  const numbers = new SelectList()
  const read = readerOf(
    key,
    key.map(({ codec }, index) => numbers.add(codec.select(`(${each[index]})`))),
  )
  const ask = async (inner: Session) => read((await inner.query(asking, `select ${numbers.sql}`))[0] ?? {}) as Id
  // To ask before the connection has drawn a number is an error, which needs a savepoint.
  const tryToAsk = () =>
    session.transaction(ask).catch((error) => (faultBehind(session.setup, error) ? Promise.reject(error) : undefined))
  return home.info.diverted ? tryToAsk : () => ask(session)
}
