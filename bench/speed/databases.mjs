import { resilientPool, resilientSqlite } from 'jsonapi-kit/sql'
import { Kysely, PostgresDialect, SqliteDialect, sql } from 'kysely'
import Sqlite from 'libsql'
import pg from 'pg'
import { makeRecords } from './records.mjs'

export const ARTICLES = 10_000

/** As many as the pool has, so that no request waits for one. */
export const CONNECTIONS = 8

export const plainPool = (url = process.env.DATABASE_URL) => new pg.Pool({ connectionString: url, max: CONNECTIONS })

/** Connects to the PostgreSQL at `url`, or makes a SQLite database in memory, as the manual advises. */
export const connect = (url) =>
  new Kysely({
    dialect: url
      ? new PostgresDialect({ pool: resilientPool(plainPool(url)) })
      : new SqliteDialect({ database: resilientSqlite(new Sqlite(':memory:')) }),
  })

export async function versionOf(url) {
  const db = connect(url)
  const { rows } = await sql`show server_version`.execute(db).finally(() => db.destroy())
  return rows[0].server_version.split(' ')[0]
}

async function run(db, script) {
  for (const statement of script.split(';')) await sql.raw(statement).execute(db)
}

const upTo = (first, last) =>
  `with recursive numbers (n) as (select ${first} union all select n + 1 from numbers where n < ${last})`

/** Makes the tables anew. The records of the page come first, and the others are copies of them by other people. */
export async function fill(db, postgres) {
  const [id, flag, time] = postgres ? ['serial', 'boolean', 'timestamptz'] : ['integer', 'integer', 'text']
  await run(
    db,
    `drop table if exists comments; drop table if exists articles; drop table if exists people;
    create table people (id ${id} primary key, name text not null, email text not null);
    create table articles (id ${id} primary key, title text not null, body text not null, views integer not null,
      featured ${flag} not null, created_at ${time} not null default '1970-01-01T00:00:00.000Z',
      author_id integer not null references people);
    create table comments (id ${id} primary key, body text not null, likes integer not null,
      author_id integer references people, article_id integer references articles);
    create index comments_article on comments (article_id, id)`,
  )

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
  await run(
    db,
    `${upTo(21, 200)} insert into people select n, name, email from numbers join people on id = 1 + n % 20;
    ${upTo(26, ARTICLES)} insert into articles
      select n, title, body, views, featured, created_at, 21 + n % 180 from numbers join articles on id = 1 + n % 25;
    ${upTo(126, ARTICLES * 5)} insert into comments
      select n, body, likes, 21 + n % 180, (n + 4) / 5 from numbers join comments on id = 1 + n % 125`,
  )
  if (postgres) await undoWrites(db)
  await run(db, postgres ? 'vacuum analyze' : 'analyze')
}

/** Puts back what the first request of a race may have written to PostgreSQL: new articles, and the title of the last. */
export const undoWrites = (db) =>
  run(
    db,
    `delete from articles where id > ${ARTICLES}; select setval('articles_id_seq', ${ARTICLES});
    update articles set title = 'The last' where id = ${ARTICLES}`,
  )

/** The rows that such a request may have written. */
export const writtenRows = (db) =>
  db.selectFrom('articles').selectAll().where('id', '>=', ARTICLES).orderBy('id').execute()
