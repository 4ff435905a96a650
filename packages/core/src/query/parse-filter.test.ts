import { describe, expect, test } from 'vitest'
import { parseQuery, where } from './index.js'
import { parse, refusal, schema } from './library.fixture.js'

const book = where(schema, 'books')
const eq = (field, value) => ({ op: 'eq', field, value })
const oneOf = (field, ...values) => ({ op: 'in', field, values })
const exists = (field) => ({ op: 'exists', field })
const not = (filter) => ({ op: 'not', filter })
const has = (relationship, type, filter) => ({ op: 'has', relationship, type, filter })
const and = (...filters) => ({ op: 'and', filters })
const or = (...filters) => ({ op: 'or', filters })
const node = (op, field, value) => ({ op, field, value })
const noon = new Date('2024-05-06T12:00:00Z')

describe('every spelling, and the builder, give one tree', () => {
  test.each([
    [
      ['filter[title]=a, b', 'filter%5Btitle%5D=a%2C+b', 'filter[title][eq]=a, b', 'filter=eq(title,a\\, b)'],
      eq('title', 'a, b'),
      book.eq('title', 'a, b'),
    ],
    [['filter[title]=null', 'filter=eq(title,null)'], eq('title', 'null'), book.eq('title', 'null')],
    [['filter[title]=', 'filter[title]', 'filter=eq(title,)'], eq('title', ''), book.eq('title', '')],
    [['filter[title]=100%', 'filter[title]=100%25'], eq('title', '100%'), book.eq('title', '100%')],
    [['filter=eq(title,\\ f\\(\\\\\\) )'], eq('title', ' f(\\) '), book.eq('title', ' f(\\) ')],
    [
      [
        'filter[title]=a&filter[title]=b',
        'filter[title][]=a&filter[title][]=b',
        'filter[title][1]=b&filter[title][0]=a',
        'filter[title][in]=a,b',
        'filter=in(title, a, b)',
      ],
      oneOf('title', 'a', 'b'),
      book.in('title', ['a', 'b']),
    ],
    [
      ['filter[id]=1,2', 'filter[id]=1, 2', 'filter[id]=1,x,2,01', 'filter[id][]=1&filter[id][]=2'],
      oneOf('id', 1, 2),
      book.in('id', [1, 2]),
    ],
    [
      ['filter[id]=x', 'filter[id]=null', 'filter[id][gt]=x', 'filter[id][between]=1,x', 'filter=in(id)'],
      oneOf('id'),
      book.or(),
    ],
    [
      ['filter[format]=paper,audio', 'filter[format]=paper, audio'],
      oneOf('format', 'paper', 'audio'),
      book.in('format', ['paper', 'audio']),
    ],
    [['filter=eq(format,\\null)'], eq('format', 'null'), book.eq('format', 'null')],
    [['filter[pages]=5,1e2'], oneOf('pages', 5, 100), book.in('pages', [5, 100])],
    [['filter[lent]=false'], eq('lent', false), book.eq('lent', false)],
    [['filter[sold]=9007199254740993'], eq('sold', 9007199254740993n), book.eq('sold', 9007199254740993n)],
    [
      [
        'filter[released]=2024-05-06T12:00:00Z',
        'filter[released]=2024-05-06T14:00%2B02:00',
        'filter[released]=2024-05-06T14:00+02:00',
        'filter[released]=2024-05-06T12:00',
      ],
      eq('released', noon),
      book.eq('released', noon),
    ],
    [
      [
        'filter[rating]=null',
        'filter[rating][exists]=false',
        'filter[rating][not_exists]',
        'filter=not_exists(rating)',
      ],
      not(exists('rating')),
      book.eq('rating', null),
    ],
    [
      [
        'filter[rating][ne]=null',
        'filter[rating][exists]',
        'filter[rating][not_exists]=false',
        'filter=exists(rating,true)',
      ],
      exists('rating'),
      book.exists('rating'),
    ],
    [['filter[rating]=null,4'], or(not(exists('rating')), eq('rating', 4)), book.in('rating', [null, 4])],
    [
      ['filter[rating][ne]=4', 'filter=ne(rating,4)', 'filter=not(eq(rating,4))'],
      not(eq('rating', 4)),
      book.ne('rating', 4),
    ],
    [['filter[pages][lt]=5'], node('lt', 'pages', 5), book.lt('pages', 5)],
    [
      ['filter[pages][le]=5', 'filter[pages][lte]=5', 'filter=lte(pages,5)'],
      node('le', 'pages', 5),
      book.le('pages', 5),
    ],
    [
      ['filter[pages][gt]=5', 'filter[q]=gt(pages,5)', 'filter[q]=p1&filter[p1]=gt(pages,5)'],
      node('gt', 'pages', 5),
      book.gt('pages', 5),
    ],
    [['filter[pages][ge]=5', 'filter[pages][gte]=5'], node('ge', 'pages', 5), book.ge('pages', 5)],
    [
      [
        'filter[pages][between]=1,9',
        'filter[pages][between][]=1&filter[pages][between][]=9',
        'filter=between(pages,1,9)',
        'filter[pages][ge]=1&filter[pages][le]=9',
        'filter=ge(pages,1)&filter=le(pages,9)',
      ],
      and(node('ge', 'pages', 1), node('le', 'pages', 9)),
      book.between('pages', 1, 9),
    ],
    [['filter[title][contains]=a,_'], node('contains', 'title', 'a,_'), book.contains('title', 'a,_')],
    [['filter[title][begins_with]=a'], node('begins_with', 'title', 'a'), book.beginsWith('title', 'a')],
    [['filter[title][ends_with]=a'], node('ends_with', 'title', 'a'), book.endsWith('title', 'a')],
    [['filter[title][ieq]=A'], node('ieq', 'title', 'A'), book.ieq('title', 'A')],
    [['filter[title][icontains]=A'], node('icontains', 'title', 'A'), book.icontains('title', 'A')],
    [
      ['filter[author]=7', 'filter[author.id]=7', 'filter[author][id]=7', 'filter=has(author,eq(id,7))'],
      has('author', 'writers', eq('id', 7)),
      book.eq('author', 7),
    ],
    [
      ['filter[editor]=null,7'],
      or(not(has('editor', 'writers')), has('editor', 'writers', eq('id', 7))),
      book.in('editor', [null, 7]),
    ],
    [
      ['filter[author.name]=x', 'filter[author][name]=x', 'filter[author][name][eq]=x', 'filter=eq(author.name,x)'],
      has('author', 'writers', eq('name', 'x')),
      book.eq('author.name', 'x'),
    ],
    [['filter[editor.name][ne]=x'], not(has('editor', 'writers', eq('name', 'x'))), book.ne('editor.name', 'x')],
    [['filter[reviews.stars][ne]=1'], has('reviews', 'reviews', not(eq('stars', 1))), book.ne('reviews.stars', 1)],
    [['filter[genres][ne]=x'], has('genres', 'genres', not(eq('id', 'x'))), book.ne('genres', 'x')],
    [['filter[reviews][exists]=true', 'filter=has(reviews)'], has('reviews', 'reviews'), book.exists('reviews')],
    [
      [
        'filter=has(reviews,and(gt(stars,3),eq(critic,7)))',
        'filter[q]=has(reviews,x)&filter[x]=and(gt(stars,3),eq(critic,7))',
      ],
      has('reviews', 'reviews', and(node('gt', 'stars', 3), has('critic', 'writers', eq('id', 7)))),
      book.has('reviews', (review) => review.and(review.gt('stars', 3), review.eq('critic', 7))),
    ],
    [['filter[extras][exists]'], or(has('extras', 'maps'), has('extras', 'discs')), book.exists('extras')],
    [['filter[extras:discs]=3'], has('extras', 'discs', eq('id', 3)), book.eq('extras:discs', 3)],
    [
      [
        'filter=or(eq(lent,true), not( gt(pages,5)))',
        'filter[q]=or(p1,not(p2))&filter[p2]=gt(pages,5)&filter[p1]=eq(lent,true)',
      ],
      or(eq('lent', true), not(node('gt', 'pages', 5))),
      book.or(book.eq('lent', true), book.not(book.gt('pages', 5))),
    ],
    [
      ['filter[q]=or(__proto__,constructor)&filter[__proto__]=constructor&filter[constructor]=eq(id,1)'],
      or(eq('id', 1), eq('id', 1)),
      book.or(book.eq('id', 1), book.eq('id', 1)),
    ],
    [
      ['filter[search]=a,b', 'filter=search(a\\,b)'],
      { op: 'named', name: 'search', value: 'a,b' },
      book.named('search', 'a,b'),
    ],
    [
      [
        'filter=size(reviews,gt,5)',
        'filter[reviews][size]=gt,5',
        'filter[reviews][size][]=gt&filter[reviews][size][]=5',
      ],
      { op: 'custom', name: 'size', field: 'reviews', args: ['gt', 5] },
      book.custom('size', 'reviews', 'gt', 5),
    ],
    [
      ['filter=even(pages)', 'filter[pages][even]'],
      { op: 'custom', name: 'even', field: 'pages', args: [] },
      book.custom('even', 'pages'),
    ],
    [
      ['filter[author.name][like]=a,b'],
      has('author', 'writers', { op: 'custom', name: 'like', field: 'name', args: ['a,b'] }),
      book.custom('like', 'author.name', 'a,b'),
    ],
  ])('%j', (spellings, tree, built) => {
    for (const spelling of spellings) expect(parse(spelling).filter, spelling).toEqual(tree)
    expect(built).toEqual(tree)
  })

  test.each(['', 'filter', 'filter=', 'filter=%20', 'filter[q]='])('%j is no filter', (query) => {
    expect(parse(query).filter).toBeUndefined()
  })

  test('a field called q is that field', () => {
    expect(parseQuery(schema, 'genres', 'filter[q]=eq(id,1)').filter).toEqual(eq('q', 'eq(id,1)'))
  })

  test('a repeated named filter is any of its values', () => {
    expect(parse('filter[search]=a&filter[search]=b').filter).toEqual(
      or(book.named('search', 'a'), book.named('search', 'b')),
    )
  })
})

describe('a bad filter is a 400 that names its parameter', () => {
  test.each([
    ['filter[titel]=a', '"titel" is not a field or a filter of books. It has: id, title, blurb,'],
    ['filter[constructor]=a', '"constructor" is not a field or a filter of books.'],
    ['filter[__proto__][eq]=a', '"__proto__" is not a field of books.'],
    ['filter[author.age]=1', '"age" is not a field of writers. It has: id, name, books, mentor.'],
    ['filter[title.length]=1', '"title" is not a relationship of books. It has: author, editor,'],
    ['filter[pages][near]=1', '"near" is not an operator of the filter language. It has: eq, ne, in,'],
    ['filter[pages][toString]=1', '"toString" is not an operator of the filter language.'],
    [
      'filter[pages][contains]=1',
      'contains does not apply to this field. It takes: eq, ne, in, exists, not_exists, lt,',
    ],
    ['filter[format][gt]=paper', 'gt does not apply to this field. It takes: eq, ne, in, exists, not_exists.'],
    ['filter[pages]=many', '"many" is not a number that JSON can hold exactly, such as 5 or -1.5.'],
    ['filter[pages]=9007199254740993', 'is not a number that JSON can hold exactly'],
    ['filter[pages]=', '"" is not a number'],
    ['filter[rating][gt]=null', '"null" is not a number'],
    ['filter[sold]=1.5', '"1.5" is not an integer.'],
    ['filter[lent]=1', '"1" is not true or false.'],
    ['filter[released]=2024-02-30', '"2024-02-30" is not a date in ISO 8601, such as 2024-01-31'],
    ['filter[format]=scroll', '"scroll" is not one of: paper, audio,'],
    ['filter[pages][between]=1', 'between takes 2 values, not 1.'],
    ['filter[rating][exists]=yes', '"yes" is not true or false.'],
    ['filter[notes]=1', '"notes" cannot be filtered.'],
    ['filter[notes][exists]=true', '"notes" cannot be filtered.'],
    ['filter[code][begins_with]=a', '"code" cannot be filtered.'],
    ['filter[donor.name]=a', '"donor" cannot be filtered.'],
    ['filter[extras]=1', '"extras" has several types. Name one of them: extras:maps, extras:discs.'],
    ['filter[extras:books]=1', '"books" is not a type of extras. It has: maps, discs.'],
    ['filter[title][size]=gt,1', 'size applies only to fields of these kinds: toMany.'],
    ['filter[reviews][size]=gt', 'size takes 2 values, not 1.'],
    ['filter[reviews][size]=eq,1', '"eq" is not one of: gt, lt.'],
    [
      'filter=and(eq(id,1)',
      'At character 13 of "and(eq(id,1)": expected "," and a second operand of and, found the end.',
    ],
    ['filter=not(eq(id,1)', 'At character 13 of "not(eq(id,1)": expected ")"'],
    ['filter=eq(id,1))', 'At character 9 of "eq(id,1))": expected the end, found ")".'],
    ['filter=not()', 'At character 5 of "not()": expected a condition such as eq(title,x), found ")".'],
    ['filter=eq(title,f(x))', 'At character 11 of "eq(title,f(x))": expected "," or ")" (a backslash escapes'],
    ['filter=eq(title,a\\', 'expected a character after the backslash, found the end.'],
    ['filter=eq(title,a,b)', 'eq takes 1 value, not 2. Use in() for several, or a backslash before a comma.'],
    ['filter=exists(title,true,true)', 'exists takes 1 value, not 2.'],
    ['filter=not(eq(titel,a))', 'At character 8 of "not(eq(titel,a))": "titel" is not a field of books.'],
    ['filter=not(gt(pages,x))', 'At character 5 of "not(gt(pages,x))": "x" is not a number'],
    [
      'filter=constructor(id)',
      /"constructor" is not an operator of the filter language\. It has: and, or,.* search\.$/,
    ],
    ['filter=has(title,eq(id,1))', 'has takes a relationship, and then a condition on its members.'],
    ['filter=has(donor)', '"donor" cannot be filtered.'],
    ['filter=dune', '"dune" is neither a condition such as eq(title,x) nor a named part. Named parts: none.'],
    ['filter[q]=p2&filter[p1]=eq(id,1)', 'nor a named part. Named parts: p1.'],
    ['filter[p2]=not(p1)&filter[q]=p1&filter[p1]=not(p2)', 'the part "p1" contains itself.'],
    [
      'filter[p1]=eq(id,1)&filter[p1]=eq(id,2)&filter[q]=p1',
      'filter[p1] is given more than once, with different values.',
    ],
    ['filter[p2]=eq(id,2)&filter[q]=p1&filter[p1]=eq(id,1)', '"p2" is not a field or a filter of books.'],
  ])('%s', (query, detail) => {
    const error = refusal(() => parse(query))
    expect(error).toMatchObject({ code: 'invalid_filter', parameter: query.split('=')[0] })
    expect(error.detail).toMatch(detail)
  })
})

describe('limits', () => {
  const list = (count, make, between = ',') => Array.from({ length: count }, (_, i) => make(i)).join(between)
  const chain = (count, link) =>
    `filter[q]=p0&${list(count, (i) => `filter[p${i}]=${link(`p${i + 1}`)}`, '&')}&filter[p${count}]=eq(id,1)`

  test.each([
    ['filterDepth', 16, (n) => `filter=${'not('.repeat(n - 1)}eq(id,1)${')'.repeat(n - 1)}`],
    ['filterDepth', 16, (n) => chain(n - 1, (next) => `not(${next})`)],
    ['filterNodes', 256, (n) => `filter=or(${list(n - 1, () => 'eq(id,1)')})`],
    ['filterNodes', 256, (n) => `filter[q]=or(${list(n - 1, () => 'p')})&filter[p]=eq(id,1)`],
    ['filterNodes', 256, (n) => list(n, (i) => `filter[pages][gt]=${i}`, '&')],
    ['filterNodes', 256, (n) => list(n, (i) => `filter[search]=${i}`, '&')],
    ['filterNodes', 256, (n) => chain(n - 1, (next) => next)],
    ['filterValues', 1000, (n) => `filter[id]=${list(n, String)}`],
    ['filterValues', 1000, (n) => list(n, (i) => `filter[title]=${i}`, '&')],
    ['filterValues', 1000, (n) => `filter=in(id,${list(n, String)})`],
    ['relationshipHops', 3, (n) => `filter[author.${'mentor.'.repeat(n - 1)}name]=x`],
    ['relationshipHops', 3, (n) => `filter=has(author,exists(${list(n - 1, () => 'mentor', '.')}))`],
  ])('%s is %i (%#)', (limit, max, query) => {
    expect(parse(query(max)).filter).toBeDefined()
    for (const count of [max + 1, max * 10]) {
      const error = refusal(() => parse(query(count)))
      expect(error).toMatchObject({ code: 'limit_exceeded', meta: { limit, max } })
      expect(error.detail).toContain(`The limit ${limit} is ${max}.`)
    }
    expect(parse(query(max + 1), { limits: { [limit]: max + 1 } }).filter).toBeDefined()
  })

  test('parts that multiply are stopped before they grow', () => {
    expect(refusal(() => parse(chain(14, (next) => `or(${list(50, () => next)})`))).meta.limit).toBe('filterNodes')
  })

  test('a chain of malformed parts cannot outgrow the stack', () => {
    expect(refusal(() => parse(chain(10_000, (next) => `${next},(`))).meta.limit).toBe('filterNodes')
  })

  test('a part that is named twice is parsed once', () => {
    const { filters } = parse('filter[q]=or(p,p)&filter[p]=in(id,1,2)').filter
    expect(filters[0]).toBe(filters[1])
  })

  test('a part is read anew for each type that it is used on', () => {
    const query = 'filter[q]=or(has(author,p),has(genres,p))&filter[p]=eq(id,1)'
    expect(parse(query).filter).toEqual(book.or(book.eq('author', 1), book.eq('genres', '1')))
  })
})
