import type { Value } from 'jsonapi-kit'
import { isObject } from 'jsonapi-kit/internal'
import type { Codec } from '../../contract/codec.js'
import { jsonText, readJson } from '../json.js'
import { beyondLength, beyondPrecision, only, unusable } from '../refusals.js'
import { asText } from '../standard-sql.js'
import type { PostgresColumn } from './catalog.js'
import { bindAs, inDefaultStyle, typedCodec } from './typed-codec.js'

/** `JSON.stringify` escapes U+0000 and lone surrogates, and no other character of this range. */
const NOT_IN_JSONB = /(?<!\\)(?:\\\\)*\\u(?:0000|d[89a-f])/

const notInJsonb = (value: unknown) => (NOT_IN_JSONB.test(jsonText(value)) ? unusable('\0') : undefined)

const read = (raw: unknown) => readJson(raw as string)

/** JSON in a column of JSON or of text. */
export function jsonCodec(type: string): Codec {
  return typedCodec({
    sql: type,
    read,
    refusal: type === 'jsonb' ? notInJsonb : () => undefined,
    write: (statement, value, stored) => bindAs(statement, jsonText(value, stored), type),
  })
}

/** A column of any other type, such as an array or a row, as the JSON that the server makes of it. */
export function convertedToJson({ base, length, precision, scale }: PostgresColumn): Codec {
  const select = (sql: string) => (base.styled ? inDefaultStyle(asText(`to_json(${sql})`)) : asText(`to_json(${sql})`))
  const { element } = base
  const { members } = element ?? base
  // What the server would round, cut or drop without a word.
  const loss = (one: unknown) => {
    if (one === null) return undefined
    if (precision !== undefined) return beyondPrecision(one as Value, precision, scale)
    if (typeof one === 'string') return beyondLength(one, length)
    if (!members || !isObject(one)) return undefined
    const known = Object.keys(one).every((name) => members.includes(name))
    return only(known, `the members ${members.join(', ')}`)
  }
  return typedCodec({
    sql: base.sql,
    select,
    read,
    refusal: (value) =>
      notInJsonb(value) ??
      (element && only(Array.isArray(value), 'lists')) ??
      only(!base.composite || isObject(value), 'objects') ??
      [value].flat(6).map(loss).find(Boolean),
    write(statement, value, stored) {
      if (base.name === 'hstore' && isObject(value)) return bindAs(statement, hstoreText(value), base.sql)
      // The server turns JSON into a value of any type, lists into arrays and objects into rows.
      const json = bindAs(statement, `{"value":${jsonText(value, stored)}}`, 'json')
      return `(select value from json_to_record(${json}) as given (value ${base.sql}))`
    },
  })
}

const quoted = (text: unknown) => `"${`${text}`.replace(/["\\]/g, '\\$&')}"`

const hstoreText = (pairs: object): string =>
  Object.entries(pairs)
    .map(([key, value]) => `${quoted(key)}=>${value === null ? 'NULL' : quoted(value)}`)
    .join(',')
