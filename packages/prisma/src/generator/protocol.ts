import { createInterface } from 'node:readline'
import type { GeneratorOptions } from './dmmf.js'

/** Serves `prisma generate`, which sends JSON-RPC calls to a generator's input and reads the answers from its errors. */
export function answerPrisma(generate: (options: GeneratorOptions) => void): void {
  createInterface({ input: process.stdin, crlfDelay: Infinity }).on('line', (line) => {
    const { id, method, params } = JSON.parse(line)
    const answer = (members: object) => process.stderr.write(`${JSON.stringify({ jsonrpc: '2.0', id, ...members })}\n`)
    try {
      if (method === 'generate') generate(params)
      answer({ result: method === 'getManifest' ? { manifest: { prettyName: 'models for jsonapi-kit' } } : null })
    } catch (error) {
      const { message, stack } = error as Error
      answer({ error: { code: -32_000, message, data: { stack } } })
    }
  })
}
