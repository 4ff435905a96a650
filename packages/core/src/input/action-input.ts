import type { StandardSchemaV1 } from '@standard-schema/spec'
import { JsonApiError } from '../document/json-api-error.js'
import { pointerTo, problem } from '../document/problems.js'
import type { FormEntries } from '../http/form.js'
import { parseJson } from '../http/json.js'
import { pointerInto } from '../http/pointers.js'
import type { Limits } from '../query/limits.js'
import type { Meta } from '../schema/definition.js'
import { groupBy } from '../schema/groups.js'
import { quote } from '../schema/names.js'
import { type Outline, outlineOf } from '../schema/outline.js'
import { runValidator } from '../schema/run-validator.js'
import { isObject, parseBigint, parseDate, parseNumber } from '../schema/values.js'
import { malformed, metaOf } from './request-document.js'

/** The `meta` of an action's document. Input in any other member would be ignored, so that is refused. */
export function inputInMeta(document: Record<string, unknown>): Meta | undefined {
  const other = Object.keys(document).find((name) => !/^(meta|jsonapi|links|@.*)$/s.test(name))
  if (other === undefined) return metaOf(document, '')
  throw malformed(
    `This action takes its input in meta, not in ${quote(other)}. To send the input alone, use application/json.`,
    pointerTo('', other),
  )
}

/** Makes an object of a form. Only the validator can tell that one file is a list of one, or that `3` is a number. */
export function inputInForm(validator: StandardSchemaV1, entries: FormEntries, limits: Limits): object {
  const { members } = outlineOf(validator)
  const fields = new Map<string, unknown>()
  // A form has no way to send an empty list.
  for (const [name, member] of members ?? []) if (member().item && !member().optional) fields.set(name, [])
  for (const [name, given] of groupBy(entries, ([name]) => name.replace(/\[]$/, ''))) {
    const outline = members?.get(name)?.()
    const item = outline?.item?.() ?? outline
    const values = given
      .map(([, value]) => (item && typeof value === 'string' ? fromText(item, value, limits) : value))
      .filter((value) => value !== undefined)
    const isList = outline?.item || given.length > 1 || given[0]?.[0] !== name
    if (values.length) fields.set(name, isList ? values : values[0])
  }
  return Object.fromEntries(fields)
}

const BOOLEANS = new Map([
  ['true', true],
  ['on', true],
  ['false', false],
])

/** Text that cannot be read stays as it is, for the validator to refuse in its own words. */
function fromText({ kind, members, item }: Outline, text: string, limits: Limits): unknown {
  const isStructure = !!(members ?? item)
  if (!isStructure && (kind === 'text' || kind === 'enum' || kind === 'json')) return text
  // A browser sends an input that was left blank.
  if (text === '') return undefined
  if (kind === 'number') return parseNumber(text) ?? text
  if (kind === 'boolean') return BOOLEANS.get(text) ?? text
  try {
    return isStructure ? parseJson(new TextEncoder().encode(text), limits) : text
  } catch {
    return text
  }
}

/** Makes dates and bigints of text where the validator takes those, since JSON has neither. */
function revive({ kind, members, item }: Outline, value: unknown): unknown {
  if (typeof value === 'string')
    return (kind === 'date' ? parseDate(value) : kind === 'bigint' ? parseBigint(value) : value) ?? value
  if (item && Array.isArray(value)) {
    const outline = item()
    return value.map((one) => revive(outline, one))
  }
  if (!members || !isObject(value)) return value
  const entries = Object.entries(value).map(([name, one]) => {
    const outline = members.get(name)?.()
    return [name, outline ? revive(outline, one) : one]
  })
  return Object.fromEntries(entries)
}

/** Gives what the validator makes of an action's input, or throws a 422 whose pointers start with `base`. */
export async function validateInput(
  validator: StandardSchemaV1,
  given: unknown,
  base: string,
  limits: Limits,
): Promise<unknown> {
  const outline = outlineOf(validator)
  // With no input, an object still gets its defaults, and an error for each member that it needs.
  const sent = given === undefined && outline.members && !outline.optional ? {} : given
  const result = await runValidator(validator, revive(outline, sent))
  if (!result.issues) return result.value
  // A failure with no issue is still a failure. The copy is because ArkType's lists are subclasses of Array.
  const issues = result.issues.length ? Array.from(result.issues) : [{ message: 'The input is not valid' }]
  const errors = issues.slice(0, limits.errors).map(({ message, path = [] }: StandardSchemaV1.Issue) => {
    const keys = Array.from(path, (segment) => String(typeof segment === 'object' ? segment.key : segment))
    const value = keys.reduce(
      (holder, key) => (Object.hasOwn(Object(holder), key) ? Object(holder)[key] : undefined),
      sent,
    )
    return problem(value === undefined ? 'missing_field' : 'invalid_field', message, {
      pointer: pointerInto(base, keys),
    })
  })
  throw new JsonApiError(errors)
}
