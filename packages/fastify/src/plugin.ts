import type {
  FastifyPluginCallback,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  HTTPMethods,
  preParsingHookHandler,
} from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import type { Mountable } from 'jsonapi-kit'
import { segmentsOf } from 'jsonapi-kit/internal'
import { leaveUnread, maskContentType } from './bodies.js'
import { answer, asLentBytes, begun, send } from './reply.js'
import { translate } from './request.js'

/** The options of the {@link jsonApi} plugin, besides Fastify's own `prefix`. */
export interface JsonApiPluginOptions {
  readonly api: Mountable
}

/** What Fastify takes for certain as a Content-Type. */
const SIMPLE_TYPE = /^[\w.+-]+\/[\w.+-]+$/

/** Keeps the routes out of the document of @fastify/swagger, which a wildcard would make invalid. */
const hidden = () => ({ hide: true }) as FastifySchema

const plugin: FastifyPluginCallback<JsonApiPluginOptions> = (app, { api }, done) => {
  if (!api?.respond) return done(new TypeError('The jsonApi plugin needs the option api: a ResourceMux.'))
  const depth = segmentsOf(app.prefix).length

  // The kit reads the bytes itself. The plugin is encapsulated, so other routes keep their parsers.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', leaveUnread)
  app.setErrorHandler((error, request, reply) => {
    for (const name in begun.get(reply)) if (name !== 'vary') reply.removeHeader(name)
    // As in Fastify's own handler, an error with no status takes the one that a hook gave the reply.
    const hookStatus = reply.statusCode >= 400 && !begun.has(reply)
    const inherits = hookStatus && error instanceof Error && !('status' in error || 'statusCode' in error)
    const cause: unknown = inherits ? Object.create(error, { status: { value: reply.statusCode } }) : error
    send(reply, api.respondToError(cause, translate(request, reply, depth)))
  })

  const handler = (request: FastifyRequest, reply: FastifyReply) => {
    answer(api, request, reply, depth).catch((error: unknown) => reply.send(error))
  }
  // Fastify refuses a Content-Type that it cannot parse, even an unquoted `ext` or one with no body. That is for the kit
  // to judge.
  const preParsing: preParsingHookHandler = (request, _, payload, next) => {
    const { method, headers } = request.raw
    const type = headers['content-type']
    if (type === undefined ? method === 'QUERY' : !SIMPLE_TYPE.test(type)) maskContentType(request)
    next(null, payload)
  }

  // This runs after the application's own `onRoute` hooks, so every other `onSend` hook still gets a string.
  app.addHook('onRoute', (route) => {
    route.onSend = [route.onSend ?? [], asLentBytes].flat()
  })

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
    if (reads.length) app.route({ handler, schema: hidden(), method: reads, url, exposeHeadRoute: false })
    if (others.length) app.route({ handler, preParsing, schema: hidden(), method: others, url })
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
