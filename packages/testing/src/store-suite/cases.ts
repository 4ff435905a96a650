import assert from 'node:assert/strict'
import { JsonApiError, parseQuery, type Store, type TypeName } from 'jsonapi-kit'
import type { Library } from './library.js'
import { type SuiteSchema, suiteSchema } from './schema.js'

/** One check of a store. */
export interface StoreCase {
  readonly name: string
  /** Rejects with an `AssertionError` if the store is wrong. */
  run(): Promise<void>
}

export type SuiteStore = Store<SuiteSchema>

/** Checks by name. Each gets a store that holds the library and nothing else. */
export type Cases = { readonly [name: string]: (store: SuiteStore, library: Library) => Promise<void> }

export function query(type: TypeName<SuiteSchema>, text: string) {
  const { filter, sort, page } = parseQuery(suiteSchema, type, text)
  return { filter, sort, page }
}

/** Tells records by their first text, since a store chooses its own ids. */
export const labels = (records: readonly { readonly [field: string]: unknown }[]): string =>
  records.map((record) => record.title ?? record.name ?? record.url ?? record.text ?? record.bio).join(' ')

/** The labels of each parent's members, with a `|` between parents. */
export async function membersOf(
  store: SuiteStore,
  parents: readonly { readonly type: TypeName<SuiteSchema>; readonly id: string | number | bigint }[],
  relationship: string,
  options?: Parameters<SuiteStore['load']>[3],
): Promise<string> {
  const ids = parents.map(({ id }) => ({ id }))
  const lists = await store.load(parents[0]?.type ?? 'books', ids, relationship as never, options)
  return lists.map(labels).join('|')
}

/** Expects a write to be refused with one of the errors of `storeErrors`. */
export function refused(write: Promise<unknown>, code: string, pointer?: string): Promise<void> {
  return assert.rejects(write, (error) => {
    assert.ok(error instanceof JsonApiError, `Expected a JsonApiError, not: ${error}`)
    assert.deepEqual([error.errors[0]?.code, error.errors[0]?.source?.pointer], [code, pointer])
    return true
  })
}
