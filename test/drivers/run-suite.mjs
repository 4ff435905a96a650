// node run-suite.mjs DRIVER [URL]
// Runs the store suite, and what else depends on a driver, and writes result.json. It is bundled into the drivers' folder.
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { defineSchema } from 'jsonapi-kit'
import { resilientPool, resilientSqlite, sqlStore } from 'jsonapi-kit/sql'
import * as kysely from 'kysely'
import { z } from 'zod'
import { storeSuite } from '../../packages/testing/src/store-suite/index.js'
import { EMPTY_SUITE_TABLES, SUITE_TABLES, suiteSqlStore } from '../stores/suite-store.fixture.js'

const { Kysely, PostgresDialect, SqliteDialect, sql } = kysely
const [driver, url] = process.argv.slice(2)
const folder = mkdtempSync(join(tmpdir(), 'jsonapi-kit-driver-'))
const file = join(folder, 'suite.sqlite')

const wrapped = (Database) => new SqliteDialect({ database: resilientSqlite(new Database(file, { timeout: 0 })) })
const DIALECTS = {
  pg: async () =>
    new PostgresDialect({ pool: resilientPool(new (await import('pg')).Pool({ connectionString: url })) }),
  async 'postgres.js'() {
    const [{ PostgresJSDialect }, { default: postgres }] = [
      await import('kysely-postgres-js'),
      await import('postgres'),
    ]
    return new PostgresJSDialect({ postgres: postgres(url) })
  },
  async PGlite() {
    const pglite = new (await import('@electric-sql/pglite')).PGlite()
    const { PGliteDialect } = { ...kysely }
    return PGliteDialect
      ? new PGliteDialect({ pglite })
      : new (await import('kysely-pglite-dialect')).PGliteDialect(pglite)
  },
  libsql: async () => wrapped((await import('libsql')).default),
  'better-sqlite3': async () => wrapped((await import('better-sqlite3')).default),
  'node:sqlite': async () => wrapped((await import('node:sqlite')).DatabaseSync),
  // The shortest adapter that an application could write for itself.
  async 'node:sqlite without counts'() {
    const database = new (await import('node:sqlite')).DatabaseSync(file)
    const prepare = (text) => ({ reader: true, all: (values) => database.prepare(text).all(...values) })
    return new SqliteDialect({ database: { prepare, close: () => database.close() } })
  },
  'libsql client': async (path = file) =>
    new (await import('@libsql/kysely-libsql')).LibsqlDialect({ url: `file:${path}` }),
}

const onSqlite = /sql(ite|$| )/.test(driver)
const db = new Kysely({ dialect: await DIALECTS[driver]() })
async function script(text) {
  const respelt = text.replace(/\b(big)?serial\b/g, 'integer').replace(/\b(uuid|timestamptz|jsonb)\b/g, 'text')
  for (const statement of (onSqlite ? respelt : text).split(';')) await sql.raw(statement).execute(db)
}
if (onSqlite) await script('pragma journal_mode = wal; pragma synchronous = off')
await script(`${SUITE_TABLES};
  create table items (
    id serial primary key, name text not null unique, size integer constraint positive check (size > 0), data jsonb)`)

const schema = defineSchema({
  items: { id: 'number', attributes: { name: z.string(), size: z.int().optional(), data: z.json().optional() } },
})
async function items(options) {
  await script('delete from items')
  const store = sqlStore(schema, db, {}, { onWarning: assert.fail, ...options })
  await store.check()
  return store
}
const names = async (store) => (await store.list('items')).records.map(({ name }) => name).sort()

const CASES = {
  async 'names the field of a violated constraint'() {
    const store = await items()
    await store.create('items', { name: 'a' })
    const problem = async (write) => {
      const { status, errors } = await write.catch((error) => error)
      return [status, errors?.[0].source?.pointer]
    }
    assert.deepEqual(await problem(store.create('items', { name: 'a' })), [409, '/data/attributes/name'])
    assert.deepEqual(await problem(store.create('items', { name: 'b', size: 0 })), [422, '/data/attributes/size'])
    const byHand = store.transaction((inner) => sql`insert into items (size) values (1)`.execute(inner.db))
    assert.deepEqual(await problem(byHand), [422, '/data/attributes/name'])
  },
  async 'stores JSON once encoded'() {
    await (await items()).create('items', { name: 'a', data: { deep: 'value' } })
    assert.equal((await sql`select data ->> 'deep' as deep from items`.execute(db)).rows[0].deep, 'value')
  },
  async 'keeps transactions that overlap, and reads beside them, apart'() {
    const store = await items()
    const write = (name) =>
      store.transaction(async (inner) => {
        await inner.create('items', { name })
        await setTimeout(20)
        if (name === 'b') throw new Error('Undone.')
      })
    const [seen] = await Promise.all([
      setTimeout(30).then(() => names(store)),
      Promise.allSettled([...'abc'].map(write)),
    ])
    assert.ok(!seen.includes('b'))
    assert.deepEqual(await names(store), ['a', 'c'])
  },
  async 'runs nothing for a read that has been abandoned'() {
    const store = await items()
    assert.equal((await store.list('items', { signal: new AbortController().signal })).total, 0)
    await assert.rejects(store.list('items', { signal: AbortSignal.abort() }), { name: 'AbortError' })
  },
  ...(!url && {
    async 'answers 503 to a write through the outer store, and goes on'() {
      const store = await items({ lockTimeout: 200 })
      await assert.rejects(
        store.transaction(() => store.create('items', { name: 'a' })),
        { status: 503 },
      )
      await store.create('items', { name: 'b' })
      assert.deepEqual(await names(store), ['b'])
    },
  }),
  ...(onSqlite && {
    async 'waits for the write lock of another connection, and writes after it'() {
      const store = await items()
      const rival = new Kysely({ dialect: await DIALECTS[driver]() })
      let writing
      await rival.transaction().execute(async (inner) => {
        await sql`insert into items (name) values ('a')`.execute(inner)
        writing = store.create('items', { name: 'b' })
        writing.catch(() => {})
        await setTimeout(100)
      })
      await writing
      await store.create('items', { name: 'c' })
      assert.deepEqual(await names(store), ['a', 'b', 'c'])
    },
  }),
  ...(driver === 'libsql client' && {
    async 'warns of a database in memory'() {
      const memory = new Kysely({ dialect: await DIALECTS[driver](':memory:') })
      await sql`create table items (id integer primary key, name text not null, size integer, data text)`.execute(
        memory,
      )
      const warnings = []
      await sqlStore(schema, memory, {}, { onWarning: (message) => warnings.push(message) }).check()
      assert.match(warnings.join(), /in memory is lost at the first write/)
    },
  }),
}

const result = { passed: 0, failed: [] }
const suite = storeSuite(() => script(EMPTY_SUITE_TABLES).then(() => suiteSqlStore(db)))
for (const { name, run } of [...suite, ...Object.entries(CASES).map(([name, run]) => ({ name, run }))]) {
  await Promise.race([run(), setTimeout(30_000).then(() => assert.fail('It never ended.'))]).then(
    () => result.passed++,
    (error) => result.failed.push(`${name}: ${error} ${error.cause ?? ''}`.slice(0, 400)),
  )
}
writeFileSync('result.json', JSON.stringify(result))
rmSync(folder, { recursive: true, force: true })
process.exit()
