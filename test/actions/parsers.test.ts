import fastifyMultipart from '@fastify/multipart'
import Fastify from 'fastify'
import * as forExpress from 'jsonapi-kit/express'
import * as forFastify from 'jsonapi-kit/fastify'
import multer from 'multer'
import { describe, expect, it, onTestFinished } from 'vitest'
import { z } from 'zod'
import { clientOf, expectError, expectErrors, rawHttp } from '../http/client.fixture.js'
import { EXPRESS, listen } from '../http/hosts.fixture.js'
import { BINARY, described, JSON_BODY, MULTIPART, multipart, recording, URL_ENCODED } from './forms.fixture.js'

// Actions in applications that have body parsers of their own.

const RUN = '/api/articles/run'
const input = z.object({ count: z.int().default(0), tags: z.array(z.string()).default([]), file: z.file().optional() })
const newApi = () => recording({ input, accepts: [MULTIPART, URL_ENCODED], bodyBytes: 3_000_000 })
const form = (bytes = BINARY) => multipart(['count', '2'], ['file', new File([bytes], 'a.png', { type: 'image/png' })])

async function serve(app) {
  const server = await listen(app)
  onTestFinished(() => server.close())
  return clientOf(rawHttp(server.port), '')
}

async function expectEveryKind(http, api) {
  const large = Buffer.alloc(2_000_000, BINARY)
  await http.post(RUN, {}, JSON_BODY)
  await http.post(RUN, { count: 1 }, JSON_BODY)
  await http.post(RUN, 'count=3&tags=a', { 'content-type': URL_ENCODED })
  await http.post(RUN, { meta: { count: 4 } })
  await http.post(RUN, ...(await form(large)))
  expect(api.inputs.map(({ count, tags }) => `${count} ${tags}`)).toEqual(['0 ', '1 ', '3 a', '4 ', '2 '])
  const [name, type, bytes] = await described(api.inputs[4].file)
  expect([name, type, bytes.equals(large)]).toEqual(['a.png', 'image/png', true])
  expect(expectErrors(await http.post(RUN, { count: 'x' }, JSON_BODY), 422)).toEqual(['invalid_field /count'])
}

describe.each(EXPRESS)('%s', (_, express) => {
  it('takes every kind of input behind json and urlencoded, with multer on another route', async () => {
    const api = newApi()
    const app = express()
      .use(express.json(), express.urlencoded({ extended: true }))
      .post('/own', multer().single('file'), (req, res) => res.end(req.file.originalname))
      .use('/api', forExpress.jsonApi(api), forExpress.jsonApiErrors(api))
    const http = await serve(app)
    await expectEveryKind(http, api)
    expect((await http.post('/own', ...(await form()))).text).toBe('a.png')
    expect((await http.post(RUN, { tags: ['x'.repeat(200_000)] }, JSON_BODY)).status).toBe(413)
  })

  it('fails rather than go on without the files that multer has taken', async () => {
    const api = newApi()
    const http = await serve(express().use(multer().any()).use('/api', forExpress.jsonApi(api)))
    expectError(await http.post(RUN, ...(await form())), 500, 'internal_error', 'earlier middleware has read')
    expect(api.inputs).toEqual([])
  })
})

describe.each([false, true, 'keyValues'])('Fastify, with attachFieldsToBody: %s', (attachFieldsToBody) => {
  it.each([
    ['the plugin', (app, api) => app.register(forFastify.jsonApi, { api, prefix: '/api' })],
    [
      'a route of its own',
      (app, api) =>
        app.register(forFastify.jsonApiBodies, { routes: ['/api/*'] }).all('/api/*', forFastify.jsonApiHandler(api)),
    ],
  ])('takes every kind of input through %s, beside @fastify/multipart', async (_, mount) => {
    const api = newApi()
    const app = Fastify({ bodyLimit: 1000 })
    await app.register(fastifyMultipart, { attachFieldsToBody })
    app.post('/own', async (request) => `${request.body ? Object.keys(request.body) : (await request.file()).filename}`)
    mount(app, api)
    const http = await serve(app)
    await expectEveryKind(http, api)
    expect((await http.post('/own', ...(await form()))).text).toBe(attachFieldsToBody ? 'count,file' : 'a.png')
  })
})
