import type { Id } from '../schema/ids.js'
import { toJson } from '../schema/wire-values.js'

/** What is left of the limit `responseBytes`, for a read whose records are going to be sent. */
export interface ByteBudget {
  readonly bytes: number
  /** The attributes of a type that are sent as the store gives them. No others count. */
  sent(type: string): readonly string[]
  /** Whether a record is in the response already, and so costs nothing more. */
  has(type: string, id: Id): boolean
  /** What a store may throw once it knows that its records take more than `bytes`. */
  refusal(): Error
}

/** The least that a text or a JSON value takes in a document. Other values are short, and count for nothing. */
export const leastBytesOf = (value: unknown): number =>
  typeof value === 'string' ? value.length : typeof value === 'object' && value ? (toJson(value)?.length ?? 0) : 0
