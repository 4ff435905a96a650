import type { DatabaseConnection } from 'kysely'
import type { Dialect } from '../contract/dialect.js'
import type { RawRow } from '../contract/statement.js'

/** What is known of the driver under a Kysely instance. */
export interface Driver {
  single: boolean
  libsqlClient?: boolean
  /** The end of the last transaction that had to queue here. */
  turn: Promise<unknown>
}

/** The connections of `@libsql/kysely-libsql` begin their own transactions, which hold the write lock from the start. */
export const isLibsqlClient = (connection: DatabaseConnection): boolean =>
  'beginTransaction' in connection && 'client' in connection

/** Notes what is particular to a driver, and says what it cannot do. */
export async function surveyDriver(
  driver: Driver,
  dialect: Dialect,
  connection: DatabaseConnection,
  run: (text: string) => Promise<RawRow[]>,
): Promise<string[]> {
  if (dialect.name === 'postgres') {
    // PGlite is PostgreSQL compiled to WebAssembly.
    const [row] = await run('select version() as version')
    driver.single = /wasm|emscripten/i.test(`${row?.version}`)
  }
  if (!dialect.embedded || !isLibsqlClient(connection)) return []
  if ((connection as { client?: { protocol?: string } }).client?.protocol !== 'file') return []
  const [main] = await run('pragma database_list')
  if (main?.file) return []
  return [
    '@libsql/kysely-libsql opens a new connection after each transaction, so a database in memory is lost at the first write. Give it a file, or use the libsql package with resilientSqlite.',
  ]
}
