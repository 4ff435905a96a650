import type { CreateInput, Store } from 'jsonapi-kit'
import type { BlogSchema } from './schema.js'

/** Adds a little sample content, unless there are people already. */
export async function seed(store: Store<BlogSchema>): Promise<void> {
  const { records } = await store.list('people', { page: { style: 'offset', offset: 0, size: 1, total: false } })
  if (records.length) return

  const person = async (name: string, email: string) =>
    ({ type: 'people', id: (await store.create('people', { name, email })).id }) as const
  const tag = async (id: string, name: string) =>
    ({ type: 'tags', id: (await store.create('tags', { id, name })).id }) as const
  type Article = CreateInput<BlogSchema, 'articles'>
  const article = async (fields: Pick<Article, 'title' | 'body' | 'author'> & Partial<Article>) => {
    const defaults = { views: 0, featured: false, rating: null, settings: null, publishedAt: null }
    const { id } = await store.create('articles', {
      ...defaults,
      status: 'published',
      createdAt: new Date(),
      ...fields,
    })
    return { type: 'articles', id } as const
  }

  const writer = await person('Sample Writer', 'writer@example.com')
  const editor = await person('Sample Editor', 'editor@example.com')
  const basics = await tag('basics', 'The basics')
  const paging = await tag('paging', 'Paging through results')
  const image = await store.create('images', { url: 'https://example.com/includes.png' })
  const video = await store.create('videos', { url: 'https://example.com/tour.mp4', seconds: 90 })

  const includes = await article({
    title: 'One request for a whole page',
    body: 'Add ?include=author,comments.author to get the people and the comments too.',
    views: 120,
    featured: true,
    rating: 4.5,
    publishedAt: new Date('2025-03-01T09:00:00Z'),
    author: writer,
    reviewer: editor,
    tags: [basics],
    media: [
      { type: 'videos', id: video.id },
      { type: 'images', id: image.id },
    ],
  })
  const cursors = await article({
    title: 'Cursors for long lists',
    body: 'Start with ?page[cursor]= and follow links.next.',
    views: 45,
    publishedAt: new Date('2025-04-12T14:30:00Z'),
    author: editor,
    tags: [basics, paging],
  })
  await article({ title: 'A draft', body: 'Only its author and the admin see this.', status: 'draft', author: writer })

  await store.create('comments', {
    body: 'Sparse fields go well with this.',
    likes: 3,
    article: includes,
    author: editor,
  })
  await store.create('comments', {
    body: 'They do: try fields[people]=name.',
    likes: 1,
    article: includes,
    author: writer,
  })
  await store.create('comments', { body: 'Does it work with any sort?', likes: 0, article: cursors, author: writer })
}
