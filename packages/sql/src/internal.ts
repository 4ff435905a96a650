// The SQL engine without Kysely, for the kit's other packages. It is not for users, and any release may change it.

export * from './contract/catalog.js'
export type { Codec, Use } from './contract/codec.js'
export type { Builder, Connection } from './contract/connection.js'
export type * from './contract/declared.js'
export { type Dialect, tableName, textOf } from './contract/dialect.js'
export type * from './contract/mapping.js'
export { plainQuery, type Query, type RawRow, type Run, Statement } from './contract/statement.js'
export { postgres } from './dialects/postgres/dialect.js'
export { sqlite } from './dialects/sqlite/dialect.js'
export { checkParts, own } from './mapping/compile-mapping.js'
export { singular, snakeCase } from './mapping/conventions.js'
export { type Engine, type EngineStore, engineStore } from './store.js'
