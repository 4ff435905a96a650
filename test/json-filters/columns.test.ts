import { attribute, defineSchema } from 'jsonapi-kit'
import { sqlStore } from 'jsonapi-kit/sql'
import { CompiledQuery, sql } from 'kysely'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { allKinds, database, script } from '../stores/databases.fixture.js'
import { serve } from '../stores/http.fixture.js'
import { postgresVersion } from '../support/postgres.js'

const schema = defineSchema({
  things: { id: 'number', attributes: { doc: attribute(z.json(), { filterable: true }) } },
})

/** Serves a column of a type that holds these values, each as its SQL. The first row has the id 1. */
async function column(kind, type: string, values: string[], before = '') {
  const log: CompiledQuery[] = []
  const db = await database(kind, '', { log: ({ query }) => void log.push(query) })
  await script(db, `${before}; create table things (id integer primary key, doc ${type})`)
  await sql.raw(`insert into things values ${values.map((one, i) => `(${i + 1}, ${one})`)}`).execute(db)
  const get = serve(sqlStore(schema, db, {}, { onWarning: () => {} }))
  const ids = async (filter: string) => {
    const { document, text } = await get(`/things?filter=${encodeURIComponent(filter)}`)
    return document.data?.map(({ id }) => Number(id)) ?? text
  }
  return { db, log, ids }
}

const texts = (...all: string[]) => all.map((one) => `'${one}'`)
const withPostgres = test.skipIf(!allKinds.includes('postgres'))
const postgresReadsText = (await postgresVersion()) >= 16
const readingText = allKinds.filter((kind) => kind !== 'postgres' || postgresReadsText)

withPostgres('PostgreSQL looks inside a column of text from version 16, and says so before that', async () => {
  const { ids } = await column('postgres', 'text', texts('{"a":1}'))
  const refusal = expect.stringMatching(/"400".*unsupported_query.*from version 16/)
  expect(await ids('eq(doc.a,1)')).toEqual(postgresReadsText ? [1] : refusal)
})

test.each(readingText)('on %s, a row that holds no JSON has no value at any path', async (kind) => {
  const { ids } = await column(kind, 'text', [...texts('{"a":1,"b":[1]}', '{"a":1', '', 'a:1', '[1]x'), 'null'])
  for (const filter of ['eq(doc.a,1)', 'gt(doc.a,0)', 'holds(doc.b,1)', 'exists(doc.a)']) {
    expect(await ids(filter), filter).toEqual([1])
    expect(await ids(`not(${filter})`), filter).toEqual([2, 3, 4, 5, 6])
  }
})

withPostgres.each(postgresReadsText ? ['json', 'text'] : ['json'])(
  'what jsonb cannot hold hides nothing else of a row in a column of %s',
  async (type) => {
    const odd = ['\\u0000', '\\uD800', '\\udc00x', '\\ud83d\\ude00', '\\\\u0000']
    const { ids } = await column('postgres', type, texts(...odd.map((one) => `{"secret":true,"b":"${one}"}`)))
    expect(await ids('eq(doc.secret,true)')).toEqual([1, 2, 3, 4, 5])
    expect(await ids('in(doc.b,😀,\\\\u0000,)')).toEqual([4, 5])
  },
)

withPostgres.each([
  ['text[]', ['{a,"b c"}', '{A,NULL}', '{{a},{b}}', '{}'], 'holds(doc,a)', [1]],
  ['varchar(1)[]', ['{a}', '{b}'], 'or(holds(doc,ab),holds(doc,b))', [2]],
  ['int2[]', ['{1,2}', '{3}'], 'or(holds(doc,3),holds(doc,1.5),holds(doc,99999),holds(doc,x))', [2]],
  ['numeric[]', ['{1.50}', '{NaN}'], 'holds(doc,1.5)', [1]],
  ['bool[]', ['{t}', '{f}'], 'holds(doc,false)', [2]],
  [
    'uuid[]',
    ['{00000000-0000-4000-8000-00000000000a}', '{}'],
    'or(holds(doc,x),holds(doc,00000000-0000-4000-8000-00000000000a))',
    [1],
  ],
  ['mood[]', ['{sad}', '{glad}'], 'or(holds(doc,mad),holds(doc,glad))', [2]],
  ['words', ['{a}', '{b}'], 'holds(doc,b)', [2]],
  ['timestamptz[]', ['{2024-01-01T00:00:00Z}', '{}'], 'holds(doc,2024-01-01T00:00:00+00:00)', [1]],
  ['pair', ['(1,x)', '(2,y)'], 'and(gt(doc.n,1),eq(doc.word,y))', [2]],
])('a native %s is filtered as it is served', async (type, values, filter, expected) => {
  const types =
    "create type mood as enum ('sad', 'glad'); create type pair as (n int, word text); create domain words as text[]"
  expect(await (await column('postgres', type, texts(...values), types)).ids(filter)).toEqual(expected)
})

withPostgres.each([
  ['text[]', '{a}', 'holds(doc,a)'],
  ['int4[]', '{1}', 'holds(doc,1)'],
  ['jsonb', '["a"]', 'holds(doc,a)'],
  ['jsonb', '{"a":{"b":5}}', 'eq(doc.a.b,5)'],
])('a GIN index on %s serves it', async (type, value, filter) => {
  const { db, log, ids } = await column('postgres', type, texts(value))
  await script(db, 'create index inside on things using gin (doc)')
  expect(await ids(filter)).toEqual([1])
  const { sql: text, parameters } = log.findLast((query) => query.sql.includes('from "things"'))
  const { rows } = await db.transaction().execute(async (transaction) => {
    await sql`set local enable_seqscan = off`.execute(transaction)
    return transaction.executeQuery(CompiledQuery.raw(`explain ${text}`, [...parameters]))
  })
  expect(JSON.stringify(rows)).toContain('Bitmap Index Scan on inside')
})

test.skipIf(!allKinds.includes('mysql'))('a set is the list of its members', async () => {
  const { ids } = await column('mysql', "set('a', 'ab', '5')", [...texts('a,5', 'ab', ''), 'null'])
  expect([await ids('holds(doc,a)'), await ids('holds(doc,5)'), await ids('holds(doc,)')]).toEqual([[1], [1], []])
})
