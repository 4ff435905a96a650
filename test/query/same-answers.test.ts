import fc from 'fast-check'
import { expect, test } from 'vitest'
import { handWritten, stored, walk } from './library.fixture.js'

const [byHand, byStore] = [handWritten(), await stored()]

const call = (ops, fields, values) =>
  fc
    .tuple(fc.constantFrom(...ops), fc.constantFrom(...fields), fc.constantFrom(...values))
    .map(([op, field, value]) => `${op}(${field},${value})`)
const ORDER = ['eq', 'ne', 'lt', 'le', 'gt', 'ge']
const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      call(
        [...ORDER, 'icontains', 'ends_with'],
        ['title', 'blurb', 'editor.name', 'reviews.critic.name'],
        ['Dune', 'n', 'Cy', ''],
      ),
      call(ORDER, ['id', 'rating', 'pages', 'editor', 'reviews.stars', 'author.books.rating'], [1, 2, 5, 90]),
      call(ORDER, ['released'], ['2001-01-01']),
      call(['exists'], ['rating', 'editor', 'editor.mentor', 'reviews', 'extras'], [true, false]),
      call(['size'], ['reviews', 'author.books'], ['gt,3', 'lt,1']),
    ),
    tie('filter').map((one) => `not(${one})`),
    fc.tuple(fc.constantFrom('and', 'or'), tie('filter'), tie('filter')).map(([op, a, b]) => `${op}(${a},${b})`),
  ),
}))

const url = fc
  .tuple(
    fc.constantFrom('/books', '/books', '/writers/2/books', '/writers/3/relationships/books'),
    fc.option(filter, { nil: '' }),
    fc.shuffledSubarray(['title', '-blurb', 'rating', '-released', 'sold', 'lent', '-editor', 'editor.mentor.name'], {
      maxLength: 2,
    }),
    fc.constantFrom(
      'page[size]=5',
      'page[offset]=1&page[limit]=3',
      'page[cursor]=&page[size]=3',
      'page[total]=false&page[size]=4',
    ),
    fc.constantFrom('', '&include=reviews.critic&page[reviews][size]=2&sort[reviews]=-critic.name,stars'),
  )
  .map(
    ([path, one, sort, page, include]) =>
      `${path}?filter=${one}&sort=${sort}&${page}${path.includes('relationships') ? '' : include}`,
  )

test('ok(records) gives the documents that the memory store gives', async () => {
  let rows = 0
  const property = fc.asyncProperty(url, async (one) => {
    const wanted = await byStore(one)
    expect(wanted.status).toBe(200)
    expect(await byHand(one)).toEqual(wanted)
    expect(await walk(byHand, wanted.links.next)).toEqual(await walk(byStore, wanted.links.next))
    rows += wanted.data.length
  })
  await fc.assert(property, { seed: 4, numRuns: 200 })
  expect(rows).toBeGreaterThan(200)
})
