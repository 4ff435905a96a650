import fc from 'fast-check'
import { ok, storeHandlers } from 'jsonapi-kit'
import { beforeAll, expect, test } from 'vitest'
import { allKinds, script } from '../stores/databases.fixture.js'
import { fill, randomRows, schema, serve, shopOn } from './shop.fixture.js'

// Every store, with and without indexes, and handlers that leave the counting to the kit, must agree with memory.

const rows = randomRows()
const servers = new Map()

/** Gives whole collections, and members through a `load` that is no store's own. */
function ownHandlers(store) {
  const stored = storeHandlers(store)
  const handler = ({ name, relationships }) => ({
    ...stored[name],
    list: async () => ok((await store.list(name)).records),
    relationships: Object.fromEntries(
      relationships.map((one) => {
        const load = async ({ parents }) =>
          (await store.load(name, parents, one.name)).map((found) => (one.many ? found : (found[0] ?? null)))
        return [one.name, { ...stored[name].relationships[one.name], load }]
      }),
    ),
  })
  return Object.fromEntries([...schema.types.values()].map((type) => [type.name, handler(type)]))
}

beforeAll(async () => {
  const { store } = await shopOn('memory')
  await fill(store, rows)
  servers.set('memory', serve(store)).set('own handlers', serve(store, {}, ownHandlers(store)))
  for (const kind of allKinds) {
    for (const indexed of [true, false]) {
      const { store, db } = await shopOn(kind, indexed)
      await fill(store, rows)
      // Pairs that are there twice, and links whose member has gone.
      await script(
        db,
        `insert into order_files select * from order_files; insert into order_files values (1, 'scans', 99)`,
      )
      if (!indexed) await script(db, 'insert into order_tags select * from order_tags')
      await script(db, `insert into order_tags values (1, 'gone')`)
      servers.set(`${kind}, indexed: ${indexed}`, serve(store))
    }
  }
}, 120_000)

async function same(caller: string, url: string) {
  // A sum of no members has the places that its column declares, and memory has no columns.
  const answer = async (server) => {
    const { status, text } = await server[caller].get(url)
    expect(status, `${url} ${server.failures[0] ?? text}`).toBe(200)
    const { data, included, meta, links } = JSON.parse(text.replaceAll('"total":"0"', '"total":"0.00"'))
    return { document: { data, included, meta }, links }
  }
  const [expected, ...others] = await Promise.all([...servers.values()].map(answer))
  for (const [i, found] of others.entries())
    expect(found.document, `${[...servers.keys()][i + 1]}: ${url}`).toEqual(expected.document)
  return expected.document
}

const VALUES = {
  weight: [0, 0.1, 0.3, -0.3, 2.1],
  total: ['0', '0.3', '0.1', '-0.30'],
  serials: [0, 1, 2n ** 53n + 1n, 2n ** 53n + 2n],
}
const countsOf = (type: string) =>
  schema.type(type).attributes.flatMap(({ name, aggregate }) => (aggregate ? name : []))
const PATHS = {
  orders: [...countsOf('orders'), 'customer.orderCount'],
  customers: ['orderCount'],
  tags: ['orderCount'],
  lines: ['order.lineCount', 'order.total', 'order.tagRank', 'order.customer.orderCount'],
}
const TO_MANY = {
  orders: ['tags.orderCount'],
  customers: ['orders.total', 'orders.fileSize'],
  tags: ['orders.lineCount'],
  lines: [],
}

function filterOf(type: string) {
  const leaf = fc.constantFrom(...PATHS[type], ...TO_MANY[type]).chain((path) => {
    const value = fc.constantFrom(...(VALUES[path.split('.').at(-1)] ?? [0, 1, 2, 3]))
    return fc
      .tuple(fc.constantFrom('eq', 'ne', 'lt', 'le', 'gt', 'ge', 'in', 'between', 'not_exists'), value, value)
      .map(([op, a, b]) => `${op}(${[path, ...(op === 'not_exists' ? [] : /^(in|bet)/.test(op) ? [a, b] : [a])]})`)
  })
  return fc.oneof(
    leaf,
    leaf.map((one) => `not(${one})`),
    fc.tuple(leaf, leaf).map((two) => `or(${two})`),
    fc.constant(''),
  )
}
const sortOf = (type: string) =>
  fc
    .array(fc.tuple(fc.constantFrom('', '-'), fc.constantFrom(...PATHS[type])), { minLength: 1, maxLength: 2 })
    .map((keys) => keys.map((key) => key.join('')).join())
const listed = fc
  .constantFrom('orders', 'orders', 'orders', 'customers', 'tags', 'lines')
  .chain((type) =>
    fc.tuple(filterOf(type), sortOf(type)).map(([filter, sort]) => `/${type}?filter=${filter}&sort=${sort}`),
  )
const caller = fc.constantFrom('admin', 'guest')
const RUNS = Number(process.env.RUNS ?? 60)
const check = (arbitrary, numRuns, run) =>
  fc.assert(fc.asyncProperty(arbitrary, run), { seed: 18, numRuns, endOnFailure: true })

test.each(['admin', 'guest'])('the values are those of the rows that %s may read', async (who) => {
  const seen = (row) => who === 'admin' || row.open
  const { data } = await same(who, `/orders?fields[orders]=${countsOf('orders')}`)
  expect(data).toHaveLength(rows.orders.filter(seen).length)
  for (const { id, attributes } of data) {
    const order = rows.orders[id - 1]
    const members = (links) =>
      links.map((link) => ({ ...link, ...rows[link.type].find((row) => row.id === link.id) })).filter(seen)
    const [tags, files] = [members(order.tags), members(order.files)]
    const lines = rows.lines.filter((line) => line.order?.id === order.id && seen(line))
    const add = (all, read) => all.reduce((sum, one) => sum + read(one), 0)
    expect(attributes).toEqual({
      lineCount: lines.length,
      weight: add(lines, ({ weight }) => Math.round(weight * 10)) / 10,
      total: (add(lines, ({ amount }) => Math.round(amount * 100)) / 100).toFixed(2),
      serials: `${lines.reduce((sum, { serial }) => sum + (serial ?? 0n), 0n)}`,
      tagCount: tags.length,
      tagRank: add(tags, ({ rank }) => rank),
      fileCount: files.length,
      scanCount: files.filter(({ type }) => type === 'scans').length,
      fileSize: add(files, ({ size }) => size),
      remarkCount: rows.remarks.filter(
        (one) => one.subject?.type === 'orders' && one.subject.id === order.id && seen(one),
      ).length,
    })
  }
})

test('filters and sorts give the same documents', async () => {
  let filled = 0
  await check(fc.tuple(caller, listed), RUNS, async ([who, url]) => {
    if ((await same(who, `${url}&page[size]=6`)).data.length) filled++
  })
  expect(filled).toBeGreaterThan(RUNS / 2)
}, 300_000)

test('cursors visit each row once, forward and back', async () => {
  await check(fc.tuple(caller, listed), RUNS / 5, async ([who, url]) => {
    const expected = (await same(who, `${url}&page[size]=100`)).data.map(({ id }) => id)
    const walk = async ([name, server]) => {
      const found = { next: [], prev: [] }
      let last = `${url}&page[size]=${url.startsWith('/lines') ? 14 : 4}&page[cursor]=`
      for (const link of ['next', 'prev']) {
        for (let at = last; at; ) {
          const { data, links } = await server[who].get(at)
          found[link][link === 'next' ? 'push' : 'unshift'](...data.map(({ id }) => id))
          last = at
          at = links[link]?.replace('/api', '')
        }
      }
      expect(found, `${name}: ${url}`).toEqual({ next: expected, prev: expected })
    }
    await Promise.all([...servers].map(walk))
  })
}, 300_000)

test('included and related resources have the same counts, and are filtered, sorted and cut by them', async () => {
  const parent = fc.constantFrom('customers/1', 'customers/2', 'tags/t1', 'tags/t2')
  await check(
    fc.tuple(parent, filterOf('orders'), sortOf('orders'), caller),
    RUNS / 4,
    async ([key, filter, sort, who]) => {
      const narrowing = `${filter && `&includeFilter[orders]=${filter}`}&sort[orders]=${sort}&page[orders][size]=2`
      await same(who, `/${key.split('/')[0]}?include=orders.customer${narrowing}`)
      await same('admin', `/${key}/orders?filter=${filter}&sort=${sort}`)
    },
  )
}, 300_000)
