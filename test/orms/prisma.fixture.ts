import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { PrismaLibSql } from '@prisma/adapter-libsql'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import type { Kind } from '../stores/databases.fixture.js'
import { closeLater } from '../support/closing.js'
import { isMariadb } from '../support/mysql.js'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))

const OFFLINE = {
  ...process.env,
  PATH: here('../node_modules/.bin') + delimiter + process.env.PATH,
  // Or else Prisma would download an engine that only its migrations need, and ask for news of itself.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  CHECKPOINT_DISABLE: '1',
}

export const prismaGenerate = (cwd: string) =>
  promisify(execFile)(process.execPath, [here('../node_modules/prisma/build/index.js'), 'generate'], {
    cwd,
    env: OFFLINE,
  })

/** A folder in which code finds the packages of the tests. */
export function projectFolder(): string {
  mkdirSync(here('../.generated'), { recursive: true })
  const folder = mkdtempSync(here('../.generated/orm-'))
  closeLater(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export const datasource = (kind: Kind, more = '') => `
generator client {
  provider = "prisma-client"
  output   = "./client"
}
datasource db {
  provider = "${kind === 'postgres' ? 'postgresql' : kind}"
  ${more}
}
`

export function adapterFor(kind: Kind, url: string, options = {}) {
  if (kind === 'sqlite') return new PrismaLibSql({ url: `file:${url}` }, options)
  if (kind === 'postgres') return new PrismaPg({ connectionString: url }, options)
  return new PrismaMariaDb(url, { useTextProtocol: !isMariadb, ...options })
}

/** Runs `prisma generate` on some models, with the kit's generator as it was last built, and loads what both wrote. */
export async function generated(kind: Kind, text: string, settings = '') {
  const folder = projectFolder()
  const generator = 'generator jsonapi {\n provider = "jsonapi-kit-prisma"\n output = "."\n}\n'
  writeFileSync(join(folder, 'schema.prisma'), datasource(kind, settings) + generator + text)
  await prismaGenerate(folder)
  const { PrismaClient, Prisma } = await import(join(folder, 'client/client.ts'))
  const { models } = await import(join(folder, 'prisma-models.ts'))
  function open(url: string, options = {}) {
    const prisma = new PrismaClient({ adapter: adapterFor(kind, url, options) })
    closeLater(() => prisma.$disconnect())
    return prisma
  }
  return { Prisma, models, open }
}
