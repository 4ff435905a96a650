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
export function handlerQuery(call: Call): AnyContext['query'] {
  const { query } = call.view
  const type = soleType(call.endpoint.returns)
  const access = call.primaryAccess
  if (!type || !access) return query
  if (hasOnlyItsOwnRule(call))
    return {
      ...query,
      get filter() {
        return both(access.rows(type), query.filter)
      },
    }
  const rule = access.rows(type)
  return rule ? { ...query, filter: both(rule, query.filter) } : query
}

/**
 * A read rule that throws for guests must not close an action that is open to them, such as signing in. An action among a
 * type's handlers needs no rule if it is a GET, and so may count on that error.
 */
function hasOnlyItsOwnRule({ endpoint: { intent, action, type }, registry }: Call): boolean {
  if (intent !== 'collectionAction' || !action) return false
  return registry.entry(type).handler?.actions?.[action.name]?.on !== 'collection'
}
