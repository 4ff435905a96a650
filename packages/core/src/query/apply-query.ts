import type { AnyRecord, Value } from '../schema/definition.js'
import type { TypeName } from '../schema/infer.js'
import type { ResourceType, Schema } from '../schema/model.js'
import { idOf, typeAmong } from '../schema/records.js'
import type { RowPosition } from './cursor.js'
import { comparerOf, compileFilter, hopper, type Source, valueReader } from './evaluate.js'
import { BY_ID, type Page, type Position, type Query, type SortKey } from './query.js'
import { soleType, typeOfKey } from './scope.js'

/** One page of a collection: what a store's `list` gives, and what `paged` takes. */
export interface PageOf<Row> {
  /** At most `page.size` records, in the order of the sort, also before a cursor. */
  readonly records: readonly Row[]
  /** The number of records that meet the filter. Needed only if `page.total` is set. */
  readonly total?: number | undefined
  /** Whether more records follow, or come earlier if the page is before a cursor. */
  readonly more?: boolean | undefined
  /** Where a record of this page stands, for its cursor. By default the kit reads the sort keys from the record. */
  positionOf?(record: Row): RowPosition
}

type Values = readonly (Value | null)[]

/** Makes the function that reads a record's value for each key of a sort. */
export function sortValues(
  source: Source,
  types: readonly ResourceType[],
  sort: readonly SortKey[],
): (record: AnyRecord) => Values {
  const root = soleType(types)
  if (!root) {
    return (record) => {
      const type = typeAmong(types, record)
      return [`${type.wireName}/${type.id.encode(idOf(type, record))}`]
    }
  }
  const readers = (sort.length ? sort : [BY_ID]).map(({ through, field, counted }) => {
    let type = root
    const hops = through.map((hop) => {
      const follow = hopper(source, type, hop)
      type = source.schema.type(hop.type)
      return follow
    })
    const read = valueReader(source, type, field, counted)
    return (record: AnyRecord) => {
      let current: AnyRecord | undefined = record
      for (const follow of hops) [current] = current ? follow(current) : []
      return current ? (read(current) as Value | null) : null
    }
  })
  return (record) => readers.map((read) => read(record))
}

type Compare = (a: Values, b: Values) => number

function comparer({ schema }: Source, types: readonly ResourceType[], sort: readonly SortKey[]): Compare {
  const keys = (sort.length ? sort : [BY_ID]).map((key) => ({
    sign: key.direction === 'desc' ? -1 : 1,
    compare: comparerOf(typeOfKey(schema, types, key), key.field),
  }))
  return (a, b) => {
    for (let i = 0; i < keys.length; i++) {
      const { sign, compare } = keys[i] as (typeof keys)[number]
      const left = a[i] ?? null
      const right = b[i] ?? null
      const order = left === null ? (right === null ? 0 : 1) : right === null ? -1 : compare(left, right)
      if (order) return order * sign
    }
    return 0
  }
}

/** Filters and sorts records. With no sort they keep their order. */
export function arrange<Row extends AnyRecord>(
  source: Source,
  types: readonly ResourceType[],
  records: readonly Row[],
  { filter, sort }: Pick<Query, 'filter' | 'sort'>,
): readonly Row[] {
  const kept = filter ? records.filter(compileFilter(source, types[0] as ResourceType, filter)) : records
  if (!sort.length) return kept
  const [valuesOf, compare] = [sortValues(source, types, sort), comparer(source, types, sort)]
  return kept
    .map((record) => ({ record, values: valuesOf(record) }))
    .sort((a, b) => compare(a.values, b.values))
    .map(({ record }) => record)
}

/** The number of rows before a position, and the number up to and including it. */
function locate(
  rows: readonly Values[],
  compare: Compare,
  sorted: boolean,
  { values, index }: Position,
): [number, number] {
  if (!sorted) {
    // The collection keeps its own order, so the row itself is the only sure landmark.
    const found = rows.findIndex((row) => compare(row, values) === 0)
    if (found >= 0) return [found, found + 1]
    if (index !== undefined) return [Math.min(index, rows.length), Math.min(index, rows.length)]
  }
  const count = (test: (order: number) => boolean) => rows.filter((row) => test(compare(row, values))).length
  return [count((order) => order < 0), count((order) => order <= 0)]
}

/** Cuts one page from records that are already filtered and sorted. */
export function paginate<Row extends AnyRecord>(
  source: Source,
  types: readonly ResourceType[],
  rows: readonly Row[],
  sort: readonly SortKey[],
  page: Page,
): PageOf<Row> {
  const total = rows.length
  if (page.style !== 'cursor') {
    const end = page.offset + page.size
    return {
      records: page.offset === 0 && end >= total ? rows : rows.slice(page.offset, end),
      total,
      more: end < total,
    }
  }
  const values = rows.map(sortValues(source, types, sort))
  const compare = comparer(source, types, sort)
  const around = (position: Position) => locate(values, compare, sort.length > 0, position)
  const end = page.before && around(page.before)[0]
  const start = end !== undefined ? Math.max(0, end - page.size) : page.after ? around(page.after)[1] : 0
  const records = rows.slice(start, end ?? start + page.size)
  // Rows in the order of their ids need no index: an id still divides them when its row has gone.
  const ownOrder =
    !sort.length && (types.length > 1 || values.some((row, i) => i > 0 && compare(values[i - 1] as Values, row) > 0))
  return {
    records,
    total,
    more: page.before ? start > 0 : start + page.size < total,
    positionOf(record) {
      const index = start + records.indexOf(record)
      return { values: values[index] as Values, index: ownOrder ? index : undefined }
    },
  }
}

/**
 * Filters, sorts and pages records in memory, as the kit does with `ok(records)`. A filter or a sort through a
 * relationship needs nested records.
 *
 * @example
 * ```ts
 * const query = parseQuery(schema, 'articles', 'sort=-views')
 * const { records, total } = applyQuery(schema, 'articles', articles, query)
 * ```
 */
export function applyQuery<S extends Schema, Row extends object>(
  schema: S,
  type: TypeName<S> | readonly TypeName<S>[],
  records: readonly Row[],
  { filter, sort = [], page }: Partial<Pick<Query, 'filter' | 'sort' | 'page'>>,
): PageOf<Row> {
  const types = ([type].flat() as string[]).map((name) => schema.type(name))
  const rows = arrange({ schema }, types, records as readonly (Row & AnyRecord)[], { filter, sort })
  return page ? paginate({ schema }, types, rows, sort, page) : { records: rows, total: rows.length, more: false }
}
