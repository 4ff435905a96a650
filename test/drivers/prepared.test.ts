import { sql as drizzleSql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core'
import { defineSchema } from 'jsonapi-kit'
import { drizzleStore } from 'jsonapi-kit/drizzle'
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hasPgBouncer } from '../support/pgbouncer.js'
import { hasPostgres } from '../support/postgres.js'
import { behindPgBouncer, notesDatabase, notesStore } from './notes.fixture.js'

const FIRST = [{ id: 1, text: 'first' }]
const page = (size, offset = 0) => ({ page: { style: 'offset', size, offset, total: true } })

async function repeat(count, work) {
  for (let index = 0; index < count; index++) await work(index)
}

/** One connection, so that its session can be looked at. */
async function open(options?, route = async (url) => url) {
  const database = await notesDatabase()
  const { store, pool } = await notesStore(await route(database.url), { max: 1 }, options)
  const prepared = async () => (await pool.query('select * from pg_prepared_statements')).rows
  const readFirst = (count) => repeat(count, async () => expect(await store.find('notes', [1])).toEqual(FIRST))
  let texts = 0
  const write = (count) =>
    repeat(count, async () => {
      const [first, second] = [`text ${texts++}`, `text ${texts++}`]
      const { id, text } = await store.create('notes', { text: first })
      expect([text, await store.update('notes', id, { text: second })]).toEqual([first, { id, text: second }])
    })
  return { ...database, store, pool, prepared, readFirst, write }
}

describe.skipIf(!hasPostgres)('prepared statements', () => {
  test('a lookup that comes again is prepared once, and the server keeps its plan', async () => {
    const { store, prepared, readFirst } = await open()
    await readFirst(10)
    const [statement, ...others] = await prepared()
    expect([Number(statement.generic_plans) > 0, others]).toEqual([true, []])
    await repeat(10, async () => expect(await store.find('notes', [2, 3, 1])).toHaveLength(2))
    expect(await prepared()).toHaveLength(2)
  })

  test('so are a plain create and a plain update', async () => {
    const { prepared, write } = await open()
    await write(10)
    const plans = (await prepared()).map((one) => [one.statement.split(' ')[0], Number(one.generic_plans) > 0])
    expect(Object.fromEntries(plans)).toMatchObject({ insert: true, update: true })
  })

  test.each([
    ['a value is prepared', () => new Date(), true],
    ["SQL is not, since its 'now' would stand still", () => drizzleSql`'now'::timestamptz`, false],
  ])('a write for which an ORM makes %s', async (_, make, expected) => {
    const { admin, pool, prepared } = await open()
    await admin.query('alter table notes add changed timestamptz')
    const notes = pgTable('notes', { id: serial().primaryKey(), text: text(), changed: timestamp().$onUpdate(make) })
    const schema = defineSchema({ notes: { id: 'number', attributes: { text: z.string() } } })
    const store = drizzleStore(schema, drizzle(pool), { notes })
    await store.check()
    await repeat(6, (index) => store.update('notes', 1, { text: `text ${index}` }))
    expect((await prepared()).some(({ statement }) => statement.startsWith('update'))).toBe(expected)
  })

  test("a filter, a deep page and the application's own statement are planned each time", async () => {
    const { store, pool, prepared } = await open()
    await repeat(3, async () => {
      await store.list('notes', { filter: { op: 'eq', field: 'text', value: 'first' } })
      await store.list('notes', page(1, 1))
      await pool.query('select $1::int', [1])
    })
    expect(await prepared()).toEqual([])
  })

  test('none is used in a transaction, which a stale one would fail', async () => {
    const { store, admin, readFirst } = await open()
    await readFirst(3)
    await admin.query('alter table notes alter text type varchar(20)')
    expect(await store.transaction((inner) => inner.find('notes', [1]))).toEqual(FIRST)
  })

  test.each([
    ['a column has changed its type', 'alter table notes alter text type varchar(20)'],
    ['the application has discarded them', 'discard all'],
  ])('reads go on after %s, and each write is made once', async (_, change) => {
    const { store, readFirst, write, texts } = await open()
    await readFirst(8)
    await write(8)
    await sql.raw(change).execute(store.db)
    await readFirst(3)
    await write(3)
    expect(await texts()).toHaveLength(2 + 8 + 3)
  })

  test('a connection keeps only so many', async () => {
    const { store, prepared } = await open()
    await repeat(300, async (index) => expect((await store.list('notes', page(2 + (index >> 1)))).total).toBe(2))
    expect(await prepared()).toHaveLength(100)
  })

  test('the option turns them off', async () => {
    const { prepared, readFirst, write } = await open({ prepare: false })
    await readFirst(3)
    await write(3)
    expect(await prepared()).toEqual([])
  })

  test.skipIf(!hasPgBouncer)('none is left on the backend of a pooler', async () => {
    const throughPooler = async (url) => (await behindPgBouncer(url, { default_pool_size: 1 })).url
    const { prepared, readFirst, write } = await open(undefined, throughPooler)
    await readFirst(5)
    await write(5)
    expect(await prepared()).toEqual([])
  })
})
