import { assertSameResources } from './same-resources.mjs'
import { SERIALIZERS } from './serializers.mjs'
import { inRounds, median, medianRatio } from './statistics.mjs'
import { withWorkers } from './workers.mjs'

const WARM_UP_MILLISECONDS = 500
const LABELS = {
  one: 'One resource',
  list: 'Flat list of 100',
  page: 'The page',
  text: 'The page, non-ASCII',
  large: 'Ten times the page',
}
const [KIT, BASELINE] = ['jsonapi-kit', 'json-api-serializer']

/** Records to UTF-8 bytes: each serializer's speed as a multiple of the baseline's. */
export function benchSerializers({ rounds, milliseconds }) {
  const names = Object.keys(SERIALIZERS)
  return withWorkers('./serialize-worker.mjs', names, {}, async (workers) => {
    const time = (name, workload) => workers[name].ask({ task: 'time', workload, amount: milliseconds })
    const sizes = {}
    for (const workload of Object.keys(LABELS)) {
      const reference = await workers[KIT].ask({ task: 'text', workload })
      sizes[workload] = Buffer.byteLength(reference)
      for (const name of names) {
        assertSameResources(`${name} (${workload})`, await workers[name].ask({ task: 'text', workload }), reference)
        await workers[name].ask({ task: 'time', workload, amount: WARM_UP_MILLISECONDS })
      }
    }

    const rows = []
    for (const [workload, label] of Object.entries(LABELS)) {
      const times = await inRounds(names, rounds, (name) => time(name, workload))
      const ratios = Object.fromEntries(names.map((name) => [name, medianRatio(times[BASELINE], times[name])]))
      rows.push({ label, bytes: sizes[workload], microseconds: median(times[KIT]), ratios })
    }
    const scaled = async (measure) => {
      const { large, page } = await inRounds(['large', 'page'], rounds, measure)
      return medianRatio(large, page)
    }
    const growth = {
      time: await scaled((workload) => time(KIT, workload)),
      memory: await scaled((workload) => workers[KIT].ask({ task: 'memory', workload, amount: 200 })),
    }
    return { rows, growth }
  })
}
