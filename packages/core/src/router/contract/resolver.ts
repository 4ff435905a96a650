import { failure } from '../../document/problems.js'
import type { ResourceType, Schema } from '../../schema/model.js'
import { MOST_PATH_SEGMENTS, quote } from '../../schema/names.js'

/** What a request wants. */
export type Intent =
  | 'list'
  | 'get'
  | 'create'
  | 'update'
  | 'delete'
  | 'related'
  | 'getRelationship'
  | 'updateRelationship'
  | 'addToRelationship'
  | 'removeFromRelationship'
  | 'collectionAction'
  | 'resourceAction'

/** What a method and a path resolve to. Names are those of the schema; `id` is as the URL spells it, percent-decoded. */
export interface Target {
  readonly intent: Intent
  readonly type: string
  readonly id?: string | undefined
  readonly relationship?: string | undefined
  readonly action?: string | undefined
}

/** A method, and a raw path below the mount with no query string. */
export interface RequestLine {
  readonly method: string
  readonly path: string
}

/**
 * Replaces the step from URL to intent. Give `undefined` where the method means nothing for the path. The mux also asks
 * about other methods, to write `Allow`.
 *
 * @example
 * ```ts
 * new ResourceMux(schema, {
 *   resolver: (line, builtIn) => builtIn({ ...line, path: line.path.replace(/^\/posts\b/, '/articles') }),
 * })
 * ```
 */
export type Resolver = (line: RequestLine, builtIn: (line: RequestLine) => Target | undefined) => Target | undefined

/** A custom action, as far as its URL goes. */
export interface ActionRoute {
  readonly type: string
  readonly name: string
  readonly on: 'collection' | 'resource'
  readonly methods: readonly string[]
}

const byMethod = (intents: Record<string, Intent>) => new Map(Object.entries(intents))
const COLLECTION = byMethod({ GET: 'list', POST: 'create' })
const RESOURCE = byMethod({ GET: 'get', PATCH: 'update', DELETE: 'delete' })
const RELATIONSHIP = byMethod({
  GET: 'getRelationship',
  PATCH: 'updateRelationship',
  POST: 'addToRelationship',
  DELETE: 'removeFromRelationship',
})

export function decodeSegment(segment: string): string {
  try {
    return segment.includes('%') ? decodeURIComponent(segment) : segment
  } catch {
    throw failure('malformed_path', `The path segment ${quote(segment)} is not percent-encoded UTF-8.`)
  }
}

/** A name is not found under needless escapes. A framework's guard on `/articles` would not see `/%61rticles`. */
function nameIn(segment: string): string {
  if (!segment.includes('%')) return segment
  try {
    const name = decodeURIComponent(segment)
    return encodeURIComponent(name).toLowerCase() === segment.toLowerCase() ? name : ''
  } catch {
    return ''
  }
}

/** The type whose own path a URL's path starts with, and the index at which that ends. */
export function typeAt(schema: Schema, path: string): { type: ResourceType; end: number } | undefined {
  for (let end = 0, depth = 0, name = ''; path[end] === '/' && depth < MOST_PATH_SEGMENTS; depth++) {
    const start = end + 1
    const slash = path.indexOf('/', start)
    end = slash < 0 ? path.length : slash
    const segment = nameIn(path.slice(start, end))
    if (segment.includes('/')) return undefined
    name = depth ? `${name}/${segment}` : segment
    const type = schema.paths.get(name)
    if (type) return { type, end }
  }
  return undefined
}

/** Splits the rest of a path, less a final slash, and stops once it is too long for any route. `split` takes several times as long. */
function segmentsOf(path: string, from: number): string[] {
  const segments: string[] = []
  for (let start = from; start < path.length && segments.length < 4; ) {
    const slash = path.indexOf('/', start)
    const end = slash < 0 ? path.length : slash
    segments.push(path.slice(start, end))
    start = end + 1
  }
  return segments
}

/**
 * Turns a method and a path into an intent, or gives `undefined`. An id with malformed percent-encoding throws a 400.
 *
 * @example
 * ```ts
 * resolve(schema, { method: 'GET', path: '/articles/1/author' })
 * // { intent: 'related', type: 'articles', id: '1', relationship: 'author' }
 * ```
 */
export function resolve(schema: Schema, line: RequestLine, actions: readonly ActionRoute[] = []): Target | undefined {
  const method = line.method === 'HEAD' ? 'GET' : line.method
  const found = typeAt(schema, line.path)
  if (!found) return undefined
  const resource = found.type
  const segments = segmentsOf(line.path, found.end + 1)
  const [second, third, fourth] = segments
  if (segments.length > 3 || second === '') return undefined
  const type = resource.name
  if (second === undefined) return target(COLLECTION.get(method), type)

  const id = decodeSegment(second)
  if (fourth === undefined && actions.length) {
    const [on, segment] = third === undefined ? ['collection', second] : ['resource', third]
    const action = actions.find(
      (one) => one.type === type && one.on === on && schema.wireName(one.name) === nameIn(segment),
    )
    if (action && !action.methods.includes(method)) return undefined
    if (action && on === 'resource') return target('resourceAction', type, id, undefined, action.name)
    if (action) return target('collectionAction', type, undefined, undefined, action.name)
  }
  if (third === undefined) return target(RESOURCE.get(method), type, id)

  const field = resource.wireFields.get(nameIn(fourth ?? third))
  if (field?.kind !== 'relationship') return undefined
  if (fourth === undefined) return target(method === 'GET' ? 'related' : undefined, type, id, field.name)
  return third === 'relationships' ? target(RELATIONSHIP.get(method), type, id, field.name) : undefined
}

const target = (intent: Intent | undefined, type: string, id?: string, relationship?: string, action?: string) =>
  intent && { intent, type, id, relationship, action }
