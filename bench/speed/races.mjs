import { MEDIA_TYPE } from 'jsonapi-kit'
import { ARTICLES } from './databases.mjs'
import { NEW_ARTICLE } from './records.mjs'

// A request is a function of its number, which starts at 0.

const get = (path) => () => ({ method: 'GET', path, headers: { accept: MEDIA_TYPE } })

function write(method, path, document, type = MEDIA_TYPE) {
  return { method, path, headers: { accept: type, 'content-type': type }, body: JSON.stringify(document) }
}

const PAGE = get('/api/articles?include=author,comments.author')
const ONE = get('/api/articles/1')
const CREATE = () => write('POST', '/api/articles', NEW_ARTICLE)

const ADDS = { 'atomic:operations': Array.from({ length: 100 }, () => ({ op: 'add', ...NEW_ARTICLE })) }
const BATCH = () => write('POST', '/api/operations', ADDS, `${MEDIA_TYPE}; ext="https://jsonapi.org/ext/atomic"`)

/** Each changes another row than the one before, so that none waits for a lock or finds nothing to change. */
function UPDATE(number) {
  const id = `${ARTICLES - (number % (ARTICLES / 2))}`
  return write('PATCH', `/api/articles/${id}`, {
    data: { type: 'articles', id, attributes: { title: `Title ${number}` } },
  })
}

export const KIT = 'The kit'
export const CEILING = 'The ceiling: constant bytes'
export const ZENSTACK = 'ZenStack'

const FROM_RECORDS = { 'Bare route': 'records/bare', [KIT]: 'records/kit' }
const STORES = {
  'Drizzle by hand': 'drizzle/bare',
  [KIT]: 'kysely/kit',
  'The kit on Drizzle': 'drizzle/kit',
  'The kit on Prisma': 'prisma/kit',
}
const WITH_PEER = { ...STORES, [ZENSTACK]: 'zenstack/rest' }

/**
 * The first of a race's `servers` is its baseline. `larger` names a race whose request asks more of the same servers.
 * A small response costs the load generator as much as the server, unless requests are pipelined.
 */
export const RACES = {
  records: {
    label: 'The page, from records',
    request: PAGE,
    servers: {
      ...FROM_RECORDS,
      'The kit with policies': 'records/policies',
      'The kit with `etag`': 'records/etag',
      [CEILING]: 'records/constant',
    },
    larger: 'records-text',
  },
  'records-text': { label: 'The non-ASCII page, from records', request: PAGE, servers: FROM_RECORDS, workload: 'text' },
  'records-one': {
    label: 'One resource, from records',
    request: ONE,
    servers: { ...FROM_RECORDS, [CEILING]: 'records/constant' },
    pipelining: 10,
    larger: 'records',
  },
  'records-create': {
    label: 'A validated create, with no store',
    request: CREATE,
    servers: FROM_RECORDS,
    pipelining: 10,
  },
  express: {
    label: 'The page, from records, on Express',
    request: PAGE,
    servers: {
      'Bare route': 'records/express-bare',
      [KIT]: 'records/express-kit',
      [CEILING]: 'records/express-constant',
    },
  },
  memory: {
    label: 'The page, from the memory store',
    request: PAGE,
    servers: { Fortune: 'memory/fortune', [KIT]: 'memory/kit' },
  },
  sqlite: {
    label: 'The page, from SQLite',
    request: PAGE,
    servers: { 'Kysely by hand': 'kysely/bare', [KIT]: 'kysely/kit' },
  },
  page: {
    label: 'The page, from PostgreSQL',
    request: PAGE,
    servers: { ...WITH_PEER, 'Kysely by hand': 'kysely/bare' },
    postgres: true,
  },
  one: { label: 'One resource, from PostgreSQL', request: ONE, servers: WITH_PEER, postgres: true, larger: 'page' },
  update: { label: 'An update, in PostgreSQL', request: UPDATE, varies: true, servers: WITH_PEER, postgres: true },
  create: {
    label: 'A create with a to-one, in PostgreSQL',
    request: CREATE,
    servers: WITH_PEER,
    postgres: true,
    larger: 'batch',
  },
  // ZenStack has no atomic operations.
  batch: { label: '100 atomic adds, in PostgreSQL', request: BATCH, servers: STORES, postgres: true },
}
