import type { Filter } from 'jsonapi-kit'
import type { ColumnInfo, TableInfo, TableName } from './catalog.js'
import type { Codec, Use } from './codec.js'
import type { JsonAt } from './json-value.js'
import type { Query, Run, Statement } from './statement.js'
import type { Grouped, Sum, Summed } from './sums.js'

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
  /** The statement gave up waiting for a lock. */
  readonly locked?: boolean
  /** The server has rolled back the whole transaction, and would commit each further statement on its own. */
  readonly rolledBack?: boolean
  /** With no `table`, its names are those of the table that was written. Other tables may have the same. */
  readonly inWritten?: boolean
  /** The driver stopped waiting, and the statement may still be running. */
  readonly abandoned?: boolean
}

/** A column that a mapping uses. */
export interface UsedColumn {
  readonly table: TableInfo
  readonly column: ColumnInfo
  readonly use: Use
}

/** The ids of a row's members, for the application's own operator. */
export interface Members {
  /** The key's columns, each with the name that the operator knows it by. */
  readonly columns: readonly { readonly sql: string; readonly name: string; readonly info: ColumnInfo | undefined }[]
  /** The `from` and `where` clauses, which refer to the row. */
  readonly rows: string
  readonly distinct: boolean
  /** The `select` of all that, in parentheses. */
  readonly subquery: string
}

/** The keys of the rows that meet a filter, as the subquery of an `in`. */
export interface KeySet {
  /** The select list, and the `from` and `where` clauses. */
  readonly list: string
  readonly rows: string
  readonly codecs: readonly Codec[]
  /** A key may come more than once. */
  readonly repeats: boolean
  /** The planner may make a join of it. Otherwise each row is tested against it. */
  readonly asJoin: boolean
  /** It may take more memory than the database's settings allow, to be worked out only once. */
  readonly unbounded: boolean
}

export const distinctKeys = ({ list, rows, repeats }: KeySet): string =>
  `select ${repeats ? 'distinct ' : ''}${list} ${rows}`

/** What lets a write check its own conditions, so that it takes one statement. */
export interface DirectWrites {
  /**
   * Whether `among`, or `is null`, holds just when a read of the column gives that value. The server also takes each
   * value that the codec does not refuse, and setting the column to itself cannot fail.
   */
  comparesAsRead(use: Use, info: ColumnInfo, isNull: boolean): boolean
  /**
   * Wraps the condition of a write that has no transaction, so that it gives way and does not wait for a lock. Otherwise
   * it could commit long after a timeout or a broken connection has made its request a failure. It also gives way to a
   * trigger that is newer than the catalog, whose work could not be undone. `table` is the table's name as SQL.
   */
  readonly alone: (statement: Statement, table: string, condition: string) => string
  /** What ends such a write. */
  readonly aloneEnding: string
  /** What follows the table in an insert of several rows, in their order. A cell may be `default`. */
  rows(statement: Statement, columns: readonly string[], rows: readonly (readonly string[])[]): string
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
  codec(use: Use, info: ColumnInfo | undefined, table: TableInfo): Codec | undefined

  // Statements

  quote(name: string): string
  placeholder(position: number): string
  /** Turns a value of the application's own SQL into one that the driver can bind. */
  parameter(value: unknown): unknown
  /** Binds such a value, where one placeholder will not do. */
  readonly bind?: (statement: Statement, value: unknown) => string
  matches(statement: Statement, operator: TextOperator, sql: string, text: string): string
  readonly jsonAt: JsonAt
  /** Adds up the values of a column, of which `sql` gives each. */
  sum(sql: string, column: Summed): Sum
  /** Gives the value for one key, where a plain subquery would group the rows again each time. */
  lookUp?(grouped: Grouped): string | undefined
  /** One term of `order by`, in which `null` is the largest value. */
  orderBy(sql: string, descending: boolean, nullable: boolean): string
  /**
   * The length of a text or of JSON, or `undefined` if its type has no long values. For a text it is no more than the
   * bytes that it is served as. An expression has no `info`.
   */
  size(sql: string, use: Use, info: ColumnInfo | undefined): string | undefined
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

  /** A `select` that an update or a delete may hold though it reads their own table. */
  readonly apart?: (columns: string, rows: string) => string
  /** Gives `write` the SQL of some members, where their plain subquery would not do. */
  readonly withMembers?: (members: Members, write: (members: string) => string) => string
  readonly directWrites?: DirectWrites
  /** The count of an update may leave out the rows that had its values already, and nothing else can skip a row. */
  readonly countsOnlyChanged?: boolean
  /** Throws if the insert or update that has just run stored other values than it was given. */
  readonly verify?: (run: Run, table: TableInfo) => Promise<void>

  /** It runs a subquery where it stands, and no planner makes a join of it. */
  readonly runsAsWritten?: boolean
  /** What ends the subquery of an `exists`. */
  readonly existsEnding?: string
  /** The form of a set that is worked out once. The default is {@link distinctKeys}. */
  keySet?(set: KeySet): string
  /** A count for `limit` that the planner cannot see, so that it does not bet on finding those rows early. */
  hiddenCount?(count: string): string

  // Transactions

  /** There is one connection and one writer, so the store does the waiting. */
  readonly embedded: boolean
  /** The level that a connection must begin each transaction at, if the server's default will not do. */
  readonly isolation?: 'read committed'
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

/** Binds a value of the application's own SQL. */
export const bindOwn = ({ bind, parameter }: Dialect, statement: Statement, value: unknown): string =>
  bind ? bind(statement, value) : statement.bind(parameter(value))

export const tableName = ({ quote }: Pick<Dialect, 'quote'>, schema: string | undefined, name: string): TableName => ({
  schema,
  name,
  sql: schema === undefined ? quote(name) : `${quote(schema)}.${quote(name)}`,
})
