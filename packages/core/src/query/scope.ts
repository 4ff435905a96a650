import type { ResourceType, Schema } from '../schema/model.js'
import type { Limits } from './limits.js'

/** What the parser of a filter, a sort or a page needs to know. */
export interface Scope {
  readonly schema: Schema
  /** The types of the collection: several if it is polymorphic. */
  readonly types: readonly ResourceType[]
  readonly limits: Limits
}

/** The collection's type, unless it is polymorphic. */
export const soleType = (types: readonly ResourceType[]): ResourceType | undefined =>
  types.length === 1 ? types[0] : undefined
