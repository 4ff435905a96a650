import type { Value } from 'jsonapi-kit'
import { readDecimal } from 'jsonapi-kit/internal'
import type { Codec, Comparison, Use } from '../../contract/codec.js'
import { joined } from '../../contract/statement.js'
import { finite, fitsDouble, plainDecimal, readBigint, readNumberKey, roundingOf } from '../numbers.js'
import { beyondInt64, beyondPrecision, only, unusable } from '../refusals.js'
import type { SqliteColumn } from './catalog.js'
import { bindStored, nativeOf, oneOf, type Stored, storedCodec } from './stored-codec.js'

/** What is no number is read as `NaN`, where `Number` would make 0 of an empty text. */
const toNumber = (stored: Stored) =>
  typeof stored === 'number'
    ? stored
    : typeof stored === 'bigint' || readDecimal(`${stored}`)
      ? Number(stored)
      : Number.NaN

/** A column that converts nothing may hold a number as its text too. */
const withText = ({ affinity }: SqliteColumn, stored: readonly Stored[], value: Value): readonly Stored[] =>
  affinity === 'none' ? [...stored, `${value}`] : stored

export function numberCodec(column: SqliteColumn): Codec {
  const codec = storedCodec({
    from: (stored) => finite(toNumber(stored)),
    spellings: (value) => withText(column, [Number(value)], value),
  })
  // A wide integer is read as the nearest number, and an infinity as the largest.
  const isWide = (value: Value) => Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER
  const asRead = (sql: string) =>
    `iif(typeof(${sql}) in ('integer', 'real'), max(min(${sql} + 0.0, 1.7976931348623157e308), -1.7976931348623157e308), ${sql})`
  return {
    ...codec,
    among: (statement, sql, values) => codec.among(statement, values.some(isWide) ? asRead(sql) : sql, values),
    compare: (statement, sql, comparison, value) =>
      codec.compare(statement, isWide(value) ? asRead(sql) : sql, comparison, value),
  }
}

/** Any column but the row's number may hold what is no integer, and so no numeric id. */
const holdsInteger = (sql: string) => `${sql} = cast(${sql} as integer)`

/** An id or a bigint, which must be exact. */
export function integerCodec({ kind }: Use, column: SqliteColumn): Codec {
  const read = kind === 'number' ? readNumberKey : kind === 'bigint' ? readBigint : String
  const fits = (value: Value) => (column.affinity === 'real' ? fitsDouble(`${value}`) : true)
  const codec = storedCodec({
    type: 'integer',
    filled: kind === 'number' && !column.counter ? holdsInteger : undefined,
    // Keys are in every statement, and these shorter forms take less time to prepare. A row's number is always an integer.
    select: (sql) => (column.counter ? `${sql} || ''` : `iif(typeof(${sql}) = 'integer', ${sql} || '', ${sql})`),
    adopt: (sql) => `cast(${sql} as integer)`,
    from: (stored) => read(stored instanceof Buffer ? stored.toString('hex') : stored),
    spellings: (value) => (beyondInt64(value) ? [] : withText(column, [BigInt(`${value}`)], value)),
    refusal: (value) => beyondInt64(value) ?? only(fits(value), 'numbers of about 15 digits'),
  })
  // A number that no integer of the column equals still has a place among them.
  const operand: Codec['atValue'] = (statement, value, text) =>
    codec.atValue(statement, value, text) ??
    (typeof value === 'string' ? undefined : bindStored(statement, Number(value)))
  return {
    ...codec,
    atValue: operand,
    compare(statement, sql, comparison, value) {
      const bound = operand(statement, value, '')
      return bound && `${sql} ${comparison} ${bound}`
    },
  }
}

/** The integer or the real that a decimal is stored as in a column of numbers. */
export function asNumber(text: string): bigint | number {
  const plain = plainDecimal(text)
  return beyondInt64(plain) ? Number(text) : BigInt(plain)
}

/** Whether a decimal is stored in a column of numbers with no loss. */
export const isExact = (text: string, { affinity }: SqliteColumn): boolean =>
  (affinity !== 'real' && !beyondInt64(plainDecimal(text))) || fitsDouble(text)

/** A decimal in a column of numbers, which holds it as an integer or as the nearest real. */
export function decimalCodec(column: SqliteColumn): Codec {
  const { precision, scale } = column
  const spellings = (value: Value): readonly Stored[] => {
    const text = `${value}`
    if (text.endsWith('Infinity')) return [Number(text)]
    return readDecimal(text) && isExact(text, column) ? withText(column, [asNumber(text)], value) : []
  }
  return storedCodec({
    from: (stored) => (stored instanceof Buffer ? stored.toString('base64') : plainDecimal(`${stored}`, scale)),
    spellings,
    refusal: (value) =>
      beyondPrecision(value, precision, scale) ?? only(isExact(`${value}`, column), 'numbers of about 15 digits'),
    compare(statement, sql, comparison, value) {
      const text = `${value}`
      if (text === 'NaN') return comparison.startsWith('<') ? `${sql} is not null` : 'false'
      if (spellings(value).length) return `${sql} ${comparison} ${bindStored(statement, spellings(value)[0] as Stored)}`
      if (!readDecimal(text)) return undefined
      // The nearest real lies to one side of the decimal, and so do the rows that hold it.
      const above = roundingOf(text) > 0
      const exact: Comparison = comparison.startsWith('<') ? (above ? '<' : '<=') : above ? '>=' : '>'
      return `${sql} ${exact} ${bindStored(statement, finite(Number(text)))}`
    },
  })
}

/**
 * A text that sorts as the decimal in another text does, with every digit: its sign, how many digits come before its point,
 * and its digits. Those of a negative number are turned round, as letters.
 */
function decimalKey(sql: string): string {
  const reversed = [...'0123456789'].reduce(
    (inner, digit) => `replace(${inner}, '${digit}', '${'jihgfedcba'[+digit]}')`,
    'digits',
  )
  const unsigned = `ltrim(${sql}, '+-0')`
  const parts = `select substr(${sql}, 1, 1) = '-' as negative, instr(${unsigned} || '.', '.') as size, rtrim(replace(${unsigned}, '.', ''), '0') as digits`
  const key = `case when digits = '' then '1' when negative then '0' || (9999 - size) || ${reversed} || '~' else '2' || (1000 + size) || digits end`
  return `(select ${key} from (${parts}) where digits not glob '*[^0-9]*' and ${sql} glob '*[0-9]*')`
}

/** A number in a column of text, which keeps every digit but would sort them as letters. */
export function numberInText({ kind, key }: Use): Codec {
  const read =
    kind === 'number'
      ? key
        ? readNumberKey
        : (stored: Stored) => finite(toNumber(stored))
      : kind === 'bigint'
        ? readBigint
        : String
  const texts = { type: 'text', adopt: (sql: string) => `cast(${sql} as text)`, select: (sql: string) => sql }
  const filled = kind === 'number' ? holdsInteger : undefined
  if (key) return storedCodec({ ...texts, filled, from: read, spellings: (value) => [`${value}`] })
  const order = kind === 'number' ? (sql: string) => `cast(${sql} as real)` : decimalKey
  const codec = storedCodec({
    ...texts,
    from: read,
    spellings: (value) => (readDecimal(`${value}`) ? [`${value}`] : []),
    refusal: (value) => unusable(value) ?? beyondPrecision(value, undefined),
    order,
    place: (raw) => ({ native: nativeOf(raw), value: undefined }),
  })
  return {
    ...codec,
    among(statement, sql, values) {
      const equal = values.flatMap((value) => codec.atValue(statement, value, '') ?? []).map(order)
      const same = oneOf(statement, sql, values.map(String))
      return equal.length ? joined([same, `${order(sql)} in (${equal.join(', ')})`], 'or') : same
    },
  }
}
