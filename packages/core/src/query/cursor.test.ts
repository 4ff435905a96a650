import { expect, test } from 'vitest'
import { defineSchema } from '../schema/index.js'
import { encodeCursor } from './cursor.js'
import { parseQuery } from './index.js'
import { parse, refusal, schema } from './library.fixture.js'

const cursorFor = (sort, values) =>
  encodeCursor({ schema, types: [schema.type('books')], sort: parse(`sort=${sort}`).sort }, { values })
const forged = (content) => Buffer.from(JSON.stringify(content)).toString('base64url')

test('a cursor keeps a value of every kind', () => {
  const sort = 'title,-format,rating,lent,released,sold,editor.name'
  const values = ['書\ud800 "+/', 'paper', -1.5e-9, false, new Date(5), 2n ** 70n, null, 7]
  const cursor = cursorFor(sort, values)
  expect(cursor).toMatch(/^[\w-]+$/)
  for (const name of ['after', 'cursor'])
    expect(parse(`sort=${sort}&page[${name}]=${cursor}`).page.after.values).toEqual(values)
  expect(parse(`sort=${sort}&page[before]=${cursor}`).page.before).toMatchObject({ values, cursor })
})

test('it keeps precision that a Date loses', () => {
  const precise = '2024-05-06T12:00:00.123456Z'
  expect(parse(`sort=released&page[after]=${cursorFor('released', [precise, 1])}`).page.after).toMatchObject({
    values: [new Date(precise), 1],
    text: [precise, '1'],
  })
})

test('version 1 stays readable, since clients keep cursors', () => {
  const cursor = 'WzEsImJvb2tzOi1wYWdlcyxpZCIsWyI1IiwiNyJdXQ'
  expect(cursorFor('-pages', [5, 7])).toBe(cursor)
  expect(parse(`sort=-pages&page[after]=${cursor}`).page.after.values).toEqual([5, 7])
})

test('it does not reveal an id that a codec hides', () => {
  const hidden = defineSchema({
    keys: { id: { kind: 'number', encode: (id) => `k${id + 1}`, decode: (text) => text.slice(1) - 1 } },
  })
  const cursor = encodeCursor({ schema: hidden, types: [hidden.type('keys')], sort: [] }, { values: [7] })
  expect(cursor).toBe(forged([1, 'keys:', ['k8']]))
  expect(parseQuery(hidden, 'keys', `page[after]=${cursor}`).page.after.values).toEqual([7])
})

test.each([
  ['pages', '-pages'],
  ['pages', ''],
  ['source:maps', 'source:discs'],
])('one made for sort=%s does not serve sort=%s', (made, used) => {
  expect(refusal(() => parse(`sort=${used}&page[after]=${cursorFor(made, [5, 7])}`))).toMatchObject({
    code: 'invalid_cursor',
    parameter: 'page[after]',
    detail: 'This cursor was made for another sort or collection. Start again without it.',
  })
})

test.each([
  ['id', ''],
  ['id', 'junk!'],
  ['id', '_w'],
  ['id', forged({})],
  ['id', forged([2, 'books:id', ['1']])],
  ['id', forged([1, 'books:id', []])],
  ['id', forged([1, 'books:id', [null]])],
  ['id', forged([1, 'books:id', [1]])],
  ['id', forged([1, 'books:id', ['1 or 1=1']])],
  ['id', forged([1, 'books:id', ['1'], -1])],
  ...[
    ['pages', 'NaN'],
    ['pages', 'infinity'],
    ['lent', '1'],
    ['released', 'now'],
    ['sold', '1.5'],
    ['format', 'scroll'],
  ].map(([field, text]) => [field, forged([1, `books:${field},id`, [text, '1']])]),
])('a malformed one is refused: %#', (sort, cursor) => {
  expect(refusal(() => parse(`sort=${sort}&page[before]=${cursor}`))).toMatchObject({
    code: 'invalid_cursor',
    parameter: 'page[before]',
    detail: 'This is not a cursor. Take cursors from the paging links, unchanged.',
  })
})
