import { type ErrorCode, failure } from '../document/problems.js'
import { quote } from '../schema/names.js'
import type { Refuse } from './paths.js'
import type { Parameter } from './query.js'

/** All the values of one parameter, however the list was spelt: `a=1&a=2`, `a[]=1` or `a[0]=1`. */
export interface Group {
  /** The name as it was first written, for errors. */
  readonly name: string
  readonly base: string
  /** What stands in the brackets, less a final list marker. */
  readonly keys: readonly string[]
  readonly values: readonly string[]
}

export const refuser =
  (code: ErrorCode, parameter: string): Refuse =>
  (detail) => {
    throw failure(code, detail, { parameter })
  }

function decode(text: string, parameter: string): string {
  const spaced = text.includes('+') ? text.replaceAll('+', ' ') : text
  if (/\p{Surrogate}/u.test(text)) refuser('invalid_encoding', parameter)(`${quote(text)} is not valid Unicode.`)
  if (!spaced.includes('%')) return spaced
  try {
    // A % that starts no escape is an ordinary character, as the URL standard says.
    return decodeURIComponent(spaced.replace(/%(?![\da-f]{2})/gi, '%25'))
  } catch {
    return refuser('invalid_encoding', parameter)(`${quote(text)} is not percent-encoded UTF-8.`)
  }
}

/** Splits a raw query string. Unlike `URLSearchParams`, it refuses bytes that it would have to alter. */
export function readParameters(queryString: string): Parameter[] {
  const parameters: Parameter[] = []
  for (const pair of (queryString.startsWith('?') ? queryString.slice(1) : queryString).split('&')) {
    if (!pair) continue
    const equals = pair.indexOf('=')
    const rawName = equals < 0 ? pair : pair.slice(0, equals)
    const name = decode(rawName, rawName)
    parameters.push([name, equals < 0 ? '' : decode(pair.slice(equals + 1), name)])
  }
  return parameters
}

/** A name's base and bracketed keys, or `undefined` if its brackets are out of place. */
export function splitName(name: string): [base: string, keys: string[]] | undefined {
  const open = name.indexOf('[')
  if (open < 0) return [name, []]
  const keys = name.slice(open + 1, -1).split('][')
  return name.endsWith(']') && !keys.some((key) => /[[\]]/.test(key)) ? [name.slice(0, open), keys] : undefined
}

export function groupsOf(parameters: readonly Parameter[]): Group[] {
  const groups = new Map<string, Omit<Group, 'values'> & { items: { index: number; value: string }[] }>()
  for (const [name, value] of parameters) {
    const [base, keys] = splitName(name) ?? [name, []]
    const index = /^\d*$/.test(keys.at(-1) ?? 'none') ? Number(keys.pop()) : 0
    const key = JSON.stringify([base, keys])
    const group = groups.get(key) ?? { name, base, keys, items: [] }
    groups.set(key, group)
    group.items.push({ index, value })
  }
  return [...groups.values()].map(({ items, ...group }) => ({
    ...group,
    values: items.sort((a, b) => a.index - b.index).map(({ value }) => value),
  }))
}

/** The names in a comma-separated list. */
export const namesIn = ({ values }: Group): string[] =>
  values.flatMap((value) => value.split(',').map((name) => name.trim())).filter(Boolean)

/** The value of a parameter that takes just one. */
export function onlyValue(group: Group, refuse: Refuse): string {
  if (new Set(group.values).size > 1) refuse(`${group.name} is given more than once, with different values.`)
  return group.values[0] as string
}
