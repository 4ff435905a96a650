import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { blocksOf, root } from '../project/files.fixture.js'
import { hasPostgres } from '../support/postgres.js'
import { awkward, postgresTypes } from './awkward.fixture.js'
import { databaseOf, kinds, pull } from './cli.fixture.js'
import { shop } from './shop.fixture.js'

/** What `tsc --strict` says of the files of some pulls, with the manual's code that uses them. */
function compileErrors(pulls) {
  for (const { folder } of pulls)
    writeFileSync(join(folder, 'main.ts'), `${blocksOf('docs/cli.md', 'js')[0]}export default api`)
  const program = ts.createProgram(
    pulls.map(({ folder }) => join(folder, 'main.ts')),
    {
      strict: true,
      noUnusedLocals: true,
      declaration: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      typeRoots: [join(root, 'node_modules/@types')],
    },
  )
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
}

test('all that pull writes compiles under --strict, with no cast', async () => {
  const plain = (kind) => databaseOf(kind, 'create table plain (id text primary key)')
  const makers = kinds.flatMap((kind) => [shop(kind), plain(kind)])
  const pulls = await Promise.all(
    [...makers, awkward('sqlite'), ...(hasPostgres ? [postgresTypes()] : [])].map(async (one) => pull(await one)),
  )
  expect(compileErrors(pulls)).toEqual([])
  for (const { schema, store } of pulls) expect(schema + store).not.toMatch(/\bas (?!y)|\bany\b/)
}, 120_000)
