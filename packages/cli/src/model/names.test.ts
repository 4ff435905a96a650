import fc from 'fast-check'
import { defineSchema } from 'jsonapi-kit'
import { expect, test } from 'vitest'
import { camel, Names, plural, singular } from './names.js'

test.each([
  ['order_details', 'orderDetails'],
  ['Order Details', 'orderDetails'],
  ['CustomerID', 'customerId'],
  ['ImageURLs', 'imageUrls'],
  ['HTMLBody', 'htmlBody'],
  ['_prisma_migrations', 'prismaMigrations'],
  ['ANNÉE_ÉCOLE', 'annéeÉcole'],
  ['address2', 'address2'],
])('%s is %s', (name, wanted) => expect(camel(name)).toBe(wanted))

test.each([
  ['invoiceLine', 'invoiceLines'],
  ['category', 'categories'],
  ['address', 'addresses'],
  ['orderStatus', 'orderStatuses'],
  ['person', 'people'],
  ['movie', 'movies'],
  ['analysis', 'analyses'],
  ['day', 'days'],
  ['staff', 'staff'],
  ['価格', '価格'],
])('%s and %s are singular and plural, from either', (one, many) => {
  expect([one, many].map(singular)).toEqual([one, one])
  expect([one, many].map(plural)).toEqual([many, many])
})

test('a name that needs no change keeps it, and a numbered one takes none from another', () => {
  const all = ['a_b', 'aB', 'a_b2'].map((name) => ({ name }))
  expect([...new Names().takeAll(all, ({ name }) => [camel(name)]).values()]).toEqual(['aB3', 'aB', 'aB2'])
})

test('any texts become names that differ and that a schema takes', () => {
  const texts = fc.array(fc.oneof(fc.string({ unit: 'binary', maxLength: 4 }), fc.string({ maxLength: 2 })))
  fc.assert(
    fc.property(texts, (list) => {
      const named = new Names().takeAll(
        list.map((name) => ({ name })),
        ({ name }) => [camel(name) || 'table'],
      )
      expect(defineSchema(Object.fromEntries([...named.values()].map((name) => [name, {}]))).types.size).toBe(
        list.length,
      )
    }),
    { seed: 1 },
  )
})
