import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema, partial } from '../schema/index.js'
import { applyQuery, formatQuery, parseQuery, where } from './index.js'
import { parse, schema } from './library.fixture.js'
import { neighbours } from './page-links.js'

const [ann, bob] = [
  { id: 1, name: 'Ann', mentor: null },
  { id: 2, name: 'Bob', mentor: 1 },
]
const review = (id, stars, critic) => ({ id, stars, critic })
const books = [
  {
    id: 10,
    title: 'Émile',
    blurb: '50% off',
    pages: 9,
    rating: 2,
    released: new Date('2020-01-01'),
    sold: 2n ** 60n + 1n,
    editor: bob,
    reviews: [review(1, 5, 1), review(2, 1, 2)],
    extras: [{ type: 'maps', id: '1' }],
  },
  {
    id: 9,
    title: 'dune',
    blurb: null,
    pages: 10,
    rating: null,
    released: null,
    sold: 2n ** 60n,
    editor: null,
    reviews: [],
    extras: [],
  },
  {
    id: 11,
    title: 'Dune II',
    blurb: '50 maps',
    pages: 9,
    rating: 4.5,
    released: new Date('2021-01-01'),
    sold: 3n,
    editor: ann,
    reviews: [review(3, 5, 2)],
    extras: [{ type: 'discs', id: 1 }],
  },
]
const ids = (query, rows = books) => applyQuery(schema, 'books', rows, parse(query)).records.map(({ id }) => id)

test.each([
  ['', [10, 9, 11]],
  ['filter[id]=11,9', [9, 11]],
  ['filter[rating][lt]=4.5', [10]],
  ['filter[rating][le]=4.5', [10, 11]],
  ['filter[rating][gt]=2', [11]],
  ['filter[rating][ge]=2', [10, 11]],
  ['filter[rating][ne]=2', [9, 11]],
  ['filter=not(gt(rating,2))', [10, 9]],
  ['filter[rating]=null,2', [10, 9]],
  ['filter[rating][ne]=null,2', [11]],
  ['filter[released]=2020-01-01T02:00%2B02:00', [10]],
  ['filter[released][between]=2020-01-02,2021-01-01', [11]],
  ['filter[sold]=1152921504606846976', [9]],
  ['filter[blurb][contains]=0%25', [10]],
  ['filter[blurb][contains]=', [10, 11]],
  ['filter[title][begins_with]=D', [11]],
  ['filter[title][ends_with]=e', [10, 9]],
  ['filter[title][ieq]=éMILE', [10]],
  ['filter[title][icontains]=DUN', [9, 11]],
  ['filter[editor.name][ne]=Ann', [10, 9]],
  ['filter[editor.mentor]=null', [9, 11]],
  ['filter[editor.mentor]=1', [10]],
  ['filter[reviews.stars][ne]=5', [10]],
  ['filter[reviews][exists]=false', [9]],
  ['filter[reviews.stars]=5&filter[reviews.critic]=2', [10, 11]],
  ['filter=has(reviews,and(eq(stars,5),eq(critic,2)))', [11]],
  ['filter[extras:discs]=1', [11]],
  ['filter=or(size(reviews,gt,1),even(pages))', [10, 9]],
  ['filter=even(rating)', [10]],
  ['filter[search]=maps', [11]],
  ['sort=id', [9, 10, 11]],
  ['sort=pages', [10, 11, 9]],
  ['sort=pages,-id', [11, 10, 9]],
  ['sort=rating', [10, 11, 9]],
  ['sort=-released', [9, 11, 10]],
  ['sort=sold', [11, 9, 10]],
  ['sort=editor.name', [11, 10, 9]],
  ['sort=-editor.mentor', [9, 11, 10]],
  ['page[offset]=1&page[limit]=1', [9]],
  ['page[number]=9', []],
])('%j', (query, wanted) => {
  expect(ids(query)).toEqual(wanted)
})

test('values that a driver gives as text compare as their kind', () => {
  const rows = [
    { id: '10', sold: '10', released: '2020-01-01T00:00:00+05:00', rating: Number.NaN },
    { id: '9', sold: '9', released: '2019-12-31T20:00:00Z', rating: 1 },
  ]
  expect(['sort=id', 'sort=sold', 'sort=-released', 'sort=rating'].map((query) => ids(query, rows)[0])).toEqual([
    '9',
    '9',
    '9',
    '9',
  ])
})

test('a field that is not loaded is never taken for null', () => {
  expect(() => ids('filter[lent][ne]=true')).toThrow('A record of books lacks lent.')
  expect(() => ids('filter[genres]=null')).toThrow('A record of books lacks genres.')
  expect(() => ids('sort=editor.mentor.name')).toThrow('A record of writers lacks name.')
  expect(() => ids('filter[search]=a', [{ id: 1, title: 'a' }])).toThrow('A record of books lacks blurb.')
})

test('an optional attribute that a whole record lacks is null, and a computed one is computed', () => {
  const length = attribute(z.int(), { reads: ['note'], compute: ({ note }) => note?.length ?? 0, filterable: true })
  const cards = defineSchema({ cards: { attributes: { note: z.string().optional(), length } } })
  const find = (query, rows) => applyQuery(cards, 'cards', rows, parseQuery(cards, 'cards', query)).records
  const rows = [{ id: 'a' }, { id: 'b', note: 'xy' }]
  expect([find('filter=not_exists(note)', rows), find('filter[length]=2', rows)]).toEqual([[rows[0]], [rows[1]]])
  expect(() => find('filter[length]=0', [partial({ id: 'a' })])).toThrow('A record of cards lacks note.')
})

test('an operator for JSON opens JSON attributes to itself alone', () => {
  const holds = { on: ['json'], args: ['text'], test: (list, [item]) => list.includes(item) }
  const cards = defineSchema(
    { cards: { attributes: { tags: z.array(z.string()).nullable() } } },
    { operators: { holds } },
  )
  const rows = [
    { id: 'a', tags: null },
    { id: 'b', tags: ['x'] },
    { id: 'c', tags: [] },
  ]
  const find = (query) => applyQuery(cards, 'cards', rows, parseQuery(cards, 'cards', query)).records
  expect(find('filter[tags][holds]=x')).toEqual([rows[1]])
  expect(() => find('filter[tags]=x')).toThrow('A JSON attribute cannot be filtered.')
  expect(() => find('sort=tags')).toThrow('"tags" cannot be sorted.')
})

test('a filter that was built for another type says so', () => {
  const writer = where(schema, 'writers')
  expect(() => applyQuery(schema, 'books', books, { filter: writer.eq('name', 'a') })).toThrow(
    '"name" is not an attribute of books.',
  )
  expect(() => applyQuery(schema, 'books', books, { filter: writer.exists('mentor') })).toThrow(
    '"mentor" is not a relationship of books.',
  )
})

test('a member that many parents share is tested once', () => {
  let reads = 0
  const editor = {
    id: 1,
    name: 'Ann',
    get mentor() {
      reads++
      return null
    },
  }
  expect(
    ids(
      'filter[editor.mentor][exists]',
      [1, 2, 3].map((id) => ({ id, editor })),
    ),
  ).toEqual([])
  expect(reads).toBe(1)
})

describe('paging', () => {
  /** Serves a page, with the query string of each of its links. */
  function serve(rows, text) {
    const query = parse(text)
    const result = applyQuery(schema, 'books', rows, query)
    const pages = neighbours(
      { schema, types: [schema.type('books')], sort: query.sort },
      query.page,
      result,
      result.positionOf,
    )
    const links = Object.entries(pages).map(([name, page]) => [
      name,
      page && formatQuery(schema, 'books', { ...query, page }),
    ])
    return { ids: result.records.map(({ id }) => id), ...Object.fromEntries(links) }
  }
  function walk(rows, start, link) {
    const pages = [serve(rows, start)]
    while (pages.at(-1)[link] && pages.length <= rows.length) pages.push(serve(rows, pages.at(-1)[link]))
    return pages
  }

  const row = fc.record({
    id: fc.integer({ min: -5, max: 40 }),
    rating: fc.constantFrom(null, 0.1, 2),
    blurb: fc.constantFrom(null, '', 'a', 'null'),
    lent: fc.boolean(),
    released: fc.constantFrom(null, new Date(0), new Date(1)),
    editor: fc.constantFrom(null, ann, bob),
  })

  test('every style visits every row once, both ways, under ties and nulls', () => {
    const keys = ['rating', 'blurb', 'lent', 'released', 'editor.name', 'id'].flatMap((key) => [key, `-${key}`])
    const property = fc.property(
      fc.uniqueArray(row, { selector: ({ id }) => id, maxLength: 12 }),
      fc.shuffledSubarray(keys, { maxLength: 3 }),
      fc.integer({ min: 1, max: 4 }),
      fc.constantFrom('page[size]=', 'page[total]=false&page[size]=', 'page[limit]=', 'page[cursor]=&page[size]='),
      (rows, sort, size, style) => {
        const all = ids(`sort=${sort}`, rows)
        const forth = walk(rows, `sort=${sort}&${style}${size}`, 'next')
        expect(all).toHaveLength(rows.length)
        expect(forth.flatMap((page) => page.ids)).toEqual(all)
        expect(forth).toHaveLength(Math.ceil(rows.length / size) || 1)
        const back = forth.at(-1).prev ? walk(rows, forth.at(-1).prev, 'prev') : []
        expect(back.reverse().map((page) => page.ids)).toEqual(forth.slice(0, -1).map((page) => page.ids))
      },
    )
    fc.assert(property, { seed: 4, numRuns: 400 })
  })

  test.each([
    ['in the order of their ids', [1, 2, 3, 4], ''],
    ['in an order of their own', [4, 2, 1, 3], ''],
    ['sorted', [4, 3, 2, 1], 'sort=-id'],
  ])('a cursor outlives its row, among rows %s', (_, order, sort) => {
    const rows = order.map((id) => ({ id }))
    const { next } = serve(rows, `${sort}&page[cursor]=&page[size]=2`)
    expect(serve(rows.toSpliced(1, 1), next).ids).toEqual(order.slice(2))
  })

  test('past either end of a cursor walk, a link leads back to the rows', () => {
    const rows = [1, 2, 3].map((id) => ({ id }))
    const second = serve(rows, serve(rows, 'page[cursor]=&page[size]=1').next)
    const [before, after] = [serve(rows.slice(1), second.prev), serve(rows.slice(0, 1), second.next)]
    expect([before.ids, before.prev, serve(rows.slice(1), before.next).ids]).toEqual([[], null, [2]])
    expect([after.ids, after.next, serve(rows.slice(0, 2), after.prev).ids]).toEqual([[], null, [2]])
  })

  test.each(['', 'sort=-id', 'sort=title', 'sort=-title,-id'])(
    'prev from past the end is the last page: %s',
    (sort) => {
      const rows = [1, 2, 3, 4, 5].map((id) => ({ id, title: id < 3 ? 'b' : 'a' }))
      const [, second, third] = walk(rows, `${sort}&page[cursor]=&page[size]=2`, 'next')
      const left = rows.filter(({ id }) => !third.ids.includes(id))
      const empty = serve(left, second.next)
      expect([empty.ids, serve(left, empty.prev).ids]).toEqual([[], second.ids])
    },
  )

  test('prev from past the end is the last page, and last is never before first', () => {
    const { prev, last, next } = serve(books, 'page[number]=9&page[size]=2')
    expect([serve(books, prev).ids, prev, next]).toEqual([[11], last, null])
    expect(serve([], '').last).toBe(serve([], '').first)
  })

  test('with neither a total nor `more`, a full page has a next one', () => {
    const next = (size) => neighbours({}, parse(`page[size]=${size}`).page, { records: books }).next
    expect([next(3)?.number, next(4)]).toEqual([2, null])
  })
})
