import { unstamped } from '../../query/soft-delete.js'
import type { ResourceType } from '../../schema/model.js'
import { isObject } from '../../schema/values.js'

/**
 * An update is a restore if it clears the stamp and gives nothing else. A client that saves its whole copy of a resource
 * also sends a clear stamp, and must not undo someone's delete by that.
 *
 * Gives the document of a restore without the stamp, which is read-only in any other, or else `undefined`.
 */
export function withoutRestore({ softDelete }: ResourceType, document: unknown): object | undefined {
  if (!softDelete || !isObject(document) || !isObject(document.data)) return undefined
  const { attributes, relationships = {} } = document.data
  if (!isObject(attributes) || attributes[softDelete.wireName] !== unstamped(softDelete)) return undefined
  if (Object.keys(attributes).length > 1 || Object.keys(relationships ?? {}).length) return undefined
  return { ...document, data: { ...document.data, attributes: {} } }
}
