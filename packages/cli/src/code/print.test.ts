import { runInThisContext } from 'node:vm'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { call, evaluate, listing, method, variable } from './expression.js'
import { print } from './print.js'

const pieces = ['*/', '/*', '*', '/', '\\', "'", '"', '`', '\n', '\r', '\u2028', '\ud800', ' ', 'word '.repeat(12)]
const text = fc.string({ unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 1 })) })

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.integer(), fc.bigInt(), fc.boolean()),
    fc.array(tie('expression'), { maxLength: 3 }),
    fc
      .array(fc.record({ key: text, value: tie('expression'), comment: fc.option(text, { nil: undefined }) }), {
        maxLength: 3,
      })
      .map(listing),
    fc.array(tie('expression'), { maxLength: 2 }).map((args) => call(variable('list'), ...args)),
    fc.tuple(text, text).map(([a, b]) => method(method(call(variable('list'), a), 'concat', b), 'concat', [a, b])),
  ),
}))

test('what is printed runs to the value that is evaluated, whatever its texts and comments hold', () => {
  const list = (...args) => args
  fc.assert(
    fc.property(expression, (one) => {
      expect(runInThisContext(`(list) => (${print(one)})`)(list)).toEqual(evaluate(one, { list }))
    }),
    { seed: 1, numRuns: 300 },
  )
})
