import { CompiledQuery, type DatabaseConnection, type Kysely } from 'kysely'
import type { Connection } from '../contract/connection.js'
import { type Dialect, textOf } from '../contract/dialect.js'
import type { Query, RawRow } from '../contract/statement.js'
import { isError } from './is-error.js'
import { type Driver, inTurn, libsqlClientOf, surveyDriver } from './kysely-drivers.js'
import { offering } from './signals.js'

/** A Kysely instance, whatever its tables are. */
export type Database = Kysely<Record<string, Record<string, unknown>>>

/** What has gone wrong on a connection in its current transaction, in the application's own queries too. */
interface Failures {
  /** The first error since the last statement that succeeded. */
  open?: unknown
  /** An error after which the transaction cannot commit. */
  fatal?: unknown
  /** The work of that transaction has not ended. */
  running?: boolean
  /** How many statements wait for their answer. */
  pending: number
}

const watched = new WeakMap<DatabaseConnection, Failures>()

/** Kysely shows a query's error only to its caller, who may swallow it. So this wraps the connection, as Kysely's log does. */
function watchFailures(connection: DatabaseConnection, dialect: Dialect): Failures {
  const known = watched.get(connection)
  if (known) return Object.assign(known, { open: undefined, fatal: undefined, running: true })
  const failures: Failures = { running: true, pending: 0 }
  watched.set(connection, failures)
  const execute = connection.executeQuery.bind(connection)
  connection.executeQuery = async <Row>(...args: Parameters<typeof execute>) => {
    failures.pending++
    try {
      const result = await execute<Row>(...args)
      failures.open = undefined
      return result
    } catch (error) {
      failures.open ??= error
      const fault = isError(error) ? dialect.fault(error) : undefined
      if (fault?.abandoned || fault?.rolledBack) failures.fatal ??= error
      // Or else each later statement of the work would commit on its own.
      if (fault?.rolledBack && failures.running) await execute(CompiledQuery.raw('begin'))
      throw error
    } finally {
      failures.pending--
    }
  }
  return failures
}

export const kyselyConnection = (db: Database, dialect: Dialect): Connection<Database> =>
  connectionOf(db, dialect, { single: false, turn: Promise.resolve() })

function connectionOf(db: Database, dialect: Dialect, driver: Driver): Connection<Database> {
  const plain = db.withoutPlugins()
  const compiled = (query: Query) => CompiledQuery.raw(textOf(dialect, query), query.values as unknown[])
  const raw = (text: string) => plain.executeQuery<RawRow>(CompiledQuery.raw(text))

  const { isolation } = dialect
  const begin: Connection<Database>['transaction'] = (work) =>
    (isolation ? db.transaction().setIsolationLevel(isolation) : db.transaction()).execute(async (inner) => {
      const connection = connectionOf(inner, dialect, driver)
      if (dialect.embedded) return work(Object.assign(connection, { claimed: !!driver.libsqlClient }))
      const failures = watchFailures(await connectionUnder(inner), dialect)
      async function beforeCommit(): Promise<void> {
        const { open, fatal } = failures
        if (fatal) throw fatal
        // PostgreSQL answers the commit of a failed transaction with a rollback, which some drivers take for success.
        if (open) await inner.executeQuery(CompiledQuery.raw('select 1')).catch(() => Promise.reject(open))
      }
      const isIdle = () => !failures.pending && !failures.fatal
      return work(Object.assign(connection, { beforeCommit, isIdle })).finally(() => {
        failures.running = false
      })
    })

  return {
    db,
    inTransaction: db.isTransaction,
    get single() {
      return driver.single
    },
    get readyForHeavy() {
      return driver.readyForHeavy
    },
    async query(query, signal) {
      if (!signal) return (await plain.executeQuery<RawRow>(compiled(query))).rows
      const result = await plain.getExecutor().provideConnection(async (connection) => {
        // It may have fired during the wait for a connection.
        signal.throwIfAborted()
        return offering(signal, () => connection.executeQuery<RawRow>(compiled(query)))
      })
      return result.rows
    },
    async execute(query) {
      const { numAffectedRows } = await plain.executeQuery(compiled(query))
      if (numAffectedRows !== undefined || !dialect.embedded) return Number(numAffectedRows ?? 0)
      // Some dialects for SQLite run every statement as a query, and so have no count.
      return Number((await raw('select changes() as count')).rows[0]?.count)
    },
    async transaction(work) {
      if (dialect.embedded) driver.libsqlClient ??= libsqlClientOf(await connectionUnder(db))
      return driver.libsqlClient ? inTurn(driver, driver.libsqlClient, () => begin(work)) : begin(work)
    },
    warnings: async () =>
      surveyDriver(driver, dialect, await connectionUnder(db), async (text) => (await raw(text)).rows),
  }
}

const connectionUnder = (db: Database) => db.getExecutor().provideConnection(async (connection) => connection)
