import type { Value } from 'jsonapi-kit'
import type { Use } from '../contract/codec.js'

/** How a field's values stand for bytes. */
export interface Notation {
  readonly name: string
  read(bytes: Buffer): Value
  /** Gives `undefined` for a value that is not the one spelling of any bytes. */
  parse(value: Value): Buffer | undefined
}

function notation(name: string, read: (bytes: Buffer) => string, parse: (text: string) => Buffer): Notation {
  return {
    name,
    read,
    parse(value) {
      // Node skips what it cannot decode, so only a text that comes back the same is right.
      const bytes = parse(`${value}`)
      return read(bytes) === value ? bytes : undefined
    },
  }
}

export const BASE64 = notation(
  'bytes in base64',
  (bytes) => bytes.toString('base64'),
  (text) => Buffer.from(text, 'base64'),
)

export const hex = (prefix: string): Notation =>
  notation(
    `bytes in lower-case hex, such as ${prefix}00ff`,
    (bytes) => prefix + bytes.toString('hex'),
    (text) => Buffer.from(text.slice(prefix.length), 'hex'),
  )

const UUID = notation(
  'a UUID',
  (bytes) => bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})(.{12})$/, '$1-$2-$3-$4-$5'),
  (text) => Buffer.from(text.replaceAll('-', ''), 'hex'),
)

const BUFFERS: Notation = {
  name: 'bytes',
  read: (bytes) => bytes as unknown as Value,
  parse: (value) => toBuffer(value),
}

/** The notation that a use asks for, if it asks for one. */
export const notationOf = ({ format, uuid, buffers }: Use): Notation | undefined =>
  format === 'bytes' ? BASE64 : uuid ? UUID : buffers ? BUFFERS : undefined

/** Drivers give bytes as a `Buffer`, a `Uint8Array` or an `ArrayBuffer`. */
export function toBuffer(raw: unknown): Buffer | undefined {
  if (raw instanceof ArrayBuffer) return Buffer.from(raw)
  return ArrayBuffer.isView(raw) ? Buffer.from(raw.buffer, raw.byteOffset, raw.byteLength) : undefined
}

export const BYTES_HINT = "holds bytes. To serve them in base64, declare attribute(z.string(), { format: 'bytes' })."
