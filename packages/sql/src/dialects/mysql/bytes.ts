import type { Value } from 'jsonapi-kit'
import type { Codec, Use } from '../../contract/codec.js'
import { BASE64, BYTES_HINT, hex, type Notation, notationOf, toBuffer } from '../bytes.js'
import { only } from '../refusals.js'
import type { MysqlColumn } from './catalog.js'
import { oneOf } from './literal-codec.js'
import { asChar, asHex, bytesFrom, bytesLiteral } from './literals.js'

export const isBinary = (type: string): boolean => /(binary|blob)$/.test(type)

const SAMPLE_UUID = '6f1c2f6e-8a53-4d0b-9b57-0c2f5d1e7a44'

/** Sixteen bytes are a UUID if the id is declared as one, or if the validator wants one. */
const holdsUuids = ({ uuid, format, accepts }: Use, { bytes }: MysqlColumn): boolean =>
  !!uuid || (bytes === 16 && !format && !!accepts?.(SAMPLE_UUID) && !accepts(`${BASE64.read(Buffer.alloc(16))}`))

/** Gives the SQL of the text that a column of bytes is served as. */
export function bytesAsText(use: Use, column: MysqlColumn): (sql: string) => string {
  const digits = (sql: string) => `lower(hex(${sql}))`
  if (holdsUuids(use, column))
    return (sql) => [9, 14, 19, 24].reduce((text, place) => `insert(${text}, ${place}, 0, '-')`, digits(sql))
  return use.key ? digits : (sql) => `replace(to_base64(${sql}), _ascii x'0a', space(0))`
}

/** Bytes, or the bytes in which the server keeps a type that has no text, such as a geometry. */
export function bytesCodec(use: Use, column: MysqlColumn): Codec {
  const { type, bytes: size = Infinity, settings } = column
  const asked = holdsUuids(use, column) ? notationOf({ kind: 'text', uuid: true }) : notationOf(use)
  const notation: Notation = asked ?? (use.key ? hex('') : BASE64)
  const whole = (sql: string) => (isBinary(type) ? sql : `cast(${sql} as binary)`)
  // Applications' type casts often act on short binaries. Hex is safe from them, and too long for the largest blobs.
  const plain = settings.plainBlobs && isBinary(type) && size > 65_535
  const isLong = !use.key && !column.indexed && size > settings.sortLength
  const start = (sql: string) => (isLong ? `left(${whole(sql)}, ${settings.sortLength})` : sql)
  const literal = (value: Value) => {
    const bytes = notation.parse(value)
    return bytes && bytesLiteral(bytes)
  }
  return {
    type: 'binary',
    strict: true,
    // A polymorphic key may be a text.
    adopt: (sql) =>
      `if(charset(${sql}) = 'binary', cast(${sql} as binary), unhex(replace(${asChar(sql)}, '-', space(0))))`,
    filled: (sql) => `length(${sql}) > 0`,
    select: plain ? (sql) => sql : asHex,
    read: (raw) => notation.read(plain ? (toBuffer(raw) as Buffer) : bytesFrom(raw)),
    refusal(value) {
      const length = notation.parse(value)?.length
      if (length === undefined) return only(false, notation.name)
      // A `binary` would fill up what is shorter with zeros.
      return type === 'binary' ? only(length === size, `exactly ${size} bytes`) : only(length <= size, `${size} bytes`)
    },
    write: (_, value) => literal(value) as string,
    among: (_, sql, values) =>
      oneOf(
        whole(sql),
        values.flatMap((value) => literal(value) ?? []),
      ),
    compare: (_, sql, comparison, value) => literal(value) && `${whole(sql)} ${comparison} ${literal(value)}`,
    text: bytesAsText(use, column),
    order: isLong ? start : undefined,
    exact: (sql) => `hex(${start(sql)})`,
    place(raw) {
      const bytes = bytesFrom(raw)
      const value = notation.read(bytes)
      return { native: bytes.toString('hex'), value: typeof value === 'string' ? value : undefined }
    },
    atValue: (_, value) => literal(value),
    atNative: (_, native) => bytesLiteral(Buffer.from(native, 'hex')),
    warning: asked || use.key ? undefined : BYTES_HINT,
  }
}
