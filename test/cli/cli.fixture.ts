import { mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ResourceMux } from 'jsonapi-kit'
import Sqlite from 'libsql'
import pg from 'pg'
import { inject, vi } from 'vitest'
import { run } from '../../packages/cli/src/run.js'
import { root } from '../project/files.fixture.js'
import { closeLater } from '../support/closing.js'
import { freshDatabase, hasPostgres } from '../support/postgres.js'

export const kinds = hasPostgres ? ['sqlite', 'postgres'] : ['sqlite']

/** A user's project, with the packages of the tests. */
export const project = mkdtempSync(join(inject('scratch'), 'cli-'))
symlinkSync(join(root, 'test/node_modules'), join(project, 'node_modules'))
writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
export const newFolder = () => mkdtempSync(join(project, 'f'))

/** Runs SQL with no help from the kit, and gives the rows of a `select`. */
export async function direct(location, sql) {
  if (location.startsWith('postgres')) {
    const client = new pg.Client(location)
    await client.connect()
    return client
      .query(sql)
      .then(({ rows }) => rows)
      .finally(() => client.end())
  }
  const database = new Sqlite(location)
  const rows = sql.startsWith('select') ? database.prepare(sql).all() : void database.exec(`begin; ${sql}; commit`)
  database.close()
  return rows
}

/** Makes a database, and gives its URL or path. On SQLite a `serial` is an integer. */
export async function databaseOf(kind, ddl) {
  const location = kind === 'sqlite' ? join(newFolder(), 'test.sqlite') : await freshDatabase()
  await direct(location, kind === 'sqlite' ? ddl.replace(/\bserial\b/g, 'integer') : ddl)
  return location
}

/** Runs a command line until it ends, or until its server listens. */
export async function command(args, env = {}) {
  const result = { code: undefined, out: '', errors: '' }
  let listening
  let stop
  const started = new Promise((resolve) => {
    listening = resolve
  })
  const ended = run(args, {
    env,
    print: (text) => {
      result.out += `${text}\n`
    },
    warn: (text) => {
      result.errors += `${text}\n`
    },
    untilStopped: () =>
      new Promise((resolve) => {
        stop = resolve
        listening()
      }),
  })
  const end = () => {
    stop?.()
    return ended
  }
  closeLater(end)
  result.code = await Promise.race([ended, started])
  return Object.assign(result, { end })
}

const clientOf = (base, fetcher) => async (method, path, data?) => {
  const init = {
    method,
    headers: { 'content-type': 'application/vnd.api+json' },
    body: data && JSON.stringify({ data }),
  }
  const response = await fetcher(new Request(base + path, init))
  const text = await response.text()
  return { status: response.status, ...(text && JSON.parse(text)) }
}

export async function serve(location, ...flags) {
  const result = await command(['serve', location, '--port', '0', ...flags])
  if (result.code !== undefined) throw new Error(result.errors)
  const base = /^API +(\S+)/m.exec(result.out)[1]
  return Object.assign(result, { base, send: clientOf(base, fetch) })
}

export async function pull(location, ...flags) {
  const folder = newFolder()
  const result = await command(['pull', location, '--out', folder, ...flags])
  if (result.code) throw new Error(result.errors)
  const [schema, store] = ['schema.ts', 'store.ts'].map((name) => readFileSync(join(folder, name), 'utf8'))
  return { ...result, location, folder, schema, store }
}

/** Runs the files of `pull` as their user would. A warning of `check()` throws. */
export async function mount({ folder, location }) {
  vi.stubEnv('DATABASE_URL', location)
  const { db, store, handlers } = await import(join(folder, 'store.ts')).finally(vi.unstubAllEnvs)
  closeLater(() => db.destroy())
  const warn = vi.spyOn(console, 'warn').mockImplementation((message) => {
    throw new Error(message)
  })
  await store.check().finally(() => warn.mockRestore())
  const api = new ResourceMux(store.schema, { transaction: store.transaction, index: true }).handleAll(handlers)
  return { send: clientOf('http://localhost/api', api.fetchHandler('/api')) }
}
