import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'libsql'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { blocksOf } from '../project/files.fixture.js'
import { env, userFolder } from '../project/user-folder.fixture.js'

// The packed command, in a new user's folder.

const { folder, sh } = userFolder({ type: 'module' })

beforeAll(() => {
  const database = new Sqlite(join(folder, 'shop.sqlite'))
  database.exec("create table tags (id integer primary key, name text); insert into tags values (1, 'new')")
  database.close()
})

test('with nothing else installed, it gives its help and says what to install', async () => {
  expect(await sh('npx jsonapi-kit --help')).toContain('Usage: jsonapi-kit serve')
  await expect(sh('npx jsonapi-kit pull postgres://127.0.0.1:1/shop')).rejects.toMatchObject({
    code: 1,
    stderr: 'jsonapi-kit: Some packages are missing. Run: npm install kysely pg zod@4\n',
  })
}, 60_000)

describe('after the line that it prints has been run', () => {
  beforeAll(async () => {
    const { stderr } = await sh('npx jsonapi-kit serve shop.sqlite').catch((error) => error)
    await sh(/npm install .*/.exec(stderr)[0])
  }, 240_000)

  test('it serves, with no docs page, until it is stopped', async () => {
    const child = spawn(join(folder, 'node_modules/.bin/jsonapi-kit'), ['serve', '--port', '0'], {
      cwd: folder,
      env: { ...env, DATABASE_URL: 'shop.sqlite' },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const exited = once(child, 'exit')
    onTestFinished(() => child.kill() && exited)
    const [out] = await Promise.race([once(child.stdout, 'data'), exited])
    expect(`${out}`).toContain('npm install swagger-ui-dist')
    expect(await (await fetch(/'(http.*)'/.exec(out)[1])).json()).toMatchObject({ data: [{ id: '1' }] })
    child.kill('SIGINT')
    expect(await exited).toEqual([0, null])
  })

  test("what it pulls runs with the manual's code", async () => {
    expect(await sh('npx jsonapi-kit pull shop.sqlite')).toContain('npm install --save-dev @types/node')
    // Files this plain have only one piece that is not JavaScript.
    for (const name of ['schema', 'store'])
      writeFileSync(
        join(folder, `${name}.js`),
        readFileSync(join(folder, `${name}.ts`), 'utf8').replace('<unknown>', ''),
      )
    const request = "console.log(await (await api.fetch(new Request('http://localhost/tags/1'))).text())"
    writeFileSync(join(folder, 'main.js'), blocksOf('docs/cli.md', 'js')[0] + request)
    expect(JSON.parse(await sh('unset DATABASE_URL; node main.js')).data.attributes).toEqual({ name: 'new' })
  })
})
