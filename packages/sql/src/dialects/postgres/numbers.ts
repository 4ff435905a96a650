import type { Value } from 'jsonapi-kit'
import { readDecimal } from 'jsonapi-kit/internal'
import type { Codec, Use } from '../../contract/codec.js'
import type { Statement } from '../../contract/statement.js'
import {
  decimalsReadAs,
  finite,
  fitsDouble,
  plainDecimal,
  readBigint,
  readNumberKey,
  shortestSingle,
} from '../numbers.js'
import { beyondInt64, beyondPrecision, integers, only, unusable } from '../refusals.js'
import { withSpans } from '../spans.js'
import { asText } from '../standard-sql.js'
import type { PostgresColumn } from './catalog.js'
import { bindAs, typedCodec } from './typed-codec.js'

export const INTEGER_BITS = new Map([
  ['int2', 16],
  ['int4', 32],
  ['int8', 64],
])

const NOT_FINITE = /^(NaN|-?Infinity)$/

/** The text of a value that a `numeric` can be compared with. */
const numericText = (value: Value): string | undefined =>
  readDecimal(`${value}`) || NOT_FINITE.test(`${value}`) ? `${value}` : undefined

const readerOf = ({ kind, key }: Use): Codec['read'] =>
  kind === 'number' ? (key ? readNumberKey : (raw) => finite(Number(raw))) : kind === 'bigint' ? readBigint : String

/** Gives `undefined` if the column holds no numbers, or not those of this use. */
export function numberCodec(use: Use, column: PostgresColumn): Codec | undefined {
  const bits = INTEGER_BITS.get(column.type)
  if (bits) return integerCodec(use, bits)
  if (column.type === 'float4' || column.type === 'float8')
    return use.kind === 'bigint' ? undefined : floatCodec(use, column.type)
  if (column.type !== 'numeric' && column.type !== 'money') return undefined
  if (use.kind === 'bigint' && (column.type === 'money' || Number(column.scale) > 0)) return undefined
  return column.type === 'money' ? moneyCodec(use) : decimalCodec(use, column)
}

/** Where a column holds more digits than a number, a number stands for all the decimals that are read as it. */
function rounded(base: Codec, exact: (value: number) => boolean, order = (sql: string) => sql): Codec {
  const spanned = withSpans(base, (statement, value) => {
    if (exact(value as number)) return undefined
    const { low, high, closed } = decimalsReadAs(value as number)
    const bind = (text: string) => bindAs(statement, text, 'numeric')
    return { low: bind(low), high: bind(high), lowOpen: !closed, highOpen: !closed }
  })
  return {
    ...spanned,
    among: (statement, sql, values) => spanned.among(statement, order(sql), values),
    compare: (statement, sql, comparison, value) => spanned.compare(statement, order(sql), comparison, value),
  }
}

/** The integer in a column of any type, or `null`: a cast would fail the statement on one row that holds none. */
function asInteger(sql: string): string {
  const number = `${sql}::text::numeric`
  const fitting = `case when ${number} between ${-(2n ** 63n)} and ${2n ** 63n - 1n} then ${number}::int8 end`
  return `case when ${sql}::text collate "C" ~ '^ *[+-]?[0-9]{1,30}([.]0*)? *$' then ${fitting} end`
}

function integerCodec(use: Use, bits: number): Codec {
  const fits = integers(bits)
  const plain = (value: Value) => (use.format === 'decimal' ? plainDecimal(`${value}`) : value)
  // An index on any integer serves a comparison with int8, but not one with numeric.
  const operand = (statement: Statement, value: Value) => {
    if (!beyondInt64(plain(value))) return bindAs(statement, `${plain(value)}`, 'int8')
    const text = typeof value === 'string' && use.key ? undefined : numericText(value)
    return text && bindAs(statement, text, 'numeric')
  }
  const codec = typedCodec({
    sql: 'int8',
    adopt: asInteger,
    read: readerOf(use),
    spell: (value) => (beyondInt64(plain(value)) ? undefined : `${plain(value)}`),
    refusal: (value) => fits(plain(value)),
    compare(statement, sql, comparison, value) {
      const bound = operand(statement, value)
      return bound && `${sql} ${comparison} ${bound}`
    },
    atValue: operand,
  })
  const wide = bits === 64 && use.kind === 'number' && !use.key
  return wide ? rounded(codec, (value) => Math.abs(value) <= Number.MAX_SAFE_INTEGER) : codec
}

function decimalCodec(use: Use, { precision, scale }: Pick<PostgresColumn, 'precision' | 'scale'>): Codec {
  const read = readerOf(use)
  const codec = typedCodec({
    sql: 'numeric',
    // 1.5 equals 1.50.
    strict: precision !== undefined,
    read,
    spell: numericText,
    refusal: (value) => unusable(value) ?? beyondPrecision(value, precision, scale),
    place(raw) {
      const native = raw as string
      const plain =
        use.kind === 'bigint' || use.key ? `${read(raw)}` === native : /^-?\d{1,400}(\.\d{1,400})?$/.test(native)
      // A number goes into a cursor as its text, which has every digit.
      return { native, value: !plain ? undefined : use.kind === 'bigint' || use.key ? (read(raw) as Value) : native }
    },
    atValue(statement, value, text) {
      const digits = numericText(use.key ? value : text)
      return digits && bindAs(statement, digits, 'numeric')
    },
  })
  if (use.kind !== 'number' || use.key) return codec
  return rounded(codec, () => precision !== undefined && precision <= 15)
}

/** Its own text has a currency sign and separators, which depend on the server's locale. */
function moneyCodec(use: Use): Codec {
  const order = (sql: string) => `${sql}::numeric`
  const decimals = decimalCodec(use, { precision: 19, scale: 2 })
  const select = (sql: string) => asText(order(sql))
  return {
    ...rounded(decimals, () => true, order),
    order,
    select,
    text: select,
    exact: select,
    write: (statement, value) => `${decimals.write(statement, value)}::money`,
  }
}

/** A number in a column of text. A text that is no number has no place in the order. */
export function numberInText(use: Use): Codec {
  const filled = use.kind === 'number' ? (sql: string) => `${asInteger(sql)} is not null` : undefined
  if (use.key) return typedCodec({ sql: 'text', filled, select: (sql) => sql, read: readerOf(use) })
  const order = (sql: string) =>
    `case when ${sql}::text collate "C" ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]{1,3})?$' and length(${sql}::text) < 9999 then ${sql}::text::numeric end`
  return {
    ...rounded(decimalCodec(use, {}), () => true, order),
    type: 'text',
    order,
    write: (statement, value) => bindAs(statement, `${value}`, 'text'),
  }
}

/** It is selected as its bits, since its text depends on `extra_float_digits`. */
function floatCodec(use: Use, type: 'float4' | 'float8'): Codec {
  const single = type === 'float4'
  const stored = (raw: unknown) => {
    const bytes = Buffer.from(raw as string, 'hex')
    return single ? shortestSingle(bytes.readFloatBE()) : bytes.readDoubleBE()
  }
  const holds = (value: Value) =>
    (typeof value === 'number' || fitsDouble(`${value}`)) &&
    (!single || shortestSingle(Math.fround(Number(value))) === Number(value))
  const widened = (value: Value) => (single && holds(value) ? Math.fround(Number(value)) : Number(value))
  const spell = (value: Value) => (numericText(value) === undefined ? undefined : `${widened(value)}`)
  const textual = (raw: unknown) => (use.format ? plainDecimal(`${stored(raw)}`) : `${stored(raw)}`)
  const codec = typedCodec({
    sql: 'float8',
    select: (sql) => `encode(${type}send(${sql}), 'hex')`,
    read: use.kind === 'number' ? (raw) => finite(stored(raw)) : textual,
    spell,
    native: (raw) => `${widened(stored(raw))}`,
    refusal: (value) => unusable(value) ?? only(holds(value), `numbers of about ${single ? 7 : 15} digits`),
    text: asText,
  })
  return withSpans(codec, (statement, value) => {
    if (typeof value !== 'number' || Math.abs(value) !== Number.MAX_VALUE) return undefined
    const [near, far] = [value, value * 2].map((one) => bindAs(statement, `${one}`, 'float8')) as [string, string]
    return value > 0 ? { low: near, high: far } : { low: far, high: near }
  })
}
