import { type AnyRecord, type Filter, type Id, type LoadQuery, type MemberQuery, partial } from 'jsonapi-kit'
import { groupBy, isOwnId } from 'jsonapi-kit/internal'
import type { Session } from '../connection/session.js'
import type { Draft } from '../connection/setup.js'
import { type RawRow, whereAll } from '../contract/statement.js'
import { own } from '../mapping/compile-mapping.js'
import { columnsAt, type End, type Link, tableAt } from '../mapping/tables.js'
import { narrowed } from './filter.js'
import { find } from './find.js'
import { isLookup, readsOnlyIds } from './hop-plan.js'
import { linkedTo } from './joins.js'
import { comparable, inBatches, selectEnd, selectKey } from './keys.js'
import { orderBy, sortKeys, termOf, termsOf } from './order.js'
import { wholeNumber } from './read-page.js'
import type { Scale } from './scale.js'
import { SelectList } from './select-list.js'
import { select } from './selection.js'

export const ofType = <Value>(
  byType: { readonly [type: string]: Value } | undefined,
  { type }: End,
): Value | undefined => own(byType, type.name)

/** The members of one type that some parents have, and the term of their own order if that applies. */
export function membersOf(
  statement: Draft,
  link: Link,
  end: End,
  parents: readonly Id[],
  query: MemberQuery,
  fields: readonly string[] | undefined,
) {
  const { sort = [] } = query
  const filter = ofType(query.filters, end)
  const idsOnly = fields?.length === 0 && readsOnlyIds(filter) && sort.every(isOwnId)
  const members = linkedTo(statement, link, end, parents, idsOnly)
  const shared = link.holder !== 'member' && parents.length > 1
  const source = narrowed(statement, { ...members, rows: { ...members.rows, shared } }, filter)
  const position = link.relationship.ordered && !sort.length ? link.position : undefined
  return { source, leading: position ? [termOf(statement, source.alias, position, false, position.nullable)] : [] }
}

/** Reads the members of each parent. */
export async function load(
  session: Session,
  link: Link,
  parents: readonly AnyRecord[],
  query: LoadQuery = {},
  scale?: Scale,
): Promise<AnyRecord[][]> {
  if (!parents.length || query.limit === 0) return parents.map(() => [])
  const { name, target } = link.relationship
  if (link.holder === 'parent' && parents.every((parent) => holdsKey(parent[name], !target)))
    return loadByKeys(session, link, parents, query, scale)

  const ids = [...new Set(parents.map(({ id }) => id as Id))]
  let found: Found[] = []
  for (const end of link.far) found = found.concat(await loadType(session, link, end, ids, query, scale))
  // The database may spell a parent's id otherwise than a URL did.
  const groups = groupBy(found, ({ parent }) => (ids.length === 1 ? ids[0] : parent))
  return listsOf(link, parents, groups, query.limit)
}

function listsOf(link: Link, parents: readonly AnyRecord[], groups: Map<unknown, Found[]>, limit: number | undefined) {
  const { ordered, target } = link.relationship
  return parents.map(({ id }) => {
    const group = groups.get(id) ?? []
    // Each type came on its own, in order and cut to the limit.
    const merged = target ? group : group.toSorted((a, b) => (ordered ? a.place - b.place : 0)).slice(0, limit)
    const records = merged.map(({ record }) => record)
    // Two spellings of one key are two rows of a join table.
    return link.far.every(({ direct }) => direct) && link.near.direct ? records : [...new Set(records)]
  })
}

const holdsKey = (value: unknown, polymorphic: boolean): boolean =>
  typeof value === 'object' || (!polymorphic && value !== undefined && typeof value !== 'function')

/** Loads a to-one whose keys the parents already hold. */
async function loadByKeys(
  session: Session,
  link: Link,
  parents: readonly AnyRecord[],
  query: LoadQuery,
  scale: Scale | undefined,
) {
  const { target } = link.relationship
  const members: AnyRecord[][] = []
  for (const end of link.far) {
    const keys = keysIn(parents, link, end)
    const ids = [...new Set(keys)].filter((id) => id !== undefined)
    const [filter, fields] = [ofType(query.filters, end), ofType(query.fields, end)]
    const records: AnyRecord[] =
      !filter && fields?.length === 0
        ? partial(ids.map((id) => (target ? { id } : { id, type: end.type.name })))
        : await fetchMembers(session, link, end, ids, query, scale, filter)
    placeByKey(members, keys, records)
  }
  return members
}

/** The id that each parent holds, if it is of this end's type. */
function keysIn(parents: readonly AnyRecord[], { relationship }: Link, end: End): (Id | undefined)[] {
  const keys: (Id | undefined)[] = []
  for (const { [relationship.name]: value } of parents) {
    const held = value as AnyRecord | null
    if (typeof value !== 'object') keys.push(value as Id)
    else keys.push(relationship.target || held?.type === end.type.name ? (held?.id as Id | undefined) : undefined)
  }
  return keys
}

function placeByKey(members: AnyRecord[][], keys: readonly unknown[], records: readonly AnyRecord[]): void {
  const byId = new Map<unknown, AnyRecord>()
  for (const record of records) byId.set(record.id, record)
  for (let i = 0; i < keys.length; i++) {
    const record = byId.get(keys[i])
    members[i] = record ? [record] : (members[i] ?? [])
  }
}

/** Reads the members that meet a filter. Those that an earlier load has given are not read again. */
async function fetchMembers(
  session: Session,
  link: Link,
  end: End,
  ids: readonly Id[],
  query: LoadQuery,
  scale: Scale | undefined,
  filter?: Filter,
): Promise<AnyRecord[]> {
  const [table, fields, typed] = [tableAt(end), ofType(query.fields, end), !link.relationship.target]
  const known = (id: unknown) => {
    const record = ofType(query.known, end)?.get(id as Id)
    return !typed || record?.type === end.type.name ? record : undefined
  }
  const [old, fresh] = [ids.filter(known), ids.filter((id) => !known(id))]
  const meeting = filter ? (await find(session, table, old, { filter, fields: [] })).map(({ id }) => id as Id) : old
  return [
    ...meeting.map(known).filter((record) => !!record),
    ...(await find(session, table, fresh, { filter, fields }, typed, scale)),
  ]
}

interface Found {
  readonly parent: Id | null
  readonly place: number
  readonly record: AnyRecord
}

async function loadType(
  session: Session,
  link: Link,
  end: End,
  ids: readonly Id[],
  query: LoadQuery,
  scale: Scale | undefined,
): Promise<Found[]> {
  const fields = ofType(query.fields, end)
  // The columns of a member that parents share would come once for each link. So the links come first, as ids.
  const shared = (link.holder !== 'member' && ids.length > 1) || !!ofType(query.known, end)?.size
  const apart = shared && fields?.length !== 0
  const records = new Map<Id | null, AnyRecord>()
  // One type's part of a polymorphic list may yet be cut by the others', so only the limit bounds it.
  const { budget = Infinity, linkBudget = Infinity } =
    link.relationship.target || query.limit === undefined ? query : {}
  const each = link.relationship.many ? (query.limit ?? Infinity) : 1
  const share = scale?.per(Math.min(ids.length * each, budget + 1, linkBudget + 1))
  let found: Found[] = []
  for (const batch of inBatches(link.near.table?.key ?? link.near.columns, ids)) {
    const left = { ...query, budget, linkBudget: linkBudget - found.length }
    found = found.concat(await loadLinks(session, link, end, batch, left, apart ? [] : fields, records, share))
    // Past a budget the request fails, and needs no more.
    if (records.size > budget || found.length > linkBudget) return found
  }
  if (!apart) return found
  const members = await fetchMembers(session, link, end, [...records.keys()] as Id[], query, scale)
  const byId = new Map(members.map((record) => [record.id, record]))
  return found.flatMap((one) => {
    const record = byId.get(one.record.id)
    return record ? { ...one, record } : []
  })
}

/** `records` holds the members so far, so that each is made once. */
async function loadLinks(
  session: Session,
  link: Link,
  end: End,
  ids: readonly Id[],
  query: LoadQuery,
  fields: readonly string[] | undefined,
  records: Map<Id | null, AnyRecord>,
  scale: Scale | undefined,
): Promise<Found[]> {
  const { sort = [], limit } = query
  const { target, many } = link.relationship
  const statement = session.draft()
  statement.steady = !ofType(query.filters, end) && isLookup(link.home, columnsAt(link.near), ids)
  const { source, leading } = membersOf(statement, link, end, ids, query, fields)
  const columns = new SelectList()
  const readId = selectKey(statement, source.rows.alias, source.rows.key, columns.add)
  const idNames = columns.names.join(', ')
  const toRecord = select(statement, source.rows, columns.add, fields, !target, scale)
  const readParent = selectEnd(statement, source.alias, link.near, columns.add)
  const place = leading[0] && columns.add(leading[0].column.codec.select(leading[0].stored))

  const { keys, joins } = sortKeys(statement, source.rows, sort)
  const order = orderBy(statement, [...leading, ...termsOf(keys)])
  const body = `from ${source.from}${joins}${whereAll(source.conditions)}`
  const parent = comparable(statement, source.alias, link.near).join(', ')
  const text =
    limit === undefined || !many
      ? `select ${columns.sql} ${body} order by ${parent}, ${order}`
      : `select ${columns.names} from (select ${columns.sql}, row_number() over (partition by ${parent} order by ${order}) as n ${body})` +
        ` as ranked where n <= ${wholeNumber(limit)} order by n`

  const placeOf = (raw: unknown) => (raw === null ? Number.MAX_VALUE : Number(link.position?.codec.read(raw)))
  const rows = await withinBudget(session, statement, text, { names: idNames, read: readId }, query)
  return foundIn(rows, (row) => {
    const id = readId(row)
    if (id === null) return undefined
    const record = records.get(id) ?? toRecord(row)
    records.set(id, record)
    return { parent: readParent(row), place: place ? placeOf(row[place]) : 0, record }
  })
}

/** A loop over rows stands alone, or V8 would compile all of its large caller early, and several times over. */
function foundIn(rows: readonly RawRow[], read: (row: RawRow) => Found | undefined): Found[] {
  const found: Found[] = []
  for (const row of rows) {
    const one = read(row)
    if (one) found.push(one)
  }
  return found
}

/** Gives all the rows, or enough of them to show that there are more links or distinct members than the budgets allow. */
async function withinBudget(
  session: Session,
  statement: Draft,
  text: string,
  id: { readonly names: string; readonly read: (row: RawRow) => unknown },
  { budget = Infinity, linkBudget = Infinity }: LoadQuery,
): Promise<RawRow[]> {
  const upTo = (most: number) =>
    session.query(statement, most === Infinity ? text : `${text} limit ${wholeNumber(most + 1)}`)
  const rows = await upTo(Math.min(budget, linkBudget))
  if (rows.length <= budget || rows.length > linkBudget || new Set(rows.map(id.read)).size > budget) return rows
  const limit = wholeNumber(budget + 1)
  // Parents share members, so the rows were no measure. Only a request as large as the budget gets here.
  const distinct = await session.query(
    statement,
    `select distinct ${id.names} from (${text}) as members limit ${limit}`,
  )
  if (distinct.length <= budget) return upTo(linkBudget)
  const firsts = `select members.*, row_number() over (partition by ${id.names}) as nth from (${text}) as members`
  return session.query(statement, `select * from (${firsts}) as firsts where nth = 1 limit ${limit}`)
}
