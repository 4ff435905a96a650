// The same Drizzle tables, served by hand-written routes and by the kit.
import { asc, eq, relations } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { boolean, integer, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core'
import { MEDIA_TYPE } from 'jsonapi-kit'
import { drizzleStore, resilientPool } from 'jsonapi-kit/drizzle'
import { z } from 'zod'
import { plainPool } from '../databases.mjs'
import { articleFields, makeSchema } from '../schema.mjs'
import { baseline } from '../serializers.mjs'
import { fromStore, withJsonApiBodies } from './hosts.mjs'

const people = pgTable('people', { id: serial().primaryKey(), name: text().notNull(), email: text().notNull() })

const articles = pgTable('articles', {
  id: serial().primaryKey(),
  title: text().notNull(),
  body: text().notNull(),
  views: integer().notNull(),
  featured: boolean().notNull(),
  createdAt: timestamp('created_at', { withTimezone: true }).notNull().default(new Date(0)),
  authorId: integer('author_id')
    .notNull()
    .references(() => people.id),
})

const comments = pgTable('comments', {
  id: serial().primaryKey(),
  body: text().notNull(),
  likes: integer().notNull(),
  authorId: integer('author_id').references(() => people.id),
  articleId: integer('article_id').references(() => articles.id),
})

const schema = {
  people,
  articles,
  comments,
  articleRelations: relations(articles, ({ one, many }) => ({
    author: one(people, { fields: [articles.authorId], references: [people.id] }),
    comments: many(comments),
  })),
  commentRelations: relations(comments, ({ one }) => ({
    author: one(people, { fields: [comments.authorId], references: [people.id] }),
    article: one(articles, { fields: [comments.articleId], references: [articles.id] }),
  })),
}

/** Each route validates its input and runs one query. None has a transaction, or looks for the target of a link. */
function byHand() {
  const [db, serializer] = [drizzle(plainPool(), { schema }), baseline(true)]
  const creation = z.strictObject(articleFields)
  const change = z
    .strictObject({ title: articleFields.title, body: z.string(), views: z.int(), featured: z.boolean() })
    .partial()
  const valuesOf = ({ attributes, relationships }) => ({
    ...creation.parse(attributes),
    authorId: Number(relationships.author.data.id),
  })
  const inUrl = ({ params }) => eq(articles.id, Number(params.id))
  const documentOf = (row) => serializer.serialize('articles', Object.assign(row, { author: row.authorId }))
  const send = (reply, document) => reply.type(MEDIA_TYPE).send(JSON.stringify(document))

  return withJsonApiBodies((app) => {
    app.get('/api/articles', async (_request, reply) => {
      const nested = { author: true, comments: { orderBy: asc(comments.id), with: { author: true } } }
      const [rows, total] = await Promise.all([
        db.query.articles.findMany({ orderBy: asc(articles.id), limit: 25, with: nested }),
        db.$count(articles),
      ])
      for (const row of rows) for (const comment of row.comments) comment.article = comment.articleId
      return send(reply, { ...serializer.serialize('articles', rows), meta: { total } })
    })
    app.get('/api/articles/:id', async (request, reply) => {
      const [row] = await db.select().from(articles).where(inUrl(request))
      return send(reply, documentOf(row))
    })
    app.patch('/api/articles/:id', async (request, reply) => {
      const values = change.parse(request.body.data.attributes)
      const [row] = await db.update(articles).set(values).where(inUrl(request)).returning()
      return send(reply, documentOf(row))
    })
    app.post('/api/articles', async ({ body }, reply) => {
      const [row] = await db.insert(articles).values(valuesOf(body.data)).returning()
      return send(reply.code(201).header('location', `/api/articles/${row.id}`), documentOf(row))
    })
    app.post('/api/operations', async ({ body }, reply) => {
      const values = body['atomic:operations'].map(({ data }) => valuesOf(data))
      const rows = await db.insert(articles).values(values).returning()
      return send(reply, { 'atomic:results': rows.map((row) => ({ data: documentOf(row).data })) })
    })
  })
}

export const SERVERS = {
  bare: byHand,
  kit: () =>
    fromStore(
      drizzleStore(makeSchema(true), drizzle(resilientPool(plainPool()), { schema }), { people, articles, comments }),
    ),
}
