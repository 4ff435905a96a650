import type { Value } from 'jsonapi-kit'
import { readDecimal } from 'jsonapi-kit/internal'
import type { Codec, Use } from '../../contract/codec.js'
import { joined } from '../../contract/statement.js'
import {
  decimalsReadAs,
  finite,
  fitsDouble,
  plainDecimal,
  readBigint,
  readNumberKey,
  shortestSingle,
} from '../numbers.js'
import { beyondPrecision, only, unusable } from '../refusals.js'
import type { MysqlColumn } from './catalog.js'
import { literalCodec, oneOf } from './literal-codec.js'
import { asChar, byCodePoint, textFrom } from './literals.js'
import { bitRange, decimalRange, integerRange, type Range, unitsAround, unitsText } from './ranges.js'

export const readerOf = ({ kind, key }: Use): ((text: string) => unknown) =>
  kind === 'number' ? (key ? readNumberKey : (text) => finite(Number(text))) : kind === 'bigint' ? readBigint : String

const asUnsigned = (sql: string) => `cast(${sql} as unsigned)`

/** Gives `undefined` if the column holds no numbers, or not those of this use. */
export function numberCodec(use: Use, column: MysqlColumn): Codec | undefined {
  const { type, unsigned, precision, scale = 0, counter } = column
  const integers = integerRange(type, unsigned)
  if (integers) {
    // The server takes a 0 there for a request to number the row.
    const zero = 'The database numbers the rows here, and never with 0.'
    return refusing(exactCodec(use, integers), (value) => (counter && Number(value) === 0 ? zero : undefined))
  }
  if (type === 'bit') return exactCodec(use, bitRange(column.digits ?? 1, true), asUnsigned)
  // Next to a year, and in one, 1 stands for 2001.
  if (type === 'year')
    return refusing(exactCodec(use, { least: 0n, most: 2155n, scale: 0 }, asUnsigned), (value) =>
      only(Number(value) === 0 || (Number(value) > 1900 && Number(value) < 2156), 'the years 1901 to 2155'),
    )
  if (use.kind === 'bigint' && (type !== 'decimal' || scale)) return undefined
  if (type === 'decimal') return exactCodec(use, decimalRange(precision ?? 65, scale, unsigned))
  if (type !== 'float' && type !== 'double') return undefined
  const floats = floatCodec(use, column)
  if (precision === undefined) return floats
  // With declared digits it is printed to those, though it holds only a number near them.
  const printed = (sql: string) => `cast(${sql} as decimal(65, ${scale}))`
  return refusing(exactCodec(use, decimalRange(Math.min(precision, 65), scale, unsigned), printed), (value) => {
    const held = type === 'float' ? Math.fround(Number(value)) : Number(value)
    return only(fitsDouble(`${value}`) && Number(held.toFixed(scale)) === Number(value), widthOf(type))
  })
}

const widthOf = (type: string) => `numbers of about ${type === 'float' ? 7 : 15} digits`

const refusing = (codec: Codec, more: Codec['refusal']): Codec => ({
  ...codec,
  refusal: (value) => more(value) ?? codec.refusal(value),
})

/** Integers and decimals. Each bound is first brought to the column's own digits, so the server never rounds one. */
function exactCodec(use: Use, { least, most, scale }: Range, order?: (sql: string) => string): Codec {
  const compared = order ?? ((sql: string) => sql)
  const [safeLeast, safeMost] = [Number(least), Number(most)].map((end) => end / 10 ** scale) as [number, number]
  const wide = use.kind === 'number' && !use.key && most >= 10n ** 15n

  /** The first and the last units that are read as a value. If there are none, the first comes after the last. */
  function spanOf(value: Value): readonly [bigint, bigint] | undefined {
    const around = unitsAround(`${value}`, scale)
    // An id has one spelling.
    if (!around || (use.key && !scale && typeof value === 'string' && `${around[0]}` !== value)) return undefined
    if (!wide || Math.abs(Number(value)) < 10 ** (15 - scale)) return [around[1], around[0]]
    const { low, high, closed } = decimalsReadAs(Number(value))
    const [from, to] = [unitsAround(low, scale) ?? around, unitsAround(high, scale) ?? around]
    return closed ? [from[1], to[0]] : [from[0] + 1n, to[1] - 1n]
  }
  const atLeast = (sql: string, units: bigint) =>
    units > most ? 'false' : `${compared(sql)} >= ${unitsText(units < least ? least : units, scale)}`
  const atMost = (sql: string, units: bigint) =>
    units < least ? 'false' : `${compared(sql)} <= ${unitsText(units > most ? most : units, scale)}`
  function literal(text: string): string | undefined {
    const [floor, ceiling] = unitsAround(text, scale) ?? []
    const fits = floor !== undefined && floor === ceiling && floor >= least && floor <= most
    return fits ? unitsText(floor, scale) : undefined
  }
  const [from, to] = [unitsText(least, scale), unitsText(most, scale)]
  const read = readerOf(use)

  return literalCodec({
    type: scale ? 'decimal' : 'integer',
    adopt: (sql) => `cast(${sql} as decimal(65, ${scale}))`,
    // The sum drops the leading zeros of `zerofill`.
    select: (sql) => asChar(`${compared(sql)} + 0`),
    order,
    from: read,
    spell: String,
    literal,
    refusal: (value) =>
      literal(`${value}`) && spanOf(value)
        ? undefined
        : ((scale ? beyondPrecision(value, `${most}`.length, scale) : undefined) ??
          only(false, `${scale ? 'numbers' : 'integers'} from ${from} to ${to}`)),
    among(_, sql, values) {
      const [points, ranges] = [[] as string[], [] as string[]]
      for (const value of values) {
        if (!scale && Number.isSafeInteger(value)) {
          if (Number(value) >= safeLeast && Number(value) <= safeMost) points.push(`${value}`)
          continue
        }
        const [first, last] = spanOf(value) ?? [1n, 0n]
        if (first < last) ranges.push(`(${atLeast(sql, first)} and ${atMost(sql, last)})`)
        else if (first === last && first >= least && first <= most) points.push(unitsText(first, scale))
      }
      return joined([oneOf(compared(sql), points), ...ranges], 'or')
    },
    compare(_, sql, comparison, value) {
      const span = spanOf(value)
      if (!span) return undefined
      if (comparison.startsWith('<')) return atMost(sql, comparison === '<' ? span[0] - 1n : span[1])
      return atLeast(sql, comparison === '>' ? span[1] + 1n : span[0])
    },
    place(raw) {
      const native = textFrom(raw)
      // A number goes into a cursor as its text, which has every digit.
      return { native, value: use.kind === 'bigint' || use.key ? (read(native) as Value) : native }
    },
    atValue(_, value, text) {
      const digits = use.key ? `${value}` : text
      return readDecimal(digits) && plainDecimal(digits)
    },
  })
}

/** Without an exponent, the server would read a decimal. */
function doubleLiteral(text: string): string | undefined {
  return readDecimal(text) ? finite(Number(text)).toExponential() : undefined
}

function floatCodec(use: Use, { type, unsigned }: Pick<MysqlColumn, 'type' | 'unsigned'>): Codec {
  const single = type === 'float'
  const stored = (native: string) => (single ? shortestSingle(Number(native)) : Number(native))
  const holds = (value: Value) =>
    (typeof value === 'number' || fitsDouble(`${value}`)) &&
    (!single || shortestSingle(Math.fround(Number(value))) === Number(value))
  return literalCodec({
    type,
    // A float is printed with six digits, and a double with all that it needs.
    select: (sql) => asChar(`${sql} + 0e0`),
    native: (raw) => `${Number(textFrom(raw))}`,
    from(native) {
      if (use.kind === 'number') return stored(native)
      return use.format ? plainDecimal(`${stored(native)}`) : `${stored(native)}`
    },
    spell: (value) => (single && holds(value) ? `${Math.fround(Number(value))}` : `${value}`),
    literal: doubleLiteral,
    refusal: (value) =>
      unusable(value) ?? only(holds(value), widthOf(type)) ?? only(!unsigned || Number(value) >= 0, 'numbers from 0'),
    text: asChar,
  })
}

// Where the application's SQL has values, the driver would take a `?` for one of them.
const NUMBER = "'^[+-]{0,1}([0-9]+[.]{0,1}[0-9]*|[.][0-9]+)([eE][+-]{0,1}[0-9]{1,3}){0,1}$'"

/** A number in a column of text, of which `texts` is the codec. A text that is no number has no place in the order. */
export function numberInText(use: Use, texts: Codec): Codec {
  const read = (raw: unknown) => readerOf(use)(texts.read(raw) as string)
  if (use.key) return { ...texts, read, strict: true, place: (raw) => ({ ...texts.place(raw), value: undefined }) }
  const scale = use.kind === 'bigint' ? 0 : 30
  const converted = (sql: string) =>
    use.kind === 'number' ? `${asChar(sql)} + 0e0` : `cast(${asChar(sql)} as decimal(65, ${scale}))`
  const order = (sql: string) => `(case when ${byCodePoint(sql)} regexp ${NUMBER} then ${converted(sql)} end)`
  const numbers =
    use.kind === 'number'
      ? floatCodec(use, { type: 'double', unsigned: false })
      : exactCodec(use, decimalRange(65, scale, false))
  return {
    ...numbers,
    type: texts.type,
    select: texts.select,
    text: texts.text,
    read,
    order,
    exact: (sql) => numbers.exact(order(sql)),
    refusal: (value) => numbers.refusal(value) ?? texts.refusal(`${value}`),
    write: (statement, value) => texts.write(statement, `${value}`),
    among: (statement, sql, values) => numbers.among(statement, order(sql), values),
    compare: (statement, sql, comparison, value) => numbers.compare(statement, order(sql), comparison, value),
  }
}

/** A boolean in a column of integers, of which `numbers` is the codec. All but 0 is true. */
export function booleanCodec({ order, select, adopt }: Codec): Codec {
  return literalCodec({
    type: 'integer',
    order,
    select,
    adopt,
    from: (native) => Number(native) !== 0,
    spell: (value) => (value ? '1' : '0'),
    literal: (native) => (/^-?\d+$/.test(native) ? native : undefined),
    among: (_, sql, values) =>
      joined(
        [...new Set(values)].map((value) => `${sql} ${value ? '<>' : '='} 0`),
        'or',
      ),
  })
}
