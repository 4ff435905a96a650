import { conflict } from 'jsonapi-kit'
import { describe, expect, test, vi } from 'vitest'
import { BACKENDS, onEach } from '../policies/backends.fixture.js'
import { resource } from '../policies/serve.fixture.js'

const idOf = (reference) => reference?.id ?? reference

const outcome = async (reply) => (await reply).outcome

onEach(BACKENDS, (app) => {
  describe.each([
    ['with policies', {}],
    ['without policies', { policies: undefined }],
  ])('%s, validate', (_, options) => {
    const validating = (validate) => app.serve(options, { notes: { validate } }).admin
    const notOwnReviewer = ({ author, reviewer }) =>
      idOf(author) === idOf(reviewer) ? [{ field: 'reviewer', detail: 'Nobody reviews their own note.' }] : []

    test('gets a new record with its defaults, and an updated one with its stored values', async () => {
      const validate = vi.fn()
      const admin = validating(validate)
      await admin.create('notes', { title: 'new' }, { author: 'people/1' })
      const [made, first] = validate.mock.lastCall
      expect(made).toMatchObject({
        title: 'new',
        open: true,
        author: { type: 'people', id: 1 },
        reviewer: null,
        tags: [],
      })
      expect([made.id, first.stored, first.state]).toEqual([undefined, undefined, 'admin'])
      await admin.update('notes/1', { stars: null })
      const [changed, { stored, transaction }] = validate.mock.lastCall
      expect(changed).toMatchObject({ id: 1, title: 'mine', stars: null })
      expect([stored.stars, transaction.root]).toEqual([1, app.store.root])
    })

    test('gives one 422 that points at each field, and nothing is written', async () => {
      const admin = validating(async () => [
        { field: 'stars', detail: 'Too many.', code: 'too_many_stars' },
        { field: 'author', detail: 'Not them.' },
        { field: 'id', detail: 'Not this.' },
        { detail: 'Just no.' },
      ])
      const { status, errors } = await admin.update('notes/1', { stars: 9 })
      expect([status, ...errors.map(({ code, detail, source }) => `${code} ${source.pointer} ${detail}`)]).toEqual([
        422,
        'too_many_stars /data/attributes/stars Too many.',
        'invalid_field /data/relationships/author Not them.',
        'invalid_field /data/id Not this.',
        'invalid_field /data Just no.',
      ])
      expect((await admin.get('/notes/1')).data.attributes.stars).toBe(1)
    })

    test('may give an error of its own, and fails closed on any other answer', async () => {
      expect(await outcome(validating(() => conflict()).update('notes/1'))).toBe('409 conflict')
      expect(await outcome(validating(() => false).update('notes/1'))).toBe('500 internal_error')
      expect(app.failures[0].message).toMatch(/The validate of notes must give an array/)
    })

    test('does not run for a missing row, an invalid field or a delete', async () => {
      const validate = vi.fn()
      const admin = validating(validate)
      const replies = [
        await admin.update('notes/9'),
        await admin.update('notes/1', { title: '' }),
        await admin.delete('notes/2'),
      ]
      expect([replies.map(({ status }) => status), validate.mock.calls]).toEqual([[404, 422, 204], []])
    })

    test('runs at a relationship URL, from either end, and in an operation', async () => {
      const admin = validating(notOwnReviewer)
      expect(await outcome(admin.link('PATCH', 'notes/2', 'reviewer', 'people/1'))).toBe('422 invalid_field /data')
      expect(await outcome(admin.link('POST', 'people/1', 'reviews', ['notes/2']))).toBe('422 invalid_field /data')
      expect(await outcome(admin.update('people/1', {}, { reviews: ['notes/2'] }))).toBe(
        '422 invalid_field /data/relationships/reviews',
      )
      const batch = admin.batch([{ op: 'update', data: resource('notes/2', {}, { reviewer: 'people/1' }) }])
      expect(await outcome(batch)).toBe('422 invalid_field /atomic:operations/0/data/relationships/reviewer')
      expect(await outcome(admin.link('POST', 'people/2', 'reviews', ['notes/2']))).toBe('204')
    })

    test('sees together what two relationships of one request do to a row', async () => {
      const admin = validating(notOwnReviewer)
      const made = admin.create('people', { name: 'new' }, { notes: ['notes/2'], reviews: ['notes/2'] })
      expect(await outcome(made)).toBe('422 invalid_field /data/relationships/notes')
    })

    test('sees all the members of a to-many after an add or a remove', async () => {
      const admin = validating(({ tags }) =>
        tags.length === 2 ? undefined : [{ field: 'tags', detail: 'Two, please.' }],
      )
      expect(await outcome(admin.link('POST', 'notes/3', 'tags', ['tags/red', 'tags/blue']))).toBe('204')
      expect(await outcome(admin.link('POST', 'notes/1', 'tags', ['tags/blue']))).toBe('422 invalid_field /data')
      expect(await outcome(admin.link('DELETE', 'notes/1', 'tags', ['tags/red']))).toBe('422 invalid_field /data')
      expect(await outcome(admin.link('DELETE', 'tags/red', 'notes', ['notes/1']))).toBe('422 invalid_field /data')
    })
  })

  test('a caller who may not write learns nothing from validate', async () => {
    app.serve({}, { notes: { validate: () => [{ detail: 'No.' }] } })
    expect([await outcome(app.ada.update('notes/3')), await outcome(app.ada.update('notes/4'))]).toEqual([
      '403 forbidden',
      '404 not_found',
    ])
  })
})
