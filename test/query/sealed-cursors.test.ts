import fc from 'fast-check'
import { defineSchema, ok, paged, parseQuery, ResourceMux, toMany } from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { testApi } from 'jsonapi-kit/testing'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'

const [SECRET, OTHER] = ['a', 'b'].map((letter) => letter.repeat(32))
const definitions = {
  notes: { attributes: { text: z.string() } },
  boxes: { relationships: { notes: toMany('notes') } },
}
const note = (id) => ({ id, text: 'Text' })

/** Serves `answer(token)` at every collection. */
function serve(answer = (_) => paged([note('1')], { nextToken: 'next' }), options = {}, resources = {}) {
  const list = vi.fn(({ query }) => answer(query.page.token))
  const onError = vi.fn()
  const api = new ResourceMux(defineSchema(definitions, { resources }), { cursorSecret: SECRET, onError, ...options })
    .handle('notes', { list })
    .handle('boxes', { list, relationships: { notes: { get: list, related: list } } })
  const { get } = testApi(api)
  const next = async (url) => (await get(url)).document.links.next
  const cursor = async (url) => new URL(await next(url), 'http://localhost').searchParams.get('page[after]')
  const refusal = async (url) => {
    const [{ status, code, source }] = (await get(url)).document.errors
    return `${status} ${code} ${source?.parameter}`
  }
  return { api, get, next, cursor, refusal, list, onError }
}
const STALE = '400 invalid_cursor page[after]'

test('a handler gets any token back unchanged, and no cursor shows it', async () => {
  let nextToken
  const { get, next, list } = serve(() => paged([], { nextToken }))
  const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code))
  const roundTrip = async (token) => {
    nextToken = token
    await get(await next('/notes'))
    expect(list.mock.lastCall[0].query.page.token).toBe(token)
  }
  await fc.assert(fc.asyncProperty(fc.string({ unit }), roundTrip), { seed: 3, examples: [[''], [' a '], ['\ud800']] })
  const cursors = await Promise.all(
    ['row-1', 'row-1000000'].map((token) => serve(() => paged([], { nextToken: token })).cursor('/notes')),
  )
  expect(`${cursors.map((one) => Buffer.from(one.slice(2), 'base64url'))}`).not.toContain('row-')
  expect(cursors[0].length).toBe(cursors[1].length)
})

test.each(['/notes', '/boxes/1/notes', '/boxes/1/relationships/notes'])(
  '%s pages through short and empty pages',
  async (path) => {
    const pages = new Map([
      [undefined, paged([note('1')], { nextToken: 'b' })],
      ['b', paged([], { nextToken: 'c' })],
      ['c', paged([note('2'), note('3')], { nextToken: undefined })],
    ])
    const { get } = serve((token) => pages.get(token))
    const seen = []
    for (let url = `${path}?filter[text]=Text&sort=-text&page[size]=2`; url; ) {
      const { data, links } = (await get(url)).document
      seen.push(data.map(({ id }) => id))
      expect([links.prev, links.last]).toEqual([null, null])
      expect(decodeURIComponent(links.first)).toBe(`${path}?filter[text]=Text&sort=-text&page[cursor]=&page[size]=2`)
      url = links.next
    }
    expect(seen).toEqual([['1'], [], ['2', '3']])
  },
)

test("the kit's client reads on past an empty page", async () => {
  const { api } = serve((token) => (token ? paged([note('1')], { nextToken: null }) : paged([], { nextToken: 'next' })))
  const ids = []
  for await (const { id } of createClient(api.schema, testApi(api)).list('notes').all()) ids.push(id)
  expect(ids).toEqual(['1'])
})

describe('is a 400, and reaches no handler:', () => {
  test('a cursor with any one character changed, added or missing', async () => {
    const { cursor, refusal, list } = serve()
    const good = await cursor('/notes')
    const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'
    const changed = [...good].flatMap((one, i) => [
      good.slice(0, i) + alphabet[alphabet.indexOf(one) ^ 1] + good.slice(i + 1),
      good.slice(0, i) + good.slice(i + 1),
    ])
    for (const bad of [...changed, `${good}A`, `${good}=`, `${good}%20`, '3.', '3.AAAA', '3.%C3%A9'])
      expect(await refusal(`/notes?page[after]=${bad}`), bad).toBe(STALE)
    expect(list).toHaveBeenCalledOnce()
  })

  test.each([
    ['/notes?', '/boxes?'],
    ['/notes?', '/boxes/1/notes?'],
    ['/boxes/1/notes?', '/boxes/2/notes?'],
    ['/notes?', '/notes?filter[text]=a'],
    ['/notes?filter[text]=a', '/notes?'],
    ['/notes?filter[text]=a', '/notes?filter[text]=b'],
    ['/notes?filter=eq(text,a)', '/notes?filter=eq(text,b)'],
    ['/notes?sort=text', '/notes?sort=-text'],
    ['/notes?', '/notes?sort=id'],
  ])('a cursor from %s at %s', async (from, to) => {
    const { cursor, refusal, list } = serve(() => paged([], { nextToken: 'next' }))
    expect(await refusal(`${to}&page[after]=${await cursor(from)}`)).toBe(STALE)
    expect(list).toHaveBeenCalledOnce()
  })

  test('a cursor as page[before]', async () => {
    const { cursor, refusal } = serve()
    expect(await refusal(`/notes?page[before]=${await cursor('/notes')}`)).toBe('400 invalid_cursor page[before]')
  })

  test('a token that a parser of the application took from the request', async () => {
    const page = () => ({ style: 'cursor', size: 1, offset: 0, total: false, token: 'forged' })
    expect(await serve(undefined, { parsers: { page } }).refusal('/notes')).toBe('400 invalid_cursor page')
  })

  test('a sealed cursor for parseQuery, which cannot open it', async () => {
    const query = `page[after]=${await serve().cursor('/notes')}`
    expect(() => parseQuery(defineSchema(definitions), 'notes', query)).toThrow('This is not a cursor')
  })
})

test('a cursor works with other fields, another size, and its filters in another order', async () => {
  const { cursor, get, list } = serve()
  const sealed = await cursor('/notes?filter[text]=a&filter[id]=1')
  expect(
    (await get(`/notes?filter[id]=1&fields[notes]=&page[size]=3&page[cursor]=${sealed}&filter[text]=a`)).status,
  ).toBe(200)
  expect(list.mock.lastCall[0].query.page).toMatchObject({ token: 'next', size: 3 })
})

test('a cursor outlives a row rule that changes, and the rule is still checked', async () => {
  let least = 0
  const policies = { notes: { read: ({ where }) => where.ge('id', `${least++}`) }, boxes: { read: true } }
  const { get, next, onError } = serve(undefined, { policies })
  expect((await get(await next(await next('/notes')))).status).toBe(500)
  expect(onError.mock.calls[0][0].message).toContain('one that the caller may not read')
})

test('a secret can be replaced: the first seals, and all of them open', async () => {
  const old = await serve().next('/notes')
  const [both, fresh] = [serve(undefined, { cursorSecret: [OTHER, SECRET] }), serve(undefined, { cursorSecret: OTHER })]
  expect(await fresh.refusal(old)).toBe(STALE)
  expect((await fresh.get(await both.next(old))).status).toBe(200)
})

test('an unchanged page keeps its ETag, and a total is sent if there is one', async () => {
  const { get } = serve(() => paged([], { nextToken: 'next', total: 7 }), { etag: true })
  const { headers, document } = await get('/notes')
  expect(document.meta.total).toBe(7)
  expect((await get('/notes', { headers: { 'if-none-match': headers.get('etag') } })).status).toBe(304)
})

test('no way of paging that the handler ignores passes for the first page', async () => {
  const [tokens, plain] = [serve(), serve(() => ok([note('1'), note('2')]))]
  const ordinary = await plain.cursor('/notes?page[cursor]=&page[size]=1')
  expect(await tokens.refusal('/notes?page[number]=2')).toBe('400 invalid_page page[number]')
  expect(await tokens.refusal('/notes?page[offset]=1')).toBe('400 invalid_page page[offset]')
  expect(await tokens.refusal(`/notes?page[before]=${ordinary}`)).toBe('400 invalid_page page[before]')
  expect(await tokens.refusal(`/notes?page[after]=${ordinary}`)).toBe(STALE)
  expect(await plain.refusal(await tokens.next('/notes'))).toBe(STALE)
})

test.each([[ok([])], [paged([note('1')], { more: false })]])(
  'a handler may end with an ordinary last page',
  async (last) => {
    const { next } = serve((token) => (token ? last : paged([], { nextToken: 'next' })))
    expect(await next(await next('/notes'))).toBe(null)
  },
)

describe("names the application's mistake:", () => {
  test.each([[undefined], [''], ['short'], [[]], [[SECRET, 'short']]])('the secret %j', (cursorSecret) => {
    expect(() => serve(undefined, { cursorSecret })).toThrow('cursorSecret must be random text of at least 32')
  })

  test('no secret, even on a last page', async () => {
    const onError = vi.fn()
    const api = new ResourceMux(defineSchema(definitions), { onError })
    await testApi(api.handle('notes', { list: () => paged([], { nextToken: null }) })).get('/notes')
    expect(onError.mock.calls[0][0].message).toContain('needs the option cursorSecret')
  })

  test('a type that has no cursors', async () => {
    const { get, onError } = serve(undefined, {}, { notes: { page: { styles: ['number'] } } })
    await get('/notes')
    expect(onError.mock.calls[0][0].message).toContain('page.styles must include cursor')
  })

  test('a token that is not text', () => {
    expect(() => paged([], { nextToken: { id: 1 } })).toThrow('must be text')
  })
})
