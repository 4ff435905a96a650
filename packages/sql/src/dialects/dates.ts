import type { Value } from 'jsonapi-kit'
import { parseDate } from 'jsonapi-kit/internal'
import type { Codec, Comparison } from '../contract/codec.js'
import type { DateFormat } from '../contract/mapping.js'
import { joined } from '../contract/statement.js'
import { only, unusable } from './refusals.js'

export const DAY = 86_400_000

/** The last millisecond that a `Date` holds. It stands for `infinity`, and its negative for `-infinity`. */
export const END_OF_TIME = 8.64e15

export const isEndOfTime = (value: unknown): boolean => value instanceof Date && Math.abs(+value) === END_OF_TIME

/** The digits of a date's text that come after its milliseconds, up to microseconds. */
export const microsecondsIn = (text: string): string => /[.,]\d{3}(\d{1,3})/.exec(text)?.[1] ?? ''

/** Reads a date in a text. One with no offset is in UTC, where JavaScript would take it as local. */
export const readDateText = (text: string): Date =>
  parseDate(text) ?? new Date(/[T ][\d:.]+$/.test(text) ? `${text.replace(' ', 'T')}Z` : text)

export function writeDateText(date: Date, format: DateFormat | undefined): string {
  const iso = date.toISOString()
  return format === 'datetime' ? iso.replace('T', ' ').replace(/(\.000)?Z/, '') : iso
}

/** A date in a column of numbers, of which `numbers` is the codec. `unit` is in milliseconds. */
export function epochCodec(unit: number, numbers: Codec): Codec {
  const count = (value: Value, offset = 0) => (Number(value) + offset) / unit
  // A count may have a fraction, so each date stands for the half millisecond on either side of it.
  const compare: Codec['compare'] = (statement, sql, comparison, value) => {
    if (unusable(value)) return undefined
    const offset = comparison === '<' || comparison === '>=' ? -0.5 : 0.5
    const before = comparison.startsWith('<')
    // Whole bounds let an index on integers serve the comparison.
    const bound = numbers.refusal(0.5) ? Math.ceil(count(value, offset)) : count(value, offset)
    return numbers.compare(statement, sql, before ? '<' : '>=', bound)
  }
  const read = (raw: unknown) => new Date(Math.round((numbers.read(raw) as number) * unit))
  return {
    ...numbers,
    read,
    refusal: (value) =>
      unusable(value) ?? (numbers.refusal(count(value)) && 'The database cannot hold this date to the millisecond.'),
    write: (statement, value) => numbers.write(statement, count(value)),
    among: amongByRange(compare),
    compare,
    place(raw) {
      const { native, value } = numbers.place(raw)
      const date = new Date(Math.round(Number(value) * unit))
      return { native, value: !unusable(date) && `${count(date)}` === `${value}` ? date : undefined }
    },
    atValue: (statement, value) => numbers.atValue(statement, count(value), `${count(value)}`),
  }
}

/** Tests for equality as "at least and at most". */
export const amongByRange =
  (compare: Codec['compare']): Codec['among'] =>
  (statement, sql, values) =>
    joined(
      values.flatMap((value) => {
        const [from, to] = [compare(statement, sql, '>=', value), compare(statement, sql, '<=', value)]
        return from && to ? `(${from} and ${to})` : []
      }),
      'or',
    )

export const dayOf = (date: Date): string => date.toISOString().replace(/T.*/, '')

/**
 * A day that every text of a date on the wanted side of `time` is also on that side of, whatever its offset. Comparing a
 * column with it first lets an index narrow the rows whose instants have to be worked out.
 */
export function nearbyDay(time: number, comparison: Comparison): string | undefined {
  const date = new Date(time + (comparison.startsWith('<') ? 2 * DAY : -DAY))
  return unusable(date) ? undefined : dayOf(date)
}

/** A day in a column of dates, of which `dates` is the codec. It stands for every time of that day, in UTC. */
export function dayCodec(dates: Codec): Codec {
  const midnight = (value: Value) => parseDate(`${value}`) ?? new Date(Number.NaN)
  const compare: Codec['compare'] = (statement, sql, comparison, value) => {
    const first = +midnight(value)
    const last = Math.abs(first) === END_OF_TIME ? first : first + DAY - 1
    const date = new Date(comparison === '<' || comparison === '>=' ? first : last)
    return Number.isNaN(+date) ? undefined : dates.compare(statement, sql, comparison, date)
  }
  return {
    ...dates,
    read(raw) {
      const date = dates.read(raw) as Date
      return Number.isNaN(+date) ? `${raw}` : dayOf(date)
    },
    refusal: (value) => only(+midnight(value) % DAY === 0, 'days such as 2024-05-06') ?? dates.refusal(midnight(value)),
    write: (statement, value) => dates.write(statement, midnight(value)),
    among: amongByRange(compare),
    compare,
    text: (sql) => `substr(${dates.text(sql)}, 1, 10)`,
    place: (raw) => ({ native: dates.place(raw).native, value: undefined }),
    atValue(statement, value) {
      const date = midnight(value)
      return unusable(date) ? undefined : dates.write(statement, date)
    },
  }
}
