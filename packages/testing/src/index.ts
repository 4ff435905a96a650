export type { TestBody, TestHeaders, TestRequestOptions } from './make-request.js'
export type { TestDocument, TestResponse } from './read-response.js'
export * from './store-suite/index.js'
export { type TestApi, type TestApiOptions, type TestCaller, testApi } from './test-api.js'
