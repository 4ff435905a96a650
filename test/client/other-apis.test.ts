import { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Headers, Request, Response } from 'whatwg-fetch'
import { z } from 'zod'
import { collect, foreignServer } from './server.fixture.js'

const schema = defineSchema({
  articles: {
    name: 'node--article',
    path: 'node/article',
    attributes: { category: attribute(z.string(), { name: 'type' }) },
    relationships: { images: toMany('files'), cover: toOne('files') },
  },
  files: { name: 'File', path: '/files', attributes: { url: z.string() } },
})
const file = (id, alt?) => ({ type: 'File', id, ...(alt && { meta: { alt } }) })
const images = [file('f', 'A cat'), file('g'), file('f', 'The cat again')]
const relationships = { images: { data: images }, cover: { data: file('f', 'Cover') } }
const article = { type: 'node--article', id: '1', attributes: { type: 'news' }, relationships }
const other = { type: 'node--article', id: '2', relationships: { cover: { data: file('f', 'Other') } } }
const included = [{ type: 'File', id: 'f', attributes: { url: '/cat' }, meta: { size: 5 } }]

describe.each(['graph', 'tree'])('as a %s', (shape) => {
  async function setUp() {
    const { origin, requests } = await foreignServer(({ method, url }) => {
      if (method !== 'GET') return { status: 204 }
      if (url.includes('/relationships/')) return { body: { data: images.slice(0, 2) } }
      return { body: { data: [{ ...article, meta: { views: 1 } }, other], included } }
    })
    const sent = () => JSON.parse(requests.at(-1).body).data
    return { client: createClient(schema, { baseUrl: origin, shape }), requests, sent }
  }

  test("a type's URL may differ from its name, and a field may be called type", async () => {
    const { client, requests } = await setUp()
    const { data } = await client.list('articles', { sort: ['category'], fields: { articles: ['category'] } })
    expect(data[0]).toMatchObject({ type: 'articles', category: 'news', cover: { type: 'files' } })
    await client.delete('files', 'a/b')
    await client.action('articles', 'purge')
    await client.create('articles', { id: '3', category: 'news' })
    expect(requests.map(({ url }) => url)).toEqual([
      '/node/article?sort=type&fields[node--article]=type',
      '/files/a/b',
      '/node/article/purge',
      '/node/article',
    ])
  })

  test('saving what was fetched keeps the meta of each identifier, and sends no other meta', async () => {
    const { client, sent } = await setUp()
    const [first, second] = (await client.list('articles', { include: ['images', 'cover'] })).data
    await client.update('articles', '1', first)
    expect(sent()).toEqual(article)
    await client.update('articles', '2', { ...second })
    expect(sent()).toEqual(other)
    await client.update('articles', '1', { images: [...first.images, 'h'] })
    expect(sent().relationships.images.data).toEqual([...images, file('h')])
    await client.replaceRelationship('articles', '1', 'cover', first.cover)
    expect(sent()).toEqual(file('f', 'Cover'))
    await client.replaceRelationship(
      'articles',
      '1',
      'images',
      (await client.getRelationship('articles', '1', 'images')).data,
    )
    expect(sent()).toEqual(images.slice(0, 2))
  })

  test('a 304 is a result with no data', async () => {
    const { origin } = await foreignServer({ status: 304, headers: { etag: '"1"' } })
    const client = createClient(schema, { baseUrl: origin, shape, headers: { 'if-none-match': '"1"' } })
    for (const call of [
      client.get('articles', '1'),
      client.list('articles'),
      client.related('articles', '1', 'cover'),
      client.download('articles', 'export'),
      client.action('articles', 'top', { method: 'GET', returns: ['articles'] }),
    ]) {
      const { status, etag, data } = await call
      expect([status, etag, data]).toEqual([304, '"1"', undefined])
    }
    expect(await collect(client.list('articles').all())).toEqual([])
  })
})

describe("with React Native's fetch, whose responses have no stream", () => {
  function answering(body, init?, options?) {
    vi.stubGlobal('Request', Request).stubGlobal('Headers', Headers)
    onTestFinished(() => void vi.unstubAllGlobals())
    return createClient(schema, {
      baseUrl: 'http://localhost',
      fetch: () => new Response(body, init),
      ...options,
    })
  }

  test('it reads documents, errors and empty answers', async () => {
    expect((await answering(JSON.stringify({ data: article })).get('articles', '1')).data.category).toBe('news')
    expect((await answering(null, { status: 204 }, { shape: 'tree' }).delete('articles', '1')).status).toBe(204)
    await expect(answering('{"errors":[{"detail":"Gone"}]}', { status: 404 }).get('articles', '1')).rejects.toThrow(
      'HTTP 404: Gone',
    )
  })

  test('the limit on a body holds', async () => {
    const client = answering(JSON.stringify({ data: article }), {}, { maxResponseBytes: 10 })
    await expect(client.get('articles', '1')).rejects.toThrow('over maxResponseBytes')
  })
})
