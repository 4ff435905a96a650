// Each serializer, set up once and as its manual advises, to give the same resources with all their links.
import JsonApiSerializer from 'json-api-serializer'
import fractal from 'jsonapi-fractal'
import { serializeToBytes } from 'jsonapi-kit'
import forest from 'jsonapi-serializer'
import japi from 'ts-japi'
import { schema } from './schema.mjs'

const ARTICLE = ['title', 'body', 'views', 'featured', 'createdAt']
const self = (type, id) => `/api/${type}/${id}`
const linksOf = (type, id, name) => ({
  self: `/api/${type}/${id}/relationships/${name}`,
  related: `/api/${type}/${id}/${name}`,
})
const toBytes = (document) => Buffer.from(JSON.stringify(document))
const isNested = (data) => typeof (Array.isArray(data) ? data[0] : data).author === 'object'
const reference = (author) => (typeof author === 'object' ? author : { id: author })

export function baseline(inDatabase) {
  const serializer = new JsonApiSerializer({ jsonapiObject: false })
  const register = (type, whitelist, targets) => {
    const relationships = Object.entries(targets).map(([name, target]) => [
      name,
      { type: target, links: ({ id }) => linksOf(type, id, name) },
    ])
    serializer.register(type, {
      whitelist,
      links: ({ id }) => ({ self: self(type, id) }),
      relationships: Object.fromEntries(relationships),
    })
  }
  register('articles', ARTICLE, { author: 'people', comments: 'comments' })
  register('comments', ['body', 'likes'], { author: 'people', ...(inDatabase && { article: 'articles' }) })
  register('people', ['name', 'email'], {})
  return serializer
}

function withBaseline() {
  const serializer = baseline(false)
  return (data) => toBytes(serializer.serialize('articles', data))
}

/** It writes no links and leaves ids as they are, so both are seen to in one pass over its result. */
function withFractal() {
  const transformer = (type, transform, relationships = {}) =>
    Object.assign(new fractal.Transformer(), { type, transform, relationships })
  const people = transformer('people', ({ name, email }) => ({ name, email }))
  const author = (record) => ({
    input: reference(record.author),
    transformer: people,
    included: typeof record.author === 'object',
  })
  const comments = transformer('comments', ({ body, likes }) => ({ body, likes }), { author })
  const articles = transformer(
    'articles',
    ({ title, body, views, featured, createdAt }) => ({ title, body, views, featured, createdAt }),
    { author, comments: (record) => ({ input: record.comments, transformer: comments, included: true }) },
  )
  const finish = (resource) => {
    const { type, id, relationships } = resource
    resource.id = `${id}`
    resource.links = { self: self(type, id) }
    if (type === 'articles') relationships.comments ??= {}
    for (const name in relationships) {
      const { data } = relationships[name]
      relationships[name].links = linksOf(type, id, name)
      if (Array.isArray(data)) for (const one of data) one.id = `${one.id}`
      else if (data) data.id = `${data.id}`
    }
  }
  return (data) => {
    const document = fractal.transform().withInput(data).withTransformer(articles).serialize()
    if (Array.isArray(document.data)) document.data.forEach(finish)
    else finish(document.data)
    document.included?.forEach(finish)
    return toBytes(document)
  }
}

/** Its links must be absolute. */
function withJapi() {
  const { Linker, Relator, Serializer } = japi
  const relator = (type, name, fetch, serializer) =>
    new Relator(fetch, serializer, {
      relatedName: name,
      linkers: {
        relationship: new Linker(({ id }) => `http://localhost/api/${type}/${id}/relationships/${name}`),
        related: new Linker(({ id }) => `http://localhost/api/${type}/${id}/${name}`),
      },
    })
  const make = (type, fields, relators) =>
    new Serializer(type, {
      version: null,
      projection: Object.fromEntries(fields.map((name) => [name, 1])),
      linkers: { resource: new Linker(({ id }) => `http://localhost/api/${type}/${id}`) },
      relators,
    })
  const people = make('people', ['name', 'email'])
  const author = (type) => relator(type, 'author', async (record) => reference(record.author), people)
  const comments = make('comments', ['body', 'likes'], { author: author('comments') })
  const articles = make('articles', ARTICLE, {
    author: author('articles'),
    comments: relator('articles', 'comments', async (record) => record.comments, comments),
  })
  const include = { include: ['author', 'comments.author'] }
  return async (data) => toBytes(await articles.serialize(data, isNested(data) ? include : undefined))
}

function withForest() {
  const relationshipLinks = (name) => ({
    self: (_record, _current, { type, id }) => `/api/${type}/${id}/relationships/${name}`,
    related: (_record, _current, { type, id }) => `/api/${type}/${id}/${name}`,
  })
  const includedLinks = (type) => ({ self: (_record, { id }) => self(type, id) })
  const make = (nested) => {
    const author = nested
      ? { ref: 'id', attributes: ['name', 'email'], includedLinks: includedLinks('people') }
      : { ref: (_record, id) => `${id}`, included: false }
    author.relationshipLinks = relationshipLinks('author')
    const comments = nested
      ? { ref: 'id', attributes: ['body', 'likes', 'author'], author, includedLinks: includedLinks('comments') }
      : { ref: 'id', ignoreRelationshipData: true, nullIfMissing: true }
    return new forest.Serializer('articles', {
      attributes: [...ARTICLE, 'author', 'comments'],
      keyForAttribute: (name) => name,
      typeForAttribute: (name) => (name === 'author' ? 'people' : name),
      dataLinks: { self: (_all, { id }) => self('articles', id) },
      author,
      comments: { ...comments, relationshipLinks: relationshipLinks('comments') },
    })
  }
  const [nested, plain] = [make(true), make(false)]
  return (data) => toBytes((isNested(data) ? nested : plain).serialize(data))
}

function withKit() {
  const options = { baseUrl: '/api' }
  return (data) => serializeToBytes(schema, 'articles', data, options)
}

export const SERIALIZERS = {
  'json-api-serializer': withBaseline,
  'jsonapi-kit': withKit,
  'jsonapi-fractal': withFractal,
  'ts-japi': withJapi,
  'jsonapi-serializer': withForest,
}
