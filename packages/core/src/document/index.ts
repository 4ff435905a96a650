export { type Deserialized, type DeserializeOptions, deserialize } from './deserialize.js'
export {
  badRequest,
  conflict,
  forbidden,
  httpError,
  notFound,
  unauthorized,
  unavailable,
  unprocessable,
} from './error-helpers.js'
export { JsonApiError, type JsonApiErrorOptions, type ResponseHeaders } from './json-api-error.js'
export type { LinkBuilder, LinkTarget } from './links.js'
export { type ErrorCode, type ErrorDetails, failure } from './problems.js'
export type { CreateRequest, RequestLinkage, RequestRecord, UpdateRequest } from './request-types.js'
export type { Resource, ResourceExtras } from './resource.js'
export type { ResultShape, Selected, TreeExtras } from './selected.js'
export {
  type DocumentOptions,
  type SerializeOptions,
  serialize,
  serializeErrors,
  serializeRelationship,
  serializeToBytes,
} from './serialize.js'
export { serializeRequest } from './serialize-request.js'
export { storeErrors } from './store-errors.js'
export type * from './types.js'
export type { NameRules } from './validate/checker.js'
export { type ValidateOptions, validateDocument } from './validate/validate.js'
