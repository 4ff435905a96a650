import { sql } from 'kysely'
import { openDatabase } from '../../examples/blog/dist/database.js'

/** Each number of views is shared by a thousandth of the articles, so a cursor also has ties to get past. */
export const DISTINCT_VIEWS = 1000
const PEOPLE = 1000
const TAGS = 100

const numbers = (from, to) =>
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
  const postgres = url.startsWith('postgres')
  await store.db.connection().execute(async (db) => {
    const before = postgres ? 'set statement_timeout = 0' : 'pragma cache_size = -200000'
    const after = postgres ? ['vacuum analyze', 'checkpoint'] : ['analyze', 'pragma wal_checkpoint(truncate)']
    for (const statement of [before, ...statements, ...after]) await sql.raw(statement).execute(db)
  })
  await close()
}
