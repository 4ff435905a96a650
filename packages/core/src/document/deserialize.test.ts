import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema } from '../schema/index.js'
import { schema, thrown } from './documents.fixture.js'
import { deserialize, JsonApiError, serialize, serializeRequest } from './index.js'

const article = (members) => ({ data: { type: 'articles', id: '1', ...members } })
const person = (id, members) => ({ type: 'people', id, ...members })

test('gives flat resources with real ids, dates and bigints, and only the fields that came', () => {
  const attributes = { title: 'T', publishedAt: '2024-01-01T02:00:00+02:00', reach: '9007199254740993', rating: null }
  expect(deserialize(schema, article({ attributes })).data).toStrictEqual({
    type: 'articles',
    id: 1,
    title: 'T',
    publishedAt: new Date('2024-01-01T00:00:00Z'),
    reach: 9007199254740993n,
    rating: null,
  })
})

test('primary data may be many, none or missing', () => {
  expect(deserialize(schema, { data: [person('a'), person('b')] }).data).toEqual([person('a'), person('b')])
  expect(deserialize(schema, { data: [], errors: [] }).data).toEqual([])
  expect(deserialize(schema, { data: null }).data).toBeNull()
  expect(deserialize(schema, { meta: { a: 1 } })).toEqual({ data: undefined, included: [], meta: { a: 1 } })
})

test('null, an empty list and absent stay apart, and links alone are no error', () => {
  const relationships = { author: { data: null }, comments: { data: [] }, media: { links: { related: '/m' } } }
  const { data } = deserialize(schema, article({ relationships }), { strict: true })
  expect(data).toStrictEqual({ type: 'articles', id: 1, author: null, comments: [] })
  expect(data.$relationships.media.links.related).toBe('/m')
})

test('links and meta are within reach at every level, and out of the fields', () => {
  const author = { data: person('a', { meta: { role: 'main' } }), links: { self: '/r' }, meta: { n: 1 } }
  const top = { links: { next: { href: '/2' } }, meta: { total: 9 }, jsonapi: { version: '1.1' } }
  const result = deserialize(schema, {
    ...article({ relationships: { author }, links: { self: '/a' }, meta: { v: 2 } }),
    ...top,
  })
  expect(result).toMatchObject(top)
  expect([result.data.$links, result.data.$meta]).toEqual([{ self: '/a' }, { v: 2 }])
  expect(result.data.$relationships).toEqual({ author })
  expect(JSON.stringify(result.data)).toBe('{"type":"articles","id":1,"author":{"type":"people","id":"a"}}')
})

describe('linkage', () => {
  test('resolves to one object for each resource, in any order and around cycles', () => {
    const { data, included } = deserialize(schema, {
      data: [person('a', { relationships: { friend: { data: person('b') } } })],
      included: [
        { type: 'comments', id: '1', relationships: { author: { data: person('b') } } },
        person('b', { attributes: { name: 'B' }, relationships: { friend: { data: person('a') } } }),
      ],
    })
    expect(data[0].friend.name).toBe('B')
    expect(data[0].friend.friend).toBe(data[0])
    expect(included[0].author).toBe(included[1])
  })

  test('to a resource that is not in the document gives its type and id, with no $raw', () => {
    const { data } = deserialize(schema, article({ relationships: { author: { data: person('a') } } }))
    expect(data.author).toStrictEqual(person('a'))
    expect(data.author.$raw).toBeUndefined()
    expect(data.author.$relationships).toEqual({})
  })

  test('as primary data resolves against included', () => {
    const { data } = deserialize(schema, {
      data: [person('a', { meta: { of: 'identifier' } }), person('b', { meta: { of: 'identifier' } })],
      included: [person('a', { attributes: { name: 'A' }, meta: { of: 'resource' } })],
    })
    expect(data).toEqual([person('a', { name: 'A' }), person('b')])
    expect(data.map(({ $meta }) => $meta.of)).toEqual(['resource', 'identifier'])
  })

  test('a resource that comes twice is merged, and the first wins', () => {
    const included = [{ type: 'articles', id: '1', attributes: { title: 'Second', summary: 'S' } }]
    const { data } = deserialize(schema, { ...article({ attributes: { title: 'First' } }), included })
    expect(data).toMatchObject({ title: 'First', summary: 'S' })
  })

  test('in a request goes by lid, and resources with no identity stay apart', () => {
    const document = serializeRequest(schema, 'people', { lid: 'me', name: 'A', friend: { lid: 'me' } })
    const { data } = deserialize(schema, document, { request: true })
    expect(Object.keys(data)).toEqual(['type', 'lid', 'name', 'friend'])
    expect(data.friend).toBe(data)
    const two = ['A', 'B'].map((name) => ({ type: 'people', attributes: { name } }))
    expect(deserialize(schema, { data: two }, { request: true }).data.map(({ name }) => name)).toEqual(['A', 'B'])
  })
})

describe('what the schema lacks', () => {
  const sticker = { type: 'stickers', id: '7' }
  const cases = [
    [article({ attributes: { mood: 'calm' } }), '/data/attributes/mood'],
    [article({ attributes: { author: 'a' } }), '/data/attributes/author'],
    [article({ relationships: { 'a/b': { data: null } } }), '/data/relationships/a~1b'],
    [{ ...article(), included: [sticker] }, '/included/0/type'],
    [{ data: { type: 'articles', id: 1 } }, '/data/id'],
  ]

  test.each(cases)('is tolerated, and refused by strict: %j', (document, pointer) => {
    const { data } = deserialize(schema, document)
    expect(data).toStrictEqual({ type: 'articles', id: 1 })
    expect(data.$raw).toBe(document.data)
    expect(thrown(() => deserialize(schema, document, { strict: true })).errors[0].source).toEqual({ pointer })
  })

  test('a member of an unknown type keeps its place, and cannot be dropped by writing back', () => {
    const included = [{ ...sticker, attributes: { shape: 'star' } }]
    const { data } = deserialize(schema, { ...article({ relationships: { media: { data: [sticker] } } }), included })
    expect(data.media).toEqual([sticker])
    expect(data.media[0].$raw.attributes.shape).toBe('star')
    expect(() => serializeRequest(schema, 'articles', data)).toThrow('stickers')
  })

  test('strict lets @-members and the members of extensions pass', () => {
    const document = article({ attributes: { '@context': 'x', 'ns:flag': 1 } })
    expect(deserialize(schema, document, { strict: true }).data).toEqual({ type: 'articles', id: 1 })
  })

  test('a name of Object.prototype is an ordinary name', () => {
    const odd = defineSchema({ things: { attributes: { constructor: z.string() } } })
    const text = '{"data":{"type":"things","id":"1","attributes":{"__proto__":{"x":1},"constructor":"c"}}}'
    const { data } = deserialize(odd, JSON.parse(text))
    expect([data.x, data.constructor]).toEqual([undefined, 'c'])
  })

  test('a type under its name in records is not taken for that type', () => {
    const cased = defineSchema({ blogPosts: {} }, { case: 'kebab' })
    expect(() => deserialize(cased, { data: { type: 'blogPosts', id: '1' } })).toThrow('blog-posts on the wire')
  })
})

describe('errors', () => {
  test('an error document is thrown with every error object, and statuses as text', () => {
    const errors = [
      { status: 422, code: 7, detail: 'Short', source: { pointer: '/data' }, meta: { min: 3 } },
      { status: '422', title: 'Taken', links: { about: '/help' } },
    ]
    const error = thrown(() => deserialize(schema, { errors }))
    expect(error).toBeInstanceOf(JsonApiError)
    expect([error.status, error.message]).toEqual([422, 'Short'])
    expect(error.errors).toEqual([{ ...errors[0], status: '422', code: '7' }, errors[1]])
  })

  test('sloppy errors are made to fit their type', () => {
    const errorsOf = (errors) => thrown(() => deserialize(schema, { errors })).errors
    expect(errorsOf(['No'])).toEqual([{ detail: 'No' }])
    expect(errorsOf({ title: 'One', detail: {}, meta: 1, source: { pointer: [] } })).toEqual([
      { title: 'One', source: {} },
    ])
  })

  test.each([
    ['{"data":null}', {}, '', 'Parse JSON text first'],
    [{}, {}, '', 'must have data, errors or meta'],
    [{ meta: {} }, { many: true }, '', 'must have data.'],
    [{ data: null }, { many: true }, '/data', 'must be an array'],
    [{ data: [] }, { many: false }, '/data', 'cannot be an array'],
    [{ data: [7] }, {}, '/data/0', 'must be an object with a type'],
    [{ data: { type: 'people' } }, {}, '/data', 'must have an id'],
    [{ data: { type: 'articles', id: 'x' } }, {}, '/data/id', '"x" is not an id of articles'],
    [{ data: person('a') }, { type: ['images', 'videos'] }, '/data/type', 'It has: images, videos.'],
    [{ data: { type: 'article', id: '1' } }, { type: 'articles' }, '/data/type', 'must be of the type articles'],
    [{ data: null, included: {} }, {}, '/included', 'must be an array'],
    [article({ attributes: [] }), {}, '/data/attributes', 'must be an object'],
    [article({ attributes: { publishedAt: '2023-02-30' } }), {}, '/data/attributes/publishedAt', 'ISO 8601'],
    [article({ relationships: { author: { data: [] } } }), {}, '/data/relationships/author/data', 'cannot be an array'],
    [article({ relationships: { comments: { data: null } } }), {}, '/data/relationships/comments/data', 'must be an'],
    [
      article({ relationships: { media: { data: [person('a')] } } }),
      {},
      '/data/relationships/media/data/0/type',
      'people',
    ],
  ])('%j with %j fails at "%s"', (document, options, pointer, message) => {
    const error = thrown(() => deserialize(schema, document, options))
    expect(error).toBeInstanceOf(JsonApiError)
    expect(error.errors).toMatchObject([{ code: 'invalid_document', source: { pointer } }])
    expect(error.message).toContain(message)
  })

  test('what a decoder throws becomes the cause', () => {
    const cause = new Error('not a colour')
    const decode = () => {
      throw cause
    }
    const coded = defineSchema({ pens: { attributes: { ink: attribute(z.string(), { decode }) } } })
    const error = thrown(() => deserialize(coded, { data: { type: 'pens', id: '1', attributes: { ink: 1 } } }))
    expect([error.message, error.cause]).toEqual(['ink: not a colour', cause])
  })
})

test('a resource can be serialized again, as a response or as a request', () => {
  const record = { id: 1, title: 'T', slug: 't', author: { id: 'a', name: 'A' }, comments: [4] }
  const document = serialize(schema, 'articles', record)
  const { data } = deserialize(schema, document)
  expect(serialize(schema, 'articles', data)).toEqual(document)
  expect(serializeRequest(schema, 'articles', data)).toEqual(serializeRequest(schema, 'articles', record))
})
