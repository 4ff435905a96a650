import type { AnyRecord } from '../../../schema/definition.js'
import { groupBy } from '../../../schema/groups.js'
import type { Id } from '../../../schema/ids.js'
import { isExclusive, type LinkChange, linksTo, otherSide } from '../../../schema/link-rules.js'
import type { Relationship, ResourceType } from '../../../schema/model.js'
import { identifierOf, keyOf, type Member, membersOf } from '../../../schema/records.js'
import type { Call } from '../../call/call.js'
import { loadersFor } from '../../load/loaders.js'
import { holders } from '../cascade.js'
import { storedMembers } from '../draft.js'
import type { Snapshots } from './snapshots.js'
import { readRows } from './stored-rows.js'

const idsOf = (rows: readonly { readonly id: Id }[]): Id[] => rows.map(({ id }) => id)

/**
 * Before a write, takes snapshots of the other watched rows that it can reach. It may take too many, since a row that
 * turns out unchanged is dropped. It makes no statement for a type that nobody watches.
 */
export class Reach {
  constructor(
    private readonly call: Call,
    private readonly snapshots: Snapshots,
  ) {}

  /** A write of one relationship of a row. `id` is `undefined` if the row is new. */
  async link(relationship: Relationship, id: Id | undefined, change: LinkChange, given: readonly Member[]) {
    const { call, snapshots } = this
    const { parent, owner, many } = relationship
    if (!call.registry.watchers.watchesLinks(relationship)) return
    if (owner) {
      const ids = idsOf(given)
      if (id !== undefined && change === 'replace') ids.push(...(await this.holders(owner, parent, [id])))
      await snapshots.take(call, owner.parent, ids, [owner])
    } else if (many && change !== 'remove') {
      // A member that can have only one parent leaves its old one.
      for (const [type, members] of groupBy(given, (member) => member.type)) {
        if (!isExclusive(relationship, type)) continue
        const losers = await this.holders(relationship, type, idsOf(members))
        await snapshots.take(call, parent, losers, [relationship])
        for (const loser of losers) await this.joinRows(relationship, loser, members)
      }
    }
    if (id === undefined) return
    await this.joinRows(relationship, id, change === 'replace' ? undefined : given)
  }

  /** After that write, notes the rows of a join table's type that it has created. */
  async linked(relationship: Relationship, id: Id, given: readonly Member[]): Promise<void> {
    const type = this.watchedJoin(relationship)
    if (type) for (const one of await this.joinIds(relationship, id, given)) this.snapshots.addNew(type, one)
  }

  /** A write of rows of a join table's type changes a to-many of the rows at their ends, old and new. */
  async ends(type: ResourceType, ids: readonly Id[], input?: AnyRecord): Promise<void> {
    const { call, snapshots } = this
    const { storage, watchers } = call.registry
    const backed = [...new Set(storage.backedBy(type))].filter(({ parent }) => watchers.watches(parent))
    if (!backed.length) return
    const stored = await readRows(call, type, ids, undefined, { lock: true })
    const records = [...stored.map(({ record }) => record), input ?? {}]
    for (const link of backed) {
      const toOnes = type.relationships.filter((one) => !one.many && one.targets.includes(link.parent))
      const members = toOnes.flatMap((one) => records.flatMap((record) => membersOf(record, one) ?? []))
      await snapshots.take(call, link.parent, idsOf(members.filter((one) => one.type === link.parent)), [link])
    }
  }

  /** A delete for good: the row, those that the schema's cascades take along, and those that lose a link. */
  async delete(root: ResourceType, id: Id): Promise<void> {
    const { call, snapshots } = this
    const { schema, watchers } = call.registry
    const seen = new Set([keyOf({ type: root.name, id })])
    const queue: [ResourceType, Id[]][] = [[root, [id]]]
    for (const [type, ids] of queue) {
      if (!ids.length || !watchers.watchesDeletes(type)) continue
      await snapshots.take(call, type, ids)
      await this.ends(type, ids)
      for (const own of type.relationships.filter(({ owner }) => !owner))
        for (const one of ids) await this.joinRows(own, one)
      for (const link of linksTo(schema, type)) {
        const cascades = link.onDelete === 'cascade'
        if (!(cascades ? watchers.watchesDeletes(link.parent) : watchers.mayLose(link))) continue
        const found = await this.holders(link, type, ids)
        if (cascades) {
          queue.push([link.parent, found.filter((one) => seen.size < seen.add(`${link.parent.name}:${one}`).size)])
          continue
        }
        await snapshots.take(call, link.parent, found, [link])
        const gone = ids.map((one) => ({ type, id: one, record: undefined }))
        for (const holder of found) await this.joinRows(link, holder, gone)
      }
    }
  }

  /** The rows that link to these. No other can come to, since these are locked first. */
  private async holders(link: Relationship, target: ResourceType, ids: readonly Id[]): Promise<Id[]> {
    const { storage } = this.call.registry
    // Only a store can follow a link backwards that has no inverse.
    if (!otherSide(link, target) && !storage.originOf(link.parent) && !storage.originOf(target)) return []
    const loaders = loadersFor(this.call)
    await loaders.finder.find(target, ids, { lock: true, lockLinks: true, idsOnly: true, useGet: false })
    return holders(loaders, link, target, ids)
  }

  /** The rows of a join table's type that link a parent to these members, or by default to any. */
  private async joinRows(relationship: Relationship, id: Id, members?: readonly Member[]): Promise<void> {
    const type = this.watchedJoin(relationship)
    if (!type) return
    const { finder, lookup } = loadersFor(this.call)
    await finder.find(relationship.parent, [id], { lock: true, idsOnly: true })
    const linked = members ?? (await storedMembers(lookup, relationship, { id }))
    await this.snapshots.take(this.call, type, await this.joinIds(relationship, id, linked))
  }

  private watchedJoin(relationship: Relationship): ResourceType | undefined {
    const { storage, watchers } = this.call.registry
    const type = storage.joinOf(relationship)?.type
    return type && watchers.watches(type) ? type : undefined
  }

  private async joinIds(relationship: Relationship, id: Id, members: readonly Member[]): Promise<Id[]> {
    const { registry, exchange } = this.call
    const glue = members.length ? registry.storage.joinOf(relationship)?.origin.glue(exchange.transaction) : undefined
    return (await glue?.joinIds?.(relationship.parent.name, id, relationship.name, members.map(identifierOf))) ?? []
  }
}
