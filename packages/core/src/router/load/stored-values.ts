import type { AnyRecord } from '../../schema/definition.js'
import type { Attribute, ResourceType } from '../../schema/model.js'
import { fieldOf } from '../../schema/records.js'
import { isObject, parseDate } from '../../schema/values.js'
import { toJson, toWire } from '../../schema/wire-values.js'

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

const withSortedKeys = (_: string, value: unknown) =>
  isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value

/** A value as a client sees it, spelt in one way: a database or a client may reorder keys, or give a date as text. */
export function canonical(attribute: Attribute, value: unknown): string {
  const textual = attribute.kind === 'date' && typeof value === 'string' && !attribute.encode
  const json = toJson(toWire(attribute, textual ? (parseDate(value) ?? value) : value)) ?? 'null'
  return /^[[{]/.test(json) ? JSON.stringify(JSON.parse(json), withSortedKeys) : json
}
