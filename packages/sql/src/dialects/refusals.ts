import type { Value } from 'jsonapi-kit'
import { readDecimal } from 'jsonapi-kit/internal'

// Each function says why a column cannot hold a value exactly, or gives `undefined` if it can.

/** What no column of any database holds, or can be compared with. */
export function unusable(value: unknown): string | undefined {
  if (typeof value === 'string')
    return /[\0\p{Cs}]/u.test(value) ? 'The database cannot hold U+0000 or a lone surrogate.' : undefined
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : 'The database holds only finite numbers.'
  if (!(value instanceof Date)) return undefined
  // Outside these years, ISO 8601 has a sign, which neither sorts as text nor is read by PostgreSQL.
  const year = value.getUTCFullYear()
  return year >= 1 && year <= 9999 ? undefined : 'The database holds only dates in the years 1 to 9999.'
}

/** Refuses all but the integers of a width. Text must be the one spelling of its number, as an id has. */
export function integers(bits: number): (value: Value) => string | undefined {
  const limit = 2n ** BigInt(bits - 1)
  const safe = Math.min(Number(limit), Number.MAX_SAFE_INTEGER)
  const reason = `The database holds only integers from ${-limit} to ${limit - 1n} here.`
  return (value) => {
    if (Number.isInteger(value) && Math.abs(value as number) < safe) return undefined
    if (!/^(?:0|-?[1-9]\d{0,18})$/.test(`${value}`)) return reason
    const integer = BigInt(`${value}`)
    return integer >= -limit && integer < limit ? undefined : reason
  }
}

export const beyondInt64 = integers(64)

export function beyondLength(text: string, length: number | undefined): string | undefined {
  const tooLong = length !== undefined && text.length > length && [...text].length > length
  return tooLong ? `The database holds at most ${length} characters here.` : undefined
}

export function beyondPrecision(value: Value, precision: number | undefined, scale = 0): string | undefined {
  const decimal = readDecimal(`${value}`)
  if (!decimal) return 'The database holds only decimal numbers here, such as 12.50.'
  const { digits, point } = decimal
  const fits = precision === undefined || !digits || (point <= precision - scale && digits.length - point <= scale)
  return fits ? undefined : `The database holds ${precision} digits here, ${scale} of them after the point.`
}

export const only = (holds: boolean, wanted: string): string | undefined =>
  holds ? undefined : `The database holds only ${wanted} here.`
