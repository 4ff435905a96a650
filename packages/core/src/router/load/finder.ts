import { JsonApiError } from '../../document/json-api-error.js'
import { type Filter, leavesOf } from '../../query/filter.js'
import { readQuery } from '../../query/parse-query.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import { idOf, keyOf } from '../../schema/records.js'
import { Call, NO_INPUT } from '../call/call.js'
import { contextOf } from '../call/context.js'
import { asThrown, toError } from '../call/failures.js'
import { fieldsRead } from '../call/fields.js'
import { type Origin, originOf } from '../contract/origin.js'
import type { Endpoint } from '../setup/endpoints.js'

export interface FindOptions {
  /** Only where {@link Finder.canAsk} says so. */
  readonly filter?: Filter | undefined
  /** The records need hold no more than their ids. */
  readonly idsOnly?: boolean
  readonly lock?: boolean
  readonly lockLinks?: boolean
  /** `get` costs a call for each id, so it stands in for `find` only where a decision depends on it. */
  readonly useGet?: boolean
}

/** Records by the key that they were asked for. A database may hold that key in another spelling, which is the record's. */
export type Found = Map<string, AnyRecord>

/** Fetches rows by id through the application's handlers, whoever the caller is. */
export class Finder {
  /** With `store`, every row is looked for there, whatever the handlers are. */
  constructor(
    private readonly call: Call,
    private readonly store?: Origin,
  ) {}

  canFind(type: ResourceType): boolean {
    const { handler } = this.call.registry.entry(type)
    return !!(this.store ?? handler?.find ?? handler?.get)
  }

  /** Whether the type's `find` can say which rows meet a filter. With no filter: whether it takes one at all. */
  canAsk(type: ResourceType, filter?: Filter): boolean {
    const origin = this.originOf(type)
    if (!origin) return !!this.call.registry.entry(type).handler?.findFilters
    if (!filter) return true
    const answer = origin.glue(this.call.exchange.transaction)?.canFilter?.(type.name, filter)
    return answer !== false && this.staysIn(origin, type, filter, answer === true)
  }

  /**
   * Whether a filter reads only what one store holds, and no rows or links that the application serves from elsewhere.
   * A store that does not say what it can filter by is not given the application's own conditions.
   */
  private staysIn(origin: Origin, type: ResourceType, filter: Filter | undefined, knowsAll: boolean): boolean {
    const { registry } = this.call
    const isOwn = (handler: object | undefined) => !handler || originOf(handler)?.root === origin.root
    return leavesOf(filter).every((leaf) => {
      const field = type.fields.get(leaf.op === 'has' ? leaf.relationship : 'field' in leaf ? leaf.field : '')
      const computed = field?.kind !== 'relationship' && field?.compute
      if (!knowsAll && (computed || leaf.op === 'custom' || leaf.op === 'named')) return false
      if (field?.kind === 'relationship' && !isOwn(registry.loadOf(field as Relationship))) return false
      if (leaf.op !== 'has') return true
      const target = registry.schema.type(leaf.type)
      const { find, get } = registry.entry(target).handler ?? {}
      if (!isOwn(find ?? get) && fieldsRead(target, leaf.filter).length) return false
      return this.staysIn(origin, target, leaf.filter, knowsAll)
    })
  }

  private originOf(type: ResourceType): Origin | undefined {
    return this.store ?? originOf(this.call.registry.entry(type).handler?.find)
  }

  /** Those of the ids whose rows meet a filter, as they were given. */
  async meeting(type: ResourceType, ids: readonly Id[], filter: Filter | undefined): Promise<Set<Id>> {
    const found = await this.find(type, ids, { filter, idsOnly: true })
    return new Set(ids.filter((id) => found?.has(keyOf({ type: type.name, id }))))
  }

  /** Gives `undefined` if the type has no way to fetch a row. */
  async find(type: ResourceType, ids: readonly Id[], options: FindOptions = {}): Promise<Found | undefined> {
    const { registry } = this.call
    const found: Found = new Map()
    if (!ids.length) return found
    const distinct = [...new Set(ids)]
    if (this.store ?? registry.entry(type).handler?.find) {
      await this.collect(type, distinct, options, found)
      return found
    }
    const endpoint = options.useGet !== false && registry.endpoint({ intent: 'get', type: type.name })
    if (!endpoint) return undefined
    for (const id of distinct) {
      const record = await this.get(endpoint, id)
      if (record) found.set(keyOf({ type: type.name, id }), record)
    }
    return found
  }

  private async collect(type: ResourceType, ids: readonly Id[], options: FindOptions, found: Found): Promise<void> {
    const key = (id: Id) => keyOf({ type: type.name, id })
    const asked = new Set(ids.map(key))
    let respelt: AnyRecord | undefined
    for (const record of await this.fetch(type, ids, options)) {
      if (asked.has(key(idOf(type, record)))) found.set(key(idOf(type, record)), record)
      else respelt = record
    }
    // A `find` that takes no filter may give rows that nobody asked for. From any other, such a row answers an id in
    // another spelling. Only the database knows which, so the ids that are left are halved until one remains.
    const left = respelt && this.canAsk(type) ? ids.filter((id) => !found.has(key(id))) : []
    if (ids.length === 1 && left.length) found.set(key(left[0] as Id), respelt as AnyRecord)
    else {
      const middle = Math.ceil(left.length / 2)
      for (const half of [left.slice(0, middle), left.slice(middle)])
        if (half.length) await this.collect(type, half, options, found)
    }
  }

  private fetch(type: ResourceType, ids: readonly Id[], options: FindOptions) {
    const { filter, idsOnly, lock = false, lockLinks = false } = options
    const { exchange, registry } = this.call
    const context = exchange.contextWith({ ids, lock, lockLinks, ...(filter && { filter }) })
    const origin = this.originOf(type)
    if (origin)
      return origin.find(context, type.name, ids, { filter, fields: idsOnly ? [] : undefined, lock, lockLinks })
    const find = registry.entry(type).handler?.find
    return find ? find(context) : []
  }

  private async get(endpoint: Endpoint, id: Id): Promise<AnyRecord | undefined> {
    const { registry, exchange } = this.call
    const query = { ...readQuery({ ...endpoint.rules, parsers: {} }, [], false), include: undefined }
    try {
      const response = await endpoint.handle(contextOf(new Call(exchange, endpoint, id, query, NO_INPUT, 'lookup')))
      if (response instanceof JsonApiError) throw response
      if (response.errors) throw asThrown(response)
      if (response.data !== undefined) return (response.data as AnyRecord | null) ?? undefined
    } catch (error) {
      if (toError(registry, error).status === 404) return undefined
      throw error
    }
    throw new Error(`The mux needs a record from the get of ${endpoint.type.name}, which gave none. Give it a find.`)
  }
}
