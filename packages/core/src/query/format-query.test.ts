import fc from 'fast-check'
import { expect, test } from 'vitest'
import { JsonApiError } from '../document/json-api-error.js'
import { formatQuery, parseQuery, where } from './index.js'
import { parse, schema } from './library.fixture.js'

const book = where(schema, 'books')
const readable = (parts, type = 'books') => decodeURIComponent(formatQuery(schema, type, parts))

test('a filter is written with named parts', () => {
  const filter = book.and(book.eq('title', 'a, (b)'), book.or(book.gt('pages', 5), book.ne('editor', 7)))
  expect(readable({ filter })).toBe(
    'filter[q]=and(p1,or(p2,p3))&filter[p1]=eq(title,a\\, \\(b\\))&filter[p2]=gt(pages,5)&filter[p3]=not(has(editor,eq(id,7)))',
  )
})

test('or as one expression where q is taken', () => {
  const genre = where(schema, 'genres')
  expect(readable({ filter: genre.or(genre.eq('q', 'a'), genre.eq('id', 'b')) }, 'genres')).toBe(
    'filter=or(eq(q,a),eq(id,b))',
  )
})

test('a connective that was built by hand may have fewer than two operands', () => {
  const read = (filter) => parse(formatQuery(schema, 'books', { filter })).filter
  expect(read({ op: 'and', filters: [book.exists('blurb')] })).toEqual(book.exists('blurb'))
  expect([read({ op: 'and', filters: [] }), read({ op: 'or', filters: [] })]).toEqual([book.and(), book.or()])
})

test('sort keys and include paths may be text', () => {
  const parts = {
    sort: ['-author.name', 'source:discs.minutes', 'id'],
    include: ['reviews.critic', 'author'],
    fields: { books: ['title'], maps: undefined },
  }
  expect(readable(parts)).toBe(
    'sort=-author.name,source:discs.minutes,id&include=reviews.critic,author&fields[books]=title',
  )
})

test.each([
  [{ sort: ['titel'] }, '"titel" is not a field of books.'],
  [{ include: ['autor'] }, '"autor" is not a relationship of books.'],
  [{ fields: { books: ['titel'] } }, '"titel" is not a field of books.'],
  [{ filter: book.eq('title', '\ud800') }, 'has half of a surrogate pair, which no URL can hold.'],
])('%j cannot be written', (parts, message) => {
  expect(() => formatQuery(schema, 'books', parts)).toThrow(message)
})

const awkward = fc.constantFrom(...'\\(),&=+%#[] \t\n\0', 'null', 'p1', 'é', '%2C')
const text = fc.oneof(fc.string({ unit: 'binary', maxLength: 6 }), fc.string({ unit: awkward, maxLength: 4 }))
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((one) => one + 0)
const date = fc.date({ noInvalidDate: true })
const nullable = (values) => fc.option(values, { freq: 4 })
const call = (ops, paths, ...values) =>
  fc.tuple(fc.constantFrom(...ops), fc.constantFrom(...paths), ...values).map(([op, ...args]) => book[op](...args))
const ORDER = ['eq', 'ne', 'lt', 'le', 'gt', 'ge']

const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      call(
        [...ORDER, 'contains', 'beginsWith', 'endsWith', 'ieq', 'icontains'],
        ['title', 'editor.name', 'reviews.desc'],
        text,
      ),
      call(['in'], ['blurb', 'editor.mentor.name'], fc.array(nullable(text), { maxLength: 3 })),
      call(['in'], ['genres', 'extras:maps'], fc.array(nullable(text.filter(Boolean)), { maxLength: 3 })),
      call(ORDER, ['id', 'editor', 'source:discs'], fc.integer()),
      call(ORDER, ['rating', 'author.books.pages'], number),
      call(ORDER, ['sold'], fc.bigInt()),
      call(['between'], ['released'], date, date),
      call(['eq', 'ne'], ['format'], nullable(fc.constantFrom('paper', 'null', 'a, b'))),
      call(['eq', 'ne'], ['lent'], nullable(fc.boolean())),
      call(['exists'], ['blurb', 'reviews', 'extras', 'editor.mentor']),
      call(['named'], ['search'], text),
      text.map((one) => book.custom('like', 'author.name', one)),
      number.map((one) => book.custom('size', 'reviews', 'lt', one)),
    ),
    tie('filter').map(book.not),
    fc
      .tuple(fc.constantFrom('and', 'or'), fc.array(tie('filter'), { maxLength: 3 }))
      .map(([op, all]) => book[op](...all)),
  ),
}))

const some = (...values) => fc.shuffledSubarray(values, { maxLength: 3 })
const parameters = fc
  .tuple(
    some('id', '-id', 'title', '-released', 'editor', '-editor.mentor.name', 'source:discs.minutes'),
    fc.constantFrom('', 'page[number]=3', 'page[offset]=7&page[limit]=2', 'page[cursor]=', 'page[size]=9'),
    fc.constantFrom('', 'page[total]=true', 'page[total]=false'),
    some('fields[books]=title,author', 'fields[writers]=', 'fields[maps]=scale'),
    some(
      'include=',
      'include=editor.mentor,extras.narrator&page[extras][size]=2',
      'include=reviews.critic&sort[reviews]=desc,id&page[reviews][size]=1',
    ),
  )
  .map(([sort, ...rest]) => [`sort=${sort}`, ...rest.flat()].join('&'))

test('parsing a formatted query gives the query back, whatever text it holds', () => {
  const property = fc.property(parameters, filter, filter, (rest, own, members) => {
    const base = parse(rest)
    const books = { relationship: 'books', include: [], filter: members }
    const query = {
      ...base,
      filter: own,
      include: [...(base.include ?? []), { relationship: 'author', include: [books] }],
    }
    const written = formatQuery(schema, 'books', query)
    expect(parse(written)).toEqual(query)
    expect(parse(new URL(`http://localhost/?${written}`).search)).toEqual(query)
    expect(parse(formatQuery(schema, 'books', base))).toEqual(base)
  })
  fc.assert(property, { seed: 4, numRuns: 600 })
})

test('any string gives a query or a 400, and a query that it gives survives formatting', () => {
  const words = [
    'q',
    'p1',
    'id',
    'title',
    'pages',
    'released',
    'author',
    'reviews',
    'extras',
    ':maps',
    'books',
    'search',
    'size',
    'after',
    'desc',
    'null',
    '__proto__',
    'constructor',
    '0',
    '',
  ]
  const word = fc.constantFrom(...words, 'eq', 'in', 'gt', 'between', 'exists')
  const name = fc
    .tuple(
      fc.constantFrom('filter', 'filter', 'sort', 'page', 'include', 'fields', 'includeFilter'),
      fc.array(word, { maxLength: 2 }),
    )
    .map(([base, keys]) => base + keys.map((key) => `[${key}]`).join(''))
  const value = fc.string({
    unit: fc.oneof(word, awkward, fc.constantFrom('and(', 'not(', 'has(', 'eq(', ')', '.', '-', '1')),
    maxLength: 5,
  })
  const built = fc
    .array(fc.tuple(name, value), { maxLength: 2 })
    .map((pairs) => pairs.map((pair) => pair.join('=')).join('&'))
  const damaged = fc.tuple(filter, parameters, fc.nat(), fc.nat(3), value).map(([one, rest, at, cut, insert]) => {
    const whole = `${formatQuery(schema, 'books', { filter: one })}&${rest}`
    return whole.slice(0, at % whole.length) + insert + whole.slice((at % whole.length) + cut)
  })
  const outcomes = { read: 0, refused: 0 }
  const property = fc.property(fc.oneof(fc.string({ unit: 'binary' }), built, damaged), (input) => {
    let query: ReturnType<typeof parse>
    try {
      query = parse(input)
    } catch (error) {
      if (!(error instanceof JsonApiError)) throw error
      expect([error.status, typeof error.errors[0].source.parameter]).toEqual([400, 'string'])
      outcomes.refused++
      return
    }
    expect(parseQuery(schema, 'books', formatQuery(schema, 'books', query))).toEqual(query)
    outcomes.read++
  })
  fc.assert(property, { seed: 4, numRuns: 3000 })
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(300)
})
