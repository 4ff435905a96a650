import { compareDecimals, decimalText, readDecimal } from './decimals.js'
import { parseDate } from './values.js'

// The texts that stand for decimals, days and bytes. Each parser gives the one spelling of a value, or `undefined`.
// It takes a space for a `+` that a query string did not escape.

/** Where the decimals that are not finite stand among the others. The order is PostgreSQL's. */
const RANKS = new Map([
  ['-Infinity', -1],
  ['Infinity', 1],
  ['NaN', 2],
])

export function parseDecimal(text: string): string | undefined {
  const trimmed = text.trim()
  const decimal = readDecimal(trimmed.replace(/e /i, 'e'))
  return decimal ? decimalText(decimal) : RANKS.has(trimmed) ? trimmed : undefined
}

export function compareDecimalTexts(a: string, b: string): number {
  const [left, right] = [readDecimal(a), readDecimal(b)]
  return left && right ? compareDecimals(left, right) : (RANKS.get(a) ?? 0) - (RANKS.get(b) ?? 0)
}

/** The text of a decimal that a driver gave as a number, or as an object such as those of decimal.js. */
export function decimalOf(value: unknown): unknown {
  if (typeof value !== 'number' && typeof value !== 'bigint' && !('toFixed' in Object(value))) return value
  return parseDecimal(`${value}`) ?? value
}

const dayAt = (date: Date): string => date.toISOString().slice(0, -14)

export function parseDay(text: string): string | undefined {
  const day = text.trim().replace(/^\d{6}-/, '+$&')
  const date = /^[+-]?\d+-\d\d-\d\d$/.test(day) ? parseDate(day) : undefined
  return date && dayAt(date)
}

/** A number that orders as the day does, which its text does not once the year has a sign. */
export const dayNumber = (day: string): number =>
  Number(day.slice(0, -6)) * 10_000 + Number(day.slice(-5).replace('-', ''))

/** The day of a `Date`. Drivers put it at midnight: some in UTC, and some in the time zone of the process. */
export function dayOf(value: unknown): unknown {
  if (!(value instanceof Date) || Number.isNaN(+value)) return value
  const day = new Date(+value)
  if (+day % 86_400_000) day.setUTCFullYear(value.getFullYear(), value.getMonth(), value.getDate())
  return dayAt(day)
}

/** Standard base64 with padding, whose unused bits are zero. So equal bytes have equal texts. */
export const isBase64 = (text: string): boolean =>
  text.length % 4 === 0 && /^[A-Za-z\d+/]*(?:[AQgw]==|[AEIMQUYcgkosw048]=)?$/.test(text)

export function parseBase64(text: string): string | undefined {
  // Spaces at the start are only layout, as after a comma, if the text is too long with them.
  const excess = text.length % 4
  const mended = text.slice(excess).replaceAll(' ', '+')
  return !text.slice(0, excess).trim() && isBase64(mended) ? mended : undefined
}

/** The base64 of a `Uint8Array`, a `Buffer` or an `ArrayBuffer`. */
export function base64Of(value: unknown): unknown {
  const view = value instanceof ArrayBuffer ? new Uint8Array(value) : value
  if (!ArrayBuffer.isView(view)) return value
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
  let binary = ''
  // A call takes only so many arguments.
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192))
  return btoa(binary)
}
