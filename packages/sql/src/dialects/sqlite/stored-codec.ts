import type { Value } from 'jsonapi-kit'
import type { Codec } from '../../contract/codec.js'
import type { Statement } from '../../contract/statement.js'
import { toBuffer } from '../bytes.js'
import { beyondInt64, unusable } from '../refusals.js'

/** A value in one of SQLite's storage classes: text, real, integer or blob. */
export type Stored = string | number | bigint | Buffer

/** A statement takes 32,766 parameters, and a page repeats its filter up to four times. Past this, lists go as JSON. */
const INLINE_PARAMETERS = 4000

export function bindStored(statement: Statement, value: Stored): string {
  if (typeof value !== 'number') return statement.bind(value)
  if (!Number.isFinite(value)) return value < 0 ? '-9e999' : '9e999'
  // libsql binds every number as a real.
  return statement.bind(Number.isSafeInteger(value) ? BigInt(value) : value)
}

export function oneOf(statement: Statement, sql: string, values: readonly Stored[]): string {
  if (values.length < 2) return values.length ? `${sql} = ${bindStored(statement, values[0] as Stored)}` : 'false'
  if (statement.size + values.length <= INLINE_PARAMETERS)
    return `${sql} in (${values.map((value) => bindStored(statement, value)).join(', ')})`
  // JSON has no blobs, and SQLite may read a real's digits inexactly.
  const isListed = (value: Stored) =>
    typeof value === 'string' || typeof value === 'bigint' || Number.isSafeInteger(value)
  const items = values.filter(isListed).map((value) => (typeof value === 'string' ? JSON.stringify(value) : `${value}`))
  const listed = `${sql} in (select value from json_each(${statement.bind(`[${items.join(',')}]`)}))`
  const literal = (value: Stored) =>
    value instanceof Buffer ? `x'${value.toString('hex')}'` : bindStored(statement, value)
  const others = values.filter((value) => !isListed(value)).map(literal)
  return others.length ? `(${listed} or ${sql} in (${others.join(', ')}))` : listed
}

/** Drivers round an integer that a number cannot hold, or refuse it, so such a one is selected as text. */
export const selectSafely = (sql: string): string =>
  `iif(typeof(${sql}) = 'integer' and ${sql} not between -9007199254740991 and 9007199254740991, cast(${sql} as text), ${sql})`

// A native text is a letter for the storage class, and then the value. A real is selected as it is, since its text would
// have too few digits. A text with U+0000 is selected in hex, since drivers cut it there.
const exact = (sql: string) =>
  `case typeof(${sql}) when 'integer' then 'i' || ${sql} when 'text' then iif(instr(${sql}, char(0)), 'h' || hex(${sql}), 't' || ${sql}) when 'blob' then 'b' || hex(${sql}) else ${sql} end`

export const nativeOf = (raw: unknown): string => (typeof raw === 'string' ? raw : `r${raw}`)

export function storedOf(native: string): Stored | undefined {
  const text = native.slice(1)
  switch (native[0]) {
    case 'i':
      return beyondInt64(text) ? undefined : BigInt(text)
    case 'r':
      return Number.isNaN(Number(text)) ? undefined : Number(text)
    case 'b':
      return Buffer.from(text, 'hex')
    case 'h':
      return Buffer.from(text, 'hex').toString()
    default:
      return native[0] === 't' ? text : undefined
  }
}

const isSame = (a: Stored | undefined, b: Stored): boolean =>
  a instanceof Buffer || b instanceof Buffer
    ? a instanceof Buffer && b instanceof Buffer && a.equals(b)
    : typeof a === 'string' || typeof b === 'string'
      ? a === b
      : a !== undefined && a <= b && a >= b

/** What is particular to one use of a column. */
export interface StorageRules extends Partial<Codec> {
  /** Reads what a driver gave, with a blob as a `Buffer`. */
  readonly from: (stored: Stored) => unknown
  /** The stored values that are read as this one. The first is the one that is written. */
  readonly spellings: (value: Value) => readonly Stored[]
}

/** A codec that compares stored values as SQLite does. */
export function storedCodec(rules: StorageRules): Codec {
  const { from, spellings, order = (sql: string) => sql } = rules
  const usable = (value: Value) => (typeof value === 'string' && unusable(value) ? [] : spellings(value))
  const operand = (statement: Statement, value: Value) => {
    const [first] = usable(value)
    return first === undefined ? undefined : bindStored(statement, first)
  }
  return {
    type: 'any',
    strict: true,
    adopt: (sql) => sql,
    select: selectSafely,
    read: (raw) => from(typeof raw === 'object' ? (toBuffer(raw) as Buffer) : (raw as Stored)),
    refusal: unusable,
    write: (statement, value) => operand(statement, value) as string,
    among: (statement, sql, values) => oneOf(statement, sql, values.flatMap(usable)),
    compare(statement, sql, comparison, value) {
      const bound = operand(statement, value)
      return bound && `${order(sql)} ${comparison} ${order(bound)}`
    },
    text: (sql) => sql,
    exact,
    place(raw) {
      const native = nativeOf(raw)
      const stored = storedOf(native) as Stored
      const value = from(stored) as Value
      return { native, value: !unusable(value) && isSame(spellings(value)[0], stored) ? value : undefined }
    },
    atValue: operand,
    atNative(statement, native) {
      const stored = storedOf(native)
      return stored === undefined ? undefined : bindStored(statement, stored)
    },
    ...rules,
  }
}
