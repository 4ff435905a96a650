import { gzipSync } from 'node:zlib'
import { ok } from 'jsonapi-kit'
import { expect, it, vi } from 'vitest'
import { chunked, expectError, expectErrors, MEDIA } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { magazine, mux, newArticle, record } from './magazine.fixture.js'

const times = (count: number, make: (index: number) => unknown) => Array.from({ length: count }, (_, i) => make(i))
const ofBytes = (size: number) => JSON.stringify(newArticle()).padEnd(size)
const cycle = (length: number) => times(length, (i) => (i % 2 ? 'articles' : 'author')).join('.')
const SORT_KEYS = ['title', 'views', 'publishedAt', 'reach', 'slug', 'revision', 'author.name', 'reviewer.name', 'id']
const ATOMIC = { 'content-type': `${MEDIA}; ext="https://jsonapi.org/ext/atomic"` }

/** For each limit: its default, a request that needs `n` of it, and the source of the error. */
const LIMITS = [
  [
    'jsonDepth',
    64,
    (http, n) => http.post('/articles', newArticle({ layout: JSON.parse('['.repeat(n - 3) + ']'.repeat(n - 3)) })),
  ],
  ['pageSize', 500, (http, n) => http.get(`/articles?page[size]=${n}`), { parameter: 'page[size]' }],
  ['includeDepth', 5, (http, n) => http.get(`/articles?include=${cycle(n)}`), { parameter: 'include' }],
  [
    'filterDepth',
    16,
    (http, n) => http.get(`/articles?filter=${'not('.repeat(n - 1)}eq(views,1)${')'.repeat(n - 1)}`),
    { parameter: 'filter' },
  ],
  [
    'filterNodes',
    256,
    (http, n) => http.get(`/articles?filter=or(${times(n - 1, (i) => `eq(views,${i})`)})`),
    { parameter: 'filter' },
  ],
  [
    'filterValues',
    1000,
    (http, n) => http.get(`/articles?filter[id]=${times(n, (i) => i)}`),
    { parameter: 'filter[id]' },
  ],
  [
    'relationshipHops',
    3,
    (http, n) => http.get(`/articles?filter=eq(${cycle(n)}.${n % 2 ? 'name' : 'title'},x)`),
    { parameter: 'filter' },
  ],
  ['sortKeys', 8, (http, n) => http.get(`/articles?sort=${SORT_KEYS.slice(0, n)}`), { parameter: 'sort' }],
  [
    'operations',
    1000,
    (http, n) =>
      http.post(
        '/operations',
        { 'atomic:operations': times(n, () => ({ op: 'add', data: { type: 'desks' } })) },
        ATOMIC,
      ),
    { pointer: '/atomic:operations' },
  ],
]

onEveryHost('limits', (serve) => {
  it.each(LIMITS)('holds %s at %d, or where it is configured', async (name, standard, request, source) => {
    for (const [limits, most] of [
      [{}, standard],
      [{ [name]: 6 }, 6],
    ]) {
      const http = serve(await magazine({ limits, operations: true }))
      expect((await request(http, most)).status).toBeLessThan(300)
      expectError(await request(http, most + 1), 400, 'limit_exceeded', new RegExp(`${name} is ${most}\\b`), source)
    }
  })

  it.each([
    [{}, 1_048_576],
    [{ bodyBytes: 300 }, 300],
    [{ bodyBytes: 2_000_000 }, 2_000_000],
  ])('holds a body to the limit %j: announced, in chunks, and after decompression', async (limits, most) => {
    const http = serve(await magazine({ limits }))
    for (const send of [
      (text) => http.post('/articles', text),
      (text) =>
        http.post(
          '/articles',
          chunked([text.slice(0, 10), text.slice(10, 99), text.slice(99)].map((part) => Buffer.from(part))),
        ),
      (text) => http.post('/articles', gzipSync(text), { 'content-encoding': 'gzip' }),
    ]) {
      expect((await send(ofBytes(most))).status).toBe(201)
      expectError(await send(ofBytes(most + 1)), 413, 'body_too_large', `The limit bodyBytes is ${most}.`)
    }
  })

  it('counts bytes, not characters', async () => {
    const answer = await serve(await magazine({ limits: { bodyBytes: 300 } })).post(
      '/articles',
      newArticle({ title: '你'.repeat(100) }),
    )
    expectError(answer, 413, 'body_too_large', 'bodyBytes is 300')
  })

  it('refuses a body that never ends, as it arrives', async () => {
    function* endless() {
      for (;;) yield Buffer.alloc(1000, ' ')
    }
    const http = serve(await magazine({ limits: { bodyBytes: 5000 } }))
    expectError(await http.post('/articles', chunked(endless())), 413, 'body_too_large', 'bodyBytes is 5000')
    expect((await http.get('/articles')).status).toBe(200)
  })

  it('stops decompressing at the limit', async () => {
    // The members amount to 8 GiB, and only the last is broken.
    const member = gzipSync(Buffer.alloc(2 ** 23, ' '))
    const body = Buffer.concat([...times(1024, () => member), member.subarray(0, 20)])
    const answer = await serve(await magazine({ limits: { bodyBytes: 10_000_000 } })).post('/articles', body, {
      'content-encoding': 'gzip',
    })
    expectError(answer, 413, 'body_too_large', 'bodyBytes is 10000000')
  })

  it('refuses very deep nesting without overflowing the stack', async () => {
    const answer = await serve(await magazine()).post('/articles', '['.repeat(200_000) + ']'.repeat(200_000))
    expectError(answer, 400, 'limit_exceeded', 'jsonDepth is 64')
  })

  it.each([
    [{}, 100],
    [{ errors: 3 }, 3],
  ])('drops the errors past the limit %j', async (limits, most) => {
    const unknown = Object.fromEntries(times(500, (i) => [`field${i}`, 1]))
    expect(
      expectErrors(await serve(await magazine({ limits })).post('/articles', newArticle(unknown)), 422),
    ).toHaveLength(most)
  })

  it('does not repeat a huge key in the pointer of every error below it', async () => {
    const layout = { short: { ['k'.repeat(100_000)]: times(200, () => 'N') } }
    const answer = await serve(await magazine()).post(
      '/articles',
      JSON.stringify(newArticle({ layout })).replaceAll('"N"', '1e999'),
    )
    expect(answer.bytes.length).toBeLessThan(30_000)
    expect(expectErrors(answer, 422)[0]).toBe('unstorable_value /data/attributes/layout/short')
  })

  it.each([
    [{}, 10_000],
    [{ includedResources: 5 }, 5],
  ])('stops loading once included passes the limit %j', async (limits, most) => {
    const comments = vi.fn(({ parents }) => [times(parents[0].id, (id) => ({ id, body: '', likes: 0 }))])
    const author = vi.fn(({ parents }) => parents.map(() => null))
    const http = serve(
      mux({ limits, validateResponses: false })
        .handle('articles', { get: ({ id }) => ok(record(id)), relationships: { comments: { load: comments } } })
        .handle('comments', { relationships: { author: { load: author } } }),
    )
    const answer = await http.get(`/articles/${most + 1}?include=comments.author`)
    expectError(answer, 400, 'limit_exceeded', `includedResources is ${most}.`, { parameter: 'include' })
    expect(author).not.toHaveBeenCalled()
    expect(comments.mock.calls[0][0].query.budget).toBe(most + 1)
    expect((await http.get(`/articles/${most}?include=comments.author`)).body.included).toHaveLength(most)
  })
})
