import fc from 'fast-check'
import { defineSchema, toMany, toOne } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { sql } from 'kysely'
import pg from 'pg'
import { beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { freshMysql } from '../../support/mysql.js'
import { freshDatabase } from '../../support/postgres.js'
import { connect, connectMysql, type Db, type Kind, script } from '../databases.fixture.js'
import { serve, walk } from '../http.fixture.js'
import { COLUMN_TYPES, type ColumnType, DECLARATIONS } from './column-types.fixture.js'

// Each table has one kind of key and a few attributes. Every type is a key and an attribute in each way that it can be,
// and the seed decides which of them meet, and in which rows. Set VALUES_SEED to try others.
const SEED = Number(process.env.VALUES_SEED ?? 1)
const enc = encodeURIComponent

const shuffled = <One>(list: readonly One[], salt: number): One[] =>
  fc.sample(fc.shuffledSubarray([...list], { minLength: list.length }), { seed: SEED * 1000 + salt, numRuns: 1 })[0]

interface Case {
  readonly name: string
  readonly table: string
  readonly id: string
  readonly key: readonly ColumnType[]
  readonly attributes: readonly { readonly type: ColumnType; readonly as: string }[]
}

function casesOf(types: readonly ColumnType[]): Case[] {
  const parts = shuffled(
    types.filter(({ ids }) => ids),
    1,
  )
  const keys = [
    ...types.flatMap((type) => (type.ids ?? []).map((id) => ({ id, key: [type] }))),
    ...parts.flatMap((_, index) =>
      index % 2 ? [] : { id: 'string', key: [...parts, ...parts].slice(index, index + 2 + Number(index % 4 === 0)) },
    ),
  ]
  const attributes = shuffled(
    types.flatMap((type) => type.as.map((as) => ({ type, as }))),
    2,
  )
  // An attribute needs a row for each of its values, so the widest go with the keys that give the most rows.
  const size = ({ key }) => (key.length > 1 ? 99 : key[0].values.length)
  const roomy = keys.filter((one) => size(one) > 10)
  return keys.map((one, index) => {
    const own = roomy.includes(one)
      ? attributes.filter((_, place) => place % roomy.length === roomy.indexOf(one))
      : [attributes[index]]
    return {
      ...one,
      table: `t${index}`,
      attributes: own,
      name: `${one.id} ids in (${one.key.map((type) => type.sql).join(', ')})`,
    }
  })
}

/** Settings and parsers that change how the server prints values, and how the driver reads them. */
const AWKWARD = {
  options:
    '-c timezone=America/St_Johns -c datestyle=SQL,DMY -c intervalstyle=sql_standard -c extra_float_digits=-3 -c bytea_output=escape',
  types: {
    getTypeParser: (oid) =>
      [20, 700, 701, 1700].includes(oid)
        ? Number.parseFloat
        : oid === 16 || oid === 114
          ? String
          : pg.types.getTypeParser(oid),
  },
}

/** The same for MariaDB, with a character set that lacks most characters. */
const AWKWARD_MYSQL = [
  {
    charset: 'latin1_german2_ci',
    dateStrings: true,
    decimalNumbers: true,
    flags: ['-FOUND_ROWS'],
    typeCast: (field, next) => (field.type === 'BLOB' ? field.string() : field.type === 'TINY' ? !!next() : next()),
  },
  `time_zone = '-03:30', sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES,ONLY_FULL_GROUP_BY,PAD_CHAR_TO_FULL_LENGTH,NO_ZERO_DATE,NO_ZERO_IN_DATE'`,
] as const

/** Declares the tests for one database. */
export function valuesOn(kind: Kind): void {
  const { setup, types, exact } = COLUMN_TYPES[kind]
  let direct: Db
  let served: Db
  beforeAll(async () => {
    if (kind === 'mysql') {
      const url = await freshMysql()
      direct = connectMysql(url, {}, "time_zone = '+00:00', sql_mode = 'ALLOW_INVALID_DATES,STRICT_ALL_TABLES'")
      served = connectMysql(url, ...AWKWARD_MYSQL)
      return
    }
    const url = kind === 'sqlite' ? ':memory:' : await freshDatabase()
    direct = connect(url, {}, { options: '-c timezone=UTC' })
    served = kind === 'sqlite' ? direct : connect(url, {}, AWKWARD)
    await script(direct, setup)
  })
  const all = async (text: string) => (await sql.raw<Record<string, string>>(text).execute(direct)).rows

  async function open({ table, id, key, attributes }: Case, salt: number) {
    const keyNames = key.map((_, index) => `k${index}`)
    const columns = (prefix: string) => key.map((type, index) => `${prefix}${index} ${type.sql}`)
    const tuples = key.reduce<string[][]>(
      (rows, { values }) => rows.flatMap((row) => values.map((value) => [...row, value])),
      [[]],
    )
    const rows = shuffled(tuples, salt).slice(0, 11)
    const cells = attributes.map(({ type }, index) => shuffled([...type.values.keys(), null, 0], salt + index))
    const cellAt = (column: number, row: number) => cells[column][row % cells[column].length]
    await all(
      `create table ${table} (${[...columns('k'), 'n integer', 'note text', ...attributes.map(({ type }, index) => `a${index} ${type.sql}`)]}, primary key (${keyNames}))`,
    )
    for (const [n, row] of rows.entries())
      await all(
        `insert into ${table} values (${[...row, n, "''", ...attributes.map(({ type }, index) => type.values[cellAt(index, n) ?? -1] ?? 'null')]})`,
      )
    const pointing = key.map((_, index) => `p${index}`)
    await all(
      `create table ${table}_parts (id integer primary key, ${columns('p')}, foreign key (${pointing}) references ${table} (${keyNames}) on delete cascade)`,
    )
    await all(`insert into ${table}_parts select n, ${keyNames} from ${table}`)
    // An index changes how SQLite's dates are sorted, so some columns have one.
    for (const index of attributes.keys())
      if (kind === 'sqlite' && (SEED + salt + index) % 2)
        await all(`create index ${table}_a${index} on ${table} (a${index})`)

    const declared = Object.fromEntries(attributes.map(({ as }, index) => [`a${index}`, DECLARATIONS[as]]))
    const schema = defineSchema(
      {
        rows: {
          id,
          clientIds: 'required',
          attributes: { n: z.int(), note: z.string(), ...declared },
          relationships: { parts: toMany('parts', { inverse: 'whole' }) },
        },
        parts: { id: 'number', relationships: { whole: toOne('rows') } },
      },
      { validateUnchanged: false },
    )
    const mapping = {
      rows: { table, id: keyNames },
      parts: { table: `${table}_parts`, relationships: { whole: { column: pointing } } },
    }
    const storeOn = (db) => sqlStore(schema, db, mapping, { deletes: 'database', onWarning() {} })
    const send = serve(storeOn(served))
    const get = async (url: string) => {
      const { status, text, document } = await send(url)
      expect(status, `${url} ${text}`).toBe(200)
      return document
    }
    const { data } = await get('/rows?sort=n')
    expect(data.map(({ attributes }) => attributes.n)).toEqual([...rows.keys()])
    expect((await serve(storeOn(direct))('/rows?sort=n')).document.data).toEqual(data)

    const everything = [...keyNames, 'note', ...Object.keys(declared)].map((name) => `${exact(name)} as ${name}`)
    const numbersOf = (ids: string[]) => ids.map((one) => data.findIndex((row) => row.id === one))
    return {
      send,
      get,
      data,
      stored: () => all(`select ${everything} from ${table} order by n`),
      /** The numbers of the rows that a query gives. */
      found: async (query: string) => numbersOf((await get(`/rows?fields[rows]=&${query}`)).data.map((row) => row.id)),
      walked: async (query: string) => {
        const { pages, last } = await walk(send, `/rows?fields[rows]=&page[size]=2&page[cursor]=&${query}`)
        expect((await walk(send, last, 'prev')).pages.reverse().flat(), query).toEqual(pages.flat())
        return numbersOf(pages.flat())
      },
      /** The numbers of the rows as direct SQL sorts them, by an attribute or else by the key. */
      async sorted(index?: number, direction = 'asc') {
        const { order = '?' } = index === undefined ? {} : attributes[index].type
        const listed = () => `case n ${rows.map((_, n) => `when ${n} then ${cellAt(index, n)}`).join(' ')} end`
        const truth =
          kind === 'sqlite' && attributes[index]?.as === 'boolean' && attributes[index].type.sql === 'integer'
        const by =
          index === undefined
            ? []
            : [order === false ? listed() : truth ? `a${index} <> 0` : order.replace('?', `a${index}`)]
        const terms = [...by.map((term) => `(${term}) is null ${direction}, ${term} ${direction}`), ...keyNames]
        return (await all(`select n from ${table} order by ${terms}`)).map(({ n }) => Number(n))
      },
    }
  }

  describe.each(casesOf(types).map((one, index) => ({ ...one, salt: 10 * index })))('$name', (one) => {
    let table: Awaited<ReturnType<typeof open>>
    beforeAll(async () => {
      table = await open(one, one.salt)
    })
    const patch = (id: string, data: object) =>
      table.send(`/rows/${enc(id)}`, { method: 'PATCH', body: { data: { type: 'rows', id, ...data } } })
    const about = (index: number) => `${one.attributes[index].type.sql} as ${one.attributes[index].as}`

    test('saving what was fetched changes nothing, and neither does editing another field', async () => {
      const before = await table.stored()
      for (const row of table.data) expect((await patch(row.id, row)).text).toContain('"data"')
      expect(await table.stored()).toEqual(before)
      for (const { id, attributes } of table.data) await patch(id, { attributes: { ...attributes, note: 'edited' } })
      const after = await table.stored()
      expect(after.filter(({ note }) => note.includes('edited')).length).toBe(before.length)
      expect(after.map(({ note: _, ...row }) => row)).toEqual(before.map(({ note: _, ...row }) => row))
    })

    test('a row is found by its id, and through its links', async () => {
      const order = await table.sorted()
      expect(await table.walked('')).toEqual(order)
      expect(await table.walked('sort=-id')).toEqual(order.toReversed())
      const { data: parts, included } = await table.get('/parts?include=whole')
      expect(parts.map(({ relationships }) => relationships.whole.data.id)).toEqual(table.data.map(({ id }) => id))
      expect(included.length).toBe(parts.length)
      const { data } = await table.get('/rows?sort=n&include=parts')
      expect(data.map(({ relationships }) => relationships.parts.data.map(({ id }) => id).join())).toEqual(
        parts.map(({ id }) => id),
      )
      for (const [n, { id }] of table.data.entries()) {
        if (one.key.length > 1) expect(id).toMatch(/^[\w.~-]+$/)
        expect((await table.get(`/rows/${enc(id)}/parts`)).data.map((part) => part.id)).toEqual([`${n}`])
        if (!one.key.some(({ mixed }) => mixed))
          expect(await table.found(`filter[id][gt]=${enc(id)}`), id).toEqual(order.slice(order.indexOf(n) + 1))
      }
      for (const id of ['no such id', '0_0_0_0', '~'])
        expect((await table.send(`/rows/${enc(id)}`)).status, id).toBe(404)
    })

    test('a row is found by the value that was served, and sorts as its column does', async () => {
      for (const [index, { as, type }] of one.attributes.entries()) {
        if (as === 'json') continue
        const name = `a${index}`
        const order = await table.sorted(index)
        expect(await table.found(`sort=${name}`), about(index)).toEqual(order)
        expect(await table.walked(`sort=${name}`), about(index)).toEqual(order)
        expect(await table.walked(`sort=-${name}`), about(index)).toEqual(await table.sorted(index, 'desc'))

        const valueAt = (n: number) => table.data[n].attributes[name]
        const present = order.filter((n) => valueAt(n) !== null)
        for (const value of new Set(present.map(valueAt))) {
          const found = async (op: string) =>
            (await table.found(`sort=${name}&filter[${name}][${op}]=${enc(value)}`)).filter((n) => present.includes(n))
          const same = present.filter((n) => valueAt(n) === value)
          expect(await found('eq'), `${about(index)} = ${value}`).toEqual(same)
          // A range takes only the years that can be written, and an infinity.
          if (as === 'boolean' || (type.mixed && as === 'text') || (/date|day/.test(as) && /^([+-]0|0000)/.test(value)))
            continue
          expect(await found('lt'), `${about(index)} < ${value}`).toEqual(present.slice(0, present.indexOf(same[0])))
          expect(await found('gt'), `${about(index)} > ${value}`).toEqual(
            present.slice(present.indexOf(same.at(-1)) + 1),
          )
        }
      }
    })

    test('a success means that exactly that was written, in one row', async () => {
      const [{ id }, last] = [table.data[0], table.data.at(-1)]
      for (const index of one.attributes.keys()) {
        const name = `a${index}`
        let written = 0
        const values = new Map(table.data.map(({ attributes }) => [JSON.stringify(attributes[name]), attributes[name]]))
        for (const value of values.values()) {
          const before = await table.stored()
          const { status, document, text } = await patch(id, { attributes: { [name]: value } })
          const after = await table.stored()
          expect([200, 422], `${about(index)}: ${text}`).toContain(status)
          if (status === 200) expect(document.data.attributes[name], about(index)).toEqual(value)
          expect(after.with(0, { ...after[0], ...(status === 200 && { [name]: before[0][name] }) })).toEqual(before)
          written += Number(status === 200)
        }
        expect(written, about(index)).toBeGreaterThanOrEqual(values.size / 2)
      }

      const before = await table.stored()
      expect((await table.send(`/rows/${enc(last.id)}`, { method: 'DELETE' })).status).toBe(204)
      expect(await table.stored()).toEqual(before.slice(0, -1))
      const attributes = {
        ...Object.fromEntries(Object.keys(last.attributes).map((name) => [name, null])),
        n: last.attributes.n,
        note: '',
      }
      const parts = { data: [{ type: 'parts', id: '0' }] }
      const made = await table.send('/rows', {
        method: 'POST',
        body: { data: { type: 'rows', id: last.id, attributes, relationships: { parts } } },
      })
      expect([201, 422], made.text).toContain(made.status)
      if (made.status === 201) expect((await table.get('/parts/0/whole')).data.id).toBe(last.id)
      else expect(await table.stored()).toEqual(before.slice(0, -1))
    })
  })
}
