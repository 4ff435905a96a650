import { forbidden, ok, ResourceMux, unauthorized } from 'jsonapi-kit'
import { expectTypeOf } from 'vitest'
import { recipe, schema } from './schema.fixture.js'

const open = { read: true }
const state = () => ({ cookId: 'c1', admin: false })

// The type of the state comes from its builder, and reaches policies, middleware and handlers.
const api = new ResourceMux(schema, {
  async state({ headers }) {
    if (!headers) throw unauthorized()
    return state()
  },
  policies: {
    recipes: {
      read: ({ state, where }) => state.admin || where.eq('cook', state.cookId),
      write: ({ state, where }) => where.has('cook', (cook) => cook.eq('id', state.cookId)),
      assign: ({ state }) => ({ cook: state.cookId }),
    },
    cooks: { read: true, fields: { email: { read: ({ state }) => state.admin } } },
    labels: open,
  },
})
  .use(async ({ state, type, route }, next) => {
    expectTypeOf(state).toEqualTypeOf<{ cookId: string; admin: boolean }>()
    expectTypeOf(type).toEqualTypeOf<'recipes' | 'cooks' | 'labels'>()
    return state.admin ? { ...(await next()), meta: { route } } : forbidden()
  })
  .use('recipes', ({ id, type }, next) => {
    expectTypeOf(id).toEqualTypeOf<number | undefined>()
    expectTypeOf(type).toEqualTypeOf<'recipes'>()
    return next()
  })
  .handle('recipes', { list: ({ state }) => ok(state.admin ? [recipe] : []) })

// @ts-expect-error the state has no such member
api.handle('recipes', { list: ({ state }) => ok(state.owner ? [] : []) })
// @ts-expect-error with no builder there is no state
new ResourceMux(schema).use(({ state }, next) => (state.admin ? next() : forbidden()))
// @ts-expect-error middleware for a wrong type
api.use('recipe', (_, next) => next())
// @ts-expect-error middleware must give a response
api.use(async (_, next) => void (await next()))
// @ts-expect-error a misspelt option
new ResourceMux(schema, { etags: true })
// @ts-expect-error a misspelt limit
new ResourceMux(schema, { limits: { pagesize: 5 } })

const others = { cooks: open, labels: open }
new ResourceMux(schema, { state, policies: { ...others, recipes: open } })
// @ts-expect-error every type needs a policy
new ResourceMux(schema, { state, policies: others })
// @ts-expect-error a policy for a wrong type
new ResourceMux(schema, { state, policies: { ...others, recipes: open, menus: open } })
// @ts-expect-error a policy needs a read rule
new ResourceMux(schema, { state, policies: { ...others, recipes: { write: true } } })
// @ts-expect-error a wrong field in a rule
new ResourceMux(schema, { state, policies: { ...others, recipes: { read: ({ where }) => where.eq('chef', 'a') } } })
// @ts-expect-error a value of a wrong kind in a rule
new ResourceMux(schema, { state, policies: { ...others, recipes: { read: (c) => c.where.eq('cook', c.state.admin) } } })
// @ts-expect-error a promise is no rule, though it is truthy
new ResourceMux(schema, { state, policies: { ...others, recipes: { read: async () => false } } })
// @ts-expect-error a rule for a wrong field
new ResourceMux(schema, { state, policies: { ...others, recipes: { read: true, fields: { title: { read: false } } } } })
// @ts-expect-error a mistyped assignment
new ResourceMux(schema, { state, policies: { ...others, recipes: { read: true, assign: () => ({ servings: '2' }) } } })

// An annotated rule can stand beside an inline builder, and is still checked against it.
const isAdmin = ({ state }: { state: { admin: boolean } }) => state.admin
new ResourceMux(schema, {
  state: ({ headers }) => ({ admin: !!headers.admin }),
  policies: { ...others, recipes: { read: isAdmin } },
}).use(({ state }, next) => (state.admin ? next() : forbidden()))
// @ts-expect-error the builder gives no admin
new ResourceMux(schema, { state: ({ url }) => ({ url }), policies: { ...others, recipes: { read: isAdmin } } })
