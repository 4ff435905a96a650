import { type Filter, formatQuery, type Id, type ResourceType, type Schema, where } from 'jsonapi-kit'
import type { CallOptions, PageParameters } from './options.js'

/** The query options of any call, as code that is not tied to one schema sees them. */
export interface QueryOptions extends CallOptions {
  readonly include?: readonly string[]
  readonly fields?: { readonly [type: string]: readonly string[] }
  readonly filter?: Filter | ((where: unknown) => Filter)
  readonly sort?: readonly string[]
  readonly page?: PageParameters
}

/** Gives `undefined` for anything but an HTTP URL with no credentials. */
export function parseUrl(href: unknown, base: string | URL | undefined): URL | undefined {
  try {
    const url = (typeof href === 'string' || href instanceof URL) && new URL(href, base)
    return url && /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined
  } catch {
    // React Native has no `URL.canParse`.
    return undefined
  }
}

export function baseOf(baseUrl: string | URL): URL {
  const url = parseUrl(baseUrl, globalThis.location?.href)
  if (url) return url
  throw new TypeError('baseUrl must be an HTTP URL such as https://example.com/api. Credentials go in headers.')
}

export function wireId(type: ResourceType, id: unknown): string {
  if (['string', 'number', 'bigint'].includes(typeof id)) return type.id.encode(id as Id)
  throw new TypeError(`An id of ${type.name} must be a string, a number or a bigint. It is ${typeof id}.`)
}

/** Adds segments to the base URL. Its own query stays. */
export function pathUrl(base: URL, segments: readonly string[]): URL {
  const url = new URL(base)
  for (const segment of segments) {
    // A URL resolves these away, and the request would reach something else.
    if (/^\.{0,2}$/.test(segment)) throw new TypeError(`"${segment}" cannot be part of a URL's path.`)
    url.pathname = `${url.pathname.replace(/\/$/, '')}/${encodeURIComponent(segment)}`
  }
  return url
}

/** Adds the query for a response with resources of `types`. */
export function withQuery(url: URL, schema: Schema, types: readonly string[], options: QueryOptions): URL {
  const { include, fields, sort, filter: given, page = {}, params = {} } = options
  if (page.link !== undefined) {
    const link = parseUrl(page.link, url)
    if (link) return link
    throw new TypeError(`page.link must be a plain HTTP URL. It is ${JSON.stringify(page.link)}.`)
  }
  if (types.length > 1 && (given || sort?.length))
    throw new TypeError(`A mix of ${types.join(' and ')} has no typed filter or sort. Use params.`)
  const filter = typeof given === 'function' ? given(where(schema, types[0] as string)) : given
  if (given && !filter?.op) throw new TypeError("filter must be or return a condition, such as where.eq('id', 1).")
  const paging = Object.entries(page).map(([name, value]) => [`page[${name}]`, value] as const)
  const raw = [...paging, ...Object.entries(params)].flatMap(([name, values]) =>
    [values ?? []].flat().map((value: unknown) => {
      const text = value instanceof Date ? value.toISOString() : `${value}`
      return `${encodeURIComponent(name)}=${encodeURIComponent(text)}`
    }),
  )
  const typed = formatQuery(schema, types, { include, fields, sort, filter })
  url.search = [url.search.slice(1), typed, ...raw].filter(Boolean).join('&')
  return url
}
