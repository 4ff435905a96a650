import type { AnyRecord, Counted, Id } from 'jsonapi-kit'
import type { Session } from '../connection/session.js'
import type { Table } from '../mapping/tables.js'
import { selectAggregates } from '../read/aggregates.js'
import { narrowed } from '../read/filter.js'
import { readByIds } from '../read/find.js'
import { selectKey } from '../read/keys.js'

/** Reads the counts and sums of some rows, all in one statement. */
export const aggregates = (
  session: Session,
  table: Table,
  ids: readonly Id[],
  wanted: ReadonlyMap<string, Counted | undefined>,
): Promise<AnyRecord[]> =>
  readByIds(session, table, ids, (statement, rows, add) => {
    const readId = selectKey(statement, rows.alias, rows.key, add)
    const read = selectAggregates(statement, rows, add, wanted, narrowed)
    return (row) => ({ id: readId(row), ...read(row) })
  })
