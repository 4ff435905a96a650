import type { Comparison } from '../../contract/codec.js'
import type { MysqlColumn } from './catalog.js'
import { zeroOrFail } from './literals.js'
import { unitsText } from './ranges.js'

/** A date in UTC as the server prints it. Its day need not exist. */
export const NATIVE_DATE = /^\d{4}-(0\d|1[0-2])-([0-2]\d|3[01])( ([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,6})?)?$/

export const nativeAt = (time: number, microseconds = ''): string =>
  `${new Date(time).toISOString().slice(0, -1).replace('T', ' ')}${microseconds}`

/** The way between a column of dates and native texts, which must match {@link NATIVE_DATE}. */
export interface Clock {
  inUtc(sql: string): string
  /** What is sorted, if it is not the column itself. */
  readonly order?: (sql: string) => string
  /** What the column, or its `order`, can be compared with. */
  operand(native: string): string
  compare(sql: string, comparison: Comparison, native: string): string
  write(native: string): string
}

// A bare text is converted by the rules of the column, which may admit a day that a date literal does not.
const literal = (native: string) => `'${native}'`

/** A `datetime` or a `date`, which the server never converts. It is taken to be in UTC. */
export const PLAIN_CLOCK: Clock = {
  inUtc: (sql) => sql,
  operand: literal,
  compare: (sql, comparison, native) => `${sql} ${comparison} ${literal(native)}`,
  write: literal,
}

// The server turns a `timestamp` into the session's time before anything looks at it, except `unix_timestamp`.
const inUtc = (sql: string) => `date_add(timestamp'1970-01-01 00:00:00', interval unix_timestamp(${sql}) second)`

/** The microseconds since 1970. A day that does not exist counts as earlier. */
function countOf(native: string): bigint {
  const time = Date.parse(`${native.slice(0, 10)}T${native.slice(11, 19) || '00:00:00'}Z`)
  return Number.isNaN(time) ? -1n : BigInt(time) * 1000n + BigInt(native.slice(20).padEnd(6, '0'))
}

/** An instant in the session's time. The zero timestamp is read as the start of 1970. */
function local(count: bigint): string {
  if (count === 0n) return literal('0000-00-00 00:00:00')
  return `coalesce(from_unixtime(${unitsText(count, 6)}), timestamp'9999-12-31 23:59:59')`
}

/** Fails if the session's time for an instant would be stored as another, as in the hour that repeats in autumn. */
function write(native: string): string {
  const seconds = unitsText(countOf(native), 6)
  return `from_unixtime(${seconds} + ${zeroOrFail(`unix_timestamp(from_unixtime(${seconds})) = ${seconds}`)})`
}

const AT_FIXED_OFFSET: Clock = {
  inUtc,
  write,
  operand: (native) => (countOf(native) < 0n ? literal('1000-01-01 00:00:00') : local(countOf(native))),
  compare(sql, comparison, native) {
    const count = countOf(native)
    if (count < 0n) return comparison.startsWith('<') ? 'false' : `${sql} is not null`
    return `${sql} ${comparison} ${local(count)}`
  },
}

/** More than any clock is put back, in microseconds. */
const SLACK = 3n * 3600n * 1_000_000n

/** Local times are not in the order of their instants. They still let an index narrow the rows. */
const IN_CHANGING_ZONE: Clock = {
  inUtc,
  write,
  order: inUtc,
  operand: literal,
  compare(sql, comparison, native) {
    const near = countOf(native) + (comparison.startsWith('<') ? SLACK : -SLACK)
    const narrowed = near > 0n ? `${sql} ${comparison} ${local(near)} and ` : ''
    return `(${narrowed}${inUtc(sql)} ${comparison} ${literal(native)})`
  },
}

export const clockOf = ({ type, settings }: MysqlColumn): Clock =>
  type !== 'timestamp' ? PLAIN_CLOCK : settings.zone === 'changing' ? IN_CHANGING_ZONE : AT_FIXED_OFFSET
