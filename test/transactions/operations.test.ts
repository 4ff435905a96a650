import { accepted, forbidden, noContent, ok, ResourceMux, rawDocument } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { BACKENDS, onEach } from '../policies/backends.fixture.js'
import { schema } from '../policies/notebook.fixture.js'
import { ATOMIC, keys, linkage, resource } from '../policies/serve.fixture.js'

const ref = (key, relationship?) => ({ ...linkage(key), relationship })
const addTag = (name, more = {}) => ({ op: 'add', data: { ...resource('tags', { name }), ...more } })
const results = (reply) => reply['atomic:results'] ?? reply.errors

onEach(BACKENDS, (app) => {
  test.each([
    ['ref', (key, name) => (key.includes('/') ? { ref: ref(key, name) } : {})],
    ['href', (key, name) => ({ href: `/api/${key}${name ? `/relationships/${name}` : ''}` })],
  ])('every kind of operation, by %s', async (_, at) => {
    const reply = await app.admin.batch([
      { op: 'add', ...at('tags'), data: resource('tags/new', { name: 'new' }) },
      { op: 'update', ...at('notes/2'), data: resource('notes/2', { title: 'x' }) },
      { op: 'update', ...at('notes/2', 'reviewer'), data: linkage('people/2') },
      { op: 'update', ...at('notes/1', 'reviewer'), data: null },
      { op: 'update', ...at('notes/2', 'tags'), data: linkage(['tags/red', 'tags/blue']) },
      { op: 'add', ...at('notes/2', 'tags'), data: linkage(['tags/new']) },
      { op: 'remove', ...at('notes/2', 'tags'), data: linkage(['tags/red']) },
      { op: 'remove', ...at('comments/1') },
    ])
    expect([reply.status, reply.headers.get('content-type').replace(' ', ''), reply.etag]).toEqual([
      200,
      ATOMIC.replace(' ', ''),
      null,
    ])
    const [tag, note, ...rest] = results(reply)
    expect([tag.data.links.self, note.data.attributes.title, keys(note.data.relationships.tags.data)]).toEqual([
      '/api/tags/new',
      'x',
      [],
    ])
    expect(rest).toEqual([{}, {}, {}, {}, {}, {}])
    expect(await app.linked('notes/2', 'tags')).toEqual(['tags/blue', 'tags/new'])
    expect([await app.linked('notes/1', 'reviewer'), await app.linked('notes/2', 'reviewer')]).toEqual([
      null,
      'people/2',
    ])
    expect((await app.admin.get('/comments/1')).status).toBe(404)
  })

  test('a lid stands for a new resource in data, in ref and in linkage, for its own type', async () => {
    const [note, tag, doomed] = [
      { type: 'notes', lid: 'x' },
      { type: 'tags', lid: 'x' },
      { type: 'tags', lid: 'y' },
    ]
    const reply = await app.ada.batch([
      addTag('new', tag),
      addTag('doomed', doomed),
      { op: 'add', data: { ...resource('notes', { title: 'one' }, { author: 'people/1' }), ...note } },
      { op: 'update', data: { ...note, attributes: { title: 'two' }, relationships: { tags: { data: [doomed] } } } },
      { op: 'add', ref: { ...note, relationship: 'tags' }, data: [tag] },
      { op: 'update', ref: note, data: { ...note, attributes: { stars: 3 } } },
      { op: 'remove', ref: doomed, data: doomed },
    ])
    expect(reply.outcome).toBe('200')
    const [madeTag, , madeNote] = results(reply).map(({ data }) => keys(data))
    const { attributes, relationships } = (await app.ada.get(`/${madeNote}`)).data
    expect([attributes.title, attributes.stars, keys(relationships.tags.data)]).toEqual(['two', 3, [madeTag]])
  })

  test.each([
    ['403 forbidden ', { op: 'update', data: resource('notes/3', { title: 'x' }) }],
    ['403 forbidden /data', { op: 'add', ref: ref('tags/blue', 'notes'), data: linkage(['notes/3']) }],
    ['403 forbidden_field /data/attributes/email', { op: 'update', data: resource('people/1', { email: 'x' }) }],
    ['404 not_found ', { op: 'remove', href: '/api/notes/4' }],
    ['404 target_not_found /data', { op: 'update', ref: ref('notes/1', 'reviewer'), data: linkage('people/3') }],
    ['409 not_unique /data/attributes/name', addTag('first')],
    ['422 invalid_field /data/attributes/title', { op: 'update', data: resource('notes/1', { title: '' }) }],
  ])('%s undoes what came before, and points at its operation', async (wanted, operation) => {
    const { outcome } = await app.ada.batch([
      addTag('first'),
      { op: 'remove', ref: ref('notes/2') },
      operation,
      addTag('last'),
    ])
    expect(outcome).toBe(wanted.replace(/ (\S*)$/, ' /atomic:operations/2$1'))
    expect([(await app.admin.get('/tags')).meta.total, (await app.admin.get('/notes/2')).status]).toEqual([3, 200])
  })

  test('each operation is judged on what the earlier ones left, and its result hides what a read would', async () => {
    const close = { op: 'update', data: resource('tags/red', { open: false }) }
    expect((await app.ada.batch([close, close])).outcome).toBe('404 not_found /atomic:operations/1')
    const reply = await app.ada.batch([
      close,
      { op: 'update', data: resource('notes/1') },
      { op: 'update', data: resource('people/1') },
    ])
    const [tag, note] = results(reply)
    expect([tag, note.data.relationships.tags.data]).toEqual([{ data: { type: 'tags', id: 'red' } }, []])
    expect(reply.text).not.toContain('email')
  })
})

onEach(['memory'], (app) => {
  const post = (body, headers = {}, path = '/operations') =>
    app.admin.send('POST', path, body, { 'content-type': ATOMIC, ...headers })
  const valid = { 'atomic:operations': [addTag('new')] }

  describe('the URL', () => {
    test('exists only when it is turned on, and needs a transaction', async () => {
      app.serve({ operations: false })
      expect((await post(valid)).status).toBe(404)
      app.serve({ operations: '/v1/batch' })
      expect([(await post(valid)).status, (await post(valid, {}, '/v1/batch/')).status]).toEqual([404, 200])
      expect(() => new ResourceMux(schema, { operations: true })).toThrow(/need the transaction option/)
    })

    test('takes only POST, with the extension', async () => {
      const reply = await app.admin.get('/operations')
      expect([reply.status, reply.headers.get('allow')]).toEqual([405, 'POST, OPTIONS'])
      expect((await app.admin.send('POST', '/operations', valid)).outcome).toBe(
        '415 unsupported_media_type Content-Type',
      )
      expect((await post(valid, { accept: 'text/html' })).status).toBe(406)
      expect((await post(valid, {}, '/tags')).outcome).toBe('400 invalid_document /atomic:operations')
      expect((await post(valid, { accept: ATOMIC })).status).toBe(200)
    })

    test('takes fields, but no other standard parameter and no If-Match', async () => {
      const [{ data }] = results(await app.admin.batch([addTag('new')], '?fields[tags]=name&myParam=1'))
      expect([data.attributes, data.relationships]).toEqual([{ name: 'new' }, undefined])
      expect((await app.admin.batch([addTag('x')], '?include=notes')).outcome).toBe('400 unsupported_query include')
      expect((await post(valid, { 'if-match': '*' })).outcome).toBe('412 precondition_unsupported If-Match')
    })

    test('has a limit on operations', async () => {
      const { admin } = app.serve({ limits: { operations: 2 } })
      const { outcome, errors } = await admin.batch(['a', 'b', 'c'].map((name) => addTag(name)))
      expect([outcome, errors[0].detail]).toEqual([
        '400 limit_exceeded /atomic:operations',
        expect.stringContaining('2'),
      ])
      expect((await admin.batch([addTag('a'), addTag('b')])).status).toBe(200)
    })
  })

  test.each([
    [[], '400 invalid_document'],
    [{}, '400 invalid_operation'],
    [{ 'atomic:operations': [] }, '400 invalid_operation /atomic:operations'],
    [{ 'atomic:operations': {} }, '400 invalid_operation /atomic:operations'],
    ...['data', 'included', 'errors', 'atomic:results'].map((name) => [
      { ...valid, [name]: [] },
      `400 invalid_operation /${name}`,
    ]),
  ])('the document %j is %s', async (body, outcome) => {
    expect((await post(body)).outcome).toBe(outcome)
  })

  const tag = resource('tags/red')
  test.each([
    [null, '400 invalid_operation', ''],
    [{ data: tag }, '400 invalid_operation', ''],
    [{ op: 'upsert', data: tag }, '400 invalid_operation', '/op'],
    [{ op: 'update', data: tag, meta: 1 }, '400 invalid_document', '/meta'],
    [{ op: 'remove', ref: ref('tags/red'), href: '/api/tags/red' }, '400 invalid_operation', ''],
    [{ op: 'remove', data: tag }, '400 invalid_operation', ''],
    [{ op: 'add' }, '400 invalid_operation', ''],
    [{ op: 'add', data: [tag] }, '400 invalid_operation', '/data'],
    [{ op: 'add', ref: ref('tags/red'), data: tag }, '400 invalid_operation', '/ref'],
    [{ op: 'update', data: resource('tags') }, '400 invalid_operation', '/data'],
    [{ op: 'update', ref: ref('tags/red') }, '400 invalid_operation', ''],
    [{ op: 'remove', ref: ref('notes/1', 'tags') }, '400 invalid_operation', ''],
    [{ op: 'remove', ref: ref('notes/2'), data: linkage(['tags/red']) }, '400 invalid_operation', '/data'],
    [{ op: 'remove', ref: ref('tags/blue'), data: linkage('tags/red') }, '400 invalid_operation', '/data'],
    [{ op: 'remove', ref: { id: 'red' } }, '400 invalid_operation', '/ref'],
    [{ op: 'remove', ref: { type: 'tags' } }, '400 invalid_operation', '/ref'],
    [{ op: 'remove', ref: { type: 'tags', id: 'red', lid: 'new' } }, '400 invalid_operation', '/ref'],
    [{ op: 'remove', ref: { type: 'tags', id: true } }, '400 invalid_document', '/ref/id'],
    [{ op: 'remove', ref: ref('tags/red', null) }, '400 invalid_operation', '/ref/relationship'],
    [{ op: 'remove', href: 1 }, '400 invalid_operation', '/href'],
    [{ op: 'remove', href: '/tags/red' }, '400 invalid_operation', '/href'],
    [{ op: 'remove', href: 'https://elsewhere.test/api/tags/red' }, '400 invalid_operation', '/href'],
    [{ op: 'remove', href: '/api/tags/red?x=1' }, '400 invalid_operation', '/href'],
    [{ op: 'remove', href: '/api/tags' }, '400 invalid_operation', '/href'],
    [{ op: 'remove', href: '/api/tags/red/notes' }, '400 invalid_operation', '/href'],
    [{ op: 'remove', href: '/api/tags/%zz' }, '400 malformed_path', '/href'],
    [addTag('again', { lid: 'new' }), '400 invalid_lid', '/data/lid'],
    [{ op: 'remove', ref: { type: 'notes', lid: 'new' } }, '400 invalid_lid', '/ref/lid'],
    [{ op: 'update', data: { type: 'tags', lid: 'other' } }, '400 invalid_lid', '/data/lid'],
    [
      { op: 'add', ref: ref('notes/1', 'tags'), data: [{ type: 'tags', lid: 'other' }] },
      '400 invalid_lid',
      '/data/0/lid',
    ],
    [{ op: 'add', ref: ref('notes/1', 'reviewer'), data: linkage('people/1') }, '403 unsupported_write', ''],
    [{ op: 'add', data: resource('people/7', { name: 'x' }) }, '403 client_id_not_allowed', '/data/id'],
    [{ op: 'add', data: resource('nothings') }, '404 route_not_found', '/data/type'],
    [{ op: 'remove', ref: ref('nothings/1') }, '404 route_not_found', '/ref/type'],
    [{ op: 'remove', ref: ref('notes/1', 'title'), data: [] }, '404 route_not_found', '/ref/relationship'],
    [{ op: 'remove', href: '/api/nothings/1' }, '404 route_not_found', '/href'],
    [{ op: 'remove', ref: ref('notes/abc') }, '404 not_found', ''],
    [{ op: 'add', href: '/api/notes', data: tag }, '409 type_mismatch', '/data/type'],
    [{ op: 'update', ref: ref('tags/blue'), data: tag }, '409 id_mismatch', '/data/id'],
    [{ op: 'remove', ref: ref('notes/1') }, '409 still_referenced', ''],
  ])('the operation %j is %s', async (operation, error, pointer) => {
    const { outcome } = await app.admin.batch([addTag('new', { lid: 'new' }), operation])
    expect(outcome).toBe(`${error} /atomic:operations/1${pointer}`)
    expect((await app.admin.get('/tags')).meta.total).toBe(3)
  })

  test('all the errors of one operation are reported', async () => {
    const { errors } = await app.admin.batch([{ op: 'add', data: resource('notes') }])
    expect(errors.map(({ source }) => source.pointer)).toEqual([
      '/atomic:operations/0/data/attributes/title',
      '/atomic:operations/0/data/relationships/author',
    ])
  })

  test('strict refuses unknown members of an operation', async () => {
    const operation = { ...addTag('new'), extra: 1 }
    expect((await app.serve({ strict: true }).admin.batch([operation])).outcome).toBe(
      '400 invalid_document /atomic:operations/0/extra',
    )
    expect((await app.serve().admin.batch([operation])).status).toBe(200)
  })

  test('an href may be a link that the API gave, or have characters that are not escaped', async () => {
    const { admin } = app.serve({ baseUrl: 'https://notes.test/v2' })
    const [made] = results(await admin.batch([addTag('a', { id: 'é/1' }), addTag('b', { id: 'é 2' })]))
    const hrefs = [made.data.links.self, '/v2/tags/é 2', '/api/tags/blue']
    expect((await admin.batch(hrefs.map((href) => ({ op: 'remove', href })))).outcome).toBe('200')
    expect(await admin.keys('/tags')).toEqual(['tags/red', 'tags/secret'])
  })

  test('an href cannot name an action', async () => {
    const { admin } = app.serve(
      { policies: undefined },
      { tags: { actions: { purge: { on: 'collection', handle: () => noContent() } } } },
    )
    expect((await admin.batch([{ ...addTag('x'), href: '/api/tags/purge' }])).outcome).toBe(
      '400 invalid_operation /atomic:operations/0/href',
    )
  })

  describe('middleware', () => {
    test('sees each operation as its own request, with one state and one transaction', async () => {
      const [seen, shared] = [[], new Set()]
      app.serve({ policies: undefined, state: () => ({}) }).api.use(async (context, next) => {
        const { method, route, id, meta, state, transaction } = context
        shared.add(state).add(transaction)
        const response = await next()
        seen.push([method, route, id, meta, response.status])
        return { ...response, meta: { route } }
      })
      const reply = await app.admin.batch([
        { ...addTag('new'), meta: { why: 'test' } },
        { op: 'remove', ref: ref('notes/1', 'tags'), data: [] },
      ])
      expect(seen).toEqual([
        ['POST', '/tags', undefined, { why: 'test' }, 201],
        ['DELETE', '/notes/{id}/relationships/tags', 1, undefined, 204],
      ])
      expect([shared.size, results(reply)[1]]).toEqual([2, { meta: { route: '/notes/{id}/relationships/tags' } }])
    })

    test('of one type can refuse its operation, and so the batch', async () => {
      app.api.use('notes', () => forbidden('Closed.', { headers: { 'x-why': 'closed' } }))
      const { outcome, headers } = await app.admin.batch([addTag('new'), { op: 'remove', ref: ref('notes/2') }])
      expect([outcome, headers.get('x-why')]).toEqual(['403 forbidden /atomic:operations/1', 'closed'])
    })

    test('cannot run the handler twice', async () => {
      app.api.use((_, next) => next().then(next))
      expect((await app.admin.batch([addTag('new')])).outcome).toBe('500 internal_error /atomic:operations/0')
      expect(app.failures[0].message).toMatch(/next\(\) twice/)
    })
  })

  describe('a result', () => {
    test('has no data for a removal or a relationship, and no includes', async () => {
      const tags = { ...app.handlers.notes.relationships.tags, add: () => ok(['red'], { meta: { added: 1 } }) }
      const additions = {
        notes: { relationships: { tags }, include: { update: { default: ['author'] } } },
        tags: { delete: () => ok({ id: 'red' }) },
      }
      const reply = await app.serve({ jsonapi: { version: '1.1' } }, additions).admin.batch([
        { op: 'add', ref: ref('notes/1', 'tags'), data: [] },
        { op: 'remove', ref: ref('tags/red') },
        { op: 'update', data: resource('notes/1') },
      ])
      expect([results(reply).map(Object.keys), reply.jsonapi]).toEqual([[['meta'], [], ['data']], { version: '1.1' }])
    })

    test('may be empty for a create, whose lid then needs a client id', async () => {
      const { admin } = app.serve({}, { tags: { create: () => accepted() } })
      const update = { op: 'update', data: { type: 'tags', lid: 'x' } }
      expect(
        results(await admin.batch([addTag('x', { id: 'red', lid: 'x' }), update])).map(({ data }) => keys(data)),
      ).toEqual([undefined, 'tags/red'])
      expect((await admin.batch([addTag('x', { lid: 'x' })])).outcome).toBe('500 internal_error /atomic:operations/0')
      expect(app.failures[0].message).toMatch(/must return its record, so that a lid/)
    })

    test('cannot be a ready-made document', async () => {
      const { admin } = app.serve({}, { tags: { create: () => rawDocument({ meta: {} }, { authorized: true }) } })
      expect((await admin.batch([addTag('x')])).status).toBe(500)
      expect(app.failures[0].message).toMatch(/must return records to be an atomic operation/)
    })
  })
})
