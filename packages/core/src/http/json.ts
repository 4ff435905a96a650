import { JsonApiError } from '../document/json-api-error.js'
import { failure, problem } from '../document/problems.js'
import type { ErrorObject } from '../document/types.js'
import { exceeded, type Limits } from '../query/limits.js'
import { roundsToOtherInteger } from '../schema/values.js'
import { checkDecoded } from './decoded-text.js'
import { pointerInto } from './pointers.js'

const decoder = new TextDecoder('utf-8', { fatal: true })

/** Parses a body, and refuses one that parsing would alter or that nests too deeply. */
export function parseJson(body: Uint8Array | { readonly parsed: unknown }, limits: Limits): unknown {
  if ('parsed' in body) return checked(body.parsed, limits, true)
  const text = decode(body)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    throw failure('invalid_json', `The body is not JSON: ${(error as Error).message}`)
  }
  const marked = /[\d.]{16}|\d[eE][+-]?\d/.test(text) ? markRounded(text) : text
  return checked(marked === text ? value : JSON.parse(marked), limits, false)
}

function decode(bytes: Uint8Array): string {
  // JSON starts with ASCII, so UTF-16 shows itself by a byte-order mark or by a zero among the first two bytes.
  if (bytes.subarray(0, 2).some((byte) => byte === 0 || byte >= 0xfe))
    throw failure('invalid_encoding', 'The body looks like UTF-16 or UTF-32. Send it as UTF-8.')
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    throw failure('invalid_encoding', 'The body looks like gzip. Send it with Content-Encoding: gzip.')
  try {
    return decoder.decode(bytes)
  } catch {
    throw failure('invalid_encoding', 'The body is not valid UTF-8. Send it as UTF-8, not in a legacy code page.')
  }
}

/** In valid JSON, puts an infinity in the place of each number that would be rounded, so that it can be pointed at. */
function markRounded(text: string): string {
  const number = /-?\d[\d.eE+-]*/y
  let [result, copied] = ['', 0]
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '"') {
      for (i++; text[i] !== '"'; i++) if (text[i] === '\\') i++
      continue
    }
    if (!'-0123456789'.includes(text.charAt(i))) continue
    number.lastIndex = i
    const token = number.exec(text)?.[0] as string
    if (roundsToOtherInteger(token)) {
      result += `${text.slice(copied, i)}1e999`
      copied = i + token.length
    }
    i += token.length - 1
  }
  return copied ? result + text.slice(copied) : text
}

/** The digits that an earlier parser read are gone, so in a `foreign` document any integer that may be rounded is refused. */
function checked(document: unknown, limits: Limits, foreign: boolean): unknown {
  const largest = foreign ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE
  const errors: ErrorObject[] = []
  const path: (string | number)[] = []
  const visit = (value: unknown): void => {
    if (foreign && typeof value === 'string') checkDecoded(value)
    if (typeof value === 'number' && !(Math.abs(value) <= largest) && errors.length < limits.errors) {
      const detail = 'This number would be rounded to another. Send large integers as strings.'
      errors.push(problem('unstorable_value', detail, { pointer: pointerInto('', path) }))
    }
    if (typeof value !== 'object' || value === null) return
    if (path.length >= limits.jsonDepth) throw exceeded(limits, 'jsonDepth', 'levels of nesting in the body')
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      if (foreign && typeof key === 'string') checkDecoded(key)
      path.push(key)
      visit((value as Record<string | number, unknown>)[key])
      path.pop()
    }
  }
  visit(document)
  if (errors.length) throw new JsonApiError(errors)
  return document
}
