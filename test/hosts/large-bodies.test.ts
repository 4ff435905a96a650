import { once } from 'node:events'
import { get } from 'node:http'
import { text } from 'node:stream/consumers'
import express from 'express'
import Fastify from 'fastify'
import { defineSchema, ok, ResourceMux } from 'jsonapi-kit'
import { jsonApi as onExpress } from 'jsonapi-kit/express'
import { jsonApi as onFastify } from 'jsonapi-kit/fastify'
import { describe, expect, it, onTestFinished } from 'vitest'
import { z } from 'zod'

const LETTERS = ['a', 'é', '你', '😀', 'z']
const textOf = (id) => LETTERS[id % LETTERS.length].repeat(20_000 + (id % 7) * 80_000)
const schema = defineSchema({ pages: { id: 'number', attributes: { text: z.string() } } })
const api = new ResourceMux(schema).handle('pages', { get: ({ id }) => ok({ id, text: textOf(id) }) })
const holds = (body, id) => JSON.parse(body).data.attributes.text === textOf(id)

/** `prepare` gets each of Node's responses before the kit does. */
const HOSTS = {
  async Express(prepare) {
    const app = express().use((_, res, next) => next(void prepare(res)), onExpress(api))
    const server = app.listen(0, '127.0.0.1')
    onTestFinished(() => void server.close().closeAllConnections())
    await once(server, 'listening')
    return `http://127.0.0.1:${server.address().port}`
  },
  Fastify(prepare) {
    const app = Fastify({ forceCloseConnections: true }).addHook('onRequest', async (_, { raw }) => void prepare(raw))
    onTestFinished(() => app.close())
    return app.register(onFastify, { api }).listen({ port: 0, host: '127.0.0.1' })
  },
}

describe.each(Object.entries(HOSTS))('large responses on %s', (_, start) => {
  it('each arrive whole, also for a client that reads only after the others have', async () => {
    const origin = await start(() => {})
    const request = async (id) => (await once(get(`${origin}/pages/${id}`), 'response'))[0]
    const ids = Array.from({ length: 35 }, (_, id) => id)
    const waiting = await Promise.all(ids.map(request))
    for (const id of ids.toReversed()) expect(holds(await text(await request(id)), id)).toBe(true)
    for (const id of ids) expect(holds(await text(waiting[id]), id)).toBe(true)
  })

  it('reach a wrapper of `end`, such as a cache, as strings that it can keep', async () => {
    const kept = []
    const origin = await start((response) => {
      const { end } = response
      response.end = (body) => end.call(response, kept[kept.push(body) - 1])
    })
    for (const id of [7, 14]) await (await fetch(`${origin}/pages/${id}`)).text()
    expect(kept.map((body, index) => typeof body === 'string' && holds(body, 7 + 7 * index))).toEqual([true, true])
  })
})

it("every one of Fastify's onSend hooks gets a string, however it was added", async () => {
  const kinds = []
  const onSend = async (_, __, payload) => void kinds.push(typeof payload)
  const app = Fastify({ forceCloseConnections: true }).addHook('onSend', onSend)
  onTestFinished(() => app.close())
  app.addHook('onRoute', (route) => void Object.assign(route, { onSend }))
  await app.register(onFastify, { api })
  app.addHook('onSend', onSend)
  const response = await fetch(`${await app.listen({ port: 0, host: '127.0.0.1' })}/pages/1`)
  expect([holds(await response.text(), 1), kinds]).toEqual([true, ['string', 'string', 'string']])
})
