import type { Kind, Value } from 'jsonapi-kit'
import type { DateFormat } from './mapping.js'
import type { Statement } from './statement.js'

/** Converts between the values of one field and those of its column. None of its functions gets `null`. */
export interface Codec {
  /** The SQL type that a key of another type is cast to, to be compared with this column. */
  readonly type: string
  /** Wraps a column whose own type cannot be compared with a text. */
  readonly view?: ((sql: string) => string) | undefined
  /** Wraps the column in a select list, so that the result does not depend on the driver's settings. */
  select(sql: string): string
  read(raw: unknown): unknown
  /** Says why the column cannot hold a value exactly, if it cannot. */
  refusal(value: Value): string | undefined
  /** The parameter for a value that the column can hold. */
  write(value: Value): unknown
  /** Binds a value for `<` or `>`, which the column need not be able to hold. `text` is a cursor's exact value. */
  operand(statement: Statement, value: Value, text?: string): string | undefined
  /** Selects the value as text for a cursor, where `read` would lose precision. */
  readonly exact?: ((sql: string) => string) | undefined
}

export const asText = (sql: string): string => `cast(${sql} as text)`

export const plainCodec: Codec = {
  type: 'text',
  select: (sql) => sql,
  read: (raw) => raw,
  refusal: unusable,
  write: (value) => value,
  operand(statement, value) {
    return statement.bind(this.write(value))
  },
}

/** Says why no column on either database can hold a value, or be compared with it. */
export function unusable(value: unknown): string | undefined {
  if (typeof value === 'string')
    return /[\0\p{Cs}]/u.test(value) ? 'The database cannot hold U+0000 or a lone surrogate.' : undefined
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : 'The database holds only finite numbers.'
  if (!(value instanceof Date)) return undefined
  // Outside these years, ISO 8601 has a sign, which neither sorts as text nor is read by PostgreSQL.
  const year = value.getUTCFullYear()
  return year >= 1 && year <= 9999 ? undefined : 'The database holds only dates in the years 1 to 9999.'
}

/** Turns what a driver gives for a text or a number into a value of a kind. */
export const readerOf = (kind: Kind): Codec['read'] =>
  kind === 'number' ? Number : kind === 'bigint' ? (raw) => BigInt(raw as string) : String

/** Refuses all but the integers of a width. Text must be the one spelling of its number, as an id has. */
export function integers(bits: number): Codec['refusal'] {
  const limit = 2n ** BigInt(bits - 1)
  const safe = Math.min(Number(limit), Number.MAX_SAFE_INTEGER)
  const reason = `The database holds only integers from ${-limit} to ${limit - 1n} here.`
  return (value) => {
    if (Number.isInteger(value) && Math.abs(value as number) < safe) return undefined
    if (!/^(?:0|-?[1-9]\d{0,18})$/.test(`${value}`)) return reason
    const integer = BigInt(`${value}`)
    return integer >= -limit && integer < limit ? undefined : reason
  }
}

export const beyondInt64 = integers(64)

export const jsonText = (value: unknown): string =>
  JSON.stringify(value, (_, one: unknown) => (typeof one === 'bigint' ? `${one}` : one))

/** JSON in a column of text. A column that prefers numbers turns the text of one into the number. */
export const jsonCodec: Codec = {
  ...plainCodec,
  read: (raw) => (typeof raw === 'string' ? JSON.parse(raw) : Number(raw)),
  refusal: () => undefined,
  write: jsonText,
}

/** A boolean in a column of integers. */
export const bitCodec: Codec = { ...plainCodec, read: (raw) => Number(raw) !== 0, write: Number }

/** A date in a column of text, whose order is that of the dates as long as all are in one format. */
export function textDateCodec(format: DateFormat | undefined): Codec {
  const write = (value: Value) => {
    const iso = (value as Date).toISOString()
    return format === 'datetime' ? iso.replace('T', ' ').replace(/(\.000)?Z/, '') : iso
  }
  return {
    ...plainCodec,
    read(raw) {
      if (typeof raw !== 'string') throw new TypeError('A column holds a date as a number. Give its `format`.')
      // JavaScript would read a time that has no offset as local.
      return new Date(raw.endsWith('Z') || !/[T ][\d:.]+$/.test(raw) ? raw : `${raw.replace(' ', 'T')}Z`)
    },
    write,
    operand: (statement, value, text) => statement.bind(text ?? write(value)),
    exact: asText,
  }
}

/** A date in a column of numbers, which `numbers` is the codec of. */
export function epochCodec(format: 'seconds' | 'milliseconds', numbers: Codec): Codec {
  const unit = format === 'seconds' ? 1000 : 1
  const count = (value: Value) => Number(value) / unit
  return {
    ...plainCodec,
    read: (raw) => new Date(Math.round(Number(raw) * unit)),
    refusal: (value) =>
      unusable(value) ?? (numbers.refusal(count(value)) && `The database cannot hold this date in ${format}.`),
    write: (value) => numbers.write(count(value)),
    operand: (statement, value) => numbers.operand(statement, count(value)),
  }
}
