import { gunzipSync, gzipSync } from 'node:zlib'
import compression from 'compression'
import cors from 'cors'
import helmet from 'helmet'
import { conflict, download, ok } from 'jsonapi-kit'
import { expressRequest, jsonApi, jsonApiErrors } from 'jsonapi-kit/express'
import { describe, expect, it, vi } from 'vitest'
import { chunked, expectError, MEDIA } from '../http/client.fixture.js'
import { EXPRESS } from '../http/hosts.fixture.js'
import { linkage, magazine, mux, newArticle } from '../http/magazine.fixture.js'
import { start, varied } from './application.fixture.js'

const type = '*/*'
const drain = (req, _, next) => req.resume().on('end', next)

describe.each(EXPRESS)('inside an application on %s', (_, express) => {
  const behind = (middleware, api) => start(express().use(middleware).use('/api', jsonApi(api), jsonApiErrors(api)))

  it.each([
    ['express.json() and urlencoded(), which skip it', [express.json(), express.urlencoded({ extended: true })]],
    ['express.json for every type', express.json({ type })],
    ['express.text', express.text({ type })],
    ['express.raw', express.raw({ type })],
    ['middleware that pauses it', (req, _, next) => req.pause() && setImmediate(next)],
    ['middleware that sets its encoding', (req, _, next) => req.setEncoding('utf8') && next()],
  ])('reads a body behind %s', async (name, middleware) => {
    const http = await behind(middleware, await magazine())
    const text = JSON.stringify(newArticle({ title: 'Привет' }))
    for (const body of [text, `\ufeff${text}`, chunked([Buffer.from(text)])])
      expect((await http.post('/api/articles', body)).data.attributes.title).toBe('Привет')
    if (!name.includes('encoding'))
      expect((await http.post('/api/articles', gzipSync(text), { 'content-encoding': 'gzip' })).status).toBe(201)
    for (const attributes of [{ title: 'café' }, { layout: { café: 1 } }]) {
      const latin1 = Buffer.from(JSON.stringify(newArticle(attributes)), 'latin1')
      expectError(await http.post('/api/articles', latin1), 400, 'invalid_encoding', 'not valid UTF-8')
    }
    expect((await http.delete('/api/articles/1/relationships/tags', linkage('tags', 'a'))).status).toBe(204)
    expectError(await http.post('/api/articles', '{ }'), 400, 'invalid_document', 'needs the member data', {
      pointer: '',
    })
    for (const empty of ['', chunked([])])
      expectError(await http.post('/api/articles', empty), 400, 'invalid_document', 'needs a JSON:API document')
    expectError(
      await http.post('/api/articles', text, { 'content-type': 'application/json' }),
      415,
      'unsupported_media_type',
      MEDIA,
      { header: 'Content-Type' },
    )
  })

  it('holds a parsed body to the limits, and refuses an integer that the parser may have rounded', async () => {
    const http = await behind(express.json({ type }), await magazine({ limits: { bodyBytes: 300, jsonDepth: 5 } }))
    expectError(
      await http.post('/api/articles', newArticle({ title: 'x'.repeat(300) })),
      413,
      'body_too_large',
      'bodyBytes is 300',
    )
    expectError(
      await http.post('/api/articles', newArticle({ layout: [[[]]] })),
      400,
      'limit_exceeded',
      'jsonDepth is 5',
    )
    expectError(await http.post('/api/articles', newArticle({ views: 2 ** 53 })), 422, 'unstorable_value', 'rounded', {
      pointer: '/data/attributes/views',
    })
  })

  it("makes error documents of a parser's own refusals", async () => {
    const http = await behind(express.json({ type, limit: 20 }), await magazine())
    expectError(await http.post('/api/articles', '{broken'), 400, 'bad_request', 'JSON')
    expectError(await http.post('/api/articles', newArticle()), 413, 'body_too_large', 'too large')
  })

  it('answers 500 with the cause where middleware has read the body and not kept it', async () => {
    const api = await magazine()
    const http = await behind([express.json(), drain], api)
    for (const body of [newArticle(), chunked([Buffer.from(JSON.stringify(newArticle()))])])
      expectError(
        await http.post('/api/articles', body),
        500,
        'internal_error',
        'An earlier middleware has read the request body',
      )
    expect(api.failures).toHaveLength(2)
  })

  it('answers 500 with the cause for an upload that a parser has turned into an object', async () => {
    const load = { on: 'collection', accepts: ['application/json'], handle: () => ok(undefined) }
    const http = await behind(express.json(), mux().handle('tags', { actions: { load } }))
    expectError(
      await http.post('/api/tags/load', '[1]', { 'content-type': 'application/json' }),
      500,
      'internal_error',
      'An earlier middleware',
    )
  })

  it('works with cors, compression and helmet', async () => {
    const origin = 'https://app.example'
    const http = await behind([helmet(), cors({ origin: [origin] }), compression({ threshold: 0 })], await magazine())
    const answer = await http.get('/api/articles', { origin, 'accept-encoding': 'gzip' })
    expect(answer.headers).toMatchObject({
      'access-control-allow-origin': origin,
      'x-content-type-options': 'nosniff',
      'content-type': MEDIA,
    })
    expect(varied(answer)).toEqual(['accept', 'accept-encoding', 'origin'])
    expect(JSON.parse(gunzipSync(answer.bytes))).toEqual((await http.get('/api/articles')).body)
    expect(answer.headers.etag).toBeUndefined()
    expect(await http.get('/api/none', { origin })).toMatchObject({
      status: 404,
      headers: { 'access-control-allow-origin': origin },
    })
    const preflight = await http.send('OPTIONS', '/api/articles/1', undefined, {
      origin,
      'access-control-request-method': 'PATCH',
    })
    expect([preflight.status, preflight.headers['access-control-allow-methods']]).toEqual([
      204,
      expect.stringContaining('PATCH'),
    ])
  })

  it("gives state Express's own request, and no other", async () => {
    const state = (request) => expressRequest(request).user
    const api = mux({ state }).handle('tags', { list: ({ state }) => ok([], { meta: { state } }) })
    const http = await behind((req, _, next) => Object.assign(req, { user: 'ada' }) && next(), api)
    expect((await http.get('/api/tags')).body.meta.state).toBe('ada')
    expect((await api.fetch(new Request('http://localhost/tags'))).status).toBe(500)
    expect(api.failures[0].error.message).toBe('This request did not come through jsonapi-kit/express.')
  })

  it('maps an error from middleware with mapError, and drops headers that described another body', async () => {
    const middleware = (_, res, next) =>
      res.set({ 'content-length': '1', 'content-encoding': 'br' }) && next(new RangeError('Busy.'))
    const http = await behind(middleware, mux({ mapError: (error) => conflict(error.message) }))
    expectError(await http.get('/api/tags'), 409, 'conflict', 'Busy.')
  })

  it('keeps quiet when other middleware has answered meanwhile', async () => {
    const cancel = vi.fn()
    const handle = ({ request }) =>
      expressRequest(request).res.status(504).end('late') && download(new ReadableStream({ cancel }), 'text/csv')
    const api = mux().handle('tags', { actions: { file: { on: 'collection', handle } } })
    expect(await (await behind([express.json()], api)).post('/api/tags/file')).toMatchObject({
      status: 504,
      text: 'late',
    })
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce(), 30_000)
    expect(api.failures).toEqual([])
  })

  it('passes on an error that comes after the response has begun', async () => {
    const api = mux()
    const app = express().use((_, res, next) => res.write('begun') && next('late'))
    const http = await start(
      app.use(jsonApi(api), jsonApiErrors(api), (error, _req, res, _next) => res.end(` ${error}`)),
    )
    expect((await http.get('/tags')).text).toBe('begun late')
  })

  it('falls through for a malformed path that is not its own', async () => {
    const http = await start(
      express().use(jsonApi(await magazine({ fallthrough: true })), (req, res) => res.end(req.url)),
    )
    expect((await http.get('/files/100%')).text).toBe('/files/100%')
    expectError(await http.get('/tags/100%'), 400, 'malformed_path', '"100%"')
  })

  it('serves inside nested routers and applications', async () => {
    const router = express.Router().use('/api', jsonApi(await magazine()))
    const http = await start(express().use('/v1/', express().use('/shop', router)))
    expect((await http.get('/v1/shop/api/tags/a?myParam=1')).body.links.self).toBe('/v1/shop/api/tags/a?myParam=1')
  })
})
