import { ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import type { ReadableStream as WebStream } from 'node:stream/web'
import type { FastifyReply, FastifyRequest, onSendHookHandler } from 'fastify'
import type { Mountable, Reply } from 'jsonapi-kit'
import { lentBytes } from 'jsonapi-kit/internal'
import { payloads } from './bodies.js'
import { hasTimedOut, translate } from './request.js'

/** Replies that the kit has begun, with the headers to take back if Fastify then fails to send one. */
export const begun = new WeakMap<FastifyReply, Reply['headers']>()

/** Hands a request to the mux, and its answer to Fastify. */
export function answer(api: Mountable, request: FastifyRequest, reply: FastifyReply, depth: number): Promise<void> {
  const payload = payloads.get(request)
  const translated = translate(request, reply, depth, payload)
  return api.respond(translated).then((given) => {
    // A timeout may have answered meanwhile, and its reply may still be passing through hooks.
    if (reply.sent || hasTimedOut(request))
      return void (given?.body instanceof ReadableStream && given.body.cancel().catch(() => undefined))
    if (!given) return reply.callNotFound()
    if (payload) {
      // What is left of a refused body is discarded as it comes, not decompressed first.
      request.raw.unpipe().resume()
      payload.pause()
    }
    if (given.status >= 400 || typeof given.body === 'object') begun.set(reply, given.headers)
    // Fastify only logs a download that fails once it has begun. This tells `onError` too.
    send(reply, given, (error) => {
      if (reply.raw.headersSent && !reply.raw.destroyed) api.respondToError(error, translated)
    })
  })
}

/**
 * With a serializer of its own, a reply gets no charset added to its Content-Type. If sending fails, the application's
 * error handler may put an object through it.
 */
const asItIs = (body: unknown) => (typeof body === 'string' ? body : JSON.stringify(body))

export function send(reply: FastifyReply, { status, headers, body }: Reply, onStreamError = (_: Error) => {}): void {
  const vary = reply.getHeader('vary')
  reply.code(status).serializer(asItIs)
  if (!headers['content-type']) reply.removeHeader('content-type')
  for (const name in headers) reply.header(name, headers[name])
  if (vary && headers.vary) {
    const names = `${vary},${headers.vary}`.split(',').map((name) => name.trim())
    reply.header('vary', [...new Map(names.map((name) => [name.toLowerCase(), name])).values()].join(', '))
  }
  reply.send(
    typeof body === 'object' && !(body instanceof Uint8Array)
      ? Readable.fromWeb(body as WebStream).on('error', onStreamError)
      : body,
  )
}

/** Swaps a large text for bytes that cost less to send. */
export const asLentBytes: onSendHookHandler = (_, reply, payload, next) => {
  const bytes = lentBytes(payload, reply.raw, ServerResponse.prototype)
  next(null, bytes ? Buffer.from(bytes.buffer, 0, bytes.length) : payload)
}
