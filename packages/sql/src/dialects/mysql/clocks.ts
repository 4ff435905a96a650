import type { Comparison } from '../../contract/codec.js'
import type { MysqlColumn } from './catalog.js'
import { asChar, zeroOrFail } from './literals.js'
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
  /** What that is compared with instead, for a date that some modes do not take as one. */
  comparedAt(sql: string, native: string): string | undefined
  compare(sql: string, comparison: Comparison, native: string): string
  write(native: string): string
}

const literal = (native: string) => `'${native}'`

function exists(native: string): boolean {
  const day = native.slice(0, 10)
  const time = Date.parse(day)
  return !Number.isNaN(time) && nativeAt(time).startsWith(day)
}

const asPrinted = (sql: string, native: string) => (exists(native) ? undefined : asChar(sql))

/** A `datetime` or a `date`, which the server never converts. It is taken to be in UTC. */
export const PLAIN_CLOCK: Clock = {
  inUtc: (sql) => sql,
  operand: literal,
  comparedAt: asPrinted,
  compare: (sql, comparison, native) => `${asPrinted(sql, native) ?? sql} ${comparison} ${literal(native)}`,
  write: literal,
}

// The server turns a `timestamp` into the session's time before anything looks at it, except `unix_timestamp`.
const inUtc = (sql: string) => `date_add(timestamp'1970-01-01 00:00:00', interval unix_timestamp(${sql}) second)`

/** The microseconds since 1970. A day that does not exist counts as earlier. */
function countOf(native: string): bigint {
  const time = Date.parse(`${native.slice(0, 10)}T${native.slice(11, 19) || '00:00:00'}Z`)
  return Number.isNaN(time) ? -1n : BigInt(time) * 1000n + BigInt(native.slice(20).padEnd(6, '0'))
}

/** An instant after the start of 1970, in the session's time. */
const local = (count: bigint) => `coalesce(from_unixtime(${unitsText(count, 6)}), timestamp'9999-12-31 23:59:59')`

/** Fails if the session's time for an instant would be stored as another, as in the hour that repeats in autumn. */
function write(native: string): string {
  const seconds = unitsText(countOf(native), 6)
  return `from_unixtime(${seconds} + ${zeroOrFail(`unix_timestamp(from_unixtime(${seconds})) = ${seconds}`)})`
}

const AT_FIXED_OFFSET: Clock = {
  inUtc,
  write,
  operand: (native) => (countOf(native) > 0n ? local(countOf(native)) : literal(native)),
  // The zero timestamp is read as the start of 1970.
  comparedAt: (sql, native) => (countOf(native) > 0n ? undefined : inUtc(sql)),
  compare(sql, comparison, native) {
    return `${this.comparedAt(sql, native) ?? sql} ${comparison} ${this.operand(native)}`
  },
}

/** More than any clock is put back, in microseconds. */
const SLACK = 3n * 3600n * 1_000_000n

/** Local times are not in the order of their instants. They still let an index narrow the rows. */
const IN_CHANGING_ZONE: Clock = {
  inUtc,
  write,
  order: inUtc,
  comparedAt: () => undefined,
  operand: literal,
  compare(sql, comparison, native) {
    const near = countOf(native) + (comparison.startsWith('<') ? SLACK : -SLACK)
    const narrowed = near > 0n ? `${sql} ${comparison} ${local(near)} and ` : ''
    return `(${narrowed}${inUtc(sql)} ${comparison} ${literal(native)})`
  },
}

export const clockOf = ({ type, settings }: MysqlColumn): Clock =>
  type !== 'timestamp' ? PLAIN_CLOCK : settings.zone === 'changing' ? IN_CHANGING_ZONE : AT_FIXED_OFFSET
