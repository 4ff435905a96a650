import {
  badRequest,
  defineSchema,
  memoryStore,
  ok,
  paged,
  ResourceMux,
  storeHandlers,
  toMany,
  where,
} from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { books, client, idsOf, schema, walk } from './library.fixture.js'

const withList = (list, more = {}) =>
  client((options) => new ResourceMux(schema, { ...options, ...more }).handle('books', { list }))

describe('a handler that pages for itself', () => {
  test('gets the decoded position, and never sees the format of a cursor', async () => {
    const rows = [3, 2, 1].map((day) => ({ ...books[day], released: new Date(Date.UTC(2024, 0, day)) }))
    const positions = []
    const get = withList(({ query: { page } }) => {
      positions.push(page.after?.values)
      const rest = rows.filter(({ released }) => !page.after || released < page.after.values[0])
      return paged(rest.slice(0, page.size), { more: rest.length > page.size })
    })
    expect(await walk(get, '/books?sort=-released&page[cursor]=&page[size]=1')).toEqual([[4], [3], [2]])
    expect(positions).toEqual([undefined, [rows[0].released, 4], [rows[1].released, 3]])
  })

  test('can keep more precision in a position than its records have', async () => {
    const precise = '2001-01-01T00:00:00.000250Z'
    const texts = []
    const get = withList(({ query }) => {
      texts.push(query.page.after?.text)
      return paged([books[0]], { more: true, positionOf: ({ id }) => ({ values: [precise, id] }) })
    })
    await get((await get('/books?sort=released&page[cursor]=')).links.next)
    expect(texts).toEqual([undefined, [precise, '1']])
  })

  test.each([
    ['a total', () => ({ total: books.length }), { total: 12 }],
    ['more', ({ offset, size }) => ({ more: offset + size < books.length }), undefined],
  ])('gets its links from %s', async (_, tell, meta) => {
    const get = withList(({ query: { page } }) => paged(books.slice(page.offset, page.offset + page.size), tell(page)))
    expect((await get('/books')).meta).toEqual(meta)
    for (const size of ['page[size]=6', 'page[limit]=6'])
      expect(await walk(get, `/books?${size}`)).toEqual([
        [1, 2, 3, 4, 5, 6],
        [7, 8, 9, 10, 11, 12],
      ])
  })
})

describe('a handler that returns a whole collection', () => {
  test('keeps its order, in every style', async () => {
    const get = withList(() => ok([books[4], books[0], books[8]]))
    for (const style of ['page[number]=1', 'page[cursor]='])
      expect(await walk(get, `/books?${style}&page[size]=2`)).toEqual([[5, 1], [9]])
  })

  test('cannot be filtered or sorted by what it did not load', async () => {
    const get = withList(() => ok(books.map(({ reviews: _, ...book }) => ({ ...book, author: book.author.id }))))
    expect(idsOf(await get('/books?filter[author]=2'))).toEqual([2, 5, 8, 11])
    for (const query of ['filter[reviews.stars]=5', 'filter[author.name]=Ann', 'sort=author.name'])
      expect((await get(`/books?${query}`)).errors, query).toMatchObject([{ status: '400', code: 'unsupported_query' }])
  })
})

test('a mux takes parsers and limits', async () => {
  const book = where(schema, 'books')
  const parsers = {
    page: ({ parameters, builtIn }) =>
      builtIn(parameters.map(([name, value]) => [name.replace('[per]', '[size]'), value])),
    filter({ parameters: [[name, value] = []] }) {
      if (value === '') throw badRequest('Give some text.', { parameter: name })
      return value && book.icontains('title', value)
    },
  }
  const get = withList(() => ok(books), { parsers, limits: { sortKeys: 1 } })
  expect(await walk(get, '/books?filter=DUNE&page[per]=4')).toEqual([
    [1, 2, 6, 7],
    [11, 12],
  ])
  expect((await get('/books?filter=')).errors).toMatchObject([{ status: '400', detail: 'Give some text.' }])
  expect((await get('/books?sort=pages,title')).errors[0].meta).toEqual({ limit: 'sortKeys', max: 1 })
})

test('a hidden field shows through no operator, named filter or cursor', async () => {
  const { definitions, operators } = schema
  const resources = { books: { ...schema.type('books').options, sort: ['title'] } }
  const own = defineSchema(definitions, { operators: Object.fromEntries(operators), resources })
  const policies = Object.fromEntries([...own.types.keys()].map((type) => [type, { read: true }]))
  policies.books.fields = { title: { read: false } }
  const get = client((options) =>
    new ResourceMux(own, { ...options, policies }).handle('books', { list: () => ok(books) }),
  )
  for (const query of ['filter[search]=Dune', 'filter=like(title,Dune)', 'sort=title'])
    expect((await get(`/books?${query}`)).errors, query).toMatchObject([{ status: '403', code: 'forbidden_field' }])
  const { links } = await get('/books?page[cursor]=&page[size]=1')
  const cursor = new URL(links.next, 'http://localhost').searchParams.get('page[after]')
  expect(Buffer.from(cursor, 'base64url').toString()).not.toMatch(/title|Dune|100%/)
})

test('queries, links and cursors use the case of the wire', async () => {
  const cased = defineSchema(
    {
      rareBooks: {
        id: 'number',
        attributes: { pageCount: z.int() },
        relationships: { laterPrints: toMany('rareBooks') },
      },
    },
    { case: 'kebab' },
  )
  const store = memoryStore(cased)
  for (const pageCount of [10, 30, 20]) await store.create('rareBooks', { pageCount })
  await store.create('rareBooks', { pageCount: 5, laterPrints: [1, 2, 3].map((id) => ({ type: 'rareBooks', id })) })
  const get = client((options) => new ResourceMux(cased, options).handleAll(storeHandlers(store)))

  const filtered = '/rare-books?filter[page-count][gt]=5&sort=-page-count&page[cursor]=&page[size]=2'
  expect(await walk(get, filtered)).toEqual([[2, 3], [1]])
  const options =
    'page[later-prints][size]=1&sort[later-prints]=-page-count&includeFilter[later-prints]=gt(page-count,10)'
  const { data } = await get(`/rare-books/4?include=later-prints&fields[rare-books]=later-prints&${options}`)
  const prints = data.relationships['later-prints']
  expect([idsOf(prints), await walk(get, prints.links.next)]).toEqual([[2], [[3]]])
  expect((await get('/rare-books?sort=pageCount')).errors[0].detail).toBe(
    '"pageCount" is not a field of rare-books. It has: id, page-count, later-prints.',
  )
})
