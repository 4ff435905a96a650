import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify, stripVTControlCharacters } from 'node:util'
import type { GeneratorOptions } from 'jsonapi-kit/internal/prisma'

/** The files of a schema that is one file, or a folder of them. */
export function prismaFiles(location: string): string[] {
  if (!statSync(location, { throwIfNoEntry: false })?.isDirectory())
    return location.endsWith('.prisma') ? [location] : []
  const names = readdirSync(location, { recursive: true, encoding: 'utf8' })
  // A generated client may keep a copy of the schema.
  const own = names.filter((name) => name.endsWith('.prisma') && !/(^|[\\/])(node_modules|generated)[\\/]/.test(name))
  return own.sort().map((name) => join(location, name))
}

function prismaCommand(file: string): string {
  try {
    return createRequire(resolve(file)).resolve('prisma/build/index.js')
  } catch {
    throw new Error('To read a Prisma schema, run: npm install --save-dev prisma')
  }
}

/**
 * Has the project's own Prisma read a schema. It works on a copy, with one generator that only keeps what it is told, so
 * that none of the project's generators runs and its configuration need not load.
 */
export async function readPrismaSchema(location: string): Promise<GeneratorOptions> {
  const files = prismaFiles(location)
  const command = prismaCommand(files[0] as string)
  const folder = mkdtempSync(join(tmpdir(), 'jsonapi-kit-'))
  const write = (name: string, text: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  try {
    const kit = pathToFileURL(createRequire(import.meta.url).resolve('jsonapi-kit/internal/prisma'))
    write(
      'keep.mjs',
      `import { writeFileSync } from 'node:fs'
import { answerPrisma } from ${JSON.stringify(kit)}
answerPrisma((options) => writeFileSync('options.json', JSON.stringify(options)))`,
    )
    const generator = 'generator jsonapi_kit_pull {\n  provider = "node keep.mjs"\n  output = "."\n}\n'
    write('schema.prisma', [...files.map((file) => readFileSync(file, 'utf8')), generator].join('\n'))
    // Or else Prisma would download the engine that only its migrations need, and report the run.
    const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, ...process.env, CHECKPOINT_DISABLE: '1' }
    const args = [command, 'generate', '--schema', 'schema.prisma', '--generator', 'jsonapi_kit_pull']
    await promisify(execFile)(process.execPath, args, { cwd: folder, env }).catch(({ stderr, message }) => {
      const said = stripVTControlCharacters(stderr || message)
      throw new Error(`Prisma cannot read ${location}: ${/^error: (.*)/m.exec(said)?.[1] ?? said.trim()}`)
    })
    return JSON.parse(readFileSync(join(folder, 'options.json'), 'utf8'))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
