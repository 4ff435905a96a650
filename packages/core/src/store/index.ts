export { type MemoryStoreOptions, memoryStore } from './memory-store.js'
export {
  type FindQuery,
  type LinkChange,
  type ListQuery,
  type LoadQuery,
  type MemberQuery,
  type ReadQuery,
  type Store,
  typedStore,
  type UntypedStore,
} from './store.js'
export { type StoreRelationshipHandler, type StoreResourceHandler, storeHandlers } from './store-handlers.js'
