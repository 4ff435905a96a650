import { type Id, storeErrors } from 'jsonapi-kit'
import { faultOf } from '../connection/errors.js'
import type { Session } from '../connection/session.js'
import { type End, type Link, pointingEnds, type Table, tableAt } from '../mapping/tables.js'
import { among, inBatches } from '../read/keys.js'
import { fingerprint } from './fingerprint.js'
import { type Conditions, deleteRows, emptied, havingAt, readEnd, readEnds, setColumns } from './link-rows.js'
import { notWritten } from './refusals.js'
import { resolve } from './targets.js'

/** A row that is to be deleted. */
interface Doomed {
  readonly id: Id
  /** The doomed rows that it points to, and must go before. */
  readonly needs: Doomed[]
  /** How many doomed rows still point to it. */
  neededBy: number
}

type Rows = Map<Table, Map<Id, Doomed>>

/** The links that point to a table's records, and that the store and not the database acts on. */
const pointingAt = (session: Session, table: Table): [Link, End][] =>
  session.setup.tables.owners.flatMap((link) =>
    pointingEnds(link).flatMap((end): [Link, End][] => (end.table === table && end.onDelete ? [[link, end]] : [])),
  )

/** Deletes a record, and does to the links to it what their rules say. It runs in a transaction or a savepoint of its own. */
export async function remove(session: Session, table: Table, given: Id): Promise<boolean> {
  const id = (await resolve(session, table, [given], { lock: 'links' })).get(given)?.id
  if (id === undefined) return false
  const refusal = () => storeErrors.stillReferenced(table.type, id)
  const doomed = await withCascades(session, table, id)
  for (const [one, rows] of doomed) if (await isRestricted(session, doomed, one, rows)) throw refusal()
  try {
    for (const [one, rows] of doomed) await clearLinks(session, one, [...rows.keys()])
    await deleteInOrder(session, doomed)
  } catch (error) {
    // A table that the schema does not know may need a row too, and a foreign key may not be able to clear its column.
    const kind = faultOf(session.setup, error)?.kind
    throw kind === 'foreignKey' || kind === 'notNull' ? refusal() : error
  }
  return true
}

function note(holder: Doomed, target: Doomed | undefined): void {
  if (!target || holder === target) return
  holder.needs.push(target)
  target.neededBy++
}

/** The row, and all those that cascades reach from it. Each is locked. */
async function withCascades(session: Session, table: Table, id: Id): Promise<Rows> {
  const doomed: Rows = new Map([[table, new Map([[id, { id, needs: [], neededBy: 0 }]])]])
  const queue: [Table, Id[]][] = [[table, [id]]]
  for (const [target, ids] of queue) {
    for (const [link, end] of pointingAt(session, target)) {
      if (end.onDelete !== 'cascade') continue
      const holders = tableAt(link.near)
      const known = doomed.get(holders) ?? new Map<Id, Doomed>()
      const fresh: Id[] = []
      for (const [holder, pointee] of await readEnds(session, link, [link.near, end], havingAt(end, ids), {
        lock: 'links',
      })) {
        if (holder === null || holder === undefined) throw notWritten()
        if (!known.has(holder)) fresh.push(holder)
        const row = known.get(holder) ?? { id: holder, needs: [], neededBy: 0 }
        doomed.set(holders, known.set(holder, row))
        note(row, doomed.get(target)?.get(pointee as Id))
      }
      if (fresh.length) queue.push([holders, fresh])
    }
  }
  return doomed
}

/** Whether a row that stays needs one of these. A row that points to itself goes with it. */
async function isRestricted(session: Session, doomed: Rows, table: Table, rows: Map<Id, Doomed>): Promise<boolean> {
  for (const [link, end] of pointingAt(session, table)) {
    if (end.onDelete !== 'restrict') continue
    const going = link.holder === 'join' ? undefined : doomed.get(tableAt(link.near))
    const limit = (going?.size ?? 0) + 1
    for (const [holder, pointee] of await readEnds(session, link, [link.near, end], havingAt(end, [...rows.keys()]), {
      limit,
    })) {
      const row = going?.get(holder as Id)
      if (!row) return true
      note(row, rows.get(pointee as Id))
    }
  }
  return false
}

/** Clears the links itself, so that the result does not depend on foreign keys, which polymorphic links cannot have. */
async function clearLinks(session: Session, table: Table, ids: readonly Id[]): Promise<void> {
  for (const [link, end] of pointingAt(session, table)) {
    if (end.onDelete !== 'clear') continue
    const pointing = havingAt(end, ids)
    if (link.holder === 'join') await deleteRows(session, link.home, pointing)
    else await setColumns(session, link.home, emptied(link), pointing)
    if (link.home.info.intercepted && (await readEnd(session, link, end, pointing, { limit: 1 })).length)
      throw notWritten()
  }
}

/** A foreign key lets a row go only after those that point to it. */
async function deleteInOrder(session: Session, doomed: Rows): Promise<void> {
  const tableOf = new Map(
    [...doomed].flatMap(([table, rows]) => [...rows.values()].map((row) => [row, table] as const)),
  )
  let free = [...tableOf.keys()].filter(({ neededBy }) => !neededBy)
  while (tableOf.size) {
    const inCycle = !free.length
    const byTable = new Map<Table, Id[]>()
    const next: Doomed[] = []
    for (const row of inCycle ? [...tableOf.keys()] : free) {
      const table = tableOf.get(row) as Table
      const ids = byTable.get(table) ?? []
      ids.push(row.id)
      byTable.set(table, ids)
      tableOf.delete(row)
      for (const target of row.needs) if (!--target.neededBy) next.push(target)
    }
    if (inCycle) for (const [table, ids] of byTable) await openCycles(session, table, ids)
    for (const [table, ids] of [...byTable].reverse()) await deleteRecords(session, table, ids)
    free = next
  }
}

/** Rows that point to each other in a ring can only have been made through a link that may be empty. */
async function openCycles(session: Session, table: Table, ids: readonly Id[]): Promise<void> {
  for (const [link, end] of pointingAt(session, table))
    if (link.clearable.length) await setColumns(session, link.home, emptied(link), havingAt(end, ids))
}

async function deleteRecords(session: Session, table: Table, ids: readonly Id[]): Promise<void> {
  const { home, key } = table
  const before = home.info.intercepted ? await fingerprint(session, table, ids) : undefined
  const batches = inBatches(key, ids).map(
    (batch): Conditions =>
      (statement) => [among(statement, statement.row, key, batch)],
  )
  const count = await deleteRows(session, home, batches)
  if (count > ids.length && !before) throw notWritten()
  if (count === ids.length && !home.info.view && !before) return
  // A row may have gone with another, by the database's own cascade. A trigger may also hide a row or mark it as deleted.
  for (const [id, after] of await fingerprint(session, table, ids))
    if (!before || before.get(id) === after) throw notWritten()
}
