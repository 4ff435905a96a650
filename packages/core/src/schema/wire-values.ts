import type { Attribute } from './model.js'
import { rulesOf } from './value-rules.js'

/** The error for JSON that is not of the attribute's kind or format. */
export function unexpected(attribute: Attribute): RangeError {
  const { wanted, wantedJson = wanted } = rulesOf(attribute)
  return new RangeError(`Expected ${wantedJson}`)
}

/** Turns an attribute's JSON into the application's value. Throws an error that says what would be right. */
export function fromWire(attribute: Attribute, json: unknown): unknown {
  if (json === null) return null
  if (attribute.decode) return attribute.decode(json)
  const { fromJson } = rulesOf(attribute)
  if (!fromJson) return json
  const value = fromJson(json)
  if (value === undefined) throw unexpected(attribute)
  return value
}

/** Whether {@link toWire} can change a value of the attribute. */
export const isConverted = (attribute: Attribute): boolean => !!(attribute.encode ?? rulesOf(attribute).toJson)

/** Applies an attribute's encoding. Dates and bigints in the result are left to {@link toJson}. */
export function toWire(attribute: Attribute, value: unknown): unknown {
  if (value === null || value === undefined) return value
  if (attribute.encode) return attribute.encode(value)
  return rulesOf(attribute).toJson?.(value) ?? value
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
