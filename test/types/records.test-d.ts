import {
  created,
  defineSchema,
  memoryStore,
  ok,
  paged,
  type RecordOf,
  type ResourceHandler,
  ResourceMux,
  type Returned,
  type Schema,
  type TypeName,
  toOne,
} from 'jsonapi-kit'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const schema = defineSchema({
  users: { id: 'number' },
  issues: {
    attributes: { status: z.enum(['open', 'closed']), size: z.literal([1, 2]), flags: z.array(z.enum(['a', 'b'])) },
    relationships: { author: toOne('users', { key: 'authorId' }) },
  },
})
type Issue = RecordOf<typeof schema, 'issues'>
declare const issue: Issue

// An inline assign keeps its literal types, though the compiler meets it before it has inferred the schema.
new ResourceMux(schema, {
  state: async ({ url }) => ({ me: url.length }),
  transaction: memoryStore(schema).transaction,
  policies: {
    users: { read: true },
    issues: {
      read: true,
      assign: ({ state }) => ({ author: { type: 'users', id: state.me }, status: 'open', size: 1, flags: ['a'] }),
    },
  },
})
new ResourceMux(schema, {
  policies: {
    users: { read: true },
    // @ts-expect-error a wrong value
    issues: { read: true, assign: () => ({ status: 'gone' }) },
  },
})

// The key of a to-one holds an id of its target.
expectTypeOf<Issue['authorId']>().toEqualTypeOf<number | null | undefined>()
// @ts-expect-error an id of the wrong kind
new ResourceMux(schema).handle('issues', { get: () => ok({ ...issue, authorId: 'a' }) })

// The helpers of responses check their argument, and still serve generic code.
export const constrained = <Row extends Issue>(row: Row, rows: Row[]): ResourceHandler<typeof schema, 'issues'> => ({
  get: () => ok(row),
  list: async () => ok(rows),
  create: () => Promise.resolve(row).then(created),
  update: () => ok(undefined),
})
export const forAnySchema = <S extends Schema, T extends TypeName<S>>(row: Returned<S, T>): ResourceHandler<S, T> => ({
  get: () => ok(row),
  list: () => paged([row], { total: 1 }),
})
export const unconstrained = <Row>(row: Row): ResourceHandler<typeof schema, 'issues'> => ({
  // @ts-expect-error it may be anything
  get: () => ok(row),
})
