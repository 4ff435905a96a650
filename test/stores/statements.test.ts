import { sqlStore } from 'jsonapi-kit/sql'
import { CompiledQuery } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { blogApi } from '../../examples/blog/src/api.js'
import { mapping } from '../../examples/blog/src/mapping.js'
import { createTables } from '../../examples/blog/src/migration.js'
import { schema } from '../../examples/blog/src/schema.js'
import { type Db, database, kinds, script } from './databases.fixture.js'
import { call } from './http.fixture.js'

const upTo = (count: number) =>
  `with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${count})`

describe.each(kinds)('the blog on %s', (kind) => {
  let db: Db
  let api: ReturnType<typeof blogApi>
  let log: CompiledQuery[] = []

  beforeAll(async () => {
    db = await database(kind, '', { log: ({ query }) => void log.push(query) })
    await createTables(kind).up(db)
    await script(
      db,
      `${upTo(50)} insert into people (id, name) select n, 'Person' from numbers;
      ${upTo(200)} insert into tags (id, name) select 't' || n, 't' || n from numbers;
      ${upTo(6000)} insert into articles (id, title, body, status, views, featured, created_at, author_id)
        select n, 'Title', '', 'published', n % 3, false, '2024-01-01T00:00:00.000Z', n % 50 + 1 from numbers;
      ${upTo(600)} insert into comments (id, body, likes, article_id, author_id)
        select n, 'Comment', n, n % 200 + 1, n % 50 + 1 from numbers;
      analyze`,
    )
    const store = sqlStore(schema, db, mapping)
    await store.check()
    api = blogApi(store)
  })

  async function statements(url: string, init?: object) {
    log = []
    const { status, text, document } = await call((request) => api.fetch(request), url, init)
    expect(status, text).toBeLessThan(300)
    return { queries: log, sql: log.map(({ sql }) => sql).join('\n'), document }
  }

  test.each(['Bearer admin', 'Bearer person-1'])(
    'takes no more statements for 100 articles than for 2, as %s',
    async (authorization) => {
      const read = (size: number) =>
        statements(`/articles?include=author,comments.author&page[size]=${size}`, { headers: { authorization } })
      const [few, many] = [await read(2), await read(100)]
      expect(many.document.included.length).toBe(350)
      // The articles with their total, their tags, their comments, and the authors of both.
      expect([few.queries.length, many.queries.length]).toEqual([4, 4])
    },
  )

  test('takes as many statements to link 150 members as to link 2', async () => {
    const link = (id: number, length: number) => {
      const data = Array.from({ length }, (_, index) => ({ type: 'tags', id: `t${index + 1}` }))
      return statements(`/articles/${id}/relationships/tags`, { method: 'PATCH', body: { data } })
    }
    expect((await link(5001, 150)).queries.length).toBe((await link(5002, 2)).queries.length)
  })

  test('selects only the columns that are needed, and counts only when asked to', async () => {
    const { sql } = await statements('/articles?fields[articles]=title&page[total]=false')
    expect(sql).toContain('"title"')
    expect(sql).not.toMatch(/"body"|"settings"|count/)
  })

  test('answers linkage and a filter on a to-one from the keys alone', async () => {
    const { sql } = await statements('/articles?filter[author]=1')
    expect(sql).toContain('"article_tags"')
    expect(sql).not.toMatch(/"people"|"tags"/)
  })

  test('applies a filter that is as deep as the limits allow, with a policy at each hop', async () => {
    const nest = (depth: number): string =>
      depth
        ? `${depth % 2 ? 'or' : 'and'}(lt(id,${depth % 2 ? 0 : 3}),${nest(depth - 1)})`
        : 'eq(comments.author.comments.likes,1)'
    const url = `/articles?filter=${nest(15)}&page[cursor]=&page[total]=true`
    const { document } = await statements(url, { headers: { authorization: 'Bearer person-1' } })
    expect(document.data.map(({ id }) => id)).toEqual(['2'])
  })

  test('binds every value', async () => {
    const { sql, queries } = await statements('/articles?filter[title]=needle&filter[body][contains]=needle')
    expect(sql).not.toContain('needle')
    expect(queries[0].parameters).toContain('needle')
  })

  test.each(['id', '-views', '-publishedAt'])('seeks to a cursor in an index, with sort=%s', async (sort) => {
    let url = `/articles?sort=${sort}&fields[articles]=title&page[size]=500&page[cursor]=`
    for (let page = 0; page < 5; page++) url = (await statements(url)).document.links.next
    const after = await statements(url.replace('=500', '=5'))
    const before = await statements(after.document.links.prev)
    for (const { sql, parameters } of [after.queries[0], before.queries[0]]) {
      const explain = kind === 'sqlite' ? 'explain query plan' : 'explain (analyze, costs off)'
      const { rows } = await db.executeQuery(CompiledQuery.raw(`${explain} ${sql}`, [...parameters]))
      const plan = rows.map((row) => row.detail ?? row['QUERY PLAN']).join('\n')
      if (kind === 'sqlite') expect(plan).toMatch(/SEARCH t0/)
      // On PostgreSQL, no step handles hundreds of rows.
      expect(plan).not.toMatch(kind === 'sqlite' ? /SCAN t0|MULTI-INDEX/ : /(rows=|Filter: )\d{3}/)
    }
  })
})
