import { JsonApiError } from '../../document/json-api-error.js'
import { failure, problem } from '../../document/problems.js'
import { fieldPointer } from '../../document/store-errors.js'
import type { Filter } from '../../query/filter.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { ResourceType } from '../../schema/model.js'
import { keyOf } from '../../schema/records.js'
import { type Call, missing } from '../call/call.js'
import type { Loaders } from '../load/loaders.js'

/** Fetches the row that the URL names. One that the caller may not read is as missing as one that does not exist. */
export async function storedRow(
  { call, lookup, visibility }: Loaders,
  lock: boolean,
  lockLinks = false,
): Promise<AnyRecord> {
  const { type, method, path } = call.endpoint
  const id = call.id as Id
  const found = await lookup.find(type, [id], { lock, lockLinks })
  if (!found)
    throw new Error(`${method} ${path} cannot be checked without the stored row. Give ${type.name} a get or a find.`)
  const row = found.get(keyOf({ type: type.name, id }))
  if (!row || !(await visibility.meeting(type, [row], call.access?.rows(type))).length) throw missing(call)
  return row
}

export async function checkRule(
  { visibility }: Loaders,
  type: ResourceType,
  rows: readonly AnyRecord[],
  rule: Filter | undefined,
  detail: string,
  pointer?: string,
): Promise<void> {
  if ((await visibility.meeting(type, rows, rule)).length < rows.length) throw failure('forbidden', detail, { pointer })
}

export const validates = ({ registry }: Call, type: ResourceType): boolean => !!registry.entry(type).handler?.validate

/** Runs a type's `validate` on a record as it would be after a write. */
export async function violations(
  { registry, exchange }: Call,
  type: ResourceType,
  record: AnyRecord,
  stored: AnyRecord | undefined,
): Promise<JsonApiError | undefined> {
  const found = await registry.entry(type).handler?.validate?.(record, exchange.contextWith({ stored }))
  if (found === undefined || found instanceof JsonApiError) return found
  // Reading `false` or a message as no objection would let the write through.
  if (!Array.isArray(found))
    throw new TypeError(`The validate of ${type.name} must give an array of violations, an error or undefined.`)
  const errors = found.map(({ field: name, detail, code }) => {
    const field = type.fields.get(name ?? '')
    const pointer = field ? fieldPointer(field) : name === 'id' ? '/data/id' : '/data'
    return problem('invalid_field', detail, { pointer, ...(code && { code }) })
  })
  return errors.length ? new JsonApiError(errors) : undefined
}
