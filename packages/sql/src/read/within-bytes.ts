import type { AnyRecord, ByteBudget, FindQuery, Id, ListQuery, LoadQuery, MemberQuery, Page } from 'jsonapi-kit'
import { leastBytesOf } from 'jsonapi-kit/internal'
import type { Session } from '../connection/session.js'
import { type Link, type Table, tableAt } from '../mapping/tables.js'
import { find } from './find.js'
import { load, ofType } from './load-members.js'
import { related } from './read-members.js'
import { list } from './read-page.js'
import { type Held, Scale } from './scale.js'

// The store's reads, kept within a budget of bytes. Each first comes without the values that are over their share. If
// a record that is going to be sent lacks one, the read is refused, or else that record is fetched whole.

/** The records of one type that are going to be sent, and what they were read with. */
interface Part extends Pick<FindQuery, 'filter' | 'fields'> {
  readonly table: Table
  readonly records: readonly AnyRecord[]
}

export const findWithin = (session: Session, table: Table, ids: readonly Id[], query: FindQuery = {}) =>
  within(
    session,
    query.byteBudget,
    (scale) => find(session, table, ids, query, false, scale),
    (records) => [{ ...query, table, records }],
  )

export const listWithin = (session: Session, table: Table, query: ListQuery = {}) =>
  within(
    session,
    query.byteBudget,
    (scale) => list(session, table, query, scale),
    ({ records }) => [{ ...query, table, records }],
  )

export const relatedWithin = (
  session: Session,
  link: Link,
  id: Id,
  query: MemberQuery & { readonly page?: Page | undefined } = {},
) =>
  within(
    session,
    query.byteBudget,
    (scale) => related(session, link, id, query, scale?.per(link.far.length)),
    ({ records }) => partsOf(link, query, records),
  )

export const loadWithin = (session: Session, link: Link, parents: readonly AnyRecord[], query: LoadQuery = {}) =>
  within(
    session,
    query.byteBudget,
    (scale) => load(session, link, parents, query, scale?.per(link.far.length)),
    // The member at the limit only shows that there are more.
    (lists) => partsOf(link, query, [...new Set(lists.flatMap((one) => one.slice(0, (query.limit ?? Infinity) - 1)))]),
  )

const partsOf = ({ far, relationship }: Link, query: MemberQuery, records: readonly AnyRecord[]): Part[] =>
  far.flatMap((end) => {
    const own = relationship.target ? records : records.filter(({ type }) => type === end.type.name)
    if (!own.length) return []
    return { table: tableAt(end), records: own, filter: ofType(query.filters, end), fields: ofType(query.fields, end) }
  })

function within<Result>(
  session: Session,
  budget: ByteBudget | undefined,
  read: (scale?: Scale) => Promise<Result>,
  sentOf: (result: Result) => readonly Part[],
): Promise<Result> {
  if (!budget) return read()
  const scale = new Scale(budget)
  return read(scale).then(async (result) =>
    !scale.held.size || (await complete(session, scale, sentOf(result))) ? result : read(),
  )
}

/**
 * Gives records the values that were held back, or throws the budget's refusal. Gives `false` if a row has been deleted,
 * or has left the filter, since it was read.
 */
async function complete(session: Session, { budget, held }: Scale, parts: readonly Part[]): Promise<boolean> {
  let spent = 0
  const weighed = parts.map((part) => {
    const { name } = part.table.type
    const [sent, weights] = [budget.sent(name), new Map<unknown, number>()]
    const weigh = (record: AnyRecord) => {
      if (budget.has(name, record.id as Id)) return
      const bytes = sent.reduce((sum, one) => sum + leastBytesOf(record[one]), held.get(record)?.sure ?? 0)
      spent += bytes - (weights.get(record.id) ?? 0)
      weights.set(record.id, bytes)
      if (spent > budget.bytes) throw budget.refusal()
    }
    for (const record of part.records) weigh(record)
    return { ...part, weigh }
  })

  for (const { table, records, filter, fields, weigh } of weighed) {
    for (const batch of batchesOf(records, held, budget.bytes / 2)) {
      const ids = batch.map(({ id }) => id as Id)
      const found = new Map((await find(session, table, ids, { filter, fields })).map((whole) => [whole.id, whole]))
      for (const record of batch) {
        const whole = found.get(record.id)
        if (!whole) return false
        // Lists share a record, so it is filled in place.
        for (const { attribute } of table.readable) delete (record as Record<string, unknown>)[attribute.name]
        Object.assign(record, whole)
        held.delete(record)
        weigh(record)
      }
    }
  }
  return true
}

/** Splits the records that lack values, so that no statement gives more than `most` bytes that are yet to be weighed. */
function batchesOf(records: readonly AnyRecord[], held: ReadonlyMap<AnyRecord, Held>, most: number): AnyRecord[][] {
  const batches: AnyRecord[][] = []
  let room = -Infinity
  for (const record of records) {
    const size = held.get(record)?.unsure
    if (size === undefined) continue
    if (size > room) {
      batches.push([])
      room = most
    }
    batches.at(-1)?.push(record)
    room -= size
  }
  return batches
}
