// Serves the built kit under OpenTelemetry's SDK, makes some requests, and prints the spans of the server.
// It is a process of its own, since the instrumentation must patch modules before they load.
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'

const require = createRequire(import.meta.url)
const [framework, recipe] = process.argv.slice(2)
const { SpanKind } = require('@opentelemetry/api')
const { registerInstrumentations } = require('@opentelemetry/instrumentation')
const { ExpressInstrumentation } = require('@opentelemetry/instrumentation-express')
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http')
const { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node')
const { FastifyOtelInstrumentation } = require('@fastify/otel')

const exporter = new InMemorySpanExporter()
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
provider.register()
const forFastify = new FastifyOtelInstrumentation()
registerInstrumentations({ instrumentations: [new HttpInstrumentation(), new ExpressInstrumentation(), forFastify] })

const { nameSpan } = await import(pathToFileURL(recipe))
const { defineSchema, MEDIA_TYPE, memoryStore, ResourceMux, storeHandlers } = require('jsonapi-kit')
const { jsonApi } = require(`jsonapi-kit/${framework}`)
const schema = defineSchema({ articles: {} })
const api = new ResourceMux(schema, { onResponse: nameSpan }).handleAll(storeHandlers(memoryStore(schema)))

let server
if (framework === 'express') {
  server = require('express')().use('/api', jsonApi(api)).listen(0, '127.0.0.1')
  await once(server, 'listening')
} else {
  const app = require('fastify')()
  await app.register(forFastify.plugin())
  await app.register(jsonApi, { api, prefix: '/api' }).listen({ port: 0, host: '127.0.0.1' })
  server = app.server
}

const call = async (path, init) => (await fetch(`http://127.0.0.1:${server.address().port}/api${path}`, init)).text()
await call('/articles', {
  method: 'POST',
  headers: { 'content-type': MEDIA_TYPE },
  body: '{"data":{"type":"articles"}}',
})
await call('/articles?sort=id')
await call('/articles/none')
await once(server.close(), 'close')
await provider.forceFlush()
const spans = exporter.getFinishedSpans().filter(({ kind }) => kind === SpanKind.SERVER)
console.log(JSON.stringify(spans.map(({ name, attributes }) => [name, attributes['http.route']])))
