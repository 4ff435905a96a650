import { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'
import { z } from 'zod'

/** Kebab case, so that every name has to be converted on its way. */
export const schema = defineSchema(
  {
    blogPosts: {
      id: 'number',
      attributes: {
        title: z.string().min(1),
        viewCount: z.int().default(0),
        publishedAt: z.date().nullable().default(null),
        reach: z.bigint().optional(),
        slug: attribute(z.string().default('new'), { readOnly: true }),
      },
      relationships: {
        mainAuthor: toOne('people', { required: true }),
        reviewer: toOne('people'),
        comments: toMany('comments', { inverse: 'post' }),
        tags: toMany('tags', { linkage: true }),
        media: toMany(['images', 'videos'], { ordered: true, replace: true }),
      },
    },
    people: {
      id: 'number',
      attributes: {
        name: z.string().min(1),
        password: attribute(z.string().optional(), { writeOnly: true }),
        country: attribute(z.string().default(''), { createOnly: true, omitEmpty: true }),
      },
    },
    comments: {
      id: 'number',
      attributes: { body: z.string() },
      relationships: { post: toOne('blogPosts', { required: true }), author: toOne('people', { required: true }) },
    },
    tags: { clientIds: 'required', attributes: { label: z.string() } },
    images: { id: 'number', attributes: { url: z.string() } },
    videos: { id: 'number', attributes: { seconds: z.int() } },
  },
  { case: 'kebab' },
)
