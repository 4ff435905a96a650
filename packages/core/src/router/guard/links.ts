import { failure } from '../../document/problems.js'
import { fieldPointer, storeErrors } from '../../document/store-errors.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Field, Relationship } from '../../schema/model.js'
import { type AnyIdentifier, keyOf, keysOf, listOf, type Member, toMember } from '../../schema/records.js'
import type { Loaders } from '../load/loaders.js'

export type Change = 'replace' | 'add' | 'remove'

export const unwritable = (field: Field) =>
  failure('forbidden_field', `You may not change ${field.wireName}.`, { pointer: fieldPointer(field) })

export const cannotCheckLinks = ({ parent, name }: Relationship, remedy: string) =>
  new Error(`A write to ${parent.name}.${name} cannot be checked. ${remedy}`)

/** A relationship's value in a record or an input. */
export const asValue = <One>({ many }: Relationship, members: readonly One[]): readonly One[] | One | null =>
  many ? members : (members[0] ?? null)

/** Makes the test of whether a resource is one of these. */
export function among(members: readonly Member[]): (member: Member) => boolean {
  const keys = new Set(members.map(keyOf))
  return (member) => keys.has(keyOf(member))
}

export function except(members: readonly Member[], others: readonly Member[]): Member[] {
  const isOther = among(others)
  return members.filter((member) => !isOther(member))
}

/** The members after a change. */
export function applied(current: readonly Member[], change: Change, given: readonly Member[]): readonly Member[] {
  if (change === 'replace') return given
  return change === 'add' ? [...current, ...except(given, current)] : except(current, given)
}

/** One change to one relationship of the resource that is written. */
export class LinkEdit {
  /** As the caller gave them, and after {@link LinkEdit.check} as the handler is to get them. */
  members: readonly Member[]

  constructor(
    private readonly loaders: Loaders,
    readonly relationship: Relationship,
    readonly change: Change,
    input: unknown,
    private readonly stored: AnyRecord | undefined,
  ) {
    this.members = listOf(relationship, input).map((one) => {
      const { type, id, meta } = one as AnyIdentifier
      return { ...toMember(relationship.targets, { type, id }), meta }
    })
  }

  /** All the members that are stored, hidden ones too. */
  async current(): Promise<readonly Member[]> {
    if (!this.stored) return []
    const [members] = await this.loaders.lookup.members(this.relationship, [this.stored], false)
    if (members) return members
    throw cannotCheckLinks(this.relationship, 'Give it a load, or return its members from find or get.')
  }

  /** A relationship that may not be written can still be echoed, as the caller saw it. */
  async checkUnchanged(): Promise<void> {
    const { relationship, change, members } = this
    const before = await this.visible(await this.current())
    const [was, is] = [before, applied(before, change, members)].map((list) =>
      JSON.stringify(keysOf(relationship, list)),
    )
    if (was !== is) throw unwritable(relationship)
  }

  /** Checks the targets, and keeps hidden members linked. Says whether there is still a change to make. */
  async check(): Promise<boolean> {
    const { relationship, change } = this
    if (this.loaders.visibility.restricts(relationship.targets)) {
      this.members = await this.visibleTargets()
      // A to-one in the caller's own row may always be pointed elsewhere.
      const repoints = !relationship.many && !relationship.owner && this.members.length > 0
      if (change === 'replace' && !repoints && !(await this.keepHidden())) return false
    }
    if (relationship.required && !this.members.length) throw storeErrors.required(relationship)
    return true
  }

  private async visible(members: readonly Member[]): Promise<readonly Member[]> {
    return (await this.loaders.visibility.visible([members]))[0] ?? []
  }

  private async visibleTargets(): Promise<readonly Member[]> {
    // Every target is fetched, so that a hidden one and a missing one fail in the same way and the same order.
    const [found = []] = await this.loaders.lookup.complete([this.members], () => true, true)
    const visible = await this.visible(found)
    const [absent] = this.change === 'remove' ? [] : except(this.members, visible)
    if (absent) throw storeErrors.targetNotFound(this.relationship, absent.type, absent.id)
    return visible
  }

  /** What the caller cannot see, they cannot mean to unlink. Gives `false` if that leaves a to-one as it is. */
  private async keepHidden(): Promise<boolean> {
    const { relationship, members: given } = this
    const current = await this.current()
    const isVisible = among(await this.visible(current))
    if (current.every(isVisible)) return true
    if (!relationship.many && given.length) throw unwritable(relationship)
    // Hidden members keep their places, and the given ones fill the others.
    let used = 0
    const merged = current.flatMap((member) => (isVisible(member) ? (given[used++] ?? []) : member))
    this.members = [...merged, ...given.slice(used)]
    return relationship.many
  }
}
