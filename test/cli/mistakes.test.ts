import { once } from 'node:events'
import { readdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { command, databaseOf, kinds, newFolder } from './cli.fixture.js'
import { shop } from './shop.fixture.js'

async function expectOneLine(args, wanted) {
  const { code, out, errors } = await command(args)
  expect([code, out]).toEqual([1, ''])
  expect(errors).toMatch(/^jsonapi-kit: [^\n]+\n$/)
  expect(errors).toMatch(wanted)
  expect(errors).not.toMatch(/hunter|ter2/)
}

test.each([[[]], [['--help']], [['pull', '-h']]])('%j prints the help', async (args) => {
  const { code, out } = await command(args)
  expect(code).toBe(0)
  for (const flag of ['write', 'port', 'host', 'out', 'force', 'tables', 'exclude', 'schema', 'id'])
    expect(out).toContain(`--${flag} `)
})

test.each([
  ['postgres://ann:hunter2@127.0.0.1/shop', 'serve or pull'],
  ['serve', 'set DATABASE_URL'],
  ['serve a b', 'takes one database'],
  ['serve a --force', '--force is not an option of serve'],
  ['pull a --write', '--write is not an option of pull'],
  ['serve a --write=no', '--write takes no value'],
  ['pull a --out --force', '--out needs a value'],
  ['serve a --port 65536', '--port must be a number'],
  ['pull a --id sales', '--id takes TABLE=COLUMN'],
  ['serve mongodb://ann:hunter2@127.0.0.1/shop', 'It starts with mongodb:'],
  ['serve postgres:/ann:hunter2@127.0.0.1/shop', 'postgres:// URL'],
  ['serve ann:hunter2@127.0.0.1/shop', 'no file, and no URL'],
  ['serve host=127.0.0.1;password=hunter2', 'no file, and no URL'],
  ['serve postgres://ann:hun/ter2@127.0.0.1/shop', 'Percent-encode'],
  ['serve postgres://localhost:1#ter2@127.0.0.1/shop', 'Percent-encode'],
  ['serve mysql://ann:hun%ter2@127.0.0.1/shop', 'as %25'],
])('%s is refused', (line, wanted) => expectOneLine(line.split(' '), wanted))

test('a missing file is not created, and one that is no database is said to be none', async () => {
  const folder = newFolder()
  await expectOneLine(['serve', join(folder, 'gone.sqlite'), '--write'], /There is no file .*gone\.sqlite/)
  await expectOneLine(['pull', folder], 'is not a file')
  expect(readdirSync(folder)).toEqual([])
  writeFileSync(join(folder, 'notes.txt'), 'Some text that is long enough to have a header. '.repeat(9))
  await expectOneLine(['serve', join(folder, 'notes.txt')], /Cannot read .*notes\.txt: .*not a database/)
})

test('a server that hangs up is named without its password', async () => {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const host = `127.0.0.1:${server.address().port}`
  for (const url of [`postgres://ann:hunter2@${host}/shop`, `postgres://${host}/shop?password=hunter2`])
    await expectOneLine(['serve', url], `Cannot read ${host}/shop: `)
})

describe.each(kinds)('on %s', (kind) => {
  test('a database with nothing to serve is refused', async () => {
    await expectOneLine(['serve', await databaseOf(kind, 'create table a (b text); drop table a')], 'has no tables')
    await expectOneLine(['serve', await databaseOf(kind, 'create table a (b text)')], /No table .* a: No key/)
  })

  test('a flag that names what is not there is refused, and nothing is written', async () => {
    const [location, folder] = [await shop(kind), newFolder()]
    const refuses = (flags, wanted) => expectOneLine(['pull', location, '--out', folder, ...flags], wanted)
    await refuses(['--tables', 'tag'], /--tables: "tag" is not a table.* tags/)
    await refuses(['--exclude', 'postgres://ann:hunter2@127.0.0.1/shop'], 'is not a table')
    await refuses(['--exclude', '*'], 'leaves no table')
    await refuses(['--id', 'sales=sku'], '"sku" is not a column of sales. It has: product_sku, sold.')
    await refuses(['--id', 'repeats=id'], 'id repeats or is null in some rows of repeats')
    await refuses(
      ['--schema', 'none'],
      kind === 'sqlite' ? '--schema is for PostgreSQL' : 'no tables in the schema none',
    )
    expect(readdirSync(folder)).toEqual([])
  })
})
