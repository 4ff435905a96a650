import type { ResourceType, Schema } from '../schema/model.js'
import type { Limits } from './limits.js'
import type { SortKey } from './query.js'

/** What the parser of a filter, a sort or a page needs to know. */
export interface Scope {
  readonly schema: Schema
  /** The types of the collection: several if it is polymorphic. */
  readonly types: readonly ResourceType[]
  readonly limits: Limits
  /** The caller opens a sealed cursor that it finds in `page.token`. Without this, one is refused. */
  readonly opensSealedCursors?: boolean | undefined
  /** Drops the keys of a default sort that the caller may not read. */
  readonly readableKeys?: ((type: ResourceType, sort: readonly SortKey[]) => readonly SortKey[]) | undefined
}

/** A default sort, as far as the caller may read it. */
export const readable = ({ types, readableKeys }: Scope, sort: readonly SortKey[]): readonly SortKey[] =>
  readableKeys && sort.length ? readableKeys(types[0] as ResourceType, sort) : sort

/** The collection's type, unless it is polymorphic. */
export const soleType = (types: readonly ResourceType[]): ResourceType | undefined =>
  types.length === 1 ? types[0] : undefined

/** The type that has the field of a sort key. A polymorphic collection has none. */
export function typeOfKey(
  schema: Schema,
  types: readonly ResourceType[],
  { through }: SortKey,
): ResourceType | undefined {
  const last = through.at(-1)
  return last ? schema.type(last.type) : soleType(types)
}
