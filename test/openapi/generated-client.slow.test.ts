import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { attribute, defineSchema, memoryStore, ResourceMux, storeHandlers, toOne } from 'jsonapi-kit'
import { openApiDocument } from 'jsonapi-kit/openapi'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { parametersAt } from './contract.fixture.js'

const schema = defineSchema(
  {
    products: {
      id: 'number',
      attributes: {
        name: z.string(),
        stock: z.int(),
        price: attribute(z.string(), { format: 'decimal' }),
        labels: z.array(z.string()),
      },
      relationships: { parent: toOne('products') },
    },
  },
  { operators: { longerThan: { on: ['json'], args: ['number'], test: (list, [count]) => list.length > count } } },
)
const api = new ResourceMux(schema).handleAll(storeHandlers(memoryStore(schema)))

const PROGRAM = `
  import createClient from 'openapi-fetch'

  type Query = paths['/products']['get']['parameters']['query']
  // @ts-expect-error
  export const wrongValue: Query = { 'filter[stock][gt]': 'many' }
  // @ts-expect-error
  export const wrongOperator: Query = { 'filter[stock][contains]': '1' }

  export async function run(fetch: (request: Request) => Promise<Response>) {
    const headers = { 'content-type': 'application/vnd.api+json' }
    const client = createClient<paths>({ baseUrl: 'http://localhost', headers, fetch })
    for (const [stock, name] of ['Tea', 'Coffee', 'Cocoa'].entries()) {
      const attributes = { name, stock, price: \`\${stock + 9}.50\`, labels: [...name] }
      await client.POST('/products', { body: { data: { type: 'products', attributes } } })
    }
    const names = async (query: Query) =>
      (await client.GET('/products', { params: { query } })).data?.data.map((one) => one.attributes?.name)
    return [
      await names({ 'filter[stock][gt]': 0, sort: ['-stock', 'name'] }),
      await names({ 'filter[price][between]': ['9.5', '10.5'], 'filter[parent][exists]': false }),
      await names({ 'filter[name][in]': ['Tea', 'Cocoa'], 'filter[name][icontains]': 'CO' }),
      await names({ 'filter[labels][longerThan]': 5 }),
    ]
  }`

test('a client from openapi-typescript and openapi-fetch writes, and filters by operator with no cast', async () => {
  // Here the program finds openapi-fetch, and git does not find the program.
  const cache = fileURLToPath(new URL('../node_modules/.cache/', import.meta.url))
  await mkdir(cache, { recursive: true })
  const folder = await mkdtemp(`${cache}openapi-`)
  onTestFinished(() => rm(folder, { recursive: true }))
  await writeFile(`${folder}/client.mts`, astToString(await openapiTS(openApiDocument(api))) + PROGRAM)
  const program = ts.createProgram([`${folder}/client.mts`], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    skipLibCheck: true,
  })
  const errors = ts.getPreEmitDiagnostics(program).map((one) => ts.flattenDiagnosticMessageText(one.messageText, '\n'))
  expect(errors).toEqual([])
  program.emit()
  const { run } = await import(`${folder}/client.mjs`)
  expect(await run((request) => api.fetch(request))).toEqual([
    ['Cocoa', 'Coffee'],
    ['Tea', 'Coffee'],
    ['Cocoa'],
    ['Coffee'],
  ])
})

test('the parameters of operators can be left out', () => {
  const names = (options?) => Object.keys(parametersAt(openApiDocument(api, options), '/products'))
  const [all, few] = [names(), names({ operatorParameters: false })]
  expect(few).toEqual(all.filter((name) => !/^filter\[.*]\[/.test(name)))
  expect(all).toContain('filter[stock][gt]')
})
