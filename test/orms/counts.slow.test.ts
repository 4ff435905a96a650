import * as my from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as lite from 'drizzle-orm/sqlite-core'
import { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'
import { drizzleStore } from 'jsonapi-kit/drizzle'
import { prismaStore } from 'jsonapi-kit/prisma'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { allKinds } from '../stores/databases.fixture.js'
import { serve, walk } from '../stores/http.fixture.js'
import { created } from './databases.fixture.js'
import { drivers, openDrizzle } from './drizzle.fixture.js'
import { generated } from './prisma.fixture.js'

// Counts, sums and filters inside JSON, through each ORM's own way of sending statements and reading rows.

const inside = (validator) => attribute(validator, { filterable: true })
const schemaWith = (more = {}) =>
  defineSchema({
    boxes: {
      id: 'number',
      attributes: {
        itemCount: attribute(z.int(), { count: 'items' }),
        total: attribute(z.string(), { format: 'decimal', sum: 'items.price' }),
        views: attribute(z.bigint(), { sum: 'items.views' }),
      },
      relationships: { items: toMany('items', { inverse: 'box' }) },
    },
    items: {
      id: 'number',
      attributes: {
        price: attribute(z.string(), { format: 'decimal' }),
        views: z.bigint(),
        doc: inside(z.json()),
        ...more,
      },
      relationships: { box: toOne('boxes') },
    },
  })

const tables = (kind: string, indexed: boolean, views = 'bigint') => `
  create table boxes (id integer primary key);
  create table items (id integer primary key, price decimal(12, 2), views ${views}, doc ${kind === 'sqlite' ? 'text' : 'json'}, box_id integer);
  ${indexed ? 'create index of_box on items (box_id)' : ''}`

async function check(store) {
  for (const id of [1, 2, 3]) await store.create('boxes', { id })
  for (const [id, box, price, doc] of [
    [1, 1, '5', { a: ['x?'] }],
    [2, 3, '0.10', { a: 2.5 }],
    [3, 3, '0.20', { a: 'x?' }],
  ])
    await store.create('items', { id, price, doc, views: 2n ** 53n + BigInt(id), box: { type: 'boxes', id: box } })
  const get = serve(store)
  const ids = async (url: string) => (await walk(get, `${url}&page[size]=1&page[cursor]=`)).pages.flat().join()
  expect((await get('/boxes')).document.data.map(({ attributes }) => Object.values(attributes))).toEqual([
    [1, '5.00', `${2n ** 53n + 1n}`],
    [0, '0.00', '0'],
    [2, '0.30', `${2n ** 54n + 5n}`],
  ])
  expect([await ids('/boxes?sort=-itemCount'), await ids('/boxes?sort=total'), await ids('/boxes?sort=views')]).toEqual(
    ['3,1,2', '2,3,1', '2,1,3'],
  )
  expect(await ids(`/boxes?filter[total]=0.3&filter[views]=${2n ** 54n + 5n}`)).toBe('3')
  const found = ['holds(doc.a,x%3F)', 'gt(doc.a,2)', 'eq(doc.a,x%3F)', 'icontains(doc.a,X)'].map((one) =>
    ids(`/items?filter=${one}`),
  )
  expect(await Promise.all(found)).toEqual(['1', '2', '3', '3'])
}

const TABLES = {
  sqlite: () => [
    lite.sqliteTable,
    lite.integer,
    lite.numeric(),
    lite.blob({ mode: 'bigint' }),
    lite.text({ mode: 'json' }),
  ],
  postgres: () => [pg.pgTable, pg.integer, pg.numeric(), pg.bigint({ mode: 'bigint' }), pg.json()],
  mysql: () => [my.mysqlTable, my.int, my.decimal(), my.bigint({ mode: 'bigint' }), my.json()],
}

test.each(drivers.flatMap((one) => [true, false].map((indexed) => ({ ...one, indexed }))))(
  'Drizzle on $driver, indexed: $indexed',
  async ({ driver, kind, indexed }) => {
    const [table, integer, price, views, doc] = TABLES[kind]()
    const { url } = await created(kind, tables(kind, indexed, kind === 'sqlite' ? 'blob' : 'bigint'))
    const boxes = table('boxes', { id: integer().primaryKey() })
    const items = table('items', { id: integer().primaryKey(), price, views, doc, boxId: integer() })
    await check(drizzleStore(schemaWith(), openDrizzle(driver, url), { boxes, items }, { onWarning: () => {} }))
  },
)

test.skipIf(!allKinds.includes('postgres'))('a column of a custom type is added up as it is served', async () => {
  const cents = pg.customType({
    dataType: () => 'integer',
    toDriver: (text) => text * 100,
    fromDriver: (n) => (n / 100).toFixed(2),
  })
  const { url } = await created('postgres', tables('postgres', true).replace('decimal(12, 2)', 'integer'))
  const boxes = pg.pgTable('boxes', { id: pg.integer().primaryKey() })
  const [, integer, , views, doc] = TABLES.postgres()
  const items = pg.pgTable('items', { id: integer().primaryKey(), price: cents(), views, doc, boxId: integer() })
  const store = drizzleStore(schemaWith(), openDrizzle('pg', url), { boxes, items }, { onWarning: () => {} })
  await store.create('boxes', { id: 1 })
  await store.create('items', { id: 1, price: '1.50', views: 1n, doc: null, box: { type: 'boxes', id: 1 } })
  expect((await serve(store)('/boxes/1')).document.data.attributes).toEqual({ itemCount: 1, total: '1.50', views: '1' })
  expect((await serve(store)('/boxes?sort=total')).document.errors[0].code).toBe('unsupported_query')
})

test.each(allKinds)('Prisma on %s', { timeout: 120_000 }, async (kind) => {
  const lists = kind === 'postgres'
  const { models, open } = await generated(
    kind,
    `model Box {
      id Int @id
      items Item[]
      @@map("boxes")
    }
    model Item {
      id Int @id
      price Decimal
      views BigInt
      doc Json
      ${lists ? 'roles Role[]' : ''}
      boxId Int? @map("box_id")
      box Box? @relation(fields: [boxId], references: [id])
      @@map("items")
    }
    enum Role {
      ADMIN @map("boss")
    }`,
  )
  for (const indexed of [true, false]) {
    const roles = lists ? `; create type "Role" as enum ('boss'); alter table items add roles "Role"[]` : ''
    const { url } = await created(kind, tables(kind, indexed) + roles)
    const schema = schemaWith(lists ? { roles: inside(z.array(z.string()).optional()) } : {})
    const store = prismaStore(schema, open(url), { boxes: models.Box, items: models.Item }, { onWarning: () => {} })
    await check(store)
    if (!lists) continue
    await store.update('items', 2, { roles: ['ADMIN'] })
    const holding = async (role: string) =>
      (await serve(store)(`/items?filter[roles][holds]=${role}`)).document.data.length
    expect([await holding('ADMIN'), await holding('boss')]).toEqual([1, 0])
  }
})
