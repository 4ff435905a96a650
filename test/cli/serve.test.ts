import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { get } from 'node:http'
import { dirname } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { command, databaseOf, direct, kinds, serve } from './cli.fixture.js'
import { shop } from './shop.fixture.js'

describe.each(kinds)('on %s', (kind) => {
  test('it lists the collections, and serves each with its document and docs page', async () => {
    const { send, base, out } = await serve(await shop(kind))
    expect(base).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/api$/)
    const types = ['buyers', 'customers', 'orderLines', 'orders', 'products', 'profiles', 'tags']
    expect((await send('GET', '')).meta.links).toEqual(Object.fromEntries(types.map((one) => [one, `/api/${one}`])))
    expect(Object.keys((await send('GET', '/openapi.json')).paths)).toContain('/orderLines/{id}/product')
    expect((await fetch(/^Docs +(\S+)/m.exec(out)[1])).headers.get('content-type')).toMatch('text/html')
    expect(out).not.toMatch(/authentication|Warnings/)
  })

  test('values are served as what they are, and a secret is not served', async () => {
    const { send } = await serve(await shop(kind))
    expect((await send('GET', '/customers/1')).data.attributes).toEqual({
      fullName: 'Ann',
      prénomUsuel: 'Zoë',
      customerType: 'private',
      passwordChangedOn: null,
      joinedAt: '2024-01-31T12:00:00.000Z',
    })
    expect((await send('GET', '/buyers/1')).data.attributes).toEqual({ fullName: 'Ann' })
    const { data, included } = await send('GET', '/products?sort=price&include=tags')
    expect(data[0].attributes).toEqual({
      price: '9.50',
      stock: 4,
      twice: 8,
      active: true,
      photo: null,
      extra: { a: [1] },
    })
    expect(included.map(({ attributes }) => attributes.name)).toEqual(['new', 'old'])
    expect((await send('GET', '/customers?filter[prénomUsuel]=Zoë')).data).toMatchObject([{ id: '1' }])
    expect((await send('GET', '/orders/1/tag')).data.id).toBe('1')
  })

  test('without --write, every kind of write is refused', async () => {
    const { send } = await serve(await shop(kind))
    const replies = [
      await send('POST', '/tags', { type: 'tags', attributes: { name: 'x' } }),
      await send('PATCH', '/tags/2', { type: 'tags', id: '2', attributes: { name: 'x' } }),
      await send('DELETE', '/tags/2'),
      ...(await Promise.all(
        ['POST', 'PATCH', 'DELETE'].map((one) => send(one, '/products/pen/relationships/tags', [])),
      )),
    ]
    expect(replies.map(({ errors }) => errors[0].code)).toEqual(Array(6).fill('unsupported_write'))
    expect((await send('GET', '/products/pen/relationships/tags')).data).toHaveLength(2)
  })

  test('with --write, creates get their defaults and keep to the columns, and views stay read-only', async () => {
    const location = await shop(kind)
    const { send, out } = await serve(location, '--write')
    expect(out).toContain('There is no authentication')
    const create = (type, attributes, rest = {}) => send('POST', `/${type}`, { type, attributes, ...rest })
    expect((await create('customers', { fullName: 'Cy', passwordHash: 'p' })).data).toMatchObject({
      id: '3',
      attributes: { customerType: 'private', joinedAt: expect.any(String) },
    })
    expect(await direct(location, 'select password_hash from customers where id = 3')).toEqual([{ password_hash: 'p' }])
    const { errors } = await create('customers', { fullName: 'Far too long a name', customerType: 'other' })
    expect(errors.map(({ source }) => source.pointer)).toEqual([
      '/data/attributes/fullName',
      '/data/attributes/customerType',
    ])

    expect((await create('products', { price: '1' })).status).toBeGreaterThanOrEqual(400)
    const product = await create('products', { price: '1', stock: 3, twice: 99, photo: 'AQI=' }, { id: 'cap' })
    expect(product.data.attributes).toMatchObject({ price: '1.00', twice: 6, active: true, photo: 'AQI=' })
    const to = (type, id) => ({ data: { type, id } })
    const relationships = { order: to('orders', '1'), product: to('products', 'cap') }
    expect((await create('orderLines', { line: 3 }, { relationships })).data.id).toBe('1_3')
    expect((await create('profiles', {}, { relationships: { customer: to('customers', '3') } })).data.id).toBe('3')
    expect((await send('DELETE', '/buyers/3')).status).toBe(403)
  })

  test('deletes follow the foreign keys', async () => {
    const location = await shop(kind)
    const { send } = await serve(location, '--write')
    expect((await send('DELETE', '/customers/2')).status).toBe(409)
    // The schema alone would clear this optional link.
    expect((await send('DELETE', '/tags/1')).status).toBe(409)
    expect((await send('DELETE', '/customers/1')).status).toBe(204)
    expect(await direct(location, 'select referred_by from customers')).toEqual([{ referred_by: null }])
    expect(await direct(location, 'select * from profiles')).toEqual([])
  })
})

test('the curl line that it prints works', async () => {
  const { out } = await serve(await shop('sqlite'))
  const { stdout } = await promisify(execFile)('sh', ['-c', `${/curl .*/.exec(out)[0]} --silent --noproxy '*'`])
  expect(JSON.parse(stdout).data).toHaveLength(2)
})

test('it answers only to a Host that is loopback or the one given', async () => {
  const location = await shop('sqlite')
  async function statusOf(base, host) {
    const [response] = await once(get(`${base}/tags`, { headers: { host }, agent: false }), 'response')
    return response.resume().statusCode
  }
  const { base } = await serve(location)
  for (const host of ['localhost:1', 'LOCALHOST', '127.0.0.1', '[::1]:80']) expect(await statusOf(base, host)).toBe(200)
  for (const host of ['example.com', 'localhost.example.com', '127.0.0.1.example.com', 'a@localhost', '192.0.2.1'])
    expect(await statusOf(base, host)).toBe(403)

  const named = await serve(location, '--host', 'localhost')
  expect(named.out).toContain('There is no authentication')
  expect(await statusOf(named.base, 'example.com')).toBe(403)
})

test.each([[[]], [['--write']]])('with %j, reading leaves a SQLite file and its folder as they were', async (flags) => {
  const location = await shop('sqlite')
  const before = readFileSync(location)
  const server = await serve(location, ...flags)
  expect((await server.send('GET', '/orders?include=customer')).status).toBe(200)
  expect(await server.end()).toBe(0)
  expect(readdirSync(dirname(location))).toEqual(['test.sqlite'])
  expect(readFileSync(location).equals(before)).toBe(true)
})

test('a row that is longer than its column declares can still be saved', async () => {
  const ddl = "create table t (id serial primary key, a varchar(2), b text); insert into t values (1, 'long', '')"
  const { send } = await serve(await databaseOf('sqlite', ddl), '--write')
  const patch = (a) => send('PATCH', '/t/1', { type: 't', id: '1', attributes: { a, b: 'new' } })
  expect([(await patch('long')).status, (await patch('longer')).status]).toEqual([200, 422])
})

test('a table called docs keeps its URL, and a path outside the API says where that is', async () => {
  const { send, base, out } = await serve(await databaseOf('sqlite', 'create table docs (id serial primary key)'))
  expect((await send('GET', '/docs')).data).toEqual([])
  expect((await fetch(/^Docs +(\S+)/m.exec(out)[1])).status).toBe(200)
  expect((await (await fetch(new URL('/', base))).json()).errors[0].detail).toBe('The API is at /api.')
})

test('a response that would be too large is refused', async () => {
  const rows = Array.from({ length: 5 }, (_, id) => `(${id}, hex(zeroblob(4000000)))`)
  const { send } = await serve(
    await databaseOf('sqlite', `create table t (id serial primary key, a text); insert into t values ${rows}`),
  )
  expect((await send('GET', '/t')).errors).toMatchObject([{ status: '400', meta: { limit: 'responseBytes' } }])
})

test('a port that is in use is one line', async () => {
  const location = await shop('sqlite')
  const { port } = new URL((await serve(location)).base)
  const { code, errors } = await command(['serve', '--port', port], { DATABASE_URL: `file:${location}` })
  expect([code, errors]).toEqual([1, `jsonapi-kit: Port ${port} is in use. Choose another with --port.\n`])
})
