import { once } from 'node:events'
import { type IncomingMessage, request } from 'node:http'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { validateDocument } from 'jsonapi-kit'
import supertest from 'supertest'
import { expect } from 'vitest'

export const MEDIA = 'application/vnd.api+json'

/** A header that is `null` is left out. A body is a document, text, bytes, or `chunks` with no Content-Length. */
export interface Outgoing {
  method: string
  url: string
  headers: Record<string, string>
  body?: string | Uint8Array
  chunks?: Iterable<Uint8Array> | AsyncIterable<Uint8Array>
}

export const chunked = (chunks) => ({ [Symbol.for('chunks')]: chunks })

export function answerOf(status: number, headers, bytes: Buffer) {
  const text = bytes.toString()
  const isDocument = headers['content-type']?.startsWith(MEDIA) && text && !headers['content-encoding']
  const body = isDocument ? JSON.parse(text) : undefined
  return { status, headers, bytes, text, body, data: body?.data }
}

export type Answer = ReturnType<typeof answerOf>
export type Transport = (outgoing: Outgoing) => Promise<Answer>

const bytesOf = async (response: IncomingMessage) => Buffer.concat(await response.toArray())

/** Sends exactly what it is given, and decodes nothing. */
export const rawHttp =
  (port: number): Transport =>
  async ({ method, url, headers, body, chunks }) => {
    const framing = chunks ? { 'transfer-encoding': 'chunked' } : body && { 'content-length': Buffer.byteLength(body) }
    const sending = request({ host: '127.0.0.1', port, method, path: url, headers: { ...framing, ...headers } })
    const responding = once(sending, 'response')
    let answered = false
    const write = async () => {
      for await (const chunk of chunks ?? []) {
        if (answered) break
        sending.write(chunk)
        await nextTurn()
      }
      sending.end(body)
    }
    void write()
    const [response] = await responding
    answered = true
    return answerOf(response.statusCode, response.headers, await bytesOf(response))
  }

/** Goes through supertest, unless that would change the request. */
export const overHttp =
  (port: number): Transport =>
  async (outgoing) => {
    const { method, url, headers, body, chunks } = outgoing
    const untouched = new URL(url, 'http://localhost').href === `http://localhost${url}`
    const typed = body === undefined || (typeof body === 'string' && headers['content-type'])
    if (chunks || !untouched || !typed || !/^(GET|POST|PATCH|PUT|DELETE)$/.test(method)) return rawHttp(port)(outgoing)
    const response = await supertest(`http://127.0.0.1:${port}`)
      [method.toLowerCase()](url)
      .set(headers)
      .buffer(true)
      .parse((stream, done) => {
        const parts = []
        stream.on('data', (part) => parts.push(part)).on('end', () => done(null, Buffer.concat(parts)))
      })
      .send(body)
    return answerOf(response.status, response.headers, Buffer.isBuffer(response.body) ? response.body : Buffer.alloc(0))
  }

export function clientOf(transport: Transport, mount = '/api') {
  const send = (method: string, path: string, given?, own: Record<string, string | null> = {}) => {
    const chunks = given?.[Symbol.for('chunks')]
    const asItIs = given === undefined || typeof given === 'string' || given instanceof Uint8Array
    const body = chunks ? undefined : asItIs ? given : JSON.stringify(given)
    const all = { ...(given !== undefined && { 'content-type': MEDIA }), ...own }
    const headers = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== null))
    return transport({ method, url: mount + path, headers, body, chunks })
  }
  return {
    send,
    get: (path: string, headers?) => send('GET', path, undefined, headers),
    post: (path: string, body?, headers?) => send('POST', path, body, headers),
    patch: (path: string, body?, headers?) => send('PATCH', path, body, headers),
    delete: (path: string, body?, headers?) => send('DELETE', path, body, headers),
    /** Fetches a link as the server wrote it. */
    follow: (url: string) => transport({ method: 'GET', url, headers: {} }),
  }
}

/** Checks a failure's headers and document, and that it has exactly one error, with this code, wording and source. */
export function expectError(answer: Answer, status: number, code: string, detail: string | RegExp, source?: object) {
  expectErrors(answer, status)
  expect(answer.body.errors).toHaveLength(1)
  const [error] = answer.body.errors
  expect({ status: error.status, code: error.code, source: error.source }).toEqual({
    status: `${status}`,
    code,
    source,
  })
  expect(error.detail).toMatch(detail)
}

/** Checks what every failure has in common, and gives each error's code and pointer. */
export function expectErrors(answer: Answer, status: number): string[] {
  expect(answer.status, answer.text).toBe(status)
  expect(answer.headers['content-type']).toBe(MEDIA)
  expect(answer.headers.vary).toMatch(/(^|, )Accept($|,)/)
  expect(Object.keys(answer.body)).toEqual(['errors'])
  expect(validateDocument(answer.body)).toEqual([])
  for (const { title } of answer.body.errors) expect(title).toMatch(/\w/)
  return answer.body.errors.map(({ code, source }) => `${code} ${source?.pointer}`)
}

/** Resources or identifiers as `type:id`. */
export const keys = (resources) => resources.map(({ type, id }) => `${type}:${id}`)
