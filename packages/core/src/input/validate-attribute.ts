import type { StandardSchemaV1 } from '@standard-schema/spec'
import { problem } from '../document/problems.js'
import { fieldPointer } from '../document/store-errors.js'
import type { ErrorObject } from '../document/types.js'
import type { Awaitable } from '../http/message.js'
import { pointerInto } from '../http/pointers.js'
import type { Attribute } from '../schema/model.js'
import { runValidator, type Validated } from '../schema/run-validator.js'
import { rulesOf } from '../schema/value-rules.js'
import { fromWire, unexpected } from '../schema/wire-values.js'

export type { Validated }

function read(attribute: Attribute, json: unknown): unknown {
  const value = fromWire(attribute, json)
  const { accepts } = rulesOf(attribute)
  // A number is refused as a decimal, since parsing the JSON may have rounded it.
  const text = attribute.decode ? value : json
  if (!accepts || text === null || (typeof text === 'string' && accepts(text))) return value
  throw unexpected(attribute)
}

/** Converts an attribute's JSON and runs its validator. `undefined` asks for the default. */
export function validateAttribute(attribute: Attribute, json: unknown): Awaitable<Validated> {
  let value: unknown
  try {
    value = json === undefined ? undefined : read(attribute, json)
  } catch (error) {
    return { issues: [{ message: error instanceof Error ? error.message : 'The value cannot be read' }] }
  }
  if (attribute.takesText && !attribute.decode) {
    // A date alone stays as it came, for a validator that takes nothing longer.
    if (value instanceof Date) value = (json as string).length > 10 ? value.toISOString() : json
    else if (typeof value === 'bigint') value = `${value}`
  }
  const result = runValidator(attribute.validator, value)
  if (json !== null || attribute.kind !== 'date') return result
  // A coercing validator makes 1970 of null.
  const refuseCoerced = (one: Validated): Validated =>
    !one.issues && one.value instanceof Date ? { issues: [{ message: 'Expected a date, received null' }] } : one
  return result instanceof Promise ? result.then(refuseCoerced) : refuseCoerced(result)
}

/** Each issue points at its field, or at the part of a JSON value that is wrong. */
export function issuesToErrors(
  attribute: Attribute,
  issues: readonly StandardSchemaV1.Issue[],
  most: number,
): ErrorObject[] {
  // A failure with no issue is still a failure. The copy is because ArkType's lists are subclasses of Array.
  const listed = issues.length ? Array.from(issues).slice(0, most) : [{ message: 'The value is not valid' }]
  return listed.map((issue: StandardSchemaV1.Issue) => {
    const { message, path = [] } = issue
    // No JSON is a date or a bigint, so the fault is the schema's.
    const hopeless = attribute.unknownKind && !path.length && /^(date|bigint)$/i.test(Object(issue).expected)
    const keys = Array.from(path, (segment) => String(typeof segment === 'object' ? segment.key : segment))
    return problem('invalid_field', hopeless ? `${message}. ${attribute.unknownKind}` : message, {
      pointer: pointerInto(fieldPointer(attribute), keys),
    })
  })
}
