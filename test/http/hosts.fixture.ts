import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import type { ResourceMux, Schema } from 'jsonapi-kit'
import * as forExpress from 'jsonapi-kit/express'
import * as forFastify from 'jsonapi-kit/fastify'
import { afterAll, beforeAll, describe } from 'vitest'
import { answerOf, clientOf, overHttp, type Transport } from './client.fixture.js'

export const EXPRESS = [
  ['Express 4', express4],
  ['Express 5', express5],
] as const

/** Starts an Express or a Fastify application on loopback. */
export async function listen(app): Promise<{ port: number; close(): Promise<unknown> }> {
  const isExpress = typeof app === 'function'
  const server: Server = isExpress ? app.listen(0, '127.0.0.1') : app.server
  await (isExpress ? once(server, 'listening') : app.listen({ port: 0, host: '127.0.0.1' }))
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.closeAllConnections?.()
      return isExpress ? once(server.close(), 'close') : app.close()
    },
  }
}

export const APPLICATIONS = {
  'Express 4': (api) => express4().use('/api', forExpress.jsonApi(api), forExpress.jsonApiErrors(api)),
  'Express 5': (api) => express5().use('/api', forExpress.jsonApi(api), forExpress.jsonApiErrors(api)),
  Fastify: (api) =>
    Fastify({ frameworkErrors: forFastify.jsonApiErrors(api, { prefix: '/api' }) }).register(forFastify.jsonApi, {
      api,
      prefix: '/api',
    }),
}

const throughFetch =
  (mux: () => { fetch }): Transport =>
  async ({ method, url, headers, body, chunks }) => {
    const content = chunks ? ReadableStream.from(chunks) : body === undefined ? undefined : Buffer.from(body)
    const request = new Request(`http://localhost${url}`, { method, headers, body: content, duplex: 'half' })
    const response = await mux().fetch(request, { mount: '/api' })
    const cookies = response.headers.getSetCookie()
    const all = { ...Object.fromEntries(response.headers), ...(cookies.length && { 'set-cookie': cookies }) }
    return answerOf(response.status, all, Buffer.from(await response.arrayBuffer()))
  }

/**
 * Runs a suite on each host. `serve(api)` puts a mux at `/api` of the host's one server, in the place of the last, and
 * gives a client for it.
 */
export function onEveryHost(title: string, suite: (serve: (api) => ReturnType<typeof clientOf>, host: string) => void) {
  describe.each([...Object.keys(APPLICATIONS), 'fetch'])(`${title}, on %s`, (host) => {
    let current: ResourceMux<Schema>
    let server: Awaited<ReturnType<typeof listen>> | undefined
    const mountable = {
      respond: (request) => current.respond(request),
      respondToError: (error, request) => current.respondToError(error, request),
    }
    beforeAll(async () => {
      if (host !== 'fetch') server = await listen(APPLICATIONS[host](mountable))
    })
    afterAll(() => server?.close())
    suite((api) => {
      current = api
      return clientOf(server ? overHttp(server.port) : throughFetch(() => current))
    }, host)
  })
}
