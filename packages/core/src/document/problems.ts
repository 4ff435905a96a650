import { JsonApiError, type ResponseHeaders } from './json-api-error.js'
import type { ErrorObject, ErrorSource } from './types.js'

/** Every error code that the kit sends, with its status. Clients depend on them, so none is ever renamed. */
export const CODES = {
  bad_request: 400,
  malformed_path: 400,
  unknown_parameter: 400,
  invalid_include: 400,
  invalid_fields: 400,
  invalid_sort: 400,
  invalid_filter: 400,
  invalid_page: 400,
  invalid_cursor: 400,
  invalid_parameter: 400,
  unsupported_query: 400,
  limit_exceeded: 400,
  invalid_encoding: 400,
  invalid_json: 400,
  invalid_document: 400,
  incomplete_body: 400,
  needs_atomic_operations: 400,
  invalid_operation: 400,
  invalid_lid: 400,
  unauthorized: 401,
  forbidden: 403,
  forbidden_field: 403,
  unsupported_write: 403,
  client_id_not_allowed: 403,
  replacement_not_allowed: 403,
  member_required: 403,
  not_found: 404,
  route_not_found: 404,
  target_not_found: 404,
  method_not_allowed: 405,
  not_acceptable: 406,
  conflict: 409,
  type_mismatch: 409,
  id_mismatch: 409,
  not_unique: 409,
  still_referenced: 409,
  precondition_failed: 412,
  precondition_unsupported: 412,
  body_too_large: 413,
  unsupported_media_type: 415,
  unsupported_encoding: 415,
  unprocessable: 422,
  invalid_field: 422,
  missing_field: 422,
  unknown_field: 422,
  read_only_field: 422,
  invalid_id: 422,
  unstorable_value: 422,
  too_many_requests: 429,
  internal_error: 500,
  unavailable: 503,
} as const

/** The `code` of an error that the kit sends. */
export type ErrorCode = keyof typeof CODES

/** The members of an error object, with its source spelt flat, and headers for the response. */
export interface ErrorDetails extends ErrorSource, Omit<ErrorObject, 'status' | 'source' | 'detail'> {
  readonly headers?: ResponseHeaders
  /** What went wrong underneath. It is never sent, but `onError` gets it for a status of 500 or more. */
  readonly cause?: unknown
}

const titleOf = (code: string): string => code.charAt(0).toUpperCase() + code.slice(1).replaceAll('_', ' ')

/** Builds an error object. It is cheaper than an `Error`, which counts where there can be thousands. */
export function problem(code: ErrorCode, detail: string | undefined, details: ErrorDetails = {}): ErrorObject {
  const { pointer, parameter, header, headers: _headers, cause: _cause, ...members } = details
  const source = Object.entries({ pointer, parameter, header }).filter(([, value]) => value !== undefined)
  return {
    status: `${CODES[code]}`,
    code,
    title: titleOf(code),
    ...(detail !== undefined && { detail }),
    ...(source.length > 0 && { source: Object.fromEntries(source) }),
    ...members,
  }
}

/**
 * Makes one of the kit's own errors by its code, as a store or an adapter does.
 *
 * @example
 * ```ts
 * throw failure('not_unique', 'Another tag has this name.', { pointer: '/data/attributes/name' })
 * ```
 */
export function failure(code: ErrorCode, detail?: string, details: ErrorDetails = {}): JsonApiError {
  const { headers, cause } = details
  return new JsonApiError([problem(code, detail, details)], cause === undefined ? { headers } : { headers, cause })
}

/** Appends names to a JSON pointer, escaped as RFC 6901 says. */
export const pointerTo = (base: string, ...names: readonly (string | number)[]): string =>
  names.reduce<string>((path, name) => `${path}/${`${name}`.replaceAll('~', '~0').replaceAll('/', '~1')}`, base)

/** Drops the pointers that a store has made into `data`, for a request that has no such member. */
export function withoutDataPointers(thrown: unknown): unknown {
  if (!(thrown instanceof JsonApiError)) return thrown
  const isStray = ({ source }: ErrorObject) => /^\/data(\/|$)/.test(source?.pointer ?? '')
  if (!thrown.errors.some(isStray)) return thrown
  const errors = thrown.errors.map((one) => {
    const { source: _, ...rest } = one
    return isStray(one) ? rest : one
  })
  return new JsonApiError(errors, { status: thrown.status, headers: thrown.headers, cause: thrown.cause })
}

/** Rewrites the pointer of each error object, for an error that is moved into another document. */
export function repoint(
  error: JsonApiError,
  change: (pointer: string | undefined) => string | undefined,
): JsonApiError {
  const errors = error.errors.map((one) => {
    const pointer = change(one.source?.pointer)
    return pointer === undefined ? one : { ...one, source: { ...one.source, pointer } }
  })
  return new JsonApiError(errors, { status: error.status, headers: error.headers, cause: error.cause })
}
