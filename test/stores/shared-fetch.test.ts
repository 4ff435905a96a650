import fc from 'fast-check'
import { defineSchema, ResourceMux, storeHandlers, toMany, toOne } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { database, kinds } from './databases.fixture.js'
import { call } from './http.fixture.js'
import { RUNS, SEED } from './queries.fixture.js'

const name = z.string()
const schema = defineSchema({
  orders: {
    id: 'number',
    attributes: { name },
    relationships: { buyer: toOne('people'), seller: toOne('people'), lines: toMany('lines', { inverse: 'order' }) },
  },
  lines: { id: 'number', attributes: { name }, relationships: { order: toOne('orders'), packer: toOne('people') } },
  people: { id: 'number', attributes: { name }, relationships: { boss: toOne('people') } },
})

/** Some keys are null, and those of person 13 lead nowhere. */
const upTo = (count) => `with recursive all_of (n) as (select 1 union all select n + 1 from all_of where n < ${count})`
const TABLES = `
  create table people (id serial primary key, name text not null, boss_id integer);
  create table orders (id serial primary key, name text not null, buyer_id integer, seller_id integer);
  create table lines (id serial primary key, name text not null, order_id integer, packer_id integer);
  ${upTo(12)} insert into people select n, 'person ' || n, nullif(n * 5 % 14, 5) from all_of;
  ${upTo(9)} insert into orders select n, 'order ' || n, nullif(n * 3 % 14, 6), 14 - n from all_of;
  ${upTo(20)} insert into lines select n, 'line ' || n, 1 + n * 7 % 8, nullif(n * 11 % 14, 0) from all_of`

const pathFrom = (type, depth) =>
  fc.constantFrom(...type.relationships).chain(({ name, target }) =>
    depth
      ? fc.oneof(
          fc.constant(name),
          pathFrom(target, depth - 1).map((rest) => `${name}.${rest}`),
        )
      : fc.constant(name),
  )
const read = fc
  .constantFrom('orders', 'orders/2', 'lines', 'people')
  .chain((path) =>
    fc
      .tuple(
        fc.array(pathFrom(schema.type(path.split('/')[0]), 2), { minLength: 1, maxLength: 5 }),
        fc.constantFrom('', '&fields[people]=name', '&fields[orders]=name', '&fields[lines]=packer'),
        fc.constantFrom(...(path.includes('/') ? [''] : ['&page[size]=2', ''])),
      )
      .map(([paths, fields, page]) => `/${path}?include=${paths}${fields}${page}`),
  )

const hiding = {
  orders: { read: true },
  lines: { read: true },
  people: { read: ({ where }) => where.not(where.in('id', [3, 8, 11])) },
}

describe.each(kinds)('include paths that end in one type, on %s', (kind) => {
  let store: ReturnType<typeof sqlStore>
  let statements = 0
  beforeAll(async () => {
    store = sqlStore(schema, await database(kind, TABLES, { log: () => void statements++ }), {}, { deletes: 'schema' })
    await store.check()
  })

  /** A `load` of the application's own takes each step in its turn. */
  function serve(policies, plain = false) {
    const handlers = storeHandlers(store)
    for (const handler of plain ? Object.values(handlers).flatMap((one) => Object.values(one.relationships)) : []) {
      const { load } = handler
      handler.load = (context) => load(context)
    }
    const api = new ResourceMux(schema, { policies }).handleAll(handlers)
    return async (url) => {
      statements = 0
      const { status, text } = await call((request) => api.fetch(request), url)
      return { status, text, statements }
    }
  }

  test.each([undefined, hiding])('share one fetch, case %#', async (policies) => {
    const url = '/orders?include=buyer,lines.packer,seller'
    expect((await serve(policies)(url)).statements).toBe(3)
    expect((await serve(policies, true)(url)).statements).toBe(5)
  })

  test.each([undefined, hiding])('give the text that a fetch for each path gives, case %#', async (policies) => {
    const [quick, plain] = [serve(policies), serve(policies, true)]
    const property = fc.asyncProperty(read, async (url) => {
      const [found, expected] = [await quick(url), await plain(url)]
      expect([found.status, found.text]).toEqual([200, expected.text])
    })
    await fc.assert(property, { seed: SEED, numRuns: RUNS })
  })
})
