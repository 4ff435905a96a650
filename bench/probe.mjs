// Loaded into the blog's process with --import, so that a benchmark can ask about its memory.
import { GCProfiler, getHeapStatistics } from 'node:v8'

const inUse = () => getHeapStatistics().used_heap_size + getHeapStatistics().external_memory
const size = ({ heapStatistics }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory

let [profiler, start, cpu] = []
const ANSWERS = {
  memory() {
    globalThis.gc()
    globalThis.gc()
    return { ...process.memoryUsage(), peakRss: process.resourceUsage().maxRSS * 1024 }
  },
  processorTime() {
    const { user, system } = process.cpuUsage()
    return (user + system) / 1000
  },
  startCounting() {
    ANSWERS.memory()
    profiler = new GCProfiler()
    profiler.start()
    start = inUse()
    cpu = process.cpuUsage()
    return true
  },
  /** The processor time since `startCounting`, and the bytes allocated: those in use now, and those collected on the way. */
  cost() {
    const { user, system } = process.cpuUsage(cpu)
    const grown = inUse() - start
    const collected = profiler.stop().statistics.map(({ beforeGC, afterGC }) => size(beforeGC) - size(afterGC))
    return { milliseconds: (user + system) / 1000, bytes: collected.reduce((sum, one) => sum + one, grown) }
  },
}

process.on('message', (question) => process.send(ANSWERS[question]()))
process.on('disconnect', () => process.exit())
