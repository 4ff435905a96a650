import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { MEDIA_TYPE } from 'jsonapi-kit'
import { expect, test } from 'vitest'
import { freshDatabase, hasPostgres } from '../support/postgres.js'
import { checkReply, takes } from './checks.mjs'

const MAIN = fileURLToPath(new URL('main.mjs', import.meta.url))

test('a short run has no finding, and each target both takes and refuses inputs', async () => {
  const postgres = hasPostgres ? await freshDatabase() : 'none'
  const run = promisify(execFile)(process.execPath, [MAIN, '--count', '6000', '--postgres', postgres])
  const { stdout, stderr, code = 0 } = await run.catch((error) => error)
  expect(code, stdout + stderr).toBe(0)
  const taken = [...stdout.matchAll(/(\d+)% \| 0 \|/g)].map(([, percent]) => Number(percent))
  expect(taken).toHaveLength(hasPostgres ? 11 : 9)
  expect(taken.filter((percent) => percent < 5 || percent > 95)).toEqual([])
}, 120_000)

test.each([
  [500, { errors: [{ status: '500', code: 'a', title: 'A' }] }, 'The status is 500'],
  [400, { errors: [{ status: '400' }] }, 'lacks a status, a code or a title'],
  [200, { data: { type: 'people', id: 1 } }, 'The document is invalid'],
  [200, { data: { type: 'people', id: '1', attributes: { email: 'a@example.com' } } }, 'An email address got out'],
])('the fuzzer notices a bad %i: %j', (status, document, problem) => {
  const reply = { status, headers: { 'content-type': MEDIA_TYPE }, body: JSON.stringify(document) }
  expect(() => checkReply({ method: 'GET', url: '/people/1', headers: {} }, reply)).toThrow(problem)
})

test('the fuzzer notices a parser that throws anything but a refusal', async () => {
  await expect(takes(() => decodeURIComponent('%'))).rejects.toThrow(URIError)
})
