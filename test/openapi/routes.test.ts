import {
  accepted,
  attribute,
  defineSchema,
  download,
  MEDIA_TYPE,
  memoryStore,
  noContent,
  ok,
  ResourceMux,
  storeHandlers,
  toMany,
  toOne,
} from 'jsonapi-kit'
import { openApiDocument } from 'jsonapi-kit/openapi'
import { testApi } from 'jsonapi-kit/testing'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { checker, expectValid, operationsOf, parametersAt, resolve } from './contract.fixture.js'

const definitions = {
  books: {
    attributes: {
      title: z.string(),
      pageCount: attribute(z.int(), { sortable: false }),
      blurb: attribute(z.string(), { filterable: false }),
      key: attribute(z.string(), { writeOnly: true }),
      extra: z.json(),
    },
    relationships: {
      mainAuthor: toOne('people', { required: true, createOnly: true }),
      shelves: toMany('shelves', { filterable: false }),
      cover: toOne(['people', 'shelves'], { readOnly: true }),
    },
  },
  people: {
    id: 'uuid',
    clientIds: 'required',
    attributes: { name: z.string() },
    relationships: { shelves: toMany('shelves') },
  },
  shelves: { id: { kind: 'number', encode: (id) => `s${id}`, decode: (text) => Number(text.slice(1)) } },
}

function library({ resources = {}, operators = {}, ...options } = {}) {
  const schema = defineSchema(definitions, { case: 'kebab', resources, operators })
  const store = memoryStore(schema)
  return new ResourceMux(schema, { transaction: store.transaction, ...options }).handleAll(storeHandlers(store))
}
const only = (handler, options?) => new ResourceMux(defineSchema(definitions), options).handle('books', handler)
const names = (document, path, pattern, method = 'get') =>
  Object.keys(parametersAt(document, path, method)).filter((name) => pattern.test(name))
const statusOf = async (api, url) => (await testApi(api).get(url)).status

test('a mux with no handlers has a valid document with no paths', async () => {
  const document = openApiDocument(new ResourceMux(defineSchema(definitions)))
  await expectValid(document)
  expect(document).toMatchObject({ info: { title: 'API', version: '1.0.0' }, paths: {}, components: { schemas: {} } })
  expect(document).not.toHaveProperty('servers')
})

test('only routes with handlers are listed, and only the schemas that they use', async () => {
  const document = openApiDocument(only({ delete: noContent, relationships: { shelves: { add: noContent } } }))
  await expectValid(document)
  expect(operationsOf(document).map(({ method, path, operationId }) => `${method} ${path} ${operationId}`)).toEqual([
    'DELETE /books/{id} books.delete',
    'POST /books/{id}/relationships/shelves books.shelves.add',
  ])
  expect(Object.keys(document.components.schemas).filter((name) => /Books|People|Shelves/.test(name))).toEqual([
    'ShelvesIdentifier',
  ])
})

describe('parameters', () => {
  test('filters and sorts are those of the fields that allow them', async () => {
    const api = library({
      resources: { books: { filters: { fullText: { reads: ['title'], test: () => true } } } },
      operators: { isEven: { on: ['number'], test: (value) => value % 2 === 0 } },
    })
    const document = openApiDocument(api)
    await expectValid(document)
    const filters = ['id', 'title', 'page-count', 'main-author', 'cover:people', 'cover:shelves', 'full-text'].map(
      (name) => `filter[${name}]`,
    )
    expect(names(document, '/books', /^filter\[[^[]*$/)).toEqual(filters)
    const { sort, 'filter[page-count]': count, 'fields[books]': fields } = parametersAt(document, '/books')
    expect(count.description).toMatch(/between, is-even\.$/)
    expect(fields.schema.items.enum).not.toContain('key')
    const problems = checker(document)
    const good = ['id', '-title', 'main-author', '-main-author.name', 'cover:people.name']
    for (const key of [...good, 'page-count', 'blurb', 'key', 'extra', 'shelves', 'cover', 'title.x']) {
      const verdicts = [problems(sort.schema, [key]).length === 0, await statusOf(api, `/books?sort=${key}`)]
      expect(verdicts, key).toEqual(good.includes(key) ? [true, 200] : [false, 400])
    }
    expect(parametersAt(document, '/people').sort.schema.items.enum).toEqual(['id', '-id', 'name', '-name'])
    expect(names(document, '/books/{id}', /^(filter|sort$|page\[\w+]$)/)).toEqual([])
  })

  test('paging follows the options of the type that is read', () => {
    const page = { styles: ['offset'], size: 5, maxSize: 10, total: false }
    const document = openApiDocument(
      library({ resources: { shelves: { page }, people: { page: { styles: ['cursor'] } } }, limits: { pageSize: 50 } }),
    )
    const own = /^page\[\w+]$/
    for (const path of ['/shelves', '/books/{id}/shelves', '/books/{id}/relationships/shelves'])
      expect(names(document, path, own)).toEqual(['page[offset]', 'page[limit]'])
    expect(names(document, '/people', own)).toEqual(
      ['cursor', 'after', 'before', 'size', 'total'].map((name) => `page[${name}]`),
    )
    expect(parametersAt(document, '/shelves')['page[limit]']).toMatchObject({
      description: expect.stringContaining('is 5.'),
      schema: { maximum: 10 },
    })
    expect(parametersAt(document, '/books')).toMatchObject({
      'page[size]': { schema: { maximum: 50 } },
      'page[shelves][size]': { schema: { maximum: 10 } },
    })
  })

  test('include lists the allowed paths, and fields and included follow from them', async () => {
    const api = library({
      resources: { books: { include: { allow: ['mainAuthor.shelves'], default: ['mainAuthor'] } } },
    })
    const document = openApiDocument(api)
    const { include } = parametersAt(document, '/books')
    expect(include.schema.items.enum).toEqual(['main-author', 'main-author.shelves'])
    expect(include.description).toMatch(/The default is main-author\.$/)
    expect(names(document, '/books', /[[.]shelves]/)).toEqual([
      'page[main-author.shelves][size]',
      'sort[main-author.shelves]',
      'includeFilter[main-author.shelves]',
    ])
    expect(await statusOf(api, '/books?include=main-author.shelves&page[main-author.shelves][size]=1')).toBe(200)
    expect(names(document, '/books/{id}/relationships/shelves', /^(include|fields)/)).toEqual([])
    expect(names(document, '/books/{id}/relationships/main-author', /^(include|fields)\b/)).toEqual([
      'include',
      'fields[people]',
    ])
  })

  test("a handler's own include option, and the depth limit, count", () => {
    const handler = { list: () => ok([]), get: () => ok(null), include: { list: { allow: [] } } }
    const document = openApiDocument(only(handler, { limits: { includeDepth: 1 } }))
    expect(names(document, '/books', /^(include|fields)/)).toEqual(['fields[books]'])
    expect(document.paths['/books'].get.responses[200].content[MEDIA_TYPE].schema.properties).not.toHaveProperty(
      'included',
    )
    expect(parametersAt(document, '/books/{id}').include.schema.items.enum).toEqual(['mainAuthor', 'shelves', 'cover'])
  })

  test("nothing is claimed about a family that has a parser of the application's", () => {
    const own = ({ builtIn }) => builtIn([])
    const parsers = { include: own, fields: own, filter: own, sort: own, page: own }
    expect(names(openApiDocument(library({ parsers })), '/books', /./)).toEqual([])
    expect(names(openApiDocument(library({ parsers: { filter: own } })), '/shelves', /^(filter|sort)/)).toEqual([
      'sort',
    ])
  })

  test.each([
    [{}, [], []],
    [{ etag: true }, ['If-None-Match'], ['If-Match']],
    [{ etag: true, transaction: undefined }, ['If-None-Match'], []],
  ])('with %j the preconditions are %j and %j', (options, read, write) => {
    const document = openApiDocument(library(options))
    expect(names(document, '/books/{id}', /^If/)).toEqual(read)
    expect(names(document, '/books/{id}', /^If/, 'patch')).toEqual(write)
    expect(names(document, '/books', /^If/, 'post')).toEqual([])
    expect('304' in document.paths['/books'].get.responses).toBe(read.length > 0)
    expect('412' in document.paths['/books/{id}'].patch.responses).toBe(write.length > 0)
  })

  test('If-Match is not offered for a type that has no find to lock it with', () => {
    const api = only({ get: () => ok(null), update: () => ok(null) }, { etag: true, transaction: (work) => work({}) })
    expect(names(openApiDocument(api), '/books/{id}', /^If/, 'patch')).toEqual([])
  })
})

test('writes have the ids and the relationships that they take', () => {
  const { schemas } = openApiDocument(library()).components
  expect(schemas.BooksCreate.properties).not.toHaveProperty('id')
  expect(schemas.BooksCreate.properties.relationships.required).toEqual(['main-author'])
  expect(Object.keys(schemas.BooksCreate.properties.relationships.properties)).toEqual(['main-author', 'shelves'])
  expect(Object.keys(schemas.BooksUpdate.properties.relationships.properties)).toEqual(['shelves'])
  expect(schemas.PeopleCreate).toMatchObject({
    required: ['type', 'id', 'attributes'],
    properties: { id: { format: 'uuid' } },
  })
  expect(schemas.ShelvesUpdate.properties).toEqual({
    type: { type: 'string', const: 'shelves' },
    id: { type: 'string', minLength: 1 },
  })
})

test('actions have their methods, uploads, downloads and types', async () => {
  const api = only(
    {
      list: () => ok([]),
      actions: {
        scan: {
          on: 'resource',
          method: ['PUT', 'DELETE'],
          accepts: ['image/*', 'application/json'],
          handle: () => accepted({ meta: { job: 1 } }),
        },
        list: {
          on: 'collection',
          method: 'GET',
          produces: ['text/csv'],
          description: 'All as CSV.',
          handle: () => download('a', 'text/csv'),
        },
        shelve: { on: 'collection', returns: 'shelves', handle: () => ok([{ id: 1 }]) },
        purge: { on: 'collection', method: 'PURGE', handle: noContent },
      },
    },
    { jsonapi: { version: '1.1' } },
  )
  const document = openApiDocument(api)
  await expectValid(document)
  const { paths } = document
  expect(Object.values(paths['/books/{id}/scan']).map(({ operationId }) => operationId)).toEqual([
    'books.scan.put',
    'books.scan.delete',
  ])
  const { put } = paths['/books/{id}/scan']
  expect(put.requestBody.content).toMatchObject({ 'image/*': { schema: { type: 'string', format: 'binary' } } })
  expect(put.requestBody.content['application/json']).toEqual({ schema: {} })
  expect(paths['/books/list'].get).toMatchObject({
    operationId: 'books.list2',
    summary: 'All as CSV.',
    responses: { 200: { content: { 'text/csv': { schema: { contentMediaType: 'text/csv' } } } } },
  })
  expect(paths['/books/list'].get).not.toHaveProperty('requestBody')
  expect(paths['/books/purge']).toEqual({
    'x-oai-additionalOperations': { PURGE: expect.objectContaining({ operationId: 'books.purge' }) },
  })

  const problems = checker(document)
  for (const [operation, response] of [
    [put, await testApi(api).request('PUT', '/books/1/scan', new Blob(['x'], { type: 'image/png' }))],
    [paths['/books/shelve'].post, await testApi(api).post('/books/shelve', {})],
  ]) {
    const { schema } = resolve(document, operation.responses[response.status]).content[MEDIA_TYPE]
    expect(problems(schema, response.document)).toEqual([])
  }
})

test('atomic operations are at their path, and are only those that have handlers', async () => {
  const options = { operations: '/batch', transaction: (work) => work(), limits: { operations: 2 } }
  const document = openApiDocument(only({ delete: noContent }, options))
  await expectValid(document)
  const [{ schema }] = Object.values(document.paths['/batch'].post.requestBody.content)
  const takes = (...list) => checker(document)(schema, { 'atomic:operations': list }).length === 0
  const remove = { op: 'remove', ref: { type: 'books', id: '1' } }
  expect(takes(remove)).toBe(true)
  expect([
    takes(),
    takes(remove, remove, remove),
    takes({ op: 'remove' }),
    takes({ op: 'add', data: { type: 'books' } }),
  ]).toEqual([false, false, false, false])
})

describe('options', () => {
  const securitySchemes = {
    token: { type: 'http', scheme: 'bearer' },
    key: { type: 'apiKey', in: 'header', name: 'X-Key' },
  }

  test('any one security scheme is needed, unless security says otherwise', async () => {
    const document = openApiDocument(library(), { securitySchemes })
    await expectValid(document)
    expect(document).toMatchObject({ security: [{ token: [] }, { key: [] }], components: { securitySchemes } })
    expect(document.paths['/books'].get.responses).toHaveProperty('401')
    expect(openApiDocument(library()).paths['/books'].get.responses).not.toHaveProperty('401')
    expect(openApiDocument(library(), { securitySchemes, security: [{}] }).security).toEqual([{}])
  })

  test('operation changes each operation, and its tags are listed', () => {
    const operation = (made, route) => ({ ...made, tags: [route?.method ?? 'batch'] })
    const { tags } = openApiDocument(library({ operations: true }), { operation })
    expect(tags.map(({ name }) => name)).toEqual(['GET', 'POST', 'PATCH', 'DELETE', 'batch'])
  })

  test.each([
    [{ title: 'A' }, /^"title" is not an OpenAPI option\. There are: info, /],
    [{ security: [{ token: [] }] }, '"token" is not one of the securitySchemes. There are: none.'],
    [{ attributes: { people: { nam: {} } } }, '"nam" is not an attribute of people. There are: name.'],
    [{ attributes: { peeple: {} } }, '"peeple" is not a type of the schema.'],
    [{ operation: () => {} }, 'The operation option must return an operation. For GET /books it did not.'],
  ])('the mistake in %j throws', (options, message) => {
    expect(() => openApiDocument(library(), options)).toThrow(message)
  })
})
