import { ok } from 'jsonapi-kit'
import { expect, it } from 'vitest'
import { expectError, keys } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { edit, linkage, magazine, mux, newArticle, record, ref } from './magazine.fixture.js'

const TAGS = '/articles/1/relationships/tags'
const members = async (http, path: string) => keys((await http.get(path)).data)

onEveryHost('relationships', (serve) => {
  it('gives linkage to a to-one and to a to-many that declares it, and only links to any other', async () => {
    const { relationships } = (await serve(await magazine()).get('/articles/3')).data
    expect(Object.entries(relationships).map(([name, { data }]) => [name, data])).toEqual([
      ['author', ref('people', '2')],
      ['reviewer', null],
      ['tags', []],
      ['comments', undefined],
      ['mentions', undefined],
    ])
    expect(relationships.comments).toEqual({
      links: { self: '/api/articles/3/relationships/comments', related: '/api/articles/3/comments' },
    })
  })

  it('leaves out a relationship that is not loaded and has no links', async () => {
    const http = serve(
      mux().handle('articles', { list: () => ok([record(1), record(2, { author: 1, comments: [1] })]) }),
    )
    const { data } = await http.get('/articles')
    expect(data.map(({ relationships }) => relationships)).toEqual([
      undefined,
      { author: { data: ref('people', '1') } },
    ])
  })

  it('answers a relationship URL with linkage, also when it is empty', async () => {
    const http = serve(await magazine())
    expect((await http.get('/articles/1/relationships/author')).body).toEqual({
      data: ref('people', '1'),
      links: { self: '/api/articles/1/relationships/author', related: '/api/articles/1/author' },
    })
    for (const [path, data] of [
      [TAGS, linkage('tags', 'a', 'b').data],
      ['/articles/3/relationships/tags', []],
      ['/articles/3/relationships/reviewer', null],
    ]) {
      const answer = await http.get(path)
      expect([answer.status, answer.data]).toEqual([200, data])
    }
  })

  it('sets and clears a to-one at its URL, and its related link stays the same', async () => {
    const http = serve(await magazine())
    for (const data of [ref('people', '3'), null]) {
      expect(await http.patch('/articles/1/relationships/reviewer', { data })).toMatchObject({ status: 204, text: '' })
      const { reviewer } = (await http.get('/articles/1')).data.relationships
      expect([reviewer.data, reviewer.links.related]).toEqual([data, '/api/articles/1/reviewer'])
    }
  })

  it('replaces a to-many at its URL, counting a repeated member once at its first position', async () => {
    const http = serve(await magazine())
    expect((await http.patch(TAGS, linkage('tags', 'c', 'a', 'c'))).status).toBe(204)
    expect(await members(http, TAGS)).toEqual(['tags:c', 'tags:a'])
    expect((await http.patch(TAGS, linkage('tags'))).status).toBe(204)
    expect(await members(http, TAGS)).toEqual([])
  })

  it('adds to a to-many only the members that it lacks', async () => {
    const http = serve(await magazine())
    expect((await http.post(TAGS, linkage('tags', 'c', 'a'))).status).toBe(204)
    expect(await members(http, TAGS)).toEqual(['tags:a', 'tags:b', 'tags:c'])
  })

  it('removes members, and answers 204 for those that are absent or do not exist', async () => {
    const http = serve(await magazine())
    expect((await http.delete(TAGS, linkage('tags', 'a', 'c', 'z'))).status).toBe(204)
    expect(await members(http, TAGS)).toEqual(['tags:b'])
    expect(
      (await http.delete('/articles/1/relationships/comments', linkage('comments', '4', '99', 'abc'))).status,
    ).toBe(204)
  })

  it('answers 400 for linkage of the wrong shape at a relationship URL', async () => {
    const http = serve(await magazine())
    for (const method of ['PATCH', 'POST', 'DELETE']) {
      expectError(
        await http.send(method, TAGS, { data: ref('tags', 'a') }),
        400,
        'invalid_document',
        'must be an array',
        { pointer: '/data' },
      )
      expectError(await http.send(method, TAGS, {}), 400, 'invalid_document', 'needs the member data', { pointer: '' })
    }
    const reviewer = '/articles/1/relationships/reviewer'
    expectError(await http.patch(reviewer, { data: [] }), 400, 'invalid_document', 'an identifier or null', {
      pointer: '/data',
    })
    expectError(await http.patch(reviewer, {}), 400, 'invalid_document', 'needs the member data', { pointer: '' })
  })

  it.each(['99', 'abc'])('answers 404 for a link to the missing resource %s', async (id) => {
    const http = serve(await magazine())
    const [data, detail] = [ref('people', id), `None of the people has the id "${id}".`]
    const source = { pointer: '/data/relationships/reviewer' }
    expectError(
      await http.post('/articles', newArticle({}, { reviewer: { data } })),
      404,
      'target_not_found',
      detail,
      source,
    )
    expectError(
      await http.patch('/articles/1', edit({}, { reviewer: { data } })),
      404,
      'target_not_found',
      detail,
      source,
    )
    expectError(await http.patch('/articles/1/relationships/reviewer', { data }), 404, 'target_not_found', detail, {
      pointer: '/data',
    })
    expectError(
      await http.post('/articles/1/relationships/mentions', { data: [data] }),
      404,
      'target_not_found',
      detail,
      { pointer: '/data' },
    )
  })

  it('refuses the whole update that would replace a to-many which does not allow it', async () => {
    const http = serve(await magazine())
    const answer = await http.patch('/articles/1', edit({ title: 'Lost' }, { comments: { data: [] } }))
    expectError(answer, 403, 'replacement_not_allowed', /relationship URL.*replace: true/, {
      pointer: '/data/relationships/comments',
    })
    expect((await http.get('/articles/1')).data.attributes.title).toBe('First')
    expect(await members(http, '/articles/1/comments')).toHaveLength(3)
  })

  it('lets an update replace a to-many that declares linkage or replace, or that is unchanged', async () => {
    const http = serve(await magazine())
    const changed = edit({}, { tags: linkage('tags', 'c'), comments: linkage('comments', '3', '1', '2') })
    expect(keys((await http.patch('/articles/1', changed)).data.relationships.tags.data)).toEqual(['tags:c'])
    await http.patch('/people/1', { data: { ...ref('people', '1'), relationships: { follows: linkage('tags', 'b') } } })
    expect(await members(http, '/people/1/follows')).toEqual(['tags:b'])
  })

  it.each(['PATCH', 'DELETE'])("refuses a %s that would empty a member's required to-one", async (method) => {
    const http = serve(await magazine())
    const answer = await http.send(method, '/articles/1/relationships/comments', linkage('comments', '1'))
    expectError(answer, 403, 'member_required', 'its article is required', { pointer: '/data' })
    expect(await members(http, '/articles/1/comments')).toHaveLength(3)
  })

  it('answers 422 for null in a required to-one, at either URL', async () => {
    const http = serve(await magazine())
    const data = null
    expectError(
      await http.patch('/articles/1', edit({}, { author: { data } })),
      422,
      'missing_field',
      'author is required.',
      { pointer: '/data/relationships/author' },
    )
    expectError(
      await http.patch('/articles/1/relationships/author', { data }),
      422,
      'missing_field',
      'author is required.',
      { pointer: '/data' },
    )
  })

  it('answers 409 for a row that is still needed, a value that is taken, and a one-to-one that is taken', async () => {
    const http = serve(await magazine())
    expectError(await http.delete('/people/1'), 409, 'still_referenced', 'Other resources need people "1".')
    const tag = { data: { type: 'tags', attributes: { name: 'A' } } }
    expectError(await http.post('/tags', tag), 409, 'not_unique', 'the same name', { pointer: '/data/attributes/name' })
    expectError(
      await http.patch('/people/2/relationships/desk', { data: ref('desks', '1') }),
      409,
      'not_unique',
      'the same desk',
      { pointer: '/data' },
    )
  })

  it('clears the optional links to a deleted row, and keeps inverses in step', async () => {
    const http = serve(await magazine())
    await http.post('/articles/1/relationships/mentions', { data: [ref('people', '3'), ref('comments', '3')] })
    for (const path of ['/people/3', '/tags/a']) expect((await http.delete(path)).status).toBe(204)
    expect((await http.get('/comments/2/author')).data).toBeNull()
    expect(await members(http, TAGS)).toEqual(['tags:b'])
    expect(await members(http, '/articles/1/mentions')).toEqual(['comments:3'])
    await http.post('/articles/3/relationships/comments', linkage('comments', '4'))
    expect((await http.get('/comments/4/article')).data.id).toBe('3')
    expect(await members(http, '/articles/2/comments')).toEqual([])
  })
})
