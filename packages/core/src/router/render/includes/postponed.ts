import type { Node } from '../../../document/graph.js'
import type { Include } from '../../../query/query.js'
import type { AnyRecord } from '../../../schema/definition.js'
import { groupBy } from '../../../schema/groups.js'
import type { Relationship } from '../../../schema/model.js'
import { originOf } from '../../contract/origin.js'
import type { Registry } from '../../setup/registry.js'

/** One relationship of an include path, for all the parents that the path has reached. */
export interface Step {
  readonly relationship: Relationship
  readonly parents: readonly Node[]
  readonly include: Include
}

interface Waiting extends Step {
  /** The store that loads it. */
  readonly root: unknown
  /** How many resources the document had when it was this step's turn. */
  readonly place: number
}

const isKey = (value: unknown) => value === null || ['string', 'number', 'bigint'].includes(typeof value)

/**
 * The last steps of include paths that only look a key up, as `author` does in `author,comments.author`. They wait until
 * the end, so that those which lead to one type share a fetch.
 */
export class Postponed {
  private readonly steps: Waiting[] = []

  constructor(private readonly registry: Registry) {}

  /** Says whether the step can wait, and keeps it if so. */
  takes({ relationship, parents, include }: Step, place: number): boolean {
    const { parent, name, target, many } = relationship
    if (many || !target || include.include.length || include.filter) return false
    const origin = originOf(this.registry.loadOf(relationship))
    // A store whose rows hold the key reads nothing else of a parent, so one path's load can serve another's keys.
    if (!origin?.glue()?.columnsOf?.(parent.name, name).length) return false
    if (!parents.every(({ record }) => isKey(record[name]))) return false
    this.steps.push({ relationship, parents, include, root: origin.root, place })
    return true
  }

  /** The steps that share each fetch. */
  get batches(): Step[][] {
    const byType = groupBy(this.steps, ({ relationship }) => relationship.target)
    return [...byType.values()].flatMap((steps) => [...groupBy(steps, ({ root }) => root).values()])
  }

  /** The resources in the order that they would have had if no step had waited. */
  inOrder(nodes: readonly Node[]): Iterable<Node> {
    const ordered = new Set<Node>()
    let next = 0
    for (const { relationship, parents, place } of this.steps) {
      while (next < place) ordered.add(nodes[next++] as Node)
      for (const { linkage } of parents)
        for (const node of linkage?.[relationship.index] ?? []) ordered.add(node as Node)
    }
    while (next < nodes.length) ordered.add(nodes[next++] as Node)
    return ordered
  }
}

/** A parent's record, or what stands in for it in the load of another relationship to the same type. */
export const asParentOf = (loaded: Relationship, own: Relationship, { id, record }: Node): AnyRecord =>
  loaded === own ? record : { id, [loaded.name]: record[own.name] }
