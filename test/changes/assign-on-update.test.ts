import { ok } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { keys } from '../policies/serve.fixture.js'
import { outcome } from '../policies/tables.fixture.js'
import { BACKENDS, listen, STORES, serveBoard } from './board.fixture.js'

/** Each write has a later time. `touched` gives the issues that have the last one, with who changed them. */
async function serve(name, options?) {
  const app = await serveBoard(name, options)
  let time = Date.UTC(2030, 0)
  app.api.assignOnUpdate('issues', ({ state }) => ({ updatedAt: new Date(time), updatedBy: state }))
  async function touched(send) {
    time += 1000
    const reply = await send()
    expect(reply.status, `${reply.text} ${app.failures}`).toBeLessThan(300)
    const { records } = await app.store.list('issues')
    return records.filter(({ updatedAt }) => +updatedAt === time).map(({ id, updatedBy }) => `${id} by ${updatedBy}`)
  }
  return { ...app, touched }
}

describe.each(BACKENDS)('assignOnUpdate on %s', (name) => {
  test('sets the values on each row that changes, by whatever route', async () => {
    const { ada, bob, touched } = await serve(name)
    expect(await touched(() => ada.update('issues/1', { title: 'x' }))).toEqual(['1 by 1'])
    expect(await touched(() => bob.link('POST', 'issues/1', 'labels', ['labels/2']))).toEqual(['1 by 2'])
    expect(await touched(() => ada.link('PATCH', 'issues/3', 'duplicateOf', 'issues/2'))).toEqual(['3 by 1'])
    expect(await touched(() => bob.link('POST', 'projects/2', 'issues', ['issues/2', 'issues/3']))).toEqual(['2 by 2'])
    expect(await touched(() => ada.delete('labels/1'))).toEqual(['1 by 1', '2 by 1'])
  })

  test('leaves a row alone if nothing of its own changes', async () => {
    const { ada, touched } = await serve(name)
    expect(await touched(() => ada.update('issues/1', { title: 'issue 1' }, { labels: ['labels/1'] }))).toEqual([])
    expect(await touched(() => ada.link('POST', 'issues/1', 'labels', ['labels/1']))).toEqual([])
    expect(await touched(() => ada.create('comments', { body: 'x' }, { issue: 'issues/1' }))).toEqual([])
    expect(await touched(() => ada.create('issues', { title: 'x' }))).toEqual([])
  })

  test('the response, its ETag and the hook have the values', async () => {
    const { api, ada } = await serve(name, { etag: true })
    const heard = listen(api)
    const { data, etag } = await ada.update('issues/3', {}, { labels: ['labels/1'] })
    expect([data.attributes.updatedAt, keys(data.relationships.updatedBy.data)]).toEqual([
      '2030-01-01T00:00:00.000Z',
      'people/1',
    ])
    expect(heard()).toEqual(['update issues/3 labels,updatedAt,updatedBy'])
    expect(await outcome(ada.with({ 'if-match': etag }).update('issues/3', { title: 'x' }))).toBe('200')
  })

  test('a soft delete and a restore set them, also on the rows that go along', async () => {
    const { ada, bob, touched } = await serve(name, { soft: true })
    await ada.delete('memberships/1')
    expect(await touched(() => ada.delete('projects/1'))).toEqual(['1 by 1', '2 by 1'])
    expect(await touched(() => bob.update('projects/1', { deletedAt: null }))).toEqual(['1 by 2', '2 by 2'])
    expect(await touched(() => ada.delete('issues/3'))).toEqual(['3 by 1'])
  })
})

describe.each(STORES)('assignOnUpdate on the store %s', (name) => {
  test('needs no transaction option, and a wrong value writes nothing', async () => {
    const { api, ada, touched, row, failures } = await serve(name, { transaction: undefined })
    expect(await touched(() => ada.link('POST', 'labels/2', 'issues', ['issues/3']))).toEqual(['3 by 1'])
    api.assignOnUpdate('issues', () => ({ updatedAd: new Date() }))
    expect((await ada.link('POST', 'projects/1', 'issues', ['issues/3'])).status).toBe(500)
    expect(`${failures}`).toMatch(/The assignOnUpdate of issues is wrong: "updatedAd"/)
    expect((await row('issues', 3)).project).toBe(2)
  })

  test('reaches what an action writes', async () => {
    const handle = async ({ id, transaction }) => ok(await transaction.update('issues', id, { title: 'closed' }))
    const { bob } = await serve(name, {
      handlers: () => ({ issues: { actions: { close: { on: 'resource', handle } } } }),
    })
    const { data } = await bob.send('POST', '/issues/1/close')
    expect(data.attributes).toEqual({ title: 'closed', updatedAt: '2030-01-01T00:00:00.000Z' })
  })
})

test('the values cannot hold the stamp of softDelete, which would delete a row with no check', async () => {
  const { api, ada, row, failures } = await serveBoard('memory', { soft: true })
  api.assignOnUpdate('issues', () => ({ deletedAt: new Date() }))
  expect((await ada.update('issues/1', { title: 'x' })).status).toBe(500)
  expect(`${failures}`).toMatch(/gave deletedAt, which is the stamp of softDelete/)
  expect(await row('issues', 1)).toMatchObject({ title: 'issue 1', deletedAt: null })
})

test('a client cannot give such a field a value of its own', async () => {
  const { api, ada, row } = await serveBoard('memory')
  api.assignOnUpdate('issues', () => ({ title: 'assigned' }))
  await ada.update('issues/1', { title: 'mine' })
  expect((await row('issues', 1)).title).toBe('issue 1')
  await ada.update('issues/1', { title: 'mine' }, { project: 'projects/2' })
  expect((await row('issues', 1)).title).toBe('assigned')
})
