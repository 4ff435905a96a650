import { ClientError, createClient } from 'jsonapi-kit/client'
import { expect, test } from 'vitest'
import { listen, serveBoard } from './board.fixture.js'

async function setUp() {
  const { api, store } = await serveBoard('memory', { soft: true, etag: true })
  return { client: createClient(store.schema, { baseUrl: 'http://localhost', fetch: api.fetch }), heard: listen(api) }
}

const ids = ({ data }) => data.map(({ id }) => id)

test('the client lists deleted resources by a filter on the stamp, and restores one with its includes', async () => {
  const { client } = await setUp()
  await client.delete('issues', 1)
  expect(ids(await client.list('issues'))).toEqual([2, 3])
  const trash = await client.list('issues', { filter: (issue) => issue.exists('deletedAt') })
  expect(trash.data).toMatchObject([{ id: 1, deletedAt: expect.any(Date) }])

  const { data } = await client.restore('issues', 1, { include: ['comments'] })
  expect(data).toMatchObject({ id: 1, deletedAt: null, comments: [{ body: 'comment 1' }, { body: 'comment 2' }] })
})

test('a batch restores by a date and by a flag, also a resource that it has created', async () => {
  const { client, heard } = await setUp()
  await client.delete('labels', 2)
  heard()
  const { data } = await client.operations((op) => [
    op.restore('labels', 2),
    op.create('projects', { lid: 'new', name: 'x' }),
    op.delete('projects', { lid: 'new' }),
    op.restore('projects', { lid: 'new' }),
  ])
  expect([data[0].data.retired, data[3].data.deletedAt]).toEqual([false, null])
  expect(heard()).toEqual(['create projects/3', 'delete projects/3', 'restore labels/2', 'restore projects/3'])
})

test('saving a copy from before a delete does not restore', async () => {
  const { client } = await setUp()
  await client.delete('labels', 1)
  await expect(client.update('labels', 1, { retired: false })).rejects.toMatchObject({ status: 404 })
})

test('a restore that cannot be made says why', async () => {
  const { client } = await setUp()
  await client.delete('issues', 1)
  const refusal = await client.restore('comments', 1).catch((error) => error)
  expect(refusal).toBeInstanceOf(ClientError)
  expect(refusal.errors).toMatchObject([{ status: '409', detail: expect.stringContaining('its issue is deleted') }])
  await expect(client.restore('people', 1)).rejects.toThrow('people has no softDelete')
})
