import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import type { FastifyRequest } from 'fastify'

/** Stands in for a request's Content-Type while Fastify chooses a parser. */
export const UNREAD = 'application/x.jsonapi-kit-unread'

/** The streams that hooks put in the place of a request's own, as to decompress it. */
export const payloads = new WeakMap<FastifyRequest, Readable>()

const masked = new WeakMap<FastifyRequest, string | undefined>()

export const isMasked = (request: FastifyRequest): boolean => masked.has(request)

/** Hides the Content-Type from Fastify, from now until `leaveUnread` runs. */
export function maskContentType(request: FastifyRequest): void {
  masked.set(request, request.raw.headers['content-type'])
  request.headers = { ...request.headers, 'content-type': UNREAD }
}

/** A parser that leaves the bytes for the kit to read. */
export function leaveUnread(request: FastifyRequest, payload: IncomingMessage, parsed: (error: null) => void): void {
  if (payload !== request.raw) payloads.set(request, payload)
  if (masked.has(request)) request.headers = { ...request.headers, 'content-type': masked.get(request) }
  parsed(null)
}
