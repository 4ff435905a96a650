import { expect, test } from 'vitest'
import { design } from './design.js'

const table = (name, columns, key, foreignKeys = []) => ({
  name,
  columns: columns.map((column) => ({ name: column, type: { is: 'text' } })),
  key,
  uniques: [],
  foreignKeys,
})

test('a foreign key of several columns is named after the one that holds an id', () => {
  const key = ['id', 'createdAt']
  const columns = ['documentId', 'documentCreatedAt']
  const note = table('note', ['id', ...columns], ['id'], [{ columns, target: 'document', references: key }])
  const { types } = design({ tables: [table('document', key, key), note], omissions: [] })
  expect(types[1].relationships).toMatchObject([{ name: 'document' }])
})
