export type { StoreCase } from './cases.js'
export { type SuiteSchema, suiteSchema } from './schema.js'
export { storeSuite } from './suite.js'
