import {
  type Action,
  type Middleware,
  memoryStore,
  noContent,
  notFound,
  ok,
  type Policy,
  type RelationshipHandler,
  type ResourceHandler,
  ResourceMux,
} from 'jsonapi-kit'
import { expectTypeOf } from 'vitest'
import { schema } from './schema.fixture.js'

// What an application writes in files of their own, where no call of the mux gives the types.

type Kitchen = typeof schema
type State = { cookId: string }
const store = memoryStore(schema)

const labels: RelationshipHandler<Kitchen, 'recipes', 'labels'> = {
  add({ id, input }) {
    expectTypeOf(id).toEqualTypeOf<number>()
    expectTypeOf(input[0]?.type).toEqualTypeOf<'labels' | undefined>()
    return noContent()
  },
}

const double: Action<Kitchen, 'recipes', State, typeof store> = {
  on: 'resource',
  async handle({ id, transaction, state }) {
    expectTypeOf(state).toEqualTypeOf<State>()
    const recipe = await transaction.update('recipes', id, { servings: 4 })
    return recipe ? ok(recipe) : notFound()
  },
}

const recipes: ResourceHandler<Kitchen, 'recipes', State, typeof store> = {
  relationships: { labels },
  actions: { double },
}

// Middleware that knows no schema fits a mux of any, whatever its kinds of id.
const forAnyMux: Middleware = ({ id, type, fields }, next) => {
  expectTypeOf(id).toEqualTypeOf<string | number | bigint | undefined>()
  expectTypeOf(fields(type)).toEqualTypeOf<readonly string[]>()
  return next()
}
const forAdmins: Middleware<Kitchen, { admin: boolean }> = (_, next) => next()

const api = new ResourceMux(schema, { state: () => ({ cookId: 'c1' }), transaction: store.transaction })
api.handle('recipes', recipes).use(forAnyMux).use('recipes', forAnyMux)
// @ts-expect-error the state has no admin
api.use(forAdmins)

// @ts-expect-error a misspelt type
export type WrongPolicy = Policy<Kitchen, 'recipe'>
// @ts-expect-error a misspelt type
export type WrongHandler = ResourceHandler<Kitchen, 'recipe'>
// @ts-expect-error a misspelt type
export type WrongAction = Action<Kitchen, 'recipe'>
// @ts-expect-error a misspelt relationship
export type WrongRelationship = RelationshipHandler<Kitchen, 'recipes', 'label'>
