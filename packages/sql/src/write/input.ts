import { type AnyIdentifier, type AnyRecord, type Id, storeErrors } from 'jsonapi-kit'
import { fieldOf } from 'jsonapi-kit/internal'
import type { Session } from '../connection/session.js'
import { type End, farEnd, type Link, namesOf, type Table } from '../mapping/tables.js'
import type { Assignment } from './assignments.js'
import { emptied } from './link-rows.js'
import { changesId } from './refusals.js'
import { checkFree, findTargets, pointingTo } from './targets.js'

/** The relationships that an input gives, with their members. */
export function linksIn(session: Session, { type }: Table, input: AnyRecord): [Link, AnyIdentifier[]][] {
  const links: [Link, AnyIdentifier[]][] = []
  for (const relationship of type.relationships) {
    const value = fieldOf(input, relationship.name) as AnyIdentifier[] | AnyIdentifier | null | undefined
    const link = session.setup.tables.links.get(relationship)
    if (link && value !== undefined) links.push([link, Array.isArray(value) ? [...value] : value ? [value] : []])
  }
  return links
}

/** The values that leave a to-one empty, if it is held in the parent's row. Throws if it cannot be empty. */
export function noTarget(link: Link, isNew: boolean): Assignment[] {
  const { relationship, near, far } = link
  if (relationship.required) throw storeErrors.required(relationship)
  if (link.clearable.length) return emptied(link)
  const inKey = (far[0] as End).columns.every(({ name }) => namesOf(near.columns).includes(name))
  if (inKey && isNew) return []
  throw inKey ? changesId(relationship, near.type) : storeErrors.required(relationship)
}

/**
 * Checks the target of a to-one that is held in the parent's row, and gives the values of its columns. `parent` is undefined
 * for one that is yet to be inserted.
 */
export async function foreignKeyValues(
  session: Session,
  link: Link,
  parent: Id | undefined,
  member: AnyIdentifier | undefined,
): Promise<Assignment[]> {
  const { relationship } = link
  if (!member) return noTarget(link, parent === undefined)
  const end = farEnd(link, member.type)
  const target = (await findTargets(session, link, end, [member.id])).get(member.id)
  if (!target) throw storeErrors.targetNotFound(relationship, end.type, member.id)
  await checkFree(session, link, end, target.id, parent)
  return pointingTo(link, end, target)
}
