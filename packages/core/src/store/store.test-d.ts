import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema, memoryStore, ok, ResourceMux, toMany, toOne } from '../index.js'

const schema = defineSchema({
  posts: {
    id: 'number',
    attributes: { title: z.string(), createdAt: attribute(z.date(), { readOnly: true }) },
    relationships: {
      owner: toOne('users', { readOnly: true }),
      tags: toMany('tags'),
      links: toMany(['tags', 'users']),
    },
  },
  tags: { attributes: { label: z.string() } },
  users: { attributes: { name: z.string(), hash: attribute(z.string(), { writeOnly: true }) } },
})
const store = memoryStore(schema)

// The application sets what clients cannot.
await store.create('posts', { title: 'a', createdAt: new Date(), owner: { type: 'users', id: 'u' } })
await store.update('posts', 1, { createdAt: new Date(), owner: null })
// @ts-expect-error the title is required
await store.create('posts', { createdAt: new Date() })
// @ts-expect-error no such field
await store.update('posts', 1, { titel: 'a' })
// @ts-expect-error the owner is a user
await store.update('posts', 1, { owner: { type: 'tags', id: 't' } })

for (const user of await store.find('users', ['u'], { fields: ['hash'] }))
  expectTypeOf(user.hash).toEqualTypeOf<string | undefined>()
for (const tag of (await store.related('posts', 1, 'tags')).records) expectTypeOf(tag.label).toEqualTypeOf<string>()
for (const link of (await store.load('posts', [{ id: 1 }], 'links')).flat())
  expectTypeOf(link.type === 'tags' ? link.label : link.name).toEqualTypeOf<string>()

new ResourceMux(schema).handle('posts', {
  relationships: { tags: { related: async ({ id }) => ok((await store.related('posts', id, 'tags')).records) } },
})
