import { attribute, defineSchema, forbidden, toMany, toOne } from 'jsonapi-kit'
import { expect } from 'vitest'
import { z } from 'zod'
import { outcome, serveStore } from '../policies/tables.fixture.js'
import { listen } from './board.fixture.js'

const deletedAt = attribute(z.date().nullable(), { readOnly: true })

export const schema = defineSchema({
  lists: {
    id: 'number',
    softDelete: 'deletedAt',
    attributes: { name: z.string(), taskCount: attribute(z.int(), { count: 'tasks' }), deletedAt },
    relationships: { tasks: toMany('tasks', { inverse: 'list' }) },
  },
  tasks: {
    id: 'number',
    softDelete: 'deletedAt',
    attributes: { title: z.string(), editor: attribute(z.int().nullable(), { readOnly: true }), deletedAt },
    relationships: { list: toOne('lists', { required: true, onDelete: 'cascade' }) },
  },
})

const TYPES = {
  postgres: ['serial', 'timestamp(3)'],
  sqlite: ['integer', 'datetime'],
  mysql: ['integer auto_increment', 'datetime(3)'],
}

export function ddlOf(kind) {
  const [key, time] = TYPES[kind]
  return `create table lists (id ${key} primary key, name text not null, deleted_at ${time});
    create table tasks (id ${key} primary key, title text not null, editor integer, deleted_at ${time},
      list_id integer not null references lists (id));
    create table outbox (id ${key} primary key, line text not null)`
}

/** Runs hooks, update values and soft delete on an ORM's store. The ORM itself writes the outbox and reads the tables. */
export async function expectChanges(store, orm: { note; outbox; tasks }) {
  await store.check()
  const { api, as, failures } = serveStore(store)
  const heard = listen(api)
  api.assignOnUpdate('tasks', ({ state }) => ({ editor: state }))
  api.onChange('tasks', async ({ kind, id, after, transaction }) => {
    await orm.note(transaction.db, `${kind} ${id}`)
    if (after?.title === 'bad') throw forbidden()
  })
  const [ada, bob] = [as(1), as(2)]
  for (const name of ['a', 'b']) await ada.create('lists', { name })
  for (const title of ['x', 'y']) await ada.create('tasks', { title }, { list: 'lists/1' })
  heard()

  await bob.link('POST', 'lists/2', 'tasks', ['tasks/2'])
  expect(heard()).toEqual(['update tasks/2 editor,list'])
  expect(await outcome(ada.update('tasks/1', { title: 'bad' }))).toBe('403 forbidden')
  heard()

  await ada.delete('lists/1')
  expect(await orm.tasks()).toMatchObject([
    { title: 'x', editor: 1, deletedAt: expect.any(Date) },
    { title: 'y', editor: 2, deletedAt: null },
  ])
  expect(await ada.keys('/tasks')).toEqual(['tasks/2'])
  expect(await ada.keys('/tasks?filter[deletedAt][exists]=true')).toEqual(['tasks/1'])
  expect((await ada.update('lists/1', { deletedAt: null })).data.attributes).toMatchObject({ taskCount: 1 })
  expect(heard()).toEqual(['delete lists/1', 'delete tasks/1', 'restore lists/1', 'restore tasks/1'])
  expect(await orm.outbox()).toEqual(['create 1', 'create 2', 'update 2', 'delete 1', 'restore 1'])
  expect(failures).toEqual([])
}
