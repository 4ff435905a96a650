import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { both, existing } from '../stores/existing/existing.fixture.js'

// Clients keep these ids and cursors, so the files never change.
const read = (path: string) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'))

describe.each(both)('on %s', (kind) => {
  test('a key of several columns has the id that it had', async () => {
    const ids = Object.entries<string[]>(read('composite-id-1/ids.json'))
    const rows = ids.map(([, [a, b]], index) => `('${a}', '${b}', ${index})`)
    const ddl = `create table pairs (a text, b text, n integer, primary key (a, b)); insert into pairs values ${rows}`
    const { data, write } = await existing(
      kind,
      ddl,
      { pairs: { attributes: { n: z.int() } } },
      { mapping: { pairs: { id: ['a', 'b'] } } },
    )
    for (const [n, [id]] of ids.entries()) expect(await data(`/pairs/${id}`)).toMatchObject({ id, attributes: { n } })
    for (const other of ['a~2cb_c~5Fd', '~310248_11', 'a,b_c~5Fd'])
      expect(await write('GET', `/pairs/${other}`)).toBe('404 not_found')
  })

  test('a cursor of version 2 goes on where it did', async () => {
    const values =
      kind === 'sqlite' ? "(1, 9007199254740993), (2, 'n/a'), (3, x'00ff')" : "(1, 1), (2, 'NaN'), (3, 'NaN')"
    const ddl = `create table readings (id integer primary key, size numeric); insert into readings values ${values}, (4, null)`
    const { ids } = await existing(kind, ddl, {
      readings: { id: 'number', attributes: { size: z.number().nullable() } },
    })
    for (const [path, wanted] of Object.entries<string[]>(read('cursor-2/cursors.json')[kind]))
      expect(await ids(path), path).toBe(wanted.join(' '))
  })
})
