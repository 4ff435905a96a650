import { digest } from '../../../http/entity-tags.js'
import { isStored } from '../../../schema/aggregates.js'
import { canonical } from '../../../schema/canonical.js'
import type { AnyRecord } from '../../../schema/definition.js'
import type { Id } from '../../../schema/ids.js'
import type { Relationship, ResourceType } from '../../../schema/model.js'
import { fieldOf, idOf, isPartial, keyOf, keysOf, type Member } from '../../../schema/records.js'
import type { Call } from '../../call/call.js'
import { originOf } from '../../contract/origin.js'
import { type Loaders, loadersFor } from '../loaders.js'
import { withChanges } from '../stored-values.js'

// A version is a hash of the state that a write could overwrite, as far as the caller may read it. So it needs no
// column, and every process works out the same one.

export interface Version {
  readonly hash: string
  /** A field that could not be read, and whose change would thus go unnoticed. */
  readonly lacks: string | undefined
  /** The members that were read on the way. */
  readonly linkage: ReadonlyMap<Relationship, readonly Member[]>
}

/** Covers the attributes, the to-ones, and the to-manys that a PATCH may replace. */
export async function resourceVersion(loaders: Loaders, type: ResourceType, record: AnyRecord): Promise<Version> {
  const hidden = loaders.call.access?.hidden(type)
  const state: unknown[] = [type.name, `${idOf(type, record)}`]
  const linkage = new Map<Relationship, readonly Member[]>()
  let lacks: string | undefined
  for (const attribute of type.attributes) {
    if (!isStored(attribute) || attribute.writeOnly || hidden?.has(attribute.name)) continue
    const value = fieldOf(record, attribute.name)
    if (value === undefined && (isPartial(record) || !attribute.optional)) lacks = attribute.wireName
    state.push(canonical(attribute, value))
  }
  for (const relationship of type.relationships) {
    if (!relationship.replace || hidden?.has(relationship.name)) continue
    // Linkage is sent, and so has to be loaded anyway.
    const short = !relationship.linkage && (await storeDigest(loaders, relationship, idOf(type, record)))
    if (short) {
      state.push(short)
      continue
    }
    const [members] = await loaders.members.visible(relationship, [record], { records: false })
    if (members) linkage.set(relationship, members)
    else lacks = relationship.wireName
    state.push(members ? keysOf(relationship, members) : null)
  }
  return { hash: await digest(JSON.stringify(state)), lacks, linkage }
}

/** The version of a record that is being sent. One that is incomplete is fetched again, to agree with later checks. */
export async function sentVersion(loaders: Loaders, { type, id, record }: Member): Promise<Version> {
  const version = await resourceVersion(loaders, type, record as AnyRecord)
  const stored = version.lacks && (await loaders.finder.find(type, [id]))?.get(keyOf({ type: type.name, id }))
  // What is sent wins. If a write came between the two reads, the tag must not stand for values that the client never saw.
  return stored ? resourceVersion(loaders, type, withChanges(type, stored, record as AnyRecord)) : version
}

/** Covers all the members of a relationship, whichever page of them was read. `undefined` if they cannot be had. */
export async function membersVersion(
  loaders: Loaders,
  relationship: Relationship,
  id: Id,
  stored?: AnyRecord,
): Promise<string | undefined> {
  const { parent } = relationship
  const hash = (state: unknown) => digest(JSON.stringify([parent.name, `${id}`, relationship.name, state]))
  const short = await storeDigest(loaders, relationship, id)
  if (short) return hash(short)
  let [members] = await loaders.members.visible(relationship, [stored ?? { id }], { records: false })
  if (!members && !stored) {
    const found = (await loaders.finder.find(parent, [id], { useGet: false }))?.get(keyOf({ type: parent.name, id }))
    if (found) [members] = await loaders.members.visible(relationship, [found], { records: false })
  }
  return members && hash(keysOf(relationship, members))
}

/** Stands for the visible members of a to-many, if its store can sum them up without loading them. */
async function storeDigest({ call }: Loaders, relationship: Relationship, id: Id): Promise<string | undefined> {
  const origin = relationship.many ? originOf(call.registry.loadOf(relationship)) : undefined
  if (!origin) return undefined
  const filters = Object.fromEntries(relationship.targets.map((type) => [type.name, call.access?.rows(type)]))
  return origin.digest(call.exchange.contextWith({}), relationship, id, filters)
}

/** Reads a relationship's version before its page. In the other order, the tag could cover a member that the client never saw. */
export async function readVersionFirst(call: Call): Promise<void> {
  const version = membersVersion(loadersFor(call), call.endpoint.relationship as Relationship, call.id as Id)
  call.earlyVersion = version
  // A failure waits for the response, since the handler's 404 for a missing parent comes first.
  await version.catch(() => undefined)
}

/** The version in the tag of a response at a relationship URL. Middleware that answers by itself gives none. */
export async function relationshipVersion(
  loaders: Loaders,
  relationship: Relationship,
  id: Id,
): Promise<string | undefined> {
  const { call } = loaders
  return call.endpoint.method === 'GET' ? call.earlyVersion : membersVersion(loaders, relationship, id)
}
