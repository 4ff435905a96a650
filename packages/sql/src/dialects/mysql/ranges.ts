import { type Decimal, decimalText, readDecimal } from 'jsonapi-kit/internal'

/** The numbers that an exact column holds, counted in units of its last digit. */
export interface Range {
  readonly least: bigint
  readonly most: bigint
  readonly scale: number
}

const BITS = new Map([
  ['tinyint', 8],
  ['smallint', 16],
  ['mediumint', 24],
  ['int', 32],
  ['bigint', 64],
])

export function bitRange(bits: number, unsigned: boolean): Range {
  const count = 2n ** BigInt(bits)
  const least = unsigned ? 0n : -count / 2n
  return { least, most: least + count - 1n, scale: 0 }
}

export function integerRange(type: string, unsigned: boolean): Range | undefined {
  const bits = BITS.get(type)
  return bits ? bitRange(bits, unsigned) : undefined
}

export function decimalRange(precision: number, scale: number, unsigned: boolean): Range {
  const most = 10n ** BigInt(precision) - 1n
  return { least: unsigned ? 0n : -most, most, scale }
}

/** More than any column holds. */
const BEYOND = 10n ** 100n

/** The nearest units at or below a decimal, and at or above it. The server would round a long literal instead. */
export function unitsAround(text: string, scale: number): readonly [floor: bigint, ceiling: bigint] | undefined {
  const decimal = readDecimal(text.replace(/^(-?)Infinity$/, '$11e999'))
  if (!decimal) return undefined
  const { negative, digits, point } = decimal
  const kept = digits ? Math.max(0, point + scale) : 0
  const inner = kept > 100 ? BEYOND : BigInt(digits.slice(0, kept).padEnd(kept, '0'))
  const outer = digits.length > kept ? inner + 1n : inner
  return negative ? [-outer, -inner] : [inner, outer]
}

export const unitsText = (units: bigint, scale: number): string =>
  scale ? decimalText(readDecimal(`${units}e-${scale}`) as Decimal) : `${units}`
