// Shows that the blog's reads and memory do not grow with its table. Usage: node bench/scale.mjs [sqlite] [postgres]
import { mkdtemp, rm } from 'node:fs/promises'
import { cpus, tmpdir, totalmem } from 'node:os'
import { join } from 'node:path'
import { startCluster } from '../test/support/postgres-cluster.mjs'
import { DISTINCT_VIEWS, fill } from './scale/fill.mjs'
import { startServer } from './scale/server.mjs'

const SIZES = [100_000, 1_000_000]
const [WARM_UP_ROUNDS, ROUNDS, REQUESTS] = [3, 9, 200]
const [TIME_LIMIT, MEMORY_LIMIT] = [1.5, 1.2]
const PAGE = 25

const DATABASES = {
  async sqlite() {
    const folder = await mkdtemp(join(tmpdir(), 'jsonapi-kit-scale-'))
    return { url: join(folder, 'blog.sqlite'), close: () => rm(folder, { recursive: true }) }
  },
  postgres: () => startCluster(),
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Spreads the numbers 0, 1, 2, … evenly over [0, 1), with no two alike. */
const spread = (index) => (index * 0.618_033_988_749_895) % 1

/** Each workload prepares for a table, and gives the path of its nth request and the number of records expected. */
const WORKLOADS = {
  'Get by id': async (_, size) => ({
    path: (n) => `/api/articles/${4 + Math.floor(spread(n) * (size - 4))}`,
    count: 1,
  }),

  // The cursors lie 85% to 95% of the way through the sort, each in the middle of a run of equal values.
  async 'Deep cursor page'(server, size) {
    const paths = []
    for (let n = 0; n < REQUESTS; n++) {
      const views = Math.floor(DISTINCT_VIEWS * (0.05 + spread(n) / 10))
      const narrowed = `filter[views]=${views}&filter[id][gt]=${Math.floor(size * (0.25 + n / REQUESTS / 2))}`
      const { document } = await server.request(`/api/articles?sort=-views&${narrowed}&page[size]=1&page[cursor]=`)
      const cursor = new URL(document.links.next, 'http://localhost').searchParams.get('page[after]')
      paths.push(`/api/articles?sort=-views&page[size]=${PAGE}&page[after]=${cursor}`)
    }
    return { path: (n) => paths[n % REQUESTS], count: PAGE }
  },
}

/** Alternates between the servers request by request, so that a busy machine slows both alike. */
async function compare(servers, prepare) {
  const plans = await Promise.all(servers.map((server, index) => prepare(server, SIZES[index])))
  const rounds = []
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    const times = [[], []]
    for (let n = round * REQUESTS; n < (round + 1) * REQUESTS; n++) {
      for (const index of n % 2 ? [0, 1] : [1, 0]) {
        const { time, document } = await servers[index].request(plans[index].path(n))
        if ([document.data].flat().length !== plans[index].count) throw new Error('A response lacks records.')
        times[index].push(time)
      }
    }
    if (round >= WARM_UP_ROUNDS) rounds.push(times.map(median))
  }
  const values = [0, 1].map((index) => median(rounds.map((round) => round[index])))
  return { values, ratio: median(rounds.map(([small, large]) => large / small)) }
}

function report(database, measure, unit, { values, ratio }, limit) {
  const cells = values.map((value) => `${value.toFixed(unit === 'ms' ? 2 : 0)} ${unit}`)
  const verdict = ratio <= limit ? limit : `${limit} MISSED`
  console.log(`| ${[database, measure, ...cells, ratio.toFixed(2), verdict].join(' | ')} |`)
  if (ratio > limit) process.exitCode = 1
}

async function measure(name) {
  const [databases, servers] = [[], []]
  try {
    for (const size of SIZES) {
      databases.push(await DATABASES[name]())
      await fill(databases.at(-1).url, size)
    }
    for (const { url } of databases) servers.push(await startServer(url))
    for (const [workload, prepare] of Object.entries(WORKLOADS))
      report(name, workload, 'ms', await compare(servers, prepare), TIME_LIMIT)
    const values = await Promise.all(servers.map((server) => server.peakMemory()))
    report(name, 'Peak memory', 'MiB', { values, ratio: values[1] / values[0] }, MEMORY_LIMIT)
  } finally {
    for (const server of servers) await server.stop()
    for (const database of databases) await database.close()
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(DATABASES)
for (const name of names)
  if (!Object.hasOwn(DATABASES, name)) throw new Error(`${name} is not a database. Name sqlite, postgres or neither.`)

console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`)
console.log(`| Database | Measure | ${SIZES.map((size) => size.toLocaleString('en')).join(' | ')} | Ratio | At most |`)
console.log('| --- | --- | --- | --- | --- | --- |')
for (const name of names) await measure(name)
