import { isObject } from '../../schema/values.js'
import { toJson } from '../../schema/wire-values.js'
import type { Exchange } from './exchange.js'

/** The body for a document's text. Only a mux with `finishDocument` pays for parsing the text again. */
export function finishedBody(
  { registry, request, state }: Exchange,
  text: string,
  status: number,
): string | Uint8Array {
  const { finishDocument } = registry.options
  if (!finishDocument) return text
  const result: unknown = finishDocument(JSON.parse(text), { request, state, status })
  if (typeof result === 'string' || result instanceof Uint8Array) return result
  if (result instanceof Promise) result.catch(() => undefined)
  else if (isObject(result)) return toJson(result) as string
  throw new TypeError('finishDocument must give a document, a string or bytes, at once.')
}
