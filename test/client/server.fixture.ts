import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/** Serves on loopback until the test ends. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}

/** Somebody else's server: it notes each request, and sends the `{ status, headers, body }` that `reply` gives. */
export async function foreignServer(reply) {
  const requests = []
  const origin = await listen(async (incoming, response) => {
    const { method, url, headers } = incoming
    const request = { method, url: decodeURIComponent(url), headers, body: await text(incoming) }
    requests.push(request)
    const { status = 200, headers: own, body } = typeof reply === 'function' ? reply(request) : reply
    response.writeHead(status, { 'content-type': 'application/vnd.api+json', ...own })
    response.end(typeof body === 'object' && !Buffer.isBuffer(body) ? JSON.stringify(body) : body)
  })
  return { origin, requests }
}

/** The error with which a call is rejected. It fails the test if there is none. */
export const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error('The call succeeded.')),
    (error) => error,
  )

export async function collect(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}
