import { failure } from '../../document/problems.js'
import type { JsonApiResponse } from '../../http/response.js'
import { formatSortKey } from '../../query/format-query.js'
import type { Neighbours } from '../../query/page-links.js'
import { stylesOf } from '../../query/parse-page.js'
import { familyOf } from '../../query/parse-query.js'
import type { Page, Query } from '../../query/query.js'
import type { Id } from '../../schema/ids.js'
import type { ResourceType } from '../../schema/model.js'
import type { Endpoint } from '../setup/endpoints.js'
import type { Call } from './call.js'
import type { Exchange } from './exchange.js'

/**
 * What a sealed cursor is good for: one collection, with one filter and one sort. This is part of the stored format.
 * The filter is taken as the client wrote it, since a policy or a parser may add something that changes, such as the time.
 */
function bindingOf(
  { registry, parameters }: Exchange,
  endpoint: Endpoint,
  id: Id | undefined,
  { sort }: Query,
): string {
  const filter = parameters.filter((one) => familyOf(one) === 'filter').sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0))
  const keys = sort.map((key) => formatSortKey(registry.schema, endpoint.returns[0] as ResourceType, key))
  return JSON.stringify([endpoint.path, id === undefined ? null : endpoint.type.id.encode(id), filter, keys])
}

function refuse({ parameters }: Exchange, code: 'invalid_cursor' | 'invalid_page', detail: string): never {
  const [parameter = 'page'] =
    parameters.find(([name]) => /^page\[(after|before|cursor|number|offset)]/.test(name)) ?? []
  throw failure(code, detail, { parameter })
}

const stale = (exchange: Exchange): never =>
  refuse(
    exchange,
    'invalid_cursor',
    'This cursor was changed, or made for another collection, filter or sort. Start again without it.',
  )

/** The parser leaves a sealed cursor in `page.token`. This puts the handler's own token in its place. */
export async function withOpenToken(
  exchange: Exchange,
  endpoint: Endpoint,
  id: Id | undefined,
  query: Query,
): Promise<Query> {
  const binding = bindingOf(exchange, endpoint, id, query)
  const token = (await exchange.registry.seal?.open(query.page.token as string, binding)) ?? stale(exchange)
  return { ...query, page: { ...query.page, token } }
}

/** Whether a page is asked for, or was answered, by a back end's own token. */
export const usesTokens = ({ query }: Call, { page }: JsonApiResponse): boolean =>
  page?.nextToken !== undefined || query.page.token !== undefined

/** The pages around such a one. A token leads only forwards. */
export async function tokenNeighbours(call: Call, response: JsonApiResponse, count: number): Promise<Neighbours> {
  const { exchange, endpoint, id, query, registry } = call
  const { page } = query
  const next = response.page?.nextToken
  // Unless it says that nothing is left, a handler that gives no token has not read the one that it got.
  if (next === undefined && (response.page?.more ?? count > 0)) stale(exchange)

  const handler = `The handler of ${endpoint.method} ${endpoint.path} gave a nextToken`
  if (!registry.seal) throw new TypeError(`${handler}, so the mux needs the option cursorSecret.`)
  if (!stylesOf(endpoint.returns).includes('cursor'))
    throw new TypeError(`${handler}, so page.styles must include cursor.`)
  // The handler knows no other way to leave its first page, so that is the page which it has given.
  if (page.offset > 0 || (page.style === 'cursor' && page.before))
    refuse(exchange, 'invalid_page', 'This collection is paged only by following its next link.')
  if (page.style === 'cursor' && page.after) stale(exchange)

  const first: Page = { style: 'cursor', size: page.size, offset: 0, total: page.total }
  const token = typeof next === 'string' && (await registry.seal.seal(next, bindingOf(exchange, endpoint, id, query)))
  return { first, prev: null, next: token ? { ...first, token } : null, last: null }
}
