import { httpError } from '../document/error-helpers.js'
import { oneOf } from '../query/filter.js'
import type { BaseContext } from '../router/contract/context.js'
import type { Origin } from '../router/contract/origin.js'
import { STORE_GLUE, type StoreGlue } from '../router/contract/store-glue.js'
import type { Id } from '../schema/ids.js'
import { isObject } from '../schema/values.js'
import type { UntypedStore } from './store.js'

/** The status that proxies log for a client that has left. It is no failure of the server, so `onError` is not told. */
const CLIENT_LEFT = 499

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

  readonly idsWhere: Origin['idsWhere'] = async (context, type, filter) => {
    const { records } = await this.read(context, (store, signal) => store.list(type, { filter, fields: [], signal }))
    return records.map(({ id }) => id as Id)
  }

  readonly positions: Origin['positions'] = async (context, type, ids, sort) => {
    const page = { style: 'cursor', size: ids.length, offset: 0, total: false } as const
    const query = { filter: oneOf('id', ids), sort, page, fields: [] }
    const found = await this.read(context, (store, signal) => store.list(type, { ...query, signal }))
    return new Map(found.records.map((record) => [record.id as Id, found.positionOf?.(record)]))
  }

  readonly digest: Origin['digest'] = (context, { parent, name }, id, filters) =>
    this.read(context, async (store, signal) => glueOf(store)?.digest?.(parent.name, id, name, { filters, signal }))
}
