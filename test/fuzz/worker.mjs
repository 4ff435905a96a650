// Runs the inputs. It is a thread of its own, so that the main one can notice a loop that never ends.
import assert from 'node:assert/strict'
import { format } from 'node:util'
import { parentPort, workerData } from 'node:worker_threads'
import { Random } from './random.mjs'
import { TARGETS } from './targets.mjs'

const { name, seed, count, round, postgresUrl, progress } = workerData
const target = TARGETS[name]

// The blog logs the cause of each 5xx.
let logged = ''
console.error = (...parts) => {
  logged += `\n${format(...parts)}`
}

const prototypeSize = () => Reflect.ownKeys(Object.prototype).length + Reflect.ownKeys(Array.prototype).length
const pristine = prototypeSize()

let [subject, taken] = [undefined, 0]
for (let index = 0; index < count; index++) {
  Atomics.store(progress, 0, index)
  if (index % round === 0) {
    await subject?.close()
    subject = await target.open?.(postgresUrl)
  }
  const input = target.make(new Random(`${seed}/${name}/${index}`))
  logged = ''
  try {
    if (await target.run(input, subject)) taken++
    assert.equal(prototypeSize(), pristine, 'A prototype was changed.')
    assert(!logged, 'An error was logged.')
  } catch (error) {
    parentPort.postMessage({ index, problem: (error.code === 'ERR_ASSERTION' ? error.message : error.stack) + logged })
  }
}
await subject?.close()
parentPort.postMessage({ taken })
