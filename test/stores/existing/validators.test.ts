import { attribute } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { both, existing } from './existing.fixture.js'

const attributes = {
  name: z.string().trim(),
  code: attribute(z.string().toLowerCase(), { createOnly: true }),
  settings: z.object({ known: z.int(), added: z.int().default(1) }),
  cents: attribute(
    z.number().transform((whole) => whole * 100),
    { kind: 'number' },
  ),
  card: attribute(z.string(), { kind: 'text', encode: (card) => `*${card.slice(-2)}`, decode: (json) => json }),
}

describe.each(both)('on %s, with validators that change values', (kind) => {
  const STORED = ' Ann |AB|{"known":1,"other":2}|5|1234'
  async function accounts() {
    const served = await existing(
      kind,
      `create table accounts (id serial primary key, name text, code text, settings text, cents integer, card text);
      insert into accounts values (1, ' Ann ', 'AB', '{"known":1,"other":2}', 5, '1234')`,
      { accounts: { id: 'number', attributes } },
    )
    return { ...served, stored: () => served.rows('select name, code, settings, cents, card from accounts') }
  }

  test('saving what was fetched changes nothing', async () => {
    const { echo, stored } = await accounts()
    expect([await echo('/accounts/1'), await stored()]).toEqual(['200', [STORED]])
  })

  test('an edited value is converted, and the others stay', async () => {
    const { data, patch, stored } = await accounts()
    const edited = { ...(await data('/accounts/1')).attributes, name: ' Bo ', cents: 2 }
    expect(await patch('accounts', '1', { attributes: edited })).toBe('200')
    expect(await stored()).toEqual(['Bo|AB|{"known":1,"other":2}|200|1234'])
    expect(await patch('accounts', '2', { attributes: edited })).toBe('404 not_found')
  })
})
