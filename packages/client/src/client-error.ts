import type { ErrorObject, ResourceType } from 'jsonapi-kit'

const FIELD_POINTER = /^(?:\/atomic:operations\/(\d+))?(?:\/data\/(?:(id)$|(?:attributes|relationships)\/([^/]+)))?/

/**
 * A response that is a failure, or that cannot be read. It is no `JsonApiError`, so that a handler which calls another
 * API does not pass that API's errors on to its own callers by accident.
 *
 * @example
 * ```ts
 * if (error instanceof ClientError && error.status === 422) form.showErrors(error.fields)
 * ```
 */
export class ClientError extends Error {
  override name = 'ClientError'
  /** The HTTP status. It is a 2xx if a successful response could not be read. */
  readonly status: number
  readonly headers: Headers
  /** The server's error objects, or one with the code `invalid_response` or `response_too_large`. */
  readonly errors: readonly ErrorObject[]
  /** The messages of the errors that point into a field, by its name in records or in an action's input. */
  readonly fields: { readonly [field: string]: readonly string[] | undefined }
  /** The index of the atomic operation that failed. */
  readonly operation: number | undefined

  /** `types` has the type of the resource that was sent, or that of each operation. */
  constructor(
    { status, headers }: { readonly status: number; readonly headers: Headers },
    errors: readonly ErrorObject[],
    { types = [], ...options }: { readonly types?: readonly ResourceType[] | undefined; readonly cause?: unknown } = {},
  ) {
    super(`HTTP ${status}: ${messageOf(errors[0])}`, options)
    const fields: Record<string, string[]> = Object.create(null)
    for (const error of errors) {
      const [, index, id, wireName = ''] = FIELD_POINTER.exec(error.source?.pointer ?? '') as RegExpExecArray
      if (index) this.operation ??= +index
      const name =
        id ?? types[+(index ?? 0)]?.wireFields.get(wireName.replaceAll('~1', '/').replaceAll('~0', '~'))?.name
      if (!name) continue
      fields[name] ??= []
      fields[name].push(messageOf(error))
    }
    this.status = status
    this.headers = headers
    this.errors = errors
    this.fields = fields
  }
}

export const messageOf = (error: ErrorObject | undefined) =>
  error?.detail ?? error?.title ?? error?.code ?? 'The request failed.'

/** The error for a response that the client cannot use. */
export const unreadable = (
  response: { readonly status: number; readonly headers: Headers },
  detail: string,
  { code = 'invalid_response', ...options }: { readonly code?: string; readonly cause?: unknown } = {},
): ClientError => new ClientError(response, [{ status: `${response.status}`, code, detail }], options)
