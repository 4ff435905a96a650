import { setImmediate as nextTurn } from 'node:timers/promises'
import { attribute, defineSchema, memoryStore, ResourceMux, storeHandlers } from 'jsonapi-kit'
import { openApiDocument } from 'jsonapi-kit/openapi'
import * as v from 'valibot'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { call } from '../stores/http.fixture.js'

function served(attributes, options?) {
  const schema = defineSchema({ things: { id: 'number', attributes } }, options)
  const causes = []
  const api = new ResourceMux(schema, { onError: (cause) => causes.push(cause.message) })
  api.handleAll(storeHandlers(memoryStore(schema)))
  const send = (url, init?) => call((request) => api.fetch(request), url, init)
  const post = (attributes) => send('/things', { method: 'POST', body: { data: { type: 'things', attributes } } })
  return { api, send, post, causes, attributes: schema.type('things').attributes }
}

function noteUnhandled() {
  const reasons = []
  const note = (reason) => reasons.push(reason)
  process.on('unhandledRejection', note)
  onTestFinished(() => void process.off('unhandledRejection', note))
  return reasons
}

describe('an asynchronous validator', () => {
  const slow = async () => {
    await nextTurn()
    return true
  }
  const CASES = [
    ['a refinement', (f) => z.string().refine(f), 'a'],
    ['a refinement of an optional value', (f) => z.string().nullish().refine(f), 'a'],
    ['a refinement after a slower one', (f) => z.string().refine(slow).refine(f), 'a'],
    [
      'a superRefine inside an object',
      (f) => z.object({ a: z.array(z.string().refine(slow).superRefine(f)) }),
      { a: ['a'] },
    ],
    ['a refinement in a lazy schema', (f) => z.lazy(() => z.string().refine(slow).refine(f)), 'a'],
    ['a transform', (f) => attribute(z.string().nullish().transform(f), { kind: 'boolean' }), 'a'],
    ['a check of Zod Mini', (f) => mini.optional(mini.string()).check(mini.refine(f)), 'a'],
    ['a transform of Zod Mini', (f) => mini.pipe(mini.optional(mini.string()), mini.transform(f)), 'a'],
    ['a refinement of Zod 3', (f) => z3.string().optional().refine(f), 'a'],
    [
      'a key of Zod 3 after a slower one',
      (f) => z3.object({ a: z3.string().refine(slow), b: z3.string().refine(f) }),
      { a: 'a', b: 'b' },
    ],
    ['a check of Valibot', (f) => v.pipeAsync(v.optional(v.string()), v.checkAsync(f)), 'a'],
  ]

  test.each(CASES)('runs once: %s', async (_, make, value) => {
    let calls = 0
    const { post } = served({ one: make(async () => ++calls > 0) })
    await nextTurn()
    calls = 0
    expect([(await post({ one: value })).status, calls]).toEqual([201, 1])
  })

  test.each(CASES)('that rejects is a 500, and never an unhandled rejection: %s', async (_, make, value) => {
    const unhandled = noteUnhandled()
    const { api, post, causes } = served({ one: make(() => Promise.reject(new Error('the lookup failed'))) })
    openApiDocument(api)
    expect((await post({ one: value })).status).toBe(500)
    await nextTurn()
    expect({ causes, unhandled }).toEqual({ causes: ['the lookup failed'], unhandled: [] })
  })

  test('that rejects beside one that throws is no unhandled rejection either', async () => {
    const unhandled = noteUnhandled()
    const [rejects, throws] = [() => Promise.reject(new Error('late')), () => JSON.parse('')]
    const text = z.string()
    const throwing = text.transform(throws)
    for (const [one, value] of [
      [text.refine(rejects).refine(throws), 'a'],
      [z.object({ a: text.refine(rejects), b: throwing }), { a: 'a', b: 'b' }],
      [z3.object({ a: z3.string().refine(rejects), b: z3.string().refine(throws) }), { a: 'a', b: 'b' }],
    ])
      expect((await served({ one }).post({ one: value })).status).toBe(500)
    await nextTurn()
    expect(unhandled).toEqual([])
    expect(() => throwing.parse('a')).toThrow(SyntaxError)
  })

  const rejects = () => Promise.reject(new Error('late'))
  const throws = () => JSON.parse('')
  const waited = () => z.string().transform(async (text) => text)
  const besideRejection = (b) => z.object({ a: z.string().refine(rejects), b })

  test.each([
    ['a refinement after a wait', () => waited().refine(rejects).refine(throws), 'a'],
    [
      'a key after a wait',
      () => z.preprocess(async (one) => one, besideRejection(z.any().refine(throws))),
      { a: '', b: 1 },
    ],
    ['an overwrite', () => z.string().refine(rejects).overwrite(throws), 'a'],
    ['a default', () => besideRejection(z.string().default(throws)), { a: 'a' }],
    ['a catch', () => besideRejection(z.string().catch(throws)), { a: 'a', b: 1 }],
    ['a when', () => z.string().refine(rejects).refine(Boolean, { when: throws }), 'a'],
    ['a refinement that also sees the null and undefined of start-up', () => z.any().refine(rejects).refine(throws), 1],
    [
      'a default of Zod 3',
      () => z3.object({ a: z3.string().refine(rejects), b: z3.any().default(throws) }),
      { a: 'a' },
    ],
  ])('that rejects while %s throws is a 500, and no unhandled rejection', async (_, make, one) => {
    const unhandled = noteUnhandled()
    const { api, post } = served({ one: make() })
    openApiDocument(api)
    expect((await post({ one })).status).toBe(500)
    await nextTurn()
    expect(unhandled).toEqual([])
  })

  test("leaves the application's own parses as they were, also inside a parse of the kit's", async () => {
    const outcomes = (validator) =>
      Promise.all(
        ['ok', 'no', 'throw', 1].flatMap((value) =>
          ['parse', 'safeParse', 'parseAsync'].map(async (method) => {
            let result
            try {
              result = validator[method](value)
            } catch (error) {
              return `throws ${error}`
            }
            return result instanceof Promise ? result.catch((error) => `rejects ${error}`) : JSON.stringify(result)
          }),
        ),
      )
    const check = (text) => (text === 'throw' ? throws() : text === 'ok')
    for (const make of [
      () => z.string().refine(check).transform(String),
      () => z.string().refine(slow).refine(check),
      () => z3.string().refine(check).transform(String),
    ]) {
      const [own, seen] = [make(), []]
      const fallback = () => `${seen.push(outcomes(own))}`
      await served({ one: z.object({ a: own, b: z.string().default(fallback) }) }).post({ one: { a: 'ok' } })
      await served({ own }).post({ own: 'ok' })
      const untouched = await outcomes(make())
      expect(await outcomes(own)).toEqual(untouched)
      if ('_zod' in own) expect(await seen[0]).toEqual(untouched)
    }
  })

  test('that refuses is a 422 with its message and its path', async () => {
    const { post } = served({ one: z.object({ a: z.string().refine(async () => false, 'Taken') }) })
    expect((await post({ one: { a: 'a' } })).document.errors).toMatchObject([
      { status: '422', detail: 'Taken', source: { pointer: '/data/attributes/one/a' } },
    ])
  })
})

test('exactOptional may be left out, and gets its default', async () => {
  const { post, send } = served({
    a: z.string().exactOptional(),
    b: v.exactOptional(v.string()),
    c: v.exactOptional(v.string(), 'x'),
    d: v.exactOptional(v.number(), () => 5),
  })
  expect((await post({})).document.data.attributes).toEqual({ c: 'x', d: 5 })
  expect((await post({ a: null })).status).toBe(422)
  expect((await send('/things?filter[a][exists]=false')).document.data).toHaveLength(1)
})

test("Valibot's parseBoolean gives a boolean", async () => {
  const { post, send, attributes } = served({ on: v.pipe(v.string(), v.parseBoolean()) })
  expect(attributes[0].kind).toBe('boolean')
  await post({ on: 'yes' })
  expect((await send('/things?filter[on]=true')).document.data).toHaveLength(1)
})

describe('Zod 3', () => {
  test.each([
    ['text', z3.string().email().brand('email').nullish()],
    ['number', z3.number().refine(Number.isInteger).default(1)],
    ['number', z3.nativeEnum({ 0: 'A', A: 0 })],
    ['boolean', z3.boolean().catch(false).readonly()],
    ['date', z3.string().pipe(z3.coerce.date())],
    ['date', z3.preprocess((value) => value, z3.date())],
    ['bigint', z3.bigint()],
    ['enum', z3.enum(['a', 'b'])],
    ['enum', z3.union([z3.literal('a'), z3.literal('b'), z3.null()])],
    ['json', z3.string().array()],
    ['json', z3.string().transform(Number)],
  ])('%s is read only under the option', (kind, one) => {
    expect([{ zod3: true }, {}].map((options) => served({ one }, options).attributes[0].kind)).toEqual([kind, 'json'])
  })

  test('with the option, dates are accepted and filtered', async () => {
    const { post, send } = served({ due: z3.date() }, { zod3: true })
    expect((await post({ due: '2024-05-06' })).status).toBe(201)
    expect((await send('/things?filter[due][gt]=2024-01-01&sort=due')).document.data).toHaveLength(1)
  })

  test('a missing value is not coerced into a default', async () => {
    const { post } = served({ name: z3.coerce.string(), on: z3.coerce.boolean().default(true) })
    expect((await post({})).document.errors).toMatchObject([{ detail: 'name is required.' }])
  })
})

test('where a kind is unknown, the refusal names the remedy', async () => {
  const { post, send } = served({
    due: z3.date(),
    slug: z.string().transform(String).optional(),
    list: z.string().array().optional(),
  })
  const detail = async (answer) => (await answer).document.errors[0].detail
  for (const answer of [post({ due: '2024-05-06' }), send('/things?filter[due]=1'), send('/things?sort=due')])
    expect(await detail(answer)).toContain('give defineSchema `zod3: true`')
  expect(await detail(send('/things?filter[slug]=a'))).toContain('kind: state it with attribute(validator, { kind })')
  expect(await detail(send('/things?filter[list]=a'))).toBe('"list" cannot be filtered.')
})
