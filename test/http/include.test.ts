import { defineSchema, ok, toMany, toOne } from 'jsonapi-kit'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import { expectError, keys } from './client.fixture.js'
import { onEveryHost } from './hosts.fixture.js'
import { edit, magazine, mux, newArticle, record, ref } from './magazine.fixture.js'

const INCLUDE = { parameter: 'include' }
const included = async (http, path: string) => keys((await http.get(path)).body.included).sort()

onEveryHost('include', (serve) => {
  it('includes each resource on the requested paths once, with linkage to it, and no other', async () => {
    const { body } = await serve(await magazine()).get('/articles/1?include=author,comments.author')
    expect(keys(body.included).sort()).toEqual([
      'comments:1',
      'comments:2',
      'comments:3',
      'people:1',
      'people:2',
      'people:3',
    ])
    expect(keys(body.data.relationships.comments.data)).toEqual(['comments:1', 'comments:2', 'comments:3'])
    const comments = body.included.filter(({ type }) => type === 'comments')
    expect(comments.map(({ relationships }) => relationships.author.data.id)).toEqual(['2', '3', '1'])
  })

  it('has the member included whenever it was asked for, even if empty, and only then', async () => {
    const http = serve(await magazine())
    expect((await http.get('/articles/3?include=comments,reviewer')).body.included).toEqual([])
    expect((await http.get('/articles/3/reviewer?include=desk')).body.included).toEqual([])
    expect((await http.get('/articles/1?include=')).body.included).toEqual([])
    expect((await http.get('/articles/1')).body).not.toHaveProperty('included')
  })

  it.each([
    'include=author&include=tags',
    'include[]=author&include[]=tags',
    'include[0]=author&include[1]=tags',
    'include=author%2Ctags',
  ])('reads the list in %s', async (query) => {
    expect(await included(serve(await magazine()), `/articles/1?${query}`)).toEqual(['people:1', 'tags:a', 'tags:b'])
  })

  it.each(['autor', 'author.nothing', 'title'])('answers 400 for the unknown path %s', async (path) => {
    expectError(
      await serve(await magazine()).get(`/articles?include=${path}`),
      400,
      'invalid_include',
      'is not a relationship of',
      INCLUDE,
    )
  })

  it('answers 400 for a path that nothing can load', async () => {
    const http = serve(mux().handle('articles', { get: () => ok(record(1, { author: 1 })) }))
    for (const name of ['author', 'comments'])
      expectError(
        await http.get(`/articles/1?include=${name}`),
        400,
        'unsupported_query',
        `${name} of articles cannot be included here.`,
        INCLUDE,
      )
  })

  it('follows a cycle without repeating the primary data, and merges the linkage of every path', async () => {
    const { body } = await serve(await magazine()).get(
      '/articles/1?include=author.articles.comments,comments.author.follows',
    )
    expect(keys(body.included).filter((key) => key.startsWith('articles'))).toEqual(['articles:2'])
    const ada = body.included.filter(({ type, id }) => type === 'people' && id === '1')
    expect(ada).toMatchObject([
      { relationships: { articles: { data: [{ id: '1' }, { id: '2' }] }, follows: { data: [] } } },
    ])
  })

  it('includes from nested records, also when they form a cycle', async () => {
    const author = { id: 7, name: 'Nested', undeclared: 'hidden', articles: [] }
    author.articles.push(record(1, { author }), record(2, { author }))
    const http = serve(mux().handle('articles', { get: () => ok(author.articles[0]) }))
    expect(await included(http, '/articles/1?include=author.articles.author.articles')).toEqual([
      'articles:2',
      'people:7',
    ])
    expect((await http.get('/articles/1?include=author')).text).not.toContain('hidden')
    expect((await http.get('/articles/1')).data.relationships).toEqual({ author: { data: ref('people', '7') } })
  })

  it('calls load once for each path, whatever the number of parents', async () => {
    const comments = vi.fn(({ parents }) =>
      parents.map(({ id }) => [0, 1].map((n) => ({ id: id * 2 + n, body: '', likes: 0 }))),
    )
    const author = vi.fn(async ({ parents }) => parents.map(({ id }) => (id % 2 ? { id: 1, name: 'Odd' } : null)))
    const api = mux()
      .handle('articles', {
        list: () => ok(Array.from({ length: 30 }, (_, i) => record(i + 1))),
        relationships: { comments: { load: comments } },
      })
      .handle('comments', { relationships: { author: { load: author } } })
    expect(await included(serve(api), '/articles?include=comments,comments.author&page[size]=20')).toHaveLength(41)
    expect([comments, author].map((load) => load.mock.calls.map(([{ parents }]) => parents.length))).toEqual([
      [20],
      [40],
    ])
  })

  it('fetches the targets of bare ids with one call of find', async () => {
    const find = vi.fn(({ ids }) => ids.map((id) => ({ id, name: `Person ${id}` })))
    const list = () => ok([record(1, { author: 5 }), record(2, { author: ref('people', 6) }), record(3, { author: 5 })])
    const http = serve(mux().handle('articles', { list }).handle('people', { find }))
    expect(await included(http, '/articles?include=author')).toEqual(['people:5', 'people:6'])
    expect(find.mock.calls.map(([{ ids }]) => ids)).toEqual([[5, 6]])
  })

  it('answers 500 for a load that gives the wrong number of values', async () => {
    const api = mux().handle('articles', {
      list: () => ok([record(1), record(2)]),
      relationships: { comments: { load: () => [[]] } },
    })
    expectError(await serve(api).get('/articles?include=comments'), 500, 'internal_error', 'Something went wrong')
    expect(api.failures[0].error.message).toMatch(/articles\.comments/)
  })

  it('works on every response with primary data', async () => {
    const actions = { best: { on: 'collection', method: 'GET', handle: () => ok([record(1, { author: 1 })]) } }
    const http = serve(await magazine({}, (stored) => ({ ...stored, articles: { ...stored.articles, actions } })))
    for (const answer of [
      await http.post('/articles?include=author', newArticle()),
      await http.patch('/articles/1?include=author', edit({ views: 1 })),
      await http.get('/articles/best?include=author'),
      await http.get('/people/1/articles?include=author'),
      await http.get('/comments/1/article?include=author'),
      await http.get('/articles/1/relationships/author?include=author'),
    ])
      expect(keys(answer.body.included)).toEqual(['people:1'])
    expect(await included(http, '/articles/2/relationships/comments?include=comments.author')).toEqual([
      'comments:4',
      'people:3',
    ])
  })

  it('refuses a bad include before it writes', async () => {
    const http = serve(await magazine())
    expectError(await http.post('/articles?include=autor', newArticle()), 400, 'invalid_include', '"autor"', INCLUDE)
    expect((await http.get('/articles')).body.meta.total).toBe(3)
  })

  it('takes a path past a polymorphic relationship if any target has it', async () => {
    const http = serve(await magazine())
    await http.patch('/articles/3/relationships/mentions', { data: [ref('people', '1'), ref('comments', '4')] })
    expect(await included(http, '/articles/3?include=mentions.desk,mentions.article')).toEqual([
      'articles:2',
      'comments:4',
      'desks:1',
      'people:1',
    ])
    expectError(
      await http.get('/articles/3?include=mentions.tags'),
      400,
      'invalid_include',
      '"tags" is not a relationship',
      INCLUDE,
    )
  })

  it('keeps to the allowed and default paths of a type, or of one handler', async () => {
    const types = defineSchema(
      {
        nodes: {
          attributes: { name: z.string() },
          relationships: { parent: toOne('nodes'), children: toMany('nodes') },
        },
      },
      { resources: { nodes: { include: { allow: ['parent.parent'], default: ['parent'] } } } },
    )
    const named = (id, more = {}) => ({ id, name: id, ...more })
    const node = named('n', { parent: named('p', { parent: named('g') }), children: [named('c')] })
    const include = { list: { allow: ['children'] }, create: { allow: [] } }
    const http = serve(
      mux({}, types).handle('nodes', { get: () => ok(node), list: () => ok([node]), create: () => ok(node), include }),
    )
    expect(await included(http, '/nodes/n')).toEqual(['nodes:p'])
    expect(await included(http, '/nodes/n?include=')).toEqual([])
    expect(await included(http, '/nodes/n?include=parent.parent')).toEqual(['nodes:g', 'nodes:p'])
    expect(await included(http, '/nodes?include=children')).toEqual(['nodes:c'])
    expect((await http.get('/nodes')).body.included).toBeUndefined()
    for (const path of ['/nodes/n?include=children', '/nodes/n?include=parent.parent.parent', '/nodes?include=parent'])
      expectError(await http.get(path), 400, 'invalid_include', /children|parent/, INCLUDE)
    expectError(
      await http.post('/nodes?include=parent', { data: { type: 'nodes' } }),
      400,
      'invalid_include',
      'parent',
      INCLUDE,
    )
  })

  it('sends only the fields of a sparse fieldset, in data and in included', async () => {
    const { body } = await serve(await magazine()).get(
      '/articles/1?include=author,tags&fields[articles]=title,author&fields[people]=name&fields[tags]=',
    )
    const fields = ({ attributes, relationships }) => Object.keys({ ...attributes, ...relationships })
    expect([body.data, ...body.included].map(fields)).toEqual([['title', 'author'], ['name'], [], []])
  })

  it('limits, orders and narrows an included to-many for each parent, and links to the rest', async () => {
    const http = serve(await magazine())
    const { data } = await http.get(
      '/articles?include=comments&page[comments][size]=1&sort[comments]=-likes&includeFilter[comments]=lt(likes,7)',
    )
    const comments = data.map(({ relationships }) => relationships.comments)
    expect(comments.map((one) => [keys(one.data), !!one.links.next])).toEqual([
      [['comments:3'], true],
      [['comments:4'], false],
      [[], false],
    ])
    const next = await http.follow(comments[0].links.next)
    expect([next.data, next.body.links.next]).toEqual([[ref('comments', '1')], null])
    expect(await included(http, '/people/1?include=articles.comments&page[articles.comments][size]=1')).toEqual([
      'articles:1',
      'articles:2',
      'comments:1',
      'comments:4',
    ])
  })
})
