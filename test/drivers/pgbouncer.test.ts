import { sqlStore } from 'jsonapi-kit/sql'
import { sql } from 'kysely'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connect } from '../stores/databases.fixture.js'
import { call, serve } from '../stores/http.fixture.js'
import { startBlog } from '../support/blog-process.js'
import { hasPgBouncer } from '../support/pgbouncer.js'
import { freshDatabase } from '../support/postgres.js'
import { behindPgBouncer, notesDatabase, notesStore, schema } from './notes.fixture.js'

const unavailable = (message) => ({ status: 503, cause: { message: expect.stringMatching(message) } })

describe.skipIf(!hasPgBouncer)('PgBouncer', () => {
  async function open(settings) {
    const database = await notesDatabase()
    const pooler = await behindPgBouncer(database.url, settings)
    return { ...database, pooler, ...(await notesStore(pooler.url)) }
  }

  test('"no more connections" is a 503 that shows nothing of it, until there is room', async () => {
    const { store, blocked, openGate } = await open({ max_client_conn: 1 })
    const first = store.list('reports')
    await blocked(1)
    await expect(store.list('notes')).rejects.toMatchObject(unavailable(/no more connections/))
    const body = { data: { type: 'notes', attributes: { text: 'third' } } }
    const { status, headers, text } = await serve(store)('/notes', { method: 'POST', body })
    expect([status, headers.has('retry-after'), /connections/.test(text)]).toEqual([503, true, false])
    await openGate()
    await first
    expect((await store.list('notes')).total).toBe(2)
  })

  test('query_wait_timeout is a 503', async () => {
    const { store, blocked, openGate } = await open({ default_pool_size: 1, query_wait_timeout: 0.2 })
    const first = store.list('reports')
    await blocked(1)
    await expect(store.create('notes', { text: 'third' })).rejects.toMatchObject(unavailable(/query_wait_timeout/))
    await openGate()
    await first
  })

  test('its query_timeout is a 503', async () => {
    const { store } = await open({ query_timeout: 1 })
    await expect(store.list('reports')).rejects.toMatchObject(unavailable(/query.timeout/))
  })

  test('idle_transaction_timeout is a 503, and nothing is written', async () => {
    const { store, quiet, texts } = await open({ idle_transaction_timeout: 1 })
    const writing = store.transaction(async (inner) => {
      await inner.create('notes', { text: 'third' })
      await quiet()
    })
    await expect(writing).rejects.toMatchObject({ status: 503 })
    expect(await texts()).toEqual(['first', 'second'])
  })

  test('a backend that dies, and its own end, are 503s', async () => {
    const { store, pooler, blocked } = await open({})
    const dying = store.transaction(({ db }) => sql`select pg_terminate_backend(pg_backend_pid())`.execute(db))
    await expect(dying).rejects.toMatchObject({ status: 503 })
    const reading = store.list('reports').catch((error) => error)
    await blocked(1)
    await pooler.close()
    expect(await reading).toMatchObject({ status: 503 })
    await expect(store.list('notes')).rejects.toMatchObject({ status: 503 })
  })

  test('a refused startup parameter or database is a 503, with the refusal as its cause', async () => {
    const { pooler } = await open({})
    const check = (url, config) => sqlStore(schema, connect(url, {}, { options: undefined, ...config })).check()
    await expect(check(pooler.url, { lock_timeout: 5 })).rejects.toMatchObject(unavailable(/lock_timeout/))
    await expect(check(`${pooler.url}_other`, {})).rejects.toMatchObject({ status: 503, cause: { code: '08P01' } })
  })

  test('the blog migrates, reads and writes through it, and gives up on a lock', async () => {
    const url = await freshDatabase()
    const blog = await startBlog({ DATABASE_URL: (await behindPgBouncer(url)).url })
    onTestFinished(() => void blog.stop('SIGKILL'))
    const body = { data: { type: 'articles', id: '1', attributes: { title: 'Pooled' } } }
    const patch = () => call(fetch, `${blog.url}/articles/1`, { method: 'PATCH', body })
    expect((await patch()).status).toBe(200)

    const rival = new pg.Client(url)
    await rival.connect()
    onTestFinished(() => rival.end())
    await rival.query('begin; select from articles for update')
    expect((await patch()).status).toBe(503)
    expect((await call(fetch, `${blog.url}/articles/1`)).document.data.attributes.title).toBe('Pooled')
  })
})
