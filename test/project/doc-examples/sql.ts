import type { SqlStore } from 'jsonapi-kit/sql'
import type { default as Sqlite } from 'libsql'
import type { schema } from './common.js'

export * from 'jsonapi-kit/sql'
export { Kysely, SqliteDialect } from 'kysely'
export { default as Database } from 'libsql'
export { default as pg } from 'pg'
export * from './common.js'

export type Tables = { articles: { id: number; title: string } }
export declare const store: SqlStore<typeof schema, Tables>
export declare const database: Sqlite.Database
export declare const connectionString: string
