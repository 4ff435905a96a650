// Loaded before each page of release 0.1's manual. It gives what the examples declare and leave to the reader, and it
// keeps them on this machine.
import { Server } from 'node:net'
import {
  defineSchema,
  download,
  memoryStore,
  noContent,
  ok,
  ResourceMux,
  storeHandlers,
  toMany,
  toOne,
} from 'jsonapi-kit'
import Database from 'libsql'
import { z } from 'zod'

// The examples listen on port 3000, and for ever.
const { listen } = Server.prototype
Server.prototype.listen = function (...given) {
  return listen
    .call(
      this,
      0,
      '127.0.0.1',
      given.find((one) => typeof one === 'function'),
    )
    .unref()
}

new Database('blog.sqlite').exec(`
  create table people (id integer primary key);
  create table articles (
    id integer primary key, title text not null, published_at text, title_length integer,
    author_id integer not null references people
  );
  create table tags (id text primary key, name text not null);
  create table images (id integer primary key);
  create table videos (id text primary key);
  create table article_tags (article_id integer references articles, tag_id text references tags);
  create table article_media (article_id integer references articles, media_type text, media_id, position integer);
`)

/** The server that the client's page talks to. */
async function exampleServer() {
  const schema = defineSchema({
    articles: {
      id: 'number',
      attributes: { title: z.string().min(1), views: z.int().default(0) },
      relationships: { author: toOne('people'), comments: toMany('comments') },
    },
    comments: { id: 'number', attributes: { body: z.string() }, relationships: { author: toOne('people') } },
    people: { id: 'number', attributes: { name: z.string() } },
  })
  const store = memoryStore(schema)
  const author = { type: 'people', id: 7 }
  await store.create('people', { id: 7, name: 'Ada' })
  for (const id of [12, 13]) await store.create('comments', { id, body: 'Text', author })
  const first = await store.create('articles', {
    title: 'First',
    views: 101,
    author,
    comments: [{ type: 'comments', id: 12 }],
  })
  const actions = {
    publish: { on: 'resource', handle: () => ok(first) },
    popular: { on: 'collection', method: 'GET', handle: () => ok([first]) },
    cover: { on: 'resource', method: 'PUT', accepts: ['image/png'], handle: () => noContent() },
    export: { on: 'collection', method: 'GET', handle: () => download('a,b', 'text/csv') },
  }
  const filter = ({ parameters, builtIn }) =>
    builtIn(parameters.map(([name, value]) => [name.replace('_gt]', '][gt]'), value]))
  const handlers = storeHandlers(store)
  const options = { transaction: store.transaction, operations: true, etag: true, parsers: { filter } }
  return new ResourceMux(schema, options).handleAll({ ...handlers, articles: { ...handlers.articles, actions } })
}

let server
Object.assign(globalThis, {
  async fetch(url, init) {
    server ??= exampleServer()
    return (await server).fetch(new Request(url, init), { mount: '/api' })
  },
  token: async () => 'token',
  picture: new Blob(['picture'], { type: 'image/png' }),
  uploads: [{ id: '1', url: '/1.png' }],
  json: { data: [{ type: 'articles', id: '1', attributes: { title: 'Hello', publishedAt: '2024-05-06T00:00:00Z' } }] },
  openMyStore: async (schema) => memoryStore(schema, { unique: { tags: ['name'] } }),
})
