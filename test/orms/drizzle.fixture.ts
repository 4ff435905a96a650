import { createClient } from '@libsql/client'
import { BetterSQLiteSession } from 'drizzle-orm/better-sqlite3/session'
import { drizzle as onLibsql } from 'drizzle-orm/libsql'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import { drizzle as onPostgresJs } from 'drizzle-orm/postgres-js'
import { BaseSQLiteDatabase, SQLiteSyncDialect } from 'drizzle-orm/sqlite-core'
import { resilientPool } from 'jsonapi-kit/drizzle'
import Sqlite from 'libsql'
import { createClient as createOldClient } from 'libsql-client-0.17'
import { createPool } from 'mysql2/promise'
import pg from 'pg'
import postgres from 'postgres'
import { allKinds } from '../stores/databases.fixture.js'
import { closeLater } from '../support/closing.js'

const casing = 'snake_case'

const libsqlOn = (create) => (file) => {
  const client = create({ url: file === ':memory:' ? file : `file:${file}` })
  closeLater(() => client.close())
  return onLibsql(client, { casing })
}

const OPEN = {
  // `libsql` has the interface of better-sqlite3, which would have to be compiled.
  synchronous(file) {
    const [client, dialect] = [new Sqlite(file), new SQLiteSyncDialect({ casing })]
    closeLater(() => client.close())
    return new BaseSQLiteDatabase('sync', dialect, new BetterSQLiteSession(client, dialect, undefined), undefined)
  },
  libsql: libsqlOn(createClient),
  // It has one connection, where later versions have a pool.
  'libsql 0.17': libsqlOn(createOldClient),
  pg(connectionString) {
    const pool = resilientPool(new pg.Pool({ connectionString, options: '-c timezone=Asia/Kathmandu' }))
    closeLater(() => pool.end())
    return onPg(pool, { casing })
  },
  mysql2(url) {
    const pool = createPool(url)
    closeLater(() => pool.end())
    return onMysql(pool, { casing })
  },
  'postgres.js'(url) {
    const client = postgres(url, { onnotice: () => {} })
    closeLater(() => client.end())
    return onPostgresJs(client, { casing })
  },
}

/** Drizzle's drivers for the databases that this run has. */
export const drivers = (
  [
    { driver: 'synchronous', kind: 'sqlite' },
    { driver: 'libsql', kind: 'sqlite' },
    { driver: 'libsql 0.17', kind: 'sqlite' },
    { driver: 'pg', kind: 'postgres' },
    { driver: 'postgres.js', kind: 'postgres' },
    { driver: 'mysql2', kind: 'mysql' },
  ] as const
).filter(({ kind }) => allKinds.includes(kind))

export const openDrizzle = (driver: keyof typeof OPEN, url: string) => OPEN[driver](url)
