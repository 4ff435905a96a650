import {
  defineSchema,
  download,
  memoryStore,
  noContent,
  ok,
  ResourceMux,
  storeHandlers,
  toOne,
  unauthorized,
} from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { openApiDocument } from 'jsonapi-kit/openapi'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { expectValid, resolve } from '../openapi/contract.fixture.js'
import { BINARY, described, MULTIPART } from './forms.fixture.js'

const schema = defineSchema(
  {
    notes: {
      id: 'number',
      attributes: { text: z.string(), archived: z.boolean().default(false) },
      relationships: { mainAuthor: toOne('people') },
    },
    people: { attributes: { name: z.string(), secret: z.string() }, clientIds: true },
  },
  { case: 'kebab' },
)

const own = ({ state, where }) => where.eq('mainAuthor', state)
const attachment = z.object({
  files: z.array(z.file()).min(1),
  at: z.date(),
  size: z.int(),
  tags: z.array(z.string()),
  place: z.object({ x: z.int() }),
})

async function notebook() {
  const store = memoryStore(schema)
  for (const id of ['ann', 'bob']) {
    await store.create('people', { id, name: id, secret: 's' })
    await store.create('notes', { text: `By ${id}`, archived: false, mainAuthor: { type: 'people', id } })
  }
  const inputs = []
  const keep = ({ input }) => inputs.push(input) && noContent()
  const all = async (type, ids) => (await store.find(type, ids, {})).map((record) => ({ ...record, type }))
  const api = new ResourceMux(schema, {
    state: ({ headers }) => headers.authorization,
    transaction: store.transaction,
    validateResponses: true,
    policies: {
      notes: {
        read: ({ state, where }) => state === 'root' || own({ state, where }),
        actions: {
          archive: { collection: ({ state }) => state === 'root', resource: own },
          findAll: true,
          attach: true,
          order: true,
          print: true,
        },
      },
      people: { read: true, fields: { secret: { read: false } }, actions: { latest: true } },
    },
  })
    .action('notes', 'archive', { on: 'resource' }, async ({ id, transaction }) =>
      ok(await transaction.update('notes', id, { archived: true })),
    )
    .action(
      'notes',
      'archive',
      { on: 'collection', input: z.object({ ids: z.array(z.int()) }) },
      async ({ input, transaction }) =>
        ok(await Promise.all(input.ids.map((id) => transaction.update('notes', id, { archived: true })))),
    )
    .action('notes', 'findAll', { on: 'collection', method: 'GET', returns: ['notes', 'people'] }, async () =>
      ok([...(await all('notes', [1, 2])), ...(await all('people', ['bob']))]),
    )
    .action('people', 'latest', { on: 'collection', method: 'GET', returns: 'notes' }, async () =>
      ok((await all('notes', [2]))[0]),
    )
    .action('notes', 'attach', { on: 'resource', accepts: [MULTIPART], input: attachment }, keep)
    .action('notes', 'order', { on: 'collection', method: 'PUT', input: z.array(z.bigint()) }, keep)
    .action('notes', 'print', { on: 'resource', input: z.object({ title: z.string().default('') }) }, ({ input }) =>
      download(input.title, 'text/plain'),
    )
    .handleAll(storeHandlers(store))
  const as = (authorization, shape?) =>
    createClient(schema, {
      baseUrl: 'http://localhost',
      fetch: api.fetch,
      headers: { authorization },
      shape,
    }).withActions()
  return { api, as, inputs }
}

describe('through the client', () => {
  it('one name serves the collection and a resource, each under its own rule', async () => {
    const { as } = await notebook()
    expect((await as('ann').action('notes', 'archive', { id: 1 })).data).toMatchObject({ id: 1, archived: true })
    await expect(as('ann').action('notes', 'archive', { id: 2 })).rejects.toMatchObject({ status: 404 })
    await expect(as('root').action('notes', 'archive', { id: 2 })).rejects.toMatchObject({ status: 403 })
    const input = { ids: [2] }
    await expect(as('bob').action('notes', 'archive', { input })).rejects.toMatchObject({ status: 403 })
    expect((await as('root').get('notes', 2)).data.archived).toBe(false)
    expect((await as('root').action('notes', 'archive', { input })).data).toMatchObject([{ id: 2, archived: true }])
  })

  it.each(['graph', 'tree'])('records of several types meet their own policies, as a %s', async (shape) => {
    const { as } = await notebook()
    const options = { method: 'GET', include: ['mainAuthor'], fields: { notes: ['mainAuthor'] } }
    const { data } = await as('ann', shape).action('notes', 'findAll', options)
    expect(data).toEqual([
      { type: 'notes', id: 1, mainAuthor: { type: 'people', id: 'ann', name: 'ann' } },
      { type: 'people', id: 'bob', name: 'bob' },
    ])
  })

  it('includes from the type that is returned, and gives null for a hidden record', async () => {
    const { as } = await notebook()
    const options = { method: 'GET', include: ['mainAuthor'] }
    expect((await as('bob').action('people', 'latest', options)).data.mainAuthor.name).toBe('bob')
    expect((await as('ann').action('people', 'latest', options)).data).toBeNull()
  })

  it('an input with a file arrives as it was given, and so does a list', async () => {
    const { as, inputs } = await notebook()
    const rest = { at: new Date(5), size: 3, tags: [], place: { x: 1 } }
    const files = [new File([BINARY], 'a.png', { type: 'image/png' })]
    expect((await as('ann').action('notes', 'attach', { id: 1, input: { files, ...rest } })).data).toBeUndefined()
    await as('ann').action('notes', 'order', { method: 'PUT', input: [2n ** 70n] })
    expect(inputs).toEqual([{ files: [expect.any(File)], ...rest }, [2n ** 70n]])
    expect(await described(inputs[0].files[0])).toEqual(['a.png', 'image/png', BINARY])
    const withNull = as('ann').action('notes', 'attach', { id: 1, input: { files, size: null } })
    await expect(withNull).rejects.toThrow('cannot hold null. Leave size out.')
  })

  it('a download takes input', async () => {
    const { as } = await notebook()
    const { data } = await as('ann').download('notes', 'print', { id: 1, method: 'POST', input: { title: 'Hi' } })
    expect(await data.text()).toBe('Hi')
  })

  it('a 422 has its messages by the members of the input', async () => {
    const { as } = await notebook()
    const fieldsOf = (...call) =>
      as('root')
        .action('notes', ...call)
        .catch(({ fields }) => Object.entries(fields).map(([name, messages]) => `${name} ${messages.length}`))
    expect(await fieldsOf('archive', { input: { ids: ['a', 'b'] } })).toEqual(['ids 2'])
    expect(await fieldsOf('archive')).toEqual(['ids 1'])
    const input = { files: [new File([], 'a')], at: new Date(), size: 1.5, place: { x: 1 } }
    expect(await fieldsOf('attach', { id: 1, input })).toEqual(['size 1'])
  })
})

it('OpenAPI describes the input, the form, the types and both places of a name', async () => {
  const document = openApiDocument((await notebook()).api)
  await expectValid(document)
  const { paths } = document
  const { operationId, requestBody } = paths['/notes/archive'].post
  expect([operationId, paths['/notes/{id}/archive'].post.operationId]).toEqual([
    'notes.archive.collection',
    'notes.archive',
  ])
  const input = { $ref: '#/components/schemas/NotesArchiveCollectionInput' }
  expect(requestBody).toEqual({
    required: true,
    content: {
      'application/json': { schema: input },
      'application/vnd.api+json': { schema: { type: 'object', required: ['meta'], properties: { meta: input } } },
    },
  })
  expect(resolve(document, input)).toMatchObject({ required: ['ids'], properties: { ids: { type: 'array' } } })
  expect(paths['/notes/{id}/print'].post.requestBody.required).toBeUndefined()
  expect(Object.keys(paths['/notes/order'].put.requestBody.content)).toEqual(['application/json'])
  const { content } = paths['/notes/{id}/attach'].post.requestBody
  expect(Object.keys(content)).toEqual([MULTIPART])
  expect(resolve(document, content[MULTIPART].schema).properties).toMatchObject({
    files: { items: { format: 'binary' } },
    at: { format: 'date-time' },
  })
  expect(JSON.stringify(paths['/notes/find-all'].get.responses[200])).toMatch(/schemas\/Notes.*schemas\/People/)
})

describe('at start-up', () => {
  const start = (actions?) =>
    new ResourceMux(schema, actions && { policies: { notes: { read: true, actions }, people: { read: true } } })
  const add = (api, options?) => api.action('notes', 'run', { on: 'resource', ...options }, noContent)
  const limited = defineSchema({ a: {}, b: {} }, { resources: { a: { include: { allow: [] } } } })

  it.each([
    [() => add(start(), { input: { email: z.email() } }), 'input must be a Standard Schema validator'],
    [() => add(start(), { input: z.object({}), method: ['GET', 'POST'] }), 'a GET has no body'],
    [() => add(start(), { bodyBytes: '5mb' }), 'bodyBytes must be an integer of at least 0. It is: 5mb.'],
    [() => add(start(), { returns: [] }), 'returns must name at least one type'],
    [() => add(start(), { returns: ['notes', 'nodes'] }), '"nodes" is not a type'],
    [() => start().action('notes', 'run', { on: 'resource' }), '`handle` must be a function'],
    [() => add(add(start()), { method: 'PUT' }), 'another action has the URL /notes/{id}/run'],
    [
      () => add(start()).handle('notes', { actions: { run: { on: 'resource', handle: noContent } } }),
      'another action has the URL',
    ],
    [() => add(start({ runn: true }), { method: 'GET' }), 'the policy needs a rule in actions.run.'],
    [() => add(start({ run: true }).handle('notes', {})), 'Call `action` before `handle`'],
    [() => start({ run: { resource: true } }), 'notes.actions.run: collection must be true, false or a function'],
    [() => start({ run: { item: true } }), '"item" is not a rule of notes.actions.run'],
    [
      () => new ResourceMux(limited).action('a', 'run', { on: 'collection', returns: ['a', 'b'] }, noContent),
      'the action needs an `include` of its own',
    ],
  ])('mistake %# names its cause', (mistake, message) => {
    expect(mistake).toThrow(message)
  })

  it('with no policies, an action may follow the handlers', async () => {
    const api = add(start().handle('notes', { list: () => ok([]) }))
    expect(api.describe().routes.map(({ path }) => path)).toEqual(['/notes', '/notes/{id}/run'])
    expect((await api.fetch(new Request('http://localhost/notes/1/run', { method: 'POST' }))).status).toBe(204)
  })
})

it('a read rule that throws for guests closes only the actions that read, and those among the handlers', async () => {
  const read = () => {
    throw unauthorized()
  }
  const on = 'collection'
  const actions = { signIn: true, peek: true, filtered: true }
  const api = new ResourceMux(schema, { policies: { notes: { read: true }, people: { read, actions } } })
    .action('people', 'signIn', { on }, () => ok(undefined, { meta: { token: 'a' } }))
    .action('people', 'peek', { on, method: 'GET' }, () => ok({ id: 'ann', name: 'ann' }))
    .action('people', 'filtered', { on, method: 'GET' }, ({ query }) => ok(undefined, { meta: { by: query.filter } }))
    .handle('people', { actions: { report: { on, method: 'GET', handle: () => noContent() } } })
  const status = async (name, method = 'GET') =>
    (await api.fetch(new Request(`http://localhost/people/${name}`, { method }))).status
  expect(await status('sign-in', 'POST')).toBe(200)
  for (const name of ['peek', 'filtered', 'report']) expect(await status(name), name).toBe(401)
})
