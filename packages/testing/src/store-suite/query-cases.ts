import assert from 'node:assert/strict'
import { type Filter, ResourceMux, type SortKey, storeHandlers, type TypeName, where } from 'jsonapi-kit'
import { type Cases, labels, query, type SuiteStore } from './cases.js'
import { book } from './library.js'
import { type SuiteSchema, suiteSchema } from './schema.js'

/** Expects each query string to give these records. */
async function expectLists(store: SuiteStore, type: TypeName<SuiteSchema>, expected: Record<string, string>) {
  const found: Record<string, string> = {}
  for (const text of Object.keys(expected)) found[text] = labels((await store.list(type, query(type, text))).records)
  assert.deepEqual(found, expected)
}

interface PageDocument {
  readonly data: readonly { readonly attributes: Record<string, unknown> }[]
  readonly links: { readonly next: string | null; readonly prev: string | null }
}

/** Cursors are made by the kit from what the store gives, so they are checked through a mux. */
function pager(store: SuiteStore) {
  const api = new ResourceMux(suiteSchema).handleAll(storeHandlers(store))
  return async (path: string) => {
    const response = await api.fetch(new Request(new URL(path, 'http://localhost')))
    const text = await response.text()
    assert.equal(response.status, 200, `${path}: ${text}`)
    const { data, links } = JSON.parse(text) as PageDocument
    return { labels: labels(data.map(({ attributes }) => attributes)), ...links }
  }
}

/** Expects the same records whether cursors are followed to the end, or from there back to the start. */
async function expectWalk(store: SuiteStore, path: string, expected: string) {
  const get = pager(store)
  let page = await get(`${path}&page[size]=1&page[cursor]=`)
  const forward = [page.labels]
  while (page.next && forward.length < 20) {
    page = await get(page.next)
    forward.push(page.labels)
  }
  const back = [page.labels]
  while (page.prev && back.length < 20) {
    page = await get(page.prev)
    back.unshift(page.labels)
  }
  assert.deepEqual(
    { path, forward: forward.join(' '), back: back.join(' ') },
    { path, forward: expected, back: expected },
  )
}

const SORTS = {
  '-id': 'Dogwood Cedar Birch Ash',
  '-pages': 'Ash Cedar Birch Dogwood',
  price: 'Ash Dogwood Cedar Birch',
  '-price': 'Birch Cedar Ash Dogwood',
  releasedAt: 'Cedar Ash Birch Dogwood',
  '-releasedAt,-title': 'Dogwood Birch Ash Cedar',
  copies: 'Dogwood Birch Ash Cedar',
  'inPrint,-subtitle': 'Birch Cedar Dogwood Ash',
  '-status,price,-pages': 'Ash Dogwood Cedar Birch',
  editor: 'Cedar Ash Dogwood Birch',
  'author.name,-title': 'Birch Dogwood Cedar Ash',
  '-editor.name': 'Birch Cedar Ash Dogwood',
  'editor.mentor.name': 'Ash Dogwood Birch Cedar',
  '-author.profile.bio': 'Birch Ash Cedar Dogwood',
}

export const queryCases: Cases = {
  'compares each kind of value': (store, { birch }) =>
    expectLists(store, 'books', {
      'filter[title]=Ash': 'Ash',
      'filter[title][gt]=Birch': 'Cedar Dogwood',
      'filter[status]=draft': 'Birch',
      'filter[inPrint]=false': 'Birch',
      'filter[pages]=7,100': 'Birch Dogwood',
      'filter[price][le]=9.5': 'Ash Dogwood',
      'filter[price]=20,null': 'Birch Cedar',
      'filter[releasedAt]=2024-02-29T05:30:00%2B05:30': 'Ash',
      'filter[releasedAt][lt]=1969-07-20T20:17:40.001Z': '',
      'filter[releasedAt][le]=1969-07-20T20:17:40.001Z': 'Cedar',
      'filter[copies]=4611686018427387905': 'Ash',
      'filter[copies][between]=-1,4611686018427387904': 'Birch Dogwood',
      [`filter[id][le]=${birch.id}`]: 'Ash Birch',
    }),

  'compares with numbers that it could not hold': (store) =>
    expectLists(store, 'books', {
      'filter[pages]=7.5': '',
      'filter[pages]=7,7.5,1e12': 'Dogwood',
      'filter[pages][lt]=7.5': 'Dogwood',
      'filter[pages][lt]=1e300': 'Ash Birch Cedar Dogwood',
      'filter[pages][ne]=1e12': 'Ash Birch Cedar Dogwood',
      'filter[copies][lt]=99999999999999999999999': 'Ash Birch Dogwood',
      'filter[copies][lt]=-9223372036854775809': '',
      'filter[id][gt]=9007199254740991': '',
      'filter[author]=9007199254740991': '',
    }),

  'takes text literally, and minds its case unless told not to': (store) =>
    expectLists(store, 'books', {
      'filter[title]=ash': '',
      'filter[title][ieq]=aSH': 'Ash',
      'filter[subtitle][contains]=Oak': 'Ash',
      'filter[subtitle][icontains]=OAK': 'Ash Birch',
      'filter[subtitle][contains]=%25': 'Ash',
      'filter[subtitle][contains]=_': 'Birch',
      'filter[subtitle][ends_with]=%5C': '',
      'filter[subtitle][begins_with]=oak': 'Birch',
      'filter[subtitle][ends_with]=Oak': 'Ash',
      'filter[subtitle][ends_with]=An Ash': '',
      'filter[subtitle][ends_with]=': 'Ash Birch Dogwood',
      "filter[title]=' or ''='": '',
    }),

  'has a logic of two values': (store) =>
    expectLists(store, 'books', {
      'filter[price][ne]=9.5': 'Birch Cedar',
      'filter=not(gt(price,10))': 'Ash Birch Dogwood',
      'filter=not(or(lt(price,10),contains(subtitle,x)))': 'Birch Cedar',
      'filter=not(and(lt(price,10),exists(releasedAt)))': 'Birch Cedar Dogwood',
      'filter[subtitle][not_exists]=true': 'Cedar',
      'filter[editor.name][ne]=Amy': 'Birch Cedar',
    }),

  async 'filters through every kind of relationship, and repeats no row'(store, { amy, ash, cover, clip }) {
    await expectLists(store, 'books', {
      [`filter[editor]=${amy.id}`]: 'Ash Dogwood',
      [`filter[editor][ne]=${amy.id}`]: 'Birch Cedar',
      'filter[editor]=null': 'Birch',
      'filter[author.mentor.name]=Zed': 'Birch',
      'filter[tags]=sea,art': 'Ash Birch',
      'filter[tags][not_exists]=true': 'Cedar Dogwood',
      'filter[sequels.tags.name]=art': 'Dogwood',
      [`filter[media:images]=${cover.id}`]: 'Ash Birch',
      [`filter[media:videos]=${clip.id}`]: 'Ash',
      'filter[media:images.url]=map': 'Ash',
      'filter[notes.text][begins_with]=on': 'Ash',
    })
    await expectLists(store, 'authors', {
      'filter[books.pages]=300': 'Zed',
      'filter[books.pages]=7&filter[books.price]=20': 'Zed',
      'filter=has(books,and(eq(pages,7),eq(price,20)))': '',
      'filter[profile][exists]=false': 'Amy Kim',
    })
    await expectLists(store, 'notes', {
      [`filter[subject:books]=${ash.id}`]: 'onAsh',
      [`filter[subject:tags]=${ash.id}`]: '',
      'filter[subject:books.title]=Ash': 'onAsh',
      'filter[subject][exists]=false': 'loose',
    })
    await expectLists(store, 'images', { 'filter[books.status]=draft': 'cover' })
    await expectLists(store, 'videos', { 'filter[book.title]=Ash': 'clip' })
  },

  async 'applies custom operators and named filters'(store) {
    await expectLists(store, 'books', {
      'filter=multipleOf(pages,100)': 'Ash Birch Cedar',
      'filter=sizeAbove(tags,1)': 'Ash',
      'filter[named]=Ash': 'Ash Dogwood',
    })
    const books = where(suiteSchema, 'books')
    const found = async (filter: Filter) => labels((await store.list('books', { filter })).records)
    assert.equal(await found(books.not(books.named('named', 'Ash'))), 'Birch Cedar')
    assert.equal(await found(books.or()), '')
    assert.equal(await found(books.and()), 'Ash Birch Cedar Dogwood')
    // This is how a policy keeps hidden members out of the count.
    const members = where(suiteSchema, 'tags').eq('name', 'art')
    assert.equal(await found({ op: 'custom', name: 'sizeAbove', field: 'tags', args: [0], members }), 'Ash')
  },

  async 'takes as many lists and values as the limits allow'(store) {
    const list = (from: number): Filter => ({
      op: 'in',
      field: 'pages',
      values: Array.from({ length: 1000 }, (_, index) => from - index),
    })
    const filter: Filter = {
      op: 'or',
      filters: Array.from({ length: 255 }, (_, index) => list(index * 1000 - 253_993)),
    }
    const { records, total } = await store.list('books', { ...query('books', ''), filter })
    assert.deepEqual([labels(records), total], ['Dogwood', 1])
  },

  'sorts with nulls last ascending, first descending, and ties by id': (store) =>
    expectLists(store, 'books', Object.fromEntries(Object.entries(SORTS).map(([sort, all]) => [`sort=${sort}`, all]))),

  async 'sorts by a target that is filtered out as by null'(store) {
    const filter = where(suiteSchema, 'authors').ne('name', 'Amy')
    for (const field of ['name', 'id']) {
      const key: SortKey = { through: [{ relationship: 'editor', type: 'authors', filter }], field, direction: 'asc' }
      assert.equal(labels((await store.list('books', { sort: [key] })).records), 'Cedar Ash Birch Dogwood')
    }
  },

  async 'pages by number and by offset, with the total'(store) {
    const page = async (text: string) => {
      const { records, total, more } = await store.list('books', query('books', text))
      return [labels(records), total, !!more]
    }
    assert.deepEqual(await page('page[size]=2'), ['Ash Birch', 4, true])
    assert.deepEqual(await page('page[size]=2&page[number]=2'), ['Cedar Dogwood', 4, false])
    assert.deepEqual(await page('page[size]=2&page[number]=3'), ['', 4, false])
    assert.deepEqual(await page('page[offset]=1&page[limit]=1&filter[tags]=sea,art'), ['Birch', 2, false])
    assert.deepEqual(await page('filter[title]=none'), ['', 0, false])
    assert.deepEqual(await page('page[cursor]=&page[size]=3&page[total]=true'), ['Ash Birch Cedar', 4, true])
    assert.equal((await page('page[size]=3&page[total]=false'))[2], true)
  },

  async 'pages by cursor in both directions, with every sort'(store) {
    await expectWalk(store, '/books?', 'Ash Birch Cedar Dogwood')
    await expectWalk(store, '/tags?', 'art sea')
    for (const [sort, all] of Object.entries(SORTS))
      await expectWalk(store, `/books?fields[books]=title&sort=${sort}`, all)
  },

  async 'pages the members of a relationship by cursor'(store, { zed, ash, dogwood, onAsh }) {
    await expectWalk(store, `/authors/${zed.id}/books?sort=price`, 'Ash Dogwood Cedar')
    await expectWalk(store, '/tags/sea/books?', 'Ash Birch')
    await expectWalk(store, `/books/${dogwood.id}/sequels?`, 'Cedar Ash Birch')
    await expectWalk(store, `/books/${dogwood.id}/sequels?filter[pages]=300`, 'Cedar Ash')
    await expectWalk(store, `/books/${dogwood.id}/sequels?sort=title`, 'Ash Birch Cedar')
    await expectWalk(store, `/books/${ash.id}/media?`, 'map clip cover')
    await expectWalk(store, `/notes/${onAsh.id}/attachments?`, 'cover map clip')
  },

  async 'keeps a cursor in place while rows come and go'(store, { zed, cedar }) {
    const get = pager(store)
    const first = await get('/books?sort=-pages&page[size]=2&page[cursor]=')
    assert.equal(first.labels, 'Ash Cedar')
    await store.delete('books', cedar.id)
    await store.create('books', book('Elm', zed, { pages: 900 }))
    await store.create('books', book('Fir', zed, { pages: 300 }))
    assert.equal((await get(`${first.next}`)).labels, 'Fir Birch')
  },
}
