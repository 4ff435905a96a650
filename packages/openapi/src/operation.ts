import { type Intent, MEDIA_TYPE, type Route } from 'jsonapi-kit'
import { includesOf } from './includes.js'
import { objectOf } from './json-schema.js'
import { parametersOf } from './parameters.js'
import { linkage, resourceInput } from './resources.js'
import { binary, responsesOf } from './responses.js'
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
  return resourceInput(scope, type, intent === 'create' ? 'create' : 'update', local)
}

function requestBodyOf(scope: Scope, route: Route): OpenApiOperation['requestBody'] {
  const { method, intent, action } = route
  if (method === 'GET' || intent === 'delete') return undefined
  if (!action)
    return {
      required: true,
      content: { [MEDIA_TYPE]: { schema: objectOf({ data: inputOf(scope, route) }, ['data']) } },
    }
  // An action may or may not read a document. The mux passes on any object, unvalidated.
  const uploads = Object.fromEntries(action.accepts?.map((type) => [type, { schema: binary(type) }]) ?? [])
  return {
    content: { ...uploads, [MEDIA_TYPE]: { schema: { type: 'object', additionalProperties: true, examples: [{}] } } },
  }
}

export function operationOf(scope: Scope, route: Route): OpenApiOperation {
  const { intent, method, type, relationship, action } = route
  const [ending, summary] = WORDING[intent]
  const name = action ? scope.mux.schema.wireName(action.name) : relationship?.wireName
  const several = Array.isArray(action?.method) && action.method.length > 1
  const withResources = intent !== 'delete' && (!relationship || method === 'GET')
  const includes = withResources ? includesOf(route, scope.mux.limits) : undefined
  return {
    operationId: [type.wireName, name, several ? method.toLowerCase() : ending].filter(Boolean).join('.'),
    summary: action?.description ?? `${summary} ${name ?? type.wireName}`,
    tags: [type.wireName],
    parameters: parametersOf(scope, route, includes),
    requestBody: requestBodyOf(scope, route),
    responses: responsesOf(scope, route, includes),
  }
}
