import { once } from 'node:events'
import { describe, expect, test } from 'vitest'
import {
  addLongArticles,
  article,
  begin,
  beginUpload,
  blogFor,
  call,
  FRAMEWORKS,
  sqliteFile,
} from './clients.fixture.js'

const ENDINGS = ['end', 'destroy', 'resetAndDestroy']

describe.each(FRAMEWORKS)('a client of the blog on %s that disconnects', (FRAMEWORK) => {
  /** A clean exit with nothing logged shows that no request was left hanging, and none was taken for a fault. */
  async function expectUntroubled(blog) {
    expect(await blog.stop()).toEqual({ code: 0, signal: null })
    expect(blog.output().trim().split('\n').slice(2)).toEqual([])
  }

  test('in the middle of a body writes nothing and holds up no other write', async () => {
    const blog = await blogFor({ FRAMEWORK, DATABASE_URL: await sqliteFile() })
    // What does arrive is a whole document, so only the framing tells that it is cut.
    const part = JSON.stringify({ data: article('Cut') })
    const framings = [
      [{ 'content-length': part.length + 1 }, part],
      [{ 'transfer-encoding': 'chunked' }, `${part.length.toString(16)}\r\n${part}\r\n`],
    ]
    for (const [headers, bytes] of framings) {
      for (const ending of ENDINGS) {
        const socket = await beginUpload(`${blog.url}/articles`, headers)
        socket.write(bytes)
        expect((await call(`${blog.url}/articles`, 'POST', { data: article('Whole') })).status).toBe(201)
        await once(socket.resume()[ending](), 'close')
      }
    }
    const { data } = (await call(`${blog.url}/articles?filter[title][in]=Cut,Whole`)).document
    expect(data.map(({ attributes }) => attributes.title)).toEqual(Array(6).fill('Whole'))
    await expectUntroubled(blog)
  })

  test('in the middle of a response troubles nobody', async () => {
    const blog = await blogFor({ FRAMEWORK })
    await addLongArticles(blog.url)
    for (const ending of ENDINGS.slice(1)) {
      const socket = await begin('GET', `${blog.url}/articles`)
      expect(`${await once(socket, 'data')}`).toMatch(/^HTTP\/1.1 200/)
      socket[ending]()
      expect((await call(`${blog.url}/articles/1`)).status).toBe(200)
    }
    await expectUntroubled(blog)
  })
})
