import { z } from 'zod'
import { attribute, defineSchema, toMany, toOne } from '../schema/index.js'

export const schema = defineSchema({
  articles: {
    id: 'number',
    attributes: {
      title: z.string(),
      summary: z.string().nullable().optional(),
      publishedAt: z.date().nullable().optional(),
      reach: z.bigint().optional(),
      rating: z.number().nullable().optional(),
      settings: z.unknown().optional(),
      slug: attribute(z.string().optional(), { readOnly: true }),
    },
    relationships: { author: toOne('people'), comments: toMany('comments'), media: toMany(['images', 'videos']) },
  },
  people: {
    attributes: { name: z.string(), password: attribute(z.string(), { writeOnly: true }) },
    relationships: { friend: toOne('people'), articles: toMany('articles') },
  },
  comments: { id: 'number', attributes: { body: z.string() }, relationships: { author: toOne('people') } },
  images: { id: 'number', attributes: { url: z.string() } },
  videos: { id: 'bigint', attributes: { seconds: z.number() } },
})

/** What a function throws. It fails the test if that is nothing. */
export function thrown(run: () => unknown): unknown {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}
