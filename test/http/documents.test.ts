import { created, ok } from 'jsonapi-kit'
import { expect, it, onTestFinished, vi } from 'vitest'
import { expectError, expectErrors, keys } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { edit, linkage, magazine, mux, newArticle, record, ref } from './magazine.fixture.js'

const TAGS = '/data/relationships/tags'
const AUTHOR = '/data/relationships/author'
const withNumber = (name: string, digits: string) => JSON.stringify(newArticle({ [name]: 'N' })).replace('"N"', digits)

onEveryHost('request documents', (serve) => {
  it('refuses to take a page of a to-many for all its members', async () => {
    const update = vi.fn(() => ok(record(1)))
    const http = serve(mux().handle('articles', { update }))
    const tags = (next) => ({ tags: { data: [ref('tags', 'a')], links: { next } } })
    expectError(await http.patch('/articles/1', edit({}, tags('/more'))), 400, 'invalid_document', 'links.next', {
      pointer: TAGS,
    })
    expect(update).not.toHaveBeenCalled()
    expect((await http.patch('/articles/1', edit({}, tags(null)))).status).toBe(200)
  })

  it('gives the handler validated input, the fields that were sent, and the meta', async () => {
    const seen = []
    const note = ({ input, sent, meta }) => seen.push({ input, sent: [...sent].sort(), meta })
    const create = (context) => note(context) && created(record(1))
    const update = (context) => note(context) && ok(record(1))
    const http = serve(mux().handle('articles', { create, update }))
    const tags = { data: [{ ...ref('tags', 'a'), meta: { weight: 2 } }] }
    await http.post('/articles', { ...newArticle({ reach: '12' }, { tags }), meta: { reason: 'test' } })
    await http.patch('/articles/1', edit({ title: 'Only' }, { reviewer: { data: null } }))
    expect(seen).toEqual([
      {
        input: {
          title: 'New',
          views: 0,
          publishedAt: null,
          revision: 1,
          reach: 12n,
          author: ref('people', 1),
          tags: tags.data,
        },
        sent: ['author', 'reach', 'tags', 'title'],
        meta: { reason: 'test' },
      },
      { input: { title: 'Only', reviewer: null }, sent: ['reviewer', 'title'], meta: undefined },
    ])
  })

  it.each([
    ['[]', '', 'The document must be an object.'],
    ['null', '', 'The document must be an object.'],
    [{ meta: {} }, '', 'The document needs the member data.'],
    [{ Data: newArticle().data }, '', 'The document needs the member data.'],
    [{ data: null }, '/data', 'The primary data must be an object.'],
    [{ ...newArticle(), errors: [] }, '/errors', 'both data and errors'],
    [{ ...newArticle(), meta: 'text' }, '/meta', 'meta must be an object.'],
    [{ 'atomic:operations': [] }, '/atomic:operations', 'their own URL'],
    [newArticle({}, {}, { type: undefined }), '/data', 'type must be a string.'],
    [newArticle({}, {}, { type: 1 }), '/data/type', 'type must be a string.'],
    [newArticle({}, {}, { id: 1.5 }), '/data/id', 'id must be a string.'],
    [newArticle({}, {}, { lid: 1 }), '/data/lid', 'lid must be a string.'],
    [newArticle({}, {}, { attributes: [] }), '/data/attributes', 'attributes must be an object.'],
    [newArticle({}, {}, { relationships: 'x' }), '/data/relationships', 'relationships must be an object.'],
    [newArticle({}, { tags: {} }), TAGS, 'needs the member data'],
    [newArticle({}, { tags: { links: { self: '/x' } } }), TAGS, 'needs the member data'],
    [newArticle({}, { tags: [] }), TAGS, 'A relationship must be an object.'],
    [newArticle({}, { tags: { data: null } }), `${TAGS}/data`, 'tags is a to-many: its data must be an array'],
    [newArticle({}, { tags: { data: ['a'] } }), `${TAGS}/data/0`, 'A resource identifier must be an object.'],
    [newArticle({}, { author: { data: [] } }), `${AUTHOR}/data`, 'author is a to-one'],
    [newArticle({}, { author: { data: { type: 'people' } } }), `${AUTHOR}/data`, 'needs an id'],
    [newArticle({}, { author: { data: { id: '1' } } }), `${AUTHOR}/data`, 'type must be a string.'],
  ])('answers 400 for a malformed create, case %#', async (body, pointer, detail) => {
    expectError(await serve(await magazine()).post('/articles', body), 400, 'invalid_document', detail, { pointer })
  })

  it.each([
    [{ data: null }, '/data', 'The primary data must be an object.'],
    [edit({}, {}, { id: undefined }), '/data', 'needs its id'],
    [edit({}, {}, { type: undefined }), '/data', 'type must be a string.'],
    [edit({}, { tags: {} }), TAGS, 'needs the member data'],
  ])('answers 400 for a malformed update, case %#', async (body, pointer, detail) => {
    expectError(await serve(await magazine()).patch('/articles/1', body), 400, 'invalid_document', detail, { pointer })
  })

  it('answers 400 for a lid that nothing has defined, and takes one on the new resource', async () => {
    const http = serve(await magazine())
    const answer = await http.post('/articles', newArticle({}, { author: { data: { type: 'people', lid: 'x' } } }))
    expectError(answer, 400, 'invalid_lid', 'with the lid "x"', { pointer: `${AUTHOR}/data/lid` })
    expect((await http.post('/articles', newArticle({}, {}, { lid: 'mine' }))).status).toBe(201)
  })

  it('answers 409 for a type or an id that does not belong', async () => {
    const http = serve(await magazine())
    const wrong = 'The type "people" does not belong here. It must be articles.'
    expectError(await http.post('/articles', newArticle({}, {}, { type: 'people' })), 409, 'type_mismatch', wrong, {
      pointer: '/data/type',
    })
    expectError(await http.patch('/articles/1', edit({}, {}, { type: 'people' })), 409, 'type_mismatch', wrong, {
      pointer: '/data/type',
    })
    for (const id of ['2', '01', 'abc'])
      expectError(
        await http.patch('/articles/1', edit({}, {}, { id })),
        409,
        'id_mismatch',
        `The id "${id}" is not that of the target, "1".`,
        { pointer: '/data/id' },
      )
    const mixed = await http.patch('/articles/1/relationships/mentions', {
      data: [ref('people', '1'), ref('tags', 'a')],
    })
    expectError(mixed, 409, 'type_mismatch', 'It must be people or comments.', { pointer: '/data/1/type' })
  })

  it('takes a client id only where the type allows it, and only once', async () => {
    const http = serve(await magazine())
    const pointer = '/data/id'
    expectError(
      await http.post('/articles', newArticle({}, {}, { id: '9' })),
      403,
      'client_id_not_allowed',
      'Leave id out.',
      { pointer },
    )
    expect(await http.post('/tags', { data: ref('tags', 'd') })).toMatchObject({ status: 201, data: { id: 'd' } })
    expectError(await http.post('/tags', { data: ref('tags', 'd') }), 409, 'not_unique', 'has the same id', { pointer })
  })

  it('reads a numeric id as a string, and id: null on create as none', async () => {
    const http = serve(await magazine())
    expect((await http.post('/articles', newArticle({}, {}, { id: null }))).data.id).toBe('4')
    const { data } = await http.patch('/articles/1', edit({}, { reviewer: { data: ref('people', 3) } }, { id: 1 }))
    expect(data.relationships.reviewer.data).toEqual(ref('people', '3'))
  })

  it('reports every invalid, missing and unknown field in one 422, and writes nothing', async () => {
    const http = serve(await magazine())
    const attributes = { Title: 'x', views: 'many', tags: [], 'a/b~c': 1 }
    const answer = await http.post('/articles', {
      data: { type: 'articles', attributes, relationships: { autor: { data: null } } },
    })
    expect(expectErrors(answer, 422).sort()).toEqual([
      'invalid_field /data/attributes/views',
      'missing_field /data/attributes/title',
      `missing_field ${AUTHOR}`,
      'unknown_field /data/attributes/Title',
      'unknown_field /data/attributes/a~1b~0c',
      'unknown_field /data/attributes/tags',
      'unknown_field /data/relationships/autor',
    ])
    expect(answer.body.errors.map(({ detail }) => detail)).toEqual(
      expect.arrayContaining([
        'title is required.',
        '"tags" is not an attribute of articles. Send it in relationships.',
        '"autor" is not a relationship of articles. It has: author, reviewer, tags, comments, mentions.',
      ]),
    )
    expect((await http.get('/articles')).body.meta.total).toBe(3)
  })

  it('does not ask for a required field that a policy assigns', async () => {
    const open = { read: true, write: true }
    const articles = { ...open, assign: () => ({ title: 'Assigned', author: 2 }) }
    const http = serve(
      await magazine({ policies: { articles, people: open, comments: open, tags: open, desks: open } }),
    )
    const { data } = await http.post('/articles', { data: { type: 'articles' } })
    expect([data.attributes.title, data.relationships.author.data]).toEqual(['Assigned', ref('people', '2')])
  })

  it.each([false, true])('ignores @-members everywhere, with strict %s', async (strict) => {
    const at = { '@context': { any: 'thing' } }
    const document = {
      ...at,
      ...newArticle(at, { ...at, tags: { ...at, data: [{ ...at, ...ref('tags', 'a') }] } }, at),
    }
    const answer = await serve(await magazine({ strict })).post('/articles', document)
    expect([answer.status, answer.text.includes('@')]).toEqual([201, false])
  })

  it.each([
    [{ ...edit(), extra: 1 }, 400, 'invalid_document', '/extra', '"extra" is not a member of this object'],
    [{ ...edit(), included: [] }, 400, 'invalid_document', '/included', '"included" is not a member'],
    [edit({}, {}, { '': 1 }), 400, 'invalid_document', '/data/', '"" is not a member'],
    [
      edit({}, { author: { data: ref('people', '1'), extra: 1 } }),
      400,
      'invalid_document',
      `${AUTHOR}/extra`,
      'is not a member',
    ],
    [
      edit({}, { author: { data: { ...ref('people', '1'), extra: 1 } } }),
      400,
      'invalid_document',
      `${AUTHOR}/data/extra`,
      'is not a member',
    ],
    [edit({}, { tags: { links: { self: '/x' } } }), 400, 'invalid_document', TAGS, 'needs the member data'],
    [edit({ revision: 7 }), 422, 'read_only_field', '/data/attributes/revision', 'revision is read-only.'],
    [edit({ links: {} }), 422, 'unknown_field', '/data/attributes/links', 'is not an attribute'],
    [edit({ meta: {} }), 422, 'unknown_field', '/data/attributes/meta', 'is not an attribute'],
    [edit({ id: 1 }), 422, 'unknown_field', '/data/attributes/id', 'is not an attribute'],
    [edit({ tags: { links: {} } }), 422, 'unknown_field', '/data/attributes/tags', 'Send it in relationships.'],
  ])('ignores an unknown member or an echo, unless strict, case %#', async (body, status, code, pointer, detail) => {
    const http = serve(await magazine())
    const before = (await http.get('/articles/1')).data
    expect((await http.patch('/articles/1', body)).data).toEqual(before)
    expectError(await serve(await magazine({ strict: true })).patch('/articles/1', body), status, code, detail, {
      pointer,
    })
  })

  it('saves a fetched document that was edited', async () => {
    const http = serve(await magazine())
    const { body } = await http.get('/articles/1')
    body.data.attributes.title = 'Edited'
    expect((await http.patch('/articles/1', body)).data).toEqual(body.data)
  })

  it("refuses another resource's id among the attributes", async () => {
    const answer = await serve(await magazine()).patch('/articles/1', edit({ id: '2' }))
    expectError(answer, 422, 'unknown_field', '"id" is not an attribute', { pointer: '/data/attributes/id' })
  })

  it('ignores an unchanged create-only field, and refuses a changed one', async () => {
    const http = serve(await magazine())
    expect((await http.patch('/articles/1', edit({ slug: 'first' }))).status).toBe(200)
    expectError(await http.patch('/articles/1', edit({ slug: 'other' })), 403, 'forbidden_field', 'slug', {
      pointer: '/data/attributes/slug',
    })
  })

  it('takes a write-only attribute and never sends it', async () => {
    const http = serve(await magazine())
    const made = await http.post('/people', {
      data: { type: 'people', attributes: { name: 'Di', password: 'secret' } },
    })
    expect(made.data.attributes).toEqual({ name: 'Di' })
    expect((await http.get('/people')).text).not.toContain('secret')
  })

  it.each([
    [{ data: [edit().data] }, '/data'],
    [{ ...edit(), included: [ref('tags', 'a')] }, '/included'],
    [edit({}, { tags: { data: [{ ...ref('tags', 'c'), method: 'update' }] } }), `${TAGS}/data/0`],
    [edit({}, { tags: { data: [{ type: 'tags', 'temp-id': 't1' }] } }), `${TAGS}/data/0`],
    [
      edit({}, { reviewer: { data: { ...ref('people', '2'), method: 'disassociate' } } }),
      '/data/relationships/reviewer/data',
    ],
  ])('points a write of several resources to atomic operations, case %#', async (body, pointer) => {
    const http = serve(await magazine())
    expectError(await http.patch('/articles/1', body), 400, 'needs_atomic_operations', 'use atomic operations', {
      pointer,
    })
    expect(keys((await http.get('/articles/1/tags')).data)).toEqual(['tags:a', 'tags:b'])
  })

  it.each([
    ['2024-01-01T00:00:00Z', '2024-01-01T00:00:00.000Z'],
    ['2024-01-01T05:30:00.25+05:30', '2024-01-01T00:00:00.250Z'],
    ['2023-12-31T19:00-0500', '2024-01-01T00:00:00.000Z'],
    ['2024-01-01T00:00:00', '2024-01-01T00:00:00.000Z'],
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    [null, null],
  ])("reads the date %s whatever the server's zone", async (publishedAt, sent) => {
    vi.stubEnv('TZ', 'Asia/Tokyo')
    onTestFinished(() => void vi.unstubAllEnvs())
    const { data } = await serve(await magazine()).post('/articles', newArticle({ publishedAt }))
    expect(data.attributes.publishedAt).toBe(sent)
  })

  it.each([true, 0, '', '2024-02-30', '2023-02-29T00:00:00Z', '01/02/2024', 'tomorrow'])(
    'never makes a date of %j',
    async (publishedAt) => {
      const answer = await serve(await magazine()).post('/articles', newArticle({ publishedAt }))
      expectError(answer, 422, 'invalid_field', 'Expected a date in ISO 8601', {
        pointer: '/data/attributes/publishedAt',
      })
    },
  )

  it('carries bigints as strings', async () => {
    const http = serve(await magazine())
    expect((await http.post('/articles', newArticle({ reach: '-9007199254740993' }))).data.attributes.reach).toBe(
      '-9007199254740993',
    )
    expectError(
      await http.post('/articles', newArticle({ reach: '1.5' })),
      422,
      'invalid_field',
      'an integer in a string',
      { pointer: '/data/attributes/reach' },
    )
  })

  it.each([
    ['views', '9007199254740993', ''],
    ['views', '1e400', ''],
    ['views', '1.00000000000000000001', ''],
    ['layout', '{"a/b":["9007199254740993\\"",-9007199254740993]}', '/a~1b/1'],
  ])('refuses %s: %s, which parsing would round', async (name, digits, rest) => {
    const answer = await serve(await magazine()).post('/articles', withNumber(name, digits))
    expectError(answer, 422, 'unstorable_value', 'would be rounded', { pointer: `/data/attributes/${name}${rest}` })
  })

  it.each(['9007199254740992', '1e21', '1.0', '0.30000000000000004', '-2.5E-7'])(
    'keeps the number %s',
    async (digits) => {
      expect((await serve(await magazine()).post('/articles', withNumber('views', digits))).data.attributes.views).toBe(
        Number(digits),
      )
    },
  )

  it('replaces a JSON value whole, and keeps {}, [] and null apart', async () => {
    const http = serve(await magazine())
    for (const layout of [{ a: 1, b: { c: 2 } }, { b: {} }, {}, [], null, { links: 1, relationships: 2, '@a': 3 }]) {
      await http.patch('/articles/1', edit({ layout }))
      expect((await http.get('/articles/1')).data.attributes.layout).toStrictEqual(layout)
    }
  })

  it('undoes the whole of a write that fails part of the way', async () => {
    const http = serve(await magazine())
    const before = (await http.get('/articles/1')).data
    const answer = await http.patch(
      '/articles/1',
      edit({ title: 'Lost' }, { reviewer: { data: null }, tags: linkage('tags', 'c', 'z') }),
    )
    expectError(answer, 404, 'target_not_found', 'None of the tags has the id "z".', { pointer: TAGS })
    expect((await http.get('/articles/1')).data).toEqual(before)
  })
})
