import type { Graph, Node } from '../../document/graph.js'
import { groupBy } from '../../schema/groups.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import { heldBy, type Member, membersOf } from '../../schema/records.js'
import type { Loaders } from '../load/loaders.js'

/** Whether a type has a to-many whose linkage is sent unasked, and so may have to be loaded. */
export const mayNeedLinkage = (type: ResourceType): boolean =>
  type.relationships.some(({ many, linkage }) => many && linkage)

/**
 * Settles the linkage that is sent without being included, where the record alone will not do: a to-many that declares
 * `linkage` and is not loaded, and any relationship whose targets may be hidden.
 */
export async function settleLinkage(loaders: Loaders, graph: Graph): Promise<void> {
  const { call, visibility } = loaders
  for (const [type, nodes] of groupBy(graph.nodes, ({ type }) => type)) {
    const shown = call.view.shown(type)
    for (const relationship of type.relationships) {
      if (!relationship.linkage || shown?.has(relationship.name) === false) continue
      const restricted = visibility.restricts(relationship.targets)
      if (!restricted && !relationship.many) continue
      const pending = nodes.filter((node) => {
        if (node.linkage?.[relationship.index]) return false
        if (heldBy(node.record, relationship) === undefined) return relationship.many
        return restricted && !pointsIntoDocument(graph, node, relationship)
      })
      if (!pending.length) continue
      const lists = await loaders.members.visible(
        relationship,
        pending.map(({ record }) => record),
        { records: false },
      )
      for (const [i, members] of lists.entries()) if (members) pending[i]?.setLinkage(relationship, members)
    }
  }
}

/** Every resource of the document is visible, so a link to one needs no check. */
const pointsIntoDocument = (graph: Graph, node: Node, relationship: Relationship): boolean =>
  (membersOf(node.record, relationship) as Member[]).every(({ type, id }) => graph.find(type, type.id.encode(id)))
