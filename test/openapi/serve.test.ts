import { execFile } from 'node:child_process'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { defineSchema, ok, ResourceMux } from 'jsonapi-kit'
import { serveOpenApi } from 'jsonapi-kit/openapi'
import { testApi } from 'jsonapi-kit/testing'
import { describe, expect, onTestFinished, test } from 'vitest'
import { listen } from './servers.fixture.js'

const schema = defineSchema({ notes: {}, tags: {} })
const notes = (options?) => new ResourceMux(schema, options).handle('notes', { list: () => ok([]) })
const documentOf = async (api, path = '/openapi.json', options = {}) =>
  JSON.parse((await testApi(api, options).get(path)).text)

describe.each(['express', 'fastify'])('on %s', (framework) => {
  test.each([
    ['', ''],
    ['/api/v1', '/api/v1'],
    ['/api/', '/api'],
    ['/:tenant/api', '/caf%C3%A9/api'],
  ])('the page and all that it names are served under the mount "%s"', async (mount, path) => {
    const base = (await listen(framework, serveOpenApi(notes()), mount)) + path
    for (const page of [`${base}/docs`, `${base}/docs/`, `${base}/docs?from=/a/b`]) {
      const html = await (await fetch(page)).text()
      const urls = [...html.matchAll(/(?:src|href)="(.*?)"/g)].map(([, url]) => new URL(url, page).href)
      expect(urls.filter((url) => !url.startsWith(`${base}/`))).toEqual([])
      const answers = await Promise.all(urls.map((url) => fetch(url, { method: 'HEAD' })))
      expect(answers.map(({ status, headers }) => `${status} ${headers.get('content-type').split(';')[0]}`)).toEqual(
        ['application/json', 'image/png', 'text/css', 'text/javascript', 'text/javascript'].map(
          (type) => `200 ${type}`,
        ),
      )
    }
    expect((await (await fetch(`${base}/openapi.json`)).json()).servers).toEqual([{ url: path || '/' }])
  })
})

test('servers follows each request, unless baseUrl or the option fixes it', async () => {
  const api = serveOpenApi(notes())
  const serversAt = async (mux, mount) => {
    const reply = await mux.respond({ method: 'GET', url: '/openapi.json', mount, headers: { 'x-tenant': 'b' } })
    return JSON.parse(reply.body).servers.map(({ url }) => url)
  }
  expect(await serversAt(api, '/a')).toEqual(['/a'])
  expect(await serversAt(api, '//example.com/{x}')).toEqual(['/example.com/%7Bx%7D'])
  expect(await serversAt(api, '/\\example.com')).toEqual(['/%5Cexample.com'])
  expect(await serversAt(serveOpenApi(notes({ baseUrl: 'https://example.com/v1/' })), '/a')).toEqual([
    'https://example.com/v1',
  ])
  const baseUrl = ({ headers }) => `/${headers['x-tenant']}`
  expect(await serversAt(serveOpenApi(notes({ baseUrl })), '/a')).toEqual(['/b'])
  expect(await serversAt(serveOpenApi(notes({ baseUrl }), { servers: [{ url: '/c' }] }), '/a')).toEqual(['/c'])
})

test('handlers that come later are described too', async () => {
  const api = serveOpenApi(notes())
  expect(Object.keys((await documentOf(api)).paths)).toEqual(['/notes'])
  api.handle('tags', { list: () => ok([]) })
  expect(Object.keys((await documentOf(api, '/openapi.json/')).paths)).toEqual(['/notes', '/tags'])
})

test('the paths can be changed, and the page turned off', async () => {
  const moved = testApi(serveOpenApi(notes(), { documentPath: '/spec', docsPath: '/help' }))
  expect((await moved.get('/help')).text).toMatch(/href="\.\/spec".*src="\.\/help\/start\.js"/s)
  expect((await moved.get('/spec')).status).toBe(200)
  expect((await moved.get('/docs')).status).toBe(404)
  expect((await testApi(serveOpenApi(notes(), { docsPath: false })).get('/docs')).status).toBe(404)
  expect(() => serveOpenApi(notes(), { docsPath: '/notes' })).toThrow('the path /notes is taken')
  expect(() => serveOpenApi(notes(), { docs: false })).toThrow('"docs" is not an OpenAPI option.')
})

test('no file is served but the listed ones', async () => {
  const caller = testApi(serveOpenApi(notes()))
  for (const path of ['/docs/index.html', '/docs/package.json', '/docs/..%2Fpackage.json', '/openapi.json/more'])
    expect((await caller.get(path)).status, path).toBe(404)
  expect((await caller.get('/docs/oauth2-redirect.html')).text).toContain('oauth2-redirect.js')
})

test('an asset is cached for good only at the URL that has its version', async () => {
  const caller = testApi(serveOpenApi(notes()))
  const [versioned] = /\/docs\/swagger-ui\.css[^"]*/.exec((await caller.get('/docs')).text)
  expect((await caller.get(versioned)).headers.get('cache-control')).toBe('max-age=31536000, immutable')
  expect((await caller.get('/docs/swagger-ui.css?v=1')).headers.get('cache-control')).toBe('no-cache')
})

test('without swagger-ui-dist the document is served, and asking for the page says what to install', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'no-swagger-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const root = fileURLToPath(new URL('../..', import.meta.url))
  const contents = `
    import { defineSchema, ResourceMux } from 'jsonapi-kit'
    import { serveOpenApi } from 'jsonapi-kit/openapi'
    const mux = () => new ResourceMux(defineSchema({ notes: {} }))
    console.log((await serveOpenApi(mux(), { docsPath: false }).fetch(new Request('http://localhost/openapi.json'))).status)
    try { serveOpenApi(mux()) } catch (error) { console.log(error.message) }`
  const outfile = join(folder, 'main.mjs')
  await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    alias: {
      'jsonapi-kit/internal': './packages/core/src/internal.ts',
      'jsonapi-kit/openapi': './packages/openapi/src/index.ts',
      'jsonapi-kit': './packages/core/src/index.ts',
    },
    platform: 'node',
    format: 'esm',
    bundle: true,
    outfile,
  })
  const { stdout } = await promisify(execFile)(process.execPath, [outfile], { env: {} })
  expect(stdout).toMatch(
    /^200\nThe docs page needs the package swagger-ui-dist.*npm install swagger-ui-dist.*docsPath: false/,
  )
})
