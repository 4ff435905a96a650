import { expect, test } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema } from './index.js'
import { fromWire, toJson, toWire } from './wire-values.js'

const site = attribute(z.instanceof(URL), { encode: (url) => url.href, decode: (json) => new URL(json) })
const schema = defineSchema({
  books: { attributes: { due: z.coerce.date(), sold: z.bigint(), site, title: z.string() } },
})
const field = (name) => schema.type('books').fields.get(name)

test('only ISO 8601 becomes a date', () => {
  expect(fromWire(field('due'), '2024-05-06')).toEqual(new Date(Date.UTC(2024, 4, 6)))
  expect(fromWire(field('due'), null)).toBeNull()
  for (const json of [true, 0, '2024-02-30', []])
    expect(() => fromWire(field('due'), json)).toThrow('Expected a date in ISO 8601')
})

test('a bigint comes from a string, or from a number that is exact', () => {
  expect(['9007199254740993', 5].map((json) => fromWire(field('sold'), json))).toEqual([9007199254740993n, 5n])
  for (const json of [2 ** 53, 1.5, '1.5', true])
    expect(() => fromWire(field('sold'), json)).toThrow('Expected an integer in a string')
})

test('encode and decode see every value but null', () => {
  const url = fromWire(field('site'), 'https://example.com/a')
  expect([url.pathname, toWire(field('site'), url)]).toEqual(['/a', 'https://example.com/a'])
  expect([fromWire(field('site'), null), toWire(field('site'), null)]).toEqual([null, null])
})

test('text travels as it is', () => {
  expect(toWire(field('title'), fromWire(field('title'), '2024-05-06'))).toBe('2024-05-06')
})

test('bigints are sent as strings at any depth, also where a driver gave a number', () => {
  expect(toJson({ a: [1n], b: toWire(field('sold'), 2) })).toBe('{"a":["1"],"b":"2"}')
})
