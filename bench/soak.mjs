// npm run soak -- [--framework fastify] [--database sqlite] [--requests 200000] [--minutes 15]
// Fails on any status but the expected one, on a heap that grows, and when the time runs out.
import assert from 'node:assert/strict'
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { ATOMIC, newAgent, printTable, withBlog } from './probed-blog.mjs'

const CONNECTIONS = 64
const STAGES = 10
const MiB = 2 ** 20

const defaults = { framework: 'fastify', database: 'sqlite', requests: '200000', minutes: '15' }
const { values: options } = parseArgs({
  options: Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: value }]),
  ),
})
for (const name of ['requests', 'minutes'])
  if (!/^[1-9]\d{0,7}$/.test(options[name]))
    throw new Error(`--${name} must be a positive integer, not ${options[name]}.`)

/**
 * Twenty requests: 11 reads, 5 writes and 4 mistakes. It deletes what it creates, so that the data does not grow. `n`
 * goes into URLs, headers and bodies, so that a cache with any of them as its key would show.
 */
async function visit(send, n) {
  const [guest, person] = [{ authorization: undefined }, { authorization: 'Bearer person-1' }]
  const author = { data: { type: 'people', id: '1' } }
  const draft = { type: 'articles', attributes: { title: `Visit ${n}`, views: n }, relationships: { author } }
  const created = await send(201, { method: 'POST', path: '/articles', headers: person, body: { data: draft } })
  const { id } = JSON.parse(created.body).data
  const path = `/articles/${id}`

  const { etag } = (await send(200, { path })).headers
  await send(304, { path, headers: { 'if-none-match': etag } })
  await send(200, { path: `/articles?include=author,tags&page[size]=10&visitNumber=${n}`, headers: guest })
  await send(200, {
    path: `/articles?filter=or(gt(views,${n}),has(comments,gt(likes,2)))&sort=author.name&page[size]=5`,
  })
  const first = await send(200, { path: '/articles?sort=-views&page[cursor]=&page[size]=2&fields[articles]=title' })
  await send(200, { path: JSON.parse(first.body).links.next.slice('/api'.length) })
  await send(200, { path: '/articles/1?include=comments.author,media&page[comments][size]=1', headers: guest })
  await send(200, { path: '/articles/1/comments', headers: { authorization: `Bearer person-${n}` } })
  await send(200, { path: `${path}/relationships/tags`, headers: { accept: `text/x-${n}, */*` } })
  await send(200, { path: '/articles/popular', headers: guest })
  await send(200, { method: 'HEAD', path: `/tags?filter[name][contains]=${n}` })

  const edit = (attributes) => ({ data: { type: 'articles', id, attributes } })
  const zipped = gzipSync(JSON.stringify(edit({ settings: { [`key${n}`]: n } })))
  await send(200, { method: 'PATCH', path, headers: { 'if-match': etag, 'content-encoding': 'gzip' }, body: zipped })
  await send(204, {
    method: 'POST',
    path: `${path}/relationships/tags`,
    body: { data: [{ type: 'tags', id: 'basics' }] },
  })
  const comment = { type: 'comments', lid: `new-${n}` }
  const relationships = { author, article: { data: { type: 'articles', id } } }
  const operations = [
    { op: 'add', data: { ...comment, attributes: { body: 'A comment' }, relationships } },
    { op: 'remove', ref: comment },
  ]
  await send(200, { method: 'POST', path: '/operations', headers: ATOMIC, body: { 'atomic:operations': operations } })

  await send(422, { method: 'PATCH', path, body: edit({ title: '', [`unknown${n}`]: 1 }) })
  await send(401, { method: 'DELETE', path, headers: guest })
  await send(400, { path: `/articles?include=unknown${n}` })
  await send(204, { method: 'DELETE', path })
  await send(404, { path })
}

await withBlog(options, async (blog) => {
  const start = performance.now()
  const agents = Array.from({ length: CONNECTIONS }, () => newAgent({ maxSockets: 1 }))
  const statuses = {}
  let [sent, visits] = [0, 0]
  const sender = (agent) => async (expected, request) => {
    assert(performance.now() - start < options.minutes * 60_000, `The time ran out after ${sent} requests.`)
    sent++
    const response = await blog.send({ ...request, agent })
    assert.equal(
      response.status,
      expected,
      `${request.method ?? 'GET'} ${request.path}: ${response.status} ${response.body}`,
    )
    statuses[expected] = (statuses[expected] ?? 0) + 1
    return response
  }

  const samples = []
  for (let stage = 1; stage <= STAGES; stage++) {
    await Promise.all(
      agents.map(async (agent) => {
        while (sent < (options.requests * stage) / STAGES) await visit(sender(agent), ++visits)
      }),
    )
    samples.push({ sent, ...(await blog.ask('memory')) })
  }
  for (const agent of agents) agent.destroy()

  printTable(
    ['Requests', 'Heap, MiB', 'Outside the heap, MiB', 'RSS, MiB'],
    samples.map(({ sent, heapUsed, external, rss }) => [
      sent,
      ...[heapUsed, external, rss].map((one) => (one / MiB).toFixed(1)),
    ]),
  )
  const seconds = Math.round((performance.now() - start) / 1000)
  console.log(
    `${options.framework}, ${options.database}: ${sent} requests in ${seconds} s, with these statuses:`,
    statuses,
  )
  // The first fifth is for compiling. Over the rest of 200,000 requests, 2 MiB is 13 bytes for each.
  const growth = (samples.at(-1).heapUsed - samples[1].heapUsed) / MiB
  assert(growth < 2, `The heap grew by ${growth.toFixed(1)} MiB.`)
})
