import type { NamedFilter, Operator } from '../schema/definition.js'
import type { Attribute, Field, Relationship, ResourceType, Schema } from '../schema/model.js'
import { notAmong, quote } from '../schema/names.js'

/** Whether a path is in the names of the wire, as from a request, or of the records, as from code. */
export type Naming = 'wireName' | 'name'

/** Reports a mistake. A request's is a 400, and one in code is a `TypeError`. */
export type Refuse = (detail: string) => never

export const refuseCode: Refuse = (detail) => {
  throw new TypeError(detail)
}

/** A relationship with the targets that are meant: all of them, or the one named as in `media:videos`. */
export interface Step {
  readonly relationship: Relationship
  readonly targets: readonly ResourceType[]
}

/** A dotted path such as `author.name`, resolved. */
export interface FieldPath {
  readonly through: readonly Step[]
  /** The type that has `end`. */
  readonly type: ResourceType
  readonly end: 'id' | Attribute | Step
  /** Where `end` is JSON that filters may look inside: the keys that follow it, if any. */
  readonly inside?: readonly string[]
}

export const isStep = (end: FieldPath['end']): end is Step => end !== 'id' && 'relationship' in end

/** The attribute that a path ends in, unless it ends in an id or a relationship. */
export const attributeAt = ({ end }: FieldPath): Attribute | undefined =>
  end === 'id' || isStep(end) ? undefined : end

/** Ends the refusal of a field that cannot be used only because its kind is not known. */
export const remedyFor = (field: Field): string =>
  field.kind === 'json' && field.unknownKind && !field.writeOnly ? ` ${field.unknownKind}` : ''

const fieldsBy = (type: ResourceType, naming: Naming): ReadonlyMap<string, Field> =>
  naming === 'name' ? type.fields : type.wireFields

/** The one type that a step leads to. */
export function targetOf({ relationship, targets }: Step, naming: Naming, refuse: Refuse): ResourceType {
  if (targets.length === 1) return targets[0] as ResourceType
  const choices = targets.map((target) => `${relationship[naming]}:${target[naming]}`).join(', ')
  return refuse(`${quote(relationship[naming])} has several types. Name one of them: ${choices}.`)
}

export function resolvePath(root: ResourceType, path: string, naming: Naming, refuse: Refuse): FieldPath {
  const names = path.split('.')
  const through: Step[] = []
  let type = root
  for (let i = 0; ; i++) {
    const segment = names[i] as string
    const last = i === names.length - 1
    if (segment === 'id' && last) return { through, type, end: 'id' }
    const [name = '', narrowed, ...excess] = segment.split(':')
    const field = fieldsBy(type, naming).get(name)
    if (field?.kind === 'json' && field.filterableInside && name === segment)
      return { through, type, end: field, inside: checkedKeys(names.slice(i + 1), refuse) }
    if (field && field.kind !== 'relationship' && last && name === segment) return { through, type, end: field }
    if (field?.kind !== 'relationship' || excess.length) {
      const known = last ? ['id', ...fieldsBy(type, naming).keys()] : type.relationships.map((one) => one[naming])
      return refuse(notAmong(segment, `a ${last ? 'field' : 'relationship'} of ${type[naming]}`, known))
    }
    const targets = narrowed === undefined ? field.targets : field.targets.filter((one) => one[naming] === narrowed)
    const known = field.targets.map((one) => one[naming])
    if (!targets.length) refuse(notAmong(narrowed ?? '', `a type of ${name}`, known))
    const step = { relationship: field, targets }
    if (last) return { through, type, end: step }
    through.push(step)
    type = targetOf(step, naming, refuse)
  }
}

export const MOST_KEYS = 10

/** Whether a path inside JSON can name a key. The databases have no common way to escape a character. */
export const isKey = (key: string): boolean => /^[^."\\*\p{Cc}\p{Cs}]+$/u.test(key)

function checkedKeys(keys: readonly string[], refuse: Refuse): readonly string[] {
  if (keys.length > MOST_KEYS) refuse(`A path inside JSON has at most ${MOST_KEYS} keys.`)
  for (const key of keys)
    if (!isKey(key))
      refuse(`${quote(key)} cannot be a key: it is empty, or has a quote, a backslash, a star or a control character.`)
  return keys
}

/** Every field that a path names. */
export const fieldsOn = ({ through, end }: FieldPath): Field[] => [
  ...through.map(({ relationship }) => relationship),
  ...(end === 'id' ? [] : [isStep(end) ? end.relationship : end]),
]

/** The relationships of that name on any of the types. Past a polymorphic relationship, one is enough. */
export function relationshipsNamed(
  types: readonly ResourceType[],
  name: string,
  naming: Naming,
  refuse: Refuse,
): Relationship[] {
  const all = types.flatMap((type) => type.relationships)
  const found = all.filter((relationship) => relationship[naming] === name)
  if (found.length) return found
  const what = `a relationship of ${types.map((type) => type[naming]).join(' or ')}`
  return refuse(notAmong(name, what, new Set(all.map((relationship) => relationship[naming]))))
}

export const targetsOf = (relationships: readonly Relationship[]): ResourceType[] => [
  ...new Set(relationships.flatMap(({ targets }) => targets)),
]

export const operatorOf = ({ operators }: Schema, name: string): Operator =>
  operators.get(name) ?? refuseCode(notAmong(name, 'an operator of the schema', operators.keys()))

export function namedFilterOf(type: ResourceType, name: string): NamedFilter {
  const filters = new Map(Object.entries(type.options.filters ?? {}))
  return filters.get(name) ?? refuseCode(notAmong(name, `a filter of ${type.name}`, filters.keys()))
}
