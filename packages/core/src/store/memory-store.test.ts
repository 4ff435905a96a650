import { expect, test } from 'vitest'
import { defineSchema, memoryStore, toMany, toOne } from '../index.js'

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
