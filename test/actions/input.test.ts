import { gzipSync } from 'node:zlib'
import { type } from 'arktype'
import { storeErrors } from 'jsonapi-kit'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { chunked, expectError, expectErrors, MEDIA } from '../http/client.fixture.js'
import { onEveryHost } from '../http/hosts.fixture.js'
import { mux } from '../http/magazine.fixture.js'
import { BINARY, described, JSON_BODY, MULTIPART, multipart, recording, URL_ENCODED } from './forms.fixture.js'

const RUN = '/articles/run'
const invitation = z.object({ email: z.email(), roles: z.array(z.enum(['admin', 'member'])).default(['member']) })
const upload = { accepts: [MULTIPART], input: z.object({ file: z.file().max(50), caption: z.string().optional() }) }

onEveryHost('the input of an action', (serve) => {
  it('arrives as plain JSON or as meta, with its defaults', async () => {
    const api = recording({ input: invitation })
    const http = serve(api)
    await http.post(RUN, { email: 'a@example.com' }, { 'content-type': 'Application/JSON; charset=UTF-8' })
    await http.post(RUN, { meta: { email: 'b@example.com', roles: [] }, jsonapi: { version: '1.1' } })
    expect(api.inputs).toEqual([
      { email: 'a@example.com', roles: ['member'] },
      { email: 'b@example.com', roles: [] },
    ])
  })

  it('is a 422 that points at each fault, and does not reach the handler', async () => {
    const api = recording({ input: invitation })
    const http = serve(api)
    const wrong = { roles: ['admin', 'king'] }
    expect(expectErrors(await http.post(RUN, wrong, JSON_BODY), 422)).toEqual([
      'missing_field /email',
      'invalid_field /roles/1',
    ])
    expect(expectErrors(await http.post(RUN, { meta: wrong }), 422)).toEqual([
      'missing_field /meta/email',
      'invalid_field /meta/roles/1',
    ])
    expect(expectErrors(await http.post(RUN), 422)).toEqual(['missing_field /email'])
    expect(expectErrors(await http.post(RUN, {}), 422)).toEqual(['missing_field /meta/email'])
    expectError(await http.post(RUN, 'null', JSON_BODY), 422, 'invalid_field', 'expected object', { pointer: '' })
    expect(api.inputs).toEqual([])
  })

  it('is not ignored where it stands in the wrong place or has the wrong type', async () => {
    const api = recording({ input: z.object({ note: z.string().optional() }) })
    const http = serve(api)
    const header = { header: 'Content-Type' }
    expectError(await http.post(RUN, { note: 'x' }), 400, 'invalid_document', 'in meta', { pointer: '/note' })
    expectError(await http.post(RUN, { data: {} }), 400, 'invalid_document', 'in meta', { pointer: '/data' })
    expectError(await http.post(RUN, '{', JSON_BODY), 400, 'invalid_json', 'not JSON')
    const form = await http.post(RUN, 'note=x', { 'content-type': URL_ENCODED })
    expectError(form, 415, 'unsupported_media_type', `one of: application/json, ${MEDIA}.`, header)
    const latin = await http.post(RUN, '{}', { 'content-type': 'application/json; charset=latin1' })
    expectError(latin, 415, 'unsupported_media_type', 'latin1', header)
    expect(api.inputs).toEqual([])
  })

  it('keeps a pointer into data only if it has such a member', async () => {
    const input = z.object({ data: z.object({ id: z.string() }).optional() })
    const api = mux().action('articles', 'run', { on: 'collection', input }, () => {
      throw storeErrors.notUnique(api.schema.type('articles'), 'id')
    })
    const errorOf = async (body) => (await serve(api).post(RUN, body, JSON_BODY)).body.errors[0]
    expect(await errorOf({})).toEqual({
      status: '409',
      code: 'not_unique',
      title: 'Not unique',
      detail: expect.any(String),
    })
    expect((await errorOf({ data: { id: '1' } })).source).toEqual({ pointer: '/data/id' })
  })

  it('takes a date inside a union if the validator coerces it', async () => {
    const api = recording({ input: z.union([z.object({ due: z.coerce.date() }), z.object({ paid: z.boolean() })]) })
    await serve(api).post(RUN, { due: new Date(5) }, JSON_BODY)
    expect(api.inputs).toEqual([{ due: new Date(5) }])
  })

  it('may be a list, or missing', async () => {
    const api = recording({ input: z.array(z.int()).optional() })
    const http = serve(api)
    await http.post(RUN, [1, 2], JSON_BODY)
    await http.post(RUN)
    expect(api.inputs).toEqual([[1, 2], undefined])
  })

  it('has a limit of its own, which holds for no other route', async () => {
    const api = recording({ accepts: ['image/*'], bodyBytes: 1_500_000 }, { limits: { bodyBytes: 99 } })
      .action('articles', 'small', { on: 'collection', bodyBytes: 9, input: z.unknown() }, expect.unreachable)
      .handle('articles', { create: expect.unreachable })
    const http = serve(api)
    const png = { 'content-type': 'image/png' }
    expect((await http.post(RUN, Buffer.alloc(1_500_000), png)).body.meta).toEqual({ bytes: 1_500_000 })
    const over = Buffer.alloc(1_500_001)
    for (const [body, headers] of [
      [chunked([over]), png],
      [gzipSync(over), { ...png, 'content-encoding': 'gzip' }],
    ])
      expectError(await http.post(RUN, body, headers), 413, 'body_too_large', 'bodyBytes is 1500000.')
    expectError(await http.post('/articles', ' '.repeat(100)), 413, 'body_too_large', 'bodyBytes is 99.')
    expectError(await http.post('/articles/small', '"12345678"', JSON_BODY), 413, 'body_too_large', 'bodyBytes is 9.')
  })

  it('arrives as a multipart form, with the exact bytes of its file', async () => {
    const api = recording(upload)
    const file = new File([BINARY], 'я 1.png', { type: 'image/png' })
    await serve(api).post(RUN, ...(await multipart(['caption', 'Привет'], ['file', file])))
    expect(api.inputs[0].caption).toBe('Привет')
    expect(await described(api.inputs[0].file)).toEqual(['я 1.png', 'image/png', BINARY])
  })

  it('names what is wrong with a form', async () => {
    const api = recording({ ...upload, bodyBytes: 999 })
    const http = serve(api)
    const file = (size) => ['file', new File([Buffer.alloc(size)], 'a')]
    const faults = async (...entries) => expectErrors(await http.post(RUN, ...(await multipart(...entries))), 422)
    expect(await faults(file(51))).toEqual(['invalid_field /file'])
    expect(await faults(file(1), file(1))).toEqual(['invalid_field /file'])
    expect(await faults(['file', 'text'])).toEqual(['invalid_field /file'])
    expectError(await http.post(RUN, ...(await multipart(file(999)))), 413, 'body_too_large', 'bodyBytes is 999')

    const [body, headers] = await multipart(['caption', 'é'], file(1))
    expectError(await http.post(RUN, body.subarray(0, -30), headers), 400, 'invalid_document', 'not valid multipart')
    expectError(await http.post(RUN, body, { 'content-type': MULTIPART }), 400, 'invalid_document', 'no boundary')
    expectError(await http.post(RUN, Buffer.from(`${body}`, 'latin1'), headers), 400, 'invalid_encoding', 'UTF-8')
    const unchosen = '--b\r\nContent-Disposition: form-data; name="file"; filename=""\r\n\r\n\r\n--b--\r\n'
    const answer = await http.post(RUN, unchosen, { 'content-type': `${MULTIPART}; boundary=b` })
    expect(expectErrors(answer, 422)).toEqual(['missing_field /file'])
    expect(api.inputs).toEqual([])
  })

  it('stays bytes for an action with no validator', async () => {
    const [body, headers] = await multipart(['a', 'b'])
    const http = serve(recording({ accepts: [MULTIPART, 'application/json'] }))
    expect((await http.post(RUN, body, headers)).body.meta).toEqual({ bytes: body.length })
    expect((await http.post(RUN, '{}', JSON_BODY)).body.meta).toEqual({ bytes: 2 })
  })
})

const zodLike = (z, optional) =>
  z.object({
    code: z.string(),
    count: z.number(),
    blank: optional(z.number()),
    urgent: z.boolean(),
    due: z.date(),
    big: z.bigint(),
    one: z.array(z.number()),
    none: z.array(z.string()),
    absent: optional(z.array(z.string())),
    place: z.object({ since: z.array(z.date()) }),
  })

describe.each([
  ['Zod 4', zodLike(z, (one) => one.optional()).refine(async () => true)],
  ['Zod Mini', zodLike(mini, mini.optional)],
  ['Zod 3', zodLike(z3, (one) => one.optional()).transform((one) => one)],
  ['Valibot', v.pipe(zodLike(v, v.optional), v.readonly())],
  [
    'ArkType',
    type({
      code: 'string',
      count: 'number',
      'blank?': 'number',
      urgent: 'boolean',
      due: 'Date',
      big: 'bigint',
      one: 'number[]',
      none: 'string[]',
      'absent?': 'string[]',
      place: { since: 'Date[]' },
    }),
  ],
])('a validator of %s', (_, input) => {
  const due = new Date('2030-01-02T03:04:05Z')
  const wanted = { code: '007', count: 1.5, urgent: true, due, big: 9n, one: [3], none: [], place: { since: [due] } }
  const place = JSON.stringify(wanted.place)
  const fields = {
    code: '007',
    count: '1.5',
    blank: '',
    urgent: 'on',
    due: due.toISOString(),
    big: '9',
    one: '3',
    place,
  }
  const send = (api, body, headers?) =>
    api.fetch(new Request(`http://localhost${RUN}`, { method: 'POST', body, headers }))

  it('gets the same values from JSON and from both kinds of form', async () => {
    const api = recording({ input, accepts: [MULTIPART, URL_ENCODED] })
    await send(api, JSON.stringify({ ...wanted, big: '9' }), JSON_BODY)
    await send(api, ...(await multipart(...Object.entries(fields))))
    await send(api, new URLSearchParams(fields))
    expect(api.inputs).toEqual([wanted, wanted, wanted])
  })

  it('refuses text that is not what it takes', async () => {
    const api = recording({ input, accepts: [URL_ENCODED] })
    const wrong = { count: '9007199254740993', urgent: 'maybe', due: '2030-02-30', big: '1.5', place: '{' }
    const { errors } = await (await send(api, new URLSearchParams({ ...fields, ...wrong }))).json()
    const names = new Set(errors.map(({ source }) => source.pointer.split('/')[1]))
    expect([...names].sort()).toEqual(Object.keys(wrong).sort())
  })
})

it('makes a list of a repeated name or one with brackets, and keeps __proto__ a plain key', async () => {
  const api = recording({ input: z.unknown(), accepts: [URL_ENCODED] })
  const body = new URLSearchParams('a=1&a=2&b[]=3&c=4&__proto__=x')
  await api.fetch(new Request(`http://localhost${RUN}`, { method: 'POST', body }))
  expect(JSON.stringify(api.inputs)).toBe('[{"a":["1","2"],"b":["3"],"c":"4","__proto__":"x"}]')
})

it('takes a form of 1,000 fields, and no more', async () => {
  const api = recording({ input: z.unknown(), accepts: [URL_ENCODED] })
  const send = (fields) =>
    api.fetch(new Request(`http://localhost${RUN}`, { method: 'POST', body: new URLSearchParams('a&'.repeat(fields)) }))
  expect((await send(1000)).status).toBe(200)
  expect((await (await send(1001)).json()).errors).toMatchObject([{ status: '400', code: 'limit_exceeded' }])
})

it('sends at most the limit of errors', async () => {
  const api = recording({ input: z.array(z.string()) }, { limits: { errors: 2 } })
  const request = new Request(`http://localhost${RUN}`, { method: 'POST', body: '[1,2,3]', headers: JSON_BODY })
  expect((await (await api.fetch(request)).json()).errors).toHaveLength(2)
})
