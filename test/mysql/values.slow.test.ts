import { attribute } from 'jsonapi-kit'
import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { walk } from '../stores/http.fixture.js'
import { hasMysql } from '../support/mysql.js'
import { LAX, outcome, STRICT, served } from './tables.fixture.js'

const enc = encodeURIComponent
const text = z.string().nullish()

describe.skipIf(!hasMysql)('values on MariaDB', () => {
  test.each([STRICT, LAX])('what a column would change is refused, with %s', async (session) => {
    const cases = {
      short: ['varchar(3)', text, 'abcd', 'abc '],
      padded: ['char(3)', text, 'a '],
      tiny: ['tinytext', text, 'é'.repeat(128)],
      old: ['varchar(9) charset utf8mb3', text, '🌳'],
      western: ['varchar(9) charset latin1', text, '語'],
      mood: ["enum('a', 'b')", text, 'A', '1', ''],
      flags: ["set('a', 'b')", text, 'b,a', 'c'],
      small: ['tinyint unsigned', z.number().nullish(), -1, 256, 1.5],
      price: ['decimal(4,2)', z.number().nullish(), 100, 0.001],
      single: ['float', z.number().nullish(), 0.123456789, 1e39],
      year: ['year', z.number().nullish(), 24, 2156],
      hash: ['binary(2)', attribute(text, { format: 'bytes' }), 'AA==', 'AAAA'],
      stamp: ['timestamp null', z.date().nullish(), '1969-12-31T00:00:00Z', '2200-01-01T00:00:00Z'],
      day: ['date', text, '2023-02-31', '2024-01-01T10:00:00Z'],
      clock: ['time', text, '839:00:00', '10:00:00.5', 'noon'],
      needed: ['int not null default 1', z.number().nullish(), null],
    }
    const entries = Object.entries(cases)
    const { patch, post, rows } = await served(
      `create table things (id int primary key auto_increment, unmapped int not null, ${entries.map(([name, [type]]) => `${name} ${type}`)});
      insert into things (id, unmapped) values (1, 1)`,
      { things: { id: 'number', attributes: Object.fromEntries(entries.map(([name, [, as]]) => [name, as])) } },
      { session },
    )
    const before = await rows('select * from things')
    for (const [name, [, , ...values]] of entries) {
      const code = name === 'needed' ? 'missing_field' : 'unstorable_value'
      for (const value of values)
        expect(outcome(await patch('things', '1', { attributes: { [name]: value } })), `${value}`).toBe(
          `422 ${code} /data/attributes/${name}`,
        )
    }
    expect((await post('things', {})).text).toContain('needs a value for unmapped')
    expect(await rows('select * from things')).toEqual(before)
  })

  test.each([
    ['typeCast: false', { typeCast: false }],
    ['every value cast to a text', { typeCast: (field) => field.string() }],
    ['utf8mb3', { charset: 'utf8_general_ci' }],
    ['a binary collation', { charset: 'utf8mb4_bin', supportBigNumbers: true, bigNumberStrings: true }],
    ['named placeholders, no found rows', { namedPlaceholders: true, flags: ['-FOUND_ROWS'] }],
  ])('the answers are the same with %s', async (_, pool) => {
    const { post, patch, send } = await served(
      'create table things (id bigint primary key, `is it?` tinyint(1), body text, data longblob, at datetime, details json, secret text)',
      {
        things: {
          id: 'bigint',
          clientIds: true,
          attributes: {
            on: z.boolean(),
            body: z.string(),
            data: attribute(z.string(), { format: 'bytes' }),
            at: z.date(),
            details: z.json(),
            secret: attribute(z.string().optional(), { writeOnly: true }),
          },
        },
      },
      { pool, mapping: { things: { attributes: { on: 'is it?' } } } },
    )
    const id = '9007199254740993'
    const attributes = { on: true, body: "🌳 é :a ? \\'", data: '/4AA', at: '2024-05-06T07:08:09.000Z', details: '"a"' }
    expect((await post('things', { id, attributes })).status).toBe(201)
    // The second changes nothing, so its count may be 0.
    for (const _ of [1, 2]) expect((await patch('things', id, { attributes: { secret: 's' } })).status).toBe(200)
    const { document } = await send(`/things?filter[body]=${enc(attributes.body)}`)
    expect(document).toMatchObject({ data: [{ id, attributes }], meta: { total: 1 } })
  })

  test('a date is rounded to the digits of its column, whatever the server would do', async () => {
    const { post } = await served('create table things (id serial, at datetime)', {
      things: { id: 'number', attributes: { at: z.date() } },
    })
    const { document } = await post('things', { attributes: { at: '2024-05-06T07:08:09.600Z' } })
    expect(document.data.attributes.at).toBe('2024-05-06T07:08:10.000Z')
  })

  test('equality follows the collation, and text operators do not', async () => {
    const { ids } = await served(
      `create table things (id int primary key, name varchar(9), western varchar(9) charset latin1);
      insert into things values (1, 'Éa', '?'), (2, 'ea', 'é'), (3, 'éA%', 'z')`,
      { things: { id: 'number', attributes: { name: z.string(), western: z.string() } } },
    )
    const found = async (filter: string) => `${await ids(`/things?filter=${enc(filter)}`)}`
    expect(await found('eq(name,EA)')).toBe('1,2')
    expect(await found('begins_with(name,e)')).toBe('2')
    expect(await found('contains(name,A)')).toBe('3')
    expect(await found('ends_with(name,%)')).toBe('3')
    expect(await found('ieq(name,éa)')).toBe('1')
    expect(await found('icontains(name,ÉA)')).toBe('1,3')
    expect(await found('eq(western,語)')).toBe('')
    expect(await found('ne(western,語)')).toBe('1,2,3')
    expect(await found('lt(western,語)')).toBe('1,2,3')
    expect(await found('begins_with(western,語)')).toBe('')
  })

  test('cursors lose no row among texts that differ only past the length that a sort looks at', async () => {
    const { send } = await served(
      `create table things (id int primary key, body text);
      insert into things values ${[1, 2, 3, 4, 5, 6, 7].map((id) => `(${id}, concat(repeat('🌳', 2000), ${9 - id}))`)}`,
      { things: { id: 'number', attributes: { body: z.string() } } },
    )
    const { pages } = await walk(send, '/things?fields[things]=&sort=body&page[size]=2&page[cursor]=')
    expect(pages.flat().sort().join('')).toBe('1234567')
  })

  test('a zero date is a value', async () => {
    const { ids, send } = await served(
      "create table things (id int primary key, at datetime not null); insert into things values (1, '0000-00-00')",
      { things: { id: 'number', attributes: { at: z.date().nullable() } } },
    )
    expect((await send('/things/1')).document.data.attributes.at).toBe('0000-01-01T00:00:00.000Z')
    expect([await ids('/things?filter=exists(at)'), await ids('/things?filter=not(exists(at))')]).toEqual([['1'], []])
  })

  test.each(["sql_mode = ''", "sql_mode = 'NO_BACKSLASH_ESCAPES', collation_connection = utf8mb4_unicode_ci"])(
    'a value in the application’s own SQL stays that value, with %s',
    async (session) => {
      const { ids, post } = await served(
        'create table things (id serial, name text)',
        { things: { id: 'number', attributes: { name: z.string() } } },
        {
          session,
          schemaOptions: { resources: { things: { filters: { called: { reads: ['name'], test: () => true } } } } },
          mapping: { things: { filters: { called: (column, name) => sql`${column('name')} = concat('', ${name})` } } },
        },
      )
      const names = ["it's", 'a\\', 'line\nbreak "é"', "\\' or 1 = 1 -- ", '?']
      for (const name of names) await post('things', { attributes: { name } })
      for (const [index, name] of names.entries())
        expect(await ids(`/things?filter[called]=${enc(name)}`)).toEqual([`${index + 1}`])
    },
  )

  test('an expression of each kind is served, filtered and sorted', async () => {
    const expressions = {
      label: [z.string(), "if(n > 1, 'é', 'a')", 'é'],
      half: [z.number(), 'n / 4', 0.5],
      wide: [z.bigint(), 'n + 9007199254740991', '9007199254740993'],
      many: [z.boolean(), 'n - 1', true],
      next: [z.date(), "date'2024-01-01' + interval n day", '2024-01-03T00:00:00.000Z'],
    }
    const each = (make) => Object.fromEntries(Object.entries(expressions).map(([name, one]) => [name, make(one)]))
    const { send, ids } = await served(
      'create table things (id int primary key, n int); insert into things values (1, 2), (2, 1)',
      { things: { id: 'number', attributes: each(([as]) => attribute(as, { readOnly: true })) } },
      { mapping: { things: { attributes: each(([, text]) => ({ sql: () => sql.raw(text) })) } } },
    )
    expect((await send('/things/1')).document.data.attributes).toEqual(each(([, , value]) => value))
    for (const [name, [, , value]] of Object.entries(expressions)) {
      expect(await ids(`/things?filter[${name}]=${enc(`${value}`)}`), name).toEqual(['1'])
      expect((await walk(send, `/things?sort=${name}&page[size]=1&page[cursor]=`)).pages.flat()).toEqual(['2', '1'])
    }
  })

  test('timestamps are instants in a zone whose clocks are put back', async () => {
    // The server has no zones until some are loaded. This one goes from -04:00 to -05:00 on 2024-11-03 at 06:00 UTC.
    const zone = `replace into mysql.time_zone values (9999, 'N');
      replace into mysql.time_zone_name values ('Test/Autumn', 9999);
      replace into mysql.time_zone_transition_type values (9999, 0, -18000, 0, 'EST'), (9999, 1, -14400, 1, 'EDT');
      replace into mysql.time_zone_transition values (9999, 1710054000, 1), (9999, 1730613600, 0)`
    const { ids, send, patch, rows, warnings } = await served(
      `${zone}; create table things (id serial, at timestamp null, index (at));
      insert into things values (1, '2024-11-03 06:10'), (2, '2024-11-03 05:30'), (3, '2024-11-03 06:30'), (4, '2024-11-03 05:10')`,
      { things: { id: 'number', attributes: { at: z.date() } } },
      { session: "time_zone = 'Test/Autumn', sql_mode = ''" },
    )
    expect(warnings).toEqual([expect.stringContaining("set time_zone = '+00:00'")])
    expect((await send('/things/3')).document.data.attributes.at).toBe('2024-11-03T06:30:00.000Z')
    expect(await ids('/things?filter[at]=2024-11-03T06:30:00Z')).toEqual(['3'])
    expect(await ids('/things?filter[at][gt]=2024-11-03T05:45:00Z')).toEqual(['1', '3'])
    expect((await walk(send, '/things?sort=at&page[size]=1&page[cursor]=')).pages.join()).toBe('4,2,1,3')
    expect((await patch('things', '4', { attributes: { at: '2024-11-03T06:45:00Z' } })).status).toBe(422)
    expect((await patch('things', '4', { attributes: { at: '2024-11-03T05:45:00Z' } })).status).toBe(200)
    expect(await rows('select at from things where id = 4')).toEqual([['2024-11-03 05:45:00']])
  })
})
