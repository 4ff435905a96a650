import { attribute, defineSchema, noContent, ok, ResourceMux, toMany, toOne } from 'jsonapi-kit'
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { keys, linkage, resource } from '../policies/serve.fixture.js'
import { ALL_DATABASES, outcome, serveTables } from '../policies/tables.fixture.js'
import { BACKENDS, listen, STORES, serveBoard } from './board.fixture.js'

const RESTORE = { deletedAt: null }
const TRASH = 'filter[deletedAt][exists]=true'
const serve = (name, options?) => serveBoard(name, { soft: true, ...options })

const mine =
  (path) =>
  ({ state, where }) =>
    where.has(`${path}memberships`, (one) => one.eq('person', state))
const open = { read: true, write: true }
const policies = {
  people: open,
  labels: open,
  files: open,
  memberships: open,
  projects: { read: mine(''), write: true },
  issues: { read: mine('project.'), write: true, readDeleted: true, restore: ({ where }) => where.ne('id', 2) },
  comments: { read: mine('issue.project.'), write: true },
}

describe.each(BACKENDS)('soft delete on %s', (name) => {
  test('stamps the row, which is then absent everywhere', async () => {
    const { ada, row, failures } = await serve(name)
    expect(await outcome(ada.delete('issues/1')), `${failures}`).toBe('204')
    expect(await row('issues', 1)).toMatchObject({ deletedAt: expect.any(Date), project: 1 })
    expect(await ada.keys('/issues')).toEqual(['issues/2', 'issues/3'])
    expect(await ada.keys('/projects/1/relationships/issues')).toEqual(['issues/2'])
    expect(await ada.keys('/projects?filter[issues.title]=issue 1')).toEqual([])
    expect(await ada.keys('/issues?sort=duplicateOf.title,-id')).toEqual(['issues/3', 'issues/2'])
    expect(keys((await ada.get('/labels/1?include=issues')).included)).toEqual(['issues/2'])
    expect((await ada.get('/issues/2')).data.relationships.duplicateOf.data).toBe(null)
    for (const reply of [
      await ada.get('/issues/1'),
      await ada.get('/issues/1/relationships/labels'),
      await ada.update('issues/1', { title: 'x', ...RESTORE }),
      await ada.link('POST', 'issues/1', 'labels', ['labels/2']),
      await ada.delete('issues/1'),
    ])
      expect(reply.outcome).toBe('404 not_found')
    expect(await outcome(ada.create('files', { name: 'x' }, { issue: 'issues/1' }))).toMatch(/^404 target_not_found/)
    expect(await outcome(ada.link('POST', 'projects/2', 'issues', ['issues/1']))).toMatch(/^404 target_not_found/)
  })

  test('a flag serves as the stamp, and links outlast what is written meanwhile', async () => {
    const { ada, row } = await serve(name)
    const { data } = await ada.create('labels', { name: 'new', retired: true })
    expect(data.attributes.retired).toBe(false)
    await ada.delete('labels/1')
    expect((await row('labels', 1)).retired).toBe(true)
    expect(await ada.keys('/labels?filter[retired]=true')).toEqual(['labels/1'])
    await ada.update('issues/2', {}, { labels: [] })
    expect(await outcome(ada.update('labels/1', { retired: false }))).toBe('200')
    expect(await ada.keys('/issues/2/relationships/labels')).toEqual(['labels/1'])
  })

  test('a restore brings back what the delete took along, and nothing that was deleted before', async () => {
    const { api, ada, row } = await serve(name)
    const heard = listen(api)
    await ada.delete('comments/2')
    await ada.delete('issues/2')
    expect(await outcome(ada.delete('projects/1'))).toBe('409 still_referenced')
    await ada.delete('memberships/1')
    heard()
    expect(await outcome(ada.delete('projects/1'))).toBe('204')
    expect(heard()).toEqual(['delete comments/1', 'delete issues/1', 'delete projects/1'])
    expect(await row('files', 1)).toMatchObject({ issue: 1 })
    expect(await ada.keys(`/issues?${TRASH}`)).toEqual(['issues/1', 'issues/2'])

    const refused = await ada.update('issues/2', RESTORE)
    expect([refused.outcome, refused.errors[0].detail]).toEqual([
      '409 conflict',
      'This cannot be restored, since its project is deleted or cannot be found.',
    ])
    expect((await ada.update('projects/1', RESTORE)).data.attributes.deletedAt).toBe(null)
    expect(heard()).toEqual(['restore comments/1', 'restore issues/1', 'restore projects/1'])
    expect(await ada.keys('/comments')).toEqual(['comments/1'])
  })

  test('a filter on the stamp shows deleted rows as primary data, and nowhere else', async () => {
    const { ada } = await serve(name)
    await ada.delete('issues/1')
    const { data, included } = await ada.get(`/issues?${TRASH}&include=project.issues,comments`)
    expect([keys(data), keys(included)]).toEqual([['issues/1'], ['projects/1', 'issues/2']])
    expect(keys(included[0].relationships.issues.data)).toEqual(['issues/2'])
    expect(await ada.keys(`/projects/1/relationships/issues?${TRASH}`)).toEqual(['issues/1'])
    expect(await ada.keys('/issues?filter=or(exists(deletedAt),eq(id,3))')).toEqual(['issues/1', 'issues/3'])
    expect(await ada.keys('/projects?filter[issues.deletedAt][exists]=true')).toEqual([])
  })

  test('a deleted row lets go of a member that can have only one parent', async () => {
    const { ada } = await serve(name, { policies: { ...policies, projects: open, comments: open } })
    await ada.link('POST', 'projects/2', 'pinned', ['comments/2'])
    const { data } = await ada.create('projects', { name: 'x' }, { pinned: ['comments/1', 'comments/2'] })
    await ada.delete(`projects/${data.id}`)
    expect(await outcome(ada.link('POST', 'projects/1', 'pinned', ['comments/1']))).toBe('204')
    expect(await outcome(ada.link('PATCH', 'comments/2', 'pinnedIn', 'projects/1'))).toBe('204')
    expect(await ada.keys('/projects/1/relationships/pinned')).toEqual(['comments/1', 'comments/2'])
  })

  test('a deleted membership grants nothing', async () => {
    const { ada } = await serve(name, { policies })
    expect(await ada.keys('/comments')).toEqual(['comments/1', 'comments/2'])
    await ada.delete('memberships/1')
    for (const path of ['/projects', '/issues', '/comments']) expect(await ada.keys(path)).toEqual([])
  })

  test('the policy says who lists and restores deleted rows', async () => {
    const { ada, bob } = await serve(name, { policies })
    await ada.delete('comments/2')
    expect(await ada.keys(`/comments?${TRASH}`)).toEqual([])
    expect(await outcome(ada.update('comments/2', RESTORE))).toBe('404 not_found')
    await ada.batch(['issues/1', 'issues/2'].map((key) => ({ op: 'remove', ref: linkage(key) })))
    expect([await ada.keys(`/issues?${TRASH}`), await bob.keys(`/issues?${TRASH}`)]).toEqual([
      ['issues/1', 'issues/2'],
      [],
    ])
    expect(await outcome(bob.update('issues/1', RESTORE))).toBe('404 not_found')
    expect(await outcome(ada.update('issues/2', RESTORE))).toBe('403 forbidden')
    expect(await outcome(ada.batch([{ op: 'update', data: resource('issues/1', RESTORE) }]))).toBe('200')
    expect(await ada.keys('/comments')).toEqual(['comments/1'])
  })

  test('a delete takes along only what the caller may delete', async () => {
    const comments = { read: true, write: ({ where }) => where.eq('id', 1) }
    const { ada, store } = await serve(name, { policies: { ...policies, comments } })
    expect(await outcome(ada.delete('issues/1'))).toBe('409 still_referenced')
    expect(await ada.keys('/issues/1')).toBe('issues/1')
    await store.update('comments', 2, { deletedAt: new Date(0) })
    expect(await outcome(ada.delete('issues/1'))).toBe('204')
  })
})

describe.each(STORES)('soft delete on the store %s', (name) => {
  test('a version covers only the members that are there, and a restore can be conditional', async () => {
    const { ada } = await serve(name, { etag: true, strict: true })
    const { etag } = await ada.get('/issues/2')
    await ada.delete('labels/2')
    expect((await ada.with({ 'if-match': etag }).delete('issues/2')).status).toBe(412)
    await ada.update('labels/2', { retired: false })
    expect((await ada.with({ 'if-match': etag }).delete('issues/2')).status).toBe(204)
    expect((await ada.with({ 'if-match': etag }).update('issues/2', RESTORE)).status).toBe(412)
    expect((await ada.with({ 'if-match': '*' }).update('issues/2', RESTORE)).status).toBe(200)
    expect((await ada.update('issues/2', RESTORE)).status).toBe(200)
  })

  test('a restore may link to a row that only the restore shows, and to no other hidden row', async () => {
    const projects = { read: mine(''), write: true }
    const memberships = { ...open, restore: true }
    const { ada, bob, row } = await serve(name, { policies: { ...policies, projects, memberships } })
    await ada.delete('memberships/1')
    const refused = await bob.update('memberships/1', RESTORE)
    expect(refused.errors[0].detail).toBe('This cannot be restored, since its project is deleted or cannot be found.')
    expect((await row('memberships', 1)).deletedAt).toEqual(expect.any(Date))
    expect(await outcome(ada.update('memberships/1', RESTORE))).toBe('200')
    expect(await ada.keys('/projects')).toEqual(['projects/1'])
  })

  test('a restore passes validate, and needs no transaction option to be whole', async () => {
    const validate = ({ deletedAt }, { stored }) => (stored?.deletedAt && !deletedAt ? [{ detail: 'Too old.' }] : [])
    const { ada } = await serve(name, { transaction: undefined, handlers: () => ({ issues: { validate } }) })
    await ada.delete('issues/1')
    expect(await outcome(ada.update('issues/1', RESTORE))).toBe('422 invalid_field /data')
    expect(await ada.keys('/comments')).toEqual([])
  })

  test('a delete handler that destroys the row is undone', async () => {
    const destroy = async ({ id, transaction }) => (await transaction.delete('comments', id)) && noContent()
    const handlers = (stored) => ({
      comments: { delete: destroy },
      issues: { delete: (context) => stored.issues.delete(context) },
    })
    const { ada, row, failures } = await serve(name, { handlers })
    expect((await ada.delete('comments/1')).status).toBe(500)
    expect(`${failures}`).toMatch(/comments has softDelete, so its delete must write `input`/)
    expect((await ada.delete('issues/1')).status).toBe(204)
    expect((await row('comments', 1)).deletedAt).toEqual(expect.any(Date))
  })
})

const stamped = { softDelete: 'gone', attributes: { gone: attribute(z.boolean(), { readOnly: true }) } }

describe.each(ALL_DATABASES)('soft delete in the tables of %s', (name) => {
  test('a deleted row keeps its unique values', async () => {
    const { ada } = await serve(name)
    await ada.delete('labels/1')
    expect(await outcome(ada.create('labels', { name: 'label 1' }))).toMatch(/^409 not_unique/)
  })

  test.skipIf(name === 'MariaDB')('a partial index frees them, and then refuses the restore', async () => {
    const { ada, exec } = await serve(name)
    await exec('create unique index one_title on issues (title) where deleted_at is null')
    await ada.delete('issues/1')
    expect(await outcome(ada.create('issues', { title: 'issue 1' }))).toBe('201')
    expect(await outcome(ada.update('issues/1', RESTORE))).toMatch(/^409 not_unique/)
    expect(await ada.keys('/comments')).toEqual([])
  })

  test('a null flag is a row that is there', async () => {
    const { ada, exec } = await serve(name)
    await exec('update labels set retired = null')
    expect(await ada.keys('/labels')).toEqual(['labels/1', 'labels/2'])
  })

  test("the application's own query leaves deleted rows out through store.expressions", async () => {
    let app
    const list = async ({ query }) => {
      const { where } = await app.store.expressions('issues', query)
      return {
        status: 200,
        meta: { ids: await app.db.selectFrom('issues').select('id').where(where).execute() },
        data: [],
      }
    }
    app = await serve(name, { handlers: () => ({ issues: { list } }) })
    await app.ada.delete('issues/1')
    expect((await app.ada.get('/issues?filter[id][lt]=3')).meta.ids).toEqual([{ id: 2 }])
  })

  test('a cascade from a type without softDelete deletes for good, and a deleted row needs no rule', async () => {
    const ddl = `create table ants (id KEY); create table bees (id KEY, ant_id integer, gone boolean);
      insert into ants values (1), (2); insert into bees values (1, 1, true), (2, 2, false)`
    const bees = { id: 'number', ...stamped, relationships: { ant: toOne('ants', { onDelete: 'cascade' }) } }
    const rules = { ants: open, bees: { read: true } }
    const app = await serveTables(name, ddl, { ants: { id: 'number' }, bees }, { policies: rules })
    expect([await outcome(app.as(1).delete('ants/1')), await outcome(app.as(1).delete('ants/2'))]).toEqual([
      '204',
      '409 still_referenced',
    ])
    expect(await app.all('select id from bees')).toEqual([{ id: 2 }])
  })
})

test.each(ALL_DATABASES.filter((name) => name !== 'SQLite'))(
  'on %s, a row that is created while its parent is deleted does not outlive it',
  async (name) => {
    const { api, ada, cost, all } = await serve(name)
    let creating
    api.onChange('issues', async () => {
      // The delete has not committed, so the create finds its target, and then waits for the lock on it.
      const checked = new Promise((resolve) => {
        cost.after = (_, query) => /^select.*issues/s.test(query.sql) && resolve()
      })
      creating = ada.create('comments', { body: 'late' }, { issue: 'issues/3' })
      await checked
    })
    await ada.delete('issues/3')
    expect(await outcome(creating)).toMatch(/^404 target_not_found/)
    expect(await all('select id from comments where issue_id = 3')).toEqual([])
  },
)

describe('at start-up', () => {
  const define =
    (attributes, softDelete = 'gone') =>
    () =>
      new ResourceMux(defineSchema({ ants: { softDelete, attributes } }))

  test('the stamp must be a read-only date or boolean', () => {
    expect(define(stamped.attributes, 'goen')).toThrow(/"goen" is not an attribute of ants/)
    expect(define({ gone: attribute(z.boolean(), { reads: [], compute: () => false }) })).toThrow(
      /gone must be a stored attribute/,
    )
    expect(define({ gone: z.boolean() })).toThrow(/gone must be readOnly/)
    expect(define({ gone: attribute(z.int(), { readOnly: true }) })).toThrow(/must be a date or a boolean/)
    const active = attribute(z.boolean().default(true), { readOnly: true })
    expect(define({ gone: active })).toThrow(/would make every new row a deleted one/)
    for (const date of [z.date(), z.date().optional(), z.coerce.date()])
      expect(define({ gone: attribute(date, { readOnly: true }) })).toThrow(/gone must allow null/)
  })

  test('rules for deleted rows need softDelete, and handlers of your own delete through update', () => {
    const rules = { policies: { ants: { read: true, restore: true } } }
    expect(() => new ResourceMux(defineSchema({ ants: {} }), rules)).toThrow(/for a type with softDelete/)
    const handle = (handler) => () => new ResourceMux(defineSchema({ ants: stamped })).handle('ants', handler)
    expect(handle({ get: ok, delete: noContent })).toThrow(/a delete calls `update` with the stamp/)
    expect(handle({ update: ok })).toThrow(/softDelete needs a find or a get/)
    const bees = { relationships: { ant: toOne('ants', { required: true }) } }
    const oneWay = new ResourceMux(defineSchema({ ants: stamped, bees }))
    expect(() => oneWay.handle('ants', { get: ok, update: ok })).toThrow(/bees.ant points here. Declare its inverse/)
  })

  test('a store warns of a foreign key only if a request can remove its target, and of a stamp that is never null', async () => {
    const ddl = `pragma foreign_keys = on; create table hills (id KEY);
      create table ants (id KEY, gone boolean, hill_id integer references hills on delete cascade);
      create table legs (id KEY, ant_id integer references ants);
      create table eggs (id KEY, ant_id integer references ants on delete cascade, laid datetime not null default 0)`
    const warningsOf = async (hill, eggs = {}) => {
      const types = {
        hills: { id: 'number' },
        ants: { id: 'number', ...stamped, relationships: hill },
        legs: { id: 'number', relationships: { ant: toOne('ants', { onDelete: 'cascade' }) } },
        eggs: { id: 'number', relationships: { ant: toOne('ants') }, ...eggs },
      }
      const policies = Object.fromEntries(
        Object.keys(types).map((type) => [type, { read: true, write: type !== 'eggs' }]),
      )
      const { store, warnings } = await serveTables('SQLite', ddl, types, { policies, store: { deletes: 'database' } })
      await store.check()
      return warnings.map((text) => text.split(':')[0]).sort()
    }
    expect(await warningsOf({})).toEqual([])
    expect(await warningsOf({ hill: toOne('hills') })).toEqual(['eggs', 'legs.ant'])
    const laid = attribute(z.date().nullable(), { readOnly: true })
    expect(await warningsOf({}, { softDelete: 'laid', attributes: { laid } })).toEqual(['eggs.laid'])
  })

  test('a store refuses deleted rows that would still link, and a stamp that it cannot write', async () => {
    const ddl = 'create table ants (id KEY); create table seats (id KEY, a integer, b integer, gone boolean)'
    const ants = { id: 'number', relationships: { friends: toMany('ants') } }
    const joined = { ants: { relationships: { friends: { table: 'seats', parentColumn: 'a', column: 'b' } } } }
    await expect(
      serveTables('SQLite', ddl, { ants, seats: { id: 'number', ...stamped } }, { mapping: joined }),
    ).rejects.toThrow(/ants.friends.*its links are the rows of seats, which has softDelete/)
    const derived = { seats: { attributes: { gone: { sql: (column) => sql`${column('a')} > 0` } } } }
    await expect(
      serveTables('SQLite', ddl, { seats: { id: 'number', ...stamped } }, { mapping: derived }),
    ).rejects.toThrow(/must be a column/)
  })
})
