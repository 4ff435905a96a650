import type { ColumnInfo, Dialect, Run, TableInfo } from 'jsonapi-kit/internal/sql'
import type { Dialect as KyselyDialect } from 'kysely'
import type { ConnectionCode } from '../code/store.js'
import type { Omission, ValueType } from '../model/source.js'

/** What can be loaded only once Kysely is known to be installed. */
export type Toolkit = typeof import('kysely') & typeof import('jsonapi-kit/sql')

/** Says what a column holds. */
export type Typing = (column: ColumnInfo, table: TableInfo) => ValueType

/** All that the commands must know about one kind of database. */
export interface Database {
  /** Whether a URL or a path is for this kind. */
  accepts(location: string): boolean
  readonly dialect: Dialect
  /** The case of a table's name may count, though that of a column's does not. */
  readonly exactTables?: boolean
  /** The driver's package, and that of its types if they are apart. */
  packages(): { readonly driver: string; readonly types?: string }
  /** Names the database in messages, with no password. It throws if the location cannot be right. */
  label(location: string): string
  /** It changes nothing that outlasts the connection. */
  connect(location: string, access: { readonly write: boolean }, toolkit: Toolkit): KyselyDialect
  /** The same connection, for `store.ts`. */
  code(location: string): ConnectionCode
  /** Learns what the columns of some tables hold, with a fixed number of statements. */
  typing(run: Run, tables: readonly TableInfo[]): Promise<Typing>
  /** Whether a trigger must be what fills in a column. */
  filledByTrigger?(column: ColumnInfo, table: TableInfo): boolean
  /** What a user may miss, and the dialect does not list for the default schema. */
  unlisted?(run: Run): Promise<Omission[]>
}
