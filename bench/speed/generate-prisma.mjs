import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

/** Writes Prisma's client and the kit's description of its models to `bench/.generated`. */
export function generatePrisma() {
  const folder = here('../.generated')
  rmSync(folder, { recursive: true, force: true })
  const env = {
    ...process.env,
    PATH: here('../node_modules/.bin') + delimiter + process.env.PATH,
    // Or else Prisma would download an engine that only its migrations need, and ask for news of itself.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  }
  execFileSync(process.execPath, [here('../node_modules/prisma/build/index.js'), 'generate'], {
    cwd: here('contenders'),
    env,
    stdio: 'pipe',
  })
  // Node 20 cannot load TypeScript.
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    const code = ts.transpile(readFileSync(join(folder, name), 'utf8'), { module: 'esnext', target: 'esnext' })
    writeFileSync(join(folder, name.replace(/ts$/, 'js')), code)
  }
}
