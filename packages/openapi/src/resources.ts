import type { Attribute, Field, Relationship, ResourceType } from 'jsonapi-kit'
import { attributeSchema, type Use } from './attributes.js'
import { anyOf, arrayOf, constant, NULL, objectOf, STRING } from './json-schema.js'
import { links, meta, pageLinks } from './members.js'
import type { Scope } from './scope.js'
import type { JsonSchema } from './types.js'

const UUID = '00000000-0000-4000-8000-000000000000'

/** A codec may spell ids in any way, so the kind alone promises nothing about the wire. */
export function idSchema({ id }: ResourceType): JsonSchema {
  if (id.kind === 'uuid' && id.decode(UUID) === UUID) return { type: 'string', format: 'uuid' }
  return { type: 'string', minLength: 1, examples: id.kind !== 'string' && id.decode('1') ? ['1'] : undefined }
}

export const sampleIdentifier = (type: ResourceType) => ({
  type: type.wireName,
  id: idSchema(type).format ? UUID : '1',
})

/** In atomic operations, a `lid` may stand for the id of a resource that an earlier operation added. */
export function withLocalId(
  type: ResourceType,
  properties: Parameters<typeof objectOf>[0],
  required: readonly string[] = [],
): JsonSchema {
  const name = constant(type.wireName)
  return anyOf([
    objectOf({ type: name, id: idSchema(type), ...properties }, ['type', 'id', ...required]),
    objectOf({ type: name, lid: STRING, ...properties }, ['type', 'lid', ...required]),
  ])
}

export function identifier(scope: Scope, type: ResourceType, local: boolean): JsonSchema {
  return scope.schemas.refer([type.wireName, local ? 'reference' : 'identifier'], () =>
    local
      ? withLocalId(type, { meta: meta(scope) })
      : objectOf({ type: constant(type.wireName), id: idSchema(type), meta: meta(scope) }, ['type', 'id']),
  )
}

/** Even a required to-one can be `null` in a response: a policy may hide its target. */
export function linkage(scope: Scope, relationship: Relationship, use: Use, local = false): JsonSchema {
  const members = relationship.targets.map((target) => identifier(scope, target, local))
  if (relationship.many) return arrayOf(anyOf(members))
  return anyOf(relationship.required && use !== 'response' ? members : [...members, NULL])
}

function fieldsFor<One extends Field>(fields: readonly One[], use: Use): One[] {
  if (use === 'response') return fields.filter((field) => field.kind === 'relationship' || !field.writeOnly)
  return fields.filter(({ readOnly, createOnly }) => !readOnly && !(createOnly && use === 'update'))
}

/** Only a create has required fields. A response lacks those that a sparse fieldset or a policy leaves out. */
const requiredOf = (fields: readonly Field[], use: Use): string[] =>
  use === 'create' ? fieldsFor(fields, use).flatMap(({ required, wireName }) => (required ? wireName : [])) : []

function section<One extends Field>(fields: readonly One[], use: Use, describe: (field: One) => JsonSchema) {
  const properties = Object.fromEntries(fieldsFor(fields, use).map((field) => [field.wireName, describe(field)]))
  // A response stays open, so that a new field breaks no client.
  return { ...objectOf(properties, requiredOf(fields, use)), additionalProperties: use === 'response' && undefined }
}

function fieldSections(scope: Scope, type: ResourceType, use: Use, local: boolean) {
  const response = use === 'response'
  const attributes = () =>
    scope.schemas.refer([type.wireName, response ? '' : use, 'attributes'], () =>
      section(type.attributes, use, (attribute) => attributeSchema(scope, type, attribute, use)),
    )
  const relationships = () =>
    section(type.relationships, use, (relationship) => {
      const data = linkage(scope, relationship, use, local)
      if (!response) return objectOf({ data }, ['data'])
      return objectOf({ data, links: (relationship.many ? pageLinks : links)(scope), meta: meta(scope) })
    })
  // A sample that a tool makes up would name every relationship, and so replace it when it is sent.
  const needed = type.relationships.filter(({ wireName }) => requiredOf(type.relationships, use).includes(wireName))
  const sample = needed.map(({ wireName, targets }) => [
    wireName,
    { data: sampleIdentifier(targets[0] as ResourceType) },
  ])
  const examples = response ? undefined : [Object.fromEntries(sample)]
  return {
    attributes: fieldsFor(type.attributes, use).length ? attributes() : undefined,
    relationships: fieldsFor(type.relationships, use).length ? { ...relationships(), examples } : undefined,
  }
}

/** The resource object of a response. */
export function resource(scope: Scope, type: ResourceType): JsonSchema {
  return scope.schemas.refer([type.wireName, 'resource'], () => {
    const fields = fieldSections(scope, type, 'response', false)
    const identity = { type: constant(type.wireName), id: idSchema(type) }
    return objectOf({ ...identity, ...fields, links: links(scope), meta: meta(scope) }, ['type', 'id'])
  })
}

/** The resource object of a restore: an update that clears the stamp of `softDelete`, and gives no other field. */
export function restoreInput(scope: Scope, type: ResourceType, stamp: Attribute, local: boolean): JsonSchema {
  return scope.schemas.refer([type.wireName, local ? 'atomic' : '', 'restore'], () => {
    const cleared = stamp.kind === 'boolean' ? { type: 'boolean', const: false } : NULL
    const attributes = { ...objectOf({ [stamp.wireName]: cleared }, [stamp.wireName]), additionalProperties: false }
    const object = local
      ? withLocalId(type, { attributes }, ['attributes'])
      : objectOf({ type: constant(type.wireName), id: idSchema(type), attributes }, ['type', 'id', 'attributes'])
    return { description: 'Restores a deleted resource.', ...object }
  })
}

/** The resource object of a write. `local` is for atomic operations. */
export function resourceInput(scope: Scope, type: ResourceType, use: 'create' | 'update', local = false): JsonSchema {
  return scope.schemas.refer([type.wireName, local ? 'atomic' : '', use], () => {
    const fields = fieldSections(scope, type, use, local)
    const name = constant(type.wireName)
    if (use === 'update')
      return local ? withLocalId(type, fields) : objectOf({ type: name, id: idSchema(type), ...fields }, ['type', 'id'])
    const ids = { id: type.clientIds ? idSchema(type) : undefined, lid: local ? STRING : undefined }
    return objectOf({ type: name, ...ids, ...fields }, [
      'type',
      ...(type.clientIds === 'required' ? ['id'] : []),
      ...(['attributes', 'relationships'] as const).filter((member) => requiredOf(type[member], use).length),
    ])
  })
}
