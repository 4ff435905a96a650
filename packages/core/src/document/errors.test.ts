import { expect, test } from 'vitest'
import {
  badRequest,
  conflict,
  forbidden,
  httpError,
  JsonApiError,
  notFound,
  unauthorized,
  unavailable,
  unprocessable,
} from './index.js'

test.each([
  [badRequest, 400, 'bad_request', 'Bad request'],
  [unauthorized, 401, 'unauthorized', 'Unauthorized'],
  [forbidden, 403, 'forbidden', 'Forbidden'],
  [notFound, 404, 'not_found', 'Not found'],
  [conflict, 409, 'conflict', 'Conflict'],
  [unprocessable, 422, 'unprocessable', 'Unprocessable'],
  [unavailable, 503, 'unavailable', 'Unavailable'],
])('%o is a %i', (helper, status, code, title) => {
  const error = helper()
  expect(error).toBeInstanceOf(JsonApiError)
  expect([error.status, error.message]).toEqual([status, title])
  expect(error.errors).toStrictEqual([{ status: `${status}`, code, title }])
})

test('details become members, but for the headers and the cause', () => {
  const cause = new Error('inside')
  const details = { pointer: '', parameter: 'p', header: 'h', code: 'mine', meta: { a: 1 }, headers: { x: '1' }, cause }
  const error = unprocessable('Too short', details)
  expect(error.errors).toStrictEqual([
    {
      status: '422',
      code: 'mine',
      title: 'Unprocessable',
      detail: 'Too short',
      source: { pointer: '', parameter: 'p', header: 'h' },
      meta: { a: 1 },
    },
  ])
  expect([error.message, error.headers, error.cause]).toEqual(['Too short', { x: '1' }, cause])
})

test('a default header stays beside others, and gives way to its own name in any case', () => {
  expect(unauthorized().headers).toEqual({ 'www-authenticate': 'Bearer' })
  expect(unauthorized('No', { headers: { 'x-a': '1' } }).headers).toEqual({ 'www-authenticate': 'Bearer', 'x-a': '1' })
  expect(unavailable().headers).toEqual({ 'retry-after': '1' })
  expect(unavailable('Busy', { headers: { 'Retry-After': '30' } }).headers).toEqual({ 'retry-after': '30' })
})

test('httpError takes any error status, and no other', () => {
  expect(httpError(429, 'Slow down').errors).toMatchObject([{ status: '429', code: 'too_many_requests' }])
  expect(httpError(402).errors).toEqual([{ status: '402', code: 'http_error', title: 'HTTP error 402' }])
  expect(httpError(402).status).toBe(402)
  for (const status of [200, 600, 404.5, Number.NaN]) expect(() => httpError(status)).toThrow('from 400 to 599')
})

test.each([
  [[conflict(), conflict()], 409],
  [[conflict(), notFound()], 400],
  [[conflict(), unavailable()], 500],
  [[{ title: 'No status' }], 500],
  [[{ title: 'No status' }, notFound()], 404],
  [[], 500],
])('several errors have their common status: %# is %i', (errors, status) => {
  expect(new JsonApiError(errors).status).toBe(status)
})

test('errors that are joined keep their order and their headers', () => {
  const error = new JsonApiError([unauthorized('A'), { detail: 'B' }], { status: 403, headers: { x: '1' } })
  expect(error.errors.map(({ detail }) => detail)).toEqual(['A', 'B'])
  expect([error.status, error.headers]).toEqual([403, { 'www-authenticate': 'Bearer', x: '1' }])
})
