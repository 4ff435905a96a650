import { once } from 'node:events'
import { request } from 'node:http'
import Fastify from 'fastify'
import { download, noContent, ok } from 'jsonapi-kit'
import * as forExpress from 'jsonapi-kit/express'
import * as forFastify from 'jsonapi-kit/fastify'
import { describe, expect, it, vi } from 'vitest'
import { expectError, MEDIA } from '../http/client.fixture.js'
import { EXPRESS } from '../http/hosts.fixture.js'
import { magazine, mux, newArticle } from '../http/magazine.fixture.js'
import { start } from './application.fixture.js'

// Each application has a mux at each prefix, a hook ahead of them, and routes, a 404 and an error handler of its own.

const onExpress = (express) => (mounts, before) => {
  const app = express().use(express.json())
  if (before)
    app.use((_, res, next) =>
      Promise.resolve()
        .then(() => before({ status: (code) => res.status(code), header: (name, value) => res.append(name, value) }))
        .then(() => next(), next),
    )
  for (const [prefix, api] of Object.entries(mounts))
    app.use(prefix, forExpress.jsonApi(api), forExpress.jsonApiErrors(api))
  return app
    .post('/own', (req, res) => res.json(req.body))
    .get('/own', (_req, _res, next) => next(new Error('own')))
    .use((_, res) => res.status(404).send('own 404'))
    .use((_error, _req, res, _next) => res.status(500).send('own 500'))
}

function onFastify(mounts, before) {
  const app = Fastify()
  if (before) app.addHook('onRequest', async (_, reply) => void before(reply))
  for (const [prefix, api] of Object.entries(mounts)) app.register(forFastify.jsonApi, { api, prefix })
  return app
    .setNotFoundHandler((_, reply) => reply.status(404).send('own 404'))
    .setErrorHandler((_error, _request, reply) => reply.status(500).send('own 500'))
    .post('/own', async ({ body }) => body)
    .get('/own', () => Promise.reject(new Error('own')))
}

const failing = (members) => () => {
  throw Object.assign(new Error('The reason.'), members)
}
const downloading = (source) => {
  const handle = () => download(new ReadableStream(source), 'text/csv', { filename: 'a.csv' })
  return mux().handle('tags', { actions: { file: { on: 'collection', method: 'GET', handle } } })
}
const open = (port: number, path: string, options = {}) =>
  request({ host: '127.0.0.1', port, path, ...options }).on('error', () => {})
const until = (check) => vi.waitFor(check, 10_000)

describe.each([...EXPRESS.map(([name, express]) => [name, onExpress(express)]), ['Fastify', onFastify]])(
  'mounted on %s',
  (_, application) => {
    const serve = (mounts, before?) => start(application(mounts, before))

    it('keeps two mounts apart, and gives one mux the links of each of its mounts', async () => {
      const first = await magazine()
      const http = await serve({ '/a': first, '/b': await magazine({ lenient: true }), '/c/d': first })
      expect((await http.post('/a/articles', newArticle())).headers.location).toBe('/a/articles/4')
      expect((await http.get('/b/articles/4')).status).toBe(404)
      expect((await http.get('/c/d/articles/4')).data.links.self).toBe('/c/d/articles/4')
      const json = { 'content-type': 'application/json' }
      expect([
        (await http.post('/a/articles', newArticle(), json)).status,
        (await http.post('/b/articles', newArticle(), json)).status,
      ]).toEqual([415, 201])
    })

    it('changes nothing outside its mount', async () => {
      const http = await serve({ '/api': await magazine() })
      const echoed = await http.post('/own', { a: 1 }, { 'content-type': 'application/json' })
      expect([echoed.text, echoed.headers['content-type'], echoed.headers.vary]).toEqual([
        '{"a":1}',
        'application/json; charset=utf-8',
        undefined,
      ])
      expect((await http.get('/own')).text).toBe('own 500')
      for (const path of ['/', '/apis', '/articles']) expect((await http.get(path)).text).toBe('own 404')
    })

    it.each(['/api', '/'])(
      'falls through to the application at %s for the paths that are not its own',
      async (prefix) => {
        const http = await serve({ [prefix]: mux({ fallthrough: true }).handle('tags', { list: () => ok([]) }) })
        const mount = prefix.replace(/\/$/, '')
        for (const path of ['/', '/other', '/people', '/tags/a/other'])
          expect((await http.get(mount + path)).text).toBe('own 404')
        expect((await http.post(`${mount}/people`, newArticle())).text).toBe('own 404')
        expect((await http.post('/own', { a: 1 }, { 'content-type': 'application/json' })).text).toBe('{"a":1}')
        expect((await http.get(`${mount}/tags`)).body.links.self).toBe(`${mount}/tags`)
        expectError(await http.post(`${mount}/tags`, {}), 403, 'unsupported_write', 'does not create tags')
        expectError(await http.delete(`${mount}/tags`), 405, 'method_not_allowed', 'It has: GET')
      },
    )

    it.each([
      ['acme', 'acme'],
      ['a%20b%2Fc', 'a%20b%2Fc'],
      ['\\other.example', '%5Cother.example'],
      ['a"<b', 'a%22%3Cb'],
    ])('keeps the tenant %s of a mount with a parameter in its links, as text', async (tenant, escaped) => {
      const state = ({ native }) => native.params.tenant
      const api = (await magazine({ state })).use(async ({ state }, next) => ({ ...(await next()), meta: { state } }))
      const http = await serve({ '/:tenant/api': api })
      await http.get('/first/api/articles/1')
      const { headers, body } = await http.post(`/${tenant}/api/articles`, newArticle())
      expect([headers.location, body.data.links.self]).toEqual(Array(2).fill(`/${escaped}/api/articles/4`))
      expect(body.meta.state).toBe(decodeURIComponent(tenant))
    })

    it('takes a request line that names its origin, and leaves that out of links', async () => {
      const http = await serve({ '/api': await magazine() })
      expect((await http.get('http://other.example/api/tags/a?myParam=1')).body.links.self).toBe(
        '/api/tags/a?myParam=1',
      )
    })

    it('does not route by what follows a #, which the framework has ignored', async () => {
      expect((await (await serve({ '/api': await magazine() })).get('/api#/tags')).status).toBe(404)
    })

    it.each([
      [{ statusCode: 401 }, 401, 'unauthorized', 'The reason.'],
      [{ status: 429 }, 429, 'too_many_requests', 'The reason.'],
      [{ status: 418 }, 418, 'http_error', 'The reason.'],
      [{ status: 403, expose: false }, 403, 'forbidden', undefined],
      [{ status: 503 }, 503, 'unavailable', undefined],
      [{ status: 302 }, 500, 'internal_error', 'Something went wrong on the server.'],
      [{}, 500, 'internal_error', 'Something went wrong on the server.'],
    ])("makes an error document of a hook's error %j", async (members, status, code, detail) => {
      const api = mux()
      const answer = await (await serve({ '/api': api }, failing(members))).post('/api/articles', newArticle())
      const [error] = answer.body.errors
      expect([answer.status, answer.headers['content-type'], error.code, error.detail]).toEqual([
        status,
        MEDIA,
        code,
        detail,
      ])
      expect(api.failures.map(({ error, id }) => [error.message, id])).toEqual(
        status < 500 ? [] : [['The reason.', error.id]],
      )
    })

    it('keeps the status that a hook set before it threw', async () => {
      const http = await serve({ '/api': mux() }, (response) => response.status(401) && failing({})())
      expectError(await http.get('/api/tags'), 401, 'unauthorized', 'The reason.')
    })

    it("sends the headers of a hook's error, but not those about a body", async () => {
      const headers = {
        'Retry-After': 7,
        'set-cookie': ['a=1', 'b=2'],
        'Content-Type': 'text/html',
        'content-length': '2',
      }
      const answer = await (await serve({ '/api': mux() }, failing({ status: 429, headers }))).get('/api/tags')
      expectError(answer, 429, 'too_many_requests', 'The reason.')
      expect(answer.headers).toMatchObject({ 'retry-after': '7', 'set-cookie': ['a=1', 'b=2'] })
    })

    it("adds to a hook's Vary and cookies, and drops its Content-Type from a 204", async () => {
      const before = (response) => {
        for (const [name, value] of Object.entries({
          vary: 'Cookie, accept',
          'set-cookie': 'a=1',
          'content-type': 'text/html',
        }))
          response.header(name, value)
      }
      const api = mux().handle('tags', { delete: () => noContent({ headers: { 'set-cookie': ['b=2'] } }) })
      const { headers } = await (await serve({ '/api': api }, before)).delete('/api/tags/a')
      expect([headers.vary.toLowerCase(), headers['set-cookie'], headers['content-type']]).toEqual([
        'cookie, accept',
        ['a=1', 'b=2'],
        undefined,
      ])
    })

    it('fires the signal only if the connection closes before the response ends', async () => {
      const contexts = []
      const get = (context) =>
        contexts.push(context) && (context.id === 'quick' ? ok({ id: 'quick' }) : new Promise(() => {}))
      const create = async (context) => contexts.push(context) && context.signal && ok(undefined)
      const http = await serve({ '/api': mux().handle('tags', { get, create }) })
      await http.post('/api/tags', { data: { type: 'tags' } }, { connection: 'close' })
      await http.get('/api/tags/quick', { connection: 'close' })
      const [early, late] = [open(http.port, '/api/tags/slow').end(), open(http.port, '/api/tags/slow').end()]
      await until(() => expect(contexts).toHaveLength(4))
      expect(contexts[2].signal.aborted).toBe(false)
      const { native } = contexts[3].request
      const closed = once(native.socket, 'close')
      early.destroy()
      late.destroy()
      await closed
      await until(() => expect(contexts.map(({ signal }) => signal.aborted)).toEqual([false, false, true, true]))
    })

    it('runs no handler for a body that breaks off', async () => {
      const [state, onResponse, create] = [vi.fn(), vi.fn(), vi.fn()]
      const api = mux({ state, onResponse }).handle('tags', { create })
      const { port } = await serve({ '/api': api })
      const sending = open(port, '/api/tags', {
        method: 'POST',
        headers: { 'content-type': MEDIA, 'content-length': 100 },
      })
      sending.write('{"data":{"type":"tags"}}')
      await until(() => expect(state).toHaveBeenCalled())
      sending.destroy()
      await until(() => expect(onResponse.mock.calls).toMatchObject([[{ status: 400 }]]))
      expect([create.mock.calls, api.failures]).toEqual([[], []])
    })

    it('answers 500 for a download that fails before its first byte', async () => {
      const api = downloading({ pull: (controller) => controller.error(new Error('disk')) })
      const answer = await (await serve({ '/api': api })).get('/api/tags/file')
      expectError(answer, 500, 'internal_error', 'Something went wrong')
      expect([answer.headers['content-disposition'], api.failures.map(({ error }) => error.message)]).toEqual([
        undefined,
        ['disk'],
      ])
    })

    it('breaks the connection for a download that fails later, and tells onError', async () => {
      const controllers = []
      const api = downloading({
        start: (controller) => controllers.push(controller) && controller.enqueue(Buffer.from('a,b')),
      })
      const [response] = await once(open((await serve({ '/api': api })).port, '/api/tags/file').end(), 'response')
      controllers[0].error(new Error('disk'))
      await expect(response.toArray()).rejects.toThrow('aborted')
      expect(api.failures.map(({ error }) => error.message)).toEqual(['disk'])
    })

    it('cancels a waiting download when the client leaves, and reports nothing', async () => {
      const cancel = vi.fn()
      const api = downloading({ start: (controller) => controller.enqueue(Buffer.from('a,b')), cancel })
      const [response] = await once(open((await serve({ '/api': api })).port, '/api/tags/file').end(), 'response')
      response.destroy()
      await until(() => expect(cancel).toHaveBeenCalledOnce())
      expect(api.failures).toEqual([])
    })
  },
)
