import { ATOMIC_EXTENSION, MEDIA_TYPE, type Route } from 'jsonapi-kit'
import { anyOf, arrayOf, constant, objectOf, STRING } from './json-schema.js'
import { jsonapi, meta } from './members.js'
import { inputOf } from './operation.js'
import { fieldsParameters } from './parameters.js'
import { identifier, resource, sampleIdentifier, withLocalId } from './resources.js'
import { failures } from './responses.js'
import type { Scope } from './scope.js'
import type { JsonSchema, OpenApiOperation } from './types.js'

const ATOMIC_TYPE = `${MEDIA_TYPE}; ext="${ATOMIC_EXTENSION}"`
const OPS: Record<string, string> = { POST: 'add', PATCH: 'update', DELETE: 'remove' }

/** The atomic operation that does what a route does. */
function counterpart(scope: Scope, route: Route): JsonSchema {
  const { intent, method, type, relationship } = route
  const op = OPS[method] as string
  const ref = relationship
    ? withLocalId(type, { relationship: constant(relationship.wireName) }, ['relationship'])
    : intent === 'create'
      ? undefined
      : identifier(scope, type, true)
  const data = intent === 'delete' ? undefined : inputOf(scope, route, true)
  const required = ['op', ...(relationship || !data ? ['ref'] : []), ...(data ? ['data'] : [])]
  const title = [op, type.wireName, relationship?.wireName].join(' ').trim()
  return { title, ...objectOf({ op: constant(op), ref, data, meta: meta(scope) }, required) }
}

/** Describes the URL of atomic operations. */
export function atomicOperation(scope: Scope): OpenApiOperation {
  const writes = scope.mux.routes.filter(({ method, action }) => method !== 'GET' && !action)
  const types = [
    ...new Set(writes.flatMap(({ intent, type }) => (intent === 'create' || intent === 'update' ? type : []))),
  ]
  const byUrl = {
    title: 'by URL',
    description: 'href is the path of a write, with the mount, and data is what that write takes.',
    ...objectOf({ op: { ...STRING, enum: Object.values(OPS) }, href: STRING, data: {}, meta: meta(scope) }, [
      'op',
      'href',
    ]),
  }
  const operation = scope.schemas.refer(['atomic', 'operation'], () =>
    anyOf([...writes.map((route) => counterpart(scope, route)), byUrl]),
  )
  // A sample that a tool makes up would hold one of each operation, removals too.
  const updated = writes.find(({ intent }) => intent === 'update')?.type
  const examples = [[updated ? { op: 'update', data: sampleIdentifier(updated) } : { op: 'add', href: '', data: {} }]]
  const operations = { ...arrayOf(operation), minItems: 1, maxItems: scope.mux.limits.operations, examples }
  const data = types.length ? anyOf(types.map((type) => resource(scope, type))) : undefined
  const results = { 'atomic:results': arrayOf(objectOf({ data, meta: meta(scope) })), jsonapi: jsonapi(scope) }
  return {
    operationId: 'operations',
    summary: 'Run several writes, all or none',
    tags: ['atomic operations'],
    parameters: fieldsParameters(scope, types),
    requestBody: {
      required: true,
      content: { [ATOMIC_TYPE]: { schema: objectOf({ 'atomic:operations': operations }, ['atomic:operations']) } },
    },
    responses: {
      200: {
        description: 'One result for each operation, in their order.',
        content: { [ATOMIC_TYPE]: { schema: objectOf(results, ['atomic:results']) } },
      },
      ...failures(scope, { id: true, writes: true, body: true, ifMatch: false }),
    },
  }
}
