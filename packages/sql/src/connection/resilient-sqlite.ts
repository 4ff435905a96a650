import { mistake } from 'jsonapi-kit/internal'
import type { SqliteDatabase, SqliteStatement } from 'kysely'

/** The part of a `libsql` or `better-sqlite3` database that {@link resilientSqlite} uses. */
export interface SqliteDriverDatabase extends SqliteDatabase {
  readonly inTransaction: boolean
  exec(sql: string): unknown
}

/** The part of a `DatabaseSync` of `node:sqlite` that {@link resilientSqlite} uses. It needs Node 22.16 or later. */
export interface NodeSqliteDatabase {
  readonly isTransaction: boolean
  exec(sql: string): unknown
  close(): void
  prepare(sql: string): {
    columns(): readonly unknown[]
    all(...parameters: never[]): unknown[]
    run(...parameters: never[]): { changes: number | bigint; lastInsertRowid: number | bigint }
    iterate(...parameters: never[]): Iterable<unknown>
  }
}

function fromNode(database: NodeSqliteDatabase): SqliteDriverDatabase {
  return {
    get inTransaction() {
      return database.isTransaction
    },
    exec: (sql) => database.exec(sql),
    close: () => database.close(),
    prepare(sql) {
      const statement = database.prepare(sql)
      return {
        reader: statement.columns().length > 0,
        all: (parameters) => statement.all(...(parameters as never[])),
        run: (parameters) => statement.run(...(parameters as never[])),
        *iterate(parameters) {
          yield* statement.iterate(...(parameters as never[]))
        },
      }
    },
  }
}

const CONTROL = /^(begin( immediate)?|commit|rollback)$/
const WRITE = /^\s*(insert|update|delete|replace)\b/i
const SCHEMA_CHANGE = /^\s*(create|alter|drop)\b/i
const KEPT_STATEMENTS = 256
const LONGEST_KEPT = 8192

/**
 * Readies a SQLite connection for a server. It reuses prepared statements, and takes the write lock in a way that may
 * fail: `libsql` never ends a prepared statement that found the database locked, and can commit nothing after that.
 *
 * @example
 * ```ts
 * const dialect = new SqliteDialect({ database: resilientSqlite(new Database('blog.sqlite')) })
 * ```
 */
export function resilientSqlite(given: SqliteDriverDatabase | NodeSqliteDatabase): SqliteDatabase {
  if (!('inTransaction' in given || 'isTransaction' in given))
    mistake('resilientSqlite', 'it takes a database of libsql, better-sqlite3, or node:sqlite from Node 22.16 on.')
  const database = 'inTransaction' in given ? given : fromNode(given)
  const kept = new Map<string, SqliteStatement>()

  function underLock<Result>(write: () => Result): Result {
    if (database.inTransaction) return write()
    database.exec('begin immediate')
    try {
      const result = write()
      database.exec('commit')
      return result
    } finally {
      if (database.inTransaction) database.exec('rollback')
    }
  }

  function prepare(sql: string): SqliteStatement {
    // A stream may be read while the same statement runs again, so it gets one of its own.
    const iterate: SqliteStatement['iterate'] = (parameters) => database.prepare(sql).iterate(parameters)
    if (CONTROL.test(sql)) {
      const run = () => {
        database.exec(sql)
        return { changes: 0, lastInsertRowid: 0 }
      }
      return { reader: false, all: () => [], run, iterate }
    }
    const statement = database.prepare(sql)
    const guard: typeof underLock = WRITE.test(sql) ? underLock : (read) => read()
    return {
      reader: statement.reader,
      all: (parameters) => guard(() => statement.all(parameters)),
      run: (parameters) => guard(() => statement.run(parameters)),
      iterate,
    }
  }

  return {
    get inTransaction() {
      return database.inTransaction
    },
    close: () => database.close(),
    prepare(sql) {
      const known = kept.get(sql)
      if (known) return known
      const statement = prepare(sql)
      // Starting afresh bounds the map, and the statements in real use are soon back.
      if (kept.size >= KEPT_STATEMENTS || SCHEMA_CHANGE.test(sql)) kept.clear()
      // A pragma may do its work while it is being prepared.
      else if (sql.length <= LONGEST_KEPT && !/^\s*pragma\b/i.test(sql)) kept.set(sql, statement)
      return statement
    },
  }
}
