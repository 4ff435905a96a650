import { attribute, noContent, unauthorized } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { resource } from '../policies/serve.fixture.js'
import { DATABASES, outcome, serveTables } from '../policies/tables.fixture.js'

const short = z.string().max(3)
const types = {
  codes: {
    id: 'number',
    attributes: { name: short, note: short, pin: attribute(short, { writeOnly: true }), tenant: z.string() },
  },
}
const ddl = `create table codes (id KEY, name text, note text, pin text, tenant text);
  insert into codes values (1, 'too long', null, 'long pin', 'a'), (2, 'too long', 'ok', 'ok', 'b')`
const INVALID = '422 invalid_field /data/attributes/name'

describe.each(DATABASES)('on %s, with validateUnchanged: false,', (name) => {
  const serve = (options = {}) => serveTables(name, ddl, types, { schema: { validateUnchanged: false }, ...options })

  test('what was fetched can be saved, alone or in a batch, though it is not valid', async () => {
    const app = await serve()
    const { get, send, batch } = app.as('a')
    const { data } = await get('/codes/1')
    expect((await send('PATCH', '/codes/1', { data })).data).toEqual(data)
    data.attributes.tenant = 'c'
    expect(await outcome(batch([{ op: 'update', data }]))).toBe('200')
    expect(await app.all('select name, note, tenant from codes where id = 1')).toEqual([
      { name: 'too long', note: null, tenant: 'c' },
    ])
  })

  test('another invalid value is 422, and only that one is listed', async () => {
    const { update, create, batch } = (await serve()).as('a')
    const { errors } = await update('codes/1', { name: 'also long', note: null })
    expect(errors.map(({ source }) => source.pointer)).toEqual(['/data/attributes/name'])
    expect(await outcome(batch([{ op: 'update', data: resource('codes/2', { note: null }) }]))).toBe(
      '422 invalid_field /atomic:operations/0/data/attributes/note',
    )
    expect(await outcome(create('codes', { name: 'too long', note: '', pin: '', tenant: '' }))).toBe(INVALID)
  })

  test('a valid update costs no more than without it', async () => {
    const costs = []
    for (const app of [await serve(), await serve({ schema: {} })])
      costs.push((await app.costOf(() => app.as('a').update('codes/1', { name: 'new' }))).statements)
    expect(costs[0]).toBe(costs[1])
  })

  test('a right guess at what is hidden gets the answer of a wrong one', async () => {
    const read = ({ state, where }) => where.eq('tenant', state)
    const app = await serve({
      policies: { codes: { read, write: true, fields: { name: { read: ({ state }) => state === 'b' } } } },
    })
    const guesses = async (client, key, field, right) => {
      const [first, second] = [
        await client.update(key, { [field]: right }),
        await client.update(key, { [field]: 'all wrong' }),
      ]
      expect(first.text).toBe(second.text)
      return first.status
    }
    expect(await guesses(app.as('c'), 'codes/2', 'name', 'too long')).toBe(404)
    expect(await guesses(app.as('a'), 'codes/1', 'name', 'too long')).toBe(403)
    expect(await guesses(app.as('a'), 'codes/1', 'pin', 'long pin')).toBe(422)
    const guarded = await serve()
    guarded.api.use(() => unauthorized())
    expect(await guesses(guarded.as('a'), 'codes/1', 'name', 'too long')).toBe(401)
  })

  test('it is 422 where nothing compares the value', async () => {
    const rowless = await serve({ handlers: () => ({ codes: { find: undefined, get: undefined } }) })
    expect(await outcome(rowless.as('a').update('codes/1', { name: 'too long' }))).toBe(INVALID)
    const intercepted = await serve()
    intercepted.api.use(() => noContent())
    expect(await outcome(intercepted.as('a').update('codes/1', { name: 'too long' }))).toBe(INVALID)
    expect(await outcome((await serve({ schema: {} })).as('a').update('codes/1', { name: 'too long' }))).toBe(INVALID)
  })
})
