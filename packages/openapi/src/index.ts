export { openApiDocument } from './document.js'
export type { OpenApiOptions, ServeOptions } from './options.js'
export { serveOpenApi } from './serve.js'
export type * from './types.js'
