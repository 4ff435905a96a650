import { defineSchema, memoryStore, noContent, ok, ResourceMux, toMany, toOne } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { clientOf } from './serve.fixture.js'
import { ALL_DATABASES, outcome, serveStore, serveTables } from './tables.fixture.js'

const owner = z.string()
const types = {
  boards: { id: 'number', attributes: { owner }, relationships: { cards: toMany('cards', { inverse: 'board' }) } },
  cards: {
    id: 'number',
    attributes: { owner },
    relationships: {
      board: toOne('boards', { onDelete: 'cascade' }),
      twin: toOne('cards', { onDelete: 'cascade' }),
    },
  },
  notes: {
    id: 'number',
    attributes: { owner },
    relationships: {
      on: toOne(['boards', 'cards'], { onDelete: 'cascade' }),
      about: toOne('cards', { onDelete: 'restrict' }),
    },
  },
  stars: { id: 'number', relationships: { card: toOne('cards') } },
}
const ddl = `create table boards (id KEY, owner text); create table cards (id KEY, owner text, board_id integer, twin_id integer);
  create table notes (id KEY, owner text, on_type text, on_id integer, about_id integer); create table stars (id KEY, card_id integer)`
const [board, card] = [(id) => ({ type: 'boards', id }), (id) => ({ type: 'cards', id })]

/** Board 1 has card 1, whose twin is card 2, whose twin is card 1 again. Note 1 is on card 2. Card 3 stands apart. */
async function fill(store, noteOwner = 'a') {
  await store.create('boards', { id: 1, owner: 'a' })
  await store.create('cards', { id: 1, owner: 'a', board: board(1) })
  await store.create('cards', { id: 2, owner: 'a', twin: card(1) })
  await store.create('cards', { id: 3, owner: 'a' })
  await store.update('cards', 1, { twin: card(2) })
  await store.create('notes', { id: 1, owner: noteOwner, on: card(2), about: card(1) })
  await store.create('stars', { id: 1, card: card(2) })
}
const ids = async (store) => {
  const lists = []
  for (const type of Object.keys(types)) lists.push((await store.list(type)).records.map(({ id }) => id))
  return lists
}
const EVERYTHING = [[1], [1, 2, 3], [1], [1]]
const REST = [[], [3], [], [1]]

const own = ({ state, where }) => where.eq('owner', state)
const policiesWith = (notes) => ({
  boards: { read: true, write: own },
  cards: { read: true, write: true },
  notes,
  stars: { read: true },
})

describe.each(['memory', ...ALL_DATABASES])('on %s, a cascade', (name) => {
  test('follows chains and cycles, and clears the optional links to all that goes', async () => {
    const { store, as } = await serveTables(name, ddl, types)
    await fill(store)
    expect(await outcome(as('a').delete('boards/1'))).toBe('204')
    expect(await ids(store)).toEqual(REST)
    expect(await store.find('stars', [1])).toEqual([{ id: 1, card: null }])
  })

  test('stops at a link that restricts, from a row that would stay', async () => {
    const { store, as } = await serveTables(name, ddl, types)
    await fill(store)
    await store.update('notes', 1, { on: null })
    const { outcome, errors } = await as('a').delete('boards/1')
    expect([outcome, errors[0].detail]).toEqual(['409 still_referenced', expect.stringContaining('need boards "1"')])
    expect(await ids(store)).toEqual(EVERYTHING)
  })

  test.each([
    ['may not delete', { read: true, write: own }],
    ['may not read', { read: own, write: true }],
    ['has no rule to delete', { read: true, delete: ({ state }) => state === 'b' }],
  ])('is refused if it reaches a row that the caller %s, in words that tell nothing', async (_, notes) => {
    const { store, as } = await serveTables(name, ddl, types, { policies: policiesWith(notes) })
    await fill(store, 'b')
    const { outcome: refused, text } = await as('a').delete('boards/1')
    expect([refused, /notes|cards/.test(text)]).toEqual(['409 still_referenced', false])
    expect(await outcome(as('a').batch([{ op: 'remove', ref: { type: 'cards', id: '1' } }]))).toMatch(/^409/)
    expect(await ids(store)).toEqual(EVERYTHING)
    expect(await outcome(as('b').delete('cards/1'))).toBe('204')
  })

  test('goes through if the caller could delete each row', async () => {
    const { store, as } = await serveTables(name, ddl, types, { policies: policiesWith({ read: own, write: own }) })
    await fill(store)
    expect(await outcome(as('a').delete('boards/1'))).toBe('204')
    expect(await ids(store)).toEqual(REST)
  })
})

test('a delete of one’s own around a store is checked too', async () => {
  const handlers = ({ boards }) => ({ boards: { delete: (context) => boards.delete(context) } })
  const { store, as } = serveStore(memoryStore(defineSchema(types)), {
    policies: policiesWith({ read: own, write: true }),
    handlers,
  })
  await fill(store, 'b')
  expect(await outcome(as('a').delete('boards/1'))).toBe('409 still_referenced')
})

test('with no store, a cascade is followed through the inverse’s load, and else fails closed', async () => {
  const schema = defineSchema({
    boards: types.boards,
    cards: { ...types.cards, relationships: { board: types.cards.relationships.board } },
  })
  const theirs = { id: 1, owner: 'b', board: 1 }
  const failures = []
  const send = (caller, relationships) => {
    const policies = { boards: { read: true, write: true }, cards: { read: true, write: own } }
    const api = new ResourceMux(schema, { state: () => caller, policies, onError: (error) => failures.push(error) })
      .handle('boards', { get: ({ id }) => ok({ id, owner: 'a' }), delete: () => noContent(), relationships })
      .handle('cards', { find: () => [theirs] })
    return outcome(clientOf(api).delete('boards/1'))
  }
  const loading = { cards: { load: () => [[theirs]] } }
  expect([await send('a', loading), await send('b', loading), await send('b', {})]).toEqual([
    '409 still_referenced',
    '204',
    '500 internal_error',
  ])
  expect(failures[0].message).toMatch(/The cascade of cards.board cannot be checked/)
})

test.each(ALL_DATABASES)(
  'on %s, a cascade of the database’s into a type with a row rule is a warning',
  async (name) => {
    const warningsWith = async (cards) => {
      const { warnings } = await serveTables(
        name,
        `create table boards (id KEY); create table cards (id KEY, owner text, board_id integer not null references boards on delete cascade)`,
        {
          boards: { id: 'number' },
          cards: { id: 'number', attributes: { owner }, relationships: { board: toOne('boards', { required: true }) } },
        },
        { policies: { boards: { read: true, write: true }, cards }, store: { deletes: 'database' } },
      )
      return warnings.filter((message) => /not asked/.test(message)).length
    }
    expect(await warningsWith({ read: true, write: true })).toBe(0)
    expect(await warningsWith({ read: own, write: true })).toBe(1)
    expect(await warningsWith({ read: true, write: own })).toBe(1)
  },
)
