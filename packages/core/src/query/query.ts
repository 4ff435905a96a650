import type { Value } from '../schema/definition.js'
import { type Counted, countedBy, type Filter, type Hop, leavesOf } from './filter.js'

/** A request's query, checked against the schema. Types and fields are named as in records. */
export interface Query {
  /** In a handler, it includes the rule for the rows that the caller may read. */
  readonly filter: Filter | undefined
  /** Empty when no order is asked for. Otherwise its last key is `id`. */
  readonly sort: readonly SortKey[]
  readonly page: Page
  /** `undefined` when the request has no `include` and no default applies. */
  readonly include: readonly Include[] | undefined
  /** The sparse fieldsets that were asked for, by type. */
  readonly fields: { readonly [type: string]: readonly string[] }
}

/** One key of a sort. Nulls come last ascending and first descending. */
export interface SortKey {
  /** The to-one relationships that lead to the field. A target that fails a hop's `filter` counts as `null`. */
  readonly through: readonly Hop[]
  readonly field: string
  readonly direction: 'asc' | 'desc'
  /** Where `field` is a count or a sum: the conditions that its members must meet, by their type. */
  readonly counted?: Counted
}

/** The part of a collection that is asked for. */
export type Page = {
  readonly size: number
  /** The number of rows to skip, in any style: 0 with cursors. */
  readonly offset: number
  /** Whether the response should tell the total. */
  readonly total: boolean
  /** The `nextToken` that the handler gave to `paged` for the page before this one, unchanged. */
  readonly token?: string
} & (
  | { readonly style: 'number'; readonly number: number }
  | { readonly style: 'offset' }
  | { readonly style: 'cursor'; readonly after?: Position; readonly before?: Position }
)

/** A decoded cursor. The row at the position itself belongs to neither side. */
export interface Position {
  /** The row's value for each key of the sort, or its id alone if the sort is empty. */
  readonly values: readonly (Value | null)[]
  /** The same values as text, in the precision that the store gave: microseconds, say, which a `Date` loses. */
  readonly text: readonly (string | null)[]
  /** The `native` texts that the store gave. For such a key, `values` and `text` hold `null`. */
  readonly native?: readonly (string | undefined)[]
  /** The row's place in a collection that keeps its own order, for when the row has gone. */
  readonly index?: number
  /** The cursor as the client holds it. */
  readonly cursor: string
}

/** One relationship to include. `size`, `sort` and `filter` apply to each parent's members. */
export interface Include {
  readonly relationship: string
  readonly include: readonly Include[]
  readonly size?: number
  readonly sort?: readonly SortKey[]
  readonly filter?: Filter
}

/** A query parameter's name and value, percent-decoded. */
export type Parameter = readonly [name: string, value: string]

export const BY_ID: SortKey = { through: [], field: 'id', direction: 'asc' }

export const isOwnId = (key: SortKey | undefined): boolean => key?.field === 'id' && key.through.length === 0

/** Whether a filter or a sort reads a count or a sum of only some of the members. */
export const countsSome = (filter: Filter | undefined, sort: readonly SortKey[] = []): boolean =>
  sort.some(({ counted }) => counted) ||
  leavesOf(filter).some((leaf) => (leaf.op === 'has' ? countsSome(leaf.filter) : countedBy(leaf)))

/** The relationships of a path, such as `['comments', 'author']`, followed through an include tree. */
export function includeAt(include: readonly Include[] | undefined, path: readonly string[]): Include | undefined {
  let node: Include | undefined
  for (const name of path) {
    node = (node?.include ?? include)?.find(({ relationship }) => relationship === name)
    if (!node) return undefined
  }
  return node
}
