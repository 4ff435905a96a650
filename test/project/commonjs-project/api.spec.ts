import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { expect, test } from '@jest/globals'
import { JsonApiError, memoryStore } from 'jsonapi-kit'
import { createClient } from 'jsonapi-kit/client'
import { jsonApi as onExpress } from 'jsonapi-kit/express'
import { jsonApi as onFastify } from 'jsonapi-kit/fastify'
import { resilientSqlite, sqlStore } from 'jsonapi-kit/sql'
import { storeSuite, suiteSchema, testApi } from 'jsonapi-kit/testing'
import { Kysely, PostgresDialect, SqliteDialect, sql } from 'kysely'
import { makeApi, schema } from './api'

import express = require('express')
import fastify = require('fastify')
import Database = require('libsql')

// Jest runs the kit in a realm of its own, where what Node makes is no instance of the global Object, Date or Error.

const hosts = {
  async express() {
    const server = express().use('/api', onExpress(makeApi())).listen(0, '127.0.0.1')
    await once(server, 'listening')
    return server
  },
  async fastify() {
    const app = fastify().register(onFastify, { api: makeApi(), prefix: '/api' })
    await app.listen({ port: 0, host: '127.0.0.1' })
    return app.server
  },
}

test.each(['express', 'fastify'] as const)('serves on %s', async (name) => {
  const server = await hosts[name]()
  try {
    const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api`
    const client = createClient(schema, { baseUrl })
    const person = await client.create('people', { name: 'Editor' })
    const note = { text: 'Hello', due: new Date(0), details: { tags: ['a'] } }
    await client.create('notes', { ...note, author: person.data })
    const { data } = await client.list('notes', { include: ['author'], sort: ['due'] })
    expect(data).toMatchObject([{ ...note, author: { name: 'Editor' } }])
    expect(await (await fetch(`${baseUrl}/notes/export`)).text()).toBe('a,b')
    expect((await fetch(`${baseUrl}/docs/swagger-ui.css`, { method: 'HEAD' })).status).toBe(200)
  } finally {
    server.close()
    server.closeAllConnections()
  }
})

test('answers with no socket', async () => {
  const caller = testApi(makeApi())
  expect((await caller.post('/people', { data: { type: 'people', attributes: { name: 'A' } } })).status).toBe(201)
  expect((await caller.post('/people', '{')).status).toBe(400)
})

test("the SQL store takes the user's Kysely, and throws the kit's own errors", async () => {
  const db = new Kysely({ dialect: new SqliteDialect({ database: resilientSqlite(new Database(':memory:')) }) })
  await sql`create table people (id text primary key, name text not null unique)`.execute(db)
  await sql`create table notes (id text primary key, text text, due text, details text, author_id text)`.execute(db)
  const store = sqlStore(schema, db)
  await store.create('people', { name: 'Editor' })
  await expect(store.create('people', { name: 'Editor' })).rejects.toBeInstanceOf(JsonApiError)
  await db.destroy()
})

test('a connection that is reset is a 503, though Node made its error', async () => {
  const server = createServer((socket) => socket.once('data', () => socket.resetAndDestroy())).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { Pool } = require('pg')
  const pool = new Pool({ host: '127.0.0.1', port: (server.address() as AddressInfo).port, user: 'nobody' })
  const db = new Kysely({ dialect: new PostgresDialect({ pool }) })
  try {
    await expect(sqlStore(schema, db).create('people', { name: 'Editor' })).rejects.toMatchObject({ status: 503 })
  } finally {
    await db.destroy()
    server.close()
  }
})

for (const { name, run } of storeSuite(() => memoryStore(suiteSchema, { unique: { tags: ['name'] } }))) test(name, run)
