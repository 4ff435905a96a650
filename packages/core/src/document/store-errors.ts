import type { Id } from '../schema/ids.js'
import type { Field, Relationship, ResourceType } from '../schema/model.js'
import { quote } from '../schema/names.js'
import type { JsonApiError } from './json-api-error.js'
import { failure, pointerTo } from './problems.js'

/** Where a field stands in the document of a create or an update. */
export const fieldPointer = (field: Field): string =>
  pointerTo('/data', field.kind === 'relationship' ? 'relationships' : 'attributes', field.wireName)

const named = (type: ResourceType, id: Id) => `${type.wireName} ${quote(type.id.encode(id))}`

export const noSuchId = (type: ResourceType, wireId: string): string =>
  `None of the ${type.wireName} has the id ${quote(wireId)}.`

/** The 404 for a resource that does not exist. One that the caller may not read gets the very same. */
export const resourceNotFound = (type: ResourceType, wireId: string): JsonApiError =>
  failure('not_found', noSuchId(type, wireId))

/** The errors with which a store refuses a write, so that every store answers alike. */
export const storeErrors = {
  /** 404: a relationship was given a member that does not exist. */
  targetNotFound: (relationship: Relationship, target: ResourceType, id: Id): JsonApiError =>
    failure('target_not_found', noSuchId(target, target.id.encode(id)), { pointer: fieldPointer(relationship) }),

  /** 409: another record has this id, this value, or this one-to-one target. Leave the field out if it is not known. */
  notUnique: (type: ResourceType, field?: Field | 'id'): JsonApiError =>
    failure(
      'not_unique',
      `Another of the ${type.wireName} has the same ${field === 'id' ? field : (field?.wireName ?? 'values')}.`,
      field && { pointer: field === 'id' ? '/data/id' : fieldPointer(field) },
    ),

  /** 409: a required to-one points to the record that is to be deleted. */
  stillReferenced: (type: ResourceType, id: Id): JsonApiError =>
    failure('still_referenced', `Other resources need ${named(type, id)}. Delete them or link them elsewhere first.`),

  /** 403: unlinking a member would leave its required to-one empty. */
  memberRequired: (relationship: Relationship): JsonApiError =>
    failure(
      'member_required',
      `A member of ${relationship.wireName} cannot be unlinked, since its ${relationship.owner?.wireName} is required. Delete it or link it elsewhere.`,
      { pointer: fieldPointer(relationship) },
    ),

  /** 422: a field that must have a value has none. */
  required: (field: Field): JsonApiError =>
    failure('missing_field', `${field.wireName} is required.`, { pointer: fieldPointer(field) }),

  /** 422: the store cannot hold a value exactly. */
  unstorable: (field: Field | 'id' | undefined, reason: string): JsonApiError =>
    failure('unstorable_value', reason, field && { pointer: field === 'id' ? '/data/id' : fieldPointer(field) }),
}
