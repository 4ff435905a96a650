import { ResourceMux } from 'jsonapi-kit'
import { callerOf } from './caller.js'
import { store } from './database.js'
import { policies } from './policies.js'
import { schema } from './schema.js'

/** The mux with no routes yet. `api.ts` passes it through the files that add them. */
export const mux = new ResourceMux(schema, {
  state: callerOf,
  policies,
  transaction: store.transaction,
  operations: true,
  index: true,
  etag: true,
  limits: { loadedLinks: 200_000, responseBytes: 32_000_000 },
})

export type Mux = typeof mux
