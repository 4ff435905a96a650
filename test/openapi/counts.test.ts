import { attribute, defineSchema, memoryStore, ResourceMux, storeHandlers, toMany } from 'jsonapi-kit'
import { openApiDocument } from 'jsonapi-kit/openapi'
import { expect, test } from 'vitest'
import { z } from 'zod'

const schema = defineSchema({
  orders: {
    attributes: {
      lineCount: attribute(z.int(), { count: 'lines' }),
      total: attribute(z.number(), { sum: 'lines.amount', onRequest: true }),
      note: attribute(z.string().describe('A remark.'), { onRequest: true }),
      tags: attribute(z.array(z.string()), { filterable: true }),
      ship: attribute(z.object({ days: z.int(), to: z.object({ floors: z.array(z.int()) }) }), { filterable: true }),
    },
    relationships: { lines: toMany('lines') },
  },
  lines: { attributes: { amount: z.number() } },
})
const api = new ResourceMux(schema).handleAll(storeHandlers(memoryStore(schema)))
const { components, paths } = openApiDocument(api, { info: { title: 'Shop', version: '1' } })
const parameters = Object.fromEntries(
  paths['/orders'].get.parameters
    .map((one) => (one.$ref ? components.parameters[one.$ref.split('/').at(-1)] : one))
    .map(({ name, schema }) => [name, schema]),
)

test('counts are read-only attributes, and one that is sent on request says so', () => {
  expect(components.schemas.OrdersAttributes.properties).toMatchObject({
    lineCount: { type: 'integer', readOnly: true, description: 'The number of lines that the caller may read.' },
    total: {
      description: 'The sum of amount over the lines that the caller may read. Sent only when fields[orders] names it.',
    },
    note: { description: 'A remark. Sent only when fields[orders] names it.' },
  })
  expect(Object.keys(components.schemas.OrdersCreateAttributes.properties)).toEqual(['note', 'tags', 'ship'])
  expect(parameters['filter[lineCount][gt]']).toEqual({ type: 'number' })
  expect(JSON.stringify(parameters.sort)).toContain('lineCount')
})

test('each path that a validator names has its parameters, and the server takes them all', async () => {
  expect(parameters).toMatchObject({
    'filter[tags][holds]': { type: 'string' },
    'filter[ship.days][gt]': { type: 'number' },
    'filter[ship.to.floors][holds]': { type: 'number' },
  })
  for (const name of Object.keys(parameters).filter((one) => /^filter\[(tags|ship)/.test(one))) {
    const value = name.includes('exists') ? 'true' : name.includes('between') ? '1,2' : '1'
    expect((await api.fetch(new Request(`http://localhost/orders?${name}=${value}`))).status, name).toBe(200)
  }
})
