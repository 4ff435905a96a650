import { toJsonSchema } from '@valibot/to-json-schema'
import { defineSchema, ResourceMux } from 'jsonapi-kit'
import { type OpenApiDocument, openApiDocument, serveOpenApi } from 'jsonapi-kit/openapi'
import type { GenericSchema } from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const schema = defineSchema({ notes: { attributes: { text: z.string() } } })
const api = new ResourceMux(schema, { state: () => ({ admin: true }) })

expectTypeOf(serveOpenApi(api)).toEqualTypeOf(api)
expectTypeOf(openApiDocument(api, { attributes: { notes: { text: {} } } })).toEqualTypeOf<OpenApiDocument>()

serveOpenApi(api, {
  jsonSchema: (validator: GenericSchema, side) => toJsonSchema(validator, { typeMode: side }),
  operation: (operation, route) =>
    route?.collection
      ? { ...operation, parameters: [...operation.parameters, { name: 'myParam', in: 'query' }] }
      : operation,
})

// @ts-expect-error: there is no such attribute
serveOpenApi(api, { attributes: { notes: { txet: {} } } })
// @ts-expect-error: there is no such type
openApiDocument(api, { attributes: { note: {} } })
// @ts-expect-error: a document has no page
openApiDocument(api, { docsPath: '/help' })
