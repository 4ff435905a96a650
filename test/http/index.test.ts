import { defineSchema, ok, ResourceMux, unauthorized, validateDocument } from 'jsonapi-kit'
import { expect, test } from 'vitest'

const schema = defineSchema({ blogPosts: {}, années: {}, drafts: {}, unserved: {} }, { case: 'kebab' })
const list = () => ok([])

async function send(options, path, init?) {
  const api = new ResourceMux(schema, options)
    .handle('blogPosts', { list })
    .handle('années', { list })
    .handle('drafts', { get: ({ id }) => ok({ id }) })
  const response = await api.fetch(new Request(`http://localhost${path}`, init), { mount: '/api' })
  const text = await response.text()
  return { status: response.status, headers: response.headers, body: text && JSON.parse(text) }
}

test.each(['/api', '/api/'])('%s links to the collections that can be listed, in a valid document', async (path) => {
  const { status, headers, body } = await send({ index: true }, path)
  expect([status, headers.get('content-type')]).toEqual([200, 'application/vnd.api+json'])
  expect(body).toEqual({
    links: { self: '/api' },
    meta: { links: { 'blog-posts': '/api/blog-posts', années: '/api/ann%C3%A9es' } },
  })
  expect(validateDocument(body)).toEqual([])
  for (const link of Object.values(body.meta.links)) expect((await send({ index: true }, link)).status).toBe(200)
})

test('without the option, the mount is a 404', async () => {
  expect((await send({}, '/api')).status).toBe(404)
})

test("it follows the mux's baseUrl, jsonapi and state", async () => {
  const { body } = await send({ index: true, baseUrl: 'https://example.com/v1/', jsonapi: { version: '1.1' } }, '/api')
  expect(body.jsonapi).toEqual({ version: '1.1' })
  expect(body.meta.links['blog-posts']).toBe('https://example.com/v1/blog-posts')
  expect((await send({ index: true, state: () => Promise.reject(unauthorized()) }, '/api')).status).toBe(401)
})

test('it refuses what it cannot do', async () => {
  const posted = await send({ index: true }, '/api', { method: 'POST' })
  expect([posted.status, posted.headers.get('allow')]).toEqual([405, 'GET, HEAD, OPTIONS'])
  expect((await send({ index: true }, '/api', { headers: { accept: 'image/png' } })).status).toBe(406)
  expect((await send({ index: true }, '/api?sort=name')).body.errors[0].source).toEqual({ parameter: 'sort' })
})
