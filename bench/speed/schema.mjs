import { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'
import { z } from 'zod'

export const articleFields = {
  title: z.string().min(1).max(200),
  body: z.string().default(''),
  views: z.int().default(0),
  featured: z.boolean().default(false),
}

/** In a database a comment holds the key of its article, so there it has that relationship too. */
export const makeSchema = (inDatabase) =>
  defineSchema({
    articles: {
      id: 'number',
      attributes: {
        ...articleFields,
        createdAt: attribute(
          z.date().default(() => new Date(0)),
          { readOnly: true },
        ),
      },
      relationships: {
        author: toOne('people', { required: true }),
        comments: toMany('comments', inDatabase ? { inverse: 'article' } : {}),
      },
    },
    comments: {
      id: 'number',
      attributes: { body: z.string(), likes: z.int() },
      relationships: { author: toOne('people'), ...(inDatabase && { article: toOne('articles') }) },
    },
    people: { id: 'number', attributes: { name: z.string(), email: z.string() } },
  })

export const schema = makeSchema(false)
