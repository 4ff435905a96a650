import { conflict, defineSchema, forbidden, noContent, ok, ResourceMux, toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { linkage, resource } from '../policies/serve.fixture.js'
import { ALL_DATABASES, outcome, serveTables } from '../policies/tables.fixture.js'
import { BACKENDS, boardTypes, listen, STORES, serveBoard } from './board.fixture.js'

describe.each(BACKENDS)('onChange on %s', (name) => {
  test('has the records before and after, the changed fields and the state', async () => {
    const { api, ada } = await serveBoard(name)
    const seen = []
    api.onChange('issues', (change) => seen.push({ ...change, transaction: undefined }))
    const { id } = (await ada.create('issues', { title: 'a' }, { project: 'projects/1' })).data
    await ada.update(`issues/${id}`, { title: 'b', pin: '1234' }, { project: 'projects/1', labels: ['labels/2'] })
    await ada.delete(`issues/${id}`)
    expect(seen).toMatchObject([
      { kind: 'create', id: Number(id), state: 1, before: undefined, after: { title: 'a', project: 1 } },
      {
        kind: 'update',
        before: { title: 'a', labels: [] },
        after: { title: 'b', labels: [{ type: 'labels', id: 2 }] },
      },
      { kind: 'delete', before: { title: 'b' }, after: undefined },
    ])
    expect(seen.map(({ changed }) => [...changed])).toEqual([['title', 'project'], ['title', 'pin', 'labels'], []])
    expect(seen[1].after).not.toHaveProperty('pin')
  })

  test('runs once for each row whose links change, from whichever side, and for no other', async () => {
    const { api, ada, failures } = await serveBoard(name)
    const heard = listen(api)
    const after = async (reply) => {
      expect((await reply).status, `${failures}`).toBeLessThan(300)
      return heard()
    }
    expect(await after(ada.link('POST', 'projects/2', 'issues', ['issues/1', 'issues/3']))).toEqual([
      'update issues/1 project',
    ])
    expect(await after(ada.update('projects/1', { name: 'x' }, { issues: ['issues/3'] }))).toEqual([
      'update issues/2 project',
      'update issues/3 project',
      'update projects/1 name',
    ])
    expect(await after(ada.link('PATCH', 'labels/1', 'issues', ['issues/2', 'issues/3']))).toEqual([
      'update issues/1 labels',
      'update issues/3 labels',
    ])
    expect(await after(ada.link('DELETE', 'issues/2', 'labels', ['labels/2']))).toEqual(['update issues/2 labels'])
    // A comment is pinned in only one project, so the other loses it.
    const moved = ['update projects/1 pinned', 'update projects/2 pinned']
    expect(await after(ada.link('POST', 'projects/2', 'pinned', ['comments/1']))).toEqual(moved)
    expect(await after(ada.link('PATCH', 'comments/1', 'pinnedIn', 'projects/1'))).toEqual(moved)
    expect(await after(ada.create('projects', { name: 'new' }, { issues: ['issues/1'] }))).toEqual([
      expect.stringMatching(/^create projects/),
      'update issues/1 project',
    ])
    expect(await after(ada.update('issues/2', { title: 'issue 2' }, { labels: ['labels/1'] }))).toEqual([])
  })

  test('sees what a delete takes along, and the links that it clears', async () => {
    const { api, ada } = await serveBoard(name)
    const heard = listen(api)
    await ada.delete('labels/2')
    expect(heard()).toEqual(['delete labels/2', 'update issues/2 labels'])
    await ada.delete('issues/1')
    expect(heard()).toEqual([
      'delete comments/1',
      'delete comments/2',
      'delete files/1',
      'delete issues/1',
      'update issues/2 duplicateOf',
      'update projects/1 pinned',
    ])
  })

  test('sees a cascade through types that have no hook', async () => {
    const { api, ada } = await serveBoard(name)
    const heard = listen(api, 'files')
    await ada.delete('memberships/1')
    expect(await outcome(ada.delete('projects/1'))).toBe('204')
    expect(heard()).toEqual(['delete files/1'])
  })

  test('undoes the write by a thrown or a returned error, whatever middleware makes of that', async () => {
    const { api, ada, row } = await serveBoard(name)
    const later = vi.fn()
    api.onChange('issues', ({ after, afterCommit }) => {
      afterCommit(later)
      if (after?.project === 2) throw forbidden('No moves.')
      if (after?.title === 'bad') return conflict('No.')
    })
    expect((await ada.link('POST', 'projects/2', 'issues', ['issues/1'])).status).toBe(403)
    const update = (title) => ({ op: 'update', data: resource('issues/1', { title }) })
    expect(await outcome(ada.batch([update('good'), update('bad')]))).toBe('409 conflict /atomic:operations/1')
    api.use((_, next) => next().then(() => noContent()))
    expect((await ada.update('issues/1', { title: 'bad' })).status).toBe(409)
    expect(await row('issues', 1)).toMatchObject({ title: 'issue 1', project: 1 })
    expect(later).not.toHaveBeenCalled()
    await ada.update('issues/1', { title: 'good' })
    expect(later).toHaveBeenCalledOnce()
  })
})

describe.each(STORES)('onChange on the store %s', (name) => {
  test('sees what an action writes through its transaction, unless that is undone', async () => {
    const tidy = async ({ id, transaction }) => {
      await transaction.update('issues', id, { title: 'first' })
      await transaction.update('issues', id, { title: 'second' })
      await transaction.transaction((inner) => inner.link('projects', 2, 'issues', 'add', [{ type: 'issues', id: 2 }]))
      await transaction.create('comments', { id: 7, body: 'tidied', issue: { type: 'issues', id } })
      await transaction.delete('files', 1)
      const undone = async (inner) => {
        await inner.create('people', { name: 'nobody' })
        await inner.delete('issues', 3)
        throw new Error('undone')
      }
      await transaction.transaction(undone).catch(() => {})
      return noContent()
    }
    const handlers = () => ({ issues: { actions: { tidy: { on: 'resource', handle: tidy } } } })
    const { api, ada, failures } = await serveBoard(name, { handlers })
    const heard = listen(api)
    expect(await outcome(ada.send('POST', '/issues/1/tidy')), `${failures}`).toBe('204')
    expect(heard()).toEqual(['create comments/7', 'delete files/1', 'update issues/1 title', 'update issues/2 project'])
  })

  test('sees a write to a soft-deleted row, and its delete for good', async () => {
    const tidy = async ({ transaction }) => {
      await transaction.update('comments', 1, { body: 'blanked' })
      await transaction.delete('comments', 2)
      return noContent()
    }
    const handlers = () => ({ issues: { actions: { tidy: { on: 'resource', handle: tidy } } } })
    const { api, ada } = await serveBoard(name, { soft: true, handlers })
    for (const id of [1, 2]) await ada.delete(`comments/${id}`)
    const heard = listen(api)
    expect(await outcome(ada.send('POST', '/issues/1/tidy'))).toBe('204')
    expect(heard()).toEqual(['delete comments/2', 'update comments/1 body'])
  })

  test('tells of a row that is created or restored before those that link to it', async () => {
    const { api, ada } = await serveBoard(name, { soft: true })
    await ada.delete('issues/1')
    const heard: string[] = []
    api.onChange(({ kind, type }) => void heard.push(`${kind} ${type}`))
    await ada.update('issues/1', { deletedAt: null })
    expect(heard.splice(0)).toEqual(['restore issues', 'restore comments', 'restore comments'])
    const relationships = { issues: { data: [{ type: 'issues', id: '3' }] } }
    await ada.send('POST', '/projects', { data: { type: 'projects', attributes: { name: 'new' }, relationships } })
    expect(heard).toEqual(['create projects', 'update issues'])
  })

  test('runs once behind a wrapped handler, and not for what a hook writes', async () => {
    const handlers = (stored) => ({ issues: { update: (context) => stored.issues.update(context) } })
    const { api, ada, row } = await serveBoard(name, { handlers })
    const heard = listen(api)
    api.onChange('issues', ({ after, transaction }) => transaction.update('people', 1, { name: after.title }))
    await ada.update('issues/1', { title: 'x' })
    expect(heard()).toEqual(['update issues/1 title'])
    expect((await row('people', 1)).name).toBe('x')
  })

  test('sees rows that are hidden from the caller', async () => {
    const open = Object.fromEntries(Object.keys(boardTypes(false)).map((type) => [type, { read: true, write: true }]))
    const policies = { ...open, issues: { read: ({ where }) => where.eq('id', 1), write: true } }
    const { api, ada } = await serveBoard(name, { policies })
    const heard = listen(api, 'issues')
    await ada.delete('labels/1')
    expect(heard()).toEqual(['update issues/1 labels', 'update issues/2 labels'])
  })
})

test.each(ALL_DATABASES)('on %s, a link and a row of its join table are the same change', async (name) => {
  const ddl = `create table teams (id KEY, name text); create table users (id KEY, name text);
    create table seats (id KEY, team_id integer not null, user_id integer not null);
    insert into teams values (1, 'a'); insert into users values (1, 'a'), (2, 'b'); insert into seats values (1, 1, 1)`
  const types = {
    teams: { id: 'number', attributes: { name: z.string() }, relationships: { users: toMany('users') } },
    users: { id: 'number', relationships: { teams: toMany('teams', { inverse: 'users' }) } },
    seats: { id: 'number', relationships: { team: toOne('teams'), user: toOne('users', { onDelete: 'cascade' }) } },
  }
  const mapping = {
    teams: { relationships: { users: { table: 'seats', parentColumn: 'team_id', column: 'user_id' } } },
  }
  const app = await serveTables(name, ddl, types, { mapping })
  const [client, heard] = [app.as(1), listen(app.api)]
  const [created, deleted] = [expect.stringMatching(/^create seats/), expect.stringMatching(/^delete seats/)]
  await client.link('POST', 'teams/1', 'users', ['users/1', 'users/2'])
  expect(heard()).toEqual([created, 'update teams/1 users'])
  await client.link('PATCH', 'users/1', 'teams', [])
  expect(heard()).toEqual(['delete seats/1', 'update teams/1 users'])
  await client.batch([{ op: 'add', data: resource('seats', {}, { team: 'teams/1', user: 'users/1' }) }])
  expect(heard()).toEqual([created, 'update teams/1 users'])
  await client.batch([{ op: 'remove', ref: linkage('users/2') }])
  expect(heard()).toEqual([deleted, 'delete users/2', 'update teams/1 users'])
})

test('a handler that changes its record in place still gives a before', async () => {
  const note = { id: '1', title: 'a' }
  const schema = defineSchema({ notes: { attributes: { title: z.string() } } })
  const seen = []
  const api = new ResourceMux(schema, { transaction: (work) => work(undefined) })
    .handle('notes', { get: () => ok(note), update: ({ input }) => ok(Object.assign(note, input)) })
    .onChange('notes', ({ before, after }) => seen.push(before.title, after.title))
  const body = JSON.stringify({ data: resource('notes/1', { title: 'b' }) })
  const headers = { 'content-type': 'application/vnd.api+json' }
  await api.fetch(new Request('http://localhost/notes/1', { method: 'PATCH', headers, body }))
  expect(seen).toEqual(['a', 'b'])
})

test('what a hook cannot work with is refused at start-up, in either order', () => {
  const schema = defineSchema({ notes: {} })
  const mux = () => new ResourceMux(schema, { transaction: (work) => work(undefined) })
  const [hook, blind] = [() => ({}), { create: () => noContent() }]
  expect(() => new ResourceMux(schema).onChange(hook)).toThrow(/needs the mux's transaction option/)
  expect(() => mux().onChange('nots', hook)).toThrow(/"nots" is not a type/)
  expect(() => mux().onChange('notes')).toThrow(/must be a function/)
  expect(() => mux().onChange(hook).handle('notes', blind)).toThrow(/need a find or a get/)
  expect(() => mux().handle('notes', blind).onChange(hook)).toThrow(/need a find or a get/)
  expect(() => mux().handle('notes', blind).assignOnUpdate('notes', hook)).toThrow(/needs an update/)
})
