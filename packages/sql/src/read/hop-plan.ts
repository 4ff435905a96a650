import type { Filter } from 'jsonapi-kit'
import { isIndexed, isUnique } from '../contract/catalog.js'
import { columnsAt, type End, type Link, namesOf, type Table, type Tables } from '../mapping/tables.js'
import type { Rows } from './joins.js'

/** Whether a filter reads nothing but ids, so that a foreign key can answer it. */
export function readsOnlyIds(filter: Filter | undefined): boolean {
  if (!filter) return true
  if ('filters' in filter) return filter.filters.every(readsOnlyIds)
  return filter.op === 'not' ? readsOnlyIds(filter.filter) : 'field' in filter && filter.field === 'id'
}

/** The columns of a table to which a filter allows one value, or a short list. */
function pinnedBy(tables: Tables, table: Table, filter: Filter | undefined): string[] {
  if (filter?.op === 'and') return filter.filters.flatMap((one) => pinnedBy(tables, table, one))
  if (filter?.op === 'eq' || (filter?.op === 'in' && filter.values.length <= 10)) {
    const column = table.columns.get(filter.field)
    return namesOf(filter.field === 'id' ? table.key : column ? [column] : [])
  }
  if (filter?.op !== 'has') return []
  const { holder, far } = tables.link(table, filter.relationship)
  const end = far.find(({ type }) => type.name === filter.type)
  return holder === 'parent' && end && pinsRecord(tables, end, filter.filter) ? namesOf(columnsAt(end)) : []
}

const pinsRecord = (tables: Tables, { table }: End, filter: Filter | undefined): boolean =>
  !!table && isUnique(table.home.info, pinnedBy(tables, table, filter))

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
  if (!parents.shared || !filter) return false
  // A look for one member, such as the caller among those of an organization, reads one row however often it is made.
  const pinned =
    link.holder === 'join'
      ? pinsRecord(tables, end, filter)
        ? namesOf(columnsAt(end))
        : []
      : pinnedBy(tables, end.table as Table, filter)
  return !isUnique(info, [...near, ...pinned])
}
