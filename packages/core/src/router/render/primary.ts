import type { JsonApiResponse } from '../../http/response.js'
import { arrange, type PageOf, paginate, sortValues } from '../../query/apply-query.js'
import { type Neighbours, neighbours } from '../../query/page-links.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { ResourceType } from '../../schema/model.js'
import { identifierOf, idOf, keyOf, listOf, type Member, toMember, typeAmong } from '../../schema/records.js'
import { type Call, missing } from '../call/call.js'
import { fieldsRead } from '../call/fields.js'
import { tokenNeighbours, usesTokens } from '../call/page-tokens.js'
import type { Loaders } from '../load/loaders.js'
import { recordOf } from '../load/lookup.js'
import { checkCounted, orUnsupported } from '../load/members.js'
import { Visibility } from '../load/visibility.js'

/** The primary data that is going to be sent. */
export interface Primary {
  readonly members: readonly Member[]
  readonly many: boolean
  /** The caller made a write whose result they may not read, and gets only its type and id. */
  readonly bare?: boolean
  readonly total?: number | undefined
  readonly neighbours?: Neighbours
}

const describe = ({ endpoint }: Call) => `The handler of ${endpoint.method} ${endpoint.path}`

/** Checks the shape of a handler's data, and reads it as members. */
export function primaryOf(call: Call, { data, page }: JsonApiResponse): Primary {
  const { returns, relationship, linkage, collection, action, intent } = call.endpoint
  const many = Array.isArray(data)
  if (page && !collection) throw new TypeError(`${describe(call)} reads no collection, so it cannot return paged().`)
  if (!action && many !== (relationship?.many ?? collection))
    throw new TypeError(`${describe(call)} must return ${many ? 'one record, not an array' : 'an array'}.`)
  if (data === null && intent === 'get') throw missing(call)
  if (linkage && relationship) return { members: listOf(relationship, data).map((one) => toMember(returns, one)), many }
  const records = (many ? data : data === null ? [] : [data]) as readonly AnyRecord[]
  const members = records.map((record): Member => {
    const type = typeAmong(returns, record)
    return { type, id: idOf(type, record), record, meta: undefined }
  })
  return { members, many }
}

/** Applies the row rule to the primary data, then whatever part of the query the handler left to the kit. */
export async function settle(loaders: Loaders, response: JsonApiResponse, given: Primary): Promise<Primary> {
  const { call, finder, lookup } = loaders
  const { endpoint, primaryAccess } = call
  const visibility = primaryAccess === call.access ? loaders.visibility : new Visibility(primaryAccess, finder, lookup)
  const unchecked = response.vouched !== response.data && visibility.restricts(endpoint.returns)
  let { members } = given
  if (endpoint.linkage) members = await withRecords(loaders, members, response, unchecked)
  if (unchecked && response.page) await visibility.allVisible([members], describe(call))
  else if (unchecked) [members = []] = await visibility.visible([members])

  if (!endpoint.collection) {
    if (members.length || given.many || !given.members.length || endpoint.relationship) return { ...given, members }
    if (endpoint.method !== 'GET') return { ...given, bare: true }
    if (endpoint.intent === 'get') throw missing(call)
    return { ...given, members }
  }

  const { returns: types } = endpoint
  const { filter, sort, page } = call.view.query
  if (response.page && members.length > page.size)
    throw new TypeError(`${describe(call)} returned paged() with ${members.length} records for a page of ${page.size}.`)
  if (response.page && response.vouched !== response.data) checkCounted(describe(call), filter, sort)
  if (usesTokens(call, response)) {
    const around = await tokenNeighbours(call, response, members.length)
    return { members, many: true, total: page.total ? response.page?.total : undefined, neighbours: around }
  }
  // A polymorphic collection is paged by identifiers, since a record from `find` does not say its type, and there is no
  // filter or sort to read its fields. A handler's own `positionOf` still gets the handler's records.
  const byIdentity = types.length > 1 && !response.page?.positionOf
  const records: AnyRecord[] = members.map((member) => (byIdentity ? { ...identifierOf(member) } : recordOf(member)))
  let served: PageOf<AnyRecord>
  if (response.page) {
    served = { ...(response.page as Omit<PageOf<AnyRecord>, 'records'>), records }
    if (page.style === 'cursor' && !served.positionOf)
      await lookup.prepare(types[0] as ResourceType, records, undefined, sort)
  } else {
    if (filter || sort.length) await lookup.prepare(types[0] as ResourceType, records, filter, sort)
    const kept = filter
      ? orUnsupported('filter', () => arrange(lookup.source, types, records, { filter, sort: [] }))
      : records
    served = orUnsupported('sort', () =>
      paginate(lookup.source, types, arrange(lookup.source, types, kept, { filter: undefined, sort }), sort, page),
    )
    if (served.records !== records) {
      const byRecord = new Map(records.map((record, i) => [record, members[i] as Member]))
      members = served.records.map((record) => byRecord.get(record) as Member)
    }
  }
  const positionOf = (record: AnyRecord) =>
    served.positionOf?.(record) ?? {
      values: orUnsupported('sort', () => sortValues(lookup.source, types, sort)(record)),
    }
  const around = neighbours({ schema: call.registry.schema, types, sort }, page, served, positionOf)
  return { members, many: true, total: page.total ? served.total : undefined, neighbours: around }
}

/** A relationship's handler may give bare ids. Fetches the records, if the include, the query or the policy reads them. */
async function withRecords(
  { call, lookup, visibility }: Loaders,
  members: readonly Member[],
  response: JsonApiResponse,
  unchecked: boolean,
): Promise<readonly Member[]> {
  const { filter, sort, page, include } = call.view.query
  const readsSort = !response.page || (page.style === 'cursor' && !response.page.positionOf)
  const wanted = (member: Member) =>
    !!include?.length ||
    (unchecked && visibility.ruleReads(member)) ||
    fieldsRead(member.type, response.page ? undefined : filter, readsSort ? sort : []).length > 0
  const lacking = (some: readonly Member[]) => some.some((member) => !member.record && wanted(member))
  if (!lacking(members)) return members
  const [found = []] = await lookup.complete([members], wanted, false)
  const { relationship } = call.endpoint
  if (!lacking(found) || !relationship || !call.registry.loadOf(relationship)) return found
  const [loaded = []] = await lookup.members(relationship, [{ id: call.id }], true)
  const records = new Map(loaded.map((member) => [keyOf(member), member.record]))
  return found.map((member) => ({ ...member, record: member.record ?? records.get(keyOf(member)) }))
}
