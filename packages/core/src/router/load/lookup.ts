import { countedHops, membersHop, type Source } from '../../query/evaluate.js'
import { type Counted, countedBy, type Filter, type Hop, leavesOf } from '../../query/filter.js'
import { exceeded } from '../../query/limits.js'
import type { SortKey } from '../../query/query.js'
import { aggregateOf } from '../../schema/aggregates.js'
import type { AnyRecord } from '../../schema/definition.js'
import { append } from '../../schema/groups.js'
import type { Id } from '../../schema/ids.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import { fieldOf, idOf, keyOf, listOf, type Member, membersOf, partial, typeAmong } from '../../schema/records.js'
import type { Call } from '../call/call.js'
import { fieldsRead, storedFields } from '../call/fields.js'
import { type BYTES, type KNOWN, originOf } from '../contract/origin.js'
import type { AnyLoadContext } from '../contract/untyped.js'
import type { Finder } from './finder.js'

/** The members that a `load` gave for each parent, and what it says of them. */
export interface LoadResult {
  readonly members: Member[][]
  readonly applied: boolean
  readonly authorized: boolean
}

/** What is known of one relationship of one record. */
interface Known {
  readonly members: readonly Member[]
  /** They are the members after a write that is yet to be made, so `load` would give others. */
  readonly assumed: boolean
}

const EVERY_MEMBER = { filter: undefined, sort: [], limit: undefined, budget: undefined }

/** Stands in for the record of a member of which only the id is known. */
export const recordOf = ({ record, type, id }: Member): AnyRecord => record ?? partial({ type: type.name, id })

function loadedMembers(relationship: Relationship, values: readonly unknown[]): Member[][] {
  const lists: Member[][] = []
  for (const value of values) {
    const members: Member[] = []
    for (const one of value === undefined ? [] : listOf(relationship, value)) {
      const type = typeAmong(relationship.targets, one)
      members.push({ type, id: idOf(type, one as AnyRecord), record: one as AnyRecord, meta: undefined })
    }
    lists.push(members)
  }
  return lists
}

/** Fetches related records through the application's handlers, whoever the caller is, so that the mux can make its decisions. */
export class Lookup {
  private readonly known = new Map<Relationship, Map<AnyRecord, Known>>()

  /** Lets in-memory evaluation see what was fetched, without changing the application's records. */
  readonly source: Source

  constructor(
    private readonly call: Call,
    private readonly finder: Finder,
  ) {
    const related: Source['related'] = (record, relationship) => this.atHand(relationship, record)
    this.source = { schema: call.registry.schema, related, fetched: true }
  }

  /** Gives members their records, where their type has a way to. Those that turn out not to exist are dropped. */
  async complete(
    lists: readonly (readonly Member[])[],
    wanted: (member: Member) => boolean,
    useGet: boolean,
  ): Promise<readonly (readonly Member[])[]> {
    const lacks = (member: Member) => !member.record && wanted(member)
    const lacking = new Map<ResourceType, Id[]>()
    for (const members of lists)
      for (const member of members) if (lacks(member)) append(lacking, member.type, member.id)
    if (!lacking.size) return lists

    const found = new Map<ResourceType, Map<string, AnyRecord> | undefined>()
    for (const [type, ids] of lacking) found.set(type, await this.finder.find(type, ids, { useGet }))
    return lists.map((members) =>
      members.flatMap((member) => {
        const records = lacks(member) ? found.get(member.type) : undefined
        if (!records) return member
        const record = records.get(keyOf(member))
        return record ? { ...member, record } : []
      }),
    )
  }

  /** Calls a relationship's `load`. Gives `undefined` if it has none. */
  async load(
    relationship: Relationship,
    parents: readonly AnyRecord[],
    own: Pick<AnyLoadContext, 'query' | 'fields' | 'readable' | typeof KNOWN | typeof BYTES>,
  ): Promise<LoadResult | undefined> {
    const load = this.call.registry.loadOf(relationship)
    if (!load) return undefined
    const { exchange, registry } = this.call
    const { loadedLinks } = registry.limits
    const query =
      loadedLinks === undefined ? own.query : { ...own.query, linkBudget: loadedLinks - exchange.linksLoaded }
    const result = await load(exchange.contextWith({ ...own, query, parents }))
    const { values, applied = false, authorized = false } = Array.isArray(result) ? { values: result } : Object(result)
    if (!Array.isArray(values) || values.length !== parents.length) {
      const name = `${relationship.parent.name}.${relationship.name}`
      throw new TypeError(
        `The load of ${name} must give an array with one value for each of its ${parents.length} parents.`,
      )
    }
    if (loadedLinks !== undefined) {
      for (const value of values) exchange.linksLoaded += value === undefined ? 0 : listOf(relationship, value).length
      if (exchange.linksLoaded > loadedLinks) throw exceeded(registry.limits, 'loadedLinks', 'links to load')
    }
    return { members: loadedMembers(relationship, values), applied, authorized }
  }

  /** Each record's members, hidden ones too: with their records if `nested`. `undefined` where they cannot be had. */
  async members(
    relationship: Relationship,
    records: readonly AnyRecord[],
    nested: boolean,
  ): Promise<(readonly Member[] | undefined)[]> {
    const current = () => records.map((record) => this.atHand(relationship, record))
    const lacks = (members: readonly Member[] | undefined) => !members || (nested && members.some((one) => !one.record))
    const lists = current()
    const pending = [...new Set(records.filter((_, i) => lacks(lists[i])))]
    if (!pending.length) return lists

    await this.findMembers(relationship, pending)
    const stored = pending.filter((record) => !this.isAssumed(relationship, record))
    await this.loadMembers(
      relationship,
      stored.filter((record) => lacks(this.atHand(relationship, record))),
      nested,
    )
    return current()
  }

  /** Says which members a record is going to have after a write. */
  assume(relationship: Relationship, record: AnyRecord, members: readonly Member[]): void {
    this.remember(relationship, record, { members, assumed: true })
  }

  /** Fetches the records of the members whose ids are at hand. */
  private async findMembers(relationship: Relationship, records: readonly AnyRecord[]): Promise<void> {
    const { access, registry } = this.call
    const parents = records.filter((record) => this.atHand(relationship, record))
    const assumed = parents.map((record) => this.isAssumed(relationship, record))
    const useGet = !!access && (!registry.loadOf(relationship) || assumed.includes(true))
    const given = parents.map((record) => this.atHand(relationship, record) ?? [])
    for (const [i, members] of (await this.complete(given, () => true, useGet)).entries())
      this.remember(relationship, parents[i] as AnyRecord, { members, assumed: !!assumed[i] })
  }

  private async loadMembers(relationship: Relationship, parents: readonly AnyRecord[], nested: boolean): Promise<void> {
    if (!parents.length) return
    // A store can be asked about these members later, so their ids will do.
    const idsOnly = !nested && !!originOf(this.call.registry.loadOf(relationship))
    const { schema } = this.call.registry
    const fields = (name: string) => (idsOnly ? [] : storedFields(schema.type(name), schema.type(name).fields.keys()))
    const loaded = await this.load(relationship, parents, { query: EVERY_MEMBER, fields, readable: () => undefined })
    for (const [i, found] of loaded?.members.entries() ?? []) {
      const members = idsOnly ? found.map((member) => ({ ...member, record: undefined })) : found
      this.remember(relationship, parents[i] as AnyRecord, { members, assumed: false })
    }
  }

  private atHand(relationship: Relationship, record: AnyRecord): readonly Member[] | undefined {
    return this.known.get(relationship)?.get(record)?.members ?? membersOf(record, relationship)
  }

  private isAssumed(relationship: Relationship, record: AnyRecord): boolean {
    return !!this.known.get(relationship)?.get(record)?.assumed
  }

  private remember(relationship: Relationship, record: AnyRecord, known: Known): void {
    this.known.set(relationship, (this.known.get(relationship) ?? new Map()).set(record, known))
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
        await this.follow(type, records, membersHop(field, leaf.members), false)
      else if ('field' in leaf && aggregateOf(type, leaf.field))
        await this.prepareField(type, records, leaf.field, countedBy(leaf))
    }
    for (const { through, field, counted } of sort) {
      let [current, reached] = [type, records]
      for (const [i, hop] of through.entries()) {
        reached = await this.follow(current, reached, hop, field !== 'id' || i < through.length - 1)
        current = this.call.registry.schema.type(hop.type)
      }
      if (aggregateOf(current, field)) await this.prepareField(current, reached, field, counted)
    }
  }

  /** Fetches the members that a count or a sum is going to be worked out from. */
  async prepareField(type: ResourceType, records: readonly AnyRecord[], name: string, counted: Counted | undefined) {
    const aggregate = aggregateOf(type, name)
    const open = counted ? records : records.filter((record) => fieldOf(record, name) === undefined)
    for (const hop of aggregate && open.length ? countedHops(aggregate, counted) : [])
      await this.follow(type, open, hop, !!aggregate?.summed)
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
