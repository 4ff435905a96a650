import { forbidden } from 'jsonapi-kit'
import { expect, test } from 'vitest'
import { resource } from '../policies/serve.fixture.js'
import { DATABASES } from '../policies/tables.fixture.js'
import { listen, serveBoard } from './board.fixture.js'

const REQUESTS = {
  list: (client) => client.get('/files'),
  get: (client) => client.get('/people/1'),
  create: (client) => client.create('people', { name: 'x' }),
  update: (client) => client.update('people/1', { name: 'y' }),
  'update of a type with a link': (client) => client.update('files/1', { name: 'y' }),
  delete: (client) => client.delete('files/1'),
}

async function statementsOf(app, requests) {
  const counts = {}
  for (const [name, send] of Object.entries(requests)) counts[name] = (await app.costOf(() => send(app.ada))).statements
  return counts
}

test.each(DATABASES)('on %s, hooks and values cost no statement where no watched row can change', async (name) => {
  const [plain, watched] = [await serveBoard(name), await serveBoard(name)]
  watched.api.onChange('issues', () => {}).assignOnUpdate('issues', () => ({ updatedAt: new Date() }))
  const requests = {
    ...REQUESTS,
    'read of the watched type': (client) => client.get('/issues?include=comments'),
    'update of its parent': (client) => client.update('projects/1', { name: 'y' }),
    'create of its child': (client) => client.create('comments', { body: 'x' }, { issue: 'issues/1' }),
    'link of other types': (client) => client.link('POST', 'projects/2', 'memberships', ['memberships/1']),
  }
  expect(await statementsOf(watched, requests)).toEqual(await statementsOf(plain, requests))
})

test.each(DATABASES)('on %s, soft delete costs other types only the check of their linkage to it', async (name) => {
  const plain = await statementsOf(await serveBoard(name), REQUESTS)
  expect(await statementsOf(await serveBoard(name, { soft: true }), REQUESTS)).toEqual({
    ...plain,
    list: plain.list + 1,
    'update of a type with a link': expect.any(Number),
  })
})

test.each(DATABASES)('on %s, the rows of one write are read together for a hook', async (name) => {
  const app = await serveBoard(name)
  app.api.onChange('issues', () => {})
  const move = async (to, issues) => (await app.costOf(() => app.ada.link('POST', to, 'issues', issues))).statements
  expect(await move('projects/1', ['issues/3'])).toBe(await move('projects/2', ['issues/1', 'issues/2', 'issues/3']))
})

test.each(DATABASES)('on %s, the creates of a batch are joined only for a type that has no hook', async (name) => {
  const [plain, watched] = [await serveBoard(name), await serveBoard(name)]
  const heard = listen(watched.api, 'labels')
  const adding = (type) => (client) =>
    client.batch(['x', 'y', 'z'].map((text) => ({ op: 'add', data: resource(type, { name: text }) })))
  const requests = { people: adding('people'), labels: adding('labels') }
  const [without, withHook] = [await statementsOf(plain, requests), await statementsOf(watched, requests)]
  expect(withHook.people).toBe(without.people)
  expect(withHook.labels).toBeGreaterThan(without.labels)
  expect(heard()).toHaveLength(3)
})

test.each(DATABASES)('on %s, a write of one statement has a transaction if a hook may refuse it', async (name) => {
  const { api, ada, all } = await serveBoard(name, { validateResponses: false })
  api.onChange('people', () => forbidden())
  expect((await ada.create('people', { name: 'x' })).status).toBe(403)
  expect((await ada.update('people/1', { name: 'x' })).status).toBe(403)
  expect(await all("select id from people where name = 'x'")).toEqual([])
})

test.each(DATABASES)('on %s, a read of a type with softDelete takes no more statements', async (name) => {
  const requests = { list: (client) => client.get('/labels'), get: (client) => client.get('/labels/1') }
  const plain = await statementsOf(await serveBoard(name), requests)
  expect(await statementsOf(await serveBoard(name, { soft: true }), requests)).toEqual(plain)
})
