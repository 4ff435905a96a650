import type { Relationship, ResourceType, Schema } from './model.js'
import type { OnDelete } from './relationship.js'

// What the schema says of links, whichever store holds them.

/** How {@link Store.link} changes a relationship. A to-one takes only `replace`, with one identifier or none. */
export type LinkChange = 'replace' | 'add' | 'remove'

/** The relationship on `type` that holds the same links, seen from their other end. */
export const otherSide = (relationship: Relationship, type: ResourceType): Relationship | undefined =>
  relationship.owner ?? relationship.mirrors.find(({ parent }) => parent === type)

/** Whether a member of this type can have only one parent. */
export const isExclusive = (relationship: Relationship, type: ResourceType): boolean =>
  otherSide(relationship, type)?.many === false

/** The relationships that own a link to a type. */
export const linksTo = (schema: Schema, type: ResourceType): Relationship[] =>
  [...schema.types.values()].flatMap(({ relationships }) =>
    relationships.filter(({ owner, targets }) => !owner && targets.includes(type)),
  )

/** What deleting a member does to a link that this relationship owns. */
export const onDeleteOf = ({ onDelete, required }: Relationship): OnDelete =>
  onDelete ?? (required ? 'restrict' : 'clear')

/** Throws for a change that only a to-many can take. */
export function checkLinkChange({ parent, name, many }: Relationship, change: LinkChange, members: number): void {
  if (!many && (change !== 'replace' || members > 1))
    throw new TypeError(`${parent.name}.${name} is a to-one. Replace it with one member or none.`)
}
