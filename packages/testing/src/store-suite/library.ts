import type { CreateInput, IdOf, Store, TypeName } from 'jsonapi-kit'
import type { SuiteSchema } from './schema.js'

type Book = CreateInput<SuiteSchema, 'books'>

/** The input of a book, with all that is not given empty. */
export const book = (title: string, author: Book['author'], fields: Partial<Book> = {}): Book => ({
  title,
  subtitle: null,
  status: 'published',
  pages: 100,
  price: null,
  inPrint: true,
  releasedAt: null,
  copies: null,
  details: null,
  author,
  ...fields,
})

/** Fills a store with the records that every case starts from, and gives their identifiers. */
export async function stock(store: Store<SuiteSchema>) {
  const add = async <T extends TypeName<SuiteSchema>>(type: T, input: CreateInput<SuiteSchema, T>) => ({
    type,
    id: ((await store.create(type, input)) as { id: IdOf<SuiteSchema, T> }).id,
  })

  const zed = await add('authors', { name: 'Zed', nickname: 'z', password: 'secret' })
  const amy = await add('authors', { name: 'Amy', mentor: zed })
  const kim = await add('authors', { name: 'Kim', mentor: amy })
  const zedBio = await add('profiles', { bio: 'zedBio', owner: zed })
  const spareBio = await add('profiles', { bio: 'spareBio' })
  const sea = await add('tags', { id: 'sea', name: 'sea' })
  const art = await add('tags', { id: 'art', name: 'art' })
  const cover = await add('images', { url: 'cover' })
  const map = await add('images', { url: 'map' })
  const clip = await add('videos', { url: 'clip' })

  const [early, late] = [new Date('1969-07-20T20:17:40.001Z'), new Date('2024-02-29T00:00:00Z')]
  const ash = await add(
    'books',
    book('Ash', zed, {
      subtitle: '100% Oak',
      pages: 300,
      price: 9.5,
      releasedAt: late,
      copies: 2n ** 62n + 1n,
      editor: amy,
      tags: [sea, art],
      media: [map, clip, cover],
    }),
  )
  const birch = await add(
    'books',
    book('Birch', amy, {
      subtitle: 'oak_tree',
      status: 'draft',
      inPrint: false,
      copies: 2n ** 62n,
      tags: [sea],
      media: [cover],
    }),
  )
  const cedar = await add('books', book('Cedar', zed, { pages: 300, price: 20, releasedAt: early, editor: zed }))
  const dogwood = await add(
    'books',
    book('Dogwood', zed, {
      subtitle: 'Ash',
      pages: 7,
      price: 9.5,
      copies: -1n,
      editor: amy,
      sequels: [cedar, ash, birch],
    }),
  )

  const onAsh = await add('notes', { text: 'onAsh', subject: ash, attachments: [clip, map, cover] })
  const onSea = await add('notes', { text: 'onSea', subject: sea })
  const loose = await add('notes', { text: 'loose' })
  return {
    zed,
    amy,
    kim,
    zedBio,
    spareBio,
    sea,
    art,
    cover,
    map,
    clip,
    ash,
    birch,
    cedar,
    dogwood,
    onAsh,
    onSea,
    loose,
  }
}

export type Library = Awaited<ReturnType<typeof stock>>
