import { JsonApiError } from '../../document/json-api-error.js'
import { failure } from '../../document/problems.js'
import { fieldPointer } from '../../document/store-errors.js'
import type { Doubt } from '../../input/input.js'
import { canonical, inOneOrder } from '../../schema/canonical.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Attribute, Field, Relationship, ResourceType } from '../../schema/model.js'
import { fieldOf, keysOf, membersOf } from '../../schema/records.js'
import { toJson, toWire } from '../../schema/wire-values.js'
import type { Call } from '../call/call.js'

export const unwritable = (field: Field | 'id') =>
  field === 'id'
    ? failure('forbidden_field', 'You may not give this id.', { pointer: '/data/id' })
    : failure('forbidden_field', `You may not change ${field.wireName}.`, { pointer: fieldPointer(field) })

export const ownerOf = (field: Field): Relationship | undefined =>
  field.kind === 'relationship' ? field.owner : undefined

/** Whether the schema or the policy keeps a field from changing. A mirror is locked with the side that holds the link. */
export function isLocked({ access }: Call, type: ResourceType, field: Field, isNew: boolean): boolean {
  const owner = ownerOf(field)
  if ((field.createOnly && !isNew) || owner?.createOnly || owner?.readOnly) return true
  return !!access && (!access.mayWrite(type, field) || (!!owner && !access.mayWrite(owner.parent, owner)))
}

/** Whether two records or inputs have the same value in a field. */
export function agree(field: Field, first: AnyRecord, second: AnyRecord): boolean {
  const text = (record: AnyRecord) =>
    field.kind === 'relationship'
      ? JSON.stringify(keysOf(field, membersOf(record, field) ?? []))
      : canonical(field, fieldOf(record, field.name))
  return text(first) === text(second)
}

/** Whether some JSON is just what the caller is served of an attribute of `stored`. */
export function isAsServed(attribute: Attribute, json: unknown, stored: AnyRecord | undefined): boolean {
  const served = stored && toJson(toWire(attribute, fieldOf(stored, attribute.name)))
  return served !== undefined && inOneOrder(served) === inOneOrder(JSON.stringify(json))
}

/** The 422 for those invalid attributes that are not just what the caller is served of `stored`. */
export function changedAndInvalid(doubts: readonly Doubt[], stored: AnyRecord | undefined): JsonApiError | undefined {
  const errors = doubts.flatMap(({ attribute, json, errors }) => (isAsServed(attribute, json, stored) ? [] : errors))
  return errors.length ? new JsonApiError(errors) : undefined
}
