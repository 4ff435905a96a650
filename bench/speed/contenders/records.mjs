// Servers whose records are at hand, so that they measure the framework and the document alone.
import { createServer } from 'node:http'
import express from 'express'
import { created, MEDIA_TYPE, ok, ResourceMux } from 'jsonapi-kit'
import { jsonApi } from 'jsonapi-kit/express'
import { z } from 'zod'
import { WORKLOADS } from '../records.mjs'
import { articleFields, schema } from '../schema.mjs'
import { baseline } from '../serializers.mjs'
import { kitOnFastify, listening, withJsonApiBodies } from './hosts.mjs'

const stamped = (input) => ({ id: 26, createdAt: new Date(0), ...input })
const page = () => WORKLOADS[process.env.WORKLOAD] ?? WORKLOADS.page

/** Express's own ETag is off, since hashing the body would slow the bare routes. */
const onExpress = () => express().set('etag', false).disable('x-powered-by')

/** Links are written only for routes that exist, so every one has a handler, though only three are measured. */
function handWritten(options) {
  const records = page()
  const unused = () => ok(null)
  const served = { get: unused, related: unused }
  return new ResourceMux(schema, options)
    .handle('articles', {
      list: () => ok(records),
      get: () => ok(WORKLOADS.one),
      create: ({ input }) => created(stamped(input)),
      relationships: { author: served, comments: served },
    })
    .handle('comments', { get: unused, relationships: { author: served } })
    .handle('people', { get: unused })
}

/** Rules that every row meets, so that all of them are checked and the page stays the same. */
const policies = {
  articles: { read: ({ where }) => where.ge('views', 0) },
  comments: { read: ({ where }) => where.ge('likes', 0) },
  people: { read: true, fields: { email: { read: () => true } } },
}

function bareFastify(render) {
  const [records, serializer] = [page(), baseline(false)]
  const input = z.strictObject({ ...articleFields, author: z.coerce.number().int() })
  const [many, one] = [records, WORKLOADS.one].map((data) =>
    render(() => JSON.stringify(serializer.serialize('articles', data))),
  )
  return withJsonApiBodies((app) => {
    app.get('/api/articles', (_request, reply) => void reply.type(MEDIA_TYPE).send(many()))
    app.get('/api/articles/:id', (_request, reply) => void reply.type(MEDIA_TYPE).send(one()))
    app.post('/api/articles', (request, reply) => {
      const { id: _, ...fields } = serializer.deserialize('articles', request.body)
      const record = stamped(input.parse(fields))
      reply.code(201).header('location', `/api/articles/${record.id}`).type(MEDIA_TYPE)
      reply.send(JSON.stringify(serializer.serialize('articles', record)))
    })
  })
}

function bareExpress(render) {
  const [records, serializer] = [page(), baseline(false)]
  const body = render(() => JSON.stringify(serializer.serialize('articles', records)))
  return listening(createServer(onExpress().get('/api/articles', (_req, res) => res.type(MEDIA_TYPE).end(body()))))
}

const eachTime = (make) => make
function constant(make) {
  const bytes = Buffer.from(make())
  return () => bytes
}

export const SERVERS = {
  bare: () => bareFastify(eachTime),
  constant: () => bareFastify(constant),
  kit: () => kitOnFastify(handWritten()),
  policies: () => kitOnFastify(handWritten({ policies })),
  etag: () => kitOnFastify(handWritten({ etag: true })),
  'express-bare': () => bareExpress(eachTime),
  'express-constant': () => bareExpress(constant),
  'express-kit': () => listening(createServer(onExpress().use('/api', jsonApi(handWritten())))),
}
