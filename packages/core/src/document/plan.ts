import type { RelationshipDecorations } from '../schema/definition.js'
import type { Attribute, Relationship, ResourceType } from '../schema/model.js'
import { isConverted } from '../schema/wire-values.js'
import { type Fragment, fragment } from './byte-writer.js'
import { aroundId, type LinkStyle, type LinkTarget } from './links.js'

// A plan holds all of a type's JSON that does not depend on the record, ready to be copied.

export interface AttributePlan {
  readonly attribute: Attribute
  /** Its values may need `toWire`. Most attributes skip that call. */
  readonly converted: boolean
  /** `,"attributes":{"title":` */
  readonly first: Fragment
  /** `,"title":` */
  readonly later: Fragment
}

export interface RelationshipPlan {
  readonly relationship: Relationship
  readonly decorations: RelationshipDecorations | undefined
  /** `,"relationships":{"author":{` */
  readonly first: Fragment
  /** `,"author":{` */
  readonly later: Fragment
  /** `"links":{…}` in the pieces between which the id goes: none if there are no links. */
  readonly links: readonly Fragment[]
  /** `{"type":"people","id":"`, unless the relationship is polymorphic. */
  readonly identifier: Fragment | undefined
}

export interface Plan {
  /** `{"type":"articles","id":"` */
  readonly head: Fragment
  readonly attributes: readonly AttributePlan[]
  readonly relationships: readonly RelationshipPlan[]
  /** `,"links":{…}` in the pieces between which the id goes. */
  readonly links: readonly Fragment[]
  /** Some function of the application's is given the whole record. */
  readonly decorated: boolean
}

const plans = new WeakMap<LinkStyle, WeakMap<ResourceType, Plan>>()

export function planFor(type: ResourceType, style: LinkStyle): Plan {
  let byType = plans.get(style)
  if (!byType) {
    byType = new WeakMap()
    plans.set(style, byType)
  }
  let plan = byType.get(type)
  if (!plan) {
    plan = makePlan(type, style)
    byType.set(type, plan)
  }
  return plan
}

/** Whether links or meta are computed from the type's records, which then have to be whole. */
export const isDecorated = ({ options }: ResourceType): boolean =>
  !!(options.links || options.meta || options.relationships)

const json = JSON.stringify
const headOf = (type: ResourceType) => fragment(`{"type":${json(type.wireName)},"id":"`)

function makePlan(type: ResourceType, style: LinkStyle): Plan {
  const links = (opening: string, kinds: Record<string, LinkTarget['kind']>, relationship?: Relationship) => {
    // JSON text never holds a raw line break, so one can stand for the id.
    const members = Object.entries(kinds)
      .filter(([, kind]) => style.serves(kind, type, relationship))
      .map(([name, kind]) => {
        const [before, after] = aroundId(style.base, kind, type, relationship)
        return `"${name}":${json(before).slice(0, -1)}\n${json(after).slice(1)}`
      })
    return members.length ? `${opening}"links":{${members.join(',')}}`.split('\n').map(fragment) : []
  }
  const decorations = new Map(Object.entries(type.options.relationships ?? {}))
  return {
    head: headOf(type),
    attributes: type.attributes
      .filter((attribute) => !attribute.writeOnly)
      .map((attribute) => ({
        attribute,
        converted: isConverted(attribute),
        first: fragment(`,"attributes":{${json(attribute.wireName)}:`),
        later: fragment(`,${json(attribute.wireName)}:`),
      })),
    relationships: type.relationships.map((relationship) => ({
      relationship,
      decorations: decorations.get(relationship.name),
      first: fragment(`,"relationships":{${json(relationship.wireName)}:{`),
      later: fragment(`,${json(relationship.wireName)}:{`),
      links: links('', { self: 'relationship', related: 'related' }, relationship),
      identifier: relationship.target && headOf(relationship.target),
    })),
    links: links(',', { self: 'resource' }),
    decorated: isDecorated(type),
  }
}
