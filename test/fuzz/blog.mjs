import { once } from 'node:events'
import { Agent, request as send } from 'node:http'
import { text } from 'node:stream/consumers'
import express from 'express'
import Fastify from 'fastify'
import * as forExpress from 'jsonapi-kit/express'
import * as forFastify from 'jsonapi-kit/fastify'
import pg from 'pg'
import { blogApi } from '../../examples/blog/dist/api.js'
import { openDatabase } from '../../examples/blog/dist/database.js'

/** Adds rows with ties and nulls to the sample content, and makes it the same on every store. */
async function fill(store) {
  const createdAt = new Date('2025-03-01T09:00:00Z')
  const person = (id) => ({ type: 'people', id })
  for (const id of [1, 2, 3]) await store.update('articles', id, { createdAt })
  for (const n of [1, 2]) {
    await store.create('people', { name: `a_${n}%`, email: null })
    // Nothing above U+D7FF, where the order of UTF-16 in memory and that of UTF-8 in a database part ways.
    await store.create('tags', { id: `tag-${n}`, name: ['日本語', 'é'][n - 1] })
    await store.create('images', { url: '' })
    await store.create('videos', { url: 'a\\b', seconds: n })
  }
  for (let n = 0; n < 6; n++) {
    const { id } = await store.create('articles', {
      ...{ title: ['a', 'A', "a'b"][n % 3], body: '', status: n % 3 ? 'published' : 'draft', views: n % 2, createdAt },
      ...{ featured: n > 3, rating: n % 2 ? null : n / 4, publishedAt: n % 3 ? createdAt : null, settings: { n } },
      ...{ author: person(1 + (n % 3)), reviewer: n % 2 ? person(3) : null },
      tags: [{ type: 'tags', id: `tag-${1 + (n % 2)}` }],
      media: [{ type: n % 2 ? 'images' : 'videos', id: 2 }],
    })
    await store.create('comments', {
      body: 'a',
      likes: n % 2,
      article: { type: 'articles', id: id - (n % 2) },
      author: person(2),
    })
  }
}

/** The blog with fresh content, on `memory`, `sqlite` or `postgres`. The PostgreSQL database is emptied first. */
export async function openBlog(kind, postgresUrl) {
  if (kind === 'postgres') {
    const client = new pg.Client(postgresUrl)
    await client.connect()
    await client.query('drop schema public cascade; create schema public')
    await client.end()
  }
  const { store, close } = await openDatabase({ memory: 'memory', sqlite: ':memory:', postgres: postgresUrl }[kind])
  await fill(store)
  const api = blogApi(store)
  const signal = new AbortController().signal
  // A stream, since the mux takes bytes to be decompressed already.
  const respond = ({ body, ...request }) =>
    api.respond({ ...request, mount: '/api', signal, native: undefined, body: body && chunks(body) })
  return { api, respond, close }
}

async function* chunks(bytes) {
  yield bytes.subarray(0, bytes.length >> 1)
  yield bytes.subarray(bytes.length >> 1)
}

/** The same, behind both frameworks on loopback. */
export async function serveBlog(kind, postgresUrl) {
  const { api, close } = await openBlog(kind, postgresUrl)
  const fastify = Fastify({ frameworkErrors: forFastify.jsonApiErrors(api, { prefix: '/api' }) })
  await fastify.register(forFastify.jsonApi, { api, prefix: '/api' })
  await fastify.listen({ port: 0, host: '127.0.0.1' })
  const server = express().use('/api', forExpress.jsonApi(api), forExpress.jsonApiErrors(api)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const ports = { express: server.address().port, fastify: fastify.server.address().port }
  const agent = new Agent({ keepAlive: true })
  return {
    async respond({ framework, method, url, headers, body }) {
      const all = { ...headers, ...(body && { 'content-length': body.length }) }
      const outgoing = send({
        host: '127.0.0.1',
        port: ports[framework],
        agent,
        method,
        path: `/api${url}`,
        headers: all,
      })
      const [response] = await once(outgoing.end(body), 'response')
      return { status: response.statusCode, headers: response.headers, body: await text(response) }
    },
    async close() {
      agent.destroy()
      await Promise.all([fastify.close(), once(server.close(), 'close')])
      await close()
    },
  }
}
