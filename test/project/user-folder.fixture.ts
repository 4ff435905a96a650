import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { root } from './files.fixture.js'

// The settings that `npm test` passes down are about the checkout, not about a user's folder.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_(local_)?prefix|npm_package_|NODE_PATH$)/.test(name)),
)

/**
 * A new user's folder, outside the checkout, with `packages` and the kit installed, from its tarball or from a git URL.
 * `sh` runs a command there.
 */
export function userFolder({ type, packages = [], from = 'tarball' }) {
  const folder = mkdtempSync(join(tmpdir(), 'jsonapi-kit-user-'))
  const settings = { ...env, npm_config_prefer_offline: 'true', npm_config_audit: 'false' }
  const sh = (command, cwd = folder, variables = {}) =>
    promisify(execFile)('sh', ['-c', command], { cwd, env: { ...settings, ...variables } }).then(
      ({ stdout }) => stdout,
      // Compilers report on stdout, which the message leaves out.
      (error) => Promise.reject(Object.assign(error, { message: error.message + error.stdout })),
    )

  async function packed() {
    await sh(`npm pack --ignore-scripts --silent --pack-destination '${folder}'`, root)
    return './jsonapi-kit-*.tgz'
  }

  /** A repository of its own, so that changes which are not committed yet are tested too. */
  async function committed() {
    const git = `git --git-dir '${folder}/kit.git' -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false`
    await sh(`git init -q --bare '${folder}/kit.git' && ${git} --work-tree . add -A`, root)
    await sh(`${git} --work-tree . commit -qm kit`, root)
    return `'git+file://${folder}/kit.git'`
  }

  /** Starts a program on a free port, and gives a function that runs a page's command against it. */
  async function serve(...args) {
    const child = spawn(process.execPath, args, {
      cwd: folder,
      env: { ...env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const exited = once(child, 'exit')
    onTestFinished(() => child.kill() && exited)
    let printed = ''
    const origin = await new Promise<string>((resolve, reject) => {
      exited.then(() => reject(new Error(`The program ended. ${printed}`)))
      child.stdout.on('data', (chunk) => {
        printed += chunk
        const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed) ?? []
        if (found) resolve(found)
      })
    })
    return (command) => sh(command.replaceAll('http://127.0.0.1:3000', origin))
  }

  beforeAll(async () => {
    const kit = await (from === 'git' ? committed() : packed())
    await sh(`npm init -y && npm pkg set type=${type} && npm install ${kit} ${packages.join(' ')}`)
  }, 600_000)
  afterAll(() => rmSync(folder, { recursive: true }))
  return { folder, sh, serve }
}
