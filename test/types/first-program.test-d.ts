// What a new user writes. It must compile with no cast and no type argument.
import express from 'express'
import Fastify from 'fastify'
import {
  attribute,
  created,
  defineSchema,
  type Filter,
  noContent,
  notFound,
  ok,
  paged,
  type Query,
  ResourceMux,
  toMany,
  toOne,
} from 'jsonapi-kit'
import { jsonApi } from 'jsonapi-kit/express'
import { jsonApi as plugin } from 'jsonapi-kit/fastify'
import { z } from 'zod'

/** The application's own row, which knows nothing of the kit and holds more than is declared. */
interface Row {
  id: string
  name: string
  servings: number
  addedAt: Date
  cook: string
  kitchenNotes: string
}

declare const kitchen: {
  page(query: Query): Promise<Row[]>
  size(filter: Filter | undefined): Promise<number>
  one(id: string): Promise<Row | undefined>
  save(values: { name: string; servings: number; cook: { id: string } }): Promise<Row>
  attach(id: string, labels: { id: string }[]): Promise<void>
}

const schema = defineSchema({
  recipes: {
    attributes: {
      name: z.string().min(1),
      servings: z.int().default(2),
      addedAt: attribute(z.coerce.date(), { readOnly: true }),
    },
    relationships: { cook: toOne('cooks', { required: true }), labels: toMany('labels') },
  },
  cooks: { attributes: { nickname: z.string() } },
  labels: { attributes: { word: z.string() } },
})

const api = new ResourceMux(schema).handle('recipes', {
  list: async ({ query }) => paged(await kitchen.page(query), { total: await kitchen.size(query.filter) }),
  async get({ id }) {
    const row = await kitchen.one(id)
    return row ? ok(row) : notFound()
  },
  create: async ({ input }) => created(await kitchen.save(input)),
  relationships: {
    labels: {
      async add({ id, input }) {
        await kitchen.attach(id, input)
        return noContent()
      },
    },
  },
})

express().use('/api', jsonApi(api))
await Fastify().register(plugin, { api, prefix: '/api' })
export const response: Response = await api.fetch(new Request('http://localhost/recipes'))
