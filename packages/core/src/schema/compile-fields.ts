import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { AttributeDefinition, AttributeOptions } from './attribute.js'
import { coercesMissing, exactOptional, inferKind, isZod3 } from './kind.js'
import type { Attribute, Relationship, ResourceType, Schema } from './model.js'
import { checkKeys, mistake, notAmong } from './names.js'
import type { RelationshipDefinition, ToManyOptions, ToOneOptions } from './relationship.js'
import { probe } from './run-validator.js'
import { FORMAT_NAMES, KIND_NAMES } from './value-rules.js'

const SHARED = ['name', 'readOnly', 'createOnly', 'filterable', 'omitEmpty']
const DERIVED = ['reads', 'compute', 'count', 'sum']
const ATTRIBUTE = [...SHARED, 'sortable', 'kind', 'format', 'writeOnly', 'onRequest', ...DERIVED, 'encode', 'decode']
const TO_ONE = [...SHARED, 'sortable', 'required', 'inverse', 'onDelete', 'key']
const ON_DELETE = ['restrict', 'clear', 'cascade']
const TO_MANY = [...SHARED, 'inverse', 'linkage', 'replace', 'ordered']

/** What the validator makes of a missing value. */
function whenMissing(validator: StandardSchemaV1): 'required' | 'optional' | 'default' {
  if (coercesMissing(validator)) return 'required'
  const exact = exactOptional(validator)
  if (exact) return exact.fallback === undefined ? 'optional' : 'default'
  try {
    const result = probe(validator, undefined)
    if (!result) {
      // The answer comes too late for start-up, so each create asks again. Valibot's wrappers tell without running.
      const { type, default: fallback } = Object(validator)
      return (type === 'optional' || type === 'nullish') && fallback === undefined ? 'optional' : 'default'
    }
    return result.issues ? 'required' : result.value === undefined ? 'optional' : 'default'
  } catch {
    return 'required'
  }
}

export function compileAttribute(
  schema: Schema,
  type: ResourceType,
  name: string,
  definition: StandardSchemaV1 | AttributeDefinition,
): Attribute {
  const where = `${type.name}.${name}`
  const plain = '~standard' in Object(definition)
  const validator = (plain ? definition : Object(definition).validator) as StandardSchemaV1 | undefined
  if (!validator?.['~standard']) mistake(where, 'an attribute must be a Standard Schema, such as z.string().')
  const options: AttributeOptions = (plain ? undefined : (definition as AttributeDefinition).options) ?? {}
  checkKeys(options, ATTRIBUTE, `a switch of ${where}`)

  const { format, compute, encode, decode, writeOnly = false, createOnly = false } = options
  const inferred = inferKind(validator, 'output')
  // Without the option, the values of Zod 3 are JSON, and stores hold them as that.
  const read = schema.zod3 || !isZod3(validator)
  const kind = options.kind ?? (read ? inferred.kind : 'json')
  const stating = 'state it with attribute(validator, { kind })'
  const remedy = inferred.unknown
    ? stating
    : inferred.kind !== kind && `give defineSchema \`zod3: true\`, or ${stating}`
  const unknownKind = remedy && !options.kind ? `The schema does not know its kind: ${remedy}.` : undefined
  const readOnly = !!(options.readOnly || compute || options.count || options.sum)
  const asked = options.filterable || options.sortable
  if (!KIND_NAMES.includes(kind)) mistake(where, notAmong(kind, 'a kind of the schema', KIND_NAMES))
  if (format !== undefined && !FORMAT_NAMES.includes(format))
    mistake(where, notAmong(`${format}`, 'a format of the schema', FORMAT_NAMES))
  if (format && kind !== 'text')
    mistake(where, `only text has a format, and this is ${kind}. ${unknownKind ?? 'Use a validator of strings.'}`)
  if (readOnly && (writeOnly || createOnly)) mistake(where, 'a read-only attribute cannot be written.')
  if (options.onRequest && writeOnly) mistake(where, 'a write-only attribute is never sent, so not on request either.')
  if (asked && writeOnly) mistake(where, 'a write-only attribute cannot be filtered or sorted.')
  if (asked && kind === 'json' && unknownKind)
    mistake(where, `to be filtered or sorted, it needs a kind. ${unknownKind}`)
  if (options.sortable && kind === 'json') mistake(where, 'JSON cannot be sorted. If it is no JSON, state its kind.')
  if (options.filterable && kind === 'json' && (schema.operators.has('holds') || type.options.filters?.holds))
    mistake(where, 'its filters need the operator holds, so give your own operator or filter another name.')
  if (!compute !== !Array.isArray(options.reads)) mistake(where, '`compute` and `reads` go together.')

  // Unless it is asked for, only an operator of the application's own can filter JSON.
  const operable = kind !== 'json' || [...schema.operators.values()].some(({ on }) => on?.includes(kind))
  const filterable = options.filterable ?? (operable && !(writeOnly || compute || encode))
  const missing = whenMissing(validator)
  return {
    name,
    wireName: options.name ?? schema.wireName(name),
    kind,
    format,
    validator,
    unknownKind,
    values: kind === 'enum' && read ? inferred.values : undefined,
    takesText: read && inferKind(validator, 'input').kind === 'text',
    required: missing === 'required' && !readOnly,
    optional: missing === 'optional',
    readOnly,
    createOnly,
    writeOnly,
    omitEmpty: !!options.omitEmpty,
    filterable,
    filterableInside: kind === 'json' && !!options.filterable,
    sortable: options.sortable ?? (filterable && kind !== 'json'),
    reads: options.reads ?? [name],
    onRequest: !!options.onRequest,
    aggregate: undefined,
    compute,
    encode,
    decode,
  }
}

export function compileRelationship(
  schema: Schema,
  parent: ResourceType,
  name: string,
  definition: RelationshipDefinition,
): Relationship {
  const where = `${parent.name}.${name}`
  if (!definition?.targets?.length) mistake(where, 'a relationship must be toOne() or toMany() of at least one type.')
  const { many } = definition
  const options = definition.options as ToOneOptions & ToManyOptions
  checkKeys(options, many ? TO_MANY : TO_ONE, `a switch of ${where}`)
  if (options.readOnly && options.createOnly) mistake(where, 'a read-only relationship cannot be written.')
  const { onDelete } = options
  if (onDelete && !ON_DELETE.includes(onDelete)) mistake(where, notAmong(onDelete, 'a rule of onDelete', ON_DELETE))
  if (onDelete === 'clear' && options.required) mistake(where, 'a required to-one cannot be cleared on a delete.')
  const targets = [...new Set(definition.targets)].map(
    (target) =>
      schema.types.get(target) ?? mistake(where, notAmong(`${target}`, 'a type of the schema', schema.types.keys())),
  )
  const { key } = options
  if (key !== undefined) checkKey(where, parent, key, targets.length)
  const linkage = !many || !!options.linkage
  return {
    name,
    wireName: options.name ?? schema.wireName(name),
    kind: 'relationship',
    parent,
    index: parent.relationships.length,
    targets,
    target: targets.length > 1 ? undefined : targets[0],
    many,
    ordered: !!options.ordered,
    linkage,
    replace: linkage || !!options.replace,
    required: !!options.required,
    readOnly: !!options.readOnly,
    createOnly: !!options.createOnly,
    filterable: options.filterable ?? true,
    sortable: options.sortable ?? (!many && options.filterable !== false),
    omitEmpty: !!options.omitEmpty,
    key,
    onDelete,
    owner: undefined,
    mirrors: [],
  }
}

function checkKey(where: string, parent: ResourceType, key: string, targets: number): void {
  if (typeof key !== 'string' || !key)
    mistake(where, '`key` must be the name of a key of the records, such as authorId.')
  if (targets > 1) mistake(where, 'a polymorphic to-one cannot have a `key`, since an id alone does not tell the type.')
  // A write to that attribute would change the link, and pass by every check of links.
  if (parent.attributes.some(({ name, readOnly }) => name === key && !readOnly))
    mistake(where, `its key ${key} is also an attribute, which must then be readOnly.`)
}

/** Pairs a relationship with its inverse. A to-one owns its link to a to-many; otherwise the side that is named does. */
export function linkInverse(relationship: Relationship, inverseName: string): void {
  const { parent, target } = relationship
  const where = `${parent.name}.${relationship.name}`
  if (!target) mistake(where, 'a polymorphic relationship owns its link. Declare `inverse` on its targets instead.')
  const inverse = target.fields.get(inverseName)
  if (inverse?.kind !== 'relationship') {
    const names = target.relationships.map(({ name }) => name)
    mistake(where, notAmong(inverseName, `a relationship of ${target.name}`, names))
  }
  const other = `${target.name}.${inverseName}`
  if (!inverse.targets.includes(parent)) mistake(where, `its inverse ${other} does not point to ${parent.name}.`)
  const toOneOwns = inverse.many && !relationship.many && inverse.target
  const [owner, mirror] = toOneOwns ? [relationship, inverse] : [inverse, relationship]
  if (mirror.owner === owner) return
  const taken = mirror.owner || mirror.mirrors.length || owner.mirrors.some((one) => one.parent === mirror.parent)
  if (taken || owner.owner || owner === mirror)
    mistake(where, `it cannot mirror ${other}. A link has two sides, and only one of them declares \`inverse\`.`)
  if (mirror.ordered || mirror.required)
    mistake(`${mirror.parent.name}.${mirror.name}`, 'only the side that owns a link can be ordered or required.')
  if (mirror.onDelete)
    mistake(`${mirror.parent.name}.${mirror.name}`, 'only the side that owns a link can state `onDelete`.')
  Object.assign(mirror, { owner })
  Object.assign(owner, { mirrors: [...owner.mirrors, mirror] })
}
