import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'libsql'
import { expect, test } from 'vitest'
import { blocksOf } from './files.fixture.js'
import { userFolder } from './user-folder.fixture.js'

// From a git URL, npm builds the kit with the root's dependencies alone, and not with those of the workspace.

const { folder, serve } = userFolder({ type: 'module', from: 'git', packages: ['fastify', 'zod', 'kysely', 'libsql'] })

test("the README's server works", async () => {
  writeFileSync(join(folder, 'server.mjs'), blocksOf('README.md', 'ts')[0])
  const run = await serve('server.mjs')
  const { data } = JSON.parse(await run('curl http://127.0.0.1:3000/api/articles'))
  expect(data).toMatchObject([{ type: 'articles', attributes: { title: 'Hello' } }])
})

test('the command serves a database', async () => {
  const database = new Sqlite(join(folder, 'shop.sqlite'))
  database.exec("create table orders (id integer primary key, item text); insert into orders values (1, 'Tea')")
  database.close()
  const run = await serve('node_modules/.bin/jsonapi-kit', 'serve', 'shop.sqlite', '--port', '0')
  const { data } = JSON.parse(await run('curl http://127.0.0.1:3000/api/orders'))
  expect(data).toMatchObject([{ type: 'orders', attributes: { item: 'Tea' } }])
})
