import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Kind } from './attribute.js'
import { inferKind } from './kind.js'
import { isObject } from './values.js'

/**
 * What a validator of Zod, Valibot or ArkType reveals of the value that it takes. That of any other library, and of a
 * union, is just `json`. The parts are functions, since a validator may refer to itself.
 */
export interface Outline {
  readonly kind: Kind
  /** The value may be missing. */
  readonly optional: boolean
  /** The members, if it takes an object. */
  readonly members?: ReadonlyMap<string, () => Outline> | undefined
  /** The items, if it takes a list. */
  readonly item?: (() => Outline) | undefined
}

type Node = Record<string, unknown>

const outlines = new WeakMap<object, Outline>()

export function outlineOf(validator: StandardSchemaV1): Outline {
  let outline = outlines.get(validator)
  if (!outline) {
    const isArkType = validator['~standard'].vendor === 'arktype'
    outline = isArkType ? ofArkType(Reflect.get(validator, 'in').json, false) : ofWrapped(validator)
    outlines.set(validator, outline)
  }
  return outline
}

const OPTIONAL = /optional|nullish|default|prefault|catch/i

/** Zod 3, Zod 4 and Valibot all nest one validator in another, and differ in the names of the members that hold it. */
function ofWrapped(validator: StandardSchemaV1): Outline {
  const { _zod, _def } = validator as { _zod?: { def: Node }; _def?: Node }
  const def: Node = _zod?.def ?? _def ?? (validator['~standard'].vendor === 'valibot' ? Object(validator) : {})
  const name = `${def.typeName ?? def.type}`
  const of = (part: unknown) => outlineOf(part as StandardSchemaV1)

  const inner = def.innerType ?? def.wrapped ?? def.in ?? def.schema
  if (inner) {
    const outline = of(inner)
    return { ...outline, optional: !/non_?(optional|nullish)/.test(name) && (OPTIONAL.test(name) || outline.optional) }
  }
  if (/^(Zod)?array$/i.test(name))
    return { kind: 'json', optional: false, item: () => of(def.element ?? def.item ?? def.type) }
  const shape = typeof def.shape === 'function' ? def.shape() : (def.shape ?? def.entries)
  if (!/object$/i.test(name) || !isObject(shape)) return { kind: inferKind(validator, 'input').kind, optional: false }
  const members = new Map(Object.keys(shape).map((key) => [key, () => of(shape[key])]))
  return { kind: 'json', optional: false, members }
}

const ARKTYPE_KINDS = new Map<unknown, Kind>([
  ['string', 'text'],
  ['number', 'number'],
  ['boolean', 'boolean'],
  ['bigint', 'bigint'],
  ['Date', 'date'],
])

/** `json` is ArkType's own description of a type: a name, an object of constraints, or a list of such alternatives. */
function ofArkType(json: unknown, optional: boolean): Outline {
  const alternatives = [Object(json).branches ?? json].flat().map((one): Node => (isObject(one) ? one : { proto: one }))
  const present = alternatives.filter(({ unit }) => unit !== null && unit !== 'undefined')
  const { sequence, required = [], optional: others = [], domain } = (present.length === 1 && present[0]) || {}
  if (sequence) return { kind: 'json', optional, item: () => ofArkType(sequence, false) }
  if (domain === 'object') {
    const entries = (list: unknown, optional: boolean) =>
      (list as Node[]).map(({ key, value }) => [`${key}`, () => ofArkType(value, optional)] as const)
    return { kind: 'json', optional, members: new Map([...entries(required, false), ...entries(others, true)]) }
  }
  const [kind = 'json', other] = new Set(
    present.map((one) => ARKTYPE_KINDS.get(one.proto ?? one.domain ?? typeof one.unit) ?? 'json'),
  )
  return { kind: other ? 'json' : kind, optional }
}
