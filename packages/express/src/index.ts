import { ServerResponse } from 'node:http'
import { finished, Readable } from 'node:stream'
import type { ReadableStream as WebStream } from 'node:stream/web'
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from 'express'
import { fromNode, type JsonApiRequest, type Mountable, type Reply } from 'jsonapi-kit'
import { depthOfRoute, lentBytes, segmentsOf, splitAtMount } from 'jsonapi-kit/internal'

/**
 * Serves a mux as Express middleware, on Express 4 or 5.
 *
 * @example
 * ```ts
 * express().use('/api', jsonApi(api), jsonApiErrors(api)).listen(3000)
 * ```
 */
export function jsonApi(api: Mountable): RequestHandler {
  return (req, res, next) => {
    answer(api, translate(req, res), res, next).catch(next)
  }
}

/**
 * Serves a mux from a route of the application's own, such as a method of a NestJS controller. The API is mounted where
 * the route's wildcard starts, unless `mount` gives that path.
 *
 * @example
 * ```ts
 * express().all('/api/*path', jsonApiHandler(api))
 * ```
 */
export function jsonApiHandler(
  api: Mountable,
  { mount }: { readonly mount?: string } = {},
): (req: Request, res: Response) => Promise<void> {
  return async (req, res) => {
    const own = splitAtMount(req.url, 0).url
    const depth =
      mount === undefined ? segmentsOf(req.baseUrl).length + depthOfRoute(req.route?.path) : segmentsOf(mount).length
    const { url, mount: path } = splitAtMount(req.baseUrl + own, depth)
    // Express's router leaves its `next` on the request, so a controller need not ask for it.
    await answer(api, translate(req, res, url, path), res, req.next as NextFunction)
  }
}

function answer(api: Mountable, request: JsonApiRequest, res: Response, next: NextFunction): Promise<void> {
  return api.respond(request).then((reply) => {
    if (!reply) return next()
    send(res, reply, (error) => {
      // A download has failed. Once it has begun, only a broken connection can tell the client.
      const instead = api.respondToError(error, request)
      if (res.headersSent) return void res.destroy()
      for (const name in reply.headers) if (name !== 'vary') res.removeHeader(name)
      send(res, instead, next)
    })
  })
}

/** Turns errors from the application's own middleware into error documents. Mount it after `jsonApi`, at the same path. */
export function jsonApiErrors(api: Mountable): ErrorRequestHandler {
  return (error, req, res, next) => {
    if (res.headersSent) return next(error)
    // As in Express's own handler, an error with no status takes the one that the response was given.
    const inherits = res.statusCode >= 400 && error instanceof Error && !('status' in error || 'statusCode' in error)
    const cause: unknown = inherits ? Object.create(error, { status: { value: res.statusCode } }) : error
    for (const name of ['content-length', 'content-encoding']) if (res.hasHeader(name)) res.removeHeader(name)
    send(res, api.respondToError(cause, translate(req, res)), next)
  }
}

/**
 * Gives Express's own request, for the mux's `state` option. It throws for a request that came another way.
 *
 * @example
 * ```ts
 * new ResourceMux(schema, { state: (request) => ({ ip: expressRequest(request).ip }) })
 * ```
 */
export function expressRequest({ native }: JsonApiRequest): Request {
  if (native instanceof Readable && 'originalUrl' in native) return native as Request
  throw new TypeError('This request did not come through jsonapi-kit/express.')
}

function translate(req: Request, res: Response, url = req.url, mount = req.baseUrl): JsonApiRequest {
  // Express 4, which alone has `param`, leaves {} behind when a parser skips a body, and sets `_body` when one reads it.
  const skipped =
    req.body?.constructor === Object && 'param' in req && !('_body' in req) && !Object.keys(req.body).length
  const parsed: unknown = skipped ? undefined : req.body
  return fromNode({ incoming: req, outgoing: res, stream: req, parsed, url, mount, native: req })
}

/** `res.send` would add a charset and an ETag of its own. */
function send(res: Response, { status, headers, body }: Reply, onStreamError: (error: Error) => void): void {
  const source =
    typeof body === 'object' && !(body instanceof Uint8Array) ? Readable.fromWeb(body as WebStream) : undefined
  // Other middleware, such as a timeout, may have answered meanwhile.
  if (res.headersSent) return void source?.on('error', onStreamError).destroy()
  res.statusCode = status
  if (!headers['content-type']) res.removeHeader('content-type')
  for (const name in headers) {
    const value = headers[name] as string | string[]
    if (name === 'vary' && res.hasHeader(name)) res.vary(`${value}`)
    else if (name === 'set-cookie') res.append(name, value)
    else res.setHeader(name, value)
  }
  if (!source) return void res.end(lentBytes(body, res, ServerResponse.prototype) ?? body)
  // `pipeline` would destroy the response even while it could still carry an error document.
  source.on('error', onStreamError).pipe(res)
  finished(res, () => source.destroy())
}
