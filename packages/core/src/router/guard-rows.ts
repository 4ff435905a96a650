import { JsonApiError } from '../document/json-api-error.js'
import { failure, problem } from '../document/problems.js'
import { fieldPointer } from '../document/store-errors.js'
import type { Filter } from '../query/filter.js'
import type { AnyRecord } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type { ResourceType } from '../schema/model.js'
import { fieldOf, keyOf } from '../schema/records.js'
import type { Call } from './call.js'
import { missing } from './primary.js'
import type { Visibility } from './visibility.js'

/** Fetches the row that the URL names. One that the caller may not read is as missing as one that does not exist. */
export async function storedRow(call: Call, visibility: Visibility, lock: boolean): Promise<AnyRecord> {
  const { type, method, path } = call.endpoint
  const id = call.id as Id
  const found = await visibility.lookup.find(type, [id], { lock })
  if (!found)
    throw new Error(`${method} ${path} cannot be checked without the stored row. Give ${type.name} a get or a find.`)
  const row = found.get(keyOf({ type: type.name, id }))
  if (!row || !(await visibility.meeting(type, [row], call.access?.rows(type))).length) throw missing(call)
  return row
}

export async function checkRule(
  visibility: Visibility,
  type: ResourceType,
  rows: readonly AnyRecord[],
  rule: Filter | undefined,
  detail: string,
  pointer?: string,
): Promise<void> {
  if ((await visibility.meeting(type, rows, rule)).length < rows.length) throw failure('forbidden', detail, { pointer })
}

/** A copy of a record with changes. Fields are copied by name as well, since a class may hold them in getters. */
export function withChanges(type: ResourceType, record: AnyRecord, changes: AnyRecord): AnyRecord {
  const copy: Record<string, unknown> = { ...record, id: record.id }
  for (const name of type.fields.keys()) if (fieldOf(record, name) !== undefined) copy[name] = record[name]
  return { ...copy, ...changes }
}

/** Runs a type's `validate` on a record as it would be after a write. */
export async function violations(
  { registry, exchange }: Call,
  type: ResourceType,
  record: AnyRecord,
  stored: AnyRecord | undefined,
): Promise<JsonApiError | undefined> {
  const found = await registry.entry(type).handler?.validate?.(record, exchange.contextWith({ stored }))
  if (!found || found instanceof JsonApiError) return found
  const errors = found.map(({ field: name, detail, code }) => {
    const field = type.fields.get(name ?? '')
    const pointer = field ? fieldPointer(field) : name === 'id' ? '/data/id' : '/data'
    return problem('invalid_field', detail, { pointer, ...(code && { code }) })
  })
  return errors.length ? new JsonApiError(errors) : undefined
}
