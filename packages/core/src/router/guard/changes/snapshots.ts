import { isDeleted } from '../../../query/soft-delete.js'
import { isStored } from '../../../schema/aggregates.js'
import type { AnyRecord } from '../../../schema/definition.js'
import { groupBy } from '../../../schema/groups.js'
import type { Id } from '../../../schema/ids.js'
import type { Field, Relationship, ResourceType } from '../../../schema/model.js'
import { heldBy, identifierOf, keyOf } from '../../../schema/records.js'
import type { Call } from '../../call/call.js'
import { withChanges } from '../../load/stored-values.js'
import { asValue, cannotCheckLinks } from '../draft.js'
import { agree } from '../fields.js'
import { loadersOf, readRows } from './stored-rows.js'

/** A watched row that a write may change. */
export class Snapshot {
  after: Record<string, unknown> | undefined = undefined
  /** The relationships that the write may change. The records hold these, whatever `find` gives. */
  readonly links = new Set<Relationship>()
  /** The write-only attributes that were written, which no read would show. */
  readonly secrets = new Set<string>()
  /** Whether it has got the values of `assignOnUpdate`. */
  assigned = false

  /** `before` is `undefined` for a row that the write creates. */
  constructor(
    readonly type: ResourceType,
    readonly id: Id,
    readonly before: Record<string, unknown> | undefined,
  ) {}

  get changed(): Set<string> {
    const { type, before, after } = this
    const differs = (field: Field, now: AnyRecord) => {
      if (field.kind === 'relationship' ? field.owner : !isStored(field)) return false
      if (field.kind !== 'relationship' && field.writeOnly) return this.secrets.has(field.name)
      if (field.kind === 'relationship' && field.many && !this.links.has(field)) return false
      return before ? !agree(field, before, now) : (heldBy(now, field) ?? null) !== null
    }
    return new Set(after ? [...type.fields.values()].filter((one) => differs(one, after)).map(({ name }) => name) : [])
  }

  /** What has become of it. A soft-deleted row can still be updated, and deleted for good. */
  get kind(): 'create' | 'update' | 'delete' | 'restore' | undefined {
    const { type, before, after } = this
    if (!before || !after) return before ? 'delete' : after && 'create'
    if (isDeleted(type, before) !== isDeleted(type, after)) return isDeleted(type, after) ? 'delete' : 'restore'
    return this.changed.size ? 'update' : undefined
  }
}

/** The watched rows that one call may change, in the order in which it came to them. */
export class Snapshots {
  private readonly rows = new Map<string, Snapshot>()

  get all(): Snapshot[] {
    return [...new Set(this.rows.values())]
  }

  get(type: ResourceType, id: Id): Snapshot | undefined {
    return this.rows.get(keyOf({ type: type.name, id }))
  }

  /** Locks the rows and notes them as they are, unless their type is not watched or they were noted before. */
  async take(call: Call, type: ResourceType, ids: readonly Id[], links: readonly Relationship[] = []): Promise<void> {
    if (!call.registry.watchers.watches(type)) return
    const fresh = ids.filter((id) => !this.get(type, id))
    const rows = ids.flatMap((id) => this.get(type, id) ?? [])
    for (const { id, record } of await readRows(call, type, fresh, undefined, { lock: true })) {
      const row = this.get(type, id) ?? new Snapshot(type, id, copyOf(type, record))
      // The database may spell the id in another way than the URL does.
      for (const spelling of fresh.length === 1 ? [id, ...fresh] : [id])
        this.rows.set(keyOf({ type: type.name, id: spelling }), row)
      rows.push(row)
    }
    for (const link of links) {
      const lacking = rows.filter((row) => !row.links.has(link))
      await loadInto(
        call,
        link,
        lacking.flatMap(({ before }) => (before ? [before] : [])),
      )
      for (const row of lacking) row.links.add(link)
    }
  }

  /** Notes a row that has just been created. */
  addNew(type: ResourceType, id: Id): Snapshot {
    const row = this.get(type, id) ?? new Snapshot(type, id, undefined)
    this.rows.set(keyOf({ type: type.name, id }), row)
    return row
  }
}

/** Reads what has become of some rows. */
export async function readAfter(call: Call, snapshots: readonly Snapshot[]): Promise<void> {
  for (const [type, rows] of groupBy(snapshots, (row) => row.type)) {
    const ids = rows.map(({ id }) => id)
    const found = new Map((await readRows(call, type, ids, undefined, {})).map(({ id, record }) => [`${id}`, record]))
    for (const row of rows) {
      const record = found.get(`${row.id}`)
      row.after = record && copyOf(type, record)
    }
    for (const link of new Set(rows.flatMap(({ links }) => [...links])))
      await loadInto(
        call,
        link,
        rows.flatMap(({ after, links }) => (after && links.has(link) ? [after] : [])),
      )
  }
}

/** A handler may give the very object that it is about to change. */
function copyOf(type: ResourceType, record: AnyRecord): Record<string, unknown> {
  const copy: Record<string, unknown> = withChanges(type, record, {})
  for (const { name } of type.fields.values()) if (Array.isArray(copy[name])) copy[name] = [...copy[name]]
  return copy
}

/** Puts all the members of a relationship, hidden ones too, into those records that lack them. */
async function loadInto(call: Call, link: Relationship, records: readonly Record<string, unknown>[]): Promise<void> {
  const lacking = records.filter((record) => heldBy(record, link) === undefined)
  const lists = await loadersOf(call, link.parent).lookup.members(link, lacking, false)
  for (const [i, record] of lacking.entries()) {
    const members = lists[i]
    if (!members) throw cannotCheckLinks(link, 'Give it a load, or return its members from find or get.')
    record[link.name] = asValue(link, members.map(identifierOf))
  }
}
