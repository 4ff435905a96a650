import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

// `@ts-expect-error` shows that a mistake does not compile. This shows that the compiler says what it is.
const CASES = [
  [
    "api.handle('recipe', {})",
    /'"recipe"' is not assignable to parameter of type '("(recipes|cooks|labels)"( \| )?){3}'/,
  ],
  ["api.handle('cooks', { get: ({ id }) => ok({ id, nickname: 'a' }) })", 'email is missing'],
  ["api.handle('cooks', { list: async () => ok([{ id: 'a', nickname: 'a' }]) })", 'email is missing'],
  ["api.handle('recipes', { get: () => ok({ ...recipe, servings: '2' }) })", 'servings has the wrong type'],
  ["api.handle('recipes', { async create({ input }) { return created({ ...input, id: 1 }) } })", 'addedAt is missing'],
  [
    "api.handle('recipes', { list: async () => paged([{ ...recipe, cook: 1 }], { total: 1 }) })",
    'cook has the wrong type',
  ],
  ["api.handle('cooks', { list: () => ok([{ id: 'a' }]) })", /(email|nickname) is missing/],
  ["api.handle('recipes', { relationships: { labels: { related: () => ok([{ id: 'a' }]) } } })", 'word is missing'],
  ["api.handle('recipes', { list: () => ok(recipe) })", 'the data must be a list'],
  ["api.handle('recipes', { get: () => ok([recipe].at(0)) })", 'the data cannot be undefined'],
  ["api.handle('cooks', { find: ({ ids }) => ids.map((id) => ({ id, nickname: 'a' })) })", 'email is missing'],
  [
    "api.handle('recipes', { async find({ ids }) { return ids.map((id) => ({ ...recipe, id, name: 1 })) } })",
    'name has the wrong type',
  ],
  ["api.handle('labels', { find: () => [{ id: 'a' }], get: ({ id }) => ok({ id, word: '' }) })", 'word is missing'],
  [
    "api.handle('recipes', { relationships: { labels: { async load({ parents }) { return parents.map(() => [{ id: 'a' }]) } } } })",
    'word is missing',
  ],
  [
    "api.handle('recipes', { find: () => [recipe], relationships: { labels: { get: ({ id }) => ok([id.toFixed()]) }, cook: { load: () => ({ values: [null, { id: 'a', nickname: 'a', email: 1 }] }) } } })",
    'email has the wrong type',
  ],
  ["api.handle('recipes', { find: ({ ids }) => ids.map(() => recipe), lsit: 1 })", "'lsit' does not exist in type"],
  ["api.handle('recipes', { relationships: { chef: {} } })", "'chef' does not exist in type"],
  ["api.handle('recipes', { relationships: { cook: { add: () => ok(null) } } })", 'A to-one has no add'],
  [
    "api.handle('labels', { create: ({ input }) => ok({ id: 'a', word: input.name }) })",
    "Property 'name' does not exist on type '{ word: string; }'",
  ],
  ['attribute(z.string(), { readOnly: true, omitEmty: true })', 'omitEmty is not an option here'],
  ["defineSchema({ a: { relationships: { next: toOne('b') } } })", `Type '"b"' is not assignable to type '"a"'`],
  [
    "defineSchema({ a: { relationships: { next: toOne('a', { inverse: 'prev' }) } } })",
    'the inverse prev is not a relationship of a',
  ],
  ["where(schema, 'recipes').eq('cook.name', 'a')", /parameter of type '("cook\.(id|nickname|email)"( \| )?){3}'/],
  ["where(schema, 'recipes').contains('servings', 'a')", 'this operator needs a text attribute'],
]

const HEAD = [
  "import { attribute, created, defineSchema, ok, paged, ResourceMux, toOne, where } from 'jsonapi-kit'",
  "import { z } from 'zod'",
  "import { recipe, schema } from './schema.fixture.js'",
  'const api = new ResourceMux(schema)',
]

/** The compiler's messages for each line of a module that stands, unwritten, in this folder. */
function compile(lines) {
  const path = fileURLToPath(new URL('./unwritten.ts', import.meta.url))
  const config = fileURLToPath(new URL('../tsconfig.types.json', import.meta.url))
  const { options } = ts.getParsedCommandLineOfConfigFile(config, { types: [] }, ts.sys)
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === path ? lines.join('\n') : readFile(name))
  const program = ts.createProgram([path], options, host)
  const file = program.getSourceFile(path)
  const messages = lines.map(() => '')
  for (const { start, messageText } of program.getSemanticDiagnostics(file))
    messages[file.getLineAndCharacterOfPosition(start).line] += ts.flattenDiagnosticMessageText(messageText, '\n')
  return messages
}

const messages = compile([...HEAD, ...CASES.map(([code]) => code)])

test('the lines with no mistake compile', () => {
  expect(messages.slice(0, HEAD.length).join('')).toBe('')
})

test.each(CASES.map(([code, wanted], i) => [code, wanted, messages[HEAD.length + i]]))('%s', (_, wanted, message) => {
  expect(message).toMatch(wanted)
})

test("the message for a handler's wrong data is short", () => {
  const wrong = CASES.flatMap(([, wanted], i) =>
    /^the data|is missing|wrong type/.test(`${wanted}`) ? messages[HEAD.length + i] : [],
  )
  expect(wrong).toHaveLength(14)
  expect(wrong.filter((message) => message.length >= 600)).toEqual([])
})
