import { resilientPool, resilientSqlite } from 'jsonapi-kit/sql'
import { Kysely, type KyselyConfig, MysqlDialect, PostgresDialect, SqliteDialect, sql } from 'kysely'
import Sqlite from 'libsql'
import { createPool, type PoolOptions } from 'mysql2'
import pg from 'pg'
import { closeLater } from '../support/closing.js'
import { forMysql, freshMysql, hasMysql } from '../support/mysql.js'
import { freshDatabase, hasPostgres } from '../support/postgres.js'

export type Kind = 'sqlite' | 'postgres' | 'mysql'
export type Db = Kysely<Record<string, Record<string, unknown>>>

/** The databases that this run has. */
export const kinds: Kind[] = hasPostgres ? ['sqlite', 'postgres'] : ['sqlite']

/** The same with MariaDB, for tests whose SQL it reads too. */
export const allKinds: Kind[] = hasMysql ? [...kinds, 'mysql'] : kinds

/** A zone, a collation and modes that are far from the defaults show any reliance on those. */
const MYSQL_SESSION = `time_zone = '+05:45', sql_mode = 'ANSI_QUOTES,NO_BACKSLASH_ESCAPES,ONLY_FULL_GROUP_BY'`

/** `session` is what follows `set` on each new connection. */
export function connectMysql(uri: string, options: PoolOptions = {}, session = MYSQL_SESSION, config = {}): Db {
  const pool = createPool({ uri, timezone: '-08:00', ...options })
  pool.on('connection', (connection) => connection.query(`set ${session}`))
  const db: Db = new Kysely({ dialect: new MysqlDialect({ pool }), ...config })
  closeLater(() => db.destroy())
  return db
}

export function connect(url: string, config: Partial<KyselyConfig> = {}, pool: pg.PoolConfig = {}): Db {
  if (url.startsWith('mysql')) return connectMysql(url, { connectionLimit: pool.max }, undefined, config)
  // A zone and a date style that are far from ISO in UTC show any reliance on either.
  const options = '-c timezone=Asia/Kathmandu -c datestyle=German'
  const dialect = url.startsWith('postgres')
    ? new PostgresDialect({ pool: resilientPool(new pg.Pool({ connectionString: url, options, ...pool })) })
    : new SqliteDialect({ database: resilientSqlite(new Sqlite(url)) })
  const db: Db = new Kysely({ dialect, ...config })
  closeLater(() => db.destroy())
  return db
}

export async function script(db: Db, text: string): Promise<void> {
  for (const statement of text.split(';')) if (statement.trim()) await sql.raw(statement).execute(db)
}

/** Opens an empty database and runs `ddl`, which is PostgreSQL's, with its types respelt for the others. */
export async function database(kind: Kind, ddl: string, config?: Partial<KyselyConfig>): Promise<Db> {
  const db = connect(kind === 'sqlite' ? ':memory:' : await (kind === 'mysql' ? freshMysql() : freshDatabase()), config)
  const respelt = ddl.replace(/\b(big)?serial\b/g, 'integer').replace(/\b(uuid|timestamptz|jsonb)\b/g, 'text')
  await script(db, kind === 'sqlite' ? respelt : kind === 'mysql' ? forMysql(ddl) : ddl)
  return db
}
