import express5 from 'express'
import express4 from 'express4'
import { jsonApiHandler } from 'jsonapi-kit/express'
import { expect, it } from 'vitest'
import { magazine, newArticle } from '../http/magazine.fixture.js'
import { start } from './application.fixture.js'

it.each([
  ['/api/*', 4, express4],
  ['/api/*path', 5, express5],
  ['/api/{*path}', 5, express5],
  ['/api{/*path}', 5, express5],
])('jsonApiHandler finds its mount at the route %s of a nested router, on Express %i', async (route, _, express) => {
  const http = await start(express().use('/:tenant', express.Router().all(route, jsonApiHandler(await magazine()))))
  const { status, headers } = await http.post('/north/api/articles?include=author', newArticle())
  expect([status, headers.location]).toEqual([201, '/north/api/articles/4'])
})
