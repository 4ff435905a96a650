import { attribute, defineSchema, memoryStore, ResourceMux, storeHandlers, toMany, toOne } from 'jsonapi-kit'
import { z } from 'zod'

export const schema = defineSchema({
  articles: {
    id: 'number',
    attributes: {
      title: z.string().min(1),
      views: z.number().default(0),
      publishedAt: z.coerce.date().nullable().default(null),
      reach: z.bigint().optional(),
      layout: attribute(z.unknown().optional(), { kind: 'json' }),
      slug: attribute(z.string().optional(), { createOnly: true }),
      revision: attribute(z.number().default(1), { readOnly: true }),
    },
    relationships: {
      author: toOne('people', { required: true }),
      reviewer: toOne('people'),
      tags: toMany('tags', { linkage: true, ordered: true }),
      comments: toMany('comments', { inverse: 'article' }),
      mentions: toMany(['people', 'comments']),
    },
  },
  people: {
    id: 'number',
    attributes: { name: z.string(), password: attribute(z.string().optional(), { writeOnly: true }) },
    relationships: {
      articles: toMany('articles', { inverse: 'author' }),
      follows: toMany('tags', { replace: true }),
      desk: toOne('desks'),
    },
  },
  comments: {
    id: 'number',
    attributes: { body: z.string(), likes: z.number().default(0) },
    relationships: { article: toOne('articles', { required: true }), author: toOne('people') },
  },
  tags: { clientIds: true, attributes: { name: z.string().optional() } },
  desks: { id: 'number', relationships: { owner: toOne('people', { inverse: 'desk' }) } },
})

export const ref = (type: string, id) => ({ type, id })

/** A mux with no handlers yet, which checks its own responses and collects what `onError` is told in `failures`. */
export function mux(options = {}, types = schema) {
  const failures = []
  const onError = (error, report) => failures.push({ error, ...report })
  return Object.assign(new ResourceMux(types, { validateResponses: true, onError, ...options }), { failures })
}

/** Three people, three tags, three articles, and four comments of which three are on the first article. */
export async function magazine(options = {}, change = (handlers) => handlers) {
  const store = memoryStore(schema, { unique: { tags: ['name'] } })
  await store.create('desks', {})
  await store.create('people', { name: 'Ada', desk: ref('desks', 1) })
  for (const name of ['Bo', 'Cy']) await store.create('people', { name })
  for (const id of ['a', 'b', 'c']) await store.create('tags', { id, name: id.toUpperCase() })
  const article = (title, views, author, more) =>
    store.create('articles', { title, views, publishedAt: null, revision: 1, author: ref('people', author), ...more })
  await article('First', 5, 1, {
    slug: 'first',
    reviewer: ref('people', 2),
    tags: [ref('tags', 'a'), ref('tags', 'b')],
  })
  await article('Second', 9, 1)
  await article('Third', 5, 2)
  for (const [on, likes, by] of [
    [1, 2, 2],
    [1, 9, 3],
    [1, 6, 1],
    [2, 1, 3],
  ])
    await store.create('comments', { body: 'Text', likes, article: ref('articles', on), author: ref('people', by) })
  return mux({ transaction: store.transaction, ...options }).handleAll(change(storeHandlers(store)))
}

/** The document of a valid create, with these changes. */
export const newArticle = (attributes = {}, relationships = {}, members = {}) => ({
  data: {
    type: 'articles',
    attributes: { title: 'New', ...attributes },
    relationships: { author: { data: ref('people', '1') }, ...relationships },
    ...members,
  },
})

/** The document of an update of the first article. */
export const edit = (attributes?, relationships?, members = {}) => ({
  data: { type: 'articles', id: '1', attributes, relationships, ...members },
})

export const linkage = (type: string, ...ids: string[]) => ({ data: ids.map((id) => ref(type, id)) })

/** A whole record, for handlers that need no store. */
export const record = (id: number, more = {}) => ({
  id,
  title: `Article ${id}`,
  views: id,
  publishedAt: null,
  revision: 1,
  ...more,
})
