import { aroundId, encodeSegment, linkTo } from '../../document/links.js'
import { validateDocument } from '../../document/validate/validate.js'
import { ATOMIC_EXTENSION, formatMediaType, MEDIA_TYPE } from '../../http/media-type.js'
import { type Awaitable, escapeText, type Reply } from '../../http/message.js'
import { PLAIN } from '../../http/negotiate.js'
import type { JsonApiResponse } from '../../http/response.js'
import { CURSOR_PROFILE } from '../../query/parse-page.js'
import type { Member } from '../../schema/records.js'
import type { Call } from '../call/call.js'
import type { Exchange } from '../call/exchange.js'
import { finishedBody } from '../call/finish-document.js'
import { baseHeaders, withHeaders } from '../call/headers.js'
import { tagged } from '../load/etags/tagged-reply.js'
import type { Rendered } from '../render/render.js'

/** Gives a rendered response its status, its headers and its `ETag`. */
export function toReply(call: Call, response: JsonApiResponse, rendered: Rendered): Awaitable<Reply> {
  const { text, resource } = rendered
  const { exchange, endpoint, query } = call
  const cursors = endpoint.collection && query.page.style === 'cursor' && response.data !== undefined
  const headers = text === undefined ? { vary: 'Accept' } : baseHeaders(contentType(exchange, false, cursors))
  if (text !== undefined && call.registry.options.validateResponses)
    checkResponse(text, !Object.keys(query.fields).length)
  if (response.status === 201 && resource) Object.assign(headers, { location: locationOf(exchange, resource) })
  withHeaders(headers, response.headers)
  const { status } = response
  if (text === undefined) return { status, headers, body: response.body }
  const reply = { status, headers, body: finishedBody(exchange, text, status) }
  return call.versioned && rendered.tagged && status < 300 ? tagged(call, reply, rendered.version) : reply
}

/** Names the extensions and profiles that were applied. The kit's own two count only where they were. */
export function contentType({ negotiated }: Exchange, atomic: boolean, cursors: boolean): string {
  if (negotiated === PLAIN && !atomic && !cursors) return MEDIA_TYPE
  const only = (uris: readonly string[], own: string, applied: boolean) => [
    ...(applied ? [own] : []),
    ...uris.filter((uri) => uri !== own),
  ]
  return formatMediaType(
    only(negotiated.extensions, ATOMIC_EXTENSION, atomic),
    only(negotiated.profiles, CURSOR_PROFILE, cursors),
  )
}

export function checkResponse(text: string, fullLinkage: boolean): void {
  const findings = validateDocument(JSON.parse(text), { fullLinkage })
  const list = findings.slice(0, 10).map(({ source, detail }) => `\n  ${source?.pointer || '/'}: ${detail}`)
  if (list.length) throw new Error(`The response is not valid JSON:API:${list.join('')}`, { cause: findings })
}

function locationOf(exchange: Exchange, { type, id }: Member): string {
  const style = exchange.linkStyle()
  const wireId = type.id.encode(id)
  const url =
    linkTo(style, 'resource', type, wireId) ?? aroundId(style.base, 'resource', type).join(encodeSegment(wireId))
  return escapeText(url)
}
