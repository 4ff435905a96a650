import fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema, toMany, toOne } from '../schema/index.js'
import { ByteWriter } from './byte-writer.js'
import { serialize, serializeToBytes } from './index.js'

const schema = defineSchema({
  notes: {
    attributes: { first: z.unknown(), 'zwölf 𝄞': z.unknown(), last: z.unknown() },
    relationships: { parent: toOne('notes'), children: toMany('notes') },
  },
})

/** The same document, the obvious way. */
function plain(notes, baseUrl = '') {
  const identifier = (id) => id && { type: 'notes', id }
  const data = notes.map(({ id, parent, children, ...values }) => {
    const self = `${baseUrl}/notes/${encodeURIComponent(id.toWellFormed())}`
    const links = (name) => ({ self: `${self}/relationships/${name}`, related: `${self}/${name}` })
    const attributes = { first: values.first, 'zwölf 𝄞': values['zwölf 𝄞'], last: values.last }
    return {
      ...identifier(id),
      attributes: stringify(attributes) === '{}' ? undefined : attributes,
      relationships: {
        parent: { links: links('parent'), data: identifier(parent) },
        children: { links: links('children'), data: children && [...new Set(children)].map(identifier) },
      },
      links: { self },
    }
  })
  return stringify({ data })
}
const stringify = (value) => JSON.stringify(value, (_, one) => (typeof one === 'bigint' ? `${one}` : one))
const decode = (bytes) => new TextDecoder('utf-8', { fatal: true }).decode(bytes)
const fast = (notes, baseUrl) => decode(serializeToBytes(schema, 'notes', notes, { baseUrl }))

const EDGES = [
  0, 8, 10, 0x1f, 0x20, 0x22, 0x5c, 0x7f, 0x80, 0x7ff, 0x800, 0x2028, 0xd7ff, 0xd800, 0xdfff, 0xe000, 0xfeff, 0xffff,
]
const edge = fc.constantFrom(...EDGES.map((code) => String.fromCharCode(code)), '𝄞')
const anyUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code))
const text = fc.oneof(
  fc.string({ unit: fc.oneof(edge, anyUnit), maxLength: 8 }),
  // One odd character among plain ones, on both sides of the length at which the writer changes its method.
  fc
    .tuple(fc.constantFrom('a', 'é', '語'), fc.nat(70), edge, fc.nat(70))
    .map(([c, a, odd, b]) => c.repeat(a) + odd + c.repeat(b)),
  fc.string({ unit: 'grapheme', maxLength: 100, size: 'max' }),
)
const date = fc.oneof(fc.date(), fc.date({ min: new Date(-1e9), max: new Date(253402300800000 + 1e9) }))
const leaf = fc.oneof(text, date, fc.double(), fc.integer(), fc.bigInt(), fc.constantFrom(true, false, null, undefined))
const value = fc.oneof(
  { arbitrary: leaf, weight: 4 },
  fc.array(leaf, { maxLength: 3 }),
  fc.dictionary(text, leaf, { maxKeys: 3 }),
  leaf.map((one) => ({ toJSON: () => one })),
  fc.tuple(date, text).map(([one, json]) => Object.assign(new Date(one), { toJSON: () => json })),
  fc.constantFrom(Symbol('s'), () => 1, Number.NaN, -0, Number.NEGATIVE_INFINITY, Object('boxed'), new Map([[1, 2]])),
)
const id = text.filter(Boolean)
const note = fc.record(
  { id, first: value, 'zwölf 𝄞': value, last: value, parent: fc.option(id), children: fc.array(id, { maxLength: 3 }) },
  { requiredKeys: ['id'] },
)

test('the bytes are those of the plain serializer', () => {
  const notes = fc.uniqueArray(note, { selector: (one) => one.id, maxLength: 4 })
  const base = fc.constantFrom('', '/api', 'https://例え.example/"a\\b\n𝄞')
  const property = fc.property(notes, base, (notes, baseUrl) => {
    const expected = plain(notes, baseUrl)
    expect(fast(notes, baseUrl)).toBe(expected)
    expect(serialize(schema, 'notes', notes, { baseUrl })).toEqual(JSON.parse(expected))
  })
  fc.assert(property, { seed: 9, numRuns: 1000 })
})

test('dates are right on each day around a leap day or a new year, and at the ends of the range', () => {
  const times = [-8.64e15, -1, 0, 253402300799999, 253402300800000, 8.64e15, Number.NaN]
  for (let year = 1970; year < 10_000; year += year < 2410 ? 1 : 10)
    for (const month of [0, 2]) times.push(Date.UTC(year, month, 1) - 1, Date.UTC(year, month, 1))
  const notes = times.map((time, index) => ({ id: `${index}`, first: new Date(time) }))
  const written = JSON.parse(fast(notes)).data.map(({ attributes }) => attributes.first)
  expect(written).toEqual(notes.map(({ first }) => first.toJSON()))
})

test('every kind of value is right when it meets the end of the scratch array', () => {
  const tail = { 'zwölf 𝄞': new Date(1e12), last: '語'.repeat(20), parent: '"é', children: ['語'.repeat(70)] }
  const filler = Array.from({ length: 720 }, (_, i) => `${i}`.padEnd(60, 'x'))
  const start = plain([{ id: 'a', children: filler }]).length
  for (let shift = 0; shift < 800; shift++) {
    // Taking the spare writer makes the next document start on a new one, of the first size.
    ByteWriter.take()
    const children = filler.with(0, 'x'.repeat(60 + 65_536 - start - shift))
    const notes = [
      { id: 'a', children },
      { id: 'b', first: 1.5, ...tail },
    ]
    expect(fast(notes) === plain(notes), `${shift} bytes before the end`).toBe(true)
  }
})

test('a document of many megabytes is right, and so is the next', () => {
  const large = [{ id: '1', first: '語"'.repeat(1_000_000), last: 'end' }]
  expect(fast(large) === plain(large)).toBe(true)
  expect(fast([{ id: '2' }])).toBe(plain([{ id: '2' }]))
})

test('a computed attribute may serialize', () => {
  const compute = ({ name }) => fast([{ id: name }])
  const outer = defineSchema({
    boxes: { attributes: { name: z.string(), inner: attribute(z.string(), { reads: ['name'], compute }) } },
  })
  const { data } = serialize(outer, 'boxes', { id: '1', name: 'n' })
  expect(data.attributes).toEqual({ name: 'n', inner: plain([{ id: 'n' }]) })
})

test('bytes that were handed out never change, even after a failure', () => {
  const notes = [{ id: '1', first: 'kept' }]
  const bytes = serializeToBytes(schema, 'notes', notes)
  const cycle = {}
  cycle.self = cycle
  expect(fast([{ id: '2', first: 'other' }])).toContain('other')
  expect(() => fast([{ id: '3', first: 'half', last: cycle }])).toThrow()
  expect(fast([{ id: '4' }])).toBe(plain([{ id: '4' }]))
  expect(decode(bytes)).toBe(plain(notes))
})
