import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf } from '../terminal.js'

interface Resolving {
  readonly path: string
  readonly kind: string
  readonly resolveDir: string
  readonly importer: string
  readonly pluginData?: unknown
}

/** The part of esbuild's interface for plugins that is used here. */
interface Build {
  onResolve(options: { filter: RegExp }, callback: (given: Resolving) => Promise<object | undefined>): void
  resolve(path: string, options: object): Promise<{ path: string }>
}

/** A project that uses Drizzle has esbuild, as a rule through drizzle-kit or tsx. */
function esbuildFor(file: string): { build(options: object): Promise<unknown> } {
  for (const through of [undefined, 'drizzle-kit', 'tsx']) {
    try {
      const own = createRequire(file)
      return (through ? createRequire(own.resolve(through)) : own)('esbuild')
    } catch {}
  }
  throw new Error('To read a Drizzle schema, run: npm install --save-dev esbuild')
}

/** Leaves installed packages where they are, so that they load as they do for the application. */
function installedStay(build: Build): void {
  build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
    if (pluginData || kind === 'entry-point' || isBuiltin(path)) return undefined
    const found = await build.resolve(path, { kind, resolveDir, importer, pluginData: true })
    if (!/[\\/]node_modules[\\/]/.test(found.path)) return undefined
    return { external: true, path: kind === 'require-call' ? found.path : pathToFileURL(found.path).href }
  })
}

/** Runs a module of the application's, in TypeScript too and with the paths of its `tsconfig.json`, and gives its exports. */
export async function loadModule(location: string): Promise<Record<string, unknown>> {
  const file = resolve(location)
  const esbuild = esbuildFor(file)
  const folder = mkdtempSync(join(tmpdir(), 'jsonapi-kit-'))
  const outfile = join(folder, 'schema.mjs')
  const banner = `const require = (await import('node:module')).createRequire(${JSON.stringify(file)})`
  try {
    await esbuild.build({
      entryPoints: [file],
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
      conditions: [],
      logLevel: 'silent',
      banner: { js: `${banner};` },
      plugins: [{ name: 'installed', setup: installedStay }],
    })
    return await import(pathToFileURL(outfile).href)
  } catch (error) {
    throw new Error(`Cannot load ${location}: ${messageOf(error).replace(/^Build failed.*\n/, '')}`)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
