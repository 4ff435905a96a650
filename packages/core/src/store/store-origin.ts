import { httpError } from '../document/error-helpers.js'
import type { RowPosition } from '../query/cursor.js'
import { oneOf } from '../query/filter.js'
import type { BaseContext } from '../router/contract/context.js'
import type { Origin } from '../router/contract/origin.js'
import { STORE_GLUE, type StoreGlue } from '../router/contract/store-glue.js'
import type { Id } from '../schema/ids.js'
import { isObject } from '../schema/values.js'
import type { UntypedStore } from './store.js'

/** The status that proxies log for a client that has left. It is no failure of the server, so `onError` is not told. */
const CLIENT_LEFT = 499

/** An id of several columns takes a parameter for each, and a statement has only so many. */
const COMPOSITE_IDS = 500

const glueOf = (store: UntypedStore) => (store as { [STORE_GLUE]?: StoreGlue })[STORE_GLUE]

/** A store, as its handlers and the mux use it for a request. */
export class StoreOrigin implements Origin {
  readonly root: unknown

  constructor(private readonly store: UntypedStore) {
    this.root = store.root
  }

  owns(transaction: unknown): boolean {
    return isObject(transaction) && transaction.root === this.root
  }

  /** The store that is bound to the request's transaction, if there is one. */
  storeIn(transaction: unknown): UntypedStore {
    return this.owns(transaction) ? (transaction as UntypedStore) : this.store
  }

  /** Runs one read. That of a GET stops when its client leaves; a write, and what it reads, goes on. */
  async read<Result>(
    context: BaseContext,
    work: (store: UntypedStore, signal: AbortSignal | undefined) => Promise<Result>,
  ): Promise<Result> {
    const { method } = context.request
    const signal = method === 'GET' || method === 'HEAD' ? context.signal : undefined
    try {
      if (signal?.aborted) throw signal.reason
      return await work(this.storeIn(context.transaction), signal)
    } catch (error) {
      if (!signal?.aborted || error !== signal.reason) throw error
      throw httpError(CLIENT_LEFT, 'The client left before the response was ready.', { cause: error })
    }
  }

  readonly transaction: Origin['transaction'] = (work) => this.store.transaction(work)

  readonly glue: Origin['glue'] = (transaction) => glueOf(this.storeIn(transaction))

  readonly find: Origin['find'] = (context, type, ids, query) =>
    this.read(context, (store, signal) => store.find(type, ids, { ...query, signal }))

  readonly update: Origin['update'] = async (transaction, type, id, input) => {
    await this.storeIn(transaction).update(type, id, input)
  }

  mostIds(type: string): number {
    return (glueOf(this.store)?.columnsOf?.(type, 'id').length ?? 1) > 1 ? COMPOSITE_IDS : Infinity
  }

  private *batches(type: string, ids: readonly Id[]): Iterable<readonly Id[]> {
    const most = this.mostIds(type)
    for (let start = 0; start < ids.length; start += most) yield ids.slice(start, start + most)
  }

  readonly holders: Origin['holders'] = async (context, { parent, name }, target, ids) => {
    const found: Id[] = []
    for (const batch of this.batches(target, ids)) {
      const filter = { op: 'has', relationship: name, type: target, filter: oneOf('id', batch) } as const
      const page = await this.read(context, (store, signal) => store.list(parent.name, { filter, fields: [], signal }))
      for (const { id } of page.records) found.push(id as Id)
    }
    return found
  }

  readonly positions: Origin['positions'] = async (context, type, ids, sort) => {
    const positions = new Map<Id, RowPosition | undefined>()
    for (const batch of this.batches(type, ids)) {
      const page = { style: 'cursor', size: batch.length, offset: 0, total: false } as const
      const query = { filter: oneOf('id', batch), sort, page, fields: [] }
      const found = await this.read(context, (store, signal) => store.list(type, { ...query, signal }))
      for (const record of found.records) positions.set(record.id as Id, found.positionOf?.(record))
    }
    return positions
  }

  readonly aggregates: Origin['aggregates'] = (context, type, ids, wanted) =>
    this.read(context, async (store, signal) => glueOf(store)?.aggregates?.(type, ids, wanted, signal) ?? [])

  readonly digest: Origin['digest'] = (context, { parent, name }, id, filters) =>
    this.read(context, async (store, signal) => glueOf(store)?.digest?.(parent.name, id, name, { filters, signal }))
}
