import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { connect, createServer, type Socket } from 'node:net'
import express from 'express'
import { ResourceMux, storeHandlers } from 'jsonapi-kit'
import { jsonApi } from 'jsonapi-kit/express'
import { sqlStore } from 'jsonapi-kit/sql'
import { describe, expect, onTestFinished, test } from 'vitest'
import { database, kinds } from '../stores/databases.fixture.js'
import { JSON_API } from '../stores/http.fixture.js'
import { hasPgBouncer } from '../support/pgbouncer.js'
import { hasPostgres } from '../support/postgres.js'
import { behindPgBouncer, eventually, notesDatabase, notesStore, schema } from './notes.fixture.js'

const REASON = new Error('Nobody waits.')
const outcome = (promise) => promise.catch((error) => error)

function abandonable(read) {
  const controller = new AbortController()
  return { result: outcome(read({ signal: controller.signal })), abandon: () => controller.abort(REASON) }
}

test.each(kinds)('on %s, no statement runs for a read once its signal has fired', async (kind) => {
  const sent: string[] = []
  let onStatement = () => {}
  const log = ({ query }) => {
    sent.push(query.sql)
    onStatement()
  }
  const ddl =
    'create table notes (id serial primary key, text text not null); create table reports (id serial primary key)'
  const store = sqlStore(schema, await database(kind, ddl, { log }))
  await store.check()
  // A page past the end takes a second statement, for its total.
  const page = { style: 'offset', offset: 5, size: 5, total: true }
  sent.length = 0
  await store.list('notes', { page, signal: new AbortController().signal })
  expect(sent.splice(0)).toHaveLength(2)

  const read = abandonable((query) => store.list('notes', { page, ...query }))
  onStatement = read.abandon
  expect(await read.result).toBe(REASON)
  expect(sent.splice(0)).toHaveLength(1)

  await expect(store.find('notes', [1], { signal: AbortSignal.abort(REASON) })).rejects.toBe(REASON)
  expect(sent).toEqual([])
})

for (const [route, available] of [
  ['directly', hasPostgres],
  ['through PgBouncer', hasPgBouncer],
] as const) {
  describe.skipIf(!available)(`on PostgreSQL, ${route}`, () => {
    async function open(config?) {
      const database = await notesDatabase()
      const url = route === 'directly' ? database.url : (await behindPgBouncer(database.url)).url
      return { ...database, ...(await notesStore(url, config)) }
    }

    async function listen(store) {
      const errors: unknown[] = []
      const api = new ResourceMux(schema, { transaction: store.transaction, onError: (error) => errors.push(error) })
      const server = express()
        .use(jsonApi(api.handleAll(storeHandlers(store))))
        .listen(0, '127.0.0.1')
      await once(server, 'listening')
      onTestFinished(() => void server.close())
      return { base: `http://127.0.0.1:${server.address().port}`, errors, server }
    }

    test('reads whose clients leave are cancelled though they fill the pool, and their connections are kept', async () => {
      const { store, pool, blocked } = await open({ max: 10 })
      const { base, errors } = await listen(store)
      const clients = new AbortController()
      for (let i = 0; i < 10; i++) outcome(fetch(`${base}/reports`, { signal: AbortSignal.any([clients.signal]) }))
      await blocked(10)
      clients.abort()
      await blocked(0)
      await eventually(() => pool.idleCount).toBe(10)
      expect((await fetch(`${base}/notes`)).status).toBe(200)
      expect(errors).toEqual([])
    })

    test('a write goes on when its client leaves', async () => {
      const { store, admin, blocked, texts } = await open()
      const { base, server } = await listen(store)
      const left = once(server, 'request').then(([, response]) => once(response, 'close'))
      await admin.query('begin; lock table notes')
      const client = new AbortController()
      const body = JSON.stringify({ data: { type: 'notes', attributes: { text: 'third' } } })
      outcome(
        fetch(`${base}/notes`, { method: 'POST', headers: { 'content-type': JSON_API }, body, signal: client.signal }),
      )
      await blocked(1)
      client.abort()
      await left
      await admin.query('commit')
      await eventually(texts).toEqual(['first', 'second', 'third'])
    })

    test('only the abandoned one of several reads is cancelled', async () => {
      const { store, blocked, openGate } = await open()
      const reads = [0, 1, 2].map(() => abandonable((query) => store.list('reports', query)))
      await blocked(3)
      reads[1].abandon()
      expect(await reads[1].result).toBe(REASON)
      await blocked(2)
      await openGate()
      for (const index of [0, 2]) expect((await reads[index].result).records).toEqual([{ id: 1 }])
    })

    test('a read that is abandoned while it waits for a connection sends nothing', async () => {
      const { store, sent, pool, blocked, openGate } = await open({ max: 1 })
      const first = store.list('reports')
      await blocked(1)
      const second = abandonable((query) => store.list('notes', query))
      await eventually(() => pool.waitingCount).toBe(1)
      second.abandon()
      await openGate()
      await first
      expect(await second.result).toBe(REASON)
      expect(sent).toHaveLength(1)
    })

    test('a transaction whose read was cancelled does not report a commit', async () => {
      const { store, blocked, texts } = await open()
      const writing = store.transaction(async (transaction) => {
        await transaction.create('notes', { text: 'third' })
        const read = abandonable((query) => transaction.list('reports', query))
        await blocked(1)
        read.abandon()
        await read.result
      })
      await expect(writing).rejects.toMatchObject({ status: 503 })
      expect(await texts()).toEqual(['first', 'second'])
    })
  })
}

test.skipIf(!hasPgBouncer)('a read that waits in PgBouncer is never left running, and harms no other', async () => {
  const { url, blocked, quiet } = await notesDatabase()
  const { store, pool } = await notesStore((await behindPgBouncer(url, { default_pool_size: 1 })).url)
  const first = abandonable((query) => store.list('reports', query))
  await blocked(1)
  const acquired = once(pool, 'acquire')
  const second = abandonable((query) => store.list('reports', query))
  await acquired
  await new Promise((resolve) => setImmediate(resolve))
  second.abandon()
  expect(await second.result).toBe(REASON)
  await blocked(1)
  first.abandon()
  expect(await first.result).toBe(REASON)
  await quiet()
  expect((await store.list('notes')).total).toBe(2)
})

test.skipIf(!hasPgBouncer).each(['TLS', 'a Unix socket'])('a read is cancelled over %s', async (way) => {
  const { url, blocked } = await notesDatabase()
  // PgBouncer may run as another user.
  const folder = mkdtempSync('/tmp/jsonapi-kit-cancel-')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const certify =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert'
  execFileSync('openssl', certify.split(' '), { cwd: folder, stdio: 'ignore' })
  execFileSync('chmod', ['-R', 'a+rwX', folder])
  const pooler = await behindPgBouncer(url, {
    unix_socket_dir: folder,
    client_tls_sslmode: 'require',
    client_tls_key_file: `${folder}/key`,
    client_tls_cert_file: `${folder}/cert`,
  })
  const { store, pool } =
    way === 'TLS'
      ? await notesStore(pooler.url, { ssl: { rejectUnauthorized: false } })
      : await notesStore(`${pooler.url}?host=${folder}`)
  const read = abandonable((query) => store.list('reports', query))
  await blocked(1)
  read.abandon()
  expect(await read.result).toBe(REASON)
  await blocked(0)
  expect(pool.idleCount).toBe(1)
})

describe.skipIf(!hasPostgres)('on a network that holds up cancel requests', () => {
  const CANCEL_REQUEST = 80_877_102

  async function open() {
    const database = await notesDatabase()
    const url = new URL(database.url)
    const target = { host: url.hostname, port: Number(url.port || 5432) }
    const held: { pass(): void; socket: Socket }[] = []
    const proxy = createServer((socket) => {
      socket.on('error', () => {})
      socket.once('data', (first) => {
        const pass = () => {
          const server = connect(target).on('error', () => socket.destroy())
          server.write(first)
          socket.pipe(server).pipe(socket)
        }
        if (first.readInt32BE(4) === CANCEL_REQUEST) held.push({ pass, socket })
        else pass()
      })
    }).listen(0, '127.0.0.1')
    await once(proxy, 'listening')
    onTestFinished(() => void proxy.close())
    url.host = `127.0.0.1:${proxy.address().port}`
    return { ...database, held, ...(await notesStore(url.href, { max: 1 })) }
  }

  test('a read that is not abandoned sends none', async () => {
    const { store, held, sent } = await open()
    const read = abandonable((query) => store.list('notes', query))
    expect((await read.result).total).toBe(2)
    read.abandon()
    await store.list('notes')
    expect([held.length, sent.length]).toEqual([0, 2])
  })

  test('a late one does not hit the next statement of the connection', async () => {
    const { store, pool, admin, held, blocked, openGate } = await open()
    const read = abandonable((query) => store.list('reports', query))
    await blocked(1)
    read.abandon()
    await eventually(() => held.length).toBe(1)
    const next = pool.query('select pg_advisory_xact_lock(2)')
    await admin.query('select pg_advisory_lock(2)')
    await openGate()
    await blocked(0)
    await admin.query('select 1')
    expect(pool.waitingCount).toBe(1)
    held[0].pass()
    await blocked(1)
    await admin.query('select pg_advisory_unlock(2)')
    expect((await next).rowCount).toBe(1)
  })

  test('one that is lost is sent again', async () => {
    const { store, held, blocked } = await open()
    const read = abandonable((query) => store.list('reports', query))
    await blocked(1)
    read.abandon()
    await eventually(() => held.length).toBe(1)
    held[0].socket.end()
    await eventually(() => held.length).toBe(2)
    held[1].pass()
    expect(await read.result).toBe(REASON)
    await blocked(0)
  })

  test('one that is never answered costs the connection', async () => {
    const { store, pool, blocked } = await open()
    const read = abandonable((query) => store.list('reports', query))
    await blocked(1)
    read.abandon()
    expect(await read.result).toBe(REASON)
    expect(pool.totalCount).toBe(0)
    expect((await store.list('notes')).total).toBe(2)
  })
})
