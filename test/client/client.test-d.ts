import type { Selected } from 'jsonapi-kit'
import { serialize, where } from 'jsonapi-kit'
import { ClientError, createClient } from 'jsonapi-kit/client'
import { expectTypeOf } from 'vitest'
import { schema } from './schema.fixture.js'

const client = createClient(schema, { baseUrl: '/api', fetch })

// The result follows include.
const { data: plain } = await client.get('blogPosts', 1)
expectTypeOf(plain.id).toEqualTypeOf<number>()
expectTypeOf(plain.publishedAt).toEqualTypeOf<Date | null>()
expectTypeOf(plain.reach).toEqualTypeOf<bigint | undefined>()
expectTypeOf(plain.reviewer).toEqualTypeOf<{ type: 'people'; id: number } | null | undefined>()
// @ts-expect-error not included
plain.comments?.[0]?.author.name
// @ts-expect-error not included
plain.mainAuthor?.name

const { data: post } = await client.get('blogPosts', 1, { include: ['comments.author', 'reviewer', 'media'] })
expectTypeOf(post.comments[0]?.author.name).toEqualTypeOf<string | undefined>()
expectTypeOf(post.comments[0]?.author.country).toEqualTypeOf<string | undefined>()
// @ts-expect-error it may be null
post.reviewer.name
// @ts-expect-error write-only
post.reviewer?.password
// @ts-expect-error the path ends at the author
post.comments[0]?.post?.title
for (const one of post.media) if (one.type === 'videos') expectTypeOf(one.seconds).toEqualTypeOf<number>()
expectTypeOf(post).toExtend<Selected<typeof schema, 'blogPosts', 'comments'>>()
// @ts-expect-error no such type
client.get('posts', 1)
// @ts-expect-error the id is a number
client.get('blogPosts', '1')
// @ts-expect-error no such relationship
client.get('blogPosts', 1, { include: ['reviewer', 'comments.autor'] })
// @ts-expect-error an attribute
client.get('blogPosts', 1, { include: ['title'] })
// @ts-expect-error a type with no relationships
client.get('tags', 'a', { include: ['posts'] })

declare const dynamic: string[]
const { data: unknowing } = await client.list('blogPosts', { include: dynamic, sort: dynamic })
// @ts-expect-error the compiler cannot know what was included
unknowing[0]?.mainAuthor?.name

// The result follows fields.
const { data: sparse } = await client.get('blogPosts', 1, {
  include: ['mainAuthor'],
  fields: { blogPosts: ['title', 'mainAuthor'], people: [] },
})
expectTypeOf(sparse.title).toEqualTypeOf<string>()
expectTypeOf(sparse.mainAuthor.id).toEqualTypeOf<number>()
// @ts-expect-error left out
sparse.viewCount
// @ts-expect-error left out
sparse.mainAuthor.name
// @ts-expect-error no such field
client.get('blogPosts', 1, { fields: { blogPosts: ['name'] } })
// @ts-expect-error no such type
client.get('blogPosts', 1, { fields: { people: [], posts: ['title'] } })

// Collections
const request = client.list('blogPosts', {
  include: ['mainAuthor'],
  filter: (one) => one.and(one.gt('viewCount', 5), one.eq('mainAuthor.name', 'Ada')),
  sort: ['-viewCount', 'mainAuthor.name', 'id'],
  page: { size: 5 },
})
for await (const one of request.all()) expectTypeOf(one.mainAuthor.name).toEqualTypeOf<string>()
for await (const one of request.pages()) expectTypeOf(one.data).toBeArray()
client.list('blogPosts', { filter: where(schema, 'blogPosts').exists('reviewer') })
// @ts-expect-error a number
client.list('blogPosts', { filter: (one) => one.gt('viewCount', '5') })
// @ts-expect-error no such field
client.list('blogPosts', { sort: ['title', '-views'] })
// @ts-expect-error through a to-many
client.list('blogPosts', { sort: ['comments.body'] })
// @ts-expect-error no such option
client.list('blogPosts', { order: ['title'] })

// Writes
const { data: created } = await client.create('blogPosts', { title: 'T', mainAuthor: 1 }, { include: ['mainAuthor'] })
expectTypeOf(created.mainAuthor.name).toEqualTypeOf<string>()
client.update('blogPosts', 1, { publishedAt: new Date(), reviewer: null, media: [{ type: 'images', id: 1 }] })
client.update('blogPosts', post.id, post)
serialize(schema, 'blogPosts', post)
serialize(schema, 'blogPosts', sparse)
// @ts-expect-error the author is required
client.create('blogPosts', { title: 'T' })
// @ts-expect-error the title is required
client.create('blogPosts', { mainAuthor: 1 })
// @ts-expect-error the id is required
client.create('tags', { label: 'L' })
// @ts-expect-error the server gives the id
client.create('people', { id: 1, name: 'A' })
// @ts-expect-error read-only
client.update('blogPosts', 1, { slug: 's' })
// @ts-expect-error create-only
client.update('people', 1, { country: 'NZ' })
// @ts-expect-error misspelt
client.update('people', 1, { name: 'A', nam: 'B' })

// Relationships
const comments = await client.related('blogPosts', 1, 'comments', {
  include: ['author'],
  sort: ['body'],
  filter: (one) => one.eq('body', 'b'),
})
expectTypeOf(comments.data[0]?.author.name).toEqualTypeOf<string | undefined>()
expectTypeOf((await client.related('blogPosts', 1, 'mainAuthor')).data.name).toEqualTypeOf<string>()
expectTypeOf((await client.related('blogPosts', 1, 'reviewer')).data).toBeNullable()
const { data: identifiers } = await client.getRelationship('blogPosts', 1, 'tags')
expectTypeOf(identifiers[0]?.id).toEqualTypeOf<string | undefined>()
client.replaceRelationship('blogPosts', 1, 'tags', identifiers)
client.replaceRelationship('blogPosts', 1, 'reviewer', null)
// @ts-expect-error an identifier has no fields
identifiers[0]?.label
// @ts-expect-error a to-one has no pages
client.related('blogPosts', 1, 'reviewer', { page: { size: 1 } })
// @ts-expect-error a to-one
client.addToRelationship('blogPosts', 1, 'reviewer', 1)
// @ts-expect-error the ids of tags are strings
client.removeFromRelationship('blogPosts', 1, 'tags', [1])

// Actions
expectTypeOf((await client.action('blogPosts', 'ping')).data).toBeUndefined()
expectTypeOf((await client.action('blogPosts', 'publish', { id: 1, returns: 'blogPosts' })).data.title).toBeString()
const popular = await client.action('blogPosts', 'popular', { returns: ['blogPosts'], include: ['mainAuthor'] })
expectTypeOf(popular.data[0]?.mainAuthor.name).toEqualTypeOf<string | undefined>()
expectTypeOf((await client.download('blogPosts', 'export')).data).toEqualTypeOf<Blob>()

// Operations
const { data: results } = await client.operations((op) => [
  op.create('people', { lid: 'a', name: 'A' }),
  op.update('blogPosts', 1, { mainAuthor: { lid: 'a' } }),
  op.delete('people', { lid: 'a' }),
])
expectTypeOf(results[0].data.name).toEqualTypeOf<string>()
expectTypeOf(results[1].data?.title).toEqualTypeOf<string | undefined>()
expectTypeOf(results[2].data).toBeUndefined()
const many = await client.operations((op) => dynamic.map((name) => op.create('people', { name })))
expectTypeOf(many.data[0]?.data.id).toEqualTypeOf<number | undefined>()
// @ts-expect-error the name is required
client.operations((op) => [op.create('people', { lid: 'a' })])

declare const error: unknown
if (error instanceof ClientError) expectTypeOf(error.fields.title).toEqualTypeOf<readonly string[] | undefined>()
