import type { MuxDescription, Route, Schema } from 'jsonapi-kit'
import { atomicOperation } from './atomic.js'
import { Components, uniqueName } from './components.js'
import { operationOf } from './operation.js'
import { checkOptions, type OpenApiOptions } from './options.js'
import type { Scope } from './scope.js'
import type { OpenApiDocument, OpenApiOperation, OpenApiPath, OpenApiServer } from './types.js'

const METHODS = ['GET', 'PUT', 'POST', 'PATCH', 'DELETE', 'OPTIONS', 'TRACE']
const OTHER_METHODS = 'x-oai-additionalOperations'

/** Paths start with a slash, so the URL must not end with one. */
export const serversAt = (url: string): OpenApiServer[] => [{ url: url.replace(/\/$/, '') || '/' }]

/**
 * Describes a mux in OpenAPI 3.1, with the handlers that it has now.
 *
 * @example
 * ```ts
 * const document = openApiDocument(api, { info: { title: 'Blog' }, servers: [{ url: '/api' }] })
 * await writeFile('openapi.json', JSON.stringify(document))
 * ```
 */
export function openApiDocument<S extends Schema>(
  api: { readonly schema: S; describe(): MuxDescription },
  options: OpenApiOptions<NoInfer<S>> = {},
): OpenApiDocument {
  checkOptions(api.schema, options as OpenApiOptions)
  return describe(api.describe(), options as OpenApiOptions)
}

export function describe(mux: MuxDescription, options: OpenApiOptions): OpenApiDocument {
  const scope: Scope = {
    mux,
    options,
    schemas: new Components('schemas'),
    parameters: new Components('parameters'),
    responses: new Components('responses'),
  }
  const paths: Record<string, OpenApiPath> = {}
  const [ids, tags] = [new Set<string>(), new Set<string>()]
  const add = (method: string, path: string, made: OpenApiOperation, route?: Route) => {
    const own = { ...made, operationId: uniqueName(made.operationId, ids) }
    const operation = options.operation ? options.operation(own, route) : own
    if (!operation)
      throw new TypeError(`The operation option must return an operation. For ${method} ${path} it did not.`)
    for (const tag of operation.tags) tags.add(tag)
    paths[path] = METHODS.includes(method)
      ? { ...paths[path], [method.toLowerCase()]: operation }
      : { ...paths[path], [OTHER_METHODS]: { ...paths[path]?.[OTHER_METHODS], [method]: operation } }
  }
  for (const route of mux.routes) add(route.method, route.path, operationOf(scope, route), route)
  if (mux.operations) add('POST', mux.operations, atomicOperation(scope))

  const { info, servers, security, securitySchemes } = options
  const { baseUrl } = mux.options
  const document: OpenApiDocument = {
    openapi: '3.1.0',
    info: { ...info, title: info?.title ?? 'API', version: info?.version ?? '1.0.0' },
    servers: servers ?? (typeof baseUrl === 'string' ? serversAt(baseUrl) : undefined),
    security: security ?? (securitySchemes && Object.keys(securitySchemes).map((name) => ({ [name]: [] }))),
    tags: [...tags].map((name) => ({ name })),
    paths,
    components: {
      schemas: scope.schemas.byName(),
      parameters: scope.parameters.byName(),
      responses: scope.responses.byName(),
      securitySchemes,
    },
  }
  // This drops what is `undefined`, and leaves no object shared between two places, or with another document.
  return JSON.parse(JSON.stringify(document))
}
