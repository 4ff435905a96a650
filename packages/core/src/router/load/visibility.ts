import { compileFilter, NotLoaded } from '../../query/evaluate.js'
import type { Filter } from '../../query/filter.js'
import type { AnyRecord } from '../../schema/definition.js'
import { groupBy } from '../../schema/groups.js'
import type { ResourceType } from '../../schema/model.js'
import type { Member } from '../../schema/records.js'
import type { Access } from '../call/access.js'
import { fieldsRead } from '../call/fields.js'
import { type Lookup, recordOf } from './lookup.js'

export type Lists = readonly (readonly Member[])[]

/** Decides which records a caller may see. Whatever it cannot decide fails, with an error that says why. */
export class Visibility {
  private readonly reading = new Map<ResourceType, boolean>()

  constructor(
    private readonly access: Access | undefined,
    private readonly lookup: Lookup,
  ) {}

  /** Whether the caller may not read every row of one of these types. */
  restricts(types: readonly ResourceType[]): boolean {
    const { access } = this
    return !!access && types.some((type) => access.rows(type))
  }

  /** The records that meet a rule. */
  async meeting(
    type: ResourceType,
    records: readonly AnyRecord[],
    rule: Filter | undefined,
  ): Promise<readonly AnyRecord[]> {
    if (!rule) return records
    await this.lookup.prepare(type, records, rule)
    try {
      return records.filter(compileFilter(this.lookup.source, type, rule))
    } catch (cause) {
      if (!(cause instanceof NotLoaded)) throw cause
      const remedy =
        'Return that field, or apply the rule and say `authorized: true`. A find serves for a bare id, and a load for a relationship.'
      throw new Error(`The policy of ${type.name} cannot be checked. ${cause.message} ${remedy}`, { cause })
    }
  }

  /** Whether the row rule needs more of a member than its id. */
  readonly ruleReads = ({ type }: Member): boolean => {
    if (!this.reading.has(type)) this.reading.set(type, fieldsRead(type, this.access?.rows(type)).length > 0)
    return !!this.reading.get(type)
  }

  /** Leaves the hidden members out of each list. */
  async visible(given: Lists): Promise<Lists> {
    const { access } = this
    const lists = await this.lookup.complete(given, this.ruleReads, true)
    const hidden = new Set<Member>()
    for (const [type, members] of groupBy(lists.flat(), ({ type }) => type)) {
      const rule = access?.rows(type)
      if (!rule) continue
      const records = members.map(recordOf)
      const meeting = await this.meeting(type, records, rule)
      if (meeting.length === records.length) continue
      const allowed = new Set(meeting)
      for (const [i, member] of members.entries()) if (!allowed.has(records[i] as AnyRecord)) hidden.add(member)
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
}
