import { mkdirSync, writeFileSync } from 'node:fs'
import ts from 'typescript'
import { blocksOf, fileNameOf, root } from '../project/files.fixture.js'

/** Compiles the block of a page that starts with the comment `// NAME`, and gives the path of a module to import. */
export function manualFile(page: string, name: string): string {
  const code = blocksOf(page, 'ts').find((block) => fileNameOf(block) === name)
  if (!code) throw new Error(`${page} has no block named ${name}.`)
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2023, experimentalDecorators: true }
  // Under test/ it finds the packages that it imports, and git ignores the folder.
  const folder = `${root}test/.generated/manual`
  const file = `${folder}/${name.replace(/\.ts$/, '.mjs')}`
  mkdirSync(folder, { recursive: true })
  writeFileSync(file, ts.transpileModule(code, { compilerOptions }).outputText)
  return file
}
