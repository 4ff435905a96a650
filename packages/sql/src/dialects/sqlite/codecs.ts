import type { Value } from 'jsonapi-kit'
import { readDecimal } from 'jsonapi-kit/internal'
import type { ColumnInfo } from '../../contract/catalog.js'
import type { Codec, Use } from '../../contract/codec.js'
import { BASE64, BYTES_HINT, hex, notationOf, toBuffer } from '../bytes.js'
import { dayCodec } from '../dates.js'
import { jsonText, readJson } from '../json.js'
import { beyondInt64, only, unusable } from '../refusals.js'
import { standardSql } from '../standard-sql.js'
import type { SqliteColumn } from './catalog.js'
import { dateCodec } from './dates.js'
import { asNumber, decimalCodec, integerCodec, isExact, numberCodec, numberInText } from './numbers.js'
import { bindStored, oneOf, type Stored, selectSafely, storedCodec } from './stored-codec.js'

const EXPRESSION = { type: '', affinity: 'none' } as SqliteColumn

export function sqliteCodec(use: Use, info: ColumnInfo | undefined): Codec {
  const column = (info ?? EXPRESSION) as SqliteColumn
  const inText = column.affinity === 'text'
  switch (use.format ?? use.kind) {
    case 'json':
      return jsonCodec(use, column)
    case 'boolean':
      return booleanCodec(column)
    case 'date':
      return dateCodec(use, column)
    case 'day':
      return dayCodec(dateCodec(use, column))
    case 'number':
      return inText ? numberInText(use) : use.key ? integerCodec(use, column) : numberCodec(column)
    case 'bigint':
      return inText ? numberInText(use) : integerCodec(use, column)
    case 'decimal':
      return inText ? numberInText(use) : decimalCodec(column)
    default:
      return use.key && column.counter ? integerCodec(use, column) : textCodec(use, column)
  }
}

/** Whether a text is written as the bytes that it stands for, as most of the rows are. */
const holdsBlobs = ({ survey }: SqliteColumn): boolean => !!survey?.blobs && survey.blobs >= survey.texts

const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** A text that sorts as the bytes of one in base64 do: each digit becomes a character in the order of its value. */
const base64Key = (sql: string) =>
  `(with recursive places (n) as (select 1 union all select n + 1 from places where n < length(rtrim(${sql}, '=')))` +
  ` select group_concat(char(48 + instr('${BASE64_DIGITS}', substr(${sql}, n, 1))), '') from places where ${sql} is not null)`

/** SQLite's own test of whether a text is a number, which a column that prefers numbers then stores in its place. */
const looksNumeric = (text: string) => /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text)

function textCodec(use: Use, column: SqliteColumn): Codec {
  const { affinity } = column
  // A foreign key is written and compared as the column that it points to.
  const model = (use.target ?? column) as SqliteColumn
  const asked = notationOf(use)
  const notation = asked ?? (use.key ? hex('') : BASE64)
  const blobs = use.format === 'bytes' ? affinity !== 'text' && !Number(model.survey?.texts) : holdsBlobs(model)
  const mayHoldBlobs = blobs || !!use.format || !!column.survey?.blobs || /blob/i.test(column.type)
  const converts = affinity !== 'text' && affinity !== 'none'
  const counts = model.affinity === 'integer' || Number(model.survey?.integers) > Number(model.survey?.texts)
  // In a column that is declared to hold quantities, 1.50 and 1.5 are the same value.
  const quantities = !use.key && /real|floa|doub|dec|num|money/i.test(column.type)
  // A request's UUID arrives in lower case, and .NET and Apple's frameworks store theirs in capitals.
  const capitals = use.uuid ? model.survey?.capitals : undefined
  const writesCapitals = !use.target && capitals === model.survey?.texts

  const from = (stored: Stored) => (stored instanceof Buffer ? notation.read(stored) : `${stored}`)
  const spellings = (value: Value): Stored[] => {
    const bytes = toBuffer(value) ?? (mayHoldBlobs ? notation.parse(value) : undefined)
    if (typeof value === 'object' && bytes) return [bytes]
    const text = `${value}`
    if (capitals && !bytes) return [...new Set([writesCapitals ? text.toUpperCase() : text, text, text.toUpperCase()])]
    if (/^-?Infinity$/.test(text) && affinity !== 'text')
      return affinity === 'real' ? [Number(text), text] : [text, Number(text)]
    const numeric = affinity !== 'text' && looksNumeric(text)
    const exact =
      numeric && !!readDecimal(text) && isExact(text, column) && (quantities || `${asNumber(text)}` === text)
    const number = exact ? [asNumber(text)] : []
    const plain = converts && numeric ? number : counts ? [...number, text] : [text, ...number]
    return !bytes ? plain : blobs ? [bytes, ...plain] : [...plain, bytes]
  }
  const collation = use.key ? (model.collation ?? 'binary') : undefined
  const collated = (sql: string) => (use.target && collation ? `${sql} collate ${standardSql.quote(collation)}` : sql)
  const codec = storedCodec({
    type: affinity === 'text' ? 'text' : affinity === 'integer' ? 'integer' : 'any',
    strict: collation === 'binary' && !capitals,
    collated: collation === 'binary' && !!capitals,
    adopt: (sql) =>
      affinity === 'text'
        ? `cast(${sql} as text) collate ${standardSql.quote(collation ?? 'binary')}`
        : `${sql} collate ${standardSql.quote(collation ?? 'binary')}`,
    select: affinity === 'text' ? (sql) => sql : selectSafely,
    from,
    spellings,
    filled: mayHoldBlobs && use.key ? (sql) => `length(${sql}) > 0` : undefined,
    order: use.format === 'bytes' && affinity === 'text' ? base64Key : undefined,
    refusal(value) {
      const [first] = spellings(value)
      if (first === undefined) return unusable(value) ?? 'The database would turn this text into a number.'
      if (use.key && affinity === 'integer') return beyondInt64(value)
      return unusable(value) ?? only(!blobs || first instanceof Buffer || !model.survey?.blobs, notation.name)
    },
    warning: !asked && !use.key && column.survey?.blobs ? BYTES_HINT : undefined,
  })
  return {
    ...codec,
    among: (statement, sql, values) => codec.among(statement, collated(sql), values),
    // A text that the column could not hold still has a place in its order.
    compare: (statement, sql, comparison, value) =>
      codec.compare(statement, sql, comparison, value) ??
      (use.key ? undefined : `${sql} ${comparison} ${statement.bind(`${value}`)}`),
  }
}

function jsonCodec({ buffers }: Use, column: SqliteColumn): Codec {
  const fromBlob = (bytes: Buffer) => {
    if (buffers) return bytes
    const text = bytes.toString()
    const value = readJson(text)
    return value === text ? bytes.toString('base64') : value
  }
  return storedCodec({
    // A column that prefers numbers turns the text of one into the number.
    from: (stored) =>
      typeof stored === 'string' ? readJson(stored) : stored instanceof Buffer ? fromBlob(stored) : Number(stored),
    spellings: (value) => [jsonText(value)],
    refusal: () => undefined,
    write: (statement, value, stored) => bindStored(statement, toBuffer(value) ?? jsonText(value, stored)),
    warning: !buffers && column.survey?.blobs ? BYTES_HINT : undefined,
  })
}

/** The ways in which programs write true and false, in lower case. */
const WORDS = [
  ['t', 'f'],
  ['true', 'false'],
  ['y', 'n'],
  ['yes', 'no'],
] as const
const FALSE_TEXTS = ['', '0', '0.0', ...WORDS.map(([, no]) => no)]

function booleanCodec({ survey }: SqliteColumn): Codec {
  const example = survey && survey.texts > survey.integers ? `${survey.text}` : ''
  const pair = WORDS.find((words) => words.some((word) => word === example.toLowerCase()))
  const cased = (word: string) =>
    example === example.toUpperCase()
      ? word.toUpperCase()
      : /^[A-Z]/.test(example)
        ? word.replace(/./, (first) => first.toUpperCase())
        : word
  const truth = (sql: string) => `(lower(${sql}) not in (${FALSE_TEXTS.map((text) => `'${text}'`).join(', ')}))`
  const onlyBits =
    !!survey?.complete &&
    !(survey.texts + survey.reals + survey.blobs) &&
    Number(survey.least) >= 0 &&
    Number(survey.most) <= 1
  const codec = storedCodec({
    from: (stored) => !FALSE_TEXTS.includes(`${stored}`.toLowerCase()),
    spellings: (value) => [pair ? cased(pair[value ? 0 : 1]) : Number(value)],
    order: onlyBits ? undefined : truth,
  })
  if (onlyBits) return codec
  return { ...codec, among: (statement, sql, values) => oneOf(statement, truth(sql), values.map(Number)) }
}
