import { attribute, created, defineSchema, memoryStore, ok, storeHandlers, toMany, toOne } from 'jsonapi-kit'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import { expectError, expectErrors } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { magazine, mux, newArticle, ref } from './magazine.fixture.js'

const UUID = '123e4567-e89b-42d3-a456-426614174000'
const hex = {
  kind: 'number',
  encode: (id) => `x${id.toString(16)}`,
  decode: (text) => Number.parseInt(text.slice(1), 16),
}

onEveryHost('names and ids', (serve) => {
  it("uses the wire's case in URLs, documents, queries and pointers, and never inside a value", async () => {
    const attributes = {
      fullTitle: z.string(),
      pageLayout: z.record(z.string(), z.number()),
      nick: attribute(z.string().optional(), { name: 'Alias' }),
    }
    const types = defineSchema(
      { blogPosts: { id: 'number', attributes, relationships: { nextPost: toOne('blogPosts') } } },
      { case: 'kebab' },
    )
    const actions = {
      markRead: { on: 'resource', handle: ({ type, action }) => ok(undefined, { meta: { type, action } }) },
    }
    const http = serve(mux({}, types).handle('blogPosts', { ...storeHandlers(memoryStore(types)).blogPosts, actions }))
    const wire = { 'full-title': 'A', 'page-layout': { keepThis: 1, 'and-this': 2 }, Alias: 'a' }
    const { data, headers } = await http.post('/blog-posts', { data: { type: 'blog-posts', attributes: wire } })
    expect([data.attributes, headers.location]).toEqual([wire, '/api/blog-posts/1'])
    expect((await http.follow(data.relationships['next-post'].links.self)).body.links.related).toBe(
      '/api/blog-posts/1/next-post',
    )
    expect(
      (await http.get('/blog-posts?sort=full-title&include=next-post&fields[blog-posts]=Alias')).data[0].attributes,
    ).toEqual({ Alias: 'a' })
    expect((await http.post('/blog-posts/1/mark-read')).body.meta).toEqual({ type: 'blogPosts', action: 'markRead' })
    expectError(await http.get('/blogPosts'), 404, 'route_not_found', 'It has: blog-posts.')
    const bad = await http.post('/blog-posts', {
      data: { type: 'blog-posts', attributes: { fullTitle: 'A', 'page-layout': { keepThis: 'x' } } },
    })
    expect(expectErrors(bad, 422)).toEqual([
      'unknown_field /data/attributes/fullTitle',
      'missing_field /data/attributes/full-title',
      'invalid_field /data/attributes/page-layout/keepThis',
    ])
  })

  it('serves a type and a relationship in another script', async () => {
    const types = defineSchema({ статьи: { id: 'number', relationships: { связи: toMany('статьи') } } })
    const http = serve(mux({}, types).handleAll(storeHandlers(memoryStore(types))))
    const { data } = await http.post(encodeURI('/статьи'), { data: { type: 'статьи' } })
    expect(data.relationships.связи.links.related).toBe(encodeURI('/api/статьи/1/связи'))
    expect((await http.follow(data.relationships.связи.links.related.toLowerCase())).data).toEqual([])
  })

  it.each([
    ['number', '42', 42, '9007199254740993'],
    ['bigint', '9007199254740993', 9007199254740993n, '1n'],
    ['uuid', UUID, UUID, '123'],
    [hex, 'xff', 255, 'x0ff'],
  ])('converts an id in the URL, the document and linkage, case %#', async (id, wire, own, impossible) => {
    const types = defineSchema({ things: { id, clientIds: 'required', relationships: { twin: toOne('things') } } })
    const [create, get] = [vi.fn(({ input }) => created(input)), vi.fn(({ id }) => ok({ id }))]
    const http = serve(mux({}, types).handle('things', { create, get }))
    const thing = ref('things', wire)
    const { data, headers } = await http.post('/things', {
      data: { ...thing, relationships: { twin: { data: thing } } },
    })
    expect(create.mock.calls[0][0].input).toEqual({ id: own, twin: ref('things', own) })
    expect([data.id, data.relationships.twin.data, headers.location]).toEqual([wire, thing, `/api/things/${wire}`])
    await http.follow(headers.location)
    expectError(await http.get(`/things/${impossible}`), 404, 'not_found', impossible)
    expect(get.mock.calls.map(([context]) => context.id)).toEqual([own])
    const pointer = '/data/id'
    expectError(
      await http.post('/things', { data: ref('things', impossible) }),
      422,
      'invalid_id',
      'is no id of things',
      { pointer },
    )
    expectError(await http.post('/things', { data: { type: 'things' } }), 422, 'missing_field', 'id is required.', {
      pointer,
    })
  })

  it('takes a UUID in either letter case as one id', async () => {
    const http = serve(
      mux({}, defineSchema({ things: { id: 'uuid' } })).handle('things', { update: ({ id }) => ok({ id }) }),
    )
    expect((await http.patch(`/things/${UUID.toUpperCase()}`, { data: ref('things', UUID) })).data.id).toBe(UUID)
  })

  it.each(['__proto__', 'constructor', 'prototype', 'toString'])('treats %s as only a name', async (name) => {
    const http = serve(await magazine())
    const value = { [name]: { polluted: true } }
    for (const path of [`/${name}`, `/articles/1/${name}`, `/articles/1/relationships/${name}`])
      expectError(await http.get(path), 404, 'route_not_found', `"${name}" is not a`)
    expectError(await http.get(`/tags/${name}`), 404, 'not_found', name)
    expect(expectErrors(await http.post('/articles', newArticle(value, value)), 422)).toEqual([
      `unknown_field /data/attributes/${name}`,
      `unknown_field /data/relationships/${name}`,
    ])
    expectError(await http.post('/articles', newArticle({}, {}, { type: name })), 409, 'type_mismatch', name, {
      pointer: '/data/type',
    })
    const made = await http.post('/articles', { ...value, meta: value, ...newArticle({ layout: value }, {}, value) })
    expect((await http.follow(made.headers.location)).text).toContain(`"layout":${JSON.stringify(value)}`)
    expect({}).not.toHaveProperty('polluted')
  })

  it('does not read a field named like a member of Object as sent', async () => {
    const types = defineSchema({
      cars: { id: 'number', attributes: { constructor: z.string().optional(), valueOf: z.number().default(1) } },
    })
    const http = serve(mux({}, types).handleAll(storeHandlers(memoryStore(types))))
    const attributesOf = async (attributes) =>
      JSON.stringify((await http.post('/cars', { data: { type: 'cars', attributes } })).data.attributes)
    expect(await attributesOf({})).toBe('{"valueOf":1}')
    expect(await attributesOf({ constructor: 'Works' })).toBe('{"constructor":"Works","valueOf":1}')
  })

  it("quotes a client's text in a message, short and on one line", async () => {
    const answer = await serve(await magazine()).post(
      '/articles',
      newArticle({}, {}, { type: `a\n"${'b'.repeat(5000)}` }),
    )
    expectError(answer, 409, 'type_mismatch', /^The type "a\\n\\"b{77}…" does not belong here/, {
      pointer: '/data/type',
    })
  })
})
