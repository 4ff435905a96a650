import { JsonApiError } from './json-api-error.js'
import { CODES, type ErrorCode, type ErrorDetails, failure, problem } from './problems.js'

/** A 400: the request is malformed. */
export const badRequest = (detail?: string, details?: ErrorDetails): JsonApiError =>
  failure('bad_request', detail, details)

/** A 401, with `WWW-Authenticate: Bearer` unless `headers` says otherwise. */
export const unauthorized = (detail?: string, details?: ErrorDetails): JsonApiError =>
  failure('unauthorized', detail, withHeader('www-authenticate', 'Bearer', details))

/** A 403: the caller may not do this. */
export const forbidden = (detail?: string, details?: ErrorDetails): JsonApiError =>
  failure('forbidden', detail, details)

/**
 * A 404.
 *
 * @example
 * ```ts
 * api.handle('articles', { delete: ({ id }) => (remove(id) ? noContent() : notFound()) })
 * ```
 */
export const notFound = (detail?: string, details?: ErrorDetails): JsonApiError => failure('not_found', detail, details)

/** A 409: the request clashes with what is stored. */
export const conflict = (detail?: string, details?: ErrorDetails): JsonApiError => failure('conflict', detail, details)

/**
 * A 422: a value is not acceptable.
 *
 * @example
 * ```ts
 * throw unprocessable('The end must come after the start.', { pointer: '/data/attributes/end' })
 * ```
 */
export const unprocessable = (detail?: string, details?: ErrorDetails): JsonApiError =>
  failure('unprocessable', detail, details)

/** A 503, with `Retry-After: 1` unless `headers` says otherwise. */
export const unavailable = (detail?: string, details?: ErrorDetails): JsonApiError =>
  failure('unavailable', detail, withHeader('retry-after', '1', details))

/** An error with any status from 400 to 599. Its code is the kit's first for that status, else `http_error`. */
export function httpError(status: number, detail?: string, details: ErrorDetails = {}): JsonApiError {
  if (!Number.isInteger(status) || status < 400 || status > 599)
    throw new RangeError(`The status of an error must be from 400 to 599. It is ${status}.`)
  const code = (Object.keys(CODES) as ErrorCode[]).find((one) => CODES[one] === status)
  if (code) return failure(code, detail, details)
  const error = problem('bad_request', detail, { code: 'http_error', title: `HTTP error ${status}`, ...details })
  return new JsonApiError([{ ...error, status: `${status}` }], { headers: details.headers, cause: details.cause })
}

/** Adds a header that the status calls for, unless the details have it in any letter case. */
function withHeader(name: string, value: string, details: ErrorDetails = {}): ErrorDetails {
  const given = Object.entries(details.headers ?? {}).map(([key, one]) => [key.toLowerCase(), one])
  return { ...details, headers: { [name]: value, ...Object.fromEntries(given) } }
}
