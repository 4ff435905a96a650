import { type Id, storeErrors } from 'jsonapi-kit'
import { among, at } from './joins.js'
import type { Session } from './session.js'
import { Statement, whereAll } from './statement.js'
import type { Column, End, Link, Table } from './tables.js'

/** The alias of the one table in a write. */
export const ROW = 'r'

/** Makes the conditions of a statement on {@link ROW}. */
export type Conditions = (statement: Statement) => readonly string[]

export const withId =
  (end: End, ...ids: readonly Id[]): Conditions =>
  (statement) =>
    at(statement, ROW, end, ids)

/** Reads one column of the rows that meet the conditions. */
export async function readKeys(session: Session, column: Column, conditions: Conditions, ending = ''): Promise<Id[]> {
  const statement = new Statement(session.setup)
  const key = column.codec.select(statement.refer(ROW, column))
  const text = `select ${key} as id from ${column.table.sql} as ${ROW}${whereAll(conditions(statement))}${ending}`
  return (await session.query(statement, text)).map(({ id }) => column.codec.read(id) as Id)
}

export const anyLink = async (session: Session, link: Link, conditions: Conditions): Promise<boolean> =>
  (await readKeys(session, link.near.id, conditions, ' limit 1')).length > 0

/** Locks records, in the order of their ids, and gives the ids of those that exist. */
export function lockRows(session: Session, table: Table, ids: readonly Id[], lock: 'keep' | 'change' | 'links') {
  const ending = ` order by ${ROW}.${table.id.sql}${session.setup.dialect.locks[lock]}`
  return readKeys(session, table.id, (statement) => [among(statement, ROW, table.id, ids)], ending)
}

/** Checks that members exist, and keeps them until the transaction ends. The tables need no foreign keys for this. */
export async function checkTargets(session: Session, link: Link, end: End, ids: readonly Id[]): Promise<void> {
  if (!ids.length) return
  const table = session.setup.tables.byType.get(end.type.name)
  // Changing the inverse side changes the member; an exclusive member is claimed by one writer at a time.
  const lock = link.relationship.owner || isExclusive(link, end) ? 'change' : 'keep'
  const found = new Set(table ? await lockRows(session, table, ids, lock) : ids)
  const missing = ids.find((id) => !found.has(id) || end.id.codec.refusal(id))
  if (missing !== undefined) throw storeErrors.targetNotFound(link.relationship, end.type, missing)
}

/** Whether a member can have only one parent. */
export const isExclusive = ({ relationship: { owner, mirrors } }: Link, end: End): boolean =>
  (owner ? [owner] : mirrors).some((other) => !other.many && other.parent === end.type)

/** Refuses the target of a one-to-one if another parent has it. `parent` is undefined for one that is yet to be inserted. */
export async function checkFree(session: Session, link: Link, end: End, ids: readonly Id[], parent: Id | undefined) {
  if (!ids.length || link.relationship.many || !isExclusive(link, end)) return
  const elsewhere: Conditions = (statement) => [
    ...at(statement, ROW, end, ids),
    `${statement.refer(ROW, link.near.id)} is not null`,
    ...(parent === undefined ? [] : [`(${at(statement, ROW, link.near, [parent]).join(' and ')}) is not true`]),
  ]
  if (await anyLink(session, link, elsewhere)) throw storeErrors.notUnique(link.relationship.parent, link.relationship)
}

/** The columns of an end and their parameters, for an id or for none. */
export function valuesOf({ id: column, tag }: End, id: Id | undefined): [Column, unknown][] {
  const values: [Column, unknown][] = [[column, id === undefined ? null : column.codec.write(id)]]
  return tag ? [...values, [tag.column, id === undefined ? null : tag.value]] : values
}

/** Sets columns of one table in the rows that meet the conditions. */
export async function setColumns(session: Session, values: readonly [Column, unknown][], conditions: Conditions) {
  const [first] = values
  if (!first) return
  const statement = new Statement(session.setup)
  const list = values.map(([column, value]) => `${column.sql} = ${statement.bind(value)}`).join(', ')
  await session.query(statement, `update ${first[0].table.sql} as ${ROW} set ${list}${whereAll(conditions(statement))}`)
}

/** Deletes the rows that meet the conditions, from the table of a column. */
export async function deleteRows(session: Session, { table }: Column, conditions: Conditions): Promise<void> {
  const statement = new Statement(session.setup)
  await session.query(statement, `delete from ${table.sql} as ${ROW}${whereAll(conditions(statement))}`)
}
