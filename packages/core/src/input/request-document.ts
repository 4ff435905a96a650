import { failure, pointerTo } from '../document/problems.js'
import type { Meta } from '../schema/definition.js'
import type { Relationship, ResourceType } from '../schema/model.js'
import { notAmong, quote } from '../schema/names.js'
import { isObject } from '../schema/values.js'

// The structure of a request document. What is wrong here is 400 or 409; the fields' values come later.

/** How forgiving the reading of a request document is. */
export interface ReadingRules {
  /** Refuses what is otherwise ignored: unknown members, read-only fields, and other parts of a response that a client sends back. */
  readonly strict?: boolean | undefined
  /** Lets an update omit its `id`, and gives a field its default where a create sends `null`. */
  readonly lenient?: boolean | undefined
  /** Gives the id that a `lid` stands for, as in atomic operations. */
  readonly resolveLid?: ((type: string, lid: string) => string | undefined) | undefined
}

export const malformed = (detail: string, pointer: string) => failure('invalid_document', detail, { pointer })

const needsOperations = (what: string, pointer: string) =>
  failure('needs_atomic_operations', `${what} To write several resources at once, use atomic operations.`, { pointer })

export function objectAt(value: unknown, pointer: string, what: string): Record<string, unknown> {
  if (isObject(value)) return value
  throw malformed(`${what} must be an object.`, pointer)
}

export function checkMembers(
  object: object,
  known: readonly string[],
  pointer: string,
  { strict }: ReadingRules,
): void {
  const unknown = strict && Object.keys(object).find((name) => !known.includes(name) && !name.startsWith('@'))
  if (typeof unknown === 'string')
    throw malformed(notAmong(unknown, 'a member of this object', known), pointerTo(pointer, unknown))
}

export const metaOf = (object: Record<string, unknown>, pointer: string): Meta | undefined =>
  object.meta === undefined || object.meta === null ? undefined : objectAt(object.meta, `${pointer}/meta`, 'meta')

/** Checks the top level, and gives its primary data and meta. */
export function topLevel(document: unknown, rules: ReadingRules): { data: unknown; meta: Meta | undefined } {
  const top = objectAt(document, '', 'The document')
  if (top['atomic:operations'] !== undefined)
    throw malformed('Atomic operations are sent to their own URL.', '/atomic:operations')
  if (top.data === undefined) throw malformed('The document needs the member data.', '')
  if (top.errors !== undefined) throw malformed('A document cannot have both data and errors.', '/errors')
  if (top.included !== undefined && !(Array.isArray(top.included) && top.included.length === 0))
    throw needsOperations('A write cannot have included resources.', '/included')
  checkMembers(top, ['data', 'meta', 'links', 'jsonapi'], '', rules)
  return { data: top.data, meta: metaOf(top, '') }
}

/** Gives the type, among those allowed, that an object names. */
function typeAt(object: Record<string, unknown>, types: readonly ResourceType[], pointer: string): ResourceType {
  const { type } = object
  if (typeof type !== 'string')
    throw malformed('type must be a string.', type === undefined ? pointer : `${pointer}/type`)
  const found = types.find(({ wireName }) => wireName === type)
  if (found) return found
  const detail = `The type ${quote(type)} does not belong here. It must be ${types.map(({ wireName }) => wireName).join(' or ')}.`
  throw failure('type_mismatch', detail, { pointer: `${pointer}/type` })
}

/** Gives an object's `id`, which may have come as a number. */
export function idAt({ id, lid }: Record<string, unknown>, pointer: string): string | undefined {
  if (lid !== undefined && lid !== null && typeof lid !== 'string')
    throw malformed('lid must be a string.', `${pointer}/lid`)
  if (id === undefined || id === null) return undefined
  if (typeof id === 'string' || Number.isSafeInteger(id)) return `${id}`
  throw malformed('id must be a string.', `${pointer}/id`)
}

/** Gives the id of an object that names an existing resource, by `id` or by `lid`. */
export function existingId(object: Record<string, unknown>, pointer: string, rules: ReadingRules): string | undefined {
  const id = idAt(object, pointer)
  if (id !== undefined || typeof object.lid !== 'string') return id
  const resolved = rules.resolveLid?.(object.type as string, object.lid)
  if (resolved !== undefined) return resolved
  const detail = `No earlier operation has added ${object.type} with the lid ${quote(object.lid)}.`
  throw failure('invalid_lid', detail, { pointer: `${pointer}/lid` })
}

export function resourceObject(type: ResourceType, data: unknown, rules: ReadingRules): Record<string, unknown> {
  if (Array.isArray(data)) throw needsOperations('The primary data must be one resource object.', '/data')
  const resource = objectAt(data, '/data', 'The primary data')
  typeAt(resource, [type], '/data')
  checkMembers(resource, ['type', 'id', 'lid', 'attributes', 'relationships', 'links', 'meta'], '/data', rules)
  return resource
}

/** A member of linkage as it was sent. */
export interface SentIdentifier {
  readonly type: ResourceType
  readonly wireId: string
  readonly meta: Meta | undefined
}

export function readLinkage(
  relationship: Relationship,
  data: unknown,
  pointer: string,
  rules: ReadingRules,
): SentIdentifier[] {
  const { many, wireName } = relationship
  if (many !== Array.isArray(data)) {
    const wanted = many
      ? 'a to-many: its data must be an array of identifiers'
      : 'a to-one: its data must be an identifier or null'
    throw malformed(`${wireName} is ${wanted}.`, pointer)
  }
  const items: unknown[] = Array.isArray(data) ? data : data === null ? [] : [data]
  return items.map((item, index) => {
    const at = many ? `${pointer}/${index}` : pointer
    const object = objectAt(item, at, 'A resource identifier')
    // Some clients mark members to add or unlink. Read as plain linkage, that would drop the other members or keep these.
    const unlinks = object.method === 'destroy' || object.method === 'disassociate'
    if (object['temp-id'] !== undefined || (many ? object.method !== undefined : unlinks))
      throw needsOperations('An identifier cannot carry method or temp-id.', at)
    checkMembers(object, ['type', 'id', 'lid', 'meta'], at, rules)
    const type = typeAt(object, relationship.targets, at)
    const wireId = existingId(object, at, rules)
    if (wireId === undefined) throw malformed('A resource identifier needs an id.', at)
    return { type, wireId, meta: metaOf(object, at) }
  })
}
