import { JsonApiError } from '../document/json-api-error.js'
import { encodeSegment } from '../document/links.js'
import { failure, pointerTo, problem } from '../document/problems.js'
import { fieldPointer, noSuchId, storeErrors } from '../document/store-errors.js'
import type { ErrorObject } from '../document/types.js'
import { isStored } from '../schema/aggregates.js'
import { canonical } from '../schema/canonical.js'
import type { Meta } from '../schema/definition.js'
import type { Attribute, Field, Relationship, ResourceType } from '../schema/model.js'
import { notAmong, quote } from '../schema/names.js'
import { type AnyIdentifier, keyOf } from '../schema/records.js'
import { isObject } from '../schema/values.js'
import {
  checkMembers,
  existingId,
  idAt,
  malformed,
  metaOf,
  objectAt,
  type ReadingRules,
  readLinkage,
  resourceObject,
  type SentIdentifier,
  topLevel,
} from './request-document.js'
import { issuesToErrors, type Validated, validateAttribute } from './validate-attribute.js'

/** What a request document amounts to. */
export interface ReadInput<Input = unknown> {
  /** The validated values. On an update it also has any create-only field that was sent. */
  readonly input: Input
  /** The fields that the document gave, as opposed to defaults. It includes read-only ones, which `input` lacks. */
  readonly sent: ReadonlySet<string>
  /** The document's top-level `meta`. */
  readonly meta: Meta | undefined
  /** The `meta` of the resource object, if it has any. */
  readonly resourceMeta?: Meta | undefined
}

/** An attribute that was sent with a value which is not valid. */
export interface Doubt {
  readonly attribute: Attribute
  readonly json: unknown
  readonly errors: readonly ErrorObject[]
}

/** An attribute whose `value` is not simply the JSON that was sent, because of a transform, a default or a `decode`. */
export interface Conversion {
  readonly attribute: Attribute
  readonly json: unknown
  readonly value: unknown
}

export interface InputRules extends ReadingRules {
  /** Ids that a URL cannot reach, because a collection action has that name. */
  readonly isReserved?: ((wireId: string) => boolean) | undefined
  /** `null` may stand for a target that is hidden from the caller, so it is judged later. */
  readonly mayBeHidden?: ((relationship: Relationship) => boolean) | undefined
  /** The server gives this field its value on create, so the client need not. */
  readonly isAssigned?: ((field: Field) => boolean) | undefined
  /** Takes the attributes of an update that fail, for a later check of whether they only repeat what is stored. */
  readonly defer?: ((doubt: Doubt) => void) | undefined
  /** Is told of an update's conversions, for the same check. */
  readonly converted?: ((conversion: Conversion) => void) | undefined
  /** The most errors that are worth collecting. */
  readonly maxErrors: number
}

const LONGEST_ID = 2000

/** Reads the document of a create, or of an update of `urlId`. */
export async function readResource(
  type: ResourceType,
  document: unknown,
  urlId: string | undefined,
  rules: InputRules,
): Promise<ReadInput<Record<string, unknown>>> {
  const { data, meta } = topLevel(document, rules)
  const resource = resourceObject(type, data, rules)
  const reader = new InputCollector(type, urlId === undefined, rules)
  if (urlId === undefined) reader.clientId(idAt(resource, '/data'))
  else checkSameId(type, existingId(resource, '/data', rules), urlId, rules)
  const values = reader.attributes(resource.attributes, urlId ?? idAt(resource, '/data'))
  const links = reader.relationships(resource.relationships)

  for (const attribute of type.attributes) {
    const json = values.get(attribute)
    if (json === undefined && (urlId !== undefined || !isStored(attribute))) continue
    const pending = json === undefined && attribute.required ? { issues: [] } : validateAttribute(attribute, json)
    let result = pending instanceof Promise ? await pending : pending
    if (result.issues && json === null && rules.lenient && urlId === undefined && !attribute.required)
      result = await validateAttribute(attribute, undefined)
    reader.take(attribute, result, json)
  }
  reader.requireLinks(links)
  if (reader.errors.length) throw new JsonApiError(reader.errors)
  for (const [relationship, members] of links) reader.input[relationship.name] = toInput(relationship, members, false)
  // PHP writes an empty object as [], so only strict reading refuses a meta that is no object.
  const resourceMeta = rules.strict || isObject(resource.meta) ? metaOf(resource, '/data') : undefined
  return { input: reader.input, sent: reader.sent, meta, ...(resourceMeta && { resourceMeta }) }
}

/** Reads an update where there is no stored row to compare with, so that a create-only field cannot be repeated. */
export async function readUpdate(
  type: ResourceType,
  document: unknown,
  urlId: string,
  rules: InputRules,
): Promise<ReadInput<Record<string, unknown>>> {
  const read = await readResource(type, document, urlId, rules)
  const fixed = [...type.fields.values()].find(({ name, createOnly }) => createOnly && read.sent.has(name))
  if (fixed)
    throw failure('forbidden_field', `${fixed.wireName} is set on create only.`, { pointer: fieldPointer(fixed) })
  return read
}

/** Reads the document of a write to a relationship URL. */
export function readRelationship(
  relationship: Relationship,
  document: unknown,
  removing: boolean,
  rules: InputRules,
): ReadInput {
  const { data, meta } = topLevel(document, rules)
  const members = readLinkage(relationship, data, '/data', rules)
  if (relationship.required && !members.length && !rules.mayBeHidden?.(relationship))
    throw storeErrors.required(relationship)
  return { input: toInput(relationship, members, removing), sent: new Set([relationship.name]), meta }
}

function checkSameId(type: ResourceType, id: string | undefined, urlId: string, { lenient }: InputRules): void {
  if (id === undefined && !lenient) throw malformed('The resource object of an update needs its id.', '/data')
  if (id === undefined || id === urlId) return
  const decoded = type.id.decode(id)
  if (decoded === undefined || decoded !== type.id.decode(urlId))
    throw failure('id_mismatch', `The id ${quote(id)} is not that of the target, ${quote(urlId)}.`, {
      pointer: '/data/id',
    })
}

/** Gives each member once, at its first position. An id that cannot exist is a missing target, but harmless to remove. */
function toInput(relationship: Relationship, members: readonly SentIdentifier[], removing: boolean): unknown {
  const identifiers = new Map<string, AnyIdentifier>()
  for (const { type, wireId, meta } of members) {
    const id = type.id.decode(wireId)
    if (id === undefined && removing) continue
    if (id === undefined)
      throw failure('target_not_found', noSuchId(type, wireId), {
        pointer: fieldPointer(relationship),
      })
    const identifier = { type: type.name, id, ...(meta && { meta }) }
    if (!identifiers.has(keyOf(identifier))) identifiers.set(keyOf(identifier), identifier)
  }
  return relationship.many ? [...identifiers.values()] : ([...identifiers.values()][0] ?? null)
}

/** What an `encode` hides, no `decode` can bring back, so an encoded value always counts. */
const isConverted = (attribute: Attribute, json: unknown, value: unknown): boolean =>
  !!attribute.encode || (json !== value && canonical(attribute, json) !== canonical(attribute, value))

const isLinksOnly = (value: unknown) => isObject(value) && value.links !== undefined && value.data === undefined

/** Sorts the members of one resource object into values, echoes to ignore, and errors. */
class InputCollector {
  readonly input: Record<string, unknown> = {}
  readonly sent = new Set<string>()
  readonly errors: ErrorObject[] = []

  constructor(
    private readonly type: ResourceType,
    private readonly creating: boolean,
    private readonly rules: InputRules,
  ) {}

  clientId(wireId: string | undefined): void {
    const { type } = this
    const pointer = '/data/id'
    if (wireId === undefined) {
      if (type.clientIds === 'required') this.errors.push(problem('missing_field', 'id is required.', { pointer }))
      return
    }
    if (!type.clientIds)
      throw failure('client_id_not_allowed', `The server assigns the ids of ${type.wireName}. Leave id out.`, {
        pointer,
      })
    const id = type.id.decode(wireId)
    const unreachable =
      /^\.\.?$|\p{Surrogate}/u.test(wireId) ||
      encodeSegment(wireId).length > LONGEST_ID ||
      this.rules.isReserved?.(wireId)
    if (id !== undefined && !unreachable) this.input.id = id
    else {
      const reason = id === undefined ? `is no id of ${type.wireName}` : 'cannot be an id, since no URL would reach it'
      this.errors.push(problem('invalid_id', `${quote(wireId)} ${reason}.`, { pointer }))
    }
  }

  attributes(given: unknown, ownId: string | undefined): Map<Attribute, unknown> {
    const values = new Map<Attribute, unknown>()
    if (given === undefined) return values
    const attributes = objectAt(given, '/data/attributes', 'attributes')
    for (const name of Object.keys(attributes)) {
      const [field, value] = [this.type.wireFields.get(name), attributes[name]]
      if (field && field.kind !== 'relationship') {
        if (this.isWritable(field)) values.set(field, value)
        continue
      }
      const ownIdEchoed = name === 'id' && typeof value !== 'object' && `${value}` === ownId
      const echo = field ? isLinksOnly(value) : name === 'links' || name === 'meta' || ownIdEchoed
      if (!echo || this.rules.strict) this.unknown(name, 'attributes', field)
    }
    return values
  }

  relationships(given: unknown): Map<Relationship, SentIdentifier[]> {
    const links = new Map<Relationship, SentIdentifier[]>()
    if (given === undefined) return links
    const relationships = objectAt(given, '/data/relationships', 'relationships')
    for (const name of Object.keys(relationships)) {
      const field = this.type.wireFields.get(name)
      if (field?.kind !== 'relationship') {
        this.unknown(name, 'relationships', field)
        continue
      }
      const pointer = fieldPointer(field)
      const object = objectAt(relationships[name], pointer, 'A relationship')
      if (isLinksOnly(object) && !this.creating && !this.rules.strict) continue
      if (object.data === undefined) throw malformed('A relationship in a write needs the member data.', pointer)
      checkMembers(object, ['data', 'links', 'meta'], pointer, this.rules)
      // An echo of a relationship that was cut would unlink every member past the cut.
      if (!this.creating && !field.readOnly && isObject(object.links) && object.links.next)
        throw malformed(
          `${name} has links.next, so its data is only a page. Send all its members, or leave it out.`,
          pointer,
        )
      const asksDefault = object.data === null && field.many && this.creating && this.rules.lenient
      if (this.isWritable(field) && !asksDefault)
        links.set(field, readLinkage(field, object.data, `${pointer}/data`, this.rules))
    }
    return links
  }

  requireLinks(links: ReadonlyMap<Relationship, readonly SentIdentifier[]>): void {
    for (const relationship of this.type.relationships) {
      if (!relationship.required || relationship.readOnly || links.get(relationship)?.length) continue
      const missing = links.has(relationship)
        ? this.creating || !this.rules.mayBeHidden?.(relationship)
        : this.creating && !this.rules.isAssigned?.(relationship)
      if (missing) this.errors.push(...storeErrors.required(relationship).errors)
    }
  }

  take(attribute: Attribute, result: Validated, json: unknown): void {
    if (!result.issues) {
      const { value } = result
      if (value === undefined) return
      this.input[attribute.name] = value
      if (this.rules.converted && !this.creating && !attribute.writeOnly && isConverted(attribute, json, value))
        this.rules.converted({ attribute, json, value })
    } else if (json !== undefined) {
      const errors = issuesToErrors(attribute, result.issues, this.rules.maxErrors)
      // Comparing a write-only value would let a caller guess it.
      if (this.rules.defer && !this.creating && !attribute.writeOnly) this.rules.defer({ attribute, json, errors })
      else this.errors.push(...errors)
    } else if (!attribute.readOnly && !this.rules.isAssigned?.(attribute))
      this.errors.push(...storeErrors.required(attribute).errors)
  }

  private isWritable(field: Field): boolean {
    this.sent.add(field.name)
    if (field.readOnly && this.rules.strict)
      this.errors.push(problem('read_only_field', `${field.wireName} is read-only.`, { pointer: fieldPointer(field) }))
    return !field.readOnly
  }

  private unknown(name: string, section: 'attributes' | 'relationships', misplaced: Field | undefined): void {
    if (name.startsWith('@') || this.errors.length >= this.rules.maxErrors) return
    const { type } = this
    const what = `${section === 'attributes' ? 'an attribute' : 'a relationship'} of ${type.wireName}`
    const detail = misplaced
      ? `${quote(name)} is not ${what}. Send it in ${section === 'attributes' ? 'relationships' : 'attributes'}.`
      : notAmong(
          name,
          what,
          type[section].map(({ wireName }) => wireName),
        )
    this.errors.push(problem('unknown_field', detail, { pointer: pointerTo('/data', section, name) }))
  }
}
