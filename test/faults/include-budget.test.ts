import { ResourceMux, storeHandlers } from 'jsonapi-kit'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openDatabase } from '../../examples/blog/src/database.js'
import { schema } from '../../examples/blog/src/schema.js'

test('an include with a size for each parent stops loading soon after includedResources', async () => {
  const { store, close } = await openDatabase(':memory:')
  onTestFinished(close)
  for (const id of [1, 2, 3]) {
    const comment = { body: 'A', likes: 0, article: { type: 'articles', id }, author: { type: 'people', id: 1 } }
    for (let i = 0; i < 40; i++) await store.create('comments', comment)
  }
  const load = vi.spyOn(store, 'load')
  const api = new ResourceMux(schema, { limits: { includedResources: 10 } }).handleAll(storeHandlers(store))

  const response = await api.fetch(new Request('http://localhost/articles?include=comments&page[comments][size]=40'))
  expect((await response.json()).errors[0].meta).toEqual({ limit: 'includedResources', max: 10 })
  const loaded = load.mock.settledResults.flatMap(({ value }) => value.flat())
  expect(loaded.length).toBeGreaterThan(10)
  expect(loaded.length).toBeLessThan(20)
})
