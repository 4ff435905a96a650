import { expect, onTestFinished, test } from 'vitest'
import { canStartPostgres, privatePostgres } from '../support/postgres.js'
import { audit, blogFor, startLoad, succeeded } from './clients.fixture.js'

test.skipIf(!canStartPostgres()).each([
  ['fastify', ['fast', 'immediate']],
  ['express', ['immediate', 'fast']],
] as const)(
  'the blog on %s answers 503 while PostgreSQL is down, and recovers by itself',
  async (FRAMEWORK, modes) => {
    const postgres = await privatePostgres()
    onTestFinished(() => postgres.close())
    const blog = await blogFor({ FRAMEWORK, DATABASE_URL: postgres.url })
    const load = startLoad(blog.url)
    await load.more(3, succeeded)
    for (const mode of modes) {
      await postgres.stop(mode)
      await load.more(3, (status) => status === 503)
      await postgres.start()
      await load.more(3, succeeded)
    }
    const results = await load.stop()

    for (const { status, headers, document } of results.filter(({ status }) => !succeeded(status))) {
      expect(status, blog.output().slice(-3000)).toBe(503)
      expect(headers.get('retry-after')).toMatch(/^\d+$/)
      expect(JSON.stringify(document)).not.toMatch(/ECONN|127\.0\.0\.1|postgres/i)
    }
    expect(await audit(blog.url, results)).toEqual({ lost: [], partial: [] })
    expect(await blog.stop()).toEqual({ code: 0, signal: null })
  },
  60_000,
)
