import { encodedPath, encodeSegment } from '../../document/links.js'
import type { Limits } from '../../query/limits.js'
import { includeRules } from '../../query/parse-include.js'
import type { QueryParsers, QueryRules } from '../../query/parse-query.js'
import { defaultSort } from '../../query/parse-sort.js'
import { soleType } from '../../query/scope.js'
import type { IncludeOptions } from '../../schema/definition.js'
import type { Relationship, ResourceType, Schema } from '../../schema/model.js'
import { checkKeys, mistake } from '../../schema/names.js'
import { isObject } from '../../schema/values.js'
import type { ActionOptions } from '../contract/handlers.js'
import { type Origin, originOf } from '../contract/origin.js'
import type { Intent } from '../contract/resolver.js'
import type { AnyHandler, AnyRelationshipHandler, AnyResourceHandler } from '../contract/untyped.js'

/** One method on one URL that has a handler, as `api.describe()` lists it. */
export interface Route {
  readonly intent: Intent
  readonly method: string
  /** The template below the mount: `/articles/{id}/relationships/tags`. */
  readonly path: string
  readonly type: ResourceType
  readonly relationship: Relationship | undefined
  readonly action: (ActionOptions & { readonly name: string }) | undefined
  /** The types of the primary data. */
  readonly returns: readonly ResourceType[]
  /** Whether it reads a collection, and so takes `filter`, `sort` and `page`. */
  readonly collection: boolean
  /** What `include` may name here. Paths start at `type` for a relationship URL, and otherwise at `returns`. */
  readonly include: IncludeOptions | undefined
}

/** A route with all that can be worked out at start-up. */
export interface Endpoint extends Route {
  readonly handle: AnyHandler
  /** The store, if the handler is one of its own. */
  readonly origin: Origin | undefined
  /** The primary data is linkage, not resources. */
  readonly linkage: boolean
  readonly rules: QueryRules
}

export interface Settings {
  readonly schema: Schema
  readonly limits: Limits
  readonly parsers: QueryParsers
  readonly opensSealedCursors: boolean
}

const RESOURCE_ROUTES = [
  ['list', 'GET', ''],
  ['create', 'POST', ''],
  ['get', 'GET', '/{id}'],
  ['update', 'PATCH', '/{id}'],
  ['delete', 'DELETE', '/{id}'],
] as const

const RELATIONSHIP_ROUTES = [
  ['related', 'related', 'GET'],
  ['get', 'getRelationship', 'GET'],
  ['update', 'updateRelationship', 'PATCH'],
  ['add', 'addToRelationship', 'POST'],
  ['remove', 'removeFromRelationship', 'DELETE'],
] as const

function checkFunctions(handler: object, names: readonly string[], where: string): void {
  for (const [name, value] of Object.entries(handler))
    if (names.includes(name) && value !== undefined && typeof value !== 'function')
      mistake(where, `${name} must be a function.`)
}

export function endpoint(settings: Settings, route: Route, handle: AnyHandler, origin?: Origin): Endpoint {
  const { intent, type, relationship, returns, collection } = route
  checkKeys(route.include ?? {}, ['allow', 'default'], `an include option of ${route.method} ${route.path}`)
  const linkage = !!relationship && intent !== 'related'
  const toOne = !!relationship && !relationship.many && route.method === 'GET'
  const rules: QueryRules = {
    ...settings,
    types: returns,
    primary: collection ? 'collection' : toOne ? 'toOne' : 'other',
    defaultSort: collection && !relationship?.ordered ? defaultSort(returns) : [],
    include: linkage ? includeRules([type], route.include, relationship) : includeRules(returns, route.include),
  }
  return { ...route, handle, origin, linkage, rules }
}

/** Checks a type's handlers, and makes an endpoint of each that is no action. */
export function endpointsOf(settings: Settings, type: ResourceType, handler: AnyResourceHandler): Endpoint[] {
  const functions = [...RESOURCE_ROUTES.map(([intent]) => intent), 'find', 'validate']
  if (!isObject(handler as unknown))
    mistake(`The handler of ${type.name}`, 'it must be an object, such as { list, get }.')
  checkKeys(
    handler,
    [...functions, 'findFilters', 'recheck', 'relationships', 'actions', 'include'],
    `a part of the handler of ${type.name}`,
  )
  checkFunctions(handler, functions, `The handler of ${type.name}`)
  for (const name of ['findFilters', 'recheck'] as const)
    if (handler[name] !== undefined && typeof handler[name] !== 'boolean')
      mistake(`The handler of ${type.name}`, `${name} must be true or false.`)
  if (handler.findFilters && !handler.find) mistake(`The handler of ${type.name}`, 'findFilters needs a find.')
  checkKeys(handler.include ?? {}, ['list', 'get', 'create', 'update'], `a handler of ${type.name} with includes`)
  checkKeys(
    handler.relationships ?? {},
    type.relationships.map(({ name }) => name),
    `a relationship of ${type.name}`,
  )
  const related = new Map(Object.entries(handler.relationships ?? {}))
  const base = `/${encodedPath(type)}`
  return [
    ...RESOURCE_ROUTES.flatMap(([intent, method, rest]) => {
      const include = handler.include?.[intent] ?? type.options.include
      const route = { intent, method, path: base + rest, type, relationship: undefined, action: undefined, include }
      const handle = handler[intent]?.bind(handler)
      return handle
        ? endpoint(
            settings,
            { ...route, returns: [type], collection: intent === 'list' },
            handle,
            originOf(handler[intent]),
          )
        : []
    }),
    ...type.relationships.flatMap((one) => relationshipEndpoints(settings, base, one, related.get(one.name) ?? {})),
  ]
}

function relationshipEndpoints(
  settings: Settings,
  base: string,
  relationship: Relationship,
  handler: AnyRelationshipHandler,
): Endpoint[] {
  const { parent: type, targets: returns, many } = relationship
  const where = `${type.name}.${relationship.name}`
  const functions = [...RELATIONSHIP_ROUTES.map(([name]) => name), 'load']
  if (!isObject(handler as unknown)) mistake(`The handler of ${where}`, 'it must be an object, such as { get, load }.')
  checkKeys(handler, [...functions, 'include'], `a part of the handler of ${where}`)
  checkFunctions(handler, functions, `The handler of ${where}`)
  if (!many && (handler.add || handler.remove)) mistake(where, 'a to-one has no add or remove. Use update.')
  if (relationship.readOnly && (handler.update || handler.add || handler.remove))
    mistake(where, 'it is read-only, so it cannot have a handler that writes.')
  return RELATIONSHIP_ROUTES.flatMap(([name, intent, method]) => {
    const handle = handler[name]?.bind(handler)
    if (!handle) return []
    const related = intent === 'related'
    const path = `${base}/{id}/${related ? '' : 'relationships/'}${encodeSegment(relationship.wireName)}`
    // A type's default includes are for its own documents, not for its linkage.
    const include = related
      ? (handler.include ?? soleType(returns)?.options.include)
      : { allow: type.options.include?.allow }
    const collection = many && method === 'GET'
    return endpoint(
      settings,
      { intent, method, path, type, relationship, action: undefined, returns, collection, include },
      handle,
      originOf(handler[name]),
    )
  })
}
