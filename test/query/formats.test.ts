import fc from 'fast-check'
import {
  applyQuery,
  attribute,
  defineSchema,
  formatQuery,
  memoryStore,
  ok,
  parseQuery,
  ResourceMux,
  serialize,
  storeHandlers,
  toOne,
  where,
} from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { call, serve, walk } from '../stores/http.fixture.js'

const text = z.string().nullish()
const schema = defineSchema({
  lots: {
    id: 'number',
    attributes: {
      price: attribute(text, { format: 'decimal' }),
      day: attribute(text, { format: 'day' }),
      scan: attribute(text, { format: 'bytes' }),
      fee: attribute(text, { format: 'decimal', createOnly: true }),
    },
    relationships: { parent: toOne('lots') },
  },
})
const lot = where(schema, 'lots')
const base64 = (...bytes) => Buffer.from(bytes).toString('base64')
const post = (attributes) => ({ method: 'POST', body: { data: { type: 'lots', attributes } } })

const ASCENDING = {
  price: [
    '-Infinity',
    '-100',
    '-9.5',
    '0.00',
    '9.5',
    '20',
    '100',
    '9007199254740992.1',
    '9007199254740992.11',
    'Infinity',
    'NaN',
  ],
  day: [
    '-271821-04-20',
    '-000044-12-31',
    '-000043-03-15',
    '0001-01-01',
    '2024-05-06',
    '9999-12-31',
    '+010000-01-01',
    '+275760-09-13',
  ],
  scan: ['', base64(0), base64(0, 0), base64(1, 2), 'null', base64(208), '++++', '+++/', base64(255)],
}

describe.each(Object.entries(ASCENDING))('%s', (field, values) => {
  async function served() {
    const store = memoryStore(schema)
    for (const [i, value] of values.entries()) await store.create('lots', { id: 100 - i, [field]: value })
    await store.create('lots', { id: 1, [field]: null })
    return serve(store)
  }
  const ids = values.map((_, i) => `${100 - i}`)

  test('cursors walk the rows in the order of their values', async () => {
    const get = await served()
    const paged = (sort) => walk(get, `/lots?sort=${sort}&page[cursor]=&page[size]=1`)
    expect((await paged(field)).pages.flat()).toEqual([...ids, '1'])
    expect((await paged(`-${field}`)).pages.flat()).toEqual(['1', ...ids.toReversed()])
  })

  test('a row is found by the value that was served, even if a + is not escaped', async () => {
    const get = await served()
    const found = async (query) => (await get(`/lots?${query}&sort=${field}`)).document.data.map(({ id }) => id)
    for (const [i, value] of values.entries()) {
      expect(await found(`filter[${field}]=${value}`), value).toEqual([ids[i]])
      expect(await found(`filter=eq(${field},${value})`), value).toEqual([ids[i]])
      expect(await found(`filter[${field}][gt]=${value}`), value).toEqual(ids.slice(i + 1))
      expect(await found(formatQuery(schema, 'lots', { filter: lot.le(field, value) }))).toEqual(ids.slice(0, i + 1))
    }
    expect(await found(`filter[${field}]=${values[3]},${values[4]}`)).toEqual(ids.slice(3, 5))
    expect(await found(`filter=in(${field}, ${values[3]}, ${values[6]})`)).toEqual([ids[3], ids[6]])
    expect(await found(`filter[${field}][exists]=false`)).toEqual(['1'])
  })
})

test('decimals sort as their exact values do, through a relationship too', () => {
  const spelt = (units, zeros) => `${units}${'0'.repeat(zeros)}e-${zeros + 3}`
  const amounts = fc.array(fc.tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.nat(3)))
  const property = fc.property(amounts, (list) => {
    const rows = list.map(([units, zeros], id) => ({ id, units, parent: { id, price: spelt(units, zeros) } }))
    const { records } = applyQuery(schema, 'lots', rows, { sort: parseQuery(schema, 'lots', 'sort=parent.price').sort })
    expect(records).toEqual(rows.toSorted((a, b) => Number(a.units - b.units)))
  })
  fc.assert(property, { seed: 1 })
})

describe('filters', () => {
  const filterOf = (query) => parseQuery(schema, 'lots', query).filter

  test.each([
    ['price', '012.500', '12.5'],
    ['price', '1e+3', '1000'],
    ['price', '-0.0', '0'],
    ['day', '+002024-05-06', '2024-05-06'],
  ])('%s=%s reaches a store as %s', (field, given, value) => {
    expect(filterOf(`filter[${field}]=${given}`)).toEqual({ op: 'eq', field, value })
    expect(lot.eq(field, given)).toEqual({ op: 'eq', field, value })
  })

  test.each([
    ['filter[price]=cheap', '"cheap" is not a decimal number'],
    ['filter[day]=2023-02-29', 'is not a day with no time'],
    ['filter[day][gt]=2024-05-06T00:00:00Z', 'is not a day with no time'],
    ['filter[scan]=AQI', 'is not bytes in standard base64'],
    ['filter[price][contains]=1', 'contains does not apply'],
    ['filter[scan][ieq]=AQI=', 'ieq does not apply'],
  ])('%s is a 400', (query, detail) => {
    expect(() => filterOf(query)).toThrow(
      expect.objectContaining({ status: 400, message: expect.stringContaining(detail) }),
    )
  })

  test('text operators see the text of a day, and null is an empty decimal or day', () => {
    const rows = [
      { id: 1, day: '2024-05-06', price: '1' },
      { id: 2, day: '2024-06-05' },
      { id: 3, price: 'junk' },
    ]
    const ids = (filter) => applyQuery(schema, 'lots', rows, { filter }).records.map(({ id }) => id)
    expect(ids(filterOf('filter[day][begins_with]=2024-05'))).toEqual([1])
    expect(ids(lot.endsWith('day', '-05'))).toEqual([2])
    expect(ids(filterOf('filter[day]=null'))).toEqual([3])
    expect(ids(filterOf('filter[price]=null'))).toEqual([2, 3])
  })

  test('where refuses a value that is not of the format', () => {
    expect(() => lot.gt('price', 'cheap')).toThrow('lots.price takes a decimal number')
    expect(() => lot.contains('scan', 'A')).toThrow('contains does not apply')
  })

  test('a policy compares by value', async () => {
    const rows = [
      { id: 1, price: '9.5' },
      { id: 2, price: '100' },
    ]
    const api = new ResourceMux(schema, { policies: { lots: { read: () => lot.lt('price', '20') } } })
    api.handle('lots', { list: () => ok(rows) })
    expect((await call((request) => api.fetch(request), '/lots')).document.data.map(({ id }) => id)).toEqual(['1'])
  })
})

describe('writes', () => {
  test.each([
    ['price', ['', ' 1', '1,5', 'NaN', 'Infinity', 12.5, 12, true], 'Expected a decimal number in a string'],
    ['day', ['2023-02-29', '2024-5-6', '2024-05-06T00:00:00Z', '010000-01-01', 20240506], 'Expected a day'],
    ['scan', ['AQI', 'AQJ=', 'A-_A', 'AQ I', '====', [1]], 'Expected bytes in standard base64'],
  ])('a bad %s is a 422 that points at it', async (field, values, detail) => {
    const send = serve(memoryStore(schema))
    for (const value of values) {
      expect((await send('/lots', post({ [field]: value }))).document.errors, `${value}`).toMatchObject([
        { status: '422', detail: expect.stringContaining(detail), source: { pointer: `/data/attributes/${field}` } },
      ])
    }
  })

  test('a text is kept as it came, and its other spellings count as the same value', async () => {
    const send = serve(memoryStore(schema, { unique: { lots: ['price'] } }))
    const attributes = { price: '1.50', day: '2024-02-29', scan: null, fee: '2.0' }
    expect((await send('/lots', post(attributes))).document.data.attributes).toEqual(attributes)
    expect((await send('/lots', post({ price: '1.5' }))).status).toBe(409)
    const patch = (fee) =>
      send('/lots/1', { method: 'PATCH', body: { data: { type: 'lots', id: '1', attributes: { fee } } } })
    expect((await patch('2.00')).document.data.attributes.fee).toBe('2.0')
    expect((await patch('2.01')).status).toBe(403)
  })
})

test("a driver's own forms are sent, and filtered, as text", () => {
  const large = Buffer.alloc(6_000_000, 251)
  const rows = [
    { id: 1, price: 1e21, day: new Date('2024-05-06'), scan: Buffer.from([9, 1, 2]).subarray(1) },
    { id: 2, price: 5n, day: new Date(2024, 4, 7), scan: new Uint8Array([255]).buffer },
    { id: 3, price: 1e-7, scan: large },
  ]
  expect(serialize(schema, 'lots', rows).data.map(({ attributes }) => attributes)).toEqual([
    { price: '1000000000000000000000', day: '2024-05-06', scan: 'AQI=' },
    { price: '5', day: '2024-05-07', scan: '/w==' },
    { price: '0.0000001', scan: large.toString('base64') },
  ])
  const filter = lot.and(lot.eq('scan', 'AQI='), lot.gt('price', '5'), lot.eq('day', '2024-05-06'))
  expect(applyQuery(schema, 'lots', rows, { filter }).records).toEqual([rows[0]])
})

test('the client writes and filters them, and reads whatever a server holds', async () => {
  const store = memoryStore(schema)
  const api = new ResourceMux(schema).handleAll(storeHandlers(store))
  const client = createClient(schema, { baseUrl: 'http://localhost', fetch: (request) => api.fetch(request) })
  const record = { price: '12.50', day: '+010000-01-01', scan: '++8=' }
  await client.create('lots', record)
  await store.create('lots', { price: 'NaN' })
  expect((await client.list('lots', { filter: lot.eq('scan', '++8=') })).data).toMatchObject([record])
  expect((await client.list('lots', { filter: lot.gt('price', '13') })).data).toMatchObject([{ price: 'NaN' }])
})

test('a format needs text, and is never inferred', () => {
  const define = (one) => defineSchema({ lots: { attributes: { one } } }).type('lots').attributes[0]
  expect(() => define(attribute(z.number(), { format: 'decimal' }))).toThrow('lots.one: only text has a format')
  expect(() => define(attribute(z.string(), { format: 'money' }))).toThrow('It has: decimal, day, bytes.')
  expect([z.iso.date(), z.base64()].map((one) => define(one).format)).toEqual([undefined, undefined])
})
