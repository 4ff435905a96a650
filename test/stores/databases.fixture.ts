import { resilientPool, resilientSqlite } from 'jsonapi-kit/sql'
import { Kysely, type KyselyConfig, PostgresDialect, SqliteDialect, sql } from 'kysely'
import Sqlite from 'libsql'
import pg from 'pg'
import { afterAll } from 'vitest'
import { freshDatabase, hasPostgres } from '../support/postgres.js'

export type Kind = 'sqlite' | 'postgres'
export type Db = Kysely<Record<string, Record<string, unknown>>>

/** The databases that this run has. */
export const kinds: Kind[] = hasPostgres ? ['sqlite', 'postgres'] : ['sqlite']

const opened: Db[] = []
afterAll(() => Promise.all(opened.map((db) => db.destroy())))

export function connect(url: string, config: Partial<KyselyConfig> = {}, pool: pg.PoolConfig = {}): Db {
  // A zone and a date style that are far from ISO in UTC show any reliance on either.
  const options = '-c timezone=Asia/Kathmandu -c datestyle=German'
  const dialect = url.startsWith('postgres')
    ? new PostgresDialect({ pool: resilientPool(new pg.Pool({ connectionString: url, options, ...pool })) })
    : new SqliteDialect({ database: resilientSqlite(new Sqlite(url)) })
  const db: Db = new Kysely({ dialect, ...config })
  opened.push(db)
  return db
}

export async function script(db: Db, text: string): Promise<void> {
  for (const statement of text.split(';')) if (statement.trim()) await sql.raw(statement).execute(db)
}

/** Opens an empty database and runs `ddl`, which is PostgreSQL's, with its types respelt for SQLite. */
export async function database(kind: Kind, ddl: string, config?: Partial<KyselyConfig>): Promise<Db> {
  const db = connect(kind === 'sqlite' ? ':memory:' : await freshDatabase(), config)
  const respelt = ddl.replace(/\b(big)?serial\b/g, 'integer').replace(/\b(uuid|timestamptz|jsonb)\b/g, 'text')
  await script(db, kind === 'sqlite' ? respelt : ddl)
  return db
}
