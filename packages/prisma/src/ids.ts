import { randomBytes, randomInt, randomUUID } from 'node:crypto'
import type { Literal } from './model.js'

// The ids that Prisma's client makes itself, in the same formats. Its own functions are not exported.

const LETTERS = 'abcdefghijklmnopqrstuvwxyz'
const BASE_36 = `0123456789${LETTERS}`
const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'
const URL_SAFE = `${BASE_36}${LETTERS.toUpperCase()}_-`

const random = (alphabet: string, length: number) =>
  Array.from({ length }, () => alphabet[randomInt(alphabet.length)]).join('')

let last = { time: 0, count: 0 }

/** The time, and a count of 12 bits that keeps the ids of one millisecond in order. */
function tick(): typeof last {
  const now = Date.now()
  if (now > last.time) last = { time: now, count: 0 }
  else last = last.count < 0xfff ? { ...last, count: last.count + 1 } : { time: last.time + 1, count: 0 }
  return last
}

function cuid(): string {
  const { time, count } = tick()
  return `c${time.toString(36)}${count.toString(36).padStart(4, '0')}${random(BASE_36, 12)}`
}

function uuid7(): string {
  const { time, count } = tick()
  const bytes = randomBytes(16)
  bytes.writeUIntBE(time, 0, 6)
  bytes.writeUInt16BE(0x7000 | count, 6)
  bytes.writeUInt8(0x80 | (bytes.readUInt8(8) & 0x3f), 8)
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

function ulid(): string {
  const digits = [...Date.now().toString(32).padStart(10, '0')]
  return digits.map((digit) => CROCKFORD[Number.parseInt(digit, 32)]).join('') + random(CROCKFORD, 16)
}

/** Gives `undefined` for a function that makes no id, such as `autoincrement`. */
export function idMaker(name: string, argument: Literal | undefined): (() => string) | undefined {
  switch (name) {
    case 'cuid':
      return argument === 2 ? () => random(LETTERS, 1) + random(BASE_36, 23) : cuid
    case 'uuid':
      return argument === 7 ? uuid7 : randomUUID
    case 'ulid':
      return ulid
    case 'nanoid':
      return () => random(URL_SAFE, Number(argument ?? 21))
    default:
      return undefined
  }
}
