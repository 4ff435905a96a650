import { posix } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { entries, generated } from '../../scripts/entries.mjs'
import { read, root, sources } from './files.fixture.js'

const LAYERS = ['schema', 'document', 'query', 'http', 'input', 'router', 'store']
const ROUTER = ['contract', 'setup', 'call', 'load', 'render', 'guard', 'pipeline']
const SQL = ['contract', 'dialects', 'mapping', 'connection', 'read', 'write', 'glue']
const ALLOWED = {
  core: [/^@standard-schema\/spec$/],
  cli: [
    /^jsonapi-kit\/internal\/(drizzle|prisma)$/,
    /^jsonapi-kit(\/internal)?(\/sql)?$/,
    /^jsonapi-kit\/openapi$/,
    /^node:/,
    /^kysely$/,
    /^pg$/,
  ],
  client: [/^jsonapi-kit(\/internal)?$/],
  drizzle: [/^jsonapi-kit(\/internal(\/sql)?)?$/, /^drizzle-orm(\/|$)/],
  dynamodb: [/^jsonapi-kit(\/internal)?$/],
  express: [/^jsonapi-kit(\/internal)?$/, /^node:/, /^express$/],
  fastify: [/^jsonapi-kit(\/internal)?$/, /^node:/, /^fastify(-plugin)?$/],
  prisma: [/^jsonapi-kit(\/internal(\/sql)?)?$/, /^node:/],
  sql: [/^jsonapi-kit(\/internal)?$/, /^node:/, /^kysely$/],
  openapi: [/^jsonapi-kit(\/internal)?$/, /^node:/, /^@standard-schema\/spec$/],
  testing: [/^jsonapi-kit(\/internal)?$/, /^node:/, /^@standard-schema\/spec$/],
}

const imports = sources.flatMap((file) =>
  ts.preProcessFile(read(file)).importedFiles.map(({ fileName }) => ({
    file,
    target: fileName.startsWith('.') ? posix.join(posix.dirname(file), fileName) : fileName,
    relative: fileName.startsWith('.'),
  })),
)
const packageOf = (path) => path.split('/')[1]
const layerOf = (path) => LAYERS.indexOf(path.split('/')[3])
const listed = (some) => some.map(({ file, target }) => `${file} imports ${target}`)

test('every file of core is in a layer, and imports only from the layers before its own', () => {
  const inCore = (file) => packageOf(file) === 'core' && !/^packages\/core\/src\/(index|internal)\.ts$/.test(file)
  expect(sources.filter((file) => inCore(file) && layerOf(file) < 0)).toEqual([])
  const inner = imports.filter(({ file, relative }) => relative && inCore(file))
  expect(inner.length).toBeGreaterThan(100)
  expect(listed(inner.filter(({ file, target }) => layerOf(target) < 0 || layerOf(target) > layerOf(file)))).toEqual([])
})

test('every file of the router is in a folder, and imports only from the folders before its own', () => {
  const inRouter = (path) => /^packages\/core\/src\/router\/(?!(index|resource-mux)\.ts$)/.test(path)
  const folderOf = (path) => ROUTER.indexOf(path.split('/')[4])
  expect(sources.filter((file) => inRouter(file) && folderOf(file) < 0)).toEqual([])
  const inner = imports.filter(({ file, target }) => inRouter(file) && inRouter(target))
  expect(inner.length).toBeGreaterThan(100)
  expect(listed(inner.filter(({ file, target }) => folderOf(target) < 0 || folderOf(target) > folderOf(file)))).toEqual(
    [],
  )
})

test('every file of the SQL engine is in a folder, and imports only from the folders before its own', () => {
  const inEngine = (path) => /^packages\/sql\/src\/(?!(index|internal|store|sql-store)\.[tj]s$)/.test(path)
  const folderOf = (path) => SQL.indexOf(path.split('/')[3])
  expect(sources.filter((file) => inEngine(file) && folderOf(file) < 0)).toEqual([])
  const inner = imports.filter(({ file, relative }) => relative && inEngine(file))
  expect(inner.length).toBeGreaterThan(100)
  expect(listed(inner.filter(({ file, target }) => folderOf(target) < 0 || folderOf(target) > folderOf(file)))).toEqual(
    [],
  )
})

test('no file imports itself through others, even for a type', () => {
  const local = imports.filter(({ relative }) => relative)
  const cycles: string[] = []
  const seen = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '))
    if (seen.has(file)) return
    seen.add(file)
    for (const { target } of local.filter((one) => one.file === file))
      visit(target.replace(/\.js$/, '.ts'), [...trail, file])
  }
  for (const file of sources) visit(file, [])
  expect(cycles).toEqual([])
})

test('no package reaches into the files of another', () => {
  expect(
    listed(imports.filter(({ file, target, relative }) => relative && packageOf(target) !== packageOf(file))),
  ).toEqual([])
})

test('each package imports only the public entry and its own peers; core and the client, nothing of Node', () => {
  const outside = imports.filter(({ relative }) => !relative)
  expect(
    listed(outside.filter(({ file, target }) => !ALLOWED[packageOf(file)].some((rule) => rule.test(target)))),
  ).toEqual([])
})

test("core and the client compile without Node's globals", () => {
  for (const name of ['core', 'client'])
    expect(JSON.parse(read(`packages/${name}/tsconfig.json`)).compilerOptions.types).toEqual([])
})

test('no package generates code', () => {
  expect(sources.filter((file) => /\beval\(|new Function\b/.test(read(file)))).toEqual([])
})

test.each(Object.entries(generated))('%s has every entry point, as `npm run entries` writes them', (file, members) => {
  const actual = JSON.parse(read(file))
  // As text, since the order of conditions counts.
  for (const name in members) expect(JSON.stringify(actual[name], null, 2)).toBe(JSON.stringify(members[name], null, 2))
})

test('every export has a doc comment', () => {
  const files = entries.filter(({ internal }) => !internal).map(({ name }) => `${root}packages/${name}/src/index.ts`)
  const paths = {
    'jsonapi-kit': [`${root}packages/core/src/index.ts`],
    'jsonapi-kit/internal/*': [`${root}packages/*/src/internal.ts`],
  }
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, paths, types: [] })
  const checker = program.getTypeChecker()
  const exported = files.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
  )
  const declared = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  expect(exported.length).toBeGreaterThan(100)
  expect(
    exported.filter((symbol) => !declared(symbol).getDocumentationComment(checker).length).map(({ name }) => name),
  ).toEqual([])
})
