import { once } from 'node:events'
import { Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import awsLambda from '@fastify/aws-lambda'
import swagger from '@fastify/swagger'
import { Validator } from '@seriousme/openapi-schema-validator'
import Fastify from 'fastify'
import { ok } from 'jsonapi-kit'
import { jsonApi, jsonApiBodies, jsonApiHandler } from 'jsonapi-kit/fastify'
import { describe, expect, it, vi } from 'vitest'
import { expectErrors, keys, MEDIA } from '../http/client.fixture.js'
import { magazine, mux, newArticle, record } from '../http/magazine.fixture.js'
import { start } from './application.fixture.js'

const prefix = '/api'

it.each(['/api', ''])('stays out of the document of @fastify/swagger, at the prefix "%s"', async (prefix) => {
  const app = Fastify()
  await app.register(swagger, { openapi: { openapi: '3.1.0', info: { title: 'Own', version: '1' } } })
  await app
    .get('/health', async () => 'ok')
    .register(jsonApi, { api: await magazine(), prefix })
    .ready()
  expect(Object.keys(app.swagger().paths)).toEqual(['/health'])
  expect(await new Validator().validate(app.swagger())).toEqual({ valid: true })
})

it('reads a stream that is given to inject, and takes an empty one for no body', async () => {
  const app = Fastify().register(jsonApi, { api: await magazine({ limits: { bodyBytes: 1000 } }), prefix })
  const post = (...chunks) =>
    app.inject({
      method: 'POST',
      url: '/api/articles',
      headers: { 'content-type': MEDIA },
      payload: Readable.from(chunks),
    })
  const text = JSON.stringify(newArticle())
  expect((await post(text.slice(0, 9), text.slice(9))).statusCode).toBe(201)
  expect((await post(text.padEnd(1001))).statusCode).toBe(413)
  expect((await post()).json().errors[0].detail).toContain('needs a JSON:API document')
})

it('filters on @fastify/aws-lambda, with the option that the manual names', async () => {
  const queryStringParameters = { filter: 'or(eq(id,1),eq(id,3))' }
  const event = {
    version: '2.0',
    rawPath: '/api/articles',
    queryStringParameters,
    requestContext: { http: { method: 'GET' } },
  }
  const call = async (options) =>
    awsLambda(Fastify().register(jsonApi, { api: await magazine(), prefix }), options)(event, {})
  expect(keys(JSON.parse((await call({ parseCommaSeparatedQueryParams: false })).body).data)).toEqual([
    'articles:1',
    'articles:3',
  ])
  expect((await call({})).statusCode).toBe(400)
})

describe('handlerTimeout', () => {
  it.each(['before', 'after'])('fires the signal, if that is first read %s the timeout', async (when) => {
    const errors = new EventTarget()
    const timedOut = once(errors, 'reported')
    const reasons = []
    const api = mux({ onError: () => errors.dispatchEvent(new Event('reported')) }).handle('articles', {
      async list(context) {
        await (when === 'before' ? once(context.signal, 'abort') : timedOut)
        reasons.push(context.signal.reason.code)
        return ok([])
      },
    })
    const stream = { write: vi.fn() }
    const app = Fastify({ handlerTimeout: 200, logger: { level: 'warn', stream } }).register(jsonApi, { api, prefix })
    expectErrors(await (await start(app)).get('/api/articles'), 503)
    await expect.poll(() => reasons).toEqual(['FST_ERR_HANDLER_TIMEOUT'])
    expect(stream.write).not.toHaveBeenCalled()
  })

  it("drops a handler's late answer, also while the 503 is still in a hook", async () => {
    const list = ({ signal }) => once(signal, 'abort').then(() => ok([]))
    const onSend = vi.fn(() => nextTurn())
    const app = Fastify({ handlerTimeout: 200 }).addHook('onSend', onSend)
    const http = await start(app.register(jsonApi, { api: mux({ onError() {} }).handle('articles', { list }), prefix }))
    expectErrors(await http.get('/api/articles'), 503)
    expect(onSend).toHaveBeenCalledOnce()
  })

  it('does not fire the signal of a write whose body has been read', async () => {
    const create = async ({ signal }) => {
      await nextTurn()
      return ok(record(1), { meta: { aborted: signal.aborted } })
    }
    const api = mux().handle('articles', { create })
    const http = await start(Fastify({ handlerTimeout: 60_000 }).register(jsonApi, { api, prefix }))
    expect((await http.post('/api/articles', newArticle())).body.meta).toEqual({ aborted: false })
  })
})

describe("in a route of the application's own", () => {
  const routes = ['/api/*']

  it('names the route that jsonApiBodies lacks', async () => {
    const app = Fastify()
      .register(jsonApiBodies, { routes })
      .all('/v1/api/*', jsonApiHandler(await magazine()))
    expect((await app.inject('/v1/api/articles')).json().message).toContain("{ routes: ['/v1/api/*'] }")
    await expect(Fastify().register(jsonApiBodies).ready()).rejects.toThrow('needs the option routes')
  })

  it('sends one reply, also through a slow onSend hook', async () => {
    const onSend = vi.fn(() => nextTurn())
    const app = Fastify()
      .register(jsonApiBodies, { routes })
      .all('/api/*', { onSend }, jsonApiHandler(await magazine()))
    expect((await (await start(app)).post('/api/articles', newArticle())).status).toBe(201)
    expect(onSend).toHaveBeenCalledOnce()
  })

  it("lets no client skip another route's parser", async () => {
    const app = Fastify()
      .register(jsonApiBodies, { routes })
      .post('/other', async () => 'reached')
    const headers = { 'content-type': 'application/x.jsonapi-kit-unread' }
    expect((await app.inject({ method: 'POST', url: '/other', headers, payload: 'a' })).statusCode).toBe(415)
  })
})
