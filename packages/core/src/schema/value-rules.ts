import type { Format, Kind } from './attribute.js'
import { readDecimal } from './decimals.js'
import type { Value } from './definition.js'
import { base64Of, dayOf, decimalOf, isBase64, parseBase64, parseDay, parseDecimal } from './formats.js'
import type { Attribute } from './model.js'
import { EQUALITY_OPERATORS, ORDERED_OPERATORS, TEXT_OPERATORS } from './operator-names.js'
import { parseBigint, parseDate, parseNumber } from './values.js'

/** How one kind of value, or one format of text, is read and written. How it compares is in `comparing.ts`. */
export interface ValueRules {
  /** What a value must be, for a message. */
  readonly wanted: string
  /** The same for a document, if more must be said there. */
  readonly wantedJson?: string
  /** The built-in filter operators that apply. */
  readonly operators: readonly string[]
  /** Reads a value of a filter. Equal values of a format come out as the same text. */
  parse(text: string): Value | undefined
  /** Reads a key of a cursor, where that admits more than a filter does. */
  parseKey?(text: string): Value | undefined
  /** `null` is one of its values, so in a filter that word does not mean an empty field. */
  readonly spellsNull?: boolean
  /** Whether a write may give this text of a format. */
  accepts?(text: string): boolean
  /** Turns JSON into the application's value, or into `undefined`. By default JSON is that value. */
  fromJson?(json: unknown): unknown
  /** Turns what a record holds into what is sent, where drivers give other forms than the schema's. */
  toJson?(value: unknown): unknown
}

const ALL_OPERATORS = [...ORDERED_OPERATORS, ...TEXT_OPERATORS]
const same = (text: string) => text

export const isDay = (text: string) => parseDay(text) === text

const KINDS: Record<Kind, ValueRules> = {
  text: { wanted: 'text', operators: ALL_OPERATORS, parse: same, spellsNull: true },
  number: {
    wanted: 'a number that JSON can hold exactly, such as 5 or -1.5',
    operators: ORDERED_OPERATORS,
    parse: (text) => parseNumber(text.trim()),
    parseKey: (text) =>
      /^-?(\d{1,400}(\.\d{1,400})?([eE][+-]?\d{1,3})?|Infinity)$/.test(text) ? Number(text) : undefined,
  },
  boolean: {
    wanted: 'true or false',
    operators: EQUALITY_OPERATORS,
    parse: (text) => (text.trim() === 'true' ? true : text.trim() === 'false' ? false : undefined),
  },
  date: {
    wanted: 'a date in ISO 8601, such as 2024-01-31 or 2024-01-31T12:00:00Z',
    operators: ORDERED_OPERATORS,
    parse: (text) => parseDate(text.trim()),
    fromJson: (json) => (typeof json === 'string' ? parseDate(json) : undefined),
  },
  bigint: {
    wanted: 'an integer',
    wantedJson: 'an integer in a string, such as "123"',
    operators: ORDERED_OPERATORS,
    parse: (text) => parseBigint(text.trim()),
    fromJson: (json) => (typeof json === 'string' || Number.isSafeInteger(json) ? parseBigint(`${json}`) : undefined),
    toJson: (value) => (typeof value === 'number' ? `${value}` : value),
  },
  enum: { wanted: 'text', operators: EQUALITY_OPERATORS, parse: same },
  json: { wanted: 'JSON', operators: [], parse: same },
}

const FORMATS: Record<Format, ValueRules> = {
  decimal: {
    wanted: 'a decimal number, such as 12.50',
    wantedJson: 'a decimal number in a string, such as "12.50"',
    operators: ORDERED_OPERATORS,
    parse: parseDecimal,
    accepts: (text) => !!readDecimal(text),
    fromJson: decimalOf,
    toJson: decimalOf,
  },
  day: {
    wanted: 'a day with no time, such as 2024-05-06',
    operators: ALL_OPERATORS,
    parse: parseDay,
    accepts: isDay,
    toJson: dayOf,
  },
  bytes: {
    wanted: 'bytes in standard base64 with padding, such as AQI=',
    operators: ORDERED_OPERATORS,
    parse: parseBase64,
    spellsNull: true,
    accepts: isBase64,
    toJson: base64Of,
  },
}

export const KIND_NAMES = /* @__PURE__ */ Object.keys(KINDS)
export const FORMAT_NAMES = /* @__PURE__ */ Object.keys(FORMATS)

/** The rules of an attribute's values. */
export const rulesOf = ({ kind, format }: Pick<Attribute, 'kind' | 'format'>): ValueRules =>
  format ? FORMATS[format] : KINDS[kind]

/** Writes a value for a filter or a cursor. */
export const valueText = (value: Value): string => (value instanceof Date ? value.toISOString() : `${value}`)
