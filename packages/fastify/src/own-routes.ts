import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import type { Mountable } from 'jsonapi-kit'
import { depthOfRoute, mistake, segmentsOf } from 'jsonapi-kit/internal'
import { isMasked, leaveUnread, maskContentType, UNREAD } from './bodies.js'
import { answer } from './reply.js'

/** The options of the {@link jsonApiBodies} plugin. */
export interface JsonApiBodiesOptions {
  /** The routes as Fastify knows them, with any prefix: `['/v1/api/*']`. */
  readonly routes: readonly string[]
}

const covered = new WeakSet<FastifyRequest>()

const plugin: FastifyPluginCallback<JsonApiBodiesOptions> = (app, { routes }, done) => {
  if (!Array.isArray(routes))
    return done(new TypeError("The jsonApiBodies plugin needs the option routes, such as ['/api/*']."))
  app.addHook('preParsing', (request, _, payload, next) => {
    if (routes.includes(request.routeOptions.url)) {
      covered.add(request)
      if (request.method !== 'GET' && request.method !== 'HEAD') maskContentType(request)
    }
    next(null, payload)
  })
  if (!app.hasContentTypeParser(UNREAD))
    app.addContentTypeParser(UNREAD, (request, payload, parsed) => {
      if (isMasked(request)) leaveUnread(request, payload, parsed)
      else parsed(Object.assign(new Error('Unsupported Media Type'), { statusCode: 415 }))
    })
  done()
}

/** A plugin that keeps Fastify's parsers away from some routes, so that {@link jsonApiHandler} gets the body's bytes. */
export const jsonApiBodies: FastifyPluginCallback<JsonApiBodiesOptions> = fastifyPlugin(plugin, {
  name: 'jsonapi-kit-bodies',
  fastify: '5.x',
})

/**
 * Serves a mux from a route of the application's own, such as a method of a NestJS controller. The API is mounted where
 * the route's wildcard starts, unless `mount` gives that path.
 *
 * @example
 * ```ts
 * app.register(jsonApiBodies, { routes: ['/api/*'] }).all('/api/*', jsonApiHandler(api))
 * ```
 */
export function jsonApiHandler(
  api: Mountable,
  { mount }: { readonly mount?: string } = {},
): (request: FastifyRequest, reply: FastifyReply) => Promise<void> {
  return async (request, reply) => {
    const route = request.routeOptions.url
    // Reads would work without it, and hide the mistake until Fastify refused the first write.
    if (!covered.has(request))
      mistake('jsonApiHandler', `it needs app.register(jsonApiBodies, { routes: ['${route}'] }).`)
    await answer(api, request, reply, mount === undefined ? depthOfRoute(route) : segmentsOf(mount).length)
    // Fastify would send a second reply for a handler that ends before the first is out.
    await reply
  }
}
