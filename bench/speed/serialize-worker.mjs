// One serializer in a process of its own, so that no contender pays for another's garbage or compiled code.
import { GCProfiler, getHeapStatistics } from 'node:v8'
import { WORKLOADS } from './records.mjs'
import { SERIALIZERS } from './serializers.mjs'

const serialize = SERIALIZERS[process.argv[2]]()

async function repeat(data, count) {
  let bytes = 0
  for (let i = 0; i < count; i++) {
    const result = serialize(data)
    bytes += (result instanceof Promise ? await result : result).length
  }
  return bytes
}

const tasks = {
  text: async (data) => Buffer.from(await serialize(data)).toString(),

  /** Microseconds for each document. */
  async time(data, milliseconds) {
    const start = performance.now()
    let count = 0
    for (let batch = 1; performance.now() - start < milliseconds; batch = Math.ceil(count / 10)) {
      await repeat(data, batch)
      count += batch
    }
    return ((performance.now() - start) * 1000) / count
  },

  /** Bytes allocated for each document: what the heap gained, what collections freed meanwhile, and the output. */
  async memory(data, count) {
    const profiler = new GCProfiler()
    profiler.start()
    const before = getHeapStatistics().used_heap_size
    const output = await repeat(data, count)
    let heap = getHeapStatistics().used_heap_size - before
    for (const { beforeGC, afterGC } of profiler.stop().statistics)
      heap += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
    return (heap + output) / count
  },
}

process.on('message', async ({ task, workload, amount }) =>
  process.send(await tasks[task](WORKLOADS[workload], amount)),
)
process.send('ready')
