import { type AnyIdentifier, type AnyRecord, type Id, type LinkChange, storeErrors, type Value } from 'jsonapi-kit'
import { among } from './joins.js'
import { anyLink, type Conditions, deleteRows, lockRows, ROW, setColumns, valuesOf, withId } from './link-rows.js'
import { find } from './read-page.js'
import type { Session } from './session.js'
import { Statement } from './statement.js'
import type { Column, Link, Table } from './tables.js'
import { changeLink, foreignKeyValues } from './write-links.js'

// Each of these runs inside a transaction or a savepoint of its own.

type Values = [Column, unknown][]

/** A field may be called `constructor`. */
const given = (input: AnyRecord, name: string) => (typeof input[name] === 'function' ? undefined : input[name])

function parameter({ codec, kind, nullable, subject }: Column, value: unknown): unknown {
  // A JSON column that admits no NULL still holds JSON's null.
  if (value === null && (nullable || kind !== 'json')) return null
  const reason = codec.refusal(value as Value)
  if (reason) throw storeErrors.unstorable(subject.field, reason)
  return codec.write(value as Value)
}

/** Splits an input into the values of the record's own row, and the relationships that other rows hold. */
async function split(session: Session, table: Table, input: AnyRecord, id: Id | undefined) {
  const values: Values = []
  const others: [Link, AnyIdentifier[]][] = []
  for (const [name, column] of table.columns) {
    const value = given(input, name)
    if (value !== undefined && !column.expression) values.push([column, parameter(column, value)])
  }
  for (const relationship of table.type.relationships) {
    const value = given(input, relationship.name) as AnyIdentifier[] | AnyIdentifier | null | undefined
    const link = session.setup.tables.links.get(relationship)
    if (!link) continue
    // The database may have a default for a to-one that clients cannot set.
    const missing = id === undefined && relationship.required && !link.far[0]?.id.hasDefault
    if (value === undefined && !missing) continue
    const members = value ? [value].flat() : []
    if (link.holder === 'parent') values.push(...(await foreignKeyValues(session, link, id, members)))
    else others.push([link, members])
  }
  // An attribute and a to-one may share a column. The to-one has been checked, so it wins.
  return { values: [...new Map(values.map((one) => [one[0].name, one])).values()], others }
}

export async function create(session: Session, table: Table, input: AnyRecord): Promise<AnyRecord> {
  const key = table.id
  const generated = key.kind === 'text' && !key.hasDefault ? crypto.randomUUID() : undefined
  // A key that cannot hold a UUID is an integer, which the database assigns.
  const chosen = input.id ?? (generated && !key.codec.refusal(generated) ? generated : undefined)
  const own: Values = chosen === undefined ? [] : [[key, parameter(key, chosen)]]
  const { values, others } = await split(session, table, input, undefined)
  const all = [...values, ...(values.some(([column]) => column.name === key.name) ? [] : own)]

  const statement = new Statement(session.setup)
  const columns = all.map(([column]) => column.sql).join(', ')
  const row = all.length ? `(${columns}) values (${all.map(([, value]) => statement.bind(value))})` : 'default values'
  const returning = `returning ${key.codec.select(key.sql)} as id`
  const [inserted] = await session.query(statement, `insert into ${table.name.sql} ${row} ${returning}`)
  if (inserted?.id == null) throw new TypeError(`${key.where}: the database gave the new row no id.`)
  const id = key.codec.read(inserted.id) as Id

  for (const [link, members] of others) if (members.length) await changeLink(session, link, id, 'replace', members)
  // Read anew, for what defaults, triggers and expressions make of the row.
  const [record] = await find(session, table, [id])
  if (record) return record
  throw new TypeError(`${key.where}: the new row cannot be read back by its id, ${id}.`)
}

export async function update(session: Session, table: Table, id: Id, input: AnyRecord): Promise<AnyRecord | undefined> {
  if (!(await lockRows(session, table, [id], 'change')).length) return undefined
  const { values, others } = await split(session, table, input, id)
  await setColumns(session, values, withId(table, id))
  for (const [link, members] of others) await changeLink(session, link, id, 'replace', members)
  return (await find(session, table, [id]))[0]
}

export async function link(
  session: Session,
  table: Table,
  id: Id,
  name: string,
  change: LinkChange,
  members: readonly AnyIdentifier[],
): Promise<boolean> {
  const found = session.setup.tables.link(table, name)
  if (!(await lockRows(session, table, [id], 'change')).length) return false
  await changeLink(session, found, id, change, members)
  return true
}

/** Clears the links itself, so that the result does not depend on foreign keys, which polymorphic links cannot have. */
export async function remove(session: Session, table: Table, id: Id): Promise<boolean> {
  if (!(await lockRows(session, table, [id], 'links')).length) return false
  const owners = [...session.setup.tables.links.values()].filter(({ relationship }) => !relationship.owner)
  for (const link of owners) {
    const { holder, near, far, relationship } = link
    if (holder === 'join' && near.type === table.type) await deleteRows(session, near.id, withId(near, id))
    const end = far.find(({ type }) => type === table.type)
    if (!end) continue
    const pointing = withId(end, id)
    // A row that points to itself goes with it.
    const others: Conditions = (statement) => [
      ...pointing(statement),
      ...(near.type === table.type ? [`not (${among(statement, ROW, near.id, [id])})`] : []),
    ]
    if (holder === 'join') await deleteRows(session, end.id, pointing)
    else if (!relationship.required && end.id.nullable) await setColumns(session, valuesOf(end, undefined), others)
    else if (await anyLink(session, link, others)) throw storeErrors.stillReferenced(table.type, id)
  }
  try {
    await deleteRows(session, table.id, withId(table, id))
  } catch (error) {
    // A table that the schema does not know may need the row too.
    const needed = error instanceof Error && session.setup.dialect.fault(error)?.kind === 'foreignKey'
    throw needed ? storeErrors.stillReferenced(table.type, id) : error
  }
  return true
}
