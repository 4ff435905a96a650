import type { AnyRecord, Meta } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type { Relationship, ResourceType } from '../schema/model.js'
import { heldBy, idOf, isNested, isPartial, type Member, partial } from '../schema/records.js'

/** One resource of a document. */
export class Node implements Member {
  /** Linkage that is settled, by the relationship's index. Any other is read from the record. */
  linkage: (readonly Member[] | undefined)[] | undefined = undefined
  /** The `next` links of relationships that were cut, by index. */
  next: (string | undefined)[] | undefined = undefined
  /** A scratch mark, which lets a walk visit each node once without a set. */
  mark: unknown = undefined
  readonly meta: Meta | undefined = undefined

  constructor(
    readonly type: ResourceType,
    readonly id: Id,
    readonly wireId: string,
    public record: AnyRecord,
  ) {}

  setLinkage(relationship: Relationship, members: readonly Member[]): void {
    this.linkage ??= new Array(this.type.relationships.length)
    this.linkage[relationship.index] = members
  }
}

/** The resources of one document, each once, in the order in which they were met. */
export class Graph {
  readonly nodes: Node[] = []
  private byType: Map<ResourceType, Map<string, Node>> | undefined = undefined
  private indexed = 0
  /** The index of the type that was asked for last. Resources mostly come in runs of one type. */
  private last: { readonly type: ResourceType; readonly byId: Map<string, Node> } | undefined = undefined

  private indexOf(type: ResourceType): Map<string, Node> {
    if (this.last?.type === type) return this.last.byId
    this.byType ??= new Map()
    const byId = this.byType.get(type) ?? new Map<string, Node>()
    this.byType.set(type, byId)
    this.last = { type, byId }
    return byId
  }

  find(type: ResourceType, wireId: string): Node | undefined {
    // The index is filled on demand: a document of one resource never needs it.
    if (!this.nodes.length) return undefined
    for (; this.indexed < this.nodes.length; this.indexed++) {
      const node = this.nodes[this.indexed] as Node
      this.indexOf(node.type).set(node.wireId, node)
    }
    return this.indexOf(type).get(wireId)
  }

  /** Takes the same nodes in another order. */
  reorder(nodes: Iterable<Node>): void {
    let place = 0
    for (const node of nodes) this.nodes[place++] = node
    // The index may lack the last nodes, which have now moved.
    this.indexed = 0
  }

  add(type: ResourceType, record: AnyRecord): Node {
    const id = idOf(type, record)
    const wireId = type.id.encode(id)
    let node = this.find(type, wireId)
    if (!node) {
      node = new Node(type, id, wireId, record)
      this.nodes.push(node)
    } else if (node.record !== record) node.record = merge(type, node.record, record)
    return node
  }
}

/** Two paths can reach one resource with different parts of it loaded. The first wins wherever it knows as much. */
function merge(type: ResourceType, first: AnyRecord, second: AnyRecord): AnyRecord {
  let gained: Record<string, unknown> | undefined
  for (const field of type.fields.values()) {
    const known = heldBy(first, field)
    const offered = heldBy(second, field)
    if (offered === undefined || offered === known) continue
    if (known === undefined || (field.kind === 'relationship' && !nests(field, known) && nests(field, offered)))
      gained = { ...gained, [field.name]: offered }
  }
  if (!gained) return first
  // Fields are copied by name as well, since a class may hold them in getters.
  const merged: Record<string, unknown> = { ...first, id: first.id }
  for (const field of type.fields.values()) merged[field.name] = heldBy(first, field)
  Object.assign(merged, gained)
  return isPartial(first) && isPartial(second) ? partial(merged) : merged
}

function nests({ targets }: Relationship, value: unknown): boolean {
  const first: unknown = Array.isArray(value) ? value[0] : value
  return typeof first === 'object' && first !== null && targets.some((type) => isNested(type, first as AnyRecord))
}
