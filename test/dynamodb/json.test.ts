import { applyQuery, attribute, defineSchema, parseQuery, toMany } from 'jsonapi-kit'
import { dynamoFilter } from 'jsonapi-kit/dynamodb'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { startDynamo } from './dynalite.fixture.js'

const schema = defineSchema({
  things: {
    id: 'number',
    attributes: {
      doc: attribute(z.unknown(), { filterable: true }),
      partCount: attribute(z.int(), { count: 'parts' }),
    },
    relationships: { parts: toMany('things') },
  },
})

const VALUES = [5, '5', 10, 'abc', '', true, false, null, ['abc', 5], ['a'], [['abc']], { size: 5 }]
const records = [...VALUES, ...VALUES.map((size) => ({ size }))].map((doc, id) => ({ id, doc }))
const TableName = 'things'
const documents = await startDynamo(TableName)
await Promise.all(records.map((one) => documents.put({ TableName, Item: { ...one, pk: 'a', sk: `${one.id + 100}` } })))
const parse = (text: string) => parseQuery(schema, 'things', `filter=${text}`).filter

test.each([
  'eq(@,5)',
  'eq(@,\\5)',
  'in(@,false,abc,null)',
  'gt(@,5)',
  'lt(@,b)',
  'between(@,1,5)',
  'exists(@)',
  'holds(@,abc)',
  'holds(@,a)',
  'holds(@,5)',
  'contains(@,a)',
  'contains(@,)',
  'begins_with(@,ab)',
])('%s finds what it finds in memory', async (pattern) => {
  for (const text of ['doc', 'doc.size'].flatMap((path) =>
    [pattern, `not(${pattern})`].map((one) => one.replace('@', path)),
  )) {
    const filter = parse(text)
    const { Items } = await documents.scan({ TableName, ...dynamoFilter(schema, 'things', filter) })
    const expected = applyQuery(schema, 'things', records, { filter }).records.map(({ id }) => id)
    expect(expected.length, text).toBeGreaterThan(0)
    expect(
      Items.map(({ id }) => id),
      text,
    ).toEqual(expected)
  }
})

test('what DynamoDB cannot do is refused', () => {
  const stored = { attributes: { partCount: {} } }
  const translate = (filter, options?) => () => dynamoFilter(schema, 'things', filter, options)
  expect(translate(parse('ieq(doc.size,a)'))).toThrow('ieq is not available for doc')
  expect(translate(parse('gt(partCount,1)'))).toThrow('partCount cannot be filtered')
  expect(translate(parse('gt(partCount,1)'), stored)().FilterExpression).toBe('#f0 > :f0')
  const counted = { things: parse('eq(id,1)') }
  expect(translate({ ...parse('gt(partCount,1)'), counted }, stored)).toThrow('partCount cannot be filtered')
})
