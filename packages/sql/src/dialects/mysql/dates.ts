import type { Value } from 'jsonapi-kit'
import { parseDate } from 'jsonapi-kit/internal'
import type { Codec, Comparison, Use } from '../../contract/codec.js'
import { amongByRange, DAY, microsecondsIn, nearbyDay, readDateText, writeDateText } from '../dates.js'
import { only, unusable } from '../refusals.js'
import type { MysqlColumn } from './catalog.js'
import { type Clock, clockOf, NATIVE_DATE, nativeAt, PLAIN_CLOCK } from './clocks.js'
import { literalCodec, oneOf } from './literal-codec.js'
import { asChar, byCodePoint, textFrom, textLiteral } from './literals.js'

export const isDateType = (type: string): boolean => /^(date|datetime|timestamp)$/.test(type)

const [FIRST, LAST] = [Date.parse('0000-01-01T00:00:00Z'), Date.parse('9999-12-31T23:59:59.999Z')]

/** A lax server holds days that do not exist, such as `0000-00-00`. Each is read as the first instant that follows it. */
function readStored(native: string): Date {
  const date = new Date(`${native.replace(' ', 'T')}${native.length > 10 ? 'Z' : ''}`)
  if (date.getUTCDate() === Number(native.slice(8, 10))) return date
  const [year = 0, month = 0, day = 0] = native.slice(0, 10).split('-').map(Number)
  const next = new Date(0)
  next.setUTCFullYear(year, month && (day ? month : month - 1), 1)
  return next
}

/** Compares with a millisecond, which stands for all that is stored after the one before it, up to its own end. */
const comparing =
  (clock: Clock): Codec['compare'] =>
  (_, sql, comparison, value) => {
    const last = Number(value) - (comparison === '<' || comparison === '>=' ? 1 : 0)
    const before = comparison.startsWith('<')
    if (last < FIRST || last > LAST) return before === last > LAST ? `${sql} is not null` : 'false'
    return clock.compare(sql, before ? '<=' : '>', nativeAt(last, '999'))
  }

function clockWarning({ type, clocked, settings: { zone } }: MysqlColumn): string | undefined {
  const remedy = "Run `set time_zone = '+00:00'` on each connection."
  if (type === 'timestamp' && zone === 'changing')
    return `is a timestamp, in a session whose clocks may change. The hour that repeats in autumn cannot always be written, and a sort uses no index. ${remedy}`
  if (type === 'datetime' && clocked && zone !== 'utc')
    return `is read as UTC, but the server fills it with the session's local time. ${remedy}`
  return undefined
}

const rulesOf = (column: MysqlColumn, clock: Clock) => ({
  type: column.type,
  select: (sql: string) => asChar(clock.inUtc(sql)),
  order: clock.order,
  comparedAt: clock.comparedAt,
  // A copy of a day that does not exist may become the zero date.
  carried: column.type === 'timestamp' ? undefined : asChar,
  literal: (native: string) => (NATIVE_DATE.test(native) ? clock.operand(native) : undefined),
  warning: clockWarning(column),
})

/** Whether a cursor can hold a date as a plain value. */
const isOrdinary = (clock: Clock, native: string) => !native.startsWith('0000') && !clock.comparedAt('', native)

function beyondRange({ type, settings }: MysqlColumn, time: number): string | undefined {
  const limit = settings.timestampLimit * 1000
  const inRange = type !== 'timestamp' || (time >= 1000 && time < limit)
  return unusable(new Date(time)) ?? only(inRange, `dates from 1970 to ${new Date(limit).getUTCFullYear()}`)
}

/** A `Date` in a column of dates. */
export function dateCodec(column: MysqlColumn): Codec {
  const clock = clockOf(column)
  const compare = comparing(clock)
  // Left to the server, MariaDB would cut off the digits that the column lacks, and MySQL would round them.
  const step = 10 ** Math.max(0, 3 - (column.digits ?? 0))
  const rounded = (value: Value) => Math.round(Number(value) / step) * step
  return literalCodec({
    ...rulesOf(column, clock),
    from: readStored,
    spell: (value) => nativeAt(Number(value)),
    refusal: (value) =>
      beyondRange(column, rounded(value)) ??
      only(column.type !== 'date' || Number(value) % DAY === 0, 'days, with midnight UTC as their time,'),
    write: (_, value) => clock.write(nativeAt(rounded(value))),
    among: amongByRange(compare),
    compare,
    place(raw) {
      const native = textFrom(raw)
      return { native, value: isOrdinary(clock, native) ? isoText(native) : undefined }
    },
    atValue: (_, value, text) =>
      unusable(value) ? undefined : clock.operand(nativeAt(Number(value), microsecondsIn(text))),
  })
}

const trimmed = (native: string) => (native.includes('.') ? native.replace(/\.?0*$/, '') : native)

const isoText = (native: string) => (native.length > 10 ? `${trimmed(native).replace(' ', 'T')}Z` : native)

/** A text in a column of dates. It has every microsecond, and a time with no offset is in UTC. */
export function dateAsText({ accepts }: Use, column: MysqlColumn): Codec {
  const { type, digits = 0 } = column
  const clock = clockOf(column)
  const spaced = type === 'datetime' && (accepts?.('2024-01-31 12:00:00') ?? false)
  const from = spaced ? trimmed : isoText
  function spell(value: Value): string | undefined {
    const date = parseDate(`${value}`)
    if (date && !unusable(date)) return nativeAt(+date, microsecondsIn(`${value}`))
    // A day that does not exist may have been served. It is compared as the text that the server prints.
    const odd = `${value}`.replace('T', ' ').replace(/Z$/, '')
    const padding = type === 'date' ? '' : '0000-00-00 00:00:00.000000'.slice(odd.length, digits ? 20 + digits : 19)
    return NATIVE_DATE.test(odd) ? odd + padding : undefined
  }
  function refusal(value: Value): string | undefined {
    const date = parseDate(`${value}`)
    const exact = type === 'date' ? Number(date) % DAY === 0 : true
    const fits = !!date && exact && !new RegExp(`[.,]\\d{${digits}}0*[1-9]`).test(`${value}`)
    const wanted =
      type === 'date' ? 'days such as 2024-05-06' : `dates in ISO 8601, with ${digits} digits after the second,`
    return only(fits, wanted) ?? beyondRange(column, Number(date))
  }
  const compare: Codec['compare'] = (_, sql, comparison, value) => {
    const native = spell(value)
    return native && clock.compare(sql, comparison, native)
  }
  const rules = rulesOf(column, clock)
  function text(sql: string): string {
    const printed = rules.select(sql)
    const short = digits ? `trim(trailing '.' from trim(trailing '0' from ${printed}))` : printed
    return spaced || type === 'date' ? short : `concat(replace(${short}, ' ', 'T'), 'Z')`
  }
  return literalCodec({
    ...rules,
    from,
    spell,
    refusal,
    text,
    compare,
    write: (_, value) => clock.write(spell(value) as string),
    among(_, sql, values) {
      const natives = values.flatMap((value) => spell(value) ?? [])
      if (!clock.order && natives.every((native) => isOrdinary(clock, native)))
        return oneOf(sql, natives.map(clock.operand))
      return amongByRange(compare)(_, sql, values)
    },
    place(raw) {
      const native = textFrom(raw)
      return { native, value: isOrdinary(clock, native) ? from(native) : undefined }
    },
  })
}

const LOCAL_PART = '^[0-9]{4}-[0-9]{2}-[0-9]{2}([T ][0-9:.]{5,15}){0,1}'

/** The instant in a text in ISO 8601. */
function instantIn(sql: string): string {
  const text = byCodePoint(sql)
  const local = `cast(replace(regexp_substr(${text}, '${LOCAL_PART}'), 'T', ' ') as datetime(6))`
  const offset = `if(${text} regexp '[T ].*[+-][0-9]{2}:[0-9]{2}$', time_to_sec(replace(right(${text}, 6), '+', '0')), 0)`
  return `(case when ${text} regexp '${LOCAL_PART}' then date_sub(${local}, interval ${offset} second) end)`
}

/** A date in a column of text, of which `texts` is the codec. It sorts as text, which is right for rows of one format. */
export function dateInText({ dateFormat }: Use, texts: Codec): Codec {
  const spell = (value: Value) => writeDateText(value as Date, dateFormat)
  const compare: Codec['compare'] = (statement, sql, comparison: Comparison, value) => {
    const day = nearbyDay(Number(value), comparison)
    const near = day ? `${sql} ${comparison} ${textLiteral(day)} and ` : ''
    return `(${near}${comparing(PLAIN_CLOCK)(statement, instantIn(sql), comparison, value)})`
  }
  return {
    ...texts,
    read: (raw) => readDateText(texts.read(raw) as string),
    refusal: (value) => unusable(value) ?? texts.refusal(spell(value)),
    write: (statement, value) => texts.write(statement, spell(value)),
    among: amongByRange(compare),
    compare,
    place: (raw) => ({ ...texts.place(raw), value: undefined }),
    atValue: (statement, _, text) => texts.atValue(statement, text, text),
  }
}

/** A `time`, which is a duration of up to 838 hours either way. */
export function timeCodec({ digits = 0 }: MysqlColumn): Codec {
  const isTime = (text: string) =>
    /^-?\d{2,3}:[0-5]\d(:[0-5]\d(\.\d{1,6})?)?$/.test(text) && Math.abs(Number.parseInt(text, 10)) < 839
  const tooPrecise = new RegExp(`\\.\\d{${digits}}0*[1-9]`)
  return literalCodec({
    type: 'time',
    from: String,
    spell: String,
    literal: (text) => (isTime(text) ? `cast('${text}' as time(6))` : undefined),
    refusal: (value) =>
      only(
        isTime(`${value}`) && !tooPrecise.test(`${value}`),
        `times such as 13:45:00, with ${digits} digits after the second,`,
      ),
  })
}
