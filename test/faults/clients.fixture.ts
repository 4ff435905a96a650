import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ATOMIC_EXTENSION, MEDIA_TYPE } from 'jsonapi-kit'
import { onTestFinished, vi } from 'vitest'
import { startBlog } from '../support/blog-process.js'

export const FRAMEWORKS = ['express', 'fastify']
export const HEADERS = { authorization: 'Bearer admin', 'content-type': MEDIA_TYPE }

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 })

/** Starts a blog that ends with the test. */
export async function blogFor(env) {
  const blog = await startBlog({ TZ: 'Asia/Kathmandu', ...env })
  onTestFinished(async () => void (await blog.stop('SIGKILL')))
  return blog
}

export async function sqliteFile() {
  const folder = await mkdtemp(join(tmpdir(), 'jsonapi-kit-faults-'))
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 5 }))
  return join(folder, 'blog.sqlite')
}

export async function call(url, method = 'GET', document = undefined, headers = {}) {
  const response = await fetch(url, { method, headers: { ...HEADERS, ...headers }, body: JSON.stringify(document) })
  return { status: response.status, headers: response.headers, document: await response.json() }
}

/** Opens a connection and sends the head of a request, for a test that controls the rest byte by byte. */
export async function begin(method, url, headers = {}) {
  const { hostname, port, host, pathname, search } = new URL(url)
  const socket = connect(Number(port), hostname).on('error', () => {})
  onTestFinished(() => void socket.destroy())
  await once(socket, 'connect')
  const lines = Object.entries({ host, ...HEADERS, ...headers }).map(([name, value]) => `${name}: ${value}\r\n`)
  socket.write(`${method} ${pathname}${search} HTTP/1.1\r\n${lines.join('')}\r\n`)
  return socket
}

/** The same, and waits until the server has the request and is ready for its body. */
export async function beginUpload(url, headers) {
  const socket = await begin('POST', url, { ...headers, expect: '100-continue' })
  await once(socket, 'data')
  return socket.pause()
}

const author = { data: { type: 'people', id: '1' } }

export const article = (title, body = '') => ({
  type: 'articles',
  attributes: { title, body },
  relationships: { author },
})

/** Makes `/articles` a response of 12 MB, which is more than the buffers of a connection hold. */
export async function addLongArticles(url) {
  for (let i = 0; i < 12; i++)
    await call(`${url}/articles?fields[articles]=`, 'POST', { data: article('Long', 'x'.repeat(1_000_000)) })
}

/** The rows that a write makes, all of which hold its key: an article, and in a batch a tag and comments too. */
export const ROWS = { single: 1, batch: 8 }

export function write(url, kind, key) {
  if (kind === 'single') return call(`${url}/articles`, 'POST', { data: article(key) })
  const own = { type: 'articles', lid: 'new' }
  const comment = { type: 'comments', attributes: { body: key }, relationships: { author, article: { data: own } } }
  const added = [{ ...article(key), ...own }, ...Array(6).fill(comment), { type: 'tags', attributes: { name: key } }]
  const document = { 'atomic:operations': added.map((data) => ({ op: 'add', data })) }
  return call(`${url}/operations`, 'POST', document, { 'content-type': `${MEDIA_TYPE}; ext="${ATOMIC_EXTENSION}"` })
}

/** Keeps six clients writing and two reading. Each result has the status 0 if its connection failed. */
export function startLoad(url, name = 'load') {
  const results = []
  let [running, next] = [true, 0]
  const clients = ['batch', 'batch', 'batch', 'batch', 'single', 'single', 'read', 'read'].map(async (kind) => {
    while (running) {
      const key = `key-${kind}-${name}-${next++}`
      const sent = kind === 'read' ? call(`${url}/articles?include=author,comments`) : write(url, kind, key)
      results.push({ kind, key, ...(await sent.catch(() => ({ status: 0 }))) })
    }
  })
  onTestFinished(() => {
    running = false
  })
  return {
    results,
    /** Waits until each kind of request has had that many more results of the sort that is wanted. */
    more(count, wanted) {
      const from = results.length
      return eventually(() => {
        for (const kind of ['batch', 'single', 'read'])
          if (results.slice(from).filter((one) => one.kind === kind && wanted(one.status)).length < count)
            throw new Error(
              `Too few for ${kind}. The statuses are: ${[...new Set(results.slice(from).map((one) => one.status))]}`,
            )
      })
    },
    async stop() {
      running = false
      await Promise.all(clients)
      return results
    },
  }
}

export const succeeded = (status) => status === 200 || status === 201

/** Compares the database with what the writers were told. */
export async function audit(url, results) {
  const rows = new Map()
  for (const [type, field] of Object.entries({ articles: 'title', comments: 'body', tags: 'name' })) {
    let link = `${url}/${type}?filter[${field}][begins_with]=key-&page[size]=500`
    while (link) {
      const { data, links } = (await call(new URL(link, url))).document
      for (const { attributes } of data) rows.set(attributes[field], (rows.get(attributes[field]) ?? 0) + 1)
      link = links.next
    }
  }
  const writes = results.filter(({ kind }) => kind !== 'read')
  return {
    lost: writes.filter(({ key, status }) => succeeded(status) && !rows.has(key)).map(({ key }) => key),
    partial: [...rows].filter(([key, count]) => count !== ROWS[key.split('-')[1]]),
  }
}
