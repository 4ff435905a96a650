import { failure } from '../../document/problems.js'
import type { Reply } from '../../http/message.js'
import { notAmong, quote } from '../../schema/names.js'
import { decodeSegment, type Target, typeAt } from '../contract/resolver.js'
import type { Registry } from '../setup/registry.js'

// What the mux answers when a request does not lead to a handler.

const METHODS = ['GET', 'POST', 'PATCH', 'DELETE']
const READS = ['list', 'get', 'related', 'getRelationship']

export function notFoundAt({ schema }: Registry, path: string) {
  const { type, end = 0 } = typeAt(schema, path) ?? {}
  const [, first = '', ...rest] = path.slice(end).split('/').map(decodeSegment)
  const last = rest.filter(Boolean).at(-1)
  const relationships = type?.relationships.map(({ wireName }) => wireName) ?? []
  const detail =
    !type && !schema.paths.has(first)
      ? notAmong(first, 'a type of this API', schema.paths.keys())
      : type && last && !relationships.includes(last)
        ? notAmong(last, `a relationship of ${type.wireName}`, relationships)
        : `Nothing is served at ${quote(path)}.`
  return failure('route_not_found', detail)
}

export function unsupportedWrite({ schema }: Registry, { intent, type, relationship }: Target) {
  const { wireName, fields } = schema.type(type)
  const field = fields.get(relationship ?? '')
  if (field?.kind !== 'relationship') return failure('unsupported_write', `This API does not ${intent} ${wireName}.`)
  const reason =
    !field.many && intent !== 'updateRelationship'
      ? 'is a to-one, so it takes only PATCH'
      : 'cannot be changed in this way'
  return failure('unsupported_write', `${field.wireName} of ${wireName} ${reason}.`)
}

/** Answers OPTIONS, or refuses any other method, with the methods that a URL has. */
export function allowing(methods: readonly string[], method: string): Reply {
  const allow = [...new Set([...methods.flatMap((one) => (one === 'GET' ? [one, 'HEAD'] : one)), 'OPTIONS'])].join(', ')
  if (method === 'OPTIONS') return { status: 204, headers: { allow, vary: 'Accept' }, body: undefined }
  throw failure('method_not_allowed', `${quote(method)} is not a method of this URL. It has: ${allow}.`, {
    headers: { allow },
  })
}

/** Gives `undefined` for a request that the application should get. */
export function unrouted(
  registry: Registry,
  method: string,
  path: string,
  target: Target | undefined,
): Reply | undefined {
  const { fallthrough, lenient } = registry.options
  if (target && !READS.includes(target.intent) && !target.action) {
    if (!fallthrough || registry.entry(registry.schema.type(target.type)).handler)
      throw unsupportedWrite(registry, target)
  } else if (!target || target.action) {
    const candidates = new Set([
      ...METHODS,
      ...(lenient ? ['PUT'] : []),
      ...registry.actions.flatMap(({ methods }) => methods),
    ])
    const served = [...candidates].filter((one) => {
      const other = registry.resolve(one, path)
      return other && registry.endpoint(other, one)
    })
    if (served.length) return allowing(served, method)
  }
  if (fallthrough) return undefined
  throw notFoundAt(registry, path)
}
