import { defineSchema, memoryStore, ResourceMux, storeHandlers, toMany } from 'jsonapi-kit'
import { expect, test } from 'vitest'

const schema = defineSchema({
  shelves: { id: 'number', relationships: { books: toMany('books') } },
  books: { id: 'number' },
})
const store = memoryStore(schema)
for (let shelf = 0; shelf < 10; shelf++) {
  const books = []
  for (let book = 0; book < 30; book++) books.push({ type: 'books', ...(await store.create('books', {})) })
  await store.create('shelves', { books })
}

async function include(size) {
  const { shelves } = storeHandlers(store)
  let loaded = 0
  const load = async (context) => {
    const result = await shelves.relationships.books.load(context)
    loaded += result.values.flat().length
    return result
  }
  const api = new ResourceMux(schema, { limits: { includedResources: 20 } }).handle('shelves', {
    ...shelves,
    relationships: { books: { ...shelves.relationships.books, load } },
  })
  const response = await api.fetch(new Request(`http://localhost/shelves?include=books&page[books][size]=${size}`))
  return { status: response.status, document: await response.json(), loaded }
}

test('a size for each parent does not lift the bound on what is loaded', async () => {
  const { status, document, loaded } = await include(25)
  expect([status, document.errors[0].meta.limit]).toEqual([400, 'includedResources'])
  expect(loaded).toBeLessThan(80)
})

test('cut relationships that just fit the limit are all sent', async () => {
  const { status, document } = await include(2)
  expect([status, document.included.length]).toEqual([200, 20])
  expect(document.data.map(({ relationships }) => relationships.books.data.length)).toEqual(Array(10).fill(2))
})
