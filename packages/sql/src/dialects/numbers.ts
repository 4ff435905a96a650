import { compareDecimals, type Decimal, decimalText, readDecimal } from 'jsonapi-kit/internal'

/** JSON has no infinity, so one is read as the nearest number that it has. */
export const finite = (value: number): number => Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE))

/** Reads an integer id. One that a number would round stays exact, so that it never names its neighbour. */
export function readNumberKey(raw: unknown): number | bigint {
  const value = Number(raw)
  return Number.isSafeInteger(value) || !/^-?\d+$/.test(`${raw}`) ? value : BigInt(`${raw}`)
}

/** Reads a bigint. Anything else stays text, which is how a bigint travels. */
export const readBigint = (raw: unknown): bigint | string => (/^-?\d+$/.test(`${raw}`) ? BigInt(`${raw}`) : `${raw}`)

/** Writes a number with no exponent. What is no decimal, such as `NaN`, stays as it is. */
export function plainDecimal(text: string, scale = 0): string {
  const decimal = readDecimal(text)
  return decimal ? decimalText(decimal, scale) : text
}

/** Whether the nearest double is read as less than a decimal (below 0), as more, or as just that (0). */
export function roundingOf(text: string): number {
  const [exact, nearest] = [readDecimal(text), readDecimal(`${finite(Number(text))}`)]
  return exact && nearest ? compareDecimals(nearest, exact) : 0
}

/** Whether a decimal is read as the same digits after a trip through a double. */
export const fitsDouble = (text: string): boolean => !!readDecimal(text) && roundingOf(text) === 0

/** A single-precision number with the fewest digits that tell it from the others. */
export function shortestSingle(single: number): number {
  for (let digits = 1; digits <= 9 && Number.isFinite(single); digits++) {
    const printed = Number(single.toPrecision(digits))
    if (Math.fround(printed) === single) return printed
  }
  return single
}

const view = new DataView(new ArrayBuffer(8))

/** A double's magnitude, given by its bits, as a multiple of 2^-1074. */
function steps(bits: bigint): bigint {
  const [exponent, fraction] = [bits >> 52n, bits & (2n ** 52n - 1n)]
  return exponent ? (fraction + 2n ** 52n) << (exponent - 1n) : fraction
}

/** The decimals that are read as one double. The ends count if `closed`, since a tie goes to the even double. */
export function decimalsReadAs(value: number): { low: string; high: string; closed: boolean } {
  view.setFloat64(0, Math.abs(value))
  const bits = view.getBigUint64(0)
  const halfway = (other: bigint) =>
    decimalText(readDecimal(`${(steps(bits) + steps(other)) * 5n ** 1075n}e-1075`) as Decimal)
  const outer = Math.abs(value) === Number.MAX_VALUE ? 'Infinity' : halfway(bits + 1n)
  const inner = bits ? halfway(bits - 1n) : `-${outer}`
  const closed = bits % 2n === 0n || outer === 'Infinity'
  return value < 0 ? { low: `-${outer}`, high: `-${inner}`, closed } : { low: inner, high: outer, closed }
}
