import { failure, repoint } from '../document/problems.js'
import { fieldPointer, storeErrors } from '../document/store-errors.js'
import type { AnyRecord } from '../schema/definition.js'
import type { Field, Relationship, ResourceType } from '../schema/model.js'
import { type AnyIdentifier, identifierOf, keyOf, listOf, type Member, toMember } from '../schema/records.js'
import type { Call } from './call.js'
import { checkRule, violations, withChanges } from './guard-rows.js'
import { markUnwritten } from './lookup.js'
import type { Visibility } from './visibility.js'

export type Change = 'replace' | 'add' | 'remove'

export const unwritable = (field: Field) =>
  failure('forbidden_field', `You may not change ${field.wireName}.`, { pointer: fieldPointer(field) })

const keys = (members: readonly Member[]) => members.map(keyOf)

/** A relationship's value in a record or an input. */
export const asValue = <One>({ many }: Relationship, members: readonly One[]): readonly One[] | One | null =>
  many ? members : (members[0] ?? null)

/** The members after a change. */
export function applied(current: readonly Member[], change: Change, given: readonly Member[]): readonly Member[] {
  if (change === 'replace') return given
  const named = new Set(keys(change === 'add' ? current : given))
  const fresh = (members: readonly Member[]) => members.filter((member) => !named.has(keyOf(member)))
  return change === 'add' ? [...current, ...fresh(given)] : fresh(current)
}

/** Checks one change to one relationship of the resource that is written. */
export class LinkGuard {
  private readonly given: readonly Member[]

  constructor(
    private readonly call: Call,
    private readonly visibility: Visibility,
    private readonly relationship: Relationship,
    private readonly change: Change,
    input: unknown,
    private readonly stored: AnyRecord | undefined,
  ) {
    this.given = listOf(relationship, input).map((one) => {
      const { type, id, meta } = one as AnyIdentifier
      return { ...toMember(relationship.targets, { type, id }), meta }
    })
  }

  /** All the members that are stored, hidden ones too. */
  async current(): Promise<readonly Member[]> {
    if (!this.stored) return []
    const { parent, name } = this.relationship
    const [members] = await this.visibility.lookup.members(this.relationship, [this.stored], false)
    if (members) return members
    throw new Error(
      `A write to ${parent.name}.${name} cannot be checked without its members. Give it a load, or return it from get.`,
    )
  }

  /** Gives the members to hand to the handler, or `undefined` if the change is to be ignored. */
  async check(locked: boolean): Promise<readonly Member[] | undefined> {
    const { relationship, change, visibility } = this
    const restricted = visibility.restricts(relationship.targets)
    if (locked) {
      const [seen = []] = await visibility.visible([await this.current()])
      const [before, after] = [keys(seen), keys(applied(seen, change, this.given))]
      const same = relationship.ordered ? before.join() === after.join() : before.sort().join() === after.sort().join()
      if (same) return undefined
      throw unwritable(relationship)
    }
    if (!restricted) return this.given

    // Every target is fetched, so that a hidden one and a missing one fail in the same way and the same order.
    const [found = []] = await visibility.lookup.complete([this.given], () => true, true)
    const allowed = new Set(keys((await visibility.visible([found])).flat()))
    if (change === 'remove') return this.given.filter((member) => allowed.has(keyOf(member)))
    const absent = this.given.find((member) => !allowed.has(keyOf(member)))
    if (absent) throw storeErrors.targetNotFound(relationship, absent.type, absent.id)
    if (change === 'add' || (!relationship.many && !relationship.owner && this.given.length)) return this.given
    return this.keepHidden()
  }

  /** What the caller cannot see, they cannot mean to unlink. */
  private async keepHidden(): Promise<readonly Member[] | undefined> {
    const { relationship, given } = this
    const current = await this.current()
    const seen = new Set(keys((await this.visibility.visible([current])).flat()))
    const isHidden = (member: Member) => !seen.has(keyOf(member))
    if (!relationship.many) {
      if (current.some(isHidden) && given.length) throw unwritable(relationship)
      if (current.some(isHidden)) return undefined
      if (relationship.required && !given.length) throw storeErrors.required(relationship)
      return given
    }
    // Hidden members keep their places, and the given ones fill the others.
    let used = 0
    const merged = current.flatMap((member) => (isHidden(member) ? member : (given[used++] ?? [])))
    return [...merged, ...given.slice(used)]
  }

  /**
   * A relationship that mirrors another holds no link of its own. Each row on the other side that gains or loses the
   * parent is thus updated, and must pass what an update of it would.
   */
  async checkOwners(members: readonly Member[], parent: Member): Promise<void> {
    const { call, visibility, relationship, change } = this
    const { owner } = relationship
    if (!owner || !(call.access || call.registry.entry(owner.parent).handler?.validate)) return
    const type = owner.parent
    const current = await this.current()
    const [before, after] = [new Set(keys(current)), new Set(keys(applied(current, change, members)))]
    const changed = [
      ...members.filter((one) => !before.has(keyOf(one)) && after.has(keyOf(one))),
      ...current.filter((one) => !after.has(keyOf(one))),
    ]
    const rows = await this.rows(type, changed)
    const links = await visibility.lookup.members(owner, rows, false)
    const updated = rows.map((row, i) => {
      const gains = after.has(keyOf({ type: type.name, id: row.id as string }))
      const held = links[i] ?? (owner.many ? this.fail(`${type.name}.${owner.name} has no load`) : [])
      const next = applied(held, !gains ? 'remove' : owner.many ? 'add' : 'replace', [parent])
      const value = asValue(
        owner,
        next.map((one) => (one === parent ? { ...one.record, ...identifierOf(one) } : identifierOf(one))),
      )
      return markUnwritten(withChanges(type, row, { [owner.name]: value }))
    })
    if (!rows.length) return
    const pointer = fieldPointer(relationship)
    const rule = call.access?.write(type, 'update')
    await checkRule(
      visibility,
      type,
      [...rows, ...updated],
      rule,
      `You may not update the ${type.wireName} that this would link or unlink.`,
      pointer,
    )
    for (const [i, record] of updated.entries()) {
      const error = await violations(call, type, record, rows[i])
      if (error) throw repoint(error, () => pointer)
    }
  }

  private async rows(type: ResourceType, members: readonly Member[]): Promise<AnyRecord[]> {
    const found = await this.visibility.lookup.find(
      type,
      members.map(({ id }) => id),
      { lock: true },
    )
    return members.map((member) => {
      const row = (found ?? this.fail(`${type.name} has neither find nor get`)).get(keyOf(member))
      if (row) return row
      throw storeErrors.targetNotFound(this.relationship, type, member.id)
    })
  }

  private fail(reason: string): never {
    throw new Error(
      `A write to ${this.relationship.parent.name}.${this.relationship.name} cannot be checked, since ${reason}.`,
    )
  }
}
