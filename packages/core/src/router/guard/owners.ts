import { JsonApiError } from '../../document/json-api-error.js'
import { failure, repoint } from '../../document/problems.js'
import { fieldPointer, storeErrors } from '../../document/store-errors.js'
import { type Filter, oneOf } from '../../query/filter.js'
import { presentRows } from '../../query/soft-delete.js'
import { groupBy } from '../../schema/groups.js'
import { isExclusive } from '../../schema/link-rules.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import { identifierOf, keyOf, type Member } from '../../schema/records.js'
import type { Call } from '../call/call.js'
import type { Loaders } from '../load/loaders.js'
import { checkTwins } from './columns.js'
import { among, applied, asValue, cannotCheckLinks, Draft, except, type NewMembers, NOBODY } from './draft.js'
import { unwritable } from './fields.js'
import { Forecast } from './forecast.js'
import { checkJoinRows } from './join-rows.js'
import type { LinkEdit } from './links.js'
import type { Recheck } from './recheck.js'
import { rowsMeeting, type StoredRow, validates, violations } from './rows.js'

/** A row whose links are going to change, and the relationship of the request that changes it. */
interface Update {
  readonly row: StoredRow
  readonly draft: Draft
  readonly cause: Relationship
}

const refusal = (type: ResourceType, cause: Relationship) =>
  failure('forbidden', `You may not update the ${type.wireName} that this would link or unlink.`, {
    pointer: fieldPointer(cause),
  })

/** Whether a write to a relationship can change other rows in a way that something objects to. */
export function concernsOwners(call: Call, relationship: Relationship): boolean {
  const { owner, parent, many, targets } = relationship
  if (!owner && !(many && targets.some((type) => isExclusive(relationship, type)))) return false
  if (call.access?.policed || validates(call, owner?.parent ?? parent)) return true
  if (!owner) return relationship.createOnly
  return call.registry.storage
    .twinsOf(owner.parent, owner.name)
    .some((name) => owner.parent.fields.get(name)?.createOnly)
}

/**
 * A link is held by the row on its owning side. A write to another resource that changes it is an update of that row,
 * and must pass what such an update would.
 */
export class OwnerGuard {
  private readonly updates = new Map<string, Update>()

  /** `parent` is the resource that is written. */
  constructor(
    private readonly loaders: Loaders,
    private readonly recheck: Recheck,
    private readonly parent: Draft,
  ) {}

  async check(edits: readonly LinkEdit[]): Promise<void> {
    for (const edit of edits) {
      const { relationship } = edit
      if (!concernsOwners(this.loaders.call, relationship)) continue
      await (relationship.owner ? this.throughMirror(edit, relationship.owner) : this.takenFromOthers(edit))
    }
    // Two relationships can change one row, which is then judged with both changes.
    for (const [cause, updates] of groupBy(this.updates.values(), (update) => update.cause))
      await this.checkUpdates(updates, cause)
  }

  /** Each member of a mirror that is linked or unlinked gains or loses the parent. */
  private async throughMirror(edit: LinkEdit, owner: Relationship): Promise<void> {
    const { relationship, added, removed } = edit
    const rows = await this.lock(relationship, owner.parent, [...added, ...removed])
    const [absent] = except(added, rows)
    if (absent) throw storeErrors.targetNotFound(relationship, absent.type, absent.id)
    // A member to remove that was not found has not been checked, and a store might yet find it.
    if (edit.change === 'remove') edit.members = edit.members.filter(among(rows))
    else if (except(removed, rows).length && this.loaders.finder.canAsk(owner.parent))
      throw changedMeanwhile(relationship)

    const self = [this.parent.member]
    const gain: NewMembers = owner.many ? { added: self, removed: NOBODY } : { all: self }
    const loss: NewMembers = owner.many ? { added: NOBODY, removed: self } : { all: NOBODY }
    const [gains, holds] = [among(added), among(await this.holding(relationship, owner, rows))]
    for (const row of rows) if (holds(row) !== gains(row)) this.note(row, owner, gains(row) ? gain : loss, relationship)
  }

  /** Those of the rows that link to the parent now. */
  private async holding(
    cause: Relationship,
    owner: Relationship,
    rows: readonly StoredRow[],
  ): Promise<readonly Member[]> {
    const { type, id } = this.parent.member
    const linked: Filter = { op: 'has', relationship: owner.name, type: type.name, filter: oneOf('id', [id]) }
    if (this.loaders.finder.canAsk(owner.parent, linked))
      return this.parent.isNew ? NOBODY : this.loaders.visibility.stored(owner.parent, rows, linked)
    const lists = await this.linksOf(cause, owner, rows)
    return rows.filter((_, i) => among(lists[i] ?? [])(this.parent.member))
  }

  /** A member that can have only one parent leaves its old one, whose row holds that link. */
  private async takenFromOthers({ relationship, added }: LinkEdit): Promise<void> {
    const type = relationship.parent
    const losses: { holder: Member; member: Member }[] = []
    for (const mirror of relationship.mirrors.filter(({ parent }) => isExclusive(relationship, parent))) {
      const taken = await this.lock(
        relationship,
        mirror.parent,
        added.filter((member) => member.type === mirror.parent),
      )
      for (const [i, holders] of (await this.linksOf(relationship, mirror, taken)).entries())
        for (const holder of except(holders, [this.parent.member])) losses.push({ holder, member: taken[i] as Member })
    }
    const byHolder = groupBy(losses, ({ holder }) => keyOf(holder))
    // A soft-deleted row has no say in where its members go.
    const holders = await this.loaders.visibility.stored(
      type,
      losses.map(({ holder }) => holder),
      presentRows(type),
    )
    const rows = await this.lock(relationship, type, holders)
    if (rows.length < new Set(holders.map(keyOf)).size && this.loaders.visibility.restricts([type]))
      throw refusal(type, relationship)
    // The field may be set on the row that is created, but not changed on one that is stored.
    if (rows.length && relationship.createOnly) throw unwritable(relationship)
    for (const row of rows) {
      const removed = byHolder.get(keyOf(row))?.map(({ member }) => member) ?? added
      const draft = this.note(row, relationship, { added: NOBODY, removed }, relationship)
      await checkJoinRows(this.loaders, this.recheck, relationship, draft, { added: NOBODY, removed, moved: NOBODY })
    }
  }

  private note(row: StoredRow, owner: Relationship, members: NewMembers, cause: Relationship): Draft {
    const isParent = keyOf(row) === keyOf(this.parent.member)
    const draft =
      this.updates.get(keyOf(row))?.draft ?? (isParent ? this.parent : new Draft(row.type, row.id, false, row.record))
    if (!this.updates.has(keyOf(row))) this.updates.set(keyOf(row), { row, draft, cause })
    draft.links.set(owner, members)
    return draft
  }

  private async checkUpdates(updates: readonly Update[], cause: Relationship): Promise<void> {
    const { loaders, recheck, parent } = this
    const { call, lookup, visibility } = loaders
    const type = cause.owner?.parent ?? cause.parent
    const rule = call.access?.write(type, 'update')
    const rows = updates.map(({ row }) => row)
    const drafts = updates.map(({ draft }) => draft)
    if ((await visibility.stored(type, rows, rule)).length < rows.length) throw refusal(type, cause)
    for (const draft of drafts) await this.checkTwinsOf(draft, cause)

    const rechecked = recheck.covers(type, rule)
    const all = [parent, ...[...this.updates.values()].map(({ draft }) => draft)]
    if (!(await new Forecast(loaders, all, rechecked).allows(drafts, rule))) throw refusal(type, cause)
    if (rechecked)
      recheck.expect(
        type,
        rows.map(({ id }) => id),
        rule,
        () => refusal(type, cause),
      )
    if (!validates(call, type)) return

    // The parent goes in as a nested record, since fetching it would give its old state, or nothing if it is new.
    const nested = await parent.record(lookup)
    const reference = (one: Member) => ({ ...(keyOf(one) === keyOf(parent.member) && nested), ...identifierOf(one) })
    // One load for all the rows, which each of them then finds at hand.
    const owner = cause.owner ?? cause
    if (owner.many) await this.linksOf(cause, owner, rows)
    for (const { row, draft } of updates) {
      const error = await violations(call, type, await draft.record(lookup, reference), row.record)
      if (error) throw repoint(error, () => fieldPointer(cause))
    }
  }

  private async checkTwinsOf(draft: Draft, cause: Relationship): Promise<void> {
    const toOnes = [...draft.links].filter(([{ many, owner }]) => !many && !owner)
    const changes = toOnes.map(([one, members]) => [one.name, asValue(one, applied(NOBODY, members).map(identifierOf))])
    try {
      await checkTwins(this.loaders, draft, Object.fromEntries(changes))
    } catch (error) {
      throw error instanceof JsonApiError ? repoint(error, () => fieldPointer(cause)) : error
    }
  }

  /** Gives the rows of those members that exist and are visible. They are whole only if something here reads them. */
  private async lock(
    cause: Relationship,
    type: ResourceType,
    members: readonly Member[],
  ): Promise<readonly StoredRow[]> {
    const { call, finder } = this.loaders
    const { access, registry } = call
    const hasTwins = type.relationships.some(({ name }) => registry.storage.twinsOf(type, name).length)
    const storeKnowsLinks = type.relationships.every((one) => finder.canAsk(type, hasAny(one)))
    const idsOnly =
      storeKnowsLinks && !hasTwins && !validates(call, type) && finder.canAsk(type, access?.write(type, 'update'))
    const ids = members.map(({ id }) => id)
    const rows = await rowsMeeting(this.loaders, type, ids, access?.rows(type), { lock: true, idsOnly })
    if (rows) return rows
    throw cannotCheckLinks(cause, `Give ${type.name} a find or a get.`)
  }

  private async linksOf(cause: Relationship, relationship: Relationship, rows: readonly StoredRow[]) {
    const records = rows.map(({ record }) => record)
    return (await this.loaders.lookup.members(relationship, records, false)).map((members) => {
      if (members) return members
      const name = `${relationship.parent.name}.${relationship.name}`
      throw cannotCheckLinks(cause, `Give ${name} a load, or return it from find or get.`)
    })
  }
}

const hasAny = ({ name, targets }: Relationship): Filter => ({
  op: 'has',
  relationship: name,
  type: (targets[0] as ResourceType).name,
})

export const changedMeanwhile = (relationship: Relationship) =>
  failure('conflict', `The members of ${relationship.wireName} changed while this request ran. Try again.`, {
    pointer: fieldPointer(relationship),
  })
