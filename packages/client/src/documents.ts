import { type Relationship, type ResourceObject, type ResourceType, type Schema, serializeRequest } from 'jsonapi-kit'
import { notAmong, toJson } from 'jsonapi-kit/internal'

// The typed interface has checked the arguments by the time they get here.

export const resourceDocument = (schema: Schema, type: ResourceType, record: object): { data: ResourceObject } =>
  serializeRequest(schema, type.name, record)

/** Stands for the changes of a restore, which clear the stamp of `softDelete` and give nothing else. */
export const RESTORE = {}

/** Changes may hold the resource's own id, as a resource that was fetched does, but no other. */
export function updateDocument(
  schema: Schema,
  type: ResourceType,
  id: unknown,
  identity: { readonly id?: string; readonly lid?: string },
  changes: object,
): { data: ResourceObject } {
  // With the id, fetched members keep the meta of their identifiers, even if the changes are only a part of the resource.
  const { data } = serializeRequest(schema, type.name, changes, { id } as object)
  if (data.id !== undefined && data.id !== identity.id) throw new TypeError('An update cannot change an id.')
  if (changes === RESTORE) {
    const stamp = type.softDelete
    if (!stamp) throw new TypeError(`${type.name} has no softDelete.`)
    data.attributes = { [stamp.wireName]: stamp.kind === 'boolean' ? false : null }
  }
  return { data: { ...data, ...identity } }
}

export const linkageDocument = (
  schema: Schema,
  type: ResourceType,
  id: unknown,
  name: string,
  linkage: unknown,
): object => serializeRequest(schema, type.name, linkage as never, { relationship: name as never, id: id as never })

export function relationshipOf(type: ResourceType, name: string): Relationship {
  const field = type.fields.get(name)
  if (field?.kind === 'relationship') return field
  const names = type.relationships.map((one) => one.name)
  throw new TypeError(notAmong(`${name}`, `a relationship of ${type.name}`, names))
}

/** A request document as text. Bigints in `meta` travel as strings, as they do in attributes. */
export const stringify = toJson as (document: unknown) => string
