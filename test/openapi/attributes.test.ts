import { toJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { attribute, defineSchema, memoryStore, ResourceMux, storeHandlers, toOne } from 'jsonapi-kit'
import { openApiDocument } from 'jsonapi-kit/openapi'
import { testApi } from 'jsonapi-kit/testing'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { checker, expectValid } from './contract.fixture.js'

const DATE = { type: 'string', format: 'date-time' }
const BIGINT = { type: 'string', pattern: '^-?[0-9]+$', examples: ['1'] }
const NULL = { type: 'null' }
const WHEN = '2025-01-31T12:00:00.000Z'

const valibot = {
  jsonSchema: (validator, side) =>
    validator['~standard'].vendor === 'valibot'
      ? toJsonSchema(validator, { typeMode: side, target: 'draft-2020-12', errorMode: 'ignore' })
      : undefined,
}

function described(attributes, options?) {
  const schema = defineSchema({ things: { attributes } })
  const api = new ResourceMux(schema).handleAll(storeHandlers(memoryStore(schema)))
  const document = openApiDocument(api, options)
  const { ThingsAttributes, ThingsCreateAttributes, ThingsUpdateAttributes } = document.components.schemas
  return { api, document, response: ThingsAttributes, create: ThingsCreateAttributes, update: ThingsUpdateAttributes }
}

const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree)
  },
})
const ValibotTree = v.object({ name: v.string(), children: v.array(v.lazy(() => ValibotTree)) })
const trees = [[{ name: 'a', children: [{ name: 'b', children: [] }] }], [{ name: 'a', children: [{ name: 1 }] }]]

describe('the schemas agree with the server', () => {
  test.each([
    ['a Zod string', z.string().min(2).max(3), ['ab'], ['a', 'abcd', null, 1]],
    ['a Zod enum or null', z.enum(['a', 'b']).nullable(), ['a', null], ['c']],
    ['a Zod date', z.date(), [WHEN], [null, 'soon', 1]],
    ['a coerced Zod date', z.coerce.date(), [WHEN], [null, true]],
    ['a Zod date or null', z.date().nullable(), [WHEN, null], ['soon']],
    ['a Zod date from a day', z.iso.date().pipe(z.coerce.date()), ['2025-01-31'], [WHEN]],
    ['a decimal', attribute(z.string(), { format: 'decimal' }), ['12.50'], ['twelve', 12.5, null]],
    ['a day or null', attribute(z.string().nullable(), { format: 'day' }), ['2025-01-31', null], [WHEN]],
    ['bytes in Valibot', attribute(v.nullable(v.string()), { format: 'bytes' }), ['AQI=', null], ['*']],
    ['a Zod bigint', z.bigint().default(5n), ['-12345678901234567890'], ['1.5', null]],
    ['a Zod transform', attribute(z.string().transform(Number), { kind: 'number' }), ['12'], [12]],
    ['any JSON', z.json(), [null, 1, { a: [{}] }], []],
    ['any JSON in an object', z.object({ any: z.json() }), [{ any: [[1]] }], [{}]],
    ['a recursive Zod object', Tree, ...trees],
    ['a list of them', z.array(Tree), [trees[0]], [trees[1]]],
    ['a frozen list', z.array(z.string()).readonly(), [['a']], [[1]]],
    [
      'properties named like keywords',
      z.object({ default: z.string(), readOnly: z.boolean() }),
      [{ default: 'a', readOnly: true }],
      [{ default: 1, readOnly: true }],
    ],
    ['a Zod Mini number or null', mini.nullable(mini.number()), [1, null], ['1']],
    ['an ArkType string', type('string > 2'), ['abc'], ['ab', null]],
    ['an ArkType date or null', type('Date | null'), [WHEN, null], ['soon']],
    ['an ArkType bigint', type('bigint'), ['12'], ['a']],
    ['an ArkType predicate', type('number').narrow((value) => value !== 3), [1], ['1']],
    ['a Valibot enum', v.picklist(['a', 'b']), ['a'], ['c', null]],
    ['a Valibot date or null', v.nullable(v.date()), [WHEN, null], ['soon']],
    ['a Valibot number from text', v.pipe(v.string(), v.toNumber()), ['12'], [12]],
    ['an asynchronous Valibot string or null', v.nullableAsync(v.string()), ['a', null], [1]],
    ['a converted Valibot string', v.pipe(v.string(), v.minLength(2)), ['ab'], ['a'], valibot],
    ['a converted Valibot date or null', v.nullable(v.date()), [WHEN, null], ['soon'], valibot],
    ['a converted recursive Valibot object', ValibotTree, ...trees, valibot],
  ])('on %s', async (_, validator, good, bad, options = {}) => {
    const { api, document, create, response } = described({ value: validator }, options)
    await expectValid(document)
    const problems = checker(document)
    for (const value of [...good, ...bad]) {
      const sent = await testApi(api).post('/things', { data: { type: 'things', attributes: { value } } })
      const verdicts = [sent.status, problems(create, { value }).length === 0]
      expect(verdicts, JSON.stringify(value)).toEqual(good.includes(value) ? [201, true] : [422, false])
      if (sent.status === 201) expect(problems(response, sent.document.data.attributes)).toEqual([])
    }
  })
})

test('descriptions and constraints are kept, also on dates', () => {
  const { response } = described({
    name: z
      .string()
      .max(5)
      .meta({ title: 'Name', description: 'Short.', deprecated: true, examples: ['Al'] }),
    born: z.date().nullable().describe('Outer.'),
    died: z.date().describe('Inner.').nullable(),
    count: z.bigint().meta({ description: 'Big.', examples: ['7'] }),
    extra: z.json().describe('Anything.'),
    nested: z.object({ at: z.date(), size: z.bigint() }),
    asNumber: attribute(z.number().nullable(), { kind: 'bigint' }),
  })
  expect(response.properties).toEqual({
    name: { type: 'string', maxLength: 5, title: 'Name', description: 'Short.', deprecated: true, examples: ['Al'] },
    born: { description: 'Outer.', anyOf: [DATE, NULL] },
    died: { anyOf: [{ description: 'Inner.', ...DATE }, NULL] },
    count: { description: 'Big.', ...BIGINT, examples: ['7'] },
    extra: { description: 'Anything.' },
    nested: expect.objectContaining({ properties: { at: DATE, size: BIGINT } }),
    asNumber: { anyOf: [BIGINT, NULL] },
  })
})

test('only a create has defaults, and only those that are constants and no secret', () => {
  let next = 0
  const { create, update, response } = described({
    views: z.number().default(0),
    list: z.array(z.string()).default(() => []),
    at: z.date().default(() => new Date()),
    day: z.string().default(() => new Date().toISOString().slice(0, 10)),
    seconds: z.number().default(() => Math.floor(Date.now() / 1000)),
    serial: z.number().default(() => next++),
    nested: z.object({ token: z.string().default(() => `token-${next++}`), size: z.number().default(3) }),
    password: attribute(z.string().default('changeme'), { writeOnly: true }),
  })
  const defaults = ({ properties }) =>
    Object.fromEntries(
      Object.entries(properties).flatMap(([name, one]) => ('default' in one ? [[name, one.default]] : [])),
    )
  expect(defaults(create)).toEqual({ views: 0, list: [] })
  expect(defaults(create.properties.nested)).toEqual({ size: 3 })
  expect(create.required).toEqual(['nested'])
  expect([defaults(update), defaults(response)]).toEqual([{}, {}])
})

test('each use has the attributes that it can hold, and only a create requires any', () => {
  const { create, update, response } = described({
    plain: z.string(),
    fixed: attribute(z.string(), { createOnly: true }),
    secret: attribute(z.string(), { writeOnly: true }),
    stamp: attribute(z.string(), { readOnly: true }),
    upper: attribute(z.string(), { reads: ['plain'], compute: ({ plain }) => plain.toUpperCase() }),
    frozen: z.array(z.string()).readonly().optional(),
  })
  const text = { type: 'string' }
  const [secret, readOnly, frozen] = [
    { ...text, writeOnly: true },
    { ...text, readOnly: true },
    { type: 'array', items: text },
  ]
  const closed = { type: 'object', additionalProperties: false }
  expect(create).toEqual({
    ...closed,
    required: ['plain', 'fixed', 'secret'],
    properties: { plain: text, fixed: text, secret, frozen },
  })
  expect(update).toEqual({ ...closed, properties: { plain: text, secret, frozen } })
  expect(response).toEqual({
    type: 'object',
    properties: { plain: text, fixed: text, stamp: readOnly, upper: readOnly, frozen },
  })
})

test('an encoded attribute claims nothing about the wire, until the attributes option does', () => {
  const cents = z.number().describe('The price.')
  const attributes = {
    price: attribute(cents, { encode: (value) => (value / 100).toFixed(2), decode: (json) => json * 100 }),
    shown: attribute(cents, { encode: String }),
  }
  const { create, response } = described(attributes)
  expect(create.properties).toEqual({
    price: { description: 'The price.' },
    shown: { type: 'number', description: 'The price.' },
  })
  expect(response.properties).toEqual({ price: { description: 'The price.' }, shown: { description: 'The price.' } })

  const price = { type: 'string', pattern: '^\\d+\\.\\d\\d$' }
  const stated = described(attributes, { attributes: { things: { price } } })
  expect([stated.create.properties.price, stated.response.properties.price]).toEqual([price, price])
})

test('a named schema becomes one component, and two of the same name stay apart', async () => {
  const named = (maxLength) => ({ $ref: '#/definitions/Code', definitions: { Code: { type: 'string', maxLength } } })
  const things = { a: named(1), b: named(1), c: named(2) }
  const { document, response } = described({ a: z.string(), b: z.string(), c: z.string() }, { attributes: { things } })
  expect(Object.values(response.properties).map(({ $ref }) => $ref.split('/').at(-1))).toEqual([
    'Code',
    'Code',
    'Code2',
  ])
  expect(document.components.schemas).toMatchObject({ Code: { maxLength: 1 }, Code2: { maxLength: 2 } })
  await expectValid(document)
})

test('a converter that throws is reported with the attribute', () => {
  const jsonSchema = (validator) => toJsonSchema(validator)
  expect(() => described({ at: v.date() }, { jsonSchema })).toThrow(
    /^The jsonSchema option failed on things\.at: .*date/,
  )
})

test('a validator that refuses to describe itself, or throws, is described by its kind', () => {
  const refuse = () => {
    throw new Error('Unsupported')
  }
  const validator = {
    '~standard': { version: 1, vendor: 'own', validate: refuse, jsonSchema: { input: refuse, output: refuse } },
  }
  expect(described({ on: attribute(validator, { kind: 'boolean' }) }).create.properties).toEqual({
    on: { type: 'boolean' },
  })
})

test('names are those of the wire, and components have legal names that do not clash', async () => {
  const schema = defineSchema(
    {
      blogPosts: {
        attributes: { firstLine: z.string(), other: attribute(z.string(), { name: 'größe' }) },
        relationships: { mainAuthor: toOne('blogPosts') },
      },
      blogPostsÄ: { attributes: { name: z.string() } },
    },
    { case: 'kebab' },
  )
  const document = openApiDocument(new ResourceMux(schema).handleAll(storeHandlers(memoryStore(schema))))
  await expectValid(document)
  expect(Object.keys(document.paths)).toContain('/blog-posts/{id}/relationships/main-author')
  const { BlogPostsAttributes, BlogPostsAttributes2, BlogPostsResource } = document.components.schemas
  expect(Object.keys(BlogPostsAttributes.properties)).toEqual(['first-line', 'größe'])
  expect(Object.keys(BlogPostsAttributes2.properties)).toEqual(['name'])
  expect(Object.keys(BlogPostsResource.properties.relationships.properties)).toEqual(['main-author'])
})
