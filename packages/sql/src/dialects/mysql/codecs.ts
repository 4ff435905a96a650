import { isIP } from 'node:net'
import type { Kind } from 'jsonapi-kit'
import type { ColumnInfo, TableInfo } from '../../contract/catalog.js'
import type { Codec, Use } from '../../contract/codec.js'
import { dayCodec, epochCodec } from '../dates.js'
import { only } from '../refusals.js'
import { bytesCodec } from './bytes.js'
import type { MysqlColumn, MysqlTable } from './catalog.js'
import { dateAsText, dateCodec, dateInText, isDateType, timeCodec } from './dates.js'
import { jsonInBytes, jsonInText, listInSet, scalarAsJson } from './json.js'
import { literalCodec } from './literal-codec.js'
import { byCodePoint, inUnicode } from './literals.js'
import { booleanCodec, numberCodec, numberInText } from './numbers.js'
import { base64InText, booleanInEnum, enumCodec, setCodec, textCodec } from './texts.js'

type Typed = readonly [column: Partial<MysqlColumn>, cast?: (sql: string) => string]

// Its own collation may be the connection's.
const TEXT: Typed = [{ type: 'longtext', charset: 'utf8mb4' }, (sql) => `(${byCodePoint(sql)})`]
const DOUBLE: Typed = [{ type: 'double' }, (sql) => `(${sql} + 0e0)`]

/** The catalog does not know the type of an expression, so it is taken as the usual one for its kind. */
const EXPRESSIONS: Record<Kind | NonNullable<Use['format']>, Typed> = {
  text: TEXT,
  enum: TEXT,
  json: TEXT,
  number: DOUBLE,
  bigint: [{ type: 'decimal' }, (sql) => `cast(${sql} as decimal(65, 0))`],
  decimal: [{ type: 'decimal', scale: 30 }],
  boolean: [{ type: 'bigint' }, (sql) => `(${sql} <> 0)`],
  date: [{ type: 'datetime', digits: 6 }, (sql) => `cast(${sql} as datetime(6))`],
  day: [{ type: 'date' }, (sql) => `cast(${sql} as date)`],
  bytes: [{ type: 'blob' }, (sql) => `cast(${sql} as binary)`],
}

export function mysqlCodec(use: Use, info: ColumnInfo | undefined, table: TableInfo): Codec | undefined {
  if (info) return codecOf(use, info as MysqlColumn)
  const { dateFormat, format, kind } = use
  const [column, cast] = dateFormat ? (dateFormat.endsWith('seconds') ? DOUBLE : TEXT) : EXPRESSIONS[format ?? kind]
  const codec = codecOf(use, { ...column, settings: (table as MysqlTable).settings } as MysqlColumn)
  return codec && { ...codec, cast }
}

const isText = (type: string) => /(char|text|json)$/.test(type)

function codecOf(use: Use, column: MysqlColumn): Codec | undefined {
  const { type, labels } = column
  const texts = () => (labels ? enumCodec(column, labels) : textsOf(use, column))
  switch (use.format ?? use.kind) {
    case 'json':
      return jsonIn(use, column)
    case 'boolean': {
      const numbers = numberCodec({ kind: 'bigint' }, column)
      return numbers ? booleanCodec(numbers) : labels && booleanInEnum(column, labels)
    }
    case 'date':
      return datesIn(use, column)
    case 'day': {
      if (isText(type) && !use.dateFormat) return texts()
      const dates = datesIn(use, column)
      return dates && dayCodec(dates)
    }
    case 'number':
    case 'bigint':
    case 'decimal':
      return isText(type) || labels ? numberInText(use, texts()) : numberCodec(use, column)
    case 'bytes':
      if (isText(type)) return base64InText(texts(), column)
      return textIn(use, column) ? undefined : bytesCodec(use, column)
    default:
      return textIn(use, column) ?? bytesCodec(use, column)
  }
}

/** MySQL's own JSON has no collation, so it is compared as its text. */
function textsOf(use: Use, column: MysqlColumn): Codec {
  const codec = textCodec(use, column)
  if (column.charset) return codec
  return {
    ...codec,
    among: (statement, sql, values) => codec.among(statement, byCodePoint(sql), values),
    compare: (statement, sql, comparison, value) => codec.compare(statement, byCodePoint(sql), comparison, value),
    text: inUnicode,
  }
}

function datesIn(use: Use, column: MysqlColumn): Codec | undefined {
  if (use.dateFormat === 'seconds' || use.dateFormat === 'milliseconds') {
    const numbers = numberCodec({ kind: 'number' }, column)
    return numbers && epochCodec(use.dateFormat === 'seconds' ? 1000 : 1, numbers)
  }
  if (isText(column.type)) return dateInText(use, textsOf(use, column))
  return isDateType(column.type) ? dateCodec(column) : undefined
}

function jsonIn(use: Use, column: MysqlColumn): Codec {
  if (isText(column.type)) return jsonInText(textsOf(use, column))
  const numbers = numberCodec({ kind: 'number' }, column)
  if (numbers) return scalarAsJson(numbers, 'number')
  const texts = textIn({ kind: 'text' }, column)
  if (!texts) return jsonInBytes(use, column)
  return column.members ? listInSet(texts, column.members) : scalarAsJson(texts, 'string')
}

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/

/** MariaDB's own types, each with what it holds and a test of its texts. */
const PLUGINS = new Map<string, readonly [string, (text: string) => boolean]>([
  ['uuid', ['a UUID in lower case', (text) => UUID.test(text)]],
  ['inet4', ['IPv4 addresses', (text) => isIP(text) === 4]],
  ['inet6', ['IPv6 addresses', (text) => isIP(text) === 6 && !text.includes('%')]],
])

/** A text in a column of any type that has one. It is compared as that type. */
function textIn(use: Use, column: MysqlColumn): Codec | undefined {
  const { type, labels, members } = column
  if (isText(type)) return textsOf(use, column)
  if (labels) return enumCodec(column, labels)
  if (members) return setCodec(column, members)
  if (isDateType(type)) return dateAsText(use, column)
  if (type === 'time') return timeCodec(column)
  const [wanted, holds] = PLUGINS.get(type) ?? []
  if (!wanted || !holds) return numberCodec(use, column)
  return literalCodec({
    type,
    // An address has several spellings.
    strict: type !== 'inet6',
    collated: true,
    from: String,
    spell: (value) => (use.key ? `${value}` : `${value}`.toLowerCase()),
    literal: (text) => (holds(text) ? `'${text}'` : undefined),
    refusal: (value) => only(holds(`${value}`), wanted),
  })
}
