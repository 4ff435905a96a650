import { attribute, created, defineSchema, memoryStore, noContent, ok, toMany, toOne } from 'jsonapi-kit'
import { sql } from 'kysely'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { hasPostgres } from '../support/postgres.js'
import { keys } from './serve.fixture.js'
import { ALL_DATABASES, numbers, outcome, serveStore, serveTables } from './tables.fixture.js'

const open = { read: true, write: true }

describe.each(ALL_DATABASES)('on %s', (name) => {
  describe('the written row is checked again', () => {
    const orders = (options = {}) =>
      serveTables(
        name,
        `create table carts (id KEY); insert into carts values (1);
        create table orders (id KEY, count integer, state text default 'paid', cart_id integer);
        insert into orders values (1, 1, 'new', null), (2, 9, 'new', null)`,
        {
          carts: { id: 'number', relationships: { orders: toMany('orders', { inverse: 'cart' }) } },
          orders: {
            id: 'number',
            attributes: { count: z.int(), state: z.string().optional(), total: attribute(z.int(), { readOnly: true }) },
            relationships: { cart: toOne('carts') },
          },
        },
        {
          mapping: {
            orders: {
              attributes: {
                total: { sql: (column) => sql`10 * ${column('count')} + 20 * coalesce(${column('cart_id')}, 0)` },
              },
            },
          },
          policies: {
            carts: open,
            orders: { read: true, write: ({ where }) => where.and(where.le('total', 100), where.ne('state', 'paid')) },
          },
          ...options,
        },
      )
    const rows = (app) => app.all('select count, cart_id from orders order by id')
    const untouched = [
      { count: 1, cart_id: null },
      { count: 9, cart_id: null },
    ]

    test.each([{}, { transaction: undefined }])(
      'for an expression and a default, with the options %j',
      async (options) => {
        const app = await orders(options)
        const { update, create, link } = app.as('a')
        expect(await outcome(update('orders/1', { count: 999 }))).toBe('403 forbidden')
        expect(await outcome(create('orders', { count: 1 }))).toBe('403 forbidden')
        expect(await outcome(create('orders', { count: 11, state: 'new' }))).toBe('403 forbidden')
        expect(await outcome(link('PATCH', 'orders/2', 'cart', 'carts/1'))).toBe('403 forbidden')
        expect(await outcome(link('POST', 'carts/1', 'orders', ['orders/1', 'orders/2']))).toBe('403 forbidden /data')
        expect(await rows(app)).toEqual(untouched)
        expect(await outcome(update('orders/1', { count: 10 }))).toBe('200')
        expect(await outcome(create('orders', { count: 10, state: 'new' }))).toBe('201')
      },
    )

    test('for a trigger', async () => {
      const app = await orders()
      await app.exec(
        name === 'SQLite'
          ? `create trigger pay after update of count on orders begin update orders set state = 'paid' where id = new.id; end`
          : name === 'MariaDB'
            ? `create trigger pay before update on orders for each row set new.state = 'paid'`
            : `create function pay() returns trigger language plpgsql as $$ begin new.state = 'paid'; return new; end $$;
            create trigger pay before update of count on orders for each row execute function pay()`,
      )
      expect(await outcome(app.as('a').update('orders/1', { count: 2 }))).toBe('403 forbidden')
      expect(await rows(app)).toEqual(untouched)
    })

    test('and middleware cannot turn that refusal into a commit', async () => {
      const app = await orders()
      app.api.use(async (_, next) => (await next()) && noContent())
      expect(await outcome(app.as('a').update('orders/1', { count: 999 }))).toBe('403 forbidden')
      expect(await rows(app)).toEqual(untouched)
    })

    test('after a handler that asks for it, which does not run for what can be refused beforehand', async () => {
      const update = vi.fn(async ({ id, input, transaction }) => ok(await transaction.update('orders', id, input)))
      const create = async ({ input, transaction }) => created(await transaction.create('orders', input))
      const app = await orders({ handlers: () => ({ orders: { update, create, recheck: true } }) })
      expect(await outcome(app.as('a').update('orders/1', { state: 'paid' }))).toBe('403 forbidden')
      expect(update).not.toHaveBeenCalled()
      expect(await outcome(app.as('a').update('orders/1', { count: 999 }))).toBe('403 forbidden')
      expect(await outcome(app.as('a').create('orders', { count: 1 }))).toBe('403 forbidden')
      expect(await rows(app)).toEqual(untouched)
      expect(await outcome(app.as('a').create('orders', { count: 1, state: 'new' }))).toBe('201')
    })
  })

  test.each([
    ['the store’s handlers', () => ({})],
    [
      'an update of one’s own',
      () => ({ pastes: { update: async ({ id, transaction }) => ok((await transaction.find('pastes', [id]))[0]) } }),
    ],
    [
      'a find that passes the filter on',
      ({ pastes }) => ({ pastes: { find: (context) => pastes.find(context), findFilters: true } }),
    ],
  ])('a rule reads a write-only attribute, with %s', async (_, handlers) => {
    const unprotected = ({ where }) => where.not(where.exists('password'))
    const app = await serveTables(
      name,
      `create table pastes (id KEY, text text, password text, parent_id integer);
      insert into pastes values (1, 'secret', 'pw', null), (2, 'public', null, null)`,
      {
        pastes: {
          id: 'number',
          attributes: { text: z.string(), password: attribute(z.string().optional(), { writeOnly: true }) },
          relationships: { parent: toOne('pastes') },
        },
      },
      { policies: { pastes: { read: unprotected, write: unprotected } }, handlers },
    )
    const { update, link, get, delete: remove } = app.as('a')
    for (const reply of [update('pastes/1'), remove('pastes/1'), get('/pastes/1/parent')])
      expect(await outcome(reply)).toBe('404 not_found')
    expect(await outcome(link('PATCH', 'pastes/2', 'parent', 'pastes/1'))).toBe('404 target_not_found /data')
    expect(await outcome(update('pastes/2', { password: 'x' }))).toBe('403 forbidden')
    expect((await update('pastes/2')).data.attributes).toEqual({ text: 'public' })
    expect(await app.all('select id from pastes')).toHaveLength(2)
  })

  describe('a rule through a large relationship loads none of its members', () => {
    const mine = ({ state, where }) => where.eq('org.members', state)
    const ours = ({ state, where }) => where.eq('members', state)
    const notes = (handlers = undefined) =>
      serveTables(
        name,
        `create table users (id KEY); create table orgs (id KEY); create table notes (id KEY, text text, org_id integer);
        create table org_members (org_id integer, member_id integer, primary key (org_id, member_id));
        insert into orgs values (1), (2); insert into notes values (1, 'x', 1); insert into users ${numbers(501)} i from s;
        insert into org_members select 1, id from users where id < 501`,
        {
          users: { id: 'number', relationships: { orgs: toMany('orgs', { inverse: 'members' }) } },
          orgs: { id: 'number', relationships: { members: toMany('users') } },
          notes: { id: 'number', attributes: { text: z.string() }, relationships: { org: toOne('orgs') } },
        },
        {
          policies: { users: { read: true }, orgs: { read: true, write: ours }, notes: { read: mine, write: mine } },
          handlers,
        },
      )
    const ownWrites = () => ({
      notes: {
        create: async ({ input, transaction }) => created(await transaction.create('notes', input)),
        update: async ({ id, input, transaction }) => ok(await transaction.update('notes', id, input)),
      },
    })
    const ownFind = ({ notes }) => ({ notes: { ...ownWrites().notes, find: (context) => notes.find(context) } })

    test.each([
      ['the store’s handlers', undefined],
      ['writes of one’s own', ownWrites],
      ['a find of one’s own', ownFind],
    ])('with %s', async (_, handlers) => {
      const app = await notes(handlers)
      const [member, outsider] = [app.as(1), app.as(501)]
      for (const [send, status] of [
        [() => member.update('notes/1', { text: 'y' })],
        [() => member.create('notes', { text: 'y' }, { org: 'orgs/1' })],
        [() => member.get('/notes/1/org')],
        [() => member.link('PATCH', 'notes/1', 'org', 'orgs/2'), 403],
        [() => outsider.get('/notes/1/org'), 404],
        [() => member.link('POST', 'users/501', 'orgs', ['orgs/1'])],
        [() => member.link('DELETE', 'orgs/1', 'members', ['users/501'])],
        [() => member.link('DELETE', 'orgs/1', 'members', ['users/1']), 403],
        [() => member.link('DELETE', 'users/1', 'orgs', ['orgs/1']), 403],
        [() => member.delete('notes/1')],
      ])
        expect((await app.costOf(send, status)).rows, `${send}`).toBeLessThan(15)
    })
  })

  test('two spellings of a key are one row to every check', async () => {
    const collation =
      name !== 'PostgreSQL'
        ? ''
        : `create collation nocase (provider = icu, locale = 'und-u-ks-level2', deterministic = false);`
    const app = await serveTables(
      name,
      `${collation} create table regions (id text collate nocase primary key, open boolean);
      create table shops (id text collate nocase primary key, owner text, region_id text collate nocase);
      insert into regions values ('North', true), ('South', true), ('West', false);
      insert into shops values ('Mine', 'a', 'north'), ('Free', 'a', null), ('Theirs', 'b', 'NORTH')`,
      {
        regions: {
          attributes: { open: z.boolean() },
          relationships: { shops: toMany('shops', { inverse: 'region' }) },
        },
        shops: { attributes: { owner: z.string() }, relationships: { region: toOne('regions') } },
      },
      {
        policies: {
          regions: { read: ({ where }) => where.eq('open', true), write: true },
          shops: {
            read: true,
            write: ({ state, where }) => where.and(where.eq('owner', state), where.ne('region', 'South')),
          },
        },
      },
    )
    const { update, link, get } = app.as('a')
    expect((await update('shops/MINE')).data.id).toBe('Mine')
    expect(keys((await get('/regions/north/shops')).data)).toEqual(['shops/Mine', 'shops/Theirs'])
    expect(await outcome(update('shops/theirs'))).toBe('403 forbidden')
    expect(await outcome(update('regions/west'))).toBe('404 not_found')
    expect(await outcome(link('PATCH', 'shops/mine', 'region', 'regions/west'))).toBe('404 target_not_found /data')
    expect(await outcome(link('PATCH', 'shops/mine', 'region', 'regions/south'))).toBe('403 forbidden')
    expect(await outcome(link('DELETE', 'regions/north', 'shops', ['shops/theirs']))).toBe('403 forbidden /data')
    expect(await outcome(link('PATCH', 'regions/north', 'shops', ['shops/mine']))).toBe('403 forbidden /data')
    expect(await outcome(link('PATCH', 'regions/north', 'shops', ['shops/THEIRS', 'shops/free']))).toBe('204')
    expect(keys((await get('/regions/North/shops')).data)).toEqual(['shops/Free', 'shops/Theirs'])
  })

  test('one caller’s own id does not break the ids that the database gives to others', async () => {
    const app = await serveTables(name, 'create table notes (id KEY)', { notes: { id: 'number', clientIds: true } })
    await app.as('a').send('POST', '/notes', { data: { type: 'notes', id: `${Number.MAX_SAFE_INTEGER}` } })
    for (let i = 0; i < 3; i++) {
      const { status, data } = await app.as('b').create('notes')
      expect([status, (await app.as('b').get(`/notes/${data?.id}`)).status]).toEqual([201, 200])
    }
  })

  test('a create cannot take a member from a create-only relationship', async () => {
    const app = await serveTables(
      name,
      `create table invoices (id KEY); create table "lines" (id KEY); create table invoice_lines (invoice_id integer, line_id integer, line_type text);
      insert into invoices values (1); insert into "lines" values (1), (2); insert into invoice_lines values (1, 1, 'lines')`,
      {
        invoices: { id: 'number', relationships: { lines: toMany(['lines', 'invoices'], { createOnly: true }) } },
        lines: { id: 'number', relationships: { invoice: toOne('invoices', { inverse: 'lines' }) } },
      },
    )
    const { create } = app.as('a')
    expect(await outcome(create('invoices', {}, { lines: ['lines/1'] }))).toBe(
      '403 forbidden_field /data/relationships/lines',
    )
    expect(await outcome(create('invoices', {}, { lines: ['lines/2'] }))).toBe('201')
  })

  test('a replacement neither reads nor writes the hidden members', async () => {
    const app = await serveTables(
      name,
      `create table projects (id KEY); create table tasks (id KEY, tenant text, project_id integer); insert into projects values (1);
      insert into tasks ${numbers(300)} i, case when i < 4 then 'a' else 'b' end, case when i > 1 then 1 end from s`,
      {
        projects: { id: 'number', relationships: { tasks: toMany('tasks', { inverse: 'project', replace: true }) } },
        tasks: { id: 'number', attributes: { tenant: z.string() }, relationships: { project: toOne('projects') } },
      },
      { policies: { projects: open, tasks: { read: ({ state, where }) => where.eq('tenant', state), write: true } } },
    )
    const { link, update } = app.as('a')
    expect((await app.costOf(() => link('PATCH', 'projects/1', 'tasks', ['tasks/1', 'tasks/2']))).rows).toBeLessThan(40)
    expect((await app.costOf(() => update('projects/1', {}, { tasks: ['tasks/3', 'tasks/2'] }))).rows).toBeLessThan(40)
    expect(await app.all('select id from tasks where project_id is null')).toEqual([{ id: 1 }])
  })
})

test.skipIf(!hasPostgres)(
  'a write takes no lock on a row that is hidden, or that the caller may not write',
  async () => {
    const app = await serveTables(
      'PostgreSQL',
      `create table notes (id KEY, tenant text, parent_id integer); insert into notes values (1, 'a', null), (2, 'b', 1), (3, 'shared', null)`,
      {
        notes: {
          id: 'number',
          attributes: { tenant: z.string() },
          relationships: { parent: toOne('notes'), children: toMany('notes', { inverse: 'parent' }) },
        },
      },
      {
        settings: '-c lock_timeout=500',
        policies: {
          notes: { read: ({ where }) => where.ne('tenant', 'b'), write: ({ where }) => where.eq('tenant', 'a') },
        },
      },
    )
    const other = await app.pool.connect()
    await other.query('begin; select from notes where id > 1 for update')
    const { link, delete: remove } = app.as('a')
    const outcomes = [
      await outcome(remove('notes/2')),
      await outcome(remove('notes/3')),
      await outcome(link('POST', 'notes/1', 'children', ['notes/2'])),
      await outcome(link('DELETE', 'notes/1', 'children', ['notes/2'])),
      await outcome(link('PATCH', 'notes/1', 'children', [])),
    ]
    await other.query('rollback')
    other.release()
    expect(outcomes).toEqual(['404 not_found', '403 forbidden', '404 target_not_found /data', '204', '204'])
  },
)

describe('a find of one’s own', () => {
  const schema = defineSchema({
    pastes: { attributes: { password: attribute(z.string().optional(), { writeOnly: true }) } },
  })
  const unprotected = ({ where }) => where.not(where.exists('password'))
  const serve = (pastes, options = {}) =>
    serveStore(memoryStore(schema), {
      policies: { pastes: { read: unprotected, write: true } },
      handlers: () => ({ pastes: { delete: () => noContent(), ...pastes } }),
      ...options,
    })

  test('must return a write-only attribute that a rule reads', async () => {
    const app = serve({
      find: () => [{ id: 'lacking' }, { id: 'empty', password: undefined }, { id: 'set', password: 'x' }],
    })
    const statuses = []
    for (const id of ['lacking', 'empty', 'set']) statuses.push((await app.as('a').delete(`pastes/${id}`)).status)
    expect(statuses).toEqual([500, 204, 404])
    expect(app.failures[0].message).toMatch(/lacks password. It is write-only/)
  })

  test('gets the rule only if it says that it filters, and is then believed', async () => {
    const find = vi.fn(() => [{ id: '1' }])
    expect((await serve({ find, findFilters: true }).as('a').delete('pastes/1')).status).toBe(204)
    await serve({ find }).as('a').delete('pastes/1')
    const rule = { op: 'not', filter: { op: 'exists', field: 'password' } }
    expect(find.mock.calls.map(([{ filter, lock }]) => [filter, lock])).toEqual([
      [rule, true],
      [undefined, true],
    ])
  })

  test('is needed at start-up by the options that use it', () => {
    expect(() => serve({ find: undefined, findFilters: true })).toThrow(/findFilters needs a find/)
    expect(() => serve({ recheck: true }, { transaction: undefined })).toThrow(/recheck needs .* transaction/)
    expect(() => serve({ recheck: 'yes' })).toThrow(/recheck must be true or false/)
  })
})

describe('links and meta functions', () => {
  const types = {
    projects: { clientIds: true, attributes: { open: z.boolean(), code: z.string() } },
    tasks: { id: 'number', relationships: { project: toOne('projects'), related: toMany('projects') } },
  }
  const schema = defineSchema(types, {
    resources: {
      tasks: {
        links: ({ project }) => ({ board: `/boards/${project?.id ?? project}` }),
        meta: (record) => ({ copy: { ...record } }),
      },
    },
  })
  const policies = {
    projects: { read: ({ where }) => where.eq('open', true), fields: { code: { read: false } } },
    tasks: { read: true },
  }
  const [shown, hidden] = [
    { id: 'shown', open: true, code: 'secret' },
    { id: 'secret', open: false, code: 'secret' },
  ]

  test.each(['', '?fields[tasks]=', '?include=project'])('see no link to a hidden row, at /tasks%s', async (query) => {
    const store = memoryStore(schema)
    for (const project of [shown, hidden]) {
      await store.create('projects', project)
      await store.create('tasks', { project: { type: 'projects', id: project.id } })
    }
    const { data, text } = await serveStore(store, { policies }).as('a').get(`/tasks${query}`)
    expect(data.map(({ links }) => links.board)).toEqual(['/boards/shown', '/boards/null'])
    expect(text).not.toContain('secret')
  })

  test('see nothing hidden in nested records, even frozen ones', async () => {
    const get = () => ok(Object.freeze({ id: 1, project: Object.freeze(shown), related: [hidden, shown] }))
    const { data } = await serveStore(memoryStore(schema), { policies, handlers: () => ({ tasks: { get } }) })
      .as('a')
      .get('/tasks/1')
    const visible = { id: 'shown', open: true }
    expect(data.meta.copy).toEqual({ id: 1, project: visible, related: [visible] })
  })
})
