import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hasPostgres } from './postgres.js'
import { account } from './postgres-cluster.mjs'
import { findProgram, freePort } from './server-process.mjs'

const binary = findProgram('pgbouncer')

if (!binary && process.env.CI === 'true') throw new Error('With CI=true the tests on PgBouncer may not be skipped.')
if (!binary) console.warn('SKIPPED: the tests on PgBouncer, since pgbouncer is not on PATH.')

/** Whether {@link startPgBouncer} works. Use it with `skipIf`. */
export const hasPgBouncer = hasPostgres && !!binary

/** Starts a PgBouncer on loopback, in transaction mode, in front of one database. Every test must end with `close`. */
export async function startPgBouncer(database: string, settings: Record<string, string | number> = {}) {
  const url = new URL(database)
  const [port, user] = [await freePort(), await account()]
  const folder = await mkdtemp(join(user && existsSync('/tmp') ? '/tmp' : tmpdir(), 'jsonapi-kit-pgbouncer-'))
  await chmod(folder, 0o755)
  const password = url.password ? ` password=${decodeURIComponent(url.password)}` : ''
  const all = { listen_addr: '127.0.0.1', listen_port: port, unix_socket_dir: '', auth_type: 'any', ...settings }
  const lines = [
    '[databases]',
    `${url.pathname.slice(1)} = host=${url.hostname} port=${url.port || 5432} user=${url.username}${password}`,
    '[pgbouncer]',
    ...Object.entries({ pool_mode: 'transaction', ...all }).map(([name, value]) => `${name} = ${value}`),
  ]
  await writeFile(join(folder, 'pgbouncer.ini'), `${lines.join('\n')}\n`)

  const child = spawn(`${binary}`, ['pgbouncer.ini'], { ...user, cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] })
  const exited = once(child, 'exit')
  const kill = () => child.kill('SIGKILL')
  process.on('exit', kill)
  let log = ''
  await new Promise<void>((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      log += chunk
      if (log.includes('process up')) resolve()
    })
    exited.then(() => reject(new Error(`PgBouncer did not start:\n${log}`)), reject)
  })
  url.host = `127.0.0.1:${port}`
  return {
    url: url.href,
    log: () => log,
    async close() {
      process.off('exit', kill)
      kill()
      await exited
      await rm(folder, { recursive: true, force: true })
    },
  }
}
