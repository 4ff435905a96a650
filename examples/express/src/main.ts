import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import express from 'express'
import { created, defineSchema, noContent, notFound, ok, type RecordOf, ResourceMux, toOne } from 'jsonapi-kit'
import { jsonApi } from 'jsonapi-kit/express'
import { z } from 'zod'

const schema = defineSchema({
  articles: {
    attributes: { title: z.string().min(1), views: z.int().default(0) },
    relationships: { author: toOne('people', { required: true }) },
  },
  people: { attributes: { name: z.string() } },
})

const people = new Map([['1', { id: '1', name: 'Editor' }]])
const articles = new Map<string, RecordOf<typeof schema, 'articles'>>([
  ['1', { id: '1', title: 'Hello', views: 3, author: '1' }],
])

const api = new ResourceMux(schema, { limits: { loadedLinks: 200_000, responseBytes: 32_000_000 } })
  .handle('articles', {
    // The kit filters, sorts and pages a whole collection.
    list: () => ok([...articles.values()]),
    get: ({ id }) => {
      const article = articles.get(id)
      return article ? ok(article) : notFound()
    },
    create: ({ input }) => {
      if (!people.has(input.author.id)) return notFound('No such person.', { pointer: '/data/relationships/author' })
      const article = { id: crypto.randomUUID(), ...input }
      articles.set(article.id, article)
      return created(article)
    },
    delete: ({ id }) => (articles.delete(id) ? noContent() : notFound()),
  })
  .handle('people', {
    list: () => ok([...people.values()]),
    // `include=author` makes one call, whatever the number of articles.
    find: ({ ids }) => ids.flatMap((id) => people.get(id) ?? []),
  })

const server = express()
  .use('/api', jsonApi(api))
  .listen(Number(process.env.PORT ?? 3000), '127.0.0.1')
await once(server, 'listening')
console.log(`curl 'http://127.0.0.1:${(server.address() as AddressInfo).port}/api/articles?include=author'`)
