import { httpError } from '../../document/error-helpers.js'
import { JsonApiError } from '../../document/json-api-error.js'
import { failure } from '../../document/problems.js'
import type { Reply } from '../../http/message.js'
import type { JsonApiResponse } from '../../http/response.js'
import { isObject } from '../../schema/values.js'
import { toJson } from '../../schema/wire-values.js'
import type { ErrorReport } from '../contract/options.js'
import type { Registry } from '../setup/registry.js'
import type { Exchange } from './exchange.js'
import { finishedBody } from './finish-document.js'
import { baseHeaders, withHeaders } from './headers.js'

/** The lists of errors that stand for an unexpected exception. The list survives when middleware copies a response. */
const unexpected = new WeakSet<object>()

function internalError({ options }: Registry, cause: unknown): JsonApiError {
  const { detail = 'Something went wrong on the server.', ...wording } = options.internalError ?? {}
  const error = new JsonApiError([failure('internal_error', detail, wording)], { cause })
  unexpected.add(error.errors)
  return error
}

/** Turns whatever was thrown into an error that is safe to send. */
export function toError(registry: Registry, thrown: unknown): JsonApiError {
  try {
    if (thrown instanceof JsonApiError) return thrown
    const mapped = registry.options.mapError?.(thrown)
    return mapped instanceof JsonApiError ? mapped : internalError(registry, thrown)
  } catch (error) {
    if (error instanceof JsonApiError) return error
    return internalError(registry, new AggregateError([thrown, error], 'mapError threw while it mapped an exception.'))
  }
}

/** What the framework or one of its hooks threw keeps its status. Only a 4xx shows its message. */
export function fromFramework(registry: Registry, thrown: unknown): JsonApiError {
  const error = toError(registry, thrown)
  if (!unexpected.has(error.errors) || !isObject(thrown)) return error
  const { status, statusCode, message, expose, headers } = thrown
  const code = [statusCode, status].find(
    (one): one is number => Number.isInteger(one) && Number(one) >= 400 && Number(one) < 600,
  )
  if (!code || code === 500) return error
  const detail = code < 500 && expose !== false && typeof message === 'string' ? message : undefined
  // An error from an HTTP client has the headers of another response, whose body is not this one.
  const pairs = Object.entries(isObject(headers) ? headers : {})
    .filter(
      ([name, value]) => value !== undefined && !/^(content-(type|length|encoding)|transfer-encoding)$/i.test(name),
    )
    .map(([name, value]) => [name, Array.isArray(value) ? value.map(String) : `${value}`])
  return httpError(code, detail, { cause: thrown, headers: Object.fromEntries(pairs) })
}

/** A failure as the plain value that middleware sees and may copy. */
export const asResponse = (error: JsonApiError): JsonApiResponse => ({
  status: error.status,
  headers: error.headers,
  errors: error.errors,
  cause: error.cause,
})

/** What to throw for a failed response. An unexpected exception goes on as itself, for a transaction to recognise. */
export function asThrown(response: JsonApiResponse, exchange?: Exchange): unknown {
  const { errors = [], cause } = response
  if (!unexpected.has(errors)) return response instanceof JsonApiError ? response : new JsonApiError(errors, response)
  if (exchange) exchange.failedResponse = response
  return cause
}

function log(error: unknown, { id, request }: ErrorReport): void {
  // The URL is the client's text, so it is quoted, and is not the format string.
  const line = ['jsonapi-kit: error %s in %s %s\n', id, request.method, JSON.stringify(request.mount + request.url)]
  try {
    console.error(...line, error)
  } catch {
    console.error(...line, '(a value that cannot be printed)')
  }
}

/** Tells `onError`. Nothing that it throws or rejects with gets any further than the console. */
export function report({ registry, request, route }: Exchange, error: unknown, id: string = crypto.randomUUID()): void {
  const details = { id, request, route }
  const tell = async () => (registry.options.onError ?? log)(error, details)
  tell().catch((second: unknown) => log(new AggregateError([error, second], 'onError failed.'), details))
}

/** Makes the reply for a failure, and reports one that is the server's. */
export function errorReply(exchange: Exchange, error: JsonApiError): Reply {
  const reply = plainErrorReply(exchange, error)
  try {
    return { ...reply, body: finishedBody(exchange, reply.body as string, reply.status) }
  } catch (cause) {
    report(exchange, cause)
    return reply
  }
}

function plainErrorReply(exchange: Exchange, error: JsonApiError): Reply {
  const { registry } = exchange
  try {
    const { status } = error
    if (!(status >= 400 && status < 600) || !error.errors.length)
      throw new TypeError(`An error needs an error object and a status from 400 to 599. Its status is ${status}.`, {
        cause: error,
      })
    const id = status >= 500 ? (error.errors[0]?.id ?? crypto.randomUUID()) : undefined
    const errors = error.errors
      .slice(0, registry.limits.errors)
      .map((one, i) => ({ ...(i === 0 && id && { id }), status: `${status}`, ...one }))
    const seen = exchange.failedResponse
    const added = seen && seen.cause === error.cause ? seen.headers : undefined
    const reply = {
      status,
      headers: withHeaders(withHeaders(baseHeaders(), added), error.headers),
      body: toJson({ errors, jsonapi: registry.options.jsonapi }),
    }
    if (id)
      report(
        exchange,
        'cause' in error && (error.cause !== undefined || unexpected.has(error.errors)) ? error.cause : error,
        id,
      )
    return reply
  } catch (cause) {
    return plainErrorReply(
      exchange,
      new JsonApiError([failure('internal_error', 'Something went wrong on the server.')], { cause }),
    )
  }
}
