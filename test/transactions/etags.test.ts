import { setTimeout } from 'node:timers/promises'
import { noContent, ok, partial } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { onEach, STORES } from '../policies/backends.fixture.js'
import { identifier } from '../policies/notebook.fixture.js'
import { policiesWith } from '../policies/serve.fixture.js'

const STALE = '412 precondition_failed If-Match'
const UNSUPPORTED = '412 precondition_unsupported If-Match'

const outcome = async (reply) => (await reply).outcome
/** A client that sends the tag which the URL has now. */
const holding = async (client, url, header = 'if-match') => client.with({ [header]: (await client.get(url)).etag })

onEach([...STORES, 'flat handlers'], (app) => {
  test('a response with data has a tag, which for one resource or relationship has two parts', async () => {
    const parts = async (reply) => (await reply).etag?.match(/^"(.+)"$/)[1].split('.').length
    const { get, update, create, link } = app.ada
    for (const url of ['/notes/1', '/notes/1/author', '/notes/1/relationships/tags'])
      expect(await parts(get(url))).toBe(2)
    for (const url of ['/notes', '/notes/1/tags', '/notes/2/reviewer']) expect(await parts(get(url))).toBe(1)
    expect([await parts(update('notes/1')), await parts(create('tags', { name: 'x' }))]).toEqual([2, 2])
    expect([await parts(get('/notes/9')), await parts(link('PATCH', 'notes/2', 'tags', []))]).toEqual([
      undefined,
      undefined,
    ])
  })

  describe('If-None-Match', () => {
    test.each(['/notes/1?include=author', '/notes?include=author', '/notes/1/relationships/author?include=author'])(
      'at %s is 304 until an included resource changes',
      async (url) => {
        const { etag } = await app.ada.get(url)
        for (const header of [etag, `W/${etag}`, `"other", ${etag}`, '*']) {
          const { status, text, headers } = await app.ada.with({ 'if-none-match': header }).get(url)
          expect([status, text, headers.get('etag'), headers.get('content-type'), headers.get('vary')]).toEqual([
            304,
            '',
            etag,
            null,
            'Accept',
          ])
        }
        await app.ada.update('people/1', { name: 'x' })
        expect((await app.ada.with({ 'if-none-match': etag }).get(url)).status).toBe(200)
      },
    )

    test('compares the whole tag, and does not get past a policy', async () => {
      const client = await holding(app.ada, '/notes/1', 'if-none-match')
      expect([
        (await client.send('HEAD', '/notes/1')).status,
        (await client.get('/notes/1?fields[notes]=title')).status,
      ]).toEqual([304, 200])
      expect((await app.ada.with({ 'if-none-match': '*' }).get('/notes/4')).status).toBe(404)
    })

    test('on a write is 412 if it matches', async () => {
      const [any, other] = ['*', '"other"'].map((tag) => app.ada.with({ 'if-none-match': tag }))
      expect(await outcome(any.update('notes/1'))).toBe('412 precondition_failed If-None-Match')
      expect([await outcome(other.update('notes/1')), await outcome(any.create('tags', { name: 'x' }))]).toEqual([
        '200',
        '201',
      ])
    })
  })

  describe('If-Match', () => {
    test.each([
      '/notes/1',
      '/notes/1?include=media,comments&fields[notes]=title',
      '/notes/1?include=tags&includeFilter[tags]=eq(name,x)',
      '/comments/1/note',
    ])('takes the tag of %s, once', async (url) => {
      const client = await holding(app.ada, url)
      expect(await outcome(client.update('notes/1', { stars: 5 }))).toBe('200')
      expect(await outcome(client.update('notes/1', { stars: 6 }))).toBe(STALE)
      expect((await app.ada.get('/notes/1')).data.attributes.stars).toBe(5)
    })

    test('takes the tag of a write, a weak one, one in a list, and *', async () => {
      const made = await app.ada.create(
        'notes',
        { title: 'x', settings: { long: 1, a: 2 } },
        { author: 'people/1', tags: ['tags/red', 'tags/blue'] },
      )
      let { etag } = made
      for (const [stars, spell] of [(tag) => tag, (tag) => `W/${tag}`, (tag) => `"a.b", ${tag}`, () => '*'].entries()) {
        const reply = await app.ada.with({ 'if-match': spell(etag) }).update(`notes/${made.data.id}`, { stars })
        expect(reply.outcome).toBe('200')
        etag = reply.etag
      }
    })

    test('takes no tag of another resource, of a list or of a relationship, and no empty one', async () => {
      for (const url of ['/notes/2', '/notes', '/notes/1/relationships/tags'])
        expect(await outcome((await holding(app.ada, url)).update('notes/1'))).toBe(STALE)
      expect(await outcome(app.ada.with({ 'if-match': '' }).update('notes/1'))).toBe(STALE)
    })

    test.each([
      ['an attribute', STALE, (admin) => admin.update('notes/1', { settings: { a: 1 } })],
      ['a to-one', STALE, (admin) => admin.link('PATCH', 'notes/1', 'cover', 'images/1')],
      ['a to-many with linkage', STALE, (admin) => admin.link('POST', 'tags/blue', 'notes', ['notes/1'])],
      [
        'the order of a replaceable to-many',
        STALE,
        (admin) => admin.link('PATCH', 'notes/1', 'media', ['videos/1', 'images/1']),
      ],
      ['another to-many', '200', (admin) => admin.delete('comments/1')],
      ['a related resource', '200', (admin) => admin.update('people/1', { name: 'x' })],
      ['hidden members', '200', (admin) => admin.update('notes/1', {}, { reviewer: null, tags: ['tags/red'] })],
    ])('after a change to %s is %s', async (_, wanted, change) => {
      const client = await holding(app.ada, '/notes/1?include=author,comments')
      expect((await change(app.admin)).status).toBeLessThan(300)
      expect(await outcome(client.update('notes/1', { stars: 5 }))).toBe(wanted)
    })

    test('ignores a hidden field, and notices a mirror that a PATCH may replace', async () => {
      const client = await holding(app.bob, '/people/2')
      await app.admin.update('people/2', { salary: 99 }, { mentor: null })
      expect(await outcome(client.update('people/2'))).toBe('200')
      await app.admin.link('PATCH', 'profiles/3', 'person', null)
      expect(await outcome(client.update('people/2'))).toBe(STALE)
    })

    test('guards a delete, a relationship URL, an action and a GET', async () => {
      app.serve(policiesWith({ notes: { actions: { touch: true } } }), {
        notes: { actions: { touch: { on: 'resource', handle: () => noContent() } } },
      })
      const requests = [
        (client) => client.get('/notes/2?fields[notes]=title'),
        (client) => client.send('POST', '/notes/2/touch'),
        (client) => client.link('PATCH', 'notes/2', 'reviewer', null),
        (client) => client.delete('notes/2'),
      ]
      const stale = await holding(app.ada, '/notes/2')
      await app.ada.update('notes/2', { stars: 5 })
      const fresh = await holding(app.ada, '/notes/2')
      for (const request of requests) {
        expect(await outcome(request(stale))).toBe(STALE)
        expect((await request(fresh)).status).toBeLessThan(300)
      }
    })

    test('at a relationship URL takes that URL’s own tag, which covers the members on every page', async () => {
      const client = await holding(app.bob, '/people/2/relationships/notes?page[size]=1')
      await app.bob.update('people/2', { name: 'x' })
      expect(await outcome(client.link('POST', 'people/2', 'notes', ['notes/3']))).toBe('204')
      expect(await outcome(client.link('POST', 'people/2', 'reviews', ['notes/3']))).toBe(STALE)
      await app.bob.create('notes', { title: 'last' }, { author: 'people/2' })
      expect(await outcome(client.link('POST', 'people/2', 'notes', ['notes/3']))).toBe(STALE)
    })

    test('comes after the 404 and the 403', async () => {
      const client = app.ada.with({ 'if-match': '"old"' })
      for (const [key, status] of [
        ['notes/4', 404],
        ['notes/9', 404],
        ['notes/3', 403],
      ])
        expect((await client.update(key)).status).toBe(status)
      expect((await app.ada.get('/notes/9/relationships/tags')).status).toBe(404)
    })

    test('has one winner among writers at different URLs', async () => {
      const client = await holding(app.ada, '/notes/2')
      const replies = await Promise.all([
        ...[5, 6, 7].map((stars) => client.update('notes/2', { stars })),
        client.link('POST', 'notes/2', 'tags', ['tags/red']),
        client.link('PATCH', 'notes/2', 'reviewer', 'people/2'),
      ])
      expect(replies.filter((reply) => reply.outcome !== STALE).map(({ status }) => status < 300)).toEqual([true])
    })

    test('is refused where it cannot be checked', async () => {
      const sending = (...given) => app.serve(...given).admin.with({ 'if-match': '*' })
      expect(await outcome(sending().create('tags', { name: 'x' }))).toBe(UNSUPPORTED)
      expect(await outcome(sending({ etag: false }).delete('notes/2'))).toBe(UNSUPPORTED)
      expect(await outcome(sending({ transaction: undefined, operations: false }).delete('notes/2'))).toBe(UNSUPPORTED)
      expect(await outcome(sending({}, { notes: { find: undefined } }).delete('notes/2'))).toBe(UNSUPPORTED)
      expect((await app.admin.get('/notes/2')).status).toBe(200)
    })

    test('is refused if a field of the version, or the members, cannot be read', async () => {
      const { relationships } = app.handlers.notes
      const tags = { ...relationships.tags, load: undefined }
      const { admin } = app.serve({}, { notes: { relationships: { ...relationships, tags } } })
      const { outcome, errors } = await (await holding(admin, '/notes/2')).delete('notes/2')
      expect([outcome, errors[0].detail]).toEqual([UNSUPPORTED, expect.stringContaining('tags cannot be read')])
      const reply = await (await holding(admin, '/notes/2/relationships/tags')).link('PATCH', 'notes/2', 'tags', [])
      expect([reply.outcome, reply.errors[0].detail]).toEqual([
        UNSUPPORTED,
        expect.stringContaining('the members of tags'),
      ])
    })
  })

  describe('a tag does not cover a write that came while its response was being made', () => {
    test('at a relationship URL', async () => {
      app.api.use(async ({ intent }, next) => {
        const response = await next()
        if (intent === 'getRelationship') await app.store.link('notes', 2, 'tags', 'add', [identifier('tags/red')])
        return response
      })
      const client = await holding(app.ada, '/notes/2/relationships/tags')
      expect(await outcome(client.link('PATCH', 'notes/2', 'tags', ['tags/blue']))).toBe(STALE)
    })

    test('for a partial record', async () => {
      const get = async ({ id }) => {
        const [{ title }] = await app.store.find('notes', [id])
        await app.store.update('notes', id, { title: 'theirs' })
        return ok(partial({ id, title }))
      }
      const { admin } = app.serve({}, { notes: { get } })
      expect(await outcome((await holding(admin, '/notes/2')).update('notes/2'))).toBe(STALE)
      // This time the other write changes nothing.
      expect(await outcome((await holding(admin, '/notes/2')).update('notes/2'))).toBe('200')
    })
  })

  test('replacing a mirror does not unlink a row that was linked after the check', async () => {
    let other: Promise<unknown> | undefined
    const { relationships } = app.handlers.people
    const update = async (context) => {
      other = app.cy.link('PATCH', 'notes/5', 'reviewer', 'people/1')
      // The other writer must wait for this one. If it does not, it is done long before this gives up.
      await Promise.race([other, setTimeout(150)])
      return relationships.reviews.update(context)
    }
    app.serve({}, { people: { relationships: { ...relationships, reviews: { ...relationships.reviews, update } } } })
    expect([await outcome(app.ada.link('PATCH', 'people/1', 'reviews', [])), await outcome(other)]).toEqual([
      '204',
      '204',
    ])
    expect(await app.linked('notes/5', 'reviewer')).toBe('people/1')
  })
})
