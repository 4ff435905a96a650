import type { Schema } from '../schema/model.js'
import type { IdentifierObject, ResourceObject } from './types.js'

/** Records that all point at each other can be nested in more ways than memory holds. */
const MOST_EMBEDDED = 100_000

/** A resource in its place in the result. */
interface Place {
  readonly resource: ResourceObject
  readonly parent: Place | undefined
  /** What is left of the include paths. With none given, everything is embedded. */
  readonly paths: readonly (readonly string[])[] | undefined
}

const keyOf = ({ type, id }: IdentifierObject) => `${type.length}:${type}${id}`

function isInside(place: Place | undefined, { type, id }: IdentifierObject): boolean {
  for (let at = place; at; at = at.parent) if (at.resource.id === id && at.resource.type === type) return true
  return false
}

/** Changes `roots` in place: each identifier of one of `resources` becomes a copy of that resource. */
export function embed(
  schema: Schema,
  roots: readonly ResourceObject[],
  resources: readonly ResourceObject[],
  include: readonly string[] | undefined,
): void {
  const texts = new Map(resources.map((resource) => [keyOf(resource), JSON.stringify(resource)]))
  const start = include?.map((path) => path.split('.'))
  // A queue, so that a long chain cannot overflow the stack.
  const queue: Place[] = roots.map((resource) => ({ resource, parent: undefined, paths: start }))
  for (const place of queue) {
    const { type, relationships = {} } = place.resource
    for (const [wireName, { data }] of Object.entries(relationships)) {
      const name = schema.wireTypes.get(type)?.wireFields.get(wireName)?.name
      const paths = place.paths?.filter(([head]) => head === name).map((path) => path.slice(1))
      for (const member of paths?.length === 0 ? [] : [data ?? []].flat()) {
        const text = texts.get(keyOf(member))
        if (text === undefined || (!paths && isInside(place, member))) continue
        const resource: ResourceObject = JSON.parse(text)
        Object.assign(member, resource, member.meta && { meta: { ...resource.meta, ...member.meta } })
        if (queue.push({ resource: member, parent: place, paths }) - roots.length > MOST_EMBEDDED && !include)
          throw new RangeError(`More than ${MOST_EMBEDDED} resources would be embedded. Name their paths in include.`)
      }
    }
  }
}
