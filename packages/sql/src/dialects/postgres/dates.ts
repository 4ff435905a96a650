import type { Value } from 'jsonapi-kit'
import { parseDate } from 'jsonapi-kit/internal'
import type { Codec, Use } from '../../contract/codec.js'
import type { Statement } from '../../contract/statement.js'
import {
  amongByRange,
  DAY,
  END_OF_TIME,
  isEndOfTime,
  microsecondsIn,
  nearbyDay,
  readDateText,
  writeDateText,
} from '../dates.js'
import { only, unusable } from '../refusals.js'
import { withSpans } from '../spans.js'
import { bindAs, typedCodec } from './typed-codec.js'

export type DateType = 'date' | 'timestamp' | 'timestamptz'

export const isDateType = (type: string): type is DateType => /^(date|timestamp|timestamptz)$/.test(type)

/** The server's first instant, in 4714 BC. */
const START = Date.UTC(-4713, 10, 24)

/** JSON has dates in ISO 8601 whatever `DateStyle` is. The text is in UTC, and has no offset. */
const selectAs = (type: DateType) => (sql: string) =>
  `(to_json(${type === 'timestamptz' ? `${sql} at time zone 'UTC'` : sql}) #>> '{}')`

const isOrdinary = (text: string) => text[4] === '-' && !text.endsWith('BC')

function readStored(text: string): Date {
  if (isOrdinary(text)) return new Date(text.length > 10 ? `${text}Z` : text)
  if (text.endsWith('infinity')) return new Date(text.startsWith('-') ? -END_OF_TIME : END_OF_TIME)
  const [, digits, rest, era] = /^(\d+)(\S+)( BC)?$/.exec(text) ?? []
  const year = era ? 1 - Number(digits) : Number(digits)
  return parseDate(`${year < 0 ? '-' : '+'}${`${Math.abs(year)}`.padStart(6, '0')}${rest}`) ?? new Date(END_OF_TIME)
}

/** The server's text for an instant. A type with no zone ignores the `Z`. */
function spellInstant(time: number, microseconds = ''): string {
  if (time < START) return '-infinity'
  const date = new Date(time)
  const year = date.getUTCFullYear()
  const rest = date.toISOString().slice(-20, -1)
  return `${`${year < 1 ? 1 - year : year}`.padStart(4, '0')}${rest}${microseconds}Z${year < 1 ? ' BC' : ''}`
}

const spellDate = (value: Value) => (Number(value) === END_OF_TIME ? 'infinity' : spellInstant(Number(value)))

/** The server's text for what `selectAs` gave, whatever its time zone is. */
const withZone = (text: string) => text.replace(/(T[\d:.]+)/, '$1Z')

/** A `Date` in a column of dates. It stands for every microsecond of its millisecond. */
export function dateCodec(type: DateType): Codec {
  // A day can be compared with a time, and its index still serves.
  const compared = type === 'date' ? 'timestamp' : type
  const bind = (statement: Statement, text: string) => bindAs(statement, text, compared)
  const codec = typedCodec({
    sql: type,
    select: selectAs(type),
    read: (raw) => readStored(raw as string),
    spell: spellDate,
    refusal: (value) =>
      isEndOfTime(value)
        ? undefined
        : (unusable(value) ??
          only(type !== 'date' || Number(value) % DAY === 0, 'days, with midnight UTC as their time,')),
    place(raw) {
      const text = raw as string
      return { native: withZone(text), value: isOrdinary(text) ? withZone(text) : undefined }
    },
    atValue: (statement, value, text) =>
      bind(statement, isEndOfTime(value) ? spellDate(value) : spellInstant(Number(value), microsecondsIn(text))),
  })
  return withSpans(codec, (statement, value) => {
    const time = Number(value)
    const high = time === END_OF_TIME ? 'infinity' : spellInstant(time, '999')
    // Before the server's first instant there is only `-infinity`, which is read as the first `Date`.
    const lowOpen = time < START && time > -END_OF_TIME
    return { low: bind(statement, spellInstant(time)), high: bind(statement, high), lowOpen }
  })
}

const ODD_DATE = /^(-?infinity|\d{4,7}-\d\d-\d\d([T ][\d:.]{8,15}Z?)?( BC)?)$/

/** A text in a column of dates. It has every microsecond, and a time with no offset is in UTC. */
export function dateAsText({ accepts }: Use, type: DateType): Codec {
  const spaced = type === 'timestamp' && (accepts?.('2024-01-31 12:00:00') ?? false)
  const spell = (value: Value) => {
    const text = `${value}`
    const date = parseDate(text)
    if (date && !unusable(date)) return spellInstant(+date, microsecondsIn(text))
    if (!ODD_DATE.test(text) || isOrdinary(text)) return undefined
    return withZone(text.replace(/(\d) (\d)/, '$1T$2').replace('Z', ''))
  }
  const holds = (value: Value) =>
    spell(value) !== undefined &&
    !/[.,]\d{6}0*[1-9]/.test(`${value}`) &&
    (type !== 'date' || !(Number(parseDate(`${value}`) ?? 0) % DAY || Number(microsecondsIn(`${value}`))))
  const wanted = type === 'date' ? 'days such as 2024-05-06' : 'dates in ISO 8601, to the microsecond,'
  const read = (raw: unknown) => (spaced ? `${raw}`.replace('T', ' ') : withZone(`${raw}`))
  const select = selectAs(type)
  return typedCodec({
    sql: type === 'date' ? 'timestamp' : type,
    type,
    adopt: (sql) => `${sql}::text::${type}`,
    select,
    read,
    spell,
    refusal: (value) => only(holds(value), wanted),
    text: (sql) =>
      spaced ? `replace(${select(sql)}, 'T', ' ')` : type === 'date' ? select(sql) : `(${select(sql)} || 'Z')`,
    place: (raw) => ({ native: withZone(`${raw}`), value: read(raw) }),
  })
}

const ISO_TEXT = '^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])([T ][0-9:.]{5,18})?'

/** A date in a column of text. It sorts as text, which is right as long as all the rows have one format. */
export function dateInText({ dateFormat }: Use): Codec {
  const codec = typedCodec({
    sql: 'text',
    read: (raw) => readDateText(raw as string),
    spell: (value) => writeDateText(value as Date, dateFormat),
    place(raw) {
      const native = raw as string
      const date = parseDate(native)
      return { native, value: date && !unusable(date) ? native : undefined }
    },
    atValue: (statement, _, text) => bindAs(statement, text, 'text'),
  })
  const instants = dateCodec('timestamptz')
  const compare: Codec['compare'] = (statement, sql, comparison, value) => {
    const text = `${sql}::text collate "C"`
    const instant = `case when ${text} ~ '${ISO_TEXT}$' then (${sql} || ' UTC')::timestamptz when ${text} ~ '${ISO_TEXT}(Z|[+-][0-9:]{2,5})$' then ${sql}::timestamptz end`
    const day = nearbyDay(Number(value), comparison)
    const near = day ? `${sql} ${comparison} ${bindAs(statement, day, 'text')} and ` : ''
    return `(${near}${instants.compare(statement, `(${instant})`, comparison, value)})`
  }
  return { ...codec, compare, among: amongByRange(compare) }
}
