import { attribute, defineSchema, toOne } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hasPostgres, postgresVersion } from '../support/postgres.js'
import { type Db, database, kinds, script } from './databases.fixture.js'
import { serve, walk } from './http.fixture.js'

let tables = 0

/** Serves a table with one column, `value`, and these rows, which are given as SQL. */
async function column(db: Db, type: string, validator, rows: string[] = [], mapped = {}) {
  const table = `things${tables++}`
  await script(db, `create table ${table} (id integer primary key, value ${type})`)
  for (const [index, row] of rows.entries()) await script(db, `insert into ${table} values (${index + 1}, ${row})`)
  const schema = defineSchema({
    things: { id: 'number', clientIds: true, attributes: { value: validator.nullable() } },
  })
  const get = serve(sqlStore(schema, db, { things: { table, attributes: { value: mapped } } }))
  let id = 100
  return {
    get,
    /** Gives the value that comes back, or the error's status and pointer. */
    async write(value: unknown) {
      const data = { type: 'things', id: `${id++}`, attributes: { value } }
      const { document, status } = await get('/things', { method: 'POST', body: { data } })
      return status === 201 ? document.data.attributes.value : `${status} ${document.errors[0].source?.pointer}`
    },
    /** Gives the ids that are found, or the error's status. */
    async find(query: string) {
      const { document, status } = await get(`/things?${query}`)
      return status === 200 ? document.data.map(({ id }) => id).join('') : status
    },
    values: async () => (await get('/things')).document.data.map(({ attributes }) => attributes.value),
    walk: async (sort: string) => (await walk(get, `/things?sort=${sort}&page[size]=1&page[cursor]=`)).pages.join(''),
  }
}

const REFUSED = '422 /data/attributes/value'
const forged = (value: string | null, id = '1') =>
  `sort=value&page[after]=${Buffer.from(JSON.stringify([1, 'things:value,id', [value, id]])).toString('base64url')}`

describe.each(kinds)('on %s', (kind) => {
  let db: Db
  beforeAll(async () => {
    db = await database(kind, '')
  })

  test('text that cannot be held is 422 in a write and 400 in a query', async () => {
    const { write, find } = await column(db, 'text', z.string(), ["'a'"])
    expect([await write('a\0b'), await write('\ud800'), await write('🌳')]).toEqual([REFUSED, REFUSED, '🌳'])
    for (const query of ['filter[value]=a%00', 'filter[value][gt]=%00', 'filter[value][contains]=%00', forged('a\0')])
      expect(await find(query), query).toBe(400)
  })

  test('an integer is kept exactly or refused', async () => {
    const { write, find } = await column(db, 'bigint', z.bigint(), ['-9223372036854775807', '9007199254740993'])
    expect(await find(forged('9'.repeat(900)))).toBe('')
    expect(await find(forged(`-${'9'.repeat(900)}`, '9007199254740991'))).toBe('12')
    expect(await write('9223372036854775808')).toBe(REFUSED)
    expect(await write('-9223372036854775808')).toBe('-9223372036854775808')
  })

  test('dates are those of the years 1 to 9999', async () => {
    const { write, find } = await column(db, kind === 'sqlite' ? 'text' : 'timestamptz', z.date())
    for (const date of ['0001-01-01T00:00:00.000Z', '1883-11-18T11:59:59.999Z', '9999-12-31T23:59:59.999Z'])
      expect(await write(date)).toBe(date)
    expect(await write('+010000-01-01T00:00:00Z')).toBe(REFUSED)
    expect([await find('filter[value][lt]=0000-01-01'), await find(forged('-200000-01-01'))]).toEqual([400, 400])
    expect(await find(forged('9999-12-31t23:59:59,999999999+23:59'))).not.toBe(500)
  })

  test.each([
    ['datetime', 'text', ["'2024-01-31 12:00:01'", "'2024-01-31 12:00:00'"]],
    ['seconds', 'integer', ['1706702401', '1706702400']],
    ['milliseconds', 'bigint', ['1706702401000', '1706702400000']],
  ])('reads, writes and compares dates in the format %s', async (format, type, rows) => {
    const { values, find, walk, write } = await column(db, type, z.date(), rows, { format })
    expect(await values()).toEqual(['2024-01-31T12:00:01.000Z', '2024-01-31T12:00:00.000Z'])
    expect(await find('filter[value]=2024-01-31T13:00:00%2B01:00')).toBe('2')
    expect(await find('filter[value][gt]=2024-01-31T12:00:00.5Z')).toBe('1')
    expect(await walk('value')).toBe('21')
    expect(await write('2024-02-01T00:00:00Z')).toBe('2024-02-01T00:00:00.000Z')
    const fraction = '2024-02-01T00:00:00.250Z'
    expect(await write(fraction)).toBe(format === 'seconds' && kind === 'postgres' ? REFUSED : fraction)
  })

  test('a cursor keeps microseconds', async () => {
    const rows = [3, 1, 2, 1].map((last) => `'2024-01-31T12:00:00.00000${last}Z'`)
    const { walk } = await column(db, kind === 'sqlite' ? 'text' : 'timestamptz', z.date(), rows)
    expect([await walk('value'), await walk('-value')]).toEqual(['2431', '1324'])
  })

  test('a boolean may be an integer, and JSON may be text that is never NULL', async () => {
    const flags = await column(db, 'smallint', z.boolean(), ['1', '0'])
    expect([await flags.find('filter[value]=false'), await flags.write(true)]).toEqual(['2', true])
    const { write } = await column(db, 'json not null', z.json())
    for (const value of [null, 5, '5', { a: '\0' }]) expect(await write(value)).toEqual(value)
  })

  test('text ids may be held in an integer key', async () => {
    await script(
      db,
      `create table nodes (id ${kind === 'sqlite' ? 'integer' : 'serial'} primary key, parent_id integer)`,
    )
    const store = sqlStore(defineSchema({ nodes: { clientIds: true, relationships: { parent: toOne('nodes') } } }), db)
    expect(await store.create('nodes', {})).toEqual({ id: '1', parent: null })
    expect(await store.create('nodes', { parent: { type: 'nodes', id: '1' } })).toEqual({ id: '2', parent: '1' })
    const get = serve(store)
    for (const id of ['01', '1.0', 'abc', '9'.repeat(30)]) {
      expect((await get(`/nodes/${id}`)).status).toBe(404)
      expect((await get(`/nodes?filter[id][gt]=${id}`)).document.data).toEqual([])
      expect((await get('/nodes', { method: 'POST', body: { data: { type: 'nodes', id } } })).status).toBe(422)
    }
  })

  test('the database may fill in an id and a read-only attribute', async () => {
    await script(db, "create table tickets (id text primary key default 'first', state text not null default 'open')")
    const schema = defineSchema({ tickets: { attributes: { state: attribute(z.string(), { readOnly: true }) } } })
    expect(await sqlStore(schema, db).create('tickets', {})).toEqual({ id: 'first', state: 'open' })
  })
})

describe.skipIf(!hasPostgres)('the types of PostgreSQL', () => {
  let db: Db
  beforeAll(async () => {
    db = await database('postgres', "create type mood as enum ('sad', 'glad'); create domain code as varchar(2)")
  })

  test.each([
    ['smallint', z.number(), [32_767, -32_768], [32_768, 1.5]],
    ['integer', z.number(), [2_147_483_647], [2_147_483_648, 1e21]],
    ['real', z.number(), [0.1, 16_777_216, 0], [16_777_217, 0.123_456_789, 1e39, 1e-50]],
    ['numeric(5,2)', z.number(), [999.99, 0.01, 0, -100], [1000, 0.001, 1e-7]],
    ['numeric', z.bigint(), ['1'.repeat(40)], []],
    ['text', z.number(), [1.5], []],
    ['code', z.string(), ['🌳🌳'], ['abc']],
    ['mood', z.string(), ['glad'], ['mad']],
    ['uuid', z.string(), ['0a000000-0000-4000-8000-000000000000'], ['abc']],
    ['date', z.date(), ['2024-02-29T00:00:00.000Z'], ['2024-02-29T00:00:01.000Z']],
    ['timestamp', z.date(), ['2024-03-31T02:30:00.001Z'], []],
    ['jsonb', z.json(), [{ a: '\\u0000' }], [{ a: '\0' }, ['\\\ud800']]],
    ['text[]', z.array(z.string()), [['a', 'b,"c"'], []], []],
  ])('%s keeps a value exactly or refuses it', async (type, validator, kept, refused) => {
    const { write } = await column(db, type, validator)
    for (const value of kept) expect(await write(value)).toEqual(value)
    for (const value of refused) expect(await write(value), `${value}`).toBe(REFUSED)
  })

  test('a real equals the number that it is sent as', async () => {
    const { find, walk } = await column(db, 'real', z.number(), ['0.3', '0.1', '0.1', "'Infinity'", '0.2'])
    expect([await find('filter[value]=0.1'), await find('filter[value][gt]=0.1')]).toEqual(['23', '145'])
    expect([await find('filter[value][lt]=1e300'), await walk('-value')]).toEqual(['1235', '41523'])
  })

  test('a cursor keeps every digit of a numeric', async () => {
    const rows = [3, 1, 2].map((last) => `1.0000000000000000000000${last}`)
    const { walk, find } = await column(db, 'numeric', z.number(), rows)
    expect([await walk('value'), await find(forged('1e999')), await find(forged('-Infinity'))]).toEqual([
      '231',
      '',
      '231',
    ])
  })

  test('no value of a filter or a cursor fails a statement', async () => {
    const moods = await column(db, 'mood', z.string(), ["'glad'", "'sad'"])
    expect([await moods.find('filter[value]=mad'), await moods.find('filter[value][contains]=la')]).toEqual(['', '1'])
    expect([await moods.walk('value'), await moods.find(forged('mad'))]).toEqual(['21', 400])
    const addresses = await column(db, 'inet', z.string(), ["'192.0.2.0/24'"])
    expect([await addresses.find('filter[value]=x'), await addresses.find('filter[value]=192.0.2.0/24')]).toEqual([
      // An older server cannot be asked whether a text is a value of a type.
      (await postgresVersion()) >= 16 ? '' : 400,
      '1',
    ])
    expect(await addresses.write('x')).toBe('422 undefined')
    const days = await column(db, 'date', z.date(), ["'2024-01-02'", "'2024-01-01'"])
    expect([await days.find('filter[value][lt]=2024-01-01T01:00Z'), await days.walk('value')]).toEqual(['2', '21'])
    const integers = await column(db, 'integer', z.number(), ['1'])
    for (const text of ['1e999', 'Infinity', '1.5']) expect(await integers.find(forged(text))).toBe('')
  })

  test('a text id that is no UUID is not found in a uuid key', async () => {
    await script(db, 'create table keys (id uuid primary key)')
    const store = sqlStore(defineSchema({ keys: {} }), db)
    const { id } = await store.create('keys', {})
    expect(await store.find('keys', ['abc', id])).toEqual([{ id }])
    expect(await store.delete('keys', id.replaceAll('-', ''))).toBe(false)
  })
})
