// Servers on Kysely: on the PostgreSQL of DATABASE_URL, or else on a SQLite in memory.
import { MEDIA_TYPE } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { connect, fill } from '../databases.mjs'
import { makeSchema } from '../schema.mjs'
import { baseline } from '../serializers.mjs'
import { fromStore, onFastify } from './hosts.mjs'

async function database() {
  const url = process.env.DATABASE_URL
  const db = connect(url)
  if (!url) await fill(db, false)
  return db
}

/** The page as one would fetch it by hand: the articles, their number, their comments, and all the people at once. */
async function fetchPage(db) {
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

async function byHand() {
  const [db, serializer] = [await database(), baseline(true)]
  return onFastify((app) =>
    app.get('/api/articles', async (_request, reply) => {
      const { records, total } = await fetchPage(db)
      reply.type(MEDIA_TYPE)
      return JSON.stringify({ ...serializer.serialize('articles', records), meta: { total } })
    }),
  )
}

export const SERVERS = {
  bare: byHand,
  kit: async () => fromStore(sqlStore(makeSchema(true), await database(), {}, { deletes: 'database' })),
}
