import { type } from 'arktype'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema, type Schema, toMany, toOne } from './index.js'

const title = z.string()

// Cycles, any library, an inline id codec and the options all infer together.
const schema = defineSchema(
  {
    books: {
      id: { kind: 'number', encode: (id) => id.toString(36), decode: (text) => Number.parseInt(text, 36) },
      attributes: {
        title,
        pages: v.number(),
        due: type('Date'),
        label: attribute(z.string(), { reads: ['title'], compute: ({ title }) => `${title}` }),
        sheets: attribute(z.number(), { reads: ['pages'], compute: ({ pages }: { pages: number }) => pages / 2 }),
        site: attribute(z.instanceof(URL).nullable(), {
          encode: (url) => expectTypeOf(url).toEqualTypeOf<URL>(),
          decode: (json) => new URL(`${json}`),
        }),
      },
      relationships: { shelf: toOne('shelves', { required: true }), extras: toMany(['books', 'shelves']) },
    },
    shelves: { relationships: { books: toMany('books', { inverse: 'shelf' }) } },
  },
  {
    operators: {
      longer: { on: ['text'], args: ['number'], test: (text, [least]) => `${text}`.length > Number(least) },
    },
    resources: {
      books: {
        sort: ['-due', 'shelf.id'],
        include: { allow: ['shelf.books'], default: ['shelf'] },
        filters: { search: { reads: ['title'], test: (book, text) => book.title.includes(text) } },
        meta: (book) => ({ year: book.due.getFullYear(), next: book.id + book.pages }),
        relationships: { shelf: { links: (book) => ({ map: `/maps/${book.id}` }) } },
      },
    },
  },
)
expectTypeOf(schema).toExtend<Schema>()

// @ts-expect-error a misspelt switch on its own
attribute(title, { readonly: true })
// @ts-expect-error a misspelt switch beside a right one
attribute(title, { readOnly: true, omitEmty: true })
// @ts-expect-error not a kind
attribute(title, { kind: 'string' })
// @ts-expect-error compute must give what the validator gives
attribute(title, { reads: [], compute: () => 5 })
// @ts-expect-error encode gets what the validator gives
attribute(title, { encode: (value) => value.toFixed() })
// @ts-expect-error not a validator
attribute('string', {})
// @ts-expect-error a misspelt switch
toOne('books', { required: true, inverce: 'shelf' })
// @ts-expect-error a switch of a to-many
toOne('books', { required: true, ordered: true })
// @ts-expect-error a switch of a to-one
toMany('books', { linkage: true, required: true })

// @ts-expect-error a misspelt part
defineSchema({ books: { attributes: { title }, relationship: {} } })
// @ts-expect-error not a kind of id
defineSchema({ books: { id: 'int' } })
// @ts-expect-error a codec of numbers must decode to a number
defineSchema({ books: { id: { kind: 'number', encode: String, decode: String } } })
// @ts-expect-error not a validator
defineSchema({ books: { attributes: { title: String } } })
// @ts-expect-error a wrong target
defineSchema({ books: { relationships: { sequel: toOne('book') } } })
// @ts-expect-error one wrong target among several
defineSchema({ books: { relationships: { extras: toMany(['books', 'maps']) } } })
// @ts-expect-error a wrong inverse
defineSchema({ books: { relationships: { sequel: toOne('books'), prequel: toOne('books', { inverse: 'next' }) } } })
// @ts-expect-error a wrong name in reads
defineSchema({ books: { attributes: { title, label: attribute(title, { reads: ['titel'], compute: () => '' }) } } })

const half = attribute(z.number(), { reads: ['title'], compute: (book: { title: number }) => book.title / 2 })
// @ts-expect-error the annotation is not the attribute's type
defineSchema({ books: { attributes: { title, half } } })
const unlisted = attribute(title, { reads: ['title'], compute: (book: { note: string }) => book.note })
// @ts-expect-error the annotation has an attribute that reads lacks
defineSchema({ books: { attributes: { title, note: title, unlisted } } })

const books = { attributes: { title }, relationships: { sequel: toOne('books') } }
defineSchema({ books }, { resources: { books: { sort: ['-title', 'id'] } } })
// @ts-expect-error a wrong type
defineSchema({ books }, { resources: { book: {} } })
// @ts-expect-error a misspelt option
defineSchema({ books }, { resources: { books: { sorts: ['title'] } } })
// @ts-expect-error a wrong sort key
defineSchema({ books }, { resources: { books: { sort: ['-titel'] } } })
// @ts-expect-error an attribute cannot be included
defineSchema({ books }, { resources: { books: { include: { allow: ['title'] } } } })
// @ts-expect-error a wrong relationship
defineSchema({ books }, { resources: { books: { relationships: { prequel: {} } } } })
// @ts-expect-error a wrong name in reads
defineSchema({ books }, { resources: { books: { filters: { search: { reads: ['titel'], test: () => true } } } } })
// @ts-expect-error the record has no such field
defineSchema({ books }, { resources: { books: { meta: (book) => ({ pages: book.pages }) } } })
// @ts-expect-error not a case
defineSchema({ books }, { case: 'pascal' })
