import type { Readable } from 'node:stream'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { fromNode, type JsonApiRequest } from 'jsonapi-kit'
import { splitAtMount } from 'jsonapi-kit/internal'

/**
 * Gives Fastify's own request, for the mux's `state` option. It throws for a request that came another way.
 *
 * @example
 * ```ts
 * new ResourceMux(schema, { state: (request) => ({ log: fastifyRequest(request).log }) })
 * ```
 */
export function fastifyRequest({ native }: JsonApiRequest): FastifyRequest {
  if (typeof native === 'object' && native !== null && 'raw' in native && 'server' in native)
    return native as FastifyRequest
  throw new TypeError('This request did not come through jsonapi-kit/fastify.')
}

/** `depth` is the number of segments in the mount. */
export function translate(
  request: FastifyRequest,
  reply: FastifyReply,
  depth: number,
  payload?: Readable,
): JsonApiRequest {
  const { raw } = request
  const { url, mount } = splitAtMount(request.url, depth)
  // A hook that decompresses, as that of @fastify/compress, leaves Content-Encoding in place.
  const decoded = payload && 'receivedEncodedLength' in payload
  const headers = decoded ? { ...raw.headers, 'content-encoding': undefined } : raw.headers
  return fromNode({
    incoming: decoded ? { method: raw.method, httpVersionMajor: raw.httpVersionMajor, headers } : raw,
    outgoing: reply.raw,
    stream: payload ?? raw,
    parsed: request.body,
    url,
    mount,
    native: request,
    onSignal: (abort) => onTimeout(request, abort),
  })
}

/** Fastify's signal, if the route has a `handlerTimeout`. Without one, reading the signal would make it. */
const timerOf = (request: FastifyRequest) => (request.routeOptions.handlerTimeout ? request.signal : undefined)

/** Fastify's signal also fires when a request's body has been read, so its reason counts. */
export const hasTimedOut = (request: FastifyRequest): boolean =>
  timerOf(request)?.reason?.code === 'FST_ERR_HANDLER_TIMEOUT'

function onTimeout(request: FastifyRequest, abort: (reason: unknown) => void): void {
  const relay = () => hasTimedOut(request) && abort(request.signal.reason)
  relay()
  timerOf(request)?.addEventListener('abort', relay, { once: true })
}
