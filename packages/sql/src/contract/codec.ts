import type { Format, Kind, Value } from 'jsonapi-kit'
import type { ColumnInfo } from './catalog.js'
import type { Statement } from './statement.js'

/**
 * How a column that has no date type holds a date, always in UTC: `2024-01-31T12:00:00.000Z`, `2024-01-31 12:00:00` as
 * SQLite's own functions write it, or a number since 1970.
 */
export type DateFormat = 'iso' | 'datetime' | 'seconds' | 'milliseconds'

export type Comparison = '<' | '<=' | '>' | '>='

/** What the schema wants of a column. */
export interface Use {
  readonly kind: Kind
  readonly format?: Format | undefined
  readonly dateFormat?: DateFormat | undefined
  /** A date as the application's ORM writes it where the column has no date type: a text, or milliseconds. */
  readonly dateSample?: string | number | undefined
  /** It holds an id or a part of one, or points to one. */
  readonly key?: boolean | undefined
  /** Its texts are UUIDs. */
  readonly uuid?: boolean | undefined
  /** The column that it points to, as a foreign key. */
  readonly target?: ColumnInfo | undefined
  /** The application takes binary data as a `Buffer`. */
  readonly buffers?: boolean | undefined
  /** Whether the attribute's validator takes a value, for a choice between two spellings. */
  readonly accepts?: ((value: unknown) => boolean) | undefined
}

/** Where a stored value stands in its column's order. */
export interface Place {
  /** The database's own spelling, which loses nothing. */
  readonly native: string
  /** The same as a cursor's plain value, if one can say it exactly. */
  readonly value: Value | undefined
}

/**
 * Converts between the values of one field and those of its column, and compares them as the database does. Each `sql` is
 * the column. No function gets `null`, and no result depends on the settings of the driver or of the server.
 */
export interface Codec {
  /** Columns with the same `type` can be compared with each other as they are. */
  readonly type: string
  /** Values that the database holds equal are read as the same value. */
  readonly strict: boolean
  /** Its `type` includes its collation, so columns of that type also hold the same values equal. */
  readonly collated?: boolean | undefined
  /** Its values pass through functions of the application's, which may throw or lose something. */
  readonly converts?: boolean | undefined
  /** Tests that a key is not empty, where `<> ''` would not do. */
  readonly filled?: ((sql: string) => string) | undefined
  /** Makes a value of another column comparable with this one, by this one's rules. */
  adopt(sql: string): string
  /** Gives an expression a known type, where the database needs that. */
  readonly cast?: ((sql: string) => string) | undefined

  select(sql: string): string
  read(raw: unknown): unknown

  /** Says why the column cannot hold a value exactly, if it cannot. */
  refusal(value: Value): string | undefined
  /** Binds a value that the column can hold. `stored` is what `select` gave for the value that it replaces. */
  write(statement: Statement, value: Value, stored?: unknown): string

  /** Tests for any of some values, as they are read. One that the column cannot hold matches nothing. */
  among(statement: Statement, sql: string, values: readonly Value[]): string
  /** Compares with a value, which the column need not be able to hold. Gives `undefined` if the two have no order. */
  compare(statement: Statement, sql: string, comparison: Comparison, value: Value): string | undefined
  /** What text operators look at. */
  text(sql: string): string
  /** The labels that an array stores for some elements, where an ORM has other names for them. */
  readonly labelsOf?: ((elements: readonly Value[]) => Value[]) | undefined
  /** What the application's own operators get, if it is not the column itself. */
  readonly forOperators?: ((sql: string) => string) | undefined

  /** What is sorted, if it is not the column itself. It is `null` for a value that has no place in the order. */
  readonly order?: ((sql: string) => string) | undefined
  /** `atValue` and `atNative` give places in that order, and not values of the column. */
  readonly placed?: boolean | undefined
  /** Something with the same order, for where a copy in a temporary table could be changed. */
  readonly carried?: ((sql: string) => string) | undefined
  /** Selects what `place` reads. */
  exact(sql: string): string
  place(raw: unknown): Place
  /** Binds a cursor's plain value, whose `text` may be more precise. Gives `undefined` if no row could have given it. */
  atValue(statement: Statement, value: Value, text: string): string | undefined
  /** The same for a cursor's native text. */
  atNative(statement: Statement, native: string): string | undefined
  /** What that is compared with, where the column or its `order` cannot be. */
  readonly comparedAt?: ((sql: string, native: string) => string | undefined) | undefined

  /** What the application should know about this pairing of a field and a column. */
  readonly warning?: string | undefined
}
