import { expect, test } from 'vitest'
import { schema } from './documents.fixture.js'
import { serializeRequest, validateDocument } from './index.js'

test('a create has linkage, and no id, links, included or read-only fields', () => {
  const document = serializeRequest(schema, 'articles', {
    title: 'T',
    slug: 'ignored',
    summary: null,
    publishedAt: new Date(0),
    reach: 2n ** 70n,
    author: { id: 'ada', name: 'Ada' },
    comments: [1, { id: 2, meta: { pinned: true } }],
    media: [{ type: 'videos', id: 3n }],
  })
  expect(document).toStrictEqual({
    data: {
      type: 'articles',
      attributes: {
        title: 'T',
        summary: null,
        publishedAt: '1970-01-01T00:00:00.000Z',
        reach: '1180591620717411303424',
      },
      relationships: {
        author: { data: { type: 'people', id: 'ada' } },
        comments: {
          data: [
            { type: 'comments', id: '1' },
            { type: 'comments', id: '2', meta: { pinned: true } },
          ],
        },
        media: { data: [{ type: 'videos', id: '3' }] },
      },
    },
  })
  expect(validateDocument(document, { as: 'create' })).toEqual([])
})

test('a lid stands for an id, and a write-only attribute is sent', () => {
  expect(serializeRequest(schema, 'people', { lid: 'me', password: 'p', friend: { lid: 'me' } })).toStrictEqual({
    data: {
      type: 'people',
      lid: 'me',
      attributes: { password: 'p' },
      relationships: { friend: { data: { type: 'people', lid: 'me' } } },
    },
  })
})

test('an update holds just what is given', () => {
  expect(serializeRequest(schema, 'articles', { id: 0, author: null, comments: [] }, { meta: { a: 1 } })).toStrictEqual(
    {
      data: { type: 'articles', id: '0', relationships: { author: { data: null }, comments: { data: [] } } },
      meta: { a: 1 },
    },
  )
})

test('a write to a relationship is its linkage', () => {
  expect(serializeRequest(schema, 'articles', null, { relationship: 'author' })).toStrictEqual({ data: null })
  expect(serializeRequest(schema, 'articles', [4], { relationship: 'comments' })).toStrictEqual({
    data: [{ type: 'comments', id: '4' }],
  })
  expect(() => serializeRequest(schema, 'articles', [], { relationship: 'tags' })).toThrow(
    '"tags" is not a relationship of articles. It has: author, comments, media.',
  )
})

test.each([
  [{ rating: Number.NaN }, 'articles.rating is NaN, which JSON cannot hold'],
  [{ rating: Number.POSITIVE_INFINITY }, 'articles.rating is Infinity'],
  [{ publishedAt: new Date('soon') }, 'articles.publishedAt is Invalid Date'],
  [{ author: { type: 'comments', id: 1 } }, 'A member of articles.author must be of people. It is of comments.'],
  [{ author: {} }, 'has neither an id nor a lid'],
  [{ comments: [null] }, 'has neither an id nor a lid'],
  [{ comments: 1 }, 'articles.comments is a to-many'],
  [{ media: [1] }, 'needs a type, one of: images, videos'],
  [{ id: {} }, 'It must be a string, a number or a bigint'],
  [[[{ title: 'T' }]], 'needs one record'],
])('what would be sent as something else is refused: %o', (record, message) => {
  expect(() => serializeRequest(schema, 'articles', record)).toThrow(message)
})
