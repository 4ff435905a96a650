import { type Kysely, sql } from 'kysely'

const ID = 'id bigint primary key auto_increment'
// A text in a key needs a length, and a key holds 3,072 bytes.
const KEY_TEXT = 'varchar(750) not null'

// Each has an index for each way to follow a link, and one for each sort that must stay quick on deep pages.
const TABLES = {
  people: `${ID}, name longtext not null, email longtext`,
  articles: `${ID}, title varchar(200) not null, body longtext not null, status varchar(20) not null,
    views bigint not null, featured boolean not null, rating double, published_at datetime(3), settings longtext,
    created_at datetime(3) not null, author_id bigint not null, reviewer_id bigint,
    index (author_id, id), index (views desc, id), index (published_at desc, id),
    foreign key (author_id) references people (id), foreign key (reviewer_id) references people (id)`,
  comments: `${ID}, body longtext not null, likes bigint not null, article_id bigint not null, author_id bigint not null,
    index (article_id, id), index (author_id, id),
    foreign key (article_id) references articles (id), foreign key (author_id) references people (id)`,
  images: `${ID}, url longtext not null`,
  videos: `${ID}, url longtext not null, seconds bigint not null`,
  tags: `id ${KEY_TEXT} primary key, name ${KEY_TEXT} unique`,
  article_tags: `article_id bigint not null, tag_id ${KEY_TEXT}, primary key (article_id, tag_id), index (tag_id, article_id),
    foreign key (article_id) references articles (id), foreign key (tag_id) references tags (id)`,
  attachments: `article_id bigint not null, position integer not null, media_type varchar(20) not null, media_id bigint not null,
    primary key (article_id, position), index (media_type, media_id), foreign key (article_id) references articles (id)`,
}

/** The blog's tables on MySQL and MariaDB. */
export const createMysqlTables = {
  async up(db: Kysely<unknown>) {
    // The usual collations ignore case and accents, and the blog's other databases do not.
    const { rows } = await sql<{ version: string }>`select version() as version`.execute(db)
    const collation = rows[0]?.version.includes('MariaDB') ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin'
    // Each statement commits by itself, so a migration that was cut short must be able to run again.
    for (const [name, columns] of Object.entries(TABLES))
      await sql.raw(`create table if not exists ${name} (${columns}) collate ${collation}`).execute(db)
  },
}
