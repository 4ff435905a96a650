import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { hasPostgres } from '../support/postgres.js'
import { awkward, COMMENT, NAMES, postgresTypes } from './awkward.fixture.js'
import { command, databaseOf, direct, kinds, mount, newFolder, pull, serve } from './cli.fixture.js'
import { shop } from './shop.fixture.js'

/** Requests for every type and every relationship of an API, to be answered by two. */
async function expectSameAnswers(location, pulled, ...flags) {
  const [served, own] = [await serve(location, '--write', ...flags), await mount(pulled)]
  const both = async (...request) => {
    const [first, second] = [await served.send(...request), await own.send(...request)]
    expect(second).toEqual(first)
    return first
  }
  for (const link of Object.values((await both('GET', '')).meta.links)) {
    const path = link.slice('/api'.length)
    const { status, data } = await both('GET', path)
    expect(status).toBe(200)
    for (const one of data.slice(0, 1)) {
      const self = `${path}/${encodeURIComponent(one.id)}`
      expect((await both('GET', `${self}?include=${Object.keys(one.relationships ?? {})}`)).status).toBe(200)
      expect([200, 403]).toContain((await both('PATCH', self, one)).status)
      const wrong = Object.fromEntries(Object.keys(one.attributes ?? {}).map((name) => [name, [[]]]))
      await both('PATCH', self, { ...one, attributes: wrong })
    }
  }
  return served
}

describe.each(kinds)('on %s', (kind) => {
  test('it writes the schema and only the mapping that is needed', async () => {
    const { schema, store } = await pull(await shop(kind))
    expect(schema).toContain(`
    customers: {
      id: 'number',
      attributes: {
        fullName: z.string().max(10),
        prénomUsuel: z.string().nullish(),
        customerType: z.enum(['private', 'business']).default('private'),
        passwordHash: attribute(z.string().nullish(), { writeOnly: true }),
        passwordChangedOn: attribute(z.string().nullish(), { format: 'day' }),
        joinedAt: z.date().optional(),
      },
      relationships: {
        referredBy: toOne('customers'),
        customersReferredBy: toMany('customers', { inverse: 'referredBy' }),
        orders: toMany('orders', { inverse: 'customer' }),
        ordersByPayer: toMany('orders', { inverse: 'payer' }),
        profile: toOne('profiles', { inverse: 'customer', readOnly: true }),
      },
    },`)
    expect(schema).toContain(`
    products: {
      clientIds: 'required',
      attributes: {
        price: attribute(z.string(), { format: 'decimal' }),
        stock: z.int().min(0).default(0),
        twice: attribute(z.int().nullable(), { readOnly: true }),
        active: z.boolean().default(true),
        photo: attribute(z.string().nullish(), { format: 'bytes', sortable: false }),
        extra: z.json().nullish(),
      },
      relationships: {
        orderLines: toMany('orderLines', { inverse: 'product' }),
        tags: toMany('tags'),
      },
    },`)
    expect(store).toContain(`const mapping: Mapping<typeof schema> = {
  customers: {
    attributes: { prénomUsuel: 'Prénom usuel', customerType: 'type' },
    relationships: { referredBy: 'referred_by' },
  },
  orderLines: { table: 'Order Lines', id: ['order_id', 'line'], relationships: { product: 'product_sku' } },
  orders: { relationships: { tag: 'tag_name' } },
  products: { id: 'sku' },
  profiles: { id: 'customer_id' },
}`)
  })

  test('it says what it left out, and why', async () => {
    const { out } = await pull(await shop(kind), '--exclude', 'TAGS')
    expect(out).toMatch(/No key\..*--id TABLE=COLUMN\n +audit, sales\n/)
    expect(out).toMatch(/The key repeats.*\n +repeats \(id\)\n/)
    expect(out).toMatch(/not in the API.*\n +orders.tag_name to tags, product_tags.tag_id to tags\n/)
    expect(out).toMatch(/Named like a secret.*\n +buyers.password_hash\n/)
    expect(out).toMatch(/Write-only.*\n +customers.passwordHash\n/)
  })

  test('its files pass check() and answer as serve does', async () => {
    const [location, flags] = [await shop(kind), ['--id', 'sales=product_sku']]
    const { send } = await expectSameAnswers(location, await pull(location, ...flags), ...flags)
    expect((await send('GET', '/sales/pen')).data.attributes).toEqual({ sold: kind === 'sqlite' ? 2 : '2' })
  })

  test('any name works, and stays text', async () => {
    const location = await awkward(kind)
    const { send } = await expectSameAnswers(location, await pull(location))
    const links = Object.values((await send('GET', '')).meta.links)
    expect(links).toHaveLength(NAMES.length)
    for (const link of links) {
      const path = link.slice('/api'.length)
      const { data } = await send('POST', path, { type: decodeURIComponent(path.slice(1)) })
      expect(
        Object.values(data.attributes)
          .filter((value) => value !== null)
          .sort(),
      ).toEqual(NAMES.toSorted())
    }
  })

  test('the order in which tables and keys were made changes nothing', async () => {
    const tables = ['"a b" (id serial primary key)', 'a_b (id serial primary key)']
    const keys = ['foreign key (x_id) references a_b (id)', 'foreign key (y_id) references a_b (id)']
    const [first, second] = await Promise.all(
      [(list) => list, (list) => list.toReversed()].map(async (order) => {
        const all = [...order(tables), `c (id serial primary key, x_id integer, y_id integer, n text, ${order(keys)})`]
        return (await pull(await databaseOf(kind, all.map((one) => `create table ${one}`).join(';')))).schema
      }),
    )
    expect(second).toBe(first)
  })

  test('a table that joins another to itself has both directions, and one with dates is a type too', async () => {
    const location = await databaseOf(
      kind,
      `create table people (id serial primary key);
      create table posts (id serial primary key, author_id integer references people);
      create table follows (follower_id integer references people, followee_id integer references people);
      create table post_likes (id serial primary key, person_id integer references people, post_id integer references posts,
        at timestamp default current_timestamp, unique (person_id, post_id));
      insert into people values (1), (2); insert into follows values (1, 2);
      insert into posts values (7, null); insert into post_likes (person_id, post_id) values (1, 7)`,
    )
    const { send } = await expectSameAnswers(location, await pull(location))
    const ids = async (path) => (await send('GET', path)).data.map(({ id }) => id)
    expect(await Promise.all(['/people/1/followees', '/people/2/followers', '/people/1/followers'].map(ids))).toEqual([
      ['2'],
      ['1'],
      [],
    ])
    expect(await Promise.all(['/people/1/postsViaLikes', '/people/1/posts', '/postLikes'].map(ids))).toEqual([
      ['7'],
      [],
      ['1'],
    ])
  })

  test("a tenant's column may be a part of every key", async () => {
    const location = await databaseOf(
      kind,
      `create table teams (tenant text not null, id integer not null, primary key (tenant, id));
      create table tasks (id serial primary key, tenant text not null, team_id integer, foreign key (tenant, team_id) references teams);
      insert into teams values ('a', 1)`,
    )
    const { send } = await expectSameAnswers(location, await pull(location))
    const create = (relationships) =>
      send('POST', '/tasks', { type: 'tasks', attributes: { tenant: 'a' }, relationships })
    expect((await create({})).data.relationships.team.data).toBe(null)
    expect((await create({ team: { data: { type: 'teams', id: 'a_1' } } })).status).toBe(201)
    expect((await send('GET', '/teams/a_1/tasks')).data).toMatchObject([{ id: '2' }])
  })
})

test('it overwrites nothing without --force', async () => {
  const [location, folder] = [await shop('sqlite'), newFolder()]
  writeFileSync(join(folder, 'store.ts'), 'mine')
  const refused = await command(['pull', location, '--out', folder])
  expect([refused.code, refused.errors]).toEqual([1, expect.stringMatching(/^jsonapi-kit: .*store\.ts.*--force.*\n$/)])
  expect([readdirSync(folder), readFileSync(join(folder, 'store.ts'), 'utf8')]).toEqual([['store.ts'], 'mine'])
  expect((await command(['pull', location, '--out', folder, '--force'])).code).toBe(0)
  expect(readFileSync(join(folder, 'store.ts'), 'utf8')).toContain('sqlStore')
})

test('--tables chooses by name and by pattern', async () => {
  const { schema } = await pull(await shop('sqlite'), '--tables', 'prod*, tags')
  expect([...schema.matchAll(/^ {4}(\w+): \{/gm)].map(([, name]) => name)).toEqual(['products', 'tags'])
  expect(schema).toContain("tags: toMany('tags')")
})

test("on SQLite, a column's rows count for more than its declared type", async () => {
  const location = await databaseOf(
    'sqlite',
    `create table t (id serial primary key, wide integer, mixed integer, fraction integer, timed date, vague datetime,
      untyped, words boolean, prose blob, stamp integer default (unixepoch()), year text default (strftime('%Y')));
    insert into t values (1, 9007199254740993, 'n/a', 1.5, '2024-01-31 12:00:00', 'soon', x'0102', 't', 'plain', 1700000000, '2024')`,
  )
  const { send } = await expectSameAnswers(location, await pull(location))
  expect((await send('GET', '/t/1')).data.attributes).toEqual({
    wide: '9007199254740993',
    mixed: 'n/a',
    fraction: 1.5,
    timed: '2024-01-31T12:00:00.000Z',
    vague: 'soon',
    untyped: 'AQI=',
    words: true,
    prose: 'plain',
    stamp: '2023-11-14T22:13:20.000Z',
    year: '2024',
  })
})

test('a broken view and a virtual table are left out, and the rest is served', async () => {
  const ddl = `create table a (id serial primary key); create table z (id serial primary key);
    create view broken as select id from gone; create virtual table words using fts5 (body)`
  const { out, schema } = await pull(await databaseOf('sqlite', ddl))
  expect(out).toMatch(/broken \(.*no such table: main.gone\)/)
  expect(out).toMatch(/Virtual tables.\n +words\n/)
  expect(schema).toMatch(/ a: \{.* z: \{/s)
})

describe.skipIf(!hasPostgres)('PostgreSQL', () => {
  test('its own types and its comments carry over', async () => {
    const location = await postgresTypes()
    const pulled = await pull(location)
    for (const line of [
      `mood: z.enum(['sad', "it's fine"]).nullable().default('sad'),`,
      'code: z.string().max(3).optional(),',
      'big: z.bigint().nullable().default(-1n),',
      "grade: z.enum(['a', 'b']).nullish(),",
      'clientIds: true,',
    ])
      expect(pulled.schema).toContain(line)
    expect(pulled.schema.match(/\* Ends \*\\\/ here/g)).toHaveLength(3)
    const { send } = await expectSameAnswers(location, pulled)
    expect((await send('GET', '/things?filter[size]=S%20')).data[0].attributes).toMatchObject({
      moods: ['sad'],
      pair: { a: 1, b: 'x' },
      amounts: [1.5],
      span: '1 day',
      cost: '2.00',
      at: '+275760-09-13T00:00:00.000Z',
    })
    expect((await send('GET', '/totals/sad')).data.attributes).toEqual({ count: '1' })
    expect(JSON.stringify(await send('GET', '/openapi.json'))).toContain(`"description":${JSON.stringify(COMMENT)}`)
  })

  test('--schema chooses a schema, and the others are named', async () => {
    const location = await databaseOf(
      'postgres',
      `create schema "Sales 'x'"; create table users (id serial primary key); create table "a.b" (id serial primary key);
      create table "Sales 'x'"."a.b" (id serial primary key, user_id integer references users);
      insert into "Sales 'x'"."a.b" values (5, null)`,
    )
    expect((await pull(location)).out).toMatch(/--schema.\n +Sales 'x'\n/)
    const flags = ['--schema', "Sales 'x'"]
    const pulled = await pull(location, ...flags)
    expect(pulled.out).toContain('a.b.user_id to public.users')
    const { send } = await expectSameAnswers(location, pulled, ...flags)
    expect((await send('GET', '/aB')).data).toMatchObject([{ id: '5', attributes: { userId: null } }])
  })

  test('what the user may not read is left out, and no password is written', async () => {
    const location = await shop('postgres')
    const url = new URL(location)
    const role = `${url.pathname.slice(1)}_reader`
    await direct(
      location,
      `create role ${role} login password 'hunter2'; grant select on tags to ${role}; grant select (id, full_name) on customers to ${role}`,
    )
    try {
      Object.assign(url, { username: role, password: 'hunter2' })
      const { out, schema, store } = await pull(url.href)
      expect(out).toMatch(/may not read them.\n.*orders.*customers.type/s)
      expect(schema).toMatch(/customers: \{\s+id: 'number',\s+attributes: \{\s+fullName: [^\n]+\s+\},\s+\},\s+tags: /)
      expect(out + schema + store).not.toContain('hunter2')
    } finally {
      await direct(location, `drop owned by ${role}; drop role ${role}`)
    }
  })
})
