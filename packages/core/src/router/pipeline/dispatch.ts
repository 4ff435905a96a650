import { JsonApiError } from '../../document/json-api-error.js'
import { type Awaitable, andThen } from '../../http/message.js'
import type { JsonApiResponse } from '../../http/response.js'
import { atRelationshipUrl } from '../../input/read-input.js'
import { type Call, missing } from '../call/call.js'
import { contextOf, handlerQuery } from '../call/context.js'
import { asResponse, asThrown, toError } from '../call/failures.js'
import { BYTES } from '../contract/origin.js'
import type { AnyContext, AnyMiddleware } from '../contract/untyped.js'
import { Changes, isWatched } from '../guard/changes/changes.js'
import { changedAndInvalid } from '../guard/fields.js'
import { guard, needsGuard } from '../guard/guard.js'
import { readVersionFirst } from '../load/etags/versions.js'
import { byteBudget } from '../render/size.js'
import { withoutSavepoints } from './short-cuts.js'

/** Runs middleware, then the guard, then the handler. A failure is thrown. */
export function dispatch(call: Call): Awaitable<JsonApiResponse> {
  const context = contextOf(call)
  const { middleware } = call.registry.entry(call.endpoint.type)
  if (middleware.length) call.exchange.forgetAccess()
  // Until the guard has compared them with the stored row, invalid attributes are a failure.
  if (call.received.doubts) call.objection = { error: changedAndInvalid(call.received.doubts, undefined) }
  const returned = middleware.length ? through(call, context, middleware, 0) : handle(call, context)
  return andThen(returned, (response) => {
    succeeded(call, response)
    if (call.objection) throw call.objection.error
    return response
  })
}

/** Gives back a response that is no failure, and throws any other. */
function succeeded({ endpoint, exchange }: Call, response: JsonApiResponse): JsonApiResponse {
  const status = response?.status
  if (!Number.isInteger(status) || status < 200 || status > 599)
    throw new TypeError(
      `A handler or middleware of ${endpoint.method} ${endpoint.path} must return a response, such as ok(record).`,
    )
  if (response.errors) throw asThrown(response, exchange)
  return response
}

async function through(
  call: Call,
  context: AnyContext,
  middleware: readonly AnyMiddleware[],
  index: number,
): Promise<JsonApiResponse> {
  let called = false
  const next = () => {
    // A second call would run the handler, and so its write, twice.
    if (called) throw new Error('A middleware called next() twice.')
    called = true
    return through(call, context, middleware, index + 1)
  }
  try {
    const current = middleware[index]
    const response = await (current ? current(context, next) : handle(call, context))
    return response?.errors && !(response instanceof JsonApiError) ? response : succeeded(call, response)
  } catch (thrown) {
    return asResponse(toError(call.registry, thrown))
  }
}

function handle(call: Call, context: AnyContext): Awaitable<JsonApiResponse> {
  const { endpoint } = call
  // A handler that wraps a store's may send less than it reads.
  const budget = endpoint.origin && endpoint.method === 'GET' && byteBudget(call)
  if (budget) Object.assign(context, { [BYTES]: budget })
  if (isWatched(call)) return handleWatched(call, context)
  return endpoint.linkage || call.access || needsGuard(call)
    ? handleGuarded(call, context)
    : endpoint.handle(withoutSavepoints(call, context))
}

/** Such a write takes several steps. If the request has no transaction of its store's, they get one. */
async function handleWatched(call: Call, context: AnyContext): Promise<JsonApiResponse> {
  const { exchange, endpoint } = call
  const steps = async (inner: AnyContext) => {
    const changes = new Changes(call)
    const response = await handleGuarded(call, inner, changes)
    return changes.finish(context, response).catch((error) => {
      call.objection = { error }
      throw error
    })
  }
  const outer = exchange.transaction
  if (!endpoint.origin || endpoint.origin.owns(outer)) return steps(context)
  try {
    return await endpoint.origin.transaction((transaction) => {
      exchange.transaction = transaction
      return steps({ ...context, transaction })
    })
  } finally {
    exchange.transaction = outer
  }
}

async function handleGuarded(call: Call, context: AnyContext, changes?: Changes): Promise<JsonApiResponse> {
  const { endpoint } = call
  try {
    const query = handlerQuery(call)
    const run = async (checked: AnyContext) => {
      if (endpoint.intent === 'getRelationship' && call.versioned) await readVersionFirst(call)
      const response = await endpoint.handle(
        withoutSavepoints(call, query === checked.query ? checked : { ...checked, query }),
      )
      if (response?.errors) throw asThrown(response, call.exchange)
      return response
    }
    const watched = changes ? (checked: AnyContext) => changes.around(checked, run) : run
    return await (needsGuard(call) ? guard(call, context, watched, changes) : watched(context))
  } catch (error) {
    // A missing row must look like a hidden one, however the handler words it.
    const hideable = endpoint.intent === 'get' && call.access?.rows(endpoint.type)
    if (hideable && toError(call.registry, error).status === 404) throw missing(call)
    throw endpoint.relationship ? atRelationshipUrl(error, endpoint.relationship) : error
  }
}
