import { gzipSync } from 'node:zlib'
import { ClientError, createClient } from 'jsonapi-kit/client'
import { describe, expect, test } from 'vitest'
import { schema } from './schema.fixture.js'
import { collect, foreignServer, listen, rejection } from './server.fixture.js'

const tag = (id) => ({ type: 'tags', id, attributes: { label: id } })
const page = (id, next) => ({ body: { data: [tag(id)], links: { next } } })
const redirect = (status, location) => ({ status, headers: { location } })

async function setUp(reply, options) {
  const server = await foreignServer(reply)
  return { ...server, client: createClient(schema, { baseUrl: `${server.origin}/api/`, ...options }) }
}

describe('requests', () => {
  test('raw parameters go as they are, beside the typed ones and those of the base URL', async () => {
    const { origin, requests } = await foreignServer({ body: { data: [] } })
    await createClient(schema, { baseUrl: `${origin}/api?v=2` }).list('blogPosts', {
      sort: ['-viewCount'],
      page: { limit: 5, offset: undefined },
      params: { 'filter[a:gt]': new Date(0), tag: ['x&y', 2n], on: false, off: undefined },
    })
    expect(requests[0].url).toBe(
      '/api/blog-posts?v=2&sort=-view-count&page[limit]=5&filter[a:gt]=1970-01-01T00:00:00.000Z&tag=x&y&tag=2&on=false',
    )
    expect(requests[0].headers.accept).toBe('application/vnd.api+json')
    expect(requests[0].headers).not.toHaveProperty('content-type')
  })

  test('a function gives the headers of each request, and those of a call win', async () => {
    let count = 0
    const headers = async () => ({ authorization: `Bearer ${++count}`, 'x-a': 'client', 'x-none': undefined })
    const { client, requests } = await setUp({ status: 204 }, { headers })
    await client.delete('tags', 'a')
    await client.delete('tags', 'a', { headers: new Headers({ 'X-A': 'call' }), ifMatch: '"1"', meta: { n: 1n } })
    expect(requests[0].headers).toMatchObject({ authorization: 'Bearer 1', 'x-a': 'client' })
    expect(requests[0].headers).not.toHaveProperty('x-none')
    expect(requests[1].headers).toMatchObject({ authorization: 'Bearer 2', 'x-a': 'call', 'if-match': '"1"' })
    expect(requests[1].body).toBe('{"meta":{"n":"1"}}')
  })

  test.each([
    [(client) => client.delete('tags', '..'), '".." cannot be part'],
    [(client) => client.delete('tags', ''), '"" cannot be part'],
    [(client) => client.delete('tags', undefined), 'An id of tags must be'],
    [(client) => client.action('tags', 'purge', { id: undefined }), 'An id of tags must be'],
    [(client) => client.action('tags', 'import', { body: 'x', meta: {} }), 'either a body, or a document'],
    [(client) => client.list('tag'), '"tag" is not a type'],
    [(client) => client.list('tags', { include: ['posts'] }), '"posts" is not a relationship of tags'],
    [(client) => client.list('tags', { filter: () => undefined }), 'filter must be or return a condition'],
    [(client) => client.list('tags', { filter: { label: 'a' } }), 'filter must be or return a condition'],
    [(client) => client.related('comments', 1, 'body'), 'not a relationship of comments. It has: post, author.'],
    [(client) => client.related('blogPosts', 1, 'media', { sort: ['id'] }), 'has no typed filter or sort'],
    [(client) => client.update('tags', 'a', { id: 'b' }), 'cannot change an id'],
    [(client) => client.operations((op) => [op.update('tags', 'a', { id: 'b' })]), 'cannot change an id'],
  ])('a mistake is a rejection, and nothing is sent: %s', async (call, message) => {
    const { client, requests } = await setUp({ status: 204 })
    await expect(call(client)).rejects.toThrow(message)
    expect(requests).toEqual([])
  })

  test.each([undefined, '/api', 'localhost:3000', 'http://me:secret@127.0.0.1/'])('baseUrl cannot be %s', (baseUrl) => {
    expect(() => createClient(schema, { baseUrl })).toThrow('baseUrl must be an HTTP URL')
  })
})

describe('answers that the specification allows', () => {
  test('after a 204, a create gives what it sent and an update gives nothing', async () => {
    const { client } = await setUp({ status: 204 })
    const sent = { type: 'tags', id: 'a', label: 'A' }
    expect((await client.create('tags', sent)).data).toEqual(sent)
    expect(await client.update('tags', 'a', { label: 'B' })).toMatchObject({ status: 204, data: undefined })
    const { data } = await client.operations((op) => [op.create('tags', sent), op.update('tags', 'a', {})])
    expect(data).toEqual([{ data: sent }, { data: undefined }])
  })

  test('the job of a 202 is left in the document', async () => {
    const body = { data: { type: 'jobs', id: '1' } }
    const { client } = await setUp({ status: 202, body })
    expect(await client.create('people', { name: 'A' })).toMatchObject({ status: 202, data: undefined, document: body })
    const action = await client.action('people', 'invite', { returns: 'people' })
    expect(action).toMatchObject({ status: 202, data: undefined, document: body })
  })

  test('a write may be answered with meta alone, as application/json', async () => {
    const { client } = await setUp({ headers: { 'content-type': 'application/json' }, body: { meta: { a: 1 } } })
    expect(await client.update('tags', 'a', {})).toMatchObject({ data: undefined, meta: { a: 1 } })
    expect((await client.delete('tags', 'a')).meta).toEqual({ a: 1 })
  })

  test('an unknown field is tolerated, unless the client is strict', async () => {
    const reply = { body: { data: { ...tag('a'), attributes: { colour: 'red' } } } }
    expect((await (await setUp(reply)).client.get('tags', 'a')).data.$raw.attributes.colour).toBe('red')
    const { client } = await setUp(reply, { strict: true })
    await expect(client.get('tags', 'a')).rejects.toThrow('cannot be read at /data/attributes/colour')
  })
})

describe('failures', () => {
  test('error objects are kept, and mapped to fields by their names in records', async () => {
    const at = (pointer, members) => ({ status: 422, source: { pointer }, ...members })
    const errors = [
      at('/data/attributes/view-count', { detail: 'Too few' }),
      at('/data/attributes/view-count/0', { title: 'Odd' }),
      at('/data/relationships/main-author/data', { code: 'gone' }),
      at('/data/id', { detail: 'Taken' }),
      at('/data/attributes/unknown', { detail: 'Other' }),
      { detail: 'General' },
    ]
    const { client } = await setUp({ status: 422, headers: { 'x-trace': 't' }, body: { errors } })
    const error = await rejection(client.update('blogPosts', 1, {}))
    expect(error).toBeInstanceOf(ClientError)
    expect([error.message, error.status, error.headers.get('x-trace')]).toEqual(['HTTP 422: Too few', 422, 't'])
    expect(error.errors.map(({ status }) => status)).toEqual(['422', '422', '422', '422', '422', undefined])
    expect(error.fields).toEqual({ viewCount: ['Too few', 'Odd'], mainAuthor: ['gone'], id: ['Taken'] })
  })

  test.each([
    [
      { status: 502, headers: { 'content-type': 'text/html' }, body: '<h1>Bad\n gateway</h1>' },
      'is text/html: <h1>Bad gateway',
    ],
    [{ status: 200, headers: { 'content-type': 'text/html' }, body: '<form>' }, 'Expected a JSON:API document'],
    [{ status: 500 }, 'Expected a JSON:API error document, but the body is empty.'],
    [{ status: 200 }, 'the body is empty'],
    [{ status: 204 }, 'the body is empty'],
    [{ status: 404, body: { message: 'No route' } }, '{"message":"No route"}'],
    [{ status: 500, body: { data: tag('a') } }, 'Expected a JSON:API error document'],
    [{ status: 200, body: 'null' }, ': null'],
    [{ status: 200, body: Buffer.from('{"data":{"type":"tags","id":"\xff"}}', 'latin1') }, 'Expected a JSON:API'],
    [{ status: 200, body: { data: null } }, 'Expected a resource'],
    [{ status: 200, body: { meta: {} } }, 'at the top level. The document must have data.'],
    [{ status: 200, body: { data: { type: 'tag', id: 'a' } } }, 'at /data/type'],
  ])('a reply that cannot be used is an error with its status: %j', async (reply, message) => {
    const error = await rejection((await setUp(reply)).client.get('tags', 'a'))
    expect(error).toBeInstanceOf(ClientError)
    expect([error.status, error.errors[0].code]).toEqual([reply.status, 'invalid_response'])
    expect(error.message).toContain(message)
  })

  test('errors under a 200 are a failure too', async () => {
    const { client } = await setUp({ body: { errors: [{ title: 'No' }] } })
    await expect(client.delete('tags', 'a')).rejects.toThrow('HTTP 200: No')
  })

  test('a wrong number of results is refused', async () => {
    const { client } = await setUp({ body: { 'atomic:results': [{}, {}] } })
    await expect(client.operations((op) => [op.delete('tags', 'a')])).rejects.toThrow('one result for each operation')
  })

  test('the size limit counts decompressed bytes', async () => {
    const text = JSON.stringify({ data: [], meta: { padding: 'x'.repeat(5000) } })
    const reply = { headers: { 'content-encoding': 'gzip' }, body: gzipSync(text) }
    expect((await (await setUp(reply, { maxResponseBytes: text.length })).client.list('tags')).data).toEqual([])
    const error = await rejection((await setUp(reply, { maxResponseBytes: text.length - 1 })).client.list('tags'))
    expect(error.errors[0].code).toBe('response_too_large')
  })

  test('a body that never ends is cut off, and its connection is closed', async () => {
    let closed: Promise<unknown> | undefined
    const baseUrl = await listen((_, response) => {
      closed = new Promise((resolve) => response.on('close', resolve))
      response.write('x'.repeat(2000))
    })
    await expect(createClient(schema, { baseUrl, maxResponseBytes: 1000 }).list('tags')).rejects.toThrow(
      'which is 1000',
    )
    await closed
  })

  test.each(['client', 'call'])('the signal of the %s aborts a request in flight', async (owner) => {
    const controllers = { client: new AbortController(), call: new AbortController() }
    const reason = new Error('Stopped')
    const baseUrl = await listen((_, response) => response.write('{', () => controllers[owner].abort(reason)))
    const client = createClient(schema, { baseUrl, signal: controllers.client.signal })
    await expect(client.list('tags', { signal: controllers.call.signal })).rejects.toBe(reason)
  })
})

describe('next links', () => {
  test('are followed lazily, whether they are absolute, relative or link objects', async () => {
    const { client, origin, requests } = await setUp(
      ({ url }) =>
        ({
          '/api/tags?sort=label': page('a', `${origin}/v2/tags?p=2`),
          '/v2/tags?p=2': { body: { data: [], links: { next: { href: '?p=3' } } } },
          '/v2/tags?p=3': page('b', null),
        })[url],
    )
    const items = client.list('tags', { sort: ['label'] }).all()
    expect((await items.next()).value.id).toBe('a')
    expect(requests).toHaveLength(1)
    expect((await collect(items)).map(({ id }) => id)).toEqual(['b'])
  })

  test('the same page can be asked for twice, but a loop is an error', async () => {
    const { client } = await setUp(({ url }) => (url.endsWith('2') ? page('b', '/api/tags') : page('a', '?p=2')))
    const first = await client.list('tags')
    expect((await first.next()).data).toEqual((await first.next()).data)
    await expect(collect(client.list('tags').pages())).rejects.toThrow('already read')
  })

  test.each(['data:,{}', 'http://[', 7])('%s is not followed', async (next) => {
    const { client } = await setUp(page('a', next))
    await expect(collect(client.list('tags').all())).rejects.toThrow('not a plain HTTP URL')
  })

  test('a failure waits for an iterator that starts late', async () => {
    const { client } = await setUp({ status: 500 })
    const items = client.list('tag').all()
    await new Promise((resolve) => setImmediate(resolve))
    await expect(items.next()).rejects.toThrow('is not a type')
  })
})

describe.each([
  ['Authorization', { authorization: 'Bearer secret' }],
  ['a custom header', { authorization: 'Bearer secret', 'x-api-key': 'secret', cookie: 'id=secret' }],
])('credentials in %s', (_, headers) => {
  const secrets = ({ requests }) => requests.map((request) => JSON.stringify(request.headers).includes('secret'))

  test('go with a next link to the same origin, and not to another', async () => {
    const other = await foreignServer(page('c'))
    const own = await setUp(({ url }) => (url.endsWith('2') ? page('b', other.origin) : page('a', '?p=2')), { headers })
    expect(await collect(own.client.list('tags', { headers }).all())).toHaveLength(3)
    expect([secrets(own), secrets(other)]).toEqual([[true, true], [false]])
  })

  test('go with a redirect until it leaves the origin, and do not come back', async () => {
    const other = await foreignServer(() => redirect(302, `${own.origin}/back/tags`))
    const replies = {
      '/api/tags': redirect(301, '/moved'),
      '/moved': redirect(307, other.origin),
      '/back/tags': page('a', 'more'),
    }
    const own = await setUp(({ url }) => replies[url] ?? page('b'), { headers })
    const first = await own.client.list('tags')
    expect([secrets(own), secrets(other)]).toEqual([[true, true, false], [false]])
    await first.next()
    expect(own.requests.at(-1).url).toBe('/back/more')
  })

  test.each([
    [303, 'GET', false],
    [307, 'POST', true],
  ])('a %i after a POST is followed with %s', async (status, method, hasBody) => {
    const reply = ({ url }) => (url === '/new' ? { body: { data: tag('a') } } : redirect(status, '/new'))
    const { client, requests } = await setUp(reply, { headers })
    await client.create('tags', { id: 'a', label: 'a' })
    const { body, headers: sent } = requests[1]
    expect([requests[1].method, !!body, 'content-type' in sent]).toEqual([method, hasBody, hasBody])
  })
})

test('endless redirects end in an error', async () => {
  const { client } = await setUp(redirect(302, '/again'), { headers: { 'x-api-key': 'k' } })
  await expect(client.list('tags')).rejects.toThrow('more than 20 redirects')
})

test("a browser's cookies are asked for at the client's origin alone", async () => {
  const other = await foreignServer(page('b'))
  const modes = []
  const spy = (request) => {
    modes.push(request.credentials)
    return fetch(request)
  }
  const { client } = await setUp(page('a', other.origin), { credentials: 'include', fetch: spy })
  await collect(client.list('tags').all())
  expect(modes).toEqual(['include', 'omit'])
})
