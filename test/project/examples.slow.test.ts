import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { exportsOf, problemsOf } from './compile.fixture.js'
import { modulesOf, pages, read, root, sources } from './files.fixture.js'

// These import generated code, or packages that only they need. guides.slow.test.ts and test/orms compile them.
const COMPILED_ELSEWHERE = /^docs\/(prisma|guides\/(existing-database|drizzle|prisma|production))\.md$/

test('every TypeScript example of the README and the manual compiles', { timeout: 600_000 }, () => {
  const files = new Map()
  for (const page of ['README.md', ...pages.filter((one) => !COMPILED_ELSEWHERE.test(one))]) {
    const folder = `${root}test/${page.replace(/\W/g, '-')}-examples`
    for (const [name, code] of modulesOf(page)) files.set(`${folder}/${name}`, code)
  }
  expect([...files.values()].join('').length).toBeGreaterThan(10_000)
  expect(problemsOf(files)).toEqual([])
})

test('every @example of a doc comment compiles', { timeout: 600_000 }, () => {
  const folder = `${root}test/project/doc-examples`
  const exported = exportsOf(readdirSync(folder).map((name) => `${folder}/${name}`))
  const files = new Map()
  for (const source of sources) {
    const own = source.split('/')[1]
    const given = exported.has(`${folder}/${own}.ts`) ? own : 'common'
    for (const [i, [, comment]] of [...read(source).matchAll(/@example(.*?)\*\//gs)].entries()) {
      const [, code] =
        /```ts\n(.*?)```/s.exec(comment.replace(/^ *\* ?/gm, '')) ?? expect.fail(`${source}: no ts block`)
      const imports = (code.match(/^import .*$/gm) ?? []).join('\n')
      const has = (text, name) => new RegExp(`\\b${name}\\b`).test(text)
      const names = exported
        .get(`${folder}/${given}.ts`)
        .filter((name) => has(code, name) && !has(imports.replace(/'.*'/g, ''), name))
      // Inside a block, the example's own names hide those that it is given.
      const block = `{\n${code.replace(/^import .*$|^export /gm, '')}}`
      const text = `import { ${names} } from './${given}.js'\n${imports}\n${block}`
      files.set(`${folder}/${source.replace(/\W/g, '-')}-${i}.ts`, text)
    }
  }
  expect(files.size).toBeGreaterThan(60)
  expect(problemsOf(files)).toEqual([])
})
