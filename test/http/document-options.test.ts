import {
  attribute,
  created,
  defineSchema,
  memoryStore,
  ok,
  ResourceMux,
  storeHandlers,
  toMany,
  toOne,
} from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { openApiDocument } from 'jsonapi-kit/openapi'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { ATOMIC, call } from '../stores/http.fixture.js'

const sender = (api) => (url, init?) => call((request) => api.fetch(request), url, init)
const clientOf = (api) =>
  createClient(api.schema, { baseUrl: 'http://localhost', fetch: (request) => api.fetch(request) })

function stored(schema, options?) {
  const store = memoryStore(schema)
  return new ResourceMux(schema, { transaction: store.transaction, operations: true, ...options }).handleAll(
    storeHandlers(store),
  )
}

const notes = defineSchema({ notes: { id: 'number', attributes: { text: z.string() } } })
const note = { type: 'notes', attributes: { text: 'a' } }

describe("a type's name and path", () => {
  const schema = defineSchema({
    articles: { id: 'number', name: 'node--article', path: 'node/article', relationships: { author: toOne('people') } },
    people: { id: 'number', name: 'Person', path: 'people' },
  })

  test('the mux, its links, the client and OpenAPI agree on them', async () => {
    const api = stored(schema, { validateResponses: true })
    const [client, send] = [clientOf(api), sender(api)]
    await client.operations((op) => [op.create('people', {})])
    const { headers, document } = await client.create('articles', { author: 1 })
    expect([headers.get('location'), document.data.type]).toEqual(['/node/article/1', 'node--article'])
    const { self, related } = document.data.relationships.author.links
    for (const url of [self, related])
      expect((await send(url)).document.data).toMatchObject({ type: 'Person', id: '1' })
    expect(Object.keys(openApiDocument(api).paths)).toContain('/node/article/{id}/relationships/author')
    for (const url of ['/node--article', '/node', '/Person'])
      expect((await send(url)).document.errors[0].detail).toContain('It has: node/article, people.')
    expect((await send('/node%2Farticle')).status).toBe(404)
  })

  test.each([
    [{ a: { path: 'x' }, b: { path: 'x' } }, 'its path x is also a URL of b'],
    [{ node: {}, b: { path: 'node/article' } }, 'its path node/article is also a URL of node'],
    [{ a: { path: 'operations/a' } }, 'a type has the URL /operations'],
    [{ a: { path: 'a/../b' } }, 'a: its path must be'],
    [{ a: { name: 'b' }, b: {} }, 'the name "b" is taken'],
    [
      { a: { attributes: { kind: attribute(z.string(), { name: 'type' }) } } },
      'a.kind: JSON:API forbids a field called type',
    ],
  ])('what cannot be served is said at start-up: %#', (definitions, message) => {
    expect(() => stored(defineSchema(definitions))).toThrow(message)
  })

  test('with memberNames: any, a field called type is served, filtered and selected', async () => {
    const attributes = { kind: attribute(z.string(), { name: 'type' }), text: z.string() }
    const client = clientOf(stored(defineSchema({ notes: { attributes } }, { memberNames: 'any' })))
    for (const kind of 'ab') await client.create('notes', { kind, text: 'x' })
    const { document } = await client.list('notes', {
      filter: (one) => one.eq('kind', 'b'),
      fields: { notes: ['kind'] },
    })
    expect(document.data.map((one) => one.attributes)).toEqual([{ type: 'b' }])
  })
})

test("a resource's own meta reaches the handler, in an atomic operation too", async () => {
  const seen = []
  const client = clientOf(
    stored(notes).use((context, next) => {
      seen.push([context.resourceMeta, context.meta])
      return next()
    }),
  )
  await client.create('notes', { text: 'a', $resourceMeta: { a: 1 } }, { meta: { top: 1 } })
  await client.update('notes', 1, { $resourceMeta: { b: 2 } })
  await client.operations((op) => [
    op.update('notes', 1, { $resourceMeta: { c: 3 } }),
    op.create('notes', { text: 'b' }),
  ])
  expect(seen).toEqual([
    [{ a: 1 }, { top: 1 }],
    [{ b: 2 }, undefined],
    [{ c: 3 }, undefined],
    [undefined, undefined],
  ])
})

test('the mux refuses a list as primary data', async () => {
  const { document } = await sender(stored(notes))('/notes', { method: 'POST', body: { data: [note] } })
  expect(document.errors[0].code).toBe('needs_atomic_operations')
})

test('an action that returns an identifier of another type is a 500', async () => {
  const handle = () =>
    ok([
      { type: 'videos', id: '1' },
      { type: 'audios', id: '2' },
    ])
  const causes = []
  const api = new ResourceMux(defineSchema({ videos: {}, audios: {} }), {
    onError: (cause) => causes.push(cause.message),
  })
  api.handle('videos', { actions: { all: { on: 'collection', method: 'GET', handle } } })
  expect((await sender(api)('/videos/all')).status).toBe(500)
  expect(causes).toEqual(['An identifier of the type audios stands where one of videos must.'])
})

describe('finishDocument', () => {
  test('changes every document: data, errors and atomic results', async () => {
    const finishDocument = (document, { status, state }) => ({ ...document, meta: { status, state } })
    const send = sender(stored(notes, { state: () => 5n, finishDocument }))
    const batch = { 'atomic:operations': [{ op: 'add', data: note }] }
    const answers = [
      await send('/notes', { method: 'POST', body: { data: note } }),
      await send('/notes/9'),
      await send('/operations', { method: 'POST', headers: { 'content-type': ATOMIC }, body: batch }),
    ]
    expect(answers.map(({ document }) => document.meta)).toEqual(
      [201, 404, 200].map((status) => ({ status, state: '5' })),
    )
    expect(answers[2].document['atomic:results'][0]).not.toHaveProperty('meta')
    expect((await send('/notes/1', { method: 'DELETE' })).text).toBe('')
  })

  test.each([String, (text) => new TextEncoder().encode(text)])(
    'may encode, and the ETag is that of its result: %#',
    async (encode) => {
      let indent = 1
      const send = sender(
        stored(notes, { etag: true, finishDocument: (document) => encode(JSON.stringify(document, null, indent)) }),
      )
      const { text, headers } = await send('/notes')
      expect(text).toMatch(/^{\n "data"/)
      const again = async () => (await send('/notes', { headers: { 'if-none-match': headers.get('etag') } })).status
      expect(await again()).toBe(304)
      indent = 2
      expect(await again()).toBe(200)
    },
  )

  test.each([() => undefined, () => Promise.reject(new Error('late'))])(
    'that fails undoes the write: %#',
    async (fail) => {
      const causes = []
      const finishDocument = (document, { request }) => (request.method === 'GET' ? document : fail())
      const send = sender(stored(notes, { finishDocument, onError: (cause) => causes.push(cause.message) }))
      expect((await send('/notes', { method: 'POST', body: { data: note } })).document.errors[0].status).toBe('500')
      expect(causes[0]).toContain('finishDocument must give a document')
      expect((await send('/notes')).document.data).toEqual([])
    },
  )
})

describe('a to-one with a key', () => {
  const people = [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Bo' },
  ]
  const rows = [
    { id: 1, authorId: 2 },
    { id: 2, authorId: 1 },
    { id: 3, authorId: null },
  ]
  const definitions = (options) => ({
    posts: { id: 'number', relationships: { author: toOne('people', options) } },
    people: { id: 'number', attributes: { name: z.string() }, relationships: { posts: toMany('posts') } },
  })
  function served(options, muxOptions?, finds = true) {
    const find =
      (all) =>
      ({ ids }) =>
        all.filter(({ id }) => ids.includes(id))
    const posts = {
      list: () => ok(rows),
      find: find(rows),
      get: ({ id }) => ok({ id, authorId: 1, author: people[1] }),
      create: ({ input }) => created({ id: 4, authorId: input.author.id }),
      update: () => ok(undefined),
    }
    const api = new ResourceMux(defineSchema(definitions(options)), muxOptions)
    return sender(api.handleAll({ posts, people: finds ? { find: find(people) } : {} }))
  }
  const key = 'authorId'
  const authors = ({ document }) => document.data.map(({ relationships }) => relationships.author.data?.id ?? null)
  const linking = (id, author) => ({
    data: { type: 'posts', id, relationships: { author: { data: { type: 'people', id: author } } } },
  })

  test('rows need no remapping for linkage, includes, filters and sorts', async () => {
    const send = served({ key })
    const answer = await send('/posts?include=author&sort=author.name')
    expect(authors(answer)).toEqual(['1', '2', null])
    expect(answer.document.included).toHaveLength(2)
    expect(authors(await send('/posts?filter[author]=2'))).toEqual(['2'])
    const made = await send('/posts?include=author', { method: 'POST', body: linking(undefined, '1') })
    expect(made.document.included[0].attributes.name).toBe('Ada')
    expect((await send('/posts/1')).document.data.relationships.author.data.id).toBe('2')
  })

  test('policies see the link, before and after a write, and hide a hidden target', async () => {
    const posts = { read: true, write: ({ where }) => where.eq('author', 1) }
    const send = served({ key }, { policies: { posts, people: { read: ({ where }) => where.eq('name', 'Ada') } } })
    expect(authors(await send('/posts'))).toEqual([null, '1', null])
    const open = served({ key }, { policies: { posts, people: { read: true } } })
    const patch = async (id, author) =>
      (await open(`/posts/${id}`, { method: 'PATCH', body: linking(id, author) })).status
    expect([await patch('2', '1'), await patch('2', '2'), await patch('1', '1')]).toEqual([200, 403, 403])
  })

  test("the schema's meta function does not see the key of a hidden target", async () => {
    const resources = { posts: { meta: ({ authorId }) => ({ authorId }) } }
    const policies = { posts: { read: true }, people: { read: ({ where }) => where.eq('id', 1) } }
    const api = new ResourceMux(defineSchema(definitions({ key }), { resources }), { policies })
    const { document } = await sender(api.handle('posts', { list: () => ok(rows) }))('/posts')
    expect(document.data.map(({ meta }) => meta.authorId)).toEqual([null, 1, null])
  })

  test('where include fails for lack of it, the error says so', async () => {
    const detail = async (send) => (await send('/posts?include=author')).document.errors[0].detail
    expect(await detail(served({}))).toContain("toOne('people', { key: 'authorId' })")
    expect(await detail(served({ key: 'writerId' }))).toContain('hold neither author nor writerId')
    expect(await detail(served({ key }, {}, false))).toBe('author of posts cannot be included here.')
  })

  test('it cannot be polymorphic, or an attribute that clients write', () => {
    const define = (attributes, targets) => () =>
      defineSchema({ a: { attributes, relationships: { author: toOne(targets, { key }) } }, b: {} })
    expect(define({}, ['a', 'b'])).toThrow('a polymorphic to-one cannot have a `key`')
    expect(define({ authorId: z.string() }, 'b')).toThrow('must then be readOnly')
    expect(define({ authorId: attribute(z.string(), { readOnly: true }) }, 'b')).not.toThrow()
  })
})
