export type {
  AttributeMapping,
  ColumnOf,
  DateFormat,
  Mapping,
  OperatorSql,
  ToManyMapping,
  ToOneMapping,
  TypeMapping,
} from './mapping.js'
export { type PoolEvents, resilientPool } from './resilient-pool.js'
export { resilientSqlite, type SqliteDriverDatabase } from './resilient-sqlite.js'
export { type SqlStore, type SqlStoreOptions, sqlStore } from './sql-store.js'
