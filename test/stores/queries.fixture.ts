import fc from 'fast-check'
import { suiteSchema } from '../../packages/testing/src/store-suite/index.js'

// Few distinct values, so that filters match and sorts tie.
const TEXTS = ['', 'a', 'A', 'ab', 'aB', 'b', 'a%', 'a_b', '1', '01', "o'k", 'a b', '\\', 'Z']
const VALUES = {
  text: fc.constantFrom(...TEXTS),
  enum: fc.constantFrom('draft', 'published'),
  number: fc.constantFrom(-3, 0, 1, 2, 10, 2_147_483_647),
  boolean: fc.boolean(),
  date: fc.constantFrom(-1, 0, 1, 999, 1000, 1_700_000_000_123).map((time) => new Date(time)),
  bigint: fc.constantFrom(-(2n ** 63n), -1n, 5n, 2n ** 53n, 2n ** 53n + 1n),
  json: fc.constantFrom({}, [], { a_b: 1 }, 'x', ['x', 1], { a_b: '1', list: ['x', true] }, { a_b: 2, list: [1] }),
}
const FRACTIONS = fc.constantFrom(0.1, 0.1 + 0.2, -2.5, 1e21, 5e-324)
const NULLABLE = ['subtitle', 'price', 'releasedAt', 'copies', 'details']
export const COUNTS = { authors: 6, tags: 5, images: 4, videos: 3, profiles: 3, books: 24, notes: 8 }
export const TYPES = Object.keys(COUNTS)
export const RUNS = Number(process.env.RUNS ?? 80)
export const SEED = Number(process.env.SEED ?? 20_240_131)

export function nthId(type: string, n: number) {
  const { kind } = suiteSchema.type(type).id
  if (kind === 'uuid') return `${n.toString(16).padStart(8, 'a')}-0000-4000-8000-000000000000`
  return kind === 'number' ? n : kind === 'bigint' ? 2n ** 53n + BigInt(n) : `${n + 6}`
}

/** One in each type's range belongs to no record. */
export const anyId = (type: string) => fc.integer({ min: 1, max: COUNTS[type] + 1 }).map((n) => nthId(type, n))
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

export const anyLink = fc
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
  const inside = type.attributes
    .filter(({ filterable, kind }) => filterable && kind === 'json')
    .flatMap(({ name }) => {
      const scalar = fc.constantFrom('x', 1, 2, true)
      const holds = fc.tuple(fc.constantFrom(name, `${name}.list`), scalar).map((both) => `holds(${both})`)
      return [holds, compare(`${name}.a_b`, order, scalar)]
    })
  const through = (hops ? type.relationships : []).flatMap((relationship) =>
    relationship.targets.map((target) =>
      fc.oneof(
        compare(hop(relationship, target), order, anyId(target.name)),
        expression(target, hops - 1).map((inner) => `has(${hop(relationship, target)},${inner})`),
      ),
    ),
  )
  return fc.oneof(compare('id', order, anyId(type.name)), ...own, ...inside, ...through)
}

const expressionsByType = new Map<object, Map<number, fc.Arbitrary<string>>>()
function expression(type, hops: number): fc.Arbitrary<string> {
  const expressions = expressionsByType.get(type) ?? new Map()
  expressionsByType.set(type, expressions)
  if (!expressions.has(hops)) {
    const leaf = condition(type, hops)
    const combine = (one) =>
      fc.oneof(
        one,
        one.map((inner) => `not(${inner})`),
        fc.tuple(fc.constantFrom('and', 'or', 'or'), one, one).map(([op, a, b]) => `${op}(${a},${b})`),
      )
    expressions.set(hops, hops === 2 ? combine(combine(leaf)) : combine(leaf))
  }
  return expressions.get(hops)
}

const sortPaths = (type, hops: number): string[] => [
  'id',
  ...type.attributes.filter(({ sortable }) => sortable).map(({ name }) => name),
  ...(hops ? type.relationships : [])
    .filter(({ many }) => !many)
    .flatMap((one) => one.targets.flatMap((to) => sortPaths(to, hops - 1).map((path) => `${hop(one, to)}.${path}`))),
]

export const sortOf = (type) => {
  const path = fc.oneof(fc.constantFrom(...sortPaths(type, 0)), fc.constantFrom(...sortPaths(type, 2)))
  const keys = fc.uniqueArray(fc.tuple(fc.constantFrom('', '-'), path), { maxLength: 3, selector: ([, key]) => key })
  return keys.map((all) => all.map((key) => key.join('')).join())
}

export const filterOf = (type) => fc.option(expression(type, 2).map(encodeURIComponent), { nil: '', freq: 4 })

export const outcome = (write: Promise<unknown>) =>
  write.catch((error) => error.errors?.[0].code ?? Promise.reject(error))

/** Makes seeded records and links. `apply` runs each write on the stores at hand. */
export async function fill(apply: (write: (store) => Promise<unknown>) => Promise<unknown>): Promise<void> {
  for (const type of TYPES) {
    const rows = fc.sample(attributes(type), { seed: SEED, numRuns: COUNTS[type], unbiased: true })
    for (const [index, row] of rows.entries()) {
      const own = { tags: { name: TEXTS[index] }, books: { author: { type: 'authors', id: (index % 5) + 1 } } }[type]
      await apply((store) => store.create(type, { ...row, ...own, id: nthId(type, index + 1) }))
    }
  }
  for (const link of fc.sample(anyLink, { seed: SEED, numRuns: 250, unbiased: true }))
    await apply((store) => outcome(store.link(...link)))
}
