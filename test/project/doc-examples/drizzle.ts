import type { NodePgDatabase } from 'drizzle-orm/node-postgres'
import { defineSchema } from 'jsonapi-kit'
import { z } from 'zod'

export * from 'jsonapi-kit/drizzle'
export * from './common.js'
export * as tables from './tables.js'
export { posts } from './tables.js'

export const schema = defineSchema({
  articles: { id: 'number', attributes: { title: z.string() } },
  people: { id: 'number', attributes: { name: z.string() } },
})
export declare const db: NodePgDatabase
