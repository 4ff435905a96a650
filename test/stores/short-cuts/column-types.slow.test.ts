import { defineSchema } from 'jsonapi-kit'
import { STORE_GLUE } from 'jsonapi-kit/internal'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { kinds } from '../databases.fixture.js'
import { COLUMN_TYPES, DECLARATIONS } from '../values/column-types.fixture.js'
import { rowsOf, tablesOf, twins } from './twins.fixture.js'

describe.each(kinds)('on %s, the short cuts store and give back what the plain path does', (kind) => {
  const { setup, types, exact } = COLUMN_TYPES[kind]
  let ready: Promise<unknown> | undefined

  test.each(types)('in a column of $sql, as $as', async ({ sql, as, values }) => {
    ready ??= tablesOf(kind, setup && `set local search_path = public; ${setup}`)
    await ready
    const literals = [...values, 'null']
    const ddl = as.map(
      (name) => `create table ${name}s (id serial primary key, note text, value ${sql});
        ${literals.map((value) => `insert into ${name}s (note, value) values ('', ${value});`).join('')}`,
    )
    const typeOf = (name) => [`${name}s`, { id: 'number', attributes: { note: z.string(), value: DECLARATIONS[name] } }]
    const sides = await twins(kind, ddl.join(''), defineSchema(Object.fromEntries(as.map(typeOf))))

    for (const type of as.map((name) => `${name}s`)) {
      async function both(write: (store) => Promise<unknown>) {
        const [ours, theirs] = await Promise.all(
          sides.map(async ({ store, owner }) => [
            await write(store).catch((error) => error.errors ?? Promise.reject(error)),
            await rowsOf(owner, `select note, ${exact('value')} as value from ${type} order by id`),
          ]),
        )
        expect(ours, type).toEqual(theirs)
      }
      const { records } = await sides[0].store.list(type)
      for (const { id, value } of records) await both((store) => store.update(type, id, { value }))
      for (const { id, value } of records) await both((store) => store.update(type, id, { note: 'edited', value }))
      for (const [index, { id }] of records.entries())
        await both((store) => store.update(type, id, { note: 'moved', value: records.at(index - 1).value }))
      // A value that the server refuses may use up another number of the sequence.
      for (const { id, value } of records) await both((store) => store.create(type, { id: id + 100, note: '', value }))
      if (kind !== 'postgres') continue

      // One insert must take the values that single ones take, and store them alike.
      const taken = (await sides[1].store.list(type)).records.filter(({ id }) => id > 100)
      const inputs = taken.map(({ id }) => ({
        id: id + 100,
        note: 'a "b", \\ {c} NULL',
        value: records.find((one) => one.id === id - 100).value,
      }))
      await both(async (store) => {
        if (store === sides[0].store) return store[STORE_GLUE].createAll(type, inputs)
        const added: unknown[] = []
        for (const input of inputs) added.push(await store.create(type, input))
        return added
      })
    }
  })
})
