/** A decimal number as `0.digits × 10^point`. Its digits neither start nor end with 0, and zero has none. */
export interface Decimal {
  readonly negative: boolean
  readonly digits: string
  readonly point: number
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i

/** Reads a decimal number exactly, with or without an exponent. */
export function readDecimal(text: string): Decimal | undefined {
  const match = DECIMAL.exec(text)
  if (!match) return undefined
  const [, sign, whole = '', fraction = '', exponent = '0'] = match
  const all = whole + fraction
  const start = all.search(/[1-9]/)
  if (start < 0) return { negative: false, digits: '', point: 0 }
  let end = all.length
  while (all[end - 1] === '0') end--
  return { negative: sign === '-', digits: all.slice(start, end), point: whole.length - start + Number(exponent) }
}

/** Writes a decimal with no exponent, and with at least `scale` digits after the point. */
export function decimalText({ negative, digits, point }: Decimal, scale = 0): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0'
  const fraction = (point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits).padEnd(scale, '0')
  return `${negative ? '-' : ''}${whole}${fraction && `.${fraction}`}`
}

const signOf = ({ negative, digits }: Decimal): number => (negative ? -1 : digits ? 1 : 0)

export function compareDecimals(a: Decimal, b: Decimal): number {
  const size = a.point - b.point || (a.digits < b.digits ? -1 : a.digits > b.digits ? 1 : 0)
  return signOf(a) - signOf(b) || (size && signOf(a) * size)
}
