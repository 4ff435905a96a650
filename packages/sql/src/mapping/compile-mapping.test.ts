import { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'
import {
  DummyDriver,
  Kysely,
  type KyselyPlugin,
  MssqlDialect,
  SelectQueryNode,
  SqliteDialect,
  sql,
  WhereNode,
} from 'kysely'
import Sqlite from 'libsql'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { sqlStore } from '../sql-store.js'
import { singular, snakeCase } from './conventions.js'

const db = new Kysely({ dialect: new SqliteDialect({ database: new Sqlite(':memory:') }) })
const schema = defineSchema({
  articles: {
    attributes: { title: z.string(), at: z.date(), size: attribute(z.number(), { readOnly: true }) },
    relationships: { author: toOne('people'), readers: toMany('people'), cover: toOne(['people', 'articles']) },
  },
  people: { relationships: { articles: toMany('articles', { inverse: 'author' }) } },
})

test.each([
  [{ article: {} }, 'The mapping: "article" is not a type of the schema. It has: articles, people.'],
  [{ articles: { tabel: 'a' } }, 'articles: "tabel" is not a part of a mapping.'],
  [{ articles: { table: '' } }, 'articles: a name must be a text.'],
  [{ articles: { filters: { q: () => sql`true` } } }, 'articles: "q" is not a named filter of articles. It has: none.'],
  [{ articles: { attributes: { titel: 'a' } } }, '"titel" is not an attribute of articles. It has: title, at, size.'],
  [{ articles: { attributes: { title: { sql: () => sql`1` } } } }, 'articles.title: an expression cannot be written.'],
  [{ articles: { attributes: { size: { sql: sql`1` } } } }, 'articles.size: `sql` must be a function'],
  [{ articles: { attributes: { title: { format: 'iso' } } } }, 'articles.title: only a date has a format.'],
  [{ articles: { attributes: { at: { format: 'unix' } } } }, 'articles.at: "unix" is not a date format'],
  [{ articles: { relationships: { author: { typeColumn: 'a' } } } }, 'articles.author: "typeColumn" is not a part'],
  [{ articles: { relationships: { readers: 'article_id' } } }, /^articles\.readers: .* its `inverse` in the schema/],
  [{ articles: { relationships: { readers: { positionColumn: 'a' } } } }, 'articles.readers: "positionColumn" is not'],
  [{ articles: { relationships: { readers: { column: 'article_id' } } } }, 'articles.readers: both ends are called'],
  [{ articles: { relationships: { cover: { types: { tags: 'a' } } } } }, '"tags" is not a target of articles.cover.'],
  [{ articles: { relationships: { cover: { types: { people: 'articles' } } } } }, 'articles.cover: each target needs'],
  [
    { people: { relationships: { articles: {} } } },
    'people.articles: it mirrors articles.author, which owns the link.',
  ],
])('a mistake in a mapping throws at start-up: %j', (mapping, message) => {
  expect(() => sqlStore(schema, db, mapping)).toThrow(message)
})

test.each([
  [{ timeout: 1 }, '"timeout" is not an option.'],
  [{ lockTimeout: 0 }, 'lockTimeout must be a positive number'],
  [{ operators: { near: () => sql`true` } }, '"near" is not an operator of the schema.'],
  [{ dialect: 'oracle' }, 'the database must be SQLite, PostgreSQL or MySQL.'],
])('a mistake in the options throws at start-up: %j', (options, message) => {
  expect(() => sqlStore(schema, db, {}, options)).toThrow(message)
})

test('another database is refused', () => {
  const dialect = Object.assign(new MssqlDialect({}), { createDriver: () => new DummyDriver() })
  expect(() => sqlStore(schema, new Kysely({ dialect }))).toThrow('the database must be SQLite, PostgreSQL or MySQL.')
})

test('a plugin that narrows queries is not silently bypassed', () => {
  const where = WhereNode.create(sql`deleted_at is null`.toOperationNode())
  const softDelete: KyselyPlugin = {
    transformQuery: ({ node }) => (SelectQueryNode.is(node) ? { ...node, where } : node),
    transformResult: async ({ result }) => result,
  }
  expect(() => sqlStore(schema, db.withPlugin(softDelete))).toThrow('articles: a Kysely plugin narrows the queries')
})

test('names follow the conventions', () => {
  expect(['publishedAt', 'coverURLText', 'line-2'].map(snakeCase)).toEqual(['published_at', 'cover_url_text', 'line_2'])
  const plurals = ['blogPosts', 'categories', 'addresses', 'boxes', 'people', 'children', 'media', 'access']
  expect(plurals.map(singular).join(' ')).toBe('blog_post category address box person child media access')
})
