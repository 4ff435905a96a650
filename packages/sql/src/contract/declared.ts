import type { Value } from 'jsonapi-kit'
import type { Codec, Use } from './codec.js'

// What an ORM's schema says of a table, and the database's catalog cannot.

/** A value that an ORM gives a column. `sql` is a piece of its builder's, and is written where there is one. */
export type Fill = { readonly value: Value; readonly use: Use; readonly sql?: unknown } | { readonly sql: unknown }

/** `now` is the same for all the columns of a row. */
export type MakeFill = (now: Date) => Fill

export interface DeclaredColumn {
  readonly name: string
  /** Makes its value for an insert that gives none. */
  readonly onCreate?: MakeFill | undefined
  /** The same for an update. */
  readonly onUpdate?: MakeFill | undefined
  /** Converts as the ORM does. `plain` gives the dialect's own codec of this column, for any use. */
  readonly codec?: ((use: Use, plain: (use: Use) => Codec | undefined) => Codec | undefined) | undefined
}

/** Its names are the database's own, so they may hold a dot. */
export interface DeclaredTable {
  readonly schema: string | undefined
  readonly name: string
  readonly columns: readonly DeclaredColumn[]
}
