import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import * as zod3 from 'zod/v3'
import { inferKind } from './kind.js'

/** A library that the kit does not know, which describes itself in JSON Schema. */
const other = (schema) => ({
  '~standard': { vendor: 'other', version: 1, validate: (value) => ({ value }), jsonSchema: { output: () => schema } },
})

const LIBRARIES = {
  Zod: {
    text: [
      z.string(),
      z.email(),
      z.iso.date(),
      z.string().nullish(),
      z.enum(['a']).or(z.string()),
      z.templateLiteral(['#', z.int()]),
    ],
    number: [
      z.number(),
      z.int().default(1),
      z.coerce.number(),
      z.literal([1, 2]),
      z.string().transform(Number).pipe(z.number()),
    ],
    boolean: [z.boolean(), z.stringbool(), z.literal(true), z.boolean().catch(false)],
    date: [z.date(), z.coerce.date().nullable(), z.preprocess((one) => one, z.date()), z.date().readonly()],
    bigint: [z.bigint(), z.int64().optional()],
    enum: [
      z.enum(['a', 'b']),
      z.enum(['a', 'b']).nullable().default(null),
      z.union([z.literal('a'), z.literal('b'), z.null()]),
    ],
    json: [
      z.json(),
      z.unknown(),
      z.array(z.string()),
      z.object({}),
      z.string().or(z.number()),
      z.string().transform(Number),
      z.null(),
    ],
  },
  'zod/mini': {
    text: [mini.string(), mini.optional(mini.email())],
    number: [mini.int(), mini._default(mini.number(), 0)],
    boolean: [mini.boolean()],
    date: [mini.nullable(mini.date())],
    bigint: [mini.bigint()],
    enum: [mini.enum(['a', 'b'])],
    json: [mini.array(mini.string())],
  },
  'Zod 3': { text: [zod3.string()], date: [zod3.date()] },
  Valibot: {
    text: [
      v.string(),
      v.pipe(v.string(), v.trim(), v.email()),
      v.nullish(v.string()),
      v.pipe(v.pipe(v.string(), v.trim()), v.nonEmpty()),
    ],
    number: [v.pipe(v.number(), v.integer()), v.picklist([1, 2]), v.pipe(v.string(), v.transform(Number), v.number())],
    boolean: [v.optional(v.boolean(), false)],
    date: [v.date(), v.pipe(v.string(), v.toDate())],
    bigint: [v.bigint(), v.pipe(v.string(), v.toBigint())],
    enum: [v.picklist(['a', 'b']), v.enum({ A: 'a', B: 'b' }), v.union([v.literal('a'), v.literal('b'), v.null()])],
    json: [
      v.array(v.string()),
      v.object({}),
      v.unknown(),
      v.pipe(v.string(), v.transform(Number)),
      v.pipe(v.string(), v.parseJson()),
    ],
  },
  ArkType: {
    text: [
      type('string'),
      type('string.email'),
      type('string > 0 | null'),
      type('string | undefined'),
      type('string.trim'),
    ],
    number: [type('number'), type('number.integer >= 0'), type('string.numeric.parse'), type('1 | 2')],
    boolean: [type('boolean'), type('boolean | null')],
    date: [type('Date'), type('Date | null'), type('string.date.iso.parse')],
    bigint: [type('bigint')],
    enum: [type("'a' | 'b'"), type("'a' | 'b' | null")],
    json: [
      type('string[]'),
      type({ a: 'string' }),
      type('unknown'),
      type('string | number'),
      type('string').pipe(Number),
    ],
  },
  'another library': {
    text: [other({ type: 'string' }), other({ type: ['string', 'null'] })],
    number: [other({ anyOf: [{ type: 'integer' }, { type: 'null' }] })],
    boolean: [other({ type: 'boolean' })],
    enum: [other({ enum: ['a', 'b', null] }), other({ oneOf: [{ const: 'a' }, { const: 'b' }] })],
    json: [other({ type: 'array' }), other({}), { '~standard': { vendor: 'other' } }],
  },
}

describe.each(Object.entries(LIBRARIES))('%s', (_, kinds) => {
  test.each(Object.entries(kinds))('%s', (kind, validators) => {
    const wanted = kind === 'enum' ? { kind, values: ['a', 'b'] } : { kind }
    expect(validators.map((one) => inferKind(one, 'output'))).toMatchObject(validators.map(() => wanted))
  })
})

test('what a validator takes can differ from what it gives', () => {
  const parsers = [
    z.iso.date().transform((one) => new Date(one)),
    v.pipe(v.string(), v.toDate()),
    type('string.date.iso.parse'),
  ]
  expect(parsers.map((one) => inferKind(one, 'input').kind)).toEqual(['text', 'text', 'text'])
})

test('a library that throws when asked reveals nothing', () => {
  expect(inferKind(other({ type: 'string' }), 'input')).toEqual({ kind: 'json', unknown: true })
})
