import type { Format, Kind } from './attribute.js'
import { readDecimal } from './decimals.js'
import type { Value } from './definition.js'
import { base64Of, compareDecimalTexts, dayNumber, dayOf, decimalOf, isBase64, parseDecimal } from './formats.js'
import type { Attribute } from './model.js'
import { isDay } from './value-rules.js'
import { parseDate } from './values.js'

// These rules stand apart from the others so that a browser's bundle, which compares no records, is free of them.

/** How filters and sorts see the values of one kind, or of one format of text. */
interface Comparing {
  /** Turns what a record holds into the value that filters and sorts see. `undefined` counts as `null`. */
  held?(value: unknown): unknown
  /** Orders two values. The default is {@link compareNatively}. */
  compare?(a: Value, b: Value): number
}

/** Dates order as instants, and text by UTF-16 code unit. */
export const compareNatively = (a: Value, b: Value): number => (a < b ? -1 : a > b ? 1 : 0)

/** JSON sends NaN and an invalid date as null, so they count as null. */
const unlessNaN = (value: unknown) =>
  (typeof value === 'number' || value instanceof Date) && Number.isNaN(+value) ? undefined : value

/** A text that is not of its format has no place in the order, so it counts as null. */
const validText = (text: unknown, valid: (text: string) => unknown) =>
  typeof text === 'string' && valid(text) ? text : undefined

const isDecimal = (text: string) => readDecimal(text) ?? parseDecimal(text) === text

const COMPARING: Record<Kind | Format, Comparing> = {
  text: {},
  number: { held: unlessNaN },
  boolean: {},
  date: { held: (value) => (typeof value === 'string' ? parseDate(value) : unlessNaN(value)) },
  bigint: { held: (value) => (typeof value === 'string' ? BigInt(value) : unlessNaN(value)) },
  enum: {},
  json: { held: unlessNaN },
  decimal: { held: (value) => validText(decimalOf(value), isDecimal), compare: compareDecimalTexts },
  day: {
    held: (value) => validText(dayOf(value), isDay),
    compare: (a: string, b: string) => dayNumber(a) - dayNumber(b),
  },
  bytes: {
    held: (value) => validText(base64Of(value), isBase64),
    compare: (a: string, b: string) => compareNatively(atob(a), atob(b)),
  },
}

export const comparingOf = ({ kind, format }: Attribute): Comparing => COMPARING[format ?? kind]
