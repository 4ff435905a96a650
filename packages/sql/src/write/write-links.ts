import { type AnyIdentifier, type Id, type LinkChange, storeErrors } from 'jsonapi-kit'
import type { Session } from '../connection/session.js'
import { type End, farEnd, type Link, namesOf, tableAt } from '../mapping/tables.js'
import { at, tagged } from '../read/keys.js'
import { changeJoinRows, type Difference, type Member } from './join-rows.js'
import { type Conditions, emptied, havingAt, readEnd, setColumns } from './link-rows.js'
import { changesId, notWritten } from './refusals.js'
import { checkFree, findTargets, parentOf, pointingTo, resolve, type Target } from './targets.js'

/** Changes a relationship that other rows hold, of a parent that exists and is locked. Only what differs is written. */
export async function changeLink(
  session: Session,
  link: Link,
  parent: Id,
  change: LinkChange,
  identifiers: readonly AnyIdentifier[],
): Promise<void> {
  for (const { type } of identifiers) farEnd(link, type)
  const differences: Difference[] = []
  for (const end of link.far) {
    const ids = new Set(identifiers.filter(({ type }) => type === end.type.name).map(({ id }) => id))
    differences.push(await differenceAt(session, link, end, parent, change, [...ids]))
  }
  if (link.holder === 'member') await changeKeys(session, link, parent, differences[0] as Difference)
  else
    await changeJoinRows(
      session,
      link,
      parent,
      differences,
      change === 'remove' ? [] : inOrder(differences, identifiers),
      change,
    )
  if (link.home.info.intercepted) for (const one of differences) await confirm(session, link, parent, one)
}

const ofParent =
  (link: Link, end: End, parent: Id): Conditions =>
  (statement) => [...at(statement, statement.row, link.near, [parent]), ...tagged(statement, statement.row, end)]

async function differenceAt(
  session: Session,
  link: Link,
  end: End,
  parent: Id,
  change: LinkChange,
  given: readonly Id[],
): Promise<Difference> {
  const { table } = end
  // Members are locked before their links are read, so that a write from their own end cannot come between.
  const found =
    change !== 'remove'
      ? await findTargets(session, link, end, given)
      : table && !table.key.every(({ codec }) => codec.strict)
        ? await resolve(session, table, given)
        : new Map<Id, Target>()
  const targets = new Map([...found.values()].map((target) => [target.id, target]))
  // Another spelling of an id names the same member.
  const idOf = (id: Id) => found.get(id)?.id ?? id
  const wanted = new Set(given.map(idOf))
  const mine = ofParent(link, end, parent)
  const among = change === 'replace' ? [mine] : havingAt(end, [...wanted], mine)
  const present = new Set(await readEnd(session, link, end, among, link.holder === 'member' ? { lock: 'change' } : {}))

  const leaving = change === 'add' ? [] : [...present].filter((id) => wanted.has(id) === (change === 'remove'))
  const added = change === 'remove' ? [] : [...wanted].filter((id) => !present.has(id))
  for (const id of added) {
    if (!targets.has(id)) throw storeErrors.targetNotFound(link.relationship, end.type, id)
    await checkFree(session, link, end, id, parent)
  }
  return { end, idOf, leaving, arriving: new Map(added.map((id) => [id, targets.get(id) as Target])) }
}

/** A member that is given twice counts once, at its first place. */
function inOrder(differences: readonly Difference[], identifiers: readonly AnyIdentifier[]): Member[] {
  const members = new Map<string, Member>()
  for (const { type, id: given } of identifiers) {
    const { end, idOf, arriving } = differences.find((one) => one.end.type.name === type) as Difference
    const id = idOf(given)
    if (!members.has(`${type}/${id}`)) members.set(`${type}/${id}`, { end, id, target: arriving.get(id) })
  }
  return [...members.values()]
}

/** The inverse of a to-one: the members' own rows change. */
async function changeKeys(
  session: Session,
  link: Link,
  parent: Id,
  { end, leaving, arriving }: Difference,
): Promise<void> {
  const { relationship, home } = link
  const expect = (count: number, wanted: number) => {
    if (count !== wanted && !home.info.intercepted) throw notWritten()
  }
  if (leaving.length) {
    if (relationship.owner?.required || !link.clearable.length) throw storeErrors.memberRequired(relationship)
    expect(await setColumns(session, home, emptied(link), havingAt(end, leaving)), leaving.length)
  }
  if (!arriving.size) return
  const ids = [...arriving.keys()]
  const all = pointingTo(link, link.near, await parentOf(session, link, parent))
  const fixed = all.filter(({ column }) => namesOf(tableAt(end).key).includes(column.name))
  const values = all.filter((one) => !fixed.includes(one))
  // The columns of the members' own key must have the parent's values already.
  const fitting: Conditions = (statement) =>
    fixed.map(({ column, value }) =>
      column.codec.among(statement, statement.refer(statement.row, column), value === null ? [] : [value]),
    )
  if (
    !values.length ||
    (fixed.length && (await readEnd(session, link, end, havingAt(end, ids, fitting))).length < ids.length)
  )
    throw changesId(relationship, end.type)
  expect(await setColumns(session, home, values, havingAt(end, ids)), ids.length)
}

/** Where a trigger or a row policy may drop a write, or make it in the statement's place, the count says nothing. */
async function confirm(
  session: Session,
  link: Link,
  parent: Id,
  { end, leaving, arriving }: Difference,
): Promise<void> {
  const touched = havingAt(end, [...leaving, ...arriving.keys()], ofParent(link, end, parent))
  const present = new Set(await readEnd(session, link, end, touched))
  if (leaving.some((id) => present.has(id)) || [...arriving.keys()].some((id) => !present.has(id))) throw notWritten()
}
