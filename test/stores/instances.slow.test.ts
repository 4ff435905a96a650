import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { type BlogProcess, startBlog } from '../support/blog-process.js'
import { freshMysql } from '../support/mysql.js'
import { freshDatabase } from '../support/postgres.js'
import { allKinds } from './databases.fixture.js'
import { ATOMIC, call, walk } from './http.fixture.js'

const folder = mkdtempSync(join(tmpdir(), 'jsonapi-kit-'))
afterAll(() => rmSync(folder, { recursive: true }))

const times = <Result>(length: number, make: (index: number) => Promise<Result>) =>
  Promise.all(Array.from({ length }, (_, index) => make(index)))

// Memory cannot be shared, so it has one process. A database has two, which start together while it is empty.
describe.each(['memory', ...allKinds])('the blog’s processes on %s', (kind) => {
  const blogs: BlogProcess[] = []
  beforeAll(async () => {
    const open = { postgres: freshDatabase, mysql: freshMysql, sqlite: () => join(folder, 'blog'), memory: () => kind }
    const DATABASE_URL = await open[kind]()
    const frameworks = kind === 'memory' ? ['fastify'] : ['fastify', 'express']
    await Promise.all(frameworks.map(async (FRAMEWORK) => blogs.push(await startBlog({ DATABASE_URL, FRAMEWORK }))))
  })
  afterAll(() => Promise.all(blogs.map((blog) => blog.stop())))

  let turn = 0
  /** Each request goes to the other process than the one before. */
  const send = (path: string, init?: object) => call(fetch, new URL(path, blogs[turn++ % blogs.length].url).href, init)

  const author = { data: { type: 'people', id: '1' } }
  async function newArticle(title: string, views = 0): Promise<string> {
    const data = { type: 'articles', attributes: { title, views }, relationships: { author } }
    return (await send('/api/articles', { method: 'POST', body: { data } })).document.data.id
  }
  const setViews = (id: string, views: number, tag: string) =>
    send(`/api/articles/${id}`, {
      method: 'PATCH',
      headers: { 'if-match': tag },
      body: { data: { type: 'articles', id, attributes: { views } } },
    })

  test('migrate and seed once', async () => {
    expect(await times(2, async () => (await send('/api/articles')).document.meta.total)).toEqual([3, 3])
  })

  test('see each other’s writes, and follow each other’s cursors', async () => {
    const ids: string[] = []
    for (const views of [1, 3, 3, 2, 5]) ids.push(await newArticle('Paged', views))
    const { pages } = await walk(send, '/api/articles?filter[title]=Paged&sort=-views&page[size]=1&page[cursor]=')
    expect(pages.flat()).toEqual([4, 1, 2, 3, 0].map((index) => ids[index]))
  })

  test('let exactly one of twenty writers with the same If-Match win', async () => {
    const id = await newArticle('Contested')
    const tag = (await send(`/api/articles/${id}`)).headers.get('etag')
    const statuses = await times(20, async (index) => (await setViews(id, index + 1, tag)).status)
    expect(statuses.toSorted()).toEqual([200, ...Array(19).fill(412)])
    expect((await send(`/api/articles/${id}`)).document.data.attributes.views).toBe(statuses.indexOf(200) + 1)
  })

  test('lose no increment of a counter that is raised by read, write and retry', async () => {
    const id = await newArticle('Counted')
    await times(6, async () => {
      for (let raised = 0; raised < 4; ) {
        const { document, headers } = await send(`/api/articles/${id}`)
        const { status } = await setViews(id, document.data.attributes.views + 1, headers.get('etag'))
        expect([200, 412]).toContain(status)
        if (status === 200) raised++
      }
    })
    expect((await send(`/api/articles/${id}`)).document.data.attributes.views).toBe(24)
  })

  test('undo a failing batch and nothing of the writers beside it', async () => {
    const add = (name: string) => ({ op: 'add', data: { type: 'people', attributes: { name } } })
    const fail = { op: 'remove', ref: { type: 'articles', id: '999999' } }
    const batch = (operations: object[]) =>
      send('/api/operations', {
        method: 'POST',
        headers: { 'content-type': ATOMIC },
        body: { 'atomic:operations': operations },
      })
    const writers = [
      () => batch([add('Undone'), add('Undone'), add('Undone'), fail]),
      () => batch([add('Kept'), add('Kept')]),
      () => send('/api/people', { method: 'POST', body: { data: add('Kept').data } }),
    ]
    const statuses = await times(18, async (index) => (await writers[index % 3]()).status)
    expect(statuses).toEqual(Array(6).fill([404, 200, 201]).flat())
    const total = async (name: string) => (await send(`/api/people?filter[name]=${name}`)).document.meta.total
    expect([await total('Undone'), await total('Kept')]).toEqual([0, 18])
  })
})
