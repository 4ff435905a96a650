import { assertSameResources } from './same-resources.mjs'
import { SERIALIZERS } from './serializers.mjs'
import { inRounds, ratios, summary } from './statistics.mjs'
import { withWorkers } from './workers.mjs'

const LABELS = {
  one: 'One resource',
  list: 'Flat list of 100',
  page: 'The page',
  text: 'The page, non-ASCII',
  large: 'Ten times the page',
}
/** Each workload with one that asks more of a serializer. */
const LARGER = { one: 'list', page: 'large' }
export const [KIT, BASELINE] = ['jsonapi-kit', 'json-api-serializer']

/** Records to UTF-8 bytes: each serializer's speed as a multiple of the baseline's. */
export function benchSerializers({ rounds, milliseconds, warmUp }) {
  const names = Object.keys(SERIALIZERS)
  return withWorkers('./serialize-worker.mjs', names, {}, async (workers) => {
    const time = (name, workload) => workers[name].ask({ task: 'time', workload, amount: milliseconds })
    const sizes = {}
    for (const workload of Object.keys(LABELS)) {
      const reference = await workers[KIT].ask({ task: 'text', workload })
      sizes[workload] = Buffer.byteLength(reference)
      for (const name of names) {
        assertSameResources(`${name} (${workload})`, await workers[name].ask({ task: 'text', workload }), reference)
        await workers[name].ask({ task: 'time', workload, amount: warmUp })
      }
    }

    // Each round has every workload, so that those can be compared with each other too.
    const pairs = Object.keys(LABELS).flatMap((workload) => names.map((name) => `${name} ${workload}`))
    const all = await inRounds(pairs, rounds, (pair) => time(...pair.split(' ')))
    const timesOf = (name, workload) => all[`${name} ${workload}`]
    const rows = Object.entries(LABELS).map(([workload, label]) => ({
      workload,
      label,
      bytes: sizes[workload],
      larger: LARGER[workload],
      entries: names.map((name) => ({
        name,
        microseconds: summary(timesOf(name, workload)),
        ratio: summary(ratios(timesOf(BASELINE, workload), timesOf(name, workload))),
      })),
    }))
    const allocated = (workload) => workers[KIT].ask({ task: 'memory', workload, amount: 200 })
    const { large, page } = await inRounds(['large', 'page'], rounds, allocated)
    const growth = {
      time: summary(ratios(timesOf(KIT, 'large'), timesOf(KIT, 'page'))),
      memory: summary(ratios(large, page)),
    }
    return { rows, growth }
  })
}
