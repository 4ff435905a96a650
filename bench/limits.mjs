// node bench/limits.mjs
// Sends the blog ten times each limit, and then measures how the cost of a request grows below the limits.
import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import Sqlite from 'libsql'
import pg from 'pg'
import { ATOMIC, newAgent, printTable, withBlog } from './probed-blog.mjs'

const MiB = 2 ** 20
const SETUPS = [
  { framework: 'fastify', database: 'sqlite' },
  { framework: 'express', database: 'postgres' },
]

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const get = (path) => ({ path })
const patch = (attributes) => ({
  method: 'PATCH',
  path: '/articles/3?fields[articles]=title',
  body: JSON.stringify({ data: { type: 'articles', id: '3', attributes } }),
})
const batch = (count) => ({
  method: 'POST',
  path: '/operations',
  headers: ATOMIC,
  body: JSON.stringify({
    'atomic:operations': times(count, () => ({
      op: 'update',
      data: { type: 'people', id: '1', attributes: { name: 'A' } },
    })),
  }),
})
const longText = (bytes) => patch({ body: 'x'.repeat(bytes) })
const unknownFields = (count) => patch(Object.fromEntries(times(count, (i) => [`f${i}`, 0])))
const nodes = (count) => get(`/people?filter=or(${times(count - 1, (i) => `eq(name,${i})`)})`)
const values = (count) => get(`/people?filter[id]=${times(count, (i) => i + 10)}`)
const hops = (count) => times(count, (i) => (i % 2 ? 'articles' : 'author')).join('.')
const doubling = times(11, (i) => `filter[p${i}]=and(p${i + 1},p${i + 1})`).join('&')
const large = longText(10 * MiB)

const TENFOLD = [
  ['bodyBytes', '10 MiB', large],
  ['bodyBytes', '10 MiB in chunks', { ...large, headers: { 'transfer-encoding': 'chunked' } }],
  [
    'bodyBytes',
    '10 MiB as 10 KB of gzip',
    { ...large, headers: { 'content-encoding': 'gzip' }, body: gzipSync(large.body) },
  ],
  ['jsonDepth', '640 levels', patch({ settings: times(637, () => 0).reduce((value) => [value], 0) })],
  ['pageSize', '5,000', get('/comments?page[size]=5000')],
  ['includeDepth', '50 steps', get(`/articles?include=${hops(50)}`)],
  ['includedResources', '100,000 rows', get('/articles/3?include=comments')],
  [
    'includedResources',
    '100,000 rows, 500 for each parent',
    get('/people?page[size]=500&include=comments&page[comments][size]=500'),
  ],
  ['filterDepth', '160 levels', get(`/articles?filter=${'not('.repeat(159)}eq(views,1)${')'.repeat(159)}`)],
  ['filterNodes', '2,560 nodes', nodes(2560)],
  ['filterNodes', '4,095 nodes from 12 named parts', get(`/articles?filter[q]=p0&${doubling}&filter[p11]=eq(views,1)`)],
  ['filterValues', '10,000 values', values(10_000)],
  ['relationshipHops', '30 relationships', get(`/articles?filter[${hops(30)}.title]=a`)],
  ['sortKeys', '80 keys', get(`/articles?sort=${times(80, (i) => ['title', 'views', 'rating'][i % 3])}`)],
  ['operations', '10,000 operations', batch(10_000)],
  ['errors', '1,000 unknown fields', unknownFields(1000)],
]

/** What grows, its largest size, the status, and the request of a size. */
const GROWING = [
  ['Bytes of text in a body', 1_000_000, 200, longText],
  ['Objects in a JSON attribute', 100_000, 200, (count) => patch({ settings: times(count, () => ({ a: 1 })) })],
  ['Unknown fields', 90_000, 422, unknownFields],
  [
    'Identifiers in linkage',
    30_000,
    204,
    (count) => ({
      method: 'DELETE',
      path: '/articles/1/relationships/tags',
      body: JSON.stringify({ data: times(count, (i) => ({ type: 'tags', id: `${i}` })) }),
    }),
  ],
  ['Resources on a page', 500, 200, (count) => get(`/comments?page[size]=${count}&page[total]=false`)],
  [
    'Included resources',
    10_000,
    200,
    (count) => get(`/articles/3?include=comments&includeFilter[comments]=le(id,${count + 3})`),
  ],
  ['Filter nodes', 250, 200, nodes],
  ['Filter values', 1000, 200, values],
  ['Operations', 1000, 200, batch],
]

async function addComments({ database }, { databaseUrl }) {
  const upTo = (count) => `with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})`
  const insert = `
    ${upTo(200)} insert into people (name) select 'Reader ' || i from n;
    ${upTo(100_000)} insert into comments (body, likes, article_id, author_id)
      select 'Comment ' || i, 0, 3, 3 + i % 200 from n;
    analyze`
  if (database === 'sqlite') {
    const file = new Sqlite(databaseUrl)
    file.exec(insert)
    return file.close()
  }
  const client = new pg.Client(databaseUrl)
  await client.connect()
  await client.query(insert).finally(() => client.end())
}

/** The best of several tries, which is the one that other work on the machine disturbed least. */
async function fastest(blog, request, check) {
  let best = Infinity
  for (let i = 0; i < 7; i++) {
    const start = performance.now()
    const response = await blog.send(request)
    best = Math.min(best, performance.now() - start)
    check(response)
  }
  return best
}

/** Fails the run, but lets it finish its tables. */
function fail(message) {
  console.error(message)
  process.exitCode = 1
}

function checkRefusal(limit, { status, body }) {
  const { errors } = JSON.parse(body)
  if (limit === 'errors') assert.deepEqual([status, errors.length], [422, 100])
  else
    assert.deepEqual([status, errors?.[0].meta?.limit], [limit === 'bodyBytes' ? 413 : 400, limit], body.slice(0, 300))
}

async function refusals(blog) {
  const column = []
  for (const [limit, , request] of TENFOLD) {
    const milliseconds = await fastest(blog, request, (response) => checkRefusal(limit, response))
    if (milliseconds > 1000) fail(`${limit} took more than a second to refuse.`)
    for (const response of await Promise.all(times(16, () => blog.send(request)))) checkRefusal(limit, response)
    assert.equal((await blog.send(get('/articles/1'))).status, 200)
    column.push(`${milliseconds.toFixed(1)} ms`)
  }
  return column
}

async function growth(blog) {
  const rows = []
  for (const [name, most, expected, make] of GROWING) {
    const [time, memory] = [[], []]
    // The largest goes first, so that the smallest does not pay for compiling.
    for (const size of [most, most / 2, most / 10]) {
      const request = make(size)
      const costs = []
      for (let i = 0; i < 12; i++) {
        await blog.ask('startCounting')
        const { status, body } = await blog.send(request)
        costs.push(await blog.ask('cost'))
        assert.equal(status, expected, `${name}: ${body.slice(0, 300)}`)
      }
      time.unshift(Math.min(...costs.map(({ milliseconds }) => milliseconds)))
      memory.unshift(costs.reduce((sum, { bytes }) => sum + bytes, 0) / costs.length / MiB)
    }
    // Ten times the input costs at most about 10 times as much if growth is linear, and 100 times if it is quadratic.
    if ([time, memory].some(([small, , full]) => full / small > 25))
      fail(`${name}: the cost grows faster than the input.`)
    rows.push([
      name,
      most.toLocaleString('en'),
      ...[time, memory].map((all) => all.map((one) => one.toFixed(1)).join(' / ')),
    ])
  }
  return rows
}

const stoppedByNode = await withBlog({ framework: 'fastify', database: 'memory' }, async (blog) => {
  const stopped = []
  // A 431 ends its connection, so each request has a new one.
  for (const [limit, input, request] of TENFOLD)
    if ((await blog.send({ ...request, agent: newAgent() })).status === 431) stopped.push(`${limit} (${input})`)
  return stopped
})
console.log(`With its default header limit, Node answers 431 first for: ${stoppedByNode.join(', ')}.\n`)

const columns = []
for (const setup of SETUPS) {
  await withBlog({ ...setup, flags: [`--max-http-header-size=${MiB}`] }, async (blog) => {
    await addComments(setup, blog)
    columns.push(await refusals(blog))
    const { heapUsed, peakRss } = await blog.ask('memory')
    const [heap, peak] = [heapUsed, peakRss].map((bytes) => Math.round(bytes / MiB))
    console.log(
      `${setup.framework}, ${setup.database}: after the refusals, ${heap} MiB of heap; peak RSS ${peak} MiB.\n`,
    )
    printTable(['What grows', 'Full size', 'CPU ms at 10 / 50 / 100%', 'MiB allocated'], await growth(blog))
  })
}
printTable(
  ['Limit', 'Input', ...SETUPS.map(({ framework, database }) => `${framework}, ${database}`)],
  TENFOLD.map(([limit, input], row) => [`\`${limit}\``, input, ...columns.map((column) => column[row])]),
)
