import type { Field, Relationship, ResourceType, Schema } from '../schema/model.js'
import { notAmong, quote } from '../schema/names.js'
import { partial } from '../schema/records.js'
import { isObject } from '../schema/values.js'
import { fromWire } from '../schema/wire-values.js'
import { noteMeta } from './identifier-meta.js'
import { couldBeIdentifier } from './identifiers.js'
import { JsonApiError } from './json-api-error.js'
import { pointerTo } from './problems.js'

type Json = Record<string, unknown>

/** It does not call `failure`, whose table of codes would then be part of every browser bundle. */
export function refuse(pointer: string, detail: string, cause?: unknown): never {
  const error = { status: '400', code: 'invalid_document', title: 'Invalid document', detail, source: { pointer } }
  throw new JsonApiError([error], cause === undefined ? {} : { cause })
}

/** A member that must be an object if it is there. `null` counts as absent. */
export function optionalObjectAt(parent: Json, name: string, at: string): Json | undefined {
  const value = parent[name] ?? undefined
  return value === undefined || isObject(value) ? value : refuse(pointerTo(at, name), `${name} must be an object.`)
}

/** Turns the resource objects and identifiers of one document into one shared object for each resource. */
export class ResourceReader {
  private readonly known = new Map<string, Json>()

  /** The resource objects that stand in linkage, and are yet to be filled. */
  readonly embedded: Parameters<ResourceReader['fill']>[] = []

  constructor(
    private readonly schema: Schema,
    private readonly strict: boolean,
    private readonly request: boolean,
    private readonly embed: boolean,
  ) {}

  /**
   * Finds or makes the object for an identifier. It is empty until `fill` meets its resource object, so the order of
   * a document does not matter and no chain needs recursion.
   */
  identify(object: unknown, at: string, allowed?: readonly ResourceType[]): Json {
    if (!isObject(object) || typeof object.type !== 'string')
      refuse(at, 'A resource or an identifier must be an object with a type.')
    const type = this.schema.wireTypes.get(object.type)
    if (type ? allowed && !allowed.includes(type) : this.strict) {
      const names = (allowed ?? [...this.schema.types.values()]).map(({ wireName }) => wireName)
      refuse(`${at}/type`, notAmong(object.type, 'a type for this place', names))
    }
    // Two types would look alike if an unknown one had the name that another has in records.
    if (!type && this.schema.types.has(object.type))
      refuse(`${at}/type`, `The schema calls this type ${this.schema.type(object.type).wireName} on the wire.`)

    const identity = this.identity(object, at, type)
    const key = `${object.type.length}:${object.type}${'id' in identity ? `#${identity.id}` : `~${identity.lid}`}`
    let resource = this.known.get(key)
    if (!resource) {
      resource = Object.defineProperty({ type: type?.name ?? object.type, ...identity }, '$relationships', {
        value: {},
      })
      if ('id' in identity || 'lid' in identity) this.known.set(key, resource)
    }
    return resource
  }

  /** Reads the fields of a resource object. If a resource comes twice, the first wins wherever both have a value. */
  fill(resource: Json, object: Json, at: string): Json {
    if (!resource.$raw) {
      Object.defineProperties(partial(resource), {
        $raw: { value: object },
        $links: { value: optionalObjectAt(object, 'links', at) },
        $meta: { value: optionalObjectAt(object, 'meta', at) },
      })
    }
    const type = this.schema.wireTypes.get(object.type as string)
    if (!type) return resource
    for (const part of ['attributes', 'relationships'] as const) {
      const members = optionalObjectAt(object, part, at) ?? {}
      for (const name of Object.keys(members)) {
        const field = type.wireFields.get(name)
        if (field && (field.kind === 'relationship') === (part === 'relationships')) {
          if (!Object.hasOwn(resource, field.name)) this.field(resource, field, members, `${at}/${part}`)
        } else if (this.strict && !/^@|:/.test(name)) {
          const names = type[part].map(({ wireName }) => wireName)
          refuse(pointerTo(at, part, name), notAmong(name, `among the ${part} of ${type.wireName}`, names))
        }
      }
    }
    return resource
  }

  private identity({ id, lid }: Json, at: string, type: ResourceType | undefined): Json {
    if (this.request && (id === undefined || id === null)) return typeof lid === 'string' ? { lid } : {}
    if (typeof id !== 'string' && (this.strict || !Number.isSafeInteger(id)))
      refuse(id === undefined ? at : `${at}/id`, 'A resource or an identifier must have an id that is a string.')
    const decoded = type ? type.id.decode(`${id}`) : `${id}`
    return { id: decoded ?? refuse(`${at}/id`, `${quote(`${id}`)} is not an id of ${type?.wireName}.`) }
  }

  private field(resource: Json, field: Field, members: Json, at: string): void {
    const { name, wireName } = field
    if (field.kind === 'relationship') {
      const object = optionalObjectAt(members, wireName, at)
      if (object) (resource.$relationships as Json)[name] = object
      if (object?.data !== undefined)
        resource[name] = this.linkage(resource, field, object.data, pointerTo(at, wireName, 'data'))
      return
    }
    try {
      resource[name] = fromWire(field, members[wireName])
    } catch (cause) {
      refuse(
        pointerTo(at, wireName),
        `${wireName}: ${cause instanceof Error ? cause.message : 'cannot be decoded'}`,
        cause,
      )
    }
  }

  private linkage(parent: Json, relationship: Relationship, data: unknown, at: string): unknown {
    const { many, targets, wireName } = relationship
    if (Array.isArray(data) !== many) refuse(at, `The data of ${wireName} ${many ? 'must' : 'cannot'} be an array.`)
    const objects = (many ? data : data === null ? [] : [data]) as Json[]
    const withMeta = objects.some((object) => object?.meta)
    const members = objects.map((object, index) => {
      const place = many ? `${at}/${index}` : at
      const member = this.identify(object, place, targets)
      if (this.embed && !couldBeIdentifier(object)) this.embedded.push([member, object, place])
      else if (withMeta) noteMeta(member, relationship, parent.id, isObject(object.meta) ? object.meta : undefined)
      return member
    })
    return many ? members : (members[0] ?? null)
  }
}
