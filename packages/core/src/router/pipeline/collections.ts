import { encodedPath } from '../../document/links.js'
import { escapeText, type Reply } from '../../http/message.js'
import { readParameters, refuser } from '../../query/parameters.js'
import { familyOf } from '../../query/parse-query.js'
import type { Exchange } from '../call/exchange.js'
import { finishedBody } from '../call/finish-document.js'
import { baseHeaders } from '../call/headers.js'
import { negotiateHeaders } from './read-request.js'
import { contentType } from './reply.js'

/** Answers a GET of the mount. The links are in `meta`, since the specification fixes the names of top-level links. */
export async function listCollections(exchange: Exchange): Promise<Reply> {
  const { registry, request } = exchange
  const { state, jsonapi } = registry.options
  negotiateHeaders(exchange, undefined)
  if (exchange.needsState) exchange.state = await state?.(request)
  for (const parameter of readParameters(exchange.queryString)) {
    if (familyOf(parameter) !== 'custom')
      refuser('unsupported_query', parameter[0])('The list of collections takes no standard query parameter.')
  }
  const base = escapeText(exchange.linkStyle().base)
  const listed = registry.endpoints().filter(({ intent }) => intent === 'list')
  const links = Object.fromEntries(listed.map(({ type }) => [type.wireName, `${base}/${encodedPath(type)}`]))
  const text = JSON.stringify({ jsonapi, links: { self: base || '/' }, meta: { links } })
  return {
    status: 200,
    headers: baseHeaders(contentType(exchange, false, false)),
    body: finishedBody(exchange, text, 200),
  }
}
