import { NumberValue } from '@aws-sdk/lib-dynamodb'
import fc from 'fast-check'
import { applyQuery, attribute, defineSchema, parseQuery, toMany, toOne } from 'jsonapi-kit'
import { dynamoFilter } from 'jsonapi-kit/dynamodb'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { startDynamo } from './dynalite.fixture.js'

const SIGNS = { lt: '<', eq: '=', gt: '>' }
const formatted = (format) => attribute(z.string().nullish(), { format })

const schema = defineSchema(
  {
    parts: {
      id: 'number',
      attributes: {
        // `name`, `size`, `status` and `count` are reserved words of DynamoDB.
        name: z.string().nullish(),
        status: z.enum(['new', 'old']).nullish(),
        weight: z.number().nullish(),
        count: z.bigint().nullish(),
        sold: z.boolean().nullish(),
        madeAt: z.date().nullish(),
        seenAt: z.date().nullish(),
        price: formatted('decimal'),
        due: formatted('day'),
        hash: formatted('bytes'),
        label: attribute(z.string(), { reads: ['name'], compute: ({ name }) => `${name}!` }),
      },
      relationships: { maker: toOne('makers'), sellers: toMany('makers'), source: toOne(['makers', 'parts']) },
    },
    makers: { id: 'number', attributes: { name: z.string() } },
  },
  {
    operators: {
      size: {
        on: ['text', 'toMany'],
        args: [Object.keys(SIGNS), 'number'],
        test: ({ length }, [sign, n]) => ({ lt: length < n, eq: length === n, gt: length > n })[sign],
      },
    },
    resources: {
      parts: {
        filters: {
          search: { reads: ['name', 'status'], test: (part, text) => [part.name, part.status].includes(text) },
        },
      },
    },
  },
)

const options = {
  attributes: {
    weight: { name: ['measures', 'in.grams'] },
    seenAt: { name: 'seen_at', encode: (date) => +date },
    price: { encode: NumberValue.from },
    hash: { encode: (text) => Buffer.from(text, 'base64') },
    maker: { encode: (id) => `MAKER#${id}` },
    sellers: {},
  },
  operators: { size: (path, [sign, n], { value }) => `(size(${path}) ${SIGNS[sign]} ${value(n)})` },
  filters: {
    search: (text, { path, value }) => `${path('name')} = ${value(text)} OR ${path('status')} = ${value(text)}`,
  },
}

const DATES = ['0999-01-01', '1969-12-31T23:59:59.999Z', '2024-05-06', '2024-05-06T00:00:00.001Z'].map(
  (text) => new Date(text),
)
const VALUES = {
  name: ['', 'a', 'A', 'ab', 'b a', 'new', 'NULL', '#f0', ':f0', 'é', '日本'],
  status: ['new', 'old'],
  weight: [0, -1.5, 0.1, 2, 10, 1e-7, 1e21, 1e40],
  count: [0n, -5n, 2n ** 53n, 2n ** 53n + 1n, 10n ** 50n],
  sold: [true, false],
  madeAt: DATES,
  seenAt: DATES,
  price: ['0', '-2', '1.5', '1.50', '9', '10', '0.1000000000000000000001', '0.1'],
  due: ['1999-12-31', '2024-05-06', '2024-11-01'],
  hash: ['AA==', 'AQI=', '/w==', '+w==', 'eg=='],
}
const IDS = [1, 2, 3, 10]
const among = (values) => fc.constantFrom(...values)
const orEmpty = (values) => fc.oneof({ arbitrary: values, weight: 3 }, among([null, undefined]))

const drawn = fc.record({
  ...Object.fromEntries(Object.entries(VALUES).map(([field, values]) => [field, orEmpty(among(values))])),
  maker: orEmpty(among(IDS)),
  sellers: orEmpty(fc.subarray(IDS)),
})
const rows = fc.sample(drawn, { seed: 20, numRuns: 60 }).map((row, id) => ({ ...row, id }))
const records = rows.map((row) => ({ ...row, maker: row.maker ?? null, sellers: row.sellers ?? [] }))

// An empty field is a NULL in some items and missing in others. A to-many is a list in some and a set in others.
const unlessEmpty = (value, convert) => (value === null || value === undefined ? value : convert(value))
const itemOf = ({ weight, seenAt, ...row }) => ({
  ...row,
  pk: 'parts',
  sk: `${row.id}`.padStart(3, '0'),
  measures: unlessEmpty(weight, (grams) => ({ 'in.grams': NumberValue.from(`${grams}`) })),
  madeAt: unlessEmpty(row.madeAt, (date) => date.toISOString()),
  seen_at: unlessEmpty(seenAt, Number),
  price: unlessEmpty(row.price, NumberValue.from),
  hash: unlessEmpty(row.hash, (text) => Buffer.from(text, 'base64')),
  maker: unlessEmpty(row.maker, (id) => `MAKER#${id}`),
  sellers: unlessEmpty(row.sellers, (ids) => (ids.length && row.id % 2 ? new Set(ids) : ids)),
})

const TableName = 'parts'
const documents = await startDynamo(TableName)
await Promise.all(rows.map((row) => documents.put({ TableName, Item: itemOf(row) })))

const parse = (query) => parseQuery(schema, 'parts', query).filter
const translate = (filter, own = options) => dynamoFilter(schema, 'parts', filter, own)
const inMemory = (filter) => applyQuery(schema, 'parts', records, { filter }).records.map(({ id }) => id)
async function inDynamo(filter, own = options) {
  const { Items } = await documents.scan({ TableName, ProjectionExpression: 'id', ...translate(filter, own) })
  return Items.map(({ id }) => id)
}

const node = (members) =>
  fc.record(
    Object.fromEntries(
      Object.entries(members).map(([key, one]) => [key, one instanceof fc.Arbitrary ? one : fc.constant(one)]),
    ),
  )
const equality = (field, values) => [
  node({ op: 'eq', field, value: among(values) }),
  node({ op: 'in', field, values: fc.array(among(values), { maxLength: 3 }) }),
]
const comparisons = (field, values) => [
  node({ op: 'exists', field }),
  ...equality(field, values),
  ...(/status|sold/.test(field) ? [] : [node({ op: among(['lt', 'le', 'gt', 'ge']), field, value: among(values) })]),
]
const joined = (leaves, maxDepth) =>
  fc.letrec((tie) => ({
    filter: fc.oneof(
      { maxDepth },
      fc.oneof(...leaves),
      node({ op: 'not', filter: tie('filter') }),
      node({ op: among(['and', 'or']), filters: fc.array(tie('filter'), { maxLength: 3 }) }),
    ),
  })).filter
const hop = (relationship, ...filters) =>
  node({ op: 'has', relationship, type: 'makers', filter: fc.option(fc.oneof(...filters), { nil: undefined }) })
const filters = joined(
  [
    ...Object.entries({ ...VALUES, id: IDS }).map(([field, values]) => fc.oneof(...comparisons(field, values))),
    node({ op: among(['contains', 'begins_with']), field: 'name', value: among(VALUES.name) }),
    node({ op: among(['contains', 'begins_with']), field: 'due', value: among(['2024-05', '-1']) }),
    node({
      op: 'custom',
      name: 'size',
      // Not `name`, since dynalite gives an empty text no size.
      field: among(['due', 'sellers']),
      args: fc.tuple(among(Object.keys(SIGNS)), among([0, 1, 2, 10])),
    }),
    node({ op: 'named', name: 'search', value: among(VALUES.name) }),
    hop('maker', joined(equality('id', IDS), 2)),
    hop('sellers', ...equality('id', IDS)),
  ],
  3,
)

test('an expression selects the same rows as applyQuery', { timeout: 120_000 }, async () => {
  const outcomes = new Set()
  const same = async (filter) => {
    const wanted = inMemory(filter)
    outcomes.add(`${wanted}`)
    expect(await inDynamo(filter)).toEqual(wanted)
  }
  await fc.assert(fc.asyncProperty(filters, same), { seed: 20, numRuns: 600 })
  expect(outcomes.size).toBeGreaterThan(150)
})

test.each([
  '',
  'filter[name][ne]=a',
  'filter[maker]=null',
  'filter[maker][ne]=1,2',
  'filter[sellers]=1,10',
  'filter[sellers][size]=eq,0',
  'filter[price][between]=1.5,10.00',
  'filter[id]=no-such-id',
  `filter[id]=${Array.from({ length: 250 }, (_, i) => i * 3)}`,
])('so does the query "%.40s"', async (query) => {
  const { filter } = parseQuery(schema, 'parts', query, { limits: { filterValues: 1000 } })
  expect(await inDynamo(filter)).toEqual(inMemory(filter))
})

test('a list is cut into the hundreds that DynamoDB takes', () => {
  const { FilterExpression } = translate({ op: 'in', field: 'id', values: Array.from({ length: 201 }, (_, i) => i) })
  expect(FilterExpression.split(' OR ').map((list) => list.match(/:/g).length)).toEqual([100, 100, 1])
})

describe('gives a 400 for', () => {
  const refusal = (filter, own) => {
    try {
      return translate(filter, own)
    } catch ({ errors }) {
      expect(errors).toMatchObject([{ status: '400', code: 'unsupported_query', source: { parameter: 'filter' } }])
      return errors[0].detail
    }
  }
  const asText = { attributes: { price: { encode: String }, hash: { encode: String }, name: { encode: String } } }

  test.each([
    ['filter[name][ends_with]=a', 'ends_with is not available for name'],
    ['filter[name][ieq]=a', 'ieq is not available'],
    ['filter=or(eq(id,1),not(icontains(name,a)))', 'icontains is not available'],
    ['filter[maker.name]=a', 'maker can be filtered only by its id'],
    ['filter[sellers.name]=a', 'sellers can be filtered only by the ids'],
    ['filter[sellers.id][gt]=1', 'sellers can be filtered only by the ids'],
    ['filter[source:makers]=1', 'source has several types'],
    ['filter[weight][lt]=1e-200', 'is out of range'],
    [`filter[count]=${'1'.repeat(39)}`, 'more than 38 digits'],
    ['filter[price]=NaN', 'is out of range'],
    ['filter[madeAt][lt]=%2B010000-01-01', 'only with the years 0000 to 9999'],
    ['filter[due][lt]=%2B010000-01-01', 'only with the years 0000 to 9999'],
    ['filter[id]=1', 'id cannot be filtered', { attributes: { id: false } }],
    ['filter[sellers]=1', 'sellers cannot be filtered', {}],
    ['filter[price]=1', 'price cannot be compared', {}],
    ['filter[hash]=AA==', 'hash cannot be compared', {}],
    ['filter[price]=1', 'price cannot be compared', asText],
    ['filter[hash][lt]=AA==', 'only for equality', asText],
    ['filter[name][contains]=a', 'contains is not available for name', asText],
    ['filter[name][size]=gt,1', 'size is not available for name', {}],
    ['filter[search]=a', 'search is not available', {}],
  ])('%s: %s', (query, detail, own = options) => {
    expect(refusal(parse(query), own)).toContain(detail)
  })

  test.each([
    ['a computed attribute', { op: 'eq', field: 'label', value: 'a!' }, 'label cannot be filtered'],
    [
      'a count of the members that a policy shows',
      { ...parse('filter[sellers][size]=gt,1'), members: parse('filter[id]=1') },
      'size is not',
    ],
    [
      'an expression over 4 kB',
      { op: 'in', field: 'id', values: Array.from({ length: 700 }, (_, i) => i) },
      'too many',
    ],
    ['over 300 operators', { op: 'or', filters: Array(151).fill(parse('filter[id]=1')) }, 'too many'],
  ])('%s', (_, filter, detail) => {
    expect(refusal(filter)).toContain(detail)
  })
})

test.each([
  [{ attribute: {} }, '"attribute" is not an option of dynamoFilter'],
  [{ attributes: { nmae: false } }, '"nmae" is not a field of parts'],
  [{ attributes: { name: 'title' } }, 'attributes.name must be false, or an object'],
  [{ attributes: { name: { encode() {} } } }, 'The encode of name gave undefined'],
  [{ operators: { length: () => '' } }, '"length" is not an operator of the schema'],
  [{ filters: { search: () => '' } }, 'search must give the text of a condition'],
])('names the mistake in the options %j', (own, message) => {
  expect(() => translate(parse('filter[name]=a&filter[search]=a'), own)).toThrow(message)
})
