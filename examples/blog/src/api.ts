import { notFound, ok, parseQuery, ResourceMux, type Store, storeHandlers } from 'jsonapi-kit'
import { serveOpenApi } from 'jsonapi-kit/openapi'
import { callerOf, policies } from './policies.js'
import { type BlogSchema, schema } from './schema.js'

const topFive = parseQuery(schema, 'articles', 'sort=-views&page[size]=5&page[total]=false')

export function blogApi(store: Store<BlogSchema>) {
  const stored = storeHandlers(store)
  const api = new ResourceMux(schema, {
    state: callerOf,
    policies,
    transaction: store.transaction,
    operations: true,
    index: true,
    etag: true,
    limits: { loadedLinks: 200_000, responseBytes: 32_000_000 },
  })

  serveOpenApi(api, {
    info: { title: 'Blog', description: 'Anyone may read. To write, press Authorize and give a token.' },
    securitySchemes: {
      token: { type: 'http', scheme: 'bearer', description: 'The demonstration tokens are admin and person-<id>.' },
    },
    security: [{}, { token: [] }],
  })

  return api.handleAll({
    ...stored,
    articles: {
      ...stored.articles,
      actions: {
        popular: {
          on: 'collection',
          method: 'GET',
          description: 'The five most viewed articles.',
          handle: async ({ readable }) => {
            const { sort, page } = topFive
            const { records } = await store.list('articles', { filter: readable('articles'), sort, page })
            return ok(records, { authorized: true })
          },
        },
        publish: {
          on: 'resource',
          description: 'Publishes the article now.',
          handle: async ({ id, transaction }) => {
            const article = await transaction.update('articles', id, { status: 'published', publishedAt: new Date() })
            return article ? ok(article) : notFound()
          },
        },
      },
    },
  })
}
