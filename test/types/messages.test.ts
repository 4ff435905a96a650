import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

// `@ts-expect-error` shows that a mistake does not compile. This shows that the compiler says what it is.
const CASES = [
  [
    "api.handle('recipe', {})",
    /'"recipe"' is not assignable to parameter of type '("(recipes|cooks|labels)"( \| )?){3}'/,
  ],
  ["api.handle('cooks', { get: ({ id }) => ok({ id, nickname: 'a' }) })", "Property 'email' is missing"],
  ["api.handle('cooks', { list: async () => ok([{ id: 'a', nickname: 'a' }]) })", "Property 'email' is missing"],
  [
    "api.handle('recipes', { get: () => ok({ ...recipe, servings: '2' }) })",
    "Types of property 'servings' are incompatible",
  ],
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
  "import { attribute, defineSchema, ok, ResourceMux, toOne, where } from 'jsonapi-kit'",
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
