import type { Attribute, ResourceType } from 'jsonapi-kit'
import { probe } from 'jsonapi-kit/internal'
import type { Use } from '../contract/codec.js'
import type { PlannedAttribute } from './plan.js'

/** What a validator makes of a value: nothing if it refuses it, and `unknown` if its answer comes too late. */
function tryOut({ validator }: Attribute, value: unknown): { readonly value: unknown } | 'unknown' | undefined {
  try {
    const result = probe(validator, value)
    if (!result) return 'unknown'
    return result.issues ? undefined : result
  } catch {
    return undefined
  }
}

export function refusesNull(attribute: Attribute): boolean {
  const result = tryOut(attribute, null)
  return result !== 'unknown' && result?.value !== null
}

export function attributeUse({ attribute, dateFormat }: PlannedAttribute): Use {
  const { kind, format, encode } = attribute
  const accepts = (value: unknown) => !!tryOut(attribute, value)
  return {
    kind,
    format,
    dateFormat,
    accepts,
    // Only a column of bytes asks, so no other validator is run on them.
    get buffers() {
      const result = !format && (encode || !accepts('')) && tryOut(attribute, Buffer.alloc(1))
      return typeof result === 'object' && result.value instanceof Uint8Array
    },
  }
}

/** A part of a longer key, or a column that a foreign key points to, is known by its exact text. */
export const KEY_PART: Use = { kind: 'text', key: true }

export function idUse({ id: { kind } }: ResourceType): Use {
  return kind === 'number' || kind === 'bigint' ? { kind, key: true } : { ...KEY_PART, uuid: kind === 'uuid' }
}
