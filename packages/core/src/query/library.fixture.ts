import { z } from 'zod'
import { JsonApiError } from '../document/json-api-error.js'
import { attribute, defineSchema, toMany, toOne } from '../schema/index.js'
import { type ParseQueryOptions, parseQuery } from './parse-query.js'

export const schema = defineSchema(
  {
    books: {
      id: 'number',
      attributes: {
        title: z.string(),
        blurb: z.string().nullable(),
        format: z.enum(['paper', 'audio', 'null', 'a, b']),
        pages: z.int(),
        rating: z.number().nullable(),
        lent: z.boolean(),
        released: z.date().nullable(),
        sold: z.bigint(),
        notes: z.json(),
        code: attribute(z.string(), { writeOnly: true }),
      },
      relationships: {
        author: toOne('writers', { required: true }),
        editor: toOne('writers'),
        donor: toOne('writers', { filterable: false }),
        source: toOne(['maps', 'discs']),
        reviews: toMany('reviews', { inverse: 'book' }),
        genres: toMany('genres'),
        extras: toMany(['maps', 'discs']),
      },
    },
    writers: {
      id: 'number',
      attributes: { name: z.string() },
      relationships: { books: toMany('books', { inverse: 'author' }), mentor: toOne('writers') },
    },
    reviews: {
      id: 'number',
      attributes: { stars: z.int(), desc: z.string() },
      relationships: { book: toOne('books'), critic: toOne('writers') },
    },
    genres: { attributes: { q: z.string() } },
    maps: { attributes: { scale: z.int() } },
    discs: { id: 'number', attributes: { minutes: z.int() }, relationships: { narrator: toOne('writers') } },
  },
  {
    operators: {
      size: {
        on: ['toMany'],
        args: [['gt', 'lt'], 'number'],
        test: (members, [op, count]) =>
          Array.isArray(members) && (op === 'gt' ? members.length > Number(count) : members.length < Number(count)),
      },
      even: { on: ['number'], test: (value) => Number(value) % 2 === 0 },
      like: { on: ['text'], args: ['text'], test: (value, [other]) => `${value}`.length === `${other}`.length },
    },
    resources: {
      books: {
        filters: {
          search: { reads: ['title', 'blurb'], test: (book, text) => `${book.title} ${book.blurb}`.includes(text) },
        },
      },
    },
  },
)

export const parse = (query: string, options?: ParseQueryOptions) => parseQuery(schema, 'books', query, options)

/** The one error of the 400 that a function throws, with its parameter brought to the top. */
export function refusal(run: () => unknown) {
  try {
    run()
  } catch (error) {
    if (!(error instanceof JsonApiError) || error.status !== 400) throw error
    return { ...error.errors[0], parameter: error.errors[0]?.source?.parameter }
  }
  throw new Error('It was not refused.')
}
