import { eq, or, sql } from 'drizzle-orm'
import { drizzleStore } from 'jsonapi-kit/drizzle'
import { beforeAll, describe, test } from 'vitest'
import { storeSuite, suiteSchema } from '../../packages/testing/src/store-suite/index.js'
import { script } from '../stores/databases.fixture.js'
import { EMPTY_SUITE_TABLES } from '../stores/suite-store.fixture.js'
import { created, suiteTables } from './databases.fixture.js'
import { drivers, openDrizzle } from './drizzle.fixture.js'
import { suiteDrizzleTables } from './drizzle-tables.fixture.js'

describe.each(drivers)('$driver', ({ driver, kind }) => {
  const tables = suiteDrizzleTables(kind)
  const { books } = tables
  const filters = { named: (name) => or(eq(books.title, name), eq(books.subtitle, name)) }
  const operators = {
    multipleOf: (value, [factor]) => sql`${value} % ${factor} = 0`,
    sizeAbove: (members, [size]) => sql`(select count(*) from ${members} as members) > ${size}`,
  }
  let makeStore: Parameters<typeof storeSuite>[0]
  beforeAll(async () => {
    const { url, direct } = await created(kind, suiteTables(kind))
    const db = openDrizzle(driver, url)
    makeStore = async () => {
      await script(direct, EMPTY_SUITE_TABLES)
      return drizzleStore(suiteSchema, db, { ...tables, books: { table: books, filters } }, { operators })
    }
  })
  for (const { name, run } of storeSuite(() => makeStore())) test(name, run)
})
