import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'

/** Each database's way to declare the same tables in Drizzle. */
export const CORES = {
  postgres: {
    ...pg,
    table: pg.pgTable,
    key: () => pg.serial().primaryKey(),
    date: () => pg.timestamp({ withTimezone: true }),
    big: () => pg.bigint({ mode: 'bigint' }),
    real: pg.doublePrecision,
    json: pg.jsonb,
  },
  mysql: {
    ...mysql,
    table: mysql.mysqlTable,
    key: () => mysql.int().autoincrement().primaryKey(),
    integer: mysql.int,
    date: () => mysql.datetime({ fsp: 6 }),
    big: () => mysql.bigint({ mode: 'bigint' }),
    real: mysql.double,
    uuid: () => mysql.char({ length: 36 }),
  },
  sqlite: {
    ...sqlite,
    table: sqlite.sqliteTable,
    key: () => sqlite.integer().primaryKey(),
    date: () => sqlite.integer({ mode: 'timestamp_ms' }),
    big: () => sqlite.numeric({ mode: 'bigint' }),
    boolean: () => sqlite.integer({ mode: 'boolean' }),
    uuid: sqlite.text,
    json: () => sqlite.text({ mode: 'json' }),
  },
}

export function suiteDrizzleTables(kind) {
  const { table, key, text, integer, real, boolean, date, big, json, uuid } = CORES[kind]
  const books = table('books', {
    id: key(),
    title: text(),
    subtitle: text(),
    status: text({ enum: ['draft', 'published'] }),
    pages: integer(),
    price: real(),
    inPrint: boolean(),
    releasedAt: date(),
    copies: big(),
    details: json(),
    authorId: integer(),
    editorId: integer(),
  })
  const tags = table('tags', { id: text().primaryKey(), name: text() })
  return {
    authors: table('authors', { id: key(), name: text(), nickname: text(), password: text(), mentorId: integer() }),
    profiles: table('profiles', { id: uuid().primaryKey(), bio: text(), ownerId: integer() }),
    books,
    tags,
    images: table('images', { id: big().primaryKey(), url: text() }),
    videos: table('videos', { id: uuid().primaryKey(), url: text() }),
    notes: table('notes', { id: key(), text: text(), subjectType: text(), subjectId: text() }),
    // Only its foreign keys say what this one is.
    labelling: table('book_tags', {
      a: integer('book_id').references(() => books.id),
      b: text('tag_id').references(() => tags.id),
    }),
    bookSequels: table('book_sequels', { bookId: integer(), sequelId: integer(), position: integer() }),
    bookMedia: table('book_media', { bookId: integer(), mediaType: text(), mediaId: text(), position: integer() }),
    noteAttachments: table('note_attachments', { noteId: integer(), attachmentType: text(), attachmentId: text() }),
  }
}
