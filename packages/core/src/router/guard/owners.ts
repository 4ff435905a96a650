import { failure, repoint } from '../../document/problems.js'
import { fieldPointer, storeErrors } from '../../document/store-errors.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import { identifierOf, keyOf, type Member } from '../../schema/records.js'
import type { Loaders } from '../load/loaders.js'
import { withChanges } from '../load/stored-values.js'
import { among, applied, asValue, cannotCheckLinks, except, type LinkEdit } from './links.js'
import { checkRule, validates, violations } from './rows.js'

type Row = Member & { readonly record: AnyRecord }

/** A row whose links are going to change. */
interface Update {
  readonly row: Row
  readonly links: Map<Relationship, readonly Member[]>
  /** The relationship of the request that changes it. */
  readonly cause: Relationship
}

const refusal = (type: ResourceType) => `You may not update the ${type.wireName} that this would link or unlink.`

/**
 * A link is held by the row on its owning side. A write to another resource that changes it is an update of that row,
 * and must pass what such an update would.
 */
export class OwnerGuard {
  private readonly updates = new Map<string, Update>()

  /** `parent` is the resource that is written, as it would be afterwards. */
  constructor(
    private readonly loaders: Loaders,
    private readonly parent: Row,
  ) {}

  async check(links: readonly LinkEdit[]): Promise<void> {
    const { call } = this.loaders
    for (const link of links) {
      const { owner, parent } = link.relationship
      if (!call.access && !validates(call, owner?.parent ?? parent)) continue
      await (owner ? this.throughMirror(link, owner) : this.takenFromOthers(link))
    }
    // Two relationships can change one row, which is then judged with both changes.
    const updates = [...this.updates.values()]
    for (const cause of new Set(updates.map((update) => update.cause)))
      await this.checkUpdates(
        updates.filter((update) => update.cause === cause),
        cause,
      )
  }

  /** Each member of a mirror that is linked or unlinked gains or loses the parent. */
  private async throughMirror(link: LinkEdit, owner: Relationship): Promise<void> {
    const { relationship, change, members } = link
    const current = change === 'replace' ? await link.current() : []
    const gaining = change === 'remove' ? [] : except(members, current)
    const losing = change === 'remove' ? members : except(current, members)
    const rows = await this.lock(relationship, owner.parent, [...gaining, ...losing])
    const [absent] = except(gaining, rows)
    if (absent) throw storeErrors.targetNotFound(relationship, absent.type, absent.id)

    const gains = among(gaining)
    const lists = await this.linksOf(relationship, owner, rows)
    for (const [i, row] of rows.entries()) {
      const held = lists[i] ?? []
      if (among(held)(this.parent) === gains(row)) continue
      const next = applied(held, !gains(row) ? 'remove' : owner.many ? 'add' : 'replace', [this.parent])
      this.note(row, owner, next, relationship)
    }
  }

  /** A member that can have only one parent leaves its old one, whose row holds that link. */
  private async takenFromOthers({ relationship, change, members }: LinkEdit): Promise<void> {
    if (!relationship.many || change === 'remove') return
    const { visibility } = this.loaders
    const type = relationship.parent
    const holders: Member[] = []
    for (const mirror of relationship.mirrors.filter(({ many }) => !many)) {
      const given = members.filter((member) => member.type === mirror.parent)
      const taken = await this.lock(relationship, mirror.parent, given)
      holders.push(...(await this.linksOf(relationship, mirror, taken)).flat())
    }
    const rows = await this.lock(relationship, type, except(holders, [this.parent]))
    const [visible = []] = await visibility.visible([rows])
    if (visible.length < rows.length) throw failure('forbidden', refusal(type), { pointer: fieldPointer(relationship) })
    const lists = await this.linksOf(relationship, relationship, rows)
    for (const [i, row] of rows.entries()) this.note(row, relationship, except(lists[i] ?? [], members), relationship)
  }

  private note(row: Row, owner: Relationship, members: readonly Member[], cause: Relationship): void {
    const update = this.updates.get(keyOf(row)) ?? { row, links: new Map(), cause }
    update.links.set(owner, members)
    this.updates.set(keyOf(row), update)
  }

  private async checkUpdates(updates: readonly Update[], cause: Relationship): Promise<void> {
    const { loaders } = this
    const { call } = loaders
    const type = cause.owner?.parent ?? cause.parent
    const pointer = fieldPointer(cause)
    const before = updates.map(({ row }) => row.record)
    const after = updates.map((update) => this.after(update))
    await checkRule(loaders, type, [...before, ...after], call.access?.write(type, 'update'), refusal(type), pointer)
    for (const [i, record] of after.entries()) {
      const error = await violations(call, type, record, before[i])
      if (error) throw repoint(error, () => pointer)
    }
  }

  private after({ row, links }: Update): AnyRecord {
    const { parent } = this
    // The parent goes in as a nested record, since fetching it would give its old state, or nothing if it is new.
    const reference = (one: Member) => ({ ...(one === parent && parent.record), ...identifierOf(one) })
    const changes = [...links].map(([owner, members]) => [owner.name, asValue(owner, members.map(reference))])
    const base = keyOf(row) === keyOf(parent) ? parent : row
    const record = withChanges(row.type, base.record, Object.fromEntries(changes))
    for (const [owner, members] of links) this.loaders.lookup.assume(owner, record, members)
    return record
  }

  /** Gives the rows of those members that exist. */
  private async lock(cause: Relationship, type: ResourceType, members: readonly Member[]): Promise<Row[]> {
    const ids = members.map(({ id }) => id)
    const found = await this.loaders.lookup.find(type, ids, { lock: true })
    if (!found) throw cannotCheckLinks(cause, `Give ${type.name} a find or a get.`)
    return members.flatMap((member) => {
      const record = found.get(keyOf(member))
      return record ? { ...member, record } : []
    })
  }

  private async linksOf(cause: Relationship, relationship: Relationship, rows: readonly Row[]) {
    const records = rows.map(({ record }) => record)
    return (await this.loaders.lookup.members(relationship, records, false)).map((members) => {
      if (members) return members
      const name = `${relationship.parent.name}.${relationship.name}`
      throw cannotCheckLinks(cause, `Give ${name} a load, or return it from find or get.`)
    })
  }
}
