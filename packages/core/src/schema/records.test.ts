import { expect, test } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema, partial, toMany, toOne } from './index.js'
import { attributeOf, membersOf } from './records.js'

const schema = defineSchema({
  cars: {
    attributes: {
      constructor: z.string(),
      badge: attribute(z.string(), { reads: ['constructor'], compute: (car) => car.constructor.toUpperCase() }),
    },
    relationships: { driver: toOne('drivers'), rivals: toMany(['cars', 'drivers']) },
  },
  drivers: { attributes: { name: z.string() } },
})
const field = (name) => schema.type('cars').fields.get(name)
const members = (name, value) =>
  membersOf({ id: '1', [name]: value }, field(name))?.map(({ type, id, record }) => [type.name, id, !!record])

test('a relationship holds an id, an identifier or a record', () => {
  expect(members('driver', 'a')).toEqual([['drivers', 'a', false]])
  expect(members('driver', { type: 'drivers', id: 'a' })).toEqual([['drivers', 'a', false]])
  expect(members('driver', { id: 'a', name: 'Ann' })).toEqual([['drivers', 'a', true]])
  expect(members('driver', partial({ id: 'a' }))).toEqual([['drivers', 'a', true]])
  expect(members('rivals', [{ type: 'cars', id: '2' }])).toEqual([['cars', '2', false]])
})

test('not loaded is not empty', () => {
  expect([members('driver', undefined), members('driver', null), members('rivals', [])]).toEqual([undefined, [], []])
})

test.each([
  ['driver', ['a'], 'cars.driver is a to-one, so its value cannot be an array.'],
  ['rivals', null, 'cars.rivals is a to-many, so its value must be an array.'],
  ['rivals', ['2'], 'A record in a polymorphic position needs a type, one of: cars, drivers.'],
  ['driver', { name: 'Ann' }, 'A record of drivers has no id.'],
])('%s cannot be %j', (name, value, message) => {
  expect(() => members(name, value)).toThrow(message)
})

test('an inherited member is no field, and nothing is computed from one', () => {
  const [sparse] = partial([{ id: '1' }])
  expect([attributeOf(sparse, field('constructor')), attributeOf(sparse, field('badge'))]).toEqual([
    undefined,
    undefined,
  ])
  expect(attributeOf({ id: '1', constructor: 'Lotus' }, field('badge'))).toBe('LOTUS')
})
