import type { Value } from 'jsonapi-kit'
import { isObject } from 'jsonapi-kit/internal'
import type { Codec } from '../../contract/codec.js'
import { jsonText, readJson } from '../json.js'
import { beyondPrecision, only, unusable } from '../refusals.js'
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
export function convertedToJson({ base, precision, scale }: PostgresColumn): Codec {
  const select = (sql: string) => (base.styled ? inDefaultStyle(asText(`to_json(${sql})`)) : asText(`to_json(${sql})`))
  const { element } = base
  const tooPrecise = (value: unknown) =>
    [value]
      .flat(6)
      .reduce<string | undefined>(
        (reason, one) =>
          reason ??
          (one === null || precision === undefined ? undefined : beyondPrecision(one as Value, precision, scale)),
        undefined,
      )
  return typedCodec({
    sql: base.sql,
    select,
    read,
    refusal: (value) =>
      notInJsonb(value) ??
      (element && only(Array.isArray(value), 'lists')) ??
      (base.composite ? only(isObject(value), 'objects') : tooPrecise(value)),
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
