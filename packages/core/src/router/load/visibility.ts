import { compileFilter, NotLoaded } from '../../query/evaluate.js'
import { type Filter, NOTHING } from '../../query/filter.js'
import type { AnyRecord } from '../../schema/definition.js'
import { groupBy } from '../../schema/groups.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import type { Member } from '../../schema/records.js'
import type { Access } from '../call/access.js'
import { fieldsRead } from '../call/fields.js'
import type { Finder } from './finder.js'
import { type Lookup, recordOf } from './lookup.js'

export type Lists = readonly (readonly Member[])[]

/** A rule reads something that cannot be had. */
export class Undecided extends Error {
  constructor(type: ResourceType, cause: NotLoaded) {
    const field = cause.type.fields.get(cause.field)
    const remedy =
      field?.kind !== 'relationship' && field?.writeOnly
        ? 'It is write-only, so its absence proves nothing. Return it, as null or undefined if it is empty, or say `findFilters`.'
        : 'Return that field, or apply the rule and say `authorized: true`. A find serves for a bare id, and a load for a relationship.'
    super(
      field && field === cause.type.softDelete
        ? `A record of ${cause.type.name} lacks ${field.name}, the stamp of softDelete. Return it, as null if the row is present. For a bare id, give ${cause.type.name} a find.`
        : `The policy of ${type.name} cannot be checked. ${cause.message} ${remedy}`,
      { cause },
    )
  }
}

/** Decides which rows meet a rule, and so which a caller may see. What it cannot decide fails, with an error that says why. */
export class Visibility {
  private readonly reading = new Map<ResourceType, boolean>()

  constructor(
    private readonly access: Access | undefined,
    private readonly finder: Finder,
    private readonly lookup: Lookup,
  ) {}

  /** Whether the caller may not read every row of one of these types. */
  restricts(types: readonly ResourceType[]): boolean {
    const { access } = this
    return !!access && types.some((type) => access.rows(type))
  }

  /** Whether the row rule needs more of a member than its id. */
  readonly ruleReads = ({ type }: Member): boolean => {
    if (!this.reading.has(type)) this.reading.set(type, fieldsRead(type, this.access?.rows(type)).length > 0)
    return !!this.reading.get(type)
  }

  /** The stored rows that meet a rule. Their store decides all that it can, and their records the rest. */
  async stored(type: ResourceType, rows: readonly Member[], rule: Filter | undefined): Promise<readonly Member[]> {
    if (!rule || !rows.length) return rows
    if (rule === NOTHING) return []
    if (this.finder.canAsk(type, rule)) return this.asked(type, rows, rule)
    const rest = await rewritten(rule, async (part) =>
      this.finder.canAsk(type, part) ? withIdOf(await this.asked(type, rows, part)) : undefined,
    )
    const [found = []] = fieldsRead(type, rest).length ? await this.lookup.complete([rows], () => true, true) : [rows]
    const ids = new Set((await this.judged(type, found, rest)).map(({ id }) => id))
    return rows.filter(({ id }) => ids.has(id))
  }

  /** The records that meet a rule, judged in memory. */
  async meeting(type: ResourceType, records: readonly AnyRecord[], rule: Filter): Promise<readonly AnyRecord[]> {
    const filter = await rewritten(rule, (part) => this.askedHop(type, records, part))
    await this.lookup.prepare(type, records, filter)
    try {
      return records.filter(compileFilter(this.lookup.source, type, filter))
    } catch (cause) {
      throw cause instanceof NotLoaded ? new Undecided(type, cause) : cause
    }
  }

  /** Leaves the hidden members out of each list. */
  async visible(given: Lists): Promise<Lists> {
    const { access, finder } = this
    const asks = new Map<ResourceType, boolean>()
    const isAsked = (type: ResourceType) => {
      if (!asks.has(type)) asks.set(type, finder.canAsk(type, access?.rows(type)))
      return !!asks.get(type)
    }
    const lists = await this.lookup.complete(given, (member) => this.ruleReads(member) && !isAsked(member.type), true)

    const hidden = new Set<Member>()
    for (const [type, members] of groupBy(lists.flat(), ({ type }) => type)) {
      const rule = access?.rows(type)
      if (!rule) continue
      const meeting = await (isAsked(type) ? this.judgedOrAsked(type, members, rule) : this.judged(type, members, rule))
      if (meeting.length === members.length) continue
      const allowed = new Set(meeting)
      for (const member of members) if (!allowed.has(member)) hidden.add(member)
    }
    return hidden.size ? lists.map((members) => members.filter((member) => !hidden.has(member))) : lists
  }

  /** Checks lists that are already cut to a page, where leaving a row out would show that it was there. */
  async allVisible(lists: Lists, from: string): Promise<void> {
    if ((await this.visible(lists)).every((members, i) => members.length === lists[i]?.length)) return
    throw new Error(
      `${from} paged its records and gave one that the caller may not read. It must apply query.filter, which holds the row rule.`,
    )
  }

  private async asked(type: ResourceType, rows: readonly Member[], rule: Filter | undefined): Promise<Member[]> {
    const ids = await this.finder.meeting(
      type,
      rows.map(({ id }) => id),
      rule,
    )
    return rows.filter(({ id }) => ids.has(id))
  }

  private async judged(type: ResourceType, members: readonly Member[], rule: Filter): Promise<Member[]> {
    const records = members.map(recordOf)
    const meeting = new Set(await this.meeting(type, records, rule))
    return members.filter((_, i) => meeting.has(records[i] as AnyRecord))
  }

  /** A handler's record that holds all that the rule reads is judged as it is. The store is asked about the others. */
  private async judgedOrAsked(type: ResourceType, members: readonly Member[], rule: Filter): Promise<Member[]> {
    if (rule === NOTHING) return []
    const test = compileFilter(this.lookup.source, type, rule)
    const verdicts = groupBy(members, (member) => {
      // Only the database knows whether two spellings of a text are one key.
      if (!member.record && type.id.kind === 'string') return undefined
      try {
        return test(recordOf(member))
      } catch (error) {
        if (error instanceof NotLoaded) return undefined
        throw error
      }
    })
    const open = verdicts.get(undefined) ?? []
    const passed = new Set(await this.asked(type, open, rule))
    // A handler may return a record that is not stored, such as a preview, or one that it has just deleted.
    const refused = open.filter((member) => member.record && !passed.has(member))
    const stored = new Set(await this.asked(type, refused, undefined))
    const unstored = refused.filter((member) => !stored.has(member))
    const judged = await this.judged(type, unstored, rule).catch((error) => {
      if (error instanceof Undecided) return []
      throw error
    })
    return [...(verdicts.get(true) ?? []), ...passed, ...judged]
  }

  /** Where a rule leads from records in memory to the ids of rows in a store, has that store decide the rest of the way. */
  private async askedHop(type: ResourceType, records: readonly AnyRecord[], hop: Filter): Promise<Filter | undefined> {
    if (hop.op !== 'has' || !records.length) return undefined
    const target = this.lookup.source.schema.type(hop.type)
    if (!fieldsRead(target, hop.filter).length || !this.finder.canAsk(target, hop.filter)) return undefined
    const lists = await this.lookup.members(type.fields.get(hop.relationship) as Relationship, records, false)
    const members = lists.flatMap((list) => list ?? []).filter((member) => member.type === target)
    if (members.some(({ record }) => record)) return undefined
    return { ...hop, filter: withIdOf(await this.asked(target, members, hop.filter)) }
  }
}

const withIdOf = (rows: readonly Member[]): Filter => ({ op: 'in', field: 'id', values: rows.map(({ id }) => id) })

/** Replaces the largest parts of a filter for which `replace` gives something. It does not look inside a `has`. */
async function rewritten(filter: Filter, replace: (part: Filter) => Promise<Filter | undefined>): Promise<Filter> {
  const replaced = await replace(filter)
  if (replaced) return replaced
  if (filter.op === 'not') return { ...filter, filter: await rewritten(filter.filter, replace) }
  if (!('filters' in filter)) return filter
  const filters: Filter[] = []
  for (const one of filter.filters) filters.push(await rewritten(one, replace))
  return { ...filter, filters }
}
