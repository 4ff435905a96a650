import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import Sqlite from 'libsql'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../project/files.fixture.js'
import { fileFor, receiver, startTracker } from '../tracker/tracker.fixture.js'

// Each `tracker-*` folder holds the tracker's database as one migration left it, with the answers that the tracker then
// gave. Those files never change: every later release has to open them.

const read = (version, name) => readFileSync(new URL(`${version}/${name}`, import.meta.url), 'utf8')
const versions = readdirSync(new URL('.', import.meta.url)).filter((name) => name.startsWith('tracker-'))

function restore(version, path) {
  const database = new Sqlite(path)
  onTestFinished(() => void database.close())
  database.exec(`pragma foreign_keys = off; ${read(version, 'sqlite.sql')}`)
  return database
}

test.each(versions)('%s opens whole: passwords, resources, files, the trash and the outbox', async (version) => {
  const { credentials, resources, files, outbox } = JSON.parse(read(version, 'answers.json'))
  const hook = await receiver()
  restore(version, fileFor(version))
  const tracker = await startTracker(fileFor(version), hook.env)
  onTestFinished(() => tracker.stop())
  const admin = tracker.as((await tracker.as().run('/users/signIn', credentials)).body.meta.token)

  expect(Object.keys(resources).length).toBeGreaterThan(9)
  for (const [path, wanted] of Object.entries(resources))
    expect((await admin.get(path)).data, path).toMatchObject(wanted)
  for (const [path, hex] of Object.entries(files)) expect((await admin.get(path)).bytes.toString('hex')).toBe(hex)
  await expect.poll(() => hook.messages).toMatchObject(outbox)

  // Issue 2 took its comment along. Invitations 1 and 3 are gone, so a new one must not get either id.
  expect((await admin.update({ type: 'issues', id: '2' }, { deletedAt: null })).data.attributes.commentCount).toBe(1)
  expect((await admin.run('/organizations/1/invite', { email: 'new@example.com' })).data.id).toBe('4')
})

test.each(versions)('the migrations that made %s are as they were', (version) => {
  const applied = restore(version, ':memory:')
    .prepare('select hash from __drizzle_migrations order by created_at')
    .all()
  const folder = `${root}examples/tracker/migrations`
  const hashes = readdirSync(folder)
    .filter((name) => name.endsWith('.sql'))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8').replaceAll('\r\n', '\n'))
    .map((text) => createHash('sha256').update(text).digest('hex'))
  expect(applied[0]).toBeDefined()
  expect(hashes.slice(0, applied.length)).toEqual(applied.map(({ hash }) => hash))
})
