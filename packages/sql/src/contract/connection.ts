import type { Query, RawRow, Statement } from './statement.js'

/** The way to a database: a pool, or one transaction. This is all that the store needs of a driver or an ORM. */
export interface Connection<Db = unknown> {
  /** What the application's own queries use to share this connection. */
  readonly db: Db
  readonly inTransaction: boolean
  /** All work shares one connection though the dialect is a server's, as with PGlite. */
  readonly single?: boolean
  /** The server's settings are known to be those that the dialect would make before a heavy read. */
  readonly readyForHeavy?: boolean | undefined
  /** This transaction has held the write lock of an embedded database from its start. */
  readonly claimed?: boolean | undefined
  /** Runs a statement that gives rows. If it can, it stops the statement when `signal` fires. */
  query(query: Query, signal?: AbortSignal): Promise<RawRow[]>
  /** Runs a statement that gives none, and says how many rows it changed. */
  execute(query: Query): Promise<number>
  /** Commits unless `work` throws. It is never called inside a transaction. */
  transaction<Result>(work: (connection: Connection<Db>) => Promise<Result>): Promise<Result>
  /** On a server, throws an error that the application swallowed, if that keeps this transaction from committing. */
  beforeCommit?(): Promise<void>
  /** Whether the server is known to have answered each statement of this transaction, the application's own too. */
  isIdle?(): boolean
  /** Gives the driver's error inside one of the ORM's. */
  unwrap?(error: Error): Error
  /** Says at start-up what this driver cannot do. */
  warnings?(): Promise<readonly string[]>
}

/** How the application writes names and pieces of SQL in a mapping. `Sql` is its query builder's type for such a piece. */
export interface Builder<Sql = unknown> {
  table(where: string, given: string): { readonly schema: string | undefined; readonly name: string }
  column(where: string, given: string): string
  raw(sql: string): Sql
  /** Writes one of the application's expressions into a statement, in parentheses. */
  embed(statement: Statement, expression: Sql): string
}
