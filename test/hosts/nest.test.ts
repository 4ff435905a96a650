import 'reflect-metadata'
import { gzipSync } from 'node:zlib'
import {
  All,
  Body,
  Controller,
  Logger,
  Module,
  Post,
  Req,
  Res,
  UnauthorizedException,
  UseFilters,
} from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { download, ok, ResourceMux } from 'jsonapi-kit'
import * as forExpress from 'jsonapi-kit/express'
import * as forFastify from 'jsonapi-kit/fastify'
import { map } from 'rxjs'
import { describe, expect, it, onTestFinished } from 'vitest'
import { clientOf, expectError, MEDIA, rawHttp } from '../http/client.fixture.js'
import { magazine, mux, newArticle } from '../http/magazine.fixture.js'
import { manualFile } from '../support/manual-file.js'

const fromManual = (name) => import(manualFile('docs/frameworks.md', name))
const onExpress = await fromManual('nest-express.ts')
const onFastify = await fromManual('nest-fastify.ts')
const { ErrorDocuments } = await fromManual('nest-errors.ts')
Logger.overrideLogger(false)

/** A controller of one method, with its decorators applied by hand. */
function controller(path, decorators, parameters, handle) {
  class Own {
    handle(...given) {
      return handle(...given)
    }
  }
  for (const [i, parameter] of parameters.entries()) parameter(Own.prototype, 'handle', i)
  for (const decorate of decorators)
    decorate(Own.prototype, 'handle', Object.getOwnPropertyDescriptor(Own.prototype, 'handle'))
  Controller(path)(Own)
  return Own
}

const PLATFORMS = {
  Express: {
    ...onExpress,
    ...forExpress,
    createApp: (module) => NestFactory.create(module),
    wildcard: '*path',
    native: forExpress.expressRequest,
    errors: () => ErrorDocuments,
  },
  Fastify: {
    ...onFastify,
    ...forFastify,
    wildcard: '*',
    native: forFastify.fastifyRequest,
    errors: (api) => ({ catch: (error, host) => forFastify.jsonApiErrors(api)(error, ...host.getArgs()) }),
  },
}

const guard = {
  canActivate(context) {
    const request = context.switchToHttp().getRequest()
    if (!request.headers.authorization) throw new UnauthorizedException('Sign in.')
    request.user = request.headers.authorization
    return true
  },
}

describe.each(Object.entries(PLATFORMS))('in a controller of NestJS on %s', (_, platform) => {
  async function start(api, { controllers = [platform.ApiController], configure = (_) => {}, routes = [] } = {}) {
    class AppModule {}
    Module({ controllers, providers: [{ provide: ResourceMux, useValue: api }] })(AppModule)
    const app = await platform.createApp(AppModule)
    if (platform.jsonApiBodies) await app.register(platform.jsonApiBodies, { routes })
    configure(app)
    await app.listen(0, '127.0.0.1')
    onTestFinished(() => app.close())
    return clientOf(rawHttp(app.getHttpServer().address().port), '')
  }
  const serving = (path, route, handler, ...more) => controller(path, [All(route), ...more], [Req(), Res()], handler)

  it('reads and writes, with the statuses and headers of the kit', async () => {
    const http = await start(await magazine())
    const made = await http.post('/api/articles', newArticle())
    expect([made.status, made.headers['content-type'], made.headers.location]).toEqual([201, MEDIA, '/api/articles/4'])
    const list = await http.get('/api/articles?filter[id]=1,4&page[size]=1&sort=-id')
    expect([list.data[0].id, list.body.links.next]).toEqual(['4', expect.stringMatching(/^\/api\/articles\?/)])
    expect((await http.delete('/api/articles/4', undefined, { 'content-type': MEDIA })).status).toBe(204)
    expect((await http.send('HEAD', '/api/articles/1')).status).toBe(200)
    expectError(await http.get('/api/articles/4'), 404, 'not_found', '4')
  })

  it('leaves bodies to the kit, and other routes their parsers', async () => {
    const echo = controller('api/echo', [Post()], [Body()], (body) => ({ body }))
    const api = await magazine({ lenient: true, limits: { bodyBytes: 2 ** 21 } })
    const http = await start(api, { controllers: [echo, platform.ApiController] })
    const text = JSON.stringify(newArticle())
    const json = { 'content-type': 'application/json' }
    expect((await http.post('/api/articles', text, json)).status).toBe(201)
    expect((await http.post('/api/articles', text.padEnd(2 ** 21))).status).toBe(201)
    expect((await http.post('/api/articles', gzipSync(text), { 'content-encoding': 'gzip' })).status).toBe(201)
    expectError(await http.post('/api/articles', '{'), 400, 'invalid_json', /./)
    expect((await http.post('/api/articles', text, { 'content-type': 'no type' })).body.errors[0].status).toBe('415')
    expect((await http.post('/api/echo', '{"a":1}', json)).text).toBe('{"body":{"a":1}}')
  })

  it('is behind the global guards, and `state` sees what they found', async () => {
    const api = mux({ state: (request) => ({ user: platform.native(request).user }) })
    api.handle('articles', { list: ({ state }) => ok([], { meta: state }) })
    const http = await start(api, { configure: (app) => app.useGlobalGuards(guard) })
    expect((await http.get('/api/articles')).status).toBe(401)
    expect((await http.post('/api/articles', newArticle())).status).toBe(401)
    expect((await http.get('/api/articles', { authorization: 'first' })).body.meta.user).toBe('first')
  })

  it("makes an error document of a guard's refusal, with a filter", async () => {
    const api = await magazine()
    const own = serving('api', platform.wildcard, platform.jsonApiHandler(api), UseFilters(platform.errors(api)))
    const http = await start(api, { controllers: [own], configure: (app) => app.useGlobalGuards(guard) })
    expectError(await http.get('/api/articles'), 401, 'unauthorized', 'Sign in.')
  })

  it('runs inside the interceptors, and one that wraps results does no harm', async () => {
    const seen = []
    const interceptor = {
      intercept(context, next) {
        const response = context.switchToHttp().getResponse()
        response.header('x-before', 'yes')
        return next.handle().pipe(map((result) => seen.push(response.statusCode) && { result }))
      },
    }
    const http = await start(await magazine(), { configure: (app) => app.useGlobalInterceptors(interceptor) })
    const answer = await http.get('/api/articles/9')
    expect([answer.headers['x-before'], Object.keys(answer.body)]).toEqual(['yes', ['errors']])
    await expect.poll(() => seen).toEqual([404])
  })

  it('finds its mount under a global prefix and a parameter', async () => {
    const api = await magazine()
    const controllers = [serving(':tenant/api', platform.wildcard, platform.jsonApiHandler(api))]
    const http = await start(api, {
      controllers,
      routes: ['/v1/:tenant/api/*'],
      configure: (app) => app.setGlobalPrefix('v1'),
    })
    expect((await http.get('/v1/a%20b/api/articles/1')).data.links.self).toBe('/v1/a%20b/api/articles/1')
  })

  it('serves one route with the option mount, and says so where that is missing', async () => {
    const api = await magazine()
    const failures = []
    const lacking = (...given) =>
      platform
        .jsonApiHandler(api)(...given)
        .catch((error) => failures.push(error) && Promise.reject(error))
    const controllers = [
      serving('api/articles', ':id', platform.jsonApiHandler(api, { mount: '/api' })),
      serving('api/people', ':id', lacking),
    ]
    const http = await start(api, { controllers, routes: ['/api/articles/:id', '/api/people/:id'] })
    expect((await http.get('/api/articles/1')).data.links.self).toBe('/api/articles/1')
    expect((await http.get('/api/people/1')).status).toBe(500)
    expect(failures[0].message).toMatch(/\/api\/people\/:id.*give the option mount/)
  })

  it('streams a download, answers 500 for one that fails at once, and falls through', async () => {
    const file = (body) => ({ on: 'collection', method: 'GET', handle: () => download(body(), 'text/csv') })
    const actions = {
      whole: file(() => new Blob(['a,b']).stream()),
      broken: file(() => new ReadableStream({ pull: (stream) => stream.error(new Error('Lost')) })),
    }
    const http = await start(mux({ fallthrough: true, onError() {} }).handle('tags', { actions }))
    expect((await http.get('/api/tags/whole')).text).toBe('a,b')
    expect((await http.get('/api/tags/broken')).status).toBe(500)
    expect(JSON.parse((await http.get('/api/other')).text)).toMatchObject({ statusCode: 404 })
  })
})
