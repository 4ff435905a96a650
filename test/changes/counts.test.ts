import { attribute, toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { serveTables } from '../policies/tables.fixture.js'
import { listen, STORES } from './board.fixture.js'

const gone = attribute(z.boolean(), { readOnly: true })

const TYPES = {
  boxes: {
    id: 'number',
    attributes: {
      name: z.string().optional(),
      partCount: attribute(z.int(), { count: 'parts' }),
      weight: attribute(z.int(), { sum: 'parts.grams' }),
    },
    relationships: { parts: toMany('parts', { inverse: 'box' }) },
  },
  parts: {
    id: 'number',
    softDelete: 'gone',
    attributes: { grams: z.int(), spareCount: attribute(z.int(), { count: 'spares' }), gone },
    relationships: { box: toOne('boxes'), spareOf: toOne('parts'), spares: toMany('parts', { inverse: 'spareOf' }) },
  },
}

const DDL = `create table boxes (id KEY, name text);
  create table parts (id KEY, grams integer, gone boolean, box_id integer, spare_of_id integer)`

const open = { read: true, write: true }
const POLICIES = { boxes: open, parts: { ...open, readDeleted: true, restore: true } }

describe.each(STORES)('counts and sums on %s', (name) => {
  /** Box 1 has parts 1 and 2, and box 2 has part 3. Parts 2 and 3 are spares of part 1. Part 2 is deleted. */
  async function setUp(policies?) {
    const app = await serveTables(name, DDL, TYPES, { policies })
    for (const id of [1, 2]) await app.store.create('boxes', { id })
    for (const [id, box, grams] of [
      [1, 1, 10],
      [2, 1, 200],
      [3, 2, 30],
    ]) {
      const spareOf = id > 1 ? { type: 'parts', id: 1 } : null
      await app.store.create('parts', { id, grams, gone: id === 2, box: { type: 'boxes', id: box }, spareOf })
    }
    return { ...app, ada: app.as(1) }
  }

  test.each([undefined, POLICIES])('leave deleted members out, also in filters and sorts (%#)', async (policies) => {
    const { ada } = await setUp(policies)
    expect((await ada.get('/boxes/1')).data.attributes).toMatchObject({ partCount: 1, weight: 10 })
    expect((await ada.update('boxes/1', { name: 'x' })).data.attributes).toMatchObject({ partCount: 1, weight: 10 })
    expect((await ada.get('/parts/1?include=box')).included[0].attributes.partCount).toBe(1)
    expect(await ada.keys('/boxes?filter[partCount]=2')).toEqual([])
    expect(await ada.keys('/boxes?sort=-weight')).toEqual(['boxes/2', 'boxes/1'])
    await ada.update('parts/2', { gone: false })
    expect((await ada.get('/boxes/1')).data.attributes).toMatchObject({ partCount: 2, weight: 210 })
  })

  test('do so in a list that shows deleted rows of the type that they count', async () => {
    const { ada } = await setUp()
    const { data } = await ada.get('/parts?filter=or(eq(gone,true),eq(gone,false))&sort=id')
    expect(data.map(({ attributes }) => attributes.spareCount)).toEqual([1, 0, 0])
  })

  test('are no change of their row, and are not in the records of a hook', async () => {
    const { api, ada } = await setUp()
    const heard = listen(api)
    const records = []
    api.onChange('boxes', ({ before, after }) => void records.push(before, after))
    await ada.delete('parts/1')
    await ada.update('boxes/1', { name: 'x' })
    expect(heard()).toEqual(['delete parts/1', 'update boxes/1 name'])
    expect(records.map(({ partCount }) => partCount)).toEqual([undefined, undefined])
  })
})
