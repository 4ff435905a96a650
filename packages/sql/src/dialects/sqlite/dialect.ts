import type { TableInfo } from '../../contract/catalog.js'
import type { Dialect } from '../../contract/dialect.js'
import { standardSql, valuesClause } from '../standard-sql.js'
import { describe, list, type SqliteTable, sameName } from './catalog.js'
import { sqliteCodec } from './codecs.js'
import { fault } from './faults.js'
import { jsonAt } from './json-value.js'
import { sum } from './sums.js'
import { survey } from './survey.js'

/** It is said only where it is needed, since it also overrides the `or replace` of the table's triggers. */
const orAbort = (table: TableInfo) => ((table as SqliteTable).resolvesConflicts ? ' or abort' : '')

export const sqlite: Dialect = {
  ...standardSql,
  name: 'sqlite',

  list,
  describe,
  survey,
  sameName,
  codec: sqliteCodec,

  placeholder: () => '?',
  parameter(value) {
    // libsql binds a number as a real, and aborts the process on a boolean.
    if (Number.isSafeInteger(value) || typeof value === 'boolean') return BigInt(value as number)
    if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? value : Number(value)
    return value instanceof Date ? value.toISOString() : (value ?? null)
  },
  // LIKE ignores case here, and limits the length of its pattern.
  matches(statement, operator, sql, text) {
    const part = statement.bind(text)
    switch (operator) {
      case 'contains':
        return `instr(${sql}, ${part}) > 0`
      case 'begins_with':
        return `instr(${sql}, ${part}) = 1`
      case 'ends_with':
        return `substr(${sql}, length(${sql}) - length(${part}) + 1) = ${part}`
      case 'ieq':
        return `lower(${sql}) = lower(${part})`
      case 'icontains':
        return `instr(lower(${sql}), lower(${part})) > 0`
    }
  },
  jsonAt,
  sum,
  // It counts characters, since the database may be in UTF-16.
  size: (sql) => `length(${sql})`,
  // A transaction holds the lock on the whole database from its start.
  locks: { keep: '', change: '', links: '' },
  insert: (table, sql, columns, rows) => `insert${orAbort(table)} into ${sql} ${valuesClause(columns, rows)}`,
  update: (table, sql) => `update${orAbort(table)} ${sql}`,
  // After an insert into a view, SQLite forgets the number that the view's trigger got.
  lastNumber: () => undefined,
  // SQLite has no hash function, so the text is long. It is still one value, and not an object for each row.
  digest: (values, rows, order) =>
    `select group_concat(one) as digest from (select ${values.map((sql) => `quote(${sql})`).join(' || ')} as one ${rows} order by ${order} limit -1)`,
  runsAsWritten: true,
  // Without a limit, SQLite 3.51 makes a join of the subquery, and counts a row once for each match towards `offset`.
  existsEnding: ' limit 1',
  // SQLite drops repeats by itself. For `distinct` it would read the table in the order of an index, which is slower.
  keySet: ({ list, rows }) => `select ${list} ${rows}`,

  embedded: true,
  // A deferred transaction fails at its first write if another process has written since it read.
  async claim(execute) {
    await execute('rollback')
    try {
      await execute('begin immediate')
    } catch (error) {
      // The transaction is about to be rolled back, and that must not fail in its turn.
      await execute('begin')
      throw error
    }
  },

  fault,
}
