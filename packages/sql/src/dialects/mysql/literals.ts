import type { Statement } from '../../contract/statement.js'
import { toBuffer } from '../bytes.js'

// mysql2 has no parameters in `query`: it writes values into the text itself, with backslashes that the server does not
// read under NO_BACKSLASH_ESCAPES, and in the connection's character set. Digits and hex mean the same everywhere.

export const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``

export const bytesLiteral = (bytes: Buffer): string => `x'${bytes.toString('hex')}'`

/** It takes on the collation of the column that it meets. */
export const textLiteral = (text: string): string => `_utf8mb4 ${bytesLiteral(Buffer.from(text))}`

/** No driver parses a text, as it would a number or a date. */
export const asChar = (sql: string): string => `cast(${sql} as char)`

export const inUnicode = (sql: string): string => `convert(${sql} using utf8mb4)`

/** Makes a text compare by its code points. */
export const byCodePoint = (sql: string): string => `${inUnicode(sql)} collate utf8mb4_bin`

/** A selected text. With `typeCast: false` it arrives as bytes. */
export function textFrom(raw: unknown): string {
  if (typeof raw !== 'object') return `${raw}`
  const bytes = toBuffer(raw)
  if (bytes) return bytes.toString()
  throw new TypeError('The driver has made an object of a text that the store selected. Narrow its typeCast.')
}

/** `hex` gives `null` for a value that is too long, which must not pass for an empty column. */
export const asHex = (sql: string): string => `coalesce(hex(${sql}), if(${sql} is null, null, '!'))`

export function bytesFrom(hex: unknown): Buffer {
  const digits = textFrom(hex)
  if (digits === '!') throw new RangeError('A value is longer than half of max_allowed_packet. Raise that setting.')
  return Buffer.from(digits, 'hex')
}

/** Is 0 if a condition holds, and otherwise fails the statement as out of range, whatever `sql_mode` is. */
export const zeroOrFail = (condition: string): string => `0 * (18446744073709551615 + ((${condition}) is not true))`

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that mysql2 escapes
const ESCAPED = /([\0\b\t\n\r\x1a"'\\]+)/

/**
 * Binds a value of the application's own SQL. A text has to keep the connection's collation, to go with the literals
 * around it, so only the characters that the driver would escape are in hex.
 */
export function bindValue(statement: Statement, value: unknown): string {
  if (value instanceof Date) return statement.bind(value.toISOString().replace('T', ' ').replace('Z', ''))
  if (Array.isArray(value)) return value.map((one) => bindValue(statement, one)).join(', ')
  if (typeof value === 'object' && value !== null && !toBuffer(value))
    return bindValue(statement, JSON.stringify(value))
  if (typeof value !== 'string' || !ESCAPED.test(value)) return statement.bind(value ?? null)
  const parts = value
    .split(ESCAPED)
    .map((part, index) => (index % 2 ? `_ascii ${bytesLiteral(Buffer.from(part))}` : statement.bind(part)))
  return `concat(${parts.join(', ')})`
}
