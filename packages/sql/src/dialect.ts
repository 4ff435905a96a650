import type { Filter } from 'jsonapi-kit'
import type { Codec } from './codecs.js'
import type { TableName } from './names.js'
import type { Statement } from './statement.js'
import type { Column } from './tables.js'

export type RawRow = Readonly<Record<string, unknown>>

/** Runs one statement. */
export type Run = (sql: string, parameters?: readonly unknown[]) => Promise<RawRow[]>

export type TextOperator = Exclude<Extract<Filter, { value: string }>['op'], 'named'>

/** A column in the database's catalog. */
export interface ColumnInfo {
  /** The index of its table among those that were asked for. */
  readonly table: number
  readonly name: string
  readonly type: string
  readonly nullable: boolean
  readonly hasDefault: boolean
  /** PostgreSQL's encoding of a length or a precision, or -1. */
  readonly modifier?: number
  /** The values of an enum type. */
  readonly labels?: readonly string[] | undefined
}

/** What a driver's error means. */
export interface Fault {
  readonly kind: 'unique' | 'foreignKey' | 'notNull' | 'check' | 'conflict' | 'value' | 'complex' | 'busy' | 'down'
  readonly table?: string | undefined
  readonly columns?: readonly string[] | undefined
  /** It came from a socket and not from the server, so it need not be about the database. */
  readonly network?: boolean
  /** The database failed this transaction in favour of another, so a second try may well succeed. */
  readonly outrun?: boolean
}

/** All that differs between databases. */
export interface Dialect {
  /** There is one connection and one writer, so the store does the waiting. */
  readonly embedded: boolean
  /** What ends a `select` that locks its rows: against deletion, against changes, or against new references too. */
  readonly locks: { readonly keep: string; readonly change: string; readonly links: string }
  placeholder(position: number): string
  /** Turns a value into one that the driver can bind. */
  parameter(value: unknown): unknown
  /** Tests for any of several parameters, however many they are. */
  oneOf(statement: Statement, sql: string, values: readonly unknown[]): string
  matches(statement: Statement, operator: TextOperator, sql: string, text: string): string
  describe(run: Run, tables: readonly TableName[]): Promise<ColumnInfo[]>
  sameName(first: string, second: string): boolean
  /** Gives `undefined` if the column cannot hold the field. An expression has no `info`. */
  codec(column: Column, info: ColumnInfo | undefined): Codec | undefined
  /** Makes a transaction that has just begun one that may write. */
  claim?(run: Run): Promise<void>
  fault(error: Error): Fault | undefined
}
