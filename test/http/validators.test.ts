import { type } from 'arktype'
import { attribute, defineSchema, readInput } from 'jsonapi-kit'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'

const create = (attributes, sent) =>
  readInput(
    defineSchema({ things: { attributes } }),
    'things',
    { data: { type: 'things', attributes: sent } },
    { as: 'create' },
  )
const errorsOf = (reading) =>
  reading.then(
    () => [],
    ({ errors }) => errors.map(({ code, source }) => `${code} ${source.pointer}`),
  )

describe.each([
  ['Zod', { name: z.string(), size: z.object({ sides: z.array(z.number()) }), at: z.date() }],
  ['Valibot', { name: v.string(), size: v.object({ sides: v.array(v.number()) }), at: v.date() }],
  ['ArkType', { name: type('string'), size: type({ sides: 'number[]' }), at: type('Date') }],
])('attributes of %s', (_, attributes) => {
  it('become typed input', async () => {
    const { input } = await create(attributes, { name: 'a', size: { sides: [1] }, at: '2024-01-01' })
    expect(input).toEqual({ name: 'a', size: { sides: [1] }, at: new Date('2024-01-01T00:00Z') })
  })

  it('point each issue at its place', async () => {
    expect(await errorsOf(create(attributes, { size: { sides: ['x', 1, 'y'] }, at: null }))).toEqual([
      'missing_field /data/attributes/name',
      'invalid_field /data/attributes/size/sides/0',
      'invalid_field /data/attributes/size/sides/2',
      'invalid_field /data/attributes/at',
    ])
  })
})

describe('a validator', () => {
  it('may be asynchronous', async () => {
    const attributes = { name: z.string().refine(async (name) => name !== 'taken') }
    expect((await create(attributes, { name: 'free' })).input).toEqual({ name: 'free' })
    expect(await errorsOf(create(attributes, { name: 'taken' }))).toEqual(['invalid_field /data/attributes/name'])
  })

  it('that coerces never makes 1970 of null', async () => {
    for (const at of [z.coerce.date(), z.coerce.date().refine(async () => true)])
      expect(await errorsOf(create({ at }, { at: null }))).toEqual(['invalid_field /data/attributes/at'])
  })

  it('that takes text gets a date or a bigint as text', async () => {
    const at = attribute(
      z.iso.datetime().transform((text) => new Date(text)),
      { kind: 'date' },
    )
    const count = attribute(z.string().transform(BigInt), { kind: 'bigint' })
    const { input } = await create({ at, count }, { at: '2024-01-01T02:00+02:00', count: 12 })
    expect(input).toEqual({ at: new Date('2024-01-01T00:00Z'), count: 12n })
  })

  it('that fails with no issue still refuses the value', async () => {
    const silent = { '~standard': { version: 1, vendor: 'own', validate: () => ({ issues: [] }) } }
    expect(await errorsOf(create({ name: silent }, { name: 'a' }))).toEqual(['invalid_field /data/attributes/name'])
  })

  it('has its issues below a huge key pointed at the field', async () => {
    const reading = create({ map: z.record(z.string(), z.array(z.number())) }, { map: { ['k'.repeat(5000)]: ['x'] } })
    expect(await errorsOf(reading)).toEqual(['invalid_field /data/attributes/map'])
  })
})
