import { both, type Filter, type Hop, leavesOf, not, oneOf } from '../../query/filter.js'
import type { AnyRecord } from '../../schema/definition.js'
import { groupBy } from '../../schema/groups.js'
import type { Field, Relationship, ResourceType } from '../../schema/model.js'
import { keyOf, type Member } from '../../schema/records.js'
import { fieldsRead } from '../call/fields.js'
import type { Loaders } from '../load/loaders.js'
import { Undecided } from '../load/visibility.js'
import { type Draft, NOBODY } from './draft.js'

/** `undefined` where only the written row can tell. */
type Verdict = boolean | undefined

const some = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false)
const opposite = (verdict: Verdict): Verdict => (verdict === undefined ? verdict : !verdict)

/**
 * Says, before a write, whether rows will meet a rule after it. The parts of the rule that the write leaves alone are
 * decided as for any stored row, so no members are loaded for them. Only the new values are judged in memory.
 */
export class Forecast {
  private readonly drafts: ReadonlyMap<string, Draft>
  /** The fields that change in some row which a path of the rule could reach. */
  private readonly changing = new Set<Field>()
  private doubt: Error | undefined = undefined

  /**
   * `drafts` are all the rows that the write changes. If the rule is `rechecked` on the written rows, whatever a default,
   * a trigger or an expression could decide is left to that check.
   */
  constructor(
    private readonly loaders: Loaders,
    drafts: readonly Draft[],
    private readonly rechecked: boolean,
  ) {
    this.drafts = new Map(drafts.map((draft) => [keyOf(draft.member), draft]))
    for (const draft of drafts) {
      for (const field of draft.type.fields.values()) {
        if (!draft.changes(field.name)) continue
        if (!draft.isNew) this.changing.add(field)
        if (field.kind === 'relationship')
          for (const other of field.owner ? [field.owner] : field.mirrors) this.changing.add(other)
      }
    }
  }

  /** Whether the write may go ahead. The rows are of one type, and those that are stored meet the rule now. */
  async allows(drafts: readonly Draft[], rule: Filter | undefined): Promise<boolean> {
    if (!rule || !drafts.length) return true
    const verdicts = await this.verdicts(drafts, rule, true)
    if (verdicts.includes(false)) return false
    if (verdicts.includes(undefined) && !this.rechecked) {
      const { name } = (drafts[0] as Draft).type
      const reason = 'The write changes a column that the rule reads under another name. Say `recheck: true`.'
      throw this.doubt ?? new Error(`The policy of ${name} cannot be checked. ${reason}`)
    }
    return true
  }

  /** `holds` says that the stored rows are known to meet the filter. */
  private async verdicts(drafts: readonly Draft[], filter: Filter, holds: boolean): Promise<Verdict[]> {
    const verdicts = new Map<Draft, Verdict>()
    for (const [affected, group] of groupBy(drafts, (draft) => this.affects(draft, filter))) {
      const found = affected
        ? await this.changed(group, filter, holds)
        : holds
          ? []
          : await this.asStored(group, filter)
      for (const [i, draft] of group.entries()) verdicts.set(draft, !affected && holds ? true : found[i])
    }
    return drafts.map((draft) => verdicts.get(draft))
  }

  private affects(draft: Draft, filter: Filter): boolean {
    const { type } = draft
    if (draft.isNew || fieldsBehind(type, filter).some((name) => draft.changes(name))) return true
    return this.rechecked && (this.reachesChange(type, filter) || this.readsDerived(draft, filter))
  }

  /** The database may work out a read-only attribute from the columns that are written. */
  private readsDerived(draft: Draft, filter: Filter): boolean {
    return fieldsBehind(draft.type, filter).some((name) => {
      const field = draft.type.fields.get(name)
      return field?.kind !== 'relationship' && field?.readOnly && !draft.changes(name)
    })
  }

  /** Whether a path of the filter leads to a field that the write changes, in whichever row. */
  private reachesChange(type: ResourceType, filter: Filter | undefined, arrived = false): boolean {
    if (arrived && fieldsBehind(type, filter).some((name) => this.changing.has(type.fields.get(name) as Field)))
      return true
    const { schema } = this.loaders.call.registry
    return leavesOf(filter).some(
      (leaf) => leaf.op === 'has' && this.reachesChange(schema.type(leaf.type), leaf.filter, true),
    )
  }

  private async changed(drafts: readonly Draft[], filter: Filter, holds: boolean): Promise<Verdict[]> {
    if (filter.op === 'not') return (await this.verdicts(drafts, filter.filter, false)).map(opposite)
    if ('filters' in filter) {
      const parts: Verdict[][] = []
      for (const one of filter.filters) parts.push(await this.verdicts(drafts, one, holds && filter.op === 'and'))
      const combine = (own: Verdict[]) => (filter.op === 'or' ? some(own) : opposite(some(own.map(opposite))))
      return drafts.map((_, i) => combine(parts.map((part) => part[i])))
    }
    const known = drafts.filter((draft) => this.isTold(draft, filter))
    const found = !known.length
      ? []
      : await (filter.op === 'has' ? this.hop(known, filter) : this.onValues(known, filter))
    const verdicts = new Map(known.map((draft, i) => [draft, found[i]]))
    return drafts.map((draft) => verdicts.get(draft))
  }

  /** Whether all that one condition reads of a row is known before the write. */
  private isTold(draft: Draft, leaf: Filter): boolean {
    const names = fieldsBehind(draft.type, leaf)
    if (names.some((name) => draft.untold.has(name))) return false
    if (!this.rechecked) return true
    if (leaf.op === 'has') return draft.changes(leaf.relationship)
    if (!draft.isNew) return !this.readsDerived(draft, leaf)
    return names.every((name) => draft.changes(name))
  }

  private async onValues(drafts: readonly Draft[], leaf: Filter): Promise<Verdict[]> {
    const { lookup, visibility } = this.loaders
    const { type } = drafts[0] as Draft
    const counted = leaf.op === 'custom' ? type.fields.get(leaf.field) : undefined
    const empty = Object.fromEntries(type.attributes.map(({ name }) => [name, undefined]))
    const records: AnyRecord[] = []
    for (const draft of drafts) {
      // What a create leaves out is empty, even if it is write-only.
      const record = { ...(draft.isNew && empty), ...draft.withValues(), id: draft.member.id }
      if (counted?.kind === 'relationship') lookup.assume(counted, record, await draft.membersAfter(lookup, counted))
      records.push(record)
    }
    return this.decide(records, () => visibility.meeting(type, records, leaf))
  }

  /** A row has such a member if one that it gains is one, or one that it keeps. */
  private async hop(drafts: readonly Draft[], hop: Filter & Hop): Promise<Verdict[]> {
    const { schema, storage } = this.loaders.call.registry
    const [{ type }, target] = [drafts[0] as Draft, schema.type(hop.type)]
    const changeOf = (draft: Draft) =>
      draft.links.get(type.fields.get(hop.relationship) as Relationship) ?? { all: NOBODY }
    const gainedBy = (draft: Draft) => {
      const change = changeOf(draft)
      return (change.all ?? change.added).filter((member) => member.type === target)
    }
    const gained = await this.members(target, drafts.flatMap(gainedBy), hop.filter)

    const kept = new Map<Draft, Verdict>()
    const byRemoved = groupBy(drafts, (draft) => {
      const change = changeOf(draft)
      return change.all || draft.isNew ? undefined : change.removed
    })
    for (const [removed, group] of byRemoved) {
      if (!removed) continue
      const ids = removed.filter((member) => member.type === target).map(({ id }) => id)
      const filter = both(hop.filter, ids.length ? not(oneOf('id', ids)) : undefined)
      const tooMany = ids.length > (storage.originOf(type)?.mostIds(target.name) ?? Infinity)
      const later = this.rechecked && (tooMany || this.reachesChange(target, hop.filter, true))
      const found = later ? [] : await this.asStored(group, { ...hop, ...(filter && { filter }) })
      for (const [i, draft] of group.entries()) kept.set(draft, found[i])
    }
    return drafts.map((draft) =>
      some([kept.has(draft) && kept.get(draft), ...gainedBy(draft).map((member) => gained.get(keyOf(member)))]),
    )
  }

  /** The verdict on each member, by its key. One that the write changes too is judged as it will be. */
  private async members(type: ResourceType, members: readonly Member[], filter: Filter | undefined) {
    const distinct = [...new Map(members.map((member) => [keyOf(member), member])).values()]
    const verdicts = new Map<string, Verdict>(distinct.map((member) => [keyOf(member), filter ? undefined : true]))
    if (!filter) return verdicts
    const drafts = distinct.flatMap((member) => this.drafts.get(keyOf(member)) ?? [])
    for (const [i, verdict] of (await this.verdicts(drafts, filter, false)).entries())
      verdicts.set(keyOf((drafts[i] as Draft).member), verdict)
    if (this.rechecked && this.reachesChange(type, filter, true)) return verdicts
    const others = distinct.filter((member) => !this.drafts.has(keyOf(member)))
    // An id alone is judged as it is given, since a link to a row that does not exist is the handler's to refuse.
    const found = fieldsRead(type, filter).length
      ? await this.decide(others, () => this.loaders.visibility.stored(type, others, filter))
      : await this.byIds(type, others, filter)
    for (const [i, member] of others.entries()) verdicts.set(keyOf(member), found[i])
    return verdicts
  }

  private byIds(type: ResourceType, members: readonly Member[], filter: Filter): Promise<Verdict[]> {
    const records = members.map(({ id }) => ({ id }))
    return this.decide(records, () => this.loaders.visibility.meeting(type, records, filter))
  }

  private asStored(drafts: readonly Draft[], filter: Filter): Promise<Verdict[]> {
    const rows = drafts.map(({ member, stored }) => ({ ...member, record: stored }))
    return this.decide(rows, () => this.loaders.visibility.stored((drafts[0] as Draft).type, rows, filter))
  }

  private async decide<One>(all: readonly One[], meeting: () => Promise<readonly One[]>): Promise<Verdict[]> {
    try {
      const passed = new Set(await meeting())
      return all.map((one) => passed.has(one))
    } catch (error) {
      if (!(error instanceof Undecided)) throw error
      this.doubt ??= error
      return all.map(() => undefined)
    }
  }
}

/** The stored fields of its own type that a filter reads: for a computed attribute, those that it comes from. */
const fieldsBehind = (type: ResourceType, filter: Filter | undefined): string[] =>
  fieldsRead(type, filter).flatMap((name) => {
    const field = type.fields.get(name)
    return field?.kind === 'relationship' || !field?.compute ? name : field.reads
  })
