import { attribute, created, noContent, toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { ALL_DATABASES, outcome, serveTables } from './tables.fixture.js'

const open = { read: true, write: true }

describe.each(ALL_DATABASES)('on %s', (name) => {
  describe('an attribute and a to-one on one column', () => {
    const serve = (orgId, policies, options = {}) =>
      serveTables(
        name,
        `create table orgs (id KEY); insert into orgs values (1), (2), (3);
        create table notes (id KEY, org_id integer); insert into notes values (1, 1)`,
        {
          orgs: { id: 'number', relationships: { notes: toMany('notes', { inverse: 'org' }) } },
          notes: {
            id: 'number',
            attributes: { orgId: attribute(z.int().optional(), orgId) },
            relationships: { org: toOne('orgs') },
          },
        },
        { policies: policies && { orgs: open, ...policies }, ...options },
      )
    const column = async (app) => (await app.all('select org_id from notes order by id')).map(({ org_id }) => org_id)
    const moves = async ({ update, link }) => [
      await outcome(update('notes/1', {}, { org: 'orgs/2' })),
      await outcome(link('PATCH', 'notes/1', 'org', 'orgs/2')),
      await outcome(link('POST', 'orgs/2', 'notes', ['notes/1'])),
      await outcome(link('DELETE', 'orgs/1', 'notes', ['notes/1'])),
    ]
    const LOCKED = ['403 forbidden_field /data/relationships/org', ...Array(3).fill('403 forbidden_field /data')]
    const mine = ({ state, where }) => where.eq('orgId', state)

    test.each([
      ['a rule for the field', {}, { notes: { ...open, fields: { orgId: { write: false } } } }],
      ['createOnly, with no policy', { createOnly: true }, undefined],
      ['readOnly, where the read rule relies on it', { readOnly: true }, { notes: { read: mine, write: true } }],
      ['readOnly, where it is assigned', { readOnly: true }, { notes: { ...open, assign: () => ({ orgId: 1 }) } }],
    ])('are both kept from changing by %s', async (_, orgId, policies) => {
      const app = await serve(orgId, policies)
      expect(await moves(app.as(1))).toEqual(LOCKED)
      expect(await outcome(app.as(1).update('notes/1', {}, { org: 'orgs/1' }))).toBe('200')
      expect(await column(app)).toEqual([1])
    })

    test('can be written through the to-one, where the attribute only shows its key', async () => {
      const app = await serve({ readOnly: true }, { notes: open })
      expect((await app.as(1).update('notes/1', {}, { org: 'orgs/2' })).data.attributes.orgId).toBe(2)
    })

    test('are both assigned', async () => {
      const first = await serve(
        { readOnly: true },
        { notes: { read: mine, write: mine, assign: ({ state }) => ({ orgId: state }) } },
      )
      expect(await outcome(first.as(1).create('notes', {}, { org: 'orgs/2' }))).toBe('201')
      const second = await serve({}, { notes: { ...open, assign: ({ state }) => ({ org: state }) } })
      expect(await outcome(second.as(1).create('notes', { orgId: 2 }))).toBe('201')
      expect([await column(first), await column(second)]).toEqual([
        [1, 1],
        [1, 1],
      ])
    })

    test('are one value to a row rule, before a handler of one’s own runs', async () => {
      const never = () => Promise.reject(new Error('The handler ran.'))
      const handlers = () => ({ notes: { create: never, update: never } })
      const byAttribute = (await serve({}, { notes: { read: true, write: mine } }, { handlers })).as(1)
      expect(await outcome(byAttribute.update('notes/1', {}, { org: 'orgs/2' }))).toBe('403 forbidden')
      const write = ({ where }) => where.ne('org', 2)
      const byLink = (await serve({}, { notes: { read: true, write } }, { handlers })).as(1)
      expect(await outcome(byLink.create('notes', { orgId: 2 }))).toBe('403 forbidden')
    })

    test('cannot link to a hidden row through the attribute, nor pass the to-one’s own rule', async () => {
      const { update } = (await serve({}, { orgs: { read: ({ where }) => where.ne('id', 2) }, notes: open })).as(1)
      const [hidden, missing] = [await update('notes/1', { orgId: 2 }), await update('notes/1', { orgId: 9 })]
      expect([hidden.status, hidden.text]).toEqual([404, missing.text.replace('9', '2')])
      expect(await outcome(update('notes/1', { orgId: 3 }))).toBe('200')
      const locked = (await serve({}, { notes: { ...open, fields: { org: { write: false } } } })).as(1)
      expect(await outcome(locked.update('notes/1', { orgId: 3 }))).toBe('403 forbidden_field /data/attributes/orgId')
    })

    test.each(['org', 'orgId'])('are both hidden with %s', async (field) => {
      const { get } = (await serve({}, { notes: { ...open, fields: { [field]: { read: false } } } })).as(1)
      const { data } = await get('/notes/1')
      expect([data.attributes, data.relationships]).toEqual([undefined, undefined])
      for (const url of ['/notes?filter[org]=1', '/notes?sort=orgId', '/orgs/1/notes'])
        expect((await get(url)).status).toBe(403)
    })
  })

  test('a tenant that is a part of every key cannot be changed through an id or a link', async () => {
    const tenant = attribute(z.string(), { readOnly: true })
    const assign = ({ state }) => ({ tenant: state })
    const app = await serveTables(
      name,
      `create table projects (tenant text, code text, primary key (tenant, code));
      create table tasks (id KEY, tenant text, code text, foreign key (tenant, code) references projects (tenant, code));
      insert into projects values ('a', 'x'), ('a', 'y'), ('b', 'x'); insert into tasks values (1, 'a', 'x')`,
      {
        projects: {
          clientIds: true,
          attributes: { tenant },
          relationships: { tasks: toMany('tasks', { inverse: 'project' }) },
        },
        tasks: { id: 'number', attributes: { tenant }, relationships: { project: toOne('projects') } },
      },
      {
        mapping: {
          projects: { id: ['tenant', 'code'] },
          tasks: { relationships: { project: { column: ['tenant', 'code'] } } },
        },
        policies: {
          projects: { ...open, assign },
          tasks: { read: ({ state, where }) => where.eq('tenant', state), write: true, assign },
        },
      },
    )
    const { keys, link, create, send } = app.as('a')
    const [, own, theirs] = await keys('/projects')
    expect((await link('PATCH', 'tasks/1', 'project', theirs)).status).toBe(403)
    expect((await link('POST', theirs, 'tasks', ['tasks/1'])).status).toBe(403)
    expect((await create('tasks', {}, { project: theirs })).status).toBe(403)
    expect(
      (await send('POST', '/projects', { data: { type: 'projects', id: theirs.split('/')[1].replace('x', 'z') } }))
        .status,
    ).toBe(403)
    expect(await outcome(link('PATCH', 'tasks/1', 'project', own))).toBe('204')
    expect(await outcome(create('tasks', {}, { project: own }))).toBe('201')
    expect(await app.all('select tenant, code from tasks')).toEqual(Array(2).fill({ tenant: 'a', code: 'y' }))
  })

  describe('a join table that is also a type', () => {
    const serve = (memberships, orgs = {}, options = {}) =>
      serveTables(
        name,
        `create table users (id KEY); create table orgs (id KEY); insert into users values (1), (2), (3); insert into orgs values (1);
        create table memberships (id KEY, org_id integer not null, user_id integer not null, role text default 'member', unique (org_id, user_id));
        insert into memberships values (1, 1, 1, 'owner'), (2, 1, 2, 'member')`,
        {
          users: { id: 'number', relationships: { orgs: toMany('orgs', { inverse: 'members' }) } },
          orgs: { id: 'number', relationships: { members: toMany('users') } },
          memberships: {
            id: 'number',
            attributes: { role: z.string().optional() },
            relationships: { org: toOne('orgs', { required: true }), user: toOne('users', { required: true }) },
          },
        },
        {
          mapping: { orgs: { relationships: { members: { table: 'memberships', column: 'user_id' } } } },
          policies: { users: open, orgs: { ...open, ...orgs }, memberships },
          ...options,
        },
      )
    const members = async (app) =>
      (await app.all('select user_id from memberships order by 1')).map(({ user_id }) => user_id)
    const role =
      (wanted) =>
      ({ where }) =>
        where.eq('role', wanted)
    const REFUSED = '403 forbidden /data'

    test('has its delete rule for each link that is removed, from either end', async () => {
      const app = await serve({ read: true, write: role('member') })
      const { link } = app.as(1)
      expect(await outcome(link('DELETE', 'orgs/1', 'members', ['users/1']))).toBe(REFUSED)
      expect(await outcome(link('PATCH', 'orgs/1', 'members', ['users/2']))).toBe(REFUSED)
      expect(await outcome(link('PATCH', 'users/1', 'orgs', []))).toBe(REFUSED)
      expect(await outcome(link('PATCH', 'orgs/1', 'members', ['users/1', 'users/3']))).toBe('204')
      expect(await members(app)).toEqual([1, 3])
    })

    test.each([
      ['no rule', { read: true }],
      ['a rule that the defaults fail', { read: true, write: role('guest') }],
      ['an assigned value that the defaults lack', { ...open, assign: () => ({ role: 'guest' }) }],
      ['a field that may not be written', { ...open, fields: { user: { write: false } } }],
    ])('gets no new row with %s', async (_, policy) => {
      const app = await serve(policy)
      const { link, create } = app.as(1)
      expect((await link('POST', 'orgs/1', 'members', ['users/3'])).status).toBe(403)
      expect((await link('POST', 'users/3', 'orgs', ['orgs/1'])).status).toBe(403)
      expect((await create('orgs', {}, { members: ['users/3'] })).status).toBe(403)
      expect(await outcome(link('POST', 'orgs/1', 'members', ['users/1']))).toBe('204')
      expect(await members(app)).toEqual([1, 2])
    })

    test('fails closed behind a handler that is not checked again', async () => {
      const handlers = () => ({ orgs: { create: () => created({ id: 2 }), delete: () => noContent() } })
      const app = await serve({ read: true, write: role('member') }, {}, { handlers })
      expect((await app.as(1).create('orgs', {}, { members: ['users/3'] })).status).toBe(500)
      expect(app.failures[0].message).toMatch(/It creates memberships, so say `recheck: true`/)
    })

    test('cannot be used to pass the rule of the relationship', async () => {
      const app = await serve(open, { fields: { members: { write: false } } })
      const { create, update, delete: remove } = app.as(1)
      expect((await create('memberships', {}, { org: 'orgs/1', user: 'users/3' })).status).toBe(403)
      expect((await update('memberships/2', {}, { user: 'users/3' })).status).toBe(403)
      expect((await remove('memberships/2')).status).toBe(403)
      expect(await outcome(update('memberships/2', { role: 'guest' }))).toBe('200')
      expect(await members(app)).toEqual([1, 2])
    })
  })
})
