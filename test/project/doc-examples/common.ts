// What the `@example`s of doc comments may use without declaring it. A file named after a package adds to this for that package.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { DynamoDBDocument } from '@aws-sdk/lib-dynamodb'
import type { FastifyInstance } from 'fastify'
import type { CreateInput, Filter, Query, RecordOf, ResourceHandler } from 'jsonapi-kit'
import { defineSchema, memoryStore, noContent, ResourceMux, toMany, toOne } from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { z } from 'zod'

export { writeFile } from 'node:fs/promises'
export { test } from 'node:test'
export { default as express } from 'express'
export { default as Fastify } from 'fastify'
export * from 'jsonapi-kit'
export * from 'jsonapi-kit/client'
export * from 'jsonapi-kit/dynamodb'
export * from 'jsonapi-kit/express'
export * from 'jsonapi-kit/openapi'
export * from 'jsonapi-kit/testing'
export { z }

export const schema = defineSchema({
  articles: {
    id: 'number',
    attributes: {
      title: z.string(),
      views: z.int().default(0),
      status: z.enum(['draft', 'published']).default('draft'),
      updatedAt: z.date().optional(),
    },
    relationships: { author: toOne('people', { required: true }), comments: toMany('comments'), tags: toMany('tags') },
  },
  comments: { id: 'number', relationships: { author: toOne('people', { required: true }) } },
  people: { attributes: { name: z.string() } },
  tags: { attributes: { name: z.string() } },
})
type Article = RecordOf<typeof schema, 'articles'>

export const api = new ResourceMux(schema, { state: () => ({ role: 'reader' }) })
const rating = z.object({ stars: z.int() })
const withAction = api.action('articles', 'rate', { on: 'resource', input: rating }, () => noContent())
export type Api = typeof withAction
export const store = memoryStore(schema)
export const client = createClient(schema, { baseUrl: '/api' })

export declare const app: FastifyInstance
export declare const req: IncomingMessage
export declare const res: ServerResponse
export declare const request: { method: string; headers: Record<string, string>; body: Uint8Array }
export declare const response: Response
export declare const error: unknown
export declare const query: Query
export declare const authorization: string
export declare const csv: string
export declare const form: { showErrors(messages: object): void }
export declare const documents: DynamoDBDocument

export declare const article: Article
export declare const articles: Article[]
export declare const myCreate: ResourceHandler<typeof schema, 'articles'>['create']
export declare function insert(input: CreateInput<typeof schema, 'articles'>): Article
export declare function remove(id: number): boolean
export declare function rate(id: number, stars: number): Article
export declare function search(query: Query): Promise<Article[]>
export declare function count(filter: Filter | undefined): Promise<number>
export declare function tagsOf(id: number): RecordOf<typeof schema, 'tags'>[]
export declare function selectArticles(columns: readonly string[]): Promise<(Partial<Article> & { id: number })[]>
