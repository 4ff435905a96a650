import type { AnyRecord } from '../../schema/definition.js'
import type { ResourceType } from '../../schema/model.js'
import { fieldOf, heldBy } from '../../schema/records.js'

/** A copy of a record with changes. Fields are copied by name as well, since a class may hold them in getters. */
export function withChanges(type: ResourceType, record: AnyRecord, changes: AnyRecord): AnyRecord {
  const copy: Record<string, unknown> = { ...record, id: record.id }
  for (const field of type.fields.values()) {
    const changed = fieldOf(changes, field.name)
    const value = changed === undefined ? heldBy(record, field) : changed
    if (value !== undefined) copy[field.name] = value
  }
  return copy
}
