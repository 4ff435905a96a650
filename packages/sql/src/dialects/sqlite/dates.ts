import type { Value } from 'jsonapi-kit'
import { parseDate } from 'jsonapi-kit/internal'
import type { Codec, Use } from '../../contract/codec.js'
import { amongByRange, DAY, dayOf, epochCodec, nearbyDay, readDateText, writeDateText } from '../dates.js'
import { unusable } from '../refusals.js'
import type { SqliteColumn } from './catalog.js'
import { numberCodec } from './numbers.js'
import { bindStored, nativeOf, type Stored, storedCodec, storedOf } from './stored-codec.js'

/** How a number stands for a date: the milliseconds in one unit, and the number of 1970. */
interface Scale {
  readonly unit: number
  readonly origin: number
}

const SECONDS: Scale = { unit: 1000, origin: 0 }
const MILLISECONDS: Scale = { unit: 1, origin: 0 }
const JULIAN_DAYS: Scale = { unit: DAY, origin: 2_440_587.5 }

/** The scale of a column's numbers. Those of recent centuries cannot be mistaken for each other. */
function scaleOf({ survey, default: given = '' }: SqliteColumn): Scale | undefined {
  const { least, most } = survey ?? {}
  const size = Math.max(Math.abs(least ?? 0), Math.abs(most ?? 0))
  if (size >= 1e11) return size >= 3e14 ? { unit: 0.001, origin: 0 } : MILLISECONDS
  if (size) return Number(least) > 1.7e6 && Number(most) < 5.4e6 ? JULIAN_DAYS : SECONDS
  if (!/unixepoch|%s|julianday/i.test(given)) return undefined
  return /1000|86400000/.test(given)
    ? MILLISECONDS
    : /julianday/i.test(given) && !/86400/.test(given)
      ? JULIAN_DAYS
      : SECONDS
}

/** A text that is spelt as the column's dates are: one of its rows, or what its default would write. */
function exampleOf({ survey, default: given = '' }: SqliteColumn): string | undefined {
  if (survey?.text && parseDate(survey.text.replace(/ (?=[+-])/, ''))) return survey.text
  const pattern = /'(%[YF][^']*)'/.exec(given)?.[1]
  const parts: Record<string, string> = { Y: '2024', f: '00.000', F: '2024-01-01', T: '00:00:00' }
  if (pattern) return pattern.replace(/%(.)/g, (_, letter: string) => parts[letter] ?? '01')
  if (/current_timestamp|datetime\s*\(/i.test(given)) return '2024-01-01 00:00:00'
  return /current_date|\bdate\s*\(/i.test(given) ? '2024-01-01' : undefined
}

/** Writes dates as the example is spelt, in UTC, with more digits only where a date needs them. */
function spellingOf(example: string): { write(date: Date): string; keepsOrder: boolean } {
  const [, separator, fraction = '', offset = ''] = /^.{10}(?:(.)[\d:]+(?:\.(\d+))?(.*))?$/.exec(example) ?? []
  const zone = offset.replace(/[+-][\d:]+/, (given) => `+${given.slice(1).replace(/\d/g, '0')}`)
  return {
    write(date) {
      if (!separator && +date % DAY === 0) return dayOf(date)
      const iso = date.toISOString()
      const digits = iso
        .slice(20, 23)
        .replace(fraction.length < 3 ? /^000$/ : /^$/, '')
        .padEnd(fraction.length, '0')
      return `${iso.slice(0, 10)}${separator ?? ' '}${iso.slice(11, 19)}${digits && `.${digits}`}${zone}`
    },
    // A `Z` sorts after the point of a fraction, and another offset is not what is written.
    keepsOrder: zone === offset && (fraction.length >= 3 || !/^z/i.test(zone)) && example.length !== 16,
  }
}

/** The microseconds since 1970 of a date in any spelling. SQLite's own functions would round the fraction. */
function instantOf(sql: string, { unit, origin }: Scale): string {
  const hasFraction = `substr(${sql}, 20, 1) = '.'`
  const whole = `upper(iif(${hasFraction}, substr(${sql}, 1, 19) || ltrim(substr(${sql}, 21), '0123456789'), ${sql}))`
  // SQLite reads an offset only as +05:30, and other programs write +05 and +0530.
  const seconds = `coalesce(unixepoch(${whole}), unixepoch(${whole} || ':00'), unixepoch(substr(${whole}, 1, length(${whole}) - 2) || ':' || substr(${sql}, -2)))`
  const fraction = `iif(${hasFraction}, cast(round(cast(substr(${sql}, 20, 7) as real) * 1000000) as integer), 0)`
  const counted = `cast(round((${sql} - ${origin}) * ${unit}) as integer) * 1000`
  return `case when typeof(${sql}) in ('integer', 'real') then ${counted} when ${sql} like '____-__-__%' then ${seconds} * 1000000 + ${fraction} end`
}

/** Whether JavaScript reads a text as a date, and SQLite does not. */
const isForeign = (text: string | null | undefined) =>
  !!text && !/^([+-]\d\d)?\d{4}-\d\d-\d\d/.test(text) && !Number.isNaN(Number(readDateText(text)))

const shapeOf = (text: unknown) => `${text}`.replace(/\d/g, '0')

export function dateCodec({ dateFormat, dateSample, format }: Use, column: SqliteColumn): Codec {
  if (dateFormat === 'seconds' || dateFormat === 'milliseconds')
    return epochCodec(dateFormat === 'seconds' ? 1000 : 1, numberCodec(column))
  const { survey } = column
  const numbers = survey ? survey.integers + survey.reals : 0
  const found = dateSample === undefined ? scaleOf(column) : MILLISECONDS
  const scale = found ?? SECONDS
  const prefersNumbers = dateSample === undefined ? numbers >= (survey?.texts ?? 0) : typeof dateSample === 'number'
  const asNumbers = !!found && prefersNumbers && column.affinity !== 'text'

  const sample = typeof dateSample === 'string' ? dateSample : exampleOf(column)
  const example = dateFormat ? undefined : (sample ?? (format === 'day' ? '2024-01-01' : undefined))
  const spelling = example
    ? spellingOf(example)
    : { write: (date: Date) => writeDateText(date, dateFormat), keepsOrder: true }
  const write = (value: Value): Stored =>
    asNumbers ? Number(value) / scale.unit + scale.origin : spelling.write(value as Date)

  const instant = (sql: string) => instantOf(sql, scale)
  const uniform = asNumbers
    ? !survey?.texts
    : !numbers &&
      spelling.keepsOrder &&
      !!(survey?.oneShape || survey?.spaced) &&
      (!survey?.texts || shapeOf(example) === shapeOf(survey.text))
  // Where no index could give the order, sorting by instants costs little and is right whatever is written later.
  const sortsAsStored = !!dateFormat || (!!survey?.complete && uniform)

  const compare: Codec['compare'] = (statement, sql, comparison, value) => {
    const before = comparison.startsWith('<')
    const time = Number(value) + (comparison === '<=' || comparison === '>' ? 1 : 0)
    const exact = `${instant(sql)} ${before ? '<' : '>='} ${statement.bind(BigInt(time) * 1000n)}`
    // These wider ranges on the bare column are for its index. Numbers sort before all texts.
    const day = nearbyDay(time, comparison)
    if (!day) return exact
    const count = bindStored(statement, (time + (before ? DAY : -DAY)) / scale.unit + scale.origin)
    const asText = before ? `${sql} >= '' and ${sql} < ${statement.bind(day)}` : `${sql} >= ${statement.bind(day)}`
    const asCount = before ? `${sql} < ${count}` : `${sql} >= ${count} and ${sql} < ''`
    if (column.affinity === 'text' || (sortsAsStored && !asNumbers))
      return `(${before ? `${sql} < ${statement.bind(day)}` : asText} and ${exact})`
    return `(${sortsAsStored ? (before ? asCount : `${sql} >= ${count}`) : `(${asText} or ${asCount})`} and ${exact})`
  }

  const from = (stored: Stored) =>
    typeof stored === 'string'
      ? readDateText(stored.replace(/(?<=:\d\d(\.\d+)?) (?=[+-])/, ''))
      : new Date(Math.round((Number(stored) - scale.origin) * scale.unit))
  return storedCodec({
    ...(column.affinity === 'text' && { select: (sql: string) => sql }),
    from,
    spellings: (value) => [write(value)],
    among: amongByRange(compare),
    compare,
    order: sortsAsStored ? undefined : instant,
    place(raw) {
      const native = nativeOf(raw)
      const stored = storedOf(native)
      const date = typeof stored === 'string' && !asNumbers && parseDate(stored)
      return { native, value: date && !unusable(date) ? (stored as string) : undefined }
    },
    // The text of a cursor is the row's own, unless the cursor was made from a record.
    atValue: (statement, value, text) =>
      bindStored(
        statement,
        asNumbers || (sortsAsStored && text === (value as Date).toISOString()) ? write(value) : text,
      ),
    warning: isForeign(survey?.text)
      ? 'holds dates that are not ISO 8601. They are served, but filters and sorts take them for null.'
      : survey?.complete && !sortsAsStored
        ? 'holds dates in spellings that do not sort as they stand, so its index cannot serve a sort.'
        : undefined,
  })
}
