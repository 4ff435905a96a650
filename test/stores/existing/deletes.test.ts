import { toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { both, existing } from './existing.fixture.js'

const N = { id: 'number' }
const REFERENCED = '409 still_referenced'

const ORDERS = `
  create table orders (id integer primary key); create table tags (id integer primary key);
  create table invoices (id integer primary key, order_id integer references orders on delete restrict);
  create table notes (id integer primary key, order_id integer references orders on delete cascade);
  create table lines (id integer primary key, order_id integer not null references orders on delete cascade);
  create table visits (id integer primary key, order_id integer references orders on delete set null);
  create table order_tags (order_id integer references orders, tag_id integer references tags on delete cascade);
  create table logs (id integer primary key, order_id integer);
  insert into orders values (1), (2), (3), (4); insert into tags values (1); insert into invoices values (1, 1);
  insert into notes values (1, 2); insert into visits values (1, 2); insert into logs values (1, 2);
  insert into lines values (1, 3); insert into order_tags values (4, 1)`
const child = (options = {}) => ({ ...N, relationships: { order: toOne('orders', options) } })
const TYPES = {
  orders: { ...N, relationships: { tags: toMany('tags') } },
  tags: N,
  invoices: child(),
  notes: child(),
  lines: child({ required: true }),
  visits: child(),
  logs: child({ onDelete: 'cascade' }),
}
const ofDeletes = (warnings: string[]) => warnings.filter((one) => /delet|foreign key/i.test(one))

describe.each(both)('on %s', (kind) => {
  async function deleteAll(ddl: string, options: object) {
    const { write, rows, warnings } = await existing(kind, ddl, TYPES, { options })
    const statuses = []
    for (const id of [1, 2, 3, 4]) statuses.push(await write('DELETE', `/orders/${id}`))
    const left = await Promise.all(
      ['invoices', 'notes', 'lines', 'visits', 'logs'].map((table) => rows(`select * from ${table}`)),
    )
    return { statuses, left, warnings: ofDeletes(warnings) }
  }
  const AS_SQL_DOES = { statuses: [REFERENCED, '204', '204', REFERENCED], left: [['1|1'], [], [], ['1|null'], []] }

  test('with `database` the foreign keys decide, and onDelete where there is none', async () => {
    expect(await deleteAll(ORDERS, { deletes: 'database' })).toEqual({ ...AS_SQL_DOES, warnings: [] })
  })

  if (kind === 'sqlite')
    test('foreign keys that the connection does not enforce are applied by the store, with a warning', async () => {
      const warnings = [expect.stringContaining('pragma foreign_keys = on')]
      expect(await deleteAll(`pragma foreign_keys = off; ${ORDERS}`, { deletes: 'database' })).toEqual({
        ...AS_SQL_DOES,
        warnings,
      })
    })

  test('by default the schema decides, and one warning lists the foreign keys that say otherwise', async () => {
    const { warnings, ...result } = await deleteAll(ORDERS, {})
    expect(result).toEqual({
      statuses: ['204', '204', REFERENCED, '204'],
      left: [['1|null'], ['1|null'], ['1|3'], ['1|null'], []],
    })
    expect(warnings.map((one) => one.match(/^ +\S+(?=:)/gm).map((name) => name.trim()))).toEqual([
      ['orders.tags', 'invoices.order', 'notes.order', 'lines.order'],
    ])
    expect(await deleteAll(ORDERS, { deletes: 'schema' })).toEqual({ ...result, warnings: [] })
  })

  test('a cascade of the database’s that reaches a type with a row rule is said at start-up', async () => {
    const open = { read: true, write: true }
    const policies = {
      ...Object.fromEntries(Object.keys(TYPES).map((type) => [type, open])),
      notes: { read: ({ where }) => where.eq('id', 1), write: true },
    }
    const start = async (deletes) =>
      ofDeletes((await existing(kind, ORDERS, TYPES, { options: { deletes }, mux: { policies } })).warnings)
    expect(await start('database')).toEqual([
      expect.stringMatching(/^notes: deleting a row of orders also deletes its rows here/),
    ])
    expect(await start('schema')).toEqual([])

    const types = { ...TYPES, notes: child({ onDelete: 'cascade' }) }
    const closed = { ...policies, notes: { read: policies.notes.read } }
    const stated = await existing(kind, ORDERS, types, { options: { deletes: 'database' }, mux: { policies: closed } })
    expect([ofDeletes(stated.warnings), await stated.write('DELETE', '/orders/2')]).toEqual([[], REFERENCED])
  })

  test('the store’s own cascade goes through chains, rings and diamonds, under foreign keys that restrict', async () => {
    const cascade = { onDelete: 'cascade' } as const
    const { write, rows } = await existing(
      kind,
      `create table folders (id integer primary key, parent_id integer references folders);
      create table files (id integer primary key, folder_id integer not null references folders);
      create table locks (id integer primary key, file_id integer not null references files, folder_id integer references folders);
      insert into folders values (1, null), (2, 1), (3, 2), (4, null), (5, 4); update folders set parent_id = 3 where id = 1;
      insert into files values (1, 3), (2, 5); insert into locks values (1, 1, 2), (2, 2, null)`,
      {
        folders: { ...N, relationships: { parent: toOne('folders', cascade) } },
        files: { ...N, relationships: { folder: toOne('folders', { ...cascade, required: true }) } },
        locks: { ...N, relationships: { file: toOne('files', { required: true }), folder: toOne('folders', cascade) } },
      },
      { options: { deletes: 'schema' } },
    )
    expect([await write('DELETE', '/folders/4'), await write('DELETE', '/folders/1')]).toEqual([REFERENCED, '204'])
    expect(
      await Promise.all(['folders', 'files', 'locks'].map((table) => rows(`select id from ${table} order by 1`))),
    ).toEqual([['4', '5'], ['2'], ['2']])
  })

  const trigger = (when: string, table: string, body: string) =>
    kind === 'sqlite'
      ? `create trigger keep ${when} on ${table} begin ${body} select raise(ignore); end`
      : `create function keep() returns trigger language plpgsql as $$ begin ${body} return null; end $$;
        create trigger keep ${when} on ${table} for each row execute function keep()`
  const ITEMS = `create table items (id integer primary key, gone integer not null default 0); insert into items (id) values (1);
    create table parts (id integer primary key, item_id integer); insert into parts values (1, 1);`
  const HIDE = 'update items set gone = 1 where id = old.id;'
  const items = { items: N, parts: { ...N, relationships: { item: toOne('items') } } }

  test('a delete that a trigger drops is refused, and the links stay', async () => {
    const { write, rows } = await existing(kind, ITEMS + trigger('before delete', 'items', ''), items)
    expect([await write('DELETE', '/items/1'), await rows('select * from parts')]).toEqual(['409 conflict', ['1|1']])
  })

  test('a delete that a trigger turns into hiding or marking the row is a success', async () => {
    const view = `${ITEMS} create view live as select id from items where gone = 0; ${trigger('instead of delete', 'live', HIDE)}`
    const hidden = await existing(kind, view, items, { mapping: { items: { table: 'live' } } })
    const marked = await existing(kind, ITEMS + trigger('before delete', 'items', HIDE), items)
    for (const { write, rows } of [hidden, marked])
      expect([await write('DELETE', '/items/1'), await rows('select * from items')]).toEqual(['204', ['1|1']])
  })

  test('a link that a trigger keeps from being cleared stops the delete', async () => {
    const { write, rows } = await existing(kind, ITEMS + trigger('before update', 'parts', ''), items)
    expect([await write('DELETE', '/items/1'), await rows('select id from items')]).toEqual(['409 conflict', ['1']])
  })
})
