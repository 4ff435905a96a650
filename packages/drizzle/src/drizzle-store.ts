import type { SQL, SQLWrapper } from 'drizzle-orm'
import type { Query, Schema, Store, TypeName, Value } from 'jsonapi-kit'
import { isObject, mistake } from 'jsonapi-kit/internal'
import {
  type CommonStoreOptions,
  type Engine,
  engineStore,
  postgres,
  sqlite,
  watchingCommits,
} from 'jsonapi-kit/internal/sql'
import { drizzleBuilder } from './builder.js'
import { checkDriver, serverConnection, toSql } from './connection.js'
import { type Db, kindsOf } from './internals.js'
import type { DrizzleMapping } from './mapping.js'
import type { Checked } from './mistakes.js'
import { mysqlThroughDrizzle } from './mysql.js'
import { MappingReader } from './read-mapping.js'
import { sqliteConnection } from './sqlite-connection.js'

/** What `drizzle()` gives, on any database. `Transaction` is what its `transaction` hands out. */
export interface DrizzleDatabase<Transaction = unknown> {
  select(): unknown
  transaction(work: (transaction: Transaction) => never): unknown
}

/** A store that runs its statements through Drizzle. */
export interface DrizzleStore<S extends Schema = Schema, Db = unknown, Transaction = Db>
  extends Omit<Store<S>, 'transaction'> {
  /** The Drizzle instance. On the store that `transaction` gives, it is Drizzle's own transaction. */
  readonly db: Db
  /** Runs `work` with a store that is bound to a transaction, and commits unless it throws. */
  readonly transaction: <Result>(work: (store: DrizzleStore<S, Transaction>) => Promise<Result>) => Promise<Result>
  /**
   * Compares the tables with the database. It throws for what cannot be read, and warns of what cannot be written. The
   * first use of the store does this too; call it at start-up to fail early, or after a migration of a running server.
   */
  check(): Promise<void>
  /**
   * Turns a filter and a sort into SQL for a query of your own on the type's table. A handler's `query.filter` holds the
   * policy's row rule too. Give `alias` if the table has one in your query. A page by cursor is refused.
   */
  expressions(
    type: TypeName<S>,
    query: Partial<Pick<Query, 'filter' | 'sort' | 'page'>>,
    alias?: string,
  ): Promise<{ readonly where: SQL; readonly orderBy: SQL }>
}

/** The last argument of {@link drizzleStore}. */
export interface DrizzleStoreOptions extends CommonStoreOptions {
  /**
   * The SQL of the schema's custom operators. `operand` is the attribute, or for a to-many a subquery of its members' ids,
   * in a column called `id`. `args` come from the client: interpolate them as values, never with `sql.raw`.
   */
  readonly operators?: { readonly [name: string]: (operand: SQL, args: readonly Value[]) => SQLWrapper }
}

/**
 * Serves a schema from the application's Drizzle tables, on PostgreSQL, SQLite or MySQL.
 *
 * @example
 * ```ts
 * import * as tables from './tables.js'
 *
 * const store = drizzleStore(schema, db, tables)
 * const api = new ResourceMux(schema, { transaction: store.transaction }).handleAll(storeHandlers(store))
 * ```
 */
export function drizzleStore<S extends Schema, Db, Transaction, const M extends DrizzleMapping<NoInfer<S>>>(
  schema: S,
  db: Db & DrizzleDatabase<Transaction>,
  tables: Checked<NoInfer<S>, M>,
  options?: DrizzleStoreOptions,
): DrizzleStore<S, Db, Transaction>
export function drizzleStore(schema: Schema, given: unknown, tables: unknown, options = {}): unknown {
  // A replica may lag, and a request must see what the one before it wrote.
  const db = (given as Db | undefined)?.$primary ?? (given as Db)
  const { dialect, connection } = connect(db)
  if (!isObject(tables)) mistake('drizzleStore', 'the third argument must hold the table of each type.')
  if ('deletes' in options) mistake('drizzleStore', 'it has no option `deletes`. The foreign keys always decide.')
  const builder = drizzleBuilder(dialect, db.dialect)
  return engineStore({
    name: 'drizzleStore',
    schema,
    dialect,
    connection: { ...connection, db: given },
    builder,
    toExpression: toSql,
    mapping: new MappingReader(schema, tables, db._.fullSchema ?? {}, db.dialect.casing, builder).read(),
    options: { ...options, deletes: 'database' },
  })
}

function connect(db: Db | undefined): Pick<Engine<unknown>, 'dialect' | 'connection'> {
  const kinds = kindsOf(db?.dialect)
  if (db?.session) checkDriver(db)
  const server = kinds.includes('PgDialect')
    ? postgres
    : kinds.includes('MySqlDialect')
      ? mysqlThroughDrizzle
      : undefined
  if (db && server) return { dialect: server, connection: watchingCommits(serverConnection(db, server), server) }
  if (db && kinds.includes('SQLiteDialect')) return { dialect: sqlite, connection: sqliteConnection(db) }
  return mistake('drizzleStore', 'the second argument must be what drizzle() gives for PostgreSQL, SQLite or MySQL.')
}
