import { attribute, defineSchema, memoryStore, ResourceMux, storeHandlers, toOne, where } from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { sqlStore } from 'jsonapi-kit/sql'
import * as v from 'valibot'
import { beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { clientOf } from '../policies/serve.fixture.js'
import { allKinds, database } from '../stores/databases.fixture.js'

const on = (validator) => attribute(validator, { filterable: true })
const schema = defineSchema(
  {
    docs: {
      id: 'number',
      attributes: {
        title: z.string().optional(),
        tags: on(z.array(z.string()).default([])),
        pageSetup: on(
          z
            .object({
              zip: z.string(),
              size: z.int(),
              dark: z.boolean(),
              due: z.coerce.date(),
              margins: z.array(z.number()),
            })
            .partial()
            .optional(),
        ),
        extra: on(v.optional(v.record(v.string(), v.unknown()))),
        closed: z.array(z.string()).optional(),
      },
      relationships: { parent: toOne('docs') },
    },
  },
  { case: 'kebab' },
)

const DOCS = [
  {
    id: 101,
    tags: ['a,b', 'red'],
    pageSetup: { zip: '01234', size: 10, dark: true, margins: [1.5] },
    extra: { n: 5, readers: ['ada'] },
  },
  {
    id: 102,
    tags: ['Red', '5'],
    pageSetup: { zip: 'null', size: 9, due: new Date(0) },
    extra: { n: '5' },
    parent: { type: 'docs', id: 101 },
  },
  { id: 103, tags: [], extra: { n: 'abc', readers: 'ada' } },
]

describe.each(['memory', ...allKinds])('on %s', (kind) => {
  let store: ReturnType<typeof memoryStore>
  const mux = (options = {}) =>
    new ResourceMux(schema, { transaction: store.transaction, ...options }).handleAll(storeHandlers(store))
  beforeAll(async () => {
    const ddl =
      'create table docs (id serial primary key, title text, tags jsonb, page_setup jsonb, extra jsonb, closed jsonb, parent_id integer)'
    store = kind === 'memory' ? memoryStore(schema) : sqlStore(schema, await database(kind, ddl))
    for (const doc of DOCS) await store.create('docs', doc)
  })

  test.each([
    ['filter[tags][holds]=red', [101]],
    ['filter[tags][holds]=a,b', [101]],
    ['filter[tags][holds]=5', [102]],
    ['filter[tags][holds]=red&filter[tags][holds]=5', []],
    ['filter=or(holds(tags,red),holds(tags,5))', [101, 102]],
    ['filter=not(holds(tags,red))', [102, 103]],
    ['filter[page-setup.margins][holds]=1.50', [101]],
    ['filter[page-setup.zip]=01234', [101]],
    ['filter[page-setup.zip]=null', [102]],
    ['filter[page-setup.zip][lt]=1', [101]],
    ['filter[page-setup.size][gt]=9', [101]],
    ['filter[page-setup.size]=9,10', [101, 102]],
    ['filter[page-setup.size]=null', [103]],
    ['filter[page-setup.size][between]=1,9', [102]],
    ['filter[page-setup.dark][ne]=true', [102, 103]],
    ['filter[page-setup.due][lt]=1971-01-01', [102]],
    ['filter[page-setup][exists]=false', [103]],
    ['filter[parent.page-setup.size]=10', [102]],
    ['filter[parent.page-setup.size][ne]=10', [101, 103]],
    ['filter[extra.n]=5', [101, 102]],
    ['filter=eq(extra.n,\\5)', [102]],
    ['filter[extra.n][ge]=5', [101]],
    ['filter[extra.n][icontains]=B', [103]],
    ['filter[extra.readers][holds]=ada', [101]],
    ['filter[extra.readers.0]=ada', []],
    ['filter[extra.constructor][exists]', []],
  ])('%s', async (query, ids) => {
    expect(await clientOf(mux()).keys(`/docs?${query}`)).toEqual(ids.map((id) => `docs/${id}`))
  })

  test('the client builds them', async () => {
    const api = mux()
    const client = createClient(schema, {
      baseUrl: 'http://localhost',
      fetch: (...given) => api.fetch(new Request(...given)),
    })
    const ids = async (filter) => (await client.list('docs', { filter })).data.map(({ id }) => id)
    expect(await ids((doc) => doc.holds('tags', 'a,b'))).toEqual([101])
    expect(await ids((doc) => doc.eq('extra.n', '5'))).toEqual([102])
    expect(await ids((doc) => doc.ge('extra.n', '5'))).toEqual([102, 103])
    expect(await ids((doc) => doc.eq('pageSetup.due', new Date(0)))).toEqual([102])
    expect(await ids((doc) => doc.and(doc.gt('pageSetup.size', 1), doc.eq('pageSetup.dark', null)))).toEqual([102])
  })

  test('a rule may look inside JSON, and compares only values of its own type', async () => {
    const as = (rule, more = {}) =>
      clientOf(
        mux({ policies: { docs: { read: ({ where }) => rule(where), write: ({ where }) => rule(where), ...more } } }),
      )
    expect(await as((doc) => doc.eq('extra.n', 5)).keys('/docs')).toEqual(['docs/101'])
    const ada = as((doc) => doc.holds('extra.readers', 'ada'))
    expect((await ada.update('docs/101', { extra: { readers: ['bob'] } })).status).toBe(403)
    expect((await ada.update('docs/103', { title: 'x' })).status).toBe(404)
    expect((await ada.create('docs', { extra: { readers: 'ada' } })).status).toBe(403)
    expect((await ada.update('docs/101', { title: 'x' })).status).toBe(200)
    const blind = as(() => true, { fields: { extra: { read: false } } })
    expect(await blind.keys('/docs?filter[parent.extra.n]=5')).toBe('403 forbidden_field filter')
  })
})

test.each([
  ['filter[tags]=red', 'eq does not apply to "tags". For an array, use holds.'],
  ['filter[page-setup]=x', 'eq does not apply to "page-setup". Name a key inside it.'],
  ['filter[page-setup.sise]=1', '"sise" is not a key of page-setup. It has: zip, size, dark, due, margins.'],
  ['filter[page-setup.size]=big', '"big" is not a number'],
  ['filter[page-setup.size][contains]=1', 'contains does not apply to "page-setup.size".'],
  ['filter[page-setup.dark][gt]=true', 'gt does not apply to "page-setup.dark".'],
  ['filter[page-setup.zip][holds]=1', '"page-setup.zip" is not an array'],
  ['filter[page-setup.margins][holds]=wide', '"wide" is not a number'],
  ['filter[extra.n][gtt]=1', '"gtt" is not an operator'],
  ['filter=holds(tags,a,b)', 'holds takes 1 value, not 2.'],
  ['filter[extra..n]=1', '"" cannot be a key'],
  ['filter[extra.a"b]=1', 'cannot be a key'],
  ['filter[extra.a%00]=1', 'cannot be a key'],
  [`filter[extra${'.a'.repeat(11)}]=1`, 'at most 10 keys'],
  ['filter[title][holds]=a', 'holds applies only to an array whose attribute says `filterable: true`.'],
  ['filter[closed][holds]=a', '"closed" cannot be filtered.'],
  ['sort=page-setup.size', '"page-setup" cannot be sorted.'],
])('%s is refused', async (query, detail) => {
  const { status, errors } = await clientOf(new ResourceMux(schema).handleAll(storeHandlers(memoryStore(schema)))).get(
    `/docs?${query}`,
  )
  expect([status, errors[0].detail]).toEqual([400, expect.stringContaining(detail)])
})

test('a builder refuses what is no text, number or boolean', () => {
  const doc = where(schema, 'docs')
  for (const value of [undefined, {}, ['a'], Number.NaN, new Date(Number.NaN)]) {
    expect(() => doc.holds('tags', value)).toThrow('A filter on docs.tags takes')
    expect(() => doc.eq('extra.n', value)).toThrow('A filter on docs.extra.n takes')
  }
  expect(() => doc.holds('closed', 'a')).toThrow('docs.closed: holds applies only to')
})

test('an operator of your own may be called holds, unless an attribute needs the word', async () => {
  const operators = { holds: { on: ['json'], args: ['text'], test: (list, [one]) => list.includes(one) } }
  const define = (tags) => defineSchema({ docs: { attributes: { tags } } }, { operators })
  const store = memoryStore(define(z.array(z.string())))
  await store.create('docs', { id: '1', tags: ['a'] })
  expect(
    await clientOf(new ResourceMux(store.schema).handleAll(storeHandlers(store))).keys('/docs?filter[tags][holds]=a'),
  ).toEqual(['docs/1'])
  expect(() => define(on(z.array(z.string())))).toThrow('docs.tags: its filters need the operator holds')
})
