import { defineSchema, download, memoryStore, ok, ResourceMux, storeHandlers, toMany, toOne } from 'jsonapi-kit'
import { serveOpenApi } from 'jsonapi-kit/openapi'
import { z } from 'zod'

export const schema = defineSchema({
  people: {
    attributes: { name: z.string() },
    relationships: { notes: toMany('notes', { inverse: 'author' }) },
  },
  notes: {
    attributes: { text: z.string(), due: z.date(), details: z.object({ tags: z.array(z.string()) }) },
    relationships: { author: toOne('people') },
  },
})

export function makeApi() {
  const handlers = storeHandlers(memoryStore(schema))
  const api = new ResourceMux(schema, { etag: true }).handle('people', handlers.people).handle('notes', {
    ...handlers.notes,
    actions: {
      export: { on: 'collection', method: 'GET', handle: () => download(new Blob(['a,b']).stream(), 'text/csv') },
    },
  })
  serveOpenApi(api, { info: { title: 'Notes', version: '1' } })
  return api
}

export function mistakes() {
  // @ts-expect-error The schema has no such type.
  new ResourceMux(schema).handle('persons', {})
  // @ts-expect-error A name is text.
  new ResourceMux(schema).handle('people', { list: () => ok([{ id: '1', name: 5 }]) })
}
