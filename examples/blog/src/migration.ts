import { type Kysely, sql } from 'kysely'

export type DatabaseKind = 'sqlite' | 'postgres'

/** The blog's tables and indexes. The kit creates none itself. */
export const createTables = (kind: DatabaseKind) => ({
  async up({ schema }: Kysely<unknown>) {
    const [integer, date, json] =
      kind === 'postgres' ? (['bigint', 'timestamptz', 'jsonb'] as const) : (['integer', 'text', 'text'] as const)
    const numbered = (name: string) =>
      schema
        .createTable(name)
        .addColumn('id', integer, (id) =>
          kind === 'postgres' ? id.primaryKey().generatedByDefaultAsIdentity() : id.primaryKey().autoIncrement(),
        )

    const tables = [
      numbered('people')
        .addColumn('name', 'text', (column) => column.notNull())
        .addColumn('email', 'text'),
      numbered('articles')
        .addColumn('title', 'text', (column) => column.notNull())
        .addColumn('body', 'text', (column) => column.notNull())
        .addColumn('status', 'text', (column) => column.notNull())
        .addColumn('views', integer, (column) => column.notNull())
        .addColumn('featured', 'boolean', (column) => column.notNull())
        .addColumn('rating', 'double precision')
        .addColumn('published_at', date)
        .addColumn('settings', json)
        .addColumn('created_at', date, (column) => column.notNull())
        .addColumn('author_id', integer, (column) => column.notNull().references('people.id'))
        .addColumn('reviewer_id', integer, (column) => column.references('people.id')),
      numbered('comments')
        .addColumn('body', 'text', (column) => column.notNull())
        .addColumn('likes', integer, (column) => column.notNull())
        .addColumn('article_id', integer, (column) => column.notNull().references('articles.id'))
        .addColumn('author_id', integer, (column) => column.notNull().references('people.id')),
      numbered('images').addColumn('url', 'text', (column) => column.notNull()),
      numbered('videos')
        .addColumn('url', 'text', (column) => column.notNull())
        .addColumn('seconds', integer, (column) => column.notNull()),
      schema
        .createTable('tags')
        .addColumn('id', 'text', (column) => column.notNull().primaryKey())
        .addColumn('name', 'text', (column) => column.notNull().unique()),
      schema
        .createTable('article_tags')
        .addColumn('article_id', integer, (column) => column.notNull().references('articles.id'))
        .addColumn('tag_id', 'text', (column) => column.notNull().references('tags.id'))
        .addPrimaryKeyConstraint('article_tags_key', ['article_id', 'tag_id']),
      schema
        .createTable('attachments')
        .addColumn('article_id', integer, (column) => column.notNull().references('articles.id'))
        .addColumn('position', 'integer', (column) => column.notNull())
        .addColumn('media_type', 'text', (column) => column.notNull())
        .addColumn('media_id', integer, (column) => column.notNull())
        .addPrimaryKeyConstraint('attachments_key', ['article_id', 'position']),
    ]
    for (const table of tables) await table.execute()

    // One index for each way to follow a link, and one for each sort that must stay quick on deep pages.
    const indexes = [
      ['articles', 'author', sql`author_id, id`],
      ['articles', 'reviewer', sql`reviewer_id`],
      ['articles', 'most_viewed', sql`views desc, id`],
      ['articles', 'latest', sql`published_at desc, id`],
      ['comments', 'article', sql`article_id, id`],
      ['comments', 'author', sql`author_id, id`],
      ['article_tags', 'tag', sql`tag_id, article_id`],
      ['attachments', 'media', sql`media_type, media_id`],
    ] as const
    for (const [table, name, columns] of indexes)
      await schema.createIndex(`${table}_${name}`).on(table).expression(columns).execute()
  },
})
