import assert from 'node:assert/strict'
import * as kit from 'jsonapi-kit'
import { schema } from '../../examples/blog/dist/schema.js'
import { openBlog, serveBlog } from './blog.mjs'
import { checkReply, takes } from './checks.mjs'
import { ATOMIC_TYPE, bytesOf, linkage, operations, resource } from './documents.mjs'
import { maybeMutated, mutateJson } from './mutate.mjs'
import { cursor, filter, parameters, queryString } from './queries.mjs'
import { anyType, METHODS, mediaTypes, request, route, token } from './requests.mjs'
import { toJson } from './values.mjs'

/** A query that is taken must read the same once it has been written out, as it is in links. */
const queryTarget = (share, grow) => ({
  share,
  make(random) {
    const type = anyType(random, schema)
    return { type: type.name, query: queryString(random, grow(random, type), 35) }
  },
  async run({ type, query }) {
    let parsed
    if (!(await takes(() => (parsed = kit.parseQuery(schema, type, query))))) return false
    const written = kit.formatQuery(schema, type, parsed)
    assert.deepEqual(kit.parseQuery(schema, type, written), parsed, `It reads differently once written: ${written}`)
    return true
  },
})

async function answers(input, blog) {
  const reply = await blog.respond(input)
  checkReply(input, reply)
  return reply.status < 400
}

/** Outlines the reply to a read, and the page that it links to. */
async function twoPages(input, blog) {
  const pages = []
  for (let { url } = input; url && pages.length < 2; ) {
    const reply = await blog.respond({ ...input, url })
    const { data, included, meta, links, errors } = checkReply(input, reply) ?? {}
    assert(!errors || !pages.length || reply.status === 412, `The link ${url} is refused: ${reply.body}`)
    if (errors) return { error: errors[0] }
    const keys = (resources) => [resources ?? []].flat().map(({ type, id }) => `${type}/${id}`)
    pages.push([keys(data), keys(included).sort(), meta, !!links?.prev, !!links?.next])
    url = links?.next?.slice('/api'.length)
  }
  return { pages }
}

/** Node itself refuses a request whose head is over 16 KiB, so none is made. */
function fittingRequest(random) {
  const made = request(random, schema)
  return made.url.length + JSON.stringify(made.headers).length < 16_000 ? made : fittingRequest(random)
}

const blogTarget = (share, kind) => ({
  share,
  open: (postgresUrl) => serveBlog(kind, postgresUrl),
  make: (random) => ({ framework: random.pick(['express', 'fastify']), ...fittingRequest(random) }),
  run: answers,
})

/**
 * `share` is a target's percentage of a run. `make` gives an input, and `run` says whether it was taken or refused,
 * and throws for a finding. `open` makes what `run` works on, anew for each round of inputs.
 */
export const TARGETS = {
  paths: {
    share: 13,
    make: (random) => ({
      method: random.chance(60) ? 'GET' : random.pick(METHODS),
      path: maybeMutated(random, 60, route(random, schema).path),
    }),
    async run(line) {
      let target
      await takes(() => (target = kit.resolve(schema, line)))
      if (target?.id !== undefined) assert.equal(target.id, decodeURIComponent(line.path.split('/')[2]))
      return !!target
    },
  },
  'media-types': {
    share: 13,
    make: (random) => ({
      headers: random.chance(50) ? { accept: mediaTypes(random, 3) } : { 'content-type': mediaTypes(random, 1) },
      lenient: random.chance(30),
    }),
    run: ({ headers, lenient }) =>
      takes(() => {
        const supported = { extensions: [kit.ATOMIC_EXTENSION], profiles: [kit.CURSOR_PROFILE] }
        const agreed = kit.negotiate(headers, { ...supported, lenient, hasBody: 'content-type' in headers })
        for (const name in supported) for (const uri of agreed[name]) assert(supported[name].includes(uri), uri)
      }),
  },
  queries: queryTarget(17, (random, type) => parameters(random, schema, type)),
  filters: queryTarget(17, filter),
  cursors: queryTarget(13, cursor),
  documents: {
    share: 13,
    make(random) {
      const type = anyType(random, schema)
      const link = random.chance(25) && random.pick(type.relationships)
      const as = link ? 'relationship' : random.pick(['create', 'update'])
      const data = link ? linkage(random, link) : resource(random, type, as === 'update' ? { id: '1' } : undefined)
      const options = { as, id: '1', relationship: link?.name, strict: random.chance(20), lenient: random.chance(20) }
      const compound = {
        data,
        included: random.list(0, 2, () => resource(random, anyType(random, schema), { id: '1' })),
      }
      return {
        type: type.name,
        options,
        body: bytesOf(random, { data }, 60),
        response: toJson(mutateJson(random, compound)),
      }
    },
    async run({ type, options, body, response }) {
      const document = JSON.parse(response)
      kit.validateDocument(document, { fullLinkage: true })
      kit.validateDocument(document, { as: options.as })
      try {
        kit.deserialize(schema, document, { strict: options.strict })
      } catch (error) {
        if (!(error instanceof kit.JsonApiError)) throw error
      }
      return takes(() => kit.readInput(schema, type, body, options))
    },
  },
  operations: {
    share: 4,
    open: () => openBlog('memory'),
    make: (random) => ({
      method: 'POST',
      url: '/operations',
      headers: { 'content-type': ATOMIC_TYPE, authorization: token(random) ?? 'Bearer admin' },
      body: bytesOf(random, operations(random, schema), 45),
    }),
    run: answers,
  },
  'blog-memory': blogTarget(4, 'memory'),
  'blog-sqlite': blogTarget(3, 'sqlite'),
  'blog-postgres': { ...blogTarget(2, 'postgres'), postgres: true },
  'same-reads': {
    share: 1,
    postgres: true,
    async open(postgresUrl) {
      const blogs = await Promise.all(['memory', 'sqlite', 'postgres'].map((kind) => openBlog(kind, postgresUrl)))
      return { blogs, close: () => Promise.all(blogs.map((blog) => blog.close())) }
    },
    make: (random) => request(random, schema, { writes: false }),
    async run(input, { blogs }) {
      const results = await Promise.all(blogs.map((blog) => twoPages(input, blog)))
      // A store may refuse a value that it cannot hold, such as U+0000, where another takes it.
      if (
        results
          .slice(1)
          .some(
            ({ error }) => error?.code === 'invalid_cursor' || /database (cannot hold|holds only)/.test(error?.detail),
          )
      )
        return false
      // A date in a cursor is the store's own text for it, so one that was made up may fall differently in each.
      if (/page.*=Wz/.test(input.url) && input.url.includes('edAt')) return false
      const texts = results.map((result) => JSON.stringify(result))
      assert(new Set(texts).size === 1, `Memory, SQLite and PostgreSQL differ:\n${texts.join('\n')}`)
      return !results[0].error
    },
  },
}
