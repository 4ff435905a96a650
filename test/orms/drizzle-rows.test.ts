import { eq, sql } from 'drizzle-orm'
import { attribute, defineSchema, noContent, ResourceMux, storeHandlers, toMany, toOne } from 'jsonapi-kit'
import { drizzleStore } from 'jsonapi-kit/drizzle'
import { beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { call, serve, walk } from '../stores/http.fixture.js'
import { created } from './databases.fixture.js'
import { drivers, openDrizzle } from './drizzle.fixture.js'
import { CORES } from './drizzle-tables.fixture.js'

const TYPES = {
  postgres: { key: 'serial', bytes: 'bytea', date: 'timestamptz', json: 'jsonb', flag: 'boolean' },
  sqlite: { key: 'integer', bytes: 'blob', date: 'integer', json: 'text', flag: 'integer' },
  mysql: { key: 'integer auto_increment', bytes: 'binary(4)', date: 'datetime(6)', json: 'json', flag: 'boolean' },
}

const ddl = ({ key, bytes, date, json, flag }) => `
  create table teams (code ${bytes} primary key, name varchar(40) not null unique);
  create table "cms.posts" (
    id ${key} primary key, head_line varchar(40) not null, slug varchar(40) not null, cents integer, words varchar(99),
    is_live ${flag}, shown_at ${date}, meta ${json}, revision integer not null, touched varchar(40),
    team_code ${bytes} references teams (code) on delete cascade);
  create table follows (
    token varchar(40) primary key, who ${bytes} not null references teams (code) on delete cascade,
    what integer not null references "cms.posts" (id) on delete cascade)`

function tablesFor(kind) {
  const { table, key, text, integer, boolean, date, json, customType } = CORES[kind]
  const custom = (type, toDriver, fromDriver) => customType({ dataType: () => type, toDriver, fromDriver })()
  const code = () =>
    custom(
      'bytes',
      (given) => Buffer.from(/^t-(\w{8})$/.exec(given)[1], 'hex'),
      (bytes) => `t-${bytes.toString('hex')}`,
    )
  let count = 0
  const next = () => ++count
  const teams = table('teams', {
    code: code()
      .primaryKey()
      .$defaultFn(() => `t-${`${next()}`.padStart(8, 'f')}`),
    name: text().notNull(),
  })
  const posts = table('cms.posts', {
    id: key(),
    headLine: text().notNull(),
    slug: text().$defaultFn(() => 'made'),
    price: customType({ dataType: () => 'integer', toDriver: (n) => Math.round(n * 100), fromDriver: (n) => n / 100 })(
      'cents',
    ),
    words: custom(
      'text',
      (list) => list.join('|'),
      (joined) => joined.split('|'),
    ),
    isLive: boolean(),
    shownAt: date(),
    meta: json(),
    revision: integer().$onUpdate(next),
    touched: text().$onUpdate(() => sql`upper(${'yes'})`),
    teamCode: code().references(() => teams.code),
  })
  const follows = table('follows', {
    token: text().$defaultFn(() => `f${next()}`),
    who: code().references(() => teams.code),
    what: integer().references(() => posts.id),
  })
  return { teams, posts, follows }
}

const schema = defineSchema({
  teams: { attributes: { name: z.string() }, relationships: { posts: toMany('posts', { inverse: 'team' }) } },
  posts: {
    id: 'number',
    attributes: {
      title: z.string(),
      slug: z.string().optional(),
      price: z.number().nullish(),
      words: z.array(z.string()).nullish(),
      isLive: z.boolean().nullish(),
      shownAt: z.date().nullish(),
      meta: z.json().nullish(),
      revision: attribute(z.int(), { readOnly: true }),
      loud: attribute(z.string(), { readOnly: true }),
    },
    relationships: { team: toOne('teams'), followers: toMany('teams') },
  },
})

describe.each(drivers)('$driver', ({ driver, kind }) => {
  const tables = tablesFor(kind)
  const { teams, posts, follows } = tables
  const warnings = []
  let [db, store, direct] = []
  beforeAll(async () => {
    const made = await created(kind, ddl(TYPES[kind]))
    db = openDrizzle(driver, made.url)
    direct = made.direct
    const attributes = { title: posts.headLine, loud: sql`upper(${posts.headLine})` }
    const mapping = { ...tables, posts: { table: posts, attributes, relationships: { team: posts.teamCode } } }
    store = drizzleStore(schema, db, mapping, { onWarning: (message) => warnings.push(message) })
    await store.check()
  })
  const byDrizzle = async (id) => (await db.select().from(posts).where(eq(posts.id, id)))[0]
  const names = async () => (await db.select().from(teams)).map(({ name }) => name)

  test('a column that Drizzle fills in needs no field', () => {
    expect(warnings).toEqual([])
  })

  test('writes the row that Drizzle writes, and each reads that of the other', async () => {
    const team = await store.create('teams', { name: 'same' })
    expect(team.id).toMatch(/^t-f+\d+$/)
    const values = { price: 19.99, words: ['a', 'b'], isLive: true, shownAt: new Date(1e12 + 123), meta: { a: [1] } }
    const { id } = await store.create('posts', { ...values, title: 'twin', team: { type: 'teams', id: team.id } })
    await db.insert(posts).values({ ...values, headLine: 'twin', teamCode: team.id })

    const { rows } = await direct.executeQuery({
      sql: `select * from "cms.posts" order by id`,
      parameters: [],
      query: {},
    })
    const [ours, theirs] = rows.map(({ id, revision, ...row }) => row)
    expect(ours).toEqual(theirs)
    expect(ours).toMatchObject({ cents: 1999, words: 'a|b', slug: 'made', touched: 'YES' })
    expect(await byDrizzle(id)).toMatchObject({ ...values, teamCode: team.id })
    expect(await store.find('posts', [id + 1])).toMatchObject([{ ...values, team: team.id, loud: 'TWIN' }])
  })

  test('$onUpdate applies to a change of the row from either end of a link, and to nothing else', async () => {
    const team = await store.create('teams', { name: 'stamps' })
    const identifier = { type: 'teams', id: team.id }
    const { id } = await store.create('posts', { title: 'a' })
    async function stamps(write) {
      const before = (await byDrizzle(id)).revision
      await write()
      return (await byDrizzle(id)).revision !== before
    }
    expect(await stamps(() => store.update('posts', id, { title: 'b' }))).toBe(true)
    expect(await stamps(() => store.update('posts', id, { title: 'b' }))).toBe(false)
    expect(await stamps(() => store.link('posts', id, 'team', 'replace', [identifier]))).toBe(true)
    expect(await stamps(() => store.link('teams', team.id, 'posts', 'remove', [{ type: 'posts', id }]))).toBe(true)
    expect(await stamps(() => store.link('posts', id, 'followers', 'add', [identifier]))).toBe(false)
  })

  test('each row of a join table gets its own default, and a delete follows the foreign keys', async () => {
    const made = [await store.create('teams', { name: 'x' }), await store.create('teams', { name: 'y' })]
    const followers = made.map(({ id }) => ({ type: 'teams', id }))
    const { id } = await store.create('posts', { title: 'a', followers, team: followers[0] })
    const tokens = async () => (await db.select().from(follows).where(eq(follows.what, id))).map(({ token }) => token)
    expect(new Set(await tokens()).size).toBe(2)
    await store.delete('teams', made[0].id)
    expect([await byDrizzle(id), await tokens()]).toEqual([undefined, []])
  })

  test('filters, sorts and pages by the values of a custom type, and finds no id that it does not take', async () => {
    const ids = []
    for (const price of [100.5, 100.25, 101]) ids.push(`${(await store.create('posts', { title: 'p', price })).id}`)
    const get = serve(store)
    const { pages } = await walk(get, '/posts?filter=gt(price,100.25)&sort=-price&page[size]=1')
    expect(pages.flat()).toEqual([ids[2], ids[0]])
    expect((await get('/posts?filter[price]=100.25')).document.data).toMatchObject([{ id: ids[1] }])
    expect((await get('/teams/nonsense')).status).toBe(404)
  })

  const handling = (work) => {
    const api = new ResourceMux(schema, { transaction: store.transaction, onError: () => {} })
    api.handleAll({
      ...storeHandlers(store),
      posts: { delete: ({ transaction }) => work(transaction).then(noContent) },
    })
    return call((request) => api.fetch(request), '/posts/1', { method: 'DELETE' })
  }

  test("a handler's own queries commit and roll back with the store's, and their errors read the same", async () => {
    const both = (first, second) =>
      handling(async (transaction) => {
        await transaction.create('teams', { name: first })
        await transaction.db.insert(teams).values({ name: `${first}!` })
        await new Promise(setImmediate)
        await transaction.db.insert(teams).values({ name: second })
      })
    expect((await both('kept', 'kept too')).status).toBe(204)
    const failed = await both('lost', 'kept')
    expect((await names()).filter((name) => /kept|lost/.test(name)).sort()).toEqual(['kept', 'kept too', 'kept!'])
    const own = await handling((transaction) => transaction.create('teams', { name: 'kept' }))
    expect(own.document.errors).toMatchObject([{ code: 'not_unique', source: { pointer: '/data/attributes/name' } }])
    expect(failed.document).toEqual(own.document)
  })

  test('an error that a handler swallows never makes a success of a lost write', async () => {
    const { status } = await handling(async (transaction) => {
      await transaction.create('teams', { name: 'swallowed' })
      await transaction.db
        .insert(teams)
        .values({ name: 'swallowed' })
        .catch(() => {})
    })
    expect([status, (await names()).includes('swallowed')]).toEqual(kind === 'postgres' ? [500, false] : [204, true])
  })

  test("the application's other writes are never rolled back with a request's", async () => {
    const [write, outcomes] = [() => db.insert(teams).values({ name: 'bystander' }), []]
    const failing = store.transaction(async (transaction) => {
      await transaction.create('teams', { name: 'doomed' })
      outcomes.push(
        write().then(
          () => 'written',
          ({ cause }) => cause.message,
        ),
      )
      await new Promise(setImmediate)
      throw new Error('No.')
    })
    await expect(failing).rejects.toThrow('No.')
    const refused = driver === 'synchronous'
    expect(await outcomes[0]).toMatch(refused ? /a synchronous driver cannot wait/ : 'written')
    expect((await names()).filter((name) => /doomed|bystander/.test(name))).toEqual(refused ? [] : ['bystander'])
  })
})
