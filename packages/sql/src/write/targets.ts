import { type Id, storeErrors, type Value } from 'jsonapi-kit'
import { isExclusive } from 'jsonapi-kit/internal'
import type { Session } from '../connection/session.js'
import type { Lock } from '../contract/dialect.js'
import { type Column, type End, type Link, partsOf, type Table } from '../mapping/tables.js'
import { readByIds, type Selector } from '../read/find.js'
import { selectKey } from '../read/keys.js'
import type { Assignment } from './assignments.js'
import { havingAt, readEnd } from './link-rows.js'
import { ambiguousId, unlinkable } from './refusals.js'

/** A record that a link may point to. */
export interface Target {
  /** As the record itself spells it. */
  readonly id: Id
  /** What it has in the columns that were asked for. */
  readonly values: readonly (Value | null)[]
}

/** Finds the record of each id, as the database compares them. */
export async function resolve(
  session: Session,
  table: Table,
  ids: readonly Id[],
  { columns = [], lock }: { columns?: readonly Column[]; lock?: Lock | undefined } = {},
): Promise<Map<Id, Target>> {
  const selector: Selector<Target> = (statement, { alias, key }, add) => {
    const readId = selectKey(statement, alias, key, add)
    const names = columns.map((column) => add(column.codec.select(statement.refer(alias, column))))
    return (row) => ({
      id: readId(row) as Id,
      values: names.map((name, index) =>
        row[name] === null ? null : (columns[index]?.codec.read(row[name]) as Value),
      ),
    })
  }
  const rows = await readByIds(session, table, ids, selector, { lock })
  const found = new Map<Id, Target>()
  for (const row of rows) {
    if (lock && lock !== 'keep' && (found.has(row.id) || (ids.length === 1 && found.size)))
      throw ambiguousId(table.type, row.id)
    found.set(row.id, row)
  }
  if (ids.length === 1 && rows[0]) return new Map([[ids[0] as Id, rows[0]]])
  if (!rows.length || table.key.every(({ codec }) => codec.strict)) return found
  // The others may be more spellings of ids that were found. Halving tells which, in few statements.
  const lists = [ids.filter((id) => !found.has(id))]
  for (const list of lists) {
    const [row] = list.length ? await readByIds(session, table, list, selector) : []
    if (row && list.length === 1) found.set(list[0] as Id, row)
    else if (row) lists.push(list.slice(0, list.length >> 1), list.slice(list.length >> 1))
  }
  return found
}

/** The lock that linking to a member takes on it. */
export function lockFor({ relationship, holder }: Link, end: End): Lock | undefined {
  // Changing the inverse side changes the member; an exclusive member is claimed by one writer at a time.
  if (holder === 'member' || relationship.owner || isExclusive(relationship, end.type)) return 'change'
  // A foreign key keeps its target itself, and needs no right to update it.
  return end.foreignKey?.enforced ? undefined : 'keep'
}

/** Finds members, and keeps them until the transaction ends. The tables need no foreign keys for this. */
export async function findTargets(
  session: Session,
  link: Link,
  end: End,
  ids: readonly Id[],
): Promise<Map<Id, Target>> {
  if (!end.table) return new Map(ids.map((id) => [id, { id, values: [] }]))
  return resolve(session, end.table, ids, { columns: end.byId ? [] : end.references, lock: lockFor(link, end) })
}

/** The parent of a link, with the values that its near end points to. */
export async function parentOf(session: Session, { near }: Link, id: Id): Promise<Target> {
  if (near.byId || !near.table) return { id, values: [] }
  return (await resolve(session, near.table, [id], { columns: near.references })).get(id) as Target
}

/** What the columns of an end hold to point to a record. */
export function pointingTo({ relationship: field }: Link, end: End, { id, values: held }: Target): Assignment[] {
  const parts = end.byId ? partsOf(end.columns, id) : held
  if (parts?.includes(null)) throw unlinkable(field, end.type, id)
  const values = end.columns.map((column, index) => ({ column, value: parts?.[index] as Value, field }))
  const reason = parts && values.map(({ column, value }) => column.codec.refusal(value)).find(Boolean)
  // A record of the store's own has been found by now, so it is the link's column that is too narrow.
  if (reason && end.table) throw storeErrors.unstorable(field, reason)
  if (!parts || reason) throw storeErrors.targetNotFound(field, end.type, id)
  return end.tag ? [...values, { column: end.tag.column, value: end.tag.value, field }] : values
}

/** Refuses the target of a one-to-one if another parent has it. `parent` is undefined for one that is yet to be inserted. */
export async function checkFree(session: Session, link: Link, end: End, id: Id, parent: Id | undefined): Promise<void> {
  const { relationship } = link
  if (relationship.many || !isExclusive(relationship, end.type)) return
  const holders = await readEnd(session, link, link.near, havingAt(end, [id]))
  if (holders.some((one) => one !== parent)) throw storeErrors.notUnique(relationship.parent, relationship)
}
