import { once } from 'node:events'
import { CreateTableCommand, DescribeTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb'
import { DynamoDBDocument } from '@aws-sdk/lib-dynamodb'
import dynalite from 'dynalite'
import { afterAll, vi } from 'vitest'

/** A DynamoDB on loopback until the file's tests end, with one table whose keys are the texts `pk` and `sk`. */
export async function startDynamo(TableName: string): Promise<DynamoDBDocument> {
  const server = dynalite({ createTableMs: 0 }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  // With an endpoint, keys and a mode of its own, the SDK asks no other host for anything.
  const client = new DynamoDBClient({
    endpoint: `http://127.0.0.1:${server.address().port}`,
    region: 'local',
    credentials: { accessKeyId: 'made', secretAccessKey: 'up' },
    defaultsMode: 'standard',
  })
  afterAll(async () => {
    client.destroy()
    await new Promise((closed) => server.close(closed))
  })
  const keys = Object.entries({ pk: 'HASH', sk: 'RANGE' })
  await client.send(
    new CreateTableCommand({
      TableName,
      BillingMode: 'PAY_PER_REQUEST',
      KeySchema: keys.map(([AttributeName, KeyType]) => ({ AttributeName, KeyType })),
      AttributeDefinitions: keys.map(([AttributeName]) => ({ AttributeName, AttributeType: 'S' })),
    }),
  )
  const status = async () => (await client.send(new DescribeTableCommand({ TableName }))).Table.TableStatus
  await vi.waitUntil(async () => (await status()) === 'ACTIVE', 20_000)
  return DynamoDBDocument.from(client, { marshallOptions: { removeUndefinedValues: true } })
}
