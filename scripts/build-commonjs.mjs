// Writes a CommonJS twin (.cjs, .d.cts) beside each file of tsc's build that an entry point leads to.
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { entries, root } from './entries.mjs'

// An import would first scan the compiler's nine megabytes for their exports.
const ts = createRequire(import.meta.url)('typescript')

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0
const scriptChangedAt = changedAt(fileURLToPath(import.meta.url))

function toCommonJs(code) {
  const compilerOptions = { module: 'commonjs', target: 'es2023', esModuleInterop: true }
  const { outputText } = ts.transpileModule(code, { fileName: 'module.js', compilerOptions })
  // `module.require`, since the code may have a `require` of its own.
  return outputText.replaceAll('import.meta.url', "module.require('node:url').pathToFileURL(__filename).href")
}

function writeTwins(extension, twinExtension, convert) {
  // A set's iterator also visits what is added on the way.
  const modules = new Set(entries.map(({ built }) => join(root, built)))
  for (const path of modules) {
    let code = readFileSync(path + extension, 'utf8')
    const imports = ts.preProcessFile(code).importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    for (const { fileName, pos } of imports.sort((a, b) => b.pos - a.pos)) {
      const stem = fileName.slice(0, -'.js'.length)
      modules.add(join(dirname(path), stem))
      code = code.slice(0, pos) + code.slice(pos).replace(fileName, () => `${stem}.cjs`)
    }
    if (changedAt(path + twinExtension) <= Math.max(changedAt(path + extension), scriptChangedAt))
      writeFileSync(path + twinExtension, convert(code))
  }
}

writeTwins('.js', '.cjs', toCommonJs)
writeTwins('.d.ts', '.d.cts', (code) => code)

// Two declarations of a class with private members are two types. So that a mux can pass between a user's ES modules
// and CommonJS files, both get core's CommonJS declarations. Other packages need both kinds, to match their peers'.
for (const { name, built } of entries)
  if (name === 'core') writeFileSync(join(root, `${built}.d.mts`), `export * from './${basename(built)}.cjs'\n`)
