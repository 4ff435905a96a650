import type { RowPosition } from '../../query/cursor.js'
import type { Counted, Filter } from '../../query/filter.js'
import type { SortKey } from '../../query/query.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { Relationship } from '../../schema/model.js'
import type { Member } from '../../schema/records.js'
import type { BaseContext } from './context.js'
import type { StoreGlue } from './store-glue.js'

// What the mux and the functions of `storeHandlers` know of each other.

/** The store behind a handler. Each method works in the request's transaction, if that is one of this store's. */
export interface Origin {
  /** The same for all the handlers of one store. */
  readonly root: unknown
  owns(transaction: unknown): boolean
  transaction<Result>(work: (transaction: unknown) => Promise<Result>): Promise<Result>
  glue(transaction?: unknown): StoreGlue | undefined
  find(context: BaseContext, type: string, ids: readonly Id[], query: RowQuery): Promise<readonly AnyRecord[]>
  update(transaction: unknown, type: string, id: Id, input: AnyRecord): Promise<void>
  /** How many ids of a type one filter may list. */
  mostIds(type: string): number
  /** The ids of all the rows whose to-one points to one of these rows of `target`. */
  holders(context: BaseContext, toOne: Relationship, target: string, ids: readonly Id[]): Promise<Id[]>
  /** Where these rows stand in a sort, as exactly as the store knows it. A record may show less, as a `Date` does. */
  positions(
    context: BaseContext,
    type: string,
    ids: readonly Id[],
    sort: readonly SortKey[],
  ): Promise<Map<Id, RowPosition | undefined>>
  /** {@link StoreGlue.aggregates}, or no rows if the store has none. */
  aggregates(
    context: BaseContext,
    type: string,
    ids: readonly Id[],
    wanted: ReadonlyMap<string, Counted | undefined>,
  ): Promise<readonly AnyRecord[]>
  /** {@link StoreGlue.digest}, or `undefined` if the store has none. */
  digest(
    context: BaseContext,
    relationship: Relationship,
    id: Id,
    filters: { readonly [type: string]: Filter | undefined },
  ): Promise<string | undefined>
}

export interface RowQuery {
  readonly filter: Filter | undefined
  readonly fields: readonly string[] | undefined
  readonly lock: boolean
  readonly lockLinks: boolean
}

const origins = new WeakMap<object, Origin>()

/** The mark is on each function, since an application may replace any one of a store's handlers with its own. */
export function setOrigin(handlers: object, origin: Origin): void {
  for (const value of Object.values(handlers)) {
    if (typeof value === 'function') origins.set(value, origin)
    else setOrigin(value, origin)
  }
}

export const originOf = (handler: object | undefined): Origin | undefined => handler && origins.get(handler)

/** What a replacement of a to-many comes to, as the guard has checked it. */
export interface Difference {
  readonly id: Id
  /** The members that the guard put in `input`. The difference is void if a handler passes on others. */
  readonly members: readonly Member[]
  readonly added: readonly Member[]
  readonly removed: readonly Member[]
}

/** The key in a write's context of the {@link Difference} of each relationship. */
export const DIFFERENCES = Symbol('differences')

/** The key in the context of a store's `load` of the records that it has given before, by type and id. */
export const KNOWN = Symbol('known records')

/** The key in the context of a store's read of the bytes that its records may take, if they go straight into a response. */
export const BYTES = Symbol('byte budget')
