import { pgTable, serial, text } from 'drizzle-orm/pg-core'

export const articles = pgTable('articles', { id: serial().primaryKey(), title: text().notNull() })
export const posts = pgTable('posts', { id: serial().primaryKey(), headline: text().notNull() })
export const people = pgTable('people', { id: serial().primaryKey(), name: text().notNull() })
