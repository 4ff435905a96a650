import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll } from 'vitest'
import { root } from './files.fixture.js'

// The settings that `npm test` passes down are about the checkout, not about a user's folder.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_(local_)?prefix|npm_package_|NODE_PATH$)/.test(name)),
)

/** A new user's folder, outside the checkout, with the packed kit and `packages` installed. `sh` runs a command there. */
export function userFolder({ type, packages = [] }) {
  const folder = mkdtempSync(join(tmpdir(), 'jsonapi-kit-user-'))
  const settings = { ...env, npm_config_prefer_offline: 'true', npm_config_audit: 'false' }
  const sh = (command, cwd = folder, variables = {}) =>
    promisify(execFile)('sh', ['-c', command], { cwd, env: { ...settings, ...variables } }).then(
      ({ stdout }) => stdout,
      // Compilers report on stdout, which the message leaves out.
      (error) => Promise.reject(Object.assign(error, { message: error.message + error.stdout })),
    )
  beforeAll(async () => {
    await sh(`npm pack --ignore-scripts --silent --pack-destination '${folder}'`, root)
    await sh(`npm init -y && npm pkg set type=${type} && npm install ./jsonapi-kit-*.tgz ${packages.join(' ')}`)
  }, 300_000)
  afterAll(() => rmSync(folder, { recursive: true }))
  return { folder, sh }
}
