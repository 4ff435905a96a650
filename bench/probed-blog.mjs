import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { Agent, request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { ATOMIC_EXTENSION, MEDIA_TYPE } from 'jsonapi-kit'
import { startCluster } from '../test/support/postgres-cluster.mjs'

export const ATOMIC = { 'content-type': `${MEDIA_TYPE}; ext="${ATOMIC_EXTENSION}"` }

/** With a timeout of its own, an agent heeds the server's, and never reuses a connection that is about to be closed. */
export const newAgent = (options) => new Agent({ keepAlive: true, timeout: 30_000, ...options })

async function createDatabase(kind) {
  if (kind === 'memory') return { url: kind, close() {} }
  if (kind === 'postgres') return startCluster()
  if (kind !== 'sqlite') throw new Error(`The database must be memory, sqlite or postgres, not ${kind}.`)
  const folder = await mkdtemp(join(tmpdir(), 'jsonapi-kit-bench-'))
  return { url: join(folder, 'blog.sqlite'), close: () => rm(folder, { recursive: true, force: true }) }
}

const ignore = () => {}

/** Runs `work` against the built blog: a process on loopback, with a 256 MB heap and a new database. */
export async function withBlog({ framework, database: kind, flags = [] }, work) {
  const database = await createDatabase(kind)
  const child = fork(new URL('../examples/blog/dist/main.js', import.meta.url), {
    execArgv: [
      '--max-old-space-size=256',
      '--expose-gc',
      `--import=${new URL('probe.mjs', import.meta.url)}`,
      ...flags,
    ],
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0', FRAMEWORK: framework, DATABASE_URL: database.url },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  })
  const exited = once(child, 'exit')
  const whileAlive = (promise) =>
    Promise.race([promise, exited.then(() => Promise.reject(new Error('The blog ended.')))])
  const agent = newAgent()
  try {
    const port = /127\.0\.0\.1:(\d+)/.exec(await whileAlive(once(child.stdout, 'data')))[1]
    return await work({
      databaseUrl: database.url,
      async ask(question) {
        child.send(question)
        return (await whileAlive(once(child, 'message')))[0]
      },
      /** Sends a request as the admin. A `body` that is neither text nor bytes goes as JSON. */
      async send({ method = 'GET', path, headers, body, agent: own }) {
        const bytes = typeof body === 'object' && !Buffer.isBuffer(body) ? JSON.stringify(body) : body
        const length = bytes === undefined || headers?.['transfer-encoding'] ? undefined : Buffer.byteLength(bytes)
        const all = { authorization: 'Bearer admin', 'content-type': MEDIA_TYPE, 'content-length': length, ...headers }
        // Node applies this timeout to a reused connection only if it differs from the agent's.
        const outgoing = request({
          ...{ host: '127.0.0.1', port, method, path: `/api${path}`, agent: own ?? agent, timeout: 60_000 },
          headers: Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)),
        })
        // An early refusal may close the connection while the body is still being sent.
        outgoing.on('error', ignore).on('socket', (socket) => socket.off('error', ignore).on('error', ignore))
        outgoing.on('timeout', () => outgoing.destroy(new Error(`There was no answer to ${path}.`)))
        const [response] = await once(outgoing.end(bytes), 'response')
        return { status: response.statusCode, headers: response.headers, body: await text(response) }
      },
    })
  } finally {
    agent.destroy()
    child.kill('SIGKILL')
    await exited
    await database.close()
  }
}

export function printTable(head, rows) {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
  console.log()
}
