import { setTimeout } from 'node:timers/promises'
import { defineSchema, toMany, toOne } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { ALL_DATABASES, openTables, serveStore } from './tables.fixture.js'

// Two instances share a database. One write is held up before its nth statement, the other runs until it ends or waits
// for a lock, and then both go on. So no race depends on timing.

const KINDS = {
  'one-to-many': { boxes: toMany('items', { inverse: 'boxes' }), items: toOne('boxes') },
  'one-to-one': { boxes: toOne('items', { inverse: 'boxes' }), items: toOne('boxes') },
  polymorphic: { boxes: toMany('items', { inverse: 'boxes' }), items: toOne(['boxes', 'items']) },
  'many-to-many': { boxes: toMany('items', { inverse: 'boxes' }), items: toMany('boxes') },
  ordered: { boxes: toMany('items', { ordered: true }), items: toMany('boxes', { inverse: 'items' }) },
  'ordered, with one parent': {
    boxes: toMany(['items', 'boxes'], { ordered: true }),
    items: toOne('boxes', { inverse: 'items' }),
  },
}

const DDL = `create table boxes (id KEY); create table items (id KEY, tenant text, box_id integer, box_type text);
  create table links (box_id integer, item_id integer, position integer, item_type text default 'items', primary key (box_id, item_id))`

function mappingOf({ boxes, items }) {
  if (boxes.options.ordered)
    return {
      boxes: {
        relationships: {
          items: {
            table: 'links',
            parentColumn: 'box_id',
            column: 'item_id',
            ...(boxes.targets.length > 1 && { typeColumn: 'item_type' }),
          },
        },
      },
    }
  const held = items.targets.length > 1 ? { column: 'box_id', typeColumn: 'box_type' } : { column: 'box_id' }
  return {
    items: {
      relationships: { boxes: items.many ? { table: 'links', parentColumn: 'item_id', column: 'box_id' } : held },
    },
  }
}

/** Item 1 is in box 1, and so is item 3 if a box holds many. Item 2 is in none. Only `b` sees item 3. */
const resetOf = ({
  boxes,
}) => `delete from boxes; delete from items; delete from links; insert into boxes values (1), (2);
  insert into items values (1, 'a', 1, 'boxes'), (2, 'a', null, null), (3, 'b', ${boxes.many ? "1, 'boxes'" : 'null, null'});
  insert into links (box_id, item_id, position) values (1, 1, 0), (1, 3, 1)`

/** Each write is a caller, a method, a resource, and for a link its members. */
function writesOf({ boxes, items }) {
  const value = ({ many }, ...keys) => (many ? keys : (keys[0] ?? null))
  return [
    ['a', 'PATCH', 'boxes/1', value(boxes, 'items/2', 'items/1')],
    ['a', 'PATCH', 'boxes/1', value(boxes)],
    ['a', 'PATCH', 'boxes/2', value(boxes, 'items/2', 'items/1')],
    ...(boxes.many
      ? [
          ['a', 'POST', 'boxes/1', ['items/2']],
          ['a', 'DELETE', 'boxes/1', ['items/1']],
        ]
      : []),
    ['a', 'PATCH', 'items/1', value(items, 'boxes/2')],
    ['a', 'PATCH', 'items/2', value(items, 'boxes/1')],
    ['b', 'PATCH', 'items/3', value(items, 'boxes/2')],
    ['b', 'DELETE', 'items/3'],
    ['a', 'DELETE', 'items/2'],
    ['a', 'DELETE', 'boxes/1'],
  ]
}

const POLICIES = {
  boxes: { read: true, write: true },
  items: { read: ({ state, where }) => state === 'b' || where.eq('tenant', 'a'), write: true },
}

/** One schedule in so many is run. `RACES=1` runs them all. */
const EVERY = Number(process.env.RACES ?? 61)

/** Each gives a row while a statement waits for a lock. */
const WAITING = {
  PostgreSQL: `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
  MariaDB: `show global status where variable_name = 'Innodb_row_lock_current_waits' and value > 0`,
}

const CASES = ALL_DATABASES.filter((name) => name in WAITING).flatMap((name) =>
  Object.entries(KINDS).map((kind) => [name, ...kind]),
)

describe.each(CASES)('on %s, two writes to a link that is %s', (name, _, kind) => {
  const schema = defineSchema({
    boxes: { id: 'number', relationships: { items: kind.boxes } },
    items: { id: 'number', attributes: { tenant: z.string() }, relationships: { boxes: kind.items } },
  })
  const gate = { statements: 0, rows: 0, before: undefined }
  let tables
  let stores
  beforeAll(async () => {
    tables = await openTables(name, DDL, '-c deadlock_timeout=20 -c synchronous_commit=off')
    stores = [tables.connect(gate), tables.connect()].map(({ db }) =>
      sqlStore(schema, db, mappingOf(kind), { onWarning() {} }),
    )
    for (const store of stores) await store.check()
  })

  const send = (app, [caller, method, key, members], headers = {}) =>
    members === undefined
      ? app.as(caller).delete(key)
      : app
          .as(caller)
          .with(headers)
          .link(method, key, key.startsWith('boxes') ? 'items' : 'boxes', members)

  async function state() {
    const order = kind.boxes.options.ordered ? 'position' : 'item_id'
    const list = name === 'MariaDB' ? 'group_concat' : 'array_agg'
    const [row] = await tables.all(`select (select ${list}(id order by id) from boxes) as boxes,
      (select ${list}(concat_ws(' in ', id, box_id) order by id) from items) as items,
      (select ${list}(concat_ws(' in ', item_id, box_id) order by box_id, ${order}) from links) as links`)
    return JSON.stringify(row)
  }

  const isWaiting = async () => (await tables.all(WAITING[name])).length > 0

  /** Gives `undefined` if the first write has fewer statements than `nth`. */
  async function race(nth, first, second) {
    let [seen, other] = [0, undefined]
    gate.before = async () => {
      if (++seen !== nth) return
      let ended = false
      other = second().finally(() => (ended = true))
      do await Promise.race([other, setTimeout(3)])
      while (!ended && !(await isWaiting()))
    }
    const reply = await first().finally(() => (gate.before = undefined))
    return other && [reply, await other]
  }

  test.each([
    ['with policies', POLICIES],
    ['with none', undefined],
  ])('end as they would in turn, or one is refused, %s', { timeout: 900_000 }, async (_, policies) => {
    const apps = stores.map((store) => serveStore(store, { policies, onError() {} }))
    const inTurn = new Map()
    /** The state after these writes, if they all succeed one after the other. */
    async function serial(writes) {
      const key = JSON.stringify(writes)
      if (inTurn.has(key)) return inTurn.get(key)
      await tables.exec(resetOf(kind))
      let succeeded = true
      for (const write of writes) succeeded &&= (await send(apps[1], write)).status < 300
      return inTurn.set(key, succeeded && (await state())).get(key)
    }

    const writes = writesOf(kind)
    const wrong = []
    let [schedule, bothSucceeded] = [0, 0]
    for (const pair of writes.flatMap((first) => writes.map((second) => [first, second]))) {
      for (let nth = 2; nth < 20; nth++) {
        if (schedule++ % EVERY) continue
        await tables.exec(resetOf(kind))
        const replies = await race(
          nth,
          () => send(apps[0], pair[0]),
          () => send(apps[1], pair[1]),
        )
        if (!replies) continue
        const [end, done] = [await state(), pair.filter((_, i) => replies[i].status < 300)]
        if (done.length === 2) bothSucceeded++
        const isSerial = end === (await serial(done)) || end === (await serial(done.toReversed()))
        const tells = replies.some(({ text }, i) => policies && pair[i][0] === 'a' && /\\"3\\"/.test(text))
        if (!isSerial || tells || replies.some(({ status }) => status === 500))
          wrong.push(`${JSON.stringify(pair)} at ${nth}: ${replies.map(({ outcome }) => outcome)} ${end}`)
      }
    }
    expect(wrong).toEqual([])
    expect(bothSucceeded).toBeGreaterThan(2)
  })

  test('never put back a member that has left since the tag of a replacement was given', async () => {
    const apps = stores.map((store) => serveStore(store, { policies: POLICIES, etag: true, onError() {} }))
    const leave = ['a', 'PATCH', 'items/1', kind.items.many ? [] : null]
    const replace = ['a', 'PATCH', 'boxes/1', kind.boxes.many ? ['items/1', 'items/2'] : 'items/1']
    let left = 0
    for (let nth = 2; ; nth++) {
      await tables.exec(resetOf(kind))
      const headers = { 'if-match': (await apps[1].as('a').get('/boxes/1/relationships/items')).etag }
      const replies = await race(
        nth,
        () => send(apps[0], replace, headers),
        () => send(apps[1], leave),
      )
      if (!replies) break
      if (replies[1].status !== 204) continue
      left++
      expect([await apps[1].as('a').keys('/boxes/1/relationships/items')].flat(), `at ${nth}`).not.toContain('items/1')
    }
    expect(left).toBeGreaterThan(0)
  })
})
