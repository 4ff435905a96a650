import type { Format, Value } from 'jsonapi-kit'
import { decimalText, quote, readDecimal } from 'jsonapi-kit/internal'
import type { DynamoAttribute } from './options.js'
import { refuse } from './refuse.js'

/** What decides how a field's values are written. */
export interface Stored extends Pick<DynamoAttribute, 'encode'> {
  readonly wireName: string
  readonly format?: Format | undefined
}

/** Writes a number with no exponent. DynamoDB holds 38 digits, from 1e-130 to below 1e126. */
function heldNumber(value: Value): string {
  const decimal = readDecimal(`${value}`)
  if (decimal && decimal.digits.length <= 38 && decimal.point >= -129 && decimal.point <= 126)
    return decimalText(decimal)
  return refuse(`the number ${quote(`${value}`)} is out of range, or has more than 38 digits`)
}

/** A value as the document client takes it: with no `Date`, and a number beyond 2^53 only as a bigint. */
export function plainValue(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString()
  if (typeof value !== 'number' && typeof value !== 'bigint') return value
  const text = heldNumber(value)
  return Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER ? BigInt(text) : value
}

/** Turns a value of a filter into what the items hold. `ordered` says that it is for `<` or `>`, not for equality. */
export function storedValue({ wireName, format, encode }: Stored, value: Value, ordered: boolean): unknown {
  // These are as likely to be stored as text as not. A wrong guess would match nothing, and under `not` everything.
  if (!encode && (format === 'decimal' || format === 'bytes')) refuse(`${wireName} cannot be compared`)
  if (format === 'decimal') heldNumber(value)
  const stored = plainValue(encode ? encode(value) : value)
  if (stored === undefined || stored === null) throw new TypeError(`The encode of ${wireName} gave ${stored}.`)
  if (typeof stored !== 'string') return stored
  // As text, 1.50 is not 1.5, base64 has another order than its bytes, and a year with a sign comes before all others.
  if (format === 'decimal') refuse(`${wireName} cannot be compared`)
  if (ordered && format === 'bytes') refuse(`${wireName} can be compared only for equality`)
  if (ordered && (format === 'day' || value instanceof Date) && /^[+-]\d{6}-/.test(stored))
    refuse(`${wireName} can be compared only with the years 0000 to 9999`)
  return stored
}
