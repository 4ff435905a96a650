import { storeErrors } from '../../document/store-errors.js'
import { presentRows } from '../../query/soft-delete.js'
import type { AnyRecord } from '../../schema/definition.js'
import { groupBy } from '../../schema/groups.js'
import type { LinkChange } from '../../schema/link-rules.js'
import type { Relationship } from '../../schema/model.js'
import { type AnyIdentifier, idOf, keyOf, keysOf, listOf, type Member, toMember } from '../../schema/records.js'
import { originOf } from '../contract/origin.js'
import type { Loaders } from '../load/loaders.js'
import { among, applied, except, type NewMembers, NOBODY, storedMembers } from './draft.js'
import { unwritable } from './fields.js'
import { rowsMeeting } from './rows.js'

/** One change to one relationship of the resource that is written. */
export class LinkEdit {
  /** As the caller gave them, and after {@link LinkEdit.check} as the handler is to get them. */
  members: readonly Member[]
  /** Whether `members` has hidden ones, which the caller did not give. */
  keepsHidden = false
  /** What a replacement comes to, if its stored members were read. */
  difference: { readonly added: readonly Member[]; readonly removed: readonly Member[] } | undefined = undefined
  /** Whether `members` leaves out hidden ones, so that only the difference may be written. */
  private partial = false

  constructor(
    private readonly loaders: Loaders,
    readonly relationship: Relationship,
    readonly change: LinkChange,
    input: unknown,
    private readonly stored: AnyRecord | undefined,
  ) {
    this.members = listOf(relationship, input).map((one) => {
      const { type, id, meta } = one as AnyIdentifier
      return { ...toMember(relationship.targets, { type, id }), meta }
    })
  }

  /** The members that may be new. One that is added may be linked already. */
  get added(): readonly Member[] {
    return this.difference?.added ?? (this.change === 'remove' ? NOBODY : this.members)
  }

  get removed(): readonly Member[] {
    return this.difference?.removed ?? (this.change === 'remove' ? this.members : NOBODY)
  }

  get result(): NewMembers {
    return this.change === 'replace' && !this.partial
      ? { all: this.members }
      : { added: this.added, removed: this.removed }
  }

  /** A relationship that may not be written can still be echoed, as the caller saw it. */
  async checkUnchanged(): Promise<void> {
    const { relationship } = this
    const before = await this.visibleNow()
    const [was, is] = [before, applied(before, this.result)].map((list) => JSON.stringify(keysOf(relationship, list)))
    if (was !== is) throw unwritable(relationship)
  }

  /**
   * Checks the targets, and keeps hidden members linked. Says whether there is still a change to make. With `compare`,
   * a replacement is compared with the stored members even if none can be hidden.
   */
  async check(compare: boolean): Promise<boolean> {
    const { relationship, change } = this
    const restricted = this.loaders.visibility.restricts(relationship.targets)
    await this.checkTargets(restricted, compare)
    // A to-one in the caller's own row may always be pointed elsewhere.
    const repoints = !relationship.many && !relationship.owner && this.members.length > 0
    if (change === 'replace' && !repoints && (restricted || compare) && !(await this.compare())) return false
    if (relationship.required && !this.members.length) throw storeErrors.required(relationship)
    return true
  }

  /** Refuses a hidden target as a missing one, and gives each the id that its store has for it. */
  async checkTargets(restricted: boolean, compared = false): Promise<void> {
    const { call, finder, lookup, visibility } = this.loaders
    const found = new Map<string, Member>()
    for (const [type, given] of groupBy(this.members, (member) => member.type)) {
      const rule = call.access?.rows(type)
      const mayBeRespelt = type.id.kind === 'string' && (!!call.access?.policed || compared)
      if ((restricted || mayBeRespelt) && finder.canAsk(type, rule)) {
        const records = await finder.find(
          type,
          given.map(({ id }) => id),
          { filter: rule, idsOnly: true },
        )
        for (const member of given) {
          const record = records?.get(keyOf(member))
          if (record) found.set(keyOf(member), { ...member, id: idOf(type, record) })
        }
      } else if (restricted) {
        // Every target is fetched, so that a hidden one and a missing one fail in the same way and the same order.
        const [visible = []] = await visibility.visible(await lookup.complete([given], () => true, true))
        for (const member of visible) {
          const id = member.record && finder.canAsk(type) ? idOf(type, member.record) : member.id
          found.set(keyOf(member), { ...member, id })
        }
      }
    }
    const absent = restricted && this.change !== 'remove' && this.members.find((member) => !found.has(keyOf(member)))
    if (absent) throw storeErrors.targetNotFound(this.relationship, absent.type, absent.id)
    const distinct = new Map<string, Member>()
    for (const given of this.members) {
      const member = found.get(keyOf(given)) ?? (restricted ? undefined : given)
      if (member && !distinct.has(keyOf(member))) distinct.set(keyOf(member), member)
    }
    this.members = [...distinct.values()]
  }

  private async visibleNow(): Promise<readonly Member[]> {
    return this.stored ? visibleMembers(this.loaders, this.relationship, this.stored) : NOBODY
  }

  /** What the caller cannot see, they cannot mean to unlink. Gives `false` if that leaves a to-one as it is. */
  private async compare(): Promise<boolean> {
    const { relationship, members: given, stored } = this
    const { call, lookup, visibility } = this.loaders
    // A store's own handler writes just the difference, so the hidden members need not even be read.
    this.partial = !!stored && !!call.endpoint.origin && relationship.many && !relationship.ordered
    const current = await (this.partial ? this.visibleNow() : storedMembers(lookup, relationship, stored))
    const [visible = []] = this.partial ? [current] : await visibility.visible([current])
    this.difference = { added: except(given, current), removed: except(visible, given) }
    if (visible.length === current.length) return true
    if (!relationship.many && given.length) {
      // A soft-deleted row has no say in where its members go.
      const { type } = current[0] as Member
      if ((await visibility.stored(type, current, presentRows(type))).length) throw unwritable(relationship)
      return true
    }
    // Hidden members keep their places, and the given ones fill the others.
    const isVisible = among(visible)
    let used = 0
    const merged = current.flatMap((member) => (isVisible(member) ? (given[used++] ?? []) : member))
    this.members = [...merged, ...given.slice(used)]
    this.keepsHidden = true
    return relationship.many
  }
}

/** The members of a stored row that the caller may see. A store picks those out itself. */
async function visibleMembers(
  loaders: Loaders,
  relationship: Relationship,
  stored: AnyRecord,
): Promise<readonly Member[]> {
  const { call, lookup, members, visibility } = loaders
  if (relationship.many && originOf(call.registry.loadOf(relationship))) {
    const [found = []] = await members.visible(relationship, [stored], { records: false })
    return found.map(({ type, id }) => ({ type, id, record: undefined }))
  }
  return (await visibility.visible([await storedMembers(lookup, relationship, stored)]))[0] ?? []
}

/**
 * Keeps the visible members of a mirror from leaving it. Their own rows hold the links, so a lock on the parent keeps
 * only new members away. Whatever is read of the relationship after this stays true.
 */
export async function lockMembers(loaders: Loaders, mirror: Relationship, stored: AnyRecord): Promise<void> {
  const { call, members } = loaders
  const type = (mirror.owner as Relationship).parent
  if (!call.registry.options.transaction || !call.registry.entry(type).handler?.find) return
  const [current = []] = await members.visible(mirror, [stored], { records: false })
  await rowsMeeting(
    loaders,
    type,
    current.map(({ id }) => id),
    call.access?.rows(type),
    { lock: true, idsOnly: true },
  )
}
