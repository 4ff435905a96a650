import type { Id, LinkChange } from 'jsonapi-kit'
import { isExclusive } from 'jsonapi-kit/internal'
import type { Session } from '../connection/session.js'
import type { Draft } from '../connection/setup.js'
import { whereAll } from '../contract/statement.js'
import { type Column, type End, type Link, tableAt } from '../mapping/tables.js'
import { at, inBatches, selectEnd, tagged } from '../read/keys.js'
import { SelectList } from '../read/select-list.js'
import { type Assignment, merged } from './assignments.js'
import { cellsOf, fillsFor, settings } from './fills.js'
import { type Conditions, deleteRows, draftOn, havingAt } from './link-rows.js'
import { notWritten } from './refusals.js'
import { writeTo } from './statements.js'
import { parentOf, pointingTo, resolve, type Target } from './targets.js'

// Rows that stay are never deleted and written anew, since a join table may have more columns than the store knows.

/** How the members of one type change. */
export interface Difference {
  readonly end: End
  /** An id as its record spells it. */
  idOf(given: Id): Id
  readonly leaving: readonly Id[]
  readonly arriving: ReadonlyMap<Id, Target>
}

/** A member after a change. Only one that is new has a `target`. */
export interface Member {
  readonly end: End
  readonly id: Id
  readonly target: Target | undefined
}

/** SQLite takes 32,766 parameters in a statement. */
const PARAMETERS_PER_INSERT = 20_000
const MOVES_PER_UPDATE = 200

export async function changeJoinRows(
  session: Session,
  link: Link,
  parent: Id,
  differences: readonly Difference[],
  members: readonly Member[],
  change: LinkChange,
): Promise<void> {
  const { relationship, home, near, position } = link
  const mine: Conditions = (statement) => at(statement, statement.row, near, [parent])
  for (const { end, leaving, arriving } of differences) {
    // The owner's version covers this link, so its writers must take turns with this one.
    if (relationship.owner && leaving.length) await resolve(session, tableAt(end), leaving, { lock: 'change' })
    await deleteRows(session, home, havingAt(end, leaving, mine))
    // A member that can have only one parent leaves its old one.
    if (isExclusive(relationship, end.type)) await deleteRows(session, home, havingAt(end, [...arriving.keys()]))
  }
  const arriving = members.filter(({ target }) => target)
  let places: Map<Member, number> | undefined
  if (position && relationship.ordered && change === 'replace') places = await reorder(session, link, parent, members)
  else if (position && arriving.length) places = await atTheEnd(session, link, parent, arriving)
  if (arriving.length) await insertRows(session, link, parent, arriving, places)
}

/** The position after the last of each owner's members. */
async function nextPlaces(
  session: Session,
  { home, position }: Link,
  owners: End,
  ids: readonly Id[],
): Promise<Map<Id | null, number>> {
  const places = new Map<Id | null, number>()
  for (const batch of inBatches(tableAt(owners).key, ids)) {
    const statement = session.draft()
    const list = new SelectList()
    const readOwner = selectEnd(statement, statement.row, owners, list.add)
    const { codec, sql } = position as Column
    const last = list.add(codec.select(`max(${statement.row}.${sql})`))
    const grouped = owners.columns
      .map((column) => statement.refer(statement.row, column))
      .concat(owners.tag ? statement.refer(statement.row, owners.tag.column) : [])
    const text = `select ${list.sql} from ${home.sql} as ${statement.row}${whereAll(at(statement, statement.row, owners, batch))} group by ${grouped}`
    for (const row of await session.query(statement, text)) {
      const [owner, next] = [readOwner(row), row[last] === null ? 0 : Math.floor(Number(codec.read(row[last]))) + 1]
      places.set(owner, Math.max(next, places.get(owner) ?? next))
    }
  }
  return places
}

async function atTheEnd(
  session: Session,
  link: Link,
  parent: Id,
  arriving: readonly Member[],
): Promise<Map<Member, number>> {
  if (link.relationship.ordered) {
    const first = (await nextPlaces(session, link, link.near, [parent])).get(parent) ?? 0
    return new Map(arriving.map((member, index) => [member, first + index]))
  }
  // From the inverse side, the parent goes to the end of each member's own list.
  const next = await nextPlaces(
    session,
    link,
    link.far[0] as End,
    arriving.map(({ id }) => id),
  )
  return new Map(arriving.map((member) => [member, next.get(member.id) ?? 0]))
}

/** The positions that each of a parent's members has, lowest first. */
async function readPlaces(session: Session, link: Link, parent: Id): Promise<Map<string, (number | null)[]>> {
  const position = link.position as Column
  const places = new Map<string, (number | null)[]>()
  for (const end of link.far) {
    const statement = session.draft()
    const list = new SelectList()
    const readId = selectEnd(statement, statement.row, end, list.add)
    const place = list.add(position.codec.select(statement.refer(statement.row, position)))
    const where = whereAll([
      ...at(statement, statement.row, link.near, [parent]),
      ...tagged(statement, statement.row, end),
    ])
    const order = session.setup.dialect.orderBy(statement.refer(statement.row, position), false, position.nullable)
    for (const row of await session.query(
      statement,
      `select ${list.sql} from ${link.home.sql} as ${statement.row}${where} order by ${order}`,
    )) {
      const key = `${end.type.name}/${readId(row)}`
      places.set(key, [
        ...(places.get(key) ?? []),
        row[place] === null ? null : Number(position.codec.read(row[place])),
      ])
    }
  }
  return places
}

/**
 * Puts the members that stay in their new order, and gives the positions of those that arrive. Members that are in order at
 * the start keep their positions. Positions may be unique, so the others go behind the last one first, and then close up.
 */
async function reorder(
  session: Session,
  link: Link,
  parent: Id,
  members: readonly Member[],
): Promise<Map<Member, number>> {
  const stored = await readPlaces(session, link, parent)
  const placesOf = ({ end, id }: Member) => stored.get(`${end.type.name}/${id}`) ?? []
  const rank = (member: Member) => placesOf(member)[0] ?? Infinity
  const current = members
    .filter(({ target }) => !target)
    .sort((a, b) => (rank(a) === rank(b) ? byTypeAndId(a, b) : rank(a) - rank(b)))
  if (members.every((member, index) => member === current[index])) return new Map()

  let kept = 0
  while (members[kept] === current[kept] && rank(current[kept] as Member) < Infinity) kept++
  const rest = members.slice(kept)
  const highest = (some: readonly (number | null)[]) =>
    some.reduce<number>((most, one) => Math.max(most, Math.floor(one ?? -1)), -1)
  const all = [...stored.values()].flat()
  // The rest starts where the list did, or after the rows that keep their positions.
  const others = [...stored].filter(([key]) => key.endsWith('/null')).flatMap(([, places]) => places)
  const lowest = all.reduce<number>(
    (least, one) => Math.min(least, Math.max(0, Math.ceil(one ?? 0))),
    all.length ? Infinity : 0,
  )
  const start = Math.max(lowest, highest([...members.slice(0, kept).flatMap(placesOf), ...others]) + 1)
  const shift = Math.max(highest(all) + 1 - start, rest.length)
  const places = new Map(rest.map((member, index) => [member, start + index]))

  const moving = rest.filter(({ target }) => !target)
  const mine: Conditions = (statement) => at(statement, statement.row, link.near, [parent])
  const position = link.position as Column
  for (const member of moving.filter((one) => placesOf(one).length > 1)) {
    // A pair that is there twice can have only one new position.
    const later = (statement: Draft) =>
      `${position.codec.compare(statement, statement.refer(statement.row, position), '>', rank(member))}`
    await deleteRows(
      session,
      link.home,
      havingAt(member.end, [member.id], (statement) => [...mine(statement), later(statement)]),
    )
  }
  for (const offset of moving.length ? [shift, 0] : []) {
    for (let from = 0; from < moving.length; from += MOVES_PER_UPDATE) {
      const moves = moving.slice(from, from + MOVES_PER_UPDATE)
      await move(
        session,
        link,
        mine,
        moves.map((member) => [member, Number(places.get(member)) + offset]),
      )
    }
  }
  return places
}

const byTypeAndId = (a: Member, b: Member) =>
  a.end !== b.end ? (a.end.type.name < b.end.type.name ? -1 : 1) : a.id < b.id ? -1 : 1

async function move(
  session: Session,
  link: Link,
  mine: Conditions,
  moves: readonly (readonly [Member, number])[],
): Promise<void> {
  const { home, far } = link
  const { codec, sql } = link.position as Column
  for (const end of far) {
    const own = moves.filter(([member]) => member.end === end)
    if (!own.length) continue
    const statement = draftOn(session, home)
    const cases = own.map(
      ([{ id }, place]) =>
        `when ${at(statement, statement.row, end, [id]).join(' and ')} then ${codec.write(statement, place)}`,
    )
    const where = whereAll([
      ...mine(statement),
      ...at(
        statement,
        statement.row,
        end,
        own.map(([{ id }]) => id),
      ),
    ])
    const list = [`${sql} = case ${cases.join(' ')} end`, ...settings(statement, home, [])]
    const count = await writeTo(
      session,
      home,
      statement,
      `${session.setup.dialect.update(home.info, home.sql)} set ${list.join(', ')}${where}`,
    )
    if (count < own.length && !home.info.view) throw notWritten()
  }
}

async function insertRows(
  session: Session,
  link: Link,
  parent: Id,
  members: readonly Member[],
  places: Map<Member, number> | undefined,
): Promise<void> {
  const { home, near, position, relationship } = link
  const ofParent = pointingTo(link, near, await parentOf(session, link, parent))
  const rows: Assignment[][] = []
  for (const member of members) {
    const place = position && { column: position, value: places?.get(member) ?? 0, field: relationship }
    // The two ends may share a column, such as the tenant's.
    rows.push(
      await merged(session, [
        ...ofParent,
        ...pointingTo(link, member.end, member.target as Target),
        ...(place ? [place] : []),
      ]),
    )
  }
  const size = Math.floor(PARAMETERS_PER_INSERT / ((rows[0] as Assignment[]).length + home.declared.size))
  for (let start = 0; start < rows.length; start += size) {
    const statement = session.draft()
    const cells = rows
      .slice(start, start + size)
      .map((row) => cellsOf(statement, home, row, fillsFor(home, 'onCreate', row)))
    const columns = (cells[0] ?? []).map(([column]) => column)
    const batch = cells.map((row) => row.map(([, sql]) => sql))
    const count = await writeTo(
      session,
      home,
      statement,
      session.setup.dialect.insert(home.info, home.sql, columns, batch),
    )
    if (count !== batch.length && !home.info.intercepted) throw notWritten()
  }
}
