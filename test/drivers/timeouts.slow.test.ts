import { resilientPool, sqlStore } from 'jsonapi-kit/sql'
import { sql } from 'kysely'
import { Kysely, PostgresDialect } from 'kysely-0.28.18'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { hasPgBouncer } from '../support/pgbouncer.js'
import { hasPostgres } from '../support/postgres.js'
import { behindPgBouncer, notesDatabase, notesStore, schema } from './notes.fixture.js'

const ignore = () => {}
const byHand = (db) => sql`update notes set text = 'late' where id = 1`.execute(db)

for (const [route, available] of [
  ['directly', hasPostgres],
  ['through PgBouncer', hasPgBouncer],
] as const) {
  describe.skipIf(!available)(`the timeouts of resilientPool, ${route}`, () => {
    async function open(timeouts) {
      const database = await notesDatabase()
      const url =
        route === 'directly' ? database.url : (await behindPgBouncer(database.url, { default_pool_size: 1 })).url
      return { ...database, ...(await notesStore(url, { max: 1 }, timeouts)) }
    }

    test('statementTimeout stops a read, a write and a query of the pool itself in the server', async () => {
      const { store, pool, admin, blocked, texts } = await open({ statementTimeout: 1000 })
      const cancelled = { status: 503, cause: { code: '57014' } }
      await expect(store.list('reports')).rejects.toMatchObject(cancelled)
      await expect(pool.query('select * from reports')).rejects.toMatchObject({ code: '57014' })
      await admin.query('begin; select from notes for update')
      await expect(store.update('notes', 1, { text: 'late' })).rejects.toMatchObject(cancelled)
      await blocked(0)
      await admin.query('commit')
      await store.create('notes', { text: 'third' })
      expect(await texts()).toEqual(['first', 'second', 'third'])
    })

    test('lockTimeout holds in a transaction, and does not stay with the connection', async () => {
      const { store, pool, admin } = await open({ lockTimeout: 30 })
      await admin.query('begin; select from notes for update')
      const locked = { status: 503, cause: { code: '55P03' } }
      await expect(store.update('notes', 1, { text: 'late' })).rejects.toMatchObject(locked)
      await expect(store.db.transaction().setIsolationLevel('serializable').execute(byHand)).rejects.toMatchObject(
        locked.cause,
      )
      await admin.query('commit')
      await store.update('notes', 1, { text: 'in time' })
      expect((await pool.query('show lock_timeout')).rows).toEqual([{ lock_timeout: '0' }])
    })
  })
}

test('resilientPool refuses timeouts that it would not keep', () => {
  const pool = new pg.Pool()
  expect(() => resilientPool(pool, { lockTimeout: 0.5 })).toThrow('lockTimeout must be a positive whole number')
  expect(() => resilientPool(pool, { statement_timeout: 5 })).toThrow('statementTimeout')
  expect(resilientPool(resilientPool(pool))).toBe(pool)
  expect(() => resilientPool(pool, { lockTimeout: 5 })).toThrow('the first time')
})

// This release puts a connection back in the pool when its rollback has failed.
describe.skipIf(!hasPostgres)('with Kysely 0.28.18 and the query_timeout of pg', () => {
  async function open(wrap) {
    const database = await notesDatabase()
    const pool = wrap(new pg.Pool({ connectionString: database.url, max: 1, query_timeout: 500 }))
    const db = new Kysely({ dialect: new PostgresDialect({ pool }) })
    onTestFinished(() => void db.destroy())
    const store = sqlStore(schema, db)
    await store.check()
    // The gate holds up the write itself, after any lock that is taken for it.
    await database.admin.query(`
      create function wait() returns trigger language plpgsql as 'begin perform from reports; return new; end';
      create trigger wait before update on notes for each row execute function wait()`)
    return { ...database, db, store }
  }
  const bare = (pool) => pool

  test('the next transaction commits a write that timed out, where the store has no part in it', async () => {
    const { db, openGate, texts } = await open(bare)
    await expect(db.transaction().execute(byHand)).rejects.toThrow('Query read timeout')
    await openGate()
    await db.transaction().execute(async () => {})
    expect(await texts()).toEqual(['late', 'second'])
  })

  const writes = {
    'a write of the store': (store) => store.update('notes', 1, { text: 'late' }),
    'a hand-written query': (store) => store.transaction(({ db }) => byHand(db)),
    'a write whose error is swallowed': (store) =>
      store.transaction((inner) => inner.update('notes', 1, { text: 'late' }).catch(ignore)),
    'a hand-written query whose error is swallowed': (store) => store.transaction(({ db }) => byHand(db).catch(ignore)),
    'the same, if it ends before the commit': (store, openGate) =>
      store.transaction(({ db }) =>
        byHand(db).catch(() => openGate().then(() => sql`select 1`.execute(db).catch(ignore))),
      ),
  }

  describe.each([
    ['a bare pool', bare],
    ['resilientPool', resilientPool],
  ])('on %s', (_, wrap) => {
    test.each(Object.keys(writes))('%s is a 503, and is never committed', async (name) => {
      const { store, openGate, texts, quiet } = await open(wrap)
      await expect(writes[name](store, openGate)).rejects.toMatchObject({ status: 503 })
      // Long enough for a rollback to time out as well.
      await new Promise((resolve) => setTimeout(resolve, 600))
      await openGate()
      await store.transaction((inner) => inner.create('notes', { text: 'third' }))
      await quiet()
      expect(await texts()).toEqual(['first', 'second', 'third'])
    })
  })

  test('resilientPool also stops the statement, and guards a transaction of the application', async () => {
    const { db, blocked, openGate, texts } = await open(resilientPool)
    await expect(db.transaction().execute(byHand)).rejects.toThrow()
    await blocked(0)
    await openGate()
    await db.transaction().execute(async () => {})
    expect(await texts()).toEqual(['first', 'second'])
  })

  test('a transaction that a swallowed error has failed does not report a commit', async () => {
    const { store, texts } = await open(bare)
    const clash = ({ db }) => sql`insert into notes (text) values ('first')`.execute(db)
    const writing = (attempt) =>
      store.transaction(async (inner) => {
        await inner.create('notes', { text: 'third' })
        await attempt(inner).catch(ignore)
      })
    await expect(writing(clash)).rejects.toMatchObject({ status: 409 })
    expect(await texts()).toEqual(['first', 'second'])
    await writing((inner) => inner.transaction(clash))
    expect(await texts()).toEqual(['first', 'second', 'third'])
  })
})
