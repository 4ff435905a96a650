import { comparingOf } from './comparing.js'
import type { Attribute } from './model.js'
import { rulesOf } from './value-rules.js'
import { isObject, parseDate } from './values.js'
import { toJson, toWire } from './wire-values.js'

/** The one text that all spellings of a decimal, a day or bytes share. Any other value stays as it is. */
export function inOneSpelling(attribute: Attribute, value: unknown): unknown {
  if (!attribute.format) return value
  const text = comparingOf(attribute).held?.(value)
  return typeof text === 'string' ? rulesOf(attribute).parse(text) : value
}

const withSortedKeys = (_: string, value: unknown) =>
  isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value

/** JSON text, with the keys of its objects sorted. */
export const inOneOrder = (json: string): string =>
  /^[[{]/.test(json) ? JSON.stringify(JSON.parse(json), withSortedKeys) : json

/**
 * A value as a client sees it, spelt in one way: a database or a client may reorder keys, give a date as text, or add
 * zeros to a decimal.
 */
export function canonical(attribute: Attribute, value: unknown): string {
  const textual = attribute.kind === 'date' && typeof value === 'string' && !attribute.encode
  const json =
    toJson(toWire(attribute, textual ? (parseDate(value) ?? value) : inOneSpelling(attribute, value))) ?? 'null'
  return inOneOrder(json)
}
