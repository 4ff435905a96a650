import { CamelCasePlugin, ParseJSONResultsPlugin, SqliteDialect } from 'kysely'
import Sqlite from 'libsql'
import { beforeAll, describe, expect, test } from 'vitest'
import { storeSuite } from '../../packages/testing/src/store-suite/index.js'
import { allKinds, type Db, database, script } from './databases.fixture.js'
import { EMPTY_SUITE_TABLES, SUITE_TABLES, suiteMemoryStore, suiteSqlStore } from './suite-store.fixture.js'

describe('memory', () => {
  for (const { name, run } of storeSuite(suiteMemoryStore)) test(name, run)
})

const setups = [
  ...allKinds.map((kind) => ({ title: kind, kind, tables: SUITE_TABLES, config: {} })),
  {
    title: 'bare libsql, plugins, no foreign keys',
    kind: 'sqlite',
    tables: SUITE_TABLES.replace(/(unique )?references \w+/g, ''),
    config: {
      dialect: new SqliteDialect({ database: new Sqlite(':memory:') }),
      plugins: [new CamelCasePlugin(), new ParseJSONResultsPlugin()],
    },
  },
]

describe.each(setups)('$title', ({ kind, tables, config }) => {
  let db: Db
  beforeAll(async () => {
    db = await database(kind, tables, config)
  })
  const makeStore = async () => {
    await script(db, EMPTY_SUITE_TABLES)
    return suiteSqlStore(db)
  }
  for (const { name, run } of storeSuite(makeStore)) test(name, run)
})

test('the suite fails a store that ignores the limit of a load', async () => {
  const careless = () => {
    const store = suiteMemoryStore()
    const load = (type, parents, name, query) => store.load(type, parents, name, { ...query, limit: undefined })
    return new Proxy(store, { get: (target, key) => (key === 'load' ? load : target[key]) })
  }
  const failed: string[] = []
  for (const { name, run } of storeSuite(careless)) await run().catch(() => failed.push(name))
  expect(failed).toEqual(['relationships: filters, sorts and limits the members of each parent'])
})
