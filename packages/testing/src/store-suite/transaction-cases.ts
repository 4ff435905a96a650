import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { type Cases, labels, membersOf, refused, type SuiteStore } from './cases.js'

const failure = new Error('The work failed.')
const tag = (store: SuiteStore, name: string) => store.create('tags', { id: name, name })
const tags = async (store: SuiteStore) => labels((await store.list('tags')).records)

export const transactionCases: Cases = {
  async 'commits a transaction, which sees its own writes'(store) {
    const { transaction } = store
    const seen = await transaction(async (bound) => {
      assert.equal(bound.root, store.root)
      await tag(bound, 'new')
      return tags(bound)
    })
    assert.deepEqual([seen, await tags(store)], ['art new sea', 'art new sea'])
  },

  async 'undoes every kind of write when the work throws, and shows none of it meanwhile'(store, { ash, birch, sea }) {
    let outside: Promise<string> | undefined
    const work = store.transaction(async (bound) => {
      await tag(bound, 'new')
      await bound.update('books', ash.id, { title: 'Elm' })
      await bound.link('books', ash.id, 'tags', 'remove', [sea])
      await bound.delete('books', birch.id)
      // It is not awaited here, since a store may make it wait for the end.
      outside = tags(store)
      await setTimeout(10)
      throw failure
    })
    await assert.rejects(work, (error) => error === failure)
    assert.deepEqual([await outside, await tags(store)], ['art sea', 'art sea'])
    assert.equal(await membersOf(store, [sea], 'books'), 'Ash Birch')
  },

  async 'undoes only the inner part of a nested transaction'(store) {
    await store.transaction(async (outer) => {
      await tag(outer, 'a')
      const failing = outer.transaction(async (inner) => {
        await inner.transaction((innermost) => tag(innermost, 'b'))
        throw failure
      })
      await assert.rejects(failing, (error) => error === failure)
      await outer.transaction((inner) => tag(inner, 'c'))
    })
    assert.equal(await tags(store), 'a art c sea')
  },

  async 'keeps none of the writes that a failed nested transaction had started'(store) {
    await store.transaction(async (outer) => {
      let writes: Promise<unknown>[] = []
      const failing = outer.transaction((inner) => {
        writes = ['a', 'sea', 'b', 'c'].map((name) => tag(inner, name))
        return Promise.all(writes)
      })
      await assert.rejects(failing, { status: 409 })
      await Promise.allSettled(writes)
      await tag(outer, 'new')
    })
    assert.equal(await tags(store), 'art new sea')
  },

  async 'goes on after a refused write, of which nothing stays'(store, { ash }) {
    await store.transaction(async (bound) => {
      await refused(bound.create('tags', { name: 'sea' }), 'not_unique', '/data/attributes/name')
      const books = [ash, { type: 'books', id: 999_999 } as const]
      await refused(bound.create('tags', { name: 'half', books }), 'target_not_found', '/data/relationships/books')
      await tag(bound, 'new')
    })
    assert.equal(await tags(store), 'art new sea')
  },

  async 'keeps apart the writes that one transaction starts together'(store) {
    const results = await store.transaction((bound) =>
      Promise.allSettled(['a', 'sea', 'b'].map((name) => tag(bound, name))),
    )
    assert.deepEqual(
      results.map(({ status }) => status),
      ['fulfilled', 'rejected', 'fulfilled'],
    )
    assert.equal(await tags(store), 'a art b sea')
  },

  async 'refuses a write through a transaction that has ended'(store) {
    await assert.rejects(tag(await store.transaction(async (bound) => bound), 'late'))
    assert.equal(await tags(store), 'art sea')
  },

  async 'undoes a failing transaction and nothing of the writers beside it'(store) {
    const writer = (name: string, fails: boolean) =>
      store.transaction(async (bound) => {
        await tag(bound, `${name}1`)
        await setTimeout(2)
        await tag(bound, `${name}2`)
        if (fails) throw failure
      })
    await Promise.allSettled([
      writer('a', true),
      tag(store, 'b'),
      writer('c', false),
      writer('d', true),
      tag(store, 'e'),
    ])
    assert.equal(await tags(store), 'art b c1 c2 e sea')
  },

  async 'loses no update of a row that is read with a lock'(store, { dogwood }) {
    const raise = () =>
      store.transaction(async (bound) => {
        const [found] = await bound.find('books', [dogwood.id], { lock: true })
        await setTimeout(1)
        await bound.update('books', dogwood.id, { pages: Number(found?.pages) + 1 })
      })
    await Promise.all(Array.from({ length: 8 }, raise))
    assert.equal((await store.find('books', [dogwood.id]))[0]?.pages, 15)
  },

  async 'runs concurrent changes of one relationship as if in turn'(store, { cedar, art, cover, map, amy }) {
    await Promise.all([
      store.link('books', cedar.id, 'tags', 'add', [art]),
      store.link('tags', art.id, 'books', 'add', [cedar]),
      store.link('books', cedar.id, 'media', 'add', [cover]),
      store.link('images', map.id, 'books', 'add', [cedar]),
    ])
    assert.equal(await membersOf(store, [cedar], 'tags'), 'art')
    assert.match(await membersOf(store, [cedar], 'media'), /^(cover map|map cover)$/)
    const claims = await Promise.allSettled(['a', 'b', 'c'].map((bio) => store.create('profiles', { bio, owner: amy })))
    assert.equal(claims.filter(({ status }) => status === 'fulfilled').length, 1)
  },
}
