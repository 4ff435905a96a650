export { jsonApiErrors } from './errors.js'
export { type JsonApiBodiesOptions, jsonApiBodies, jsonApiHandler } from './own-routes.js'
export { type JsonApiPluginOptions, jsonApi } from './plugin.js'
export { fastifyRequest } from './request.js'
