import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, expect, test, vi } from 'vitest'
import { entries } from '../../scripts/entries.mjs'
import { read, root } from './files.fixture.js'
import { userFolder } from './user-folder.fixture.js'

vi.setConfig({ testTimeout: 240_000 })

const { folder, sh } = userFolder({
  type: 'commonjs',
  packages: [
    ...['typescript@5.4', 'jest@30', 'ts-jest@29', '@types/node@20', '@types/express@5'],
    ...['express@5', 'fastify@5', 'kysely@0.28', 'libsql@0.5', 'pg@8', 'swagger-ui-dist@5', 'zod@4'],
  ],
})
const write = (name, text) => writeFileSync(join(folder, name), text)

// An entry that is named after an optional peer, such as an ORM, cannot load without it.
const { peerDependencies } = JSON.parse(read('package.json'))
const absent = Object.keys(peerDependencies).filter((peer) => !/^(express|fastify|kysely|swagger-ui-dist)$/.test(peer))
const specifiers = entries
  .filter(({ name }) => !absent.some((peer) => peer.includes(name)))
  .map(({ subpath }) => `jsonapi-kit${subpath.slice(1)}`)

beforeAll(() => {
  cpSync(`${root}test/project/commonjs-project`, folder, { recursive: true })
  write('entries.ts', specifiers.map((name, i) => `export * as entry${i} from '${name}'\n`).join(''))
})

test('Node loads one copy of each entry, whether it is imported or required', async () => {
  write(
    'same.cjs',
    `const same = async (name) => Object.entries(await import(name)).every(([key, value]) => require(name)[key] === value)
     Promise.all(${JSON.stringify(specifiers)}.map(same)).then((all) => console.log(JSON.stringify(all)))`,
  )
  expect(JSON.parse(await sh('node same.cjs'))).toEqual(specifiers.map(() => true))
})

test('where Node may not require an ES module, as on AWS Lambda, each entry has the same exports', async () => {
  const names = `JSON.stringify(${JSON.stringify(specifiers)}.map((name) => Object.keys(require(name)).sort()))`
  write('names.cjs', `console.log(${names})`)
  expect(await sh('node --no-experimental-require-module names.cjs')).toBe(await sh('node names.cjs'))
})

test.each(['node', 'browser'])('a bundle for %s holds one copy', async (platform) => {
  const contents = "import { ok } from 'jsonapi-kit'; console.log(ok === require('jsonapi-kit').ok)"
  const outfile = join(folder, `${platform}.js`)
  await build({ stdin: { contents, resolveDir: folder }, bundle: true, platform, outfile })
  expect(await sh(`node ${outfile}`)).toContain('true')
})

test.each([
  ['node10', '--module commonjs api.spec.ts'],
  ['node16', '--module node16 api.spec.ts mixed.mts'],
  ['bundler', '--module preserve'],
])("TypeScript 5.4 compiles a user's program and the kit's declarations, with %s resolution", async (how, more) => {
  expect(await sh('npx tsc --version')).toContain('5.4')
  const options = `--strict --declaration --target es2022 --moduleResolution ${how} --outDir ${how}`
  const report = await sh(`npx tsc ${options} api.ts entries.ts ${more}`).catch(({ stdout }) => stdout)
  // With no skipLibCheck, the declarations of other packages are checked too. Their faults are not the kit's.
  expect(report.split('\n').filter((line) => /^(?!\s|$|node_modules\/(?!jsonapi-kit))/.test(line))).toEqual([])
  if (how === 'node16') expect(await sh('node node16/mixed.mjs')).toBe('200\n')
})

test('Jest runs the kit through ts-jest, with only its preset', async () => {
  const { numPassedTests } = JSON.parse(await sh('npx jest --preset ts-jest --runInBand --json ./api.spec.ts'))
  expect(numPassedTests).toBeGreaterThan(30)
})
