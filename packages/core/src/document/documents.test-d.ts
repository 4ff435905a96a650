import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema, partial } from '../schema/index.js'
import { schema } from './documents.fixture.js'
import {
  deserialize,
  type Resource,
  type ResourceObject,
  serialize,
  serializeRelationship,
  serializeRequest,
  serializeToBytes,
  validateDocument,
} from './index.js'

declare const document: unknown
type Article = Resource<typeof schema, 'articles'>

// serialize
const record = { id: 1, title: 'T', extra: true }
expectTypeOf(serialize(schema, 'articles', record).data).toExtend<ResourceObject>()
expectTypeOf(serialize(schema, 'articles', [record]).data).toExtend<ResourceObject[]>()
expectTypeOf(serialize(schema, 'articles', null).data).toBeNull()
serialize(schema, 'articles', undefined, { meta: {} })
serialize(schema, 'articles', partial({ id: 1 }), { fields: { articles: [] } })
serialize(schema, 'articles', { id: 1, title: 'T', media: [{ type: 'videos', id: 1n }] })
serialize(schema, ['images', 'videos'], [{ type: 'images', id: 1, url: '' }])
const mixed: ({ id: number; url: string } | { id: bigint; seconds: number })[] = []
serialize(schema, (one) => ('url' in one ? 'images' : 'videos'), mixed)
serializeToBytes(schema, (one) => ('url' in one ? 'images' : 'videos'), mixed)
serializeRelationship(schema, 'articles', 'comments', partial({ id: 1, comments: [1] }))
// @ts-expect-error no such type
serialize(schema, 'article', record)
// @ts-expect-error title is missing
serialize(schema, 'articles', { id: 1 })
// @ts-expect-error the id is a number
serializeToBytes(schema, 'articles', { id: '1', title: 'T' })
// @ts-expect-error a record among several types carries its type
serialize(schema, ['images', 'videos'], [{ id: 1, url: '' }])
// @ts-expect-error no such field
serialize(schema, 'articles', record, { fields: { articles: ['name'] } })
// @ts-expect-error no such relationship
serializeRelationship(schema, 'articles', 'title', record)

// serializeRequest
serializeRequest(schema, 'articles', { lid: 'a', publishedAt: new Date(), author: { lid: 'b' }, comments: [1] })
serializeRequest(schema, 'articles', [{ type: 'images', id: 1 }], { relationship: 'media' })
// @ts-expect-error read-only
serializeRequest(schema, 'articles', { slug: 's' })
// @ts-expect-error a polymorphic member needs its type
serializeRequest(schema, 'articles', { media: [1] })
// @ts-expect-error a to-one takes no array
serializeRequest(schema, 'articles', ['a'], { relationship: 'author' })

const transformed = defineSchema({
  notes: {
    attributes: {
      tags: z.string().transform((text) => text.split(',')),
      at: attribute(
        z.iso.datetime().transform((text) => new Date(text)),
        { kind: 'date' },
      ),
    },
  },
})
serializeRequest(transformed, 'notes', { tags: 'a,b', at: new Date() })
// @ts-expect-error a request holds what the validator takes, not what it gives
serializeRequest(transformed, 'notes', { tags: ['a'] })

// deserialize
expectTypeOf(deserialize(schema, document, { type: 'articles', many: true }).data).toEqualTypeOf<Article[]>()
expectTypeOf(deserialize(schema, document, { type: 'articles', many: false }).data).toEqualTypeOf<Article | null>()
expectTypeOf(deserialize(schema, document, { type: 'articles' }).data).toEqualTypeOf<
  Article | Article[] | null | undefined
>()
expectTypeOf(deserialize(schema, document, { type: 'people', many: false, request: true }).data?.lid).toEqualTypeOf<
  string | undefined
>()
// @ts-expect-error no such type
deserialize(schema, document, { type: 'article' })

declare const article: Article
expectTypeOf(article.id).toEqualTypeOf<number>()
expectTypeOf(article.publishedAt).toEqualTypeOf<Date | null | undefined>()
expectTypeOf(article.comments?.[0]?.author?.friend?.name).toEqualTypeOf<string | undefined>()
for (const one of article.media ?? []) {
  if (one.type === 'videos') expectTypeOf(one.id).toEqualTypeOf<bigint>()
  else expectTypeOf(one.url).toEqualTypeOf<string | undefined>()
  // @ts-expect-error only a video has it
  one.seconds
}
for (const one of deserialize(schema, document).included)
  if (one.type === 'comments') expectTypeOf(one.body).toEqualTypeOf<string | undefined>()
// @ts-expect-error no such relationship
article.$relationships.title
serialize(schema, 'articles', article)
serializeRequest(schema, 'articles', article)

// @ts-expect-error no such kind of document
validateDocument(document, { as: 'delete' })
