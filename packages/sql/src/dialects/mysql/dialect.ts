import type { Dialect } from '../../contract/dialect.js'
import { valuesClause } from '../standard-sql.js'
import { describe, list } from './catalog.js'
import { mysqlCodec } from './codecs.js'
import { fault, verify } from './faults.js'
import { jsonAt } from './json-value.js'
import { asChar, bindValue, byCodePoint, quote, textLiteral } from './literals.js'
import { withMembers } from './members.js'
import { sum } from './sums.js'

/** MySQL 8 and MariaDB. */
export const mysql: Dialect = {
  name: 'mysql',

  list,
  describe,
  sameName: (first, second) => first.toLowerCase() === second.toLowerCase(),
  codec: mysqlCodec,

  quote,
  placeholder: () => '?',
  parameter: (value) => value,
  bind: bindValue,
  matches(_, operator, sql, text) {
    const before = operator === 'begins_with' || operator === 'ieq' ? '' : '%'
    const after = operator === 'ends_with' || operator === 'ieq' ? '' : '%'
    const pattern = textLiteral(`${before}${text.replace(/[!%_]/g, '!$&')}${after}`)
    if (operator === 'ieq' || operator === 'icontains')
      return `lower(${byCodePoint(sql)}) like lower(${pattern} collate utf8mb4_bin) escape '!'`
    const exact = `${byCodePoint(sql)} like ${pattern} escape '!'`
    // The column's own collation finds more, but through its index. Every character set has ASCII.
    return operator === 'begins_with' && /^[ -~]+$/.test(text)
      ? `(${sql} like ${pattern} escape '!' and ${exact})`
      : exact
  },
  jsonAt,
  sum,
  orderBy(sql, descending, nullable) {
    const direction = descending ? ' desc' : ''
    return `${nullable ? `isnull(${sql})${direction}, ` : ''}${sql}${direction}`
  },
  size: (sql, _, info) =>
    !info || /(char|text|json|blob|binary)$/.test(info.type) ? `char_length(${sql})` : undefined,
  locks: { keep: ' lock in share mode', change: ' for update', links: ' for update' },
  insert: (_, sql, columns, rows) =>
    `insert into ${sql} ${columns.length ? valuesClause(columns, rows) : '() values ()'}`,
  update: (_, sql) => `update ${sql}`,
  lastNumber: (_, { counter }) => counter && 'last_insert_id()',
  // `distinct` keeps the optimizer from merging the two.
  apart: (columns, rows) => `select * from (select distinct ${columns} ${rows}) as apart`,
  withMembers,
  // `group_concat` would cut its text at a limit. A sum has none, and each row's hash includes its place.
  digest(values, rows, order) {
    const hash = `sha2(concat_ws(',', row_number() over (order by ${order}), ${values.map((sql) => `hex(${sql})`)}), 256)`
    const sums = [1, 17].map((start) => `sum(cast(conv(substr(one, ${start}, 16), 16, 10) as unsigned))`)
    return `select ${asChar(`concat_ws(',', ${sums})`)} as digest from (select ${hash} as one ${rows}) as hashed`
  },
  countsOnlyChanged: true,
  verify,

  embedded: false,
  // At repeatable read, what a write checks after it has waited for a lock would come from an older snapshot.
  isolation: 'read committed',

  fault,
}
