import { storeErrors } from '../../document/store-errors.js'
import type { JsonApiResponse } from '../../http/response.js'
import { both } from '../../query/filter.js'
import { isDeleted, presentRows, stampAt } from '../../query/soft-delete.js'
import { groupBy } from '../../schema/groups.js'
import type { Id } from '../../schema/ids.js'
import { linksTo, onDeleteOf } from '../../schema/link-rules.js'
import type { Attribute, ResourceType } from '../../schema/model.js'
import { fieldOf, keyOf, type Member } from '../../schema/records.js'
import type { Call } from '../call/call.js'
import type { AnyContext } from '../contract/untyped.js'
import { loadersFor } from '../load/loaders.js'
import { holders } from './cascade.js'
import type { Changes, Handle } from './changes/changes.js'
import { loadersOf, readRows } from './changes/stored-rows.js'
import type { StoredRow } from './rows.js'

const SECOND = 1000
/** A stamp that is further ahead than this was not made by a delete. */
const MOST_AHEAD = 60 * SECOND

export const idsOf = (rows: readonly Member[]): Id[] => rows.map(({ id }) => id)

/** The time in a row's stamp. It is `NaN` for a boolean. */
export function timeOf({ type, record }: StoredRow): number {
  const stamp = fieldOf(record, (type.softDelete as Attribute).name)
  return typeof stamp === 'boolean' ? Number.NaN : new Date(stamp as Date).getTime()
}

/** Whether two stamps are those of one delete. One of the two columns may hold only whole seconds. */
export const isSameTime = (a: number, b: number): boolean =>
  a === b || ((a % SECOND === 0 || b % SECOND === 0) && Math.abs(a - b) < SECOND)

/**
 * Follows the cascades from a row through the types that have `softDelete`, and locks each row that it comes to. `goes`
 * says whether a row belongs with the first. Gives all that do, the first among them.
 */
export async function followCascades(call: Call, first: StoredRow, goes: (row: StoredRow) => boolean) {
  const going = new Map([[keyOf(first), first]])
  const queue: (readonly StoredRow[])[] = [[first]]
  for (const targets of queue) {
    const { type } = targets[0] as StoredRow
    for (const link of linksTo(call.registry.schema, type)) {
      if (link.onDelete !== 'cascade' || !link.parent.softDelete) continue
      const ids = await holders(loadersFor(call), link, type, idsOf(targets))
      const found = await readRows(call, link.parent, ids, undefined, { lock: true, lockLinks: true })
      const rows = found.filter((row) => !going.has(keyOf(row)) && goes(row))
      for (const row of rows) going.set(keyOf(row), row)
      if (rows.length) queue.push(rows)
    }
  }
  return going
}

/** Stamps the row in the URL, which is locked, and those that cascades take along. Every link stays, for a restore. */
export async function softDelete(call: Call, changes: Changes, own: StoredRow, context: AnyContext, handle: Handle) {
  let time = Date.now()
  const earlier: number[] = []
  const going = await followCascades(call, own, (row) => {
    if (isDeleted(row.type, row.record)) earlier.push(timeOf(row))
    return !isDeleted(row.type, row.record)
  })
  await checkGoing(call, own, going)
  // A restore brings back the rows that have this very stamp, so it must differ from that of a row deleted just before.
  for (const other of earlier.filter((one) => one < time + MOST_AHEAD).sort((a, b) => a - b))
    time = Math.max(time, other + (other % SECOND ? 1 : SECOND))
  if (earlier.some((other) => isSameTime(other, time))) time++

  const stampOf = (type: ResourceType) => {
    const stamp = type.softDelete as Attribute
    return { [stamp.name]: stampAt(stamp, new Date(time)) }
  }
  const response: JsonApiResponse = await handle(Object.assign(context, { input: stampOf(own.type) }))
  if (!call.endpoint.origin && response?.status !== 202) await checkStamped(call, own)
  going.delete(keyOf(own))
  for (const [type, rows] of groupBy(going.values(), (row) => row.type))
    await changes.update(type, idsOf(rows), stampOf(type))
  return response
}

/** Refuses unless the caller could delete each row that goes along, and no row that stays needs one of them. */
async function checkGoing(call: Call, own: StoredRow, going: ReadonlyMap<string, StoredRow>): Promise<void> {
  const { access, registry } = call
  // The words are the same for both, so they do not say which row it is, nor of what type.
  const refusal = () => storeErrors.stillReferenced(own.type, own.id)
  for (const [type, rows] of groupBy(going.values(), (row) => row.type)) {
    const others = rows.filter((row) => row !== own)
    const rule = access?.policed ? both(access.rows(type), access.write(type, 'delete')) : undefined
    if ((await loadersOf(call, type).visibility.stored(type, others, rule)).length < others.length) throw refusal()
    for (const link of linksTo(registry.schema, type)) {
      if (onDeleteOf(link) !== 'restrict') continue
      const staying = (await holders(loadersFor(call), link, type, idsOf(rows)))
        .map((id) => ({ type: link.parent, id, record: undefined }))
        .filter((holder) => !going.has(keyOf(holder)))
      const { visibility } = loadersOf(call, link.parent)
      if ((await visibility.stored(link.parent, staying, presentRows(link.parent))).length) throw refusal()
    }
  }
}

/** A handler of the application's own may have ignored the stamp, or have deleted the row for good. */
async function checkStamped(call: Call, { type, id }: StoredRow): Promise<void> {
  const [row] = await readRows(call, type, [id], undefined, {})
  if (row && isDeleted(type, row.record)) return
  const error = new TypeError(
    `${type.name} has softDelete, so its delete must write \`input\` to the row, and its find or get must give deleted rows too.`,
  )
  call.objection = { error }
  throw error
}
