import type { Graph, Node } from '../../document/graph.js'
import { type LinkStyle, linkTo } from '../../document/links.js'
import { failure } from '../../document/problems.js'
import { sortValues } from '../../query/apply-query.js'
import type { RowPosition } from '../../query/cursor.js'
import { formatQuery } from '../../query/format-query.js'
import { exceeded } from '../../query/limits.js'
import { neighbours } from '../../query/page-links.js'
import { stylesOf } from '../../query/parse-page.js'
import { type Include, includeAt, type Page } from '../../query/query.js'
import type { AnyRecord } from '../../schema/definition.js'
import { groupBy } from '../../schema/groups.js'
import type { Id } from '../../schema/ids.js'
import type { Relationship, ResourceType } from '../../schema/model.js'
import { toCase } from '../../schema/names.js'
import { heldBy, type Member } from '../../schema/records.js'
import { toJson } from '../../schema/wire-values.js'
import { originOf } from '../contract/origin.js'
import type { Loaders } from '../load/loaders.js'
import { orUnsupported } from '../load/members.js'
import { byteBudget, checkBytes, leastBytes } from './size.js'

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

type Positions = ReadonlyMap<Id, RowPosition | undefined>

/** Grows a document's graph along the include tree: one step for each path, whatever the number of parents. */
export class Includer {
  /** Linkage that is only part of its relationship, because of a size or a filter. */
  private readonly narrowed = new Set<readonly Member[]>()
  /** The members that each parent got, for each way in which some path has filtered, sorted or cut a relationship. */
  private readonly arranged = new Map<string, Map<Node, readonly Node[]>>()
  private readonly most: number
  private readonly weighed = { nodes: 0, bytes: 0 }

  constructor(
    private readonly loaders: Loaders,
    private readonly graph: Graph,
    private readonly style: LinkStyle,
    primaryCount: number,
  ) {
    this.most = primaryCount + loaders.call.registry.limits.includedResources
  }

  async expand(parents: readonly Node[], tree: readonly Include[]): Promise<void> {
    this.checkSize()
    this.checkWeight()
    for (const include of tree) {
      const reached: Node[] = []
      for (const [type, nodes] of groupBy(parents, ({ type }) => type)) {
        const relationship = type.fields.get(include.relationship)
        if (relationship?.kind === 'relationship') await this.step(relationship, nodes, include, reached)
        this.checkWeight()
      }
      if (reached.length && include.include.length) await this.expand(reached, include.include)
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

  private async step(
    relationship: Relationship,
    parents: readonly Node[],
    include: Include,
    reached: Node[],
  ): Promise<void> {
    const { size, filter, sort } = include
    const reach = (nodes: readonly Node[]) => {
      for (const node of nodes) {
        if (node.mark !== reached) reached.push(node)
        node.mark = reached
      }
    }
    // Another path may have asked the same of a parent already. Its members then need no second load.
    const memory = this.memoryOf(relationship, include)
    const pending = parents.filter((parent) => {
      const known = memory ? memory.get(parent) : parent.linkage?.[relationship.index]
      const reusable = known && (memory || !this.narrowed.has(known)) && parent.record[relationship.name] === undefined
      if (reusable) reach(known as readonly Node[])
      return !reusable
    })
    if (!pending.length) return
    const records = pending.map(({ record }) => record)
    // With a size, each parent loads one member more than it sends, to learn whether it was cut.
    const budget = this.most + (size ? pending.length : 0)
    const bytes = byteBudget(this.loaders.call, this.graph, this.weighed.bytes)
    const request = { records: true, filter, sort, limit: size && size + 1, budget, bytes }
    const lists = await this.loaders.members.visible(relationship, records, request)

    const positions = size ? await this.cutPositions(relationship, include, lists, size) : undefined
    for (let i = 0; i < pending.length; i++) {
      const [parent, members] = [pending[i] as Node, lists[i]]
      if (!members) throw cannotInclude(relationship, parent.record)
      const cut = size !== undefined && members.length > size
      const nodes = (cut ? members.slice(0, size) : members).map(({ type, record }) =>
        this.graph.add(type, record as AnyRecord),
      )
      this.checkSize()
      reach(nodes)
      memory?.set(parent, nodes)
      const next = cut ? await this.nextLink(parent, relationship, include, nodes, positions) : undefined
      this.link(parent, relationship, nodes, cut || !!filter, next)
    }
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

  /** Where a store's cut lists end, if they go on by cursor. A cursor made from a record could lose or repeat rows. */
  private async cutPositions(
    relationship: Relationship,
    { sort }: Include,
    lists: readonly (readonly Member[] | undefined)[],
    size: number,
  ): Promise<Positions | undefined> {
    const { registry, exchange } = this.loaders.call
    const { target, parent, name } = relationship
    const origin = originOf(registry.entry(parent).handler?.relationships?.[name]?.get)
    if (!origin || !target || !sort?.length || stylesOf([target]).some((style) => style !== 'cursor')) return undefined
    const lasts = lists.flatMap((members) => (members && members.length > size ? (members[size - 1] as Member).id : []))
    return lasts.length ? origin.positions(exchange.contextWith({}), target.name, lasts, sort) : undefined
  }

  /** The relationship URL that goes on where a cut relationship ends. */
  private async nextLink(
    parent: Node,
    relationship: Relationship,
    include: Include,
    nodes: readonly Node[],
    positions: Positions | undefined,
  ): Promise<string> {
    const { call, lookup } = this.loaders
    const { schema } = call.registry
    const { targets: types } = relationship
    const url = linkTo(this.style, 'relationship', parent.type, parent.wireId, relationship)
    if (!url) {
      const detail = `${relationship.wireName} cannot be cut here, since it has no relationship URL to go on at.`
      throw failure('unsupported_query', detail, { parameter: `page[${relationship.wireName}][size]` })
    }
    const styles = stylesOf(types)
    const style = styles.find((one) => one !== 'cursor') ?? 'cursor'
    const total = style !== 'cursor' && relationship.target?.options.page?.total !== false
    const page = { style, number: 1, size: nodes.length, offset: 0, total } as Page
    const sort = include.sort ?? []
    const records = nodes.map(({ record }) => record)
    const known = positions?.get(records.at(-1)?.id as Id)
    if (style === 'cursor' && !known) await lookup.prepare(types[0] as ResourceType, records, undefined, sort)
    const positionOf = (record: AnyRecord) =>
      known ?? { values: orUnsupported('include', () => sortValues(lookup.source, types, sort)(record)) }
    const { next } = neighbours({ schema, types, sort }, page, { records, more: true }, positionOf)
    // The link repeats what the client asked for. The policy's additions to it are not the client's to see.
    const asked = includeAt(call.query.include, pathTo(include, call.view.query.include ?? []) ?? [])
    const names = types.map(({ name }) => name)
    return `${url}${url.includes('?') ? '&' : '?'}${formatQuery(schema, names, { filter: asked?.filter, sort: asked?.sort, page: next ?? page })}`
  }
}

function pathTo(wanted: Include, tree: readonly Include[]): string[] | undefined {
  for (const node of tree) {
    const rest = node === wanted ? [] : pathTo(wanted, node.include)
    if (rest) return [node.relationship, ...rest]
  }
  return undefined
}
