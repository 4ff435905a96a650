import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'
import { afterAll, onTestFinished, test } from 'vitest'

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK)
    return true
  } catch {
    return false
  }
}

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
  .find(isExecutable)

let launched: Promise<Browser> | undefined
afterAll(async () => (await launched)?.close())

/**
 * A test that gets a page in Chromium, and `problems`: the page's errors, what a Content-Security-Policy refused, and
 * requests beyond loopback, which are stopped. With no Chromium it is skipped, aloud, but in CI it fails.
 */
export function browserTest(name, run, options = { timeout: 90_000 }) {
  test(name, options, async ({ skip }) => {
    if (!executablePath) {
      const reason = 'there is no chromium on PATH. On Debian: apt-get install chromium.'
      if (process.env.CI === 'true') throw new Error(`"${name}" cannot run: ${reason}`)
      process.stderr.write(`SKIPPED the browser test "${name}": ${reason}\n`)
      skip(reason)
    }
    launched ??= chromium.launch({ executablePath, args: QUIET })
    const page = await (await launched).newPage()
    onTestFinished(() => page.close())
    const problems = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && problems.push(message.text()))
    await page.route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route) => {
        problems.push(`A request for ${route.request().url()}`)
        return route.abort()
      },
    )
    await run({ page, problems })
  })
}
