import { ok } from 'jsonapi-kit'
import { expect, test } from 'vitest'
import { BACKENDS, onEach } from './backends.fixture.js'
import { keys, policiesWith } from './serve.fixture.js'

onEach(BACKENDS, (app) => {
  test.each(['', '/author', '/comments', '/relationships/tags', '/relationships/cover'])(
    'a hidden row is 404 at its URL%s, in the words of a missing one',
    async (rest) => {
      const [hidden, missing] = [await app.ada.get(`/notes/4${rest}`), await app.ada.get(`/notes/9${rest}`)]
      expect(hidden.outcome).toBe('404 not_found')
      expect(hidden.text).toBe(missing.text.replace('9', '4'))
      expect((await app.bob.get(`/notes/4${rest}`)).status).toBe(200)
    },
  )

  test('lists, totals and paging links leave hidden rows out', async () => {
    const { data, meta, links } = await app.ada.get('/notes?page[size]=2&page[number]=2')
    expect([keys(data), meta.total, links.next]).toEqual([['notes/3', 'notes/5'], 4, null])
    expect(await app.ada.keys('/notes?filter[id]=3,4')).toEqual(['notes/3'])
    expect(await app.ada.keys('/comments')).toEqual(['comments/1', 'comments/2'])
    expect(await app.bob.keys('/comments')).toEqual(['comments/1', 'comments/2', 'comments/3'])
  })

  test.each([
    ['people/2', 'notes', ['notes/3'], ['notes/3', 'notes/4']],
    ['notes/1', 'tags', ['tags/red'], ['tags/red', 'tags/secret']],
    ['tags/red', 'notes', ['notes/1', 'notes/3'], ['notes/1', 'notes/3', 'notes/4']],
    ['notes/1', 'media', ['images/1', 'videos/1'], ['images/1', 'images/2', 'videos/1']],
    ['notes/1', 'reviewer', null, 'people/3'],
    ['notes/5', 'author', null, 'people/3'],
    ['notes/1', 'cover', null, 'videos/2'],
    ['people/1', 'profile', null, 'profiles/2'],
    ['images/4', 'note', null, 'notes/4'],
  ])('%s %s has only visible members, on every path', async (key, name, visible, all) => {
    for (const [client, wanted] of [
      [app.ada, visible],
      [app.admin, all],
    ]) {
      const [list, total] = [[wanted ?? []].flat(), Array.isArray(wanted) ? wanted.length : undefined]
      const related = await client.get(`/${key}/${name}`)
      expect([keys(related.data), related.meta?.total]).toEqual([wanted, total])
      const own = await client.get(`/${key}/relationships/${name}?include=${name}`)
      expect([keys(own.data), keys(own.included), own.meta?.total]).toEqual([wanted, list, total])
      const { data, included } = await client.get(`/${key}?include=${name}`)
      expect([keys(data.relationships[name].data), keys(included)]).toEqual([wanted, list])
    }
  })

  test('linkage that is sent unasked has no hidden target, in included resources either', async () => {
    const one = (await app.ada.get('/notes/1')).data
    const [listed] = (await app.ada.get('/notes')).data
    const [included] = (await app.ada.get('/comments/1?include=note')).included
    for (const { relationships } of [one, listed, included]) {
      const linkage = ['author', 'reviewer', 'cover', 'tags'].map((name) => keys(relationships[name].data))
      expect(linkage).toEqual(['people/1', null, null, ['tags/red']])
    }
  })

  test('an include does not pass through a hidden row', async () => {
    expect((await app.ada.get('/people/1?include=reviews.author')).included).toEqual([])
    expect(keys((await app.bob.get('/people/1?include=reviews.author')).included)).toEqual(['notes/4', 'people/2'])
  })

  test('a limit for each parent counts visible members', async () => {
    const { data } = await app.ada.get('/people/2?include=notes&page[notes][size]=1&sort[notes]=-stars')
    expect([keys(data.relationships.notes.data), data.relationships.notes.links.next]).toEqual([['notes/3'], undefined])
    const { notes } = (
      await app.ada.get('/tags/red?include=notes&page[notes][size]=1&includeFilter[notes]=gt(stars,0)')
    ).data.relationships
    expect(notes.links.next).not.toMatch(/open|author/)
    expect(await app.ada.keys(notes.links.next.replace('/api', ''))).toEqual(['notes/3'])
  })

  test('the limit on included resources counts visible ones', async () => {
    app.serve({ limits: { includedResources: 2 } })
    expect((await app.ada.get('/tags/red?include=notes')).outcome).toBe('200')
    expect((await app.admin.get('/tags/red?include=notes')).outcome).toBe('400 limit_exceeded include')
  })

  test.each([
    ['/people?filter[notes.title]=their draft', [], ['people/2']],
    ['/notes?filter[reviewer]=3', [], ['notes/1']],
    ['/notes?filter[author]=null', ['notes/5'], []],
    ['/notes?filter[author.name][ne]=cy&filter[id]=5', ['notes/5'], []],
    ['/notes?filter[cover][exists]=true', [], ['notes/1']],
    ['/notes?filter[media:images.url]=image 2', [], ['notes/1']],
    ['/notes?filter=size(tags,2)', [], ['notes/1']],
    ['/people?filter=has(reviews,has(tags,eq(name,red)))&filter[id]=1', [], ['people/1']],
    ['/notes?sort=-author.name&filter[id]=1,3,5', ['notes/5', 'notes/3', 'notes/1'], ['notes/5', 'notes/3', 'notes/1']],
    ['/notes?sort=reviewer.name,-id&filter[id]=1,2', ['notes/2', 'notes/1'], ['notes/1', 'notes/2']],
  ])('%s treats a hidden row as absent', async (url, visible, all) => {
    expect([await app.ada.keys(url), await app.admin.keys(url)]).toEqual([visible, all])
  })

  test('a hidden field is never sent, nor what is computed from it or mirrors it', async () => {
    const { data } = await app.ada.get('/people/2')
    expect(data.attributes).toEqual({ name: 'bob', open: true, role: 'member' })
    expect(Object.keys(data.relationships)).toEqual(['notes', 'reviews', 'profile'])
    const { included } = await app.ada.get('/notes/3?include=author&fields[people]=name,email,domain,mentor')
    expect([included[0].attributes, included[0].relationships]).toEqual([{ name: 'bob' }, undefined])
    expect((await app.admin.get('/people/2')).data.attributes.domain).toBe('bob.test')
  })

  test.each([
    ['/people?filter[email]=x', 'filter'],
    ['/people?filter=or(eq(name,x),not(exists(email)))', 'filter'],
    ['/people?filter[reach]=x', 'filter'],
    ['/people?filter=even(salary)', 'filter'],
    ['/people?filter=size(mentees,1)', 'filter'],
    ['/people?filter[mentor.name]=x', 'filter'],
    ['/notes?filter[author.salary][gt]=1', 'filter'],
    ['/people?sort=salary', 'sort'],
    ['/people?sort=-salary,name,id', 'sort'],
    ['/notes?sort=author.mentor.name', 'sort'],
    ['/people/1?include=mentees', 'include'],
    ['/notes?include=author.mentor', 'include'],
    ['/people?include=notes&sort[notes]=author.salary', 'sort[notes]'],
    ['/people?include=notes&includeFilter[notes]=eq(author.email,x)', 'includeFilter[notes]'],
    ['/people/2/mentor', ''],
    ['/people/1/relationships/mentees', ''],
  ])('%s names a hidden field', async (url, parameter) => {
    expect((await app.ada.get(url)).outcome).toBe(`403 forbidden_field ${parameter}`.trim())
    expect((await app.admin.get(url)).outcome).toBe('200')
  })

  test('a named filter and an operator work on fields that are not hidden', async () => {
    expect(await app.ada.keys('/people?filter[called]=bob')).toEqual(['people/2'])
    expect(await app.ada.keys('/notes?filter=even(stars)')).toEqual(['notes/2'])
  })

  test('a default sort skips its hidden keys', async () => {
    expect(await app.admin.keys('/people')).toEqual(['people/2', 'people/3', 'people/1'])
    expect(await app.ada.keys('/people')).toEqual(['people/1', 'people/2'])
  })

  test('so does the default sort of an include that is cut, and its next link', async () => {
    await app.store.update('people', 3, { open: true, salary: 40, mentor: { type: 'people', id: 1 } })
    app.serve(policiesWith({ people: { fields: { salary: { read: false } } } }))
    const { data, outcome } = await app.ada.get('/people/1?include=mentees&page[mentees][size]=1')
    expect(outcome).toBe('200')
    const { mentees } = data.relationships
    expect(keys(mentees.data)).toEqual(['people/2'])
    expect(await app.ada.keys(mentees.links.next.replace('/api', ''))).toEqual(['people/3'])
  })

  test('a default include skips hidden relationships', async () => {
    app.serve({}, { people: { include: { get: { default: ['mentor', 'profile'] } } } })
    expect(keys((await app.ada.get('/people/2')).included)).toEqual(['profiles/3'])
    expect(keys((await app.admin.get('/people/2')).included)).toEqual(['people/1', 'profiles/3'])
  })

  test('the records of an action are checked, and so is the row in its URL', async () => {
    const all = async (type) => (await app.store.list(type)).records
    const actions = {
      all: { on: 'collection', method: 'GET', handle: async () => ok(await all('notes')) },
      fourth: { on: 'collection', method: 'GET', handle: async () => ok((await all('notes'))[3]) },
      readers: { on: 'resource', method: 'GET', returns: 'people', handle: async () => ok(await all('people')) },
    }
    app.serve({}, { notes: { actions } })
    expect(await app.ada.keys('/notes/all')).toEqual(['notes/1', 'notes/2', 'notes/3', 'notes/5'])
    expect([await app.ada.keys('/notes/fourth'), await app.bob.keys('/notes/fourth')]).toEqual([null, 'notes/4'])
    expect(await app.ada.keys('/notes/4/readers')).toBe('404 not_found')
    const { data, text } = await app.ada.get('/notes/3/readers')
    expect(keys(data)).toEqual(['people/1', 'people/2'])
    expect(text).not.toContain('email')
  })

  test('data that middleware swaps in is checked', async () => {
    app.api.use(async (_, next) => ({
      ...(await next()),
      page: undefined,
      data: (await app.store.list('tags')).records,
    }))
    expect(await app.ada.keys('/tags')).toEqual(['tags/blue', 'tags/red'])
  })

  test('a handler that is called with a filter of the application’s own still hides rows', async () => {
    const withoutFilter = (handler) => (context) =>
      handler({ ...context, query: { ...context.query, filter: undefined } })
    const { list, get, relationships } = app.handlers.tags
    const notes = { ...relationships.notes, related: withoutFilter(relationships.notes.related) }
    app.serve({}, { tags: { list: withoutFilter(list), get: withoutFilter(get), relationships: { notes } } })
    expect(await app.ada.keys('/tags')).toEqual(['tags/blue', 'tags/red'])
    expect(await app.ada.keys('/tags/secret')).toBe('404 not_found')
    expect(await app.ada.keys('/tags/red/notes')).toEqual(['notes/1', 'notes/3'])
  })
})
