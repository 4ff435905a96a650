import { openApiDocument } from 'jsonapi-kit/openapi'
import { expect, test } from 'vitest'
import { checker, expectValid, parametersAt } from '../openapi/contract.fixture.js'
import { ATOMIC, JSON_API } from '../policies/serve.fixture.js'
import { serveBoard } from './board.fixture.js'

const app = await serveBoard('memory', { soft: true })
const document = openApiDocument(app.api)
const problems = checker(document)
const bodyAt = (path, method, type) => document.paths[path][method].requestBody.content[type].schema

test('the document is valid, and says what soft delete adds to the routes of just those types', async () => {
  await expectValid(document)
  expect(document.paths['/issues'].get.description).toContain('unless a filter names deletedAt')
  expect(document.paths['/issues/{id}'].delete.description).toContain('Sets deletedAt')
  expect(document.paths['/labels/{id}'].patch.description).toContain('send retired as false')
  expect(parametersAt(document, '/issues')).toHaveProperty(['filter[deletedAt][exists]'])
  expect(document.paths['/people/{id}'].delete).not.toHaveProperty('description')
  expect(document.components.schemas).not.toHaveProperty('PeopleRestore')
})

test.each([
  ['issues', { deletedAt: null }, true],
  ['labels', { retired: false }, true],
  ['issues', { deletedAt: null, title: 'x' }, false],
  ['issues', { deletedAt: '2030-01-01T00:00:00.000Z' }, false],
  ['labels', { retired: null }, false],
])('it agrees with the server on whether an update of %s with %j restores', async (type, attributes, restores) => {
  const data = { type, id: '1', attributes }
  const batch = { 'atomic:operations': [{ op: 'update', data }] }
  expect(problems(bodyAt(`/${type}/{id}`, 'patch', JSON_API), { data }).length === 0).toBe(restores)
  expect(problems(bodyAt('/operations', 'post', ATOMIC), batch).length === 0).toBe(restores)
  await app.ada.delete(`${type}/1`)
  expect((await app.ada.send('PATCH', `/${type}/1`, { data })).status).toBe(restores ? 200 : 404)
})
