import type { AnyRecord, Links, Meta } from '../schema/definition.js'
import type { Relationship, ResourceType } from '../schema/model.js'
import { attributeOf, distinct, heldBy, listOf, type Member, toMember } from '../schema/records.js'
import { toWire } from '../schema/wire-values.js'
import { ByteWriter, type Fragment, fragment } from './byte-writer.js'
import { Node } from './graph.js'
import { encodeSegment, type LinkStyle, linkTo } from './links.js'
import { type Plan, planFor, type RelationshipPlan } from './plan.js'
import type { JsonApiObject } from './types.js'

/** What a document holds. */
export interface Content {
  /** Primary data that is resources. */
  readonly data?: Node | readonly Node[] | null | undefined
  /** Primary data that is the linkage of one relationship. */
  readonly linkage?: { readonly relationship: Relationship; readonly members: readonly Member[] } | undefined
  readonly included?: readonly Node[] | undefined
  readonly links?: Links | undefined
  readonly meta?: Meta | undefined
  readonly jsonapi?: JsonApiObject | undefined
}

/** How a document is written. */
export interface Layout {
  readonly style: LinkStyle
  /** The fields to send, where that is not all of them. */
  readonly shown?: ((type: ResourceType) => ReadonlySet<string> | undefined) | undefined
  /** What the application's links and meta functions get in place of a record, where they must not see all of it. */
  readonly readable?: ReadonlyMap<AnyRecord, AnyRecord> | undefined
  /** Learns the size so far, after each resource and at the end. It throws to stop the writing. */
  readonly checkSize?: ((bytes: number) => void) | undefined
  /** Sends the linkage of every to-many that is loaded, not only of those that declare it. */
  readonly allLinkage?: boolean | undefined
  readonly omitEmpty?: boolean | undefined
}

const [QUOTE, COMMA, OPEN_LIST, CLOSE_LIST, OPEN, CLOSE] = [34, 44, 91, 93, 123, 125]
const DATA = fragment('"data":')
const INCLUDED = fragment('"included":')
const LINKS = fragment('"links":')
const META = fragment('"meta":')
const JSONAPI = fragment('"jsonapi":')

/** Writes a document. Take the result from the writer at once, as text or as bytes. */
export function writeDocument(content: Content, layout: Layout): ByteWriter {
  return new DocumentWriter(layout).document(content)
}

class DocumentWriter {
  private readonly out = ByteWriter.take()
  /** The plan of the type that was written last. Resources mostly come in runs of one type. */
  private type: ResourceType | undefined = undefined
  private plan!: Plan
  /** Where the id of the current resource has been written. Its length is 0 if a URL spells it in another way. */
  private idStart = 0
  private idLength = 0

  constructor(private readonly layout: Layout) {}

  document({ data, linkage, included, links, meta, jsonapi }: Content): ByteWriter {
    const { out } = this
    out.byte(OPEN)
    const start = out.length
    if (data !== undefined || linkage) out.copy(DATA)
    if (linkage) this.linkage(linkage.relationship, linkage.members, undefined, undefined)
    else if (data instanceof Node) this.resource(data)
    else if (data) this.resources(data)
    else if (data === null) out.value(null)
    if (included) {
      this.key(start, INCLUDED)
      this.resources(included)
    }
    this.links(start, links)
    this.member(start, META, meta)
    this.member(start, JSONAPI, jsonapi)
    out.byte(CLOSE)
    this.layout.checkSize?.(out.length)
    return out
  }

  /** Starts a member of the object whose content began at `start`. */
  private key(start: number, key: Fragment): void {
    if (this.out.length > start) this.out.byte(COMMA)
    this.out.copy(key)
  }

  private member(start: number, key: Fragment, value: object | undefined): void {
    if (!value) return
    this.key(start, key)
    this.out.value(value)
  }

  private links(start: number, links: Links | undefined): void {
    const { out } = this
    let count = 0
    for (const name in links) {
      if (links[name] === undefined) continue
      if (count++ === 0) this.key(start, LINKS)
      out.byte(count === 1 ? OPEN : COMMA)
      out.value(name)
      out.byte(58)
      out.value(links[name])
    }
    if (count) out.byte(CLOSE)
  }

  /** Writes planned links, with the id between their pieces. */
  private plannedLinks(pieces: readonly Fragment[], urlId: string): void {
    for (let i = 0; i < pieces.length; i++) {
      if (i && this.idLength) this.out.repeat(this.idStart, this.idLength)
      else if (i) this.out.chars(urlId)
      this.out.copy(pieces[i] as Fragment)
    }
  }

  private resources(nodes: readonly Node[]): void {
    this.out.byte(OPEN_LIST)
    for (let i = 0; i < nodes.length; i++) {
      if (i) this.out.byte(COMMA)
      this.resource(nodes[i] as Node)
      this.layout.checkSize?.(this.out.length)
    }
    this.out.byte(CLOSE_LIST)
  }

  private planOf(type: ResourceType): Plan {
    if (type === this.type) return this.plan
    const plan = planFor(type, this.layout.style)
    const shown = this.layout.shown?.(type)
    this.type = type
    this.plan = !shown
      ? plan
      : {
          ...plan,
          attributes: plan.attributes.filter(({ attribute }) => shown.has(attribute.name)),
          relationships: plan.relationships.filter(({ relationship }) => shown.has(relationship.name)),
        }
    return this.plan
  }

  private resource(node: Node): void {
    const { out, layout } = this
    const { type, wireId } = node
    const plan = this.planOf(type)
    const urlId = encodeSegment(wireId)
    const readable = (plan.decorated && layout.readable?.get(node.record)) || node.record
    out.copy(plan.head)
    this.idStart = out.length
    this.idLength = urlId === wireId ? wireId.length : 0
    out.chars(wireId)
    out.byte(QUOTE)
    this.attributes(plan, node.record)

    let first = true
    for (const relationship of plan.relationships) {
      const before = out.length
      out.copy(first ? relationship.first : relationship.later)
      if (this.relationship(relationship, node, urlId, readable)) first = false
      else out.length = before
    }
    if (!first) out.byte(CLOSE)

    const extra = type.options.links?.(readable)
    if (extra || layout.style.builder) this.links(0, { self: linkTo(layout.style, 'resource', type, wireId), ...extra })
    else this.plannedLinks(plan.links, urlId)
    this.member(0, META, type.options.meta?.(readable))
    out.byte(CLOSE)
  }

  private attributes(plan: Plan, record: AnyRecord): void {
    const { out } = this
    let first = true
    for (const one of plan.attributes) {
      const held = attributeOf(record, one.attribute)
      const value = one.converted ? toWire(one.attribute, held) : held
      if (value === undefined || ((one.attribute.omitEmpty || this.layout.omitEmpty) && isEmpty(value))) continue
      const before = out.length
      out.copy(first ? one.first : one.later)
      if (out.value(value)) first = false
      else out.length = before
    }
    if (!first) out.byte(CLOSE)
  }

  /** Writes the inside of a relationship object, and says whether it has any. */
  private relationship(plan: RelationshipPlan, node: Node, urlId: string, readable: AnyRecord): boolean {
    const { out, layout } = this
    const { relationship, decorations } = plan
    const start = out.length
    const next = node.next?.[relationship.index]
    const extra = decorations?.links?.(readable)
    if (next || extra || layout.style.builder) {
      const self = linkTo(layout.style, 'relationship', node.type, node.wireId, relationship)
      const related = linkTo(layout.style, 'related', node.type, node.wireId, relationship)
      this.links(start, { self, related, next, ...extra })
    } else this.plannedLinks(plan.links, urlId)

    const settled = node.linkage?.[relationship.index]
    const held = !settled && (relationship.linkage || layout.allLinkage) ? heldBy(node.record, relationship) : undefined
    if (settled || held !== undefined) {
      this.key(start, DATA)
      const members = settled ?? listOf(relationship, held).map((one) => toMember(relationship.targets, one))
      if (relationship.omitEmpty && !members.length) return false
      this.linkage(relationship, members, plan, readable)
    }
    this.member(start, META, decorations?.meta?.(readable))
    if (out.length === start) return false
    out.byte(CLOSE)
    return true
  }

  private linkage(
    { many }: Relationship,
    given: readonly Member[],
    plan: RelationshipPlan | undefined,
    parent: AnyRecord | undefined,
  ): void {
    const { out } = this
    const members = distinct(given)
    if (many) out.byte(OPEN_LIST)
    else if (!members.length) out.value(null)
    for (let i = 0; i < members.length; i++) {
      const member = members[i] as Member
      const id = member instanceof Node ? member.wireId : member.type.id.encode(member.id)
      if (i) out.byte(COMMA)
      out.copy(plan?.identifier ?? planFor(member.type, this.layout.style).head)
      out.chars(id)
      out.byte(QUOTE)
      const computed = parent && plan?.decorations?.identifierMeta?.({ type: member.type.name, id: member.id }, parent)
      this.member(0, META, computed ?? member.meta)
      out.byte(CLOSE)
    }
    if (many) out.byte(CLOSE_LIST)
  }
}

const isEmpty = (value: unknown) => value === null || value === '' || (Array.isArray(value) && value.length === 0)
