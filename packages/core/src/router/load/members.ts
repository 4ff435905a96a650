import { failure } from '../../document/problems.js'
import { arrange } from '../../query/apply-query.js'
import type { ByteBudget } from '../../query/byte-budget.js'
import { NotLoaded } from '../../query/evaluate.js'
import { both, type Filter } from '../../query/filter.js'
import { countsSome, type SortKey } from '../../query/query.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import { keyOf, type Member, membersOf } from '../../schema/records.js'
import type { Call } from '../call/call.js'
import { fieldsRead, storedFields } from '../call/fields.js'
import { BYTES, KNOWN, originOf } from '../contract/origin.js'
import { type Lookup, recordOf } from './lookup.js'
import type { Lists, Visibility } from './visibility.js'

/** Which members of a relationship are wanted, for each parent. */
export interface MemberRequest {
  /** The members are going to be sent as resources, so ids will not do. */
  readonly records: boolean
  readonly filter?: Filter | undefined
  readonly sort?: readonly SortKey[] | undefined
  readonly limit?: number | undefined
  readonly budget?: number | undefined
  readonly bytes?: ByteBudget | undefined
}

/** Keeps the `meta` of a record's own identifiers, which `load` knows nothing of. */
function withMeta(loaded: readonly Member[], held: readonly Member[] | undefined): readonly Member[] {
  if (!held?.some(({ meta }) => meta)) return loaded
  const metas = new Map(held.map((member) => [keyOf(member), member.meta]))
  return loaded.map((member) => ({ ...member, meta: metas.get(keyOf(member)) }))
}

/** The members that the parents' records hold, with the places and the parents for which those will not do. */
function heldMembers(relationship: Relationship, parents: readonly AnyRecord[], lacks: (member: Member) => boolean) {
  const lists: (readonly Member[] | undefined)[] = []
  const pending: number[] = []
  const lacking: AnyRecord[] = []
  for (const parent of parents) {
    const members = membersOf(parent, relationship)
    if (members?.some(lacks) ?? true) {
      pending.push(lists.length)
      lacking.push(parent)
    }
    lists.push(members)
  }
  return { lists, pending, lacking }
}

function fillIn(lists: (readonly Member[] | undefined)[], places: readonly number[], loaded: Lists): void {
  let n = 0
  for (const place of places) lists[place] = withMeta(loaded[n++] ?? [], lists[place])
}

/** Turns a record's lack of a field into the 400 of the parameter that needs it. */
export function orUnsupported<Result>(parameter: string, evaluate: () => Result): Result {
  try {
    return evaluate()
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw error
    const field = `${error.type.fields.get(error.field)?.wireName} of ${error.type.wireName}`
    throw failure('unsupported_query', `This cannot be applied here, since ${field} is not available.`, { parameter })
  }
}

/** For a handler that applies a query itself and does not vouch for the rules. The kit cannot tell which members it counted. */
export function checkCounted(from: string, filter: Filter | undefined, sort: readonly SortKey[] | undefined): void {
  if (countsSome(filter, sort))
    throw new Error(
      `${from} applied a filter or a sort on a count or a sum whose members a rule limits. It must apply \`counted\`, and say \`authorized: true\`.`,
    )
}

/** Loads the members of relationships as the caller may see them, for includes, linkage and versions. */
export class MemberLoader {
  /** The records that a store has given for the document, which it need not fetch again. */
  private readonly known = new Map<ResourceType, Map<Id, AnyRecord>>()

  constructor(
    private readonly call: Call,
    private readonly lookup: Lookup,
    private readonly visibility: Visibility,
  ) {}

  /**
   * Each parent's visible members, from the parent's record where that has enough, and else in one call for all.
   * An entry is `undefined` if its members cannot be had.
   */
  async visible(
    relationship: Relationship,
    parents: readonly AnyRecord[],
    request: MemberRequest,
  ): Promise<(readonly Member[] | undefined)[]> {
    const restricted = this.visibility.restricts(relationship.targets)
    const lacks = (member: Member) =>
      !member.record && (request.records || (restricted && this.visibility.ruleReads(member)))
    const { lists, pending, lacking } = heldMembers(relationship, parents, lacks)
    const arranged = !!(request.filter || request.sort?.length || request.limit)
    if (!pending.length && !restricted && !arranged) return lists

    const loaded = lacking.length ? await this.load(relationship, lacking, request) : undefined
    if (loaded) fillIn(lists, pending, loaded.members)
    if (loaded?.applied && !loaded.authorized) {
      const from = `The load of ${relationship.parent.name}.${relationship.name}`
      checkCounted(from, request.filter, request.sort)
      if (restricted) await this.visibility.allVisible(loaded.members, from)
    }

    /** Runs one step on the lists that have members. If `load` has `done` that step, its lists are left out. */
    const update = async (done: boolean | undefined, change: (some: Lists) => Promise<Lists>) => {
      const skipped = new Set(done ? pending : [])
      const indexes = [...lists.keys()].filter((i) => lists[i]?.length && !skipped.has(i))
      const changed = indexes.length ? await change(indexes.map((i) => lists[i] ?? [])) : []
      for (const [n, i] of indexes.entries()) lists[i] = changed[n]
    }
    // Hidden members go first, so that a failure to fetch one cannot show that it is there.
    if (restricted) await update(loaded?.authorized || loaded?.applied, (some) => this.visibility.visible(some))
    if (request.records && !loaded && pending.length) {
      await update(false, (some) => this.lookup.complete(some, () => true, false))
      for (const i of pending) if (lists[i]?.some((member) => !member.record)) lists[i] = undefined
    }
    if (arranged) await update(loaded?.applied, (some) => this.arrange(relationship, some, request))
    return lists
  }

  /** Notes records that a store has given with all the fields that the document needs. */
  remember(type: ResourceType, members: readonly Member[]): void {
    const records = this.known.get(type) ?? new Map<Id, AnyRecord>()
    for (const { id, record } of members) if (record) records.set(id, record)
    this.known.set(type, records)
  }

  private async load(relationship: Relationship, parents: readonly AnyRecord[], request: MemberRequest) {
    const { access, registry } = this.call
    const { filter, sort = [], limit, budget } = request
    const readable = (name: string) => access?.rows(registry.schema.type(name))
    const origin = originOf(registry.loadOf(relationship))
    const bytes = origin && request.bytes
    // A member of a polymorphic relationship carries its type, so its record is of another shape.
    const shared = request.records && origin ? relationship.target : undefined
    const known = shared && this.known.get(shared)
    const loaded = await this.lookup.load(relationship, parents, {
      ...(known && { [KNOWN]: { [shared.name]: known } }),
      ...(bytes && { [BYTES]: bytes }),
      query: { filter: relationship.target && both(readable(relationship.target.name), filter), sort, limit, budget },
      readable,
      fields: (name, options) => {
        const type = registry.schema.type(name)
        if (request.records) return this.call.view.needed(type, options?.applied ? undefined : { filter, sort })
        return options?.applied ? [] : storedFields(type, fieldsRead(type, readable(name)))
      },
    })
    // Under a budget of bytes, the member at the limit may lack its attributes.
    const whole = (members: readonly Member[]) => (bytes && limit ? members.slice(0, limit - 1) : members)
    if (shared) loaded?.members.forEach((members) => void this.remember(shared, whole(members)))
    return loaded
  }

  private async arrange({ targets }: Relationship, lists: Lists, { filter, sort = [], limit }: MemberRequest) {
    const { lookup } = this
    await lookup.prepare(targets[0] as ResourceType, lists.flat().map(recordOf), filter, sort)
    return lists.map((members) => {
      const byRecord = new Map(members.map((member) => [recordOf(member), member]))
      const records = orUnsupported('include', () =>
        arrange(lookup.source, targets, [...byRecord.keys()], { filter, sort }),
      )
      return records.slice(0, limit).map((record) => byRecord.get(record) as Member)
    })
  }
}
