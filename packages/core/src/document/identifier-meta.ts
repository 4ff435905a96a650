import type { AnyRecord, Meta } from '../schema/definition.js'
import type { Relationship } from '../schema/model.js'
import { couldBeIdentifier } from './identifiers.js'

// The meta of an identifier belongs to one link, but a deserialized resource is shared by all that link to it. So that
// meta is kept beside the resource, by link. It is then still found after the parent or its list has been copied.

/** For each link, the meta of each time that the resource stands in its linkage. */
const metas = new WeakMap<object, Map<string, (Meta | undefined)[]>>()

const linkOf = ({ parent, name }: Relationship, parentId: unknown) => JSON.stringify([parent.name, name, `${parentId}`])

export function noteMeta(member: object, relationship: Relationship, parentId: unknown, meta: Meta | undefined): void {
  const links = metas.get(member) ?? new Map<string, (Meta | undefined)[]>()
  const link = linkOf(relationship, parentId)
  metas.set(member, links.set(link, [...(links.get(link) ?? []), meta]))
}

/** Gives the function that tells, for each member of a linkage in turn, the meta that its identifier came with. */
export function metaReader(relationship: Relationship, parentId: unknown): (member: AnyRecord) => unknown {
  const link = linkOf(relationship, parentId)
  const counts = new Map<object, number>()
  return (member) => {
    const count = counts.get(member) ?? 0
    counts.set(member, count + 1)
    // At a relationship URL the identifiers are the primary data.
    const primary = member.$raw && couldBeIdentifier(member.$raw as AnyRecord) ? member.$meta : undefined
    return member.$identifierMeta ?? metas.get(member)?.get(link)?.[count] ?? primary
  }
}
