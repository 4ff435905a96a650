import type { Filter } from 'jsonapi-kit'
import type { ColumnInfo, TableInfo, TableName } from './catalog.js'
import type { Codec, Use } from './codec.js'
import type { Query, Run, Statement } from './statement.js'

export type TextOperator = Exclude<Extract<Filter, { value: string }>['op'], 'named'>

/** What a lock keeps from a row: deletion, changes, or new references too. */
export type Lock = 'keep' | 'change' | 'links'

/** What a driver's error means. */
export interface Fault {
  readonly kind:
    | 'unique'
    | 'foreignKey'
    | 'notNull'
    | 'check'
    /** A trigger or another constraint said no. */
    | 'conflict'
    | 'value'
    /** A value was given for a column that only the database writes. */
    | 'generated'
    /** A privilege or a row policy is missing. */
    | 'denied'
    /** The table, the view or the file cannot be written at all. */
    | 'readOnly'
    | 'complex'
    | 'busy'
    | 'down'
  readonly table?: string | undefined
  readonly columns?: readonly string[] | undefined
  readonly constraint?: string | undefined
  /** It came from a socket and not from the server, so it need not be about the database. */
  readonly network?: boolean
  /** The database failed this transaction in favour of another, so a second try may well succeed. */
  readonly outrun?: boolean
  /** The driver stopped waiting, and the statement may still be running. */
  readonly abandoned?: boolean
}

/** A column that a mapping uses. */
export interface UsedColumn {
  readonly table: TableInfo
  readonly column: ColumnInfo
  readonly use: Use
}

/** All that differs between databases. */
export interface Dialect {
  readonly name: string

  // The catalog

  /** The tables and views of a schema, or of the default one. */
  list(run: Run, schema?: string): Promise<TableName[]>
  /** Describes each table, or gives `undefined` in its place. The number of tables does not change that of statements. */
  describe(run: Run, tables: readonly TableName[]): Promise<(TableInfo | undefined)[]>
  /** Looks at rows, where the declared types do not say what they hold, and gives the columns with what it found. */
  survey?(run: Run, used: readonly UsedColumn[]): Promise<ReadonlyMap<ColumnInfo, ColumnInfo>>
  sameName(first: string, second: string): boolean
  /** Gives `undefined` if the column cannot serve this use. An expression has no `info`. */
  codec(use: Use, info: ColumnInfo | undefined): Codec | undefined

  // Statements

  quote(name: string): string
  placeholder(position: number): string
  /** Turns a value of the application's own SQL into one that the driver can bind. */
  parameter(value: unknown): unknown
  matches(statement: Statement, operator: TextOperator, sql: string, text: string): string
  /** One term of `order by`, in which `null` is the largest value. */
  orderBy(sql: string, descending: boolean, nullable: boolean): string
  /** What ends a `select` that locks its rows. */
  readonly locks: { readonly [Name in Lock]: string }
  /** An `insert`, where each of `rows` has the SQL of one value for each column. There may be no columns. */
  insert(table: TableInfo, sql: string, columns: readonly string[], rows: readonly (readonly string[])[]): string
  /** An `update` up to its `set`. */
  update(table: TableInfo, sql: string): string
  /** The number that a column gave to the last row of this connection, for an insert that gives no row back. */
  lastNumber(statement: Statement, column: ColumnInfo): string | undefined

  /**
   * A `select` of one text, called `digest`, that changes whenever these values of some rows do, or their order. `rows` is
   * the `from` and `where` clauses. Without it, the store reads the rows.
   */
  readonly digest?: (values: readonly string[], rows: string, order: string) => string

  // Transactions

  /** There is one connection and one writer, so the store does the waiting. */
  readonly embedded: boolean
  /** Makes a transaction that has just begun one that may write. */
  claim?(execute: (sql: string) => Promise<unknown>): Promise<void>
  /** Readies a transaction for a statement with many conditions. */
  readonly beforeHeavyRead?: string

  fault(error: Error): Fault | undefined
}

/** The text of a statement, with the driver's placeholders. */
export function textOf(dialect: Dialect, { pieces }: Query): string {
  let text = pieces[0] as string
  for (let i = 1; i < pieces.length; i++) text += dialect.placeholder(i) + pieces[i]
  return text
}

export const tableName = ({ quote }: Pick<Dialect, 'quote'>, schema: string | undefined, name: string): TableName => ({
  schema,
  name,
  sql: schema === undefined ? quote(name) : `${quote(schema)}.${quote(name)}`,
})
