import type { AnyRecord, Meta } from '../schema/definition.js'
import type { IdOf, RelationshipName, RelationshipsOf, TypeName } from '../schema/infer.js'
import type { Relationship, ResourceType, Schema } from '../schema/model.js'
import { notAmong } from '../schema/names.js'
import { fieldOf, idOf, listOf, typeAmong } from '../schema/records.js'
import { isObject } from '../schema/values.js'
import { toJson, toWire } from '../schema/wire-values.js'
import { metaReader } from './identifier-meta.js'
import type { RequestLinkage, RequestRecord } from './request-types.js'
import type { IdentifierObject, ResourceObject } from './types.js'

/**
 * Makes the document of a create or an update: linkage, with no links and no `included`. Read-only fields and keys
 * that are no fields are left out.
 *
 * @example
 * ```ts
 * const body = JSON.stringify(serializeRequest(schema, 'articles', { title: 'Hello', author: '7' }))
 * ```
 */
export function serializeRequest<S extends Schema, T extends TypeName<S>>(
  schema: S,
  type: T,
  record: RequestRecord<S, T>,
  options?: { readonly meta?: Meta },
): { data: ResourceObject; meta?: Meta }
/** Makes a document whose primary data is a list of resources, which JSON:API does not define and the mux refuses. */
export function serializeRequest<S extends Schema, T extends TypeName<S>>(
  schema: S,
  type: T,
  records: readonly RequestRecord<S, T>[],
  options?: { readonly meta?: Meta },
): { data: ResourceObject[]; meta?: Meta }
/**
 * Makes the document of a write to a relationship URL, from the linkage alone. Members that were fetched as those of
 * the resource `id` keep the `meta` of their identifiers.
 */
export function serializeRequest<S extends Schema, T extends TypeName<S>, Name extends RelationshipName<S, T>>(
  schema: S,
  type: T,
  linkage: RequestLinkage<S, RelationshipsOf<S, T>[Name]>,
  options: { readonly relationship: Name; readonly id?: IdOf<S, T>; readonly meta?: Meta },
): { data: IdentifierObject | IdentifierObject[] | null; meta?: Meta }
export function serializeRequest(
  schema: Schema,
  typeName: string,
  value: unknown,
  {
    relationship: name,
    id,
    meta,
  }: { readonly relationship?: string; readonly id?: unknown; readonly meta?: Meta } = {},
): unknown {
  const type = schema.type(typeName)
  const relationship = type.relationships.find((one) => one.name === name)
  if (name !== undefined && !relationship) {
    const names = type.relationships.map((one) => one.name)
    throw new TypeError(notAmong(name, `a relationship of ${typeName}`, names))
  }
  const write = (record: unknown) => resource(type, record, id)
  const data = relationship ? linkage(relationship, value, id) : Array.isArray(value) ? value.map(write) : write(value)
  return JSON.parse(toJson({ data, meta }) as string)
}

function identity(type: ResourceType, record: AnyRecord): IdentifierObject {
  const id = record.id === undefined || record.id === null ? undefined : type.id.encode(idOf(type, record))
  return { type: type.wireName, id, lid: type.fields.has('lid') ? undefined : (record.lid as string | undefined) }
}

function linkage(relationship: Relationship, value: unknown, parentId: unknown): unknown {
  const fetchedMeta = metaReader(relationship, parentId)
  const where = `A member of ${relationship.parent.name}.${relationship.name}`
  const identifiers = listOf(relationship, value).map((one) => {
    const type = relationship.target ?? typeAmong(relationship.targets, one)
    const reference: AnyRecord = isObject(one) ? one : { id: one }
    const identifier = identity(type, reference)
    // Sending it under the expected type would link another resource that happens to have this id.
    if ((reference.type ?? type.name) !== type.name)
      throw new TypeError(`${where} must be of ${type.name}. It is of ${reference.type}.`)
    if (identifier.id === undefined && identifier.lid === undefined)
      throw new TypeError(`${where} has neither an id nor a lid.`)
    return { ...identifier, meta: (type.fields.has('meta') ? undefined : reference.meta) ?? fetchedMeta(reference) }
  })
  return relationship.many ? identifiers : (identifiers[0] ?? null)
}

function resource(type: ResourceType, record: unknown, id: unknown): ResourceObject {
  if (!isObject(record)) throw new TypeError(`A request for ${type.name} needs one record, as an object.`)
  const object: ResourceObject = identity(type, record)
  for (const field of type.fields.values()) {
    const value = fieldOf(record, field.name)
    if (value === undefined || field.readOnly) continue
    if (field.kind === 'relationship') {
      const data = linkage(field, value, record.id ?? id) as IdentifierObject
      object.relationships = { ...object.relationships, [field.wireName]: { data } }
      continue
    }
    const json = toWire(field, value)
    // JSON would turn these into null, which clears the field.
    if ((typeof json === 'number' || json instanceof Date) && !Number.isFinite(+json))
      throw new TypeError(`${type.name}.${field.name} is ${json}, which JSON cannot hold. To clear it, give null.`)
    object.attributes = { ...object.attributes, [field.wireName]: json }
  }
  return { ...object, meta: record.$resourceMeta as Meta | undefined }
}
