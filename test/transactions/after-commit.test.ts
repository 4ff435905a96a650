import { setImmediate } from 'node:timers/promises'
import { conflict, noContent, ok, rawDocument } from 'jsonapi-kit'
import { describe, expect, test, vi } from 'vitest'
import { onEach, STORES } from '../policies/backends.fixture.js'
import { resource } from '../policies/serve.fixture.js'

const rename = (id, title) => ({ op: 'update', data: resource(`notes/${id}`, { title }) })

onEach(STORES, (app) => {
  const title = async (id) => (await app.store.find('notes', [id]))[0].title

  /** Serves with middleware that registers work for each call. */
  function registering(work, options = {}, additions = {}) {
    app.serve(options, additions).api.use((context, next) => {
      context.afterCommit(() => work(context))
      return next()
    })
    return app.admin
  }

  /** An update that writes, and then answers as it is told. */
  const writingThen = (answer) => ({
    notes: { update: async (context) => answer(await app.handlers.notes.update(context)) },
  })

  describe('a write is undone, and its after-commit work dropped,', () => {
    test.each([
      ['on an error that is returned', () => conflict(), 409],
      ['on an exception', () => Promise.reject(new Error('boom')), 500],
      [
        'on a ready-made failure',
        () => rawDocument({ errors: [{ status: '409' }] }, { status: 409, authorized: true }),
        409,
      ],
      ['on a record that cannot be sent', () => ok({ title: 'no id' }), 500],
      ['on a header that cannot be sent', (response) => ({ ...response, headers: { x: 'a\nb' } }), 500],
    ])('%s', async (_, answer, status) => {
      const work = vi.fn()
      expect((await registering(work, {}, writingThen(answer)).update('notes/1', { title: 'x' })).status).toBe(status)
      expect([await title(1), work.mock.calls]).toEqual(['mine', []])
    })

    test('when middleware fails after the handler, with what middleware wrote', async () => {
      app.api.use(async ({ transaction }, next) => {
        await transaction.update('notes', 2, { title: 'audit' })
        await next()
        return conflict()
      })
      expect((await app.admin.update('notes/1', { title: 'x' })).status).toBe(409)
      expect([await title(1), await title(2)]).toEqual(['mine', 'my draft'])
    })

    test('when a later operation fails', async () => {
      const work = vi.fn()
      expect((await registering(work).batch([rename(1, 'x'), rename(9, 'y')])).status).toBe(404)
      expect([await title(1), work.mock.calls]).toEqual(['mine', []])
    })

    test('when the commit fails', async () => {
      const transaction = (work) =>
        app.store.transaction((inner) => work(inner).then(() => Promise.reject(new Error('No commit.'))))
      const work = vi.fn()
      const admin = registering(work, { transaction })
      expect((await admin.update('notes/1', { title: 'x' })).outcome).toBe('500 internal_error')
      // No single operation is to blame.
      expect((await admin.batch([rename(1, 'x')])).outcome).toBe('500 internal_error')
      expect([await title(1), work.mock.calls]).toEqual(['mine', []])
    })
  })

  describe('after-commit work', () => {
    test('runs in order once the whole batch can be read by others', async () => {
      const seen: unknown[] = []
      await registering(async ({ id }) => seen.push([id, await title(1), await title(2)])).batch([
        rename(2, 'y'),
        rename(1, 'x'),
      ])
      await expect
        .poll(() => seen)
        .toEqual([
          [2, 'x', 'y'],
          [1, 'x', 'y'],
        ])
    })

    test('can write, and does not hold up the response', async () => {
      let release = () => {}
      const gate = new Promise<void>((resolve) => {
        release = resolve
      })
      const admin = registering(() => gate.then(() => app.store.update('notes', 2, { title: 'later' })))
      expect((await admin.update('notes/1', { title: 'x' })).status).toBe(200)
      release()
      await expect.poll(() => title(2)).toBe('later')
    })

    test('tells onError of a failure, which changes neither the response nor later work', async () => {
      const [thrown, rejected, last] = [new Error('thrown'), new Error('rejected'), vi.fn()]
      const remove = ({ afterCommit }) => {
        afterCommit(() => {
          throw thrown
        })
        afterCommit(() => Promise.reject(rejected))
        afterCommit(last)
        return noContent()
      }
      expect((await app.serve({}, { notes: { delete: remove } }).admin.delete('notes/1')).status).toBe(204)
      await expect.poll(() => last.mock.calls.length).toBe(1)
      expect(app.failures).toEqual([thrown, rejected])
    })

    test('runs once if the application tries the transaction again', async () => {
      const deadlock = new Error('deadlock')
      const answer = vi.fn((response) => response).mockRejectedValueOnce(deadlock)
      const transaction = (work) =>
        app.store
          .transaction(work)
          .catch((error) => (error === deadlock ? app.store.transaction(work) : Promise.reject(error)))
      const work = vi.fn()
      expect(
        (await registering(work, { transaction }, writingThen(answer)).update('notes/1', { title: 'x' })).status,
      ).toBe(200)
      await setImmediate()
      expect([answer.mock.calls.length, work.mock.calls.length]).toEqual([2, 1])
    })

    test('with no transaction, runs when the request has succeeded', async () => {
      const work = vi.fn()
      const admin = registering(({ route, method }) => work(method, route), {
        transaction: undefined,
        operations: false,
      })
      await admin.update('notes/9')
      await admin.get('/notes/9')
      await admin.update('notes/1')
      await admin.get('/notes')
      expect(work.mock.calls).toEqual([
        ['PATCH', '/notes/{id}'],
        ['GET', '/notes'],
      ])
    })
  })
})
