// Plain JavaScript, so that the benchmarks can use it too.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir, userInfo } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'

// Debian puts the server where only root looks for commands.
const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` }

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Starts the machine's MariaDB on loopback, with its data in a temporary folder. Nothing is flushed to disk. */
export async function startMariadb() {
  const folder = await mkdtemp(join(tmpdir(), 'jsonapi-kit-mariadb-'))
  const port = await freePort()
  const common = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    '--innodb-log-file-size=16M',
    '--innodb-flush-log-at-trx-commit=0',
    '--innodb-doublewrite=0',
    '--innodb-file-per-table=0',
    '--debug-no-sync',
  ]
  let server

  const running = () => server?.pid && server.exitCode === null && server.signalCode === null
  const abandon = () => {
    server?.kill('SIGKILL')
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }

  /** Starts the server again, with the same data and port. */
  async function start() {
    if (running()) return
    const own = [`--user=${userInfo().username}`, `--socket=${join(folder, 'socket')}`, '--max-connections=300']
    server = spawn('mariadbd', [...common, ...own, '--bind-address=127.0.0.1', `--port=${port}`], {
      env,
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    await new Promise((resolve, reject) => {
      let log = ''
      server.on('error', reject).on('exit', () => reject(new Error(`MariaDB did not start:\n${log}`)))
      server.stderr.on('data', function read(chunk) {
        log += chunk
        if (!log.includes('ready for connections')) return
        server.stderr.off('data', read).resume()
        resolve()
      })
    })
  }

  /** @param {'fast' | 'immediate'} mode `fast` tells the clients and ends cleanly; `immediate` is a crash. */
  async function stop(mode = 'fast') {
    if (!running()) return
    server.kill(mode === 'fast' ? 'SIGTERM' : 'SIGKILL')
    await once(server, 'exit')
  }

  /** Stops the server and deletes its data. */
  async function close() {
    await stop('immediate')
    process.off('exit', abandon)
    await rm(folder, { recursive: true, force: true })
  }

  process.on('exit', abandon)
  try {
    const flags = ['--auth-root-authentication-method=normal', '--skip-test-db']
    await promisify(execFile)('mariadb-install-db', [...common, ...flags], { env })
    await start()
  } catch (error) {
    await close()
    throw error
  }
  return { url: `mysql://root@127.0.0.1:${port}/mysql`, start, stop, close }
}
