export { dynamoFilter } from './dynamo-filter.js'
export type { DynamoAttribute, DynamoBuilder, DynamoFilter, DynamoOptions } from './options.js'
