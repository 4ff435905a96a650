import { expectTypeOf } from 'vitest'
import { type Filter, where } from './index.js'
import { schema } from './library.fixture.js'

const book = where(schema, 'books')

expectTypeOf(book.eq('title', 'a')).toEqualTypeOf<Filter>()
book.in('format', ['paper', 'audio'])
book.ne('rating', null)
book.eq('author', 7)
book.eq('author.books.reviews.stars', 5)
book.between('released', new Date(), new Date())
book.gt('sold', 5n)
book.icontains('editor.name', 'a')
book.exists('extras')
book.eq('extras', null)
book.eq('extras:maps', 'm1')
book.gt('extras:discs.minutes', 5)
book.has('reviews', (review) => review.and(review.gt('stars', 3), review.eq('critic', 7)))
book.has('extras:discs', (disc) => disc.gt('minutes', 5))

// @ts-expect-error a wrong type
where(schema, 'book')
// @ts-expect-error a wrong field
book.eq('titel', 'a')
// @ts-expect-error a wrong field past a relationship
book.eq('author.title', 'a')
// @ts-expect-error an attribute leads nowhere
book.exists('title.length')
// @ts-expect-error a value of another kind
book.eq('pages', '5')
// @ts-expect-error not one of the enum
book.in('format', ['scroll'])
// @ts-expect-error the id of a writer is a number
book.eq('author', '7')
// @ts-expect-error a value that may be missing
book.eq('author', undefined)
// @ts-expect-error null has no order
book.gt('rating', null)
// @ts-expect-error a text operator on a number
book.contains('pages', '5')
// @ts-expect-error an id among several types
book.eq('extras', 1)
// @ts-expect-error a path through several types
book.exists('extras.id')
// @ts-expect-error not a type of the relationship
book.has('extras:books', (one) => one.exists('id'))
// @ts-expect-error not a relationship
book.has('title', (one) => one.exists('id'))
// @ts-expect-error a field of the parent, not of the member
book.has('reviews', (review) => review.eq('title', 'a'))
