import { DefaultQueryExecutor } from 'kysely'
import { expect, onTestFinished, test, vi } from 'vitest'
import { databaseOf, kinds, serve } from './cli.fixture.js'

const tableOf = (n) => `
  create table t${n} (id serial primary key, parent_id integer references t${n >> 1}, at timestamp, name varchar(9));
  ${n % 10 ? '' : `create view v${n} as select id, at from t${n};`}`

test.each(kinds)(
  'on %s, 500 tables take as many statements as 2',
  async (kind) => {
    const sent = vi.spyOn(DefaultQueryExecutor.prototype, 'executeQuery')
    onTestFinished(() => sent.mockRestore())
    async function statementsFor(count) {
      const location = await databaseOf(kind, Array.from({ length: count }, (_, n) => tableOf(n)).join(''))
      sent.mockClear()
      const { out } = await serve(location)
      expect(out).toContain(`Serving ${count + Math.ceil(count / 10)} types`)
      return sent.mock.calls.length
    }
    const few = await statementsFor(2)
    expect(few).toBeGreaterThan(2)
    expect(await statementsFor(500)).toBe(few)
  },
  120_000,
)
