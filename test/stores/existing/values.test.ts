import { attribute, toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hasPostgres } from '../../support/postgres.js'
import { both, existing } from './existing.fixture.js'

const UNSTORABLE = '422 unstorable_value /data/attributes/v'
const formatted = (format) => attribute(z.string(), { format })

/** A table `t` whose column `v` has these rows. */
async function column(kind, type: string, v, rows: string[] = [], { more = '', ...rest } = {}) {
  const filled = rows.map((row) => `insert into t (v) values (${row});`).join('')
  const ddl = `create table t (id serial primary key, v ${type}); ${filled} ${more}`
  const table = await existing(kind, ddl, { t: { id: 'number', attributes: { v } } }, rest)
  return {
    ...table,
    values: async () => (await table.data('/t')).map(({ attributes }) => attributes.v),
    add: (value) => table.post('t', { attributes: { v: value } }),
  }
}

describe.each(both)('on %s', (kind) => {
  test('a decimal keeps its scale, compares by value, and is never rounded', async () => {
    const { values, ids, add } = await column(kind, 'numeric(10,2)', formatted('decimal'), ['9.5', '100', '20'])
    expect(await values()).toEqual(['9.50', '100.00', '20.00'])
    expect([await ids('/t?sort=v'), await ids('/t?filter[v][gt]=50'), await ids('/t?filter[v]=9.500')]).toEqual([
      '1 3 2',
      '2',
      '1',
    ])
    expect(await ids('/t?filter[v][gt]=9.4999999999999999999999')).toBe('1 2 3')
    expect([await add('1.239'), await add('123456789'), await add('1e-2')]).toEqual([UNSTORABLE, UNSTORABLE, '201'])
    expect((await values()).at(-1)).toBe('0.01')
  })

  test('a number that JSON rounds keeps its digits when another part of the value is edited', async () => {
    const stored = `'{"ref": 9007199254740993, "list": [0.12345678901234567890], "name": "a"}'`
    const { values, patch, rows } = await column(kind, 'json', z.json(), [stored])
    const [value] = await values()
    expect(await patch('t', '1', { attributes: { v: { ...value, name: 'b' } } })).toBe('200')
    expect(await rows('select cast(v as text) from t')).toEqual([
      '{"ref":9007199254740993,"list":[0.12345678901234567890],"name":"b"}',
    ])
  })

  test('bytes reach an application that encodes them itself', async () => {
    const v = attribute(z.instanceof(Buffer), {
      encode: (bytes) => bytes.toString('hex'),
      decode: (text) => Buffer.from(text, 'hex'),
    })
    const [type, literal] = kind === 'sqlite' ? ['blob', "x'ffd800'"] : ['bytea', "'\\xffd800'"]
    const { values, echo, add, warnings } = await column(kind, type, v, [literal])
    expect([await echo('/t/1'), await add('00ff'), await values(), warnings]).toEqual([
      '200',
      '201',
      ['ffd800', '00ff'],
      [],
    ])
  })

  test('an update that changes nothing fires no trigger', async () => {
    const more =
      kind === 'sqlite'
        ? "create trigger touch after update on t begin update t set v = 'touched'; end"
        : `create function touch() returns trigger language plpgsql as $$ begin new.v = 'touched'; return new; end $$;
          create trigger touch before update on t for each row execute function touch()`
    const { echo, values } = await column(kind, 'text', z.string(), ["'a'"], { more })
    expect([await echo('/t/1'), await values()]).toEqual(['200', ['a']])
  })

  test.each([
    ['at', '2 3 1'],
    ['-at', '1 3 2'],
  ])('a cut include with the sort %s goes on at the very row, within one millisecond', async (sort, wanted) => {
    const rows = [3, 1, 2].map((last) => `(1, '2024-01-31T12:00:00.00000${last}Z')`)
    const { data, ids } = await existing(
      kind,
      `create table logs (id integer primary key); create table lines (id serial primary key, log_id integer, at timestamptz);
      insert into logs values (1); insert into lines (log_id, at) values ${rows}`,
      {
        logs: { id: 'number', relationships: { lines: toMany('lines', { inverse: 'log' }) } },
        lines: { id: 'number', attributes: { at: z.date() }, relationships: { log: toOne('logs') } },
      },
      { schema: { resources: { lines: { page: { styles: ['cursor'] } } } } },
    )
    const { lines } = (await data(`/logs/1?include=lines&page[lines][size]=2&sort[lines]=${sort}`)).relationships
    expect(`${lines.data.map(({ id }) => id).join(' ')} ${await ids(lines.links.next)}`).toBe(wanted)
  })

  test('a number id that JavaScript would round never names its neighbour', async () => {
    const ddl = 'create table t (id bigint primary key); insert into t values (9007199254740992), (9007199254740993)'
    const { ids, walked } = await existing(kind, ddl, { t: { id: 'number' } })
    expect([await ids('/t'), await walked('/t?sort=-id')]).toEqual([
      '9007199254740992 9007199254740993',
      '9007199254740993 9007199254740992',
    ])
  })
})

describe('on SQLite', () => {
  test('a blob is base64 to a plain text, with a warning, and is written back as bytes', async () => {
    const { values, echo, add, rows, warnings } = await column('sqlite', 'blob', z.string(), ["x'ffd800'"])
    expect([await values(), await echo('/t/1'), await add('AP8='), await add('no bytes')]).toEqual([
      ['/9gA'],
      '200',
      '201',
      UNSTORABLE,
    ])
    expect(await rows('select quote(v) from t')).toEqual(["X'FFD800'", "X'00FF'"])
    expect(warnings).toEqual([expect.stringMatching(/^t\.v: the column v holds bytes.*format: 'bytes'/)])
  })

  test('text in a column that is declared as a blob stays text', async () => {
    const { add, rows } = await column('sqlite', 'blob', z.string())
    expect([await add('test'), await rows('select quote(v) from t')]).toEqual(['201', ["'test'"]])
  })

  test.each(['uuid', 'string', 'integer'])(
    'a column of type %s refuses a text that it would turn into another',
    async (type) => {
      const { add, values, ids } = await column('sqlite', type, z.string())
      for (const text of ['00123', '1.0', '1e3', ' 7', '99999999999999999999'])
        expect(await add(text), text).toBe(UNSTORABLE)
      expect([await add('123'), await add('12 b'), await values(), await ids('/t?filter[v]=0123')]).toEqual([
        '201',
        '201',
        ['123', '12 b'],
        '',
      ])
    },
  )

  test.each([
    ['date', ["'2024-03-10'"], '2024-05-06T00:00:00Z', '2024-05-06'],
    ['date', ["'2024-03-10'"], '2024-05-06T07:08:09Z', '2024-05-06 07:08:09'],
    ['datetime default current_timestamp', [], '2024-05-06T07:08:09Z', '2024-05-06 07:08:09'],
    ["text default (strftime('%Y-%m-%dT%H:%M:%fZ'))", [], '2024-05-06T07:08:09Z', '2024-05-06T07:08:09.000Z'],
    ['datetime', ["'2024-03-10 15:00:00.000000'"], '2024-05-06T07:08:09.1Z', '2024-05-06 07:08:09.100000'],
    ['datetime', ["'2024-03-10 15:00:00.000 +02:00'"], '2024-05-06T07:08:09Z', '2024-05-06 07:08:09.000 +00:00'],
    ['integer default (unixepoch())', [], '2024-05-06T07:08:09Z', '1714979289'],
    ['datetime', ['1710082800000'], '2024-05-06T07:08:09Z', '1714979289000'],
    ['text', [], '2024-05-06T07:08:09Z', '2024-05-06T07:08:09.000Z'],
  ])('a date in %s with the rows %j is written as the others are', async (type, given, date, stored) => {
    const { add, rows, ids } = await column('sqlite', type, z.date(), given)
    expect([await add(date), (await rows('select v from t')).at(-1)]).toEqual(['201', stored])
    expect(await ids(`/t?filter[v]=${date}`)).toBe(`${given.length + 1}`)
  })

  test('a spelling that appears after start-up is still compared as an instant', async () => {
    const { rows, ids, walked } = await column('sqlite', 'datetime', z.date(), ["'2024-03-10 15:00:00'"])
    await rows(
      "insert into t (v) values ('2024-03-10T09:00:00Z'), (1710090000), ('2024-03-11T01:00:00+13:00') returning id",
    )
    expect([await walked('/t?sort=v'), await ids('/t?filter[v][gt]=2024-03-10T12:00:00Z')]).toEqual(['2 4 1 3', '1 3'])
  })

  test('an index of dates in several spellings is said not to serve a sort', async () => {
    const given = ["'2024-03-10T09:00:00Z'", "'2024-03-10 15:00:00'"]
    const { warnings, walked } = await column('sqlite', 'text', z.date(), given, { more: 'create index i on t (v)' })
    expect([await walked('/t?sort=v'), warnings]).toEqual([
      '1 2',
      [expect.stringContaining('index cannot serve a sort')],
    ])
  })

  test('a boolean is written as the rows spell it', async () => {
    const { add, rows, ids } = await column('sqlite', 'boolean', z.boolean(), ["'f'", "'t'"])
    expect([await add(false), await rows('select v from t'), await ids('/t?filter[v]=false')]).toEqual([
      '201',
      ['f', 't', 'f'],
      '1 3',
    ])
  })
})

describe.skipIf(!hasPostgres)('on PostgreSQL', () => {
  test('a plain text on a numeric is compared as a number, and never rounded', async () => {
    const { ids, add } = await column('postgres', 'numeric(10,2)', z.string(), ['9.5', '100', '20'])
    expect([await ids('/t?sort=v'), await ids('/t?filter[v][gt]=50'), await ids('/t?filter[v][contains]=.5')]).toEqual([
      '1 3 2',
      '2',
      '1',
    ])
    expect([await add('1.239'), await add('cheap')]).toEqual([UNSTORABLE, UNSTORABLE])
  })

  test('a plain text on a timestamptz is ISO 8601, and a cursor in the server’s own spelling opens', async () => {
    const { add, values, echo, ids } = await column('postgres', 'timestamptz', z.iso.datetime({ offset: true }), [
      "'2024-01-01Z'",
    ])
    expect([await add('2024-03-12T11:00:00.000001+01:00'), await add('2024-03-12T10:00:00.0000001Z')]).toEqual([
      '201',
      UNSTORABLE,
    ])
    expect([await values(), await echo('/t/2')]).toEqual([
      ['2024-01-01T00:00:00Z', '2024-03-12T10:00:00.000001Z'],
      '200',
    ])
    const cursor = Buffer.from(JSON.stringify([1, 't:v,id', ['2024-01-01 01:00:00+01', '1']])).toString('base64url')
    expect([await ids('/t?filter[v][gt]=2024-03-12T00:00:00Z'), await ids(`/t?sort=v&page[after]=${cursor}`)]).toEqual([
      '2',
      '2',
    ])
  })

  test('the infinities are the first and the last date, and can be written', async () => {
    const { values, add, rows, walked } = await column('postgres', 'timestamptz', z.date(), [
      "'infinity'",
      "'2024-01-01Z'",
      "'-infinity'",
    ])
    const [last, , first] = await values()
    expect([first, last, await add(last)]).toEqual([
      '-271821-04-20T00:00:00.000Z',
      '+275760-09-13T00:00:00.000Z',
      '201',
    ])
    expect([await rows('select v::text from t where id = 4'), await walked('/t?sort=v')]).toEqual([
      ['infinity'],
      '3 2 1 4',
    ])
  })

  test('the settings that a value is printed with are put back for the application’s own queries', async () => {
    const pool = { settings: '-c timezone=Asia/Tokyo -c intervalstyle=iso_8601' }
    const { store } = await column('postgres', 'interval', z.string(), ["'1 day 2 hours'"], { pool })
    await store.transaction(async (bound) => {
      expect(await bound.find('t', [1])).toEqual([{ id: 1, v: '1 day 02:00:00' }])
      const own = bound.db
        .selectFrom('t')
        .select(({ cast, fn, val }) => [cast('v', 'text').as('v'), fn('current_setting', [val('timezone')]).as('zone')])
      expect(await own.execute()).toEqual([{ v: 'P1DT2H', zone: 'Asia/Tokyo' }])
    })
  })

  test('text operators work under a collation that is not deterministic', async () => {
    const ddl = `create collation ci (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
      create table t (id serial primary key, v text collate ci); insert into t (v) values ('Ann@example.com')`
    const { ids } = await existing('postgres', ddl, { t: { id: 'number', attributes: { v: z.string() } } })
    const queries = [
      'eq]=ann@example.com',
      'ieq]=ANN@example.com',
      'contains]=n@',
      'icontains]=ANN',
      'begins_with]=Ann',
      'ends_with]=com',
    ]
    for (const query of queries) expect(await ids(`/t?filter[v][${query}`), query).toBe('1')
  })

  test('an array refuses what its elements would round', async () => {
    const { add, values } = await column('postgres', 'numeric(5,2)[]', z.json())
    expect([await add([1.239]), await add(5), await add([1.5, null]), await values()]).toEqual([
      UNSTORABLE,
      UNSTORABLE,
      '201',
      [[1.5, null]],
    ])
  })
})
