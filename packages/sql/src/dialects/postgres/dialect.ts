import { type Dialect, distinctKeys } from '../../contract/dialect.js'
import { asText, standardSql, valuesClause } from '../standard-sql.js'
import { describe, list, type PostgresColumn } from './catalog.js'
import { postgresCodec } from './codecs.js'
import { directWrites } from './direct-writes.js'
import { fault } from './faults.js'
import { jsonAt } from './json-value.js'
import { lookUp, sum } from './sums.js'
import { bindAs } from './typed-codec.js'

const SHORT_TYPES = /^(uuid|bool|int[248]|float[48]|numeric|money|date|time(stamp)?(tz)?|interval|inet|cidr)$/

export const postgres: Dialect = {
  ...standardSql,
  name: 'postgres',

  list,
  describe,
  sameName: (first, second) => first === second,
  codec: postgresCodec,

  placeholder: (position) => `$${position}`,
  // The driver would write a date in local time.
  parameter: (value) => (value instanceof Date ? value.toISOString() : value),
  matches(statement, operator, sql, text) {
    if (operator === 'ieq') return `lower(${sql}) = lower(${bindAs(statement, text, 'text')})`
    const literal = text.replace(/[\\%_]/g, '\\$&')
    const pattern = `${operator === 'begins_with' ? '' : '%'}${literal}${operator === 'ends_with' ? '' : '%'}`
    return `${sql} ${operator === 'icontains' ? 'ilike' : 'like'} ${bindAs(statement, pattern, 'text')}`
  },
  jsonAt,
  sum,
  lookUp,
  // The server knows the bytes of a text or a `bytea` without reading it. The sum of several may not fit an integer.
  size(sql, { format }, info) {
    if (info && (info.labels || SHORT_TYPES.test(info.type))) return undefined
    const isBinary = info ? info.type === 'bytea' : format === 'bytes'
    return `octet_length(${isBinary ? sql : asText(sql)})::int8`
  },
  // A change leaves the key alone, so it need not hold up those who only link to the row.
  locks: { keep: ' for key share', change: ' for no key update', links: ' for update' },
  insert: (_, sql, columns, rows) => `insert into ${sql} ${valuesClause(columns, rows)}`,
  update: (_, sql) => `update ${sql}`,
  directWrites,
  lastNumber(statement, column) {
    const { sequence } = column as PostgresColumn
    return sequence && `currval(${bindAs(statement, sequence, 'regclass')})`
  },
  digest: (values, rows, order) =>
    `select encode(sha256(convert_to(string_agg(row(${values})::text, ',' order by ${order}), 'UTF8')), 'hex') as digest ${rows}`,
  keySet(set) {
    const { list, rows, codecs, asJoin, unbounded } = set
    // `offset 0` keeps the subquery whole as `distinct` does, which would spill to disk where the set is large.
    if (asJoin) return `select ${list} ${rows} offset 0`
    // The server hashes only what it expects to fit in `work_mem`, and it expects ten rows of an unnested array.
    const unnested = unbounded && codecs.length === 1 && !codecs[0]?.type.endsWith('[]')
    return unnested ? `select unnest(array(${distinctKeys(set)}))` : distinctKeys(set)
  },
  hiddenCount: (count) => `(select ${count})`,

  embedded: false,
  // Compiling a large filter to machine code takes far longer than running it, and ignores `statement_timeout`.
  // Parallel workers would each work out its sets anew.
  beforeHeavyRead: "select set_config('jit', 'off', true), set_config('max_parallel_workers_per_gather', '0', true)",

  fault,
}
