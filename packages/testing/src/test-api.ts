import { failure, type JsonApiRequest, type Link, MEDIA_TYPE, type ResourceMux, type Schema } from 'jsonapi-kit'
import { encodeBody, mergeHeaders, type TestBody, type TestHeaders, type TestRequestOptions } from './make-request.js'
import { isJsonApi, readResponse, type TestResponse } from './read-response.js'

/** Who is calling. */
export interface TestCaller<State> {
  /** Sent with every request, for the mux's `state` option to read. */
  readonly headers?: TestHeaders
  /** Takes the place of the mux's `state` option, which then does not run. */
  readonly state?: State
}

/** The options of {@link testApi}. */
export interface TestApiOptions<State> extends TestCaller<State> {
  /** Where the mux seems to be mounted: a path or a whole URL. The default is the mux's `baseUrl`, or the root. */
  readonly baseUrl?: string
}

/**
 * One caller of a mux. A `path` is below the mount, or is a link from a response. A method rejects only if the response
 * is not valid JSON:API: a 404 is a result like any other.
 */
export interface TestApi<State> {
  get(path: string | Link | undefined, options?: TestRequestOptions): Promise<TestResponse>
  post(path: string, body?: TestBody, options?: TestRequestOptions): Promise<TestResponse>
  patch(path: string, body?: TestBody, options?: TestRequestOptions): Promise<TestResponse>
  delete(path: string, body?: TestBody, options?: TestRequestOptions): Promise<TestResponse>
  request(method: string, path: string, body?: TestBody, options?: TestRequestOptions): Promise<TestResponse>
  /** Gives another caller of the same mux, with none of this one's headers or state. */
  as(caller: TestCaller<State>): TestApi<State>
  /** With `fetch`, it makes this object fit as the options of `createClient`. */
  readonly baseUrl: string
  /** Answers the web's `Request` as this caller, and validates the response. */
  readonly fetch: (request: Request) => Promise<Response>
}

/**
 * Calls a mux with no socket, and validates what it answers.
 *
 * @example
 * ```ts
 * const admin = testApi(api, { state: { role: 'admin' } })
 * const { status, document } = await admin.get('/articles?include=author')
 * const client = createClient(schema, admin)
 * ```
 */
export function testApi<S extends Schema, State, Transaction>(
  api: ResourceMux<S, State, Transaction>,
  options: TestApiOptions<NoInfer<State>> = {},
): TestApi<State> {
  const unknown = Object.keys(options).find((name) => !['headers', 'state', 'baseUrl'].includes(name))
  if (unknown) throw new TypeError(`"${unknown}" is not an option of testApi. It has: headers, state, baseUrl.`)
  const own = api.describe().options.baseUrl
  const { origin, pathname } = new URL(options.baseUrl ?? (typeof own === 'string' ? own : ''), 'http://localhost')
  const mount = pathname.replace(/\/$/, '')
  const baseUrl = origin + mount
  const isBelow = (url: string, base: string) => url.startsWith(base) && /^([/?]|$)/.test(url.slice(base.length))

  async function send(request: Request, headers: Headers): Promise<Response> {
    const url = new URL(request.url)
    if (!isBelow(url.origin + url.pathname, baseUrl))
      throw new TypeError(`${url} is not below ${baseUrl}. If the mux is meant to be there, give testApi that baseUrl.`)
    const inner: JsonApiRequest = {
      method: request.method,
      url: (url.pathname.slice(mount.length) || '/') + url.search,
      mount,
      headers: { host: url.host, ...Object.fromEntries(headers) },
      body: (request.body as AsyncIterable<Uint8Array> | null) ?? undefined,
      signal: request.signal,
      native: request,
    }
    const reply =
      (await api.respond(inner, 'state' in options ? { state: options.state as State } : undefined)) ??
      api.respondToError(failure('route_not_found', 'The mux passed this request on to the application.'), inner)
    const pairs = Object.entries(reply.headers).flatMap(([name, value]) => [value].flat().map((one) => [name, one]))
    return new Response(reply.body as RequestInit['body'], {
      status: reply.status,
      headers: pairs as [string, string][],
    })
  }

  async function request(method: string, link: string | Link | undefined, body?: TestBody, extra?: TestRequestOptions) {
    const path = typeof link === 'object' ? link?.href : link
    if (!path || !/^(\/|https?:)/.test(path))
      throw new TypeError(`A path starts with a slash, as in /articles, or is a link. It is: ${path ?? link}.`)
    const url = path.startsWith('/') ? (isBelow(path, mount) ? origin : baseUrl) + path : path
    const { content, type } = encodeBody(body)
    const headers = mergeHeaders({ accept: MEDIA_TYPE, 'content-type': type }, options.headers, extra?.headers)
    const made = new Request(url, { method: method.toUpperCase(), headers, body: content, signal: extra?.signal })
    return readResponse(made, await send(made, made.headers))
  }

  return {
    get: (path, extra) => request('GET', path, undefined, extra),
    post: (...rest) => request('POST', ...rest),
    patch: (...rest) => request('PATCH', ...rest),
    delete: (...rest) => request('DELETE', ...rest),
    request,
    as: (caller) => testApi(api, { baseUrl, ...caller }),
    baseUrl,
    async fetch(given) {
      const response = await send(given, mergeHeaders(options.headers, given.headers))
      // A download is left to stream.
      if (isJsonApi(response)) await readResponse(given, response.clone())
      return response
    },
  }
}
