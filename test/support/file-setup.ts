// Runs before each test file. Files share a process, so each must leave it as it found it.
import { afterAll, expect, vi } from 'vitest'
import { closeAll } from './closing.js'

const globals = () => ({ fetch, Request, Response, Headers })
const before = globals()

afterAll(async () => {
  await closeAll()
  vi.unstubAllEnvs().unstubAllGlobals()
  expect(globals(), 'the globals that this file leaves behind').toEqual(before)
})
