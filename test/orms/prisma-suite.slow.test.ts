import { defineSchema } from 'jsonapi-kit'
import { prismaStore } from 'jsonapi-kit/prisma'
import { beforeAll, describe, expect, test } from 'vitest'
import { storeSuite, suiteSchema } from '../../packages/testing/src/store-suite/index.js'
import { allKinds, script } from '../stores/databases.fixture.js'
import { EMPTY_SUITE_TABLES } from '../stores/suite-store.fixture.js'
import { isMariadb } from '../support/mysql.js'
import { created, suiteTables } from './databases.fixture.js'
import { generated } from './prisma.fixture.js'

/** A model on the table of that name, whose columns are its fields in snake case. */
function model(table: string, ...lines: string[]) {
  const snake = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
  const mapped = lines.map((line) =>
    /^\w+ (Int|BigInt|String|Boolean|DateTime)/.test(line) ? `${line} @map("${snake(line.split(' ')[0])}")` : line,
  )
  return `model ${table} {\n${mapped.join('\n')}\n@@map("${snake(table)}")\n}\n`
}

const SERIAL = 'id Int @id @default(autoincrement())'
const MODELS = [
  model('authors', SERIAL, 'name String', 'nickname String?', 'password String?', 'mentorId Int?', 'wrote books[]'),
  model('profiles', 'id String @id @default(uuid())', 'bio String', 'ownerId Int? @unique'),
  model(
    'books',
    ...[SERIAL, 'title String', 'subtitle String?', 'status String', 'pages Int', 'price Float?', 'inPrint Boolean'],
    ...['releasedAt DateTime?', 'copies BigInt?', 'details Json?', 'authorId Int', 'editorId Int?', 'tags bookTags[]'],
    'author authors @relation(fields: [authorId], references: [id])',
  ),
  model('tags', 'id String @id @default(uuid())', 'name String @unique', 'books bookTags[]'),
  model('images', 'id BigInt @id @default(autoincrement())', 'url String'),
  model('videos', 'id String @id @default(uuid(7))', 'url String'),
  model('notes', SERIAL, 'text String', 'subjectType String?', 'subjectId String?'),
  model(
    'bookTags',
    ...['a Int @map("book_id")', 'b String @map("tag_id")'].map((line) => ` ${line}`),
    'first books @relation(fields: [a], references: [id], onDelete: Cascade)',
    'second tags @relation(fields: [b], references: [id], onDelete: Cascade)',
    '@@id([a, b])',
  ),
  model('bookSequels', 'bookId Int', 'sequelId Int', 'position Int', '@@id([bookId, position])'),
  model('bookMedia', 'bookId Int', 'mediaType String', 'mediaId String', 'position Int', '@@id([bookId, position])'),
  model(
    'noteAttachments',
    'noteId Int',
    'attachmentType String',
    'attachmentId String',
    '@@id([noteId, attachmentId])',
  ),
].join('')

describe.each(allKinds)('%s', (kind) => {
  let makeStore: Parameters<typeof storeSuite>[0]
  beforeAll(async () => {
    const { url, direct } = await created(kind, suiteTables(kind))
    const { Prisma, models, open } = await generated(kind, MODELS)
    const mapping = {
      ...models,
      books: {
        model: models.books,
        relationships: { tags: models.bookTags, sequels: models.bookSequels, media: models.bookMedia },
        filters: { named: (field, name) => Prisma.sql`${name} in (${field('title')}, ${field('subtitle')})` },
      },
      notes: { model: models.notes, relationships: { attachments: models.noteAttachments } },
    }
    const operators = {
      multipleOf: (value, [factor]) => Prisma.sql`${value} % ${factor} = 0`,
      sizeAbove: (members, [size]) => Prisma.sql`(select count(*) from ${members} as members) > ${size}`,
    }
    const prisma = open(url)
    makeStore = async () => {
      await script(direct, EMPTY_SUITE_TABLES)
      return prismaStore(suiteSchema, prisma, mapping, { operators })
    }
  })
  for (const { name, run } of storeSuite(() => makeStore())) test(name, run)
})

test.skipIf(isMariadb)('on MySQL, a write that needs the text protocol says so', async () => {
  const { url } = await created('mysql', 'create table tags (id varchar(36) primary key)')
  const { models, open } = await generated('mysql', model('tags', 'id String @id @default(uuid())'))
  const store = prismaStore(defineSchema({ tags: {} }), open(url, { useTextProtocol: false }), models)
  await expect(store.transaction((inner) => inner.create('tags', {}))).rejects.toThrow('useTextProtocol: true')
})
