import { once } from 'node:events'
import express from 'express'
import { defineSchema, ResourceMux, storeHandlers } from 'jsonapi-kit'
import { jsonApi } from 'jsonapi-kit/express'
import { sqlStore } from 'jsonapi-kit/sql'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { database, kinds } from '../stores/databases.fixture.js'
import { manualFile } from '../support/manual-file.js'

const schema = defineSchema({ orders: { id: 'uuid', clientIds: true, attributes: { item: z.string() } } })

test.each(kinds)("on %s, the manual's client stores an order once though the first answer is lost", async (kind) => {
  const { order } = await import(manualFile('docs/drivers.md', 'order.ts'))
  const store = sqlStore(
    schema,
    await database(kind, 'create table orders (id uuid primary key, item text not null unique)'),
  )
  let requests = 0
  const server = express()
    .use((request, response, next) => {
      if (++requests === 1) response.end = () => request.socket.destroy()
      next()
    })
    .use(jsonApi(new ResourceMux(schema, { transaction: store.transaction }).handleAll(storeHandlers(store))))
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const url = `http://127.0.0.1:${server.address().port}/orders`

  const id = await order(url, 'tea')
  expect([requests, (await store.list('orders')).records]).toEqual([3, [{ id, item: 'tea' }]])
  await expect(order(url, 'tea')).rejects.toThrow(/item/)
})
