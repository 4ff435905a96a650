import { JsonApiError } from '../../document/json-api-error.js'
import { failure, problem } from '../../document/problems.js'
import { fieldPointer } from '../../document/store-errors.js'
import { both, type Filter, leavesOf } from '../../query/filter.js'
import type { AnyRecord } from '../../schema/definition.js'
import type { Id } from '../../schema/ids.js'
import type { ResourceType } from '../../schema/model.js'
import { idOf, keyOf, type Member } from '../../schema/records.js'
import { type Call, missing } from '../call/call.js'
import type { FindOptions } from '../load/finder.js'
import type { Loaders } from '../load/loaders.js'

/** A member with its stored record. */
export type StoredRow = Member & { readonly record: AnyRecord }

export type RowOptions = Pick<FindOptions, 'idsOnly' | 'lock' | 'lockLinks'>

/**
 * Fetches those of the rows that exist and meet a rule, each once and with its id as it is stored. Where `find` takes a
 * filter, no other row is locked. Gives `undefined` if the type has no way to fetch.
 */
export async function rowsMeeting(
  loaders: Loaders,
  type: ResourceType,
  ids: readonly Id[],
  rule: Filter | undefined,
  options: RowOptions,
): Promise<readonly StoredRow[] | undefined> {
  const { finder, visibility } = loaders
  const filters = finder.canAsk(type)
  const asks = finder.canAsk(type, rule)
  let wanted = ids
  if (filters && !asks && options.lock)
    wanted = (await rowsMeeting(loaders, type, ids, rule, {}))?.map(({ id }) => id) ?? []

  const found = await finder.find(type, wanted, asks ? { ...options, filter: rule } : { ...options, idsOnly: false })
  if (!found) return undefined
  const distinct = new Map<Id, StoredRow>()
  for (const asked of wanted) {
    const record = found.get(keyOf({ type: type.name, id: asked }))
    const id = record && filters ? idOf(type, record) : asked
    if (record) distinct.set(id, { type, id, record })
  }
  const rows = [...distinct.values()]
  // A statement that had to wait for a lock sees the new row, but the links that other rows hold as they were before.
  const decided = asks && !(options.lock && readsOtherRows(type, rule))
  return decided ? rows : ((await visibility.stored(type, rows, rule)) as readonly StoredRow[])
}

const readsOtherRows = (type: ResourceType, rule: Filter | undefined): boolean =>
  leavesOf(rule).some((leaf) => {
    const field = type.fields.get(leaf.op === 'has' ? leaf.relationship : leaf.op === 'custom' ? leaf.field : '')
    return field?.kind === 'relationship' && (field.many || !!field.owner)
  })

/**
 * Fetches the row that the URL names, which must meet `rule`. One that the caller may not read is as missing as one that
 * does not exist.
 */
export async function rowInUrl(
  loaders: Loaders,
  options: RowOptions,
  rule?: Filter,
  refusal?: string,
): Promise<StoredRow> {
  const { call, finder, visibility } = loaders
  const { type, method, path } = call.endpoint
  const ids = [call.id as Id]
  const readable = call.access?.rows(type)
  // One question serves for both rules when it is answered with yes, and then a caller who may not write takes no lock.
  const together = !!rule && finder.canAsk(type, both(readable, rule))
  const [allowed] = (together && (await rowsMeeting(loaders, type, ids, both(readable, rule), options))) || []
  if (allowed) return allowed

  const rows = await rowsMeeting(loaders, type, ids, readable, together ? { idsOnly: true } : options)
  if (!rows)
    throw new Error(`${method} ${path} cannot be checked without the stored row. Give ${type.name} a get or a find.`)
  const [row] = rows
  if (!row) throw missing(call)
  if (together || !(await visibility.stored(type, rows, rule)).length) throw failure('forbidden', refusal)
  return row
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
