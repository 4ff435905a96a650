import { type AnyIdentifier, type Id, type LinkChange, storeErrors } from 'jsonapi-kit'
import { among, at, tagged } from './joins.js'
import {
  anyLink,
  type Conditions,
  checkFree,
  checkTargets,
  deleteRows,
  isExclusive,
  lockRows,
  ROW,
  readKeys,
  setColumns,
  valuesOf,
} from './link-rows.js'
import { load } from './read-members.js'
import type { Session } from './session.js'
import { Statement, whereAll } from './statement.js'
import { type Column, type End, farEnd, type Link } from './tables.js'

/** A join row has at most four parameters, and a statement on SQLite 32,766. */
const ROWS_PER_INSERT = 5000

interface Member {
  readonly end: End
  readonly id: Id
}

const keyOf = ({ end, id }: Member) => `${end.type.name}/${id}`

const idsAt = (members: readonly Member[], end: End) => members.filter((one) => one.end === end).map(({ id }) => id)

/** A member that is given twice counts once, at its first place. */
function distinct(link: Link, identifiers: readonly AnyIdentifier[]): Member[] {
  const members = identifiers.map(({ type, id }) => ({ end: farEnd(link, type), id }))
  return [...new Map(members.map((member) => [keyOf(member), member])).values()]
}

async function checkMembers(session: Session, link: Link, members: readonly Member[], parent: Id | undefined) {
  for (const end of link.far) {
    await checkTargets(session, link, end, idsAt(members, end))
    await checkFree(session, link, end, idsAt(members, end), parent)
  }
}

/** Checks the target of a to-one that is held in the parent's row, and gives the values of its columns. */
export async function foreignKeyValues(
  session: Session,
  link: Link,
  parent: Id | undefined,
  identifiers: readonly AnyIdentifier[],
): Promise<[Column, unknown][]> {
  const members = distinct(link, identifiers)
  const [member] = members
  if (!member && link.relationship.required) throw storeErrors.required(link.relationship)
  await checkMembers(session, link, members, parent)
  return valuesOf(member?.end ?? (link.far[0] as End), member?.id)
}

/** Changes a relationship of a parent that exists and is locked. */
export async function changeLink(
  session: Session,
  link: Link,
  parent: Id,
  change: LinkChange,
  identifiers: readonly AnyIdentifier[],
): Promise<void> {
  const { relationship, holder, near } = link
  if (!relationship.many && (change !== 'replace' || identifiers.length > 1))
    throw new TypeError(`${near.type.name}.${relationship.name} is a to-one. Replace it with one member or none.`)
  if (holder === 'parent') {
    const values = await foreignKeyValues(session, link, parent, identifiers)
    return setColumns(session, values, (statement) => at(statement, ROW, near, [parent]))
  }
  const members = distinct(link, identifiers)
  if (change !== 'remove') await checkMembers(session, link, members, parent)
  return (holder === 'member' ? changeKeys : changeJoinRows)(session, link, parent, change, members)
}

/** The parent's rows that a `remove` or a `replace` takes away. */
const leaving =
  (link: Link, parent: Id, change: LinkChange, end: End, ids: readonly Id[]): Conditions =>
  (statement) => {
    const listed = among(statement, ROW, end.id, ids)
    const ofParent = [...at(statement, ROW, link.near, [parent]), ...tagged(statement, ROW, end)]
    return [...ofParent, change === 'remove' ? listed : `not (${listed})`]
  }

/** The inverse of a to-one: the members' own rows change. */
async function changeKeys(session: Session, link: Link, parent: Id, change: LinkChange, members: readonly Member[]) {
  const end = link.far[0] as End
  const ids = idsAt(members, end)
  if (change !== 'add') {
    const conditions = leaving(link, parent, change, end, ids)
    if (!link.relationship.owner?.required) await setColumns(session, valuesOf(link.near, undefined), conditions)
    else if (await anyLink(session, link, conditions)) throw storeErrors.memberRequired(link.relationship)
  }
  if (change !== 'remove' && ids.length)
    await setColumns(session, valuesOf(link.near, parent), (statement) => at(statement, ROW, end, ids))
}

/** Rows that stay are left alone, since a join table may have more columns than the store knows. */
async function changeJoinRows(session: Session, link: Link, parent: Id, change: LinkChange, members: Member[]) {
  const { relationship, near } = link
  if (relationship.ordered && change === 'replace') return reorder(session, link, parent, members)
  const present = new Set<string>()
  for (const end of link.far) {
    const ids = idsAt(members, end)
    if (change !== 'add') {
      const conditions = leaving(link, parent, change, end, ids)
      // The owner's version covers this link, so its writers must take turns with this one.
      const owners = relationship.owner ? await readKeys(session, end.id, conditions) : []
      if (owners.length) await lockRows(session, session.setup.tables.table(end.type.name), owners, 'change')
      await deleteRows(session, end.id, conditions)
    }
    if (change === 'remove' || !ids.length) continue
    const given: Conditions = (statement) => [...at(statement, ROW, near, [parent]), ...at(statement, ROW, end, ids)]
    for (const id of await readKeys(session, end.id, given)) present.add(keyOf({ end, id }))
  }
  const added = change === 'remove' ? [] : members.filter((member) => !present.has(keyOf(member)))
  await insertJoinRows(session, link, parent, added)
}

/** Keeps the members that are already in place at the start, and writes the rest anew: positions may be unique. */
async function reorder(session: Session, link: Link, parent: Id, members: readonly Member[]): Promise<void> {
  const fields = Object.fromEntries(link.far.map(({ type }) => [type.name, []]))
  const [records = []] = await load(session, link, [{ id: parent }], { fields })
  const sole = link.relationship.target?.name
  const current = records.map(({ type, id }) => `${sole ?? type}/${id}`)
  const firstChange = members.findIndex((member, index) => keyOf(member) !== current[index])
  const kept = firstChange < 0 ? members : members.slice(0, firstChange)
  for (const end of link.far) await deleteRows(session, end.id, leaving(link, parent, 'replace', end, idsAt(kept, end)))
  await insertJoinRows(session, link, parent, members.slice(kept.length))
}

async function insertJoinRows(session: Session, link: Link, parent: Id, members: readonly Member[]): Promise<void> {
  const { table, near, position, relationship } = link
  for (const end of link.far) {
    // A member that can have only one parent leaves its old one.
    const ids = isExclusive(link, end) ? idsAt(members, end) : []
    if (ids.length) await deleteRows(session, end.id, (statement) => at(statement, ROW, end, ids))
  }
  const nextPlace = (statement: Statement, owner: End, id: Id) =>
    `select coalesce(max(${ROW}.${position?.sql}), -1) + 1 as place from ${table.sql} as ${ROW}` +
    whereAll(at(statement, ROW, owner, [id]))

  let place = 0
  if (relationship.ordered && members.length) {
    const statement = new Statement(session.setup)
    place = Number((await session.query(statement, nextPlace(statement, near, parent)))[0]?.place)
  }
  for (let start = 0; start < members.length; start += ROWS_PER_INSERT) {
    const statement = new Statement(session.setup)
    const rows = members.slice(start, start + ROWS_PER_INSERT).map(({ end, id }) => {
      const row = [...valuesOf(near, parent), ...valuesOf(end, id)].map(([, value]) => statement.bind(value))
      // From the inverse side, the parent goes to the end of each member's own list.
      if (position) row.push(relationship.ordered ? statement.bind(place++) : `(${nextPlace(statement, end, id)})`)
      return `(${row.join(', ')})`
    })
    const columns = [near, link.far[0] as End].flatMap((end) => valuesOf(end, undefined).map(([column]) => column.sql))
    if (position) columns.push(position.sql)
    await session.query(statement, `insert into ${table.sql} (${columns.join(', ')}) values ${rows.join(', ')}`)
  }
}
