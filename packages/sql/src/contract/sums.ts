import type { ColumnInfo } from './catalog.js'
import type { Codec, Use } from './codec.js'

/** The column whose values are added up. An expression has no `info`. */
export interface Summed {
  readonly use: Use
  readonly info: ColumnInfo | undefined
  readonly codec: Codec
}

/** Two aggregate expressions for one sum. Both leave out what is no number, and may be `null` if that leaves nothing. */
export interface Sum {
  /** The sum as a number, for filters and sorts. */
  readonly number: string
  /** The sum with every digit: one text, or several between commas where the database cannot add them exactly. */
  readonly text: string
}

/** A value for each of many keys, to be worked out once and then looked up for each row. */
export interface Grouped {
  /** A `select` that gives each key once, in the columns `names`, with its value in `total`. */
  readonly rows: string
  readonly names: readonly string[]
  /** Which form of a sum `total` is. */
  readonly form: keyof Sum
  /** The key that is looked for, and how it compares. */
  readonly key: readonly string[]
  readonly codecs: readonly Codec[]
}
