import { once } from 'node:events'
import { connect } from 'node:http2'
import { brotliCompressSync, gunzipSync, gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import cors from '@fastify/cors'
import Fastify from 'fastify'
import { download, ok, unauthorized } from 'jsonapi-kit'
import { fastifyRequest, jsonApi, jsonApiErrors } from 'jsonapi-kit/fastify'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { chunked, expectError, MEDIA } from '../http/client.fixture.js'
import { magazine, mux, newArticle } from '../http/magazine.fixture.js'
import { start, varied } from './application.fixture.js'

const prefix = '/api'
const GZIP = { 'content-encoding': 'gzip' }

describe('inside an application on Fastify', () => {
  it.each(['/api', ''])('works with @fastify/cors at the prefix "%s"', async (prefix) => {
    const origin = 'https://app.example'
    const app = Fastify().register(cors, { origin: true, methods: ['GET', 'PATCH'] })
    const http = await start(app.register(jsonApi, { api: await magazine(), prefix }))
    for (const [path, status] of [
      ['/articles', 200],
      ['/none', 404],
    ]) {
      const answer = await http.get(prefix + path, { origin })
      expect(answer).toMatchObject({
        status,
        headers: { 'access-control-allow-origin': origin, 'content-type': MEDIA },
      })
      expect(varied(answer)).toEqual(['accept', 'origin'])
    }
    const preflight = await http.send('OPTIONS', `${prefix}/articles/1`, undefined, {
      origin,
      'access-control-request-method': 'PATCH',
    })
    expect([preflight.status, preflight.headers['access-control-allow-methods']]).toEqual([204, 'GET, PATCH'])
  })

  it('has its documents and downloads compressed by @fastify/compress', async () => {
    const handle = () => download(new Blob(['a,b']).stream(), 'text/csv')
    const api = await magazine({}, (stored) => ({
      ...stored,
      tags: { actions: { file: { on: 'collection', method: 'GET', handle } } },
    }))
    const http = await start(Fastify().register(compress, { threshold: 0 }).register(jsonApi, { api, prefix }))
    const answer = await http.get('/api/articles', { 'accept-encoding': 'gzip' })
    expect([answer.headers['content-type'], varied(answer)]).toEqual([MEDIA, ['accept', 'accept-encoding']])
    expect(JSON.parse(gunzipSync(answer.bytes))).toEqual((await http.get('/api/articles')).body)
    expect(`${gunzipSync((await http.get('/api/tags/file', { 'accept-encoding': 'gzip' })).bytes)}`).toBe('a,b')
  })

  it('reads what @fastify/compress has decompressed, within the limit', async () => {
    const api = await magazine({ limits: { bodyBytes: 5000 } })
    const http = await start(Fastify().register(compress).register(jsonApi, { api, prefix }))
    const text = JSON.stringify(newArticle())
    expect((await http.post('/api/articles', gzipSync(text), GZIP)).status).toBe(201)
    expect((await http.post('/api/articles', brotliCompressSync(text), { 'content-encoding': 'br' })).status).toBe(201)
    expectError(
      await http.post('/api/articles', gzipSync(text.padEnd(5001)), GZIP),
      413,
      'body_too_large',
      'bodyBytes is 5000',
    )
    expectError(await http.post('/api/articles', text, GZIP), 400, 'invalid_encoding', 'cannot be decompressed', {
      header: 'Content-Encoding',
    })
    expectError(
      await http.post('/api/articles', text, { 'content-encoding': 'rot13' }),
      415,
      'unsupported_media_type',
      'rot13',
    )
  })

  it('discards the rest of a refused body without decompressing it', async () => {
    const seen = {}
    const app = Fastify().register(compress)
    app.addHook('preHandler', async ({ raw }) => Object.assign(seen, { raw, inflater: raw._readableState.pipes[0] }))
    const http = await start(app.register(jsonApi, { api: await magazine(), prefix }))
    const member = gzipSync(Buffer.alloc(2 ** 23, ' '))
    const body = Buffer.concat(Array(200).fill(member))
    expectError(await http.post('/api/articles', chunked([body]), GZIP), 413, 'body_too_large', 'bodyBytes')
    await vi.waitFor(() => expect(seen.raw.readableEnded).toBe(true), 30_000)
    expect(seen.inflater.bytesWritten).toBeLessThan(body.length / 10)
  })

  it.each(['onRequest', 'preParsing', 'preValidation', 'preHandler'])(
    'is guarded by an authentication hook at %s',
    async (hook) => {
      const app = Fastify().addHook(hook, async (request) => {
        if (!request.headers.authorization) throw unauthorized('Sign in.')
        request.user = request.headers.authorization
      })
      const seen = vi.fn((request) => fastifyRequest(request).user)
      const http = await start(app.register(jsonApi, { api: await magazine({ state: seen }), prefix }))
      for (const type of [MEDIA, `${MEDIA}; profile=https://example.com/a`]) {
        const answer = await http.post('/api/articles', newArticle(), { 'content-type': type })
        expectError(answer, 401, 'unauthorized', 'Sign in.')
        expect(answer.headers['www-authenticate']).toBe('Bearer')
      }
      expect((await http.post('/api/articles', newArticle(), { authorization: 'ada' })).status).toBe(201)
      expect(seen.mock.results).toEqual([{ type: 'return', value: 'ada' }])
    },
  )

  it('shows hooks the Content-Type that was sent', async () => {
    const seen = []
    const note = async ({ headers }) => void seen.push(headers['content-type'])
    const app = Fastify().addHook('onRequest', note).addHook('preHandler', note)
    const http = await start(app.register(jsonApi, { api: await magazine(), prefix }))
    const type = `${MEDIA}; profile=https://example.com/a`
    expect((await http.post('/api/articles', newArticle(), { 'content-type': type })).status).toBe(201)
    expect(seen).toEqual([type, type])
  })

  it("replies through Fastify's hooks and log", async () => {
    const lines = []
    const app = Fastify({ logger: { stream: { write: (line) => lines.push(JSON.parse(line)) } } })
    app.addHook('onSend', async (_, reply, payload) => void reply.header('x-type', typeof payload))
    const http = await start(app.register(jsonApi, { api: await magazine(), prefix }))
    expect((await http.get('/api/tags/none')).headers['x-type']).toMatch(/string|object/)
    await vi.waitFor(
      () => expect(lines.at(-1)).toMatchObject({ msg: 'request completed', res: { statusCode: 404 } }),
      30_000,
    )
  })

  it("does not give a failed onSend hook the status of the kit's answer", async () => {
    const app = Fastify().addHook('onSend', async (_, reply) => {
      if (reply.statusCode === 404) throw new Error('secret')
    })
    const http = await start(app.register(jsonApi, { api: mux(), prefix }))
    expectError(await http.get('/api/none'), 500, 'internal_error', 'Something went wrong')
  })

  it("does not let a hook's cookie into a list that the handler uses again", async () => {
    const headers = { 'set-cookie': ['shared=1'] }
    const app = Fastify().addHook(
      'onSend',
      async (request, reply) => void reply.header('set-cookie', `own=${request.id}`),
    )
    const http = await start(
      app.register(jsonApi, { api: mux().handle('tags', { list: () => ok([], { headers }) }), prefix }),
    )
    await http.get('/api/tags')
    expect((await http.get('/api/tags')).headers['set-cookie']).toEqual(['shared=1', 'own=req-2'])
  })

  it('answers a malformed URL with an error document only under the prefix', async () => {
    const [api, prefix] = [mux(), '/:tenant/api']
    const http = await start(
      Fastify({ frameworkErrors: jsonApiErrors(api, { prefix }) }).register(jsonApi, { api, prefix }),
    )
    expectError(await http.get('/acme/api/tags/%zz'), 400, 'malformed_path', 'not percent-encoded UTF-8')
    expectError(await http.get(`/${'x'.repeat(101)}/api/tags`), 414, 'http_error', 'param')
    const outside = await http.get('/acme/apis/%zz')
    expect([outside.status, JSON.parse(outside.text).code]).toEqual([400, 'FST_ERR_BAD_URL'])
  })

  it.each([
    ['/v1', '/api', '/v1/api'],
    ['/v1/', '/api/', '/v1/api'],
    ['/v1', undefined, '/v1'],
    ['', '/', ''],
  ])('serves inside a plugin at "%s" with the prefix %s', async (outer, prefix, mount) => {
    const api = await magazine()
    const http = await start(
      Fastify().register(async (inner) => inner.register(jsonApi, { api, prefix }), { prefix: outer }),
    )
    expect((await http.get(`${mount}/tags/a`)).data.links.self).toBe(`${mount}/tags/a`)
  })

  it('leaves a route below the prefix, or at it, to its owner', async () => {
    const app = Fastify()
      .get('/api', async () => 'index')
      .get('/api/health', async () => 'up')
    const http = await start(app.register(jsonApi, { api: await magazine(), prefix }))
    expect([
      (await http.get('/api')).text,
      (await http.get('/api/health')).text,
      (await http.get('/api/tags')).status,
    ]).toEqual(['index', 'up', 200])
  })

  it('refuses to start where its routes are taken, or with no mux', async () => {
    const twice = Fastify().register(jsonApi, { api: mux(), prefix }).register(jsonApi, { api: mux(), prefix: '/api/' })
    await expect(twice.ready()).rejects.toThrow(
      'The route GET /api/* is taken. Give the jsonApi plugin a prefix of its own.',
    )
    await expect(
      Fastify()
        .get('*', async () => '')
        .register(jsonApi, { api: mux() })
        .ready(),
    ).rejects.toThrow('The route GET /* is taken.')
    await expect(Fastify().register(jsonApi, {}).ready()).rejects.toThrow('needs the option api')
  })

  it('serves an action with a method that was added to Fastify', async () => {
    const app = Fastify().addHttpMethod('PURGE')
    const cache = { on: 'collection', method: 'PURGE', handle: () => ok(undefined, { meta: { purged: true } }) }
    const http = await start(app.register(jsonApi, { api: mux().handle('tags', { actions: { cache } }), prefix }))
    expect((await http.send('PURGE', '/api/tags/cache')).body).toEqual({ meta: { purged: true } })
  })

  it('works with inject', async () => {
    const signals = []
    const api = (await magazine()).use(({ signal }, next) => signals.push(signal) && next())
    const app = Fastify().register(jsonApi, { api, prefix })
    const response = await app.inject({
      method: 'POST',
      url: '/api/articles',
      headers: { 'content-type': MEDIA },
      payload: newArticle(),
    })
    await app.close()
    expect([response.statusCode, response.json().data.id, signals[0].aborted]).toEqual([201, '4', false])
  })

  it('works over HTTP/2, where a body needs no length and a stream can be cancelled', async () => {
    const signals = []
    const api = (await magazine()).use(({ signal, intent }, next) => {
      signals.push(signal)
      return intent === 'list' ? once(signal, 'abort').then(next) : next()
    })
    const { port } = await start(Fastify({ http2: true }).register(jsonApi, { api, prefix }))
    const session = connect(`http://127.0.0.1:${port}`)
    onTestFinished(() => session.destroy())
    const post = session
      .request({ ':method': 'POST', ':path': '/api/articles', 'content-type': MEDIA })
      .end(JSON.stringify(newArticle()))
    expect(JSON.parse(Buffer.concat(await post.toArray())).data.id).toBe('4')
    const list = session.request({ ':path': '/api/articles' })
    await vi.waitFor(() => expect(signals).toHaveLength(2), 30_000)
    list.close(8)
    await vi.waitFor(() => expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]), 30_000)
  })

  it("refuses to give state a request that is not Fastify's", () => {
    expect(() => fastifyRequest({ native: new Request('http://localhost') })).toThrow(
      'did not come through jsonapi-kit/fastify',
    )
  })
})
