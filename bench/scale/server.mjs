import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { Agent, get } from 'node:http'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'

const MAIN = fileURLToPath(new URL('../../examples/blog/dist/main.js', import.meta.url))

/** Starts the blog on a database, as a process of its own. */
export async function startServer(databaseUrl) {
  const env = { ...process.env, HOST: '127.0.0.1', PORT: '0', FRAMEWORK: 'fastify', DATABASE_URL: databaseUrl }
  const child = spawn(process.execPath, [MAIN], { env, stdio: ['ignore', 'pipe', 'inherit'] })
  const exited = once(child, 'exit')
  const origin = await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const found = /http:\/\/127\.0\.0\.1:\d+/.exec(chunk)
      if (found) resolve(found[0])
    })
    exited.then(() => reject(new Error('The blog did not start. Run `npm run build` first.')))
  })
  const agent = new Agent({ keepAlive: true })

  return {
    /** Gives the document, and the milliseconds until its last byte. */
    async request(path) {
      const start = performance.now()
      const [response] = await once(get(origin + path, { agent }), 'response')
      const body = await text(response)
      const time = performance.now() - start
      if (response.statusCode !== 200) throw new Error(`${path} gave ${response.statusCode}: ${body}`)
      return { time, document: JSON.parse(body) }
    },
    /** The largest resident size so far, in MiB. Only Linux tells it. */
    peakMemory: async () => /VmHWM:\s+(\d+)/.exec(await readFile(`/proc/${child.pid}/status`, 'utf8'))[1] / 1024,
    async stop() {
      agent.destroy()
      child.kill()
      await exited
    },
  }
}
