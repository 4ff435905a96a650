import { attribute, defineSchema, noContent, ResourceMux, storeHandlers, toMany, toOne } from 'jsonapi-kit'
import { prismaStore } from 'jsonapi-kit/prisma'
import { sql } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { allKinds, script } from '../stores/databases.fixture.js'
import { call, serve, walk } from '../stores/http.fixture.js'
import { created } from './databases.fixture.js'
import { generated } from './prisma.fixture.js'

const MODELS = `
enum Role {
  ADMIN @map("boss")
  READER @map("guest")
}
model User {
  id        String   @id @default(cuid())
  email     String   @unique @map("mail")
  role      Role     @default(READER)
  a         String   @default(cuid(2))
  b         String   @default(uuid())
  c         String   @default(uuid(7))
  d         String   @default(ulid())
  e         String   @default(nanoid(9))
  posts     Post[]
  liked     Post[]   @relation("Likes")
  following User[]   @relation("Follows")
  followers User[]   @relation("Follows")
  @@map("users")
}
model Post {
  id        Int       @id @default(autoincrement())
  title     String
  price     Decimal?
  views     BigInt    @default(5)
  live      Boolean   @default(true)
  meta      Json?
  image     Bytes?
  shownAt   DateTime?
  createdAt DateTime  @default(now())
  updatedAt DateTime  @updatedAt
  ownerId   String?   @map("owner")
  owner     User?     @relation(fields: [ownerId], references: [id], onDelete: Cascade)
  likers    User[]    @relation("Likes")
  pages     Page[]
}
model Page {
  postId Int
  number Int
  post   Post @relation(fields: [postId], references: [id])
  @@id([postId, number])
}`

const WITH_LISTS = `
model Badge {
  id    Int @id @default(autoincrement())
  words String[]
  roles Role[]
}`

/** The types that Prisma's migrations give. */
const TYPES = {
  postgres: ['serial', 'text', '"Role"', 'decimal(65,30)', 'jsonb', 'bytea', 'timestamp(3)'],
  sqlite: ['integer', 'text', 'text', 'decimal', 'jsonb', 'blob', 'datetime'],
  mysql: [
    'integer auto_increment',
    'varchar(191)',
    "enum('boss', 'guest')",
    'decimal(65,30)',
    'json',
    'longblob',
    'datetime(3)',
  ],
}

const ddl = ([key, text, role, decimal, json, bytes, date]) => `
  ${role === '"Role"' ? `create type "Role" as enum ('boss', 'guest');` : ''}
  create table users (id ${text} primary key, mail ${text} not null, role ${role} not null,
    ${[...'abcde'].map((name) => `${name} ${text} not null`)});
  create unique index users_mail_key on users (mail);
  create table "Post" (id ${key} primary key, title ${text} not null, price ${decimal}, views bigint not null,
    live boolean not null, meta ${json}, image ${bytes}, "shownAt" ${date}, "createdAt" ${date} not null,
    "updatedAt" ${date} not null, owner ${text} references users (id) on delete cascade);
  create table "Page" ("postId" integer not null references "Post" (id), number integer, primary key ("postId", number));
  create table "_Likes" ("A" integer not null references "Post" (id) on delete cascade,
    "B" ${text} not null references users (id) on delete cascade, primary key ("A", "B"));
  create table "_Follows" ("A" ${text} not null references users (id) on delete cascade,
    "B" ${text} not null references users (id) on delete cascade, primary key ("A", "B"))`

const schema = defineSchema({
  users: {
    attributes: { email: z.string(), role: attribute(z.string().optional(), { kind: 'enum' }) },
    relationships: {
      posts: toMany('posts', { inverse: 'author' }),
      liked: toMany('posts'),
      following: toMany('users'),
      followers: toMany('users', { inverse: 'following' }),
    },
  },
  posts: {
    id: 'number',
    attributes: {
      title: z.string(),
      price: attribute(z.string().nullish(), { format: 'decimal' }),
      views: z.bigint().optional(),
      meta: z.json().nullish(),
      image: attribute(z.string().nullish(), { format: 'bytes' }),
      shownAt: z.date().nullish(),
    },
    relationships: { author: toOne('users') },
  },
  pages: { attributes: { number: z.int() }, relationships: { post: toOne('posts', { required: true }) } },
})

describe.each(allKinds)('%s', (kind) => {
  const warnings = []
  let [prisma, store, direct, mapping, models, open] = []
  beforeAll(async () => {
    const text = kind === 'postgres' ? MODELS + WITH_LISTS : MODELS
    const [made, code] = await Promise.all([created(kind, ddl(TYPES[kind])), generated(kind, text)])
    models = code.models
    const { User, Post, Page } = models
    mapping = { users: User, posts: { model: Post, relationships: { author: 'owner' } }, pages: Page }
    direct = made.direct
    open = (options, url = made.url) => code.open(url, options)
    prisma = open()
    store = prismaStore(schema, prisma, mapping, { onWarning: (message) => warnings.push(message) })
    await store.check()
  })
  const byPrisma = (id) => prisma.post.findUnique({ where: { id } })
  const user = async (email) => ({ type: 'users', id: (await store.create('users', { email })).id })
  const emails = async () => (await prisma.user.findMany()).map(({ email }) => email)

  test('a column that Prisma fills in needs no field', () => {
    expect(warnings).toEqual([])
  })

  test('makes ids in the formats that Prisma does', async () => {
    const { id } = await user('ours')
    const rows = [
      await prisma.user.findUnique({ where: { id } }),
      await prisma.user.create({ data: { email: 'theirs' } }),
    ]
    const uuid = (version) => RegExp(`^\\w{8}-\\w{4}-${version}\\w{3}-[89ab]\\w{3}-\\w{12}$`)
    const formats = {
      id: /^c[\da-z]{24}$/,
      a: /^[a-z][\da-z]{23}$/,
      b: uuid(4),
      c: uuid(7),
      d: /^[\dA-Z]{26}$/,
      e: /^[\w-]{9}$/,
    }
    for (const row of rows) for (const name in formats) expect(row[name]).toMatch(formats[name])
    // These start with the time, so the two are in order and have the same first digits.
    for (const name of ['id', 'c', 'd']) expect(rows[0][name] < rows[1][name]).toBe(true)
    for (const name of ['id', 'c', 'd']) expect(rows[0][name].slice(0, 2)).toBe(rows[1][name].slice(0, 2))
  })

  test.each(kind === 'sqlite' ? [{}, { timestampFormat: 'unixepoch-ms' }] : [{}])(
    'writes the row that Prisma writes, and each reads that of the other, with %o',
    async (options) => {
      const client = open(options)
      const own = prismaStore(schema, client, mapping, { onWarning: () => {} })
      const values = { title: 'twin', price: '2.5', views: 2n ** 40n, meta: { a: [1] }, shownAt: new Date(1e12) }
      const { id } = await own.create('posts', { ...values, image: 'AP8=' })
      const twin = await client.post.create({ data: { ...values, image: Uint8Array.of(0, 255) } })

      const { rows } = await sql`select * from "Post" where id >= ${id} order by id`.execute(direct)
      const shape = (date) => (date instanceof Date ? 'date' : `${date}`.replace(/\d/g, '0'))
      const [ours, theirs] = rows.map(({ id, createdAt, updatedAt, ...row }) => [
        row,
        shape(createdAt),
        shape(updatedAt),
      ])
      expect(ours).toEqual(theirs)
      const read = await client.post.findUnique({ where: { id } })
      expect(read).toEqual({ ...twin, id, createdAt: read.updatedAt, updatedAt: read.createdAt })
      const [record] = await own.find('posts', [twin.id])
      expect({ ...record, price: `${Number(record.price)}` }).toEqual({
        ...values,
        id: twin.id,
        image: 'AP8=',
        author: null,
      })
    },
  )

  test('a fraction that follows a whole number in a column keeps its digits', async () => {
    for (const price of ['2', '2.5', '0.1']) await store.create('posts', { title: 'priced', price })
    const { document } = await serve(store)('/posts?filter[title]=priced')
    expect(document.data.map(({ attributes }) => Number(attributes.price))).toEqual([2, 2.5, 0.1])
  })

  test('an enum has the names that Prisma gives it, and takes no others', async () => {
    const { id } = await store.create('users', { email: 'chief', role: 'ADMIN' })
    expect(await prisma.user.findMany({ where: { role: 'ADMIN' } })).toMatchObject([{ id }])
    const get = serve(store)
    expect((await get('/users?filter[role]=ADMIN')).document.data).toMatchObject([
      { id, attributes: { role: 'ADMIN' } },
    ])
    expect((await get('/users?filter[role]=boss')).document.data).toEqual([])
    const { pages } = await walk(get, '/users?sort=role&page[size]=1')
    expect([pages[0], pages.length]).toEqual([[id], await prisma.user.count()])
    await expect(store.update('users', id, { role: 'boss' })).rejects.toMatchObject({ status: 422 })
  })

  test('@updatedAt applies to a change of the row from either end of a link, and to nothing else', async () => {
    const author = await user('stamps')
    const { id } = await store.create('posts', { title: 'a' })
    async function stamps(write) {
      await prisma.post.update({ where: { id }, data: { updatedAt: new Date(0) } })
      await write()
      return +(await byPrisma(id)).updatedAt > 0
    }
    expect(await stamps(() => store.update('posts', id, { title: 'b' }))).toBe(true)
    expect(await stamps(() => store.update('posts', id, { title: 'b' }))).toBe(false)
    expect(await stamps(() => store.link('posts', id, 'author', 'replace', [author]))).toBe(true)
    expect(await stamps(() => store.link('users', author.id, 'posts', 'remove', [{ type: 'posts', id }]))).toBe(true)
    expect(await stamps(() => store.link('users', author.id, 'liked', 'add', [{ type: 'posts', id }]))).toBe(false)
  })

  test('implicit many-to-manys point the way that they do in Prisma', async () => {
    const [fan, star] = [await user('fan'), await user('star')]
    const { id } = await store.create('posts', { title: 'hit' })
    await store.update('users', fan.id, { following: [star], liked: [{ type: 'posts', id }] })
    const include = { following: true, followers: true, liked: true }
    expect(await prisma.user.findUnique({ where: { id: fan.id }, include })).toMatchObject({
      following: [{ id: star.id }],
      followers: [],
      liked: [{ id }],
    })
  })

  test('@@id is the id, and a delete follows the foreign keys', async () => {
    const author = await user('leaving')
    const { id } = await store.create('posts', { title: 'paged', author })
    expect(await store.create('pages', { number: 3, post: { type: 'posts', id } })).toMatchObject({ id: `${id}_3` })
    await expect(store.delete('users', author.id)).rejects.toMatchObject({ errors: [{ code: 'still_referenced' }] })
    await store.delete('pages', `${id}_3`)
    await store.delete('users', author.id)
    expect(await byPrisma(id)).toBe(null)
  })

  const handling = (work, on = store) => {
    const api = new ResourceMux(schema, { transaction: on.transaction, onError: () => {} })
    api.handleAll({ ...storeHandlers(on), posts: { delete: ({ transaction }) => work(transaction).then(noContent) } })
    return call((request) => api.fetch(request), '/posts/1', { method: 'DELETE' })
  }

  test("a handler's own queries commit and roll back with the store's, and their errors read the same", async () => {
    const both = (first, second) =>
      handling(async (transaction) => {
        await transaction.create('users', { email: first })
        await transaction.db.user.create({ data: { email: `${first}!` } })
        await transaction.db.user.create({ data: { email: second } })
      })
    expect((await both('kept', 'kept too')).status).toBe(204)
    const failed = await both('lost', 'kept')
    expect((await emails()).filter((email) => /kept|lost/.test(email)).sort()).toEqual(['kept', 'kept too', 'kept!'])
    const own = await handling((transaction) => transaction.create('users', { email: 'kept' }))
    expect(own.document.errors).toMatchObject([{ code: 'not_unique', source: { pointer: '/data/attributes/email' } }])
    expect(failed.document).toEqual(own.document)
    const dangling = await handling(({ db }) => db.post.create({ data: { title: 'a', ownerId: 'nobody' } }))
    expect(dangling.document.errors).toMatchObject([{ status: '409', code: 'conflict' }])
  })

  test('an error that a handler swallows never makes a success of a lost write', async () => {
    const { status } = await handling(async (transaction) => {
      await transaction.create('users', { email: 'swallowed' })
      await transaction.db.user.create({ data: { email: 'swallowed' } }).catch(() => {})
    })
    expect([status, (await emails()).includes('swallowed')]).toEqual(kind === 'postgres' ? [500, false] : [204, true])
  })

  test('a transaction that runs out of time is a 503, and writes nothing', async () => {
    const hasty = prismaStore(schema, prisma, mapping, { transactionTimeout: 20, onWarning: () => {} })
    const { status } = await handling(async (transaction) => {
      for (let i = 0; ; i++)
        await transaction.create('users', { email: `late${i}` }).then(() => new Promise(setImmediate))
    }, hasty)
    expect([status, (await emails()).includes('late0')]).toEqual([503, false])
  })

  test("an extended client works, and its models' extensions see only the application's queries", async () => {
    const seen = []
    const query = { user: { $allOperations: ({ operation, args, query }) => seen.push(operation) && query(args) } }
    await prismaStore(schema, prisma.$extends({ query }), mapping, { onWarning: () => {} }).transaction(
      async (inner) => {
        await inner.create('users', { email: 'extended' })
        expect(await inner.db.user.count({ where: { email: 'extended' } })).toBe(1)
      },
    )
    expect(seen).toEqual(['count'])
  })

  test.runIf(kind === 'postgres')("uses the adapter's schema, as Prisma does", async () => {
    await script(direct, `create schema other; create table other.users (like users including all)`)
    const client = open({ schema: 'other' })
    const only = defineSchema({ users: { attributes: { email: z.string() } } })
    await prismaStore(only, client, mapping).create('users', { email: 'elsewhere' })
    expect([await client.user.count(), (await emails()).includes('elsewhere')]).toEqual([1, false])
  })

  test.runIf(kind === 'postgres')('a list is empty where Prisma reads it so, and holds enums by name', async () => {
    await script(direct, 'create table "Badge" (id serial primary key, words text[], roles "Role"[])')
    const attributes = { words: z.array(z.string()).optional(), roles: z.array(z.string()).optional() }
    const own = prismaStore(defineSchema({ badges: { id: 'number', attributes } }), prisma, { badges: models.Badge })
    await prisma.badge.create({ data: { roles: ['READER'] } })
    await own.create('badges', { words: ['a,b'], roles: ['ADMIN', 'READER'] })
    const expected = [
      { id: 1, words: [], roles: ['READER'] },
      { id: 2, words: ['a,b'], roles: ['ADMIN', 'READER'] },
    ]
    expect([await own.find('badges', [1, 2]), await prisma.badge.findMany()]).toEqual([expected, expected])
  })

  test.runIf(kind === 'sqlite')('a write waits for the lock of another connection', async () => {
    const hasty = prismaStore(schema, prisma, mapping, { lockTimeout: 50, onWarning: () => {} })
    await hasty.check()
    await script(direct, 'begin immediate')
    await expect(hasty.create('users', { email: 'locked' })).rejects.toMatchObject({ status: 503 })
    const patient = user('locked')
    await script(direct, 'commit')
    await patient
    expect(await emails()).toContain('locked')
  })

  test.runIf(kind === 'sqlite')('a mistake in the mapping names its place', () => {
    const { users, posts, pages } = mapping
    const making = (changes) => () => prismaStore(schema, prisma, { ...mapping, ...changes })
    expect(making({ pages: undefined })).toThrow('pages: give it one of the generated `models`')
    expect(making({ posts: posts.model })).toThrow('posts.author: "authorId" is not a scalar field of Post.')
    expect(making({ users: pages })).toThrow(
      'users.email: "email" is not a scalar field of Page. It has: postId, number.',
    )
    expect(making({ users: { model: users, relationships: { liked: 'posts' } } })).toThrow(
      'users.liked: Post holds this link.',
    )
    expect(making({ users: { model: users, relationships: { liked: 'following' } } })).toThrow(
      'leads to User, not to Post',
    )
    expect(() => prismaStore(schema, {}, mapping)).toThrow('must be an instance of PrismaClient')
  })
})
