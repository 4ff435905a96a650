import type { Schema, Store, TypeName } from 'jsonapi-kit'
import { mistake } from 'jsonapi-kit/internal'
import { type Expression, type Kysely, type SqlBool, sql } from 'kysely'
import { kyselyBuilder, kyselyExpression } from './connection/kysely.js'
import { type Database, kyselyConnection } from './connection/kysely-connection.js'
import type { Dialect } from './contract/dialect.js'
import type { Mapping, OperatorSql } from './contract/kysely-mapping.js'
import type { AnyMapping, CommonStoreOptions } from './contract/mapping.js'
import { mysql } from './dialects/mysql/dialect.js'
import { postgres } from './dialects/postgres/dialect.js'
import { sqlite } from './dialects/sqlite/dialect.js'
import type { Expressions, ExpressionsQuery } from './read/expressions.js'
import { type Engine, engineStore } from './store.js'

/** A store on SQLite, PostgreSQL or MySQL. */
export interface SqlStore<S extends Schema = Schema, DB = unknown> extends Store<S> {
  /** The Kysely instance. On the store that `transaction` gives, it is that transaction. */
  readonly db: Kysely<DB>
  /**
   * Compares the mapping with the tables. It throws for what cannot be read, and warns of what cannot be written. The
   * first use of the store does this too; call it at start-up to fail early, or after a migration of a running server.
   */
  check(): Promise<void>
  /**
   * Turns a filter and a sort into SQL for a query of your own on the type's table. A handler's `query.filter` holds the
   * policy's row rule too. Give `alias` if the table has one in your query.
   *
   * @example
   * ```ts
   * const { where, orderBy } = await store.expressions('articles', query)
   * const rows = await store.db.selectFrom('articles').selectAll().where(where).orderBy(orderBy).execute()
   * ```
   */
  expressions(
    type: TypeName<S>,
    query: ExpressionsQuery,
    alias?: string,
  ): Promise<Expressions<Expression<SqlBool>, Expression<unknown>>>
}

/** The last argument of {@link sqlStore}. */
export interface SqlStoreOptions extends CommonStoreOptions {
  /** By default it is told from the SQL that the Kysely instance writes. */
  readonly dialect?: 'sqlite' | 'postgres' | 'mysql'
  /** The SQL of the schema's custom operators. A request that uses one which has none is 400. */
  readonly operators?: { readonly [name: string]: OperatorSql }
  /**
   * Who decides what a delete does to the rows that point to its record. With `database` the foreign keys do, as for SQL's
   * `delete`. The default, `schema`, clears optional links and join rows, and refuses where a to-one is required.
   */
  readonly deletes?: 'schema' | 'database'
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
  const { dialect: name, ...rest } = options
  const dialect = dialectOf(db, name)
  return engineStore({
    name: 'sqlStore',
    schema,
    dialect,
    connection: kyselyConnection(db, dialect),
    builder: kyselyBuilder(db, dialect),
    toExpression: kyselyExpression,
    mapping: mapping as AnyMapping,
    options: rest as Engine<Database>['options'],
  })
}

function dialectOf(db: Database, name: string | undefined): Dialect {
  const sample = sql`${sql.id('a')} ${0}`.compile(db).sql
  if (name ? name === 'postgres' : sample.includes('"a" $1')) return postgres
  if (name ? name === 'sqlite' : sample.includes('"a" ?')) return sqlite
  if (name ? name === 'mysql' : sample.includes('`a` ?')) return mysql
  return mistake(
    'sqlStore',
    "the database must be SQLite, PostgreSQL or MySQL. If it is, give `dialect`: 'sqlite', 'postgres' or 'mysql'.",
  )
}
