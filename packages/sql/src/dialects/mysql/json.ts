import type { Value } from 'jsonapi-kit'
import type { Codec, Use } from '../../contract/codec.js'
import { BYTES_HINT } from '../bytes.js'
import { jsonText, readJson } from '../json.js'
import { only } from '../refusals.js'
import { bytesCodec } from './bytes.js'
import type { MysqlColumn } from './catalog.js'

/** Serves what another codec reads as something else. JSON is neither filtered by value nor sorted. */
function converted(
  inner: Codec,
  read: (value: unknown) => unknown,
  spell: (value: Value, old?: unknown) => Value,
): Codec {
  return {
    ...inner,
    read: (raw) => read(inner.read(raw)),
    refusal: (value) => inner.refusal(spell(value)),
    write: (statement, value, stored) =>
      inner.write(statement, spell(value, stored === undefined || stored === null ? undefined : inner.read(stored))),
  }
}

/** JSON in a column of JSON or of text, of which `texts` is the codec. */
export const jsonInText = (texts: Codec): Codec => converted(texts, (text) => readJson(text as string), jsonText)

/** JSON in a column of bytes. Bytes that are no JSON are served in base64. */
export function jsonInBytes(use: Use, column: MysqlColumn): Codec {
  const bytes = bytesCodec({ kind: 'json', buffers: true }, column)
  if (use.buffers) return bytes
  function read(stored: unknown): unknown {
    const value = readJson(`${stored}`)
    return value === `${stored}` ? (stored as Buffer).toString('base64') : value
  }
  const spell = (value: Value, old?: unknown) => Buffer.from(jsonText(value, old && `${old}`)) as unknown as Value
  return { ...converted(bytes, read, spell), warning: BYTES_HINT }
}

/** A `set` as the list of its members. */
export function listInSet(texts: Codec, members: readonly string[]): Codec {
  const isList = (value: unknown) =>
    Array.isArray(value) && value.every((one) => members.includes(one)) && new Set(value).size === value.length
  const spell = (value: unknown) => members.filter((one) => (value as unknown[]).includes(one)).join()
  return {
    ...converted(texts, (text) => (text ? `${text}`.split(',') : []), spell),
    refusal: (value) => only(isList(value), `lists of different values among ${members.join(', ')}`),
  }
}

/** A column of any other type, as the number or the text that it is. */
export const scalarAsJson = (inner: Codec, type: 'number' | 'string'): Codec => ({
  ...inner,
  refusal: (value) => only(typeof value === type, `${type}s`) ?? inner.refusal(value),
})
