import type { ResourceType } from '../schema/model.js'

const known = new WeakMap<ResourceType, ReadonlySet<string> | null>()

/** The fields that are sent when no fieldset names the type, or `undefined` if that is all of them. */
export function unaskedFields(type: ResourceType): ReadonlySet<string> | undefined {
  let names = known.get(type)
  if (names === undefined) {
    const sent = [...type.fields.values()].filter((field) => field.kind === 'relationship' || !field.onRequest)
    names = sent.length < type.fields.size ? new Set(sent.map(({ name }) => name)) : null
    known.set(type, names)
  }
  return names ?? undefined
}
