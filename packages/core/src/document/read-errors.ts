import { isObject } from '../schema/values.js'
import { JsonApiError } from './json-api-error.js'
import type { ErrorObject } from './types.js'

const TEXTS = ['id', 'status', 'code', 'title', 'detail', 'pointer', 'parameter', 'header']
const OBJECTS = ['source', 'links', 'meta']

/** Makes an object fit its type: numbers become text, and a member of any other wrong kind is left out. */
function tidy(object: Record<string, unknown>): ErrorObject {
  const members = Object.entries(object).flatMap(([name, value]) => {
    if (TEXTS.includes(name)) return typeof value === 'string' || typeof value === 'number' ? [[name, `${value}`]] : []
    return OBJECTS.includes(name) && !isObject(value) ? [] : [[name, value]]
  })
  return Object.fromEntries(members)
}

/** Reads the `errors` of someone else's document, in which a lone object or a bare message is not rare. */
export function readErrors(errors: unknown): JsonApiError {
  return new JsonApiError(
    [errors].flat().map((one) => {
      const error = tidy(isObject(one) ? one : { detail: one })
      return error.source ? { ...error, source: tidy({ ...error.source }) as object } : error
    }),
  )
}
