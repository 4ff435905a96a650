import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { PullArguments } from '../arguments.js'
import { schemaFile } from '../code/schema.js'
import { drizzle } from '../orms/drizzle.js'
import type { Orm } from '../orms/orm.js'
import { prisma } from '../orms/prisma.js'
import { isInstalled } from '../packages.js'
import { counted, printable, type Terminal } from '../terminal.js'
import { report } from './report.js'

/** The ORM whose schema this is, if it is one. */
export const ormAt = (location: string): Orm | undefined => [drizzle, prisma].find((orm) => orm.accepts(location))

const usageWith = (
  line: string,
) => `To serve them, mount this in Express or Fastify. It lets every caller read and write until you give it policies.
  ${line}
  const api = new ResourceMux(schema, { transaction: store.transaction }).handleAll(storeHandlers(store))`

/** Writes a schema and a mapping from an ORM's schema. It opens no database. */
export async function pullOrm(orm: Orm, given: PullArguments, terminal: Terminal): Promise<void> {
  const { location, selection, out, force } = given
  if (!existsSync(location)) throw new Error(`There is no file ${location}.`)
  if (selection.schema !== undefined) throw new Error("--schema is for a database. An ORM's tables name their own.")
  const edited = ['schema.ts', 'mapping.ts'].map((name) => join(out, name))
  // The usual name of a Drizzle schema is that of the kit's.
  if (edited.some((path) => resolve(path) === resolve(location)))
    throw new Error(`This would overwrite ${location} itself. Give another folder with --out.`)
  const existing = edited.filter((path) => lstatSync(path, { throwIfNoEntry: false }))
  if (existing.length && !force)
    throw new Error(`This would overwrite ${existing.join(' and ')}. Give --force, or another folder with --out.`)

  const { api, files, usage, advice } = await orm.pull(location, selection, out)
  const texts = Object.entries({ 'schema.ts': schemaFile(api), ...files })
  mkdirSync(out, { recursive: true })
  for (const [name, text] of texts) writeFileSync(join(out, name), text)

  const views = api.types.filter(({ table }) => table.readOnly)
  const warnings = views.map(({ name }) => `${name} is a view. Give it only the handlers list and get.`)
  const paths = texts.map(([name]) => join(out, name)).join(', ')
  const wrote = printable(`Wrote ${counted(api.types.length, 'type')} from ${location} to ${paths}.`)
  const install = isInstalled('zod/v4') ? undefined : 'The schema needs Zod. Run: npm install zod@4'
  terminal.print([`${wrote}${report(api, warnings)}`, install, advice, usageWith(usage)].filter(Boolean).join('\n\n'))
}
