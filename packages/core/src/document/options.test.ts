import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { readInput } from '../input/index.js'
import { attribute, defineSchema, toMany, toOne } from '../schema/index.js'
import { schema } from './documents.fixture.js'
import { deserialize, serialize, serializeRelationship, serializeRequest, serializeToBytes } from './index.js'

const bare = { linkBuilder: false }

describe('embed', () => {
  const ada = { id: 'ada', name: 'Ada' }
  const article = { id: 1, title: 'A', author: ada, comments: [{ id: 2, body: 'B', author: ada }, 3] }
  const person = { type: 'people', id: 'ada', attributes: { name: 'Ada' } }
  const embedding = { ...bare, embed: true }

  test('puts each nested record in its relationship, in every place', () => {
    const document = serialize(schema, 'articles', article, embedding)
    const comment = {
      type: 'comments',
      id: '2',
      attributes: { body: 'B' },
      relationships: { author: { data: person } },
    }
    const relationships = { author: { data: person }, comments: { data: [comment, { type: 'comments', id: '3' }] } }
    expect(document).toEqual({ data: { type: 'articles', id: '1', attributes: { title: 'A' }, relationships } })
    expect(JSON.parse(new TextDecoder().decode(serializeToBytes(schema, 'articles', article, embedding)))).toEqual(
      document,
    )
    const linkage = serializeRelationship(schema, 'articles', 'author', article, { ...embedding, include: ['author'] })
    expect(linkage).toEqual({ data: person })
  })

  test('follows only the include paths', () => {
    const { relationships } = serialize(schema, 'articles', article, {
      ...embedding,
      include: ['comments.author'],
    }).data
    expect(relationships.author.data).toEqual({ type: 'people', id: 'ada' })
    expect(relationships.comments.data[0].relationships.author.data).toEqual(person)
  })

  test('ends a cycle with an identifier, and deserialize closes it again', () => {
    const author = { id: 'ada', name: 'Ada' }
    author.articles = [{ id: 1, title: 'A', author }]
    const document = serialize(schema, 'people', author, embedding)
    const { data } = deserialize(schema, document, { embed: true, refuseDuplicates: true })
    expect(data.articles[0].title).toBe('A')
    expect(data.articles[0].author).toBe(data)
    expect(deserialize(schema, document).data.articles[0]).toEqual({ type: 'articles', id: 1 })
  })

  test('refuses records that would nest without end', () => {
    const dense = defineSchema({ nodes: { id: 'number', relationships: { all: toMany('nodes') } } })
    const all = Array.from({ length: 12 }, (_, id) => ({ id }))
    for (const node of all) node.all = all
    expect(() => serialize(dense, 'nodes', all[0], embedding)).toThrow('Name their paths in include.')
  })
})

describe('an identifier of another type', () => {
  test('is refused, where relabelling it would link another resource', () => {
    const wire = { data: { type: 'articles', id: '1', relationships: { author: { data: { type: 'bots', id: '7' } } } } }
    const message = 'An identifier of the type bots stands where one of people must.'
    expect(() => serialize(schema, 'articles', deserialize(schema, wire).data)).toThrow(message)
    const included = [{ type: 'bots', id: '7', attributes: { name: 'Bot' } }]
    expect(() => serialize(schema, 'articles', deserialize(schema, { ...wire, included }).data)).toThrow(message)
    expect(() => serialize(schema, 'people', [{ type: 'bots', id: '7', meta: {} }])).toThrow(message)
  })

  test('is not a record with a column called type', () => {
    for (const author of [
      { id: '7', type: 'admin', name: 'Ada' },
      { id: '7', type: 'admin', undeclared: 1 },
    ])
      expect(serialize(schema, 'articles', { id: 1, author }).data.relationships.author.data).toEqual({
        type: 'people',
        id: '7',
      })
  })
})

test('no member stands twice in one linkage', () => {
  const linkage = (name, members) =>
    serialize(schema, 'articles', { id: 1, [name]: members })
      .data.relationships[name].data.map(({ id }) => id)
      .join()
  expect(linkage('comments', [2, 1, { id: 2, body: 'B' }])).toBe('2,1')
  expect(linkage('comments', [2, '2'])).toBe('2')
  expect(
    linkage(
      'comments',
      Array.from({ length: 40 }, (_, i) => i % 3),
    ),
  ).toBe('0,1,2')
  expect(
    linkage('media', [
      { type: 'images', id: 1 },
      { type: 'videos', id: 1n },
    ]),
  ).toBe('1,1')
})

test('omitEmpty leaves out a relationship that is empty, but not one that is not loaded', () => {
  const options = { omitEmpty: true }
  const notes = defineSchema({
    notes: { relationships: { up: toOne('notes', options), down: toMany('notes', options) } },
  })
  const names = (record) => Object.keys(serialize(notes, 'notes', { id: 'a', ...record }).data.relationships ?? {})
  expect([{ up: null, down: [] }, { up: null, down: ['b'] }, {}].map(names)).toEqual([[], ['down'], ['up', 'down']])
})

test('refuseDuplicates refuses a resource that appears twice, but not its identifier', () => {
  const identifier = { type: 'people', id: 'a' }
  const person = { ...identifier, attributes: { name: 'A' } }
  const read = (document) => () => deserialize(schema, document, { refuseDuplicates: true })
  expect(read({ data: [person, person] })).toThrow('This resource is already at /data/0.')
  expect(read({ data: [identifier, identifier] })).toThrow('already at /data/0.')
  expect(read({ data: person, included: [person] })).toThrow('already at /data.')
  expect(read({ data: null, included: [person, person] })).toThrow('already at /included/0.')
  expect(read({ data: identifier, included: [person] })().data.name).toBe('A')
})

test('with memberNames: any, names on the wire need not be legal', () => {
  const definitions = {
    users: { name: 'admin:users', attributes: { _score: z.number(), own: attribute(z.string(), { name: 'id' }) } },
  }
  expect(() => defineSchema(definitions)).toThrow('is not a legal name')
  const relaxed = defineSchema(definitions, { memberNames: 'any' })
  const document = serialize(relaxed, 'users', { id: '1', _score: 2, own: 'x' }, bare)
  expect(document).toEqual({ data: { type: 'admin:users', id: '1', attributes: { _score: 2, id: 'x' } } })
  expect(deserialize(relaxed, document).data).toEqual({ type: 'users', id: '1', _score: 2, own: 'x' })
  for (const attributes of [{ $raw: z.string() }, { a: attribute(z.string(), { name: '__proto__' }) }])
    expect(() => defineSchema({ users: { attributes } }, { memberNames: 'any' })).toThrow(TypeError)
})

describe('a list as primary data', () => {
  const errorsOf = (data, as, options?) =>
    readInput(schema, 'comments', { data }, { as, many: true, ...options }).catch(({ errors }) =>
      errors.map(({ code, source }) => `${code} ${source.pointer}`),
    )

  test('serializeRequest writes what readInput reads', async () => {
    const created = serializeRequest(schema, 'comments', [{ body: 'a', $resourceMeta: { n: 1 } }, { body: 'b' }], {
      meta: { all: true },
    })
    expect(await readInput(schema, 'comments', JSON.stringify(created), { as: 'create', many: true })).toEqual({
      resources: [
        { input: { body: 'a' }, sent: new Set(['body']), resourceMeta: { n: 1 } },
        { input: { body: 'b' }, sent: new Set(['body']) },
      ],
      meta: { all: true },
    })
    const updated = serializeRequest(schema, 'comments', [{ id: 4, author: null }])
    const { resources } = await readInput(schema, 'comments', updated, { as: 'update', many: true })
    expect(resources).toMatchObject([{ id: 4, input: { author: null } }])
  })

  test('the errors of all resources come at once, and point with the index', async () => {
    const type = 'comments'
    expect(
      await errorsOf([{ type, attributes: { body: 'a' } }, { type }, { type: 'people' }, null, []], 'create'),
    ).toEqual([
      'missing_field /data/1/attributes/body',
      'type_mismatch /data/2/type',
      'invalid_document /data/3',
      'invalid_document /data/4',
    ])
    expect(await errorsOf([{ type }, { type, id: '1' }, { type, id: '1' }, { type, id: 'x' }], 'update')).toEqual([
      'invalid_document /data/0',
      'invalid_document /data/2/id',
      'not_found /data/3/id',
    ])
    expect(await errorsOf({ type }, 'create')).toEqual(['invalid_document /data'])
    expect(await errorsOf([{ type }, { type }, { type }], 'create', { limits: { errors: 2 } })).toHaveLength(2)
  })
})
