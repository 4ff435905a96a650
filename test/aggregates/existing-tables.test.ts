import { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { CompiledQuery, sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { allKinds, database, script } from '../stores/databases.fixture.js'
import { serve, walk } from '../stores/http.fixture.js'
import { isMariadb } from '../support/mysql.js'

const decimal = (more = {}) => attribute(z.string().nullable(), { format: 'decimal', ...more })
const KINDS = {
  number: (more) => attribute(z.number().nullable(), more),
  bigint: (more) => attribute(z.bigint().nullable(), more),
  decimal,
}

async function served(kind, ddl: string, types, mapping = {}) {
  const log: CompiledQuery[] = []
  const db = await database(kind, '', { log: ({ query }) => void log.push(query) })
  await script(db, ddl)
  const get = serve(sqlStore(defineSchema(types), db, mapping, { onWarning: () => {} }))
  const read = async (url: string, name?: string) => {
    const { document, text } = await get(url)
    return document.data?.map(({ id, attributes }) => (name ? attributes[name] : id)) ?? text
  }
  const walked = async (url: string) => (await walk(get, `${url}&page[size]=1&page[cursor]=`)).pages.flat()
  return { db, log, get, read, walked }
}

const boxes = (kind: string) => ({
  boxes: {
    id: 'number',
    attributes: { total: KINDS[kind]({ sum: 'items.amount' }) },
    relationships: { items: toMany('items', { inverse: 'box' }) },
  },
  items: { id: 'number', attributes: { amount: KINDS[kind]({}) }, relationships: { box: toOne('boxes') } },
})

const MOST = 2n ** 63n - 1n
const LONG = '0.100000000000000000001'

describe.each(allKinds)('on %s', (kind) => {
  // Each case has the values of two boxes, and their sums. The first sum is the smaller.
  test.each([
    [
      'bigint',
      'bigint',
      [
        [2n ** 53n, 1],
        [2n ** 53n, 2],
      ],
      [`${2n ** 53n + 1n}`, `${2n ** 53n + 2n}`],
    ],
    [
      'bigint',
      'bigint',
      [
        [-MOST, -MOST],
        [MOST, MOST, 1],
      ],
      [`${-2n * MOST}`, `${2n * MOST + 1n}`],
    ],
    [
      'bigint',
      'varchar(40)',
      [
        ['9', 'none', ''],
        ['10', '1'],
      ],
      ['9', '11'],
    ],
    ['number', 'integer', [[-1], [2_147_483_647, 2_147_483_647]], [-1, 4_294_967_294]],
    [
      'number',
      'real',
      [
        [0.1, 0.2, -0.3],
        [0.1, 0.2],
      ],
      [0, 0.3],
    ],
    [
      'number',
      'double precision',
      [
        [1e-20, 1e-20],
        [1e200, 1e200],
      ],
      [2e-20, 2e200],
    ],
    [
      'number',
      'varchar(40)',
      [
        ['1.5', '12 apples', null],
        ['1e1', '0.25'],
      ],
      [1.5, 10.25],
    ],
    [
      'decimal',
      'decimal(12, 2)',
      [
        ['1000000.10', '-1000000'],
        ['0.10', '0.20'],
      ],
      ['0.10', '0.30'],
    ],
    [
      'decimal',
      'double precision',
      [
        [0.1, 0.2],
        [1.25, 1.5],
      ],
      ['0.3', '2.75'],
    ],
    [
      'decimal',
      'varchar(40)',
      [
        [LONG, LONG, 'n/a'],
        ['9', '1.5'],
      ],
      ['0.200000000000000000002', '10.5'],
    ],
  ])('a %s in a column of %s adds up exactly: %#', async (as, type, values, sums) => {
    const rows = values.flatMap((list, box) => list.map((one) => `(${one === null ? one : `'${one}'`}, ${box + 1})`))
    const { read, walked } = await served(
      kind,
      `create table boxes (id integer primary key); create table items (id integer primary key, amount ${type}, box_id integer);
      insert into boxes values (1), (2); insert into items values ${rows.map((row, i) => `(${i}, ${row.slice(1)}`)}`,
      boxes(as),
    )
    expect(await read('/boxes', 'total')).toEqual(sums)
    expect(await walked('/boxes?sort=-total')).toEqual(['2', '1'])
    // Past 64 bits SQLite compares a sum as a float.
    if (kind === 'sqlite' && BigInt(Math.trunc(Number(sums[1]))) > MOST && as === 'bigint') return
    expect(await read(`/boxes?filter[total]=${encodeURIComponent(sums[1])}`)).toEqual(['2'])
    expect(await read(`/boxes?filter[total][lt]=${encodeURIComponent(sums[1])}`)).toEqual(['1'])
  })

  test.each(['', 'create index of_box on items (site, box_no); create index of_label on labelled (site, box_no)'])(
    'keys of several columns, a key that is no id, a type of its own, and an expression: %#',
    async (indexes) => {
      const count = (name: string) => attribute(z.int(), { count: name })
      const { read, walked } = await served(
        kind,
        `create table boxes (site varchar(9), nr integer, code varchar(9) unique, outer_code varchar(9), primary key (site, nr));
        create table items (id integer primary key, site varchar(9), box_no integer, price integer, pieces integer);
        create table labels (lang varchar(9), word varchar(9), primary key (lang, word));
        create table labelled (site varchar(9), box_no integer, lang varchar(9), word varchar(9)); ${indexes};
        insert into boxes values ('a', 1, 'x', null), ('a', 2, 'y', 'x'), ('b', 1, 'z', 'x');
        insert into items values (1, 'a', 1, 2, 3), (2, 'b', 1, 5, 1), (3, 'b', 1, 5, 2), (4, 'b', 2, 9, 9), (5, null, 1, 9, 9);
        insert into labels values ('en', 'hot'), ('de', 'hot');
        insert into labelled values ('a', 2, 'en', 'hot'), ('a', 2, 'en', 'hot'), ('a', 2, 'de', 'hot'), ('b', 1, 'en', 'hot')`,
        {
          boxes: {
            attributes: {
              itemCount: count('items'),
              labelCount: count('labels'),
              innerCount: count('inner'),
              worth: attribute(z.number(), { sum: 'items.worth' }),
            },
            relationships: {
              items: toMany('items', { inverse: 'box' }),
              labels: toMany('labels'),
              outer: toOne('boxes'),
              inner: toMany('boxes', { inverse: 'outer' }),
            },
          },
          items: {
            id: 'number',
            attributes: { worth: attribute(z.number(), { readOnly: true }) },
            relationships: { box: toOne('boxes') },
          },
          labels: {},
        },
        {
          boxes: {
            id: ['site', 'nr'],
            relationships: {
              outer: { column: 'outer_code', references: 'code' },
              labels: { table: 'labelled', parentColumn: ['site', 'box_no'], column: ['lang', 'word'] },
            },
          },
          items: {
            attributes: { worth: { sql: (column) => sql`${column('price')} * ${column('pieces')}` } },
            relationships: { box: { column: ['site', 'box_no'] } },
          },
          labels: { id: ['lang', 'word'] },
        },
      )
      const ids = await read('/boxes')
      const expected = { itemCount: [1, 0, 2], labelCount: [0, 2, 1], innerCount: [2, 0, 0], worth: [6, 0, 15] }
      for (const [name, values] of Object.entries(expected)) {
        expect(await read('/boxes', name), name).toEqual(values)
        expect(await read(`/boxes?filter[${name}][gt]=0`)).toEqual(ids.filter((_, i) => values[i]))
        expect(await walked(`/boxes?sort=${name}`)).toEqual(
          ids.toSorted((a, b) => values[ids.indexOf(a)] - values[ids.indexOf(b)]),
        )
      }
    },
  )

  test('a count takes no column, and a sum of what the store does not hold cannot be sorted', async () => {
    const ddl =
      'create table boxes (id integer primary key); create table items (id integer primary key, box_id integer)'
    await expect(served(kind, ddl, boxes('number'), { boxes: { attributes: { total: 'total' } } })).rejects.toThrow(
      'boxes.total: a count or a sum has no column',
    )
    const { read } = await served(kind, ddl, boxes('number'), { items: { attributes: { amount: false } } })
    expect(await read('/boxes?sort=total')).toContain('The database cannot apply a filter or a sort on total.')
  })

  test('with no index, the members are read once, and not once for each row', async () => {
    const digits = `(${Array.from({ length: 30 }, (_, n) => `select ${n} as n`).join(' union all ')})`
    const { db, log, read } = await served(
      kind,
      `create table boxes (id integer primary key); create table items (id integer primary key, amount integer, box_id integer);
      insert into boxes select a.n * 30 + b.n from ${digits} a, ${digits} b;
      insert into items select id * 30 + a.n, 1, id from boxes, ${digits} a where a.n < id % 7`,
      boxes('number'),
    )
    await read('/boxes')
    for (const url of ['/boxes?sort=-total', '/boxes?filter[total]=6', '/items?sort=box.total']) {
      log.length = 0
      expect(await read(url)).toHaveLength(25)
      for (const { sql: text, parameters } of log.filter((query) => query.sql.includes('group by'))) {
        const explain = {
          sqlite: 'explain query plan',
          postgres: 'explain (analyze, format json)',
          mysql: isMariadb ? 'analyze format=json' : 'explain analyze',
        }[kind]
        const { rows } = await db.executeQuery(CompiledQuery.raw(`${explain} ${text}`, [...parameters]))
        const plan = JSON.stringify(rows).replace(/\\n|\\| /g, '')
        // SQLite fills an automatic index once for the whole statement.
        if (kind === 'sqlite') expect(plan).toMatch(/(MATERIALIZE|CO-ROUTINE)totals.*SEARCHtotalsUSINGAUTOMATIC/)
        const scans =
          kind === 'postgres'
            ? /"RelationName":"items"[^}]*?"ActualLoops":(\d+)/g
            : isMariadb
              ? /"access_type":"ALL","r_loops":(\d+)/g
              : /Tablescanon[^>]*?loops=(\d+)/g
        if (kind !== 'sqlite')
          expect(Math.max(...Array.from(plan.matchAll(scans), ([, loops]) => Number(loops))), plan).toBe(1)
      }
      expect(log.some((query) => query.sql.includes('group by'))).toBe(true)
    }
  })
})
