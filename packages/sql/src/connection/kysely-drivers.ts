import type { DatabaseConnection } from 'kysely'
import type { Dialect } from '../contract/dialect.js'
import type { RawRow } from '../contract/statement.js'

/** What is known of the driver under a Kysely instance. */
export interface Driver {
  single: boolean
  readyForHeavy?: boolean
  libsqlClient?: LibsqlClient | false
  /** The end of the last transaction that had to queue here. */
  turn: Promise<unknown>
}

interface LibsqlClient {
  readonly protocol?: string
  executeMultiple(sql: string): Promise<void>
}

/** The connections of `@libsql/kysely-libsql` begin their own transactions, which hold the write lock from the start. */
export const libsqlClientOf = (connection: DatabaseConnection): LibsqlClient | false =>
  'beginTransaction' in connection && 'client' in connection && (connection.client as LibsqlClient)

/**
 * The libsql client opens a connection for each transaction, and one whose `begin` finds the file locked cannot commit
 * later. So transactions take turns, and first look for another process's lock in a way that does no such harm.
 */
export function inTurn<Result>(driver: Driver, client: LibsqlClient, transact: () => Promise<Result>): Promise<Result> {
  const result = driver.turn.then(async () => {
    if (client.protocol === 'file') await client.executeMultiple('begin immediate; rollback')
    return transact()
  })
  driver.turn = result.catch(() => {})
  return result
}

/** Notes what is particular to a driver, and says what it cannot do. */
export async function surveyDriver(
  driver: Driver,
  dialect: Dialect,
  connection: DatabaseConnection,
  run: (text: string) => Promise<RawRow[]>,
): Promise<string[]> {
  if (dialect.name === 'postgres') {
    const [row] = await run(`select version() as version, current_setting('jit', true) as jit,
      current_setting('max_parallel_workers_per_gather', true) as workers`)
    // PGlite is PostgreSQL compiled to WebAssembly.
    driver.single = /wasm|emscripten/i.test(`${row?.version}`)
    driver.readyForHeavy = driver.single || (row?.jit === 'off' && row.workers === '0')
  }
  const { protocol } = libsqlClientOf(connection) || {}
  if (protocol !== 'file') return []
  const [main] = await run('pragma database_list')
  if (main?.file) return []
  return [
    '@libsql/kysely-libsql opens a new connection after each transaction, so a database in memory is lost at the first write. Give it a file, or use the libsql package with resilientSqlite.',
  ]
}
