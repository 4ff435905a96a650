import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { browserTest } from '../browser/chromium.fixture.js'
import { freshDatabase, hasPostgres } from '../support/postgres.js'
import { fileNameOf, guides, read } from './files.fixture.js'
import { env, userFolder } from './user-folder.fixture.js'

// Each guide is followed as a reader would: in a new folder, from top to bottom.

const SLOW = { timeout: 600_000 }
const TYPE_CHECK =
  'npx tsc --ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node --experimentalDecorators *.ts'
// Or else Prisma would download an engine that only its migrations need, and ask for news of itself.
const OFFLINE = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return `${port}`
}

/** Runs a command until something answers on `port`, and gives a function that does what Ctrl-C does. */
async function start(command, cwd, variables, port) {
  const child = spawn('sh', ['-c', command], { cwd, env: { ...env, ...variables }, detached: true })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const closed = once(child, 'close')
  const running = () => child.exitCode === null && child.signalCode === null
  const stop = async () => void (running() && process.kill(-child.pid, 'SIGINT') && (await closed))
  onTestFinished(stop)
  const answers = () => fetch(`http://127.0.0.1:${port}`).then(Boolean, () => !running())
  await expect.poll(answers, { timeout: 120_000, interval: 200 }).toBe(true)
  expect(running(), output).toBe(true)
  return stop
}

/** Saves the named blocks, runs the commands, and holds each `json` block against what the last command printed. */
async function follow(guide, { folder, sh }, more = {}) {
  const ports = { 3000: await freePort(), 5173: await freePort() }
  const variables = { ...OFFLINE, PORT: ports[3000], ...more }
  const text = read(`docs/guides/${guide}.md`).replace(/\b(3000|5173)\b/g, (port) => ports[port])
  let printed = ''
  let stop
  for (const [, prose, language, code] of text.matchAll(/(.*?)^```(\w+)\n(.*?)^```$/gms)) {
    if (prose.includes('Ctrl-C')) await stop()
    if (language === 'json') expect(JSON.parse(printed), printed).toMatchObject(JSON.parse(code))
    else if (language !== 'sh') writeFileSync(join(folder, fileNameOf(code)), code)
    else {
      // The folder has the packed kit already.
      const lines = code
        .replaceAll('\\\n', '')
        .replace(/^.*git\+file.*\n/m, '')
        .trim()
        .split('\n')
      const server = lines.at(-1).endsWith('# keeps running') && lines.pop()
      const script = ['set -e', ...lines.flatMap((line) => ['echo "<next>"', line])].join('\n')
      printed = (await sh(script, folder, variables)).split('<next>').at(-1)
      if (server) stop = await start(server, folder, variables, ports[server.includes('vite') ? 5173 : 3000])
    }
  }
  return ports
}

describe.each(guides.filter((guide) => guide !== 'react'))('%s', (guide) => {
  const user = userFolder({ type: 'module' })
  const onPostgres = guide === 'production'

  test.skipIf(onPostgres && !hasPostgres)('the guide compiles, and answers as it says', SLOW, async () => {
    await follow(guide, user, onPostgres ? { DATABASE_URL: await freshDatabase() } : {})
    if (!/^npx tsc$/m.test(read(`docs/guides/${guide}.md`))) expect(await user.sh(TYPE_CHECK)).toBe('')
  })
})

describe('react', () => {
  const user = userFolder({ type: 'module' })

  browserTest(
    'the page does what the guide says',
    async ({ page, problems }) => {
      const ports = await follow('react', user)
      const tasks = () => expect.poll(() => page.locator('li').allTextContents(), { timeout: 60_000 })
      const add = (title) =>
        page
          .getByLabel('Title')
          .fill(title)
          .then(() => page.getByText('Add').click())
      await page.goto(`http://127.0.0.1:${ports[5173]}`, { timeout: 120_000 })
      await tasks().toHaveLength(5)
      await page.getByText('More').click()
      await tasks().toHaveLength(7)
      await add('ab')
      expect(await page.getByRole('alert').textContent()).toBe('Write at least three letters.')
      expect(await page.getByLabel('Title').inputValue()).toBe('ab')
      await add('Water the plants')
      await tasks().toContain('Water the plants (Home)')
      await page.getByRole('checkbox').first().click()
      await page.locator('li:first-child :checked').waitFor()
      expect(problems).toEqual([])

      const file = join(user.folder, 'main.tsx')
      writeFileSync(file, readFileSync(file, 'utf8').replace("include: ['project'],", ''))
      await expect(user.sh('npx tsc')).rejects.toThrow(/main\.tsx.*not assignable/)
    },
    SLOW,
  )
})
