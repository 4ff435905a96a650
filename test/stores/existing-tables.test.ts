import { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'
import { type Mapping, type SqlStore, sqlStore } from 'jsonapi-kit/sql'
import { CamelCasePlugin, sql } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { type Db, database, kinds, script } from './databases.fixture.js'
import { serve, walk } from './http.fixture.js'

const schema = defineSchema(
  {
    articles: {
      id: 'number',
      attributes: {
        title: z.string(),
        titleLength: attribute(z.number(), { readOnly: true }),
        shout: attribute(z.string(), { reads: ['title'], compute: ({ title }) => `${title}!`, filterable: true }),
        preview: z.string().optional(),
      },
      relationships: {
        author: toOne('people'),
        cover: toOne(['people', 'articles']),
        readers: toMany('people', { ordered: true }),
        forecast: toOne('forecasts'),
      },
    },
    people: { id: 'number', attributes: { fullName: z.string() } },
    forecasts: {},
  },
  {
    operators: {
      above: { on: ['number'], args: ['number'], test: () => false },
      unmapped: { on: ['text'], test: () => false },
    },
    resources: { articles: { filters: { search: { reads: [], test: () => false } } } },
  },
)

const mapping: Mapping<typeof schema> = {
  articles: {
    table: 'Legacy Posts',
    id: 'post no',
    attributes: {
      title: 'Head"line',
      titleLength: { sql: (column) => sql`length(${column('Head"line')}) + ${0}` },
      preview: false,
    },
    relationships: {
      author: 'user',
      cover: { column: 'c', typeColumn: 'k', types: { people: 'User' } },
      readers: { table: 'seen', parentColumn: 'post', column: 'user', positionColumn: 'order' },
    },
  },
  people: { table: 'users' },
  forecasts: false,
}

const TABLES = `
  create table users (id serial primary key, full_name text not null check (full_name <> ''), unique (full_name));
  create table "Legacy Posts" (
    "post no" serial primary key, "Head""line" text not null, "user" integer, c bigint, k text, forecast_id text,
    unique ("Head""line", "user"));
  create table seen (post integer, "user" integer, "order" integer, note text);
  create table invoices (user_id integer references users on delete restrict);
  insert into users (full_name) values ('One'), ('Two'), ('Three');
  insert into "Legacy Posts" ("Head""line", "user", c, k) values ('Longer', 1, 2, 'User'), ('Tiny', 2, 1, 'articles'),
    ('Longest', 1, 1, 'Unknown');
  insert into seen values (1, 2, 10, 'kept'), (1, 1, 20, 'kept');
  insert into invoices values (3)`

describe.each(kinds)('on %s', (kind) => {
  let db: Db
  let store: SqlStore<typeof schema>
  let get: ReturnType<typeof serve>
  beforeAll(async () => {
    db = await database(kind, TABLES)
    store = sqlStore(schema, db, mapping, { operators: { above: (value, [least]) => sql`${value} > ${least}` } })
    get = serve(store)
  })
  const errorOf = (write: Promise<unknown>) =>
    write.then(undefined, ({ errors: [{ status, source }] }) => [status, source?.pointer])

  test('reads tables and columns of any name', async () => {
    const { records } = await store.list('articles')
    const cover = { type: 'people', id: 2 }
    expect(records[0]).toEqual({ id: 1, title: 'Longer', titleLength: 6, author: 1, cover, forecast: null })
    expect(records.map((record) => record.cover)).toEqual([cover, { type: 'articles', id: 1 }, null])
  })

  test('filters, sorts and pages by an expression', async () => {
    const { pages } = await walk(
      get,
      '/articles?filter=above(titleLength,4)&sort=-titleLength&page[size]=1&page[cursor]=',
    )
    expect(pages).toEqual([['3'], ['1']])
  })

  test('reads what a computed attribute needs for a sparse fieldset', async () => {
    expect((await get('/articles/2?fields[articles]=shout')).document.data.attributes).toEqual({ shout: 'Tiny!' })
  })

  test.each(['filter[search]=x', 'filter=unmapped(title)', 'filter[shout]=x'])(
    'refuses %s, which has no SQL',
    async (query) => {
      expect((await get(`/articles?${query}`)).document.errors).toMatchObject([
        { status: '400', code: 'unsupported_query' },
      ])
    },
  )

  test('leaves alone the join rows that stay', async () => {
    await store.link(
      'articles',
      1,
      'readers',
      'replace',
      [2, 1, 3].map((id) => ({ type: 'people', id })),
    )
    expect(await db.selectFrom('seen').select(['order', 'note']).orderBy('order').execute()).toEqual([
      { order: 10, note: 'kept' },
      { order: 20, note: 'kept' },
      { order: 21, note: null },
    ])
  })

  test('holds the key of a type that is elsewhere, and nothing else of it', async () => {
    const input = { title: 'Rain', preview: 'x', forecast: { type: 'forecasts', id: 'today' } }
    expect(await store.create('articles', input)).toMatchObject({ titleLength: 4, forecast: 'today' })
    await expect(store.list('forecasts')).rejects.toThrow('The store does not hold forecasts.')
  })

  test('turns the database’s own constraints into errors', async () => {
    const author = { type: 'people', id: 2 }
    expect(await errorOf(store.create('people', { fullName: '' }))).toEqual(['422', '/data/attributes/fullName'])
    expect(await errorOf(store.create('people', { fullName: null }))).toEqual(['422', '/data/attributes/fullName'])
    expect(await errorOf(store.create('people', { fullName: 'One' }))).toEqual(['409', '/data/attributes/fullName'])
    expect(await errorOf(store.create('articles', { title: 'Tiny', author }))).toEqual(['409', undefined])
    expect(await errorOf(store.create('articles', { title: null }))).toEqual(['422', '/data/attributes/title'])
    await expect(store.delete('people', 3)).rejects.toMatchObject({ errors: [{ code: 'still_referenced' }] })
  })

  test('lists all that the tables lack, by type and field', async () => {
    const wrong = sqlStore(schema, db, { articles: { table: 'users', attributes: { title: 'full_name' } } })
    const { message } = await wrong.check().catch((error) => error)
    expect(message).toContain('articles.titleLength: "title_length" is not a column of users. It has: id, full_name.')
    expect(message).toContain('people: there is no table "people".')
    expect(message).toMatch(/articles\.readers: there is no join table "article_readers"\. .*`inverse`/)
    await expect(wrong.list('articles')).rejects.toThrow(message)
  })

  test('names tables and columns as the plugins of the Kysely instance do', async () => {
    await script(db, kind === 'sqlite' ? "attach ':memory:' as tenant" : 'create schema tenant')
    await script(
      db,
      "create table tenant.users (id integer, given_name text); insert into tenant.users values (7, 'Own')",
    )
    const people = defineSchema({ users: { id: 'number', attributes: { name: z.string() } } })
    const stores = [
      sqlStore(people, db.withPlugin(new CamelCasePlugin()).withSchema('tenant'), {
        users: { attributes: { name: 'givenName' } },
      }),
      sqlStore(people, db, { users: { table: 'tenant.users', attributes: { name: 'given_name' } } }),
    ]
    for (const one of stores) expect((await one.list('users')).records).toEqual([{ id: 7, name: 'Own' }])
  })

  if (kind === 'postgres')
    test('names a column whose type cannot hold its attribute', async () => {
      const dated = defineSchema({ invoices: { id: 'number', attributes: { due: z.date() } } })
      const wrong = sqlStore(dated, db, { invoices: { id: 'user_id', attributes: { due: 'user_id' } } })
      await expect(wrong.check()).rejects.toThrow('invoices.due: the column user_id, of type int4, cannot hold a date.')
    })
})
