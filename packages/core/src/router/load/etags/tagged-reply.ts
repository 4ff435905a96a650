import { entityTag, namesTag, namesVersion, preconditionFailed } from '../../../http/entity-tags.js'
import type { Reply } from '../../../http/message.js'
import type { Call } from '../../call/call.js'
import type { HeaderDraft } from '../../call/headers.js'

/** Makes a reply's `ETag` from its body and its version, and answers a conditional read with 304 or 412. */
export async function tagged(
  { exchange, endpoint }: Call,
  reply: { readonly status: number; readonly headers: HeaderDraft; readonly body: string | Uint8Array },
  version: string | undefined,
): Promise<Reply> {
  const { headers, body } = reply
  const etag = `${headers.etag ?? (await entityTag(body, version))}`
  headers.etag = etag
  if (endpoint.method !== 'GET') return reply
  const { 'if-match': ifMatch, 'if-none-match': ifNoneMatch } = exchange.request.headers
  if (ifMatch !== undefined && !namesTag(ifMatch, etag) && !(version && namesVersion(ifMatch, version)))
    throw preconditionFailed('If-Match')
  if (ifNoneMatch === undefined || !namesTag(ifNoneMatch, etag)) return reply
  const { 'content-type': _, ...rest } = headers
  return { status: 304, headers: rest, body: undefined }
}
