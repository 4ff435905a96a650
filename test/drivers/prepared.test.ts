import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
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
  return { ...database, store, pool, prepared, readFirst }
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
  ])('reads go on after %s', async (_, change) => {
    const { store, readFirst } = await open()
    await readFirst(8)
    await sql.raw(change).execute(store.db)
    await readFirst(3)
  })

  test('a connection keeps only so many', async () => {
    const { store, prepared } = await open()
    await repeat(300, async (index) => expect((await store.list('notes', page(2 + (index >> 1)))).total).toBe(2))
    expect(await prepared()).toHaveLength(100)
  })

  test('the option turns them off', async () => {
    const { prepared, readFirst } = await open({ prepare: false })
    await readFirst(3)
    expect(await prepared()).toEqual([])
  })

  test.skipIf(!hasPgBouncer)('none is left on the backend of a pooler', async () => {
    const throughPooler = async (url) => (await behindPgBouncer(url, { default_pool_size: 1 })).url
    const { prepared, readFirst } = await open(undefined, throughPooler)
    await readFirst(5)
    expect(await prepared()).toEqual([])
  })
})
