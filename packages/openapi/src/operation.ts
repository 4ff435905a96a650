import { type Intent, MEDIA_TYPE, type Route } from 'jsonapi-kit'
import { actionBody } from './action-body.js'
import { includesOf } from './includes.js'
import { anyOf, objectOf } from './json-schema.js'
import { parametersOf } from './parameters.js'
import { linkage, resourceInput, restoreInput } from './resources.js'
import { responsesOf } from './responses.js'
import type { Scope } from './scope.js'
import type { JsonSchema, OpenApiOperation } from './types.js'

/** The end of the operation's id, and its summary, which the name of the type or the relationship finishes. */
const WORDING: Record<Intent, readonly [string, string]> = {
  list: ['list', 'List'],
  get: ['get', 'Get one of the'],
  create: ['create', 'Create one of the'],
  update: ['update', 'Update one of the'],
  delete: ['delete', 'Delete one of the'],
  related: ['related', 'Get the related'],
  getRelationship: ['get', 'Get the linkage of'],
  updateRelationship: ['update', 'Replace'],
  addToRelationship: ['add', 'Add to'],
  removeFromRelationship: ['remove', 'Remove from'],
  collectionAction: ['', 'Run'],
  resourceAction: ['', 'Run'],
}

/** The primary data of a write. `local` is for atomic operations. */
export function inputOf(scope: Scope, { intent, type, relationship }: Route, local = false): JsonSchema {
  if (relationship) return linkage(scope, relationship, 'update', local)
  if (intent === 'create') return resourceInput(scope, type, 'create', local)
  const update = resourceInput(scope, type, 'update', local)
  return type.softDelete ? anyOf([update, restoreInput(scope, type, type.softDelete, local)]) : update
}

/** What `softDelete` adds to a route. */
function noteOnDeleted({ intent, type: { softDelete: stamp } }: Route): string | undefined {
  if (!stamp) return undefined
  const { wireName, kind, filterable } = stamp
  if (intent === 'delete') return `Sets ${wireName}. The resource is then absent, until an update restores it.`
  if (intent === 'update')
    return `To restore a deleted resource, send ${wireName} as ${kind === 'boolean' ? false : null} and no other field.`
  if (intent !== 'list' || !filterable) return undefined
  return `Deleted resources are left out, unless a filter names ${wireName} and the caller may list them.`
}

/** The start of an operation's id. An action of the collection says so where one of a resource has its name. */
function namesOf({ mux }: Scope, { intent, type, relationship, action }: Route): string[] {
  if (!action) return relationship ? [type.wireName, relationship.wireName] : [type.wireName]
  const isTwin = (one: Route) =>
    one.intent === 'resourceAction' && one.type === type && one.action?.name === action.name
  const shared = intent === 'collectionAction' && mux.routes.some(isTwin)
  return [type.wireName, mux.schema.wireName(action.name), ...(shared ? ['collection'] : [])]
}

function requestBodyOf(scope: Scope, route: Route): OpenApiOperation['requestBody'] {
  const { method, intent, action } = route
  if (method === 'GET' || intent === 'delete') return undefined
  if (action) return actionBody(scope, action, namesOf(scope, route))
  return { required: true, content: { [MEDIA_TYPE]: { schema: objectOf({ data: inputOf(scope, route) }, ['data']) } } }
}

export function operationOf(scope: Scope, route: Route): OpenApiOperation {
  const { intent, method, type, relationship, action } = route
  const [ending, summary] = WORDING[intent]
  const names = namesOf(scope, route)
  const several = Array.isArray(action?.method) && action.method.length > 1
  const withResources = intent !== 'delete' && (!relationship || method === 'GET')
  const includes = withResources ? includesOf(route, scope.mux.limits) : undefined
  const description = noteOnDeleted(route)
  return {
    operationId: [...names, several ? method.toLowerCase() : ending].filter(Boolean).join('.'),
    summary: action?.description ?? `${summary} ${names[1] ?? type.wireName}`,
    ...(description && { description }),
    tags: [type.wireName],
    parameters: parametersOf(scope, route, includes),
    requestBody: requestBodyOf(scope, route),
    responses: responsesOf(scope, route, includes),
  }
}
