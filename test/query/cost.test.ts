import { defineSchema, download, memoryStore, rawDocument, toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { resource } from '../policies/serve.fixture.js'
import { DATABASES, numbers, outcome, serveStore, serveTables } from '../policies/tables.fixture.js'

const types = {
  users: {
    id: 'number',
    attributes: { bio: z.string() },
    relationships: {
      likes: toMany('users', { replace: true }),
      fans: toMany('users', { inverse: 'likes' }),
      boss: toOne('users'),
    },
  },
}
/** Twenty users with 1,000 bytes each, who all like each other: 400 links. */
const ddl = `create table users (id KEY, bio text, boss_id integer);
  create table user_likes (user_id integer, like_id integer, primary key (user_id, like_id));
  insert into users ${numbers(20)} i, '${'x'.repeat(1000)}', 1 from s; insert into user_likes select a.id, b.id from users a, users b`

async function serve(name, options = {}) {
  const app = await serveTables(name, ddl, types, options)
  if (name !== 'memory') return app
  const all = Array.from({ length: 20 }, (_, i) => ({ type: 'users', id: i + 1 }))
  for (const { id } of all) await app.store.create('users', { id, bio: 'x'.repeat(1000), boss: all[0] })
  for (const { id } of all) await app.store.link('users', id, 'likes', 'replace', all)
  return app
}

const limitOf = async (reply) => {
  const { status, errors } = await reply
  return errors ? `${status} ${errors[0].meta?.limit}` : status
}

describe.each(['memory', ...DATABASES])('on %s', (name) => {
  test('paths that ask the same of a relationship load it once', async () => {
    const app = await serve(name)
    const load = vi.spyOn(app.store, 'load')
    const paths = ['likes', 'fans', 'likes.likes', 'likes.fans', 'fans.likes', 'fans.fans']
    const { data } = await app
      .as('a')
      .get(`/users?include=${paths}&${paths.map((path) => `sort[${path}]=-id`).join('&')}`)
    expect(data[0].relationships.likes.data.map(({ id }) => Number(id))).toEqual(
      Array.from({ length: 20 }, (_, i) => 20 - i),
    )
    expect(load).toHaveBeenCalledTimes(2)
  })

  test('a member that is in the document already is not fetched again', async () => {
    const app = await serve(name)
    const load = vi.spyOn(app.store, 'load')
    expect(
      (await app.as('a').get('/users/1?include=likes.fans,likes.boss&sort[likes.fans]=-id')).included,
    ).toHaveLength(19)
    expect(new Set(load.mock.settledResults.flatMap(({ value }) => value.flat())).size).toBe(20)
  })

  test('loadedLinks counts all the loads of a request, and a store stops just past it', async () => {
    const app = await serve(name, { limits: { loadedLinks: 400 } })
    const { get } = app.as('a')
    expect([await limitOf(get('/users?include=likes')), await limitOf(get('/users?include=likes'))]).toEqual([200, 200])
    const load = vi.spyOn(app.store, 'load')
    expect(await limitOf(get('/users?include=likes,fans'))).toBe('400 loadedLinks')
    expect(load.mock.settledResults.map(({ value }) => value.flat().length)).toEqual([400, 1])
  })

  test('responseBytes is exact, and refuses before the next include is loaded', async () => {
    const url = '/users/1?include=likes'
    const responseBytes = (await (await serve(name)).as('a').get(url)).text.length
    const [fits, tight] = [
      await serve(name, { limits: { responseBytes } }),
      await serve(name, { limits: { responseBytes: responseBytes - 1 } }),
    ]
    expect([await limitOf(fits.as('a').get(url)), await limitOf(tight.as('a').get(url))]).toEqual([
      200,
      '400 responseBytes',
    ])
    const small = await serve(name, { limits: { responseBytes: 10_000 } })
    const load = vi.spyOn(small.store, 'load')
    expect(await limitOf(small.as('a').get('/users/1?include=likes.fans'))).toBe('400 responseBytes')
    expect(load).toHaveBeenCalledTimes(1)
    expect(await limitOf(small.as('a').get('/users/1?include=likes&fields[users]=boss'))).toBe(200)
  })

  test('a batch whose results pass responseBytes is undone', async () => {
    const app = await serve(name, { limits: { responseBytes: 10_000 } })
    const update = { op: 'update', data: resource('users/1', {}, { boss: 'users/2' }) }
    expect(await limitOf(app.as('a').batch(Array(10).fill(update)))).toBe('400 responseBytes')
    expect((await app.store.find('users', [1]))[0].boss).toBe(1)
  })

  test('a tag covers all the members of a to-many, and loads none', async () => {
    const app = await serve(name, { etag: true, limits: { loadedLinks: 5 } })
    const client = app.as('a')
    for (const [url, id] of [
      ['/users/1/relationships/likes?page[size]=1', 20],
      ['/users/1', 19],
    ]) {
      const holder = client.with({ 'if-match': (await client.get(url)).etag })
      expect(await outcome(holder.link('DELETE', 'users/1', 'likes', [`users/${id}`]))).toBe('204')
      expect((await holder.link('DELETE', 'users/1', 'likes', ['users/2'])).status).toBe(412)
    }
  })

  test('a read whose client has left runs no further statement, and is no error of the server', async () => {
    const leaving = new AbortController()
    const app = await serve(name)
    app.api.use(async (_, next) => {
      const response = await next()
      leaving.abort()
      return response
    })
    const [list, load] = [vi.spyOn(app.store, 'list'), vi.spyOn(app.store, 'load')]
    const { status } = await app.api.fetch(
      new Request('http://localhost/users?include=likes', { signal: leaving.signal }),
    )
    expect([status, list.mock.lastCall[1].signal.aborted, load.mock.calls, app.failures]).toEqual([499, true, [], []])
  })

  test('a write whose client has left goes on', async () => {
    const app = await serve(name, { policies: { users: { read: ({ where }) => where.exists('boss'), write: true } } })
    const body = JSON.stringify({ data: resource('users/1', { bio: 'new' }) })
    const init = {
      method: 'PATCH',
      body,
      headers: { 'content-type': 'application/vnd.api+json' },
      signal: AbortSignal.abort(),
    }
    expect((await app.api.fetch(new Request('http://localhost/users/1?include=likes', init))).status).toBe(200)
  })

  test('a long batch lets other work in between its operations', async () => {
    const app = await serve(name)
    let [started, startedBeforeOtherWork] = [0, 0]
    app.api.use((_, next) => {
      if (!started++) setImmediate(() => (startedBeforeOtherWork = started))
      return next()
    })
    expect((await app.as('a').batch(Array(150).fill({ op: 'add', data: resource('users', { bio: '' }) }))).status).toBe(
      200,
    )
    expect(startedBeforeOtherWork).toBeGreaterThan(0)
    expect(startedBeforeOtherWork).toBeLessThan(150)
  })
})

test('responseBytes covers a ready-made document, but no download, and no write that cannot be undone', async () => {
  const long = 'x'.repeat(2000)
  const get = (handle) => ({ on: 'collection', method: 'GET', handle })
  const actions = {
    raw: get(() => rawDocument({ meta: { long } })),
    file: get(() => download(JSON.stringify({ long }), 'text/plain')),
  }
  const options = { limits: { responseBytes: 1000 }, transaction: undefined, handlers: () => ({ users: { actions } }) }
  const client = serveStore(memoryStore(defineSchema(types)), options).as('a')
  expect([await limitOf(client.get('/users/raw')), await limitOf(client.get('/users/file'))]).toEqual([
    '400 responseBytes',
    200,
  ])
  const { status, meta } = await client.send('POST', '/users?include=boss', { data: resource('users', { bio: long }) })
  expect([status, meta.includeErrors[0].meta.limit]).toEqual([201, 'responseBytes'])
})

test('on SQLite, transactionTimeout ends a long batch, and no further operation runs', async () => {
  const app = await serve('SQLite', { store: { transactionTimeout: 1 } })
  let started = 0
  app.api.use((_, next) => ++started && next())
  const { status } = await app.as('a').batch(Array(1000).fill({ op: 'add', data: resource('users', { bio: '' }) }))
  const atTheEnd = started
  expect([status, await app.all('select count(*) as count from users')]).toEqual([503, [{ count: 20 }]])
  for (let turn = 0; turn < 3; turn++) await new Promise(setImmediate)
  expect([started, started < 1000]).toEqual([atTheEnd, true])
})

test.each(DATABASES)(
  'on %s, a mux with no policy runs no more statements than the store’s own call in a transaction',
  async (name) => {
    const app = await serve(name)
    const [client, ids] = [app.as('a'), [{ type: 'users', id: 2 }]]
    for (const [request, direct] of [
      [() => client.update('users/1', { bio: 'a' }), (store) => store.update('users', 2, { bio: 'a' })],
      [
        () => client.link('PATCH', 'users/3', 'fans', ['users/2']),
        (store) => store.link('users', 4, 'fans', 'replace', ids),
      ],
      [() => client.delete('users/5'), (store) => store.delete('users', 6)],
    ]) {
      const { statements } = await app.costOf(() => app.store.transaction(direct).then(() => ({ status: 200 })))
      expect((await app.costOf(request)).statements).toBeLessThanOrEqual(statements)
    }
  },
)
