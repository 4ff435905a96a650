import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { badRequest } from '../document/error-helpers.js'
import { defineSchema, toMany, toOne } from '../schema/index.js'
import { CURSOR_PROFILE, formatQuery, parseQuery, where } from './index.js'
import { parse, refusal, schema } from './library.fixture.js'

const key = (field, direction = 'asc', ...through) => ({ through, field, direction })
const included = (relationship, ...include) => ({ relationship, include })
const author = { relationship: 'author', type: 'writers' }
const withOptions = (books) => {
  const own = defineSchema(schema.definitions, { resources: { books } })
  return (query) => parseQuery(own, 'books', query)
}

test('an empty query has the defaults', () => {
  const page = { style: 'number', number: 1, size: 25, offset: 0, total: true }
  for (const query of ['', '?', '&&', 'sort=&filter=', 'myParam=1&utm_source=a&toString=1&myList[][a.b]=1'])
    expect(parse(query), query).toEqual({ filter: undefined, sort: [], page, include: undefined, fields: {} })
})

test.each([
  [
    'sort',
    [
      'sort=-pages,author.name',
      'sort=-pages&sort=+author.name',
      'sort[]=-pages&sort[]=author.name',
      'sort[1]=author.name&sort[0]=-pages',
      'sort[pages]=DESC&sort[author.name]=asc',
      'sort[pages]=desc&sort[author][name]=asc',
      'sort=-pages,author.name,id',
    ],
    [key('pages', 'desc'), key('name', 'asc', author), key('id')],
  ],
  ['sort', ['sort=-id'], [key('id', 'desc')]],
  ['sort', ['sort=author', 'sort=author.id'], [key('id', 'asc', author), key('id')]],
  [
    'include',
    [
      'include=author,reviews.critic',
      'include=author&include=reviews,reviews.critic',
      'include[]=author&include[]=reviews.critic',
      'include[0]=author&include[1]=reviews.critic',
      'include=author, reviews.critic,author,',
    ],
    [included('author'), included('reviews', included('critic'))],
  ],
  ['include', ['include=', 'include'], []],
  ['include', ['include=extras.narrator'], [included('extras', included('narrator'))]],
  [
    'fields',
    [
      'fields[books]=title,author',
      'fields[books][]=title&fields[books][]=author',
      'fields[books]=id,type,title,author,title',
    ],
    { books: ['title', 'author'] },
  ],
  ['fields', ['fields[books]=&fields[writers]=name'], { books: [], writers: ['name'] }],
  [
    'page',
    ['page[number]=3&page[size]=10', 'page[number]=03&page[size]=10&page[size]=10'],
    { style: 'number', number: 3, size: 10, offset: 20, total: true },
  ],
  ['page', ['page[offset]=3&page[total]=false'], { style: 'offset', size: 25, offset: 3, total: false }],
  ['page', ['page[limit]=500'], { style: 'offset', size: 500, offset: 0, total: true }],
  ['page', ['page[cursor]=&page[size]=2'], { style: 'cursor', size: 2, offset: 0, total: false }],
  ['page', ['page[cursor]&page[total]=true'], { style: 'cursor', size: 25, offset: 0, total: true }],
  [
    'page',
    ['filter[id]=1,2', 'filter[id][]=1', 'filter[id][in]=1,2'],
    { style: 'number', number: 1, size: 500, offset: 0, total: true },
  ],
  [
    'page',
    ['filter[id]=1,2&page[number]=1', 'filter[id][gt]=1'],
    { style: 'number', number: 1, size: 25, offset: 0, total: true },
  ],
])('%s from %j', (family, spellings, wanted) => {
  for (const spelling of spellings) expect(parse(spelling)[family], spelling).toEqual(wanted)
})

test('an included to-many takes a size, a sort and a filter', () => {
  const options = 'page[author.books][size]=3&sort[author][books]=-pages&includeFilter[author.books]=gt(pages,5)'
  const filter = where(schema, 'books').gt('pages', 5)
  const books = { ...included('books'), size: 3, sort: [key('pages', 'desc'), key('id')], filter }
  expect(parse(`include=author.books&${options}`)).toEqual({ ...parse(''), include: [included('author', books)] })
  expect(parse('include=reviews&sort[reviews]=&includeFilter[reviews]=').include).toEqual([included('reviews')])
})

test.each([
  ['limit=5', 'unknown_parameter', '"limit" is not a query parameter. There are: include, fields, filter, sort, page,'],
  ['constructor=1', 'unknown_parameter', 'A custom one needs a character outside a-z, as in myParam.'],
  ['__proto__[a]=1', 'unknown_parameter', '"__proto__[a]" is not a legal name for a query parameter.'],
  ['myParam[_]=1', 'unknown_parameter', 'is not a legal name'],
  ['filter[title=a', 'unknown_parameter', 'is not a legal name'],
  ['filter[a]x[b]=a', 'unknown_parameter', 'is not a legal name'],
  ['myParam=%FF', 'invalid_encoding', '"%FF" is not percent-encoded UTF-8.'],
  ['myParam=\ud800', 'invalid_encoding', 'is not valid Unicode.'],
  ['include=autor', 'invalid_include', '"autor" is not a relationship of books. It has: author, editor,'],
  ['include=author.', 'invalid_include', '"" is not a relationship of writers.'],
  ['include=constructor', 'invalid_include', '"constructor" is not a relationship of books.'],
  ['include=extras.book', 'invalid_include', '"book" is not a relationship of maps or discs. It has: narrator.'],
  ['include[books]=author', 'invalid_include', 'include takes a list of paths'],
  [`include=author${'.mentor'.repeat(5)}`, 'limit_exceeded', 'The limit includeDepth is 5.'],
  ['fields=title', 'invalid_fields', 'fields takes one type in brackets, as in fields[articles]=title.'],
  ['fields[__proto__]=a', 'invalid_fields', '"__proto__" is not a type of this API. It has: books, writers,'],
  ['fields[writers]=valueOf', 'invalid_fields', '"valueOf" is not a field of writers. It has: name, books, mentor.'],
  ['sort=-titel', 'invalid_sort', '"titel" is not a field of books. It has: id, title,'],
  ['sort=reviews.stars', 'invalid_sort', '"reviews" is a to-many, so it gives no order.'],
  ['sort=notes', 'invalid_sort', '"notes" cannot be sorted.'],
  ['sort=code', 'invalid_sort', '"code" cannot be sorted.'],
  ['sort=donor.name', 'invalid_sort', '"donor" cannot be sorted.'],
  ['sort=source', 'invalid_sort', 'Name one of them: source:maps, source:discs.'],
  ['sort[pages]=up', 'invalid_sort', 'To sort the primary data by it, give asc or desc.'],
  ['sort[-pages]=asc', 'invalid_sort', 'With asc or desc, a key takes no minus sign.'],
  ['sort[pages]=asc&sort[pages]=desc', 'invalid_sort', 'sort[pages] is given more than once'],
  [`sort=${'pages,'.repeat(9)}`, 'limit_exceeded', 'There are too many sort keys. The limit sortKeys is 8.'],
  ['sort=author.mentor.mentor.mentor.name', 'limit_exceeded', 'The limit relationshipHops is 3.'],
  ['page=2', 'invalid_page', 'page takes a name in brackets, as in page[number].'],
  ['page[per]=2', 'invalid_page', '"per" is not a page parameter of this collection. It has: number, size, offset,'],
  ['page[size]=0', 'invalid_page', '"0" is not an integer of at least 1.'],
  ['page[size]=1e2', 'invalid_page', '"1e2" is not an integer of at least 1.'],
  ['page[number]=', 'invalid_page', '"" is not an integer of at least 1.'],
  ['page[offset]=-1', 'invalid_page', '"-1" is not an integer of at least 0.'],
  ['page[number]=9007199254740991', 'invalid_page', 'The page is out of range.'],
  ['page[total]=no', 'invalid_page', '"no" is not true or false.'],
  ['page[size]=1&page[offset]=1', 'invalid_page', 'Paging styles cannot be mixed.'],
  ['page[number]=1&page[cursor]=', 'invalid_page', 'Paging styles cannot be mixed.'],
  ['page[after]=a&page[cursor]=a', 'invalid_page', 'page[cursor] is page[after]. Give just one of them.'],
  ['page[limit]=501', 'limit_exceeded', 'The page is too large. The limit pageSize is 500.'],
  ['page[reviews][size]=1', 'invalid_page', '"reviews" is not an included to-many. These are: none.'],
  [
    'include=author,genres&includeFilter[author]=eq(id,1)',
    'invalid_filter',
    'is not an included to-many. These are: genres.',
  ],
  ['include=reviews&page[reviews][number]=2', 'invalid_page', 'An included to-many takes only page[reviews][size].'],
  ['include=reviews&page[reviews][size]=501', 'limit_exceeded', 'The limit pageSize is 500.'],
  ['include=reviews&sort[reviews]=title', 'invalid_sort', '"title" is not a field of reviews.'],
  ['include=reviews&includeFilter[reviews]=eq(title,a)', 'invalid_filter', '"title" is not a field of reviews.'],
  ['include=extras&sort[extras]=id', 'invalid_sort', 'A collection of several types cannot be sorted.'],
  [
    'include=extras&includeFilter[extras]=eq(id,1)',
    'invalid_filter',
    'A collection of several types cannot be filtered.',
  ],
  [
    'include=author.books&includeFilter[author.books]=eq(id,1)&includeFilter[author][books]=eq(id,2)',
    'invalid_filter',
    'It means the same as includeFilter[author.books].',
  ],
])('%s is refused', (query, code, detail) => {
  const error = refusal(() => parse(query))
  expect(error).toMatchObject({ code, parameter: query.split('&').at(-1).split('=')[0] })
  expect(error.detail).toContain(detail)
})

test('the cursor profile has errors of its own', () => {
  expect(refusal(() => parse('page[size]=501'))).toMatchObject({
    parameter: 'page[size]',
    links: { type: `${CURSOR_PROFILE}/max-size-exceeded` },
    meta: { page: { maxSize: 500 } },
  })
  expect(refusal(() => parse('page[after]=a&page[before]=b')).links).toEqual({
    type: `${CURSOR_PROFILE}/range-pagination-not-supported`,
  })
})

test('a limit that is misspelt or senseless throws', () => {
  expect(() => parse('', { limits: { pagesize: 1 } })).toThrow('"pagesize" is not a limit of the kit.')
  expect(() => parse('', { limits: { pageSize: 0 } })).toThrow('The limit pageSize must be an integer of at least 1.')
  expect(parse('', { limits: { pageSize: 10, sortKeys: undefined } }).page.size).toBe(10)
})

describe('the options of a type', () => {
  test('set the size, the styles and the total', () => {
    const read = withOptions({ page: { size: 5, maxSize: 10, styles: ['offset', 'cursor'], total: false } })
    expect(read('').page).toEqual({ style: 'offset', size: 5, offset: 0, total: false })
    expect(read('page[size]=10').page.style).toBe('cursor')
    expect(refusal(() => read('page[limit]=11')).meta.max).toBe(10)
    expect(refusal(() => read('page[number]=1')).detail).toContain('It has: size, offset, limit, after,')
    expect(refusal(() => read('page[total]=true')).detail).toBe('This collection gives no total.')
  })

  test('set the default sort, which also cuts an included to-many', () => {
    const read = withOptions({ sort: ['-pages'] })
    const sort = [key('pages', 'desc'), key('id')]
    expect([read('').sort, read('sort=id').sort]).toEqual([sort, [key('id')]])
    expect(read('include=author.books&page[author.books][size]=1').include[0].include[0].sort).toEqual(sort)
  })

  test('a default sort that clients could not ask for still survives a link', () => {
    const read = withOptions({ sort: ['donor.name'] })
    expect(read(formatQuery(schema, 'books', read('')))).toEqual(read(''))
    expect(refusal(() => read('sort=-donor.name')).detail).toBe('"donor" cannot be sorted.')
  })

  test('limit and preset the includes', () => {
    const read = withOptions({ include: { allow: ['author', 'reviews.critic'], default: ['author'] } })
    expect(['', 'include=', 'include=reviews'].map((query) => read(query).include)).toEqual([
      [included('author')],
      [],
      [included('reviews')],
    ])
    expect(refusal(() => read('include=reviews.book')).detail).toBe(
      '"reviews.book" cannot be included here. These can: author, reviews, reviews.critic.',
    )
  })

  test.each([
    [{ sort: ['author.age'] }, 'The default sort of books: "age" is not a field of writers.'],
    [{ sort: ['code'] }, 'The default sort of books: "code" cannot be sorted.'],
    [
      { include: { allow: ['author.agent'] } },
      'The include option of books: "agent" is not a relationship of writers.',
    ],
  ])('%j is the mistake of the application, not of the client', (options, message) => {
    expect(() => withOptions(options)('')).toThrow(TypeError)
    expect(() => withOptions(options)('')).toThrow(message)
  })
})

describe('names', () => {
  test('travel in the case of the schema, and arrive as in records', () => {
    const cased = defineSchema(
      { rareBooks: { attributes: { pageCount: z.int() }, relationships: { laterPrints: toMany('rareBooks') } } },
      {
        case: 'kebab',
        operators: { multipleOf: { on: ['number'], args: ['number'], test: (value, [by]) => value % by === 0 } },
        resources: { rareBooks: { filters: { fullText: { reads: [], test: () => true } } } },
      },
    )
    const book = where(cased, 'rareBooks')
    const query = parseQuery(
      cased,
      'rareBooks',
      'filter[page-count][multiple-of]=4&filter[full-text]=a&sort=page-count&include=later-prints&page[later-prints][size]=1&fields[rare-books]=page-count',
    )
    expect(query).toMatchObject({
      filter: book.and(book.custom('multipleOf', 'pageCount', 4), book.named('fullText', 'a')),
      sort: [key('pageCount'), key('id')],
      include: [{ relationship: 'laterPrints', size: 1 }],
      fields: { rareBooks: ['pageCount'] },
    })
    expect(parseQuery(cased, 'rareBooks', formatQuery(cased, 'rareBooks', query))).toEqual(query)
    expect(refusal(() => parseQuery(cased, 'rareBooks', 'sort=pageCount')).detail).toBe(
      '"pageCount" is not a field of rare-books. It has: id, page-count, later-prints.',
    )
  })

  test('may be those of Object.prototype', () => {
    const odd = defineSchema(
      { constructor: { attributes: { toString: z.string() }, relationships: { valueOf: toOne('constructor') } } },
      { resources: { constructor: { filters: { hasOwnProperty: { reads: [], test: () => true } } } } },
    )
    const text =
      'filter[valueOf.toString]=a&filter[hasOwnProperty]=b&sort=toString&include=valueOf&fields[constructor]=toString'
    const query = parseQuery(odd, 'constructor', text)
    expect(Object.entries(query.fields)).toEqual([['constructor', ['toString']]])
    expect(query.filter.filters.map(({ op }) => op)).toEqual(['has', 'named'])
    expect(formatQuery(odd, 'constructor', { ...query, page: undefined })).toBe(
      'filter%5Bq%5D=and(p1,p2)&filter%5Bp1%5D=has(valueOf,eq(toString,a))&filter%5Bp2%5D=hasOwnProperty(b)&sort=toString&include=valueOf&fields%5Bconstructor%5D=toString',
    )
  })

  test('on the wire may stand for different relationships of different types', () => {
    const mixed = defineSchema({
      boxes: { relationships: { items: toMany(['pens', 'cups']) } },
      pens: { relationships: { maker: toOne('boxes', { name: 'origin' }) } },
      cups: { relationships: { kiln: toOne('pens', { name: 'origin' }) } },
    })
    expect(parseQuery(mixed, 'boxes', 'include=items.origin.items&page[items][size]=1').include).toEqual([
      { ...included('items', included('maker', included('items')), included('kiln')), size: 1 },
    ])
  })
})

describe('a parser of the application', () => {
  const book = where(schema, 'books')

  test('gets its family alone, and can hand a rewriting to the built-in one', () => {
    const page = ({ parameters, builtIn }) =>
      builtIn(parameters.map(([name, value]) => [name.replace('per', 'size'), value]))
    expect(parse('page[per]=3&sort=id', { parsers: { page } }).page.size).toBe(3)
  })

  test('replaces each family, also where the request has none of it', () => {
    const parsers = {
      filter: ({ types }) => book.eq('title', types[0].name),
      sort: () => [key('pages')],
      include: () => [included('author')],
      fields: () => ({ books: ['title'] }),
    }
    expect(parse('filter[$any]=thing', { parsers })).toMatchObject({
      filter: book.eq('title', 'books'),
      sort: [key('pages'), key('id')],
      include: [included('author')],
      fields: { books: ['title'] },
    })
  })

  test('can refuse', () => {
    const filter = () => {
      throw badRequest('No filters on Sundays.', { parameter: 'filter' })
    }
    expect(refusal(() => parse('', { parsers: { filter } })).parameter).toBe('filter')
  })
})
