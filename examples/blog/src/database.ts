import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { memoryStore, type Store } from 'jsonapi-kit'
import { resilientPool, resilientSqlite, sqlStore } from 'jsonapi-kit/sql'
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect, sql } from 'kysely'
import Sqlite from 'libsql'
import { createPool } from 'mysql2'
import pg from 'pg'
import { mapping } from './mapping.js'
import { createTables, type DatabaseKind } from './migration.js'
import { migrateToLatest } from './migrator.js'
import { createMysqlTables } from './mysql-migration.js'
import { type BlogSchema, schema } from './schema.js'
import { seed } from './seed.js'

const DEFAULT_FILE = fileURLToPath(new URL('../blog.sqlite', import.meta.url))

/** Opens `memory`, a SQLite file, or a `postgres://` or `mysql://` URL. Instances that start together migrate and seed it once. */
export async function openDatabase(
  url: string | undefined,
): Promise<{ store: Store<BlogSchema>; close(): Promise<void> }> {
  if (url === 'memory') {
    const store = memoryStore(schema, { unique: { tags: ['name'] } })
    await seed(store)
    return { store, close: async () => {} }
  }

  const postgres = !!url && /^postgres(ql)?:\/\//.test(url)
  const mysql = !!url && url.startsWith('mysql://')
  if (!postgres && !mysql && /^\w+:\/\//.test(url ?? ''))
    throw new Error('DATABASE_URL must be memory, the path of a SQLite file, or a postgres:// or mysql:// URL.')
  const db = await (postgres ? openPostgres(url) : mysql ? openMysql(url) : openSqlite(url || DEFAULT_FILE))
  // The blog's writes touch only the database, so one that loses a deadlock can run again.
  const store = sqlStore(schema, db, mapping, { deletes: 'schema', deadlockRetries: 3 })
  await store.transaction(async (transaction) => {
    // On SQLite, the transaction itself keeps other instances out.
    if (postgres) await sql`select pg_advisory_xact_lock(hashtext('seed'))`.execute(transaction.db)
    if (mysql) await sql`select id from kysely_migration_lock for update`.execute(transaction.db)
    await seed(transaction)
  })
  return { store, close: () => db.destroy() }
}

async function migrate(db: Kysely<unknown>, kind: DatabaseKind | 'mysql'): Promise<void> {
  const tables = kind === 'mysql' ? createMysqlTables : createTables(kind)
  const provider = { getMigrations: async () => ({ '001-tables': tables }) }
  await migrateToLatest(db, provider, kind === 'postgres')
}

async function openPostgres(connectionString: string): Promise<Kysely<unknown>> {
  // With these timeouts, a request gets a 503 where it would otherwise wait without end.
  const pool = resilientPool(new pg.Pool({ connectionString, connectionTimeoutMillis: 5000, keepAlive: true }), {
    statementTimeout: 30_000,
    lockTimeout: 5000,
  })
  const db = new Kysely<unknown>({ dialect: new PostgresDialect({ pool }) })
  await migrate(db, 'postgres')
  return db
}

async function openMysql(uri: string): Promise<Kysely<unknown>> {
  const pool = createPool({ uri, connectTimeout: 5000 })
  // The two servers name the limit on a statement differently. Each runs only the comment that is meant for it.
  const timeouts =
    'innodb_lock_wait_timeout = 5 /*M! , max_statement_time = 30 */ /*!80000 , max_execution_time = 30000 */'
  pool.on('connection', (connection) => connection.query(`set ${timeouts}`, () => {}))
  const db = new Kysely<unknown>({ dialect: new MysqlDialect({ pool }) })
  await migrate(db, 'mysql')
  return db
}

async function openSqlite(path: string): Promise<Kysely<unknown>> {
  const database = new Sqlite(path, { timeout: 5000 })
  const db = new Kysely<unknown>({ dialect: new SqliteDialect({ database: resilientSqlite(database) }) })
  // In this mode readers do not wait for a writer. The switch ignores the timeout if another instance is making it too.
  for (let tries = 50; ; tries--) {
    try {
      database.exec('pragma journal_mode = wal')
      break
    } catch (error) {
      if (!tries || (error as { code?: string }).code !== 'SQLITE_BUSY') throw error
      await setTimeout(100)
    }
  }
  // Kysely's migrator takes no lock on SQLite.
  database.exec('begin immediate')
  await migrate(db, 'sqlite')
  database.exec('commit')
  // From here on the store waits for locks, without blocking the process as the driver does.
  database.exec('pragma busy_timeout = 0')
  // 32 MiB. With the default of 2 MB, a filter through large tables reads the same pages again and again.
  database.exec('pragma cache_size = -32768')
  return db
}
