import { MEDIA_TYPE, type Route } from 'jsonapi-kit'
import type { Includes } from './includes.js'
import { anyOf, arrayOf, NULL, objectOf, STRING } from './json-schema.js'
import { errorDocument, jsonapi, links, meta, metaDocument, pageLinks, pageMeta } from './members.js'
import { hasId, takesIfMatch } from './parameters.js'
import { linkage, resource } from './resources.js'
import type { Scope } from './scope.js'
import type { JsonSchema, OpenApiOperation, OpenApiResponse } from './types.js'

type Responses = OpenApiOperation['responses']

const FAILURES = {
  400: ['bad request', 'The request is malformed, or past a limit.'],
  401: ['unauthorized', 'The credentials are missing or wrong.'],
  403: ['forbidden', 'The caller may not do this.'],
  404: ['not found', 'The resource, or one that the request links to, does not exist.'],
  409: ['conflict', 'A type or an id does not match, or the write conflicts with stored data.'],
  412: ['precondition failed', 'The resource has changed since the ETag in If-Match.'],
  413: ['content too large', 'The body is too large.'],
  415: ['unsupported media type', 'The body has the wrong Content-Type.'],
  422: ['unprocessable', 'Fields are invalid, missing or unknown. Each error points at its field.'],
  default: ['failure', 'Any other failure.'],
} as const

/** What a request can hold, and so get wrong. */
interface Risks {
  readonly id: boolean
  readonly writes: boolean
  readonly body: boolean
  readonly ifMatch: boolean
}

export function failures(scope: Scope, { id, writes, body, ifMatch }: Risks): Responses {
  const { state, policies } = scope.mux.options
  const possible = {
    400: true,
    401: state || policies || scope.options.securitySchemes,
    403: writes || policies,
    404: id || writes,
    409: writes,
    412: ifMatch,
    413: body,
    415: body,
    422: body,
    default: true,
  }
  const entries = Object.entries(FAILURES)
    .filter(([status]) => possible[status as keyof typeof possible])
    .map(([status, [name, description]]) => [
      status,
      scope.responses.refer([name], () => ({
        description,
        content: { [MEDIA_TYPE]: { schema: errorDocument(scope) } },
      })),
    ])
  return Object.fromEntries(entries)
}

function primaryData(scope: Scope, { intent, relationship, returns, collection, action }: Route): JsonSchema {
  if (relationship && intent !== 'related') return linkage(scope, relationship, 'response')
  const resources = returns.map((type) => resource(scope, type))
  if (action) return anyOf([...resources, arrayOf(anyOf(resources)), NULL])
  return collection ? arrayOf(anyOf(resources)) : anyOf(relationship ? [...resources, NULL] : resources)
}

function withData(scope: Scope, route: Route, includes: Includes | undefined, description: string): OpenApiResponse {
  const { collection, method, intent, action } = route
  const included = includes?.types.map((type) => resource(scope, type))
  const members = {
    data: primaryData(scope, route),
    included: included?.length ? arrayOf(anyOf(included)) : undefined,
    links: (collection ? pageLinks : links)(scope),
    meta: (collection ? pageMeta : meta)(scope),
    jsonapi: jsonapi(scope),
  }
  // The 200 of a write or an action may hold only meta.
  const required = intent === 'create' || (method === 'GET' && !action) ? ['data'] : []
  const headers = {
    ...(intent === 'create' && { Location: { description: 'The URL of the new resource.', schema: STRING } }),
    ...(scope.mux.options.etag && { ETag: { description: 'For If-Match and If-None-Match.', schema: STRING } }),
  }
  const downloads = Object.fromEntries(action?.produces?.map((type) => [type, { schema: binary(type) }]) ?? [])
  return {
    description,
    headers: Object.keys(headers).length ? headers : undefined,
    content: { ...downloads, [MEDIA_TYPE]: { schema: objectOf(members, required) } },
  }
}

/** `format` is gone from OpenAPI 3.1, but it is what makes tools offer a file. */
export const binary = (mediaType: string): JsonSchema =>
  /^application\/([^;]+\+)?json(;|$)|^multipart\/|form-urlencoded/i.test(mediaType)
    ? {}
    : { type: 'string', format: 'binary', contentMediaType: mediaType.includes('*') ? undefined : mediaType }

function successes(scope: Scope, route: Route, includes: Includes | undefined): Responses {
  const { intent, method, action } = route
  const shared = (name: string, description: string, hasMeta = false) =>
    scope.responses.refer([name], () => ({
      description,
      content: hasMeta ? { [MEDIA_TYPE]: { schema: metaDocument(scope) } } : undefined,
    }))
  const cached = method === 'GET' && scope.mux.options.etag
  const unchanged: Responses = cached
    ? { 304: shared('not modified', 'The answer that has this ETag still holds.') }
    : {}
  if (method === 'GET' && !action)
    return { 200: withData(scope, route, includes, route.collection ? 'One page.' : 'Found.'), ...unchanged }

  // Which of these a handler chooses cannot be known from outside.
  const others = {
    202: shared('accepted', 'Accepted, and to be done later.', true),
    204: shared('no content', 'Done.'),
  }
  if (intent === 'create') return { 201: withData(scope, route, includes, 'Created.'), ...others }
  if (intent === 'delete') return { 200: shared('done', 'Done, with more about it in meta.', true), ...others }
  const done = withData(scope, route, includes, 'Done.')
  return {
    200: done,
    ...(action && method !== 'GET' && { 201: { ...done, description: 'Created.' } }),
    ...others,
    ...unchanged,
  }
}

export function responsesOf(scope: Scope, route: Route, includes: Includes | undefined): Responses {
  const writes = route.method !== 'GET'
  const risks = {
    id: hasId(route),
    writes,
    body: writes && route.intent !== 'delete',
    ifMatch: takesIfMatch(scope, route),
  }
  return { ...successes(scope, route, includes), ...failures(scope, risks) }
}
