import type { AnyRecord } from '../../schema/definition.js'
import type { ResourceType } from '../../schema/model.js'
import { fieldOf } from '../../schema/records.js'

/** A copy of a record with changes. Fields are copied by name as well, since a class may hold them in getters. */
export function withChanges(type: ResourceType, record: AnyRecord, changes: AnyRecord): AnyRecord {
  const copy: Record<string, unknown> = { ...record, id: record.id }
  for (const name of type.fields.keys()) {
    const changed = fieldOf(changes, name)
    const value = changed === undefined ? fieldOf(record, name) : changed
    if (value !== undefined) copy[name] = value
  }
  return copy
}
