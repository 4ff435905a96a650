import { storeErrors } from '../../document/store-errors.js'

import type { Id } from '../../schema/ids.js'
import { linksTo, otherSide } from '../../schema/link-rules.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import type { Call } from '../call/call.js'
import { type Loaders, loadersFor } from '../load/loaders.js'
import { rowsMeeting } from './rows.js'

const cascadesTo = ({ registry }: Call, type: ResourceType): Relationship[] =>
  linksTo(registry.schema, type).filter(({ onDelete }) => onDelete === 'cascade')

/** What a row must meet for the caller to delete it. */
const ruleOf = ({ access }: Call, type: ResourceType) => access?.deletable(type)

/** Whether deleting a row of this type can take along one that the caller may not delete. */
export function cascadeNeedsCheck(call: Call, type: ResourceType): boolean {
  if (!call.access) return false
  const reached = new Set(cascadesTo(call, type).map(({ parent }) => parent))
  for (const one of reached) for (const { parent } of cascadesTo(call, one)) reached.add(parent)
  return [...reached].some((one) => ruleOf(call, one))
}

/** Refuses a delete unless the caller could delete each row that goes with it. Those rows are locked, and get no new links. */
export async function checkCascade(loaders: Loaders, id: Id): Promise<void> {
  const { call } = loaders
  const root = call.endpoint.type
  const seen = new Map<ResourceType, Set<Id>>([[root, new Set([id])]])
  const queue: [ResourceType, Id[]][] = [[root, [id]]]
  for (const [target, targetIds] of queue) {
    for (const relationship of cascadesTo(call, target)) {
      const type = relationship.parent
      const rule = ruleOf(call, type)
      if (!rule && !cascadeNeedsCheck(call, type)) continue
      const known = seen.get(type) ?? new Set()
      const ids = [...new Set(await holders(loaders, relationship, target, targetIds))].filter((one) => !known.has(one))
      if (!ids.length) continue
      const origin =
        call.endpoint.origin ?? (loaders.finder.canFind(type) ? undefined : call.registry.storage.originOf(root))
      const rows = await rowsMeeting(loadersFor(call, origin), type, ids, rule, {
        lock: true,
        lockLinks: true,
        idsOnly: true,
      })
      if (!rows) throw cannotCheck(relationship, `Give ${type.name} a find or a get.`)
      // These are the words of a link that restricts, so they do not say which row it is, nor of what type.
      if (rows.length < ids.length) throw storeErrors.stillReferenced(root, call.id as Id)
      for (const one of ids) known.add(one)
      seen.set(type, known)
      queue.push([type, ids])
    }
  }
}

/** The ids of all the rows, hidden ones too, whose relationship points to one of these. */
export async function holders(
  { call, finder, lookup }: Loaders,
  relationship: Relationship,
  target: ResourceType,
  ids: readonly Id[],
) {
  const { storage } = call.registry
  const origin = call.endpoint.origin ?? storage.originOf(relationship.parent) ?? storage.originOf(target)
  if (origin) return origin.holders(call.exchange.contextWith({}), relationship, target.name, ids)
  const mirror = otherSide(relationship, target)
  // With no load, the members can only be in the records.
  const found = mirror && !call.registry.loadOf(mirror) ? await finder.find(target, ids) : undefined
  const records = found ? [...found.values()] : ids.map((id) => ({ id }))
  const lists = mirror ? await lookup.members(mirror, records, false) : [undefined]
  if (lists.includes(undefined)) throw cannotCheck(relationship, `Give ${target.name} its inverse, with a load.`)
  return lists.flatMap((members) => members?.map(({ id }) => id) ?? [])
}

const cannotCheck = ({ parent, name, onDelete }: Relationship, remedy: string) =>
  new Error(
    `The ${onDelete === 'cascade' ? 'cascade' : 'links'} of ${parent.name}.${name} cannot be checked. ${remedy}`,
  )
