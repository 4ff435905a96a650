import { accepted, created, noContent, ok } from 'jsonapi-kit'
import { expect, it } from 'vitest'
import { expectError, keys, MEDIA } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { edit, linkage, magazine, mux, newArticle, record, ref } from './magazine.fixture.js'

onEveryHost('routes', (serve) => {
  it('gives each of the twelve intents its type, id, relationship, action and template', async () => {
    const seen = []
    const handle = () => noContent()
    const api = await magazine({}, (stored) => ({
      ...stored,
      articles: {
        ...stored.articles,
        actions: { rank: { on: 'collection', handle }, publish: { on: 'resource', handle } },
      },
    }))
    const http = serve(
      api.use(({ intent, type, id, relationship, action, method, route }, next) => {
        seen.push([intent, type, id, relationship ?? action, `${method} ${route}`])
        return next()
      }),
    )
    const tags = '/articles/1/relationships/tags'
    const statuses = []
    for (const [method, path, body] of [
      ['GET', '/articles'],
      ['GET', '/articles/1'],
      ['POST', '/articles', newArticle()],
      ['PATCH', '/articles/1', edit({ views: 1 })],
      ['DELETE', '/articles/3'],
      ['GET', '/articles/1/tags'],
      ['GET', tags],
      ['PATCH', tags, linkage('tags', 'a')],
      ['POST', tags, linkage('tags', 'b')],
      ['DELETE', tags, linkage('tags', 'a')],
      ['POST', '/articles/rank'],
      ['POST', '/articles/1/publish'],
    ])
      statuses.push((await http.send(method, path, body)).status)
    expect(statuses).toEqual([200, 200, 201, 200, 204, 200, 200, 204, 204, 204, 204, 204])
    expect(seen).toEqual([
      ['list', 'articles', undefined, undefined, 'GET /articles'],
      ['get', 'articles', 1, undefined, 'GET /articles/{id}'],
      ['create', 'articles', undefined, undefined, 'POST /articles'],
      ['update', 'articles', 1, undefined, 'PATCH /articles/{id}'],
      ['delete', 'articles', 3, undefined, 'DELETE /articles/{id}'],
      ['related', 'articles', 1, 'tags', 'GET /articles/{id}/tags'],
      ['getRelationship', 'articles', 1, 'tags', 'GET /articles/{id}/relationships/tags'],
      ['updateRelationship', 'articles', 1, 'tags', 'PATCH /articles/{id}/relationships/tags'],
      ['addToRelationship', 'articles', 1, 'tags', 'POST /articles/{id}/relationships/tags'],
      ['removeFromRelationship', 'articles', 1, 'tags', 'DELETE /articles/{id}/relationships/tags'],
      ['collectionAction', 'articles', undefined, 'rank', 'POST /articles/rank'],
      ['resourceAction', 'articles', 1, 'publish', 'POST /articles/{id}/publish'],
    ])
  })

  it('sends a resource as exactly this document', async () => {
    const { status, body } = await serve(await magazine()).get('/comments/1')
    const links = (name) => ({ self: `/api/comments/1/relationships/${name}`, related: `/api/comments/1/${name}` })
    expect(status).toBe(200)
    expect(body).toEqual({
      links: { self: '/api/comments/1' },
      data: {
        type: 'comments',
        id: '1',
        attributes: { body: 'Text', likes: 2 },
        relationships: {
          article: { links: links('article'), data: ref('articles', '1') },
          author: { links: links('author'), data: ref('people', '2') },
        },
        links: { self: '/api/comments/1' },
      },
    })
  })

  it('sends a collection as an array, even of one or none, and an empty to-one as null', async () => {
    const http = serve(await magazine())
    expect(keys((await http.get('/desks')).data)).toEqual(['desks:1'])
    expect(await http.get('/articles/3/comments')).toMatchObject({ status: 200, data: [] })
    expect(await http.get('/articles/3/reviewer')).toMatchObject({ status: 200, data: null })
  })

  it.each([
    ['', '"" is not a type of this API'],
    ['/article', '"article" is not a type of this API. It has: articles, people, comments, tags, desks.'],
    ['/Articles', '"Articles" is not a type'],
    ['/%D1%8F', '"я" is not a type'],
    ['/%61rticles', 'Nothing is served at "/%61rticles".'],
    [
      '/articles/1/autor',
      '"autor" is not a relationship of articles. It has: author, reviewer, tags, comments, mentions.',
    ],
    ['/articles/1/relationships/title', '"title" is not a relationship of articles'],
    ['/articles/1/relationships', '"relationships" is not a relationship'],
    ['/articles/1/links/tags', 'Nothing is served'],
    ['/articles/1/relationships/tags/1', 'is not a relationship'],
    ['/articles//', 'Nothing is served'],
    ['/articles//tags', 'Nothing is served'],
  ])('answers 404 for the unknown path "%s"', async (path, detail) => {
    expectError(await serve(await magazine()).get(path), 404, 'route_not_found', detail)
  })

  it('answers 404 for a resource that does not exist, at each of its URLs', async () => {
    const http = serve(await magazine())
    for (const answer of [
      await http.get('/articles/9'),
      await http.get('/articles/9/tags'),
      await http.get('/articles/9/reviewer'),
      await http.get('/articles/9/relationships/tags'),
      await http.patch('/articles/9', edit({ views: 1 }, undefined, { id: '9' })),
      await http.post('/articles/9/relationships/tags', linkage('tags', 'a')),
      await http.delete('/articles/9'),
    ])
      expectError(answer, 404, 'not_found', 'None of the articles has the id "9".')
  })

  it.each(['abc', '1.0', '01', '1e0', '-0', `1${'0'.repeat(30)}`, '9'.repeat(300)])(
    'answers 404 for the impossible id %#',
    async (id) => {
      const http = serve(mux().handle('articles', { get: () => ok(record(1)), delete: () => noContent() }))
      expectError(
        await http.get(`/articles/${id}`),
        404,
        'not_found',
        `None of the articles has the id "${id.slice(0, 50)}`,
      )
      expectError(await http.delete(`/articles/${id}`), 404, 'not_found', 'None of the articles')
    },
  )

  it.each(['/%zz', '/tags/%', '/tags/%E0%A4', '/tags/%C0%AF', '/articles/1/%ff', '/articles/1/relationships/%2'])(
    'answers 400 for the malformed path %s',
    async (path) => {
      expectError(await serve(await magazine()).get(path), 400, 'malformed_path', 'is not percent-encoded UTF-8.')
    },
  )

  it('answers 404 for a read with no handler', async () => {
    const http = serve(mux().handle('articles', { create: () => created(record(1)) }))
    for (const path of ['/people', '/articles', '/articles/1', '/articles/1/tags', '/articles/1/relationships/tags'])
      expectError(await http.get(path), 404, 'route_not_found', `Nothing is served at "${path}".`)
  })

  it('answers 403 for a write with no handler', async () => {
    const http = serve(mux().handle('articles', { list: () => ok([]) }))
    expectError(await http.post('/articles', newArticle()), 403, 'unsupported_write', 'does not create articles')
    expectError(await http.patch('/articles/1', edit()), 403, 'unsupported_write', 'does not update articles')
    expectError(await http.delete('/people/1'), 403, 'unsupported_write', 'does not delete people')
    for (const method of ['POST', 'PATCH', 'DELETE']) {
      const answer = await http.send(method, '/articles/1/relationships/tags', linkage('tags'))
      expectError(answer, 403, 'unsupported_write', 'tags of articles cannot be changed in this way.')
    }
  })

  it.each(['POST', 'DELETE'])('answers 403 for %s on a to-one', async (method) => {
    const answer = await serve(await magazine()).send(method, '/articles/1/relationships/author', { data: null })
    expectError(answer, 403, 'unsupported_write', 'author of articles is a to-one, so it takes only PATCH.')
  })

  it.each([
    ['PATCH', '/articles', 'GET, HEAD, POST, OPTIONS'],
    ['DELETE', '/articles', 'GET, HEAD, POST, OPTIONS'],
    ['QUERY', '/articles', 'GET, HEAD, POST, OPTIONS'],
    ['POST', '/articles/1', 'GET, HEAD, PATCH, DELETE, OPTIONS'],
    ['PUT', '/articles/1', 'GET, HEAD, PATCH, DELETE, OPTIONS'],
    ['POST', '/articles/1/tags', 'GET, HEAD, OPTIONS'],
    ['PUT', '/articles/1/relationships/author', 'GET, HEAD, PATCH, OPTIONS'],
    ['PUT', '/articles/1/relationships/tags', 'GET, HEAD, POST, PATCH, DELETE, OPTIONS'],
  ])('answers 405 for %s %s, and OPTIONS with the same Allow', async (method, path, allow) => {
    const http = serve(await magazine())
    const refused = await http.send(method, path)
    expectError(refused, 405, 'method_not_allowed', `"${method}" is not a method of this URL. It has: ${allow}.`)
    expect(refused.headers.allow).toBe(allow)
    const options = await http.send('OPTIONS', path)
    expect(options).toMatchObject({ status: 204, text: '', headers: { allow } })
    expect(options.headers['content-type']).toBeUndefined()
  })

  it('lists in Allow only the methods that have handlers', async () => {
    const http = serve(mux().handle('articles', { delete: () => noContent() }))
    expect((await http.send('OPTIONS', '/articles/1')).headers.allow).toBe('DELETE, OPTIONS')
    expectError(await http.send('OPTIONS', '/articles'), 404, 'route_not_found', 'Nothing is served')
  })

  it.each(['/tags/%D1%8F', '/articles?include=author', '/articles?sort=none'])(
    'answers HEAD %s as GET with no body',
    async (path) => {
      const http = serve(await magazine())
      const [get, head] = [await http.get(path), await http.send('HEAD', path)]
      expect(head).toMatchObject({ status: get.status, text: '' })
      expect(head.headers).toMatchObject({ 'content-type': MEDIA, 'content-length': `${get.bytes.length}` })
    },
  )

  it.each(['/articles', '/articles/1', '/articles/1/author', '/articles/1/relationships/tags'])(
    'ignores a slash after %s',
    async (path) => {
      const http = serve(await magazine())
      expect(await http.get(`${path}/?myParam=1`)).toMatchObject({ status: 200, data: (await http.get(path)).data })
    },
  )

  it('answers a create with 201, the resource, and a Location that is its self link', async () => {
    const http = serve(await magazine())
    const { status, headers, data } = await http.post('/articles?myParam=1', newArticle())
    expect([status, headers.location, data.links.self]).toEqual([201, '/api/articles/4', '/api/articles/4'])
    expect(data.attributes).toEqual({ title: 'New', views: 0, publishedAt: null, revision: 1 })
    expect((await http.follow(headers.location)).data).toEqual(data)
  })

  it('answers an update with 200 and the resource as GET gives it, with the omitted fields unchanged', async () => {
    const http = serve(await magazine())
    const before = (await http.get('/articles/1')).data
    const { status, data } = await http.patch('/articles/1', edit({ title: 'Changed' }))
    expect(status).toBe(200)
    expect(data).toEqual({ ...before, attributes: { ...before.attributes, title: 'Changed', views: 5 } })
    expect((await http.get('/articles/1')).data).toEqual(data)
  })

  it('answers a delete with 204 and no Content-Type', async () => {
    const http = serve(await magazine())
    const { status, text, headers } = await http.delete('/articles/3')
    expect([status, text, headers['content-type'], headers.vary]).toEqual([204, '', undefined, 'Accept'])
    expect((await http.get('/articles/3')).status).toBe(404)
  })

  it.each([
    ['202 with no document', () => accepted(), 202, undefined],
    ['202 with meta', () => accepted({ meta: { job: 7 } }), 202, { meta: { job: 7 } }],
    ['204', () => noContent(), 204, undefined],
    ['200 with only meta', () => noContent({ meta: { job: 7 } }), 200, { meta: { job: 7 } }],
  ])('lets every write answer %s', async (_, answer, status, body) => {
    const tags = { update: answer, add: answer, remove: answer }
    const http = serve(
      mux().handle('articles', { create: answer, update: answer, delete: answer, relationships: { tags } }),
    )
    for (const one of [
      await http.post('/articles', newArticle()),
      await http.patch('/articles/1', edit()),
      await http.delete('/articles/1'),
      ...(await Promise.all(
        ['PATCH', 'POST', 'DELETE'].map((method) =>
          http.send(method, '/articles/1/relationships/tags', linkage('tags')),
        ),
      )),
    ])
      expect([one.status, one.body, one.headers['content-type']]).toEqual([status, body, body && MEDIA])
  })

  it('lets a relationship write answer 200 with the linkage', async () => {
    const add = ({ input }) => ok([...input, 'extra'])
    const http = serve(mux().handle('articles', { relationships: { tags: { add } } }))
    const { status, data } = await http.post('/articles/1/relationships/tags', linkage('tags', 'a'))
    expect([status, data]).toEqual([200, linkage('tags', 'a', 'extra').data])
  })
})
