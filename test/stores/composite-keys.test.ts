import { attribute, toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { DATABASES, numbers, outcome, serveTables } from '../policies/tables.fixture.js'

describe.each(DATABASES)('on %s', (name) => {
  const number = z.int().nullable()
  const shown = (validator) => attribute(validator, { readOnly: true })

  async function servePets({ key, column, attributes, extra = '' }) {
    const ddl = `create table vets (tenant text, ${key.find((one) => one !== 'tenant')} integer, primary key (${key}));
      create table pets (id KEY, tenant text, vet_no integer${extra});
      insert into vets values ('a', 1); insert into pets values (1, 'a', 1), (2, 'a', 1), (3, 'a', 1)`
    const types = {
      vets: { relationships: { pets: toMany('pets', { inverse: 'vet' }) } },
      pets: { id: 'number', attributes, relationships: { vet: toOne('vets') } },
    }
    const mapping = { vets: { id: key }, pets: { relationships: { vet: { column } } } }
    const app = await serveTables(name, ddl, types, { mapping })
    const [client, vet] = [app.as('a'), `vets/${key[0] === 'tenant' ? 'a_1' : '1_a'}`]
    expect([
      await outcome(client.link('PATCH', 'pets/1', 'vet', null)),
      await outcome(client.link('DELETE', vet, 'pets', ['pets/2'])),
      await outcome(client.delete(vet)),
    ]).toEqual(['204', '204', '204'])
    return app.all('select distinct tenant, vet_no from pets')
  }

  test.each([
    [['tenant', 'no'], { tenant: z.string(), vetNo: shown(number) }],
    [['no', 'tenant'], { tenant: z.string(), vetNo: shown(number) }],
    [['vet_no', 'tenant'], { tenant: shown(z.string()), vetNo: number }],
    [['tenant', 'vet_no'], { tenant: z.string(), vetNo: number }],
  ])('emptying a link to %j keeps the tenant, though each column is an attribute', async (key, attributes) => {
    const column = key.map((one) => (one === 'tenant' ? one : 'vet_no'))
    expect(await servePets({ key, column, attributes })).toEqual([{ tenant: 'a', vet_no: null }])
  })

  test.runIf(name === 'PostgreSQL')('a key that must match in full is emptied whole', async () => {
    const [key, column] = [
      ['tenant', 'no'],
      ['tenant', 'vet_no'],
    ]
    const extra = ', foreign key (tenant, vet_no) references vets match full'
    const attributes = { tenant: z.string().nullable(), vetNo: number }
    expect(await servePets({ key, column, attributes, extra })).toEqual([{ tenant: null, vet_no: null }])
  })

  const count = 1100
  const key = ['a', 'b']
  const columns = key.map((one) => `${one} integer`)
  const ddl = `create table carts (id KEY); insert into carts values (1);
    create table lines (${columns}, cart_id integer, kept integer, primary key (${key}));
    create table notes (id KEY, ${columns}, tenant text); create index on_line on notes (${key});
    insert into lines ${numbers(count)} ${key.map(() => 'i')}, 1, 1 from s;
    insert into notes values (1, ${key.map(() => count)}, 'b')`
  const types = {
    carts: { id: 'number', relationships: { lines: toMany('lines', { inverse: 'cart' }), picks: toMany('lines') } },
    lines: { attributes: { kept: z.int() }, relationships: { cart: toOne('carts', { onDelete: 'cascade' }) } },
    notes: {
      id: 'number',
      attributes: { tenant: z.string() },
      relationships: { line: toOne('lines', { onDelete: 'cascade' }) },
    },
  }
  const mapping = {
    carts: { relationships: { picks: { table: 'picks', parentColumn: 'cart_id', column: key } } },
    lines: { id: key },
    notes: { relationships: { line: { column: key } } },
  }
  const picks = `create table picks (cart_id integer, ${columns}, primary key (cart_id, ${key}));
    insert into picks select 1, ${key} from lines`
  const policies = {
    carts: { read: true, delete: true, update: ({ where }) => where.eq('picks.kept', 1) },
    lines: { read: true, write: true },
    notes: { read: ({ state, where }) => where.eq('tenant', state), write: true },
  }

  /** A database takes only so many parameters, so no statement may have one for each id. */
  async function serveCarts() {
    const app = await serveTables(name, `${ddl}; ${picks}`, types, { mapping, policies })
    app.cost.after = (_, { parameters }) => expect.soft(parameters.length).toBeLessThan(count)
    return app
  }

  test('a cascade through many ids of several columns is checked to the last', async () => {
    const { as } = await serveCarts()
    expect(await outcome(as('a').delete('carts/1'))).toBe('409 still_referenced')
    expect(await outcome(as('b').delete('carts/1'))).toBe('204')
  })

  test('a rule on the members that stay holds when many such ids leave', async () => {
    const { as, all } = await serveCarts()
    expect((await as('a').link('PATCH', 'carts/1', 'picks', [])).status).toBe(403)
    expect(await outcome(as('a').link('PATCH', 'carts/1', 'picks', ['lines/1_1']))).toBe('204')
    expect(await all('select a from picks')).toEqual([{ a: 1 }])
  })
})
