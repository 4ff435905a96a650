import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { defineSchema, noContent, ResourceMux, toMany, toOne } from '../../index.js'

const schema = defineSchema({
  articles: {
    attributes: { title: z.string() },
    relationships: { parent: toOne('articles'), related: toMany('articles', { readOnly: true }) },
  },
})
const handle = () => noContent()
const action = (more: object) => ({ actions: { publish: { on: 'resource', handle, ...more } } })
const policy = (more: object) => ({ policies: { articles: { read: true, ...more } } })

describe('a mistake at start-up', () => {
  it.each([
    [{ baseURL: '/' }, '"baseURL" is not an option of ResourceMux.'],
    [{ onError: console }, 'ResourceMux: onError must be a function.'],
    [{ baseUrl: 'example.com/api' }, 'baseUrl must be a percent-encoded URL or path with no query'],
    [{ baseUrl: 'https://example.com/api?key=1' }, 'It is: "https://example.com/api?key=1".'],
    [{ baseUrl: new URL('https://example.com') }, 'baseUrl must be'],
    [{ limits: { body: 1 } }, '"body" is not a limit of the kit.'],
    [{ limits: { bodyBytes: '1mb' } }, 'The limit bodyBytes must be an integer'],
    [
      { internalError: { message: 'x' } },
      '"message" is not a part of internalError. It has: title, detail, links, meta.',
    ],
    [{ jsonapi: { versions: '1.1' } }, '"versions" is not a member of the jsonapi object.'],
    [{ parsers: { search: handle } }, '"search" is not a parameter family'],
    [{ operations: true }, 'atomic operations need the transaction option'],
    [{ operations: 'batch', transaction: handle }, 'operations must be true, or a path'],
    [{ operations: '/articles', transaction: handle }, 'a type has the URL /articles'],
    [{ profiles: ['a "b"'] }, 'is not the URI of an extension or a profile'],
    [{ policies: {} }, 'The type articles: it needs a policy with a read rule'],
    [{ policies: { article: {} } }, '"article" is not a type of the schema.'],
    [policy({ edit: true }), '"edit" is not a part of the policy of articles.'],
    [policy({ read: 'false' }), 'The policy of articles: read must be true, false or a function.'],
    [policy({ assign: {} }), 'The policy of articles: assign must be a function.'],
    [policy({ actions: { publish: null } }), 'The policy of articles.actions: publish must be true'],
    [policy({ fields: () => ({}) }), 'The policy of articles: fields must be an object'],
    [policy({ fields: { titel: {} } }), '"titel" is not a field of articles.'],
    [
      policy({ fields: { title: false } }),
      'The policy of articles.title: it must be an object, such as { read: false }.',
    ],
    [policy({ fields: { title: () => false } }), 'The policy of articles.title: it must be an object'],
    [policy({ fields: { title: { reed: false } } }), '"reed" is not a rule of articles.title.'],
    [policy({ fields: { title: { read: 0 } } }), 'The policy of articles.title: read must be true'],
  ])('in the options throws, case %#', (options, message) => {
    expect(() => new ResourceMux(schema, options)).toThrow(message)
  })

  it.each([
    [undefined, 'The handler of articles: it must be an object'],
    [handle, 'The handler of articles: it must be an object'],
    [{ lst: handle }, '"lst" is not a part of the handler of articles.'],
    [{ list: [] }, 'The handler of articles: list must be a function.'],
    [{ include: { delete: {} } }, '"delete" is not a handler of articles with includes.'],
    [{ list: handle, include: { list: { allowed: [] } } }, '"allowed" is not an include option of GET /articles.'],
    [{ list: handle, include: { list: { allow: ['parnt'] } } }, '"parnt" is not a relationship of articles.'],
    [{ relationships: { parnt: {} } }, '"parnt" is not a relationship of articles. It has: parent, related.'],
    [{ relationships: { parent: handle } }, 'The handler of articles.parent: it must be an object'],
    [{ relationships: { parent: { set: handle } } }, '"set" is not a part of the handler of articles.parent.'],
    [{ relationships: { parent: { load: 1 } } }, 'The handler of articles.parent: load must be a function.'],
    [{ relationships: { parent: { add: handle } } }, 'articles.parent: a to-one has no add or remove. Use update.'],
    [{ relationships: { related: { update: handle } } }, 'articles.related: it is read-only'],
    [
      { actions: { parent: { on: 'resource', handle } } },
      'The action articles.parent: a relationship has the same name',
    ],
    [
      { actions: { 'a/b': { on: 'resource', handle } } },
      'The action articles.a/b: its name must be letters and digits',
    ],
    [action({ on: 'item' }), "The action articles.publish: `on` must be 'collection' or 'resource'."],
    [action({ handle: undefined }), '`handle` must be a function.'],
    [action({ methods: ['GET'] }), '"methods" is not an option of the action articles.publish.'],
    [action({ method: 'get' }), 'get is not a method in upper case.'],
    [action({ method: [] }), 'it needs at least one method.'],
    [action({ accepts: 'image/png' }), 'accepts must be a list of media types'],
    [action({ produces: ['csv'] }), 'produces must be a list of media types'],
    [action({ returns: 'people' }), '"people" is not a type of the schema.'],
  ])('in a handler throws, case %#', (handler, message) => {
    expect(() => new ResourceMux(schema).handle('articles', handler)).toThrow(message)
  })

  it('in a registration throws', () => {
    const api = new ResourceMux(schema).handle('articles', {})
    expect(() => api.handle('articles', {})).toThrow('The type articles: it already has handlers.')
    expect(() => api.handle('article', {})).toThrow('"article" is not a type of the schema. It has: articles.')
    expect(() => api.use('articles')).toThrow('middleware must be a function')
    expect(() => api.serve('/articles', handle)).toThrow('the path /articles is taken.')
  })

  it.each([
    [{ 'a+b': {} }, '"a+b" is not a legal name'],
    [{ things: { attributes: { '': z.string() } } }, '"" is not a legal name'],
    [{ things: { attributes: { 'a.b': z.string() } } }, '"a.b" is not a legal name'],
    [{ things: { attributes: { 'a:b': z.string() } } }, '"a:b" is not a legal name'],
    [{ things: { attributes: { _a: z.string() } } }, '"_a" is not a legal name'],
    [{ things: { attributes: { 'a-': z.string() } } }, '"a-" is not a legal name'],
    [{ things: { attributes: { type: z.string() } } }, 'things.type'],
    [{ things: { relationships: { id: toOne('things') } } }, 'things.id'],
    [{ things: { attributes: { twin: z.string() }, relationships: { twin: toOne('things') } } }, 'things.twin'],
  ])('in a name that would make documents invalid throws, case %#', (definitions, message) => {
    expect(() => defineSchema(definitions)).toThrow(message)
  })
})
