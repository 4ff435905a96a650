import { lstatSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { PullArguments } from '../arguments.js'
import { schemaFile } from '../code/schema.js'
import { storeFile } from '../code/store.js'
import { withDatabase } from '../databases/open.js'
import { isInstalled } from '../packages.js'
import { counted, printable, type Terminal } from '../terminal.js'
import { checkedStore } from './checked-store.js'
import { report } from './report.js'

const USAGE = `To serve them, mount this in Express or Fastify. It lets every caller read and write until you give it policies.
  await store.check()
  const api = new ResourceMux(schema, { transaction: store.transaction }).handleAll(handlers)`

export async function pull(given: PullArguments, terminal: Terminal): Promise<void> {
  const { location, selection, out, force } = given
  const [schemaPath, storePath] = [join(out, 'schema.ts'), join(out, 'store.ts')]
  const existing = [schemaPath, storePath].filter((path) => lstatSync(path, { throwIfNoEntry: false }))
  if (existing.length && !force)
    throw new Error(`This would overwrite ${existing.join(' and ')}. Give --force, or another folder with --out.`)

  await withDatabase(given, async (opened) => {
    const { api, database, label } = opened
    const { warnings } = await checkedStore(opened, selection.schema)
    const flag = force ? 'w' : 'wx'
    mkdirSync(out, { recursive: true })
    writeFileSync(schemaPath, schemaFile(api), { flag })
    writeFileSync(storePath, storeFile(api, database.code(location), selection.schema), { flag })

    const { types } = database.packages()
    const missing = ['@types/node', ...(types ? [types] : [])].filter((name) => !isInstalled(`${name}/package.json`))
    const install = missing.length ? `\n\nTo compile them, run: npm install --save-dev ${missing.join(' ')}` : ''
    const wrote = printable(
      `Wrote ${counted(api.types.length, 'type')} from ${label} to ${schemaPath} and ${storePath}.`,
    )
    terminal.print(`${wrote}${report(api, warnings)}${install}\n\n${USAGE}`)
  })
}
