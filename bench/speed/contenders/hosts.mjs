// Each function starts a server on loopback, and gives Node's own.
import { once } from 'node:events'
import Fastify from 'fastify'
import { ResourceMux, storeHandlers } from 'jsonapi-kit'
import { jsonApi } from 'jsonapi-kit/fastify'

export async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

export async function onFastify(setUp) {
  const app = Fastify()
  await setUp(app)
  await app.listen({ port: 0, host: '127.0.0.1' })
  return app.server
}

/** For routes that are not the kit's, and so need Fastify to parse their bodies. */
export const withJsonApiBodies = (setUp) =>
  onFastify((app) => {
    const parser = app.getDefaultJsonParser('error', 'error')
    app.addContentTypeParser(/^application\/vnd\.api\+json/, { parseAs: 'string' }, parser)
    return setUp(app)
  })

export const kitOnFastify = (api) => onFastify((app) => app.register(jsonApi, { api, prefix: '/api' }))

export async function fromStore(store) {
  await store.check?.()
  const options = { transaction: store.transaction, operations: true }
  return kitOnFastify(new ResourceMux(store.schema, options).handleAll(storeHandlers(store)))
}
