import { CURSOR_PROFILE, defineSchema } from 'jsonapi-kit'
import { describe, expect, test } from 'vitest'
import { handWritten, idsOf, schema, stored, walk } from './library.fixture.js'

const withOptions = (resources) => defineSchema(schema.definitions, { resources })

describe.each([
  ['the memory store', stored],
  ['hand-written handlers', handWritten],
])('with %s', async (_, serve) => {
  const get = await serve()

  test.each([
    ['filter[title]=Emma, Again', [3, 8]],
    ['filter[title][contains]=%25', [4, 9]],
    ['filter[title][ieq]=DUNE&filter[format]=audio', [2, 6, 12]],
    ['filter[id]=12,x,3', [3, 12]],
    ['filter[rating]=null,2&filter[pages][lt]=300', [2, 8, 10, 12]],
    ['filter[released][between]=2000-01-01T00:00+01:00,2000-01-01', [2, 5, 8, 11]],
    ['filter[sold]=1152921504606846977&filter[lent]=true', [2, 8]],
    ['filter[editor.name][ne]=Ann&filter[id][le]=5', [1, 2, 4, 5]],
    ['filter[editor][mentor][name]=Ann', [2, 5, 7, 10, 12]],
    ['filter[q]=or(p1,p2)&filter[p1]=has(reviews,and(eq(stars,1),eq(id,7)))&filter[p2]=eq(editor,1)', [1, 3, 8]],
    ['filter[extras:discs.minutes][gt]=20', [1, 7]],
    ['filter=size(reviews,gt,4)', [1, 2, 3]],
    ['filter[search]=Dune+sand', [11]],
    ['sort=-rating,pages&page[size]=6', [2, 10, 12, 5, 7, 4]],
    ['sort[editor.name]=asc&sort[id]=desc&page[size]=6', [8, 3, 12, 7, 2, 10]],
  ])('/books?%s', async (query, wanted) => {
    expect(idsOf(await get(`/books?${query}`))).toEqual(wanted)
  })

  test('a bad query is a 400 that names the parameter', async () => {
    expect(await get('/writers/1/books?filter[pages][gt]=many')).toMatchObject({
      status: 400,
      errors: [{ status: '400', code: 'invalid_filter', source: { parameter: 'filter[pages][gt]' } }],
    })
  })

  describe.each([['/books?filter[author]=1&'], ['/writers/1/books?'], ['/writers/1/relationships/books?']])(
    'at %s',
    (base) => {
      // Ann's books are 1, 4, 7 and 10; the filter leaves out 4.
      const url = `${base}filter[title][ne]=100%25&sort=-rating&myParam=kept`

      test.each(['page[size]=1&page[number]=2', 'page[limit]=1&page[offset]=1'])(
        '%s has a total and four links',
        async (page) => {
          const { links, meta } = await get(`${url}&${page}`)
          expect(meta).toEqual({ total: 3 })
          for (const [name, id] of Object.entries({ self: 10, first: 7, prev: 7, next: 1, last: 1 })) {
            expect(idsOf(await get(links[name])), name).toEqual([id])
            expect(links[name]).toContain('myParam=kept')
          }
        },
      )

      test('with no total, next is still right', async () => {
        const start = `${url}&page[size]=1&page[total]=false`
        const second = await get((await get(start)).links.next)
        expect([second.meta, second.links.last]).toEqual([undefined, null])
        expect(await walk(get, start)).toEqual([[7], [10], [1]])
      })

      test('a page past the end is empty, and leads back', async () => {
        const { data, links } = await get(`${url}&page[size]=2&page[number]=7`)
        expect([data, links.next, await walk(get, links.prev, 'prev')]).toEqual([[], null, [[1], [7, 10]]])
      })

      test('cursors go forth and back, and name their profile', async () => {
        const first = await get(`${url}&page[size]=2&page[cursor]=`)
        const second = await get(first.links.next)
        expect([idsOf(first), first.links.prev, idsOf(second), second.links.next]).toEqual([[7, 10], null, [1], null])
        expect(await walk(get, second.links.prev, 'prev')).toEqual([[7, 10]])
        expect(idsOf(await get(second.links.first))).toEqual([7, 10])
        for (const { contentType } of [first, second]) expect(contentType).toContain(`profile="${CURSOR_PROFILE}"`)
      })

      test('a cursor page gives a total on request', async () => {
        const first = await get(`${url}&page[size]=2&page[cursor]=&page[total]=true`)
        expect([first.meta.total, (await get(first.links.next)).meta.total]).toEqual([3, 3])
      })

      test.each([CURSOR_PROFILE, `${CURSOR_PROFILE}/`])('Accept with %s starts cursors', async (profile) => {
        const { links } = await get(`${url}&page[size]=1`, { accept: `application/vnd.api+json; profile="${profile}"` })
        expect(links.next).toContain('page%5Bafter%5D=')
      })
    },
  )

  test('a cursor serves only its own sort', async () => {
    const { links } = await get('/books?sort=pages&page[size]=1&page[cursor]=')
    expect((await get(links.next.replace('sort=pages', 'sort=-pages'))).errors).toMatchObject([
      { code: 'invalid_cursor', source: { parameter: 'page[after]' } },
    ])
  })

  test('a polymorphic collection is paged, but neither filtered nor sorted', async () => {
    for (const style of ['page[number]=1', 'page[cursor]='])
      expect(await walk(get, `/books/1/extras?${style}&page[size]=1`)).toEqual([[1], [2]])
    expect((await get('/books/1/extras?sort=id')).errors[0].source).toEqual({ parameter: 'sort' })
    expect((await get('/books/1/relationships/extras?filter[id]=1')).errors[0].source).toEqual({
      parameter: 'filter[id]',
    })
  })

  test('a to-one ignores paging, and nothing else is silently ignored', async () => {
    expect((await get('/books/1/author?page[size]=5&sort=')).data.id).toBe('1')
    for (const url of ['/books/1/author?sort=name', '/books/1?filter[title]=x', '/books/1?page[size]=5'])
      expect((await get(url)).errors, url).toMatchObject([{ code: 'unsupported_query' }])
  })

  test('the options of a type hold at each of its URLs', async () => {
    const own = await serve(
      withOptions({ books: { sort: ['-id'], page: { size: 3, maxSize: 4, styles: ['cursor'] } } }),
    )
    expect((await walk(own, '/books'))[0]).toEqual([12, 11, 10])
    for (const url of ['/writers/1/books', '/writers/1/relationships/books']) {
      expect(await walk(own, url)).toEqual([[10, 7, 4], [1]])
      expect((await own(`${url}?page[size]=5`)).errors[0].meta.page).toEqual({ maxSize: 4 })
    }
  })

  describe('an included to-many', () => {
    const linkage = ({ data }, name) => data.map(({ relationships }) => idsOf(relationships[name]))

    test('is cut, sorted and filtered for each parent, and its next link goes on', async () => {
      const options = 'page[reviews][size]=2&sort[reviews]=-stars&includeFilter[reviews]=gt(stars,1)'
      const document = await get(`/books?filter[id]=1,3,4&include=reviews&${options}`)
      expect(linkage(document, 'reviews')).toEqual([[4, 10], [6, 12], []])
      expect(document.included.map(({ id }) => Number(id)).sort((a, b) => a - b)).toEqual([4, 6, 10, 12])
      const [first, third, fourth] = document.data.map(({ relationships }) => relationships.reviews.links.next)
      expect(first).toMatch(/^\/books\/1\/relationships\/reviews\?/)
      expect([await walk(get, first), await walk(get, third), fourth]).toEqual([[[1, 13]], [[9]], undefined])
    })

    test('keeps its options in the paging links of the primary data', async () => {
      const { links } = await get('/books?page[size]=1&include=reviews&page[reviews][size]=1&sort[reviews]=-id')
      expect(linkage(await get(links.next), 'reviews')).toEqual([[14]])
    })

    test('may lie at the end of a dotted path', async () => {
      const { included } = await get(
        '/reviews/1?include=book.author.books&page[book.author.books][size]=1&sort[book.author.books]=-id',
      )
      const { books } = included.find(({ type }) => type === 'writers').relationships
      expect([idsOf(books), await walk(get, books.links.next)]).toEqual([[10], [[7], [4], [1]]])
    })

    test.each([['offset'], ['cursor']])('goes on in the default sort of its type, by %s', async (style) => {
      const own = await serve(withOptions({ reviews: { sort: ['-stars'], page: { styles: [style] } } }))
      const { reviews } = (await own('/books/1?include=reviews&page[reviews][size]=2')).data.relationships
      expect([idsOf(reviews), ...(await walk(own, reviews.links.next))]).toEqual([[4, 10], [1, 13], [7]])
    })
  })
})
