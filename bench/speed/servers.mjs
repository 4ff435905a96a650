// Every server of the benchmark. Each function starts one on loopback and gives Node's server.
import { once } from 'node:events'
import { createServer } from 'node:http'
import express from 'express'
import Fastify from 'fastify'
import fortune from 'fortune'
import fortuneHttp from 'fortune-http'
import fortuneJsonApi from 'fortune-json-api'
import { created, MEDIA_TYPE, memoryStore, ok, ResourceMux, storeHandlers } from 'jsonapi-kit'
import * as forExpress from 'jsonapi-kit/express'
import * as forFastify from 'jsonapi-kit/fastify'
import { sqlStore } from 'jsonapi-kit/sql'
import { z } from 'zod'
import { connect, fetchPage, fill } from './databases.mjs'
import { makeRecords, WORKLOADS } from './records.mjs'
import { articleFields, makeSchema, schema } from './schema.mjs'
import { baseline } from './serializers.mjs'

const stamped = (input) => ({ id: 26, createdAt: new Date(0), ...input })
const page = () => WORKLOADS[process.env.WORKLOAD] ?? WORKLOADS.page

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

async function onFastify(setUp) {
  const app = Fastify()
  await setUp(app)
  await app.listen({ port: 0, host: '127.0.0.1' })
  return app.server
}

const kitOnFastify = (api) => onFastify((app) => app.register(forFastify.jsonApi, { api, prefix: '/api' }))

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
  return onFastify((app) => {
    app.addContentTypeParser(MEDIA_TYPE, { parseAs: 'string' }, app.getDefaultJsonParser('error', 'error'))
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

const fromStore = (store) => kitOnFastify(new ResourceMux(store.schema).handleAll(storeHandlers(store)))

async function kitInMemory() {
  const store = memoryStore(schema)
  const { people, articles } = makeRecords(25)
  for (const person of people) await store.create('people', person)
  for (const article of articles) {
    for (const comment of article.comments) await store.create('comments', comment)
    await store.create('articles', article)
  }
  return fromStore(store)
}

async function fortuneInMemory() {
  const instance = fortune({
    article: {
      title: String,
      body: String,
      views: Number,
      featured: Boolean,
      createdAt: Date,
      author: 'person',
      comments: [Array('comment')],
    },
    comment: { body: String, likes: Number, author: 'person' },
    person: { name: String, email: String },
  })
  const { people, articles } = makeRecords(25)
  const linked = (record) => ({ ...record, author: record.author.id })
  await instance.create('person', people)
  await instance.create(
    'comment',
    articles.flatMap(({ comments }) => comments.map(linked)),
  )
  await instance.create(
    'article',
    articles.map((article) => ({ ...linked(article), comments: article.comments.map(({ id }) => id) })),
  )
  const listener = fortuneHttp(instance, {
    serializers: [[fortuneJsonApi, { prefix: '/api', inflectKeys: false, jsonSpaces: 0 }]],
    settings: { useETag: false, compression: false },
  })
  return listening(createServer((request, response) => listener(request, response).catch(console.error)))
}

async function database(url) {
  const db = connect(url)
  if (!url) await fill(db, false)
  return db
}

async function byHand(url) {
  const [db, serializer] = [await database(url), baseline(true)]
  return onFastify((app) =>
    app.get('/api/articles', async (_request, reply) => {
      const { records, total } = await fetchPage(db)
      reply.type(MEDIA_TYPE)
      return JSON.stringify({ ...serializer.serialize('articles', records), meta: { total } })
    }),
  )
}

const kitOnSql = async (url) => fromStore(sqlStore(makeSchema(true), await database(url), {}, { onWarning() {} }))

export const SERVERS = {
  'fastify baseline': () => bareFastify(eachTime),
  'fastify constant': () => bareFastify(constant),
  'fastify kit': () => kitOnFastify(handWritten()),
  'fastify policies': () => kitOnFastify(handWritten({ policies })),
  'fastify etag': () => kitOnFastify(handWritten({ etag: true })),
  'express baseline': () => bareExpress(eachTime),
  'express constant': () => bareExpress(constant),
  'express kit': () => listening(createServer(onExpress().use('/api', forExpress.jsonApi(handWritten())))),
  'memory fortune': fortuneInMemory,
  'memory kit': kitInMemory,
  'sqlite baseline': () => byHand(undefined),
  'sqlite kit': () => kitOnSql(undefined),
  'postgres baseline': () => byHand(process.env.DATABASE_URL),
  'postgres kit': () => kitOnSql(process.env.DATABASE_URL),
}
