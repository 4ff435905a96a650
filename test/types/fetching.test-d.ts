import {
  defineSchema,
  ok,
  type RecordOf,
  type ResourceHandler,
  ResourceMux,
  type Schema,
  type TypeName,
} from 'jsonapi-kit'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { cook, label, recipe, schema } from './schema.fixture.js'

// `handle` learns the types of `find` and `load`, to word its errors. That must cost a right handler nothing.

const api = new ResourceMux(schema)

api.handle('recipes', {
  find({ ids }) {
    expectTypeOf(ids).toEqualTypeOf<readonly number[]>()
    expectTypeOf(this.findFilters).toEqualTypeOf<boolean | undefined>()
    return ids.map((id) => ({ ...recipe, id }))
  },
  get: ({ id }) => ok({ ...recipe, id }),
  relationships: {
    cook: { load: async ({ parents }) => ({ values: parents.map(() => cook), applied: true }) },
    labels: { get: ({ id }) => ok([`${id}`]) },
    media: { load: ({ parents }) => parents.map(() => [{ ...label, type: 'labels' }]) },
  },
  actions: { print: { on: 'resource', handle: ({ id }) => ok({ ...recipe, id }) } },
})

new ResourceMux(defineSchema({ jobs: { attributes: { state: z.enum(['new', 'done']) } } }))
  .handle('jobs', { find: () => [{ id: 'a', state: 'new' }] })
  .handle('jobs', { find: async ({ ids }) => ids.map((id) => ({ id, state: 'done' })) })
  .handle<'jobs'>('jobs', { find: () => [] })

export function generic<S extends Schema, T extends TypeName<S>>(
  mux: ResourceMux<S>,
  type: T,
  handler: ResourceHandler<S, NoInfer<T>, undefined>,
  rows: RecordOf<S, NoInfer<T>>[],
) {
  mux.handle(type, handler)
  mux.handle(type, { ...handler, find: () => rows })
  mux.handle(type, { find: async ({ ids }) => rows.slice(ids.length) })
  mux.handle(type, { find: () => [] })
}

export function ofAnyRecord<Row extends typeof cook>(rows: Row[]) {
  api.handle('cooks', { find: ({ ids }) => rows.slice(ids.length) })
  api.handle('recipes', { relationships: { cook: { load: ({ parents }) => rows.slice(parents.length) } } })
}

declare const declared: ResourceHandler<typeof schema, 'recipes', undefined>
api.handle('recipes', declared)
api.handle('recipes', { ...declared, find: () => JSON.parse('[]') })
api.handle('recipes', JSON.parse('{}'))

export class Wrapping<S extends Schema> extends ResourceMux<S> {
  override handle<T extends TypeName<S>>(type: T, handler: ResourceHandler<S, T, undefined>): this {
    return super.handle(type, handler)
  }
}
