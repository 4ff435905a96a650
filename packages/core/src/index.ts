export * from './document/index.js'
export * from './query/index.js'
export * from './schema/index.js'
export * from './store/index.js'
