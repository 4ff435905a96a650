import {
  type AnyRecord,
  applyQuery,
  type Id,
  type LoadQuery,
  type MemberQuery,
  type Page,
  type PageOf,
  partial,
} from 'jsonapi-kit'
import type { RawRow } from './dialect.js'
import { narrowed, readsOnlyIds } from './filter.js'
import { at, linked } from './joins.js'
import { isOwnId, type Key, orderBy, sortKeys } from './order.js'
import { find, readPage } from './read-page.js'
import { select } from './selection.js'
import type { Session } from './session.js'
import { Statement, whereAll } from './statement.js'
import type { End, Link } from './tables.js'

/** A type may be called `constructor`. */
const ofType = <Value>(byType: { readonly [type: string]: Value } | undefined, { type }: End): Value | undefined =>
  byType && Object.hasOwn(byType, type.name) ? byType[type.name] : undefined

/** The members of one type that some parents have, and the key of their own order if that applies. */
function membersOf(statement: Statement, link: Link, end: End, parents: readonly Id[], query: MemberQuery) {
  const { sort = [] } = query
  const filter = ofType(query.filters, end)
  const fields = ofType(query.fields, end)
  const idsOnly = fields?.length === 0 && readsOnlyIds(filter) && sort.every(isOwnId)
  const { alias, rows, from, conditions } = linked(statement, link, end, idsOnly)
  const ofParents = [...at(statement, alias, link.near, parents), ...conditions]
  const source = narrowed(statement, { rows, from, conditions: ofParents }, filter)
  const position = link.relationship.ordered && !sort.length ? link.position : undefined
  const leading: Key[] = position
    ? [{ ...position, sql: statement.refer(alias, position), descending: false, joined: false }]
    : []
  return { source, fields, leading, parent: statement.refer(alias, link.near.id) }
}

export async function related(
  session: Session,
  link: Link,
  id: Id,
  query: MemberQuery & { readonly page?: Page | undefined } = {},
): Promise<PageOf<AnyRecord>> {
  const { sort, page } = query
  const { target, ordered } = link.relationship
  if (!target || (ordered && !sort?.length && page?.style === 'cursor')) return pageInMemory(session, link, id, query)
  const statement = new Statement(session.setup)
  const { source, fields, leading } = membersOf(statement, link, link.far[0] as End, [id], query)
  return readPage(session, statement, source, { sort, page, fields }, leading)
}

/** Where no column orders the members, or a cursor names only a member, the page is cut from all of their ids. */
async function pageInMemory(session: Session, link: Link, id: Id, query: MemberQuery & { page?: Page | undefined }) {
  const types = link.far.map(({ type }) => type.name)
  const bare = { filters: query.filters, fields: Object.fromEntries(types.map((type) => [type, []])) }
  const [members = []] = await load(session, link, [{ id }], bare)
  const page = applyQuery(session.setup.schema, types, members, { page: query.page })

  const typed = types.length > 1
  const keyOf = (record: AnyRecord) => `${record.type}/${record.id}`
  const whole = new Map<string, AnyRecord>()
  for (const end of link.far) {
    const ids = page.records.filter(({ type }) => !typed || type === end.type.name).map((record) => record.id as Id)
    const wanted = { filter: ofType(query.filters, end), fields: ofType(query.fields, end) }
    for (const record of await find(session, session.setup.tables.table(end.type.name), ids, wanted, typed))
      whole.set(keyOf(record), record)
  }
  const { positionOf } = page
  const memberOf = (record: AnyRecord) => page.records.find((one) => keyOf(one) === keyOf(record)) as AnyRecord
  return {
    ...page,
    records: page.records.flatMap((member) => whole.get(keyOf(member)) ?? []) as AnyRecord[],
    positionOf: positionOf && ((record: AnyRecord) => positionOf(memberOf(record))),
  }
}

export async function load(
  session: Session,
  link: Link,
  parents: readonly AnyRecord[],
  query: LoadQuery = {},
): Promise<AnyRecord[][]> {
  if (!parents.length || query.limit === 0) return parents.map(() => [])
  const { name, ordered, target } = link.relationship
  if (link.holder === 'parent' && parents.every((parent) => holdsKey(parent[name], !target)))
    return loadByKeys(session, link, parents, query)

  const groups = new Map<Id, Found[]>(parents.map(({ id }) => [id as Id, []]))
  const ids = [...groups.keys()]
  for (const end of link.far) {
    for (const found of await loadType(session, link, end, ids, query)) groups.get(found.parent)?.push(found)
  }
  return parents.map(({ id }) => {
    const group = groups.get(id as Id) as Found[]
    // Each type came on its own, in order and cut to the limit.
    const merged = target ? group : group.toSorted((a, b) => (ordered ? a.place - b.place : 0)).slice(0, query.limit)
    return merged.map(({ record }) => record)
  })
}

const holdsKey = (value: unknown, polymorphic: boolean): boolean =>
  typeof value === 'object' || (!polymorphic && value !== undefined && typeof value !== 'function')

/** Loads a to-one whose keys the parents already hold. */
async function loadByKeys(session: Session, link: Link, parents: readonly AnyRecord[], query: LoadQuery) {
  const { name, target } = link.relationship
  const members = parents.map((): AnyRecord[] => [])
  for (const end of link.far) {
    const keys = parents.map(({ [name]: value }) => {
      if (typeof value !== 'object') return value as Id
      const { type, id } = (value ?? {}) as AnyRecord
      return target || type === end.type.name ? (id as Id | undefined) : undefined
    })
    const ids = [...new Set(keys)].filter((id) => id !== undefined)
    const [filter, fields] = [ofType(query.filters, end), ofType(query.fields, end)]
    const records: AnyRecord[] =
      !filter && fields?.length === 0
        ? partial(ids.map((id) => (target ? { id } : { id, type: end.type.name })))
        : await find(session, session.setup.tables.table(end.type.name), ids, { filter, fields }, !target)
    const byId = new Map(records.map((record) => [record.id, record]))
    for (const [index, key] of keys.entries()) {
      const record = byId.get(key)
      if (record) members[index] = [record]
    }
  }
  return members
}

interface Found {
  readonly parent: Id
  readonly place: number
  readonly record: AnyRecord
}

async function loadType(
  session: Session,
  link: Link,
  end: End,
  ids: readonly Id[],
  query: LoadQuery,
): Promise<Found[]> {
  const { sort = [], limit } = query
  const { target, many } = link.relationship
  const statement = new Statement(session.setup)
  const { source, fields, leading, parent } = membersOf(statement, link, end, ids, query)
  const { codec } = link.near.id
  const extras = [codec.select(parent), ...leading.map(({ sql }) => sql)]
  const selection = select(statement, source.rows, fields, !target, extras)
  const [parentKey = '', placeKey] = selection.extras
  const { keys, joins } = sortKeys(statement, source.rows, sort)
  const order = orderBy([...leading, ...keys])
  const body = `from ${source.from}${joins}${whereAll(source.conditions)}`
  const text =
    limit === undefined || !many
      ? `select ${selection.sql} ${body} order by ${parent}, ${order}`
      : `select * from (select ${selection.sql}, row_number() over (partition by ${parent} order by ${order}) as n ${body})` +
        ` as ranked where n <= ${statement.bind(limit)} order by n`

  // One type's part of a polymorphic list may yet be cut by the others', so only the limit bounds it.
  const budget = target || limit === undefined ? query.budget : undefined
  const rows = await withinBudget(session, statement, text, budget)
  const records = new Map<unknown, AnyRecord>()
  return rows.map((row) => {
    let record = records.get(row.c0)
    if (!record) {
      record = selection.record(row)
      records.set(row.c0, record)
    }
    return { parent: codec.read(row[parentKey]) as Id, place: placeKey ? Number(row[placeKey]) : 0, record }
  })
}

/** Gives all the rows, or enough of them to show that there are more distinct members than the budget. */
async function withinBudget(
  session: Session,
  statement: Statement,
  text: string,
  budget = Infinity,
): Promise<RawRow[]> {
  if (budget === Infinity) return session.query(statement, text)
  const limit = statement.bind(budget + 1)
  const rows = await session.query(statement, `${text} limit ${limit}`)
  if (rows.length <= budget || new Set(rows.map(({ c0 }) => c0)).size > budget) return rows
  // Parents share members, so the rows were no measure. Only a request as large as the budget gets here.
  const distinct = await session.query(statement, `select distinct c0 from (${text}) as members limit ${limit}`)
  if (distinct.length <= budget) return session.query(statement, text)
  const firsts = `select *, row_number() over (partition by c0) as nth from (${text}) as members`
  return session.query(statement, `select * from (${firsts}) as firsts where nth = 1 limit ${limit}`)
}
