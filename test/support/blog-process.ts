import { type ChildProcess, spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const MAIN = fileURLToPath(new URL('../../examples/blog/dist/main.js', import.meta.url))

/** How a process ended. */
export interface Exit {
  readonly code: number | null
  readonly signal: NodeJS.Signals | null
}

/** The built blog, running as a process of its own. */
export interface BlogProcess {
  /** Such as `http://127.0.0.1:41234/api`. */
  readonly url: string
  readonly process: ChildProcess
  readonly exited: Promise<Exit>
  /** All that it has printed, on both streams. */
  output(): string
  /** Sends a signal, SIGTERM by default, and waits for the end. Every test must end with this. */
  stop(signal?: NodeJS.Signals): Promise<Exit>
}

/** Starts the blog on a free port, in memory unless `env` has a `DATABASE_URL`, and waits until it listens. */
export async function startBlog(env: NodeJS.ProcessEnv = {}, main = MAIN): Promise<BlogProcess> {
  const child = spawn(process.execPath, [main], {
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0', DATABASE_URL: 'memory', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const kill = () => child.kill('SIGKILL')
  process.on('exit', kill)
  const exited = new Promise<Exit>((resolve) => {
    child.on('close', (code, signal) => {
      process.off('exit', kill)
      resolve({ code, signal })
    })
  })

  let output = ''
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text
      })
    }
    child.stdout.on('data', function watch() {
      const found = /http:\/\/127\.0\.0\.1:\d+\/api/.exec(output)
      if (!found) return
      child.stdout.off('data', watch)
      resolve(found[0])
    })
    child.on('error', reject)
    exited.then(() => reject(new Error(`The blog ended before it listened. Is it built?\n${output}`)))
  })

  return {
    url,
    process: child,
    exited,
    output: () => output,
    stop(signal = 'SIGTERM') {
      child.kill(signal)
      return exited
    },
  }
}
