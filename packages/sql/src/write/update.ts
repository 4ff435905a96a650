import type { AnyIdentifier, AnyRecord, Attribute, Id, LinkChange, Value } from 'jsonapi-kit'
import { canonical, checkLinkChange, fieldOf } from 'jsonapi-kit/internal'
import type { Session } from '../connection/session.js'
import { type Link, namesOf, type Table } from '../mapping/tables.js'
import { find, readByIds, type Selector } from '../read/find.js'
import { among } from '../read/keys.js'
import { select } from '../read/selection.js'
import { type Assignment, checked, merged } from './assignments.js'
import { DirectUpdate, returningAfter } from './direct-update.js'
import { settings } from './fills.js'
import { fingerprint } from './fingerprint.js'
import { foreignKeyValues, linksIn } from './input.js'
import { type Conditions, draftOn, setColumns } from './link-rows.js'
import { ambiguousId, changesId, notReadable, notWritten } from './refusals.js'
import { throughView } from './views.js'
import { changeLink } from './write-links.js'

/** A row as it is before a write. */
interface Current {
  readonly record: AnyRecord
  /** What each attribute's codec selected. */
  readonly stored: ReadonlyMap<string, unknown>
}

/** Locks a row, and reads the fields that a write gives. */
async function lockCurrent(
  session: Session,
  table: Table,
  id: Id,
  fields: readonly string[],
): Promise<Current | undefined> {
  const selector: Selector<Current> = (statement, rows, add) => {
    const toRecord = select(statement, rows, add, fields)
    const names = [...table.columns]
      .filter(([name]) => fields.includes(name))
      .map(([name, column]) => [name, add(column.codec.select(statement.refer(rows.alias, column)))] as const)
    return (row) => ({ record: toRecord(row), stored: new Map(names.map(([name, key]) => [name, row[key]])) })
  }
  const [current, twin] = await readByIds(session, table, [id], selector, { lock: 'change' })
  if (twin) throw ambiguousId(table.type, id)
  return current
}

/**
 * Whether a value is the one that a read gives. That may show less than is stored, such as a date's microseconds, so it
 * must not be written back. An `encode` may hide even more, and so has no say.
 */
export const isAsRead = (attribute: Attribute, value: unknown, read: unknown): boolean =>
  value === read ||
  canonical({ ...attribute, encode: undefined }, value) === canonical({ ...attribute, encode: undefined }, read)

export function isLinkedTo(
  { relationship: { name, target, targets } }: Link,
  record: AnyRecord,
  member: AnyIdentifier | undefined,
): boolean {
  const held = record[name] as AnyIdentifier | Id | null
  if (held === null || !member) return held === null && !member
  const { type, id } = typeof held === 'object' ? held : { type: target?.name, id: held }
  if (type !== member.type) return false
  // A UUID that is stored in capitals comes back from the client in lower case.
  const isUuid = targets.some((one) => one.name === type && one.id.kind === 'uuid')
  return id === member.id || (isUuid && `${id}`.toLowerCase() === member.id)
}

/** Changes a record, all or nothing. */
export async function update(session: Session, table: Table, id: Id, input: AnyRecord): Promise<AnyRecord | undefined> {
  const direct = DirectUpdate.of(session, table, id, input)
  if (!direct?.canRunAlone(session))
    return session.write(async (inner) => (await direct?.run(inner)) ?? compareAndUpdate(inner, table, id, input))
  const changed = await direct.run(session)
  if (changed) return changed
  // Mostly there is no such row, or nothing to change, and neither needs a lock.
  const [record] = await find(session, table, [id])
  if (!record || hasAll(session, table, record, input)) return record
  return session.write((inner) => compareAndUpdate(inner, table, id, input))
}

/** Whether a record has all that an input of attributes and to-ones gives. */
function hasAll(session: Session, table: Table, record: AnyRecord, input: AnyRecord): boolean {
  const has = (attribute: Attribute, value = fieldOf(input, attribute.name)) =>
    value === undefined || (!attribute.writeOnly && isAsRead(attribute, value, fieldOf(record, attribute.name)))
  return (
    table.readable.every(({ attribute }) => has(attribute)) &&
    linksIn(session, table, input).every(([link, [member]]) => isLinkedTo(link, record, member))
  )
}

async function compareAndUpdate(session: Session, table: Table, id: Id, input: AnyRecord) {
  const written = await write(session, table, id, input, linksIn(session, table, input))
  if (!written) return undefined
  const record = written.record ?? (await find(session, table, [written.id]))[0]
  if (record) return record
  throw notReadable(table.type)
}

/** Changes one relationship. It runs in a transaction or a savepoint of its own. */
export async function link(
  session: Session,
  table: Table,
  id: Id,
  name: string,
  change: LinkChange,
  members: readonly AnyIdentifier[],
): Promise<boolean> {
  const found = session.setup.tables.link(table, name)
  checkLinkChange(found.relationship, change, members.length)
  return (await write(session, table, id, {}, [[found, members]], change)) !== undefined
}

/** Writes what differs from the stored row. Gives the id as the row spells it, and the record if the update gave it back. */
async function write(
  session: Session,
  table: Table,
  given: Id,
  input: AnyRecord,
  links: readonly (readonly [Link, readonly AnyIdentifier[]])[],
  change: LinkChange = 'replace',
): Promise<{ readonly id: Id; readonly record: AnyRecord | undefined } | undefined> {
  const attributes = [...table.columns].filter(
    ([name, { expression }]) => !expression && fieldOf(input, name) !== undefined,
  )
  const comparable = table.readable.filter(
    ({ attribute }) => !attribute.writeOnly && attributes.some(([name]) => name === attribute.name),
  )
  const toOnes = links.filter(([{ holder }]) => holder === 'parent')
  const fields = [
    ...comparable.map(({ attribute }) => attribute.name),
    ...toOnes.map(([{ relationship }]) => relationship.name),
  ]
  const current = await lockCurrent(session, table, given, fields)
  if (!current) return undefined
  const { record, stored } = current
  const id = record.id as Id

  const values: Assignment[] = []
  for (const [name, column] of attributes) {
    const [value, field] = [input[name] as Value | null, column.subject.field as Attribute]
    if (!stored.has(name) || !isAsRead(field, value, fieldOf(record, name)))
      values.push({ column, value, field, stored: stored.get(name) })
  }
  for (const [link, [member]] of toOnes) {
    if (!isLinkedTo(link, record, member)) values.push(...(await foreignKeyValues(session, link, id, member)))
  }
  const changed = await changeRow(session, table, id, values)
  for (const [link, members] of links)
    if (link.holder !== 'parent') await changeLink(session, link, id, change, members)
  // A link that other rows hold may be one to the record itself.
  return { id, record: toOnes.length === links.length ? changed : undefined }
}

/** Gives the record, if the update can give it back. */
async function changeRow(session: Session, table: Table, id: Id, given: readonly Assignment[]) {
  const { home, key, type } = table
  const itself: Conditions = (statement) => [among(statement, statement.row, key, [id])]
  const inKey = ({ column }: Assignment) => namesOf(key).includes(column.name)
  // A value for a column of the key, such as the tenant in a longer foreign key, must be the one that it has.
  for (const { column, value, field } of given.filter(inKey)) {
    const statement = session.draft()
    const same =
      value === null ? 'false' : column.codec.among(statement, statement.refer(statement.row, column), [value])
    const text = `select 1 as same from ${home.sql} as ${statement.row} where ${itself(statement)} and ${same}`
    if (!(await session.query(statement, text)).length) throw changesId(field, type)
  }
  const values = await merged(session, given.filter((one) => !inKey(one)).map(checked))
  if (!values.length) return undefined

  const returning = returningAfter(session, table, values)
  if (returning) {
    const statement = draftOn(session, home)
    const head = `${session.setup.dialect.update(home.info, home.sql)} set ${settings(statement, home, values).join(', ')}`
    const [row] = await session.query(statement, `${head} where ${itself(statement)}${returning.sql}`)
    if (!row) throw notWritten()
    return returning.read(row)
  }
  const before = home.info.intercepted ? await fingerprint(session, table, [id]) : undefined
  const count = await throughView(session, home, setColumns(session, home, values, [itself]))
  if (count > 1 && !home.info.intercepted) throw ambiguousId(type, id)
  if (session.setup.dialect.countsOnlyChanged) return undefined
  // A trigger that does the work in the statement's place leaves a count of 0, as does one that drops it.
  if (!count && before?.get(id) === (before && (await fingerprint(session, table, [id])).get(id))) throw notWritten()
  return undefined
}
