import ts from 'typescript'
import { root } from './files.fixture.js'

const options = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  experimentalDecorators: true,
  types: ['node'],
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
}

// Most of the time goes to parsing the packages' declarations, so the programs share them.
const parsed = new Map()

/** A program of `names`. Those in `files` exist only for the compiler. Under test/ they find the packages that they import. */
function programOf(names, files = new Map()) {
  const host = ts.createCompilerHost(options)
  const { readFile, fileExists, getSourceFile } = host
  Object.assign(host, {
    readFile: (path) => files.get(path) ?? readFile(path),
    fileExists: (path) => files.has(path) || fileExists(path),
    getSourceFile: (path, ...more) => parsed.get(path) ?? parsed.set(path, getSourceFile(path, ...more)).get(path),
    directoryExists: undefined,
    getCurrentDirectory: () => root,
  })
  return ts.createProgram(names, options, host)
}

/** What the compiler finds wrong with some texts, given by their paths. */
export const problemsOf = (files) =>
  ts.getPreEmitDiagnostics(programOf([...files.keys()], files)).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
    return `${file?.fileName.replace(root, '')}: ${line?.trim()}\n  ${ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 400)}`
  })

/** The names of the values and types that each file exports. */
export function exportsOf(paths) {
  const program = programOf(paths)
  const checker = program.getTypeChecker()
  const namesIn = (path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
  return new Map(paths.map((path) => [path, namesIn(path).map(({ name }) => name)]))
}
