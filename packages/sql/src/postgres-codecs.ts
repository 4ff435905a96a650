import type { Kind, Value } from 'jsonapi-kit'
import {
  asText,
  beyondInt64,
  bitCodec,
  type Codec,
  epochCodec,
  integers,
  jsonCodec,
  jsonText,
  plainCodec,
  readerOf,
  textDateCodec,
  unusable,
} from './codecs.js'
import type { ColumnInfo } from './dialect.js'
import type { Column } from './tables.js'

type Type = Pick<ColumnInfo, 'type' | 'modifier' | 'labels'>

const INTEGER_BITS = new Map([
  ['int2', 16],
  ['int4', 32],
  ['int8', 64],
])
const TEXT_TYPES = ['text', 'varchar', 'bpchar', 'citext']
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/
/** `JSON.stringify` escapes U+0000 and lone surrogates, and no other character of this range. */
const NOT_IN_JSONB = /(?<!\\)(?:\\\\)*\\u(?:0000|d[89a-f])/

/** The catalog does not know the type of an expression, so it is cast to the usual one for its kind. */
const EXPRESSION_TYPES: Record<Kind, string> = {
  text: 'text',
  enum: 'text',
  number: 'float8',
  bigint: 'numeric',
  boolean: 'bool',
  date: 'timestamptz',
  json: 'json',
}

export function postgresCodec(column: Column, info: ColumnInfo | undefined): Codec | undefined {
  if (info) return codecOf(column, info)
  const { format, kind } = column
  const type = format ? (format.endsWith('seconds') ? 'float8' : 'text') : EXPRESSION_TYPES[kind]
  const codec = codecOf(column, { type })
  return codec && { ...codec, view: (sql) => `cast(${sql} as ${type})` }
}

function codecOf({ kind, format }: Column, info: Type): Codec | undefined {
  const { type } = info
  const text = TEXT_TYPES.includes(type)
  switch (kind) {
    case 'json':
      return json(type)
    case 'boolean':
      return type === 'bool' ? plainCodec : INTEGER_BITS.has(type) ? bitCodec : undefined
    case 'date': {
      if (format !== 'seconds' && format !== 'milliseconds') return text ? textDateCodec(format) : timestamp(type)
      const numbers = numeric('number', info)
      return numbers && epochCodec(format, numbers)
    }
    case 'number':
    case 'bigint':
      return text ? { ...plainCodec, read: readerOf(kind), write: String } : numeric(kind, info)
    default:
      return INTEGER_BITS.has(type) ? numeric(kind, info) : textual(info)
  }
}

function json(type: string): Codec {
  const codec = { ...jsonCodec, select: asText }
  // The name of an array type starts with an underscore. The driver writes the array itself.
  if (type.startsWith('_')) return { ...codec, select: (sql) => asText(`to_json(${sql})`), write: (value) => value }
  if (type !== 'jsonb') return codec
  return { ...codec, refusal: (value) => (NOT_IN_JSONB.test(jsonText(value)) ? unusable('\0') : undefined) }
}

function textual({ type, modifier = -1, labels }: Type): Codec {
  if (labels) return restricted('text', (value) => labels.includes(`${value}`), `one of: ${labels.join(', ')}`)
  if (type === 'uuid') return restricted(type, (value) => UUID.test(`${value}`), 'a UUID in lower case')
  if (!TEXT_TYPES.includes(type)) return { ...plainCodec, view: asText }
  if (modifier < 0) return plainCodec
  const length = modifier - 4
  const tooLong = (text: string) => text.length > length && [...text].length > length
  const reason = `The database holds at most ${length} characters here.`
  return { ...plainCodec, refusal: (value) => unusable(value) ?? (tooLong(`${value}`) ? reason : undefined) }
}

/** A type that fails the whole statement when it is compared with a value that is not its own. */
const restricted = (type: string, holds: (value: Value) => boolean, wanted: string): Codec => ({
  ...plainCodec,
  type,
  refusal: (value) => (holds(value) ? undefined : `The database holds only ${wanted} here.`),
  operand: (statement, value) => (holds(value) ? statement.bind(value) : undefined),
})

function numeric(kind: Kind, { type, modifier = -1 }: Type): Codec | undefined {
  const base = { ...plainCodec, type: 'int8', read: readerOf(kind), write: String }
  const bits = INTEGER_BITS.get(type)
  if (bits) {
    return {
      ...base,
      refusal: integers(bits),
      // An index on any integer serves a comparison with int8, but not one with numeric.
      operand(statement, value) {
        if (!beyondInt64(value)) return `${statement.bind(`${value}`)}::int8`
        return typeof value === 'string' ? undefined : `${statement.bind(`${value}`)}::numeric`
      },
    }
  }
  if (type === 'numeric') {
    return {
      ...base,
      type,
      select: asText,
      refusal: (value) => unusable(value) ?? beyondPrecision(value, modifier),
      operand: (statement, value, text) => `${statement.bind(text ?? `${value}`)}::numeric`,
      exact: kind === 'number' ? asText : undefined,
    }
  }
  if (kind !== 'number' || (type !== 'float4' && type !== 'float8')) return undefined
  const single = type === 'float4'
  const reason = 'The database holds numbers of about 7 digits here, and would round this one.'
  return {
    ...base,
    refusal: (value) => unusable(value) ?? (single && !isSingle(value as number) ? reason : undefined),
    operand: (statement, value) =>
      `${statement.bind(`${single && isSingle(value as number) ? Math.fround(value as number) : value}`)}::float8`,
  }
}

/** Whether a number comes back from a `real`, which is printed with the fewest digits that tell it from the others. */
function isSingle(value: number): boolean {
  const stored = Math.fround(value)
  for (let digits = 1; digits <= 9 && Number.isFinite(stored); digits++) {
    const printed = Number(stored.toPrecision(digits))
    if (Math.fround(printed) === stored) return printed === value
  }
  return false
}

function beyondPrecision(value: Value, modifier: number): string | undefined {
  if (modifier < 0) return undefined
  const precision = (modifier - 4) >> 16
  // The scale is a signed number of 11 bits.
  const scale = ((modifier - 4) << 21) >> 21
  const [, whole = '', fraction = '', exponent = '0'] = /(\d+)\.?(\d*)(?:e(.+))?/.exec(`${value}`) ?? []
  const digits = whole + fraction
  const point = whole.length + Number(exponent)
  const first = digits.search(/[1-9]/)
  const fits = first < 0 || (point - first <= precision - scale && digits.search(/0*$/) - point <= scale)
  return fits ? undefined : `The database holds ${precision} digits here, ${scale} of them after the point.`
}

function timestamp(type: string): Codec | undefined {
  if (type !== 'timestamptz' && type !== 'timestamp' && type !== 'date') return undefined
  const zoned = type === 'timestamptz'
  const reason = 'The database holds only the day here, so the time must be midnight UTC.'
  return {
    type,
    // The driver would read a time that has no zone as local.
    select: (sql) => `floor(extract(epoch from ${sql}) * 1000)::float8`,
    read: (raw) => new Date(Number(raw)),
    refusal: (value) => unusable(value) ?? (type === 'date' && Number(value) % 86_400_000 ? reason : undefined),
    write: (value) => (value as Date).toISOString(),
    operand(statement, value, text = '') {
      const microseconds = /[.,]\d{3}(\d{1,3})/.exec(text)?.[1] ?? ''
      const iso = `${(value as Date).toISOString().slice(0, -1)}${microseconds}Z`
      return `${statement.bind(iso)}::${zoned ? type : 'timestamp'}`
    },
    exact: (sql) =>
      `to_char(${zoned ? `${sql} at time zone 'UTC'` : `${sql}::timestamp`}, 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`,
  }
}
