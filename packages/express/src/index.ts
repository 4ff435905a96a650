import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express'
import { fromNode, type JsonApiRequest, type Mountable, type Reply } from 'jsonapi-kit'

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
    api
      .respond(translate(req, res))
      .then((reply) => (reply ? send(res, reply) : next()))
      .catch(next)
  }
}

/** Turns errors from the application's own middleware into error documents. Mount it after `jsonApi`, at the same path. */
export function jsonApiErrors(api: Mountable): ErrorRequestHandler {
  return (error, req, res, next) => {
    if (res.headersSent) next(error)
    else send(res, api.respondToError(error, translate(req, res))).catch(next)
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

function translate(req: Request, res: Response): JsonApiRequest {
  // Express 4's parsers leave {} behind when they skip a body, and set `_body` when they read one.
  const skipped = req.body?.constructor === Object && !Object.keys(req.body).length && !('_body' in req)
  const parsed: unknown = skipped && Number(req.headers['content-length']) > 2 ? undefined : req.body
  return fromNode({ incoming: req, outgoing: res, stream: req, parsed, url: req.url, mount: req.baseUrl, native: req })
}

/** `res.send` would add a charset and an ETag of its own. */
async function send(res: Response, { status, headers, body }: Reply): Promise<void> {
  // Other middleware, such as a timeout, may have answered meanwhile.
  if (res.headersSent) return body instanceof ReadableStream ? body.cancel() : undefined
  res.statusCode = status
  for (const name in headers) {
    const value = headers[name] as string | string[]
    if (name === 'vary' && res.hasHeader(name)) res.vary(`${value}`)
    else if (name === 'set-cookie') res.append(name, value)
    else res.setHeader(name, value)
  }
  if (typeof body === 'object' && !(body instanceof Uint8Array)) await pipeline(body, res)
  else res.end(body)
}
