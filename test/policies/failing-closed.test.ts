import {
  attribute,
  created,
  defineSchema,
  noContent,
  notFound,
  ok,
  paged,
  partial,
  ResourceMux,
  rawDocument,
  toMany,
  toOne,
  unavailable,
} from 'jsonapi-kit'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { clientOf, keys } from './serve.fixture.js'

const schema = defineSchema({
  shelves: {
    attributes: { name: z.string() },
    relationships: { best: toOne('books'), books: toMany('books', { inverse: 'shelf' }) },
  },
  books: { attributes: { open: z.boolean() }, relationships: { shelf: toOne('shelves') } },
})

const [open, hidden] = [
  { id: 'open', open: true },
  { id: 'hidden', open: false },
]
const shelf = { id: 's', name: 'Top' }
const ifOpen = ({ where }) => where.eq('open', true)
const getBook = ({ id }) => ({ open: ok(open), hidden: ok(hidden) })[id] ?? notFound()

function serve(handlers, { books = {}, shelves = {}, ...options } = {}) {
  const onError = vi.fn()
  const policies = { books: { read: ifOpen, write: true, ...books }, shelves: { read: true, write: true, ...shelves } }
  const api = new ResourceMux(schema, { policies, onError, validateResponses: true, ...options }).handleAll(handlers)
  /** Checks that a request is a bare 500, and gives what `onError` was told. */
  async function failure(request) {
    const { outcome, text } = await request
    expect([outcome, /hidden|policy/.test(text)]).toEqual(['500 internal_error', false])
    return onError.mock.lastCall[0].message
  }
  return { ...clientOf(api), api, failure }
}

describe('a read fails closed', () => {
  test('on a hidden row in a paged result', async () => {
    const { get, failure } = serve({ books: { list: () => paged([open, hidden], { total: 2 }) } })
    expect(await failure(get('/books'))).toMatch(/GET \/books paged its records .* must apply query.filter/)
    expect(await serve({ books: { list: () => paged([open], { total: 1 }) } }).keys('/books')).toEqual(['books/open'])
  })

  test('on a hidden row from a load that says it applied the query', async () => {
    const load = () => ({ values: [[open, hidden]], applied: true })
    const { get, failure } = serve({ shelves: { get: () => ok(shelf), relationships: { books: { load } } } })
    expect(await failure(get('/shelves/s?include=books'))).toMatch(/The load of shelves.books paged/)
  })

  test.each([
    ['a record', { books: { list: () => ok([{ id: 'hidden' }]) } }, '/books'],
    ['a partial record', { books: { get: () => ok(partial({ id: 'hidden' })) } }, '/books/hidden'],
    ['a nested record', { shelves: { get: () => ok({ ...shelf, best: partial({ id: 'hidden' }) }) } }, '/shelves/s'],
    ['a bare id', { shelves: { list: () => ok([{ ...shelf, best: 'hidden' }]) } }, '/shelves'],
    [
      'linkage',
      { shelves: { relationships: { books: { get: () => ok(['hidden']) } } } },
      '/shelves/s/relationships/books',
    ],
  ])('on %s that lacks the data to decide', async (_, handlers, url) => {
    const { get, failure } = serve(handlers)
    expect(await failure(get(url))).toMatch(/The policy of books cannot be checked. A record of books lacks open/)
  })

  test('on a rule through a relationship that cannot be had, even a negated one', async () => {
    const books = { read: ({ where }) => where.not(where.eq('shelf.name', 'Top')) }
    const { get, failure } = serve({ books: { list: () => ok([open]) } }, { books })
    expect(await failure(get('/books'))).toMatch(/lacks shelf/)
  })

  test('on a ready-made document that nobody vouched for', async () => {
    const document = { data: [{ type: 'books', id: 'hidden' }] }
    const { get, failure } = serve({ books: { list: () => rawDocument(document) } })
    expect(await failure(get('/books'))).toMatch(/ready-made document/)
    expect(
      (await serve({ books: { list: () => rawDocument(document, { authorized: true }) } }).get('/books')).data,
    ).toEqual(document.data)
  })

  test('on a parent that cannot be fetched', async () => {
    const relationships = { shelf: { related: () => ok(shelf) } }
    const without = serve({ books: { relationships } })
    expect(await without.failure(without.get('/books/hidden/shelf'))).toMatch(/Give books a get or a find/)
    const raw = serve({ books: { relationships, get: () => rawDocument({ data: null }, { authorized: true }) } })
    expect(await raw.failure(raw.get('/books/hidden/shelf'))).toMatch(/needs a record from the get of books/)
    expect((await serve({ books: { relationships, get: () => unavailable() } }).get('/books/open/shelf')).status).toBe(
      503,
    )
  })

  test('on a load that gives too few values', async () => {
    const { get, failure } = serve({ shelves: { get: () => ok(shelf), relationships: { books: { load: () => [] } } } })
    expect(await failure(get('/shelves/s?include=books'))).toMatch(/one value for each of its 1 parents/)
  })

  test.each([
    [
      { read: () => undefined },
      /The read rule of books must give true, false or a filter, at once. It gave: undefined/,
    ],
    [{ read: () => null }, /It gave: null/],
    [{ read: () => ({ open: true }) }, /It gave: object/],
    [{ read: () => Promise.reject(new Error('late')) }, /It gave: a promise/],
    [{ read: ({ where, state }) => where.eq('shelf', state) }, /It was given undefined/],
    [{ fields: { open: { read: async () => false } } }, /The read rule of books.open must give true or false/],
  ])('on a rule that gives no answer (%#)', async (books, message) => {
    const { get, failure } = serve({ books: { list: () => ok([open]) } }, { books })
    expect(await failure(get('/books'))).toMatch(message)
  })
})

describe('a write fails closed, before its handler runs,', () => {
  const never = () => {
    throw new Error('The handler ran.')
  }
  const getShelf = () => ok(shelf)

  test('without the stored row', async () => {
    const { update, failure } = serve({ books: { update: never } })
    expect(await failure(update('books/open'))).toMatch(/PATCH \/books\/{id} cannot be checked without the stored row/)
    expect((await serve({ books: { update: never } }, { books: { write: false } }).update('books/open')).status).toBe(
      403,
    )
  })

  test('without the target', async () => {
    const { create, failure } = serve({ shelves: { create: never } })
    expect(await failure(create('shelves', { name: 'x' }, { best: 'books/open' }))).toMatch(/lacks open/)
  })

  test('without the members that it would replace', async () => {
    const { update, failure } = serve({ shelves: { get: getShelf, update: never }, books: { get: getBook } })
    expect(await failure(update('shelves/s', {}, { best: null }))).toMatch(
      /shelves.best cannot be checked. Give it a load/,
    )
  })

  test('without the rows on the owning side, or their links', async () => {
    const shelves = { get: getShelf, relationships: { books: { add: never } } }
    const rowless = serve({ shelves }, { books: { read: true } })
    expect(await rowless.failure(rowless.link('POST', 'shelves/s', 'books', ['books/open']))).toMatch(
      /Give books a find or a get/,
    )
    const { link, failure } = serve({ shelves, books: { get: getBook } })
    expect(await failure(link('POST', 'shelves/s', 'books', ['books/open']))).toMatch(/Give books.shelf a load/)
  })

  test('with a filter as the rule of a collection action', async () => {
    const handlers = { books: { actions: { burn: { on: 'collection', handle: never } } } }
    const { send, failure } = serve(handlers, { books: { actions: { burn: ifOpen } } })
    expect(await failure(send('POST', '/books/burn'))).toMatch(/books.burn must give true or false/)
  })

  test.each([
    [() => ({ shelf: undefined }), /gave undefined for shelf/],
    [() => ({ shelfId: 's' }), /"shelfId" is not one of its fields/],
    [async () => ({ shelf: 's' }), /It gave: a promise/],
  ])('with an assign that is wrong (%#)', async (assign, message) => {
    const { create, failure } = serve({ books: { create: never } }, { books: { assign } })
    expect(await failure(create('books', { open: true }))).toMatch(message)
  })
})

describe('start-up refuses', () => {
  const start = (books) => () => new ResourceMux(schema, { policies: { shelves: { read: true }, books } })

  test('a type with no read rule, and a misspelt name', () => {
    expect(start(undefined)).toThrow(/books.*needs a policy with a read rule/)
    expect(start({ write: true })).toThrow(/needs a policy with a read rule/)
    expect(start({ read: true, updat: false })).toThrow(/"updat"/)
    expect(start({ read: true, fields: { opne: { read: false } } })).toThrow(/"opne"/)
    expect(() => start({ read: true, actions: { burn: true } })().handle('books', {})).toThrow(/"burn"/)
  })

  test('a field rule that would be overlooked', () => {
    expect(start({ read: true, fields: { open: false } })).toThrow(/books.open/)
  })

  test('an action that is not a GET and has no rule', () => {
    const actions = { burn: { on: 'resource', method: ['GET', 'POST'], handle: noContent } }
    expect(() => start({ read: true, write: true })().handle('books', { actions })).toThrow(
      /needs a rule in actions.burn/,
    )
  })
})

describe('hand-written handlers', () => {
  test('get the row rule in query.filter, and from readable', async () => {
    const list = vi.fn(() => ok([]))
    await serve({ books: { list } }).get('/books?filter[id]=a')
    const [{ query, readable }] = list.mock.lastCall
    const rule = { op: 'eq', field: 'open', value: true }
    expect(query.filter).toEqual({ op: 'and', filters: [rule, { op: 'eq', field: 'id', value: 'a' }] })
    expect([readable('books'), readable('shelves')]).toEqual([rule, undefined])
  })

  test('that select only the fields they are asked for can be checked', async () => {
    const select = (record, names) => partial(Object.fromEntries(['id', ...names].map((name) => [name, record[name]])))
    const list = ({ fields }) => ok([open, hidden].map((book) => select(book, fields('books'))))
    expect(await serve({ books: { list } }).keys('/books?fields[books]=')).toEqual(['books/open'])
  })

  test('are believed when they vouch, but not about nested records', async () => {
    const bare = partial({ id: 'bare', shelf: { ...shelf, best: hidden } })
    const { data, included } = await serve({ books: { list: () => ok([bare], { authorized: true }) } }).get(
      '/books?include=shelf.best',
    )
    expect([keys(data), keys(included), included[0].relationships.best.data]).toEqual([
      ['books/bare'],
      ['shelves/s'],
      null,
    ])
    const load = () => ({ values: [[partial({ id: 'bare' })]], authorized: true })
    const { get } = serve({ shelves: { get: () => ok(shelf), relationships: { books: { load } } } })
    expect(keys((await get('/shelves/s?include=books')).included)).toEqual(['books/bare'])
  })

  test('are asked nothing when nested records are enough, and once for all ids', async () => {
    const find = vi.fn(({ ids }) => [open, hidden].filter(({ id }) => ids.includes(id)))
    const listing = (...targets) =>
      serve({
        shelves: { list: () => ok(targets.map((best, i) => ({ ...shelf, id: `${i}`, best }))) },
        books: { find },
      })
    expect(keys((await listing(open, hidden).get('/shelves?include=best')).included)).toEqual(['books/open'])
    expect(find).not.toHaveBeenCalled()
    expect(keys((await listing('open', 'hidden', 'open').get('/shelves?include=best')).included)).toEqual([
      'books/open',
    ])
    expect(find.mock.calls.map(([{ ids }]) => ids)).toEqual([['open', 'hidden']])
  })

  test('that cannot include a member do not give a hidden one away', async () => {
    const books = { read: ({ where }) => where.ne('id', 'hidden') }
    const including = (best) =>
      serve({ shelves: { get: () => ok({ ...shelf, best }) } }, { books }).get('/shelves/s?include=best')
    expect((await including('hidden')).text).toBe((await including(null)).text)
    expect((await including('open')).outcome).toBe('400 unsupported_query include')
  })

  test('keep the meta of their identifiers', async () => {
    const best = { type: 'books', id: 'open', meta: { since: 1 } }
    const { get } = serve({
      shelves: { get: () => ok({ ...shelf, best }), relationships: { best: { load: () => [open] } } },
    })
    expect((await get('/shelves/s')).data.relationships.best.data).toEqual(best)
  })

  test.each([
    ['null', () => ok(null)],
    ['a copy of an error', () => ({ status: 404, errors: notFound('No row.').errors })],
    ['an exception that is mapped', () => Promise.reject(new RangeError('No row.'))],
  ])('may say that a row is missing with %s, and it looks like a hidden one', async (_, absent) => {
    const books = { get: ({ id }) => (id === 'hidden' ? ok(hidden) : absent()), delete: noContent }
    const mapError = (error) => (error instanceof RangeError ? notFound(error.message) : undefined)
    const { send } = serve({ books }, { mapError })
    for (const method of ['GET', 'DELETE']) {
      const [first, second] = [await send(method, '/books/hidden'), await send(method, '/books/absent')]
      expect([first.status, first.text]).toEqual([404, second.text.replace('absent', 'hidden')])
    }
  })

  test('have a write checked against the record that get gives for an alias', async () => {
    const books = { get: () => ok(open), delete: () => noContent() }
    expect((await serve({ books }, { books: { write: ifOpen } }).delete('books/current')).status).toBe(204)
  })

  test('need only a load for a rule through a link that the write leaves alone', async () => {
    const book = { ...open, shelf: 's' }
    const handlers = {
      books: { get: () => ok(book), update: () => ok(book), relationships: { shelf: { load: () => [shelf] } } },
    }
    const { update, failure } = serve(handlers, { books: { write: ({ where }) => where.eq('shelf.name', 'Top') } })
    expect((await update('books/open', { open: true })).status).toBe(200)
    // Here load would give the old shelf.
    expect(await failure(update('books/open', {}, { shelf: 'shelves/other' }))).toMatch(/shelves lacks name/)
  })

  test('see the state that middleware added', async () => {
    const books = { read: ({ state, where }) => state.admin || ifOpen({ where }) }
    const client = serve({ books: { list: () => ok([open, hidden]) } }, { books, state: () => ({ admin: false }) })
    client.api.use((context, next) => {
      context.state.admin = context.parameter('asAdmin') === 'yes'
      return next()
    })
    expect([await client.keys('/books'), await client.keys('/books?asAdmin=yes')]).toEqual([
      ['books/open'],
      ['books/open', 'books/hidden'],
    ])
  })
})

describe('odd fields', () => {
  const odd = defineSchema(
    {
      keys: {
        id: 'bigint',
        attributes: {
          secret: attribute(z.string().default('same'), { writeOnly: true }),
          day: attribute(z.date().optional(), { encode: (date) => date.toISOString().slice(0, 10) }),
          since: z.date().optional(),
          code: z.string().optional(),
        },
      },
    },
    { resources: { keys: { meta: ({ code }) => ({ code }) } } },
  )
  const stored = { id: 1n, secret: 'same', day: new Date('2024-03-01T12:00Z'), since: '2024-03-01 08:00:00', code: 'c' }
  const client = (policy) =>
    clientOf(
      new ResourceMux(odd, { policies: { keys: { read: true, write: true, ...policy } } }).handle('keys', {
        get: () => ok(stored),
        create: ({ input }) => created({ id: 2n, ...input }),
        update: ({ input }) => noContent({ meta: { input } }),
      }),
    )

  test('an echo is compared as it was sent, and a write-only value never', async () => {
    const { get, update } = client({
      fields: { secret: { write: false }, day: { write: false }, since: { write: false } },
    })
    const { day, since } = (await get('/keys/1')).data.attributes
    expect((await update('keys/1', { day, since })).meta).toEqual({ input: {} })
    expect((await update('keys/1', { day: '2024-03-02' })).status).toBe(403)
    expect((await update('keys/1', { secret: 'same' })).status).toBe(403)
  })

  test('a resource’s meta function does not see a hidden field', async () => {
    expect((await client({ fields: { code: { read: false } } }).get('/keys/1')).data.meta).toEqual({})
  })

  test('a new row has an id that no rule names', async () => {
    expect((await client({ write: ({ where }) => where.le('id', 1n) }).create('keys')).status).toBe(403)
    expect((await client({ write: ({ where }) => where.ne('id', 1n) }).create('keys')).status).toBe(201)
  })
})
