import { mistake } from '../schema/names.js'
import type { JsonApiRequest, Reply } from './message.js'
import { isUnder, segmentsOf, splitAtMount } from './mount.js'

type Answer = (request: Request, context?: unknown) => Promise<Response>

/** Answers the web's `Request` at one mount. It also has itself under each method's name, for route files to export. */
export type FetchHandler = Answer & {
  readonly [Method in 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS']: Answer
}

export function toFetchHandler(
  fetch: (request: Request, options: { mount: string; context: unknown }) => Promise<Response>,
  pattern: string,
): FetchHandler {
  if (typeof pattern !== 'string' || !/^(\/[^*?#]*)?$/.test(pattern))
    mistake('ResourceMux.fetchHandler', `the mount must be a path such as /api or /:tenant/api. It is: ${pattern}.`)
  // A request's path is percent-encoded, so the mount must be too.
  const segments = segmentsOf(new URL(`http://localhost${pattern}`).pathname)
  const answer: Answer = (request, context) => {
    const { pathname } = new URL(request.url)
    // No path lies under `?`, so `fetch` answers 404 for one outside the mount.
    const mount = isUnder(pathname, segments) ? splitAtMount(pathname, segments.length).mount : '?'
    return fetch(request, { mount, context })
  }
  return Object.assign(answer, {
    GET: answer,
    HEAD: answer,
    POST: answer,
    PUT: answer,
    PATCH: answer,
    DELETE: answer,
    OPTIONS: answer,
  })
}

/**
 * Gives the `context` that the host passed to `fetch`, for the mux's `state` option. It throws if there is none.
 *
 * @example
 * ```ts
 * new ResourceMux(schema, { state: (request) => ({ tenant: fetchContext<{ tenant: string }>(request).tenant }) })
 * ```
 */
export function fetchContext<Context = unknown>({ context }: JsonApiRequest): Context {
  if (context !== undefined) return context as Context
  throw new TypeError('This request has no context. Pass one to the fetch or the fetchHandler of the mux.')
}

/** Translates the web's `Request`. Gives `undefined` for a URL outside the mount. */
export function fromFetch(request: Request, mountPath: string, context?: unknown): JsonApiRequest | undefined {
  const { pathname, search } = new URL(request.url)
  const mount = mountPath.endsWith('/') ? mountPath.slice(0, -1) : mountPath
  if (pathname !== mount && !pathname.startsWith(`${mount}/`)) return undefined
  return {
    method: request.method.toUpperCase(),
    url: (pathname.slice(mount.length) || '/') + search,
    mount,
    headers: Object.fromEntries(request.headers),
    body: request.bodyUsed || request.body?.locked ? { parsed: undefined } : (request.body ?? undefined),
    signal: request.signal,
    native: request,
    context,
  }
}

export function toFetch({ status, headers, body }: Reply): Response {
  const pairs = Object.entries(headers).flatMap(([name, value]) =>
    [value].flat().map((one): [string, string] => [name, one]),
  )
  // Node's servers drop a body that the status forbids, where `Response` would throw.
  const bodiless = status === 204 || status === 205 || status === 304
  return new Response(bodiless ? null : (body as BodyInit | undefined), { status, headers: pairs })
}
