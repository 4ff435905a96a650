// The package's entry points. They follow from the files that exist, and the rest of the packaging follows from them.
import { existsSync, readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const has = (name, file) => existsSync(`${root}packages/${name}/${file}`)
const others = readdirSync(`${root}packages`).filter((name) => name !== 'core' && has(name, 'tsconfig.json'))
export const packages = ['core', ...others.sort()]

/** Each entry's subpath, and its built file with no extension. */
export const entries = Object.entries({ index: '.', internal: './internal' }).flatMap(([file, base]) =>
  packages
    .filter((name) => has(name, `src/${file}.ts`))
    .map((name) => ({
      name,
      subpath: name === 'core' ? base : `${base}/${name}`,
      built: `./packages/${name}/dist/${file}`,
      internal: file === 'internal',
    })),
)

/**
 * Node takes `module-sync` and bundlers take `module`, also for a `require`, so they load one copy of the kit.
 * The CommonJS build is left for loaders that cannot require an ES module, such as Jest's.
 */
const conditionsOf = ({ name, built }) => ({
  import: name === 'core' ? { types: `${built}.d.mts`, default: `${built}.js` } : `${built}.js`,
  'module-sync': `${built}.js`,
  module: `${built}.js`,
  require: `${built}.cjs`,
  default: `${built}.js`,
})

/** The generated members of the root's JSON files. */
export const generated = {
  'package.json': {
    exports: {
      ...Object.fromEntries(entries.map((entry) => [entry.subpath, conditionsOf(entry)])),
      './package.json': './package.json',
    },
    // TypeScript's node10 resolution does not read `exports`.
    typesVersions: {
      '*': Object.fromEntries(entries.slice(1).map(({ subpath, built }) => [subpath.slice(2), [`${built}.d.cts`]])),
    },
  },
  'tsconfig.json': { references: packages.map((name) => ({ path: `packages/${name}` })) },
}
