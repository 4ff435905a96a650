import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { blocksOf, fileNameOf, read } from './files.fixture.js'
import { userFolder } from './user-folder.fixture.js'

// A new user's folder, outside the checkout: the packed package, and the code and commands of the README.

const GUIDE = 'docs/guides/from-nothing.md'
const { folder, sh, serve } = userFolder({ type: 'module' })

const commandsOf = (page) => blocksOf(page, 'sh').flatMap((code) => code.replaceAll('\\\n', '').split('\n'))
const saveFilesOf = (page) => {
  for (const code of blocksOf(page, 'ts').filter(fileNameOf)) writeFileSync(join(folder, fileNameOf(code)), code)
}

test('the package holds its build, its commands and nothing else, and brings no peer with it', () => {
  const files = readdirSync(join(folder, 'node_modules/jsonapi-kit/packages'), { recursive: true }).filter((name) =>
    name.includes('.'),
  )
  expect(
    files.filter((name) => !/^\w+\/dist\/.*\.(c?js|d\.[cm]?ts)$/.test(name) || /\.(test|fixture)\./.test(name)),
  ).toEqual(['cli/bin.js', 'prisma/bin.js'])
  for (const peer of Object.keys(JSON.parse(read('package.json')).peerDependencies))
    expect(existsSync(join(folder, 'node_modules', peer))).toBe(false)
})

test.each(['', '/express', '/fastify', '/client', '/openapi', '/prisma', '/testing'])(
  'jsonapi-kit%s loads with no peer, also by require',
  async (path) => {
    expect(Number(await sh(`node -p "Object.keys(require('jsonapi-kit${path}')).length + ''"`))).toBeGreaterThan(0)
  },
)

describe('with the peers', () => {
  beforeAll(async () => {
    for (const command of commandsOf(GUIDE).filter((line) => /^npm install (?!.*git\+)/.test(line))) await sh(command)
    saveFilesOf('README.md')
    saveFilesOf(GUIDE)
    writeFileSync(join(folder, 'tsconfig.json'), blocksOf(GUIDE, 'jsonc')[0])
    await sh('npx tsc').catch((error) => expect.fail(error.stdout))
  }, 240_000)

  test('handlers and clients can be exported from a project that writes declarations', async () => {
    const code = `
      import { noContent, ok, partial, type ResourceHandler, storeHandlers } from 'jsonapi-kit'
      import { createClient } from 'jsonapi-kit/client'
      import { schema } from './schema.js'
      import { store } from './store.js'
      export const notes = { ...storeHandlers(store).notes }
      export const notebook = { ...notes.relationships.notebook }
      export const own = {
        actions: { a: { on: 'resource', handle: ({ id }) => noContent({ meta: { id } }) } },
      } satisfies ResourceHandler<typeof schema, 'notes'>
      export const some = partial({ id: 1 })
      export const { get, list } = createClient(schema, { baseUrl: '/' })
      const ui = createClient(schema, { baseUrl: '/', shape: 'tree' })
      export const { get: getTree, list: listTree } = ui
      export const notebooks = async () => (await ui.list('notes')).data.map((note) => note.notebook)
      export const wrap = <Data>(data: Data) => ok(data)`
    writeFileSync(join(folder, 'exported.ts'), code)
    expect(await sh('npx tsc --declaration').catch((error) => error.stdout)).toBe('')
  }, 60_000)

  test("the README's server answers the README's request", async () => {
    const run = await serve('server.mjs')
    const { data, included } = JSON.parse(await run(commandsOf('README.md').find((line) => line.startsWith('curl'))))
    expect(data).toMatchObject([{ type: 'articles', attributes: { title: 'Hello' } }])
    expect(included).toMatchObject([{ type: 'people', id: data[0].relationships.author.data.id }])
  })
})
