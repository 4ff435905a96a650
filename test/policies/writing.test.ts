import { noContent, ok, unauthorized } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { BACKENDS, onEach } from './backends.fixture.js'
import { keys, policiesWith } from './serve.fixture.js'

const outcome = async (reply) => (await reply).outcome

onEach(BACKENDS, (app) => {
  const attributes = async (key) => (await app.admin.get(`/${key}`)).data.attributes

  describe('rules for rows', () => {
    test('a create must give a row that meets the rule', async () => {
      expect(await outcome(app.ada.create('notes', { title: 'new' }, { author: 'people/2' }))).toBe('403 forbidden')
      expect(await app.admin.keys('/notes?filter[title]=new')).toEqual([])
      expect(await outcome(app.ada.create('notes', { title: 'new' }, { author: 'people/1' }))).toBe('201')
    })

    test('an update is checked before and after', async () => {
      expect(await outcome(app.ada.update('notes/3', { title: 'x' }))).toBe('403 forbidden')
      expect(await outcome(app.ada.update('notes/3', {}, { author: 'people/1' }))).toBe('403 forbidden')
      expect(await outcome(app.ada.update('notes/1', {}, { author: 'people/2' }))).toBe('403 forbidden')
      expect(await outcome(app.ada.link('PATCH', 'notes/1', 'author', 'people/2'))).toBe('403 forbidden')
      expect(await outcome(app.ada.link('PATCH', 'notes/3', 'author', 'people/1'))).toBe('403 forbidden')
      expect([await app.linked('notes/1', 'author'), await app.linked('notes/3', 'author')]).toEqual([
        'people/1',
        'people/2',
      ])
      expect((await app.ada.update('notes/1', { title: 'x' })).data.attributes.title).toBe('x')
    })

    test('a delete is checked, and a rule of its own wins over write', async () => {
      expect(await outcome(app.ada.delete('notes/5'))).toBe('403 forbidden')
      expect(await outcome(app.ada.delete('notes/2'))).toBe('204')
      expect(await outcome(app.ada.update('people/1', { name: 'x' }))).toBe('200')
      expect(await outcome(app.ada.delete('people/1'))).toBe('403 forbidden')
    })

    test('a write with no rule is refused, after the 404', async () => {
      expect(await outcome(app.admin.create('videos', { url: 'x' }))).toBe('403 forbidden')
      expect(await outcome(app.admin.delete('videos/1'))).toBe('403 forbidden')
      expect(await outcome(app.ada.delete('videos/2'))).toBe('404 not_found')
    })

    test('a hidden row is missing to every write', async () => {
      for (const write of [
        (key) => app.ada.update(key, { title: 'x' }),
        (key) => app.ada.delete(key),
        (key) => app.ada.link('POST', key, 'tags', ['tags/blue']),
        (key) => app.ada.link('DELETE', key, 'comments', []),
      ]) {
        const [hidden, missing] = [await write('notes/4'), await write('notes/9')]
        expect([hidden.outcome, hidden.text]).toEqual(['404 not_found', missing.text.replace('9', '4')])
      }
      expect(await outcome(app.ada.update('tags/secret', { open: true }))).toBe('404 not_found')
    })

    test('a rule that reads through a link sees the new target', async () => {
      app.serve(policiesWith({ notes: { write: ({ where }) => where.ne('reviewer.name', 'bob') } }))
      expect(await outcome(app.ada.update('notes/2', {}, { reviewer: 'people/2' }))).toBe('403 forbidden')
      expect(await outcome(app.ada.create('notes', { title: 'x' }, { author: 'people/1', reviewer: 'people/2' }))).toBe(
        '403 forbidden',
      )
      expect(await outcome(app.ada.link('POST', 'people/2', 'reviews', ['notes/2']))).toBe('403 forbidden /data')
      expect(await outcome(app.ada.update('notes/2', {}, { reviewer: 'people/1' }))).toBe('200')
      // The person is judged as the same request leaves them.
      const renamed = app.ada.update('people/1', { name: 'bob' }, { reviews: ['notes/2', 'notes/5'] })
      expect(await outcome(renamed)).toBe('403 forbidden /data/relationships/reviews')
    })

    test('a rule on a to-many sees the members after an add, a remove and a replacement', async () => {
      app.serve(
        policiesWith({
          notes: { write: ({ where }) => where.and(where.exists('tags'), where.not(where.eq('tags.name', 'blue'))) },
        }),
      )
      expect(await outcome(app.ada.link('POST', 'notes/3', 'tags', ['tags/blue']))).toBe('403 forbidden')
      expect(await outcome(app.ada.link('DELETE', 'notes/3', 'tags', ['tags/red']))).toBe('403 forbidden')
      expect(await outcome(app.ada.link('DELETE', 'tags/red', 'notes', ['notes/3']))).toBe('403 forbidden /data')
      expect(await outcome(app.ada.update('notes/3', {}, { tags: [] }))).toBe('403 forbidden')
      expect(await outcome(app.ada.update('notes/1', {}, { tags: [] }))).toBe('200')
    })

    test('a write whose result is hidden succeeds, and gives only type and id', async () => {
      expect((await app.ada.update('tags/red', { open: false })).data).toEqual({ type: 'tags', id: 'red' })
      const data = { type: 'tags', id: 'new', attributes: { name: 'new', open: false } }
      const made = await app.ada.send('POST', '/tags?include=notes', { data })
      expect([made.status, made.data, made.included, made.etag]).toEqual([201, { type: 'tags', id: 'new' }, [], null])
      expect(await attributes('tags/new')).toEqual({ name: 'new', open: false })
    })

    test('the response to a write hides what a read would', async () => {
      const data = { type: 'notes', id: '1' }
      const reply = await app.ada.send('PATCH', '/notes/1?include=tags,reviewer,author', { data })
      expect(keys(reply.included)).toEqual(['tags/red', 'people/1'])
      expect(reply.text).not.toMatch(/secret|email|"videos"/)
    })

    test('a rule may throw an error', async () => {
      const write = () => {
        throw unauthorized()
      }
      app.serve(policiesWith({ tags: { write } }))
      expect(await outcome(app.ada.delete('tags/red'))).toBe('401 unauthorized')
    })

    test('an action has its own rule', async () => {
      const ran: unknown[] = []
      const actions = {
        close: {
          on: 'resource',
          handle: async ({ id, transaction }) => ok(await transaction.update('tags', id, { open: false })),
        },
        purge: { on: 'collection', handle: ({ state }) => ran.push(state) && noContent() },
      }
      const rules = { close: ({ where }) => where.eq('name', 'red'), purge: ({ state }) => state === 'admin' }
      app.serve(policiesWith({ tags: { actions: rules } }), { tags: { actions } })
      expect(await outcome(app.ada.send('POST', '/tags/blue/close'))).toBe('403 forbidden')
      expect(await outcome(app.ada.send('POST', '/tags/secret/close'))).toBe('404 not_found')
      expect((await app.ada.send('POST', '/tags/red/close')).data).toEqual({ type: 'tags', id: 'red' })
      expect(await outcome(app.ada.send('POST', '/tags/purge'))).toBe('403 forbidden')
      expect(await outcome(app.admin.send('POST', '/tags/purge'))).toBe('204')
      expect(ran).toEqual(['admin'])
    })

    test('assign overrules the client, fills in a required field, and is checked by the rule', async () => {
      app.serve(policiesWith({ notes: { assign: ({ state }) => ({ author: state, stars: 7 }) } }))
      for (const links of [{ author: 'people/2' }, {}]) {
        const { data, status } = await app.ada.create('notes', { title: 'x', stars: 1 }, links)
        expect([status, keys(data?.relationships.author.data), data?.attributes.stars]).toEqual([201, 'people/1', 7])
      }
      expect((await app.ada.update('notes/1', { title: 'y' })).data.attributes.stars).toBe(1)
      app.serve(policiesWith({ notes: { assign: () => ({ author: 2 }) } }))
      expect(await outcome(app.ada.create('notes', { title: 'x' }, { author: 'people/1' }))).toBe('403 forbidden')
    })
  })

  describe('hidden targets', () => {
    test.each([
      ['notes/2', 'reviewer', 'people/3', 'people/9'],
      ['notes/2', 'cover', 'images/2', 'images/9'],
      ['notes/2', 'tags', ['tags/red', 'tags/secret'], ['tags/red', 'tags/none']],
      ['notes/2', 'media', ['videos/2', 'images/8'], ['videos/9', 'images/8']],
      ['people/1', 'reviews', ['notes/4'], ['notes/9']],
      ['people/1', 'profile', 'profiles/2', 'profiles/9'],
    ])('%s %s cannot be linked to one', async (key, name, hidden, missing) => {
      const [hiddenId, missingId] = [hidden, missing].map(
        (value) =>
          [value]
            .flat()
            .find((one) => one !== 'tags/red')
            .split('/')[1],
      )
      for (const [write, pointer] of [
        [(value) => app.ada.update(key, {}, { [name]: value }), `/data/relationships/${name}`],
        [(value) => app.ada.link(Array.isArray(value) ? 'POST' : 'PATCH', key, name, value), '/data'],
      ]) {
        const reply = await write(hidden)
        expect(reply.outcome).toBe(`404 target_not_found ${pointer}`)
        expect(reply.text).toBe((await write(missing)).text.replace(missingId, hiddenId))
      }
    })

    test('a create cannot link to one', async () => {
      const made = app.ada.create('comments', { body: 'x' }, { note: 'notes/4', author: 'people/1' })
      expect(await outcome(made)).toBe('404 target_not_found /data/relationships/note')
    })

    test('a replacement leaves them linked, in their places', async () => {
      await app.ada.update('notes/1', {}, { tags: ['tags/blue'], media: ['videos/1', 'images/5', 'images/1'] })
      expect(await app.linked('notes/1', 'tags')).toEqual(['tags/blue', 'tags/secret'])
      expect(await app.linked('notes/1', 'media')).toEqual(['videos/1', 'images/2', 'images/5', 'images/1'])
      expect(await outcome(app.ada.link('PATCH', 'notes/1', 'media', []))).toBe('204')
      expect(await app.linked('notes/1', 'media')).toEqual(['images/2'])
      expect(await outcome(app.ada.link('PATCH', 'people/1', 'reviews', ['notes/2']))).toBe('204')
      expect(await app.linked('people/1', 'reviews')).toEqual(['notes/2', 'notes/4'])
    })

    test('removing one, or a missing one, does nothing', async () => {
      expect(await outcome(app.ada.link('DELETE', 'notes/1', 'tags', ['tags/secret', 'tags/none', 'tags/red']))).toBe(
        '204',
      )
      expect(await outcome(app.ada.link('DELETE', 'people/1', 'reviews', ['notes/4', 'notes/9', 'notes/3']))).toBe(
        '204',
      )
      expect([await app.linked('notes/1', 'tags'), await app.linked('people/1', 'reviews')]).toEqual([
        ['tags/secret'],
        ['notes/4'],
      ])
    })

    test('what was fetched can be saved, and changes no link', async () => {
      const { data } = await app.ada.get('/notes/1?include=media,comments')
      const before = await app.admin.get('/notes/1?include=media,comments')
      expect(await outcome(app.ada.send('PATCH', '/notes/1', { data }))).toBe('200')
      expect(await outcome(app.ada.link('PATCH', 'notes/1', 'reviewer', null))).toBe('204')
      expect((await app.admin.get('/notes/1?include=media,comments')).text).toBe(before.text)
      expect(await outcome(app.ada.update('people/1', {}, { profile: null, notes: ['notes/2', 'notes/1'] }))).toBe(
        '200',
      )
      expect(await app.linked('people/1', 'profile')).toBe('profiles/2')
    })

    test('null for a required to-one passes only if its target is hidden', async () => {
      app.serve(policiesWith({ notes: { write: true } }))
      expect(await outcome(app.ada.update('notes/5', { title: 'x' }, { author: null }))).toBe('200')
      expect(await app.linked('notes/5', 'author')).toBe('people/3')
      expect(await outcome(app.ada.update('notes/3', {}, { author: null }))).toBe(
        '422 missing_field /data/relationships/author',
      )
      expect(await outcome(app.ada.link('PATCH', 'notes/3', 'author', null))).toBe('422 missing_field /data')
    })

    test('a to-one can be pointed away from one, unless the hidden row holds the link', async () => {
      expect(await outcome(app.ada.link('PATCH', 'notes/1', 'reviewer', 'people/2'))).toBe('204')
      expect(await app.linked('notes/1', 'reviewer')).toBe('people/2')
      expect(await outcome(app.ada.link('PATCH', 'people/1', 'profile', 'profiles/1'))).toBe(
        '403 forbidden_field /data',
      )
      expect(await app.linked('people/1', 'profile')).toBe('profiles/2')
    })
  })

  describe('a change of a link is an update of the row that holds it', () => {
    test('one-to-many', async () => {
      expect(await outcome(app.ada.link('POST', 'people/1', 'reviews', ['notes/2', 'notes/3']))).toBe(
        '403 forbidden /data',
      )
      expect(await outcome(app.ada.link('DELETE', 'people/2', 'reviews', ['notes/3']))).toBe('403 forbidden /data')
      expect(await outcome(app.ada.link('PATCH', 'people/2', 'reviews', []))).toBe('403 forbidden /data')
      expect(await outcome(app.ada.link('POST', 'people/2', 'notes', ['notes/1']))).toBe('403 forbidden /data')
      expect(await outcome(app.ada.update('people/1', {}, { reviews: ['notes/3'] }))).toBe(
        '403 forbidden /data/relationships/reviews',
      )
      expect(await app.linked('people/2', 'reviews')).toEqual(['notes/3'])
      // She may not update Bob, but his row does not change, and neither does that of note 3.
      expect(await outcome(app.ada.link('POST', 'people/2', 'reviews', ['notes/2', 'notes/3']))).toBe('204')
      expect(await app.linked('notes/2', 'reviewer')).toBe('people/2')
      expect(await outcome(app.ada.link('PATCH', 'people/2', 'reviews', ['notes/3']))).toBe('204')
      expect(await app.linked('notes/2', 'reviewer')).toBe(null)
    })

    test('many-to-many', async () => {
      expect(await outcome(app.ada.link('POST', 'notes/3', 'tags', ['tags/blue']))).toBe('403 forbidden')
      expect(await outcome(app.ada.link('POST', 'tags/blue', 'notes', ['notes/3']))).toBe('403 forbidden /data')
      expect(await outcome(app.ada.link('PATCH', 'tags/red', 'notes', ['notes/1']))).toBe('403 forbidden /data')
      expect(await outcome(app.ada.create('tags', { name: 'x' }, { notes: ['notes/3'] }))).toBe(
        '403 forbidden /data/relationships/notes',
      )
      expect(await outcome(app.ada.create('tags', { name: 'x' }, { notes: ['notes/1'] }))).toBe('201')
      expect(await outcome(app.ada.link('PATCH', 'tags/red', 'notes', ['notes/2', 'notes/3']))).toBe('204')
      expect(await app.linked('tags/red', 'notes')).toEqual(['notes/2', 'notes/3', 'notes/4'])
    })

    test('one-to-one', async () => {
      expect(await outcome(app.ada.link('PATCH', 'people/2', 'profile', null))).toBe('403 forbidden /data')
      expect(await outcome(app.ada.link('PATCH', 'profiles/3', 'person', null))).toBe('403 forbidden')
      expect(await outcome(app.bob.link('PATCH', 'profiles/1', 'person', 'people/2'))).toBe('409 not_unique /data')
      expect(await outcome(app.bob.link('PATCH', 'people/2', 'profile', 'profiles/1'))).toBe('204')
      expect([await app.linked('profiles/1', 'person'), await app.linked('profiles/3', 'person')]).toEqual([
        'people/2',
        null,
      ])
    })

    test('taking a member that can have one parent updates the parent that loses it', async () => {
      expect(await outcome(app.ada.link('POST', 'notes/2', 'media', ['images/3']))).toBe('403 forbidden /data')
      expect(await outcome(app.ada.link('PATCH', 'images/3', 'note', 'notes/2'))).toBe('403 forbidden /data')
      const made = app.ada.create('notes', { title: 'x' }, { author: 'people/1', media: ['images/3'] })
      expect(await outcome(made)).toBe('403 forbidden /data/relationships/media')
      expect(await outcome(app.ada.link('POST', 'notes/2', 'media', ['images/1', 'videos/1']))).toBe('204')
      expect(await app.linked('notes/1', 'media')).toEqual(['images/2', 'videos/1'])
      app.serve(policiesWith({ notes: { write: true } }))
      expect(await outcome(app.ada.link('POST', 'notes/2', 'media', ['images/4']))).toBe('403 forbidden /data')
      expect(await app.linked('images/4', 'note')).toBe('notes/4')
    })

    test('a caller who may update no such row is refused at once, and a missing member is 404', async () => {
      app.serve(policiesWith({ notes: { read: true, write: ({ state }) => state === 'admin' } }))
      expect(await outcome(app.ada.link('POST', 'tags/red', 'notes', []))).toBe('403 forbidden')
      expect(await outcome(app.admin.link('POST', 'tags/red', 'notes', ['notes/9']))).toBe('404 target_not_found /data')
    })
  })

  describe('rules for fields', () => {
    test('naming a hidden field is 403, whatever its value', async () => {
      for (const sent of [{ email: 'ada@ada.test' }, { email: 'x' }, { domain: 'x' }]) {
        const pointer = `/data/attributes/${Object.keys(sent)[0]}`
        expect(await outcome(app.ada.update('people/1', sent))).toBe(`403 forbidden_field ${pointer}`)
      }
      expect(await outcome(app.ada.update('people/1', {}, { mentor: null }))).toBe(
        '403 forbidden_field /data/relationships/mentor',
      )
      expect(await outcome(app.ada.link('DELETE', 'people/1', 'mentees', []))).toBe('403 forbidden_field')
    })

    test('an attribute that may not be written can be echoed', async () => {
      expect(await outcome(app.ada.update('people/1', { name: 'x', role: 'member' }))).toBe('200')
      expect(await outcome(app.ada.update('people/1', { name: 'y', role: 'editor' }))).toBe(
        '403 forbidden_field /data/attributes/role',
      )
      expect(await attributes('people/1')).toMatchObject({ name: 'x', role: 'member' })
      expect(await outcome(app.admin.update('people/1', { role: 'editor' }))).toBe('200')
    })

    test('an echo of JSON may have its keys in another order, and on create the default is the echo', async () => {
      app.serve(policiesWith({ notes: { fields: { settings: { write: false } } } }))
      const refused = '403 forbidden_field /data/attributes/settings'
      expect(await outcome(app.ada.update('notes/1', { settings: { b: 2, a: 1 } }))).toBe('200')
      expect(await outcome(app.ada.update('notes/1', { settings: { a: 1 } }))).toBe(refused)
      expect(await outcome(app.ada.create('notes', { title: 'x', settings: null }, { author: 'people/1' }))).toBe('201')
      expect(await outcome(app.ada.create('notes', { title: 'x', settings: {} }, { author: 'people/1' }))).toBe(refused)
    })

    test('a relationship that may not be written can be echoed as it was seen, and so can its mirror', async () => {
      app.serve(
        policiesWith({
          notes: { fields: { tags: { write: false }, media: { write: false }, reviewer: { write: false } } },
        }),
      )
      const echo = { tags: ['tags/red'], media: ['images/1', 'videos/1'], reviewer: null }
      expect(await outcome(app.ada.update('notes/1', {}, echo))).toBe('200')
      expect(await outcome(app.ada.link('POST', 'notes/1', 'tags', ['tags/red']))).toBe('204')
      for (const change of [
        { tags: [] },
        { tags: ['tags/red', 'tags/secret'] },
        { media: ['videos/1', 'images/1'] },
        { reviewer: 'people/1' },
      ]) {
        const pointer = `/data/relationships/${Object.keys(change)[0]}`
        expect(await outcome(app.ada.update('notes/1', {}, change))).toBe(`403 forbidden_field ${pointer}`)
      }
      expect(await outcome(app.ada.link('POST', 'tags/blue', 'notes', ['notes/1']))).toBe('403 forbidden_field /data')
      expect(await app.linked('notes/1', 'tags')).toEqual(['tags/red', 'tags/secret'])
    })

    test.each([{}, { policies: undefined }])(
      'a create-only field can only be echoed, with the options %j',
      async (options) => {
        const { admin } = app.serve(options)
        expect(await outcome(admin.update('notes/1', { slug: 'mine', title: 'x' }))).toBe('200')
        expect(await outcome(admin.update('notes/1', { slug: 'other' }))).toBe(
          '403 forbidden_field /data/attributes/slug',
        )
        expect(await outcome(admin.update('comments/1', {}, { note: 'notes/1' }))).toBe('200')
        expect(await outcome(admin.link('PATCH', 'comments/1', 'note', 'notes/2'))).toBe('403 forbidden_field /data')
        expect(await outcome(admin.link('POST', 'notes/2', 'comments', ['comments/1']))).toBe(
          '403 forbidden_field /data',
        )
        const links = { author: 'people/1', comments: ['comments/1'] }
        expect(await outcome(admin.create('notes', { title: 'x' }, links))).toBe(
          '403 forbidden_field /data/relationships/comments',
        )
        expect(
          (await admin.create('notes', { title: 'x', slug: 'own' }, { author: 'people/1' })).data.attributes.slug,
        ).toBe('own')
      },
    )
  })
})
