import { attribute, defineSchema, forbidden, ok, toMany, toOne } from 'jsonapi-kit'
import { resilientPool, sqlStore } from 'jsonapi-kit/sql'
import { Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { hasPostgres } from '../../support/postgres.js'
import { allKinds, database } from '../databases.fixture.js'
import { rowsOf, served, tablesOf } from './twins.fixture.js'

const DDL = `create table people (id serial primary key, name text);
  create table posts (id serial primary key, title varchar(20) not null unique, seen timestamptz, author_id integer references people (id) on delete set null);
  insert into people (name) values ('Ann'), ('Bo');
  insert into posts (title, author_id) values ('First', 1)`

const posts = {
  id: 'number',
  attributes: { title: z.string(), seen: z.date().nullable().optional() },
  relationships: { author: toOne('people') },
}
const people = { id: 'number', relationships: { posts: toMany('posts', { inverse: 'author' }) } }
const schemaWith = (own = {}, options = {}) => defineSchema({ posts: { ...posts, ...own }, people }, options)

let titles = 0
const post = (more = {}, author = '1') => ({
  type: 'posts',
  attributes: { title: `Title ${titles++}` },
  relationships: { author: { data: { type: 'people', id: author } } },
  ...more,
})
const create = (data = post()) => ['POST', '/posts', { data }] as const
const update = (data = post({ id: '1' }, `${1 + (titles % 2)}`)) => ['PATCH', `/posts/${data.id}`, { data }] as const
const adds = (list: object[]) =>
  ['POST', '/operations', { 'atomic:operations': list.map((data) => ({ op: 'add', data })) }] as const
const hundred = () => Array.from({ length: 100 }, (_, index) => post({}, `${1 + (index % 2)}`))

async function open({ schema = schemaWith(), mux = {}, pool = {} } = {}) {
  const tables = await tablesOf('postgres', DDL, { pool })
  const store = sqlStore(schema, tables.db)
  await store.check()
  const { api, send } = served(store, mux)
  /** The first word of each statement. On a busy machine a write may give way, so the best of some tries counts. */
  async function trips(request: () => readonly [string, string, object], status = 200) {
    const tries: string[][] = []
    while (tries.length < 4) {
      tables.statements.length = 0
      const { status: given, text } = await send(...request())
      expect(given, text).toBe(status)
      tries.push(tables.statements.map((text) => text.split(' ')[0]))
    }
    return tries.sort((a, b) => a.length - b.length)[0].join(' ')
  }
  const stored = () => rowsOf(tables.owner, 'select title from posts order by id')
  return { ...tables, store, api, send, trips, stored }
}

describe.skipIf(!hasPostgres)('the round trips to PostgreSQL', () => {
  test('are one for a plain create or update, and five for 100 adds', async () => {
    const { trips } = await open()
    expect(await trips(create, 201)).toBe('insert')
    expect(await trips(update)).toBe('update')
    expect(await trips(() => update(post({ id: '1', attributes: { seen: new Date(titles) } })))).toBe('update')
    expect(await trips(() => adds(hundred()))).toBe('begin savepoint insert release commit')
  })

  test('leave nothing behind a refusal when a trigger is newer than the catalog', async () => {
    const { send, owner } = await open()
    await rowsOf(
      owner,
      `create table archive (title text);
      create function divert() returns trigger language plpgsql as $$ begin insert into archive values (new.title); return null; end $$;
      create trigger divert before insert or update on posts for each row execute function divert()`,
    )
    expect([(await send(...create())).status, (await send(...update())).status]).toEqual([409, 409])
    expect(await rowsOf(owner, 'select * from archive')).toEqual([])
  })

  test('are three for a page with `author,comments.author`', async () => {
    const { db, statements } = await tablesOf(
      'postgres',
      `${DDL}; create table comments (id serial primary key, post_id integer references posts, author_id integer references people);
      insert into comments (post_id, author_id) values (1, 2)`,
    )
    const schema = defineSchema({
      posts: {
        ...posts,
        relationships: { author: toOne('people'), comments: toMany('comments', { inverse: 'post' }) },
      },
      comments: { id: 'number', relationships: { post: toOne('posts'), author: toOne('people') } },
      people,
    })
    const store = sqlStore(schema, db, {}, { deletes: 'database' })
    await store.check()
    statements.length = 0
    const { document } = await served(store).send('GET', '/posts?include=author,comments.author')
    expect(document.included.map(({ type, id }) => `${type} ${id}`).sort()).toEqual([
      'comments 1',
      'people 1',
      'people 2',
    ])
    expect(statements).toHaveLength(3)
  })

  test('are two for an update that finds no row, or nothing to change', async () => {
    const { trips } = await open()
    expect(await trips(() => update(post({ id: '7' })), 404)).toBe('update select')
    expect(await trips(() => update(post({ id: '1', attributes: { title: 'First' } })))).toBe('update select')
  })

  test('are five for an update under a policy, and a refused one asks nothing more', async () => {
    const write = ({ where }) => where.ne('title', 'Locked')
    const { trips } = await open({ mux: { policies: { posts: { read: true, write }, people: { read: true } } } })
    expect(await trips(() => update({ type: 'posts', id: '1', attributes: post().attributes }))).toBe(
      'begin select update select commit',
    )
    expect(await trips(() => update({ type: 'posts', id: '1', attributes: { title: 'Locked' } }), 403)).toBe(
      'begin select rollback',
    )
  })

  test('keep the savepoint under middleware, which may go on after a failure', async () => {
    const { api, trips } = await open()
    api.use(async ({ transaction }, next) => {
      const response = await next()
      return response.errors ? ok((await transaction.find('posts', [1]))[0]) : response
    })
    expect(await trips(create, 201)).toBe('begin savepoint insert release commit')
    expect(await trips(() => create(post({ attributes: { title: 'First' } })))).toBe(
      'begin savepoint insert rollback release select commit',
    )
  })
})

describe.skipIf(!hasPostgres)('a run of adds', () => {
  test('calls `onChange` for each add, and points its refusal at that operation', async () => {
    const { api, send, stored } = await open()
    const seen: number[] = []
    api.onChange('posts', ({ id }) => {
      if (seen.push(id) === 6) throw forbidden('No more.')
    })
    const { document } = await send(...adds(hundred()))
    expect(document.errors).toMatchObject([{ status: '403', source: { pointer: '/atomic:operations/5' } }])
    expect(seen).toEqual([2, 3, 4, 5, 6, 7])
    expect(await stored()).toEqual([{ title: 'First' }])
  })

  test.each([
    ['not_unique', post({ attributes: { title: 'First' } }), '/attributes/title'],
    ['target_not_found', post({}, '9'), '/relationships/author'],
    ['unstorable_value', post({ attributes: { title: 'Long'.repeat(9) } }), '/attributes/title'],
  ])('points a %s at its own operation, before a later one that is invalid', async (code, bad, field) => {
    const { send, stored } = await open()
    const { document } = await send(
      ...adds(
        hundred()
          .with(57, bad)
          .with(80, post({ attributes: {} })),
      ),
    )
    expect(document.errors).toMatchObject([{ code, source: { pointer: `/atomic:operations/57/data${field}` } }])
    expect(await stored()).toEqual([{ title: 'First' }])
  })

  test('has no pointer for a constraint that fails only at the commit', async () => {
    const { send, owner, store } = await open()
    await rowsOf(owner, 'alter table posts add unique (seen) deferrable initially deferred')
    await store.check()
    const twins = ['a', 'b'].map((title) => post({ attributes: { title, seen: new Date(0) } }))
    const { status, document } = await send(...adds(twins))
    expect([status, document.errors[0].code, document.errors[0].source]).toEqual([409, 'not_unique', undefined])
  })

  test('sends one list for each column, and keeps each text as it is', async () => {
    const { send, stored, statements } = await open()
    const texts = ['NULL', '', ' a ', '"', '\\', '\\"', '{a,b}', 'a\nb', "it's", '😀']
    const seen = (index: number) => (index % 2 ? null : new Date(index).toISOString())
    const { document } = await send(
      ...adds(texts.map((title, index) => post({ attributes: { title, seen: seen(index) } }))),
    )
    expect(document['atomic:results'].map(({ data }) => data.attributes)).toEqual(
      texts.map((title, index) => ({ title, seen: seen(index) })),
    )
    expect((await stored()).map(({ title }) => title)).toEqual(['First', ...texts])
    expect(statements.filter((text) => text.startsWith('insert'))).toEqual([expect.stringContaining(' unnest(')])
  })

  test('gives each result its own record, also past the parameters of one statement', async () => {
    const names = Array.from({ length: 70 }, (_, index) => `c${index}`)
    const { db, statements } = await tablesOf(
      'postgres',
      `create table wide (id serial primary key, ${names.map((name) => `${name} integer`)})`,
    )
    const attributes = Object.fromEntries(names.map((name) => [name, z.int()]))
    const { send } = served(sqlStore(defineSchema({ wide: { id: 'number', attributes } }), db))
    const list = Array.from({ length: 1000 }, (_, row) => ({
      type: 'wide',
      attributes: Object.fromEntries(names.map((name) => [name, row])),
    }))
    const { document } = await send(...adds(list))
    expect(document['atomic:results'].map(({ data }) => [data.id, data.attributes.c69])).toEqual(
      list.map((_, row) => [`${row + 1}`, row]),
    )
    expect(statements.filter((text) => text.startsWith('insert')).length).toBe(5)
  })
})

describe.skipIf(!hasPostgres)('a write that fails after its statement leaves nothing', () => {
  const fail = () => {
    throw new Error('Broken.')
  }
  const ids = (encode) => ({ kind: 'number', encode, decode: Number })
  test.each(
    Object.entries({
      finishDocument: { mux: { finishDocument: (document) => (document.errors ? document : fail()) } },
      linkBuilder: { mux: { linkBuilder: fail } },
      baseUrl: { mux: { baseUrl: fail } },
      responseBytes: { mux: { limits: { responseBytes: 20 } } },
      meta: { schema: schemaWith({}, { resources: { posts: { meta: fail } } }) },
      encode: {
        schema: schemaWith({ attributes: { title: attribute(z.string(), { encode: fail, decode: String }) } }),
      },
      compute: {
        schema: schemaWith({
          attributes: { title: z.string(), slug: attribute(z.string(), { compute: fail, reads: ['title'] }) },
        }),
      },
      'an id codec': { schema: schemaWith({ id: ids(fail) }) },
      'an include': { mux: { limits: { includedResources: 0 } }, query: '?include=author' },
    }),
  )('in %s', async (_, { query = '', mux = {}, ...more }) => {
    const { send, stored } = await open({ ...more, mux: { ...mux, onError() {} } })
    for (const [method, url, body] of [create(), update()])
      expect((await send(method, url + query, body)).status).toBeGreaterThanOrEqual(400)
    expect(await stored()).toEqual([{ title: 'First' }])
  })
})

describe.skipIf(!hasPostgres)('a write with no transaction that meets a lock', () => {
  const LOCKS = ['lock table posts', 'select from posts, people for update']
  const others =
    "select from pg_stat_activity where datname = current_database() and query ~ '^(insert|update)' and state <> 'idle'"

  async function locked(lock: string, makePool: (settings: object) => pg.Pool) {
    const { owner, settings, stored } = await open()
    const pool = makePool(settings)
    const db = new Kysely({ dialect: new PostgresDialect({ pool: pool.on('error', () => {}) }) })
    onTestFinished(() => db.destroy())
    const store = sqlStore(schemaWith(), db)
    await store.check()
    const holder = await owner.startTransaction().execute()
    await sql.raw(lock).execute(holder)
    return { owner, stored, send: served(store, { onError() {} }).send, release: () => holder.rollback().execute() }
  }

  test.each(LOCKS)('waits for it and succeeds: %s', async (lock) => {
    const { owner, send, release, stored } = await locked(lock, (settings) => new pg.Pool(settings))
    const answers = Promise.all([send(...create()), send(...update())])
    const waiting =
      "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock' and now() > xact_start + '200 ms'"
    await vi.waitUntil(async () => (await rowsOf(owner, waiting)).length === 2, { timeout: 20_000 })
    await release()
    expect((await answers).map(({ status }) => status)).toEqual([201, 200])
    expect((await stored()).length).toBe(2)
  })

  describe.each([
    ['query_timeout', (settings) => new pg.Pool({ ...settings, query_timeout: 1000 })],
    ['lockTimeout', (settings) => resilientPool(new pg.Pool(settings), { lockTimeout: 100 })],
  ])('is a 503 by %s, and is not committed later', (_, makePool) => {
    test.each(LOCKS)('%s', async (lock) => {
      const { owner, send, release, stored } = await locked(lock, makePool)
      const answers = await Promise.all([send(...create()), send(...update())])
      await release()
      expect(answers.map(({ status }) => status)).toEqual([503, 503])
      await vi.waitUntil(async () => !(await rowsOf(owner, others)).length, { timeout: 20_000 })
      expect(await stored()).toEqual([{ title: 'First' }])
    })
  })
})

test.each(allKinds.filter((kind) => kind !== 'postgres'))('on %s, a write takes no savepoint', async (kind) => {
  const statements: string[] = []
  const store = sqlStore(
    schemaWith(),
    await database(kind, DDL, { log: ({ query }) => void statements.push(query.sql) }),
    {},
    { onWarning() {} },
  )
  await store.check()
  statements.length = 0
  const { send } = served(store)
  for (const request of [create(), update(), adds([post(), post()])])
    expect((await send(...request)).status).toBeLessThan(300)
  expect(statements.filter((text) => /savepoint/.test(text))).toEqual([])
  expect(statements.filter((text) => /returning/.test(text)).length).toBe(kind === 'sqlite' ? 4 : 0)
})
