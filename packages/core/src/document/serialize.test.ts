import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema, partial, toMany, toOne } from '../schema/index.js'
import { schema } from './documents.fixture.js'
import {
  conflict,
  deserialize,
  serialize,
  serializeErrors,
  serializeRelationship,
  serializeToBytes,
  validateDocument,
} from './index.js'

const bare = { linkBuilder: false }
const names = (resources) => resources?.map(({ type, id }) => `${type}/${id}`)
const ada = { id: 'ada', name: 'Ada' }

describe('primary data', () => {
  test('one record has its declared fields, and links for relationships that are not loaded', () => {
    expect(serialize(schema, 'people', { ...ada, password: 'secret', role: 'admin' })).toEqual({
      data: {
        type: 'people',
        id: 'ada',
        attributes: { name: 'Ada' },
        relationships: {
          friend: { links: { self: '/people/ada/relationships/friend', related: '/people/ada/friend' } },
          articles: { links: { self: '/people/ada/relationships/articles', related: '/people/ada/articles' } },
        },
        links: { self: '/people/ada' },
      },
    })
  })

  test('null, an empty list and meta alone', () => {
    expect(serialize(schema, 'people', null)).toEqual({ data: null })
    expect(serialize(schema, 'people', [])).toEqual({ data: [] })
    expect(serialize(schema, 'people', undefined, { meta: { count: 1 } })).toEqual({ meta: { count: 1 } })
    expect(() => serialize(schema, 'people', undefined)).toThrow('A document needs data or meta')
  })

  test('a list of mixed types keeps its order, and each resource comes once', () => {
    const video = { type: 'videos', id: 1n, seconds: 3 }
    const { data } = serialize(schema, ['images', 'videos'], [video, { type: 'images', id: 1, url: 'u' }, video])
    expect(names(data)).toEqual(['videos/1', 'images/1'])
  })

  test('a function can tell the type', () => {
    const typeOf = (record) => ('url' in record ? 'images' : 'videos')
    const records = [
      { id: 1, url: 'u' },
      { id: 2n, seconds: 3 },
    ]
    const document = serialize(schema, typeOf, records)
    expect(names(document.data)).toEqual(['images/1', 'videos/2'])
    expect(JSON.parse(new TextDecoder().decode(serializeToBytes(schema, typeOf, records)))).toEqual(document)
  })

  test.each([
    ['people', { name: 'Ada' }, {}, 'A record of people has no id'],
    ['peple', ada, {}, '"peple" is not a type of the schema'],
    [['images', 'videos'], { id: 1 }, {}, 'needs a type, one of: images, videos'],
    ['people', { ...ada, friend: [] }, {}, 'people.friend is a to-one'],
    ['people', { ...ada, articles: null }, {}, 'people.articles is a to-many'],
    [
      'people',
      ada,
      { include: ['friend.autor'] },
      '"autor" is not a relationship of people. It has: friend, articles.',
    ],
    ['people', ada, { fields: { people: ['nam'] } }, '"nam" is not a field of people'],
  ])('a mistake is named: %j %j %j', (type, record, options, message) => {
    expect(() => serialize(schema, type, record, options)).toThrow(message)
  })
})

describe('relationships', () => {
  test('ids, identifiers and records of one type mix, and only records are included', () => {
    const comments = [1, { type: 'comments', id: 2, meta: { pinned: true } }, { id: 3, body: 'Hi' }]
    const { data, included } = serialize(schema, 'articles', { id: 1, title: 'T', author: null, comments }, bare)
    expect(data.relationships).toEqual({
      author: { data: null },
      comments: {
        data: [
          { type: 'comments', id: '1' },
          { type: 'comments', id: '2', meta: { pinned: true } },
          { type: 'comments', id: '3' },
        ],
      },
    })
    expect(included).toEqual([{ type: 'comments', id: '3', attributes: { body: 'Hi' } }])
  })

  test('a polymorphic relationship keeps its order', () => {
    const media = [
      { type: 'videos', id: 2n },
      { type: 'images', id: 2, url: 'u' },
      { type: 'videos', id: 1n, seconds: 1 },
    ]
    const { data, included } = serialize(schema, 'articles', { id: 1, title: 'T', media })
    expect(names(data.relationships.media.data)).toEqual(['videos/2', 'images/2', 'videos/1'])
    expect(names(included)).toEqual(['images/2', 'videos/1'])
  })

  test('a cycle includes each resource once, and never the primary one', () => {
    const author = { ...ada }
    const article = { id: 1, title: 'T', author, comments: [{ id: 1, body: 'Hi', author }] }
    Object.assign(author, { articles: [article], friend: author })
    const document = serialize(schema, 'articles', article)
    expect(names(document.included)).toEqual(['people/ada', 'comments/1'])
    expect(validateDocument(document, { fullLinkage: true })).toEqual([])
  })

  test('two copies of a resource pool what each has loaded', () => {
    const author = { ...ada, friend: { id: 'bob', name: 'Bob' } }
    const article = { id: 1, title: 'T', author: { ...ada, friend: 'bob' }, comments: [{ id: 1, body: 'Hi', author }] }
    expect(names(serialize(schema, 'articles', article).included)).toEqual(['people/ada', 'comments/1', 'people/bob'])
  })

  test('include limits what is nested, and linkage stays', () => {
    const article = {
      id: 1,
      title: 'T',
      author: ada,
      comments: [{ id: 1, body: 'Hi', author: { id: 'b', name: 'B' } }],
    }
    const included = (include) => names(serialize(schema, 'articles', article, { include }).included)
    expect(included(['comments'])).toEqual(['comments/1'])
    expect(included(['comments.author'])).toEqual(['comments/1', 'people/b'])
    expect(included(['media'])).toEqual([])
    expect(included([])).toBeUndefined()
    expect(serialize(schema, 'articles', article, { include: [] }).data.relationships.author.data.id).toBe('ada')
  })

  test('a relationship document has linkage, its own links, and what is asked for', () => {
    const article = partial({ id: 1, author: null, comments: [{ id: 5, body: 'Hi', author: ada }] })
    const links = { self: '/articles/1/relationships/comments', related: '/articles/1/comments' }
    expect(serializeRelationship(schema, 'articles', 'comments', article)).toEqual({
      data: [{ type: 'comments', id: '5' }],
      links,
    })
    expect(serializeRelationship(schema, 'articles', 'author', article, bare)).toEqual({ data: null })
    const compound = serializeRelationship(schema, 'articles', 'comments', article, { include: ['comments.author'] })
    expect(names(compound.included)).toEqual(['comments/5', 'people/ada'])
    expect(validateDocument(compound, { fullLinkage: true })).toEqual([])
    expect(() => serializeRelationship(schema, 'articles', 'media', article)).toThrow('does not hold media')
    expect(() => serializeRelationship(schema, 'articles', 'comments', article, { include: ['author'] })).toThrow(
      'must start with comments',
    )
  })
})

describe('links and meta', () => {
  const decorated = defineSchema(
    { posts: { attributes: { slug: z.string() }, relationships: { tags: toMany('tags') } }, tags: {} },
    {
      resources: {
        posts: {
          links: ({ slug }) => ({ html: { href: `/p/${slug}`, title: 'Read' } }),
          meta: ({ slug }) => ({ length: slug.length }),
          relationships: {
            tags: {
              links: ({ slug }) => ({ related: `/tags?post=${slug}` }),
              meta: ({ tags }) => ({ count: tags.length }),
              identifierMeta: ({ id }, { tags }) => ({ position: tags.indexOf(id) }),
            },
          },
        },
      },
    },
  )
  const post = { id: '1', slug: 'hi', tags: ['a'] }
  const tags = {
    links: { self: '/posts/1/relationships/tags', related: '/tags?post=hi' },
    data: [{ type: 'tags', id: 'a', meta: { position: 0 } }],
    meta: { count: 1 },
  }

  test('are written at every level', () => {
    const top = { links: { self: { href: '/x' }, next: null }, meta: { total: 1 }, jsonapi: { version: '1.1' } }
    expect(serialize(decorated, 'posts', post, top)).toEqual({
      ...top,
      data: {
        type: 'posts',
        id: '1',
        attributes: { slug: 'hi' },
        relationships: { tags },
        links: { self: '/posts/1', html: { href: '/p/hi', title: 'Read' } },
        meta: { length: 2 },
      },
    })
  })

  test('of a relationship are the same in its own document', () => {
    expect(serializeRelationship(decorated, 'posts', 'tags', post)).toEqual(tags)
  })

  test('an error document carries them too, as plain JSON', () => {
    const error = conflict('Taken', { links: { about: '/help' }, meta: { version: 2n } })
    const document = serializeErrors([error, { title: 'Plain' }], { meta: { trace: 'a' } })
    expect(document).toStrictEqual({
      errors: [
        {
          status: '409',
          code: 'conflict',
          title: 'Conflict',
          detail: 'Taken',
          links: { about: '/help' },
          meta: { version: '2' },
        },
        { title: 'Plain' },
      ],
      meta: { trace: 'a' },
    })
    expect(serializeErrors(error).errors).toHaveLength(1)
  })
})

describe('options', () => {
  test('a sparse fieldset leaves out attributes, relationships and what only they lead to', () => {
    const article = { id: 1, title: 'T', summary: 'S', author: ada }
    expect(serialize(schema, 'articles', article, { ...bare, fields: { articles: ['title'] } })).toEqual({
      data: { type: 'articles', id: '1', attributes: { title: 'T' } },
    })
  })

  test('baseUrl starts every link, and ids are percent-encoded', () => {
    const { data } = serialize(schema, 'people', { id: 'a/b é', name: '' }, { baseUrl: 'https://example.com/api/' })
    expect(data.links.self).toBe('https://example.com/api/people/a%2Fb%20%C3%A9')
    expect(data.relationships.friend.links.related).toBe(`${data.links.self}/friend`)
  })

  test('a link builder changes or drops each link', () => {
    const linkBuilder = ({ kind, href }) => (kind === 'relationship' ? undefined : `${href}.json`)
    const { data } = serialize(schema, 'people', ada, { linkBuilder, baseUrl: '/v1' })
    expect(data.links).toEqual({ self: '/v1/people/ada.json' })
    expect(data.relationships.friend).toEqual({ links: { related: '/v1/people/ada/friend.json' } })
  })

  test('omitEmpty drops null, empty text and empty lists, and keeps zero', () => {
    const article = { id: 1, title: '', summary: null, settings: [], rating: 0 }
    expect(serialize(schema, 'articles', article, { omitEmpty: true }).data.attributes).toEqual({ rating: 0 })
  })

  test.each([
    ['camel', 'blogPosts', 'wordCount', 'mainAuthor'],
    ['kebab', 'blog-posts', 'word-count', 'main-author'],
    ['snake', 'blog_posts', 'word_count', 'main_author'],
  ])('%s case renames types, fields and URLs, but not the keys in a value', (nameCase, type, count, author) => {
    const cased = defineSchema(
      { blogPosts: { attributes: { word_count: z.unknown() }, relationships: { mainAuthor: toOne('blogPosts') } } },
      { case: nameCase },
    )
    const post = { id: '1', word_count: { inBody: 1, in_title: 2 }, mainAuthor: { type: 'blogPosts', id: '2' } }
    const document = serialize(cased, 'blogPosts', post)
    expect(document.data).toMatchObject({
      type,
      attributes: { [count]: post.word_count },
      relationships: { [author]: { data: { type, id: '2' }, links: { related: `/${type}/1/${author}` } } },
    })
    expect(deserialize(cased, document).data).toEqual({ type: 'blogPosts', ...post })
  })

  test('an id codec and an encoding of an attribute apply both ways', () => {
    const coded = defineSchema({
      keys: {
        id: { kind: 'number', encode: (id) => `k${id}`, decode: (text) => Number(text.slice(1)) },
        attributes: {
          scopes: attribute(z.set(z.string()), {
            encode: (set) => [...set].join(' '),
            decode: (text) => new Set(text.split(' ')),
          }),
        },
        relationships: { parent: toOne('keys') },
      },
    })
    const scopes = new Set(['read', 'write'])
    const document = serialize(coded, 'keys', { id: 1, scopes, parent: 2 })
    expect(document.data).toMatchObject({
      id: 'k1',
      attributes: { scopes: 'read write' },
      relationships: { parent: { data: { id: 'k2' } } },
      links: { self: '/keys/k1' },
    })
    expect(deserialize(coded, document).data).toEqual({ type: 'keys', id: 1, scopes, parent: { type: 'keys', id: 2 } })
  })
})
