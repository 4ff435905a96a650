import { memoryStore } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { sql } from 'kysely'
import { suiteSchema } from '../../packages/testing/src/store-suite/index.js'
import type { Db } from './databases.fixture.js'

/** The tables of the suite's schema, named by convention alone. */
export const SUITE_TABLES = `
  create table authors (
    id serial primary key, name text not null, nickname text, password text, mentor_id integer references authors);
  create table profiles (id uuid primary key, bio text not null, owner_id integer unique references authors);
  create table books (
    id serial primary key, title text not null, subtitle text, status text not null, pages integer not null,
    price double precision, in_print boolean not null, released_at timestamptz, copies bigint, details jsonb,
    author_id integer not null references authors, editor_id integer references authors);
  create table tags (id text primary key, name text not null unique);
  create table images (id bigserial primary key, url text not null);
  create table videos (id uuid primary key, url text not null);
  create table notes (id serial primary key, text text not null, subject_type text, subject_id text);
  create table book_tags (
    book_id integer not null references books, tag_id text not null references tags, primary key (book_id, tag_id));
  create table book_sequels (
    book_id integer not null references books, sequel_id integer not null references books, position integer not null,
    primary key (book_id, position));
  create table book_media (
    book_id integer not null references books, media_type text not null, media_id text not null,
    position integer not null, primary key (book_id, position));
  create table note_attachments (
    note_id integer not null references notes, attachment_type text not null, attachment_id text not null)`

/** Those that refer to others come first. MariaDB checks a foreign key at each row, so the mentors go before that. */
export const EMPTY_SUITE_TABLES = [...SUITE_TABLES.matchAll(/create table (\w+)/g)]
  .map(([, table]) => `delete from ${table}`)
  .concat('update authors set mentor_id = null')
  .reverse()
  .join(';')

export const suiteMemoryStore = () => memoryStoreOf(suiteSchema)
export const suiteSqlStore = (db: Db) => sqlStoreOf(suiteSchema, db)

/** These two take any schema that fits the suite's tables. */
export const memoryStoreOf = (schema: typeof suiteSchema) => memoryStore(schema, { unique: { tags: ['name'] } })

export const sqlStoreOf = (schema: typeof suiteSchema, db: Db) =>
  sqlStore(
    schema,
    db,
    { books: { filters: { named: (column, name) => sql`${name} in (${column('title')}, ${column('subtitle')})` } } },
    {
      deletes: 'schema',
      operators: {
        multipleOf: (value, [factor]) => sql`${value} % ${factor} = 0`,
        sizeAbove: (members, [size]) => sql`(select count(*) from ${members} as members) > ${size}`,
      },
    },
  )
