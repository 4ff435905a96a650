import type { Sum, Summed } from '../../contract/sums.js'
import { asChar } from './literals.js'

/** Floats are added as the decimals that they print as, where those fit. Their own sum would depend on the order of the rows. */
export function sum(sql: string, { codec, use, info }: Summed): Sum {
  const value = codec.order?.(sql) ?? sql
  if (codec.type === 'integer' || codec.type === 'decimal')
    return { number: `sum(${value})`, text: asChar(`sum(${value})`) }
  const exact = `sum(cast(${info?.type === 'float' ? asChar(value) : value} as decimal(65, 30)))`
  const text = `trim(trailing '.' from trim(trailing '0' from ${asChar(exact)}))`
  if (use.kind === 'bigint') return { number: `sum(${value})`, text: asChar(`sum(${value})`) }
  if (use.kind !== 'number') return { number: exact, text }
  const number = `if(max(abs(${value})) between 1e-10 and 1e25, ${exact} + 0e0, sum(${value}))`
  return { number, text: asChar(number) }
}
