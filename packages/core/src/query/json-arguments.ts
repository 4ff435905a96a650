import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import type { Value } from '../schema/definition.js'
import type { Attribute } from '../schema/model.js'
import { notAmong, quote } from '../schema/names.js'
import { rulesOf } from '../schema/value-rules.js'
import { isObject } from '../schema/values.js'
import { isKey, MOST_KEYS, type Refuse, refuseCode } from './paths.js'

// A query string does not say whether `5` is a number or a text. The attribute's validator does, if it has a JSON Schema.
// Where it does not, the argument stands for each value that it could be.

/** One of the things that a validator admits. With no `type`, it does not reveal what that is. */
type Shape = Readonly<Record<string, unknown>>

const UNKNOWN: readonly Shape[] = [{}]
const roots = new WeakMap<Attribute, readonly Shape[]>()

function shapesOf(schema: unknown): readonly Shape[] {
  if (!isObject(schema)) return UNKNOWN
  const union = schema.anyOf ?? schema.oneOf
  if (Array.isArray(union)) return union.flatMap(shapesOf)
  return [schema.type].flat().map((type) => ({ ...schema, type: type === 'integer' ? 'number' : type }))
}

function rootOf({ validator }: Attribute): readonly Shape[] {
  const { jsonSchema } = validator['~standard'] as Partial<StandardJSONSchemaV1.Props>
  try {
    return shapesOf(jsonSchema?.output({ target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } }))
  } catch {
    // A library may refuse to describe a validator.
    return UNKNOWN
  }
}

const keysOf = ({ properties }: Shape) => (isObject(properties) ? properties : {})

function under(shape: Shape, key: string): readonly Shape[] {
  if (shape.type === undefined) return UNKNOWN
  if (shape.type !== 'object') return []
  if (Object.hasOwn(keysOf(shape), key)) return shapesOf(keysOf(shape)[key])
  if (shape.patternProperties) return UNKNOWN
  return shape.additionalProperties === false ? [] : shapesOf(shape.additionalProperties)
}

/** What the validator admits at a path. A key that it rules out is refused, since it is most likely misspelt. */
function shapesAt(attribute: Attribute, path: readonly string[], refuse: Refuse): readonly Shape[] {
  let shapes = roots.get(attribute) ?? rootOf(attribute)
  roots.set(attribute, shapes)
  for (const [i, key] of path.entries()) {
    const next = shapes.flatMap((shape) => under(shape, key))
    const known = new Set(shapes.flatMap((shape) => Object.keys(keysOf(shape))))
    if (!next.length) refuse(notAmong(key, `a key of ${[attribute.wireName, ...path.slice(0, i)].join('.')}`, known))
    shapes = next
  }
  return shapes
}

const SCALARS = { number: 'number', boolean: 'boolean', string: 'text' } as const
type Scalar = keyof typeof SCALARS

const scalarsOf = (shapes: readonly Shape[]): Scalar[] =>
  (Object.keys(SCALARS) as Scalar[]).filter((one) => shapes.some(({ type }) => type === undefined || type === one))

const elementsOf = (shapes: readonly Shape[]): Scalar[] =>
  scalarsOf(
    shapes
      .filter(({ type }) => type === undefined || type === 'array')
      .flatMap(({ items, prefixItems }) => (prefixItems ? UNKNOWN : shapesOf(items))),
  )

/** A path inside JSON that the validator names, with the types of its value, and of its elements if it may be an array. */
export interface KnownPath {
  readonly keys: readonly string[]
  readonly types: readonly Scalar[]
  readonly elements: readonly Scalar[]
}

/** All such paths of an attribute, from its whole value down. */
export function knownPaths(attribute: Attribute, keys: readonly string[] = []): KnownPath[] {
  const shapes = shapesAt(attribute, keys, refuseCode)
  const further = new Set(shapes.flatMap((shape) => (shape.type === 'object' ? Object.keys(keysOf(shape)) : [])))
  return [
    { keys, types: scalarsOf(shapes), elements: elementsOf(shapes) },
    ...[...further].flatMap((key) =>
      isKey(key) && keys.length < MOST_KEYS ? knownPaths(attribute, [...keys, key]) : [],
    ),
  ]
}

/** The types that an operator's argument may have at a path. For `holds` they are those of the elements. */
export function typesAt(attribute: Attribute, path: readonly string[], op: string, refuse: Refuse): Scalar[] {
  const shapes = shapesAt(attribute, path, refuse)
  const name = quote([attribute.wireName, ...path].join('.'))
  if (op === 'holds') {
    const types = elementsOf(shapes)
    return types.length ? types : refuse(`${name} is not an array of texts, numbers or booleans.`)
  }
  const all = scalarsOf(shapes)
  const types = all.filter((type) => rulesOf({ kind: SCALARS[type] }).operators.includes(op))
  if (types.length || op.endsWith('exists')) return types
  const advice = shapes.some(({ type }) => type === 'array') ? ' For an array, use holds.' : ''
  return refuse(`${op} does not apply to ${name}.${advice || (all.length ? '' : ' Name a key inside it.')}`)
}

/** The values that an argument stands for, a number first. One with a backslash is a text. */
export function readingsOf(types: readonly Scalar[], text: string, escaped: boolean, refuse: Refuse): Value[] {
  const rules = types.map((type) => rulesOf({ kind: SCALARS[type] }))
  const values = escaped && types.includes('string') ? [text] : rules.flatMap(({ parse }) => parse(text) ?? [])
  return values.length ? values : refuse(`${quote(text)} is not ${rules.map(({ wanted }) => wanted).join(', or ')}.`)
}
