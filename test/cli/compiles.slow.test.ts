import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { root } from '../project/files.fixture.js'
import { hasPostgres } from '../support/postgres.js'
import { awkward, postgresTypes } from './awkward.fixture.js'
import { databaseOf, kinds, pull } from './cli.fixture.js'
import { shop } from './shop.fixture.js'

/** What `tsc --strict` says of the files of some pulls. */
function compileErrors(pulls) {
  const program = ts.createProgram(
    pulls.map(({ folder }) => join(folder, 'store.ts')),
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
