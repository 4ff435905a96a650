import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { defineSchema, noContent, ResourceMux, storeHandlers, toOne } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { sql } from 'kysely'
import { afterAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { freshDatabase, hasPostgres } from '../support/postgres.js'
import { connect, database, kinds, script } from './databases.fixture.js'
import { call } from './http.fixture.js'

const schema = defineSchema({
  tags: { clientIds: true, attributes: { name: z.string() }, relationships: { parent: toOne('tags') } },
})
const TABLES = `
  create table tags (id text primary key, name text not null unique, parent_id text);
  create table audit (line text not null unique, tag text references tags);
  insert into tags (id, name) values ('a', 'a'), ('b', 'b')`
const UNAVAILABLE = { status: 503, headers: { 'retry-after': '1' } }
const names = async (store) => (await store.list('tags')).records.map(({ name }) => name).join(' ')

describe.each(kinds)('on %s', (kind) => {
  test('a hand-written handler joins the transaction, and its errors show no SQL', async () => {
    const db = await database(kind, TABLES)
    const store = sqlStore(schema, db)
    const api = new ResourceMux(schema, { transaction: store.transaction }).handle('tags', {
      ...storeHandlers(store).tags,
      async update({ id, input, transaction }) {
        await transaction.db.insertInto('audit').values({ line: input.name, tag: input.parent?.id }).execute()
        await transaction.update('tags', id, { name: input.name })
        return noContent()
      },
    })
    const rename = (id: string, name: string, relationships = {}) =>
      call((request) => api.fetch(request), `/tags/${id}`, {
        method: 'PATCH',
        body: { data: { type: 'tags', id, attributes: { name }, relationships } },
      })

    const parent = { data: { type: 'tags', id: 'none' } }
    const answers = [
      await rename('a', 'x'),
      await rename('a', 'b'),
      await rename('b', 'x'),
      await rename('b', 'y', { parent }),
    ]
    expect(answers.map(({ document }) => document?.errors[0].code)).toEqual([
      undefined,
      'not_unique',
      'not_unique',
      'conflict',
    ])
    expect(answers.map(({ text }) => text).join()).not.toMatch(/audit|insert|constraint/i)
    expect(await db.selectFrom('audit').select('line').execute()).toEqual([{ line: 'x' }])
  })

  test('a store on the application’s own transaction writes inside it', async () => {
    const db = await database(kind, TABLES)
    const transaction = await db.startTransaction().execute()
    const store = sqlStore(schema, transaction)
    await store.create('tags', { id: 'c', name: 'c' })
    expect(await names(store)).toBe('a b c')
    await transaction.rollback().execute()
    expect(await names(sqlStore(schema, db))).toBe('a b')
  })

  test('the outer store of a nested transaction gives a 503, but a long queue of writes does not', async () => {
    const store = sqlStore(schema, await database(kind, TABLES), {}, { lockTimeout: 400 })
    await store.transaction(async (outer) => {
      await expect(outer.transaction(() => outer.delete('tags', 'a'))).rejects.toMatchObject(UNAVAILABLE)
      await Promise.all(Array.from({ length: 25 }, () => outer.transaction(() => setTimeout(20))))
    })
    expect(await names(store)).toBe('a b')
  })

  test('another service’s network error is not blamed on the database', async () => {
    const error = Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED' })
    const store = sqlStore(schema, await database(kind, TABLES))
    await expect(store.transaction(() => Promise.reject(error))).rejects.toBe(error)
  })
})

describe('on a SQLite file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'jsonapi-kit-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  async function twoStores(name: string, options = {}) {
    const [first, second] = [connect(join(folder, name)), connect(join(folder, name))]
    await script(first, `pragma journal_mode = wal; ${TABLES}`)
    return [sqlStore(schema, first, {}, options), sqlStore(schema, second, {}, options)]
  }

  test('two connections that read and then write take turns', async () => {
    const stores = await twoStores('turns')
    const append = (store) =>
      store.transaction(async (bound) => {
        const [{ name }] = await bound.find('tags', ['a'])
        await setTimeout(2)
        await bound.update('tags', 'a', { name: `${name}+` })
      })
    await Promise.all([...stores, ...stores, ...stores].map(append))
    expect(await names(stores[0])).toBe('a++++++ b')
  })

  test('waiting for the lock or for the one connection ends in a 503, and writes nothing later', async () => {
    const [store, other] = await twoStores('waits', { lockTimeout: 50 })
    await store.transaction(async () => {
      await expect(other.delete('tags', 'a')).rejects.toMatchObject(UNAVAILABLE)
      await expect(other.db.deleteFrom('audit').execute()).rejects.toMatchObject({ code: 'SQLITE_BUSY' })
      expect(await names(other)).toBe('a b')
      await expect(store.list('tags')).rejects.toMatchObject(UNAVAILABLE)
    })
    await store.check()
    await store.transaction(() => expect(store.delete('tags', 'a')).rejects.toMatchObject(UNAVAILABLE))
    await other.delete('tags', 'b')
    expect(await names(store)).toBe('a')
  })

  test('a transaction that waits for its own connection is rolled back, and the store goes on', async () => {
    const [store] = await twoStores('stuck', { transactionTimeout: 50 })
    const stuck = store.transaction(async (bound) => {
      await bound.delete('tags', 'a')
      await store.db.selectFrom('audit').selectAll().execute()
      await bound.delete('tags', 'b')
    })
    await expect(stuck).rejects.toMatchObject(UNAVAILABLE)
    expect(await names(store)).toBe('a b')
  })

  test('a statement that is run again sees a change of the tables, and can be streamed', async () => {
    const [{ db }] = await twoStores('reuse')
    const all = (from) => from.selectFrom('tags').selectAll()
    await all(db).execute()
    await script(db, 'alter table tags add column size integer default 1')
    const seen = []
    await db.transaction().execute(async (transaction) => {
      for await (const { id, size } of all(transaction).stream()) seen.push(`${id}${size}`)
      seen.push((await all(transaction).execute())[0].size)
    })
    expect(seen).toEqual(['a1', 'b1', 1])
  })

  test('a rule that ends the whole transaction gives its own error, and nothing is committed', async () => {
    const [store] = await twoStores('trigger')
    await sql`create trigger closed before insert on tags begin select raise(rollback, 'closed'); end`.execute(store.db)
    const work = store.transaction(async (bound) => {
      await bound.delete('tags', 'a')
      await expect(bound.create('tags', { name: 'c' })).rejects.toMatchObject({ status: 409 })
      await bound.delete('tags', 'b')
    })
    await expect(work).rejects.toThrow(/transaction/i)
    expect(await names(store)).toBe('a b')
  })
})

describe.skipIf(!hasPostgres)('on a PostgreSQL pool', () => {
  async function open(pool = {}, options = {}) {
    const db = connect(await freshDatabase(), {}, pool)
    await script(db, TABLES)
    return sqlStore(schema, db, {}, options)
  }

  test('a lock that times out is a 503, in a hand-written query too', async () => {
    const store = await open({ lock_timeout: 30 })
    await store.transaction(async (holder) => {
      await holder.find('tags', ['a'], { lock: true })
      await expect(store.delete('tags', 'a')).rejects.toMatchObject({ ...UNAVAILABLE, cause: { code: '55P03' } })
      const byHand = store.transaction(({ db }) => db.deleteFrom('tags').execute())
      await expect(byHand).rejects.toMatchObject(UNAVAILABLE)
    })
  })

  test('a locked row can be linked to, unless its links are locked too', async () => {
    const store = await open({ lock_timeout: 30 })
    const link = (id: string) => store.create('tags', { id, name: id, parent: { type: 'tags', id: 'a' } })
    await store.transaction(async (holder) => {
      await holder.find('tags', ['a'], { lock: true })
      expect(await link('c')).toMatchObject({ parent: 'a' })
      await holder.find('tags', ['a'], { lock: true, lockLinks: true })
      await expect(link('d')).rejects.toMatchObject(UNAVAILABLE)
    })
  })

  test('of two writers in a deadlock, one gets a 503 and the other commits', async () => {
    const store = await open()
    let holding = 0
    const cross = (first: string, second: string) =>
      store.transaction(async (bound) => {
        await bound.find('tags', [first], { lock: true })
        for (holding++; holding < 2; ) await setTimeout(5)
        return bound.delete('tags', second)
      })
    const results = await Promise.all(
      [cross('a', 'b'), cross('b', 'a')].map((one) => one.catch(({ status }) => status)),
    )
    expect(results.sort()).toEqual([503, true])
  })

  test('with deadlockRetries, the request that loses a deadlock runs again', async () => {
    const store = await open({}, { deadlockRetries: 1 })
    const runs: string[] = []
    const api = new ResourceMux(schema, { transaction: store.transaction }).handle('tags', {
      async delete({ id, transaction }) {
        await transaction.find('tags', [id === 'a' ? 'b' : 'a'], { lock: true })
        for (runs.push(id); runs.length < 2; ) await setTimeout(5)
        await transaction.delete('tags', id)
        return noContent()
      },
    })
    const remove = (id: string) => api.fetch(new Request(`http://localhost/tags/${id}`, { method: 'DELETE' }))
    const statuses = (await Promise.all([remove('a'), remove('b')])).map(({ status }) => status)
    expect([statuses, runs.length, await names(store)]).toEqual([[204, 204], 3, ''])
  })

  test('deadlockRetries repeats no other failure, and must be a count', async () => {
    const store = await open({ lock_timeout: 30 }, { deadlockRetries: 1 })
    let runs = 0
    await store.transaction(async (holder) => {
      await holder.find('tags', ['a'], { lock: true })
      const waiting = store.transaction((bound) => {
        runs++
        return bound.delete('tags', 'a')
      })
      await expect(waiting).rejects.toMatchObject(UNAVAILABLE)
    })
    expect(runs).toBe(1)
    expect(() => sqlStore(schema, store.db, {}, { deadlockRetries: -1 })).toThrow('an integer of at least 0')
  })

  test('a connection that dies in a transaction is a 503, and the next one works', async () => {
    const store = await open()
    for (const next of [(bound) => bound.delete('tags', 'b'), async () => {}]) {
      const work = store.transaction(async (bound) => {
        await bound.delete('tags', 'a')
        const { rows } = await sql`select pg_backend_pid() as pid`.execute(bound.db)
        await sql`select pg_terminate_backend(${rows[0].pid}, 5000)`.execute(store.db)
        await next(bound)
      })
      await expect(work).rejects.toMatchObject(UNAVAILABLE)
      expect(await names(store)).toBe('a b')
    }
  })

  test('a pool that has no connection to spare is a 503', async () => {
    const store = await open({ max: 1, connectionTimeoutMillis: 500 })
    await store.transaction(() => expect(store.list('tags')).rejects.toMatchObject(UNAVAILABLE))
  })
})
