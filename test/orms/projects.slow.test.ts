import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { drizzleStore } from 'jsonapi-kit/drizzle'
import { prismaStore } from 'jsonapi-kit/prisma'
import { expect, test } from 'vitest'
import { blocksOf, modulesOf, root } from '../project/files.fixture.js'
import { serve } from '../stores/http.fixture.js'
import { created } from './databases.fixture.js'
import { openDrizzle } from './drizzle.fixture.js'
import { adapterFor, datasource, prismaGenerate, projectFolder } from './prisma.fixture.js'

const SLOW = { timeout: 240_000 }

/** An application with these files, and the commands that its author would run in it. */
function project(files: Record<string, string>) {
  const folder = projectFolder()
  const write = (name: string, text: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  const compilerOptions = {
    ...{ strict: true, skipLibCheck: true, noEmit: true, allowImportingTsExtensions: true },
    ...{ module: 'nodenext', target: 'es2023', types: ['node'], paths: { '@/*': ['./*'] } },
  }
  for (const [name, text] of Object.entries({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) }))
    write(name, text)
  const node = (script: string, ...args: string[]) =>
    promisify(execFile)(process.execPath, [root + script, ...args], { cwd: folder }).then(
      ({ stdout }) => stdout,
      ({ stdout, stderr }) => stdout + stderr,
    )
  return {
    folder,
    write,
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    load: (name: string) => import(join(folder, name)),
    kit: (...args: string[]) => node('packages/cli/bin.js', ...args),
    compile: () => node('node_modules/typescript/bin/tsc'),
  }
}

const post = (send, type, attributes, relationships = {}) =>
  send(`/${type}`, { method: 'POST', body: { data: { type, attributes, relationships } } })

const DRIZZLE_TABLES = `
import { relations } from 'drizzle-orm'
import { blob, customType, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { stamps } from '@/stamps.js'

const words = customType<{ data: string[]; driverData: string }>({
  dataType: () => 'text', toDriver: (all) => all.join(), fromDriver: (one) => one.split(',') })
export const usersTable = sqliteTable('users', {
  id: text().primaryKey().$defaultFn(() => 'u1'), handle: text().notNull().unique(), password_hash: text(),
  role: text({ enum: ['admin', 'reader'] }).notNull().default('reader'), photo: blob({ mode: 'buffer' }) })
export const posts = sqliteTable('posts', {
  no: integer().primaryKey(), type: text().notNull(), words: words(), by: text(), ...stamps })
export const likes = sqliteTable('likes', {
  fan: text().notNull().references(() => usersTable.id), post: integer().notNull().references(() => posts.no),
}, (table) => [primaryKey({ columns: [table.fan, table.post] })])
export const postLinks = relations(posts, ({ one }) => ({
  writer: one(usersTable, { fields: [posts.by], references: [usersTable.handle] }) }))
export const userLinks = relations(usersTable, ({ many }) => ({ writings: many(posts) }))
`

test('pull makes an API that compiles and runs of a Drizzle schema', SLOW, async () => {
  const { kit, compile, load, read, write } = project({
    'db/schema.ts': DRIZZLE_TABLES,
    'stamps.ts': `import { integer } from 'drizzle-orm/sqlite-core'
      export const stamps = { updatedAt: integer({ mode: 'timestamp' }).notNull().$onUpdate(() => new Date(1e12)) }`,
    'main.ts': `import { drizzle } from 'drizzle-orm/libsql'
      import { drizzleStore } from 'jsonapi-kit/drizzle'
      import { mapping } from './api/mapping.js'
      import { schema } from './api/schema.js'
      export const store = drizzleStore(schema, drizzle(':memory:'), mapping)`,
  })
  expect(await kit('pull', 'db/schema.ts', '--out', 'db', '--force')).toContain('would overwrite db/schema.ts itself')
  expect(await kit('pull', 'stamps.ts')).toContain('stamps.ts exports no Drizzle tables')
  expect(await kit('serve', 'db/schema.ts')).toContain('serve takes a database')
  const said = await kit('pull', 'db/schema.ts', '--out', 'api')
  expect(said).toMatch(/Wrote 2 types.*users\.passwordHash.*posts\.words takes any JSON/s)
  expect(await kit('pull', 'db/schema.ts', '--out', 'api')).toContain('Give --force')
  expect(read('db/schema.ts')).toBe(DRIZZLE_TABLES)
  expect(await compile()).toBe('')

  const { url } = await created(
    'sqlite',
    `create table users (id text primary key, handle text not null unique, password_hash text, role text, photo blob);
     create table posts (no integer primary key, type text, words text, by text, updated_at integer not null);
     create table likes (fan text references users, post integer references posts, primary key (fan, post))`,
  )
  // The tests' own loader does not know the project's paths.
  write('db/schema.ts', DRIZZLE_TABLES.replace('@/', '../'))
  const [{ schema }, { mapping }] = [await load('api/schema.ts'), await load('api/mapping.ts')]
  const send = serve(drizzleStore(schema, openDrizzle('libsql', url), mapping))
  const user = await post(send, 'users', { handle: 'ada', passwordHash: 'x', photo: 'AP8=' })
  expect(user.document.data.attributes).toEqual({ handle: 'ada', role: 'reader', photo: 'AP8=' })
  const ada = { type: 'users', id: 'u1' }
  await post(send, 'posts', { postType: 'note', words: ['a', 'b'] }, { writer: { data: ada }, fans: { data: [ada] } })
  const { document } = await send('/users/u1?include=writings,posts')
  expect(document.included).toMatchObject([
    { id: '1', attributes: { postType: 'note', words: ['a', 'b'], updatedAt: new Date(1e12).toISOString() } },
  ])
  expect(document.data.relationships.writings.data).toEqual(document.data.relationships.posts.data)
})

const PRISMA_MODELS = `
/// Someone who writes.
model Person {
  id        String   @id @default(cuid())
  full_name String
  following Person[] @relation("Follows")
  likedBy   Person[] @relation("Follows")
  notes     Note[]
}
model Note {
  id        Int      @id @default(autoincrement())
  type      String   @default("plain")
  updatedAt DateTime @updatedAt
  by        String
  writer    Person   @relation(fields: [by], references: [id], onDelete: Cascade)
  @@index([by])
}`

test('pull makes an API that compiles and runs of a Prisma schema in several files', SLOW, async () => {
  const { kit, compile, load, read, write, folder } = project({
    'schema.prisma': datasource('sqlite', 'relationMode = "prisma"') + PRISMA_MODELS,
    'prisma/main.prisma': datasource('sqlite', 'relationMode = "prisma"'),
    'prisma/models/all.prisma': PRISMA_MODELS,
    'broken.prisma': `${datasource('sqlite')}model A {\n id Nope @id\n}`,
    'main.ts': `import { prismaStore } from 'jsonapi-kit/prisma'
      import { mapping } from './api/mapping.js'
      import { schema } from './api/schema.js'
      import type { PrismaClient } from './client/client.js'
      export const storeOn = (prisma: PrismaClient) => prismaStore(schema, prisma, mapping)`,
  })
  expect(await kit('pull', 'broken.prisma')).toMatch(/^jsonapi-kit: Prisma cannot read broken.prisma: Type "Nope".*\n$/)
  expect(await kit('pull', 'prisma', '--out', 'api')).toMatch(/Wrote 2 types.*output {3}= "..\/api"/s)
  expect(existsSync(join(folder, 'prisma/client'))).toBe(false)
  expect(read('api/schema.ts')).toContain('/** Someone who writes. */')

  const pulled = read('api/prisma-models.ts')
  write('api/prisma-models.ts', '')
  write('schema.prisma', `${read('schema.prisma')}\n${blocksOf('docs/prisma.md', 'prisma')[0].split('\n\n')[0]}`)
  await prismaGenerate(folder)
  expect(read('api/prisma-models.ts')).toBe(pulled)
  expect(await compile()).toBe('')

  const { url } = await created(
    'sqlite',
    `create table Person (id text primary key, full_name text not null);
     create table Note (id integer primary key, type text not null, updatedAt datetime not null, by text not null);
     create table _Follows (A text not null, B text not null, primary key (A, B))`,
  )
  const [{ schema }, { mapping }] = [await load('api/schema.ts'), await load('api/mapping.ts')]
  const prisma = new (await load('client/client.ts')).PrismaClient({ adapter: adapterFor('sqlite', url) })
  const send = serve(prismaStore(schema, prisma, mapping, { onWarning: expect.unreachable }))
  const star = { type: 'people', id: (await post(send, 'people', { fullName: 'Star' })).document.data.id }
  await post(send, 'people', { fullName: 'Fan' }, { following: { data: [star] } })
  await post(send, 'notes', {}, { writer: { data: star } })
  expect(
    await prisma.person.findUnique({ where: { id: star.id }, include: { likedBy: true, notes: true } }),
  ).toMatchObject({
    likedBy: [{ full_name: 'Fan' }],
    notes: [{ type: 'plain' }],
  })
  // There is no foreign key to cascade.
  expect((await send(`/people/${star.id}`, { method: 'DELETE' })).status).toBe(204)
  expect(await prisma.note.count()).toBe(0)
  await prisma.$disconnect()
})

const MISTAKES = `
const { User: users, Tag: tags } = models
const articles = { model: models.Post, attributes: { title: 'headline', titleLength: false } } as const
const relationships = { author: 'user' } as const
prismaStore(schema, prisma.$extends({}), { users, tags, articles: { ...articles, relationships } })
  .transaction(async ({ db }): Promise<string | undefined> => (await db.post.findFirst())?.headline)
prismaStore(schema, prisma, { users: models.Audit, tags, articles: false })
prismaStore(schema, prisma, { users, tags, articles })
prismaStore(schema, prisma, { users, tags, articles: { ...articles, relationships: { author: 'usr' } } })
store.transaction(async ({ db }) => db.$connect())
`

test("the manual's program compiles against a real client, and a mistake is one sentence", SLOW, async () => {
  const [[, page]] = modulesOf('docs/prisma.md')
  const { folder, compile } = project({
    'schema.prisma': datasource('postgres') + blocksOf('docs/prisma.md', 'prisma')[0],
    'page.ts': page + MISTAKES,
  })
  await prismaGenerate(folder)
  expect((await compile()).split('\n').filter((line) => line.includes('error TS'))).toEqual([
    expect.stringContaining('"users.name: there is no column of this name. Name one under attributes."'),
    expect.stringContaining('"articles.author: there is no column authorId. Name one under relationships."'),
    expect.stringContaining('"articles.author: its model has no field usr."'),
    expect.stringContaining("Property '$connect' does not exist"),
  ])
})
