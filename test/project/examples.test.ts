import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { MEDIA_TYPE } from 'jsonapi-kit'
import { expect, onTestFinished, test } from 'vitest'
import { startBlog } from '../support/blog-process.js'
import { root } from './files.fixture.js'

const printedUrl = (output) => /curl '(.+)'/.exec(output)[1]

test.each(['express', 'fastify'])('the %s example lists, creates and deletes', async (name) => {
  const child = spawn(process.execPath, [`${root}examples/${name}/dist/main.js`], {
    env: { ...process.env, PORT: '0' },
  })
  onTestFinished(() => child.kill() && once(child, 'exit'))
  const url = printedUrl(`${await once(child.stdout, 'data')}`)
  expect((await (await fetch(url)).json()).included).toMatchObject([{ type: 'people', attributes: { name: 'Editor' } }])

  const create = (id) => {
    const data = {
      type: 'articles',
      attributes: { title: 'New' },
      relationships: { author: { data: { type: 'people', id } } },
    }
    return fetch(url, { method: 'POST', headers: { 'content-type': MEDIA_TYPE }, body: JSON.stringify({ data }) })
  }
  expect((await create('2')).status).toBe(404)
  const location = new URL((await create('1')).headers.get('location'), url)
  expect((await (await fetch(location)).json()).data.attributes).toEqual({ title: 'New', views: 0 })
  expect((await fetch(location, { method: 'DELETE' })).status).toBe(204)
  expect((await fetch(location)).status).toBe(404)
})

test.each(['express', 'fastify'])(
  'the line that the blog prints gives articles with their authors, on %s',
  async (FRAMEWORK) => {
    const blog = await startBlog({ FRAMEWORK })
    onTestFinished(() => blog.stop())
    await expect.poll(blog.output).toContain('curl')
    const { data, included } = await (await fetch(printedUrl(blog.output()))).json()
    expect(data.length).toBeGreaterThan(1)
    expect(included.map(({ id }) => id).sort()).toEqual(
      [...new Set(data.map(({ relationships }) => relationships.author.data.id))].sort(),
    )
  },
)

test('the blog keeps every key of a JSON value', async () => {
  const blog = await startBlog()
  onTestFinished(() => blog.stop())
  const settings = '{"__proto__":{"constructor":1},"b":[]}'
  const body = `{"data":{"type":"articles","id":"1","attributes":{"settings":${settings}}}}`
  const headers = { authorization: 'Bearer admin', 'content-type': MEDIA_TYPE }
  await fetch(`${blog.url}/articles/1`, { method: 'PATCH', headers, body })
  expect(await (await fetch(`${blog.url}/articles/1`)).text()).toContain(`"settings":${settings}`)
})
