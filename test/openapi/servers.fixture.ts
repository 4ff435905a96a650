import { once } from 'node:events'
import type { Server } from 'node:http'
import express from 'express'
import Fastify from 'fastify'
import helmet from 'helmet'
import * as forExpress from 'jsonapi-kit/express'
import * as forFastify from 'jsonapi-kit/fastify'
import { onTestFinished } from 'vitest'

/** Serves a mux behind helmet's defaults until the test ends, and gives the origin. `pages` are HTML or scripts, by path. */
export async function listen(framework, api, mount, pages = {}) {
  let server: Server
  if (framework === 'express') {
    const app = express().use(helmet())
    for (const [path, text] of Object.entries(pages)) app.get(path, (_, res) => res.type(path.split('.')[1]).send(text))
    server = app.use(mount || '/', forExpress.jsonApi(api)).listen(0, '127.0.0.1')
    await once(server, 'listening')
  } else {
    const app = Fastify()
    const secure = helmet()
    app.addHook('onRequest', (request, reply, done) => secure(request.raw, reply.raw, done))
    await app.register(forFastify.jsonApi, { api, prefix: mount })
    await app.listen({ port: 0, host: '127.0.0.1' })
    server = app.server
  }
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  return `http://127.0.0.1:${server.address().port}`
}
