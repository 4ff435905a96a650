import { createRequire } from 'node:module'
import { join } from 'node:path'

// The library does not depend on a driver, on Kysely or on Zod, so the commands use those of the user's project.

/** What to install for an import, where that is not its name. */
const INSTALLED_AS = new Map([['zod/v4', 'zod@4']])

function pathOf(name: string): string | undefined {
  // A strict package manager lets the kit see only what it declares.
  for (const from of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      return createRequire(from).resolve(name)
    } catch {}
  }
  return undefined
}

export const isInstalled = (name: string): boolean => pathOf(name) !== undefined

/** Throws one line that installs all that is missing. */
export function needPackages(names: readonly string[]): void {
  const missing = names.filter((name) => !isInstalled(name)).map((name) => INSTALLED_AS.get(name) ?? name)
  if (missing.length) throw new Error(`Some packages are missing. Run: npm install ${missing.join(' ')}`)
}

/** Gives what a package exports to CommonJS. */
export function load<Exports>(name: string): Exports {
  needPackages([name])
  return createRequire(import.meta.url)(pathOf(name) as string)
}
