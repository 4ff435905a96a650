// Sends the blog generated reads, up to its limits, at two sizes of its tables, and compares what each costs.
// Usage: node bench/cost.mjs [sqlite] [postgres] [--seconds 120] [--from 0]
import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'
import { openMeter } from './cost/meter.mjs'
import { request } from './cost/requests.mjs'
import { rows } from './cost/rows.mjs'
import { printTable, withBlog } from './probed-blog.mjs'
import { load } from './scale/fill.mjs'

const SIZES = [10_000, 100_000]
const MOST_RATIO = 25
/** A cost of fewer milliseconds counts as this, since it is mostly noise. */
const FLOOR = 10
/** Whether a request passes these limits depends on the rows. */
const LIMITS_OF_ROWS = ['includedResources', 'loadedLinks', 'responseBytes']

const { values, positionals } = parseArgs({
  options: { seconds: { type: 'string', default: '120' }, from: { type: 'string', default: '0' } },
  allowPositionals: true,
})
const databases = positionals.length ? positionals : ['sqlite', 'postgres']
for (const name of databases)
  if (name !== 'sqlite' && name !== 'postgres')
    throw new Error(`${name} is not a database. Name sqlite, postgres or neither.`)
for (const [name, value] of Object.entries(values))
  if (!/^\d+$/.test(value)) throw new Error(`--${name} must be a whole number. It is: ${value}.`)

function fail(message) {
  console.error(message)
  process.exitCode = 1
}

/** Runs `work` with a function that gives the cost of a request, in a blog of this size. */
const withFilledBlog = (database, size, work) =>
  withBlog({ framework: 'fastify', database }, async (blog) => {
    await load(blog.databaseUrl, rows(size))
    const meter = await openMeter(blog)
    async function cost(number) {
      const before = await meter.read()
      const { status, body } = await blog.send(request(number))
      const milliseconds = (await meter.read()) - before
      const limited = status === 400 && LIMITS_OF_ROWS.includes(JSON.parse(body).errors[0].meta?.limit)
      if (status !== 200 && !limited)
        fail(`${database}, ${size} rows: request ${number} gave ${status}. ${body.slice(0, 300)}`)
      return milliseconds
    }
    try {
      return await work(cost, blog)
    } finally {
      await meter.close()
    }
  })

const ratioOf = ({ small, large }) => large / Math.max(small, FLOOR)

async function compare(costs, deadline) {
  const results = []
  for (let number = Number(values.from); !results.length || Date.now() < deadline; number++) {
    const measure = async () => ({ number, small: await costs[0](number), large: await costs[1](number) })
    const tries = [await measure()]
    // A collection of garbage or a cold cache may have fallen on it, so a high ratio is the median of three.
    if (ratioOf(tries[0]) > MOST_RATIO / 1.5) tries.push(await measure(), await measure())
    results.push(tries.toSorted((a, b) => ratioOf(a) - ratioOf(b))[tries.length >> 1])
  }
  return results
}

const [table, shown] = [[], new Set()]
for (const database of databases) {
  const deadline = Date.now() + 1000 * Number(values.seconds)
  const { results, peakRss } = await withFilledBlog(database, SIZES[0], (small) =>
    withFilledBlog(database, SIZES[1], async (large, blog) => ({
      results: await compare([small, large], deadline),
      ...(await blog.ask('memory')),
    })),
  )
  const most = (measure) => results.reduce((worst, one) => (measure(one) > measure(worst) ? one : worst))
  const median = results.toSorted((a, b) => a.large - b.large)[results.length >> 1]
  const picks = { 'Median cost': median, 'Highest ratio': most(ratioOf), 'Highest cost': most(({ large }) => large) }
  for (const [title, one] of Object.entries(picks)) {
    const costs = [one.small, one.large].map((cost) => `${Math.round(cost).toLocaleString('en')} ms`)
    table.push([database, title, one.number, ...costs, ratioOf(one).toFixed(1)])
    if (one !== median) shown.add(one.number)
  }
  for (const one of results.filter((one) => ratioOf(one) > MOST_RATIO)) {
    fail(`${database}: request ${one.number} went from ${Math.round(one.small)} to ${Math.round(one.large)} ms.`)
    shown.add(one.number)
  }
  console.log(`${database}: ${results.length} requests; the blog's peak RSS was ${Math.round(peakRss / 2 ** 20)} MiB.`)
}

console.log(
  `\n${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
)
printTable(
  ['Database', 'Request', 'Number', ...SIZES.map((size) => `${size.toLocaleString('en')} rows`), 'Ratio'],
  table,
)
for (const number of shown) {
  const { caller, path } = request(number)
  console.log(`${number}, as ${caller}, ${path.length} bytes: ${path.slice(0, 600)}\n`)
}
