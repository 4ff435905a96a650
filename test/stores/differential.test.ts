import fc from 'fast-check'
import { attribute, defineSchema } from 'jsonapi-kit'
import { beforeAll, expect, test } from 'vitest'
import { z } from 'zod'
import { suiteSchema } from '../../packages/testing/src/store-suite/index.js'
import { allKinds, database } from './databases.fixture.js'
import { serve, walk } from './http.fixture.js'
import { anyId, anyLink, COUNTS, fill, filterOf, nthId, outcome, RUNS, SEED, sortOf, TYPES } from './queries.fixture.js'
import { memoryStoreOf, SUITE_TABLES, sqlStoreOf } from './suite-store.fixture.js'

const count = (path: string) => attribute(z.int(), { count: path })
const ADDED = {
  authors: {
    bookCount: count('books'),
    pageSum: attribute(z.number(), { sum: 'editedBooks.pages' }),
    copySum: attribute(z.bigint(), { sum: 'books.copies' }),
  },
  books: {
    details: attribute(z.json(), { filterable: true }),
    sequelCount: count('sequels'),
    mediaCount: count('media'),
    noteCount: count('notes'),
  },
  tags: { bookCount: count('books'), pageSum: attribute(z.number(), { sum: 'books.pages' }) },
  images: { bookCount: count('books') },
  notes: { videoCount: count('attachments:videos') },
}

/** The suite's schema, with counts, sums and filters inside JSON. */
const schema = defineSchema(
  Object.fromEntries(
    Object.entries(suiteSchema.definitions).map(([type, one]) => [
      type,
      { ...one, attributes: { ...one.attributes, ...ADDED[type] } },
    ]),
  ),
  { operators: Object.fromEntries(suiteSchema.operators), resources: { books: suiteSchema.type('books').options } },
)

const toManys = TYPES.flatMap((type) => schema.type(type).relationships).filter(({ many }) => many)
const collection = fc.oneof(
  fc.constantFrom('books', 'books', 'books', ...TYPES).map((type) => ({ path: `/${type}`, type: schema.type(type) })),
  fc
    .constantFrom(...toManys)
    .chain(({ parent, name, target }) =>
      fc
        .integer({ min: 1, max: COUNTS[parent.name] })
        .map((n) => ({ path: `/${parent.name}/${nthId(parent.name, n)}/${name}`, type: target })),
    ),
)
const arranged = collection.chain(({ path, type }) =>
  type
    ? fc.tuple(filterOf(type), sortOf(type)).map(([filter, sort]) => `${path}?filter=${filter}&sort=${sort}`)
    : fc.constant(`${path}?`),
)

let stores = []

/** Runs the same thing on every store, expects what memory gives, and gives that. */
async function same(run) {
  const [expected, ...others] = await Promise.all(stores.map(run))
  for (const [index, found] of others.entries()) expect(found, allKinds[index]).toEqual(expected)
  return expected
}

beforeAll(async () => {
  const databases = await Promise.all(allKinds.map((kind) => database(kind, SUITE_TABLES)))
  stores = [memoryStoreOf(schema), ...databases.map((db) => sqlStoreOf(schema, db))].map((store) => ({
    store,
    get: serve(store),
  }))
  await fill((write) => same(({ store }) => write(store)))
})

const check = (arbitrary, run) => fc.assert(fc.asyncProperty(arbitrary, run), { seed: SEED, numRuns: RUNS })

/** The number of records, after all the stores have given the same answer. */
async function sameAnswer(url: string): Promise<number> {
  const { status, document } = await same(async ({ get }) => {
    const { status, document } = await get(url)
    return { status, document }
  })
  expect(status, JSON.stringify(document)).toBe(200)
  return document.data.length
}

test('filters, sorts and offset pages give the same documents', async () => {
  let filled = 0
  await check(fc.tuple(arranged, fc.constantFrom(0, 0, 1, 5), fc.constantFrom(2, 50)), async ([url, offset, limit]) => {
    if (await sameAnswer(`${url}&page[offset]=${offset}&page[limit]=${limit}`)) filled++
  })
  expect(filled).toBeGreaterThan(RUNS / 4)
}, 300_000)

// Among all fields, chance seldom picks these.
test('counts, sums and values inside JSON filter and sort alike', async () => {
  const aimed = Object.entries(ADDED).flatMap(([name, added]) =>
    Object.keys(added).map((field) => {
      const only = {
        name,
        attributes: schema.type(name).attributes.filter((one) => one.name === field),
        relationships: [],
      }
      return {
        arbitrary: fc
          .tuple(filterOf(only), sortOf(only))
          .map(([filter, sort]) => `/${name}?filter=${filter}&sort=${sort}`),
        weight: field === 'details' ? 8 : 1,
      }
    }),
  )
  const filled: string[] = []
  await check(fc.oneof(...aimed), async (url) => {
    if (await sameAnswer(url)) filled.push(url)
  })
  for (const used of [/filter=[^&]*Count/, /filter=[^&]*Sum/, /sort=.*Count/, /sort=.*Sum/, /holds/, /details\.a_b/])
    expect(filled).toContainEqual(expect.stringMatching(used))
}, 300_000)

test('cursors give the same pages, forward and back, as one long page does', async () => {
  await check(fc.tuple(arranged, fc.constantFrom(3, 7)), async ([url, size]) => {
    const { forward, back } = await same(async ({ get }) => {
      const { pages, last } = await walk(get, `${url}&page[size]=${size}&page[cursor]=`)
      return { forward: pages, back: (await walk(get, last, 'prev')).pages.reverse() }
    })
    const { pages } = await walk(stores[0].get, `${url}&page[size]=100`)
    expect([forward.flat(), back.flat()]).toEqual([pages[0], pages[0]])
  })
}, 300_000)

test('includes that are filtered, sorted and cut for each parent give the same documents', async () => {
  const included = fc.constantFrom(...toManys).chain(({ parent, name, target }) => {
    const own = target
      ? fc
          .tuple(filterOf(target), sortOf(target))
          .map(
            ([filter, sort]) => `${filter && `&includeFilter[${name}]=${filter}`}${sort && `&sort[${name}]=${sort}`}`,
          )
      : fc.constant('')
    return fc
      .tuple(own, fc.constantFrom(1, 2, 50))
      .map(([rest, size]) => `/${parent.name}?include=${name}&page[${name}][size]=${size}${rest}`)
  })
  await check(included, async (url) => void (await sameAnswer(url)))
}, 300_000)

test('links and deletions have the same results, and leave the same records', async () => {
  const deletion = fc.constantFrom(...TYPES).chain((type) => fc.tuple(fc.constant(type), anyId(type)))
  const write = fc.oneof({ arbitrary: anyLink, weight: 15 }, { arbitrary: deletion, weight: 1 })
  for (const args of fc.sample(write, { seed: SEED + 1, numRuns: RUNS * 2, unbiased: true }))
    await same(({ store }) => outcome(args.length > 2 ? store.link(...args) : store.delete(...args)))
  for (const type of TYPES)
    await sameAnswer(`/${type}?include=${schema.type(type).relationships.map(({ name }) => name)}`)
}, 300_000)
