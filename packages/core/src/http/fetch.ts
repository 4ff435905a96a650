import type { JsonApiRequest, Reply } from './message.js'

/** Translates the web's `Request`. Gives `undefined` for a URL outside the mount. */
export function fromFetch(request: Request, mountPath: string): JsonApiRequest | undefined {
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
