import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { CODES } from '../../packages/core/src/document/problems.js'
import { modulesOf, pages, read, root } from './files.fixture.js'

// These import generated code, or packages that only they need. Slow tests compile them: guides.slow.test.ts and test/orms.
const COMPILED_ELSEWHERE = /^docs\/(prisma|guides\/(existing-database|drizzle|prisma|production))\.md$/

test('every TypeScript example of the README and the manual compiles', { timeout: 180_000 }, () => {
  // The files exist only for the compiler. Under test/ they find the packages that they import.
  const files = new Map()
  for (const page of ['README.md', ...pages.filter((one) => !COMPILED_ELSEWHERE.test(one))]) {
    const folder = `${root}test/${page.replace(/\W/g, '-')}-examples`
    for (const [name, code] of modulesOf(page)) files.set(`${folder}/${name}`, code)
  }
  const options = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    experimentalDecorators: true,
    types: ['node'],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
  }
  const host = ts.createCompilerHost(options)
  const { readFile, fileExists } = host
  Object.assign(host, {
    readFile: (path) => files.get(path) ?? readFile(path),
    fileExists: (path) => files.has(path) || fileExists(path),
    directoryExists: undefined,
    getCurrentDirectory: () => root,
  })
  const program = ts.createProgram([...files.keys()], options, host)
  const problems = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
    return `${file?.fileName.replace(root, '')}: ${line?.trim()}\n  ${ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 400)}`
  })
  expect([...files.values()].join('').length).toBeGreaterThan(10_000)
  expect(problems).toEqual([])
})

test('every link between pages leads to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = ['README.md', 'CONTRIBUTING.md', ...pages].flatMap((page) =>
    [
      ...read(page)
        .replace(/^```.*?^```$/gms, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, path, anchor]) => {
        const target = path ? posix.join(posix.dirname(page), path) : page
        return !existsSync(root + target) || (anchor && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})

test('the README lists every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([])
})

test('the manual gives every error code, with its status', () => {
  const rows = [...read('docs/errors.md').matchAll(/^\| (\d{3}) +\| `(\w+)` +\| \S.+ \|$/gm)]
  expect(Object.fromEntries(rows.map(([, status, code]) => [code, Number(status)]))).toEqual(CODES)
})
