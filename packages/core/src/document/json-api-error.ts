import type { ErrorObject } from './types.js'

/** Response headers by name. A list sends the header several times, as `Set-Cookie` needs. */
export type ResponseHeaders = { readonly [name: string]: string | readonly string[] }

/** What a {@link JsonApiError} takes besides its error objects. */
export interface JsonApiErrorOptions {
  /** By default the status that the error objects share, else 400 or 500. */
  readonly status?: number
  readonly headers?: ResponseHeaders | undefined
  /** What went wrong underneath. It is never sent. */
  readonly cause?: unknown
}

/**
 * One or more error objects with their HTTP status. A handler can return it or throw it.
 *
 * @example
 * ```ts
 * throw new JsonApiError([unprocessable('Too short', { pointer: '/data/attributes/title' }), conflict('Taken')])
 * ```
 */
export class JsonApiError extends Error {
  override name = 'JsonApiError'
  readonly status: number
  readonly errors: readonly ErrorObject[]
  readonly headers: ResponseHeaders

  constructor(errors: readonly (ErrorObject | JsonApiError)[], options: JsonApiErrorOptions = {}) {
    const objects = errors.flatMap((one) => (one instanceof JsonApiError ? one.errors : [one]))
    super(objects[0]?.detail ?? objects[0]?.title ?? 'The request failed.', options)
    this.errors = objects
    this.status = options.status ?? commonStatus(objects)
    let headers = {}
    for (const one of errors) if (one instanceof JsonApiError) headers = { ...headers, ...one.headers }
    this.headers = { ...headers, ...options.headers }
  }
}

function commonStatus(errors: readonly ErrorObject[]): number {
  const statuses = [...new Set(errors.map(({ status }) => Number(status)))].filter((one) => one >= 400 && one < 600)
  if (statuses.length === 1) return statuses[0] as number
  return statuses.length && statuses.every((one) => one < 500) ? 400 : 500
}
