// A server whose own code fails where a request's X-Fault says, with the value that X-Value names.
// It tells its parent what the application gets to see.
import express from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { defineSchema, download, memoryStore, ok, ResourceMux, storeHandlers, toOne } from 'jsonapi-kit'
import * as forExpress from 'jsonapi-kit/express'
import * as forFastify from 'jsonapi-kit/fastify'
import { z } from 'zod'

const circular = { message: 'secret' }
circular.self = circular
const VALUES = {
  error: new Error('secret'),
  string: 'secret',
  undefined: undefined,
  null: null,
  number: 404,
  symbol: Symbol('secret'),
  bare: Object.create(null),
  circular,
  'like an HTTP error': { status: 400, statusCode: 400, message: 'secret' },
  'broken getter': Object.defineProperty(new Error('secret'), 'stack', { get: () => Symbol() + 1 }),
}

function fail(place, headers) {
  if (headers['x-fault']?.split(',').includes(place)) throw VALUES[headers['x-value']]
}

const schema = defineSchema({
  notes: { id: 'number', attributes: { text: z.string() }, relationships: { parent: toOne('notes') } },
})
const store = memoryStore(schema)
await store.create('notes', { text: 'The first' })
const { notes } = storeHandlers(store)

const api = new ResourceMux(schema, {
  state: ({ headers }) => fail('state', headers),
  transaction: store.transaction,
  onError(error, { id, request: { headers } }) {
    process.send({ id, original: error === VALUES[headers['x-value']] })
    fail('onError', headers)
    return Promise.resolve().then(() => fail('async onError', headers))
  },
  onResponse: ({ request }) => fail('onResponse', request.headers),
})
  .use((context, next) => {
    fail('middleware', context.headers)
    return next()
  })
  .use(async (context, next) => {
    const response = await next()
    fail('middleware after the handler', context.headers)
    return response
  })
  .handle('notes', {
    ...notes,
    create(context) {
      fail('handler', context.headers)
      return Promise.resolve(notes.create(context)).finally(() => fail('handler after its write', context.headers))
    },
    actions: {
      wait: {
        on: 'collection',
        method: 'GET',
        async handle({ signal }) {
          process.send('waiting')
          await new Promise((resolve) => signal.addEventListener('abort', resolve))
          process.send('aborted')
          signal.throwIfAborted()
          return ok([])
        },
      },
      stream: {
        on: 'collection',
        method: 'GET',
        produces: ['application/octet-stream'],
        handle({ headers }) {
          let chunks = 0
          const body = new ReadableStream({
            async pull(controller) {
              await new Promise((resolve) => setTimeout(resolve))
              if (chunks++ === 3) fail('stream', headers)
              controller.enqueue(new Uint8Array(65_536))
            },
            cancel: () => void process.send('cancelled'),
          })
          return download(body, 'application/octet-stream')
        },
      },
    },
  })

const listen = { port: 0, host: '127.0.0.1' }
const framework = process.argv[2]
if (framework === 'fastify') {
  const app = Fastify().register(forFastify.jsonApi, { api })
  process.send(await app.listen(listen))
} else {
  const app = { express, express4 }[framework]().use(forExpress.jsonApi(api), forExpress.jsonApiErrors(api))
  const server = app.listen(listen, () => process.send(`http://127.0.0.1:${server.address().port}`))
}
process.on('disconnect', () => process.exit())
