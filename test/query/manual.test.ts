import { readFileSync } from 'node:fs'
import * as kit from 'jsonapi-kit'
import ts from 'typescript'
import { expect, test } from 'vitest'
import * as zod from 'zod'

const manual = readFileSync(new URL('../../docs/queries.md', import.meta.url), 'utf8')

/** Runs the page's own code, and gives some of its names. */
function run(names) {
  const blocks = [...manual.matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code]) => code)
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 }
  const { outputText } = ts.transpileModule(blocks.join('\n'), { compilerOptions })
  const modules = { 'jsonapi-kit': kit, zod }
  return new Function('require', 'exports', `${outputText}\nreturn { ${names} }`)((name) => modules[name], {})
}

const { schema, toMongo, praised, filter } = run('schema, toMongo, praised, filter')
const parse = (query) => kit.parseQuery(schema, 'books', query)

test.each([
  ['filter[id]=1,2', { _id: { $in: [1, 2] } }],
  ['filter[rating][ne]=4', { $nor: [{ rating: { $eq: 4 } }] }],
  ['filter[rating][exists]', { rating: { $ne: null } }],
  ['filter[pages][between]=1,9', { $and: [{ pages: { $gte: 1 } }, { pages: { $lte: 9 } }] }],
  [
    'filter=or(lt(pages,5),gt(released,2020-01-01))',
    { $or: [{ pages: { $lt: 5 } }, { released: { $gt: new Date('2020-01-01') } }] },
  ],
  ['filter[author]=null', { $nor: [{ 'author.0': { $exists: true } }] }],
  ['filter[reviews.critic]=7', { reviews: { $elemMatch: { critic: { $elemMatch: { _id: { $eq: 7 } } } } } }],
  ['filter[title][contains]=a.*(b)%00', { title: { $regex: 'a\\.\\*\\(b\\)\\x00', $options: '' } }],
  ['filter[title][begins_with]=a', { title: { $regex: '\\Aa', $options: '' } }],
  ['filter[title][ends_with]=a', { title: { $regex: 'a\\z', $options: '' } }],
  ['filter[title][ieq]=a', { title: { $regex: '\\Aa\\z', $options: 'i' } }],
  ['filter[title][icontains]=a', { title: { $regex: 'a', $options: 'i' } }],
])('the translation for another back end: %s', (query, wanted) => {
  expect(toMongo(parse(query).filter)).toEqual(wanted)
})

test('it refuses what it cannot translate', () => {
  expect(() => toMongo(parse('filter=not(search(a))').filter)).toThrow('search is not available here.')
})

test('the filter that the page formats comes back', () => {
  expect(filter).toEqual(praised)
})

test('every query that the page shows is valid', () => {
  const queries = [...manual.matchAll(/`((?:filter|sort|page|include|fields)[^`= ]*=[^`]*)`/g)].map(
    ([, query]) => query,
  )
  expect(queries.length).toBeGreaterThan(30)
  for (const query of queries) expect(() => parse(query), query).not.toThrow()
})

test('the error that the page shows is the one that is sent', () => {
  expect(() => parse('filter=not(eq(titel,a))')).toThrow(/^At character.*$/m.exec(manual)[0])
})
