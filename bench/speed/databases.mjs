import { Kysely, PostgresDialect, SqliteDialect } from 'kysely'
import Sqlite from 'libsql'
import pg from 'pg'
import { makeRecords } from './records.mjs'

/** Connects to the PostgreSQL at `url`, or makes a SQLite database in memory. */
export const connect = (url) =>
  new Kysely({
    dialect: url
      ? new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) })
      : new SqliteDialect({ database: new Sqlite(':memory:') }),
  })

export async function fill(db, postgres) {
  const table = (name) => db.schema.createTable(name).addColumn('id', 'integer', (column) => column.primaryKey())
  const key = (target) => (column) => column.references(`${target}.id`)
  await table('people').addColumn('name', 'text').addColumn('email', 'text').execute()
  await table('articles')
    .addColumn('title', 'text')
    .addColumn('body', 'text')
    .addColumn('views', 'integer')
    .addColumn('featured', postgres ? 'boolean' : 'integer')
    .addColumn('created_at', postgres ? 'timestamptz' : 'text')
    .addColumn('author_id', 'integer', (column) => key('people')(column).notNull())
    .execute()
  await table('comments')
    .addColumn('body', 'text')
    .addColumn('likes', 'integer')
    .addColumn('author_id', 'integer', key('people'))
    .addColumn('article_id', 'integer', key('articles'))
    .execute()
  await db.schema.createIndex('comments_article').on('comments').columns(['article_id', 'id']).execute()

  const { people, articles } = makeRecords(25)
  const articleRows = articles.map(({ author, comments: _, createdAt, featured, ...rest }) => ({
    ...rest,
    featured: postgres ? featured : Number(featured),
    created_at: createdAt.toISOString(),
    author_id: author.id,
  }))
  const commentRows = articles.flatMap(({ id, comments }) =>
    comments.map(({ author, ...rest }) => ({ ...rest, author_id: author.id, article_id: id })),
  )
  await db.insertInto('people').values(people).execute()
  await db.insertInto('articles').values(articleRows).execute()
  await db.insertInto('comments').values(commentRows).execute()
}

/** The page as one would fetch it by hand: the articles, their number, their comments, and all the people at once. */
export async function fetchPage(db) {
  const [articles, { total }] = await Promise.all([
    db.selectFrom('articles').selectAll().orderBy('id').limit(25).execute(),
    db.selectFrom('articles').select(db.fn.countAll().as('total')).executeTakeFirstOrThrow(),
  ])
  const comments = await db
    .selectFrom('comments')
    .selectAll()
    .where(
      'article_id',
      'in',
      articles.map(({ id }) => id),
    )
    .orderBy('id')
    .execute()
  const authorIds = [...new Set([...articles, ...comments].map((row) => row.author_id))]
  const people = await db.selectFrom('people').selectAll().where('id', 'in', authorIds).execute()
  const person = new Map(people.map((row) => [row.id, row]))
  const records = new Map(
    articles.map(({ id, title, body, views, featured, created_at, author_id }) => [
      id,
      {
        id,
        title,
        body,
        views,
        featured: !!featured,
        createdAt: created_at,
        author: person.get(author_id),
        comments: [],
      },
    ]),
  )
  for (const { id, body, likes, author_id, article_id } of comments)
    records.get(article_id).comments.push({ id, body, likes, author: person.get(author_id), article: article_id })
  return { records: [...records.values()], total: Number(total) }
}
