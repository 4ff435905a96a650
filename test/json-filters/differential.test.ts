import fc from 'fast-check'
import { attribute, defineSchema, formatQuery, memoryStore, parseQuery } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { sql } from 'kysely'
import { beforeAll, expect, test } from 'vitest'
import { z } from 'zod'
import { allKinds, database } from '../stores/databases.fixture.js'
import { serve } from '../stores/http.fixture.js'
import { postgresVersion } from '../support/postgres.js'

// Each path holds values of every type. The databases must agree with memory, in each type of column that holds JSON.

const schema = defineSchema({
  things: { id: 'number', attributes: { doc: attribute(z.unknown(), { filterable: true }) } },
})
const COLUMNS = {
  sqlite: ['text', 'blob'],
  postgres: ['jsonb', 'json', ...((await postgresVersion()) >= 16 ? ['text'] : [])],
  mysql: ['json', 'longtext'],
}

const TEXTS = ['', 'a', 'A', 'a ', 'ab', '5', '05', 'true', 'null', 'é/', 'a%', '"', '\\', '[5]', '😀']
const scalar = fc.constantFrom(...TEXTS, 5, 5, -1.5, 0, 1, 10, 1e21, true, false, null)
const KEYS = ['a', 'b', '0', 'é k', "'(,"]
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(fc.oneof(scalar, scalar, fc.array(scalar, { maxLength: 2 })), { maxLength: 4 }),
    tie('object'),
    tie('object'),
  ),
  object: fc.dictionary(fc.constantFrom(...KEYS), tie('json'), { minKeys: 2, noNullPrototype: true }),
}))
const docs = fc.sample(json, { seed: 18, numRuns: 150, unbiased: true })

/** As PHP and Python write it: with spaces, escapes for `/` and all but ASCII, and whole numbers that have a point. */
const foreignText = (doc: unknown) =>
  JSON.stringify(doc, null, 1)
    .replace(/[^\0-~]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replaceAll('/', '\\/')
    .replace(/(?<= )5(?=,?\n)/g, '5.0')

const servers = new Map()
beforeAll(async () => {
  const memory = memoryStore(schema)
  for (const [id, doc] of docs.entries()) await memory.create('things', { id: id + 1, doc })
  servers.set('memory', serve(memory))
  for (const kind of allKinds) {
    for (const type of COLUMNS[kind]) {
      const db = await database(kind, '')
      await sql.raw(`create table things (id integer primary key, doc ${type})`).execute(db)
      const spelt = (text: string) =>
        kind === 'mysql'
          ? sql.raw(`_utf8mb4 x'${Buffer.from(text).toString('hex')}'`)
          : type === 'blob'
            ? Buffer.from(text)
            : text
      const rows = docs.map((doc, i) => ({ id: i + 1, doc: spelt(i % 2 ? JSON.stringify(doc) : foreignText(doc)) }))
      await db.insertInto('things').values(rows).execute()
      const get = serve(sqlStore(schema, db, {}, { onWarning: () => {} }))
      if (kind === 'postgres' && type === 'text' && (await postgresVersion()) < 16) {
        const { document } = await get('/things?filter=eq(doc.a,1)')
        expect(document.errors).toMatchObject([{ code: 'unsupported_query', detail: expect.stringContaining('16') }])
      } else servers.set(`${kind} ${type}`, get)
    }
  }
}, 120_000)

const escaped = (text: unknown) => `${text}`.replace(/[\\(),]/g, '\\$&')
const value = fc.oneof(scalar.map(escaped), fc.constantFrom('5', 'a', '\\5', '\\true', '5.0'))
const path = fc.array(fc.constantFrom(...KEYS), { maxLength: 2 }).map((keys) => escaped(['doc', ...keys].join('.')))
const OPERATORS = 'eq ne in lt le gt ge between exists not_exists contains begins_with ends_with ieq icontains'.split(
  ' ',
)
const leaf = fc
  .tuple(fc.constantFrom('holds', 'holds', 'holds', 'holds', 'eq', 'eq', ...OPERATORS), path, value, value)
  .map(([op, at, a, b]) => `${op}(${[at, ...(/exists/.test(op) ? [] : /^(in|between)$/.test(op) ? [a, b] : [a])]})`)
const filter = fc.oneof(
  leaf,
  leaf,
  leaf.map((one) => `not(${one})`),
  fc.tuple(leaf, leaf).map((two) => `or(${two})`),
)
const numRuns = Number(process.env.RUNS ?? 200)

test('every filter finds the same rows', async () => {
  let telling = 0
  const property = fc.asyncProperty(filter, async (text) => {
    const [expected, ...others] = await Promise.all(
      [...servers.values()].map(async (get) => {
        const { document } = await get(`/things?fields[things]=&page[size]=100&filter=${encodeURIComponent(text)}`)
        return document.errors ?? { ids: document.data.map(({ id }) => id).join(), total: document.meta.total }
      }),
    )
    expect(expected).toHaveProperty('total')
    for (const [i, found] of others.entries()) expect(found, `${[...servers.keys()][i + 1]}: ${text}`).toEqual(expected)
    if (expected.total > 0 && expected.total < docs.length) telling++
  })
  await fc.assert(property, { seed: Number(process.env.SEED ?? 18), numRuns, endOnFailure: true, unbiased: true })
  expect(telling).toBeGreaterThan(numRuns / 2)
}, 300_000)

test('a filter survives being written into a link', () => {
  const parsed = (query: string) => parseQuery(schema, 'things', query).filter
  const inAnyOrder = (filter) =>
    JSON.stringify(filter, (key, one) => (key === 'args' ? one.map((arg) => JSON.stringify(arg)).sort() : one))
  const property = fc.property(leaf, (text) => {
    const first = parsed(`filter=${encodeURIComponent(text)}`)
    expect(inAnyOrder(parsed(formatQuery(schema, 'things', { filter: first })))).toBe(inAnyOrder(first))
  })
  fc.assert(property, { seed: 18, numRuns: 500 })
})
