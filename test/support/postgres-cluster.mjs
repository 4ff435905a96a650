// Plain JavaScript, so that the benchmarks can use it too.
import { execFile } from 'node:child_process'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { chown, mkdtemp } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { findProgram, freePort, startServer } from './server-process.mjs'

const run = promisify(execFile)
const DEBIAN = '/usr/lib/postgresql'

/** The folder of the machine's PostgreSQL programs: those on `PATH`, or else Debian's newest. */
export function findBinaries() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : []
  const folders = versions.map((version) => join(DEBIAN, version, 'bin'))
  const initdb = findProgram('initdb', folders)
  return initdb && dirname(realpathSync(initdb))
}

/** PostgreSQL refuses to run as root. */
export async function account() {
  if (process.getuid?.() !== 0) return undefined
  const id = async (flag) => Number((await run('id', [flag, 'nobody'])).stdout)
  return { uid: await id('-u'), gid: await id('-g') }
}

/**
 * Starts the machine's PostgreSQL on loopback, with the C collation and its data in a temporary folder.
 *
 * @param {Record<string, string>} settings Server settings, such as `{ fsync: 'off' }`.
 */
export async function startCluster(settings = {}) {
  const binaries = findBinaries()
  if (!binaries) throw new Error("PostgreSQL's server is not installed: initdb is not on PATH.")
  const user = await account()
  const folder = await mkdtemp(join(user && existsSync('/tmp') ? '/tmp' : tmpdir(), 'jsonapi-kit-pg-'))
  const options = { ...user, cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C' } }
  const data = ['-D', join(folder, 'data')]
  const port = await freePort()
  const all = { listen_addresses: '127.0.0.1', port, unix_socket_directories: '', ...settings }
  const flags = Object.entries(all).flatMap(([name, value]) => ['-c', `${name}=${value}`])
  const server = await startServer({
    folder,
    async prepare() {
      if (user) await chown(folder, user.uid, user.gid)
      const choices = ['--username=postgres', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync']
      await run(join(binaries, 'initdb'), [...data, ...choices], options)
    },
    command: [join(binaries, 'postgres'), [...data, ...flags], options],
    ready: 'ready to accept connections',
    signals: { fast: 'SIGINT', immediate: 'SIGQUIT' },
  })
  return { url: `postgres://postgres@127.0.0.1:${port}/postgres`, ...server }
}
