import type { Kind, Value } from 'jsonapi-kit'
import type { ColumnInfo } from '../../contract/catalog.js'
import type { Codec, Use } from '../../contract/codec.js'
import { BASE64, BYTES_HINT, hex, type Notation, notationOf } from '../bytes.js'
import { dayCodec, epochCodec } from '../dates.js'
import { beyondLength, only, unusable } from '../refusals.js'
import { asText } from '../standard-sql.js'
import type { PostgresColumn } from './catalog.js'
import { dateAsText, dateCodec, dateInText, isDateType } from './dates.js'
import { convertedToJson, jsonCodec } from './json.js'
import { INTEGER_BITS, numberCodec, numberInText } from './numbers.js'
import { bindAs, inDefaultStyle, typedCodec } from './typed-codec.js'

const TEXT_TYPES = ['text', 'varchar', 'bpchar', 'citext']
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/

/** The catalog does not know the type of an expression, so it is cast to the usual one for its kind. */
const EXPRESSION_TYPES: Record<Kind | NonNullable<Use['format']>, string> = {
  text: 'text',
  enum: 'text',
  number: 'float8',
  bigint: 'numeric',
  boolean: 'bool',
  date: 'timestamptz',
  json: 'json',
  decimal: 'numeric',
  day: 'date',
  bytes: 'bytea',
}

export function postgresCodec(use: Use, info: ColumnInfo | undefined): Codec | undefined {
  if (info) return codecOf(use, info as PostgresColumn)
  const { dateFormat, format, kind } = use
  const type = dateFormat ? (dateFormat.endsWith('seconds') ? 'float8' : 'text') : EXPRESSION_TYPES[format ?? kind]
  const base = { name: type, sql: type, ordered: true, styled: false, composite: false }
  const codec = codecOf(use, { type, base, deterministic: true } as PostgresColumn)
  return codec && { ...codec, cast: (sql) => `cast(${sql} as ${type})` }
}

function codecOf(use: Use, column: PostgresColumn): Codec | undefined {
  const { type } = column
  const text = TEXT_TYPES.includes(type)
  if (type === 'bytea') return bytesCodec(use)
  switch (use.format ?? use.kind) {
    case 'json':
      return text ? jsonCodec('text') : type === 'json' || type === 'jsonb' ? jsonCodec(type) : convertedToJson(column)
    case 'boolean':
      if (text) return booleanInText
      return type === 'bool' ? booleanCodec : INTEGER_BITS.has(type) ? bitCodec : undefined
    case 'date':
      return datesIn(use, column)
    case 'day': {
      if (text && !use.dateFormat) return textCodec(column)
      const dates = datesIn(use, column)
      return dates && dayCodec(dates)
    }
    case 'number':
    case 'bigint':
    case 'decimal':
      return text ? numberInText(use) : numberCodec(use, column)
    case 'bytes':
      return text ? base64InText(column) : undefined
    default:
      return text ? textCodec(column, use.target as PostgresColumn | undefined) : textIn(use, column)
  }
}

function datesIn(use: Use, column: PostgresColumn): Codec | undefined {
  if (use.dateFormat !== 'seconds' && use.dateFormat !== 'milliseconds')
    return TEXT_TYPES.includes(column.type)
      ? dateInText(use)
      : isDateType(column.type)
        ? dateCodec(column.type)
        : undefined
  const numbers = numberCodec({ kind: 'number' }, column)
  return numbers && epochCodec(use.dateFormat === 'seconds' ? 1000 : 1, numbers)
}

const booleanCodec = typedCodec({ sql: 'bool', read: (raw) => raw === 'true' })

const isTrue = (sql: string) => `(lower(${sql}::text) not in ('', '0', 'f', 'false', 'n', 'no'))`

/** A boolean in a column of text. It is written as `true` or `false`. */
const booleanInText: Codec = {
  ...typedCodec({ sql: 'bool', select: (sql) => asText(isTrue(sql)), read: (raw) => raw === 'true', order: isTrue }),
  write: (statement, value) => bindAs(statement, `${value}`, 'text'),
}

/** A boolean in a column of integers, where all but 0 is true. */
const bitCodec = typedCodec({
  sql: 'int8',
  read: (raw) => raw !== '0',
  spell: (value) => (value ? '1' : '0'),
  among: (_, sql, values) =>
    `(${[...new Set(values)].map((value) => `${sql} ${value ? '<>' : '='} 0`).join(' or ') || 'false'})`,
})

/** `target` is the column that it points to, as a foreign key. */
function textCodec({ type, base, length, deterministic, collation }: PostgresColumn, target?: PostgresColumn): Codec {
  // Off the search path, `=` and `<` would compare a `citext` as text, while `order by` still ignored case.
  const unreachable = type === 'citext' && !base.ordered
  const sql = type === 'varchar' || unreachable ? 'text' : base.sql
  // The server cannot choose between two collations.
  const clashes = !!collation && !!target?.collation && collation !== target.collation
  const padding = (column: Pick<PostgresColumn, 'type' | 'length'>) => column.type === 'bpchar' && column.length
  const paddedAlike = !target || padding(target) === padding({ type, length })
  return typedCodec({
    sql,
    type: clashes ? `${sql} collate ${collation}` : sql,
    adopt: (other) => `${other}::text::${sql}${collation ? ` collate ${collation}` : ''}`,
    order: unreachable ? asText : undefined,
    warning: unreachable ? `is a ${base.sql}, which is not on the search path, so its case counts.` : undefined,
    // Trailing spaces do not count in a `char`, nor case in a `citext`.
    strict: deterministic && paddedAlike && (sql === 'text' || (type === 'bpchar' && length !== undefined)),
    select: type === 'citext' ? asText : (column) => column,
    refusal: (value) => unusable(value) ?? beyondLength(`${value}`, length),
    // Patterns cannot be matched in a collation that is not deterministic.
    text: (column) => `${column}::text${deterministic ? '' : ' collate "default"'}`,
  })
}

/** A text in a column of another type. It is compared as that type, if the type has an order. */
function textIn(use: Use, column: PostgresColumn): Codec {
  const { type, base, labels } = column
  if (labels) return restricted(base.sql, (text) => labels.includes(text), `one of (${labels.join(', ')})`)
  if (type === 'uuid') {
    const codec = restricted(type, (text) => UUID.test(use.key ? text : text.toLowerCase()), 'a UUID')
    return { ...codec, adopt: asUuid, refusal: (value) => only(UUID.test(`${value}`), 'a UUID in lower case') }
  }
  if (INTEGER_BITS.has(type)) return numberCodec(use, column) as Codec
  const codec = isDateType(type) ? dateAsText(use, type) : (numberCodec(use, column) ?? otherCodec(use, column))
  return { ...codec, forOperators: codec.text }
}

/** The UUID in a column of any type, or `null`: a cast would fail the statement on one row that holds none. */
const asUuid = (sql: string) =>
  `case when ${sql}::text collate "C" ~* '^([0-9a-f]{4}-?){7}[0-9a-f]{4}$' then ${sql}::text::uuid end`

const restricted = (sql: string, holds: (text: string) => boolean, wanted: string): Codec =>
  typedCodec({
    sql,
    spell: (value) => (holds(`${value}`) ? `${value}` : undefined),
    refusal: (value) => only(holds(`${value}`), wanted),
  })

/** The types that cut a longer text in silence, with their bytes. */
const SILENT_LIMITS = new Map([
  ['name', 63],
  ['char', 1],
])

function otherCodec({ key }: Use, { type, base, validates }: PostgresColumn): Codec {
  const select = base.styled ? (sql: string) => inDefaultStyle(asText(sql)) : asText
  const limit = SILENT_LIMITS.get(type) ?? Infinity
  const refusal = (value: Value) => unusable(value) ?? only(Buffer.byteLength(`${value}`) <= limit, `${limit} bytes`)
  const asItsText = typedCodec({ sql: 'text', select, order: select, refusal })
  if (!base.ordered) return { ...asItsText, write: (statement, value) => bindAs(statement, `${value}`, base.sql) }
  const codec = typedCodec({ sql: base.sql, strict: false, select, refusal, askServer: validates })
  // An id that is no value of the type must be a 404, and an older server would fail the statement.
  return key && !validates ? { ...codec, among: asItsText.among } : codec
}

function bytesCodec(use: Use): Codec | undefined {
  const asked = notationOf(use)
  if (!asked && (use.format || (use.kind !== 'text' && use.kind !== 'enum'))) return undefined
  const notation: Notation = asked ?? hex('\\x')
  const select = (sql: string) => `encode(${sql}, 'hex')`
  return typedCodec({
    sql: 'bytea',
    filled: (sql) => `length(${sql}) > 0`,
    select,
    read: (raw) => notation.read(Buffer.from(raw as string, 'hex')),
    spell(value) {
      const bytes = notation.parse(value)
      return bytes && `\\x${bytes.toString('hex')}`
    },
    native: (raw) => `\\x${raw}`,
    refusal: (value) => only(!!notation.parse(value), notation.name),
    text: (sql) => `(E'\\\\x' || ${select(sql)})`,
    forOperators: asked ? undefined : asText,
    warning: asked || use.key ? undefined : BYTES_HINT,
  })
}

/** Base64 in a column of text. It is sorted by the bytes that it stands for. */
function base64InText(column: PostgresColumn): Codec {
  const texts = textCodec(column)
  const order = (sql: string) =>
    `case when ${sql}::text collate "C" ~ '^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$' then decode(${sql}::text, 'base64') end`
  return {
    ...texts,
    order,
    compare: (statement, sql, comparison, value) =>
      BASE64.parse(value) && `${order(sql)} ${comparison} ${order(texts.write(statement, value))}`,
  }
}
