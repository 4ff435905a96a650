import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { COVERED, EXEMPT, PUBLISHED } from './statements.fixture.js'

/** The titles of the tests that a file runs: the first argument of `it(…)` or of `it.each(…)(…)`. */
function titlesIn(file: string): string[] {
  const source = readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8')
  expect(source).not.toMatch(/\.(skip|skipIf|runIf|todo|fails|only)\b/)
  return [...source.matchAll(/(?:\bit|\))\(\s*(['"])(.+?)\1,/g)].map((match) => match[2])
}

describe('the list of requirements', () => {
  it.each(Object.keys(COVERED))('names only tests that %s has', (file) => {
    const titles = titlesIn(file)
    expect(Object.keys(COVERED[file]).filter((title) => !titles.includes(title))).toEqual([])
  })

  it('has each id once, and as many as are published', () => {
    const ids = [...Object.values(COVERED).flatMap(Object.values).flat(), ...Object.keys(EXEMPT)]
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([])
    expect(ids.filter((id) => !id.startsWith('1.1/'))).toHaveLength(PUBLISHED)
  })
})
