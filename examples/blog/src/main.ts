import { once } from 'node:events'
import type { Server } from 'node:http'
import { type AddressInfo, Server as TcpServer } from 'node:net'
import express from 'express'
import Fastify from 'fastify'
import type { Mountable } from 'jsonapi-kit'
import * as forExpress from 'jsonapi-kit/express'
import * as forFastify from 'jsonapi-kit/fastify'
import { blogApi } from './api.js'
import { openDatabase } from './database.js'

const { PORT = '3000', HOST: host = '127.0.0.1', FRAMEWORK = 'fastify', DATABASE_URL } = process.env
const port = Number(PORT)

async function serveWithFastify(api: Mountable): Promise<Server> {
  // Node's own default, which Fastify turns off, so that a body may not trickle in for ever.
  const app = Fastify({ requestTimeout: 300_000, frameworkErrors: forFastify.jsonApiErrors(api, { prefix: '/api' }) })
  await app.register(forFastify.jsonApi, { api, prefix: '/api' })
  await app.listen({ port, host })
  return app.server
}

async function serveWithExpress(api: Mountable): Promise<Server> {
  const server = express().use('/api', forExpress.jsonApi(api), forExpress.jsonApiErrors(api)).listen(port, host)
  await once(server, 'listening')
  return server
}

if (FRAMEWORK !== 'fastify' && FRAMEWORK !== 'express')
  throw new Error(`FRAMEWORK must be fastify or express, not ${FRAMEWORK}.`)
if (!/^\d+$/.test(PORT) || port > 65_535) throw new Error(`PORT must be a number from 0 to 65535, not ${PORT}.`)

const database = await openDatabase(DATABASE_URL)
const api = blogApi(database.store)
const server = await (FRAMEWORK === 'express' ? serveWithExpress(api) : serveWithFastify(api))

let inFlight = 0
server.prependListener('request', (_request, response) => {
  if (!server.listening) response.setHeader('connection', 'close')
  inFlight++
  response.once('close', () => inFlight--)
})

function shutDown() {
  if (!server.listening) return
  // Node takes a connection for idle while a slow client is still reading its response, and the HTTP server's own
  // close() would cut it. So only the listening stops now, and connections are closed once every response is out.
  const sweep = setInterval(() => inFlight || server.closeIdleConnections(), 50)
  TcpServer.prototype.close.call(server, () => {
    clearInterval(sweep)
    void database.close()
  })
  setTimeout(() => server.closeAllConnections(), 10_000).unref()
}
process.on('SIGINT', shutDown).on('SIGTERM', shutDown)

const url = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/api`
console.log(`The blog is at ${url} (${FRAMEWORK}), with its documentation at ${url}/docs`)
console.log(`Try: curl '${url}/articles?include=author'`)
