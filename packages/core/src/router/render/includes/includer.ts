import type { Graph, Node } from '../../../document/graph.js'
import type { LinkStyle } from '../../../document/links.js'
import { failure } from '../../../document/problems.js'
import { exceeded } from '../../../query/limits.js'
import type { Include } from '../../../query/query.js'
import type { AnyRecord } from '../../../schema/definition.js'
import { groupBy } from '../../../schema/groups.js'
import type { Relationship } from '../../../schema/model.js'
import { toCase } from '../../../schema/names.js'
import { heldBy, type Member } from '../../../schema/records.js'
import { toJson } from '../../../schema/wire-values.js'
import type { Loaders } from '../../load/loaders.js'
import { byteBudget, checkBytes, leastBytes } from '../size.js'
import { CutLinks } from './cut-links.js'
import { asParentOf, Postponed, type Step } from './postponed.js'

export function cannotInclude(relationship: Relationship, parent?: AnyRecord) {
  const detail = `${relationship.wireName} of ${relationship.parent.wireName} cannot be included here.`
  return failure('unsupported_query', detail + (parent ? keyAdvice(relationship, parent) : ''), {
    parameter: 'include',
  })
}

/** The commonest cause: a row of an ORM has `authorId`, where the schema looks for `author`. */
function keyAdvice(relationship: Relationship, parent: AnyRecord): string {
  const { name, key, many, target, owner } = relationship
  if (many || !target || heldBy(parent, relationship) !== undefined) return ''
  if (key) return ` Its records hold neither ${name} nor ${key}.`
  const found = [`${name}Id`, `${name}ID`, `${toCase(name, 'snake')}_id`].find((one) => parent[one] !== undefined)
  if (owner && !found) return ''
  return ` Its records do not hold ${name}. If another key has its id, name that in the schema: toOne('${target.name}', { key: '${found ?? `${name}Id`}' }).`
}

function reach(reached: Node[], nodes: readonly Node[]): void {
  for (const node of nodes) {
    if (node.mark !== reached) reached.push(node)
    node.mark = reached
  }
}

function parentsOf(loaded: Relationship, steps: readonly Step[]): AnyRecord[] {
  const records: AnyRecord[] = []
  for (const { relationship, parents } of steps)
    for (const parent of parents) records.push(asParentOf(loaded, relationship, parent))
  return records
}

function nodesOf(graph: Graph, members: readonly Member[]): Node[] {
  const nodes = new Array<Node>(members.length)
  let i = 0
  for (const { type, record } of members) nodes[i++] = graph.add(type, record as AnyRecord)
  return nodes
}

/** Grows a document's graph along the include tree: one step for each path, whatever the number of parents. */
export class Includer {
  /** Linkage that is only part of its relationship, because of a size or a filter. */
  private readonly narrowed = new Set<readonly Member[]>()
  /** The members that each parent got, for each way in which some path has filtered, sorted or cut a relationship. */
  private readonly arranged = new Map<string, Map<Node, readonly Node[]>>()
  private readonly cutLinks: CutLinks
  private readonly postponed: Postponed
  private readonly most: number
  private readonly weighed = { nodes: 0, bytes: 0 }

  constructor(
    private readonly loaders: Loaders,
    private readonly graph: Graph,
    style: LinkStyle,
    primaryCount: number,
  ) {
    this.cutLinks = new CutLinks(loaders, style)
    this.postponed = new Postponed(loaders.call.registry)
    this.most = primaryCount + loaders.call.registry.limits.includedResources
  }

  async expand(parents: readonly Node[], tree: readonly Include[]): Promise<void> {
    const { graph, postponed } = this
    await this.walk(parents, tree)
    const { batches } = postponed
    for (const steps of batches) await this.take(steps, [])
    if (batches.length) graph.reorder(postponed.inOrder(graph.nodes))
  }

  private async walk(parents: readonly Node[], tree: readonly Include[]): Promise<void> {
    this.checkSize()
    this.checkWeight()
    for (const include of tree) {
      const reached: Node[] = []
      for (const [type, nodes] of groupBy(parents, ({ type }) => type)) {
        const relationship = type.fields.get(include.relationship)
        if (relationship?.kind !== 'relationship') continue
        const step = { relationship, parents: nodes, include }
        if (!this.postponed.takes(step, this.graph.nodes.length)) await this.take([step], reached)
      }
      if (reached.length && include.include.length) await this.walk(reached, include.include)
    }
  }

  private checkSize(): void {
    if (this.graph.nodes.length <= this.most) return
    throw exceeded(this.loaders.call.registry.limits, 'includedResources', 'resources to include', {
      parameter: 'include',
    })
  }

  private checkWeight(): void {
    const { weighed, graph } = this
    const { call } = this.loaders
    if (call.registry.limits.responseBytes === undefined) return
    weighed.bytes += leastBytes(call, graph.nodes.slice(weighed.nodes))
    weighed.nodes = graph.nodes.length
    checkBytes(call, weighed.bytes)
  }

  /** The memory of one arrangement of a relationship. `undefined` for the plain one, which a node's linkage remembers. */
  private memoryOf({ parent, name }: Relationship, { size, filter, sort }: Include) {
    if (!size && !filter && !sort) return undefined
    const key = toJson([parent.name, name, size, filter, sort]) as string
    if (!this.arranged.has(key)) this.arranged.set(key, new Map())
    return this.arranged.get(key)
  }

  /** Another path may have asked the same of a parent already. Its members then need no second load. */
  private withoutKnown({ relationship, parents, include }: Step, reached: Node[]): Step {
    const memory = this.memoryOf(relationship, include)
    const pending = parents.filter((parent) => {
      const known = memory ? memory.get(parent) : parent.linkage?.[relationship.index]
      const reusable = known && (memory || !this.narrowed.has(known)) && parent.record[relationship.name] === undefined
      if (reusable) reach(reached, known as readonly Node[])
      return !reusable
    })
    return { relationship, parents: pending, include }
  }

  /** Takes steps with one load, which is that of the first. */
  private async take(given: readonly Step[], reached: Node[]): Promise<void> {
    const steps = given.map((step) => this.withoutKnown(step, reached))
    const { relationship, include } = steps[0] as Step
    const { size, filter, sort } = include
    const records = parentsOf(relationship, steps)
    if (!records.length) return
    // With a size, each parent loads one member more than it sends, to learn whether it was cut.
    const budget = this.most + (size ? records.length : 0)
    const bytes = byteBudget(this.loaders.call, this.graph, this.weighed.bytes)
    const request = { records: true, filter, sort, limit: size && size + 1, budget, bytes }
    const lists = await this.loaders.members.visible(relationship, records, request)

    const positions = size ? await this.cutLinks.positions(relationship, include, lists, size) : undefined
    // Only a step that is taken alone can have a size.
    for (const { parent, nodes } of this.attach(steps, lists, reached)) {
      const next = await this.cutLinks.next(parent, relationship, include, nodes, positions)
      this.link(parent, relationship, nodes, true, next)
    }
    this.checkWeight()
  }

  /** Adds each parent's members to the graph, and links them. Gives back those that were cut, which need a `next` first. */
  private attach(steps: readonly Step[], lists: readonly (readonly Member[] | undefined)[], reached: Node[]) {
    const cuts: { parent: Node; nodes: Node[] }[] = []
    let i = 0
    for (const { relationship, parents, include } of steps) {
      const { size = Infinity, filter } = include
      const memory = this.memoryOf(relationship, include)
      for (const parent of parents) {
        const members = lists[i++]
        if (!members) throw cannotInclude(relationship, parent.record)
        const cut = members.length > size
        const nodes = nodesOf(this.graph, cut ? members.slice(0, size) : members)
        this.checkSize()
        reach(reached, nodes)
        memory?.set(parent, nodes)
        if (cut) cuts.push({ parent, nodes })
        else this.link(parent, relationship, nodes, !!filter, undefined)
      }
    }
    return cuts
  }

  /** Gives a parent the linkage of every path that reached it. */
  private link(
    parent: Node,
    relationship: Relationship,
    nodes: readonly Node[],
    narrowed: boolean,
    next: string | undefined,
  ): void {
    const { index } = relationship
    const known = parent.linkage?.[index]
    const whole = known && !this.narrowed.has(known)
    const members = !known ? nodes : [...new Set(narrowed || whole ? [...known, ...nodes] : [...nodes, ...known])]
    parent.setLinkage(relationship, members)
    if (narrowed && !whole) this.narrowed.add(members)
    if (next || parent.next) {
      parent.next ??= []
      parent.next[index] = narrowed && !whole ? (parent.next[index] ?? next) : undefined
    }
  }
}
