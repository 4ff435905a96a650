import * as kit from 'jsonapi-kit'
import { expect, it, onTestFinished, vi } from 'vitest'
import { expectError, expectErrors } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { edit, magazine, mux, record } from './magazine.fixture.js'

const { badRequest, conflict, httpError, JsonApiError, notFound, ok, paged, unavailable, unprocessable } = kit
const HIDDEN = /^Something went wrong on the server\.$/
const getting = (get, options = {}) => mux(options).handle('articles', { get })
const throwing = (thrown) => () => {
  throw thrown
}

function spyOnConsole() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return spy
}

onEveryHost('errors', (serve) => {
  it.each([
    ['badRequest', 400, 'bad_request', { parameter: 'myParam' }],
    ['unauthorized', 401, 'unauthorized', { header: 'Authorization' }],
    ['forbidden', 403, 'forbidden', undefined],
    ['notFound', 404, 'not_found', undefined],
    ['conflict', 409, 'conflict', { pointer: '/data/id' }],
    ['unprocessable', 422, 'unprocessable', { pointer: '/data/attributes/title' }],
    ['unavailable', 503, 'unavailable', undefined],
  ])('sends %s alike whether it is returned or thrown', async (name, status, code, source) => {
    const error = new Map(Object.entries(kit)).get(name)('Because.', source)
    for (const get of [() => error, throwing(error)])
      expectError(await serve(getting(get)).get('/articles/1'), status, code, 'Because.', source)
  })

  it("sends an error's own code, title, links, meta and headers, and never its cause", async () => {
    const members = { code: 'quota', title: 'Over quota', links: { about: '/quota' }, meta: { left: 0 } }
    const error = httpError(402, 'Pay.', { ...members, headers: { 'Retry-After': '60' }, cause: new Error('secret') })
    const { body, headers } = await serve(getting(() => error)).get('/articles/1')
    expect([body, headers['retry-after']]).toEqual([{ errors: [{ status: '402', detail: 'Pay.', ...members }] }, '60'])
  })

  it.each([
    [[unprocessable(), unprocessable()], 422],
    [[unprocessable(), conflict()], 400],
    [[notFound(), unavailable()], 500],
  ])('gives several errors their common status, case %#', async (errors, status) => {
    const answer = await serve(getting(() => new JsonApiError(errors))).get('/articles/1')
    expectErrors(answer, status)
    expect(answer.body.errors.map((one) => one.status)).toEqual(errors.map((one) => `${one.status}`))
  })

  it.each([
    new Error('secret'),
    Object.assign(new Error('secret'), { status: 404 }),
    'secret',
    { secret: 1 },
    null,
    undefined,
  ])('hides the unexpected exception %#, and gives it to onError with the id', async (thrown) => {
    const api = getting(throwing(thrown))
    const answer = await serve(api).get('/articles/1?myParam=1')
    expectError(answer, 500, 'internal_error', HIDDEN)
    expect(answer.text).not.toContain('secret')
    const { id } = answer.body.errors[0]
    expect(id).toMatch(/^[\da-f-]{36}$/)
    expect(api.failures).toMatchObject([
      { error: thrown, id, route: '/articles/{id}', request: { url: '/articles/1?myParam=1' } },
    ])
  })

  it.each([
    ['a record with no id', () => ok({ ...record(1), id: undefined }), /articles.* id/],
    ['nothing', () => undefined, /must return a response, such as ok\(record\)/],
    ['a bare record', () => record(1), /must return a response/],
    ['an array for one resource', () => ok([record(1)]), /one record, not an array/],
    ['no data', () => ok(undefined), /return notFound\(\)/],
    ['a page for one resource', () => paged([], { total: 0 }), /cannot return paged\(\)/],
    ['a total that is text', () => paged([], { total: '3', more: true }), /Its total is the string 3/],
    ['a header with a line break', () => ok(record(1), { headers: { 'x-a': 'b\r\nx-c: d' } }), /header "x-a"/],
    ['an error with such a header', () => badRequest('', { headers: { 'x a': 'b' } }), /header "x a"/],
    ['an error with a status of success', () => new JsonApiError([{ code: 'x' }], { status: 200 }), /from 400 to 599/],
    ['an empty list of errors', () => new JsonApiError([]), /needs an error object/],
  ])('answers 500 when a handler returns %s, and tells onError why', async (_, get, reason) => {
    const api = getting(get)
    expectError(await serve(api).get('/articles/1'), 500, 'internal_error', HIDDEN)
    expect(api.failures).toHaveLength(1)
    expect(api.failures[0].error.message).toMatch(reason)
  })

  it('undoes a write whose response cannot be sent', async () => {
    const api = (await magazine()).use(async ({ intent }, next) => ({
      ...(await next()),
      headers: intent === 'update' ? { a: '\n' } : {},
    }))
    const http = serve(api)
    expectError(await http.patch('/articles/1', edit({ title: 'Lost' })), 500, 'internal_error', HIDDEN)
    expect((await http.get('/articles/1')).data.attributes.title).toBe('First')
  })

  it("maps the application's own exceptions, and words the 500 for the rest", async () => {
    const mapError = (error) => (error instanceof RangeError ? conflict(error.message) : undefined)
    const internalError = { title: 'Sorry', detail: 'Write to support.', links: { about: '/help' } }
    const api = getting(({ id }) => Promise.reject(id === 1 ? new RangeError('Taken.') : new Error('secret')), {
      mapError,
      internalError,
    })
    const http = serve(api)
    expectError(await http.get('/articles/1'), 409, 'conflict', 'Taken.')
    expect(api.failures).toEqual([])
    expect((await http.get('/articles/2')).body.errors).toEqual([
      { id: api.failures[0].id, status: '500', code: 'internal_error', ...internalError },
    ])
  })

  it('keeps both exceptions when mapError throws', async () => {
    const [first, second] = [new Error('first'), new Error('second')]
    const api = getting(throwing(first), { mapError: throwing(second) })
    expectError(await serve(api).get('/articles/1'), 500, 'internal_error', HIDDEN)
    expect(api.failures[0].error.errors).toEqual([first, second])
  })

  it("logs by default, with the client's URL as quoted text", async () => {
    const [spy, error] = [spyOnConsole(), new Error('secret')]
    const { body } = await serve(getting(throwing(error), { onError: undefined })).get(
      '/articles/1?myParam=%25s%0Aforged',
    )
    const url = '"/api/articles/1?myParam=%25s%0Aforged"'
    expect(spy.mock.calls).toEqual([['jsonapi-kit: error %s in %s %s\n', body.errors[0].id, 'GET', url, error]])
  })

  it('still answers when onError throws', async () => {
    const spy = spyOnConsole()
    expectError(
      await serve(getting(throwing('first'), { onError: throwing('second') })).get('/articles/1'),
      500,
      'internal_error',
      HIDDEN,
    )
    await vi.waitFor(() => expect(spy.mock.calls[0].at(-1).errors).toEqual(['first', 'second']), 30_000)
  })

  it('tells onResponse of every reply, and onError if that throws', async () => {
    const seen = []
    const onResponse = ({ request, route, status, milliseconds }) => {
      seen.push([request.method, route, status, milliseconds >= 0])
      if (status === 404) throw new Error('metrics are down')
    }
    const api = await magazine({ onResponse })
    const http = serve(api)
    await http.send('HEAD', '/articles/1')
    await http.post('/articles', '{')
    expectError(await http.get('/nothing'), 404, 'route_not_found', '"nothing"')
    expect(seen).toEqual([
      ['HEAD', '/articles/{id}', 200, true],
      ['POST', '/articles', 400, true],
      ['GET', undefined, 404, true],
    ])
    expect(api.failures.map(({ error }) => error.message)).toEqual(['metrics are down'])
  })
})
