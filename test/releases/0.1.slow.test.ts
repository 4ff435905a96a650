import { execFile, spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { promisify } from 'node:util'
import Sqlite from 'libsql'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { blocksOf, modulesOf, read, root } from '../project/files.fixture.js'
import { startBlog } from '../support/blog-process.js'

// The programs of release 0.1, unchanged, against today's build. A clone may lack the history, so they are held in an
// archive, where no formatter or renaming reaches them. This made it:
//
//   git archive -9 -o test/releases/0.1.tar.gz 471287c README.md 'docs/*.md' 'examples/*/src/*' '*.test-d.ts' \
//     test/{types,client}/schema.fixture.ts packages/core/src/{document/documents,query/library}.fixture.ts

const ARCHIVE = `${root}test/releases/0.1.tar.gz`
const SHA256 = '6811e9f085c5a38ead64e7d18de56a6925dea46aa23b902c9108b44c3ffd038a'

// Under test/, the programs find the built kit and its peers as a user's would.
const inRoot = 'test/.generated/release-0.1'
const folder = root + inRoot

/** The type tests imported some public names from files of the source. These stand in for those files. */
const SOURCE_FILES = {
  'jsonapi-kit': [
    'index',
    'schema/index',
    'document/index',
    'document/json-api-error',
    'query/index',
    'query/parse-query',
  ].map((name) => `packages/core/src/${name}.ts`),
  'jsonapi-kit/sql': ['packages/sql/src/sql-store.ts'],
  'jsonapi-kit/testing': ['packages/testing/src/index.ts'],
}

// The blog imports Kysely's Migrator from a place that only 0.28 has. CI has a job with that version.
const blogFits = JSON.parse(read('test/node_modules/kysely/package.json')).version.startsWith('0.28.')

vi.setConfig({ testTimeout: 120_000 })

const run = (command, args, cwd = folder) =>
  promisify(execFile)(command, args, { cwd }).then(
    ({ stdout }) => stdout,
    (error) => expect.fail(`${error.message}${error.stdout}`),
  )

function write(path, text) {
  mkdirSync(dirname(`${folder}/${path}`), { recursive: true })
  writeFileSync(`${folder}/${path}`, text)
}

rmSync(folder, { recursive: true, force: true })
write('package.json', '{ "type": "module" }')
await run('tar', ['-xzf', ARCHIVE])
afterAll(() => rmSync(folder, { recursive: true }))

const pages = ['README.md', ...readdirSync(`${folder}/docs`).map((name) => `docs/${name}`)]
  .filter((page) => blocksOf(`${inRoot}/${page}`, 'ts').length)
  .map((page) => [basename(page, '.md'), `${inRoot}/${page}`])

let diagnostics
beforeAll(async () => {
  for (const [name, page] of pages) for (const [file, code] of modulesOf(page)) write(`manual/${name}/${file}`, code)
  for (const [entry, files] of Object.entries(SOURCE_FILES))
    for (const file of files) write(file, `export * from '${entry}'`)
  const compile = (name, include, options) => {
    const common = { module: 'nodenext', target: 'es2023', strict: true, skipLibCheck: true, types: ['node'] }
    write(name, JSON.stringify({ compilerOptions: { ...common, rootDir: '.', ...options }, include }))
    return run(`${root}node_modules/.bin/tsc`, ['-p', name]).catch(({ message }) => message)
  }
  // Each with the strictness that it had then.
  const stricter = { noUncheckedIndexedAccess: true, verbatimModuleSyntax: true }
  diagnostics = {
    manual: await compile('manual.json', ['manual'], {}),
    examples: await compile(
      'examples.json',
      blogFits ? ['examples'] : ['examples/express', 'examples/fastify'],
      stricter,
    ),
    'type tests': await compile('types.json', ['**/*.test-d.ts'], { ...stricter, noEmit: true }),
  }
}, 400_000)

test('the archive is the one that was made of the release', () => {
  expect(createHash('sha256').update(readFileSync(ARCHIVE)).digest('hex')).toBe(SHA256)
})

test.each(['manual', 'examples', 'type tests'])('tsc finds no fault in its %s', (part) => {
  expect(diagnostics[part]).toBe('')
})

test.each(pages.map(([name]) => name))('the examples of its page %s run to their end', async (name) => {
  await run(
    process.execPath,
    ['--import', `${root}test/releases/surroundings.mjs`, 'page.js'],
    `${folder}/manual/${name}`,
  )
})

/** Starts a page's server on a free port, and gives the answers to the page's `curl` commands. */
async function answersOf(name, file) {
  const [, page] = pages.find(([one]) => one === name)
  const cwd = `${folder}/run/${file}`
  mkdirSync(cwd, { recursive: true })
  const env = { ...process.env, PORT: '0' }
  const child = spawn(process.execPath, [`${folder}/manual/${name}/${file}`], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  onTestFinished(() => child.kill() && exited)
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(`${await Promise.race([once(child.stdout, 'data'), exited])}`)
  const commands = blocksOf(page, 'sh').flatMap((code) => code.replaceAll('\\\n', '').split('\n'))
  const answers = []
  for (const command of commands.filter((line) => line.startsWith('curl')))
    answers.push(JSON.parse(await run('sh', ['-c', command.replaceAll('http://127.0.0.1:3000', origin)])))
  return answers
}

test("its README's server answers", async () => {
  expect(await answersOf('README', 'server.js')).toMatchObject([{ data: [{ id: '1' }], included: [{ id: '7' }] }])
})

test.each(['on-express.js', 'on-fastify.js'])("its tutorial's %s answers as the tutorial says", async (file) => {
  expect(await answersOf('tutorial', file)).toMatchObject([
    { data: { id: '1', attributes: { name: 'Work', owner: 'first' } } },
    { data: { attributes: { text: 'Ship it', done: false } } },
    { errors: [{ status: '422' }] },
    { data: [{ id: '1' }], included: [{ id: '1' }] },
    { errors: [{ status: '404' }] },
    { errors: [{ status: '401' }] },
  ])
})

test.runIf(blogFits).each(['express', 'fastify'])(
  'its blog, on %s, opens the database that it wrote, and writes to it',
  async (FRAMEWORK) => {
    const DATABASE_URL = `${folder}/${FRAMEWORK}.sqlite`
    const database = new Sqlite(DATABASE_URL)
    database.exec(`pragma foreign_keys = off; ${read('test/formats/1/sqlite.sql')}`)
    database.close()
    const blog = await startBlog({ FRAMEWORK, DATABASE_URL }, `${folder}/examples/blog/src/main.js`)
    onTestFinished(() => blog.stop())
    const headers = { authorization: 'Bearer admin', 'content-type': 'application/vnd.api+json' }
    const send = (method, path, data?) =>
      fetch(blog.url + path, { method, headers, body: data && JSON.stringify({ data }) })
    const dataAt = async (path) => (await (await send('GET', path)).json()).data

    const { resources, cursors } = JSON.parse(read('test/formats/1/answers.json'))
    for (const [path, wanted] of Object.entries(resources)) expect(await dataAt(path), path).toMatchObject(wanted)
    for (const [path, wanted] of Object.entries(cursors.sqlite))
      expect(
        (await dataAt(path)).map(({ type, id }) => `${type}/${id}`),
        path,
      ).toEqual(wanted)

    expect((await send('POST', '/people', { type: 'people', attributes: { name: 'New' } })).status).toBe(201)
    expect((await send('PATCH', '/people/4', { type: 'people', id: '4', attributes: { name: 'Newer' } })).status).toBe(
      200,
    )
    expect((await dataAt('/people/4')).attributes.name).toBe('Newer')
    expect((await send('DELETE', '/people/4')).status).toBe(204)
    expect((await send('GET', '/openapi.json')).status).toBe(200)
  },
)
