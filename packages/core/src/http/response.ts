import type { ResponseHeaders } from '../document/json-api-error.js'
import { encodeSegment } from '../document/links.js'
import type { ErrorObject, JsonApiDocument } from '../document/types.js'
import type { PageOf } from '../query/apply-query.js'
import type { Links, Meta } from '../schema/definition.js'
import type { CheckedData, Whole } from './checked-data.js'
import type { Reply } from './message.js'

/** What a handler returns: a plain value, which middleware sees before it is serialized. A `JsonApiError` is one too. */
export interface JsonApiResponse<Data = unknown> {
  readonly status: number
  readonly headers?: ResponseHeaders | undefined
  /** The primary data, as records. */
  readonly data?: Data
  readonly meta?: Meta | undefined
  readonly links?: Links | undefined
  /** Set by {@link paged}. Its `nextToken` is `null` on the last page of a handler that gives tokens. */
  readonly page?: (Omit<PageOf<never>, 'records'> & { readonly nextToken?: string | null }) | undefined
  /** The data or document that the handler called `authorized`. If middleware puts other data in its place, that is checked. */
  readonly vouched?: unknown
  /** Set by {@link rawDocument}. */
  readonly document?: object | undefined
  /** Set by {@link download}. */
  readonly body?: Reply['body']
  /** Set if the request failed. */
  readonly errors?: readonly ErrorObject[] | undefined
  /** The exception behind a failure. */
  readonly cause?: unknown
}

/** What every response can carry besides its data. */
export interface ResponseOptions {
  readonly meta?: Meta | undefined
  /** Added to the generated top-level links, and wins over them. */
  readonly links?: Links | undefined
  readonly headers?: ResponseHeaders | undefined
  /**
   * Says that the caller may read this primary data, because the handler applied the policy's read rule. The mux then
   * does not check it again. It still checks nested records and leaves out hidden fields.
   */
  readonly authorized?: boolean | undefined
}

/**
 * The response with `Data`. If a handler may not return that, the argument is refused, and this adds no second error.
 * The compiler infers `Wanted` from the same mark on the handler's return type.
 */
export type ResponseWith<Data, Wanted> =
  Whole<Data> extends Whole<Wanted>
    ? JsonApiResponse<Data>
    : JsonApiResponse<never> & { readonly '~wants'?: { value: Wanted } }

const respond = <Data>(
  status: number,
  data: Data,
  options: ResponseOptions | undefined,
  page?: JsonApiResponse['page'],
): JsonApiResponse<Data> => ({
  status,
  headers: options?.headers,
  data,
  meta: options?.meta,
  links: options?.links,
  page,
  vouched: options?.authorized ? data : undefined,
})

/**
 * A 200. A list stands for all the records, to which the kit applies the query. With `undefined`, it sends just `meta`.
 *
 * @example
 * ```ts
 * api.handle('articles', { list: () => ok(articles, { meta: { source: 'cache' } }) })
 * ```
 */
export function ok<Data, Wanted = unknown>(
  data: CheckedData<Data, Wanted>,
  options?: ResponseOptions,
): ResponseWith<Data, Wanted>
export function ok(data: unknown, options?: ResponseOptions): JsonApiResponse {
  return respond(200, data, options)
}

/**
 * A 200 with one page of a collection, from a handler that applied the query's filter, sort and page itself. Give
 * `total`, `more` or both, so that the kit can write the links. Or give `nextToken`, the back end's own token for the next
 * page, which is `undefined` or `null` on the last. The handler gets it back as `query.page.token`.
 *
 * @example
 * ```ts
 * api.handle('articles', {
 *   list: async ({ query }) => paged(await search(query), { total: await count(query.filter) }),
 * })
 * ```
 */
export function paged<Row, Wanted = unknown>(
  records: CheckedData<readonly Row[], Wanted>,
  options: ResponseOptions &
    Omit<PageOf<NoInfer<Row>>, 'records'> &
    ({ readonly total: number } | { readonly more: boolean } | { readonly nextToken: string | null | undefined }),
): ResponseWith<readonly Row[], Wanted>
export function paged(
  records: unknown,
  options: ResponseOptions & Omit<PageOf<never>, 'records'> & { readonly nextToken?: string | null | undefined },
): JsonApiResponse {
  const { total, more, positionOf } = options ?? {}
  const byToken = !!options && 'nextToken' in options
  if (total === undefined ? more === undefined && !byToken : !Number.isSafeInteger(total) || total < 0)
    throw new TypeError(
      `paged() needs total, a whole number, or more, a boolean. Its total is the ${typeof total} ${total}.`,
    )
  if (!byToken) return respond(200, records, options, { total, more, positionOf })
  const nextToken = options.nextToken ?? null
  if (nextToken !== null && typeof nextToken !== 'string')
    throw new TypeError(`The nextToken of paged() must be text, not ${typeof nextToken}. Use JSON.stringify.`)
  return respond(200, records, options, { total, nextToken })
}

/** A 201 with the new record. The kit adds `Location`. */
export function created<Data, Wanted = unknown>(
  data: CheckedData<Data, Wanted>,
  options?: ResponseOptions,
): ResponseWith<Data, Wanted>
export function created(data: unknown, options?: ResponseOptions): JsonApiResponse {
  return respond(201, data, options)
}

/** A 202: the work will be done later. */
export const accepted = (options?: ResponseOptions): JsonApiResponse<never> => respond(202, undefined as never, options)

/** A 204. With `meta` or `links` it is a 200, since a 204 cannot carry them. */
export const noContent = (options?: ResponseOptions): JsonApiResponse<never> =>
  respond(options?.meta || options?.links ? 200 : 204, undefined as never, options)

/** Sends a ready-made document as it is. Under policies it needs `authorized`, since the mux cannot check it. */
export function rawDocument(
  document: JsonApiDocument<unknown>,
  {
    status = 200,
    headers,
    authorized,
  }: Pick<ResponseOptions, 'headers' | 'authorized'> & { readonly status?: number } = {},
): JsonApiResponse<never> {
  return { status, headers, document, vouched: authorized ? document : undefined }
}

/**
 * Answers an action with a body of another media type.
 *
 * @example
 * ```ts
 * api.action('articles', 'export', { on: 'collection', method: 'GET', produces: ['text/csv'] }, () =>
 *   download(csv, 'text/csv; charset=utf-8', { filename: 'articles.csv' }),
 * )
 * ```
 */
export function download(
  body: NonNullable<Reply['body']>,
  contentType: string,
  options: { readonly filename?: string; readonly status?: number; readonly headers?: ResponseHeaders } = {},
): JsonApiResponse<never> {
  const { filename, status = 200 } = options
  const disposition = filename === undefined ? {} : { 'content-disposition': attachment(filename) }
  return {
    status,
    headers: { 'content-type': contentType, ...disposition, ...options.headers } as ResponseHeaders,
    body,
  }
}

/** Some clients, curl among them, read only the plain `filename`. The exact name follows where that cannot hold it. */
function attachment(filename: string): string {
  const plain = filename.replace(/[^\w .-]/gu, '_')
  if (plain === filename) return `attachment; filename="${plain}"`
  const exact = encodeSegment(filename).replace(/['()*]/g, (one) => `%${one.charCodeAt(0).toString(16).toUpperCase()}`)
  return `attachment; filename="${plain}"; filename*=UTF-8''${exact}`
}
