// Times the compiler on a large application: node bench/types.mjs [types]. Build the packages first.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const TYPES = Number(process.argv[2] ?? 100)
const ROUNDS = 3
const KINDS = [
  ['z.string().min(1)', "'text'"],
  ['z.int().default(0)', '1'],
  ['z.date().nullable()', 'new Date()'],
  ["z.enum(['a', 'b'])", "'a' as const"],
]

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const name = (index) => `'type${index % TYPES}'`

/** 16 attributes and 4 relationships. Keys differ between types, so that the compiler can share nothing. */
const definition = (i) => `
  type${i}: {
    attributes: { ${times(16, (a) => `f${i}x${a}: ${KINDS[a % 4][0]}`).join(', ')} },
    relationships: {
      owner: toOne(${name(i + 1)}, { required: true }),
      parent: toOne(${name(i)}),
      items: toMany(${name(i + 7)}),
      media: toMany([${name(i + 2)}, ${name(i + 3)}]),
    },
  },`

const values = (i) => times(16, (a) => `f${i}x${a}: ${KINDS[a % 4][1]}`).join(', ')

const handlers = (i) => `
const row${i} = { id: '1', ${values(i)}, owner: '2' }
api.handle(${name(i)}, {
  list: () => ok([row${i}]),
  get: ({ id }) => (id === '1' ? ok(row${i}) : notFound()),
  create: ({ input }) => created({ ...input, id: '2' }),
  update: ({ id, input }) => ok({ ...row${i}, id, f${i}x0: input.f${i}x0 ?? '' }),
  delete: () => noContent(),
  relationships: { items: { add: ({ input }) => (input.length ? noContent() : notFound()) } },
})`

const calls = (i) => `
export async function use${i}(): Promise<string | undefined> {
  const { data } = await client.list(${name(i)}, {
    include: ['items.owner.parent', 'media'],
    filter: (row) => row.and(row.gt('f${i}x1', 5), row.eq('owner.f${(i + 1) % TYPES}x0', 'x')),
    sort: ['-f${i}x2'],
  })
  const { data: one } = await client.get(${name(i)}, '1', { fields: { type${i}: ['f${i}x0'] } })
  const { data: made } = await client.create(${name(i)}, { ${values(i)}, owner: '2' })
  await client.update(${name(i)}, made.id, { f${i}x0: one.f${i}x0 })
  return data[0]?.items[0]?.owner.parent?.f${(i + 8) % TYPES}x0
}`

const files = {
  'schema.ts': `import { defineSchema, toMany, toOne } from 'jsonapi-kit'
import { z } from 'zod'
export const schema = defineSchema({${times(TYPES, definition).join('')}
})`,
  'server.ts': `import { created, noContent, notFound, ok, ResourceMux } from 'jsonapi-kit'
import { schema } from './schema.js'
const api = new ResourceMux(schema)${times(TYPES, handlers).join('\n')}`,
  'client.ts': `import { createClient } from 'jsonapi-kit/client'
import { schema } from './schema.js'
const client = createClient(schema, { baseUrl: '/api' })${times(TYPES, calls).join('\n')}`,
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'NodeNext',
      target: 'ES2023',
      types: [],
    },
  }),
  // Wall time depends on what else the machine is doing, so the compiler's process also tells its CPU time.
  'cpu.cjs': `process.on('exit', () => {
  const { user, system } = process.cpuUsage()
  require('node:fs').writeSync(1, 'CPU time: ' + (user + system) / 1e6 + '\\n')
})`,
}

// The project lies inside bench/, where jsonapi-kit and zod resolve as they would for a user.
const parent = fileURLToPath(new URL('dist', import.meta.url))
mkdirSync(parent, { recursive: true })
const folder = mkdtempSync(join(parent, 'types-'))
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

function compile() {
  const start = performance.now()
  const args = ['--require', './cpu.cjs', tsc, '--extendedDiagnostics']
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1e8,
  })
  if (status !== 0) throw new Error(`The generated project does not compile:\n${(stdout + stderr).slice(0, 3000)}`)
  const figure = (label) => Number(new RegExp(`^${label}: +([\\d.]+)`, 'm').exec(stdout)[1])
  return {
    'wall time (s)': (performance.now() - start) / 1000,
    'CPU time (s)': figure('CPU time'),
    instantiations: figure('Instantiations'),
    'memory (MB)': figure('Memory used') / 1000,
  }
}

try {
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text)
  const rounds = times(ROUNDS, compile)
  console.log(`${TYPES} types of 20 fields, each with 6 handlers and 4 client calls. Medians of ${ROUNDS} runs of tsc.`)
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`)
  for (const label of Object.keys(rounds[0])) {
    const median = rounds.map((round) => round[label]).sort((a, b) => a - b)[ROUNDS >> 1]
    console.log(`${label.padEnd(16)}${median.toLocaleString('en', { maximumFractionDigits: 1 }).padStart(12)}`)
  }
} finally {
  rmSync(folder, { recursive: true })
}
