import { created, defineSchema, ok, toMany } from 'jsonapi-kit'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { expectError, keys } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { magazine, mux, newArticle, record, ref } from './magazine.fixture.js'

onEveryHost('links', (serve) => {
  it('serves every link that it sends', async () => {
    const http = serve(await magazine())
    const { body } = await http.get('/articles?include=author,tags&page[size]=1')
    expect((await http.follow(body.links.self)).body).toEqual(body)
    for (const { type, id, links, relationships = {} } of [...body.data, ...body.included]) {
      expect((await http.follow(links.self)).data).toMatchObject({ type, id })
      for (const { links } of Object.values(relationships)) {
        const [self, related] = [await http.follow(links.self), await http.follow(links.related)]
        expect([self.status, related.status]).toEqual([200, 200])
        expect(keys([self.data ?? []].flat())).toEqual(keys([related.data ?? []].flat()))
      }
    }
  })

  it('writes only the links that a handler serves', async () => {
    const relationships = { tags: { related: () => ok([]) }, comments: { get: () => ok([]) } }
    const { data } = await serve(mux().handle('articles', { list: () => ok([record(1)]), relationships })).get(
      '/articles',
    )
    expect(data[0].links).toBeUndefined()
    expect(data[0].relationships).toEqual({
      tags: { links: { related: '/api/articles/1/tags' } },
      comments: { links: { self: '/api/articles/1/relationships/comments' } },
    })
  })

  it("keeps the request's parameters in self and the paging links, and in no other", async () => {
    const http = serve(await magazine())
    const { body } = await http.get('/articles?sort=-title&page[size]=1&myParam=a%26b%3D%22%3C%23+%2B%D1%8F')
    expect([body.links.prev, body.data[0].links.self]).toEqual([null, '/api/articles/3'])
    for (const [name, id] of Object.entries({ self: '3', first: '3', next: '2', last: '1' })) {
      expect(body.links[name]).toMatch(/^\/api\/articles\?[\w%=&+-]+$/)
      expect(new URL(body.links[name], 'http://localhost').searchParams.get('myParam')).toBe('a&b="<# +я')
      expect((await http.follow(body.links[name])).data[0].id).toBe(id)
    }
    const { links } = (await http.follow(body.links.last)).body
    expect([links.next, links.prev]).toEqual([null, body.links.next])
  })

  it('reads square brackets alike whether they are escaped or not', async () => {
    const http = serve(await magazine())
    const { body } = await http.get('/articles?page[size]=1&fields[articles]=title')
    expect(body.data).toHaveLength(1)
    expect((await http.get('/articles?page%5Bsize%5D=1&fields%5barticles%5d=title')).body).toEqual(body)
  })

  it('takes nothing from Host or X-Forwarded-Host', async () => {
    const { text, status } = await serve(await magazine()).get('/articles/1', {
      host: 'other.example',
      'x-forwarded-host': 'other.example',
    })
    expect([status, text.includes('example')]).toEqual([200, false])
  })

  it.each([
    ['https://example.com/v1/', 'https://example.com/v1'],
    [({ headers, mount }) => `https://${headers['x-region']}.example.com${mount}`, 'https://eu.example.com/api'],
  ])('makes links absolute with baseUrl, case %#', async (baseUrl, base) => {
    const http = serve(await magazine({ baseUrl }))
    const { headers, data } = await http.post('/articles', newArticle(), { 'x-region': 'eu' })
    expect([headers.location, data.relationships.tags.links.related]).toEqual([
      `${base}/articles/4`,
      `${base}/articles/4/tags`,
    ])
    expect((await http.get('/articles', { 'x-region': 'eu' })).body.links.self).toBe(`${base}/articles`)
  })

  it('lets linkBuilder change or drop a link, and Location follows it', async () => {
    const linkBuilder = ({ kind, type, id, href }) =>
      ({ resource: `/v2/${type}/${id}`, related: `${href}?myView=1` })[kind]
    const { headers, data } = await serve(await magazine({ linkBuilder })).post('/articles', newArticle())
    expect([headers.location, data.links.self]).toEqual(['/v2/articles/4', '/v2/articles/4'])
    expect(data.relationships.comments.links).toEqual({ related: '/api/articles/4/comments?myView=1' })
  })

  it('escapes a Location that a linkBuilder left raw', async () => {
    const api = mux({ linkBuilder: ({ id }) => `/t/${id}`, validateResponses: false })
    const http = serve(api.handle('tags', { get: () => ok(null), create: ({ input }) => created(input) }))
    expect((await http.post('/tags', { data: ref('tags', 'я\r\nx: y') })).headers.location).toBe(
      '/t/%D1%8F%0D%0Ax:%20y',
    )
  })

  it("adds each record's own links and meta, and those of its relationships and identifiers", async () => {
    const items = {
      meta: ({ items }) => ({ count: items.length }),
      links: ({ id }) => ({ related: `/search?list=${id}` }),
      identifierMeta: ({ id }, { items }) => ({ position: items.indexOf(id) }),
    }
    const lists = {
      links: ({ name }) => ({ describedby: `/about/${name}` }),
      meta: ({ name }) => ({ length: name.length }),
      relationships: { items },
    }
    const types = defineSchema(
      { lists: { attributes: { name: z.string() }, relationships: { items: toMany('lists', { linkage: true }) } } },
      { resources: { lists } },
    )
    const { data } = await serve(
      mux({}, types).handle('lists', { get: () => ok({ id: '1', name: 'todo', items: ['2'] }) }),
    ).get('/lists/1')
    expect([data.links, data.meta]).toEqual([{ self: '/api/lists/1', describedby: '/about/todo' }, { length: 4 }])
    expect(data.relationships.items).toEqual({
      links: { related: '/search?list=1' },
      meta: { count: 1 },
      data: [{ ...ref('lists', '2'), meta: { position: 0 } }],
    })
  })

  it.each([
    'a/b',
    'a b+c',
    '100%',
    '%2F',
    '?x=1#y',
    'a;b',
    'a\\b',
    '"<\'>',
    'x\r\nSet-Cookie: y',
    '\0',
    '你好🙂',
    '...',
    '*',
    'relationships',
    '__proto__',
    'constructor',
    'x'.repeat(2000),
  ])('makes any id that it takes fetchable at its links, case %#', async (id) => {
    const http = serve(await magazine())
    const { status, headers, data } = await http.post('/tags', { data: ref('tags', id) })
    expect([status, data.id, data.links.self]).toEqual([201, id, headers.location])
    expect(headers.location).toBe(`/api/tags/${encodeURIComponent(id)}`)
    expect((await http.follow(headers.location)).data).toEqual(data)
  })

  it.each(['.', '..', '', '\ud800', 'x'.repeat(2001)])(
    'refuses a client id that no URL would reach, case %#',
    async (id) => {
      const answer = await serve(await magazine()).post('/tags', { data: ref('tags', id) })
      expectError(answer, 422, 'invalid_id', /no URL would reach it|is no id of tags/, { pointer: '/data/id' })
    },
  )
})
