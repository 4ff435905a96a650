import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { MEDIA_TYPE } from 'jsonapi-kit'
import Sqlite from 'libsql'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startBlog } from '../support/blog-process.js'
import { freshDatabase, hasPostgres } from '../support/postgres.js'

// Each numbered folder holds the blog's database as one format wrote it, with the resources and the cursors that the
// blog then gave. Those files never change: every later release has to open them.

const read = (version, name) => readFileSync(new URL(`${version}/${name}`, import.meta.url), 'utf8')
const versions = readdirSync(new URL('.', import.meta.url)).filter((name) => /^\d+$/.test(name))
const folder = mkdtempSync(join(tmpdir(), 'jsonapi-kit-formats-'))
afterAll(() => rmSync(folder, { recursive: true }))

const restore = {
  sqlite(version) {
    const path = join(folder, `${version}.sqlite`)
    const database = new Sqlite(path)
    database.exec(`pragma foreign_keys = off; ${read(version, 'sqlite.sql')}`)
    database.close()
    return path
  },
  async postgres(version) {
    const connectionString = await freshDatabase()
    const client = new pg.Client({ connectionString })
    await client.connect()
    await client.query(read(version, 'postgres.sql')).finally(() => client.end())
    return connectionString
  },
}

const cases = versions.flatMap((version) =>
  ['sqlite', ...(hasPostgres ? ['postgres'] : [])].map((kind) => [version, kind]),
)

describe.each(cases)('format %s on %s', (version, kind) => {
  const { resources, cursors } = JSON.parse(read(version, 'answers.json'))
  const headers = { authorization: 'Bearer admin', 'content-type': MEDIA_TYPE }
  const get = async (path) => (await fetch(blog.url + path, { headers })).json()
  let blog
  beforeAll(async () => {
    blog = await startBlog({ DATABASE_URL: await restore[kind](version) })
  })
  afterAll(() => blog?.stop())

  test('every resource and link is there', async () => {
    for (const [path, wanted] of Object.entries(resources)) expect((await get(path)).data, path).toMatchObject(wanted)
  })

  test('every cursor goes on where it did', async () => {
    expect(Object.keys(cursors[kind]).length).toBeGreaterThan(10)
    for (const [path, wanted] of Object.entries(cursors[kind]))
      expect(
        (await get(path)).data?.map(({ type, id }) => `${type}/${id}`),
        path,
      ).toEqual(wanted)
  })

  test('a new resource gets an id that was never used', async () => {
    const body = JSON.stringify({ data: { type: 'people', attributes: { name: 'New' } } })
    const { data } = await (await fetch(`${blog.url}/people`, { method: 'POST', headers, body })).json()
    // Person 3 was deleted before the dump.
    expect(data.id).toBe('4')
  })
})
