import type { AnyRecord, Meta } from './definition.js'
import type { Id } from './ids.js'
import type { PartialMark } from './infer.js'
import type { Attribute, Field, Relationship, ResourceType } from './model.js'

/** An identifier of any type, as code that is not tied to one schema sees it. */
export interface AnyIdentifier {
  readonly type: string
  readonly id: Id
  readonly meta?: Meta
}

const partials = new WeakSet<object>()

/**
 * Marks records that hold only some of their attributes, as for a sparse fieldset.
 *
 * @example
 * ```ts
 * api.handle('articles', { list: async ({ fields }) => ok(partial(await selectArticles(fields('articles')))) })
 * ```
 */
export function partial<const Row extends object>(records: readonly Row[]): (Row & PartialMark)[]
/** Marks one record that holds only some of its attributes. */
export function partial<const Row extends object>(record: Row): Row & PartialMark
export function partial(value: object): object {
  for (const record of Array.isArray(value) ? value : [value]) partials.add(record)
  return value
}

export const isPartial = (record: object): boolean => partials.has(record)

/** Reads a field. One called `constructor` or `toString` that a record lacks is missing, not inherited. */
export function fieldOf(record: AnyRecord, name: string): unknown {
  const value = record[name]
  return typeof value === 'function' ? undefined : value
}

/** Reads a field as the record holds it. A to-one that is not there under its name may have its id under its `key`. */
export function heldBy(record: AnyRecord, field: Field): unknown {
  const value = fieldOf(record, field.name)
  return value === undefined && field.kind === 'relationship' && field.key ? fieldOf(record, field.key) : value
}

/** Reads or computes an attribute. A computed one is missing while the record lacks what it needs. */
export function attributeOf(record: AnyRecord, attribute: Attribute): unknown {
  if (!attribute.compute) return fieldOf(record, attribute.name)
  const lacking = isPartial(record) && attribute.reads.some((name) => fieldOf(record, name) === undefined)
  return lacking ? undefined : attribute.compute(record)
}

export function idOf(type: ResourceType, record: AnyRecord): Id {
  const id = record?.id
  if (typeof id === 'string' ? id !== '' : typeof id === 'number' || typeof id === 'bigint') return id as Id
  throw new TypeError(`A record of ${type.name} has no id. It must be a string, a number or a bigint.`)
}

/** Tells which of several types a record or an identifier is of. */
export function typeAmong(types: readonly ResourceType[], value: unknown): ResourceType {
  const name = (value as AnyRecord | null)?.type
  if (types.length === 1) {
    const type = types[0] as ResourceType
    if (name === undefined || name === type.name || name === type.wireName || !isBare(type, value as AnyRecord))
      return type
    // Under the expected type, it would name another resource that happens to have this id.
    throw new TypeError(`An identifier of the type ${String(name)} stands where one of ${type.name} must.`)
  }
  for (const type of types) if (type.name === name) return type
  const names = types.map((type) => type.name).join(', ')
  throw new TypeError(`A record in a polymorphic position needs a type, one of: ${names}. It has: ${String(name)}.`)
}

const IDENTIFIER_KEYS = ['type', 'id', 'lid', 'meta', '$meta', '$identifierMeta']

/** Whether an object is an identifier and nothing more. In any other, `type` may be a column of the application's. */
const isBare = (type: ResourceType, value: AnyRecord): boolean =>
  typeof value.type === 'string' &&
  !holdsField(type, value) &&
  Object.keys(value).every((key) => IDENTIFIER_KEYS.includes(key))

/** Tells a nested record from an identifier. */
export const isNested = (type: ResourceType, value: AnyRecord): boolean => holdsField(type, value) || isPartial(value)

function holdsField(type: ResourceType, value: AnyRecord): boolean {
  for (const attribute of type.attributes) if (fieldOf(value, attribute.name) !== undefined) return true
  for (const relationship of type.relationships)
    if ((relationship.key === 'id' ? fieldOf(value, relationship.name) : heldBy(value, relationship)) !== undefined)
      return true
  return false
}

/** One member of a relationship: its identity, and its record if that is at hand. */
export interface Member {
  readonly type: ResourceType
  readonly id: Id
  readonly record: AnyRecord | undefined
  readonly meta?: Meta | undefined
}

export function toMember(types: readonly ResourceType[], value: unknown): Member {
  const type = typeAmong(types, value)
  if (typeof value !== 'object') return { type, id: idOf(type, { id: value }), record: undefined, meta: undefined }
  const object = value as AnyRecord
  const id = idOf(type, object)
  if (isNested(type, object)) return { type, id, record: object, meta: undefined }
  return { type, id, record: undefined, meta: object.meta as Meta | undefined }
}

/** A relationship's value as a list, whatever its arity. */
export function listOf(relationship: Relationship, value: unknown): readonly unknown[] {
  if (Array.isArray(value) === relationship.many) return Array.isArray(value) ? value : value === null ? [] : [value]
  const wanted = relationship.many ? 'a to-many, so its value must' : 'a to-one, so its value cannot'
  throw new TypeError(`${relationship.parent.name}.${relationship.name} is ${wanted} be an array.`)
}

/** The members that a record holds for a relationship, or `undefined` if it is not loaded. */
export function membersOf(record: AnyRecord, relationship: Relationship): Member[] | undefined {
  const value = heldBy(record, relationship)
  if (value === undefined) return undefined
  if (!relationship.many && value !== null && !Array.isArray(value)) return [toMember(relationship.targets, value)]
  return listOf(relationship, value).map((one) => toMember(relationship.targets, one))
}

/** A key that is equal for two members or identifiers of one resource. */
export const keyOf = ({ type, id }: AnyIdentifier | Member): string =>
  `${typeof type === 'string' ? type : type.name}:${id}`

/** Up to this length, comparing every pair of members is faster than a set of their keys. */
const SHORT_LIST = 16

/** Gives each member once, at its first place. */
export function distinct(members: readonly Member[]): readonly Member[] {
  let suspect = members.length > SHORT_LIST
  for (let i = 1; i < members.length && !suspect; i++) {
    const { id } = members[i] as Member
    suspect = typeof id !== typeof members[0]?.id
    for (let j = 0; j < i; j++) suspect ||= id === members[j]?.id
  }
  if (!suspect) return members
  const seen = new Set<string>()
  return members.filter((member) => seen.size < seen.add(keyOf(member)).size)
}

export const identifierOf = ({ type, id }: Member): AnyIdentifier => ({ type: type.name, id })

/** The keys of a relationship's members, in an order that counts only if the relationship is ordered. */
export function keysOf(relationship: Relationship, members: readonly Member[]): string[] {
  const keys = members.map(keyOf)
  return relationship.ordered ? keys : keys.sort()
}
