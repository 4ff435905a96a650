import { CURSOR_PROFILE, ok } from 'jsonapi-kit'
import { expect, it } from 'vitest'
import { chunked, expectError, MEDIA } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { edit, magazine, mux, newArticle } from './magazine.fixture.js'

const EXT = 'https://example.com/ext/a'
const PROFILE = 'https://example.com/profiles/b'
const CONTENT_TYPE = { header: 'Content-Type' }

onEveryHost('negotiation', (serve) => {
  it.each([
    null,
    '',
    '*/*',
    'application/*',
    'application/json',
    'application/json, text/plain, */*',
    'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8',
    'text/html, image/gif, *; q=.2, */*; q=.2',
    'APPLICATION/VND.API+JSON',
    `${MEDIA};q=0.1`,
    `${MEDIA}; charset=utf-8, ${MEDIA}`,
    `${MEDIA}; ext="${EXT}", ${MEDIA}`,
    `${MEDIA}; profile="https://example.com/unknown,1;2"`,
    `${MEDIA}; ext=""`,
  ])('answers Accept: %s with exactly the JSON:API media type', async (accept) => {
    const { status, headers } = await serve(await magazine()).get('/articles/1', { accept })
    expect([status, headers['content-type'], headers.vary]).toEqual([200, MEDIA, 'Accept'])
  })

  it.each([
    ['text/html', 'which "text/html" does not allow'],
    ['*/*;q=0', 'does not allow'],
    ['application/*;q=0, */*', 'does not allow'],
    [`${MEDIA};q=0`, 'does not allow'],
    [`${MEDIA};Q=0.000, */*`, 'does not allow'],
    [`${MEDIA}; charset=utf-8`, 'takes only the parameters ext and profile, not "charset".'],
    [`${MEDIA}; version=1, */*`, 'not "version"'],
    [`${MEDIA}; ext="${EXT}"`, `The extension "${EXT}" is not supported. These are: none.`],
    [`${MEDIA}; q=0.9; ext="${EXT}"`, 'is not supported'],
  ])('answers 406 for Accept: %s', async (accept, detail) => {
    const http = serve(await magazine())
    expectError(await http.post('/articles', newArticle(), { accept }), 406, 'not_acceptable', detail, {
      header: 'Accept',
    })
    expect((await http.get('/articles')).body.meta.total).toBe(3)
  })

  it.each([
    [null, 'Its Content-Type is missing.'],
    ['application/json', `The body must be sent as ${MEDIA}. Its Content-Type is "application/json".`],
    ['application/x-www-form-urlencoded', 'Its Content-Type is "application/x-www-form-urlencoded"'],
    ['text/plain', 'Its Content-Type is "text/plain"'],
    ['nonsense', 'Its Content-Type is "nonsense"'],
    [`${MEDIA}, ${MEDIA}`, 'The body must be sent as'],
    [`${MEDIA}; charset=utf-8`, 'takes only the parameters ext and profile, not "charset".'],
    [`${MEDIA}; loose`, 'not "loose"'],
    [`${MEDIA}; profile="open`, 'takes only the parameters'],
    [`${MEDIA}; ext="${EXT}"`, `The extension "${EXT}" is not supported.`],
    [`${MEDIA}; ext=${EXT}`, `The extension "${EXT}" is not supported.`],
  ])('answers 415 for a body with Content-Type: %s', async (type, detail) => {
    const http = serve(await magazine())
    const text = JSON.stringify(newArticle())
    for (const body of [text, chunked([Buffer.from(text)])])
      expectError(
        await http.post('/articles', body, { 'content-type': type }),
        415,
        'unsupported_media_type',
        detail,
        CONTENT_TYPE,
      )
  })

  it.each([
    ['Application/VND.API+Json', MEDIA],
    [`${MEDIA};`, MEDIA],
    [`${MEDIA}; profile="https://example.com/unknown"`, MEDIA],
    [`${MEDIA}; ext="${EXT}"`, `${MEDIA}; ext="${EXT}"`],
    [`${MEDIA};EXT=${EXT}`, `${MEDIA}; ext="${EXT}"`],
    [
      `${MEDIA}; profile="https://example.com/unknown ${PROFILE}"; ext=${EXT}`,
      `${MEDIA}; ext="${EXT}"; profile="${PROFILE}"`,
    ],
  ])('takes a body with Content-Type: %s, and names what it applied', async (type, applied) => {
    const http = serve(await magazine({ extensions: [EXT], profiles: [PROFILE] }))
    const { status, headers } = await http.post('/articles', newArticle(), { 'content-type': type })
    expect([status, headers['content-type']]).toEqual([201, applied])
  })

  it('tells the handler the extensions and profiles of the best instance in Accept', async () => {
    const list = ({ extensions, profiles }) => ok([], { meta: { extensions, profiles } })
    const http = serve(mux({ extensions: [EXT], profiles: [PROFILE] }).handle('articles', { list }))
    const accept = `${MEDIA}; q=0.5, ${MEDIA}; ext=${EXT}; q=0.9; profile="${PROFILE}"`
    const { body, headers } = await http.get('/articles', { accept })
    expect(body.meta).toMatchObject({ extensions: [EXT], profiles: [PROFILE] })
    expect(headers['content-type']).toBe(`${MEDIA}; ext="${EXT}"; profile="${PROFILE}"`)
  })

  it('names the cursor profile only where it was applied', async () => {
    const http = serve(await magazine())
    const accept = `${MEDIA}; profile="${CURSOR_PROFILE}"`
    expect((await http.get('/articles', { accept })).headers['content-type']).toBe(accept)
    expect((await http.get('/articles/1', { accept })).headers['content-type']).toBe(MEDIA)
  })

  it('does not negotiate by the jsonapi member of a document', async () => {
    const http = serve(await magazine({ profiles: [PROFILE] }))
    const { status, headers } = await http.post('/articles', {
      ...newArticle(),
      jsonapi: { ext: [EXT], profile: [PROFILE] },
    })
    expect([status, headers['content-type']]).toEqual([201, MEDIA])
  })

  it.each(['text/plain', 'application/json', 'application/json; charset=utf-8', 'nonsense', 'a/b; =', MEDIA])(
    'ignores Content-Type: %s where there is no body',
    async (type) => {
      const http = serve(await magazine())
      expect((await http.get('/articles/3', { 'content-type': type })).status).toBe(200)
      expect((await http.delete('/articles/3', undefined, { 'content-type': type })).status).toBe(204)
    },
  )

  it.each([`${MEDIA}; charset=utf-8`, `${MEDIA}; ext="${EXT}"`])(
    'refuses Content-Type: %s even with no body',
    async (type) => {
      const http = serve(await magazine())
      for (const method of ['GET', 'DELETE']) {
        const answer = await http.send(method, '/articles/3', undefined, { 'content-type': type })
        expectError(answer, 415, 'unsupported_media_type', /charset|extension/, CONTENT_TYPE)
      }
    },
  )

  it('ignores a body on DELETE of a resource', async () => {
    const http = serve(await magazine())
    expect((await http.delete('/articles/3', '{broken')).status).toBe(204)
    expect((await http.delete('/comments/1', 'text', { 'content-type': 'text/plain' })).status).toBe(204)
  })

  it("adds Accept to a handler's own Vary, once", async () => {
    const list = ({ parameter }) => ok([], { headers: { Vary: parameter('myVary') } })
    const http = serve(mux().handle('articles', { list }))
    expect((await http.get('/articles?myVary=Accept-Language')).headers.vary).toBe('Accept-Language, Accept')
    expect((await http.get('/articles?myVary=Cookie,accept')).headers.vary).toBe('Cookie,accept')
  })

  it('sends a 304 with no Content-Type', async () => {
    const http = serve(await magazine({ etag: true }))
    const { etag } = (await http.get('/articles/1')).headers
    const { status, headers, text } = await http.get('/articles/1', { 'if-none-match': etag })
    expect([status, headers['content-type'], headers.vary, headers.etag, text]).toEqual([
      304,
      undefined,
      'Accept',
      etag,
      '',
    ])
  })

  it.each([
    'application/json',
    'application/json; charset=UTF-8',
    `${MEDIA}; charset=utf-8`,
    `${MEDIA};charset="utf8"`,
  ])('takes Content-Type: %s when lenient', async (type) => {
    const answer = await serve(await magazine({ lenient: true })).post('/articles', newArticle(), {
      'content-type': type,
    })
    expect([answer.status, answer.headers['content-type']]).toEqual([201, MEDIA])
  })

  it('refuses other charsets and types even when lenient', async () => {
    const http = serve(await magazine({ lenient: true }))
    for (const type of [`${MEDIA}; charset=latin1`, 'application/json; charset=utf-16', 'text/plain'])
      expectError(
        await http.post('/articles', newArticle(), { 'content-type': type }),
        415,
        'unsupported_media_type',
        MEDIA,
        CONTENT_TYPE,
      )
  })

  it('takes PUT as PATCH, an update with no id, and null for a default, when lenient', async () => {
    const http = serve(await magazine({ lenient: true }))
    const put = await http.send('PUT', '/articles/1', edit({ title: 'Put' }, undefined, { id: undefined }))
    expect(put.data.attributes).toMatchObject({ title: 'Put', views: 5 })
    expect((await http.send('OPTIONS', '/articles/1')).headers.allow).toContain('PUT')
    const made = await http.post('/articles', newArticle({ views: null }, { tags: { data: null } }))
    expect([made.data.attributes.views, made.data.relationships.tags.data]).toEqual([0, []])
    const pointer = '/data/attributes/views'
    expectError(await http.patch('/articles/1', edit({ views: null })), 422, 'invalid_field', 'expected number', {
      pointer,
    })
    expectError(
      await serve(await magazine()).post('/articles', newArticle({ views: null })),
      422,
      'invalid_field',
      'expected number',
      { pointer },
    )
  })
})
