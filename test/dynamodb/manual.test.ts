import { unauthorized } from 'jsonapi-kit'
import { testApi } from 'jsonapi-kit/testing'
import { expect, test } from 'vitest'
import { manualFile } from '../support/manual-file.js'
import { startDynamo } from './dynalite.fixture.js'

const { notesApi } = await import(manualFile('docs/dynamodb.md', 'notes-on-dynamodb.ts'))
const documents = await startDynamo('app')

const notes = [
  { id: 'a', owner: 'first', due: '2024-01-01T00:00:00.000Z' },
  { id: 'b', owner: 'second', shared: true, due: '2024-03-01T00:00:00.000Z' },
  { id: 'hidden-1', owner: 'second' },
  { id: 'hidden-2', owner: 'second' },
  { id: 'x', owner: 'first' },
  { id: 'y', owner: 'first', tenant: 'south' },
].map((note) => ({ tenant: 'north', shared: false, text: `Note ${note.id}`, ...note }))
for (const note of notes)
  await documents.put({ TableName: 'app', Item: { ...note, pk: `${note.tenant}#notes`, sk: note.id } })

async function signIn({ headers }) {
  if (!headers.authorization) throw unauthorized()
  return { tenant: headers.authorization, user: 'first' }
}
const caller = testApi(notesApi(documents, signIn, 's'.repeat(32)), { headers: { authorization: 'north' } })

async function pagesFrom(url) {
  const { status, document } = await caller.get(url)
  expect(status).toBe(200)
  const ids = document.data.map(({ id }) => id).join(' ')
  return document.links.next ? [ids, ...(await pagesFrom(document.links.next))] : [ids]
}

test.each([
  ['', ['a b x']],
  ['page[size]=2', ['a b', '', 'x']],
  ['page[size]=2&sort=-id', ['x', 'b', 'a']],
  ['page[size]=2&filter[due][gt]=2024-02-01', ['b', '', '']],
  ['filter[due][ne]=2024-01-01', ['b x']],
  ['filter[id]=x,hidden-1,y', ['x']],
  ['filter=or(eq(owner,second),eq(tenant,south))', ['b']],
])("the manual's handler answers ?%s", async (query, pages) => {
  expect(await pagesFrom(`/notes?${query}`)).toEqual(pages)
})

test('it sends the attributes, and none of the keys of the table', async () => {
  const { id: _, ...attributes } = notes[0]
  expect((await caller.get('/notes')).document.data[0].attributes).toEqual(attributes)
})

test("a cursor does not show the hidden note that it names, and opens no other tenant's notes", async () => {
  const { next } = (await caller.get('/notes?page[size]=3')).document.links
  const cursor = new URL(next, 'http://localhost').searchParams.get('page[after]')
  expect(`${cursor} ${Buffer.from(cursor.slice(2), 'base64url')}`).not.toContain('hidden')
  const { document } = await caller.as({ headers: { authorization: 'south' } }).get(next)
  expect(document.data.map(({ id }) => id)).toEqual(['y'])
})

test.each(['sort=text', 'filter[text][ends_with]=a', 'page[number]=2', 'page[total]=true'])(
  'it refuses ?%s',
  async (query) => {
    expect((await caller.get(`/notes?${query}`)).status).toBe(400)
  },
)
