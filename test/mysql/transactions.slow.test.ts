import { toOne } from 'jsonapi-kit'
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hasMysql } from '../support/mysql.js'
import { served } from './tables.fixture.js'

const open = (more = {}) =>
  served(
    `create table things (id int primary key, n int not null, twin_id int); create table log (line text);
    insert into things values (1, 0, null), (2, 0, null), (3, 0, null)`,
    {
      things: {
        id: 'number',
        attributes: { n: z.int() },
        relationships: { twin: toOne('things'), twinOf: toOne('things', { inverse: 'twin' }) },
      },
    },
    more,
  )

/** Gives a function whose promise settles once two callers have called it. */
function meeting() {
  let [waiting, release] = [2, () => {}]
  const met = new Promise<void>((resolve) => {
    release = resolve
  })
  return () => {
    if (!--waiting) release()
    return met
  }
}

describe.skipIf(!hasMysql)('transactions on MariaDB', () => {
  test('a write checks what is committed, and not an earlier snapshot', async () => {
    const { store, rows } = await open()
    const twin = { type: 'things', id: 3 }
    const late = store.transaction(async (inner) => {
      await inner.list('things')
      await store.update('things', 1, { twin })
      await inner.update('things', 2, { twin })
    })
    await expect(late).rejects.toMatchObject({ errors: [{ code: 'not_unique' }] })
    expect(await rows('select id from things where twin_id = 3')).toEqual([[1]])
  })

  const WAYS = {
    'the store’s write': (inner, id) => inner.update('things', id, { n: 1 }),
    'the store’s locking read': (inner, id) => inner.find('things', [id], { lock: true }),
    'its own query': (inner, id) => sql`update things set n = 1 where id = ${id}`.execute(inner.db),
  }
  test.each(Object.keys(WAYS))('work that swallows the deadlock of %s commits nothing', async (way) => {
    const { store, rows } = await open()
    const meet = meeting()
    const cross = (first: number, second: number) =>
      store.transaction(async (inner) => {
        const log = (line: string) => sql`insert into log values (${`${first} ${line}`})`.execute(inner.db)
        await log('before')
        await WAYS[way](inner, first)
        await meet()
        await WAYS[way](inner, second).catch(() => {})
        await log('after')
        return first
      })
    const results = await Promise.allSettled([cross(1, 2), cross(2, 1)])
    const [winner] = results.flatMap((one) => (one.status === 'fulfilled' ? one.value : []))
    expect(results.find(({ status }) => status === 'rejected')).toMatchObject({
      reason: { errors: [{ status: '503' }] },
    })
    expect(await rows('select line from log order by line')).toEqual([[`${winner} after`], [`${winner} before`]])
  })

  test('the loser of a deadlock is run again, if that is allowed', async () => {
    const { store, rows } = await open({ options: { deadlockRetries: 2 } })
    const meet = meeting()
    const cross = (ids: number[]) =>
      store.transaction(async (inner) => {
        for (const id of ids) {
          const [{ n }] = await inner.find('things', [id], { lock: true })
          await inner.update('things', id, { n: n + 1 })
          await meet()
        }
      })
    await Promise.all([cross([1, 2]), cross([2, 1])])
    expect(await rows('select n from things order by id')).toEqual([[2], [2], [0]])
  })

  test('a wait for a lock ends in a 503', async () => {
    const { store } = await open({ session: 'innodb_lock_wait_timeout = 0' })
    await store.transaction(async (inner) => {
      await inner.update('things', 1, { n: 1 })
      await expect(store.update('things', 1, { n: 2 })).rejects.toMatchObject({ errors: [{ status: '503' }] })
    })
  })
})
