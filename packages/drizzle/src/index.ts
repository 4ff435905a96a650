export { type DateFormat, resilientPool } from 'jsonapi-kit/internal/sql'
export { type DrizzleDatabase, type DrizzleStore, type DrizzleStoreOptions, drizzleStore } from './drizzle-store.js'
export type {
  DrizzleAttributeMapping,
  DrizzleMapping,
  DrizzleToManyMapping,
  DrizzleToOneMapping,
  DrizzleTypeMapping,
} from './mapping.js'
