import type { IdentifierObject, JsonApiDocument, Meta, Resource, Schema } from 'jsonapi-kit'
import type { Result, TreeResult } from './result.js'

type Linked = Resource<Schema> & Record<string, unknown>

/** One step of the include paths. It remembers its resources, so that many paths to one do not multiply the work. */
interface Step {
  readonly next: Map<string, Step>
  readonly made: Map<object, object>
}

const newStep = (): Step => ({ next: new Map(), made: new Map() })

/** The include paths of the request, in the names of the wire. They may have come from `params`, or from a link. */
function stepsOf(url: URL): Step {
  const root = newStep()
  for (const [parameter, value] of url.searchParams) {
    for (const path of /^include(\[\d*])?$/.test(parameter) ? value.split(',') : []) {
      let step = root
      for (const name of path.trim().split('.')) {
        const next = step.next.get(name) ?? newStep()
        step.next.set(name, next)
        step = next
      }
    }
  }
  return root
}

/** A copy with no member that is `undefined`, which JSON would drop. */
const defined = <Value extends object>(value: Value): Value =>
  Object.fromEntries(Object.entries(value).filter(([, one]) => one !== undefined)) as Value

function toJSON(this: object): object {
  return Object.fromEntries(Object.entries(this).map(([key, one]) => [key, typeof one === 'bigint' ? `${one}` : one]))
}

/** `JSON.stringify` throws for a bigint, unless the object that holds it says what to write. */
function plain(members: object): object {
  const object = defined(members)
  const needed = Object.values(object).some((one) => typeof one === 'bigint')
  return needed ? Object.defineProperty(object, 'toJSON', { value: toJSON }) : object
}

const withMeta = (member: object, meta: Meta | undefined) =>
  meta ? plain({ ...member, $identifierMeta: meta }) : member

function copy(schema: Schema, resource: Linked, step: Step | undefined): object {
  if (!step) return plain({ type: resource.type, id: resource.id })
  const known = step.made.get(resource)
  if (known) return known
  const fields: Record<string, unknown> = { ...resource, $meta: resource.$meta }
  for (const { name, wireName, many } of schema.types.get(resource.type)?.relationships ?? []) {
    if (!Object.hasOwn(resource, name) || !resource[name]) continue
    const identifiers = [(resource.$relationships as Record<string, { data: IdentifierObject }>)[name]?.data].flat()
    const members = ([resource[name]].flat() as Linked[]).map((member, i) =>
      withMeta(copy(schema, member, step.next.get(wireName)), identifiers[i]?.meta),
    )
    fields[name] = many ? members : members[0]
  }
  const made = plain(fields)
  step.made.set(resource, made)
  return made
}

/** Copies primary data along the include paths of its URL. Any other member of a relationship is an identifier. */
export function toTree(schema: Schema, data: unknown, url: URL): unknown {
  const root = stepsOf(url)
  const one = (resource: Linked) => copy(schema, resource, root)
  return Array.isArray(data) ? data.map(one) : data && one(data as Linked)
}

/** Gives the primary data of a relationship URL the `meta` of its identifiers, so that a write sends it back. */
export function asLinkage(data: unknown, document: JsonApiDocument | undefined): unknown {
  const identifiers = [document?.data].flat()
  const one = (member: object, i: number) => withMeta(member, identifiers[i]?.meta)
  return Array.isArray(data) ? data.map(one) : data && one(data, 0)
}

export function plainResult<Data>(result: Result<Data>): TreeResult<Data> {
  const headers: Record<string, string> = {}
  result.headers.forEach((value, name) => {
    headers[name] = value
  })
  return defined({ ...result, headers })
}
