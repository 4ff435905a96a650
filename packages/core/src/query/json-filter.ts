import type { Value } from '../schema/definition.js'
import { isObject } from '../schema/values.js'

/** A value as JSON has it, for a record may hold dates and bigints inside an attribute. */
const asJson = (value: unknown): unknown =>
  value instanceof Date ? value.toJSON() : typeof value === 'bigint' ? `${value}` : Number.isNaN(value) ? null : value

/** What JSON holds at a path, or `null`. A path leads through objects, and not through arrays. */
export const valueInside = (json: unknown, path: readonly string[]): unknown =>
  asJson(path.reduce((holder, key) => (isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : null), json)) ??
  null

export const holdsAny = (json: unknown, values: readonly Value[]): boolean =>
  Array.isArray(json) && json.some((element) => values.includes(asJson(element) as Value))
