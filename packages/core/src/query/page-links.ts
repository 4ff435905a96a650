import type { AnyRecord } from '../schema/definition.js'
import type { PageOf } from './apply-query.js'
import { encodeCursor, type Ordering, type RowPosition } from './cursor.js'
import type { Page, Position } from './query.js'
import { soleType } from './scope.js'

/** The pages that the four paging links lead to. `null` is a link that is not available. */
export type Neighbours = { readonly [Name in 'first' | 'prev' | 'next' | 'last']: Page | null }

/**
 * The position right after a row, so that the page before it ends with that row. Only a plain integer id has a known
 * successor; any other position stays as it is.
 */
function justPast(ordering: Ordering, position: Position): Position {
  const codec = soleType(ordering.types)?.id
  const id = position.values.at(-1)
  const integer = typeof id === 'number' || typeof id === 'bigint'
  if (!integer || position.index !== undefined || codec?.encode(id) !== `${id}`) return position
  const next = codec.decode(`${BigInt(id) + (ordering.sort.at(-1)?.direction === 'desc' ? -1n : 1n)}`)
  if (next === undefined) return position
  // The text of a date or a number may be more precise than its value.
  const keys = ordering.sort
    .slice(0, -1)
    .map(({ field }, i) => (field === 'id' ? position.values : position.text)[i] ?? null)
  return { values: [], text: [], cursor: encodeCursor(ordering, { values: [...keys, next], native: position.native }) }
}

/** Works out the pages around the one that was served. */
export function neighbours(
  ordering: Ordering,
  page: Page,
  { records, total, more }: PageOf<AnyRecord>,
  positionOf: (record: AnyRecord) => RowPosition,
): Neighbours {
  const { size } = page
  if (page.style === 'cursor') {
    const first: Page = { style: 'cursor', size, offset: 0, total: page.total }
    const at = (record: AnyRecord | undefined): Position | undefined =>
      record && { values: [], text: [], cursor: encodeCursor(ordering, positionOf(record)) }
    // A handler that gives only a total cannot say what follows a cursor, so a full page may have a next one.
    const further = more ?? (records.length === size && total !== size)
    const before = (page.before ? further : page.after)
      ? (at(records[0]) ?? (page.after && justPast(ordering, page.after)))
      : undefined
    const after = page.before || further ? at(records.at(-1)) : undefined
    const next = after ? { ...first, after } : page.before ? first : null
    return { first, prev: before ? { ...first, before } : null, next, last: null }
  }
  const from = (offset: number): Page =>
    page.style === 'number' ? { ...page, offset, number: offset / size + 1 } : { ...page, offset }
  const end = page.total && total !== undefined ? Math.max(0, Math.ceil(total / size) - 1) * size : undefined
  // With neither `more` nor a total, only a page that is not full is known to be the last.
  const further = more ?? (total === undefined ? records.length >= size : page.offset + size < total)
  return {
    first: from(0),
    prev: page.offset > 0 ? from(Math.max(0, Math.min(page.offset - size, end ?? Infinity))) : null,
    next: further ? from(page.offset + size) : null,
    last: end === undefined ? null : from(end),
  }
}
