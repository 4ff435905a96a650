import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { freshDatabase, hasPostgres } from '../support/postgres.js'
import * as clients from './clients.fixture.js'

const { addLongArticles, article, audit, begin, beginUpload, blogFor, call, eventually, startLoad, succeeded } = clients

for (const [name, database] of Object.entries({ SQLite: clients.sqliteFile, PostgreSQL: freshDatabase })) {
  test.skipIf(name === 'PostgreSQL' && !hasPostgres)(
    `SIGKILL during writes on ${name} loses no acknowledged write and leaves no half of a batch`,
    async () => {
      const DATABASE_URL = await database()
      const results = []
      for (const [round, FRAMEWORK] of ['fastify', 'express', 'fastify'].entries()) {
        const blog = await blogFor({ FRAMEWORK, DATABASE_URL })
        const load = startLoad(blog.url, `${round}`)
        await load.more(3 + round, succeeded)
        await blog.stop('SIGKILL')
        results.push(...(await load.stop()))
      }
      expect(new Set(results.map(({ status }) => status))).toEqual(new Set([0, 200, 201]))
      const { url } = await blogFor({ DATABASE_URL })
      expect(await audit(url, results)).toEqual({ lost: [], partial: [] })
    },
    60_000,
  )
}

describe.each([
  ['express', 'SIGINT'],
  ['fastify', 'SIGTERM'],
] as const)('the blog on %s, at %s,', (FRAMEWORK, signal) => {
  test('takes no new connection, finishes an upload and a download, and exits', async () => {
    const blog = await blogFor({ FRAMEWORK })
    await addLongArticles(blog.url)
    const body = JSON.stringify({ data: article('In flight') })
    const upload = await beginUpload(`${blog.url}/articles`, { 'content-length': body.length })
    const download = await begin('GET', `${blog.url}/articles`)
    await once(download, 'readable')
    const idle = await begin('GET', `${blog.url}/tags`)
    await once(idle, 'data')

    const exited = blog.stop(signal)
    await eventually(() => expect(begin('GET', blog.url)).rejects.toThrow('ECONNREFUSED'))
    upload.write(body)
    const [answer, received] = await Promise.all([text(upload), text(download)])
    expect(answer).toMatch(/^HTTP\/1.1 201.*"In flight"/s)
    expect(received.length).toBeGreaterThan(12_000_000)
    expect(JSON.parse(received.slice(received.indexOf('\r\n\r\n'))).data).toHaveLength(15)
    expect(await exited).toEqual({ code: 0, signal: null })
  })
})

test.skipIf(!hasPostgres)('SIGTERM under load closes the database only after the last request', async () => {
  const DATABASE_URL = await freshDatabase()
  const blog = await blogFor({ DATABASE_URL })
  const load = startLoad(blog.url)
  await load.more(3, succeeded)
  expect(await blog.stop()).toEqual({ code: 0, signal: null })
  const results = await load.stop()
  expect(results.filter(({ status }) => status && !succeeded(status))).toEqual([])

  // A request that was cut off would show as a row whose writer got no answer.
  const { url } = await blogFor({ DATABASE_URL })
  const acknowledged = results.filter(({ kind, status }) => kind !== 'read' && status)
  const { meta } = (await call(`${url}/articles?filter[title][begins_with]=key-`)).document
  expect(meta.total).toBe(acknowledged.length)
  expect(await audit(url, results)).toEqual({ lost: [], partial: [] })
})
