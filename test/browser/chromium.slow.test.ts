import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { defineSchema, memoryStore, noContent, ResourceMux, storeHandlers } from 'jsonapi-kit'
import { serveOpenApi } from 'jsonapi-kit/openapi'
import { expect } from 'vitest'
import { z } from 'zod'
import { blogApi } from '../../examples/blog/src/api.js'
import { openDatabase } from '../../examples/blog/src/database.js'
import { listen } from '../openapi/servers.fixture.js'
import { browserTest } from './chromium.fixture.js'

const blog = async () => blogApi((await openDatabase('memory')).store)

/** Opens an operation of the docs page for trying. */
async function tryOut(page, method, path) {
  const operation = page.locator(`.opblock-${method}:has([data-path="${path}"])`)
  await operation.locator('.opblock-summary-control').click()
  await operation.locator('.try-out__btn').click()
  return operation
}

/** Sends the request, and gives what the page then shows. */
async function execute(operation) {
  await operation.locator('button.execute').click()
  const answer = operation.locator('.live-responses-table .response')
  const shown = {
    status: await answer.locator('.response-col_status').innerText(),
    url: await operation.locator('.request-url pre').innerText(),
    document: JSON.parse(await answer.locator('.highlight-code pre').innerText()),
  }
  // Each open operation makes the page slower.
  await operation.locator('.opblock-summary-control').click()
  return shown
}

browserTest('the docs page reads, signs in and writes, behind helmet', async ({ page, problems }) => {
  const base = `${await listen('fastify', await blog(), '/api')}/api`
  await page.goto(`${base}/docs`)

  const reading = page.locator('.opblock-get:has([data-path="/tags"])')
  await reading.locator('.opblock-summary-control').click()
  await expect.poll(() => reading.innerText(), { timeout: 20_000 }).toContain('Available values: ')
  expect(await reading.innerText()).not.toContain('<i>')
  await reading.locator('.opblock-summary-control').click()

  const list = await tryOut(page, 'get', '/articles')
  expect(await list.locator('[data-param-name^="filter[views]"]').count()).toBe(1)
  await list.locator('[data-param-name="page[size]"] input').fill('1')
  await list.locator('[data-param-name="include"] .json-schema-form-item-add').click()
  const read = await execute(list)
  // Nothing else is filled in: a default for each paging style, say, would make this a 400.
  expect(read).toMatchObject({ status: '200', url: `${base}/articles?include=author&page%5Bsize%5D=1` })
  expect(read.document.data.map(({ attributes }) => attributes.title)).toEqual(['One request for a whole page'])

  await page.locator('.scheme-container').getByRole('button', { name: 'Authorize' }).click()
  await page.locator('.modal-ux input').fill('admin')
  await page.locator('.modal-ux button.authorize').click()
  await page.locator('.modal-ux .btn-done').click()
  // The bodies are the samples that the page makes from the schemas.
  const written = await execute(await tryOut(page, 'post', '/articles'))
  expect(written).toMatchObject({ status: '201', document: { data: { type: 'articles' } } })
  const batch = await execute(await tryOut(page, 'post', '/operations'))
  expect(batch.document['atomic:results']).toMatchObject([{ data: { attributes: { name: 'Sample Writer' } } }])
  expect(problems).toEqual([])
})

browserTest(
  'text from a schema stays text, under a mount with a parameter and a final slash',
  async ({ page, problems }) => {
    const markup = (place) =>
      `${place}: <script>document.title=1</script><img src="/img"> ![a](/img) [b](/link) **c** List<T> &amp;`
    const schema = defineSchema({ notes: { attributes: { text: z.string().describe(markup('attribute')) } } })
    const actions = { run: { on: 'collection', description: markup('action'), handle: noContent } }
    const api = new ResourceMux(schema).handle('notes', { ...storeHandlers(memoryStore(schema)).notes, actions })
    const title = `</title>${markup('title')}`
    serveOpenApi(api, {
      info: { title, description: markup('info') },
      securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key', description: markup('scheme') } },
      operation: (operation) => ({
        ...operation,
        description: markup('operation'),
        parameters: [{ name: 'myTag', in: 'query', description: markup('parameter'), schema: { type: 'string' } }],
      }),
    })
    const base = `${await listen('express', api, '/:tenant/api')}/acme/api`
    await page.goto(`${base}/docs/`)
    expect(await execute(await tryOut(page, 'get', '/notes'))).toMatchObject({ status: '200', url: `${base}/notes` })

    await tryOut(page, 'post', '/notes')
    await page.locator('.models-control').click()
    await page
      .locator('.models article', { hasText: /^NotesAttributes/ })
      .getByRole('button', { name: 'Expand all' })
      .click()
    await page.locator('.scheme-container').getByRole('button', { name: 'Authorize' }).click()
    for (const place of ['title', 'info', 'action', 'operation', 'parameter', 'attribute', 'scheme'])
      await expect.poll(() => page.locator('#docs').innerText()).toContain(markup(place))
    expect(await page.locator('#docs :is(script, img[src="/img"], a[href="/link"])').count()).toBe(0)
    expect(await page.title()).toBe(title)
    expect(problems).toEqual([])
  },
)

browserTest('the docs page uploads a file with its own media type', async ({ page }) => {
  const handle = ({ body, headers }) => noContent({ meta: { size: body.length, type: headers['content-type'] } })
  const actions = { scan: { on: 'collection', accepts: ['image/*'], handle } }
  const api = serveOpenApi(new ResourceMux(defineSchema({ notes: {} })).handle('notes', { actions }))
  await page.goto(`${await listen('express', api, '')}/docs`)
  const scan = await tryOut(page, 'post', '/notes/scan')
  await scan
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.alloc(3) })
  expect((await execute(scan)).document).toEqual({ meta: { size: 3, type: 'image/png' } })
})

browserTest('a bundled client reads and writes', async ({ page, problems }) => {
  const root = fileURLToPath(new URL('../..', import.meta.url))
  const contents = `
    import { createClient } from 'jsonapi-kit/client'
    import { schema } from './examples/blog/src/schema.ts'

    const client = createClient(schema, { baseUrl: '/api', headers: { authorization: 'Bearer person-1' } })
    const created = await client.create('articles', { title: 'From a browser', author: 1, publishedAt: new Date(0) })
    const { id } = created.data
    await client.update('articles', id, { views: 3 }, { ifMatch: created.etag })
    const stale = await client.update('articles', id, { views: 4 }, { ifMatch: created.etag }).catch((error) => error.status)
    const { data } = await client.get('articles', id, { include: ['author'] })
    document.querySelector('output').textContent = [id, data.author.name, data.views, data.publishedAt.getUTCFullYear(), stale].join()`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    alias: {
      'jsonapi-kit/internal': './packages/core/src/internal.ts',
      'jsonapi-kit/client': './packages/client/src/index.ts',
      'jsonapi-kit': './packages/core/src/index.ts',
    },
    platform: 'browser',
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  })
  const origin = await listen('express', await blog(), '/api', {
    '/page.html': '<!doctype html><output></output><script type="module" src="app.js"></script>',
    '/app.js': outputFiles[0].text,
  })
  await page.goto(`${origin}/page.html`)
  await expect
    .poll(async () => problems[0] ?? (await page.locator('output').textContent()), { timeout: 20_000 })
    .toMatch(/^\d+,Sample Writer,3,1970,412$/)
  const [id] = (await page.locator('output').textContent()).split(',')
  const { data } = await (await fetch(`${origin}/api/articles/${id}`)).json()
  expect(data.attributes).toMatchObject({ title: 'From a browser', views: 3 })
})
