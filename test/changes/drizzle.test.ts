import { drizzleStore } from 'jsonapi-kit/drizzle'
import { test } from 'vitest'
import { created } from '../orms/databases.fixture.js'
import { drivers, openDrizzle } from '../orms/drizzle.fixture.js'
import { CORES } from '../orms/drizzle-tables.fixture.js'
import { ddlOf, expectChanges, schema } from './orms.fixture.js'

test.each(drivers)('hooks, update values and soft delete work on Drizzle with $driver', async ({ driver, kind }) => {
  const { table, key, text, integer, timestamp, date } = CORES[kind]
  // The stamp of tasks holds only whole seconds on SQLite.
  const coarse = { sqlite: () => integer({ mode: 'timestamp' }), postgres: timestamp, mysql: date }[kind]
  const lists = table('lists', { id: key(), name: text(), deletedAt: kind === 'postgres' ? timestamp() : date() })
  const tasks = table('tasks', { id: key(), title: text(), editor: integer(), deletedAt: coarse(), listId: integer() })
  const outbox = table('outbox', { id: key(), line: text() })
  const db = openDrizzle(driver, (await created(kind, ddlOf(kind))).url)
  await expectChanges(drizzleStore(schema, db, { lists, tasks }), {
    note: (inner, line) => inner.insert(outbox).values({ line }),
    outbox: async () => (await db.select().from(outbox).orderBy(outbox.id)).map(({ line }) => line),
    tasks: () => db.select().from(tasks).orderBy(tasks.id),
  })
})
