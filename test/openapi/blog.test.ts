import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ATOMIC_EXTENSION, MEDIA_TYPE } from 'jsonapi-kit'
import { testApi } from 'jsonapi-kit/testing'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { describe, expect, onTestFinished, test } from 'vitest'
import { blogApi } from '../../examples/blog/src/api.js'
import { openDatabase } from '../../examples/blog/src/database.js'
import { checker, expectValid, operationsOf, resolve } from './contract.fixture.js'

async function freshBlog() {
  const { store } = await openDatabase('memory')
  return testApi(blogApi(store), { baseUrl: '/api', headers: { authorization: 'Bearer admin' } })
}

const reader = await freshBlog()
const document = JSON.parse((await reader.get('/openapi.json')).text)
const operations = operationsOf(document)
const problems = checker(document)

const idOf = (type) => (type === 'tags' ? 'basics' : '1')
const identifier = (type) => ({ type, id: idOf(type) })
const urlOf = (path) => path.replace('{id}', idOf(path.split('/')[1]))
const NEW = {
  people: { attributes: { name: 'New' } },
  articles: {
    attributes: { title: 'New', publishedAt: '2025-01-01T00:00:00Z', settings: { list: [1, null] } },
    relationships: { author: { data: identifier('people') }, media: { data: [identifier('videos')] } },
  },
  comments: {
    attributes: { body: 'New' },
    relationships: { article: { data: identifier('articles') }, author: { data: identifier('people') } },
  },
  tags: { attributes: { name: 'New' } },
  images: { attributes: { url: 'new.png' } },
  videos: { attributes: { url: 'new.mp4', seconds: 1 } },
}

/** Checks that the operation lists the response's status and headers, and that the body meets its schema. */
function expectDescribed(operation, { status, headers, document: body, text }) {
  const described = resolve(document, operation.responses[status])
  expect(described, `${status} ${text}`).toBeDefined()
  const named = Object.keys(described.headers ?? {}).map((name) => name.toLowerCase())
  if (status !== 304) expect(named.sort()).toEqual(['etag', 'location'].filter((name) => headers.has(name)))
  if (!body) return expect(described.content).toBeUndefined()
  expect(problems(described.content[headers.get('content-type').replace(/; ?profile=.*/, '')].schema, body)).toEqual([])
}

/** The URL and the body of a request that succeeds. */
async function requestFor(admin, { method, path }) {
  const [, type, , , relationship] = path.split('/')
  if (path === '/operations') {
    const author = { data: { type: 'people', lid: 'new' } }
    const batch = [
      { op: 'add', data: { type: 'people', lid: 'new', ...NEW.people } },
      { op: 'update', data: { ...identifier('articles'), relationships: { author } } },
      { op: 'update', ref: author.data, data: { ...author.data, attributes: { email: null } } },
      { op: 'add', ref: { ...identifier('articles'), relationship: 'tags' }, data: [identifier('tags')] },
      { op: 'remove', ref: identifier('comments') },
      { op: 'remove', href: '/api/images/1' },
    ]
    return [path, { 'atomic:operations': batch }]
  }
  if (method === 'GET' || path.endsWith('publish')) return [urlOf(path)]
  if (relationship) {
    // Members whose to-one is required cannot be removed.
    const { data } = (await admin.get(urlOf(path))).document
    return [
      urlOf(path),
      { data: method === 'DELETE' && type !== 'tags' && /comments|articles/.test(relationship) ? [] : data },
    ]
  }
  if (method === 'POST') return [path, { data: { type, ...NEW[type] } }]
  if (method === 'PATCH') return [urlOf(path), { data: { ...identifier(type), ...NEW[type] } }]
  return [`/${type}/${(await admin.post(`/${type}`, { data: { type, ...NEW[type] } })).document.data.id}`]
}

test('the document is valid OpenAPI 3.1', () => expectValid(document))

test('the examples in its schemas meet those schemas', () => {
  const found = []
  JSON.stringify(document, (_, value) => {
    if (value?.examples) found.push(value)
    return value
  })
  expect(found.length).toBeGreaterThan(0)
  for (const schema of found) expect(schema.examples.flatMap((one) => problems(schema, one))).toEqual([])
})

test('it lists exactly the routes that have handlers, each with an id of its own', async () => {
  const { routes } = blogApi((await openDatabase('memory')).store).describe()
  const line = ({ method, path }) => `${method} ${path}`
  expect(operations.map(line).sort()).toEqual([...routes.map(line), 'POST /operations'].sort())
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length)
})

test('openapi-typescript makes types from it that compile, and that catch mistakes', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'openapi-types-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const uses = `
    type Create = paths['/articles']['post']['requestBody']['content']['${MEDIA_TYPE}']['data']
    type Page = paths['/articles']['get']['responses'][200]['content']['${MEDIA_TYPE}']
    const relationships = { author: { data: { type: 'people', id: '1' } } } as const
    export const good: Create = { type: 'articles', attributes: { title: 'A' }, relationships }
    // @ts-expect-error
    export const noTitle: Create = { type: 'articles', attributes: {}, relationships }
    // @ts-expect-error
    export const badStatus: Create = { type: 'articles', attributes: { title: 'A', status: 'gone' }, relationships }
    export const rating = (page: Page): number | null | undefined => page.data[0].attributes?.rating
    export const names = (page: Page) => page.included?.map((one) => one.type === 'people' && one.attributes?.name)`
  const file = join(folder, 'blog.ts')
  await writeFile(file, astToString(await openapiTS(structuredClone(document), { defaultNonNullable: false })) + uses)
  const program = ts.createProgram([file], {
    strict: true,
    noEmit: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
    skipLibCheck: true,
  })
  const errors = ts.getPreEmitDiagnostics(program).map((one) => ts.flattenDiagnosticMessageText(one.messageText, '\n'))
  expect(errors).toEqual([])
})

describe.each(operations)('$method $path', (operation) => {
  const { method, path, parameters, requestBody } = operation
  const takes = (name) => parameters.some((one) => one.name === name)

  test('its requests and responses meet their schemas', async () => {
    const admin = await freshBlog()
    const [url, body] = await requestFor(admin, operation)
    const mediaType = path === '/operations' ? `${MEDIA_TYPE}; ext="${ATOMIC_EXTENSION}"` : MEDIA_TYPE
    if (body) expect(problems(requestBody.content[mediaType].schema, body)).toEqual([])
    const expectStatus = async (status, caller, ...request) => {
      const response = await caller.request(method, ...request)
      expect(`${response.status}`, response.text).toMatch(status)
      expectDescribed(operation, response)
      return response
    }

    await expectStatus(/401/, admin.as({ headers: { authorization: 'Bearer nobody' } }), url, body)
    await expectStatus(/400/, admin, `${url}?unknown=1`, body)
    await expectStatus(method === 'GET' ? /200/ : /401/, admin.as({}), url, body)
    if (path.includes('{id}'))
      await expectStatus(
        /404/,
        admin,
        path.replace('{id}', '999'),
        body?.data?.attributes ? { data: { ...body.data, id: '999' } } : body,
      )
    if (body) await expectStatus(/415/, admin, url, body, { headers: { 'content-type': 'text/plain' } })
    if (body?.data?.attributes) {
      await expectStatus(/422/, admin, url, { data: { ...body.data, attributes: { unknown: 1 } } })
      await expectStatus(/409/, admin, url, { data: { ...body.data, type: 'other' } })
    }
    if (takes('If-Match')) await expectStatus(/412/, admin, url, body, { headers: { 'if-match': '"stale"' } })
    else if (method !== 'GET') expect(path).not.toContain('{id}')

    const { headers } = await expectStatus(/20[014]/, admin, url, body)
    expect(takes('If-None-Match')).toBe(method === 'GET')
    if (method === 'GET')
      await expectStatus(/304/, admin, url, body, { headers: { 'if-none-match': headers.get('etag') } })
  })

  if (method !== 'GET') return

  test('it takes each query parameter that it lists', async () => {
    const queries = parameters.filter((one) => one.in === 'query').flatMap(queriesFor)
    expect(queries.length).toBeGreaterThan(0)
    for (const query of queries) {
      const response = await reader.get(`${urlOf(path)}?${query}`)
      // A cursor cannot be made up, but the answer shows that its parameter is known.
      if (/^page\[(after|before)]/.test(query)) expect(response.document.errors[0].code).toBe('invalid_cursor')
      else expect(response.status, `${query}: ${response.text}`).toBe(200)
      expectDescribed(operation, response)
    }
  })
})

/** Query strings that use a parameter as its schema and its description say that it can be used. */
function queriesFor({ name, schema, description, allowEmptyValue }) {
  const item = schema.items ?? schema
  const listed = (label) => label.exec(description)?.[1].split(', ')
  const sample =
    { integer: item.minimum ?? 1, number: 1.5, boolean: true }[item.type] ??
    (item.format ? '2025-01-01T00:00:00Z' : '1')
  const keys = listed(/(?:descending|along): ([^.]+)/)
  for (const key of keys ?? []) expect(problems(item, key)).toEqual([])
  if (schema.minItems === 2) return [`${name}=${sample},${sample}`]
  const values = /^(filter$|includeFilter)/.test(name)
    ? ['or(eq(id,1),not(lt(id,5)))']
    : (keys ?? item.enum ?? [allowEmptyValue ? '' : sample])
  const needs = /^With (\S+):/.exec(description)?.[1]
  return values.map((value) => `${name}=${value}${needs ? `&${needs}` : ''}`)
}
