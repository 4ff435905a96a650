import type { JsonAt, JsonScalar } from '../../contract/json-value.js'
import { joined, type Statement } from '../../contract/statement.js'
import { integers } from '../refusals.js'
import { asText } from '../standard-sql.js'
import type { PostgresColumn } from './catalog.js'
import { INTEGER_BITS } from './numbers.js'
import { bindAs, inDefaultStyle } from './typed-codec.js'

const TEXT_TYPES = ['text', 'varchar', 'bpchar', 'citext']

/** The escapes that JSON may have and `jsonb` may not: U+0000, and half of a surrogate pair. */
const NOT_IN_JSONB = String.raw`(?<!\\)((?:\\\\)*)\\u(?:0000|d[89ab]..(?!\\ud[c-f])|(?<!\\ud[89ab]..\\u)d[c-f]..)`

/** Up to so many values are each looked for by containment, which a GIN index serves. */
const CONTAINED = 10

/** A column as `jsonb`. No row fails the statement: one that holds no JSON gives `null`. */
function documentIn(statement: Statement, sql: string, column: PostgresColumn | undefined): string | undefined {
  const type = column?.type ?? 'json'
  if (type === 'jsonb') return sql
  if (type !== 'json' && !TEXT_TYPES.includes(type))
    return column?.base.styled ? `${inDefaultStyle(asText(`to_json(${sql})`))}::jsonb` : `to_jsonb(${sql})`
  const text = `${sql}::text collate "C"`
  const [mark, pattern, replacement] = ['\\u', NOT_IN_JSONB, '\\1\\\\ufffd'].map((one) =>
    bindAs(statement, one, 'text'),
  )
  const mended = `(case when strpos(${text}, ${mark}) > 0 then regexp_replace(${text}, ${pattern}, ${replacement}, 'gi') else ${text} end)`
  if (column?.validates) return `(case when pg_input_is_valid(${mended}, 'jsonb') then ${mended}::jsonb end)`
  return type === 'json' ? `${mended}::jsonb` : undefined
}

/** A test of a native array that its index serves. It looks into inner arrays too, so it only narrows the search. */
function overlapping(
  statement: Statement,
  sql: string,
  { base }: PostgresColumn,
  values: readonly JsonScalar[],
): string[] {
  const name = `${base.element?.name}`
  const bits = INTEGER_BITS.get(name)
  if (!bits && name !== 'text' && name !== 'varchar') return []
  const fitting = values.filter((one) =>
    bits ? typeof one === 'number' && !integers(bits)(one) : typeof one === 'string',
  )
  return [fitting.length ? `${sql} && ${statement.bind(fitting.map(String))}::text[]::${base.sql}` : 'false']
}

export const jsonAt: JsonAt = (statement, sql, info, path) => {
  const column = info as PostgresColumn | undefined
  const document = documentIn(statement, sql, column)
  if (!document) return undefined
  const value = `(${[document, ...path.map((key) => bindAs(statement, key, 'text'))].join(' -> ')})`
  const ofType = (type: string, converted: string) =>
    `(case when jsonb_typeof(${value}) = '${type}' then ${converted} end)`
  const text = ofType('string', `${value} #>> '{}'`)
  function containsAny(values: readonly unknown[]): string {
    const nested = (one: unknown) =>
      path.reduceRight((inner, key) => `{${JSON.stringify(key)}:${inner}}`, JSON.stringify(one))
    return joined(
      values.map((one) => `${document} @> ${bindAs(statement, nested(one), 'jsonb')}`),
      'or',
    )
  }
  return {
    exists: `jsonb_typeof(${value}) <> 'null'`,
    text: `${text} collate "default"`,
    among: (values) =>
      // At the top, an array also contains each of its elements.
      path.length && values.length <= CONTAINED
        ? containsAny(values)
        : `${value} = any(${statement.bind(values.map((one) => JSON.stringify(one)))}::text[]::jsonb[])`,
    compare: (comparison, bound) =>
      typeof bound === 'string'
        ? `${text} collate "C" ${comparison} ${bindAs(statement, bound, 'text')}`
        : `${ofType('number', `${value}::numeric`)} ${comparison} ${bindAs(statement, `${bound}`, 'numeric')}`,
    holds: (values) =>
      joined(
        [
          ...(column && !path.length ? overlapping(statement, sql, column, values) : []),
          containsAny(values.map((one) => [one])),
        ],
        'and',
      ),
  }
}
