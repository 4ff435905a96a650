import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'
import { failure, type Mountable } from 'jsonapi-kit'
import { segmentsOf } from 'jsonapi-kit/internal'
import { send } from './reply.js'
import { translate } from './request.js'

/**
 * Makes a handler for Fastify's `frameworkErrors` option. Fastify answers a malformed URL before any plugin runs; with
 * this, one under `prefix` gets an error document.
 *
 * @example
 * ```ts
 * const app = Fastify({ frameworkErrors: jsonApiErrors(api, { prefix: '/api' }) })
 * ```
 */
export function jsonApiErrors(
  api: Mountable,
  { prefix = '' }: { readonly prefix?: string } = {},
): (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => void {
  const wanted = segmentsOf(prefix)
  return (error, request, reply) => {
    const segments = request.url.split(/[/?]/).slice(1)
    if (!wanted.every((one, i) => one.startsWith(':') || one === segments[i])) return void reply.send(error)
    const cause =
      error.code === 'FST_ERR_BAD_URL' ? failure('malformed_path', 'The path is not percent-encoded UTF-8.') : error
    send(reply, api.respondToError(cause, translate(request, reply, wanted.length)))
  }
}
