import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { root } from '../project/files.fixture.js'
import { manualFile } from '../support/manual-file.js'

it.each(['express', 'fastify'])("the manual's recipe names each span after its route, on %s", async (framework) => {
  const recipe = manualFile('docs/observability.md', 'name-span.ts')
  const { stdout } = await promisify(execFile)(process.execPath, [
    `${root}test/hosts/traced-server.mjs`,
    framework,
    recipe,
  ])
  expect(JSON.parse(stdout)).toEqual([
    ['POST /api/articles', '/api/articles'],
    ['GET /api/articles', '/api/articles'],
    ['GET /api/articles/{id}', '/api/articles/{id}'],
  ])
})
