import { both } from '../../query/filter.js'
import { includeAt } from '../../query/query.js'
import { soleType } from '../../query/scope.js'
import type { AnyContext } from '../contract/untyped.js'
import type { Call } from './call.js'
import { withSignal } from './exchange.js'

/** Makes the context that middleware gets. Its query is the one that the client sent. */
export function contextOf(call: Call): AnyContext {
  const { exchange, endpoint, registry, received, query } = call
  const { request } = exchange
  return withSignal<Omit<AnyContext, 'signal'>>({
    intent: endpoint.intent,
    type: endpoint.type.name,
    id: call.id,
    relationship: endpoint.relationship?.name,
    action: endpoint.action?.name,
    route: endpoint.path,
    method: endpoint.method,
    query,
    input: received.input,
    sent: received.sent,
    meta: received.meta,
    resourceMeta: received.resourceMeta,
    body: received.body,
    state: exchange.state,
    transaction: exchange.transaction,
    request,
    headers: request.headers,
    extensions: exchange.negotiated.extensions,
    profiles: exchange.negotiated.profiles,
    includes: (path) => !!includeAt(query.include, path.split('.')),
    parameter: (name) => exchange.parameters.find((parameter) => parameter[0] === name)?.[1],
    readable: (name) =>
      call.purpose === 'lookup' ? undefined : (call.primaryAccess ?? exchange.access)?.rows(registry.schema.type(name)),
    fields: (name, options) => {
      const type = registry.schema.type(name)
      if (options?.applied) return call.view.needed(type)
      if (!endpoint.returns.includes(type)) return call.view.needed(type, { filter: undefined, sort: [] })
      return call.view.needed(type, { filter: both(call.primaryAccess?.rows(type), query.filter), sort: query.sort })
    },
    afterCommit: (work) => {
      exchange.afterCommit ??= []
      exchange.afterCommit.push(work)
    },
  })
}

/** The query that a handler gets: what the caller may ask, with the row rule in its filter. */
export function handlerQuery({ view: { query }, endpoint, primaryAccess: access }: Call): AnyContext['query'] {
  const type = soleType(endpoint.returns)
  const rule = type && access?.rows(type)
  return rule ? { ...query, filter: both(rule, query.filter) } : query
}
