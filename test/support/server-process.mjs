// Plain JavaScript, so that the benchmarks can use it too.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, rmSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** The path of a program on `PATH` or in the other folders. Debian puts some servers where only root looks. */
export function findProgram(name, folders = []) {
  return [...`${process.env.PATH}`.split(delimiter), '/usr/sbin', ...folders]
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path))
}

/**
 * Runs `prepare`, then starts a database server. Its folder goes when it is closed, or when this process ends.
 *
 * @param {object} server
 * @param {string} server.folder
 * @param {() => Promise<unknown>} server.prepare
 * @param {[string, string[], object]} server.command The arguments of `spawn`.
 * @param {string} server.ready What it logs once it takes connections.
 * @param {Record<'fast' | 'immediate', NodeJS.Signals>} server.signals
 */
export async function startServer({ folder, prepare, command: [program, flags, options], ready, signals }) {
  let child
  const running = () => child?.pid && child.exitCode === null && child.signalCode === null
  const abandon = () => {
    child?.kill(signals.immediate)
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }

  /** Starts the server again, with the same data and port. */
  async function start() {
    if (running()) return
    child = spawn(program, flags, { ...options, stdio: ['ignore', 'ignore', 'pipe'] })
    await new Promise((resolve, reject) => {
      let log = ''
      child.on('error', reject).on('exit', () => reject(new Error(`${program} did not start:\n${log}`)))
      child.stderr.on('data', function read(chunk) {
        log += chunk
        if (!log.includes(ready)) return
        child.stderr.off('data', read).resume()
        resolve()
      })
    })
  }

  /** @param {'fast' | 'immediate'} mode `fast` tells the clients and ends cleanly; `immediate` is a crash. */
  async function stop(mode = 'fast') {
    if (!running()) return
    child.kill(signals[mode])
    await once(child, 'exit')
  }

  /** Stops the server and deletes its data. */
  async function close() {
    await stop('immediate')
    process.off('exit', abandon)
    await rm(folder, { recursive: true, force: true })
  }

  process.on('exit', abandon)
  try {
    await prepare()
    await start()
  } catch (error) {
    await close()
    throw error
  }
  return { start, stop, close }
}
