import { expect, test, vi } from 'vitest'
import { defineSchema, memoryStore, toMany, toOne } from '../index.js'
import { Tables } from './memory-tables.js'

const schema = defineSchema({
  teams: { id: 'number', relationships: { seats: toMany('seats', { inverse: 'team' }) } },
  seats: { id: 'number', relationships: { team: toOne('teams'), rival: toOne('teams') } },
})

test('a unique constraint on to-ones holds when a link changes, from either end', async () => {
  const store = memoryStore(schema, { unique: { seats: [['team', 'rival']] } })
  const team = { type: 'teams', id: (await store.create('teams', {})).id } as const
  await store.create('seats', { team, rival: team })
  const seat = { type: 'seats', id: (await store.create('seats', { rival: team })).id } as const
  await expect(store.link('seats', seat.id, 'team', 'replace', [team])).rejects.toMatchObject({ status: 409 })
  await expect(store.link('teams', team.id, 'seats', 'add', [seat])).rejects.toMatchObject({ status: 409 })
  expect(await store.link('teams', team.id, 'seats', 'replace', [seat])).toBe(true)
})

test('a write that outlives its transaction fails, and is not silently lost', async () => {
  const store = memoryStore(schema)
  let late: Promise<unknown> | undefined
  const ended = await store.transaction(async (outer) => {
    late = outer.transaction(async (inner) => {
      await inner.create('teams', {})
      await new Promise((resolve) => setTimeout(resolve))
    })
    return outer
  })
  await expect(late).rejects.toThrow(/transaction has ended/)
  await expect(ended.create('teams', {})).rejects.toThrow(/transaction has ended/)
  expect((await store.list('teams')).records).toEqual([])
})

test('a write that cannot get the lock is a 503, and the store goes on', async () => {
  const store = memoryStore(schema, { lockTimeout: 1 })
  const stuck = store.transaction(() => store.create('teams', {}))
  await expect(stuck).rejects.toMatchObject({ status: 503, headers: { 'retry-after': '1' } })
  expect(await store.create('teams', {})).toEqual({ id: 1 })
})

test('a unique constraint must name stored fields', () => {
  expect(() => memoryStore(schema, { unique: { teams: ['seats'] } })).toThrow(/"seats" is not a stored attribute/)
})

test('moving or deleting many members rewrites each list once, and scans each table once', async () => {
  const cascading = defineSchema({
    teams: { id: 'number', relationships: { seats: toMany('seats', { inverse: 'team' }) } },
    seats: {
      id: 'number',
      relationships: { team: toOne('teams'), root: toOne('seats', { onDelete: 'cascade' }), twin: toOne('seats') },
    },
  })
  const store = memoryStore(cascading, { unique: { seats: [['team', 'twin']] } })
  const seats = Array.from({ length: 200 }, (_, i) => ({ type: 'seats', id: i + 1 }) as const)
  for (const seat of seats) await store.create('seats', { id: seat.id, root: seats[0], twin: seat })
  await store.create('teams', { id: 1, seats })
  await store.create('teams', { id: 2 })
  const [set, all] = [vi.spyOn(Tables.prototype, 'set'), vi.spyOn(Tables.prototype, 'all')]
  await store.link('teams', 2, 'seats', 'add', seats)
  await store.delete('seats', 1)
  const [lists, scans] = [set.mock.calls.filter(([{ name }]) => name === 'teams').length, all.mock.calls.length]
  vi.restoreAllMocks()
  expect([lists < 10, scans < 10, (await store.list('seats')).total]).toEqual([true, true, 0])
})
