import { created, download, memoryStore, noContent, notFound, ok, ResourceMux, storeHandlers } from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { cook, label, recipe, schema } from './schema.fixture.js'

const store = memoryStore(schema)
const mux = new ResourceMux(schema, { state: () => ({ cookId: 'c1' }), transaction: store.transaction })

const api = mux
  .action(
    'recipes',
    'scale',
    {
      on: 'resource',
      input: z.object({ factor: z.number(), round: z.boolean().default(false) }),
    },
    async ({ id, input, state, transaction }) => {
      expectTypeOf(id).toEqualTypeOf<number>()
      expectTypeOf(input).toEqualTypeOf<{ factor: number; round: boolean }>()
      expectTypeOf(state).toEqualTypeOf<{ cookId: string }>()
      const scaled = await transaction.update('recipes', id, { servings: input.factor })
      return scaled ? ok(scaled) : notFound()
    },
  )
  .action(
    'recipes',
    'scale',
    {
      on: 'collection',
      input: v.object({ cook: v.optional(v.string()) }),
    },
    ({ input }) => ok(input.cook ? [recipe] : []),
  )
  .action(
    'recipes',
    'search',
    {
      on: 'collection',
      method: 'GET',
      returns: ['cooks', 'labels'],
    },
    () =>
      ok([
        { type: 'cooks', ...cook },
        { type: 'labels', ...label },
      ]),
  )
  .action(
    'recipes',
    'photo',
    {
      on: 'resource',
      method: 'PUT',
      accepts: ['multipart/form-data'],
      input: z.object({ file: z.file() }),
    },
    ({ input }) => (input.file.size ? noContent() : notFound()),
  )
  .action('recipes', 'print', { on: 'resource', method: 'GET' }, () => download('', 'text/plain'))
  .action('cooks', 'signature', { on: 'resource', returns: 'recipes' }, () => created(recipe))
  .action('cooks', 'count', { on: 'collection' }, () => ok(undefined, { meta: { count: 1 } }))
  .handleAll(storeHandlers(store))
  .use((_, next) => next())

// @ts-expect-error a misspelt type
mux.action('recipe', 'a', { on: 'resource' }, () => noContent())
// @ts-expect-error a misspelt option
mux.action('recipes', 'a', { on: 'resource', bodyByte: 1 }, () => noContent())
// @ts-expect-error a record of another type
mux.action('recipes', 'a', { on: 'resource' }, () => ok(cook))
// @ts-expect-error among several types, a record says its own
mux.action('recipes', 'a', { on: 'resource', returns: ['cooks', 'labels'] }, () => ok([cook]))
// @ts-expect-error a misspelt type to return
mux.action('recipes', 'a', { on: 'resource', returns: 'cook' }, () => noContent())
// @ts-expect-error the collection has no id
mux.action('recipes', 'a', { on: 'collection' }, ({ id }) => ok({ ...recipe, id }))

new ResourceMux(schema, {
  policies: {
    recipes: {
      read: true,
      actions: { scale: { collection: false, resource: ({ where }) => where.eq('cook', 'c1') } },
    },
    // @ts-expect-error the collection has no row to test
    cooks: { read: true, actions: { a: { collection: ({ where }) => where.eq('id', 'c1'), resource: true } } },
    labels: { read: true },
  },
})

const client = createClient(schema, { baseUrl: 'http://localhost' }).withActions<typeof api>()

const one = await client.action('recipes', 'scale', { id: 1, input: { factor: 2 }, include: ['cook'] })
expectTypeOf(one.data.cook.nickname).toEqualTypeOf<string>()
const many = await client.action('recipes', 'scale', { input: { cook: 'c1' } })
expectTypeOf(many.data[0]?.servings).toEqualTypeOf<number | undefined>()
await client.action('recipes', 'scale')
for (const found of (await client.action('recipes', 'search', { method: 'GET' })).data) {
  expectTypeOf(found.type).toEqualTypeOf<'cooks' | 'labels'>()
  if (found.type === 'labels') expectTypeOf(found.word).toEqualTypeOf<string>()
}
const file = new File([], 'a.png')
expectTypeOf((await client.action('recipes', 'photo', { id: 1, method: 'PUT', input: { file } })).data).toBeUndefined()
expectTypeOf((await client.action('cooks', 'signature', { id: 'c1' })).data.servings).toEqualTypeOf<number>()
expectTypeOf((await client.action('cooks', 'count')).data).toBeUndefined()
expectTypeOf((await client.download('recipes', 'print', { id: 1 })).data).toEqualTypeOf<Blob>()
expectTypeOf((await client.get('labels', 'a')).data.word).toEqualTypeOf<string>()

// @ts-expect-error a misspelt action
client.action('recipes', 'scal', { id: 1 })
// @ts-expect-error a type with no actions
client.action('labels', 'scale')
// @ts-expect-error the resource's action needs its input
client.action('recipes', 'scale', { id: 1 })
// @ts-expect-error the input of the collection's action
client.action('recipes', 'scale', { id: 1, input: { cook: 'c1' } })
// @ts-expect-error a wrong input
client.action('recipes', 'scale', { id: 1, input: { factor: '2' } })
// @ts-expect-error a wrong id
client.action('cooks', 'signature', { id: 1 })
// @ts-expect-error no id
client.action('cooks', 'signature')
// @ts-expect-error the collection's action takes no id
client.action('cooks', 'count', { id: 'c1' })
// @ts-expect-error it is no POST
client.action('recipes', 'search')
// @ts-expect-error it takes no input
client.action('cooks', 'count', { input: {} })
// @ts-expect-error paths start at what it returns
client.action('cooks', 'signature', { id: 'c1', include: ['nickname'] })

// Actions in a file of their own add to the type of the mux that they are given.
const withPing = <Mux extends typeof mux>(given: Mux) =>
  given
    .action('labels', 'ping', { on: 'collection' }, () => noContent())
    .action('labels', 'pong', { on: 'collection' }, () => noContent())
const more = withPing(api)
const trees = createClient(schema, { baseUrl: 'http://localhost', shape: 'tree' }).withActions<typeof more>()
await trees.action('labels', 'ping')
await trees.action('labels', 'pong')
expectTypeOf((await trees.action('cooks', 'count')).headers.etag).toEqualTypeOf<string | undefined>()
