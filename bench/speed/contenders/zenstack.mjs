// ZenStack's REST handler, with no access rules. Its schema is the object that its command would generate.
import { ZenStackClient } from '@zenstackhq/orm'
import { ExpressionUtils } from '@zenstackhq/schema'
import { RestApiHandler } from '@zenstackhq/server/api'
import { ZenStackFastifyPlugin } from '@zenstackhq/server/fastify'
import { PostgresDialect } from 'kysely'
import { plainPool } from '../databases.mjs'
import { withJsonApiBodies } from './hosts.mjs'

const column = (name) => [{ name: '@map', args: [{ name: 'name', value: ExpressionUtils.literal(name) }] }]

/** A model has the name of its table, which the handler also takes for its type and its URL. */
function model(name, own) {
  const all = { id: { type: 'Int', id: true, default: ExpressionUtils.call('autoincrement') }, ...own }
  const fields = Object.fromEntries(Object.entries(all).map(([key, field]) => [key, { name: key, ...field }]))
  return { name, fields, idFields: ['id'], uniqueFields: { id: { type: 'Int' } } }
}

const toOne = (name, type, opposite, optional) => ({
  [`${name}Id`]: { type: 'Int', optional, attributes: column(`${name}_id`), foreignKeyFor: [name] },
  [name]: { type, optional, relation: { opposite, fields: [`${name}Id`], references: ['id'] } },
})
const toMany = (type, opposite) => ({ type, array: true, relation: { opposite } })
const [text, integer] = [{ type: 'String' }, { type: 'Int' }]

const schema = {
  provider: { type: 'postgresql' },
  plugins: {},
  models: {
    people: model('people', {
      name: text,
      email: text,
      articles: toMany('articles', 'author'),
      comments: toMany('comments', 'author'),
    }),
    articles: model('articles', {
      title: text,
      body: { ...text, default: '' },
      views: { ...integer, default: 0 },
      featured: { type: 'Boolean', default: false },
      createdAt: { type: 'DateTime', attributes: column('created_at'), default: ExpressionUtils.call('dbgenerated') },
      ...toOne('author', 'people', 'articles', false),
      comments: toMany('comments', 'article'),
    }),
    comments: model('comments', {
      body: text,
      likes: integer,
      ...toOne('author', 'people', 'comments', true),
      ...toOne('article', 'articles', 'comments', true),
    }),
  },
}

function rest() {
  const client = new ZenStackClient(schema, { dialect: new PostgresDialect({ pool: plainPool() }) })
  const apiHandler = new RestApiHandler({ schema, endpoint: 'http://localhost/api', pageSize: 25 })
  return withJsonApiBodies((app) =>
    app.register(ZenStackFastifyPlugin, { prefix: '/api', apiHandler, getClient: () => client }),
  )
}

export const SERVERS = { rest }
