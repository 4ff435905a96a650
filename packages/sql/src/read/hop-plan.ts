import type { Filter, Hop, SortKey } from 'jsonapi-kit'
import { groupBy, leavesOf } from 'jsonapi-kit/internal'
import { isIndexed, isUnique } from '../contract/catalog.js'
import {
  type Column,
  columnsAt,
  type End,
  farEnd,
  type Home,
  type Link,
  namesOf,
  type Table,
  type Tables,
} from '../mapping/tables.js'
import type { Rows } from './joins.js'

// Chooses the form of a filter through relationships, so that it costs the sum of the tables that it passes and not
// their product, and a selective one still uses its indexes.

type Has = Filter & { op: 'has' }

/** So many rows, or values in a list, count as few. */
export const FEW = 10

/** A plan that is kept reckons with a short list, and may search it anew for each row. */
const MOST_LOOKED_UP = 500

/** Whether an index is the way to the rows that have these ids in some columns, whichever ids they are. */
export const isLookup = ({ info }: Home, columns: readonly Column[], ids: readonly unknown[]): boolean =>
  ids.length <= (columns.length > 1 ? FEW : MOST_LOOKED_UP) && isIndexed(info, namesOf(columns))

/** Whether a filter reads nothing but ids, so that a foreign key can answer it. */
export function readsOnlyIds(filter: Filter | undefined): boolean {
  if (!filter) return true
  if ('filters' in filter) return filter.filters.every(readsOnlyIds)
  return filter.op === 'not' ? readsOnlyIds(filter.filter) : 'field' in filter && filter.field === 'id'
}

function namesOfField(table: Table, field: string): string[] {
  const column = table.columns.get(field)
  return namesOf(field === 'id' ? table.key : column ? [column] : [])
}

/** Whether an index gives a table's rows in the order of a sort's first key. */
export const followsAnIndex = (table: Table, [first]: readonly SortKey[]): boolean =>
  !first || (!first.through.length && isIndexed(table.home.info, namesOfField(table, first.field)))

/** The columns of a table to which a filter allows one value, or a short list. */
function pinnedBy(tables: Tables, table: Table, filter: Filter | undefined): string[] {
  if (filter?.op === 'and') return filter.filters.flatMap((one) => pinnedBy(tables, table, one))
  if (filter?.op === 'eq' || (filter?.op === 'in' && filter.values.length <= FEW))
    return namesOfField(table, filter.field)
  if (filter?.op !== 'has') return []
  const { holder, far } = tables.link(table, filter.relationship)
  const end = far.find(({ type }) => type.name === filter.type)
  return holder === 'parent' && end && pinsRecord(tables, end.table, filter.filter) ? namesOf(columnsAt(end)) : []
}

const pinsRecord = (tables: Tables, table: Table | undefined, filter: Filter | undefined): boolean =>
  !!table && isUnique(table.home.info, pinnedBy(tables, table, filter))

/** Whether an index finds the rows that meet a filter, in this table or in one that the filter passes. */
export function isSelective(tables: Tables, table: Table | undefined, filter: Filter | undefined): boolean {
  if (!table || !filter) return false
  if (filter.op === 'and') return filter.filters.some((one) => isSelective(tables, table, one))
  if (filter.op === 'or') return filter.filters.every((one) => one.op !== 'has' && isSelective(tables, table, one))
  if (filter.op === 'eq' || filter.op === 'in') return isIndexed(table.home.info, namesOfField(table, filter.field))
  if (filter.op !== 'has') return false
  return isSelective(tables, farEnd(tables.link(table, filter.relationship), filter.type).table, filter.filter)
}

/**
 * Whether the parents that have a matching member are worked out once, as a set, and not by a look at each parent's members.
 * A look stops early and uses indexes, so it is the better form, unless it would read the same members again and again: where
 * a parent is reached many times, or where no index leads to its members.
 */
export function isWorkedOutOnce(
  tables: Tables,
  parents: Rows,
  link: Link,
  end: End,
  filter: Filter | undefined,
): boolean {
  if (link.holder === 'parent') return false
  const { info } = link.home
  const near = namesOf(columnsAt(link.near))
  if (!info.view && !isIndexed(info, near)) return true
  if (parents.few || !parents.shared || !filter) return false
  // A look for one member, such as the caller among those of an organization, reads one row however often it is made.
  const pinned =
    link.holder === 'join'
      ? pinsRecord(tables, end.table, filter)
        ? namesOf(columnsAt(end))
        : []
      : pinnedBy(tables, end.table as Table, filter)
  return !isUnique(info, [...near, ...pinned])
}

/** The members that a look at a parent reaches. */
export const reachOf = (parents: Pick<Rows, 'shared' | 'few'>, { holder }: Link) => ({
  shared: !!parents.shared || holder !== 'member',
  few: !!parents.few && holder === 'parent',
})

/** Whether some hop of a filter is worked out once. */
function needsSet(tables: Tables, rows: Rows, filter: Filter | undefined): boolean {
  if (!filter) return false
  if ('filters' in filter) return filter.filters.some((one) => needsSet(tables, rows, one))
  if (filter.op !== 'has') return filter.op === 'not' && needsSet(tables, rows, filter.filter)
  const link = tables.link(rows.table, filter.relationship)
  const end = farEnd(link, filter.type)
  if (isWorkedOutOnce(tables, rows, link, end, filter.filter)) return true
  return !!end.table && needsSet(tables, { ...rows, table: end.table, ...reachOf(rows, link) }, filter.filter)
}

/**
 * Whether a hop that leads on to a set is better made a set too, since a look would mislead a server's planner. Under `or`
 * or `not` it adds the price of the set to that of each row, and beside such a sum any join seems free. Elsewhere it
 * guesses that half of a to-one's targets match, and under a `limit` bets on that with a nested loop.
 */
export function wrapsASet(tables: Tables, parents: Rows, hop: Hop): boolean {
  const has: Has = { ...hop, op: 'has' }
  if (parents.few || !needsSet(tables, parents, has)) return false
  if (parents.tested) return true
  return tables.link(parents.table, hop.relationship).holder === 'parent' && !isSelective(tables, parents.table, has)
}

/** Whether a filter reads a table besides its own. */
function readsFurther(tables: Tables, table: Table, filter: Filter | undefined): boolean {
  return leavesOf(filter).some(
    (leaf) =>
      leaf.op === 'has' && (tables.link(table, leaf.relationship).holder !== 'parent' || !readsOnlyIds(leaf.filter)),
  )
}

/**
 * Whether a look at a to-many would be a join of its own, for each of many parents. A server's planner bets that such a look
 * stops early, and if it does not, may read a whole table for each parent.
 */
export function holdsAJoin(tables: Tables, parents: Rows, { relationship, type, filter }: Hop): boolean {
  const link = tables.link(parents.table, relationship)
  const members = farEnd(link, type).table
  if (parents.few || link.holder === 'parent' || !members) return false
  return readsFurther(tables, members, filter) || (!!parents.tested && link.holder === 'join' && !readsOnlyIds(filter))
}

/** The operands of an `or`, in which those that take the same hop have become one, so that it is taken once. */
export function withHopsMerged(tables: Tables, table: Table, operands: readonly Filter[]): Filter[] {
  const groups = groupBy(operands, (one) =>
    one.op === 'has' && mayMerge(tables, table, one) ? `${one.relationship} ${one.type}` : Symbol(),
  )
  return [...groups.values()].map((group) =>
    group.length > 1 ? { ...(group[0] as Has), filter: anyOf((group as Has[]).map(({ filter }) => filter)) } : group[0],
  ) as Filter[]
}

/** Under an `or`, a look among many members would lose the index that it has. */
function mayMerge(tables: Tables, table: Table, { relationship, type, filter }: Has): boolean {
  const link = tables.link(table, relationship)
  const members = farEnd(link, type).table
  if (link.holder === 'parent') return !readsOnlyIds(filter)
  return !!members && !isSelective(tables, members, filter) && !pinnedBy(tables, members, filter).length
}

/** What all the filters require, such as a policy's rule, stands once. */
function anyOf(filters: readonly (Filter | undefined)[]): Filter {
  const partsOf = (one: Filter | undefined): Filter[] =>
    one?.op === 'and' ? one.filters.flatMap(partsOf) : one ? [one] : []
  const allOf = (parts: Filter[]): Filter => (parts.length === 1 ? (parts[0] as Filter) : { op: 'and', filters: parts })
  const each = filters.map(partsOf)
  const common = (each[0] ?? []).filter((part) => each.every((parts) => parts.includes(part)))
  const rest = each.map((parts) => allOf(parts.filter((part) => !common.includes(part))))
  return allOf([...common, { op: 'or', filters: rest.flatMap((one) => (one.op === 'or' ? one.filters : one)) }])
}
