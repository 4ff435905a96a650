import { fork } from 'node:child_process'
import { once } from 'node:events'
import { validateDocument } from 'jsonapi-kit'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { begin, call, eventually } from './clients.fixture.js'

const VALUES = [
  'error',
  'string',
  'undefined',
  'null',
  'number',
  'symbol',
  'bare',
  'circular',
  'like an HTTP error',
  'broken getter',
]

describe.each(['express', 'express4', 'fastify'])("faults in the application's code, on %s", (framework) => {
  let [server, url, events, log] = []
  beforeAll(async () => {
    server = fork(new URL('faulty-server.mjs', import.meta.url), [framework], { execArgv: [], silent: true })
    const died = once(server, 'close').then(() => Promise.reject(new Error(`The server ended.\n${log}`)))
    server.stderr.on('data', (text) => (log += text))
    ;[url] = await Promise.race([once(server, 'message'), died])
    server.on('message', (event) => events.push(event))
  })
  afterAll(() => server.kill())
  beforeEach(() => {
    ;[events, log] = [[], '']
  })
  afterEach(async () => {
    const { status, document } = await call(`${url}/notes?filter[text]=Doomed`)
    expect([status, document.data]).toEqual([200, []])
  })

  const create = (fault, value, text = 'Doomed') =>
    call(
      `${url}/notes`,
      'POST',
      { data: { type: 'notes', attributes: { text } } },
      { 'x-fault': fault, 'x-value': value },
    )

  test.each(['state', 'middleware', 'handler', 'handler after its write', 'middleware after the handler'])(
    'anything thrown by %s is a 500 that writes nothing, shows nothing, and reaches onError',
    async (place) => {
      for (const value of VALUES) {
        const { status, document } = await create(place, value)
        expect([value, status, validateDocument(document)]).toEqual([value, 500, []])
        expect(JSON.stringify(document)).not.toContain('secret')
        await eventually(() => expect(events).toContainEqual({ id: document.errors[0].id, original: true }))
      }
      expect(events).toHaveLength(VALUES.length)
    },
  )

  test.each(['onError', 'async onError'])(
    'anything thrown by %s is logged, and the caller gets its 500',
    async (place) => {
      for (const value of VALUES) {
        const { status, document } = await create(`handler,${place}`, value)
        expect([value, status]).toEqual([value, 500])
        await eventually(() => expect(log).toContain(document.errors[0].id))
      }
    },
  )

  test('anything thrown by onResponse leaves the reply as it was', async () => {
    for (const value of VALUES)
      expect([value, (await create('onResponse', value, 'Kept')).status]).toEqual([value, 201])
  })

  test.each(['error', 'string', 'undefined'])('a download that fails with %s does not look complete', async (value) => {
    const response = await fetch(`${url}/notes/stream`, { headers: { 'x-fault': 'stream', 'x-value': value } })
    expect(response.status).toBe(200)
    await expect(response.arrayBuffer()).rejects.toThrow('terminated')
  })

  test('a client that leaves fires the signal of its handler', async () => {
    const socket = await begin('GET', `${url}/notes/wait`)
    await eventually(() => expect(events).toEqual(['waiting']))
    socket.destroy()
    await eventually(() => expect(events).toContain('aborted'))
  })

  test('a client that leaves cancels its download', async () => {
    const socket = await begin('GET', `${url}/notes/stream`)
    await once(socket, 'data')
    socket.destroy()
    await eventually(() => expect(events).toContain('cancelled'))
  })
})
