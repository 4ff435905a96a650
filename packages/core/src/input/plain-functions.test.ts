import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { attribute, defineSchema, MEDIA_TYPE, negotiate, ok, ResourceMux, readInput, toOne } from '../index.js'

const schema = defineSchema({
  notes: {
    id: 'number',
    attributes: { text: z.string(), slug: attribute(z.string().optional(), { createOnly: true }) },
    relationships: { parent: toOne('notes') },
  },
})
const note = (attributes: object, id?: string) => ({ data: { type: 'notes', id, attributes } })
const failed = (code: string, source?: object) => ({ errors: [{ code, ...(source && { source }) }] })

describe('readInput', () => {
  const text = JSON.stringify({ ...note({ text: 'я' }), meta: { a: 1 } })
  const bytes = new TextEncoder().encode(text)

  it.each([text, bytes, bytes.buffer, JSON.parse(text)])(
    'reads text, bytes and a parsed document alike, case %#',
    async (body) => {
      const read = await readInput(schema, 'notes', body, { as: 'create' })
      expect(read).toEqual({ input: { text: 'я' }, sent: new Set(['text']), meta: { a: 1 } })
    },
  )

  it('applies the limits and the strict option', async () => {
    const read = (body: unknown, options: object) => readInput(schema, 'notes', body, { as: 'create', ...options })
    await expect(read(text, { limits: { bodyBytes: 10 } })).rejects.toMatchObject(failed('body_too_large'))
    await expect(read(JSON.parse(text), { limits: { jsonDepth: 2 } })).rejects.toMatchObject(failed('limit_exceeded'))
    await expect(read(note({ text: '', links: {} }), { strict: true })).rejects.toMatchObject(failed('unknown_field'))
  })

  it('checks the id of an update, and refuses a create-only field', async () => {
    const read = (body: unknown, id?: string) => readInput(schema, 'notes', body, { as: 'update', id })
    expect((await read(note({}, '1'), '1')).input).toEqual({})
    await expect(read(note({}, 'a'), 'b')).rejects.toMatchObject(failed('id_mismatch', { pointer: '/data/id' }))
    await expect(read(note({ slug: 'a' }, '1'), '1')).rejects.toMatchObject(
      failed('forbidden_field', { pointer: '/data/attributes/slug' }),
    )
    await expect(read(note({}, '1'))).rejects.toThrow('An update needs the option id.')
  })

  it('reads linkage, and points at the primary data', async () => {
    const read = (id: string) =>
      readInput(schema, 'notes', { data: { type: 'notes', id } }, { as: 'relationship', relationship: 'parent' })
    expect((await read('2')).input).toEqual({ type: 'notes', id: 2 })
    await expect(read('a')).rejects.toMatchObject(failed('target_not_found', { pointer: '/data' }))
  })
})

describe('negotiate', () => {
  it('gives the supported extensions and profiles that either header names', () => {
    const headers = {
      'content-type': `${MEDIA_TYPE}; ext="urn:a"`,
      accept: `${MEDIA_TYPE}; ext="urn:a"; profile="urn:b urn:c"`,
    }
    expect(negotiate(headers, { hasBody: true, extensions: ['urn:a'], profiles: ['urn:b'] })).toEqual({
      extensions: ['urn:a'],
      profiles: ['urn:b'],
    })
    expect(negotiate({})).toEqual({ extensions: [], profiles: [] })
  })

  it('throws a 415 or a 406', () => {
    expect(() => negotiate({}, { hasBody: true })).toThrow(expect.objectContaining({ status: 415 }))
    expect(() => negotiate({ accept: 'text/html' })).toThrow(expect.objectContaining({ status: 406 }))
  })
})

describe('fetch', () => {
  const options = { fallthrough: true, onError: () => {} }
  const { fetch } = new ResourceMux(schema, options).handle('notes', {
    list: ({ signal }) => ok([], { meta: { aborted: signal.aborted } }),
    get: () => ({ ...ok({ id: 1, text: '' }), status: 204 }),
    create: () => ok(undefined),
  })
  const json = async (url: string, mount?: string, init?: RequestInit) =>
    (await fetch(new Request(url, init), { mount })).json()

  it('serves at the root, or below a mount', async () => {
    expect((await json('http://localhost/notes')).links.self).toBe('/notes')
    expect((await json('http://localhost/v1/notes#top', '/v1/')).links.self).toBe('/v1/notes')
  })

  it('answers 404 outside the mount, and where a framework would fall through', async () => {
    for (const url of ['http://localhost/v1notes', 'http://localhost/v1/other'])
      expect(await json(url, '/v1')).toMatchObject(failed('route_not_found'))
  })

  it("passes the request's signal on", async () => {
    expect((await json('http://localhost/notes', '', { signal: AbortSignal.abort() })).meta.aborted).toBe(true)
  })

  it('drops a body that the status forbids', async () => {
    expect(await fetch(new Request('http://localhost/notes/1'))).toMatchObject({ status: 204, body: null })
  })

  it('names the cause where the body was taken, or breaks off', async () => {
    const post = (body: BodyInit) =>
      new Request('http://localhost/notes', {
        method: 'POST',
        body,
        duplex: 'half',
        headers: { 'content-type': MEDIA_TYPE },
      })
    for (const take of [(request) => request.text(), (request) => request.body.getReader()]) {
      const request = post('{}')
      await take(request)
      expect(await (await fetch(request)).json()).toMatchObject({
        errors: [{ status: '500', detail: expect.stringContaining('has read the request body') }],
      })
    }
    const broken = new ReadableStream({ pull: (controller) => controller.error(new Error('lost')) })
    expect(await (await fetch(post(broken))).json()).toMatchObject(failed('incomplete_body'))
  })
})
