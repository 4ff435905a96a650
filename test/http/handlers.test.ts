import { badRequest, created, forbidden, noContent, notFound, ok, paged, rawDocument, unauthorized } from 'jsonapi-kit'
import { expect, it, vi } from 'vitest'
import { expectError, keys, MEDIA } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { edit, magazine, mux, newArticle, record, ref } from './magazine.fixture.js'

const ids = ({ data }) => data.map(({ id }) => id).join()

onEveryHost('handlers and middleware', (serve) => {
  it('gives the context the parsed query, helpers for it, the headers and the state', async () => {
    const list = vi.fn(() => paged([], { total: 0 }))
    const state = async ({ headers }) => ({ user: headers['x-user'] })
    const query =
      'include=comments.author&fields[people]=name&sort=-views&page[number]=3&page[size]=2&myParam=a+b%26c&myParam=2'
    await serve(mux({ state }).handle('articles', { list })).get(`/articles?${query}`, { 'X-User': 'ada' })
    const [[context]] = list.mock.calls
    expect(context.query).toMatchObject({
      include: [{ relationship: 'comments', include: [{ relationship: 'author' }] }],
      fields: { people: ['name'] },
      sort: [{ field: 'views', direction: 'desc' }, { field: 'id' }],
      page: { number: 3, size: 2, offset: 4 },
    })
    expect(['comments', 'comments.author', 'author', 'comment'].map(context.includes)).toEqual([
      true,
      true,
      false,
      false,
    ])
    expect([context.fields('people'), context.fields('tags')]).toEqual([['name'], ['name']])
    expect(['myParam', 'page[size]', 'constructor'].map(context.parameter)).toEqual(['a b&c', '2', undefined])
    expect([context.state, context.headers['x-user'], context.signal.aborted]).toEqual([{ user: 'ada' }, 'ada', false])
  })

  it('lets state refuse a request before its body is read', async () => {
    const state = () => Promise.reject(unauthorized('Sign in first.'))
    const answer = await serve(await magazine({ state })).post('/articles', '{broken')
    expectError(answer, 401, 'unauthorized', 'Sign in first.')
    expect(answer.headers['www-authenticate']).toBe('Bearer')
  })

  it('keeps the order of a whole collection, and sorts and pages it when asked', async () => {
    const http = serve(mux().handle('articles', { list: () => ok([record(3), record(1), record(10, { views: 1 })]) }))
    expect(ids(await http.get('/articles'))).toBe('3,1,10')
    expect(ids(await http.get('/articles?sort=views'))).toBe('1,10,3')
    expect(ids(await http.get('/articles?sort=-views,-id'))).toBe('3,10,1')
    expect(ids(await http.get('/articles?sort=id&page[size]=2&page[number]=2'))).toBe('10')
  })

  it('writes the total and the links for a page that the handler cut', async () => {
    const list = ({ query }) => paged([record(query.page.offset)], { total: 40, meta: { source: 'index' } })
    const { body } = await serve(mux().handle('articles', { list })).get('/articles?page[size]=1&page[number]=7')
    expect([keys(body.data), body.meta]).toEqual([['articles:6'], { total: 40, source: 'index' }])
    expect(body.links.last).toBe('/api/articles?page%5Bnumber%5D=40&page%5Bsize%5D=1')
  })

  it('sends the meta, links and headers of a response', async () => {
    const headers = { 'Cache-Control': 'private', 'set-cookie': ['a=1', 'b=2'] }
    const get = () => ok(record(1), { meta: { big: 1n }, links: { describedby: '/docs' }, headers })
    const create = () => created(record(2), { headers: { Location: '/elsewhere' } })
    const http = serve(mux().handle('articles', { get, create, delete: () => noContent({ headers }) }))
    expect(await http.get('/articles/1')).toMatchObject({
      headers: { 'cache-control': 'private', 'set-cookie': ['a=1', 'b=2'] },
      body: { meta: { big: '1' }, links: { self: '/api/articles/1', describedby: '/docs' } },
    })
    expect((await http.delete('/articles/1')).headers['cache-control']).toBe('private')
    expect((await http.post('/articles', newArticle())).headers.location).toBe('/elsewhere')
  })

  it('sends a ready-made document as it is', async () => {
    const document = { data: [{ type: 'foreign', id: '1' }], meta: { cached: true } }
    const answer = await serve(mux().handle('articles', { list: () => rawDocument(document) })).get('/articles')
    expect([answer.status, answer.headers['content-type'], answer.body]).toEqual([200, MEDIA, document])
  })

  it.each([
    [{ meta: 1 }, '/meta'],
    [{ data: null, links: [] }, '/links'],
    [{ data: null, links: { self: 1 } }, '/links/self'],
    [{ data: null, extra: 1 }, '/extra'],
    [{ data: null, errors: [{ code: 'x' }] }, 'errors'],
    [{ meta: {}, included: [] }, 'included'],
    [{ jsonapi: {} }, 'data'],
    [{ data: { type: 'articles', id: 1 } }, '/data/id'],
    [{ data: null, included: [ref('people', '1')] }, '/included/0'],
  ])('turns an invalid response into a 500 with validateResponses, case %#', async (document, where) => {
    const api = mux().handle('articles', { get: () => rawDocument(document) })
    expectError(await serve(api).get('/articles/1'), 500, 'internal_error', 'Something went wrong')
    expect(api.failures[0].error.message).toContain(where)
  })

  it('adds the jsonapi object to documents and errors, when it is set', async () => {
    const http = serve(await magazine({ jsonapi: { version: '1.1' } }))
    for (const path of ['/articles/1', '/articles/9'])
      expect((await http.get(path)).body.jsonapi).toEqual({ version: '1.1' })
  })

  it('calls the methods of a handler on that handler', async () => {
    const handler = {
      get: ({ id }) => ok(record(id)),
      update(context) {
        return this.get(context)
      },
    }
    expect((await serve(mux().handle('articles', handler)).patch('/articles/1', edit())).data.id).toBe('1')
  })

  it("runs the mux's middleware in order, then the type's own, around the handler", async () => {
    const steps = []
    const step = (name) => async (_, next) => {
      steps.push(`>${name}`)
      const response = await next()
      steps.push(`<${name}`)
      return response
    }
    const http = serve((await magazine()).use('articles', step('own')).use(step('first')).use(step('second')))
    await http.get('/articles/1')
    expect(steps.splice(0).join(' ')).toBe('>first >second >own <own <second <first')
    await http.get('/people/1?include=articles')
    expect(steps.join(' ')).toBe('>first >second <second <first')
  })

  it('lets middleware change the structured response, or answer by itself', async () => {
    const remove = vi.fn(() => noContent())
    const api = mux()
      .handle('articles', { get: () => ok(record(1)), delete: remove })
      .use(({ intent }, next) => (intent === 'delete' ? forbidden('Read-only today.') : next()))
      .use(async (_, next) => {
        const response = await next()
        return {
          ...response,
          data: { ...response.data, title: response.data.title.toUpperCase() },
          meta: { seen: true },
        }
      })
    const http = serve(api)
    expect((await http.get('/articles/1')).body).toMatchObject({
      data: { attributes: { title: 'ARTICLE 1' } },
      meta: { seen: true },
    })
    expectError(await http.delete('/articles/1'), 403, 'forbidden', 'Read-only today.')
    expect(remove).not.toHaveBeenCalled()
  })

  it('shows middleware a failure as a response, which keeps its cause when copied', async () => {
    const cause = new Error('secret')
    const api = mux()
      .handle('articles', { get: ({ id }) => (id === 1 ? notFound('Gone.') : Promise.reject(cause)) })
      .use(async (_, next) => {
        const response = await next()
        return { ...response, headers: { 'x-seen': `${response.status} ${response.errors[0].code}` } }
      })
    const http = serve(api)
    expect((await http.get('/articles/1')).headers['x-seen']).toBe('404 not_found')
    expect((await http.get('/articles/2')).headers['x-seen']).toBe('500 internal_error')
    expect(api.failures.map(({ error }) => error)).toEqual([cause])
  })

  it('runs the handler once when middleware calls next twice', async () => {
    const remove = vi.fn(() => noContent())
    const api = mux()
      .handle('articles', { delete: remove })
      .use((_, next) => next().then(next))
    expectError(await serve(api).delete('/articles/1'), 500, 'internal_error', 'Something went wrong')
    expect([remove.mock.calls.length, api.failures[0].error.message]).toEqual([1, 'A middleware called next() twice.'])
  })

  it('takes a resolver of its own, also for Allow', async () => {
    const resolver = (line, builtIn) =>
      line.path === '/me'
        ? builtIn({ ...line, path: '/people/2' })
        : builtIn({ ...line, path: line.path.replace(/^\/posts\b/, '/articles') })
    const http = serve(await magazine({ resolver }))
    expect((await http.get('/me')).data.attributes.name).toBe('Bo')
    expect((await http.patch('/posts/1', edit({ views: 2 }))).data.attributes.views).toBe(2)
    expect((await http.send('PUT', '/posts')).headers.allow).toBe('GET, HEAD, POST, OPTIONS')
  })

  it('takes an inputReader of its own, which can rewrite or refuse a document', async () => {
    const inputReader = ({ document, target }, builtIn) => {
      if (target.intent !== 'update') throw badRequest('Updates only.')
      return builtIn({ data: { ...ref(target.type, target.id), attributes: document } })
    }
    const http = serve(await magazine({ inputReader }))
    expect((await http.patch('/articles/1', { title: 'Flat' })).data.attributes.title).toBe('Flat')
    expectError(await http.patch('/articles/1', { title: '' }), 422, 'invalid_field', 'Too small', {
      pointer: '/data/attributes/title',
    })
    expectError(await http.post('/articles', newArticle()), 400, 'bad_request', 'Updates only.')
  })
})
