export { type FetchHandler, fetchContext } from './fetch.js'
export { ATOMIC_EXTENSION, MEDIA_TYPE } from './media-type.js'
export type { Awaitable, JsonApiRequest, Reply, RequestBody, RequestHeaders } from './message.js'
export { type Negotiated, type NegotiationOptions, negotiate } from './negotiate.js'
export { fromNode, type NodeExchange } from './node-request.js'
export {
  accepted,
  created,
  download,
  type JsonApiResponse,
  noContent,
  ok,
  paged,
  type ResponseOptions,
  rawDocument,
} from './response.js'
