import Sqlite from 'libsql'
import pg from 'pg'
import { openDatabase } from '../../examples/blog/dist/database.js'

/** Each number of views is shared by a thousandth of the articles, so a cursor also has ties to get past. */
export const DISTINCT_VIEWS = 1000
const PEOPLE = 1000
const TAGS = 100

export const numbers = (from, to) =>
  `with recursive numbers (n) as (select ${from} union all select n + 1 from numbers where n < ${to})`

/** Migrates an empty database as the blog does, and adds published articles with a tag each until there are `count`. */
export async function fill(url, count) {
  const { store, close } = await openDatabase(url)
  const next = async (type) => (await store.list(type)).total + 1
  const [person, article] = [await next('people'), await next('articles')]
  const date = "'2025-01-01T00:00:00.000Z'"
  const statements = [
    `${numbers(person, PEOPLE)} insert into people (id, name) select n, 'Person ' || n from numbers`,
    `${numbers(1, TAGS)} insert into tags (id, name) select 'tag' || n, 'Tag ' || n from numbers`,
    `${numbers(article, count)}
      insert into articles (id, title, body, status, views, featured, published_at, created_at, author_id)
      select n, 'Article ' || n, '${'Some words. '.repeat(10)}', 'published', n * 919 % ${DISTINCT_VIEWS}, false,
        ${date}, ${date}, n % ${PEOPLE} + 1
      from numbers`,
    `${numbers(article, count)} insert into article_tags select n, 'tag' || (n % ${TAGS} + 1) from numbers`,
  ]
  await close()
  await load(url, statements)
}

/** Runs statements on a connection that has no timeout, and then brings the database's statistics up to date. */
export async function load(url, statements) {
  if (!url.startsWith('postgres')) {
    const file = new Sqlite(url)
    file.exec(['pragma cache_size = -200000', ...statements, 'analyze', 'pragma wal_checkpoint(truncate)'].join(';'))
    return file.close()
  }
  const client = new pg.Client(url)
  await client.connect()
  try {
    for (const statement of [...statements, 'vacuum analyze', 'checkpoint']) await client.query(statement)
  } finally {
    await client.end()
  }
}
