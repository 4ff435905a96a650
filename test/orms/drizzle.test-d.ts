import { eq, sql } from 'drizzle-orm'
import { drizzle as onLibsql } from 'drizzle-orm/libsql'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, numeric, pgEnum, pgTable, serial, text } from 'drizzle-orm/pg-core'
import { attribute, defineSchema, noContent, ResourceMux, storeHandlers, toMany, toOne } from 'jsonapi-kit'
import { drizzleStore } from 'jsonapi-kit/drizzle'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const role = pgEnum('role', ['admin', 'reader'])
const people = pgTable('people', { id: serial().primaryKey(), name: text().notNull(), role: role(), worth: numeric() })
const posts = pgTable('posts', { id: serial().primaryKey(), title: text(), authorId: integer() })
const drafts = pgTable('drafts', { id: serial().primaryKey(), title: integer(), authorId: integer() })
const notes = pgTable('notes', { id: serial().primaryKey(), title: text(), userId: integer() })

const schema = defineSchema({
  people: {
    id: 'number',
    attributes: {
      name: z.string(),
      role: z.enum(['admin', 'reader']).nullable(),
      worth: z.number().nullable(),
      initial: attribute(z.string(), { reads: ['name'], compute: () => 'a' }),
    },
    relationships: { posts: toMany('posts', { inverse: 'author' }) },
  },
  posts: { id: 'number', attributes: { title: z.string() }, relationships: { author: toOne('people') } },
})

const db = drizzle('postgres://localhost', { schema: { people, posts } })
const store = drizzleStore(schema, db, { people, posts, role })
expectTypeOf(store.db).toEqualTypeOf(db)

new ResourceMux(schema, { transaction: store.transaction }).handleAll(storeHandlers(store)).handle('posts', {
  async delete({ id, transaction }) {
    expectTypeOf(transaction.db).toEqualTypeOf<Parameters<Parameters<typeof db.transaction>[0]>[0]>()
    expectTypeOf((await transaction.db.query.people.findFirst())?.name).toEqualTypeOf<string | undefined>()
    expectTypeOf((await transaction.find('posts', [id]))[0]?.title).toEqualTypeOf<string | undefined>()
    return noContent()
  },
})

drizzleStore(schema, onLibsql(':memory:'), { people, posts: false }).transaction(async ({ db }) => db.run(sql``))
drizzleStore(schema, onMysql(''), { people, posts: false }).transaction(async ({ db }) => db.execute(sql``))
drizzleStore(schema, db, { people, posts: { table: drafts, attributes: { title: drafts.title } } })
drizzleStore(schema, db, {
  people,
  posts: { table: notes, relationships: { author: notes.userId }, filters: { by: (value) => eq(notes.title, value) } },
})

// @ts-expect-error A type has no table.
drizzleStore(schema, db, { people })
// @ts-expect-error The table has no column `name`.
drizzleStore(schema, db, { people: posts, posts })
// @ts-expect-error The title is an integer there.
drizzleStore(schema, db, { people, posts: drafts })
// @ts-expect-error The table has no `authorId`.
drizzleStore(schema, db, { people, posts: notes })
// @ts-expect-error A misspelt attribute.
drizzleStore(schema, db, { people, posts: { table: posts, attributes: { title: posts.title, titel: posts.title } } })
// @ts-expect-error It is no Drizzle database.
drizzleStore(schema, {}, { people, posts })
