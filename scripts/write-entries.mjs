// Brings package.json and tsconfig.json in line with the entry points.
import { readFileSync, writeFileSync } from 'node:fs'
import { generated, root } from './entries.mjs'

for (const [file, members] of Object.entries(generated)) {
  const before = JSON.parse(readFileSync(root + file, 'utf8'))
  writeFileSync(root + file, `${JSON.stringify({ ...before, ...members }, null, 2)}\n`)
}
