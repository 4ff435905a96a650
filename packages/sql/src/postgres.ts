import type { Dialect, Fault } from './dialect.js'
import { postgresCodec } from './postgres-codecs.js'

// Every result is text, whatever parsers the application has given its driver. A domain counts as its base type.
const DESCRIBE = `
  select json_build_object(
    'table', t.position - 1, 'name', a.attname, 'type', b.typname,
    'nullable', not (a.attnotnull or d.typnotnull), 'hasDefault', a.atthasdef or a.attidentity <> '',
    'modifier', greatest(a.atttypmod, d.typtypmod),
    'labels', (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = b.oid)
  )::text as info
  from unnest($1::text[]) with ordinality t (name, position)
  join pg_attribute a on a.attrelid = to_regclass(t.name) and a.attnum > 0 and not a.attisdropped
  join pg_type d on d.oid = a.atttypid
  join pg_type b on b.oid = coalesce(nullif(d.typbasetype, 0), d.oid)
  order by a.attnum`

/** By SQLSTATE. The first that fits counts. */
const STATES: readonly (readonly [RegExp, Fault['kind']])[] = [
  [/^23505/, 'unique'],
  [/^23(503|001)/, 'foreignKey'],
  [/^23502/, 'notNull'],
  [/^23514/, 'check'],
  [/^23/, 'conflict'],
  // Too long, out of range, malformed, or too large for an index.
  [/^(22(00[1378]|021|P0[25])|54000)/, 'value'],
  [/^54001/, 'complex'],
  // A serialization failure, a deadlock, or a timeout.
  [/^(40001|40P01|55P03|57014)/, 'busy'],
  // The connection failed (but for a violation of the protocol), resources ran out, or the server is stopping or starting.
  [/^(080|53|57P|25P0[34])/, 'down'],
]

const SOCKET_CODE = /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|ETIMEDOUT|E(HOST|NET)(UNREACH|DOWN)|ENOTFOUND|EAI_AGAIN)$/
/** The errors that `pg` makes itself have no code. */
const DRIVER_MESSAGE =
  /^(Connection terminated|Client (has encountered a connection error|was closed)|timeout (exceeded when|expired)|Query read timeout)/

const NAME = /"((?:[^"]|"")+)"|[\p{L}\w]+/gu

interface DriverError extends Error {
  readonly code?: unknown
  readonly severity?: string
  readonly syscall?: string
  readonly detail?: string
  readonly table?: string
  readonly column?: string
}

function fault({ code, severity, syscall, message, detail, table, column }: DriverError): Fault | undefined {
  if (severity === undefined) {
    // A Unix socket's file goes away with its server.
    if (SOCKET_CODE.test(`${code}`) || syscall === 'connect') return { kind: 'down', network: true }
    return DRIVER_MESSAGE.test(message) ? { kind: 'down' } : undefined
  }
  const kind = STATES.find(([pattern]) => pattern.test(`${code}`))?.[1]
  // The sentence is translated, but the `(a, b)=(…)` in it is not. An index may have expressions: `(lower(a))=`.
  const key = /\((.*?)\)=\(/.exec(detail ?? '')?.[1] ?? ''
  const columns = column
    ? [column]
    : [...key.matchAll(NAME)].map(([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare)
  return kind && { kind, table, columns, outrun: code === '40001' || code === '40P01' }
}

export const postgres: Dialect = {
  embedded: false,
  // A change leaves the key alone, so it need not hold up those who only link to the row.
  locks: { keep: ' for key share', change: ' for no key update', links: ' for update' },
  placeholder: (position) => `$${position}`,
  // The driver would write a date in local time.
  parameter: (value) => (value instanceof Date ? value.toISOString() : value),
  oneOf: (statement, sql, values) => `${sql} = any(${statement.bind(values)})`,

  matches(statement, operator, sql, text) {
    if (operator === 'ieq') return `lower(${sql}::text) = lower(${statement.bind(text)})`
    const literal = text.replace(/[\\%_]/g, '\\$&')
    const pattern = `${operator === 'begins_with' ? '' : '%'}${literal}${operator === 'ends_with' ? '' : '%'}`
    return `${sql}::text ${operator === 'icontains' ? 'ilike' : 'like'} ${statement.bind(pattern)}`
  },

  async describe(run, tables) {
    return (await run(DESCRIBE, [tables.map(({ sql }) => sql)])).map(({ info }) => JSON.parse(info as string))
  },

  sameName: (first, second) => first === second,
  codec: postgresCodec,
  fault,
}
