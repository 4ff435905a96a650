import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

const root = fileURLToPath(new URL('../..', import.meta.url))
const CLIENT = "export * from 'jsonapi-kit/client'\n"
const SCHEMA = "export { attribute, defineSchema, toMany, toOne } from 'jsonapi-kit'\n"

async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    alias: {
      'jsonapi-kit/internal': './packages/core/src/internal.ts',
      'jsonapi-kit/client': './packages/client/src/index.ts',
      'jsonapi-kit': './packages/core/src/index.ts',
    },
    platform: 'browser',
    format: 'esm',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput).map(([file]) => file)
  return { files, size: gzipSync(outputFiles[0].contents, { level: 9 }).length }
}

test('the client is at most 15 kB gzipped, with all that it uses of core', async ({ annotate }) => {
  const { size } = await bundle(CLIENT)
  await annotate(`${size} bytes`)
  expect(size).toBeLessThanOrEqual(15_000)
})

test('with defineSchema it is at most 21.5 kB, and holds nothing of the server', async ({ annotate }) => {
  const { files, size } = await bundle(CLIENT + SCHEMA)
  await annotate(`${size} bytes`)
  expect(files).toContain('packages/core/src/document/deserialize.ts')
  expect(
    files.filter((file) =>
      /\/(router|store)\/|http\/(?!media-type)|node_modules|writer|parse-|validate|comparing/.test(file),
    ),
  ).toEqual([])
  expect(size).toBeLessThanOrEqual(21_500)
})
