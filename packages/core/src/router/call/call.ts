import { isDecorated } from '../../document/plan.js'
import type { ReadInput } from '../../input/input.js'
import { both, type Filter, leavesOf } from '../../query/filter.js'
import { fieldsetOf } from '../../query/parse-fields.js'
import { flatten } from '../../query/parse-include.js'
import { includeAt, type Query, type SortKey } from '../../query/query.js'
import { soleType } from '../../query/scope.js'
import type { Id } from '../../schema/ids.js'
import type { ResourceType } from '../../schema/model.js'
import type { AnyContext } from '../contract/untyped.js'
import type { Endpoint } from '../setup/endpoints.js'
import type { Registry } from '../setup/registry.js'
import { Access } from './access.js'
import { type Exchange, withSignal } from './exchange.js'
import { Restriction } from './restrict.js'

export const NO_INPUT: ReadInput = { input: undefined, sent: new Set(), meta: undefined }

/** `request` is the HTTP request's own call. `lookup` is the mux asking `get` for a whole record, whoever the caller is. */
export type Purpose = 'request' | 'operation' | 'lookup'

/** One use of one endpoint. */
export class Call {
  readonly registry: Registry
  body: Uint8Array | undefined = undefined
  private policies: Access | undefined = undefined
  private restricted: Query | undefined = undefined

  constructor(
    readonly exchange: Exchange,
    readonly endpoint: Endpoint,
    readonly id: Id | undefined,
    /** The query as it was parsed. */
    readonly parsed: Query,
    readonly read: ReadInput,
    readonly purpose: Purpose,
  ) {
    this.registry = exchange.registry
  }

  /** It is made on first use, after middleware, which may add to `state`. */
  get access(): Access | undefined {
    if (!this.registry.options.policies || this.purpose === 'lookup') return undefined
    this.policies ??= new Access(this.registry, this.exchange.state)
    return this.policies
  }

  /** What the caller may ask of the query. It lacks the row rule of the primary data. */
  get query(): Query {
    const { access } = this
    if (!access) return this.parsed
    this.restricted ??= new Restriction(this.registry.schema, access).query(this.parsed, this.endpoint)
    return this.restricted
  }

  /** The query that a handler gets, whose filter includes the row rule. */
  get handlerQuery(): Query {
    const type = soleType(this.endpoint.returns)
    const rule = type && this.access?.rows(type)
    return rule ? { ...this.query, filter: both(rule, this.query.filter) } : this.query
  }

  /** Whether the response has an `ETag` with a version in it. */
  get versioned(): boolean {
    return !!this.registry.options.etag && this.purpose === 'request'
  }

  /** The fields to send, where that is not all of them. */
  shown(type: ResourceType): ReadonlySet<string> | undefined {
    const asked = fieldsetOf(this.parsed.fields, type.name)
    const hidden = this.access?.hidden(type)
    if (!asked && !hidden?.size) return undefined
    return new Set((asked ?? [...type.fields.keys()]).filter((name) => !hidden?.has(name)))
  }

  /** The fields that a record needs in order to be sent, and to be filtered and sorted as `inMemory` says. */
  needed(type: ResourceType, inMemory?: Pick<Query, 'filter' | 'sort'>): string[] {
    const { endpoint } = this
    const whole = isDecorated(type) || (this.versioned && !endpoint.collection && endpoint.returns.includes(type))
    const shown = whole ? undefined : this.shown(type)
    if (!shown) return storedFields(type, type.fields.keys())
    const included = flatten(endpoint.rules.include.roots, this.parsed.include ?? [])
      .flatMap(({ relationships }) => relationships)
      .filter(({ parent }) => parent === type)
    const read = inMemory ? fieldsRead(type, both(this.access?.rows(type), inMemory.filter), inMemory.sort) : []
    return storedFields(type, [...shown, ...included.map(({ name }) => name), ...read])
  }

  context(): AnyContext {
    const { exchange, endpoint, registry, read } = this
    const { request } = exchange
    return withSignal<Omit<AnyContext, 'signal'>>({
      intent: endpoint.intent,
      type: endpoint.type.name,
      id: this.id,
      relationship: endpoint.relationship?.name,
      action: endpoint.action?.name,
      route: endpoint.path,
      method: endpoint.method,
      query: this.parsed,
      input: read.input,
      sent: read.sent,
      meta: read.meta,
      body: this.body,
      state: exchange.state,
      transaction: exchange.transaction,
      request,
      headers: request.headers,
      extensions: exchange.negotiated.extensions,
      profiles: exchange.negotiated.profiles,
      includes: (path) => !!includeAt(this.parsed.include, path.split('.')),
      parameter: (name) => exchange.parameters.find((parameter) => parameter[0] === name)?.[1],
      readable: (name) => this.access?.rows(registry.schema.type(name)),
      fields: (name, options) => {
        const type = registry.schema.type(name)
        const primary = endpoint.returns.includes(type) ? this.parsed : { filter: undefined, sort: [] }
        return this.needed(type, options?.applied ? undefined : primary)
      },
      afterCommit: (work) => {
        exchange.afterCommit ??= []
        exchange.afterCommit.push(work)
      },
    })
  }
}

/** The fields that hold these ones: for a computed attribute, those that it reads. */
export function storedFields(type: ResourceType, names: Iterable<string>): string[] {
  const stored = new Set<string>()
  for (const name of names) {
    const field = type.fields.get(name)
    if (field?.kind === 'relationship') stored.add(name)
    else if (field && !field.writeOnly) for (const source of field.reads) stored.add(source)
  }
  return [...stored]
}

/** The fields of its own type that a filter and a sort read, `id` aside. */
export function fieldsRead(type: ResourceType, filter: Filter | undefined, sort: readonly SortKey[] = []): string[] {
  const filtered = leavesOf(filter).flatMap((leaf) => {
    if (leaf.op === 'named') return type.options.filters?.[leaf.name]?.reads ?? []
    return leaf.op === 'has' ? leaf.relationship : 'field' in leaf ? leaf.field : []
  })
  return [...filtered, ...sort.map(({ through, field }) => through[0]?.relationship ?? field)].filter(
    (name) => name !== 'id',
  )
}
