import { type Relationship, type ResourceObject, type ResourceType, type Schema, serializeRequest } from 'jsonapi-kit'

// The typed interface has checked the arguments by the time they get here.

export const resourceDocument = (schema: Schema, type: ResourceType, record: object): { data: ResourceObject } =>
  serializeRequest(schema, type.name, record)

export const linkageDocument = (schema: Schema, type: ResourceType, name: string, linkage: unknown): object =>
  serializeRequest(schema, type.name, linkage as never, { relationship: name as never })

export function relationshipOf(type: ResourceType, name: string): Relationship {
  const field = type.fields.get(name)
  if (field?.kind === 'relationship') return field
  const names = type.relationships.map((one) => one.name).join(', ')
  throw new TypeError(`"${name}" is not a relationship of ${type.name}. It has: ${names || 'none'}.`)
}

/** A request document as text. Bigints in `meta` travel as strings, as they do in attributes. */
export const stringify = (document: object): string =>
  JSON.stringify(document, (_, value: unknown) => (typeof value === 'bigint' ? `${value}` : value))
