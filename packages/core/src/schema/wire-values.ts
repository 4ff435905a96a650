import type { Attribute } from './model.js'
import { parseBigint, parseDate } from './values.js'

/** Turns an attribute's JSON into the application's value. Throws an error that says what would be right. */
export function fromWire(attribute: Attribute, json: unknown): unknown {
  if (json === null) return null
  if (attribute.decode) return attribute.decode(json)
  if (attribute.kind === 'date') {
    const date = typeof json === 'string' && parseDate(json)
    if (date) return date
    throw new RangeError('Expected a date in ISO 8601, such as 2024-01-31T12:00:00Z')
  }
  if (attribute.kind === 'bigint') {
    const value = typeof json === 'string' || Number.isSafeInteger(json) ? parseBigint(`${json}`) : undefined
    if (value !== undefined) return value
    throw new RangeError('Expected an integer in a string, such as "123"')
  }
  return json
}

/** Applies an attribute's encoding. Dates and bigints in the result are left to {@link toJson}. */
export function toWire(attribute: Attribute, value: unknown): unknown {
  if (value === null || value === undefined) return value
  if (attribute.encode) return attribute.encode(value)
  return attribute.kind === 'bigint' && typeof value === 'number' ? `${value}` : value
}

/** `JSON.stringify`, with bigints as strings. */
export function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value)
  } catch {
    // A replacer is slow, so only a value that needs one pays for it. Any other failure recurs here.
    return JSON.stringify(value, (_, one: unknown) => (typeof one === 'bigint' ? `${one}` : one))
  }
}
