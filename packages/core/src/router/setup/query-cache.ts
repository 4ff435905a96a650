import { readParameters } from '../../query/parameters.js'
import { type QueryRules, readQuery } from '../../query/parse-query.js'
import type { Parameter, Query } from '../../query/query.js'

/** A query string, parsed. */
export interface Parsed {
  readonly parameters: readonly Parameter[]
  readonly query: Query
}

// Clients repeat a few query strings. Both the number and the length of those that are kept are bounded.
const MOST_KEPT = 32
const LONGEST_KEPT = 256

const caches = new WeakMap<QueryRules, Map<string, Parsed>>()

export function parseUncached(rules: QueryRules, queryString: string, prefersCursor: boolean): Parsed {
  const parameters = readParameters(queryString)
  return { parameters, query: readQuery(rules, parameters, prefersCursor) }
}

/** Parses by the kit's own parsers, which give the same result every time. */
export function parseCached(rules: QueryRules, queryString: string): Parsed {
  let cache = caches.get(rules)
  let parsed = cache?.get(queryString)
  if (parsed) return parsed
  parsed = parseUncached(rules, queryString, false)
  if (queryString.length > LONGEST_KEPT || !freeze(parsed.query)) return parsed
  if (!cache || cache.size >= MOST_KEPT) {
    cache = new Map()
    caches.set(rules, cache)
  }
  cache.set(queryString, parsed)
  return parsed
}

/** Keeps one handler from changing another request's query, and says whether it could: a date cannot be frozen. */
function freeze(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true
  return !(value instanceof Date) && Object.values(Object.freeze(value)).every(freeze)
}
