import type { Schema, Store, UntypedStore } from 'jsonapi-kit'
import { type Kysely, sql } from 'kysely'
import { readCatalog } from './catalog.js'
import { compileMapping } from './compile-mapping.js'
import type { Dialect } from './dialect.js'
import { translate } from './errors.js'
import type { AnyMapping, Mapping, OperatorSql } from './mapping.js'
import { checkKeys, mistake } from './mistakes.js'
import type { Database } from './names.js'
import { postgres } from './postgres.js'
import { load, related } from './read-members.js'
import { find, list } from './read-page.js'
import { Session } from './session.js'
import { sqlite } from './sqlite.js'
import type { Setup } from './statement.js'
import type { Table } from './tables.js'
import { create, link, remove, update } from './write-records.js'

/** A store on SQLite or PostgreSQL. */
export interface SqlStore<S extends Schema = Schema, DB = unknown> extends Store<S> {
  /** The Kysely instance. On the store that `transaction` gives, it is that transaction. */
  readonly db: Kysely<DB>
  /**
   * Compares the mapping with the tables, and throws an error that names each type and field that is not there. The
   * first use of the store does this too; call it at start-up to fail early, or after a migration of a running server.
   */
  check(): Promise<void>
}

/** The last argument of {@link sqlStore}. */
export interface SqlStoreOptions {
  /** By default it is told from the SQL that the Kysely instance writes. */
  readonly dialect?: 'sqlite' | 'postgres'
  /** The SQL of the schema's custom operators. A request that uses one which has none is 400. */
  readonly operators?: { readonly [name: string]: OperatorSql }
  /** Milliseconds to wait for SQLite's connection or lock, or for a turn in a transaction. The default is 5,000. */
  readonly lockTimeout?: number
  /** Milliseconds after which a transaction on SQLite is rolled back, since all else waits. The default is 30,000. */
  readonly transactionTimeout?: number
  /**
   * How often a transaction that loses a deadlock on PostgreSQL is run again before it is a 503. The default is 0, since
   * all of its work is repeated, also what that does outside the database.
   */
  readonly deadlockRetries?: number
}

/**
 * Serves a schema from tables that already exist. A mistake in the mapping throws, and names the type and field.
 *
 * @example
 * ```ts
 * const db = new Kysely<Tables>({ dialect: new SqliteDialect({ database: resilientSqlite(database) }) })
 * const store = sqlStore(schema, db, { articles: { table: 'posts' } })
 * await store.check()
 * ```
 */
export function sqlStore<S extends Schema, DB>(
  schema: S,
  db: Kysely<DB>,
  mapping?: Mapping<NoInfer<S>>,
  options?: SqlStoreOptions,
): SqlStore<S, DB>
export function sqlStore(schema: Schema, db: Database, mapping: object = {}, options: SqlStoreOptions = {}): unknown {
  const { operators = {}, lockTimeout = 5000, transactionTimeout = 30_000, deadlockRetries = 0 } = options
  checkKeys('sqlStore', options, 'an option', [
    'dialect',
    'operators',
    'lockTimeout',
    'transactionTimeout',
    'deadlockRetries',
  ])
  checkKeys('sqlStore', operators, 'an operator of the schema', [...schema.operators.keys()])
  for (const [name, value] of Object.entries({ lockTimeout, transactionTimeout })) {
    const valid = value === Infinity || (value > 0 && value < 2 ** 31)
    if (!valid) mistake('sqlStore', `${name} must be a positive number of milliseconds, or Infinity. It is: ${value}.`)
  }
  if (!Number.isInteger(deadlockRetries) || deadlockRetries < 0)
    mistake('sqlStore', `deadlockRetries must be an integer of at least 0. It is: ${deadlockRetries}.`)
  const dialect = dialectOf(db, options.dialect)
  const tables = compileMapping(schema, db, mapping as AnyMapping)
  const setup: Setup = { schema, db, dialect, tables, operators, lockTimeout, transactionTimeout, deadlockRetries }
  let checked = false

  // Callers that arrive together each read the catalog: one that waited for another could wait for its own connection.
  async function check({ run }: Session): Promise<void> {
    await readCatalog(tables, dialect, run).catch((error) => Promise.reject(translate(setup, error, 'read')))
    checked = true
  }

  function bind(session: Session): UntypedStore & Pick<SqlStore, 'check'> & { db: Database } {
    async function reading<Result>(type: string, read: (table: Table) => Promise<Result>): Promise<Result> {
      if (!checked) await check(session)
      try {
        return await read(tables.table(type))
      } catch (error) {
        throw translate(setup, error, 'read')
      }
    }
    async function writing<Result>(type: string, write: (inner: Session, table: Table) => Promise<Result>) {
      if (!checked) await check(session)
      return session.transaction((inner) => write(inner, tables.table(type)))
    }
    return {
      schema,
      db: session.db,
      get root() {
        return root
      },
      check: () => check(session),
      find: (type, ids, query) => reading(type, (table) => find(session, table, ids, query)),
      list: (type, query) => reading(type, (table) => list(session, table, query)),
      related: (type, id, name, query) =>
        reading(type, (table) => related(session, tables.link(table, name), id, query)),
      load: (type, parents, name, query) =>
        reading(type, (table) => load(session, tables.link(table, name), parents, query)),
      create: (type, input) => writing(type, (inner, table) => create(inner, table, input)),
      update: (type, id, input) => writing(type, (inner, table) => update(inner, table, id, input)),
      delete: (type, id) => writing(type, (inner, table) => remove(inner, table, id)),
      link: (type, id, ...change) => writing(type, (inner, table) => link(inner, table, id, ...change)),
      transaction: (work) => session.transaction((inner) => work(bind(inner))),
    }
  }

  const root: UntypedStore = bind(new Session(setup, db))
  return root
}

function dialectOf(db: Database, name: string | undefined): Dialect {
  const sample = sql`${sql.id('a')} ${0}`.compile(db).sql
  if (name ? name === 'postgres' : sample.includes('"a" $1')) return postgres
  if (name ? name === 'sqlite' : sample.includes('"a" ?')) return sqlite
  return mistake(
    'sqlStore',
    "the database must be SQLite or PostgreSQL. If it is, give `dialect`: 'sqlite' or 'postgres'.",
  )
}
