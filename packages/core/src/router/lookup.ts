import { JsonApiError } from '../document/json-api-error.js'
import { membersHop, type Source } from '../query/evaluate.js'
import { type Filter, type Hop, leavesOf } from '../query/filter.js'
import { readQuery } from '../query/parse-query.js'
import type { SortKey } from '../query/query.js'
import type { AnyRecord } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type { Relationship, ResourceType } from '../schema/model.js'
import { idOf, keyOf, listOf, type Member, membersOf, partial, typeAmong } from '../schema/records.js'
import { Call, fieldsRead, NO_INPUT, storedFields } from './call.js'
import type { AnyLoadContext } from './untyped.js'

/** The members that a `load` gave for each parent, and what it says of them. */
export interface LoadResult {
  readonly members: Member[][]
  readonly applied: boolean
  readonly authorized: boolean
}

const EVERY_MEMBER = { filter: undefined, sort: [], limit: undefined, budget: undefined }

/** Stands in for the record of a member of which only the id is known. */
export const recordOf = ({ record, type, id }: Member): AnyRecord => record ?? partial({ type: type.name, id })

/** Fetches records through the application's handlers, whoever the caller is, so that the mux can make its decisions. */
export class Lookup {
  private readonly fetched = new WeakMap<AnyRecord, Map<Relationship, readonly Member[]>>()

  /** Lets in-memory evaluation see what was fetched, without changing the application's records. */
  readonly source: Source

  constructor(private readonly call: Call) {
    const related = (record: AnyRecord, relationship: Relationship) =>
      this.fetched.get(record)?.get(relationship) ?? membersOf(record, relationship)
    this.source = { schema: call.registry.schema, related }
  }

  /**
   * Fetches whole records, by key. Gives `undefined` if the type has no way to.
   * `get` costs a call for each id, so it serves only where a rule depends on it.
   */
  async find(
    type: ResourceType,
    ids: readonly Id[],
    { lock = false, useGet = true } = {},
  ): Promise<Map<string, AnyRecord> | undefined> {
    const { registry, exchange } = this.call
    const find = registry.entry(type).handler?.find
    const endpoint = useGet ? registry.endpoint({ intent: 'get', type: type.name }) : undefined
    const distinct = [...new Set(ids)]
    const records: AnyRecord[] = []
    if (!distinct.length) return new Map()
    if (find) for (const record of await find(exchange.contextWith({ ids: distinct, lock }))) records.push(record)
    else if (!endpoint) return undefined
    else {
      const query = { ...readQuery({ ...endpoint.rules, parsers: {} }, [], false), include: undefined }
      for (const id of distinct) {
        const context = new Call(exchange, endpoint, id, query, NO_INPUT, 'lookup').context()
        const response = await (async () => endpoint.handle(context))().catch((error: unknown) => {
          if (error instanceof JsonApiError) return error
          throw error
        })
        if (response.status === 404 || ('data' in response && response.data === null)) continue
        if (response.errors) throw new JsonApiError(response.errors, response)
        if (!('data' in response && response.data))
          throw new Error(`The mux needs a record from the get of ${type.name}, which gave none.`)
        records.push(response.data as AnyRecord)
      }
    }
    return new Map(records.map((record) => [keyOf({ type: type.name, id: idOf(type, record) }), record]))
  }

  /** Gives members their records, where their type has a way to. Those that turn out not to exist are dropped. */
  async complete(
    lists: readonly (readonly Member[])[],
    wanted: (member: Member) => boolean,
    useGet: boolean,
  ): Promise<Member[][]> {
    const lacking = lists.flat().filter((member) => !member.record && wanted(member))
    const found = new Map<ResourceType, Map<string, AnyRecord> | undefined>()
    for (const type of new Set(lacking.map((member) => member.type))) {
      const ids = lacking.filter((member) => member.type === type).map(({ id }) => id)
      found.set(type, await this.find(type, ids, { useGet }))
    }
    return lists.map((members) =>
      members.flatMap((member) => {
        const records = member.record || !wanted(member) ? undefined : found.get(member.type)
        const record = records?.get(keyOf(member))
        return !records ? member : record ? { ...member, record } : []
      }),
    )
  }

  /** Calls a relationship's `load`. Gives `undefined` if it has none. */
  async load(
    relationship: Relationship,
    parents: readonly AnyRecord[],
    own: Pick<AnyLoadContext, 'query' | 'fields' | 'readable'>,
  ): Promise<LoadResult | undefined> {
    const load = this.call.registry.loadOf(relationship)
    if (!load) return undefined
    const result = await load(this.call.exchange.contextWith({ ...own, parents }))
    const { values, applied = false, authorized = false } = Array.isArray(result) ? { values: result } : Object(result)
    if (!Array.isArray(values) || values.length !== parents.length) {
      const name = `${relationship.parent.name}.${relationship.name}`
      throw new TypeError(
        `The load of ${name} must give an array with one value for each of its ${parents.length} parents.`,
      )
    }
    const members = values.map((value: unknown) =>
      (value === undefined ? [] : listOf(relationship, value)).map((one): Member => {
        const type = typeAmong(relationship.targets, one)
        return { type, id: idOf(type, one as AnyRecord), record: one as AnyRecord, meta: undefined }
      }),
    )
    return { members, applied, authorized }
  }

  /** Each record's members, hidden ones too: with their records if `nested`. `undefined` where they cannot be had. */
  async members(
    relationship: Relationship,
    records: readonly AnyRecord[],
    nested: boolean,
  ): Promise<(readonly Member[] | undefined)[]> {
    const known = (record: AnyRecord) => this.source.related?.(record, relationship)
    const remember = (parents: readonly AnyRecord[], lists: readonly (readonly Member[])[]) => {
      for (const [i, parent] of parents.entries())
        this.fetched.set(parent, (this.fetched.get(parent) ?? new Map()).set(relationship, lists[i] ?? []))
    }
    const pending = [...new Set(records)].filter(
      (record) => known(record)?.some((member) => nested && !member.record) ?? true,
    )
    // Ids in the record win over `load`, which knows only what is stored: the record may be one that is yet to be written.
    const withIds = pending.filter(known)
    if (withIds.length) {
      const useGet =
        !!this.call.access && (!this.call.registry.loadOf(relationship) || withIds.some((one) => unwritten.has(one)))
      remember(
        withIds,
        await this.complete(
          withIds.map((record) => known(record) ?? []),
          () => true,
          useGet,
        ),
      )
    }
    const rest = pending.filter(
      (record) => !unwritten.has(record) && (known(record)?.some((member) => !member.record) ?? true),
    )
    const unknown = pending.filter((record) => unwritten.has(record) && !known(record))
    const parents = [...rest, ...unknown]
    if (parents.length) {
      const { schema } = this.call.registry
      const fields = (name: string) => storedFields(schema.type(name), schema.type(name).fields.keys())
      const loaded = await this.load(relationship, parents, { query: EVERY_MEMBER, fields, readable: () => undefined })
      if (loaded) remember(parents, loaded.members)
    }
    return records.map(known)
  }

  /** Fetches the related records that a filter and a sort are going to read. */
  async prepare(
    type: ResourceType,
    records: readonly AnyRecord[],
    filter: Filter | undefined,
    sort: readonly SortKey[] = [],
  ): Promise<void> {
    for (const leaf of records.length ? leavesOf(filter) : []) {
      const field = leaf.op === 'custom' ? type.fields.get(leaf.field) : undefined
      if (leaf.op === 'has') await this.follow(type, records, leaf, false)
      else if (leaf.op === 'custom' && field?.kind === 'relationship')
        await this.follow(type, records, membersHop(field, leaf.members), true)
    }
    for (const { through, field } of sort) {
      let [current, reached] = [type, records]
      for (const [i, hop] of through.entries()) {
        reached = await this.follow(current, reached, hop, field !== 'id' || i < through.length - 1)
        current = this.call.registry.schema.type(hop.type)
      }
    }
  }

  private async follow(
    type: ResourceType,
    records: readonly AnyRecord[],
    hop: Hop,
    needsFields: boolean,
  ): Promise<AnyRecord[]> {
    const target = this.call.registry.schema.type(hop.type)
    const nested = needsFields || fieldsRead(target, hop.filter).length > 0
    const lists = await this.members(type.fields.get(hop.relationship) as Relationship, records, nested)
    const reached = new Set<AnyRecord>()
    for (const members of lists)
      for (const { type: of, record } of members ?? []) if (of === target && record) reached.add(record)
    await this.prepare(target, [...reached], hop.filter)
    return [...reached]
  }
}

const unwritten = new WeakSet<AnyRecord>()

/** Marks a record as it would be after a write. Where it names members, `load` would give the old ones. */
export function markUnwritten(record: AnyRecord): AnyRecord {
  unwritten.add(record)
  return record
}
