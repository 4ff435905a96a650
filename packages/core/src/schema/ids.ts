/** An id as the application holds it. On the wire every id is a string. */
export type Id = string | number | bigint

/** What a type's ids are in the application. A `uuid` is a string in lower case. */
export type IdKind = 'string' | 'uuid' | 'number' | 'bigint'

/** Converts between the application's ids and those on the wire, to hide sequential keys for instance. */
export interface IdCodec<Value extends Id = Id> {
  readonly kind: Value extends number ? 'number' : Value extends bigint ? 'bigint' : 'string' | 'uuid'
  encode(id: Value): string
  /** Gives `undefined` for a text that is no id of this type. */
  decode(text: string): Value | undefined
}

// One spelling for each id, so that a resource has one URL.
const INTEGER = /^(?:0|-?[1-9]\d{0,38})$/
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i

const decoders: Record<IdKind, (text: string) => Id | undefined> = {
  string: (text) => text || undefined,
  uuid: (text) => (UUID.test(text) ? text.toLowerCase() : undefined),
  number: (text) => (INTEGER.test(text) && Number.isSafeInteger(+text) ? +text : undefined),
  bigint: (text) => (INTEGER.test(text) ? BigInt(text) : undefined),
}

export const ID_KINDS = Object.keys(decoders)

export function idCodec(id: IdKind | IdCodec): IdCodec {
  if (typeof id === 'string') return { kind: id, encode: (value) => `${value}`, decode: decoders[id] }
  return {
    kind: id.kind,
    encode: (value) => id.encode(value),
    decode(text) {
      // The text comes from a client, so a decoder that throws has met an id that cannot exist.
      try {
        const value = id.decode(text)
        // A lax decoder gives NaN, a fraction, or one id for several texts.
        const exact = value !== undefined && decoders[id.kind](`${value}`) === value && id.encode(value) === text
        return exact ? value : undefined
      } catch {
        return undefined
      }
    },
  }
}
