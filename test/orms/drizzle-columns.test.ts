import { sql } from 'drizzle-orm'
import * as mysql from 'drizzle-orm/mysql-core'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import * as pg from 'drizzle-orm/pg-core'
import { drizzle as onProxy } from 'drizzle-orm/pg-proxy'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'
import { drizzleStore } from 'jsonapi-kit/drizzle'
import { Client } from 'pg'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { script } from '../stores/databases.fixture.js'
import { serve, walk } from '../stores/http.fixture.js'
import { hasMysql } from '../support/mysql.js'
import { hasPostgres } from '../support/postgres.js'
import { created } from './databases.fixture.js'
import { openDrizzle } from './drizzle.fixture.js'

const schemaOf = (attributes) => defineSchema({ things: { id: 'number', attributes } })

/** Writes the same values through both, and gives what each reads of the two rows. */
async function bothWays(db, things, attributes, values) {
  const store = drizzleStore(schemaOf(attributes), db, { things })
  await store.create('things', values)
  await db.insert(things).values(values)
  const withoutIds = (rows) => rows.map(({ id, ...row }) => row)
  return {
    store,
    theirs: withoutIds(await db.select().from(things)),
    ours: withoutIds(await store.find('things', [1, 2])),
  }
}

describe.each(['synchronous', 'libsql'])('the modes of SQLite, on %s', (driver) => {
  const things = sqlite.sqliteTable('things', {
    id: sqlite.integer().primaryKey(),
    seconds: sqlite.integer({ mode: 'timestamp' }),
    big: sqlite.blob({ mode: 'bigint' }),
    packed: sqlite.blob({ mode: 'json' }),
    size: sqlite.text().default('only in Drizzle'),
  })
  const attributes = { seconds: z.date(), big: z.bigint(), packed: z.json(), size: z.string().optional() }
  const DDL = 'create table things (id integer primary key, seconds integer, big blob, packed blob, size text)'

  test('are read and written as Drizzle does, and big integers sort as numbers', async () => {
    const db = openDrizzle(driver, ':memory:')
    await db.run(sql.raw(DDL))
    const values = { seconds: new Date(1e12 + 999), big: 9n, packed: { a: 'é' } }
    const { store, ours, theirs } = await bothWays(db, things, attributes, values)
    const expected = { ...values, seconds: new Date(1e12), size: 'only in Drizzle' }
    expect([...ours, ...theirs]).toEqual(Array(4).fill(expected))
    expect(
      await db.all(sql`select distinct typeof(seconds) || typeof(big) || typeof(packed) as types from things`),
    ).toEqual([{ types: 'integerblobblob' }])
    await store.update('things', 1, { big: 10n })
    expect((await walk(serve(store), '/things?sort=big&filter=gt(big,8)&page[size]=1')).pages.flat()).toEqual([
      '2',
      '1',
    ])
  })

  test('a write waits for the lock of another connection, and later ones still commit', async () => {
    const { url, direct } = await created('sqlite', DDL)
    const store = drizzleStore(schemaOf({}), openDrizzle(driver, url), { things }, { lockTimeout: 50 })
    await store.check()
    await script(direct, 'begin immediate')
    await expect(store.create('things', {})).rejects.toMatchObject({ status: 503 })
    await script(direct, 'commit')
    await Promise.all([store.create('things', {}), store.create('things', {})])
    expect(await direct.selectFrom('things').select('id').execute()).toEqual([{ id: 1 }, { id: 2 }])
  })

  test('a transaction that has ended writes no more', async () => {
    const db = openDrizzle(driver, ':memory:')
    await db.run(sql.raw(DDL))
    const late = await drizzleStore(schemaOf({}), db, { things }).transaction(async (transaction) => transaction.db)
    await expect(late.insert(things).values({})).rejects.toThrow()
    expect(await db.select().from(things)).toEqual([])
  })
})

test.skipIf(!hasPostgres).each(['pg', 'postgres.js'])('the columns of PostgreSQL, on %s', async (driver) => {
  const { url } = await created(
    'postgres',
    `create schema app; create type app.mood as enum ('up', 'down');
     create table app.things (id serial primary key, mood app.mood, tags text[], amounts numeric[], stamps timestamptz[],
       place point, exact numeric, local timestamp, day date, doc jsonb, shout text);
     create view app.loud as select id, upper(shout) as louder from app.things`,
  )
  const app = pg.pgSchema('app')
  const things = app.table('things', {
    id: pg.serial().primaryKey(),
    mood: app.enum('mood', ['up', 'down'])(),
    tags: pg.text().array(),
    amounts: pg.numeric().array(),
    stamps: pg.timestamp({ withTimezone: true }).array(),
    place: pg.point({ mode: 'xy' }),
    exact: pg.numeric(),
    local: pg.timestamp(),
    day: pg.date(),
    doc: pg.customType({ dataType: () => 'jsonb', toDriver: (n) => JSON.stringify({ n }), fromDriver: ({ n }) => n })(),
    shout: pg.customType({ dataType: () => 'text', toDriver: (text) => sql`lower(${text})` })(),
  })
  const values = {
    mood: 'down',
    tags: ['a,"b"', 'NULL'],
    amounts: ['1.10', '12345678901234567890'],
    stamps: [new Date(1e12)],
    place: { x: 1.5, y: -2 },
    exact: '1.25',
    local: new Date(1e12 + 1),
    day: '2024-02-29',
    doc: 7,
    shout: 'Hi',
  }
  const attributes = {
    ...Object.fromEntries(['tags', 'amounts', 'stamps', 'place'].map((name) => [name, z.json()])),
    ...Object.fromEntries(['mood', 'exact', 'day', 'shout'].map((name) => [name, z.string()])),
    local: z.date(),
    doc: z.int(),
  }
  const db = openDrizzle(driver, url)
  const { ours, theirs } = await bothWays(db, things, attributes, values)
  expect([...ours, ...theirs]).toEqual(Array(4).fill({ ...values, shout: 'hi' }))

  const loud = app
    .view('loud')
    .as((from) => from.select({ id: things.id, text: sql`upper(shout)`.as('louder') }).from(things))
  const view = drizzleStore(schemaOf({ text: z.string() }), db, { things: loud })
  expect(await view.find('things', [1])).toEqual([{ id: 1, text: 'HI' }])
})

test.skipIf(!hasMysql)(
  "MySQL's timestamp is the date that Drizzle reads, in a session that is not in UTC",
  async () => {
    const { url } = await created('mysql', 'create table things (id serial primary key, seen timestamp(3) null)')
    const things = mysql.mysqlTable('things', { id: mysql.serial().primaryKey(), seen: mysql.timestamp({ fsp: 3 }) })
    const db = openDrizzle('mysql2', url)
    db.$client.pool.on('connection', (connection) => connection.query("set time_zone = '+05:45'"))
    const values = { seen: new Date(1e12 + 1) }
    const { ours, theirs } = await bothWays(db, things, { seen: z.date() }, values)
    expect([...ours, ...theirs]).toEqual(Array(4).fill(values))
  },
)

describe('mistakes', () => {
  const people = sqlite.sqliteTable('people', { id: sqlite.integer().primaryKey(), name: sqlite.text() })
  const pets = sqlite.sqliteTable('pets', { id: sqlite.integer().primaryKey(), ownerId: sqlite.integer() })
  const attributes = { name: attribute(z.string(), { readOnly: true }) }
  const schema = defineSchema({ people: { attributes }, pets: { relationships: { owner: toOne('people') } } })
  const db = openDrizzle('synchronous', ':memory:')
  const naming = (name) => ({ pets, people: { table: people, attributes: { name } } })

  test.each([
    [{ people }, 'pets: "pets" is not a table of the mapping. It has: people.'],
    [{ people: pets, pets }, 'people.name: "name" is not a column of pets. It has: id, ownerId.'],
    [{ people, pets: people }, 'pets.owner: "owner_id" is not a column of people.'],
    [naming(pets.id), 'people.name: give a column of people. It has: id, name.'],
    [naming('name'), 'people.name: give a column of people.'],
    [naming(sql`select max(${people.name}) from ${people}`), "people.name: its SQL selects from people, the row's own"],
    [{ pets, people: { table: people, attributes: { nme: people.name } } }, '"nme" is not an attribute of people.'],
  ])('in a mapping name their place (%#)', (mapping, message) => {
    expect(() => drizzleStore(schema, db, mapping)).toThrow(message)
  })

  test('a to-many with no join table says what it could be', () => {
    const many = defineSchema({ people: { relationships: { pets: toMany('pets') } }, pets: {} })
    expect(() => drizzleStore(many, db, { people, pets })).toThrow(/people.pets: no join table was found.*`inverse`/)
  })

  test.each([
    [() => onPg(new Client()), 'Give drizzle() a pool or a URL.'],
    [() => onProxy(async () => ({ rows: [] })), 'it needs transactions'],
    [() => ({}), 'must be what drizzle() gives'],
  ])('a driver that could not keep transactions apart is refused (%#)', (open, message) => {
    expect(() => drizzleStore(schema, open(), { people, pets })).toThrow(message)
  })
})
