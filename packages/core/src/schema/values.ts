const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:[Zz]|([+ -])(\d\d)(?::?(\d\d))?)?)?$/

/**
 * Reads ISO 8601. `Date.parse` will not do: it accepts 30 February, and reads a time with no offset as local.
 * A space before the offset is a `+` that a query string did not escape.
 */
export function parseDate(text: string): Date | undefined {
  const match = ISO_DATE.exec(text)
  if (!match) return undefined
  const part = (index: number) => Number(match[index] ?? 0)
  const date = new Date(0)
  date.setUTCFullYear(part(1), part(2) - 1, part(3))
  if (date.getUTCMonth() !== part(2) - 1) return undefined
  if (part(4) > 23 || part(5) > 59 || part(6) > 59 || part(9) > 23 || part(10) > 59) return undefined
  const offset = (part(9) * 60 + part(10)) * (match[8] === '-' ? -1 : 1)
  date.setUTCHours(part(4), part(5) - offset, part(6), Number((match[7] ?? '').padEnd(3, '0').slice(0, 3)))
  return Number.isNaN(date.getTime()) ? undefined : date
}

/** The digits are capped because conversion takes more than linear time. */
export const parseBigint = (text: string): bigint | undefined =>
  /^-?\d{1,1000}$/.test(text) ? BigInt(text) : undefined

/** A decimal number's digits and magnitude, so that two spellings of one number are equal. */
function significand(text: string): string {
  const [, whole = '', fraction = '', exponent = '0'] = /^[+-]?(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text) ?? []
  const digits = whole + fraction
  const start = digits.search(/[1-9]/)
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return start < 0 ? '0' : `${digits.slice(start, end)}e${whole.length - start + Number(exponent)}`
}

/** Whether reading a decimal number gives an infinity, or an integer other than the number that is written. */
export function roundsToOtherInteger(text: string): boolean {
  const value = Number(text)
  if (`${value}` === text) return !Number.isFinite(value)
  return !Number.isFinite(value) || (Number.isInteger(value) && significand(text) !== significand(`${value}`))
}

export function parseNumber(text: string): number | undefined {
  const decimal = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)
  // Adding zero turns -0 into 0.
  return decimal && !roundsToOtherInteger(text) ? Number(text) + 0 : undefined
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
