export { fastifyRequest, jsonApi, jsonApiBodies, jsonApiErrors, jsonApiHandler } from 'jsonapi-kit/fastify'
export * from './common.js'
