import { decimalText, readDecimal } from './decimals.js'
import type { Value } from './definition.js'
import type { Attribute } from './model.js'

/**
 * Adds numbers, or their texts, with every digit, and gives a value of the attribute's kind. So the result does not depend
 * on their order. A decimal keeps as many places as the longest term has, and at least `scale`.
 */
export function sumOf({ kind }: Pick<Attribute, 'kind'>, terms: Iterable<unknown>, scale = 0): Value {
  let [units, places, endless] = [0n, scale, 0]
  for (const term of terms) {
    const text = `${term}`
    const decimal = readDecimal(text)
    if (!decimal) {
      if (text.endsWith('Infinity')) endless += Number(text)
      continue
    }
    const own = Math.max(decimal.digits.length - decimal.point, /\.(\d*)$/.exec(text)?.[1]?.length ?? 0)
    if (own > places) [units, places] = [units * 10n ** BigInt(own - places), own]
    units += BigInt(decimalText(decimal, places).replace('.', ''))
  }
  if (kind === 'bigint') return units / 10n ** BigInt(places)
  const digits = `${units < 0n ? -units : units}`.padStart(places + 1, '0')
  const [whole, fraction] = [digits.slice(0, digits.length - places), digits.slice(digits.length - places)]
  const text = endless === 0 ? `${units < 0n ? '-' : ''}${whole}${fraction && `.${fraction}`}` : `${endless}`
  // JSON has no infinity, so a sum past the largest number is sent as that.
  return kind === 'number' ? Math.max(-Number.MAX_VALUE, Math.min(Number(text), Number.MAX_VALUE)) : text
}
