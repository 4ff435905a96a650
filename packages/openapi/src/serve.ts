import type { JsonApiRequest, MuxDescription, PageHandler, Schema } from 'jsonapi-kit'
import { docsPage, page, pathOf } from './docs-page.js'
import { describe, serversAt } from './document.js'
import { checkOptions, type ServeOptions } from './options.js'
import type { OpenApiServer } from './types.js'

/**
 * A mount with a parameter comes from the client. Two slashes or a backslash at its start would name a host, and braces a
 * variable. Node gives each raw byte of a URL as one character.
 */
const mountOf = ({ mount }: JsonApiRequest): string =>
  mount
    .replace(/^\/+/, '/')
    .replace(
      /[^\w.~!$&'()*+,;=:@/%\u0100-\uffff-]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
    )

/**
 * Serves a mux's OpenAPI document at `/openapi.json` and a docs page at `/docs`, both below its mount, and gives the
 * mux back. They are open to every caller: `state`, middleware and policies do not run for them.
 *
 * @example
 * ```ts
 * serveOpenApi(api, { info: { title: 'Blog' }, securitySchemes: { token: { type: 'http', scheme: 'bearer' } } })
 * ```
 */
export function serveOpenApi<
  Api extends {
    readonly schema: Schema
    describe(): MuxDescription
    serve(path: string, handler: PageHandler): unknown
  },
>(api: Api, given: ServeOptions<NoInfer<Api['schema']>> = {}): Api {
  const options = given as ServeOptions
  checkOptions(api.schema, options, ['documentPath', 'docsPath'])
  const { documentPath = '/openapi.json', docsPath = '/docs' } = options
  if (docsPath !== false) api.serve(docsPath, docsPage(docsPath, documentPath, options.info?.title ?? 'API'))

  let made: { routes: number; servers: readonly OpenApiServer[] | undefined; text: string } | undefined
  api.serve(documentPath, (request) => {
    if (![documentPath, `${documentPath}/`].includes(pathOf(request))) return undefined
    const mux = api.describe()
    // Handlers can be added later, but never removed.
    if (made?.routes !== mux.routes.length) {
      const { servers, ...rest } = describe(mux, options)
      made = { routes: mux.routes.length, servers, text: JSON.stringify(rest) }
    }
    const { baseUrl } = mux.options
    const servers = made.servers ?? serversAt(typeof baseUrl === 'function' ? baseUrl(request) : mountOf(request))
    // The document can run to megabytes, and only this member depends on the request.
    return page('application/json', `${made.text.slice(0, -1)},"servers":${JSON.stringify(servers)}}`)
  })
  return api
}
