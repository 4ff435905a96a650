import fc from 'fast-check'
import { attribute, defineSchema, memoryStore, ResourceMux, storeHandlers, toMany, toOne } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { z } from 'zod'
import { clientOf } from '../policies/serve.fixture.js'
import { database, type Kind } from '../stores/databases.fixture.js'

const count = (path: string, more = {}) => attribute(z.int(), { count: path, ...more })
const open = z.boolean().default(true)

/** Counts along a foreign key, a join table from both sides, and polymorphic links in both directions. */
export const schema = defineSchema({
  customers: {
    id: 'number',
    attributes: { open, orderCount: count('orders') },
    relationships: { orders: toMany('orders', { inverse: 'customer' }) },
  },
  orders: {
    id: 'number',
    attributes: {
      open,
      note: attribute(z.string().default(''), { onRequest: true }),
      lineCount: count('lines'),
      weight: attribute(z.number(), { sum: 'lines.weight' }),
      total: attribute(z.string(), { format: 'decimal', sum: 'lines.amount' }),
      serials: attribute(z.bigint(), { sum: 'lines.serial' }),
      tagCount: count('tags'),
      tagRank: attribute(z.int(), { sum: 'tags.rank' }),
      fileCount: count('files'),
      scanCount: count('files:scans', { onRequest: true }),
      fileSize: attribute(z.int(), { sum: 'files.size' }),
      remarkCount: count('remarks'),
    },
    relationships: {
      customer: toOne('customers'),
      lines: toMany('lines', { inverse: 'order' }),
      tags: toMany('tags', { replace: true }),
      files: toMany(['photos', 'scans']),
      remarks: toMany('remarks', { inverse: 'subject' }),
    },
  },
  lines: {
    id: 'number',
    attributes: {
      open,
      weight: z.number().nullable().default(null),
      amount: attribute(z.string().nullable().default(null), { format: 'decimal' }),
      serial: z.bigint().nullable().default(null),
    },
    relationships: { order: toOne('orders') },
  },
  tags: {
    clientIds: true,
    attributes: { open, rank: z.int(), orderCount: count('orders') },
    relationships: { orders: toMany('orders', { inverse: 'tags' }) },
  },
  photos: { id: 'number', attributes: { open, size: z.int() } },
  scans: { id: 'number', attributes: { open, size: z.int() } },
  remarks: { id: 'number', attributes: { open }, relationships: { subject: toOne(['orders', 'customers']) } },
})

/** Without `indexed`, nothing leads from a row to its members, and nothing keeps a pair from being there twice. */
export const tablesOf = (indexed: boolean) => `
  create table customers (id serial primary key, open boolean);
  create table orders (id serial primary key, open boolean, note text, customer_id integer);
  create table order_lines (id serial primary key, open boolean, weight double precision, amount numeric(12, 2), serial_no bigint, order_id integer);
  create table tags (id text primary key, open boolean, rank_no integer);
  create table photos (id serial primary key, open boolean, size integer);
  create table scans (id serial primary key, open boolean, size integer);
  create table remarks (id serial primary key, open boolean, subject_type text, subject_id integer);
  create table order_tags (order_id integer, tag_id text${indexed ? ', primary key (order_id, tag_id)' : ''});
  create table order_files (order_id integer, file_type text, file_id integer);
  ${
    indexed
      ? `create index of_customer on orders (customer_id); create index of_order on order_lines (order_id);
        create index of_tag on order_tags (tag_id); create index of_subject on remarks (subject_id);
        create index files_of_order on order_files (order_id)`
      : ''
  }`

const mapping = {
  lines: { table: 'order_lines', attributes: { serial: 'serial_no' } },
  tags: { attributes: { rank: 'rank_no' } },
}

export async function shopOn(kind: Kind | 'memory', indexed = true) {
  if (kind === 'memory') return { store: memoryStore(schema), statements: [] }
  const statements: string[] = []
  const db = await database(kind, tablesOf(indexed), { log: ({ query }) => void statements.push(query.sql) })
  const store = sqlStore(schema, db, mapping, { deletes: 'schema' })
  await store.check()
  return { store, db, statements }
}

const isAdmin = ({ state }) => state === 'admin'

/** A guest reads only open rows. */
export const policiesWith = (changes = {}) =>
  Object.fromEntries(
    [...schema.types.keys()].map((type) => [
      type,
      { read: ({ state, where }) => isAdmin({ state }) || where.eq('open', true), write: true, ...changes[type] },
    ]),
  )

export function serve(store, options = {}, handlers = storeHandlers(store)) {
  const failures: unknown[] = []
  const api = new ResourceMux(schema, {
    state: ({ headers }) => headers['x-caller'],
    policies: policiesWith(),
    transaction: store.transaction,
    operations: true,
    validateResponses: true,
    onError: (error) => failures.push(error),
    ...options,
  }).handleAll(handlers)
  return { api, failures, admin: clientOf(api, 'admin'), guest: clientOf(api, 'guest') }
}

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1)

/** Seeded rows, in an order in which they can be created. */
export function randomRows() {
  const among = (type, count) => upTo(count).map((n) => ({ type, id: type === 'tags' ? `t${n}` : n }))
  const maybe = (...values) => fc.constantFrom(null, ...values)
  const rows = (type, count, fields = {}) =>
    fc.tuple(
      ...among(type, count).map(({ id }) =>
        fc.record({ id: fc.constant(id), open: fc.constantFrom(true, true, false), ...fields }),
      ),
    )
  const size = fc.nat(3)
  const world = fc.record({
    customers: rows('customers', 4),
    tags: rows('tags', 4, { rank: size }),
    photos: rows('photos', 3, { size }),
    scans: rows('scans', 3, { size }),
    orders: rows('orders', 12, {
      note: fc.constant('long'),
      customer: maybe(...among('customers', 3)),
      tags: fc.subarray(among('tags', 4)),
      files: fc.subarray([...among('photos', 3), ...among('scans', 3)]),
    }),
    lines: rows('lines', 40, {
      order: maybe(...among('orders', 10)),
      weight: maybe(0.1, 0.2, -0.3, 2),
      amount: maybe('0.10', '0.20', '-0.30', '1000000.10', '-1000000.00'),
      serial: maybe(1n, -1n, 2n ** 53n + 1n),
    }),
    remarks: rows('remarks', 16, { subject: maybe(...among('orders', 4), ...among('customers', 4)) }),
  })
  return fc.sample(world, { seed: Number(process.env.SEED ?? 18), numRuns: 1, unbiased: true })[0]
}

export const fill = (store, rows) =>
  store.transaction(async (inner) => {
    for (const [type, records] of Object.entries(rows)) for (const record of records) await inner.create(type, record)
  })
