import { InfiniteQueryObserver, QueryClient } from '@tanstack/query-core'
import { defineSchema, memoryStore, ResourceMux, storeHandlers, toMany, toOne } from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { collect, foreignServer } from './server.fixture.js'

const schema = defineSchema(
  {
    issues: {
      id: 'number',
      attributes: { title: z.string() },
      relationships: { allComments: toMany('comments', { inverse: 'issue' }) },
    },
    comments: { id: 'number', attributes: { body: z.string() }, relationships: { issue: toOne('issues') } },
    counters: { id: 'bigint', attributes: { count: z.bigint() } },
  },
  { case: 'kebab', resources: { issues: { sort: ['-title'] } } },
)

async function setUp() {
  const store = memoryStore(schema)
  const api = new ResourceMux(schema, { transaction: store.transaction, operations: true }).handleAll(
    storeHandlers(store),
  )
  const client = createClient(schema, {
    baseUrl: 'http://localhost',
    fetch: (request) => api.fetch(request),
    shape: 'tree',
  })
  for (const title of 'abcde') await client.create('issues', { title })
  for (const body of 'xyz') await client.create('comments', { body, issue: 1 })
  const queries = new QueryClient()
  onTestFinished(() => queries.clear())
  return { client, queries }
}

test('a result follows the include paths, and has identifiers everywhere else', async () => {
  const { client } = await setUp()
  const comment = (id, body) => ({ type: 'comments', id, body, issue: { type: 'issues', id: 1 } })
  const comments = [comment(1, 'x'), comment(2, 'y'), comment(3, 'z')]
  const issue = { type: 'issues', id: 1, title: 'a', allComments: comments }
  expect((await client.get('issues', 1, { include: ['allComments'] })).data).toStrictEqual(issue)
  expect((await client.get('issues', 1, { params: { include: 'all-comments' } })).data).toStrictEqual(issue)
  expect((await client.get('comments', 1, { include: ['issue.allComments'] })).data.issue).toStrictEqual(issue)
})

test('the result of every call survives JSON and structuredClone', async () => {
  const { client } = await setUp()
  const include = ['allComments.issue']
  for (const result of [
    await client.get('issues', 1, { include }),
    ...(await collect(client.list('issues', { include, page: { size: 3 } }).pages())),
    await client.related('comments', 1, 'issue', { include }),
    await client.getRelationship('issues', 1, 'allComments'),
    await client.update('issues', 1, { title: 'f' }, { include }),
    await client.create('comments', { body: 'w', issue: 1 }, { include: ['issue.allComments'] }),
    await client.replaceRelationship('comments', 1, 'issue', 2),
    await client.operations((op) => [op.create('issues', { title: 'g' })]),
    await client.delete('comments', 1),
  ]) {
    expect(result.headers.vary).toBe('Accept')
    expect(JSON.parse(JSON.stringify(result))).toEqual(result)
    expect(structuredClone(result)).toStrictEqual(result)
  }
})

test('a bigint stays one, and is stringified as it travels', async () => {
  const { client } = await setUp()
  const { data } = await client.create('counters', { count: 5n })
  expect(structuredClone(data)).toEqual({ type: 'counters', id: 1n, count: 5n })
  expect(JSON.stringify(data)).toBe('{"type":"counters","id":"1","count":"5"}')
})

describe('TanStack Query', () => {
  test('refetches, and keeps the parts that have not changed', async () => {
    const { client, queries } = await setUp()
    const options = { queryKey: ['issue'], queryFn: () => client.get('issues', 1, { include: ['allComments'] }) }
    await queries.fetchQuery(options)
    const before = queries.getQueryData(['issue']).data.allComments
    await client.update('comments', 2, { body: 'changed' })
    await queries.fetchQuery(options)
    const after = queries.getQueryData(['issue']).data.allComments
    expect(after[0]).toBe(before[0])
    expect(after[1].body).toBe('changed')
  })

  test.each([
    [{ size: 2 }, { number: 2, size: 2 }],
    [{ limit: 2 }, { offset: 2, limit: 2 }],
    [
      { cursor: '', size: 2 },
      { after: expect.any(String), size: 2 },
    ],
  ])('pages from %o by nextPage', async (initialPageParam, second) => {
    const { client, queries } = await setUp()
    const observer = new InfiniteQueryObserver(queries, {
      queryKey: ['issues'],
      queryFn: ({ pageParam }) =>
        client.list('issues', { filter: (issue) => issue.ne('title', 'z y'), page: pageParam }),
      initialPageParam,
      getNextPageParam: (last) => last.nextPage,
    })
    let result = await observer.refetch()
    while (result.hasNextPage) result = await observer.fetchNextPage()
    expect(result.data.pageParams[1]).toEqual(second)
    const { pages } = (await observer.refetch()).data
    expect(pages.map(({ data }) => data.map(({ title }) => title).join(''))).toEqual(['ed', 'cb', 'a'])
  })
})

test.each(['?page=2', '?page[token]=a', '?page[size]=1&since=5', '/other?page[number]=2'])(
  'nextPage also leads to a link of another style: %s',
  async (next) => {
    const { origin, requests } = await foreignServer({ body: { data: [], links: { next } } })
    const client = createClient(schema, { baseUrl: origin, shape: 'tree' })
    const { nextPage } = await client.list('issues', { sort: ['title'] })
    await client.list('issues', { sort: ['title'], page: JSON.parse(JSON.stringify(nextPage)) })
    expect(requests[1].url).toBe(next.startsWith('?') ? `/issues${next}` : next)
  },
)

test('a misspelt shape is refused', () => {
  expect(() => createClient(schema, { baseUrl: 'http://localhost', shape: 'trees' })).toThrow(
    "shape must be 'graph' or 'tree'",
  )
})
