import { toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hasPostgres } from '../../support/postgres.js'
import { both, existing, many, one, ROLE } from './existing.fixture.js'

const N = { id: 'number' }
const counted = { t: { ...N, attributes: { n: z.int() } } }
const n = (value: number) => ({ attributes: { n: value } })
const AS_ROLE = { pool: { settings: `-c role=${ROLE}` } }

describe.each(both)('on %s', (kind) => {
  const trigger = (name: string, event: string, table: string, action: 'raise' | 'drop') =>
    kind === 'sqlite'
      ? `create trigger ${name} before ${event} on ${table} begin select raise(${action === 'raise' ? "abort, 'no'" : 'ignore'}); end;`
      : `create function ${name}() returns trigger language plpgsql as $$ begin ${action === 'raise' ? "raise exception 'no';" : ''} return null; end $$;
        create trigger ${name} before ${event} on ${table} for each row execute function ${name}();`

  test.each(['raise', 'drop'] as const)('a write that a trigger chooses to %s is a 409', async (action) => {
    const triggers = ['t', 't_tags'].flatMap((table) =>
      ['insert', 'update', 'delete'].map((event) => trigger(`${table}_${event}`, event, table, action)),
    )
    const { post, patch, write } = await existing(
      kind,
      `create table t (id serial primary key, n integer); create table t_tags (t_id integer, tag_id integer);
      insert into t (n) values (1), (2); insert into t_tags values (1, 1); ${triggers.join('')}`,
      { t: { ...counted.t, clientIds: true, relationships: { tags: toMany('t') } } },
    )
    const tags = (method: string, id: string) => write(method, '/t/1/relationships/tags', many('t', id))
    const answers = [
      await post('t', n(1)),
      await post('t', { id: '9', ...n(1) }),
      await patch('t', '1', n(5)),
      await tags('POST', '2'),
      await tags('DELETE', '1'),
    ]
    expect(answers).toEqual(Array(5).fill('409 conflict'))
    expect(await post('t', { id: '1', ...n(7) })).toBe('409 not_unique /data/id')
  })

  test('a generated column may be sent back, but not changed', async () => {
    const ddl =
      'create table t (id serial primary key, m integer, n integer generated always as (m * 2) stored); insert into t (m) values (1)'
    const { echo, patch, post, warnings } = await existing(kind, ddl, counted)
    const refused = '422 read_only_field /data/attributes/n'
    expect([await echo('/t/1'), await patch('t', '1', n(3)), await post('t', n(3))]).toEqual(['200', refused, refused])
    expect(warnings).toEqual([expect.stringMatching(/^t\.n: only the database can write the column n.*readOnly/)])
  })

  test('a key with no default is said at start-up, and a create without an id is refused', async () => {
    const ddl = 'create table t (id smallint primary key)'
    const [closed, open] = [
      await existing(kind, ddl, { t: N }),
      await existing(kind, ddl, { t: { ...N, clientIds: true } }),
    ]
    expect([await closed.post('t'), await open.post('t')]).toEqual([
      '403 unsupported_write',
      '422 missing_field /data/id',
    ])
    expect([closed.warnings, open.warnings]).toEqual([[expect.stringContaining("Declare clientIds: 'required'")], []])
    expect(await closed.rows('select * from t')).toEqual([])
  })

  test('a required column that nothing is mapped to is named, at start-up and in the refusal', async () => {
    const { send, write, warnings } = await existing(
      kind,
      "create table t (id serial primary key, owner text not null); create table t_tags (t_id integer, tag_id integer, price integer not null); insert into t (owner) values ('a')",
      { t: { ...N, relationships: { tags: toMany('t') } } },
    )
    expect(warnings).toEqual([
      expect.stringMatching(/^t: the column owner needs a value/),
      expect.stringMatching(/^t\.tags: the column price of t_tags needs a value/),
    ])
    const { document } = await send('/t', { method: 'POST', body: { data: { type: 't' } } })
    expect(document.errors).toMatchObject([{ status: '403', detail: expect.stringContaining('a value for owner') }])
    expect(await write('POST', '/t/1/relationships/tags', many('t', '1'))).toBe('403 unsupported_write')
  })

  test('a unique violation names its fields, also through an expression', async () => {
    const { send, post } = await existing(
      kind,
      `create table t (id serial primary key, a integer, owner_id integer, email text, unique (a, owner_id));
      create unique index by_email on t (lower(email)); insert into t (a, owner_id, email) values (1, 1, 'A@b')`,
      {
        t: {
          ...N,
          attributes: { a: z.int().optional(), email: z.string().optional() },
          relationships: { owner: toOne('t') },
        },
      },
    )
    const data = { type: 't', attributes: { a: 1 }, relationships: { owner: one('t', '1') } }
    expect((await send('/t', { method: 'POST', body: { data } })).document.errors).toMatchObject([
      { code: 'not_unique', detail: 'Another of the t has the same a and owner.' },
    ])
    expect(await post('t', { attributes: { email: 'a@B' } })).toBe('409 not_unique /data/attributes/email')
  })

  test('a view that cannot be written is a 403', async () => {
    const ddl =
      'create table base (id integer, n integer); insert into base values (1, 1); create view t as select id, max(n) as n from base group by id'
    const { post, patch, write, echo } = await existing(kind, ddl, counted)
    expect([await post('t', n(1)), await patch('t', '1', n(2)), await write('DELETE', '/t/1')]).toEqual(
      Array(3).fill('403 unsupported_write'),
    )
    expect(await echo('/t/1')).toBe('200')
  })
})

describe('on SQLite', () => {
  test.each(['replace', 'ignore'])('a constraint that would %s in silence is a 409', async (resolution) => {
    const ddl = `create table t (id integer primary key, n integer unique on conflict ${resolution}); insert into t values (1, 1), (2, 2)`
    const { post, patch, rows } = await existing('sqlite', ddl, counted)
    expect([await post('t', n(1)), await patch('t', '2', n(1))]).toEqual(
      Array(2).fill('409 not_unique /data/attributes/n'),
    )
    expect(await rows('select * from t')).toEqual(['1|1', '2|2'])
  })

  test('a view is written through its triggers', async () => {
    const { post, patch, rows } = await existing(
      'sqlite',
      `create table base (id integer primary key, n integer); create view t as select * from base;
      create trigger a instead of insert on t begin insert into base values (new.id, new.n); end;
      create trigger b instead of update on t begin update base set n = new.n where id = old.id; end`,
      { t: { ...counted.t, clientIds: true } },
    )
    expect([
      await post('t', { id: '4', ...n(1) }),
      await patch('t', '4', n(2)),
      await rows('select * from base'),
    ]).toEqual(['201', '200', ['4|2']])
  })
})

describe.skipIf(!hasPostgres)('on PostgreSQL', () => {
  test('errors of a partition are traced to their fields', async () => {
    const { post } = await existing(
      'postgres',
      `create table t (id integer primary key, n integer not null check (n > 0)) partition by range (id);
      create table t_low partition of t for values from (0) to (10)`,
      { t: { ...N, clientIds: 'required', attributes: { n: z.int().nullable() } } },
    )
    const add = (id: string, value) => post('t', { id, ...n(value) })
    expect([await add('1', null), await add('1', 0), await add('1', 1), await add('1', 1), await add('11', 1)]).toEqual(
      [
        '422 missing_field /data/attributes/n',
        '422 unprocessable /data/attributes/n',
        '201',
        '409 not_unique /data/id',
        '422 unprocessable /data/id',
      ],
    )
  })

  test.each([
    'create rule r as on insert to t where new.n = 1 do instead insert into t1 values (default, new.n)',
    `create function route() returns trigger language plpgsql as $$ begin if new.n <> 1 then return new; end if; insert into t1 values (new.*); return null; end $$;
    create trigger route before insert on t for each row execute function route()`,
  ])('a row that is routed to an heir is created: %s', async (routing) => {
    const { send } = await existing(
      'postgres',
      `create table t (id serial primary key, n integer); create table t1 () inherits (t); ${routing}`,
      counted,
    )
    for (const value of [1, 2])
      expect(
        (await send('/t', { method: 'POST', body: { data: { type: 't', ...n(value) } } })).document.data,
      ).toMatchObject(n(value))
  })

  test.each([
    'where new.n = 1 do instead nothing',
    'where new.n = 1 do instead insert into other values (1)',
    'do instead insert into t1 (n) select new.n where new.n <> 1 RETURNING t1.*',
  ])('a create that a rule drops is a 409, and not an earlier row: %s', async (rule) => {
    const { post } = await existing(
      'postgres',
      `create table t (id serial primary key, n integer); create table t1 () inherits (t); create table other (n integer);
      create rule r as on insert to t ${rule}`,
      counted,
    )
    const outcomes: string[] = []
    for (const value of [1, 2, 1, 3]) outcomes.push(await post('t', n(value)))
    expect(outcomes).toEqual(['409 conflict', '201', '409 conflict', '201'])
  })

  test('an identity that only the database may write refuses a client’s id', async () => {
    const { post, warnings } = await existing(
      'postgres',
      'create table t (id integer generated always as identity primary key)',
      { t: { ...N, clientIds: true } },
    )
    expect([await post('t', { id: '5' }), await post('t'), warnings.length]).toEqual([
      '403 client_id_not_allowed /data/id',
      '201',
      1,
    ])
  })

  test('missing privileges are a 403, and a write needs them only for what it changes', async () => {
    const { post, patch, write, send, warnings } = await existing(
      'postgres',
      `create table t (id serial primary key, n integer, m integer); create table hidden (id serial primary key); insert into t (n, m) values (1, 1);
      grant select, update (n) on t to ${ROLE}`,
      { t: { ...N, attributes: { n: z.int(), m: z.int() } }, hidden: N },
      AS_ROLE,
    )
    const both = (a: number, m: number) => ({ attributes: { n: a, m } })
    expect([await post('t', both(1, 1)), await patch('t', '1', both(1, 2)), await write('DELETE', '/t/1')]).toEqual(
      Array(3).fill('403 forbidden'),
    )
    expect([await patch('t', '1', both(2, 1)), (await send('/hidden')).status]).toEqual(['200', 403])
    expect(warnings).toEqual([expect.stringMatching(/^hidden\.id: this connection may not read/)])
  })

  test('what row security filters out is refused, and nothing else is written', async () => {
    const { post, patch, write, rows } = await existing(
      'postgres',
      `create table t (id serial primary key, n integer); insert into t (n) values (1), (2);
      create table t_tags (t_id integer references t, tag_id integer references t); insert into t_tags values (1, 2);
      alter table t enable row level security; create policy r on t for select using (n < 9);
      create policy u on t for update using (id = 1) with check (true); create policy i on t for insert with check (n < 5);
      grant all on t, t_tags, t_id_seq to ${ROLE}`,
      { t: { ...counted.t, relationships: { tags: toMany('t') } } },
      AS_ROLE,
    )
    expect([await write('DELETE', '/t/1'), await patch('t', '2', n(3))]).toEqual(['409 conflict', '409 conflict'])
    expect([await post('t', n(6)), await patch('t', '1', n(9))]).toEqual(['403 forbidden', '403 forbidden'])
    expect([await rows('select * from t order by 1'), await rows('select * from t_tags')]).toEqual([
      ['1|1', '2|2'],
      ['1|2'],
    ])
  })

  test('linking needs only the right to read the target, which may be a view', async () => {
    const targets = ['countries', 'lands', 'people', 'regions', 'brands', 'makers']
    const { post } = await existing(
      'postgres',
      `create table countries (id integer primary key); insert into countries values (1); create table lands as table countries;
      create table people as table countries; alter table people enable row level security; create policy r on people for select using (true);
      create materialized view regions as table countries; create view brands as select id from countries union select 7;
      create view makers as select distinct id from countries;
      create table posts (id serial primary key, ${targets.map((name) => `${name}_id integer`)}, foreign key (countries_id) references countries);
      grant select on countries, lands to ${ROLE}; grant all on people, regions, brands, makers, posts, posts_id_seq to ${ROLE}`,
      {
        ...Object.fromEntries(targets.map((name) => [name, N])),
        posts: { ...N, relationships: Object.fromEntries(targets.map((name) => [name, toOne(name)])) },
      },
      AS_ROLE,
    )
    for (const name of targets) {
      const link = (id: string) => post('posts', { relationships: { [name]: one(name, id) } })
      expect([await link('1'), await link('2')], name).toEqual([
        '201',
        `404 target_not_found /data/relationships/${name}`,
      ])
    }
  })
})
