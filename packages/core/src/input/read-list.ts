import { JsonApiError } from '../document/json-api-error.js'
import { repoint } from '../document/problems.js'
import { resourceNotFound } from '../document/store-errors.js'
import type { ErrorObject } from '../document/types.js'
import type { Meta } from '../schema/definition.js'
import type { Id } from '../schema/ids.js'
import type { ResourceType } from '../schema/model.js'
import { quote } from '../schema/names.js'
import { type InputRules, type ReadInput, readResource, readUpdate } from './input.js'
import { existingId, malformed, resourceObject, topLevel } from './request-document.js'

/** What a request document with a list of resources amounts to. */
export interface ReadInputs<Input = unknown, Identity = unknown> {
  /** In the order of the document. */
  readonly resources: (Omit<ReadInput<Input>, 'meta'> & Identity)[]
  /** The document's top-level `meta`. */
  readonly meta: Meta | undefined
}

type Item = Omit<ReadInput<Record<string, unknown>>, 'meta'> & { readonly id?: Id }

async function readItem(type: ResourceType, data: unknown, updating: boolean, rules: InputRules): Promise<Item> {
  if (!updating) {
    const { meta: _, ...read } = await readResource(type, { data }, undefined, rules)
    return read
  }
  const wireId = existingId(resourceObject(type, data, rules), '/data', rules)
  if (wireId === undefined) throw malformed('The resource object of an update needs its id.', '/data')
  const id = type.id.decode(wireId)
  if (id === undefined) throw repoint(resourceNotFound(type, wireId), () => '/data/id')
  const { meta: _, ...read } = await readUpdate(type, { data }, wireId, rules)
  return { ...read, id }
}

/** Reads a list of creates or of updates, and reports the errors of all its resources at once. */
export async function readList(
  type: ResourceType,
  document: unknown,
  updating: boolean,
  rules: InputRules,
): Promise<ReadInputs> {
  const { data, meta } = topLevel(document, rules)
  if (!Array.isArray(data)) throw malformed('The primary data must be an array of resource objects.', '/data')
  const resources: Item[] = []
  const errors: ErrorObject[] = []
  const ids = new Set<unknown>()
  for (let index = 0; index < data.length && errors.length < rules.maxErrors; index++) {
    try {
      const one: unknown = data[index]
      if (Array.isArray(one) || one === undefined) throw malformed('A resource must be an object.', '/data')
      const item = await readItem(type, one, updating, rules)
      const id = item.id ?? (item.input.id as Id | undefined)
      if (ids.has(id)) throw malformed(`An earlier resource has the id ${quote(type.id.encode(id as Id))}.`, '/data/id')
      if (id !== undefined) ids.add(id)
      resources.push(item)
    } catch (error) {
      if (!(error instanceof JsonApiError)) throw error
      errors.push(...repoint(error, (pointer = '/data') => pointer.replace(/^\/data/, `/data/${index}`)).errors)
    }
  }
  if (errors.length) throw new JsonApiError(errors.slice(0, rules.maxErrors))
  return { resources, meta }
}
