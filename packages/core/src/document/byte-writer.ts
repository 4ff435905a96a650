import { toJson } from '../schema/wire-values.js'

const encoder = new TextEncoder()
const decoder = new TextDecoder()

/** Constant JSON text, encoded once so that it can be copied eight bytes at a time. */
export interface Fragment {
  /** The bytes, read as doubles. No eight bytes of UTF-8 spell a NaN, so a copy keeps every bit. */
  readonly words: Float64Array
  readonly length: number
}

export function fragment(text: string): Fragment {
  const bytes = encoder.encode(text)
  const padded = new Uint8Array(Math.ceil(bytes.length / 8) * 8)
  padded.set(bytes)
  const view = new DataView(padded.buffer)
  const words = Float64Array.from({ length: padded.length / 8 }, (_, i) => view.getFloat64(i * 8, true))
  return { words, length: bytes.length }
}

const NULL = fragment('null')
const TRUE = fragment('true')
const FALSE = fragment('false')
const QUOTE = 34
/** From this length on, the native encoder repays the cost of calling it. */
const LONG_TEXT = 64
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON must escape exactly these
const MAY_NEED_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/
const YEAR_10000 = 253402300800000
const FIRST_SIZE = 1 << 16
/** A larger array is let go after use, so that one huge document does not hold its memory for good. */
const LARGEST_KEPT = 1 << 22

/** Where there is a `Buffer`, its memory is pooled and not zeroed. A small `Uint8Array` costs as much as its document. */
const allocate = (globalThis as { Buffer?: { allocUnsafe(size: number): Uint8Array<ArrayBuffer> } }).Buffer?.allocUnsafe

let spare: ByteWriter | undefined

/** Writes JSON as UTF-8 into a scratch array, which is used again for the next document. */
export class ByteWriter {
  private bytes = new Uint8Array(FIRST_SIZE)
  private view = new DataView(this.bytes.buffer)
  private capacity = FIRST_SIZE
  /** The number of bytes written. Setting it back takes them back. */
  length = 0

  /** The application's `toJSON` or `compute` may serialize too, so a writer in use is never handed out. */
  static take(): ByteWriter {
    const writer = spare ?? new ByteWriter()
    spare = undefined
    writer.length = 0
    return writer
  }

  /** Gives the document as a string, and ends the use of this writer. */
  toText(): string {
    return decoder.decode(this.release())
  }

  /** Gives a copy of the document's bytes, and ends the use of this writer. */
  toBytes(): Uint8Array<ArrayBuffer> {
    const bytes = this.release()
    if (!allocate) return bytes.slice()
    const { buffer, byteOffset } = allocate(bytes.length)
    const copy = new Uint8Array(buffer, byteOffset, bytes.length)
    copy.set(bytes)
    return copy
  }

  private release(): Uint8Array<ArrayBuffer> {
    if (this.capacity <= LARGEST_KEPT) spare = this
    return this.bytes.subarray(0, this.length)
  }

  private grow(count: number): void {
    this.capacity = Math.max(this.capacity * 2, this.length + count)
    const bytes = new Uint8Array(this.capacity)
    bytes.set(this.bytes.subarray(0, this.length))
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
  }

  byte(code: number): void {
    if (this.length === this.capacity) this.grow(1)
    this.bytes[this.length++] = code
  }

  copy({ words, length }: Fragment): void {
    if (this.length + length + 8 > this.capacity) this.grow(length + 8)
    const { view } = this
    for (let i = 0, at = this.length; i < words.length; i++, at += 8) view.setFloat64(at, words[i] as number, true)
    this.length += length
  }

  /** Writes some earlier bytes once more, which is faster than encoding their text again. */
  repeat(start: number, count: number): void {
    if (this.length + count + 4 > this.capacity) this.grow(count + 4)
    const { view, length } = this
    for (let i = 0; i < count; i += 4) view.setInt32(length + i, view.getInt32(start + i, true), true)
    this.length = length + count
  }

  /** Writes text that is already JSON. */
  raw(json: string): void {
    if (this.length + json.length * 3 > this.capacity) this.grow(json.length * 3)
    this.length += encoder.encodeInto(json, this.bytes.subarray(this.length)).written
  }

  /** Writes the inside of a JSON string. */
  chars(text: string): void {
    const count = text.length
    if (count >= LONG_TEXT) {
      this.raw(MAY_NEED_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text)
      return
    }
    if (this.length + count * 3 > this.capacity) this.grow(count * 3)
    const { bytes } = this
    let at = this.length
    for (let i = 0; i < count; i++) {
      const code = text.charCodeAt(i)
      if (code < 0x80 ? code < 0x20 || code === QUOTE || code === 92 : code >= 0xd800 && code < 0xe000) {
        this.raw(JSON.stringify(text).slice(1, -1))
        return
      }
      if (code < 0x80) {
        bytes[at++] = code
      } else if (code < 0x800) {
        bytes[at++] = 0xc0 | (code >> 6)
        bytes[at++] = 0x80 | (code & 63)
      } else {
        bytes[at++] = 0xe0 | (code >> 12)
        bytes[at++] = 0x80 | ((code >> 6) & 63)
        bytes[at++] = 0x80 | (code & 63)
      }
    }
    this.length = at
  }

  /** Writes any value as `JSON.stringify` would, and bigints as strings. Says whether there was anything to write. */
  value(value: unknown): boolean {
    if (typeof value === 'string') {
      this.byte(QUOTE)
      this.chars(value)
      this.byte(QUOTE)
    } else if (typeof value === 'number' && Number.isFinite(value)) this.chars(`${value}`)
    else if (typeof value === 'boolean') this.copy(value ? TRUE : FALSE)
    else if (value === null) this.copy(NULL)
    else if (typeof value === 'bigint') this.value(`${value}`)
    else if (isPlainDate(value)) this.date(value.getTime())
    else {
      const json = toJson(value)
      if (json === undefined) return false
      this.raw(json)
    }
    return true
  }

  /** Does the work of `toISOString`, which alone takes as long as the rest of a resource. */
  private date(time: number): void {
    if (this.length + 26 > this.capacity) this.grow(26)
    const days = Math.floor(time / 86_400_000)
    const ms = (time - days * 86_400_000) | 0
    // Years are counted from 1 March, so that the leap day comes last. The calendar repeats every 146,097 days.
    const era = ((days + 719_468) / 146_097) | 0
    const dayOfEra = days + 719_468 - era * 146_097
    const leapDays = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0)
    const yearOfEra = ((dayOfEra - leapDays) / 365) | 0
    const dayOfYear = dayOfEra - (365 * yearOfEra + (yearOfEra >> 2) - ((yearOfEra / 100) | 0))
    const month = ((5 * dayOfYear + 2) / 153) | 0
    this.bytes[this.length++] = QUOTE
    this.digits(era * 400 + yearOfEra + (month < 10 ? 0 : 1), 4, '-')
    this.digits(month < 10 ? month + 3 : month - 9, 2, '-')
    this.digits(dayOfYear - (((153 * month + 2) / 5) | 0) + 1, 2, 'T')
    this.digits((ms / 3_600_000) | 0, 2, ':')
    this.digits(((ms / 60_000) | 0) % 60, 2, ':')
    this.digits(((ms / 1000) | 0) % 60, 2, '.')
    this.digits(ms % 1000, 3, 'Z')
    this.bytes[this.length++] = QUOTE
  }

  private digits(value: number, width: number, then: string): void {
    const { bytes, length } = this
    for (let i = width - 1, rest = value; i >= 0; i--, rest = (rest / 10) | 0) bytes[length + i] = 48 + (rest % 10)
    bytes[length + width] = then.charCodeAt(0)
    this.length += width + 1
  }
}

/** A date from 1970 to 9999 that has no `toJSON` of its own. */
const isPlainDate = (value: unknown): value is Date =>
  value instanceof Date &&
  value.toJSON === Date.prototype.toJSON &&
  value.getTime() >= 0 &&
  value.getTime() < YEAR_10000
