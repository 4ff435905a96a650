import fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { defineSchema, toMany, toOne } from '../schema/index.js'
import { schema as blog } from './documents.fixture.js'
import { deserialize, JsonApiError, serialize, serializeRequest, validateDocument } from './index.js'

const plainJson = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)))
const KINDS = {
  text: [z.string(), fc.string({ unit: 'binary' })],
  number: [z.number(), fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)],
  boolean: [z.boolean(), fc.boolean()],
  date: [z.date(), fc.date({ noInvalidDate: true })],
  bigint: [z.bigint(), fc.bigInt()],
  json: [z.unknown(), plainJson],
}
const IDS = { string: (n) => `${n} é/"?`, number: (n) => n - 1, bigint: (n) => 2n ** 64n + BigInt(n) }
const TYPES = ['blogPosts', 'people', 'line_items']
const ROWS = 3

const shape = fc.record({
  id: fc.constantFrom(...Object.keys(IDS)),
  attributes: fc.dictionary(
    fc.constantFrom('title', 'createdAt', 'word_count', 'links', 'meta', 'größe', 'toString'),
    fc.constantFrom(...Object.keys(KINDS)),
    { minKeys: 1, maxKeys: 4 },
  ),
  relationships: fc.dictionary(
    fc.constantFrom('owner', 'relatedItems', 'data', 'valueOf'),
    fc.record({ many: fc.boolean(), targets: fc.subarray(TYPES, { minLength: 1 }) }),
    { maxKeys: 3 },
  ),
})
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v, k)]))

/** A row names its members by type and index. It always has its attributes, and may lack any relationship. */
function rowOf({ attributes, relationships }) {
  const links = mapValues(relationships, ({ many, targets }) => {
    const member = fc.record({ type: fc.constantFrom(...targets), index: fc.nat(ROWS - 1), nested: fc.boolean() })
    return many
      ? fc.uniqueArray(member, { maxLength: 3, selector: ({ type, index }) => type + index })
      : fc.option(member)
  })
  return fc.record({
    values: fc.record(mapValues(attributes, (kind) => fc.option(KINDS[kind][1]))),
    links: fc.record(links, { requiredKeys: [] }),
  })
}

const worlds = fc.record(Object.fromEntries(TYPES.map((type) => [type, shape]))).chain((shapes) =>
  fc.record({
    shapes: fc.constant(shapes),
    nameCase: fc.constantFrom(undefined, 'camel', 'kebab', 'snake'),
    rows: fc.record(mapValues(shapes, (one) => fc.array(rowOf(one), { minLength: ROWS, maxLength: ROWS }))),
  }),
)

const eachMember = (value, change) => (Array.isArray(value) ? value.map(change) : value && change(value))

function build({ shapes, nameCase, rows }) {
  const definitions = mapValues(shapes, ({ id, attributes, relationships }) => ({
    id,
    attributes: mapValues(attributes, (kind) => KINDS[kind][0].nullable()),
    relationships: mapValues(relationships, ({ many, targets }) => (many ? toMany : toOne)(targets)),
  }))
  const identify = ({ type, index }) => ({ type, id: IDS[shapes[type].id](index) })
  const records = mapValues(rows, (list, type) =>
    list.map(({ values }, index) => ({ ...identify({ type, index }), ...values })),
  )
  const pointTo = (member) => (member.nested ? records[member.type][member.index] : identify(member))
  for (const type of TYPES) {
    for (const [index, { links }] of rows[type].entries())
      Object.assign(
        records[type][index],
        mapValues(links, (value) => eachMember(value, pointTo)),
      )
  }
  return { schema: defineSchema(definitions, { case: nameCase }), records, identify }
}

test('any graph of records makes a valid document, which gives the records back', () => {
  const property = fc.property(worlds, (world) => {
    const { schema, records, identify } = build(world)
    const document = serialize(schema, 'blogPosts', records.blogPosts)
    expect(validateDocument(document, { fullLinkage: true })).toEqual([])

    const { data, included } = deserialize(schema, document, { type: 'blogPosts', many: true, strict: true })
    const find = (member) => [...data, ...included].find(({ type, id }) => type === member.type && id === member.id)
    const reached = new Set(world.rows.blogPosts)
    for (const row of reached) {
      const type = TYPES.find((one) => world.rows[one].includes(row))
      const identity = identify({ type, index: world.rows[type].indexOf(row) })
      const flat = mapValues(find(identity), (value, name) =>
        Object.hasOwn(row.links, name) ? eachMember(value, ({ type, id }) => ({ type, id })) : value,
      )
      expect(flat).toEqual({ ...identity, ...row.values, ...mapValues(row.links, (one) => eachMember(one, identify)) })
      for (const [name, value] of Object.entries(row.links)) {
        for (const [index, member] of [value ?? []].flat().entries()) {
          if (!member.nested) continue
          reached.add(world.rows[member.type][member.index])
          expect([find(identity)[name]].flat()[index]).toBe(find(identify(member)))
        }
      }
    }
    expect(data.length + included.length).toBe(reached.size)
    expect(validateDocument(serializeRequest(schema, 'blogPosts', data[0]), { as: 'update' })).toEqual([])
  })
  fc.assert(property, { seed: 3, numRuns: 200 })
})

const WORDS = `data included errors meta links jsonapi type id lid attributes relationships self href describedby status
  detail source pointer op ref atomic:results atomic:operations articles people videos author comments media publishedAt
  reach 1 add @a __proto__ constructor toString length`.split(/\s+/)
const word = fc.constantFrom(...WORDS)
const { junk } = fc.letrec((tie) => ({
  junk: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(word, fc.jsonValue({ maxDepth: 1 })),
    fc.array(tie('junk'), { maxLength: 3 }),
    fc.dictionary(word, tie('junk'), { maxKeys: 4 }),
  ),
}))
const author = { id: 'a', name: 'A' }
const media = [{ type: 'videos', id: 1n, seconds: 1 }]
const SOUND = [
  serialize(blog, 'articles', [{ id: 1, title: 'T', publishedAt: new Date(0), reach: 1n, author, media }], {
    links: { self: { href: '/', hreflang: ['en'] } },
    jsonapi: { ext: ['a:b'] },
  }),
  { errors: [{ status: '400', title: 'T', detail: 'D', source: { pointer: '' }, links: { about: '/' } }] },
  {
    'atomic:operations': [
      { op: 'add', ref: { type: 'a', id: '1', relationship: 'b' }, data: [{ type: 'a', id: '1' }] },
    ],
  },
]

/** Random JSON fails at the top level, so most cases are a sound document with one value replaced. */
const damaged = fc.tuple(fc.constantFrom(...SOUND), fc.nat(), junk).map(([sound, place, value]) => {
  const document = structuredClone(sound)
  const places = Object.keys(document).map((key) => [document, key])
  for (const [parent, key] of places)
    if (typeof parent[key] === 'object') places.push(...Object.keys(parent[key]).map((one) => [parent[key], one]))
  const [parent, key] = places[place % places.length]
  parent[key] = value
  return document
})

function valueAt(document, pointer) {
  const names = pointer.split('/').slice(1)
  return names.reduce((value, name) => value[name.replaceAll('~1', '/').replaceAll('~0', '~')], document)
}

test('no JSON makes validateDocument throw, and each pointer names a value', () => {
  const as = fc.constantFrom('response', 'create', 'update', 'relationship', 'operations')
  const property = fc.property(fc.oneof(junk, damaged, damaged), as, (document, as) => {
    for (const { source } of validateDocument(document, { as, fullLinkage: true }))
      expect(valueAt(document, source.pointer)).not.toBeUndefined()
  })
  fc.assert(property, { seed: 4, numRuns: 3000 })
})

test("no JSON makes deserialize throw anything but the kit's error", () => {
  const options = fc.record(
    { strict: fc.boolean(), request: fc.boolean(), many: fc.constant(true), type: fc.constant('articles') },
    { requiredKeys: [] },
  )
  const outcomes = { read: 0, refused: 0 }
  const property = fc.property(fc.oneof(junk, damaged, damaged), options, (document, options) => {
    try {
      deserialize(blog, document, options)
      outcomes.read++
    } catch (error) {
      if (!(error instanceof JsonApiError)) throw error
      outcomes.refused++
    }
  })
  fc.assert(property, { seed: 5, numRuns: 5000 })
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(200)
})

function chain(length, wrap = (object) => object) {
  let head = null
  for (let i = length; i > 0; i--) head = wrap({ id: `${i}`, name: 'N', friend: head })
  return head
}

test('a chain of 10,000 resources overflows no stack', () => {
  const document = serialize(blog, 'people', chain(10_000))
  document.included.reverse()
  expect(validateDocument(document, { fullLinkage: true })).toEqual([])
  let length = 0
  for (let person = deserialize(blog, document).data; person; person = person.friend) length++
  expect(length).toBe(10_000)
})

test('ten times the resources take ten times the reads of the input', () => {
  const readsFor = (length) => {
    let reads = 0
    const counted = (object) =>
      new Proxy(object, {
        get(target, name) {
          reads++
          return target[name]
        },
      })
    const counting = (run) => {
      reads = 0
      run()
      return reads
    }
    const text = JSON.stringify(serialize(blog, 'people', chain(length)))
    const document = JSON.parse(text, (_, value) => (value && typeof value === 'object' ? counted(value) : value))
    return [
      counting(() => serialize(blog, 'people', chain(length, counted))),
      counting(() => validateDocument(document, { fullLinkage: true })),
      counting(() => deserialize(blog, document)),
    ]
  }
  const [few, many] = [readsFor(200), readsFor(2000)]
  for (const [index, reads] of many.entries()) expect(reads / few[index]).toBeCloseTo(10, 0)
})
