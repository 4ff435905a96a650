import { memoryStore, notFound, ok, ResourceMux, storeHandlers } from 'jsonapi-kit'
import { schema } from '../../packages/core/src/query/library.fixture.js'

export { schema }

const cycle = (values, i) => values[i % values.length]

// Few distinct values, so that every sort has ties and nulls.
const writers = ['Ann', 'bob', 'Ann', 'Cy'].map((name, i) => ({ id: i + 1, name }))
const discs = [30, 10].map((minutes, i) => ({ type: 'discs', id: i + 1, minutes, narrator: null }))
export const books = Array.from({ length: 12 }, (_, i) => ({
  id: i + 1,
  title: cycle(['Dune', 'dune', 'Emma, Again', '100%', 'Ulysses'], i),
  blurb: cycle([null, 'sand', ''], i),
  format: cycle(['paper', 'audio'], i),
  pages: cycle([300, 90, 1000, 90], i),
  rating: cycle([4.5, null, 2, 4.5, null], i),
  lent: i % 3 === 1,
  released: cycle([new Date('2001-01-01'), new Date('1999-12-31T23:00Z'), null], i),
  sold: 2n ** 60n + BigInt(i % 2),
  notes: null,
  author: cycle(writers.slice(0, 3), i),
  editor: cycle([null, writers[3], writers[0], null, writers[1]], i),
  donor: null,
  source: null,
  genres: [],
  extras: i % 6 ? [] : discs,
}))
const reviews = Array.from({ length: 15 }, (_, i) => ({
  id: i + 1,
  stars: cycle([3, 5, 1, 5], i),
  desc: `r${i}`,
  book: cycle(books.slice(0, 3), i),
  critic: cycle([writers[3], null], i),
}))
for (const book of books) book.reviews = reviews.filter((one) => one.book === book)
for (const writer of writers)
  Object.assign(writer, { mentor: writers[writer.id - 2] ?? null, books: books.filter((one) => one.author === writer) })

/** Throws the cause of a 500, so that a test fails with it. */
export function client(make) {
  const failures = []
  const api = make({ validateResponses: true, onError: (error) => failures.push(error) })
  return async (path, headers = {}) => {
    const response = await api.fetch(new Request(`http://localhost${path}`, { headers }))
    if (failures.length) throw failures.pop()
    return { status: response.status, contentType: response.headers.get('content-type'), ...(await response.json()) }
  }
}

/** Handlers that return whole collections of nested records, and leave the query to the kit. */
export function handWritten(own = schema) {
  return client((options) => {
    const api = new ResourceMux(own, options)
    for (const [type, records] of Object.entries({ books, writers, reviews, discs })) {
      const withRecord =
        (pick) =>
        ({ id }) => {
          const record = records.find((one) => one.id === id)
          return record ? ok(pick(record)) : notFound()
        }
      const relationships = own.type(type).relationships.map(({ name }) => {
        const read = withRecord((record) => record[name])
        return [name, { get: read, related: read }]
      })
      api.handle(type, {
        list: () => ok(records),
        get: withRecord((record) => record),
        relationships: Object.fromEntries(relationships),
      })
    }
    return api
  })
}

/** The same records in the memory store. */
export async function stored(own = schema) {
  const store = memoryStore(own)
  const to = (type, record) => record && { type, id: record.id }
  for (const { name, mentor } of writers) await store.create('writers', { name, mentor: to('writers', mentor) })
  for (const { minutes } of discs) await store.create('discs', { minutes })
  for (const { id: _id, reviews: _reviews, author, editor, extras, ...rest } of books) {
    const links = {
      author: to('writers', author),
      editor: to('writers', editor),
      extras: extras.map((one) => to('discs', one)),
    }
    await store.create('books', { ...rest, ...links, code: 'secret' })
  }
  for (const { stars, desc, book, critic } of reviews)
    await store.create('reviews', { stars, desc, book: to('books', book), critic: to('writers', critic) })
  return client((options) => new ResourceMux(own, options).handleAll(storeHandlers(store)))
}

export const idsOf = ({ data }) => data.map(({ id }) => Number(id))

/** Follows one kind of link until it is null, and gives each page's ids. */
export async function walk(get, start, link = 'next') {
  const pages = []
  for (let url = start; url && pages.length < 50; ) {
    const document = await get(url)
    pages.push(idsOf(document))
    url = document.links[link]
  }
  return pages
}
