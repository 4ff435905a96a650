import { failure } from '../document/problems.js'
import { quote } from '../schema/names.js'
import { covers, MEDIA_TYPE, type MediaType, parseMediaRanges, parseMediaType, urisOf } from './media-type.js'
import type { RequestHeaders } from './message.js'

/** What a server supports, for {@link negotiate}. */
export interface NegotiationOptions {
  /** The URIs of the extensions that are supported. */
  readonly extensions?: readonly string[] | undefined
  /** The URIs of the profiles that are supported. */
  readonly profiles?: readonly string[] | undefined
  /** Admits `application/json` and `charset=utf-8`. */
  readonly lenient?: boolean | undefined
}

/** The supported extensions and profiles that a request names. */
export interface Negotiated {
  readonly extensions: readonly string[]
  readonly profiles: readonly string[]
}

export const PLAIN: Negotiated = { extensions: [], profiles: [] }

/**
 * Checks `Content-Type` and `Accept`, and throws a 415 or a 406 if they cannot be met.
 *
 * @example
 * ```ts
 * const { profiles } = negotiate(request.headers, { hasBody: request.method === 'POST' })
 * ```
 */
export function negotiate(
  headers: { readonly 'content-type'?: string | undefined; readonly accept?: string | undefined },
  options: NegotiationOptions & { readonly hasBody?: boolean } = {},
): Negotiated {
  return union(
    checkContentType(headers['content-type'], !!options.hasBody, options),
    checkAccept(headers.accept, options),
  )
}

export function union(first: Negotiated, second: Negotiated): Negotiated {
  if (first === PLAIN || second === PLAIN) return first === PLAIN ? second : first
  return {
    extensions: [...new Set([...first.extensions, ...second.extensions])],
    profiles: [...new Set([...first.profiles, ...second.profiles])],
  }
}

/** Says why an instance of the JSON:API media type cannot be served, if it cannot. */
function objection(type: MediaType, { extensions = [], lenient }: NegotiationOptions): string | undefined {
  for (const [name, value] of type.parameters) {
    if (name === 'ext' || name === 'profile' || (lenient && name === 'charset' && /^utf-?8$/i.test(value))) continue
    return `${MEDIA_TYPE} takes only the parameters ext and profile, not ${quote(name === '?' ? value : name)}.`
  }
  const unknown = urisOf(type, 'ext').find((uri) => !extensions.includes(uri))
  return unknown && `The extension ${quote(unknown)} is not supported. These are: ${extensions.join(', ') || 'none'}.`
}

function named(type: MediaType, { profiles = [] }: NegotiationOptions): Negotiated {
  const bare = (uri: string) => (uri.endsWith('/') ? uri.slice(0, -1) : uri)
  const asked = urisOf(type, 'profile').map(bare)
  const found = {
    extensions: [...new Set(urisOf(type, 'ext'))],
    profiles: profiles.filter((uri) => asked.includes(bare(uri))),
  }
  return found.extensions.length || found.profiles.length ? found : PLAIN
}

export const unsupportedMediaType = (detail: string) =>
  failure('unsupported_media_type', detail, { header: 'Content-Type' })

export function checkContentType(
  header: string | undefined,
  hasBody: boolean,
  options: NegotiationOptions,
): Negotiated {
  if (header === MEDIA_TYPE || (header === undefined && !hasBody)) return PLAIN
  const type = header === undefined ? undefined : parseMediaType(header)
  if (type && (type.essence === MEDIA_TYPE || (hasBody && options.lenient && type.essence === 'application/json'))) {
    const reason = objection(type, options)
    if (reason) throw unsupportedMediaType(reason)
    return hasBody ? named(type, options) : PLAIN
  }
  if (!hasBody) return PLAIN
  throw unsupportedMediaType(
    `The body must be sent as ${MEDIA_TYPE}. Its Content-Type is ${header ? quote(header) : 'missing'}.`,
  )
}

/** Takes the weight off a media range. RFC 9110 lets it stand anywhere among the parameters. */
function weighed(range: MediaType): MediaType & { readonly q: number } {
  const q = Number.parseFloat(range.parameters.find(([name]) => name === 'q')?.[1] ?? '')
  return { ...range, parameters: range.parameters.filter(([name]) => name !== 'q'), q: Number.isNaN(q) ? 1 : q }
}

/** Whether `Accept` allows a media type. The most specific range that covers it decides. */
export function allows(headers: Pick<RequestHeaders, string>, essence: string): boolean {
  const ranges = parseMediaRanges(headers.accept ?? '').map(weighed)
  const stars = (range: MediaType) => range.essence.split('*').length
  const [best] = ranges
    .filter((range) => covers(range.essence, essence))
    .sort((a, b) => stars(a) - stars(b) || b.q - a.q)
  return !!best && best.q > 0
}

export function checkAccept(accept: string | undefined, options: NegotiationOptions): Negotiated {
  if (accept === undefined || accept === MEDIA_TYPE || accept === '*/*' || !accept.trim()) return PLAIN
  const ranges = parseMediaRanges(accept).map(weighed)
  const instances = ranges.filter(({ essence }) => essence === MEDIA_TYPE)
  const [best] = instances.filter((one) => one.q > 0 && !objection(one, options)).sort((a, b) => b.q - a.q)
  if (best) return named(best, options)
  const json = ranges.some(({ essence, q }) => essence === 'application/json' && q > 0)
  if (!instances.length && (json || allows({ accept }, MEDIA_TYPE))) return PLAIN
  const reason = instances[0] && objection(instances[0], options)
  throw failure('not_acceptable', reason ?? `Responses are ${MEDIA_TYPE}, which ${quote(accept)} does not allow.`, {
    header: 'Accept',
  })
}
