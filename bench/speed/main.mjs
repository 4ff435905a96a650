// npm run bench -- [--only serialize|<part of a race's label>] [--rounds 15] [--seconds 0.5]
// A run of everything also draws docs/performance.svg.
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { startCluster } from '../../test/support/postgres-cluster.mjs'
import { chart } from './chart.mjs'
import { connect, fill } from './databases.mjs'
import { RACES, race } from './http.mjs'
import { benchSerializers } from './serialize.mjs'

const { values } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '15' },
    seconds: { type: 'string', default: '0.5' },
  },
})
const settings = { rounds: Number(values.rounds), seconds: Number(values.seconds) }
const chosen = (label) => label.toLowerCase().includes(values.only.toLowerCase())
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)
const times = (ratio) => `${ratio.toFixed(2)}×`
const groups = []

function heading(...cells) {
  console.log()
  row(...cells)
  row(...cells.map(() => '---'))
}

async function onPostgres(one) {
  const cluster = await startCluster()
  try {
    const db = connect(cluster.url)
    await fill(db, true).finally(() => db.destroy())
    return await race(one, { ...settings, databaseUrl: cluster.url })
  } finally {
    await cluster.close()
  }
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, medians of ${settings.rounds} rounds`,
)

if (chosen('serialize')) {
  const { rows, growth } = await benchSerializers({ rounds: settings.rounds, milliseconds: settings.seconds * 200 })
  heading('Records to bytes', 'Size', 'Kit, µs', ...Object.keys(rows[0].ratios).slice(1))
  for (const { label, bytes, microseconds, ratios } of rows)
    row(label, `${(bytes / 1000).toFixed(1)} kB`, microseconds.toFixed(1), ...Object.values(ratios).slice(1).map(times))
  console.log(`\nTen times the page: ${times(growth.time)} the time, ${times(growth.memory)} the memory allocated`)
  groups.push({ label: 'Records to bytes, the page', bars: Object.entries(rows[2].ratios) })
}

for (const [index, one] of RACES.filter(({ label }) => chosen(label)).entries()) {
  if (!index) heading('Over HTTP', 'Server', 'Requests a second', 'Ratio', 'CPU a request, µs', 'Ratio by CPU')
  const { label, entries } = await (one.servers[0].startsWith('postgres') ? onPostgres(one) : race(one, settings))
  for (const [i, { name, rate, ratio, cpu, cpuRatio }] of entries.entries())
    row(
      i ? '' : label,
      name,
      Math.round(rate).toLocaleString('en'),
      times(ratio),
      cpu.toFixed(cpu < 100 ? 1 : 0),
      times(cpuRatio),
    )
  groups.push({ label, bars: entries.slice(0, 3).map(({ name, ratio }) => [name, ratio]) })
}

if (!values.only)
  writeFileSync(
    new URL('../../docs/performance.svg', import.meta.url),
    chart('Speed as a multiple of the baseline', groups),
  )
