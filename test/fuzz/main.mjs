// npm run fuzz -- [--count 100000] [--seed 1] [--target name]... [--postgres url|none]
// The database that --postgres names is emptied. By default the run starts a PostgreSQL of its own.
import { parseArgs } from 'node:util'
import { Worker } from 'node:worker_threads'
import { startCluster } from '../support/postgres-cluster.mjs'
import { Random } from './random.mjs'
import { TARGETS } from './targets.mjs'

const HANG_MS = 15_000
/** Inputs between fresh databases: enough for writes to build on each other, and few enough to leave rows to read. */
const ROUND = 400

const { values: options } = parseArgs({
  options: {
    count: { type: 'string', default: '100000' },
    seed: { type: 'string', default: '1' },
    target: { type: 'string', multiple: true, default: Object.keys(TARGETS) },
    postgres: { type: 'string' },
  },
})
const { seed } = options
if (!/^[1-9]\d{0,8}$/.test(options.count)) throw new Error(`--count must be a positive integer, not ${options.count}.`)
for (const name of options.target)
  if (!Object.hasOwn(TARGETS, name))
    throw new Error(`${name} is not a target. There are: ${Object.keys(TARGETS).join(', ')}.`)
const names = options.target.filter((name) => options.postgres !== 'none' || !TARGETS[name].postgres)

const kinds = new Map()

/** Prints the first few findings of each kind, with their input. */
function report(name, index, problem) {
  const kind = `${name} ${problem.replace(/".*"|\d+|[\da-f-]{36}|(in [A-Z]+|written:|\(at) .*/g, '').slice(0, 120)}`
  kinds.set(kind, (kinds.get(kind) ?? 0) + 1)
  if (kinds.get(kind) > 2) return
  const input = TARGETS[name].make(new Random(`${seed}/${name}/${index}`))
  const shown = JSON.stringify({ ...input, body: input.body?.toString() })
  console.log(
    `FINDING in ${name}, input ${index} of seed ${seed}\n${shown.slice(0, 1500)}\n${problem.slice(0, 1500)}\n`,
  )
}

function fuzz(name, count, postgresUrl) {
  const progress = new Int32Array(new SharedArrayBuffer(4))
  const workerData = { name, seed, count, round: ROUND, postgresUrl, progress }
  const worker = new Worker(new URL('worker.mjs', import.meta.url), { workerData })
  const result = { inputs: count, taken: 0, findings: 0 }
  const found = (index, problem) => {
    result.findings++
    report(name, index, problem)
  }
  const abandon = (problem) => {
    result.inputs = Atomics.load(progress, 0) + 1
    found(result.inputs - 1, problem)
    worker.terminate()
  }
  let last = -1
  const watch = setInterval(() => {
    if (Atomics.load(progress, 0) === last) abandon(`It hangs: there was no answer in ${HANG_MS} ms.`)
    last = Atomics.load(progress, 0)
  }, HANG_MS)
  worker.on('error', (error) => abandon(`Nothing caught this: ${error.stack}`))
  worker.on('message', ({ index, problem, taken }) =>
    problem ? found(index, problem) : Object.assign(result, { taken }),
  )
  return new Promise((resolve) => worker.on('exit', () => resolve(result))).finally(() => clearInterval(watch))
}

// Exiting, unlike dying of the signal, stops the PostgreSQL and deletes its data.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

const ownCluster = !options.postgres && names.some((name) => TARGETS[name].postgres)
const cluster = ownCluster ? await startCluster({ fsync: 'off' }) : undefined
const shares = names.reduce((sum, name) => sum + TARGETS[name].share, 0)
const results = []
try {
  for (const name of names) {
    const start = performance.now()
    const count = Math.ceil((options.count * TARGETS[name].share) / shares)
    const result = await fuzz(name, count, cluster?.url ?? options.postgres)
    results.push({ name, ...result, seconds: Math.round((performance.now() - start) / 1000) })
  }
} finally {
  await cluster?.close()
}

console.log('| Target | Inputs | Taken | Findings | Seconds |\n| --- | --- | --- | --- | --- |')
for (const { name, inputs, taken, findings, seconds } of results)
  console.log(`| ${name} | ${inputs} | ${Math.round((taken / inputs) * 100)}% | ${findings} | ${seconds} |`)
process.exitCode = kinds.size ? 1 : 0
