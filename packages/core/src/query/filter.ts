import type { Value } from '../schema/definition.js'

/**
 * A condition on the records of one type. Fields are named as in records, and `id` is one of them.
 *
 * Logic has two values: every node that names a field is false where the field is `null`, and `not` is then true.
 * The other spellings reduce to these nodes: `ne` is `not(eq)`, and `author.name` is `has(author, …)`.
 */
export type Filter =
  | { readonly op: 'and' | 'or'; readonly filters: readonly Filter[] }
  | { readonly op: 'not'; readonly filter: Filter }
  | ({ readonly op: 'has' } & Hop)
  | { readonly op: 'exists'; readonly field: string; readonly counted?: Counted }
  | { readonly op: 'eq'; readonly field: string; readonly value: Value; readonly counted?: Counted }
  | {
      readonly op: 'lt' | 'le' | 'gt' | 'ge'
      readonly field: string
      readonly value: Value
      readonly counted?: Counted
    }
  | {
      readonly op: 'contains' | 'begins_with' | 'ends_with' | 'ieq' | 'icontains'
      readonly field: string
      readonly value: string
    }
  | { readonly op: 'in'; readonly field: string; readonly values: readonly Value[]; readonly counted?: Counted }
  | {
      readonly op: 'custom'
      readonly name: string
      readonly field: string
      readonly args: readonly Value[]
      /** Where `field` is a to-many: only the members that meet this count. */
      readonly members?: Filter
      /**
       * Where `field` is JSON that filters may look inside: the keys that lead to a value. `name` is then `exists`, `in`,
       * `holds`, or a built-in comparison, and only a value of an argument's own type can match.
       */
      readonly path?: readonly string[]
      readonly counted?: Counted
    }
  | { readonly op: 'named'; readonly name: string; readonly value: string }

/** Where a field is a count or a sum: for each type of member that has a condition, only those that meet it count. */
export type Counted = { readonly [type: string]: Filter | undefined }

/** The members that count for a leaf of a filter. */
export const countedBy = (leaf: Filter): Counted | undefined => ('counted' in leaf ? leaf.counted : undefined)

/** A step through a relationship, to its members of `type` that meet `filter`. */
export interface Hop {
  readonly relationship: string
  readonly type: string
  readonly filter?: Filter
}

export const NOTHING: Filter = { op: 'in', field: 'id', values: [] }
const EVERYTHING: Filter = { op: 'not', filter: NOTHING }

export const not = (filter: Filter): Filter => (filter.op === 'not' ? filter.filter : { op: 'not', filter })

export const and = (filters: readonly Filter[]): Filter =>
  filters.length > 1 ? { op: 'and', filters } : (filters[0] ?? EVERYTHING)

export const or = (filters: readonly Filter[]): Filter =>
  filters.length > 1 ? { op: 'or', filters } : (filters[0] ?? NOTHING)

export const oneOf = (field: string, values: readonly Value[]): Filter =>
  values.length === 1 ? { op: 'eq', field, value: values[0] as Value } : { op: 'in', field, values }

/** Both conditions, where `undefined` is no condition. */
export const both = (first: Filter | undefined, second: Filter | undefined): Filter | undefined =>
  first && second ? and([first, second]) : (first ?? second)

/** The conditions that a filter joins on its own records, however they nest. It does not look inside a `has`. */
export function leavesOf(filter: Filter | undefined): Filter[] {
  if (!filter) return []
  if ('filters' in filter) return filter.filters.flatMap(leavesOf)
  return filter.op === 'not' ? leavesOf(filter.filter) : [filter]
}
