import { readBody } from '../../http/body.js'
import { checkContentType, union } from '../../http/negotiate.js'
import type { Exchange } from '../call/exchange.js'

/** Reads the body. A media type that is wrong is refused first, unless the headers leave open whether there is a body. */
export async function bodyOf(exchange: Exchange, check: () => void, limits = exchange.registry.limits) {
  const { body, headers } = exchange.request
  if (body === undefined) return undefined
  const announced = Number(headers['content-length']) > 0
  if (announced) check()
  const read = await readBody(body, headers, limits)
  if (read instanceof Uint8Array && !read.length) return undefined
  if (!announced) check()
  return read
}

export function checkDocumentType(exchange: Exchange): void {
  const sent = checkContentType(exchange.request.headers['content-type'], true, exchange.registry.negotiation)
  exchange.negotiated = union(sent, exchange.negotiated)
}
