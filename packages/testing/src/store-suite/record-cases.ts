import assert from 'node:assert/strict'
import { type Cases, labels, membersOf, query, refused } from './cases.js'
import { book } from './library.js'

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/
const NOBODY = { type: 'authors', id: 999_999 } as const

export const recordCases: Cases = {
  async 'gives back every kind of value, and the to-ones that a record owns'(store, { zed }) {
    const values = {
      title: 'Ünï "çode" 🌳 \\ \'',
      subtitle: '007',
      status: 'draft',
      pages: -2_147_483_648,
      price: 0.1 + 0.2,
      inPrint: false,
      releasedAt: new Date('1901-12-13T20:45:51.999Z'),
      copies: 2n ** 63n - 1n,
      details: { snake_case: [1, { camelCase: null }], '': 'x' },
    } as const
    const created = await store.create('books', book('', zed, values))
    const expected = { id: created.id, ...values, author: zed.id, editor: null }
    assert.deepEqual({ ...created }, expected)
    assert.deepEqual({ ...(await store.find('books', [created.id]))[0] }, expected)
  },

  async 'keeps JSON values apart'(store, { ash }) {
    for (const details of [{}, [], null, 0, 1.5, '', '1', 'null', false, [[]]])
      assert.deepEqual((await store.update('books', ash.id, { details }))?.details, details)
  },

  async 'leaves out what is write-only, computed, or optional and empty'(store, { zed, amy }) {
    const { records } = await store.list('authors', query('authors', 'page[size]=2'))
    assert.deepEqual(
      records.map((record) => ({ ...record })),
      [
        { id: zed.id, name: 'Zed', nickname: 'z', mentor: null },
        { id: amy.id, name: 'Amy', mentor: zed.id },
      ],
    )
  },

  async 'gives a write-only attribute only to a read that names it'(store, { zed, amy }) {
    const passwords = async (fields: string[] | undefined) => {
      const records = [
        (await store.find('authors', [zed.id], { fields }))[0],
        (await store.list('authors', { fields })).records[0],
        (await store.load('authors', [amy], 'mentor', { fields: { authors: fields } }))[0]?.[0],
      ]
      return records.map((record) => record?.password)
    }
    assert.equal((await store.update('authors', amy.id, { password: 'hidden' }))?.password, undefined)
    assert.equal((await store.create('authors', { name: 'Lou', password: 'new' })).password, undefined)
    for (const fields of [['password'], ['initial', 'password']])
      assert.deepEqual(await passwords(fields), ['secret', 'secret', 'secret'])
    for (const fields of [undefined, [], ['name', 'nickname', 'initial']])
      assert.deepEqual(await passwords(fields), [undefined, undefined, undefined])
  },

  async 'gives the fields that are asked for, and those that a computed one reads'(store, { amy, zed }) {
    const [record] = await store.find('authors', [amy.id], { fields: ['initial', 'mentor'] })
    assert.deepEqual([record?.id, record?.name, record?.mentor], [amy.id, 'Amy', zed.id])
  },

  async 'assigns ids of the right kind, and takes one that is given'(store, { zed, amy, cover, clip }) {
    assert.ok(Number.isInteger(zed.id) && zed.id < amy.id)
    assert.equal(typeof cover.id, 'bigint')
    assert.match(clip.id, UUID)
    assert.match((await store.create('tags', { name: 'new' })).id, UUID)
    for (const id of ['1', '01', 'a/b "c"']) assert.equal((await store.create('tags', { id, name: id })).id, id)
    assert.equal(labels(await store.find('tags', ['01'])), '01')
  },

  async 'finds each record once, and leaves out the missing and the filtered'(store, { ash, birch }) {
    const ids = [ash.id, birch.id, ash.id, 999_999]
    assert.equal((await store.find('books', ids)).length, 2)
    assert.equal(labels(await store.find('books', ids, query('books', 'filter[status]=draft'))), 'Birch')
    assert.deepEqual(await store.find('books', []), [])
  },

  async 'finds nothing for an id that cannot exist'(store) {
    assert.deepEqual(await store.find('books', [Number.MAX_SAFE_INTEGER, -1]), [])
    assert.deepEqual(await store.find('images', [10n ** 30n]), [])
    assert.deepEqual(await store.find('tags', ['sea\0', '\ud800']), [])
    assert.equal(await store.update('images', 10n ** 30n, { url: 'x' }), undefined)
    assert.equal(await store.delete('tags', 'sea\0'), false)
  },

  async 'takes more ids than a statement has parameters'(store, { ash }) {
    const ids = Array.from({ length: 70_000 }, (_, index) => -index - 1)
    assert.equal(labels(await store.find('books', [...ids, ash.id])), 'Ash')
  },

  async 'updates only the fields that are given'(store, { ash, kim }) {
    const [before] = await store.find('books', [ash.id])
    assert.deepEqual(await store.update('books', ash.id, {}), before)
    const after = await store.update('books', ash.id, { price: null, author: kim })
    assert.deepEqual({ ...after }, { ...before, price: null, author: kim.id })
    assert.equal(await membersOf(store, [ash], 'tags'), 'art sea')
    assert.equal(await store.update('books', 999_999, { pages: 1 }), undefined)
  },

  async 'does not share its state with the records that it gives'(store, { ash }) {
    const details = { list: [1] }
    const record = await store.update('books', ash.id, { details })
    details.list.push(2)
    Object.assign(record?.details as object, { list: [] })
    assert.deepEqual((await store.find('books', [ash.id]))[0]?.details, { list: [1] })
  },

  async 'refuses an id or a unique value that is taken'(store, { sea }) {
    await refused(store.create('tags', { id: 'sea', name: 'other' }), 'not_unique', '/data/id')
    await refused(store.create('tags', { name: 'sea' }), 'not_unique', '/data/attributes/name')
    await refused(store.update('tags', sea.id, { name: 'art' }), 'not_unique', '/data/attributes/name')
    assert.equal((await store.update('tags', sea.id, { name: 'sea' }))?.name, 'sea')
  },

  async 'refuses a target that does not exist, and keeps none of that write'(store, { ash, zed, sea }) {
    await refused(store.create('books', book('Elm', NOBODY)), 'target_not_found', '/data/relationships/author')
    const tags = [sea, { type: 'tags', id: 'none' } as const]
    await refused(store.create('books', book('Elm', zed, { tags })), 'target_not_found', '/data/relationships/tags')
    await refused(store.update('books', ash.id, { title: 'Elm', tags }), 'target_not_found', '/data/relationships/tags')
    assert.equal(labels((await store.list('books')).records), 'Ash Birch Cedar Dogwood')
    assert.equal(await membersOf(store, [ash], 'tags'), 'art sea')
  },

  async 'refuses to leave a required to-one empty'(store, { ash }) {
    await refused(store.create('books', book('Elm', undefined as never)), 'missing_field', '/data/relationships/author')
    await refused(store.link('books', ash.id, 'author', 'replace', []), 'missing_field', '/data/relationships/author')
  },

  async 'refuses to delete what a required to-one needs, and clears nothing'(store, { zed, amy, cedar }) {
    await refused(store.delete('authors', zed.id), 'still_referenced')
    assert.equal(await membersOf(store, [amy], 'mentor'), 'Zed')
    assert.equal(await membersOf(store, [cedar], 'editor'), 'Zed')
  },

  async 'clears the optional links to what it deletes'(
    store,
    { ash, birch, dogwood, amy, kim, sea, cover, onAsh, onSea },
  ) {
    assert.equal(await store.delete('books', birch.id), true)
    assert.equal(await store.delete('books', birch.id), false)
    await store.delete('authors', amy.id)
    await store.delete('tags', sea.id)
    await store.delete('images', cover.id)
    assert.equal((await store.find('books', [ash.id]))[0]?.editor, null)
    assert.equal((await store.find('authors', [kim.id]))[0]?.mentor, null)
    assert.equal((await store.find('notes', [onSea.id]))[0]?.subject, null)
    assert.equal(await membersOf(store, [dogwood], 'sequels'), 'Cedar Ash')
    const idsOnly = { fields: { images: [], videos: [] } }
    assert.equal((await store.load('books', [ash], 'media', idsOnly))[0]?.length, 2)
    assert.equal((await store.load('notes', [onAsh], 'attachments', idsOnly))[0]?.length, 2)
    // A record that takes the id does not inherit the links.
    await store.create('tags', { id: sea.id, name: 'sea' })
    assert.equal(await membersOf(store, [sea], 'books'), '')
  },
}
