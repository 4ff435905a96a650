import { attribute, defineSchema, memoryStore, ResourceMux, storeHandlers, toOne } from 'jsonapi-kit'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { clientOf } from './serve.fixture.js'

test('a read rule, assign and a read-only attribute keep tenants apart', async () => {
  const tenant = attribute(z.string(), { readOnly: true })
  const schema = defineSchema({
    projects: { id: 'number', attributes: { tenant } },
    tasks: { id: 'number', attributes: { tenant }, relationships: { project: toOne('projects') } },
  })
  const store = memoryStore(schema)
  const own = {
    read: ({ state, where }) => where.eq('tenant', state),
    write: true,
    assign: ({ state }) => ({ tenant: state }),
  }
  const api = new ResourceMux(schema, {
    state: ({ headers }) => headers['x-caller'],
    policies: { projects: own, tasks: own },
    transaction: store.transaction,
    validateResponses: true,
  }).handleAll(storeHandlers(store))
  const [north, south] = [clientOf(api, 'north'), clientOf(api, 'south')]

  expect((await north.create('projects', { tenant: 'south' })).data.attributes).toEqual({ tenant: 'north' })
  expect((await north.update('projects/1', { tenant: 'south' })).data.attributes).toEqual({ tenant: 'north' })
  expect([await north.keys('/projects'), await south.keys('/projects')]).toEqual([['projects/1'], []])
  expect((await south.delete('projects/1')).status).toBe(404)
  expect((await south.create('tasks', {}, { project: 'projects/1' })).status).toBe(404)
  expect((await north.create('tasks', {}, { project: 'projects/1' })).status).toBe(201)
})
