import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { CODES } from '../../packages/core/src/document/problems.js'
import { pages, read, root } from './files.fixture.js'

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
