import { expect, test } from 'vitest'
import { idCodec } from './ids.js'

const UUID = '0f8fad5b-d9cb-469f-a165-70867728950e'

test.each([
  ['string', ['a', ' ', '01', '__proto__'], ['a', ' ', '01', '__proto__'], ['']],
  ['uuid', [UUID, UUID.toUpperCase()], [UUID, UUID], ['', UUID.slice(1), `${UUID}\n`]],
  ['number', ['0', '7', '-7'], [0, 7, -7], ['', 'abc', '1.0', '01', '-0', '+1', ' 1', '1e3', '9007199254740992']],
  ['bigint', ['9007199254740993'], [9007199254740993n], ['', '1n', '01', '0x10', '1'.repeat(40)]],
])('a %s id has one spelling', (kind, texts, ids, impossible) => {
  const { decode, encode } = idCodec(kind)
  expect(texts.map(decode)).toEqual(ids)
  expect(ids.map(encode)).toEqual(texts.map((text) => text.toLowerCase()))
  expect(impossible.filter((text) => decode(text) !== undefined)).toEqual([])
})

test('a lax codec gives only the ids that it would write', () => {
  const { decode, encode } = idCodec({ kind: 'number', encode: (id) => `b-${id}`, decode: (text) => +text.slice(2) })
  expect([encode(7), decode('b-7')]).toEqual(['b-7', 7])
  expect(['x-7', 'b-07', 'b-NaN', 'b-1.5', 'b-Infinity'].filter((text) => decode(text) !== undefined)).toEqual([])
})

test('a codec that throws or declines has met an id that cannot exist', () => {
  expect(idCodec({ kind: 'bigint', encode: String, decode: BigInt }).decode('x')).toBeUndefined()
  expect(idCodec({ kind: 'string', encode: String, decode: () => undefined }).decode('undefined')).toBeUndefined()
})
