import { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'
import { z } from 'zod'

export const schema = defineSchema({
  people: {
    id: 'number',
    attributes: { name: z.string().min(1), email: z.string().nullable().default(null) },
    relationships: {
      articles: toMany('articles', { inverse: 'author' }),
      comments: toMany('comments', { inverse: 'author' }),
    },
  },
  articles: {
    id: 'number',
    attributes: {
      title: z.string().min(1).max(200),
      body: z.string().default(''),
      status: z.enum(['draft', 'published']).default('published'),
      views: z.int().default(0),
      featured: z.boolean().default(false),
      rating: z.number().nullable().default(null),
      publishedAt: z.date().nullable().default(null),
      // A body is JSON already. z.json() would copy it, and drop any key called __proto__.
      settings: z.custom<z.core.util.JSONType>().default(null),
      createdAt: attribute(
        z.date().default(() => new Date()),
        { readOnly: true },
      ),
    },
    relationships: {
      author: toOne('people', { required: true }),
      reviewer: toOne('people'),
      comments: toMany('comments', { inverse: 'article' }),
      tags: toMany('tags', { linkage: true }),
      media: toMany(['images', 'videos'], { ordered: true, replace: true }),
    },
  },
  comments: {
    id: 'number',
    attributes: { body: z.string().min(1), likes: z.int().default(0) },
    relationships: { article: toOne('articles', { required: true }), author: toOne('people', { required: true }) },
  },
  tags: {
    clientIds: true,
    attributes: { name: z.string() },
    relationships: { articles: toMany('articles', { inverse: 'tags' }) },
  },
  images: { id: 'number', attributes: { url: z.string() } },
  videos: { id: 'number', attributes: { url: z.string(), seconds: z.int() } },
})

export type BlogSchema = typeof schema
