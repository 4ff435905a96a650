import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema, toMany, toOne } from './index.js'

const text = z.string()
const always = () => true
const withAttribute = (one) => defineSchema({ books: { attributes: { title: text, odd: one } } })
const attributeOf = (one) => withAttribute(one).type('books').fields.get('odd')
const withOptions = (books, rest = {}) =>
  defineSchema(
    {
      books: {
        attributes: { title: text, pin: attribute(text, { writeOnly: true }) },
        relationships: { sequel: toOne('books') },
      },
    },
    { resources: { books }, ...rest },
  )
const linked = (books, shelves) =>
  defineSchema({ books: { relationships: books }, shelves: { relationships: shelves } })

describe('a mistake throws at start-up and says where', () => {
  test.each([
    [{ books: null }, 'books: a definition must be an object'],
    [{ books: { atributes: {} } }, '"atributes" is not a part of the definition of books. It has: id, clientIds,'],
    [{ 'my/books': {} }, 'my/books: "my/books" is not a legal name.'],
    [{ ['__proto__']: {} }, '__proto__: "__proto__" is not a legal name.'],
    [
      { books: { id: 'int' } },
      'books.id: "int" is not a kind of id in a schema. It has: string, uuid, number, bigint.',
    ],
    [{ books: { id: null } }, 'books.id: "undefined" is not a kind of id'],
    [{ books: { id: { kind: 'number' } } }, 'books.id: a codec needs `encode` and `decode`.'],
    [{ books: { clientIds: 'always' } }, "books: clientIds must be true, false or 'required'."],
    [{ books: { attributes: { id: text } } }, 'books.id: a field cannot be called id, type or __proto__.'],
    [{ books: { relationships: { type: toOne('books') } } }, 'books.type: a field cannot be called id, type'],
    [
      { books: { attributes: { ['__proto__']: attribute(text, { name: 'proto' }) } } },
      'books.__proto__: a field cannot',
    ],
    [{ books: { attributes: { 'a.b': text } } }, 'books.a.b: "a.b" is not a legal name.'],
    [{ books: { attributes: { a_: text } } }, 'books.a_: "a_" is not a legal name.'],
    [
      { books: { attributes: { next: text }, relationships: { next: toOne('books') } } },
      'books.next: an attribute and a relationship cannot share a name.',
    ],
  ])('in a type: %j', (definitions, message) => {
    expect(() => defineSchema(definitions)).toThrow(message)
  })

  test.each([
    ['string', 'books.odd: an attribute must be a Standard Schema, such as z.string().'],
    [undefined, 'books.odd: an attribute must be a Standard Schema'],
    [toOne('books'), 'books.odd: an attribute must be a Standard Schema'],
    [attribute(text, { readonly: true }), '"readonly" is not a switch of books.odd. It has: name, readOnly,'],
    [attribute(text, { name: 'title' }), 'books.odd: the name "title" is taken.'],
    [attribute(text, { name: 'id' }), 'books.odd: a field cannot be called id'],
    [attribute(text, { kind: 'string' }), 'books.odd: "string" is not a kind of the schema. It has: text, number,'],
    [attribute(text, { readOnly: true, writeOnly: true }), 'books.odd: a read-only attribute cannot be written.'],
    [attribute(text, { readOnly: true, createOnly: true }), 'books.odd: a read-only attribute cannot be written.'],
    [attribute(text, { writeOnly: true, sortable: true }), 'books.odd: a write-only attribute cannot be filtered'],
    [attribute(z.json(), { sortable: true }), 'books.odd: JSON cannot be sorted.'],
    [attribute(z.lazy(z.string), { filterable: true }), 'books.odd: to be filtered or sorted, it needs a kind.'],
    [attribute(text, { compute: () => '' }), 'books.odd: `compute` and `reads` go together.'],
    [attribute(text, { reads: ['title'] }), 'books.odd: `compute` and `reads` go together.'],
    [
      attribute(text, { reads: ['titel'], compute: () => '' }),
      'books.odd: "titel" is not a stored attribute of books. It has: title.',
    ],
  ])('in an attribute: %#', (one, message) => {
    expect(() => withAttribute(one)).toThrow(message)
  })

  test.each([
    [{ shelf: 'shelves' }, {}, 'books.shelf: a relationship must be toOne() or toMany() of at least one type.'],
    [{ shelf: toMany([]) }, {}, 'books.shelf: a relationship must be toOne() or toMany()'],
    [{ shelf: toOne('shelfs') }, {}, 'books.shelf: "shelfs" is not a type of the schema. It has: books, shelves.'],
    [{ shelf: toOne('constructor') }, {}, 'books.shelf: "constructor" is not a type of the schema.'],
    [{ shelf: toOne() }, {}, 'books.shelf: "undefined" is not a type of the schema.'],
    [{ shelf: toOne('shelves', { ordered: true }) }, {}, '"ordered" is not a switch of books.shelf.'],
    [{ shelf: toMany('shelves', { required: true }) }, {}, '"required" is not a switch of books.shelf.'],
    [{ shelf: toOne('shelves', { readOnly: true, createOnly: true }) }, {}, 'books.shelf: a read-only relationship'],
    [
      { shelf: toOne('shelves') },
      { books: toMany('books', { inverse: 'self' }) },
      'shelves.books: "self" is not a relationship of books. It has: shelf.',
    ],
    [
      { sequel: toOne('books') },
      { books: toMany('books', { inverse: 'sequel' }) },
      'shelves.books: its inverse books.sequel does not point to shelves.',
    ],
    [
      { shelf: toOne('shelves') },
      { items: toMany(['books', 'shelves'], { inverse: 'shelf' }) },
      'shelves.items: a polymorphic',
    ],
    [
      { shelves: toMany('shelves', { inverse: 'books' }) },
      { books: toMany('books', { inverse: 'shelves' }) },
      'shelves.books: it cannot mirror books.shelves.',
    ],
    [
      { shelf: toOne('shelves') },
      { books: toMany('books', { inverse: 'shelf' }), again: toMany('books', { inverse: 'shelf' }) },
      'shelves.again: it cannot mirror books.shelf.',
    ],
    [{ twin: toOne('books', { inverse: 'twin' }) }, {}, 'books.twin: it cannot mirror books.twin.'],
    [
      { shelf: toOne('shelves') },
      { books: toMany('books', { inverse: 'shelf', ordered: true }) },
      'shelves.books: only the side that owns a link can be ordered or required.',
    ],
  ])('in a relationship: %#', (books, shelves, message) => {
    expect(() => linked(books, shelves)).toThrow(message)
  })

  test.each([
    [{ sorts: [] }, '"sorts" is not an option of books.'],
    [{ page: { max: 5 } }, '"max" is not a page option of books. It has: size, maxSize, styles, total.'],
    [{ page: { size: 0 } }, 'The page option of books: size and maxSize must be integers, with 1 <= size <= maxSize.'],
    [{ page: { size: 2.5 } }, 'The page option of books: size and maxSize must be integers'],
    [{ page: { size: 50, maxSize: 10 } }, 'The page option of books: size and maxSize must be integers'],
    [{ page: { styles: [] } }, 'The page option of books: styles cannot be empty.'],
    [{ page: { styles: ['keyset'] } }, 'books: "keyset" is not a style of paging. It has: number, offset, cursor.'],
    [{ include: { allowed: [] } }, '"allowed" is not an include option of books. It has: allow, default.'],
    [{ relationships: { prequel: {} } }, '"prequel" is not a relationship of books. It has: sequel.'],
    [{ relationships: { sequel: { link: always } } }, '"link" is not an option of books.sequel.'],
    [{ filters: { search: { test: always } } }, 'books.search: a filter needs `reads` and `test`.'],
    [
      { filters: { search: { reads: ['pin'], test: always } } },
      'books.search: "pin" is not a stored attribute of books.',
    ],
    [{ filters: { title: { reads: [], test: always } } }, 'books.title: the name "title" is taken.'],
    [{ filters: { contains: { reads: [], test: always } } }, 'books.contains: the name "contains" is taken.'],
    [{ filters: { 'a(b': { reads: [], test: always } } }, 'books.a(b: "a(b" is not a legal name.'],
  ])('in the options of a type: %j', (options, message) => {
    expect(() => withOptions(options)).toThrow(message)
  })

  test.each([
    [{ casing: 'kebab' }, '"casing" is not an option of defineSchema.'],
    [{ case: 'pascal' }, '"pascal" is not a case of names. It has: camel, kebab, snake.'],
    [{ resources: { book: {} } }, '"book" is not a type of the schema. It has: books.'],
    [{ operators: { not: { on: ['text'], test: always } } }, 'The operator not: the name "not" is taken.'],
    [{ case: 'snake', operators: { beginsWith: { on: ['text'], test: always } } }, 'the name "begins_with" is taken.'],
    [{ operators: { near: { test: always } } }, 'The operator near: it needs `on` and `test`.'],
    [{ operators: { near: { on: ['string'], test: always } } }, 'The operator near: "string" is not a kind of field.'],
    [
      { operators: { near: { on: ['text'], args: ['json'], test: always } } },
      'near: "json" is not a kind of argument.',
    ],
  ])('in the options of the schema: %j', (options, message) => {
    expect(() => withOptions({}, options)).toThrow(message)
  })

  test('where a case makes two names one', () => {
    const attributes = { pageCount: text, page_count: text }
    expect(() => defineSchema({ books: { attributes } }, { case: 'kebab' })).toThrow(
      'books.page_count: the name "page-count" is taken.',
    )
  })

  test('where a type is looked up', () => {
    expect(() => withOptions({}).type('toString')).toThrow('"toString" is not a type of the schema. It has: books.')
  })
})

describe('a missing attribute', () => {
  test.each([
    ['plain', text, 'required'],
    ['nullable', text.nullable(), 'required'],
    ['optional', text.optional(), 'optional'],
    ['with a default', text.default('x'), 'default'],
    ['coerced', z.coerce.string(), 'required'],
    ['coerced and nullable', z.coerce.boolean().nullable(), 'required'],
    ['coerced and transformed', z.coerce.string().transform((one) => one.length), 'required'],
    ['coerced in a union', z.union([z.null(), z.coerce.string()]), 'required'],
    ['coerced and optional', z.coerce.string().optional(), 'optional'],
    ['coerced with a default', z.coerce.number().default(1), 'default'],
    [
      'behind a step that throws',
      v.pipe(
        v.unknown(),
        v.transform((one) => one.trim()),
      ),
      'required',
    ],
    ['optional in Valibot', v.optional(v.string()), 'optional'],
    ['asynchronous and optional', v.optionalAsync(v.string()), 'optional'],
    ['asynchronous, so asked on each create', v.optionalAsync(v.string(), async () => 'x'), 'default'],
  ])('%s', (_, validator, wanted) => {
    expect(attributeOf(validator)).toMatchObject({ required: wanted === 'required', optional: wanted === 'optional' })
  })

  test('is not asked of the client if it is read-only', () => {
    expect(attributeOf(attribute(text, { readOnly: true })).required).toBe(false)
  })
})

describe('which fields can be filtered and sorted', () => {
  test.each([
    ['text', text, true, true],
    ['JSON', z.json(), false, false],
    ['write-only', attribute(text, { writeOnly: true }), false, false],
    ['encoded', attribute(text, { encode: (one) => one }), false, false],
    ['computed', attribute(text, { reads: [], compute: () => '' }), false, false],
    ['computed and opened', attribute(text, { reads: [], compute: () => '', filterable: true }), true, true],
    ['closed to filters', attribute(text, { filterable: false }), false, false],
    ['open to sorts alone', attribute(text, { filterable: false, sortable: true }), false, true],
    ['closed to sorts', attribute(text, { sortable: false }), true, false],
  ])('%s', (_, one, filterable, sortable) => {
    expect(attributeOf(one)).toMatchObject({ filterable, sortable })
  })

  test('relationships', () => {
    const schema = linked({ a: toOne('shelves'), b: toMany('shelves'), c: toOne('shelves', { filterable: false }) }, {})
    expect(schema.type('books').relationships.map((one) => [one.filterable, one.sortable])).toEqual([
      [true, true],
      [true, false],
      [false, false],
    ])
  })
})

describe('the owner of a link', () => {
  const owners = (schema) =>
    [...schema.types.values()].flatMap((type) =>
      type.relationships.filter((one) => !one.owner).map((one) => `${one.name}<${one.mirrors.map(({ name }) => name)}`),
    )

  test.each([
    [{ shelf: toOne('shelves') }, { books: toMany('books', { inverse: 'shelf' }) }, 'shelf<books'],
    [{ shelf: toOne('shelves', { inverse: 'books' }) }, { books: toMany('books') }, 'shelf<books'],
    [
      { shelf: toOne('shelves', { inverse: 'books' }) },
      { books: toMany('books', { inverse: 'shelf' }) },
      'shelf<books',
    ],
    [{ shelf: toOne('shelves', { inverse: 'book' }) }, { book: toOne('books') }, 'book<shelf'],
    [{ shelves: toMany('shelves') }, { books: toMany('books', { inverse: 'shelves' }) }, 'shelves<books'],
    [
      { place: toOne(['books', 'shelves']), inserts: toMany('books', { inverse: 'place' }) },
      { books: toMany('books', { inverse: 'place' }) },
      'place<inserts,books',
    ],
  ])('%#', (books, shelves, wanted) => {
    expect(owners(linked(books, shelves))).toEqual([wanted])
  })
})

test('a case converts types and fields, and a stated name wins', () => {
  const attributes = { pageCount: z.int(), isbnCode: attribute(text, { name: 'ISBN' }) }
  const schema = defineSchema({ rareBooks: { attributes } }, { case: 'kebab' })
  const type = schema.wireTypes.get('rare-books')
  expect([type.name, ...type.wireFields.keys()]).toEqual(['rareBooks', 'page-count', 'ISBN'])
})

test('the members of Object.prototype are ordinary names', () => {
  const schema = defineSchema({
    constructor: { attributes: { toString: text }, relationships: { valueOf: toOne('constructor') } },
  })
  const type = schema.type('constructor')
  expect([[...type.fields.keys()], type.options]).toEqual([['toString', 'valueOf'], {}])
})
