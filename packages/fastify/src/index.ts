import { Readable } from 'node:stream'
import type { ReadableStream as WebStream } from 'node:stream/web'
import type { FastifyError, FastifyPluginCallback, FastifyReply, FastifyRequest, HTTPMethods } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { failure, fromNode, type JsonApiRequest, type Mountable, type Reply } from 'jsonapi-kit'

/** The options of the {@link jsonApi} plugin, besides Fastify's own `prefix`. */
export interface JsonApiPluginOptions {
  readonly api: Mountable
}

/** What Fastify takes for certain as a Content-Type. */
const SIMPLE_TYPE = /^[\w.+-]+\/[\w.+-]+$/

const plugin: FastifyPluginCallback<JsonApiPluginOptions> = (app, { api }, done) => {
  if (!api?.respond) return done(new TypeError('The jsonApi plugin needs the option api: a ResourceMux.'))
  const depth = app.prefix.split('/').filter(Boolean).length
  const payloads = new WeakMap<FastifyRequest, Readable>()
  const masked = new WeakMap<FastifyRequest, string | undefined>()
  /** Replies that the kit has begun, with the headers to take back if Fastify then fails to send one. */
  const begun = new WeakMap<FastifyReply, Reply['headers']>()

  // The kit reads the bytes itself. The plugin is encapsulated, so other routes keep their parsers.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', (request, payload, parsed) => {
    if (payload !== request.raw) payloads.set(request, payload)
    if (masked.has(request)) request.headers = { ...request.headers, 'content-type': masked.get(request) }
    parsed(null)
  })
  app.setErrorHandler((error, request, reply) => {
    for (const name in begun.get(reply)) if (name !== 'vary') reply.removeHeader(name)
    // As in Fastify's own handler, an error with no status takes the one that a hook gave the reply.
    const hookStatus = reply.statusCode >= 400 && !begun.has(reply)
    const inherits = hookStatus && error instanceof Error && !('status' in error || 'statusCode' in error)
    const cause: unknown = inherits ? Object.create(error, { status: { value: reply.statusCode } }) : error
    send(reply, api.respondToError(cause, translate(request, reply, depth)))
  })

  const route = {
    // Fastify refuses a Content-Type that it cannot parse, even an unquoted `ext` or one with no body. That is for the kit
    // to judge, so the header is masked from here until the parser above.
    preParsing(
      request: FastifyRequest,
      _: FastifyReply,
      payload: Readable,
      next: (error: null, payload: Readable) => void,
    ) {
      const { method, headers } = request.raw
      const type = headers['content-type']
      if (type === undefined ? method === 'QUERY' : !SIMPLE_TYPE.test(type)) {
        masked.set(request, type)
        request.headers = { ...request.headers, 'content-type': 'application/octet-stream' }
      }
      next(null, payload)
    },
    handler(request: FastifyRequest, reply: FastifyReply) {
      const payload = payloads.get(request)
      const translated = translate(request, reply, depth, payload)
      api
        .respond(translated)
        .then((answer) => {
          if (!answer) return reply.callNotFound()
          if (payload) {
            // What is left of a refused body is discarded as it comes, not decompressed first.
            request.raw.unpipe().resume()
            payload.pause()
          }
          if (answer.status >= 400 || typeof answer.body === 'object') begun.set(reply, answer.headers)
          // Fastify only logs a download that fails once it has begun. This tells `onError` too.
          send(reply, answer, (error) => {
            if (reply.raw.headersSent && !reply.raw.destroyed) api.respondToError(error, translated)
          })
        })
        .catch((error: unknown) => reply.send(error))
    },
  }

  const base = app.prefix.replace(/\/$/, '')
  const free = (...urls: string[]) =>
    app.supportedMethods.filter((method) => !urls.some((url) => app.hasRoute({ method, url }))) as HTTPMethods[]
  // OPTIONS may stay with its owner, as it does with @fastify/cors. Without any other method the API would be broken.
  const methods = depth ? free(`${base}/*`) : free('/*', '*')
  const taken = app.supportedMethods.find((one) => one !== 'OPTIONS' && !methods.includes(one as HTTPMethods))
  if (taken)
    return done(new Error(`The route ${taken} ${base}/* is taken. Give the jsonApi plugin a prefix of its own.`))
  const add = (url: string, all: readonly HTTPMethods[]) => {
    // Fastify parses no body for a read, so a read needs no hook.
    const reads = all.filter((method) => method === 'GET' || method === 'HEAD')
    const others = all.filter((method) => !reads.includes(method as 'GET'))
    if (reads.length) app.route({ handler: route.handler, method: reads, url, exposeHeadRoute: false })
    if (others.length) app.route({ ...route, method: others, url })
  }
  add('/*', methods)
  // A wildcard misses the bare prefix.
  if (depth) add('', free(app.prefix))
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
    while (end < url.length && url[end] !== '/' && url[end] !== '?' && url[end] !== '#') end++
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

function send(reply: FastifyReply, { status, headers, body }: Reply, onStreamError = (_: Error) => {}): void {
  const vary = reply.getHeader('vary')
  reply.code(status).serializer(asItIs)
  if (!headers['content-type']) reply.removeHeader('content-type')
  for (const name in headers) reply.header(name, headers[name])
  if (vary && headers.vary) {
    const names = `${vary},${headers.vary}`.split(',').map((name) => name.trim())
    reply.header('vary', [...new Map(names.map((name) => [name.toLowerCase(), name])).values()].join(', '))
  }
  reply.send(
    typeof body === 'object' && !(body instanceof Uint8Array)
      ? Readable.fromWeb(body as WebStream).on('error', onStreamError)
      : body,
  )
}
