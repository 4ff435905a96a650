import type { Grouped, Sum, Summed } from '../../contract/sums.js'
import { asText } from '../standard-sql.js'
import { INTEGER_BITS } from './numbers.js'

/** Floats are added as the decimals that they print as. Their own sum would depend on the order of the rows. */
export function sum(sql: string, { codec, info }: Summed): Sum {
  const value = codec.order?.(sql) ?? sql
  const exact = codec.type === 'float8' ? `${value}::text::numeric` : value
  const number = `sum(${info && INTEGER_BITS.has(info.type) ? value : `nullif(${exact}, 'NaN')`})`
  return { number, text: asText(number) }
}

/** The types whose equal values have equal texts. */
const SPELT_ONCE = ['int8', 'uuid', 'text']

/** The server would run a grouped subquery again for each row, but it makes an object only once, and searches it by halves. */
export function lookUp({ rows, names, form, key, codecs }: Grouped): string | undefined {
  if (!codecs.every(({ strict, type }) => strict && SPELT_ONCE.includes(type))) return undefined
  const text = `((select jsonb_object_agg(row(${names})::text, total) from (${rows}) as totals) ->> row(${key})::text)`
  return form === 'text' ? text : `${text}::numeric`
}
