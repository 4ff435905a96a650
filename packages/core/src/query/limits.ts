import type { JsonApiError } from '../document/json-api-error.js'
import { type ErrorDetails, failure } from '../document/problems.js'
import { checkKeys } from '../schema/names.js'

/** The bounds on one request. Past one, the answer is a 400 (413 for the body) that names it. */
export interface Limits {
  /** Bytes in a body, as they arrive and again after decompression. The default is 1 MiB. */
  readonly bodyBytes: number
  /** Levels of JSON nesting in a body. The default is 64. */
  readonly jsonDepth: number
  /** Resources on a page. The default is 500. */
  readonly pageSize: number
  /** Relationships in one `include` path. The default is 5. */
  readonly includeDepth: number
  /** Resources in `included`. The default is 10,000. */
  readonly includedResources: number
  /** Members of relationships that a request loads, counted once for each parent. By default there is no limit. */
  readonly loadedLinks?: number | undefined
  /** Bytes in a response, other than a download. By default there is no limit. */
  readonly responseBytes?: number | undefined
  /** Levels of nesting in a filter. The default is 16. */
  readonly filterDepth: number
  /** Conditions and connectives in a filter, once named parts are expanded. The default is 256. */
  readonly filterNodes: number
  /** Values in one list of a filter. The default is 1,000. */
  readonly filterValues: number
  /** Relationships that a filter condition or a sort key passes through. The default is 3. */
  readonly relationshipHops: number
  /** Keys in a sort. The default is 8. */
  readonly sortKeys: number
  /** Atomic operations in a request. The default is 1,000. */
  readonly operations: number
  /** Error objects in a response; the rest are dropped. The default is 100. */
  readonly errors: number
}

const DEFAULT_LIMITS: Limits = {
  bodyBytes: 1_048_576,
  jsonDepth: 64,
  pageSize: 500,
  includeDepth: 5,
  includedResources: 10_000,
  filterDepth: 16,
  filterNodes: 256,
  filterValues: 1000,
  relationshipHops: 3,
  sortKeys: 8,
  operations: 1000,
  errors: 100,
}

export function withDefaults(limits: Partial<Limits> | undefined): Limits {
  if (!limits) return DEFAULT_LIMITS
  checkKeys(limits, [...Object.keys(DEFAULT_LIMITS), 'loadedLinks', 'responseBytes'], 'a limit of the kit')
  const given = Object.entries(limits).filter(([, value]) => value !== undefined)
  for (const [name, value] of given) {
    const least = name === 'errors' || name === 'pageSize' ? 1 : 0
    if (!Number.isSafeInteger(value) || value < least)
      throw new TypeError(`The limit ${name} must be an integer of at least ${least}. It is: ${value}.`)
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) }
}

/** `what` finishes the sentence "There are too many …". */
export function exceeded(limits: Limits, name: keyof Limits, what: string, source: ErrorDetails = {}): JsonApiError {
  const detail = `There are too many ${what}. The limit ${name} is ${limits[name]}.`
  const meta = { limit: name, max: limits[name] }
  return failure(name === 'bodyBytes' ? 'body_too_large' : 'limit_exceeded', detail, { ...source, meta })
}
