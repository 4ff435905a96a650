import {
  attribute,
  created,
  defineSchema,
  ok,
  paged,
  ResourceMux,
  serialize,
  storeHandlers,
  toMany,
  toOne,
} from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { clientOf, resource } from '../policies/serve.fixture.js'
import { allKinds } from '../stores/databases.fixture.js'
import { fill, policiesWith, schema, serve, shopOn } from './shop.fixture.js'

const order = (id: number) => ({ type: 'orders', id })
const line = (id: number, of: number, amount: string, open = true) => ({
  id,
  order: order(of),
  amount,
  open,
  weight: null,
  serial: null,
})
const isAdmin = ({ state }) => state === 'admin'

describe.each(['memory', ...allKinds])('on %s', (kind) => {
  let shop: Awaited<ReturnType<typeof shopOn>>
  beforeAll(async () => {
    shop = await shopOn(kind)
    await fill(shop.store, {
      customers: [{ id: 101, open: true }],
      tags: [{ id: 'a', open: true, rank: 2 }],
      orders: [101, 102, 103].map((id) => ({ id, open: true, note: 'long', customer: { type: 'customers', id: 101 } })),
      lines: [line(101, 101, '1.10'), line(102, 101, '2.20', false), line(103, 102, '5.00')],
    })
  })

  test('a count is hidden with its relationship, and a sum with the field that it adds', async () => {
    const hiding = (type, field) =>
      serve(shop.store, { policies: policiesWith({ [type]: { fields: { [field]: { read: isAdmin } } } }) })
    for (const [type, field, hidden, shown] of [
      ['lines', 'amount', 'total', 'lineCount'],
      ['scans', 'size', 'fileSize', 'fileCount'],
      ['orders', 'lines', 'lineCount', 'tagCount'],
      ['lines', 'order', 'total', 'tagCount'],
      ['orders', 'lineCount', 'lineCount', 'total'],
    ]) {
      const { guest, admin } = hiding(type, field)
      expect((await admin.get('/orders/101')).data.attributes).toHaveProperty(hidden)
      expect(Object.keys((await guest.get(`/orders/101?fields[orders]=${hidden},${shown}`)).data.attributes)).toEqual([
        shown,
      ])
      expect(await guest.keys(`/orders?sort=${hidden}`)).toBe('403 forbidden_field sort')
      expect(await guest.keys(`/customers?filter[orders.${hidden}]=1`)).toBe('403 forbidden_field filter')
    }
  })

  test('a write answers with the counts after it, and ignores one that is sent', async () => {
    const { guest } = serve(shop.store)
    const made = await guest.create('orders', { lineCount: 7 }, { tags: ['tags/a'] })
    expect(made.data.attributes).toMatchObject({ lineCount: 0, tagCount: 1, tagRank: 2, serials: '0' })
    const changed = await guest.update(`orders/${made.data.id}`, { tagCount: 9 }, { tags: [] })
    expect(changed.data.attributes).toMatchObject({ tagCount: 0, tagRank: 0 })
    await guest.delete(`orders/${made.data.id}`)
  })

  test('each result of a batch has the counts of its own moment', async () => {
    const adding = (amount) => ({
      op: 'add',
      data: { type: 'lines', attributes: { amount }, relationships: { order: { data: { type: 'orders', lid: 'o' } } } },
    })
    const touching = { op: 'update', data: { type: 'orders', lid: 'o', attributes: { note: 'x' } } }
    const { guest } = serve(shop.store)
    const batch = await guest.batch([
      { op: 'add', data: { type: 'orders', lid: 'o' } },
      adding('0.10'),
      touching,
      adding('0.20'),
      touching,
      { op: 'remove', ref: { type: 'orders', lid: 'o' } },
    ])
    const totals = [0, 2, 4].map((i) => batch['atomic:results'][i].data.attributes)
    expect(totals.map(({ lineCount, total }) => [lineCount, Number(total)])).toEqual([
      [0, 0],
      [1, 0.1],
      [2, 0.3],
    ])
  })

  test('a new member changes the tag that a read is compared with, and fails no edit', async () => {
    const { guest } = serve(shop.store, { etag: true })
    const { etag } = await guest.get('/orders/103')
    const added = await guest.create('lines', {}, { order: 'orders/103' })
    expect((await guest.with({ 'if-none-match': etag }).get('/orders/103')).data.attributes.lineCount).toBe(1)
    expect((await guest.with({ 'if-match': etag }).update('orders/103', { note: 'new' })).status).toBe(200)
    // An attribute that is sent on request is part of the version, though it was not in the response.
    expect((await guest.with({ 'if-match': etag }).update('orders/103', { note: 'newer' })).status).toBe(412)
    await guest.delete(`lines/${added.data.id}`)
  })

  test('an attribute that is sent on request is filtered and written as any other', async () => {
    const { guest } = serve(shop.store)
    const { data, included } = await guest.get('/lines/101?include=order')
    expect([data.id, included[0].attributes.note, included[0].attributes.scanCount]).toEqual([
      '101',
      undefined,
      undefined,
    ])
    expect((await guest.get('/orders/101?fields[orders]=note,scanCount')).data.attributes).toEqual({
      note: 'long',
      scanCount: 0,
    })
    expect((await guest.update('orders/102', { note: 'short' })).data.attributes).not.toHaveProperty('note')
    expect(await guest.keys('/orders?filter[note]=short')).toEqual(['orders/102'])
  })

  test('the client filters, sorts and selects them', async () => {
    const { api } = serve(shop.store)
    const client = createClient(schema, {
      baseUrl: 'http://localhost',
      fetch: (...given) => api.fetch(new Request(...given)),
    })
    const { data } = await client.list('orders', {
      filter: (where) => where.gt('lineCount', 0),
      sort: ['-total'],
      fields: { orders: ['total', 'serials'] },
    })
    expect(data.map(({ id, total, serials }) => [id, total, serials])).toEqual([
      [102, '5.00', 0n],
      [101, '1.10', 0n],
    ])
  })

  test.skipIf(kind === 'memory')(
    'the counts of a type take one statement, and none where they are not sent',
    async () => {
      const { admin } = serve(shop.store, { policies: undefined })
      const reads = async (url: string) => {
        shop.statements.length = 0
        expect((await admin.get(url)).status).toBe(200)
        return shop.statements.filter((text) => /^select (?!set_config)/.test(text))
      }
      expect(await reads('/lines')).toHaveLength(1)
      expect(await reads('/orders/101')).toHaveLength(2)
      expect(await reads('/orders?sort=-lineCount&filter[tagCount]=0')).toHaveLength(2)
      expect(await reads('/customers?include=orders')).toHaveLength(4)
      expect(await reads('/orders/101/relationships/lines')).toHaveLength(1)
      expect(await reads('/orders?fields[orders]=open')).toEqual([expect.not.stringContaining('order_lines')])
      expect((await reads('/orders')).join()).not.toContain('note')
    },
  )

  test('a rule cannot read a count', async () => {
    const read = ({ where }) => where.gt('order.lineCount', 0)
    const { guest, failures } = serve(shop.store, { policies: policiesWith({ lines: { read } }) })
    expect((await guest.get('/lines')).status).toBe(500)
    expect(`${failures}`).toContain('The read rule of lines reads orders.lineCount, and a rule cannot read a count')
  })

  test('a handler that pages by a count must vouch for the rule of its members', async () => {
    const stored = storeHandlers(shop.store)
    const list = async () => paged([{ id: 101, open: true }], { more: false })
    const { guest, admin, failures } = serve(shop.store, {}, { ...stored, orders: { ...stored.orders, list } })
    expect(await admin.keys('/orders?sort=lineCount')).toEqual(['orders/101'])
    expect((await guest.get('/orders')).data[0].attributes.lineCount).toBe(1)
    expect((await guest.get('/orders?sort=lineCount')).status).toBe(500)
    expect(`${failures}`).toContain('It must apply `counted`, and say `authorized: true`')
  })
})

describe('with handlers of your own', () => {
  const blog = (resources = {}) =>
    defineSchema(
      {
        posts: {
          attributes: {
            replyCount: attribute(z.int(), { count: 'replies' }),
            body: attribute(z.string(), { onRequest: true }),
          },
          relationships: { replies: toMany('replies') },
        },
        replies: { attributes: { open: z.boolean() } },
      },
      { resources },
    )
  function serving(record, resources?) {
    const failures: unknown[] = []
    const api = new ResourceMux(blog(resources), {
      state: ({ headers }) => headers['x-caller'],
      policies: {
        posts: { read: true, write: true },
        replies: { read: (rule) => isAdmin(rule) || rule.where.eq('open', true) },
      },
      onError: (error) => failures.push(error),
    }).handleAll({ posts: { get: () => ok(record), create: () => created(record) } })
    return { failures, admin: clientOf(api, 'admin'), guest: clientOf(api, 'guest') }
  }
  const replies = [true, false, true].map((open, i) => ({ id: `${i}`, open }))

  test('a count in the record serves only a caller who may read every member', async () => {
    const { admin, guest, failures } = serving({ id: '1', body: '', replyCount: 40 })
    expect((await admin.get('/posts/1')).data.attributes).toEqual({ replyCount: 40 })
    expect((await guest.get('/posts/1')).status).toBe(500)
    expect(`${failures}`).toMatch(
      /posts.replyCount cannot be worked out.*Give replies a load.*may not read every member/,
    )
  })

  test('nested members are counted once each, and a shared record stays as it is', async () => {
    class Post {
      #replies = [...replies, replies[0]]
      id = '1'
      replyCount = 3
      get replies() {
        return this.#replies
      }
    }
    const { admin, guest } = serving(Object.freeze(new Post()), {
      posts: { meta: ({ replyCount }) => ({ replyCount }) },
    })
    expect((await guest.get('/posts/1')).data).toMatchObject({ attributes: { replyCount: 2 }, meta: { replyCount: 2 } })
    expect((await guest.get('/posts/1?fields[posts]=body')).data.meta).toEqual({ replyCount: 2 })
    expect((await admin.send('POST', '/posts', { data: resource('posts', { body: '' }) })).data.attributes).toEqual({
      replyCount: 3,
    })
  })

  test('serialize sends an attribute on request too', () => {
    const post = { id: '1', body: 'long', replyCount: 2 }
    expect(serialize(blog(), 'posts', post).data.attributes).toEqual({ replyCount: 2 })
    expect(serialize(blog(), 'posts', post, { fields: { posts: ['body'] } }).data.attributes).toEqual({ body: 'long' })
  })
})

test.each([
  [z.int(), { count: 'line' }, '"line" is not a to-many of orders. It has: lines.'],
  [z.int(), { count: 'first' }, '"first" is not a to-many of orders'],
  [z.int(), { count: 'lines:orders' }, '"orders" is not a type of lines'],
  [z.int(), { count: 'lines.size' }, '`count` names a to-many, and `sum` an attribute'],
  [z.int(), { sum: 'lines' }, '`count` names a to-many, and `sum` an attribute'],
  [z.string(), { count: 'lines' }, 'a count needs a validator of numbers'],
  [z.int(), { count: 'lines', sum: 'lines.size' }, 'only one of `count`, `sum` and `compute`'],
  [z.int(), { sum: 'lines.name' }, '"name" is not a stored number of lines. It has: size.'],
  [z.int(), { sum: 'lines.pin' }, '"pin" is not a stored number of lines'],
  [z.int(), { sum: 'lines.parts' }, '"parts" is not a stored number of lines'],
  [z.bigint(), { sum: 'lines.size' }, 'it must be a number, as lines.size is'],
  [z.int(), { count: 'lines', createOnly: true }, 'a read-only attribute cannot be written'],
  [z.int(), { writeOnly: true, onRequest: true }, 'a write-only attribute is never sent'],
])('a mistake is found at start-up: %#', (validator, options, message) => {
  const attributes = {
    name: z.string(),
    size: z.int(),
    pin: attribute(z.int(), { writeOnly: true }),
    parts: attribute(z.int(), { count: 'children' }),
  }
  expect(() =>
    defineSchema({
      orders: {
        attributes: { n: attribute(validator, options) },
        relationships: { lines: toMany('lines'), first: toOne('lines') },
      },
      lines: { attributes, relationships: { children: toMany('lines') } },
    }),
  ).toThrow(message)
})
