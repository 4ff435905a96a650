import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable, serial } from 'drizzle-orm/pg-core'
import { attribute, type CreateInput, defineSchema, type RecordOf, toMany, toOne, type UpdateInput } from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { drizzleStore } from 'jsonapi-kit/drizzle'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const schema = defineSchema({
  orders: {
    id: 'number',
    attributes: {
      lineCount: attribute(z.int(), { count: 'lines' }),
      total: attribute(z.number(), { sum: 'lines.amount', onRequest: true }),
    },
    relationships: { lines: toMany('lines', { inverse: 'order' }) },
  },
  lines: { id: 'number', attributes: { amount: z.number() }, relationships: { order: toOne('orders') } },
})

expectTypeOf<RecordOf<typeof schema, 'orders'>['lineCount']>().toEqualTypeOf<number | undefined>()
expectTypeOf<keyof CreateInput<typeof schema, 'orders'>>().toEqualTypeOf<'lines'>()
expectTypeOf<keyof UpdateInput<typeof schema, 'orders'>>().toEqualTypeOf<'lines'>()

const client = createClient(schema, { baseUrl: '/' })
const usual = await client.list('orders', { sort: ['-total'], filter: (where) => where.gt('lineCount', 1) })
expectTypeOf(usual.data[0]?.lineCount).toEqualTypeOf<number | undefined>()
// @ts-expect-error: it was not asked for
usual.data[0]?.total
const asked = await client.get('lines', 1, { include: ['order'], fields: { orders: ['total'] } })
expectTypeOf(asked.data.order?.total).toEqualTypeOf<number | undefined>()

// A count needs no column.
drizzleStore(schema, drizzle(''), {
  orders: pgTable('orders', { id: serial().primaryKey() }),
  lines: pgTable('lines', { id: serial().primaryKey(), amount: integer().notNull(), orderId: integer() }),
})

const members = { a: { attributes: { size: z.int() } }, b: {} }
const relationships = { one: toOne('a'), files: toMany(['a', 'b']) }
defineSchema({ ...members, c: { relationships, attributes: { n: attribute(z.int(), { sum: 'files:a.size' }) } } })
defineSchema({ ...members, c: { relationships, attributes: { n: attribute(z.int(), { count: 'files:b' }) } } })
// @ts-expect-error: b has no size
defineSchema({ ...members, c: { relationships, attributes: { n: attribute(z.int(), { sum: 'files.size' }) } } })
// @ts-expect-error: a to-one has no count
defineSchema({ ...members, c: { relationships, attributes: { n: attribute(z.int(), { count: 'one' }) } } })
// @ts-expect-error: it is misspelt
defineSchema({ ...members, c: { relationships, attributes: { n: attribute(z.int(), { count: 'file' }) } } })
