import { Hono } from 'hono'
import { fetchContext, ok } from 'jsonapi-kit'
import { expect, it, vi } from 'vitest'
import { MEDIA } from '../http/client.fixture.js'
import { magazine, mux, newArticle } from '../http/magazine.fixture.js'
import { manualFile } from '../support/manual-file.js'

const at = (path, init?) => new Request(`http://localhost${path}`, init)
const create = { method: 'POST', headers: { 'content-type': MEDIA }, body: JSON.stringify(newArticle()) }
const echoing = (options?) =>
  mux({ state: fetchContext, ...options }).handle('articles', { list: ({ state }) => ok([], { meta: { state } }) })

it("serves in Hono, and `state` reads what Hono's middleware found", async () => {
  const { mountOn } = await import(manualFile('docs/frameworks.md', 'hono.ts'))
  const app = new Hono().use(async (context, next) => {
    context.set('user', 'first')
    await next()
    context.header('x-after', 'yes')
  })
  const response = await mountOn(app).request('/api/articles')
  expect([response.headers.get('content-type'), response.headers.get('x-after')]).toEqual([MEDIA, 'yes'])
  expect(await response.json()).toMatchObject({ meta: { user: 'first' }, links: { self: '/api/articles' } })
})

it('writes through Hono, under a mount with a parameter', async () => {
  const handler = (await magazine()).fetchHandler('/:tenant/api')
  const app = new Hono().all('/:tenant/api/*', (context) => handler(context.req.raw, context))
  expect((await app.request('/north/api/articles', create)).headers.get('location')).toBe('/north/api/articles/4')
})

it('gives a route file a function for each method, whose second argument is the context', async () => {
  const { POST, DELETE } = (await magazine()).fetchHandler('/api/')
  expect((await POST(at('/api/articles', create))).status).toBe(201)
  expect((await DELETE(at('/api/articles/4', { method: 'DELETE' }))).status).toBe(204)
  const { GET } = echoing().fetchHandler('/api')
  const context = { mount: '/other', params: { path: ['articles'] } }
  expect((await (await GET(at('/api/articles'), context)).json()).meta.state).toEqual(context)
})

it.each([
  ['', '/articles', 200],
  ['/', '/articles', 200],
  ['/é', '/%C3%A9/articles', 200],
  ['/api', '/apis/articles', 404],
  ['/api', '/articles', 404],
  ['/:tenant/api', '/north/other/articles', 404],
  ['/:tenant/api', '//api/articles', 404],
])('at the mount "%s", answers %s with %i', async (mount, path, status) => {
  const response = await (await magazine()).fetchHandler(mount)(at(path))
  expect([response.status, response.headers.get('content-type')]).toEqual([status, MEDIA])
})

it.each(['api', '/api/*', 'https://example.com/api', { mount: '/api' }])('refuses the mount %j at once', (mount) => {
  expect(() => mux().fetchHandler(mount)).toThrow('the mount must be a path such as /api')
})

it('says so when `state` asks for a context that the host did not give', async () => {
  const onError = vi.fn()
  expect((await echoing({ onError }).fetch(at('/articles'))).status).toBe(500)
  expect(onError.mock.calls[0][0].message).toContain('has no context')
})
