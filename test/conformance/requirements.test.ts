import { attribute, defineSchema, ok, validateDocument } from 'jsonapi-kit'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { expectError } from '../http/client.fixture.js'
import { onEveryHost } from '../http/hosts.fixture.js'
import { magazine, mux, record } from '../http/magazine.fixture.js'

// What the specification asks for and no feature's suite shows.

onEveryHost('the specification', (serve) => {
  it('sends valid documents at every kind of URL, with no check by the mux', async () => {
    const http = serve(await magazine({ validateResponses: false, jsonapi: { version: '1.1' } }))
    for (const path of [
      '/articles?include=comments.author.articles,tags&page[size]=2',
      '/articles/1?include=author.desk.owner',
      '/articles/1/comments?include=article',
      '/articles/3/reviewer',
      '/articles/1/relationships/tags?include=tags',
      '/articles/1/relationships/author',
      '/articles/9',
    ]) {
      const { body } = await http.get(path)
      expect([validateDocument(body), body.jsonapi]).toEqual([[], { version: '1.1' }])
    }
  })

  it('sends a resource once even if a handler returns it twice', async () => {
    const { data } = await serve(mux().handle('articles', { list: () => ok([record(1), record(2), record(1)]) })).get(
      '/articles',
    )
    expect(data.map(({ id }) => id)).toEqual(['1', '2'])
  })

  it('answers 400 for a sort that it does not support', async () => {
    const types = defineSchema({ notes: { attributes: { text: attribute(z.string(), { sortable: false }) } } })
    const http = serve(mux({}, types).handle('notes', { list: () => ok([]) }))
    for (const field of ['text', 'unknown'])
      expectError(await http.get(`/notes?sort=${field}`), 400, 'invalid_sort', field, { parameter: 'sort' })
  })

  it('answers 400 for a fieldset that names no field', async () => {
    const answer = await serve(await magazine()).get('/articles?fields[articles]=title,Views')
    expectError(answer, 400, 'invalid_fields', '"Views"', { parameter: 'fields[articles]' })
  })

  it('answers 400 for a parameter whose name is reserved or illegal, and takes any other', async () => {
    const http = serve(await magazine())
    for (const parameter of ['search', 'search[text]', '_', 'my.param', 'other:name'])
      expectError(await http.get(`/articles?${parameter}=1`), 400, 'unknown_parameter', parameter.split('[')[0], {
        parameter,
      })
    expect((await http.get('/articles?myParam=1&utm_source=a&myFamily[a][]=1')).status).toBe(200)
  })

  it("pages a relationship's linkage at its own URL", async () => {
    const http = serve(await magazine())
    const { links } = (await http.get('/articles/1/relationships/comments?page[size]=2')).body
    expect((await http.follow(links.next)).data).toEqual([{ type: 'comments', id: '3' }])
  })
})
