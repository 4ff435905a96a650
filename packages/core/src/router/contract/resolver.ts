import { failure } from '../../document/problems.js'
import type { Schema } from '../../schema/model.js'
import { quote } from '../../schema/names.js'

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
 * resolver: (line, builtIn) => builtIn({ ...line, path: line.path.replace(/^\/posts\b/, '/articles') })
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

/** Splits a path, less a final slash, and stops once it is too long for any route. `split` takes several times as long. */
function segmentsOf(path: string): string[] {
  const segments: string[] = []
  for (let start = 0; start < path.length && segments.length < 6; ) {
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
  const segments = segmentsOf(line.path)
  const [root, first = '', second, third, fourth] = segments
  const resource = schema.wireTypes.get(nameIn(first))
  if (root !== '' || !resource || segments.length > 5 || second === '') return undefined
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
