import { attribute, defineSchema, notFound, ok, paged, ResourceMux } from 'jsonapi-kit'
import { dynamoFilter } from 'jsonapi-kit/dynamodb'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { startDynamo } from '../dynamodb/dynalite.fixture.js'
import { clientOf } from '../policies/serve.fixture.js'
import { outcome } from '../policies/tables.fixture.js'

const TableName = 'notes'
const documents = await startDynamo(TableName)

/** Two notes in a partition of their own. They are older than the stamp, so their items lack it. */
async function serveNotes(pk: string, stamp) {
  const attributes = {
    text: z.string(),
    editor: attribute(z.string().optional(), { readOnly: true }),
    deletedAt: attribute(stamp, { readOnly: true }),
  }
  const schema = defineSchema(
    { notes: { softDelete: 'deletedAt', attributes } },
    { resources: { notes: { page: { styles: ['cursor'], total: false } } } },
  )
  const recordOf = (item) => ({ ...item, deletedAt: item.deletedAt && new Date(item.deletedAt) })
  const itemOf = async (sk) => (await documents.get({ TableName, Key: { pk, sk }, ConsistentRead: true })).Item
  for (const id of ['a', 'b']) await documents.put({ TableName, Item: { pk, sk: id, id, text: id } })
  const failures: Error[] = []
  const api = new ResourceMux(schema, {
    state: ({ headers }) => headers['x-caller'],
    cursorSecret: 's'.repeat(32),
    onError: (error) => failures.push(error),
  })
    .handle('notes', {
      async list({ query }) {
        const conditions = dynamoFilter(schema, 'notes', query.filter)
        const ExpressionAttributeValues = { ...conditions.ExpressionAttributeValues, ':pk': pk }
        const request = { TableName, ...conditions, KeyConditionExpression: 'pk = :pk', ExpressionAttributeValues }
        const { Items, LastEvaluatedKey } = await documents.query(request)
        return paged(Items.map(recordOf), { nextToken: LastEvaluatedKey?.sk })
      },
      async get({ id }) {
        const item = await itemOf(id)
        return item ? ok(recordOf(item)) : notFound()
      },
      async update({ id, input }) {
        const Item = { ...(await itemOf(id)), ...JSON.parse(JSON.stringify(input)) }
        await documents.put({ TableName, Item })
        return ok(recordOf(Item))
      },
    })
    .assignOnUpdate('notes', ({ state }) => ({ editor: state }))
  return { itemOf, failures, ada: clientOf(api, 'ada'), bob: clientOf(api, 'bob') }
}

test('a delete stamps the item, DynamoDB leaves it out of lists, and a restore brings it back', async () => {
  const { ada, bob, itemOf, failures } = await serveNotes('first', z.date().nullish())
  expect(await outcome(ada.delete('notes/a'))).toBe('204')
  expect(await itemOf('a')).toMatchObject({ editor: 'ada', deletedAt: expect.stringMatching(/Z$/) })
  expect(await ada.keys('/notes')).toEqual(['notes/b'])
  expect(await ada.keys('/notes?filter[deletedAt][exists]=true')).toEqual(['notes/a'])
  expect(await ada.keys('/notes/a')).toBe('404 not_found')
  expect(await outcome(ada.update('notes/a', { text: 'x' }))).toBe('404 not_found')

  const restored = await bob.update('notes/a', { deletedAt: null })
  expect(restored.data.attributes).toEqual({ text: 'a', editor: 'bob', deletedAt: null })
  expect(await ada.keys('/notes')).toEqual(['notes/a', 'notes/b'])
  expect(failures).toEqual([])
})

test('a record that lacks a stamp which is not optional is not taken as present', async () => {
  const { ada, failures } = await serveNotes('second', z.date().nullable())
  expect((await ada.get('/notes/a')).status).toBe(500)
  expect(failures[0].message).toMatch(/lacks deletedAt, the stamp of softDelete/)
})
