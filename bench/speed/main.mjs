// npm run bench -- [--only serialize,page,update] [--rounds 9] [--seconds 0.5] [--warm-up 3]
// It prints the tables of docs/performance.md. A sound run of everything also draws docs/performance.svg.
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { startCluster } from '../../test/support/postgres-cluster.mjs'
import { chart } from './chart.mjs'
import { versionOf } from './databases.mjs'
import { doubtsAbout } from './doubts.mjs'
import { generatePrisma } from './generate-prisma.mjs'
import { race } from './http.mjs'
import { CEILING, RACES } from './races.mjs'
import { BASELINE, benchSerializers } from './serialize.mjs'

const PARTS = ['serialize', ...Object.keys(RACES)]

function refuse(message) {
  console.error(message)
  process.exit(2)
}

const { values } = parseArgs({
  options: {
    only: { type: 'string' },
    rounds: { type: 'string', default: '9' },
    seconds: { type: 'string', default: '0.5' },
    'warm-up': { type: 'string', default: '3' },
  },
})
const parts = values.only?.split(',') ?? PARTS
for (const part of parts)
  if (!PARTS.includes(part)) refuse(`"${part}" is no part of the benchmark. It has: ${PARTS.join(', ')}.`)
for (const name of ['rounds', 'seconds', 'warm-up'])
  if (!(values[name] > 0)) refuse(`--${name} must be a positive number.`)
const tuning = Object.keys(process.env).filter((name) => /^(MALLOC_|LD_PRELOAD$|GLIBC_TUNABLES$)/.test(name))
if (tuning.length) refuse(`The benchmark runs with the default allocator alone. Unset ${tuning.join(' and ')}.`)
const [rounds, seconds, warmUp] = [values.rounds, values.seconds, values['warm-up']].map(Number)

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)

function heading(title, ...cells) {
  console.log(`\n### ${title}\n`)
  row(...cells)
  row(...cells.map(() => '---'))
}

function figure({ median, low, high }) {
  const digits = median < 10 ? 2 : median < 100 ? 1 : 0
  const text = (value) => value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits })
  return `${text(median)} (${text(low)}–${text(high)})`
}

const costsOf = (entries, cost) => Object.fromEntries(entries.map((entry) => [entry.name, cost(entry)]))
const barsOf = (entries) =>
  entries.filter(({ name }) => name !== CEILING).map(({ name, ratio }) => [name.replaceAll('`', ''), ratio.median])
const [results, groups] = [{}, []]

async function serializers() {
  const { rows, growth } = await benchSerializers({ rounds, milliseconds: seconds * 200, warmUp: warmUp * 150 })
  const others = (entries) => entries.filter(({ name }) => name !== BASELINE)
  heading(
    'Records to UTF-8 bytes',
    'Workload',
    'Size',
    'Baseline, µs',
    ...others(rows[0].entries).map(({ name }) => name),
  )
  for (const { workload, label, bytes, larger, entries } of rows) {
    const speeds = others(entries).map(({ ratio }) => figure(ratio))
    const baseline = entries.find(({ name }) => name === BASELINE)
    row(label, `${(bytes / 1000).toFixed(1)} kB`, figure(baseline.microseconds), ...speeds)
    const costs = costsOf(entries, ({ microseconds }) => microseconds.median)
    results[`serialize ${workload}`] = { label, larger: `serialize ${larger}`, costs }
    if (workload === 'page') groups.push({ label: 'The page, from records to bytes', bars: barsOf(entries) })
  }
  console.log(
    `\nTen times the page takes ${figure(growth.time)} times the time, and allocates ${figure(growth.memory)} times the memory.`,
  )
}

async function races(title, names, databaseUrl) {
  heading(title, 'Race', 'Server', 'Requests a second', 'Ratio', 'CPU a request, µs', 'Ratio by CPU')
  for (const part of names) {
    const { label, larger } = RACES[part]
    const entries = await race(RACES[part], { rounds, seconds, warmUp, databaseUrl })
    for (const [index, { name, rate, ratio, cpu, cpuRatio }] of entries.entries())
      row(index ? '' : label, name, figure(rate), index ? figure(ratio) : 1, figure(cpu), index ? figure(cpuRatio) : 1)
    results[part] = { label, larger, costs: costsOf(entries, ({ rate }) => 1 / rate.median) }
    if (databaseUrl || part === 'records') groups.push({ label, bars: barsOf(entries) })
  }
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}. Medians of ${rounds} rounds, with their quartiles.`,
)
if (parts.includes('serialize')) await serializers()
const chosen = (postgres) =>
  Object.keys(RACES).filter((part) => parts.includes(part) && !!RACES[part].postgres === postgres)
if (chosen(false).length) await races('Over HTTP', chosen(false))
if (chosen(true).length) {
  generatePrisma()
  // Waiting for the disk would take every contender the same time, and hide their differences.
  const cluster = await startCluster({ fsync: 'off' })
  try {
    await races(`Over HTTP, on PostgreSQL ${await versionOf(cluster.url)}`, chosen(true), cluster.url)
  } finally {
    await cluster.close()
  }
}

const doubts = doubtsAbout(results, CEILING)
if (doubts.length) {
  console.error(
    `\n${doubts.join('\n')}\nThese figures cannot be true. Make sure that nothing else is running, and repeat the run.`,
  )
  process.exitCode = 1
} else if (!values.only) {
  const path = new URL('../../docs/performance.svg', import.meta.url)
  writeFileSync(path, chart('Speed as a multiple of the baseline', groups))
}
