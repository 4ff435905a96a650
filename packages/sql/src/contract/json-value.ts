import type { ColumnInfo } from './catalog.js'
import type { Comparison } from './codec.js'
import type { Statement } from './statement.js'

export type JsonScalar = string | number | boolean

/** The conditions on what a column holds at one path. A value of another type meets none, and fails no statement. */
export interface JsonValue {
  /** It is there, and is not `null`. */
  readonly exists: string
  /** What text operators look at: the value if it is a string, and otherwise `null`. */
  readonly text: string
  among(values: readonly JsonScalar[]): string
  /** Strings are ordered by their code points. */
  compare(comparison: Comparison, value: string | number): string
  /** It is an array, and one of its own elements is among these. */
  holds(values: readonly JsonScalar[]): string
}

/** Gives `undefined` if the database cannot look inside this column. An expression has no `info`. */
export type JsonAt = (
  statement: Statement,
  sql: string,
  info: ColumnInfo | undefined,
  path: readonly string[],
) => JsonValue | undefined

/** A path as SQLite and MySQL spell it. No key has a character that would need an escape. */
export const jsonPath = (path: readonly string[]): string => `$${path.map((key) => `."${key}"`).join('')}`

/** The values of each type. */
export const byType = (values: readonly JsonScalar[]) => ({
  texts: values.filter((value) => typeof value === 'string'),
  numbers: values.filter((value) => typeof value === 'number'),
  booleans: values.filter((value) => typeof value === 'boolean'),
})
