import type { Graph, Node } from '../../document/graph.js'
import { isDecorated } from '../../document/plan.js'
import type { AnyRecord } from '../../schema/definition.js'
import { groupBy } from '../../schema/groups.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import { heldBy, keyOf, listOf, type Member, membersOf } from '../../schema/records.js'
import type { Access } from '../call/access.js'
import type { Loaders } from '../load/loaders.js'
import { Undecided } from '../load/visibility.js'

/** A record, and what stands in for some of its fields. */
interface Masked {
  readonly type: ResourceType
  readonly record: AnyRecord
  readonly node: Node | undefined
  readonly masks: Map<PropertyKey, unknown>
}

/**
 * The records of a document as the caller may see them, for the `links` and `meta` functions of the schema. A hidden
 * field is `undefined` and a hidden member is not there, in nested records too.
 */
export async function readableRecords(loaders: Loaders, graph: Graph): Promise<ReadonlyMap<AnyRecord, AnyRecord>> {
  const { access } = loaders.call
  const views = new Map<AnyRecord, AnyRecord>()
  if (!access) return views
  let waiting: Masked[] = []
  const hiding = new Map<ResourceType, boolean>()
  const viewOf = (type: ResourceType, record: AnyRecord, node?: Node): AnyRecord => {
    if (!hiding.has(type)) hiding.set(type, mayHoldHidden(access, type))
    if (!hiding.get(type) || views.has(record)) return views.get(record) ?? record
    const masks = new Map<PropertyKey, unknown>([...access.hidden(type)].map((name) => [name, undefined]))
    const view = masked(record, masks)
    views.set(record, view)
    waiting.push({ type, record, node, masks })
    return view
  }
  for (const node of graph.nodes) if (isDecorated(node.type)) viewOf(node.type, node.record, node)

  while (waiting.length) {
    const level = waiting
    waiting = []
    for (const [type, some] of groupBy(level, (one) => one.type)) {
      for (const relationship of type.relationships) {
        const { name, key } = relationship
        const holders = some.filter(
          ({ record, masks }) => !masks.has(name) && heldBy(record, relationship) !== undefined,
        )
        const isVisible = await visibilityIn(loaders, graph, relationship, holders)
        for (const holder of holders) {
          const values = listOf(relationship, heldBy(holder.record, relationship))
          const kept = (membersOf(holder.record, relationship) ?? []).flatMap((member, i) =>
            isVisible?.(member, holder) ? [member.record ? viewOf(member.type, member.record) : values[i]] : [],
          )
          holder.masks.set(name, isVisible && (relationship.many ? kept : (kept[0] ?? null)))
        }
        // The key of a to-one tells as much as the to-one does.
        if (!key || key === 'id') continue
        for (const { masks } of some)
          if (masks.has(name) && (masks.get(name) ?? null) === null) masks.set(key, masks.get(name))
      }
    }
  }
  return views
}

/** Whether anything is hidden in a record of this type, or in one that could be nested in it. */
function mayHoldHidden(access: Access, type: ResourceType): boolean {
  const reached = new Set(type.relationships.flatMap(({ targets }) => targets))
  for (const one of reached)
    for (const { targets } of one.relationships) for (const target of targets) reached.add(target)
  return access.hidden(type).size > 0 || [...reached].some((one) => access.rows(one) || access.hidden(one).size)
}

/** Makes the test of the members that these records hold. Gives `undefined` if the rule cannot be checked on them. */
async function visibilityIn(
  { visibility }: Loaders,
  graph: Graph,
  relationship: Relationship,
  holders: readonly Masked[],
) {
  if (!visibility.restricts(relationship.targets)) return () => true
  const settled = ({ node }: Masked) => (relationship.many ? undefined : node?.linkage?.[relationship.index])
  const isSent = ({ type, id }: Member) => !!graph.find(type, type.id.encode(id))
  const open = holders.flatMap((one) => (settled(one) ? [] : (membersOf(one.record, relationship) ?? [])))
  try {
    const [visible = []] = await visibility.visible([open.filter((member) => !isSent(member))])
    const keys = new Set(visible.map(keyOf))
    return (member: Member, holder: Masked) => {
      const linkage = settled(holder)
      return linkage ? linkage.length > 0 : isSent(member) || keys.has(keyOf(member))
    }
  } catch (error) {
    if (error instanceof Undecided) return undefined
    throw error
  }
}

/** The proxy's target is not the record, since a proxy may not mask the fields of a frozen target. */
export function masked(record: AnyRecord, masks: ReadonlyMap<PropertyKey, unknown>): AnyRecord {
  const get = (name: PropertyKey) => (masks.has(name) ? masks.get(name) : Reflect.get(record, name))
  return new Proxy<AnyRecord>(
    {},
    {
      get: (_, name) => get(name),
      has: (_, name) => name in record,
      ownKeys: () => Reflect.ownKeys(record),
      getPrototypeOf: () => Reflect.getPrototypeOf(record),
      getOwnPropertyDescriptor: (_, name) => {
        const own = Reflect.getOwnPropertyDescriptor(record, name)
        return own && { value: get(name), enumerable: !!own.enumerable, configurable: true }
      },
    },
  )
}
