import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { suiteSchema } from '../../packages/testing/src/store-suite/index.js'
import { allKinds, database } from './databases.fixture.js'
import { serve, walk } from './http.fixture.js'
import { SUITE_TABLES, suiteMemoryStore, suiteSqlStore } from './suite-store.fixture.js'

// Few distinct values, so that filters match and sorts tie.
const TEXTS = ['', 'a', 'A', 'ab', 'aB', 'b', 'a%', 'a_b', '1', '01', "o'k", 'a b', '\\', 'Z']
const VALUES = {
  text: fc.constantFrom(...TEXTS),
  enum: fc.constantFrom('draft', 'published'),
  number: fc.constantFrom(-3, 0, 1, 2, 10, 2_147_483_647),
  boolean: fc.boolean(),
  date: fc.constantFrom(-1, 0, 1, 999, 1000, 1_700_000_000_123).map((time) => new Date(time)),
  bigint: fc.constantFrom(-(2n ** 63n), -1n, 5n, 2n ** 53n, 2n ** 53n + 1n),
  json: fc.constantFrom({}, [], { a_b: 1 }, 'x'),
}
const FRACTIONS = fc.constantFrom(0.1, 0.1 + 0.2, -2.5, 1e21, 5e-324)
const NULLABLE = ['subtitle', 'price', 'releasedAt', 'copies', 'details']
const COUNTS = { authors: 6, tags: 5, images: 4, videos: 3, profiles: 3, books: 24, notes: 8 }
const TYPES = Object.keys(COUNTS)
const RUNS = Number(process.env.RUNS ?? 80)
const SEED = Number(process.env.SEED ?? 20_240_131)

function nthId(type: string, n: number) {
  const { kind } = suiteSchema.type(type).id
  if (kind === 'uuid') return `${n.toString(16).padStart(8, 'a')}-0000-4000-8000-000000000000`
  return kind === 'number' ? n : kind === 'bigint' ? 2n ** 53n + BigInt(n) : `${n + 6}`
}

/** One in each type's range belongs to no record. */
const anyId = (type: string) => fc.integer({ min: 1, max: COUNTS[type] + 1 }).map((n) => nthId(type, n))
const identifier = ({ targets }) =>
  fc.oneof(...targets.map(({ name }) => fc.record({ type: fc.constant(name), id: anyId(name) })))

function attributes(type: string) {
  const stored = suiteSchema.type(type).attributes.filter(({ compute, optional }) => !compute && !optional)
  const value = ({ name, kind }) => {
    const one = name === 'price' ? fc.oneof(VALUES.number, FRACTIONS) : VALUES[kind]
    return NULLABLE.includes(name) ? fc.option(one, { freq: 3 }) : one
  }
  return fc.record(Object.fromEntries(stored.map((attribute) => [attribute.name, value(attribute)])))
}

const anyLink = fc
  .constantFrom(...TYPES.flatMap((type) => suiteSchema.type(type).relationships))
  .chain((relationship) =>
    fc.tuple(
      fc.constant(relationship.parent.name),
      anyId(relationship.parent.name),
      fc.constant(relationship.name),
      relationship.many ? fc.constantFrom('add', 'add', 'replace', 'remove') : fc.constant('replace'),
      fc.array(identifier(relationship), { maxLength: relationship.many ? 3 : 1, size: 'max' }),
    ),
  )

const literal = (value: unknown) => (value instanceof Date ? value.toISOString() : `${value}`).replace(/[\\ ]/g, '\\$&')

const hop = (relationship, target) => (relationship.target ? relationship.name : `${relationship.name}:${target.name}`)

function condition(type, hops: number): fc.Arbitrary<string> {
  const compare = (field: string, operators: string[], values) =>
    fc
      .tuple(fc.constantFrom('eq', 'ne', 'in', 'exists', ...operators), values.map(literal), values.map(literal))
      .map(([op, a, b]) => `${op}(${[field, ...(op === 'exists' ? [] : /^(in|bet)/.test(op) ? [a, b] : [a])]})`)
  const order = ['lt', 'le', 'gt', 'ge', 'between']
  const own = type.attributes
    .filter(({ filterable, kind }) => filterable && kind !== 'json')
    .map(({ name, kind }) => {
      const text = kind === 'text' ? ['contains', 'begins_with', 'ends_with', 'ieq', 'icontains'] : []
      const values = kind === 'number' ? fc.oneof(VALUES.number, FRACTIONS) : VALUES[kind]
      return compare(name, kind === 'enum' || kind === 'boolean' ? [] : [...order, ...text], values)
    })
  const through = (hops ? type.relationships : []).flatMap((relationship) =>
    relationship.targets.map((target) =>
      fc.oneof(
        compare(hop(relationship, target), order, anyId(target.name)),
        expression(target, hops - 1).map((inner) => `has(${hop(relationship, target)},${inner})`),
      ),
    ),
  )
  return fc.oneof(compare('id', order, anyId(type.name)), ...own, ...through)
}

const expressions = new Map<string, fc.Arbitrary<string>>()
function expression(type, hops: number): fc.Arbitrary<string> {
  const key = `${type.name} ${hops}`
  if (!expressions.has(key)) {
    const leaf = condition(type, hops)
    const combine = (one) =>
      fc.oneof(
        one,
        one.map((inner) => `not(${inner})`),
        fc.tuple(fc.constantFrom('and', 'or', 'or'), one, one).map(([op, a, b]) => `${op}(${a},${b})`),
      )
    expressions.set(key, hops === 2 ? combine(combine(leaf)) : combine(leaf))
  }
  return expressions.get(key)
}

const sortPaths = (type, hops: number): string[] => [
  'id',
  ...type.attributes.filter(({ sortable }) => sortable).map(({ name }) => name),
  ...(hops ? type.relationships : [])
    .filter(({ many }) => !many)
    .flatMap((one) => one.targets.flatMap((to) => sortPaths(to, hops - 1).map((path) => `${hop(one, to)}.${path}`))),
]

const sortOf = (type) => {
  const path = fc.oneof(fc.constantFrom(...sortPaths(type, 0)), fc.constantFrom(...sortPaths(type, 2)))
  const keys = fc.uniqueArray(fc.tuple(fc.constantFrom('', '-'), path), { maxLength: 3, selector: ([, key]) => key })
  return keys.map((all) => all.map((key) => key.join('')).join())
}

const filterOf = (type) => fc.option(expression(type, 2).map(encodeURIComponent), { nil: '', freq: 4 })

const toManys = TYPES.flatMap((type) => suiteSchema.type(type).relationships).filter(({ many }) => many)
const collection = fc.oneof(
  fc
    .constantFrom('books', 'books', 'books', ...TYPES)
    .map((type) => ({ path: `/${type}`, type: suiteSchema.type(type) })),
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

const outcome = (write: Promise<unknown>) => write.catch((error) => error.errors?.[0].code ?? Promise.reject(error))

let stores = []

/** Runs the same thing on every store, expects what memory gives, and gives that. */
async function same(run) {
  const [expected, ...others] = await Promise.all(stores.map(run))
  for (const [index, found] of others.entries()) expect(found, allKinds[index]).toEqual(expected)
  return expected
}

beforeAll(async () => {
  const databases = await Promise.all(allKinds.map((kind) => database(kind, SUITE_TABLES)))
  stores = [suiteMemoryStore(), ...databases.map(suiteSqlStore)].map((store) => ({ store, get: serve(store) }))
  for (const type of TYPES) {
    const rows = fc.sample(attributes(type), { seed: SEED, numRuns: COUNTS[type], unbiased: true })
    for (const [index, row] of rows.entries()) {
      const own = { tags: { name: TEXTS[index] }, books: { author: { type: 'authors', id: (index % 5) + 1 } } }[type]
      await same(({ store }) => store.create(type, { ...row, ...own, id: nthId(type, index + 1) }))
    }
  }
  for (const link of fc.sample(anyLink, { seed: SEED, numRuns: 250, unbiased: true }))
    await same(({ store }) => outcome(store.link(...link)))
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
    await sameAnswer(`/${type}?include=${suiteSchema.type(type).relationships.map(({ name }) => name)}`)
}, 300_000)
