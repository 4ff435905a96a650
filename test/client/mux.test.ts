import express from 'express'
import {
  defineSchema,
  download,
  memoryStore,
  noContent,
  ok,
  ResourceMux,
  serializeRequest,
  storeHandlers,
  toMany,
} from 'jsonapi-kit'
import { ClientError, createClient } from 'jsonapi-kit/client'
import { jsonApi } from 'jsonapi-kit/express'
import { describe, expect, test } from 'vitest'
import { schema } from './schema.fixture.js'
import { collect, listen, rejection } from './server.fixture.js'

const text = (bytes) => new TextDecoder().decode(bytes)
const ids = (resources) => resources.map(({ id }) => id)
const sample = { id: 9, title: 'Sample', viewCount: 1, publishedAt: null, slug: 's' }
const actions = {
  mostRead: { on: 'collection', method: 'GET', handle: () => ok([sample]) },
  copyAs: { on: 'resource', handle: ({ id, input }) => ok({ ...sample, id, title: input.data.attributes.title }) },
  ping: { on: 'collection', handle: () => noContent() },
  shout: {
    on: 'resource',
    method: 'PUT',
    accepts: ['text/plain'],
    produces: ['text/csv'],
    handle: ({ body }) => download(text(body).toUpperCase(), 'text/csv'),
  },
}

function makeApi() {
  const store = memoryStore(schema)
  const handlers = storeHandlers(store)
  const options = { transaction: store.transaction, operations: true, etag: true, validateResponses: true }
  return new ResourceMux(schema, options).handleAll({ ...handlers, blogPosts: { ...handlers.blogPosts, actions } })
}

const overHttp = async (api) => ({ baseUrl: `${await listen(express().use('/api', jsonApi(api)))}/api` })
const inProcess = (api) => ({ baseUrl: 'http://localhost', fetch: api.fetch })

describe.each([
  ['over HTTP', overHttp],
  ['through api.fetch', inProcess],
])('%s', (_, connect) => {
  /** Ada (1) has five posts, with 10 to 50 views. Bob (2) has commented twice on the first. */
  async function setUp() {
    const client = createClient(schema, { ...(await connect(makeApi())), strict: true })
    await client.operations((op) => [
      op.create('people', { name: 'Ada' }),
      op.create('people', { name: 'Bob' }),
      ...[1, 2, 3, 4, 5].map((n) => op.create('blogPosts', { title: `Post ${n}`, viewCount: n * 10, mainAuthor: 1 })),
      ...['a', 'b'].map((body) => op.create('comments', { body, post: 1, author: 2 })),
      ...['x', 'y/z é'].map((id) => op.create('tags', { id, label: id })),
    ])
    return client
  }

  test('creates, reads, updates and deletes', async () => {
    const client = await setUp()
    const values = { title: 'New', publishedAt: new Date(1e12), reach: 2n ** 60n }
    const created = await client.create('blogPosts', { ...values, mainAuthor: 2 }, { include: ['mainAuthor'] })
    expect(created.data).toMatchObject({
      ...values,
      type: 'blogPosts',
      id: 6,
      viewCount: 0,
      mainAuthor: { name: 'Bob' },
    })
    expect(created.status).toBe(201)
    expect(created.headers.get('location')).toBe(created.data.$links.self)

    const { data: fetched } = await client.get('blogPosts', 6)
    const { data: saved } = await client.update('blogPosts', 6, { ...fetched, title: 'Edited', publishedAt: null })
    expect(saved).toEqual({ ...fetched, title: 'Edited', publishedAt: null })

    expect((await client.delete('blogPosts', 6)).status).toBe(204)
    const error = await rejection(client.get('blogPosts', 6))
    expect(error).toBeInstanceOf(ClientError)
    expect([error.status, error.errors[0].code]).toEqual([404, 'not_found'])
    expect((await client.get('tags', 'y/z é')).data.label).toBe('y/z é')
  })

  test('includes and sparse fieldsets shape the result', async () => {
    const client = await setUp()
    const { data } = await client.get('blogPosts', 1, {
      include: ['comments.author', 'comments.post'],
      fields: { blogPosts: ['viewCount', 'comments'] },
    })
    expect(Object.keys(data)).toEqual(['type', 'id', 'viewCount', 'comments'])
    expect(data.comments.map(({ body, author }) => `${author.name}: ${body}`)).toEqual(['Bob: a', 'Bob: b'])
    expect(data.comments[0].post).toBe(data)
  })

  test('filters, sorts and pages', async () => {
    const client = await setUp()
    const page = await client.list('blogPosts', {
      filter: (post) =>
        post.and(post.gt('viewCount', 10), post.eq('mainAuthor.name', 'Ada'), post.ne('title', 'a,(b)&')),
      sort: ['-viewCount'],
      page: { size: 3 },
    })
    expect([ids(page.data), page.meta.total]).toEqual([[5, 4, 3], 4])
    const last = await page.next()
    expect([ids(last.data), await last.next()]).toEqual([[2], undefined])
  })

  test.each([{ size: 2 }, { limit: 2 }, { cursor: '', size: 2 }])('walks every page of %j', async (page) => {
    const client = await setUp()
    const pages = await collect(client.list('blogPosts', { page, sort: ['-id'] }).pages())
    expect(pages.map(({ data }) => ids(data))).toEqual([[5, 4], [3, 2], [1]])
  })

  test('reads related resources', async () => {
    const client = await setUp()
    expect((await client.related('blogPosts', 1, 'mainAuthor')).data.name).toBe('Ada')
    expect((await client.related('blogPosts', 1, 'reviewer')).data).toBeNull()
    const options = { include: ['author'], sort: ['-body'], page: { size: 1 } }
    const comments = await collect(client.related('blogPosts', 1, 'comments', options).all())
    expect(comments.map(({ body, author }) => `${author.name}: ${body}`)).toEqual(['Bob: b', 'Bob: a'])
  })

  test('reads and writes relationships', async () => {
    const client = await setUp()
    const members = async (name) => (await client.getRelationship('blogPosts', 1, name)).data
    await client.addToRelationship('blogPosts', 1, 'tags', ['x', 'y/z é'])
    await client.removeFromRelationship('blogPosts', 1, 'tags', ['x'])
    expect(await members('tags')).toEqual([{ type: 'tags', id: 'y/z é' }])
    await client.replaceRelationship('blogPosts', 1, 'reviewer', 2)
    expect(await members('reviewer')).toEqual({ type: 'people', id: 2 })
    await client.replaceRelationship('blogPosts', 1, 'reviewer', null)
    expect(await members('reviewer')).toBeNull()

    const media = [
      (await client.create('videos', { seconds: 3 })).data,
      (await client.create('images', { url: 'u' })).data,
    ]
    await client.replaceRelationship('blogPosts', 1, 'media', media)
    expect((await client.related('blogPosts', 1, 'media')).data).toEqual(media)
  })

  test('ifMatch refuses a write to a resource that has changed', async () => {
    const client = await setUp()
    const { etag } = await client.get('blogPosts', 1)
    const fresh = await client.update('blogPosts', 1, { title: 'First' }, { ifMatch: etag })
    await expect(client.update('blogPosts', 1, { title: 'Second' }, { ifMatch: etag })).rejects.toThrow('HTTP 412')
    await expect(client.addToRelationship('blogPosts', 1, 'tags', ['x'], { ifMatch: etag })).rejects.toThrow('HTTP 412')
    expect((await client.update('blogPosts', 1, { title: 'Third' }, { ifMatch: fresh.etag })).data.title).toBe('Third')
  })

  test('a 422 is mapped to the fields of a form', async () => {
    const client = await setUp()
    const { status, fields } = await rejection(client.create('blogPosts', { title: '', viewCount: 0.5 }))
    expect([status, Object.keys(fields).sort()]).toEqual([422, ['mainAuthor', 'title', 'viewCount']])
  })

  test('calls actions', async () => {
    const client = await setUp()
    const { data: popular } = await client.action('blogPosts', 'mostRead', { method: 'GET', returns: ['blogPosts'] })
    expect(ids(popular)).toEqual([9])
    const document = serializeRequest(schema, 'blogPosts', { title: 'Copy' })
    const { data: copy } = await client.action('blogPosts', 'copyAs', { id: 2, document, returns: 'blogPosts' })
    expect([copy.id, copy.title]).toEqual([2, 'Copy'])
    expect(await client.action('blogPosts', 'ping')).toMatchObject({ status: 204, data: undefined })

    const body = new Blob(['a,b'], { type: 'text/plain' })
    const { data: file } = await client.download('blogPosts', 'shout', { id: 1, method: 'PUT', body })
    expect([file.type, await file.text()]).toEqual(['text/csv', 'A,B'])
    await expect(client.download('blogPosts', 'whisper', { id: 1 })).rejects.toMatchObject({ status: 404 })
  })

  test('runs every kind of operation, with local ids', async () => {
    const client = await setUp()
    const post = { lid: 'post' }
    const { data: results } = await client.operations((op) => [
      op.create('people', { lid: 'cy', name: 'Cy' }),
      op.create('blogPosts', { ...post, title: 'Draft', mainAuthor: { lid: 'cy' } }),
      op.update('blogPosts', post, { title: 'Final' }),
      op.replaceRelationship('blogPosts', post, 'reviewer', 2),
      op.addToRelationship('blogPosts', post, 'tags', ['x', 'y/z é']),
      op.removeFromRelationship('blogPosts', post, 'tags', ['y/z é']),
      op.delete('comments', 1),
    ])
    expect(results.map(({ data }) => data?.name ?? data?.title)).toEqual(['Cy', 'Draft', 'Final', ...new Array(4)])
    const { data } = await client.get('blogPosts', results[1].data.id, { include: ['mainAuthor'] })
    expect(data).toMatchObject({ title: 'Final', mainAuthor: { name: 'Cy' }, reviewer: { id: 2 }, tags: [{ id: 'x' }] })
    expect(ids((await client.list('comments')).data)).toEqual([2])
  })

  test('a failed batch names its operation and field', async () => {
    const client = await setUp()
    const error = await rejection(
      client.operations((op) => [op.create('people', { name: 'Cy' }), op.update('blogPosts', 1, { viewCount: 0.5 })]),
    )
    expect([error.status, error.operation, Object.keys(error.fields)]).toEqual([422, 1, ['viewCount']])
    expect((await client.list('people')).meta.total).toBe(2)
  })
})

test('links and meta that the server computes reach the client', async () => {
  const tags = {
    meta: (post) => ({ count: post.tags.length }),
    identifierMeta: ({ id }) => ({ upper: id.toUpperCase() }),
  }
  const decorated = defineSchema(
    { posts: { relationships: { tags: toMany('tags', { linkage: true }) } }, tags: {} },
    {
      resources: {
        posts: { links: ({ id }) => ({ html: `/p/${id}` }), meta: () => ({ v: 1 }), relationships: { tags } },
      },
    },
  )
  const api = new ResourceMux(decorated, { validateResponses: true }).handle('posts', {
    get: ({ id }) => ok({ id, tags: ['a'] }),
    relationships: { tags: { get: () => ok([{ type: 'tags', id: 'a', meta: { upper: 'A' } }]) } },
  })
  const client = createClient(decorated, inProcess(api))
  const { data } = await client.get('posts', '1')
  expect([data.$links.html, data.$meta]).toEqual(['/p/1', { v: 1 }])
  expect(data.$relationships.tags).toMatchObject({ meta: { count: 1 }, data: [{ meta: { upper: 'A' } }] })
  expect((await client.getRelationship('posts', '1', 'tags')).data[0].$meta).toEqual({ upper: 'A' })
})

test("a handler does not pass on another API's error", async () => {
  const upstream = createClient(schema, inProcess(makeApi()))
  const causes = []
  const gateway = new ResourceMux(schema, { onError: (error) => causes.push(error) }).handle('people', {
    get: async ({ id }) => ok((await upstream.get('people', id)).data),
  })
  const client = createClient(schema, inProcess(gateway))
  expect((await rejection(client.get('people', 1))).status).toBe(500)
  expect(causes).toMatchObject([{ name: 'ClientError', status: 404 }])
  await upstream.create('people', { name: 'Ada' })
  expect((await client.get('people', 1)).data.name).toBe('Ada')
})
