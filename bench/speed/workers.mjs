import { fork } from 'node:child_process'

const nextMessage = (child) =>
  new Promise((resolve, reject) => {
    const ended = (code) =>
      reject(new Error(`The worker ${child.spawnargs.slice(1).join(' ')} ended with code ${code}.`))
    child.once('exit', ended).once('message', (message) => {
      child.off('exit', ended)
      resolve(message)
    })
  })

/** Runs `work` with one process for each name, and ends them all afterwards. */
export async function withWorkers(file, names, env, work) {
  const children = []
  try {
    const workers = {}
    for (const name of names) {
      const child = fork(new URL(file, import.meta.url), [name], {
        env: { ...process.env, NODE_ENV: 'production', ...env },
      })
      children.push(child)
      const ask = (message) => {
        child.send(message)
        return nextMessage(child)
      }
      workers[name] = { ready: await nextMessage(child), ask }
    }
    return await work(workers)
  } finally {
    for (const child of children) child.kill()
  }
}
