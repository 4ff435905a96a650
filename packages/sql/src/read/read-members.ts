import { type AnyRecord, applyQuery, type Id, type MemberQuery, type Page, type PageOf } from 'jsonapi-kit'
import type { Session } from '../connection/session.js'
import { type End, type Link, tableAt } from '../mapping/tables.js'
import { find } from './find.js'
import { load, membersOf, ofType } from './load-members.js'
import { readPage } from './read-page.js'
import type { Scale } from './scale.js'

/** Reads one page of the members of one parent. */
export async function related(
  session: Session,
  link: Link,
  id: Id,
  query: MemberQuery & { readonly page?: Page | undefined } = {},
  scale?: Scale,
): Promise<PageOf<AnyRecord>> {
  const { sort, page } = query
  const { target, ordered } = link.relationship
  if (!target || (ordered && !sort?.length && page?.style === 'cursor'))
    return pageInMemory(session, link, id, query, scale)
  const statement = session.draft()
  const end = link.far[0] as End
  const fields = ofType(query.fields, end)
  const { source, leading } = membersOf(statement, link, end, [id], query, fields)
  return readPage(session, statement, source, { sort, page, fields }, scale, leading)
}

/** Where no column orders the members, or a cursor names only a member, the page is cut from all of their ids. */
async function pageInMemory(
  session: Session,
  link: Link,
  id: Id,
  query: MemberQuery & { page?: Page | undefined },
  scale: Scale | undefined,
) {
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
    for (const record of await find(session, tableAt(end), ids, wanted, typed, scale)) whole.set(keyOf(record), record)
  }
  const { positionOf } = page
  const memberOf = (record: AnyRecord) => page.records.find((one) => keyOf(one) === keyOf(record)) as AnyRecord
  return {
    ...page,
    records: page.records.flatMap((member) => whole.get(keyOf(member)) ?? []) as AnyRecord[],
    positionOf: positionOf && ((record: AnyRecord) => positionOf(memberOf(record))),
  }
}
