import { type AnyRecord, type Id, JsonApiError, storeErrors, type Value } from 'jsonapi-kit'
import { fieldOf } from 'jsonapi-kit/internal'
import { missingId } from '../connection/errors.js'
import type { Session } from '../connection/session.js'
import { type Column, idFrom, partsOf, type Table } from '../mapping/tables.js'
import { madeUpId } from '../mapping/warnings.js'
import { find } from '../read/find.js'
import { readerOf } from '../read/keys.js'
import { SelectList } from '../read/select-list.js'
import { type Assignment, checked, merged, sqlOf } from './assignments.js'
import { cellsOf, type Fills, filledKey, fillsFor } from './fills.js'
import { foreignKeyValues, linksIn } from './input.js'
import { notReadable, notWritten } from './refusals.js'
import { writeTo } from './statements.js'
import { throughView } from './views.js'
import { changeLink } from './write-links.js'

/** How many of the database's numbers a create passes over because clients have taken them. */
const TAKEN_NUMBERS = 1000

/** Adds a record, in a transaction or a savepoint of its own. */
export async function create(session: Session, table: Table, input: AnyRecord): Promise<AnyRecord> {
  // A sequence does not know the ids that clients chose, and one of them must not fail the next create.
  const numbered = input.id === undefined && !!table.type.clientIds && table.key[0]?.info?.counter === 'sequence'
  for (let left = numbered ? TAKEN_NUMBERS : 0; ; left--) {
    try {
      return await session.write((inner) => insertRecord(inner, table, input))
    } catch (error) {
      const { code, source } = (error instanceof JsonApiError && error.errors[0]) || {}
      if (!left || code !== 'not_unique' || source?.pointer !== '/data/id') throw error
    }
  }
}

function idValues({ key, type }: Table, id: Id): Assignment[] {
  const parts = partsOf(key, id)
  if (!parts) throw storeErrors.unstorable('id', `An id of ${type.wireName} is ${key.length} values, joined by "_".`)
  // Such a column goes on from its highest number, so half of all numbers are kept for the rows that it numbers.
  const half = Math.ceil((key[0]?.info?.largest ?? Infinity) / 2)
  const room = Math.min(half, type.id.kind === 'number' ? 2 ** 52 : 2 ** 62)
  if (key[0]?.info?.counter === 'highest' && type.clientIds === true && Number(id) > room)
    throw storeErrors.unstorable(
      'id',
      `An id above ${BigInt(room)} would leave no room for those that the database gives.`,
    )
  return key.map((column, index) => checked({ column, value: parts[index] as Value, field: 'id' }))
}

async function insertRecord(session: Session, table: Table, input: AnyRecord): Promise<AnyRecord> {
  const { type, key } = table
  const given = input.id === undefined || input.id === null ? [] : idValues(table, input.id as Id)
  for (const [name, column] of table.columns) {
    const value = fieldOf(input, name) as Value | null | undefined
    if (value !== undefined && !column.expression) given.push(checked({ column, value, field: column.subject.field }))
  }
  const links = linksIn(session, table, input)
  for (const [link, [member]] of links) {
    if (link.holder === 'parent') given.push(...(await foreignKeyValues(session, link, undefined, member)))
  }
  // A null, such as the default of an attribute, yields to a value that another field gives the same column.
  const isSet = ({ name }: Column) => given.some(({ column, value }) => column.name === name && value !== null)
  const values = await merged(
    session,
    given.filter(({ column, value }) => value !== null || !isSet(column)),
  )
  for (const relationship of type.relationships) {
    // The database may have a default for a to-one that clients cannot set.
    const { columns = [] } = (relationship.required && session.setup.tables.links.get(relationship)?.far[0]) || {}
    if (columns.some((column) => !isSet(column) && !column.info?.hasDefault)) throw storeErrors.required(relationship)
  }
  const madeUp = isSet(key[0] as Column) ? undefined : madeUpId(key)
  const all = madeUp
    ? [...values.filter(({ column }) => column.name !== key[0]?.name), ...idValues(table, madeUp)]
    : values

  const id = await throughView(session, table.home, insertRow(session, table, all))
  for (const [link, members] of links) {
    if (link.holder !== 'parent' && members.length) await changeLink(session, link, id, 'replace', members)
  }
  // Read anew, for what defaults, triggers and expressions make of the row.
  const [record, twin] = await find(session, table, [id])
  if (twin) throw storeErrors.notUnique(type, 'id')
  if (!record) throw table.home.info.intercepted ? notWritten() : notReadable(type)
  return record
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

  const { dialect } = session.setup
  const statement = session.draft()
  const cells = cellsOf(statement, home, values, fills)
  const text = dialect.insert(
    home.info,
    home.sql,
    cells.map(([column]) => column),
    [cells.map(([, sql]) => sql)],
  )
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
  const asking = session.draft()
  const each = key.map((column, index) => {
    const part = values.find((one) => one.column.name === column.name && parts[index] !== undefined)
    return part ? sqlOf(asking, part) : column.info && dialect.lastNumber(asking, column.info)
  })
  if (each.includes(undefined)) throw home.info.returning ? notWritten() : missingId(type)
  const numbers = new SelectList()
  const read = readerOf(
    key,
    key.map(({ codec }, index) => numbers.add(codec.select(`(${each[index]})`))),
  )
  const [row = {}] = await session.query(asking, `select ${numbers.sql}`)
  return read(row) as Id
}
