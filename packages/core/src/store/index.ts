export {
  type FindQuery,
  type LinkChange,
  type ListQuery,
  type LoadQuery,
  type MemberQuery,
  type Store,
  typedStore,
  type UntypedStore,
} from './store.js'
