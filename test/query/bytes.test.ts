import { attribute, toMany, toOne } from 'jsonapi-kit'
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { ALL_DATABASES, numbers, serveStore, serveTables } from '../policies/tables.fixture.js'

const types = {
  racks: {
    id: 'number',
    relationships: {
      books: toMany('books', { inverse: 'rack' }),
      picks: toMany('books'),
      items: toMany(['books', 'racks']),
    },
  },
  books: {
    id: 'number',
    attributes: {
      title: z.string(),
      body: z.string().nullable(),
      notes: z.json().optional(),
      scan: attribute(z.string().nullable(), { format: 'bytes' }),
      shout: attribute(z.string().nullable(), { readOnly: true }),
      initial: attribute(z.string(), { reads: ['body'], compute: ({ body }) => `${body}`.charAt(0) }),
    },
    relationships: { rack: toOne('racks'), sequel: toOne('books') },
  },
}
const mapping = { books: { attributes: { shout: { sql: (column) => sql`upper(${column('motto')})` } } } }

const LIMIT = 100_000
const LONG = 20_000
const long = `'${'x'.repeat(LONG)}'`
const byType = (name, types) => types[name] ?? types.SQLite

/** Sixty books on twenty racks, of which the first two pick them all. `change` makes some of them long. */
async function serve(name, change, { books = {}, ...options } = {}) {
  const text = byType(name, { SQLite: 'text', MariaDB: 'longtext' })
  const ddl = `create table racks (id KEY);
    create table books (id KEY, title ${text}, body ${text}, notes ${text}, motto ${text},
      scan ${byType(name, { SQLite: 'blob', PostgreSQL: 'bytea' })}, rack_id integer, sequel_id integer);
    create table rack_picks (rack_id integer, pick_id integer, primary key (rack_id, pick_id));
    create table rack_items (rack_id integer, item_type text, item_id integer);
    insert into racks ${numbers(20)} i from s;
    insert into books (id, title, rack_id, sequel_id) ${numbers(60)} i, 'A', 1 + (i - 1) % 20, 61 - i from s;
    insert into rack_picks select s.id, b.id from racks s, books b where s.id < 3;
    insert into rack_items select rack_id, 'books', pick_id from rack_picks;
    insert into rack_items values (1, 'racks', 2); update books set ${change}`
  const schema = { resources: { books } }
  const app = await serveTables(name, ddl, types, { mapping, schema, ...options, limits: { responseBytes: LIMIT } })
  /** The reply, with the statements that it took and the bytes that they gave. */
  async function get(url, { as } = app) {
    const cost = { statements: 0, bytes: 0 }
    app.cost.after = (rows) => {
      cost.statements++
      for (const row of rows)
        for (const value of Object.values(row)) cost.bytes += value?.byteLength ?? value?.length ?? 0
    }
    const reply = await as('a').get(url)
    return { ...reply, ...cost, limit: reply.errors?.[0].meta?.limit }
  }
  const unlimited = serveStore(app.store, options)
  /** Checks that the limit makes no difference to a response. */
  async function same(url) {
    const [reply, plain] = [await get(url), await get(url, unlimited)]
    expect([url, reply.outcome, reply.text === plain.text]).toEqual([url, '200', true])
    return reply
  }
  return { ...app, get, same, unlimited }
}

const READS = [
  '/books?page[size]=50',
  '/books?page[size]=50&page[cursor]=&sort=-title',
  '/books?page[size]=50&page[cursor]=&sort=body',
  '/racks?include=books',
  '/racks?include=books&page[books][size]=2',
  '/racks?include=picks',
  '/racks?include=items',
  '/racks/1?include=picks',
  '/racks/1/picks?page[size]=50',
  '/racks/1/items?page[size]=50',
  '/racks/1/relationships/picks?include=picks&page[size]=50',
  '/books/1?include=sequel,rack.picks',
]

describe.each(ALL_DATABASES)('responseBytes on %s', (name) => {
  test.each(['body', 'scan', 'motto'])('refuses rows with a long %s before it fetches them', async (column) => {
    const { get } = await serve(name, `${column} = ${long}`)
    for (const url of READS) {
      const { limit, bytes } = await get(url)
      expect([url, limit]).toEqual([url, 'responseBytes'])
      expect(bytes, url).toBeLessThan(LIMIT)
    }
  })

  test('refuses one row that is too long', async () => {
    const { get } = await serve(name, `body = '${'x'.repeat(3 * LIMIT)}' where id = 60`)
    for (const url of ['/books/60', '/books/1/sequel', '/books/1?include=sequel']) {
      const { limit, bytes } = await get(url)
      expect([limit, bytes < 1000]).toEqual(['responseBytes', true])
    }
  })

  test('stops fetching JSON soon after the limit', async () => {
    const { get } = await serve(name, `notes = '["${'x'.repeat(LONG)}"]'`)
    for (const url of READS) {
      const { limit, bytes } = await get(url)
      expect([url, limit]).toEqual([url, 'responseBytes'])
      expect(bytes, url).toBeLessThan(2 * LIMIT)
    }
  })

  test('takes no more statements for short rows', async () => {
    const { get, same, unlimited } = await serve(name, `body = 'short', notes = '[1]', motto = 'é', scan = 'ab'`)
    for (const url of READS) expect((await same(url)).statements).toBe((await get(url, unlimited)).statements)
  })

  test('sends a few long rows whole, and counts each once', async () => {
    const { same } = await serve(name, `body = ${long}, motto = '${'y'.repeat(5000)}' where id in (1, 60)`)
    for (const url of [...READS, '/books?include=rack.items,rack.picks,sequel&page[size]=60']) await same(url)
  })

  test('does not count the spaces in stored JSON', async () => {
    const { same } = await serve(name, `notes = '[1,${' '.repeat(LONG)}2]'`)
    expect((await same(READS[0])).data[49].attributes.notes).toEqual([1, 2])
  })

  test('does not count fields that are read but not sent', async () => {
    const { same } = await serve(name, `body = ${long}`)
    expect((await same('/books?page[size]=50&fields[books]=initial')).data[0].attributes).toEqual({ initial: 'x' })
    const policies = { racks: { read: true }, books: { read: true, fields: { body: { read: false } } } }
    const books = { meta: () => ({}) }
    await (await serve(name, `body = ${long}`, { policies, books })).same('/racks?include=books')
  })

  test('neither counts nor fetches the rows that only show that there are more', async () => {
    const { same } = await serve(name, `body = ${long} where id > 20 or id = 1`)
    const cut = 'page[books][size]=1'
    for (const url of [
      '/books?page[size]=20',
      `/racks?include=books&${cut}`,
      '/racks?include=items&page[items][size]=20',
    ])
      expect((await same(url)).bytes).toBeLessThan(2 * LONG)
    // Book 40 is one of those, and is then reached by another path.
    await same(`/racks?include=books,picks&${cut}&includeFilter[picks]=eq(id,40)`)
  })

  test('fetches only the ends of a page for the cursors of a sort by long values', async () => {
    const { same } = await serve(name, `body = '${'x'.repeat(10_000)}'`)
    expect((await same('/books?page[size]=50&page[cursor]=&sort=body&fields[books]=title')).bytes).toBeLessThan(25_000)
  })

  test('does not count what a handler of the application leaves out', async () => {
    const handlers = ({ books }) => ({
      books: {
        async list(context) {
          const response = await books.list(context)
          return { ...response, data: response.data.map((book) => ({ ...book, body: null })) }
        },
      },
    })
    await (await serve(name, `body = ${long}`, { handlers })).same(READS[0])
  })

  test('does not send a row that is hidden before its long values are fetched', async () => {
    const policies = { racks: { read: true }, books: { read: ({ where }) => where.eq('title', 'A') } }
    const app = await serve(name, `body = ${long} where id = 1`, { policies })
    let statements = 0
    app.cost.before = () => ++statements === 2 && app.exec(`update books set title = 'B' where id = 1`)
    const { data } = await app.get('/books?page[size]=50')
    expect([data.length, data[0].id]).toEqual([50, '2'])
  })
})
