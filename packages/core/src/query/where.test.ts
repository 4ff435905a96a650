import { expect, test } from 'vitest'
import { where } from './index.js'
import { schema } from './library.fixture.js'

const book = where(schema, 'books')

// The trees that the builders make are compared with the parser's in parse-filter.test.ts.
test.each([
  [() => book.eq('author', undefined), 'A filter on writers.id takes a number. It was given undefined: undefined.'],
  [() => book.ne('author', '7'), 'A filter on writers.id takes a number. It was given string: 7.'],
  [() => book.gt('pages', Number.NaN), 'A filter on books.pages takes a number. It was given number: NaN.'],
  [() => book.lt('released', new Date('x')), 'A filter on books.released takes a date.'],
  [() => book.eq('format', 'scroll'), 'A filter on books.format takes one of: paper, audio,'],
  [() => book.contains('format', 'paper'), 'books.format: contains does not apply to this field.'],
  [() => book.gt('notes', 1), 'books.notes: A JSON attribute cannot be filtered.'],
  [() => book.exists('titel'), '"titel" is not a field of books.'],
  [() => book.and(undefined), 'A condition must be a filter. It is: undefined.'],
  [() => book.or(book.exists('id'), false), 'A condition must be a filter. It is: false.'],
  [() => book.not(null), 'A condition must be a filter. It is: null.'],
  [() => book.has('reviews', () => undefined), 'A condition must be a filter.'],
  [() => book.has('title', () => book.and()), 'books.title is not a relationship.'],
  [() => book.custom('odd', 'pages'), '"odd" is not an operator of the schema. It has: size, even, like.'],
  [() => book.custom('even', 'title'), 'even applies only to fields of these kinds: number.'],
  [() => book.custom('size', 'reviews', 'gt'), 'size takes 2 values, not 1.'],
  [() => book.custom('size', 'reviews', 'gt', '5'), 'Argument 2 of size takes a number.'],
  [() => book.named('constructor', 'x'), '"constructor" is not a filter of books. It has: search.'],
  [() => book.named('search', undefined), 'The filter search takes a string.'],
])('a mistake in code throws, and matches no rows by accident: %#', (build, message) => {
  expect(build).toThrow(TypeError)
  expect(build).toThrow(message)
})

test('code may name a field that clients cannot filter by', () => {
  expect(book.eq('code', 'x')).toEqual({ op: 'eq', field: 'code', value: 'x' })
})
