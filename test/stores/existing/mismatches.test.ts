import { toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hasPostgres } from '../../support/postgres.js'
import { both, existing, many, one } from './existing.fixture.js'

// Tables whose columns, or whose rows, do not quite fit each other.

const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'
const CAPITALS = UUID.toUpperCase()
const text = z.string().nullable().optional()
const things = (attributes = {}) => ({ things: { id: 'number', attributes } })

const family = (kind: string, id: string, [key, link]: string[], parents: string, children: string, mux = {}) =>
  existing(
    kind,
    `create table parents (id ${key} primary key); create table children (id serial primary key, parent_id ${link});
    insert into parents values ${parents}; insert into children values ${children}`,
    {
      parents: { id, relationships: { children: toMany('children', { inverse: 'parent' }) } },
      children: { id: 'number', relationships: { parent: toOne('parents') } },
    },
    { mux },
  )

describe.each(both)('on %s', (kind) => {
  test('a row whose key is no number is left out, and the others are served', async () => {
    const { ids, walked } = await family(kind, 'number', ['text', 'text'], `('1'), ('x'), ('2')`, `(1, '1')`)
    expect([await ids('/parents'), await walked('/parents?sort=-id')]).toEqual(['1 2', '2 1'])
  })

  test('a row whose key is no bytes at all is left out', async () => {
    const [type, keys] = kind === 'sqlite' ? ['blob', `(x''), (x'01')`] : ['bytea', `('\\x'), ('\\x01')`]
    const { data } = await family(kind, 'string', [type, type], keys, '(1, null)')
    expect(await data('/parents')).toHaveLength(1)
  })

  test('a target that the foreign key cannot hold is not called missing', async () => {
    const { patch } = await family(kind, 'string', ['text', 'integer'], `('007')`, '(1, null)')
    expect(await patch('children', '1', { relationships: { parent: one('parents', '007') } })).toBe(
      '422 unstorable_value /data/relationships/parent',
    )
  })

  test('a join row that holds no id is no member', async () => {
    const { ids, send } = await existing(
      kind,
      `create table posts (id serial primary key); create table tags (id serial primary key);
      create table post_tags (post_id integer, tag_id ${kind === 'sqlite' ? 'integer' : 'text'});
      insert into posts values (1); insert into tags values (1); insert into post_tags values (1, '1'), (1, ''), (1, 'x')`,
      { posts: { id: 'number', relationships: { tags: toMany('tags', { linkage: true }) } }, tags: { id: 'number' } },
    )
    expect([await ids('/posts/1/tags'), await ids('/posts/1/relationships/tags')]).toEqual(['1', '1'])
    for (const url of ['/posts/1', '/posts/1?include=tags'])
      expect((await send(url)).document.data.relationships.tags.data).toEqual(many('tags', '1'))
  })
})

describe('on sqlite', () => {
  test('a column of integers may hold keys that are none', async () => {
    const { send } = await family('sqlite', 'number', ['int', 'int'], `(1), ('x'), (1.5), (x'00')`, '(1, 1)')
    expect((await send('/parents')).document).toMatchObject({ data: [{ id: '1' }], meta: { total: 1 } })
  })

  const open = { read: ({ where }) => where.exists('id'), write: true }
  test.each([{}, { policies: { parents: open, children: open } }])('UUIDs may be stored in capitals', async (mux) => {
    const columns = ['text', 'text references parents']
    const { ids, echo, patch, post, rows, send, write } = await family(
      'sqlite',
      'uuid',
      columns,
      `('${CAPITALS}')`,
      `(1, '${CAPITALS}'), (2, null)`,
      mux,
    )
    expect([await ids(`/parents/${CAPITALS}`), await ids(`/children?filter[parent]=${UUID}`)]).toEqual([CAPITALS, '1'])
    expect((await send('/children/1?include=parent')).document.included).toHaveLength(1)
    expect(await echo('/children/1')).toBe('200')
    expect(await patch('children', '2', { relationships: { parent: one('parents', UUID) } })).toBe('200')
    expect([await ids(`/parents/${UUID}/children`), await post('parents')]).toEqual(['1 2', '201'])
    expect(await rows('select count(*) from parents where id = upper(id)')).toEqual(['2'])
    expect(await write('DELETE', `/parents/${UUID}`)).toBe('204')
  })

  test('a strict table and an index on JSON refuse a value', async () => {
    const { patch } = await existing(
      'sqlite',
      `create table things (id integer primary key, size integer, more text) strict;
      create index by_colour on things (more ->> 'colour'); insert into things values (1, 1, '{}')`,
      things({ size: text, more: text }),
    )
    expect(await patch('things', '1', { attributes: { size: 'x' } })).toBe('422 unstorable_value /data/attributes/size')
    expect(await patch('things', '1', { attributes: { more: '{' } })).toBe('422 unstorable_value')
  })

  test('a cursor passes a text that has U+0000', async () => {
    const { walked } = await existing(
      'sqlite',
      `create table things (id integer primary key, name text);
      insert into things values (1, 'a' || char(0) || 'b'), (2, 'a'), (3, 'b')`,
      things({ name: text }),
    )
    expect([await walked('/things?sort=name'), await walked('/things?sort=-name')]).toEqual(['2 1 3', '3 1 2'])
  })

  test('start-up tells of a foreign key to no table, and of dates that SQLite cannot read', async () => {
    const { warnings } = await existing(
      'sqlite',
      `pragma foreign_keys = off; create table things (id integer primary key, due text, owner references gone (id));
      insert into things values (1, 'Jan 5 2019', null); pragma foreign_keys = on`,
      things({ due: z.date() }),
    )
    expect(warnings).toEqual([expect.stringContaining('names gone'), expect.stringContaining('not ISO 8601')])
  })
})

describe.runIf(hasPostgres)('on postgres', () => {
  test.each([
    ['number', 'integer', 'numeric(10, 2)', '1', '1', '1.5'],
    ['number', 'integer', 'text', '1', '1', '99999999999999999999'],
    ['uuid', 'uuid', 'text', UUID, UUID, 'junk'],
    ['string', 'char(4)', 'varchar(4)', 'a   ', 'a', 'b'],
    ['string', 'char(4)', 'char(6)', 'a   ', 'a', 'b'],
    ['string', 'varchar(4)', 'char(4)', 'a', 'a', 'b'],
    ['string', 'text collate "C"', 'text collate "POSIX"', 'a', 'a', 'b'],
  ])('a %s id in a %s is linked from a %s', async (kind, key, link, id, held, stray) => {
    const { ids, send, write, rows } = await family(
      'postgres',
      kind,
      [key, link],
      `('${id}')`,
      `(1, '${held}'), (2, '${stray}')`,
    )
    const encoded = encodeURIComponent(id)
    const included = async (url: string) => (await send(url)).document.included.map((one) => one.id)
    expect([await ids('/children/1/parent'), await ids('/parents?filter[children]=1')]).toEqual([id, id])
    expect([await ids(`/parents/${encoded}/children`), await ids(`/children?filter[parent]=${encoded}`)]).toEqual([
      '1',
      '1',
    ])
    expect([await included('/children/1?include=parent'), await included('/parents?include=children')]).toEqual([
      [id],
      ['1'],
    ])
    expect(await write('DELETE', `/parents/${encoded}`)).toBe('204')
    expect(await rows('select id from children where parent_id is null')).toEqual(['1'])
  })

  test('saving a link keeps the capitals of its UUID', async () => {
    const { echo, rows } = await family('postgres', 'uuid', ['uuid', 'text'], `('${UUID}')`, `(1, '${CAPITALS}')`)
    expect([await echo('/children/1'), await rows('select parent_id from children')]).toEqual(['200', [CAPITALS]])
  })

  test('a citext that is not on the search path loses no row to a cursor', async () => {
    const { walked, warnings } = await existing(
      'postgres',
      `create schema elsewhere; create extension citext schema elsewhere;
      create table things (id serial primary key, name elsewhere.citext collate "C"); insert into things values (1, 'a'), (2, 'X')`,
      things({ name: text }),
    )
    expect([await walked('/things?sort=name'), warnings]).toEqual(['2 1', [expect.stringContaining('search path')]])
  })

  test('a materialized view cannot be written, nor read before its first refresh', async () => {
    const { patch, write } = await existing(
      'postgres',
      `create materialized view things as select 1 as id, 'a' as name; create materialized view later as select 1 as id with no data`,
      { ...things({ name: text }), later: { id: 'number' } },
      { mux: { onError() {} } },
    )
    expect(await patch('things', '1', { attributes: { name: 'b' } })).toBe('403 unsupported_write')
    expect(await write('DELETE', '/things/1')).toBe('403 unsupported_write')
    expect(await write('GET', '/later')).toMatch(/^503/)
  })

  test('what an array, a row or a generated column cannot take is refused', async () => {
    const { patch } = await existing(
      'postgres',
      `create type spot as (x integer); create table things (id serial primary key, codes varchar(2)[], place spot,
        size integer, share integer generated always as (100 / size) stored); insert into things values (1, null, null, 1)`,
      things({ codes: z.any(), place: z.any(), size: z.int() }),
    )
    const answers = []
    for (const attributes of [{ codes: ['ab '] }, { place: { y: 1 } }, { size: 0 }, { codes: ['ab'], place: { x: 1 } }])
      answers.push(await patch('things', '1', { attributes }))
    expect(answers).toEqual([
      '422 unstorable_value /data/attributes/codes',
      '422 unstorable_value /data/attributes/place',
      '422 unstorable_value',
      '200',
    ])
  })

  test('a value that the table behind a view needs is asked for', async () => {
    const { patch, post } = await existing(
      'postgres',
      `create table base (id serial primary key, name text not null, code text not null); insert into base values (9, 'a', 'b');
      create view things as select id, name, code as label from base`,
      things({ name: text, label: text }),
    )
    const missing = '422 missing_field /data/attributes/name'
    expect([await post('things'), await patch('things', '9', { attributes: { name: null } })]).toEqual([
      missing,
      missing,
    ])
    expect(await post('things', { attributes: { name: 'a' } })).toBe('422 unprocessable')
  })

  test('an error does not point to the field of another row', async () => {
    const { patch } = await existing(
      'postgres',
      `create table things (id serial primary key, code text unique, other text references things (code));
      insert into things values (1, 'a', null), (2, 'b', 'a')`,
      things({ code: text, other: text }),
    )
    expect(await patch('things', '1', { attributes: { code: 'z' } })).toBe('409 conflict')
    expect(await patch('things', '1', { attributes: { other: 'z' } })).toBe('409 conflict /data/attributes/other')
  })
})
