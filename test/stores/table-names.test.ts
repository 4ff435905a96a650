import { defineSchema } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { describe, expect, test } from 'vitest'
import { database, kinds } from './databases.fixture.js'

describe.each(kinds)('on %s', (kind) => {
  test.each(['"a.b"', '"a as b"', '" a ""b"""'])('the table %s is mapped in double quotes', async (table) => {
    const db = await database(kind, `create table ${table} (id serial primary key)`)
    const schema = defineSchema({ things: { id: 'number' } })
    const home = kind === 'sqlite' ? 'main' : 'public'
    const { id } = await sqlStore(schema, db, { things: { table } }).create('things', {})
    expect(await sqlStore(schema, db, { things: { table: `${home}.${table}` } }).find('things', [id])).toEqual([
      { id: 1 },
    ])
  })
})
