import {
  accepted,
  created,
  type Meta,
  memoryStore,
  noContent,
  notFound,
  ok,
  paged,
  partial,
  ResourceMux,
  storeHandlers,
} from 'jsonapi-kit'
import { expectTypeOf } from 'vitest'
import { cook, label, recipe, schema } from './schema.fixture.js'

const api = new ResourceMux(schema)
type Cook = { type: 'cooks'; id: string; meta?: Meta }
type Label = { type: 'labels'; id: string; meta?: Meta }

api.handle('recipes', {
  list: ({ fields }) => (fields('recipes').includes('name') ? ok([recipe]) : ok(partial([{ id: 1 }]))),
  get({ id }) {
    expectTypeOf(id).toEqualTypeOf<number>()
    return ok({
      ...recipe,
      cook,
      labels: ['a', label],
      media: [
        { type: 'labels', id: 'a' },
        { type: 'cooks', ...cook },
      ],
    })
  },
  create({ input }) {
    expectTypeOf(input).toEqualTypeOf<{
      name: string
      servings: number
      cook: Cook
      labels?: Label[]
      media?: (Cook | Label)[]
    }>()
    return input.servings > 9 ? accepted() : created({ ...input, id: 1, addedAt: new Date() })
  },
  update({ input }) {
    expectTypeOf(input.name).toEqualTypeOf<string | undefined>()
    return ok({ ...recipe, ...input })
  },
  delete: async ({ id }) => (id ? noContent() : notFound()),
  relationships: {
    cook: {
      get: () => ok(recipe.id ? 'c1' : null),
      related: () => ok(cook),
      update({ input }) {
        expectTypeOf(input).toEqualTypeOf<Cook>()
        return noContent()
      },
      load: ({ parents }) => parents.map(() => cook),
    },
    labels: {
      get: () => paged(['a'], { more: false }),
      remove({ input }) {
        expectTypeOf(input).toEqualTypeOf<Label[]>()
        return noContent()
      },
      load: async ({ parents }) => parents.map(() => [label]),
    },
    media: {
      get: () => ok([{ type: 'labels', id: 'a' }]),
      related: async () =>
        ok([
          { type: 'cooks', ...cook },
          { type: 'labels', ...label },
        ]),
      load: async ({ parents }) => parents.map(() => [{ type: 'labels', ...label }]),
    },
  },
  actions: {
    popular: { on: 'collection', method: 'GET', handle: () => ok([recipe]) },
    double: { on: 'resource', handle: ({ id }) => ok({ ...recipe, id }) },
  },
})

// A record may hold more than is declared.
api.handle('labels', { get: ({ id }) => ok({ id, word: 'a', colour: 'red' }) })

// @ts-expect-error a wrong type
api.handle('recipe', {})
// @ts-expect-error a wrong type among several
api.handleAll({ recipe: {} })
// @ts-expect-error a misspelt handler
api.handle('recipes', { lists: () => ok([]) })
// @ts-expect-error a missing field
api.handle('cooks', { get: ({ id }) => ok({ id, nickname: 'a' }) })
// @ts-expect-error a missing field in a page
api.handle('cooks', { list: async () => paged([{ id: 'a' }], { total: 1 }) })
// @ts-expect-error a mistyped field
api.handle('recipes', { get: () => ok({ ...recipe, servings: '2' }) })
// @ts-expect-error a mistyped field of a partial record
api.handle('recipes', { get: () => ok(partial({ id: 1, servings: '2' })) })
// @ts-expect-error a record of another type
api.handle('recipes', { get: () => ok(cook) })
// @ts-expect-error a record that may be missing
api.handle('recipes', { get: () => ok([recipe].at(0)) })
// @ts-expect-error one record for a list
api.handle('recipes', { list: () => ok(recipe) })
// @ts-expect-error a bare record is no response
api.handle('recipes', { get: () => recipe })
// @ts-expect-error a page needs a total or more
api.handle('recipes', { list: () => paged([recipe], {}) })
// @ts-expect-error a wrong attribute of the input
api.handle('recipes', { create: ({ input }) => created({ ...recipe, name: input.title }) })
// @ts-expect-error a read-only attribute is not in the input
api.handle('recipes', { update: ({ input }) => ok({ ...recipe, name: `${input.addedAt}` }) })
// @ts-expect-error a wrong relationship
api.handle('recipes', { relationships: { chef: {} } })
// @ts-expect-error a relationship of a type that has none
api.handle('labels', { relationships: { recipes: {} } })
// @ts-expect-error add on a to-one
api.handle('recipes', { relationships: { cook: { add: () => noContent() } } })
// @ts-expect-error remove on a to-one
api.handle('recipes', { relationships: { cook: { remove: () => noContent() } } })
// @ts-expect-error a list for a to-one
api.handle('recipes', { relationships: { cook: { related: () => ok([cook]) } } })
// @ts-expect-error a polymorphic member needs its type
api.handle('recipes', { relationships: { media: { related: () => ok([cook]) } } })
// @ts-expect-error load gives a list for each parent of a to-many
api.handle('recipes', { relationships: { labels: { load: () => [label] } } })
// @ts-expect-error a wrong field of a violation
api.handle('recipes', { validate: () => [{ field: 'title', detail: 'Too short' }] })
// @ts-expect-error the fields of a wrong type
api.handle('recipes', { list: ({ fields }) => ok(fields('recipe') ? [] : []) })

// Store handlers spread into a mux with any state, beside handlers of the application.
const store = memoryStore(schema)
const stored = storeHandlers(store)
new ResourceMux(schema, { state: () => ({ user: 'a' }), transaction: store.transaction })
  .handleAll(stored)
  .handle('labels', {
    ...stored.labels,
    create: async ({ input, state, transaction }) =>
      created(await transaction.create('labels', { word: input.word + state.user })),
  })
// @ts-expect-error the handlers of another type
api.handle('recipes', stored.cooks)
