import { gzipSync } from 'node:zlib'
import { download, noContent, ok } from 'jsonapi-kit'
import { expect, it, vi } from 'vitest'
import { chunked, expectError, keys, MEDIA } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { mux, record, ref } from './magazine.fixture.js'

const withActions = (actions, options = {}) =>
  mux(options).handle('articles', { get: ({ id }) => ok(record(id)), actions })
const serving = (body, options?) =>
  withActions({
    file: {
      on: 'collection',
      method: 'GET',
      produces: ['text/csv'],
      handle: () => download(body(), 'text/csv', options),
    },
  })
const BINARY = Buffer.from([0xef, 0xbb, 0xbf, 0, 0xff, 13, 10, 0x80])

onEveryHost('actions', (serve) => {
  it('serves an action by each of its methods, and refuses the others', async () => {
    const handle = ({ id, method }) => ok(undefined, { meta: { id, method } })
    const http = serve(withActions({ lock: { on: 'resource', method: ['GET', 'PUT', 'DELETE'], handle } }))
    for (const method of ['GET', 'PUT', 'DELETE'])
      expect((await http.send(method, '/articles/4/lock')).body).toEqual({ meta: { id: 4, method } })
    expectError(
      await http.post('/articles/4/lock'),
      405,
      'method_not_allowed',
      'It has: GET, HEAD, DELETE, PUT, OPTIONS.',
    )
    expectError(await http.get('/articles/abc/lock'), 404, 'not_found', 'None of the articles has the id "abc".')
  })

  it('does not take PUT for a PATCH action when lenient', async () => {
    const http = serve(
      withActions({ touch: { on: 'resource', method: 'PATCH', handle: () => noContent() } }, { lenient: true }),
    )
    expectError(await http.send('PUT', '/articles/1/touch'), 405, 'method_not_allowed', 'It has: PATCH, OPTIONS.')
  })

  it('lets a collection action win over an id, which a client then cannot choose', async () => {
    const popular = { on: 'collection', method: 'GET', handle: () => ok([{ id: 'z' }, { id: 'a' }]) }
    const other = vi.fn()
    const http = serve(mux().handle('tags', { get: other, delete: other, create: other, actions: { popular } }))
    expect(keys((await http.get('/tags/popular')).data)).toEqual(['tags:z', 'tags:a'])
    expectError(await http.delete('/tags/popular'), 405, 'method_not_allowed', 'It has: GET, HEAD, OPTIONS.')
    expectError(
      await http.post('/tags', { data: ref('tags', 'popular') }),
      422,
      'invalid_id',
      'no URL would reach it',
      { pointer: '/data/id' },
    )
    expect(other).not.toHaveBeenCalled()
  })

  it('sends the records of another type, and refuses a sort that it would not apply', async () => {
    const handle = () => ok([{ id: 1, name: 'Ada' }])
    const http = serve(withActions({ readers: { on: 'resource', method: 'GET', returns: 'people', handle } }))
    expect((await http.get('/articles/1/readers')).data).toMatchObject([
      { type: 'people', attributes: { name: 'Ada' } },
    ])
    expectError(await http.get('/articles/1/readers?sort=name'), 400, 'unsupported_query', 'sort', {
      parameter: 'sort',
    })
  })

  it('gives an action its document, if there is one', async () => {
    const handle = ({ input = 'none', meta }) => ok(undefined, { meta: { input, ...meta } })
    const http = serve(withActions({ publish: { on: 'resource', handle } }))
    const path = '/articles/1/publish'
    for (const body of [undefined, '', chunked([])])
      expect((await http.post(path, body)).body.meta).toEqual({ input: 'none' })
    expect((await http.post(path, { meta: { at: 9 } })).body.meta).toEqual({ input: { meta: { at: 9 } }, at: 9 })
    expectError(await http.post(path, '[]'), 400, 'invalid_document', 'must be an object', { pointer: '' })
    expectError(await http.post(path, 'x', { 'content-type': 'text/plain' }), 415, 'unsupported_media_type', MEDIA, {
      header: 'Content-Type',
    })
  })

  it('gives an upload to the action as its exact bytes, within the limit', async () => {
    const handle = ({ body, headers }) => ok(undefined, { meta: { bytes: [...body], type: headers['content-type'] } })
    const http = serve(
      withActions(
        { cover: { on: 'resource', method: 'PUT', accepts: ['image/*'], handle } },
        { limits: { bodyBytes: 99 } },
      ),
    )
    const put = (body, type, coding = null) =>
      http.send('PUT', '/articles/1/cover', body, { 'content-type': type, 'content-encoding': coding })
    expect((await put(BINARY, 'Image/PNG; a=b')).body.meta).toEqual({ bytes: [...BINARY], type: 'Image/PNG; a=b' })
    expect((await put(gzipSync(BINARY), 'image/png', 'gzip')).body.meta.bytes).toEqual([...BINARY])
    expectError(await put(BINARY, 'video/mp4'), 415, 'unsupported_media_type', `must be one of: image/*, ${MEDIA}.`, {
      header: 'Content-Type',
    })
    expectError(await put(Buffer.alloc(100), 'image/png'), 413, 'body_too_large', 'bodyBytes is 99')
  })

  it.each([
    ['text', () => 'я,b\r\n', Buffer.from('я,b\r\n')],
    ['bytes', () => new Uint8Array(BINARY).subarray(1), BINARY.subarray(1)],
    [
      'a stream',
      () => ReadableStream.from([new Uint8Array(BINARY), new Uint8Array(BINARY)]),
      Buffer.concat([BINARY, BINARY]),
    ],
  ])('sends a download of %s unchanged', async (_, body, bytes) => {
    const answer = await serve(serving(body)).get('/articles/file', { accept: 'text/csv' })
    expect([answer.status, answer.headers['content-type'], answer.bytes]).toEqual([200, 'text/csv', bytes])
  })

  it('answers 406 where Accept allows neither the download nor a document', async () => {
    const answer = await serve(serving(() => '')).get('/articles/file', { accept: 'text/*, text/csv;q=0' })
    expectError(answer, 406, 'not_acceptable', 'does not allow', { header: 'Accept' })
  })

  it.each([
    ['all articles.csv', 'attachment; filename="all articles.csv"'],
    ['я"\r\n/\'.csv', 'attachment; filename="______.csv"; filename*=UTF-8\'\'%D1%8F%22%0D%0A%2F%27.csv'],
  ])('keeps the file name %j inside its header', async (filename, header) => {
    expect((await serve(serving(() => 'x', { filename })).get('/articles/file')).headers['content-disposition']).toBe(
      header,
    )
  })

  it('cancels the stream of a download for HEAD', async () => {
    const cancel = vi.fn()
    const answer = await serve(serving(() => new ReadableStream({ cancel }))).send('HEAD', '/articles/file')
    expect([answer.status, answer.text, cancel.mock.calls.length]).toEqual([200, '', 1])
  })
})
