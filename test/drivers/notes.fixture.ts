import { defineSchema } from 'jsonapi-kit'
import { type PoolOptions, resilientPool, sqlStore } from 'jsonapi-kit/sql'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import { expect, onTestFinished } from 'vitest'
import { z } from 'zod'
import { startPgBouncer } from '../support/pgbouncer.js'
import { freshDatabase } from '../support/postgres.js'

export const schema = defineSchema({
  notes: { id: 'number', attributes: { text: z.string() } },
  reports: { id: 'number' },
})

/** A database in which a read of `reports` waits until the test opens the gate. `admin` has a direct connection. */
export async function notesDatabase() {
  const url = await freshDatabase()
  const admin = new pg.Client(url)
  await admin.connect()
  onTestFinished(() => admin.end())
  await admin.query(`
    create table notes (id serial primary key, text text not null unique);
    insert into notes (text) values ('first'), ('second');
    create view reports as select 1 as id from pg_advisory_xact_lock_shared(1);
    select pg_advisory_lock(1)`)
  const count = async (from) => Number((await admin.query(`select count(*) from ${from}`)).rows[0].count)
  const here = 'datname = current_database() and pid <> pg_backend_pid()'
  const activity = async (condition) => {
    await admin.query('select pg_stat_clear_snapshot()')
    return count(`pg_stat_activity where ${here} and ${condition}`)
  }
  return {
    url,
    admin,
    openGate: () => admin.query('select pg_advisory_unlock(1)'),
    texts: async () => (await admin.query('select text from notes order by id')).rows.map(({ text }) => text),
    /** Waits until so many statements wait for a lock. */
    blocked: (expected) => eventually(() => activity("wait_event_type = 'Lock'")).toBe(expected),
    /** Waits until no connection is in a statement or a transaction. */
    quiet: () => eventually(() => activity("backend_type = 'client backend' and state <> 'idle'")).toBe(0),
  }
}

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 })

export async function behindPgBouncer(url, settings?) {
  const pooler = await startPgBouncer(url, settings)
  onTestFinished(pooler.close)
  return pooler
}

/** A store with a pool of its own. `sent` has the text of each statement that has ended. */
export async function notesStore(url, config: pg.PoolConfig = {}, timeouts?: PoolOptions) {
  const pool = resilientPool(new pg.Pool({ connectionString: url, ...config }), timeouts)
  const sent: string[] = []
  const db = new Kysely({ dialect: new PostgresDialect({ pool }), log: ({ query }) => void sent.push(query.sql) })
  onTestFinished(() => void db.destroy())
  const store = sqlStore(schema, db)
  await store.check()
  sent.length = 0
  return { store, pool, sent }
}
