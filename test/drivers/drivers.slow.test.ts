import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { env } from '../project/user-folder.fixture.js'
import { hasPgBouncer } from '../support/pgbouncer.js'
import { freshDatabase, hasPostgres } from '../support/postgres.js'
import { behindPgBouncer } from './notes.fixture.js'

// The drivers are installed apart from the workspace, which must install on Node 20 and runs no install scripts.

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const COMMON = ['postgres@3.4', '@libsql/kysely-libsql@0.4', '@electric-sql/pglite@0.5']
const SETUPS = [
  {
    title: 'Kysely 0.28',
    packages: ['kysely@0.28', 'kysely-postgres-js@3', 'kysely-pglite-dialect@1.4', 'better-sqlite3@12', ...COMMON],
    drivers: ['postgres.js', 'libsql client', 'PGlite', 'better-sqlite3'],
  },
  {
    title: 'Kysely 0.29 on Node 22',
    packages: ['kysely@0.29', 'kysely-postgres-js@5', 'node@22', 'pg@8', 'libsql@0.5', 'mysql2@3', ...COMMON],
    drivers: ['postgres.js', 'libsql client', 'PGlite', 'node:sqlite', 'node:sqlite without counts', 'pg', 'libsql'],
  },
]

/** Installs packages in a folder that later runs use again. */
async function install(packages) {
  const key = createHash('sha256').update(`${packages} ${process.version}`).digest('hex').slice(0, 12)
  const folder = here(`../node_modules/.cache/drivers-${key}`)
  if (existsSync(join(folder, 'installed'))) return folder
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  const npm = (args, cwd, more?) => promisify(execFile)('npm', args, { cwd, env: { ...env, ...more } })
  await npm(['install', '--ignore-scripts', '--no-audit', '--prefer-offline', ...packages], folder)
  if (packages.includes('node@22')) await npm(['rebuild', 'node'], folder)
  if (packages.includes('better-sqlite3@12')) {
    // With this Node's own headers nothing is downloaded, and without optimizing it compiles in seconds.
    const settings = { npm_config_nodedir: dirname(dirname(process.execPath)), CFLAGS: '-O0', CXXFLAGS: '-O0' }
    await npm(['run', 'build-release'], join(folder, 'node_modules/better-sqlite3'), settings)
  }
  writeFileSync(join(folder, 'installed'), '')
  return folder
}

describe.each(SETUPS)('$title', ({ packages, drivers }) => {
  let folder: string
  beforeAll(async () => {
    folder = await install(packages)
    await build({
      entryPoints: { 'run-suite': here('run-suite.mjs'), blog: here('../../examples/blog/src/database.ts') },
      outdir: folder,
      outExtension: { '.js': '.mjs' },
      bundle: true,
      platform: 'node',
      format: 'esm',
      external: ['kysely*', 'postgres', 'pg', 'libsql', 'mysql2', '@libsql/*', '@electric-sql/*', 'better-sqlite3'],
      alias: {
        'jsonapi-kit': here('../../packages/core/src/index.ts'),
        'jsonapi-kit/internal': here('../../packages/core/src/internal.ts'),
        'jsonapi-kit/sql': here('../../packages/sql/src/index.ts'),
      },
    })
  }, 600_000)

  const node = () => (packages.includes('node@22') ? join(folder, 'node_modules/.bin/node') : process.execPath)

  if (drivers.includes('pg')) {
    test.skipIf(!hasPgBouncer)(
      'the blog starts on SQLite, and twice through PgBouncer',
      { timeout: 120_000 },
      async () => {
        const pooler = await behindPgBouncer(await freshDatabase(), { server_round_robin: 1, min_pool_size: 3 })
        const program = `
        const { store, close } = await (await import('./blog.mjs')).openDatabase(process.argv[1])
        console.log((await store.list('people')).total)
        await close()`
        for (const url of [':memory:', pooler.url, pooler.url]) {
          const { stdout } = await promisify(execFile)(node(), ['--input-type=module', '-e', program, url], {
            cwd: folder,
          })
          expect(Number(stdout)).toBeGreaterThan(0)
        }
      },
    )
  }

  for (const driver of drivers) {
    const onServer = driver === 'pg' || driver === 'postgres.js'
    test.skipIf(onServer && !hasPostgres)(`${driver} passes the store suite`, { timeout: 300_000 }, async () => {
      const args = ['run-suite.mjs', driver, onServer ? await freshDatabase() : '']
      await promisify(execFile)(node(), args, { cwd: folder, timeout: 280_000 })
      const { passed, failed } = JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8'))
      expect(failed).toEqual([])
      expect(passed).toBeGreaterThan(50)
    })
  }
})
