import { fitsDouble } from './numbers.js'

const STRING_OR_NUMBER = /"(?:[^"\\]+|\\.)*"|-?\d[\d.eE+-]*/g

const stringify = (value: unknown): string =>
  JSON.stringify(value, (_, one: unknown) => (typeof one === 'bigint' ? `${one}` : one))

/** Reads a column that should hold JSON. A text that is no JSON is that text. */
export function readJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/**
 * Writes a value as JSON, in place of `stored`. A number that was rounded when it was read, and has come back in the same
 * place, keeps all of its stored digits.
 */
export function jsonText(value: unknown, stored?: unknown): string {
  const text = stringify(value)
  if (typeof stored !== 'string' || !/\d[\d.]{15}|\d[eE]/.test(stored)) return text
  const mark = crypto.randomUUID()
  const marked = stored.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') || fitsDouble(token) ? token : `"${mark}${token}"`,
  )
  const restore = (given: unknown, old: unknown): unknown => {
    if (typeof old === 'string' && old.startsWith(mark)) {
      const read = Number(old.slice(mark.length))
      return given === (Number.isFinite(read) ? read : null) ? old : given
    }
    if (!isContainer(given) || !isContainer(old)) return given
    const entries = Object.entries(given).map(([key, one]) => [key, restore(one, old[key])] as const)
    return Array.isArray(given) ? entries.map(([, one]) => one) : Object.fromEntries(entries)
  }
  const merged = restore(JSON.parse(text), readJson(marked))
  return JSON.stringify(merged).replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1')
}

const isContainer = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null
