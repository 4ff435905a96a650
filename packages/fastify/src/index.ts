import { Readable } from 'node:stream'
import type { FastifyError, FastifyPluginCallback, FastifyReply, FastifyRequest, HTTPMethods } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { failure, fromNode, type JsonApiRequest, type Mountable, type Reply } from 'jsonapi-kit'

/** The options of the {@link jsonApi} plugin, besides Fastify's own `prefix`. */
export interface JsonApiPluginOptions {
  readonly api: Mountable
}

const plugin: FastifyPluginCallback<JsonApiPluginOptions> = (app, { api }, done) => {
  if (!api?.respond) return done(new TypeError('The jsonApi plugin needs the option api: a ResourceMux.'))
  const depth = app.prefix.split('/').filter(Boolean).length
  const payloads = new WeakMap<FastifyRequest, Readable>()

  // The kit reads the bytes itself. The plugin is encapsulated, so other routes keep their parsers.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', (request, payload, parsed) => {
    if (payload !== request.raw) payloads.set(request, payload)
    parsed(null)
  })
  app.setErrorHandler((error, request, reply) =>
    send(reply, api.respondToError(error, translate(request, reply, depth))),
  )

  const route = {
    // Fastify would refuse a malformed Content-Type even where there is no body. The kit sees the real one.
    preParsing(
      request: FastifyRequest,
      _reply: FastifyReply,
      payload: Readable,
      next: (error: null, payload: Readable) => void,
    ) {
      const type = request.raw.headers['content-type']
      if (type !== undefined && !/^[\w.+-]+\/[\w.+-]+\s*(;|$)/.test(type))
        request.headers = { ...request.headers, 'content-type': 'application/octet-stream' }
      next(null, payload)
    },
    handler(request: FastifyRequest, reply: FastifyReply) {
      api
        .respond(translate(request, reply, depth, payloads.get(request)))
        .then((answer) => (answer ? send(reply, answer) : reply.callNotFound()))
        .catch((error: unknown) => reply.send(error))
    },
  }
  // A wildcard misses the bare prefix. A route that is taken stays with its owner, as OPTIONS does with @fastify/cors.
  for (const url of depth ? ['/*', ''] : ['/*']) {
    const taken = (method: string) =>
      [app.prefix + url, ...(depth ? [] : ['*'])].some((one) => app.hasRoute({ method, url: one }))
    const method = app.supportedMethods.filter((one) => !taken(one)) as HTTPMethods[]
    if (method.length) app.route({ ...route, method, url, exposeHeadRoute: false })
  }
  done()
}

/**
 * Serves a mux as a Fastify plugin.
 *
 * @example
 * ```ts
 * await app.register(jsonApi, { api, prefix: '/api' })
 * ```
 */
export const jsonApi: FastifyPluginCallback<JsonApiPluginOptions> = fastifyPlugin(plugin, {
  name: 'jsonapi-kit',
  fastify: '5.x',
  encapsulate: true,
})

/**
 * Makes a handler for Fastify's `frameworkErrors` option. Fastify answers a malformed URL before any plugin runs; with
 * this, one under `prefix` gets an error document.
 *
 * @example
 * ```ts
 * const app = Fastify({ frameworkErrors: jsonApiErrors(api, { prefix: '/api' }) })
 * ```
 */
export function jsonApiErrors(
  api: Mountable,
  { prefix = '' }: { readonly prefix?: string } = {},
): (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => void {
  const wanted = prefix.split('/').filter(Boolean)
  return (error, request, reply) => {
    const segments = request.url.split(/[/?]/).slice(1)
    if (!wanted.every((one, i) => one.startsWith(':') || one === segments[i])) return void reply.send(error)
    const cause =
      error.code === 'FST_ERR_BAD_URL' ? failure('malformed_path', 'The path is not percent-encoded UTF-8.') : error
    send(reply, api.respondToError(cause, translate(request, reply, wanted.length)))
  }
}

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

/** `depth` is the number of segments in the prefix. They are cut from the URL, since the prefix may have parameters. */
function translate(request: FastifyRequest, reply: FastifyReply, depth: number, payload?: Readable): JsonApiRequest {
  const { raw } = request
  const url = request.url.startsWith('/') ? request.url : request.url.replace(/^[a-z]+:\/\/[^/?]*/i, '')
  let end = 0
  for (let i = 0; i < depth; i++) {
    while (url[end] === '/') end++
    while (end < url.length && url[end] !== '/' && url[end] !== '?') end++
  }
  // A hook that decompresses, as that of @fastify/compress, leaves Content-Encoding in place.
  const decoded = payload && 'receivedEncodedLength' in payload
  const headers = decoded ? { ...raw.headers, 'content-encoding': undefined } : raw.headers
  return fromNode({
    incoming: decoded ? { method: raw.method, httpVersionMajor: raw.httpVersionMajor, headers } : raw,
    outgoing: reply.raw,
    stream: payload ?? raw,
    parsed: request.body,
    url: url.slice(end),
    mount: url.slice(0, end),
    native: request,
  })
}

/** With a serializer of its own, a reply gets no charset added to its Content-Type. */
const asItIs = (text: string) => text

function send(reply: FastifyReply, { status, headers, body }: Reply): void {
  const vary = reply.getHeader('vary')
  reply.code(status).serializer(asItIs)
  for (const name in headers) reply.header(name, headers[name])
  if (vary && headers.vary) {
    const names = `${vary},${headers.vary}`.split(',').map((name) => name.trim())
    reply.header('vary', [...new Map(names.map((name) => [name.toLowerCase(), name])).values()].join(', '))
  }
  reply.send(
    typeof body === 'object' && !(body instanceof Uint8Array) ? Readable.from(body, { objectMode: false }) : body,
  )
}
