import { JsonApiError } from '../../document/json-api-error.js'
import type { Awaitable } from '../../http/message.js'
import { type JsonApiResponse, noContent } from '../../http/response.js'
import { atRelationshipUrl } from '../../input/read-input.js'
import type { Call } from '../call/call.js'
import { asResponse, asThrown, toError } from '../call/failures.js'
import type { AnyContext, AnyMiddleware } from '../contract/untyped.js'
import { guard, needsGuard } from '../guard/guard.js'
import { readVersionFirst } from '../load/versions.js'
import { missing } from '../render/primary.js'

/** Runs middleware, then the guard, then the handler. Pass the result to {@link succeeded}. */
export function dispatch(call: Call): Awaitable<JsonApiResponse> {
  const context = call.context()
  const { middleware } = call.registry.entry(call.endpoint.type)
  return middleware.length ? through(call, context, middleware, 0) : handle(call, context)
}

/** Gives back a response that is no failure, and throws any other. */
export function succeeded({ endpoint, exchange }: Call, response: JsonApiResponse): JsonApiResponse {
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
  return endpoint.linkage || needsGuard(call) ? handleGuarded(call, context) : endpoint.handle(context)
}

async function handleGuarded(call: Call, context: AnyContext): Promise<JsonApiResponse> {
  const { endpoint } = call
  try {
    context.query = call.handlerQuery
    if (needsGuard(call) && !(await guard(call, context))) return noContent()
    if (endpoint.intent === 'getRelationship' && call.versioned) await readVersionFirst(call)
    const response = await endpoint.handle(context)
    if (response?.errors) throw asThrown(response, call.exchange)
    return response
  } catch (error) {
    // A missing row must look like a hidden one, however the handler words it.
    const hideable = endpoint.intent === 'get' && call.access?.rows(endpoint.type)
    if (hideable && toError(call.registry, error).status === 404) throw missing(call)
    throw endpoint.relationship ? atRelationshipUrl(error, endpoint.relationship) : error
  }
}
