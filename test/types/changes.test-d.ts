import {
  attribute,
  type Change,
  defineSchema,
  forbidden,
  memoryStore,
  noContent,
  type RecordOf,
  ResourceMux,
  toMany,
  toOne,
} from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const deletedAt = attribute(z.date().nullable(), { readOnly: true })
const schema = defineSchema({
  users: { attributes: { name: z.string() } },
  issues: {
    id: 'number',
    softDelete: 'deletedAt',
    attributes: {
      title: z.string(),
      review: z.enum(['due', 'done']),
      updatedAt: attribute(z.date(), { readOnly: true }),
      watcherCount: attribute(z.int(), { count: 'watchers' }),
      deletedAt,
    },
    relationships: { updatedBy: toOne('users', { readOnly: true }), watchers: toMany('users') },
  },
})
type Issue = RecordOf<typeof schema, 'issues'>

// @ts-expect-error: the stamp is an attribute of the type
defineSchema({ issues: { softDelete: 'removedAt', attributes: { deletedAt } } })

const store = memoryStore(schema)
const api = new ResourceMux(schema, {
  state: () => ({ userId: 'u1' }),
  transaction: store.transaction,
  policies: {
    users: { read: true },
    issues: { read: true, readDeleted: true, restore: ({ state, where }) => where.eq('updatedBy', state.userId) },
  },
})

// `kind` narrows the records, and the state and the transaction are the mux's.
api.onChange('issues', async ({ kind, id, before, after, changed, state, transaction }) => {
  expectTypeOf(id).toEqualTypeOf<number>()
  expectTypeOf(before).toEqualTypeOf<Issue | undefined>()
  if (kind === 'create') expectTypeOf([before, after] as const).toEqualTypeOf<readonly [undefined, Issue]>()
  if (kind === 'delete') expectTypeOf([before, after] as const).toEqualTypeOf<readonly [Issue, undefined]>()
  if (kind === 'update' || kind === 'restore') expectTypeOf([before, after]).toEqualTypeOf<Issue[]>()
  if (kind === 'create') expectTypeOf(after.watcherCount).toEqualTypeOf<number | undefined>()
  // @ts-expect-error: no such field
  changed.has('name')
  await transaction.update('users', state.userId, { name: 'x' })
  return changed.has('watchers') ? forbidden() : undefined
})

// Without a type, `type` narrows them.
api.onChange((change) => {
  expectTypeOf(change.type).toEqualTypeOf<'users' | 'issues'>()
  if (change.type === 'users' && change.kind === 'create') expectTypeOf(change.after.name).toEqualTypeOf<string>()
  change.changed.has('title')
})

const audit = ({ type, id }: Change<typeof schema>) => console.log(type, id)
api.onChange(audit).onChange('issues', audit)
// @ts-expect-error: no such type
api.onChange('issue', audit)

api.assignOnUpdate('issues', ({ state }) => ({ updatedAt: new Date(), updatedBy: state.userId, review: 'due' }))
api.assignOnUpdate('issues', () => ({ review: 'due' }))
// @ts-expect-error: not a date
api.assignOnUpdate('issues', () => ({ updatedAt: 'now' }))
// @ts-expect-error: the function is synchronous
api.assignOnUpdate('issues', async () => ({ updatedAt: new Date() }))

// A handler's own update is given the stamp.
api.handle('issues', {
  update({ input }) {
    expectTypeOf(input.deletedAt).toEqualTypeOf<Date | null | undefined>()
    return noContent()
  },
})

const client = createClient(schema, { baseUrl: '/api' })
const { data: trash } = await client.list('issues', { filter: (issue) => issue.exists('deletedAt') })
expectTypeOf(trash[0]?.deletedAt).toEqualTypeOf<Date | null | undefined>()
const { data: restored } = await client.restore('issues', 1, { include: ['watchers'] })
expectTypeOf(restored?.watchers[0]?.name).toEqualTypeOf<string | undefined>()
const { data: results } = await client.operations((op) => [op.restore('issues', 1)])
expectTypeOf(results[0].data?.title).toEqualTypeOf<string | undefined>()
// @ts-expect-error: users has no softDelete
await client.restore('users', 'u1')
// @ts-expect-error: nor in a batch
await client.operations((op) => [op.restore('users', 'u1')])
