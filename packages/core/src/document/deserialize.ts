import type { Links, Meta } from '../schema/definition.js'
import type { TypeName } from '../schema/infer.js'
import type { Schema } from '../schema/model.js'
import { isObject } from '../schema/values.js'
import { couldBeIdentifier } from './identifiers.js'
import { readErrors } from './read-errors.js'
import type { Resource } from './resource.js'
import { optionalObjectAt, ResourceReader, refuse } from './resource-reader.js'
import type { JsonApiObject } from './types.js'

/** The options of {@link deserialize}. The first three are checked against the document, and narrow the result. */
export interface DeserializeOptions<T = string, Many = boolean, New = boolean> {
  /** The type or types of the primary data. */
  readonly type?: T | readonly T[] | undefined
  /** Whether the primary data is an array. By default it may be anything, or missing. */
  readonly many?: Many | undefined
  /** The document is a request, whose resources may have a `lid` or nothing in place of an `id`. */
  readonly request?: New | undefined
  /** Refuses unknown types, unknown fields and numeric ids. */
  readonly strict?: boolean | undefined
  /** Refuses a resource that appears twice. By default the two are merged, and the first wins. */
  readonly refuseDuplicates?: boolean | undefined
  /** Reads resources that stand in their relationships, as `serialize` writes them with `embed`. That is not JSON:API. */
  readonly embed?: boolean | undefined
}

/** What {@link deserialize} gives. */
export interface Deserialized<Data, Included = never> {
  data: Data
  included: Included[]
  links: Links | undefined
  meta: Meta | undefined
  jsonapi: JsonApiObject | undefined
}

/**
 * Turns a document into flat resources that point to each other. It throws a `JsonApiError` for an error document,
 * and for a document that it cannot read.
 *
 * @example
 * ```ts
 * const { data, links } = deserialize(schema, await response.json(), { type: 'articles', many: true })
 * data[0]?.author?.name
 * ```
 */
export function deserialize<
  S extends Schema,
  const T extends TypeName<S> = TypeName<S>,
  Many extends boolean | undefined = undefined,
  New extends boolean = false,
>(
  schema: S,
  document: unknown,
  options?: DeserializeOptions<T, Many, New>,
): Deserialized<
  Many extends true
    ? Resource<S, T, New>[]
    : Many extends false
      ? Resource<S, T, New> | null
      : Resource<S, T, New> | Resource<S, T, New>[] | null | undefined,
  Resource<S, TypeName<S>, New>
>
export function deserialize(schema: Schema, document: unknown, options: DeserializeOptions = {}): unknown {
  const { type, many, strict = false, request = false } = options
  const types = type === undefined ? undefined : [type].flat().map((name) => schema.type(name))
  if (!isObject(document)) refuse('', 'A document must be an object. Parse JSON text first.')
  const { data, errors } = document
  const noErrors = errors === undefined || errors === null || (Array.isArray(errors) && !errors.length)
  if (!noErrors) throw readErrors(errors)
  const meta = optionalObjectAt(document, 'meta', '')
  if (data === undefined && (many !== undefined || !meta))
    refuse('', `The document must have data${many === undefined ? ', errors or meta' : ''}.`)
  if (many !== undefined && Array.isArray(data) !== many)
    refuse('/data', `The primary data ${many ? 'must' : 'cannot'} be an array.`)
  const others = document.included ?? []
  if (!Array.isArray(others)) refuse('/included', 'included must be an array.')

  const reader = new ResourceReader(schema, strict, request, !!options.embed)
  const places = new Map<object, string>()
  const once = (resource: Record<string, unknown>, at: string) => {
    const first = options.refuseDuplicates && places.get(resource)
    if (first) refuse(at, `This resource is already at ${first}.`)
    places.set(resource, at)
    return resource
  }
  const identifiers: Parameters<ResourceReader['fill']>[] = []
  const primary = (value: unknown, at: string) => {
    const resource = reader.identify(value, at, types)
    const object = value as Record<string, unknown>
    if (typeof type === 'string' && resource.type !== type)
      refuse(`${at}/type`, `The primary data must be of the type ${types?.[0]?.wireName}.`)
    if (couldBeIdentifier(object)) identifiers.push([resource, object, at])
    else reader.fill(once(resource, at), object, at)
    return resource
  }
  const result = {
    data: Array.isArray(data)
      ? data.map((one, index) => primary(one, `/data/${index}`))
      : data === null || data === undefined
        ? data
        : primary(data, '/data'),
    included: others.map((one, index) => {
      const at = `/included/${index}`
      return reader.fill(once(reader.identify(one, at), at), one, at)
    }),
    links: optionalObjectAt(document, 'links', ''),
    meta,
    jsonapi: optionalObjectAt(document, 'jsonapi', ''),
  }
  // Filling one may add more to the list.
  for (const embedded of reader.embedded) reader.fill(...embedded)
  // These come last, so that the links and meta of a resource in `included` win over those of its identifier. Being
  // there does not make it a duplicate.
  for (const resource of result.included) places.delete(resource)
  for (const [resource, object, at] of identifiers) reader.fill(once(resource, at), object, at)
  return result
}
