import {
  defineSchema,
  download,
  MEDIA_TYPE,
  memoryStore,
  noContent,
  ok,
  ResourceMux,
  rawDocument,
  storeHandlers,
  toOne,
  unauthorized,
} from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { testApi } from './index.js'

const schema = defineSchema({
  notes: {
    id: 'number',
    attributes: { text: z.string(), owner: z.string() },
    relationships: { parent: toOne('notes') },
  },
})

function notes(options = {}) {
  const store = memoryStore(schema)
  const own = ({ state, where }) => where.eq('owner', state.user)
  return new ResourceMux(schema, {
    state: ({ headers: { authorization } }) => {
      if (!authorization) throw unauthorized()
      return { user: authorization }
    },
    policies: { notes: { read: own, write: own } },
    transaction: store.transaction,
    operations: true,
    ...options,
  }).handleAll(storeHandlers(store))
}
const note = (owner, text = 'Hello') => ({ data: { type: 'notes', attributes: { text, owner } } })
const withAction = (handle, options = {}) =>
  new ResourceMux(schema).handle('notes', {
    actions: { run: { on: 'collection', method: ['GET', 'POST'], handle, ...options } },
  })

test('it creates, reads, updates and deletes', async () => {
  const ann = testApi(notes(), { headers: { authorization: 'ann' } })
  const created = await ann.post('/notes', note('ann'))
  expect([created.status, created.headers.get('location')]).toEqual([201, '/notes/1'])
  await ann.patch('/notes/1', { data: { type: 'notes', id: '1', attributes: { text: 'Grüße' } } })
  const { document, text } = await ann.get('/notes/1')
  expect(document.data.attributes.text).toBe('Grüße')
  expect(JSON.parse(text)).toEqual(document)
  expect(await ann.request('head', '/notes/1')).toMatchObject({ status: 200, document: undefined, text: '' })
  expect(await ann.delete('/notes/1')).toMatchObject({ status: 204, document: undefined })
  expect(await ann.get('/notes/1')).toMatchObject({ status: 404, document: { errors: [{ status: '404' }] } })
})

test('a caller is made of headers or of state, and takes nothing over from another', async () => {
  const ann = testApi(notes(), { state: { user: 'ann' } })
  await ann.post('/notes', note('ann'))
  const statusAs = async (caller, options?) => (await ann.as(caller).get('/notes/1', options)).status
  expect(await statusAs({})).toBe(401)
  expect(await statusAs({ state: { user: 'bob' } })).toBe(404)
  expect(await statusAs({ headers: new Headers({ authorization: 'ann' }) })).toBe(200)
  expect(await statusAs({ headers: { authorization: 'ann' } }, { headers: { Authorization: 'bob' } })).toBe(404)
  expect(await statusAs({ headers: { authorization: 'ann' } }, { headers: { authorization: undefined } })).toBe(401)
})

test('a state of undefined also keeps the state option from running', async () => {
  const api = new ResourceMux(schema, { state: () => 'built' }).handle('notes', {
    list: ({ state }) => ok([], { meta: { state: `${state}` } }),
  })
  expect((await testApi(api, { state: undefined }).get('/notes')).document.meta.state).toBe('undefined')
})

test.each([
  [{}, '/api/', '/api'],
  [{}, 'https://example.com/v1', '/v1'],
  [{ baseUrl: 'https://example.com/v2' }, undefined, 'https://example.com/v2'],
])('with %j at %s, links can be followed', async (options, baseUrl, prefix) => {
  const ann = testApi(notes(options), { baseUrl }).as({ state: { user: 'ann' } })
  for (const text of ['first', 'second']) await ann.post('/notes', note('ann', text))
  const { links } = (await ann.get('/notes?page[size]=1')).document
  expect(links.next.startsWith(`${prefix}/notes?`)).toBe(true)
  for (const link of [links.next, { href: links.next }])
    expect((await ann.get(link)).document.data[0].attributes.text).toBe('second')
  await expect(ann.get(links.prev)).rejects.toThrow(
    'A path starts with a slash, as in /articles, or is a link. It is: null.',
  )
})

test('atomic operations get their media type', async () => {
  const { document } = await testApi(notes(), { state: { user: 'ann' } }).post('/operations', {
    'atomic:operations': [{ op: 'add', ...note('ann') }],
  })
  expect(document['atomic:results'][0].data.id).toBe('1')
})

test('text and bytes are sent as they are, so that bad requests can be tested', async () => {
  const ann = testApi(notes(), { state: { user: 'ann' } })
  const text = JSON.stringify(note('ann'))
  expect((await ann.post('/notes', text)).status).toBe(201)
  expect((await ann.post('/notes', new TextEncoder().encode(text).buffer)).status).toBe(201)
  expect((await ann.post('/notes', '{')).status).toBe(400)
  expect((await ann.get('/notes/%E0')).status).toBe(400)
  const untyped = await ann.post('/notes', text, { headers: { 'content-type': undefined } })
  expect(untyped.document.errors[0].detail).toMatch(/Content-Type is missing/)
})

test('it uploads and downloads', async () => {
  const echo = ({ body, headers }) =>
    download(new Blob([body]).stream(), headers['content-type'], { headers: { 'set-cookie': ['a=1', 'b=2'] } })
  const caller = testApi(withAction(echo, { accepts: ['image/png'] }))
  const { bytes, headers, document } = await caller.post(
    '/notes/run',
    new Blob([Uint8Array.of(255, 0)], { type: 'image/png' }),
  )
  expect([bytes, headers.get('content-type'), headers.getSetCookie(), document]).toEqual([
    Uint8Array.of(255, 0),
    'image/png',
    ['a=1', 'b=2'],
    undefined,
  ])
})

test('fetch hands over a download before it ends', async () => {
  const endless = new ReadableStream({ start: (controller) => controller.enqueue(Uint8Array.of(1)) })
  const caller = testApi(withAction(() => download(endless, 'text/event-stream')))
  const { body } = await caller.fetch(new Request('http://localhost/notes/run'))
  expect((await body.getReader().read()).value).toEqual(Uint8Array.of(1))
})

test('the signal reaches the handler', async () => {
  const controller = new AbortController()
  const api = withAction(({ signal }) => {
    controller.abort()
    return noContent({ meta: { aborted: signal.aborted } })
  })
  expect((await testApi(api).get('/notes/run', { signal: controller.signal })).document.meta).toEqual({ aborted: true })
})

test('a request that the mux passes on is a 404', async () => {
  const { status, document } = await testApi(notes({ fallthrough: true })).get('/health')
  expect([status, document.errors[0].detail]).toEqual([404, 'The mux passed this request on to the application.'])
})

test('mistakes in a test are named', async () => {
  expect(() => testApi(notes(), { mount: '/api' })).toThrow('"mount" is not an option of testApi.')
  const caller = testApi(notes(), { baseUrl: '/api' })
  await expect(caller.get('notes')).rejects.toThrow('A path starts with a slash')
  await expect(caller.get('http://localhost/apiary')).rejects.toThrow('is not below http://localhost/api.')
})

describe('validation', () => {
  const answering = (document) => testApi(withAction(() => rawDocument(document)))

  test('an invalid document rejects, with the request and the place', async () => {
    await expect(answering({ data: { type: 'notes', id: 1 } }).get('/notes/run?myTag=1')).rejects.toThrow(
      /^The 200 for GET \/notes\/run\?myTag=1 is not valid JSON:API:\n {2}\/data\/id: /,
    )
    await expect(answering({}).fetch(new Request('http://localhost/notes/run'))).rejects.toThrow(/\n {2}\/: /)
  })

  test('a body that is not JSON rejects', async () => {
    await expect(testApi(withAction(() => download('<p>', MEDIA_TYPE))).get('/notes/run')).rejects.toThrow(
      'is not JSON: "<p>"',
    )
  })

  test('full linkage is demanded, unless there is a sparse fieldset', async () => {
    const caller = answering({ data: { type: 'notes', id: '1' }, included: [{ type: 'notes', id: '2' }] })
    await expect(caller.get('/notes/run')).rejects.toThrow('/included/0')
    expect((await caller.get('/notes/run?fields[notes]=text')).status).toBe(200)
  })
})

test.each([{ state: { user: 'ann' } }, { headers: { authorization: 'ann' } }])(
  'it is the options of a client, as %j',
  async (caller) => {
    const ann = testApi(notes(), { baseUrl: '/api', ...caller })
    const client = createClient(schema, ann)
    const { data } = await client.create('notes', { text: 'Hello', owner: 'ann' })
    expect((await client.get('notes', data.id)).data.text).toBe('Hello')
    await expect(createClient(schema, ann.as({ state: { user: 'bob' } })).get('notes', data.id)).rejects.toMatchObject({
      status: 404,
    })
  },
)
