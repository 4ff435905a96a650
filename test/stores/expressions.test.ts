import { aliasedTable, eq, sql } from 'drizzle-orm'
import fc from 'fast-check'
import { applyQuery, paged, parseQuery, ResourceMux } from 'jsonapi-kit'
import { drizzleStore } from 'jsonapi-kit/drizzle'
import { beforeAll, describe, expect, test } from 'vitest'
import { suiteSchema } from '../../packages/testing/src/store-suite/index.js'
import { created, suiteTables } from '../orms/databases.fixture.js'
import { drivers, openDrizzle } from '../orms/drizzle.fixture.js'
import { suiteDrizzleTables } from '../orms/drizzle-tables.fixture.js'
import { allKinds } from './databases.fixture.js'
import { call } from './http.fixture.js'
import { fill, filterOf, RUNS, SEED, sortOf, TYPES } from './queries.fixture.js'
import { suiteMemoryStore, suiteSqlStore } from './suite-store.fixture.js'

const memory = suiteMemoryStore()
/** Every record, with the records that it links to inside it, as `applyQuery` needs them. */
const nested = new Map<string, Map<unknown, Record<string, unknown>>>()

beforeAll(async () => {
  await fill((write) => write(memory))
  for (const type of TYPES)
    nested.set(type, new Map((await memory.list(type)).records.map((one) => [one.id, { ...one, type }])))
  for (const [type, records] of nested) {
    for (const { name, many, target } of suiteSchema.type(type).relationships) {
      const lists = await memory.load(
        type,
        [...records.keys()].map((id) => ({ id })),
        name,
      )
      for (const [index, record] of [...records.values()].entries()) {
        const members = lists[index].map((one) => nested.get(target?.name ?? one.type).get(one.id))
        record[name] = many ? members : (members[0] ?? null)
      }
    }
  }
})

const anyQuery = fc.constantFrom('books', 'books', ...TYPES).chain((type) => {
  const model = suiteSchema.type(type)
  return fc.tuple(
    fc.constant(type),
    fc.tuple(filterOf(model), sortOf(model)).map(([filter, sort]) => `filter=${filter}&sort=${sort}`),
  )
})

describe.each(allKinds)('on %s', (kind) => {
  let store: ReturnType<typeof suiteSqlStore>
  let onDrizzle
  const tables = suiteDrizzleTables(kind)
  beforeAll(async () => {
    const { url, direct } = await created(kind, suiteTables(kind))
    store = suiteSqlStore(direct)
    onDrizzle = drizzleStore(suiteSchema, openDrizzle(drivers.find((one) => one.kind === kind).driver, url), tables)
    await fill((write) => write(onDrizzle))
  }, 300_000)
  const idAsText = (alias: string) => (eb) => eb.fn('concat', [eb.ref(`${alias}.id`)]).as('id')

  /** Each runs the expressions in a query of its own, with a join and a condition that change nothing. */
  const builders = {
    async Kysely(type, query) {
      const { where, orderBy } = await store.expressions(type, query, 't0')
      const joined = store.db
        .selectFrom(`${type} as t0`)
        .innerJoin('tags as t1', (join) => join.on('t1.name', '=', 'a'))
      return joined.select(idAsText('t0')).where(where).orderBy(orderBy).execute()
    },
    async Drizzle(type, query) {
      const { where, orderBy } = await onDrizzle.expressions(type, query)
      const [table, other] = [tables[type], aliasedTable(tables.tags, 't1')]
      const joined = onDrizzle.db
        .select({ id: sql`concat(${table.id})` })
        .from(table)
        .innerJoin(other, eq(other.name, 'a'))
      return joined.where(where).orderBy(orderBy)
    },
  }

  test.each(Object.keys(builders))(
    'the expressions for %s select and order as applyQuery does',
    async (builder) => {
      let filled = 0
      const property = fc.asyncProperty(anyQuery, async ([type, text]) => {
        const { filter, sort } = parseQuery(suiteSchema, type, text)
        const wanted = applyQuery(suiteSchema, type, [...nested.get(type).values()], { filter, sort }).records
        expect((await builders[builder](type, { filter, sort })).map(({ id }) => id)).toEqual(
          wanted.map(({ id }) => `${id}`),
        )
        filled += Number(wanted.length > 1)
      })
      await fc.assert(property, { seed: SEED, numRuns: RUNS })
      expect(filled).toBeGreaterThan(RUNS / 4)
    },
    300_000,
  )

  test('a handler’s query carries the policy, and a cursor is refused', async () => {
    const open = Object.fromEntries(TYPES.map((type) => [type, { read: true }]))
    const policies = { ...open, tags: { read: ({ where }) => where.in('name', ['a', 'A', 'ab']) } }
    const api = new ResourceMux(suiteSchema, { policies }).handle('tags', {
      async list({ query }) {
        const { where, orderBy } = await store.expressions('tags', query)
        return paged(await store.db.selectFrom('tags').selectAll().where(where).orderBy(orderBy).execute(), {
          more: false,
          authorized: true,
        })
      },
    })
    const get = async (url: string) => (await call((request) => api.fetch(request), url)).document
    expect((await get('/tags?sort=-name&filter[name][ne]=A')).data.map(({ attributes }) => attributes.name)).toEqual([
      'ab',
      'a',
    ])
    expect((await get('/tags?page[cursor]=')).errors).toMatchObject([{ status: '400', code: 'unsupported_query' }])
  })
})
