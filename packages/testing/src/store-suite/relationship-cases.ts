import assert from 'node:assert/strict'
import { type Cases, labels, membersOf, query, refused } from './cases.js'
import { book } from './library.js'

export const relationshipCases: Cases = {
  async 'loads every kind of relationship, in the order of the parents'(store, all) {
    const { zed, amy, kim, ash, birch, cedar, dogwood, sea, art, cover, map, clip, onAsh, onSea, loose } = all
    assert.equal(await membersOf(store, [cedar, birch, ash, cedar], 'editor'), 'Zed||Amy|Zed')
    assert.equal(await membersOf(store, [kim, zed, amy], 'books'), '|Ash Cedar Dogwood|Birch')
    assert.equal(await membersOf(store, [amy, zed], 'profile'), '|zedBio')
    assert.equal(await membersOf(store, [birch, ash, cedar], 'tags'), 'sea|art sea|')
    assert.equal(await membersOf(store, [art, sea], 'books'), 'Ash|Ash Birch')
    assert.equal(await membersOf(store, [dogwood], 'sequels'), 'Cedar Ash Birch')
    assert.equal(await membersOf(store, [ash, birch], 'media'), 'map clip cover|cover')
    assert.equal(await membersOf(store, [cover, map], 'books'), 'Ash Birch|Ash')
    assert.equal(await membersOf(store, [clip], 'book'), 'Ash')
    assert.equal(await membersOf(store, [onSea, loose, onAsh], 'subject'), 'sea||Ash')
    assert.equal(await membersOf(store, [onAsh], 'attachments'), 'cover map clip')
    assert.equal(await membersOf(store, [ash, birch, { type: 'books', id: 999_999 }], 'notes'), 'onAsh||')
    assert.deepEqual(await store.load('books', [], 'tags'), [])
  },

  async 'loads a to-one from whole records too'(store, { ash, sea }) {
    const [books, notes] = [(await store.list('books')).records, (await store.list('notes')).records]
    assert.deepEqual((await store.load('books', books, 'editor')).map(labels), ['Amy', '', 'Zed', 'Amy'])
    const filters = { authors: query('authors', 'filter[name]=Zed').filter }
    assert.deepEqual((await store.load('books', books, 'editor', { filters })).map(labels), ['', '', 'Zed', ''])
    assert.deepEqual(
      notes.map(({ subject }) => subject),
      [ash, sea, null],
    )
    for (const fields of [undefined, { books: [], tags: [] }]) {
      const subjects = await store.load('notes', notes, 'subject', { fields })
      assert.deepEqual(
        subjects.flat().map(({ type, id }) => ({ type, id })),
        [ash, sea],
      )
    }
  },

  async 'gives each member of a polymorphic relationship its type'(store, { ash, map, clip, cover }) {
    for (const fields of [undefined, { images: [], videos: [] }]) {
      const [loaded = []] = await store.load('books', [ash], 'media', { fields })
      const { records } = await store.related('books', ash.id, 'media', { fields })
      for (const members of [loaded, records])
        assert.deepEqual(
          members.map(({ type, id }) => ({ type, id })),
          [map, clip, cover],
        )
    }
  },

  async 'filters, sorts and limits the members of each parent'(store, { zed, amy, ash, birch, dogwood, sea, art }) {
    const { sort, filter } = query('books', 'sort=-title&filter[pages][ge]=100')
    assert.equal(await membersOf(store, [zed, amy], 'books', { limit: 2 }), 'Ash Cedar|Birch')
    assert.equal(
      await membersOf(store, [zed, amy], 'books', { sort, limit: 1, filters: { books: filter } }),
      'Cedar|Birch',
    )
    assert.equal(await membersOf(store, [sea, art], 'books', { sort, limit: 1 }), 'Birch|Ash')
    assert.equal(await membersOf(store, [sea], 'books', { sort: query('books', 'sort=author.name').sort }), 'Birch Ash')
    assert.equal(await membersOf(store, [dogwood], 'sequels', { limit: 2 }), 'Cedar Ash')
    assert.equal(await membersOf(store, [dogwood], 'sequels', { sort }), 'Cedar Birch Ash')
    assert.equal(await membersOf(store, [ash, birch], 'media', { limit: 2 }), 'map clip|cover')
    const filters = { images: query('images', 'filter[url]=cover').filter }
    assert.equal(await membersOf(store, [ash], 'media', { filters, limit: 2 }), 'clip cover')
  },

  async 'counts distinct members against a budget'(store, { zed, ash, birch, cedar, dogwood, sea, art }) {
    for (const { id } of [birch, cedar, dogwood]) await store.link('books', id, 'tags', 'replace', [sea, art])
    const books = [ash, birch, cedar, dogwood]
    assert.equal(await membersOf(store, books, 'tags', { budget: 2 }), 'art sea|art sea|art sea|art sea')
    const distinct = (lists: { id?: unknown }[][]) => new Set(lists.flat().map(({ id }) => id)).size
    await store.create('tags', { name: 'last', books: [dogwood] })
    assert.equal(distinct(await store.load('books', books, 'tags', { budget: 2 })), 3)
    assert.ok(distinct(await store.load('authors', [zed], 'books', { budget: 1 })) > 1)
  },

  async 'pages the members of one parent'(store, { zed, ash, dogwood }) {
    const { page } = query('books', 'page[offset]=1&page[limit]=1')
    const { filter, sort } = query('books', 'filter[pages]=300&sort=-title')
    const pages = [
      await store.related('authors', zed.id, 'books', { page }),
      await store.related('authors', zed.id, 'books', { page, sort, filters: { books: filter } }),
      await store.related('books', dogwood.id, 'sequels', { page }),
      await store.related('books', ash.id, 'media', { page }),
      await store.related('books', 999_999, 'tags', { page }),
    ]
    assert.deepEqual(
      pages.map(({ records, total, more }) => `${labels(records)} ${total} ${!!more}`),
      ['Cedar 3 true', 'Ash 2 false', 'Ash 3 true', 'clip 3 true', ' 0 false'],
    )
  },

  async 'changes a many-to-many from either end'(store, { ash, birch, cedar, sea, art }) {
    assert.equal(await store.link('books', birch.id, 'tags', 'add', [sea, art, art]), true)
    assert.equal(await membersOf(store, [birch], 'tags'), 'art sea')
    await store.link('books', ash.id, 'tags', 'remove', [sea, { type: 'tags', id: 'none' }])
    await store.link('tags', art.id, 'books', 'replace', [cedar, ash])
    assert.equal(await membersOf(store, [ash, birch, cedar], 'tags'), 'art|sea|art')
    await store.link('tags', art.id, 'books', 'remove', [ash])
    await store.update('books', birch.id, { tags: [] })
    assert.equal(await membersOf(store, [sea, art], 'books'), '|Cedar')
    assert.equal(await store.link('books', 999_999, 'tags', 'add', [sea]), false)
  },

  async 'keeps the order of members, and a repeated one at its first place'(store, all) {
    const { ash, birch, cedar, dogwood, cover, map, clip } = all
    await store.link('books', ash.id, 'media', 'replace', [map, cover, map, clip])
    assert.equal(await membersOf(store, [ash], 'media'), 'map cover clip')
    await store.link('books', ash.id, 'media', 'remove', [map])
    await store.link('books', ash.id, 'media', 'add', [map, cover])
    await store.link('images', map.id, 'books', 'add', [birch, cedar])
    assert.equal(await membersOf(store, [ash, birch, cedar], 'media'), 'cover clip map|cover map|map')
    await store.update('books', dogwood.id, { sequels: [birch, cedar] })
    await store.link('books', dogwood.id, 'sequels', 'replace', [birch, cedar, dogwood])
    assert.equal(await membersOf(store, [dogwood], 'sequels'), 'Birch Cedar Dogwood')
    await store.link('books', dogwood.id, 'sequels', 'replace', [birch])
    assert.equal(await membersOf(store, [dogwood], 'sequels'), 'Birch')
  },

  async 'changes the foreign keys of members from the inverse side'(store, { zed, amy, kim, ash, birch, cedar }) {
    await store.link('authors', kim.id, 'editedBooks', 'add', [ash, birch])
    await store.link('authors', amy.id, 'editedBooks', 'remove', [cedar])
    assert.equal(await membersOf(store, [zed, amy, kim], 'editedBooks'), 'Cedar|Dogwood|Ash Birch')
    await store.link('authors', kim.id, 'editedBooks', 'replace', [birch, cedar])
    assert.equal(await membersOf(store, [ash, birch, cedar], 'editor'), '|Kim|Kim')
    await store.create('authors', { name: 'Lee', books: [ash] })
    assert.equal(await membersOf(store, [ash], 'author'), 'Lee')
  },

  async 'refuses to unlink a member whose to-one is required'(store, { amy, ash, birch }) {
    const pointer = '/data/relationships/books'
    await refused(store.link('authors', amy.id, 'books', 'remove', [birch]), 'member_required', pointer)
    await refused(store.link('authors', amy.id, 'books', 'replace', [ash]), 'member_required', pointer)
    await store.link('authors', amy.id, 'books', 'remove', [ash])
    await store.link('authors', amy.id, 'books', 'replace', [ash, birch])
    assert.equal(await membersOf(store, [amy], 'books'), 'Ash Birch')
  },

  async 'keeps a one-to-one one to one'(store, { zed, amy, zedBio, spareBio }) {
    await refused(store.update('profiles', spareBio.id, { owner: zed }), 'not_unique', '/data/relationships/owner')
    await refused(store.create('profiles', { bio: '', owner: zed }), 'not_unique', '/data/relationships/owner')
    await refused(store.update('authors', amy.id, { profile: zedBio }), 'not_unique', '/data/relationships/profile')
    await store.update('profiles', zedBio.id, { owner: zed })
    await store.link('authors', zed.id, 'profile', 'replace', [spareBio])
    assert.equal(await membersOf(store, [zedBio, spareBio], 'owner'), '|Zed')
    await store.update('authors', zed.id, { profile: null })
    assert.equal(await membersOf(store, [spareBio], 'owner'), '')
  },

  async 'moves a member that can have only one parent'(store, { zed, ash, birch, clip }) {
    const { id } = await store.create('books', book('Elm', zed, { media: [clip] }))
    const books = [ash, birch, { type: 'books', id } as const]
    assert.equal(await membersOf(store, books, 'media'), 'map cover|cover|clip')
    await store.update('videos', clip.id, { book: birch })
    assert.equal(await membersOf(store, books, 'media'), 'map cover|cover clip|')
  },

  async 'tells apart polymorphic targets that have the same id'(store, { ash, onAsh, onSea, loose }) {
    const twin = { type: 'tags', id: (await store.create('tags', { id: `${ash.id}`, name: 'twin' })).id } as const
    assert.deepEqual((await store.update('notes', loose.id, { subject: twin }))?.subject, twin)
    await store.link('books', ash.id, 'notes', 'add', [onSea])
    assert.equal(await membersOf(store, [onAsh, onSea, loose], 'subject'), 'Ash|Ash|twin')
    await store.link('books', ash.id, 'notes', 'replace', [onSea])
    assert.equal(await membersOf(store, [onAsh, onSea, loose], 'subject'), '|Ash|twin')
    await store.delete('books', ash.id)
    assert.equal(await membersOf(store, [twin], 'notes'), 'loose')
  },
}
